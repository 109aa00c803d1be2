#include "core/export/simultaneous_sheet.h"

#include "core/assessment/groups.h"
#include "core/device/families.h"
#include "core/tables/table.h"
#include "core/units/rounding.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"

namespace sarex {
namespace {

enum SumColumn {
    Title,
    Place,
    Who,
    Basis,
    Sar,
    Share,
    Decision,
    Power,
    CautiousShare,
    Apart,
    DutyShare,
    Rules,
    Smallest
};

QString cellAt(SumColumn column, int line) {
    return columnLetters(column) + QString::number(line);
}

/// The highest of each figure among a radio's rows in one position.
struct Highest {
    RowShares shares;
    double withDuty = 0;
    Milliwatts power;
    Verdict verdict = Verdict::Excluded;
};

class SimultaneousSheet {
public:
    SimultaneousSheet(SheetWriter& sheet, const MarketResults& market, const ResultsTable& table)
        : market_(market), project_(market.project), results_(market.results), table_(table),
          formulas_(project_, results_.rules, table.headers()), sheet_(sheet) {}

    void write() {
        for (const GroupResult& result : results_.groups)
            writeGroup(result);
        for (const TurnsResult& turns : results_.turns) {
            if (isSumOfRadios(turns))
                writeTurns(turns.position);
            else
                writeTurnsAsExported(turns);
        }
    }

private:
    QString channels(const char* header) const {
        return QString("Channels!$%1$2:$%1$%2")
            .arg(columnLetters(static_cast<int>(table_.headers().indexOf(header))))
            .arg(table_.rowCount() + 1);
    }

    /// 1 for each row of this line's radio, position and rule set. By name, so that the channels may be sorted.
    QString ownRows(int position) const {
        return QString(R"(EXACT(%1,%2)*EXACT(%3,%4)*(%5="%6")*(%7="%8"))")
            .arg(channels("Radio"), cellAt(Who, sheet_.line()), channels("Position"), cellAt(Place, sheet_.line()),
                 channels("Exposure"), keyText(project_.positions[position].exposure), channels("Rule set"),
                 keyText(results_.rules));
    }

    QString highestOf(const QString& figures, int position) const {
        return "SUMPRODUCT(MAX(" + ownRows(position) + "*" + figures + "))";
    }

    QString anyWithVerdict(const char* comparison, int position) const {
        return "SUMPRODUCT(" + ownRows(position) + "*(" + channels("Verdict") + comparison + "))>0";
    }

    Highest highestIn(int radio, int position) const {
        Highest highest;
        for (const Row& row : results_.rowsIn(results_.radios[radio])) {
            if (row.at.position != position)
                continue;
            const RowShares own = sharesOf(row, project_.rounding);
            RowShares& most = highest.shares;
            most = {std::max(most.sar, own.sar), std::max(most.share, own.share), std::max(most.cautious, own.cautious),
                    most.powerOnly || own.powerOnly, std::max(most.smallest, own.smallest)};
            highest.withDuty = std::max(highest.withDuty, row.power && row.power->duty < Percent(100) ? own.share : 0);
            highest.power = std::max(highest.power, row.power ? row.power->averaged : 0_mW);
            highest.verdict = std::max(highest.verdict, row.verdict());
        }
        return highest;
    }

    void startLine(const QString& title, int position, const QString& who, const QString& basis) {
        sheet_.write(Title, title);
        sheet_.write(Place, table_.inputs().nameOfPosition(position));
        sheet_.write(Who, who);
        sheet_.write(Basis, basis);
        sheet_.write(Rules, keyText(results_.rules));
    }

    /// Leaves the line open, and returns the figures that it wrote.
    Highest writeShares(const QString& title, int radio, int position, const std::optional<Term>& reported,
                        Shares shares = Shares::Cited) {
        Highest highest = highestIn(radio, position);
        const bool isRatio = reported && reported->basis == TermBasis::Evaluated;
        startLine(title, position, table_.inputs().nameOfRadio(radio),
                  isRatio                   ? "Ratio of another report"
                  : reported                ? "Reported SAR"
                  : shares == Shares::Cited ? "Its worst channel"
                                            : "Its worst channel, by the test with the smallest share");
        if (reported) {
            highest.shares = {reported->sar.value_or(WattsPerKg(0)), reported->ratio, reported->ratio, false,
                              reported->ratio};
            const WattsPerKg limit = regulationOf(results_.rules).sarLimit(project_.positions[position].exposure);
            if (!isRatio)
                sheet_.write(Sar, highest.shares.sar.value(), highestOf(channels("Measured SAR (W/kg)"), position));
            QStringList figures{isRatio ? "0" : cellAt(Sar, sheet_.line()) + "/" + shortest(limit.value())};
            if (reported->hasUnplacedRatio)
                figures << highestOf(channels("Evaluated ratio"), position);
            sheet_.write(Share, reported->ratio, "MAX(" + figures.join(u',') + ")");
            for (const SumColumn same : {CautiousShare, Smallest})
                sheet_.write(same, reported->ratio, cellAt(Share, sheet_.line()));
            return highest;
        }
        if (regulationOf(results_.rules).estimatesSar())
            sheet_.write(Sar, highest.shares.sar.value(), highestOf(channels("Estimated SAR (W/kg)"), position));
        highest.shares.share = shares == Shares::Cited ? highest.shares.share : highest.shares.smallest;
        sheet_.write(Share, highest.shares.share,
                     highestOf(channels(shares == Shares::Cited ? "Share" : "Smallest share"), position));
        sheet_.write(CautiousShare, highest.shares.cautious, highestOf(channels("Share at 6 dBi"), position));
        sheet_.write(Smallest, highest.shares.smallest, highestOf(channels("Smallest share"), position));
        return highest;
    }

    static bool isFromReport(const Member& member) {
        return member.term.basis == TermBasis::Reported || member.term.basis == TermBasis::Evaluated;
    }

    RowShares writeMember(const GroupResult& result, const Member& member) {
        const int position = result.position;
        const Highest highest =
            writeShares(groupName(project_, result.group), member.radio, position,
                        isFromReport(member) ? std::optional(member.term) : std::nullopt, result.shares);
        sheet_.write(Power, highest.power.value(), highestOf(channels("Averaged (mW)"), position));
        QString outcome = "counts";
        QString formula = R"("counts")";
        if (!isFromReport(member)) {
            outcome = highest.verdict != Verdict::Excluded ? "fails alone"
                      : highest.shares.powerOnly           ? "by power only"
                                                           : outcome;
            formula =
                QString(R"(IF(%1,"fails alone",IF(%2>0,"by power only","counts")))")
                    .arg(anyWithVerdict(R"(<>"excluded")", position), highestOf(channels("By power only"), position));
        }
        sheet_.write(Decision, highest.verdict == Verdict::Incomplete ? "incomplete" : outcome,
                     "IF(" + anyWithVerdict(R"(="incomplete")", position) + R"(,"incomplete",)" + formula + ")");
        sheet_.endLine();
        return highest.shares;
    }

    /// Between any two antennas; zero where one is not entered.
    Millimetres leastSpacingOf(const GroupResult& result) const {
        std::optional<Millimetres> least;
        for (const auto& [first, second] : pairsOf(result.members.size())) {
            const Millimetres apart = spacingsOf(project_, result)(first, second).antennas.value_or(0_mm);
            least = std::min(apart, least.value_or(apart));
        }
        return least.value_or(0_mm);
    }

    void writeGroup(const GroupResult& result) {
        const QString title = groupName(project_, result.group);
        // No edit of a figure can mend these, or give a test to a row that has none.
        if ((result.fault != InputFault::None && result.fault != InputFault::MemberIncomplete) ||
            result.ruling.verdict == Verdict::NotApplicable) {
            startLine(title, result.position, "Sum", reasonOf(result.fault));
            sheet_.write(Decision, keyText(result.ruling.verdict));
            sheet_.endLine();
            return;
        }
        const int first = sheet_.line();
        RowShares sum;
        int withSar = 0;
        for (const Member& member : result.members) {
            const RowShares shares = writeMember(result, member);
            sum = {sum.sar + shares.sar, sum.share + shares.share};
            withSar += shares.sar > WattsPerKg(0) ? 1 : 0;
        }
        const auto members = [&](SumColumn column) {
            return cellAt(column, first) + ":" + cellAt(column, sheet_.line() - 1);
        };
        const auto anyMember = [&](const char* outcome) {
            return QString(R"(COUNTIF(%1,"%2")>0)").arg(members(Decision), outcome);
        };
        // Only the pairs that decided at export are listed, so they hold only for the same kind of test.
        const int pairs = static_cast<int>(result.ruling.pairs.size());
        const QString pairsPass = QString(R"(COUNTIF(%1:%2,"far enough apart")=%3)")
                                      .arg(cellAt(Decision, sheet_.line() + 1), cellAt(Decision, sheet_.line() + pairs))
                                      .arg(pairs);
        const QString outcome = formulas_.expanded(
            "groupOutcome",
            {{"sars", members(Sar)},
             {"shares", members(Smallest)},
             {"anyReported", std::ranges::any_of(result.members, isFromReport) ? "TRUE" : "FALSE"},
             {"powersKnown",
              std::ranges::any_of(result.members, [&](const Member& each) { return results_.rows[each.row].evaluated; })
                  ? "FALSE"
                  : "TRUE"},
             {"cautiousShares", members(CautiousShare)},
             {"powers", members(Power)},
             {"leastApart", shortest(pairs > 0 ? 0 : leastSpacingOf(result).value())},
             {"anyPowerOnly", anyMember("by power only")},
             {"spacingsPass", pairs > 0 && result.ruling.powerSum ? pairsPass : "FALSE"},
             {"ratiosPass", pairs > 0 && result.ruling.ratio
                                ? QString(R"(AND(%1,COUNTIF(%2,">0")=%3))").arg(pairsPass, members(Sar)).arg(withSar)
                                : "FALSE"}});
        startLine(title, result.position, "Sum", {});
        if (regulationOf(results_.rules).estimatesSar())
            sheet_.write(Sar, sum.sar.value(), "SUM(" + members(Sar) + ")");
        sheet_.write(Share, sum.share, "SUM(" + members(Share) + ")");
        sheet_.write(Decision, keyText(result.ruling.verdict),
                     QString(R"(IF(%1,"incomplete",IF(%2,"evaluation-required",%3)))")
                         .arg(anyMember("incomplete"), anyMember("fails alone"), outcome));
        sheet_.endLine();
        for (const PairTest& pair : result.ruling.pairs)
            writePair(result, pair, first);
    }

    void writePair(const GroupResult& result, const PairTest& pair, int firstMember) {
        startLine(groupName(project_, result.group), result.position,
                  table_.inputs().nameOfRadio(result.members[pair.first].radio) + " + " +
                      table_.inputs().nameOfRadio(result.members[pair.second].radio),
                  !pair.spacing       ? "No distance is entered"
                  : pair.betweenPeaks ? "Between the SAR peaks"
                                      : "Between the antennas");
        const QString apart = cellAt(Apart, sheet_.line());
        if (pair.spacing)
            sheet_.write(Apart, pair.spacing->value());
        if (pair.ratio)
            sheet_.write(Share, *pair.ratio,
                         formulas_.expanded("pairRatio", {{"firstSar", cellAt(Sar, firstMember + pair.first)},
                                                          {"secondSar", cellAt(Sar, firstMember + pair.second)},
                                                          {"apart", apart}}));
        const QString passes = pair.ratio ? cellAt(Share, sheet_.line()) + "<=" + shortest(result.ruling.pairLimit)
                               : result.ruling.powerSum
                                   ? "N(" + apart + ")>=" + shortest(result.ruling.leastSpacing.value())
                                   : "FALSE";
        sheet_.write(Decision, QString(pair.passes ? "far enough apart" : "too close"),
                     "IF(" + passes + R"(,"far enough apart","too close"))");
        sheet_.endLine();
    }

    /// False where units, the technologies of one radio, other reports or a choice of tests bear on the sum.
    bool isSumOfRadios(const TurnsResult& turns) const {
        const auto needsMore = [&](const Row& row) {
            return row.evaluated || (isBeyondSar(row) && placementAt(project_, row.at).reportedSar);
        };
        return project_.units.empty() && turns.shares == Shares::Cited &&
               std::ranges::none_of(turns.members, &Member::atFullDuty) &&
               std::ranges::none_of(results_.rows, needsMore) &&
               std::none_of(project_.radios.begin(), project_.radios.end(), mixesFamilies);
    }

    /// No formula of a fair length picks the members of such a sum, so its outcome holds until a figure is changed.
    void writeTurnsAsExported(const TurnsResult& turns) {
        const QString title = "Within one averaging time";
        for (const Member& member : turns.members) {
            startLine(title, turns.position, table_.inputs().nameOfRadio(member.radio), "As exported");
            sheet_.write(Share, member.term.ratio);
            sheet_.endLine();
        }
        std::vector<double> sums(table_.headers().size());
        for (const Row& row : results_.rows) {
            const std::vector<CellValue> cells = table_.cellsOf(market_, row);
            for (std::size_t c = 0; c < cells.size(); ++c)
                if (const auto* figure = std::get_if<double>(&cells[c]))
                    sums[c] += *figure;
        }
        QStringList unchanged;
        for (const char* header :
             {"Share", "Share at 6 dBi", "Duty cycle used (%)", "Measured SAR (W/kg)", "Evaluated ratio"}) {
            const qsizetype column = table_.headers().indexOf(header);
            if (column < 0)
                continue;

            unchanged << QString(R"(ABS(SUMIF(%1,"%2",%3)-%4)<1E-7)")
                             .arg(channels("Rule set"), keyText(results_.rules), channels(header),
                                  shortest(sums[column]));
        }
        startLine(title, turns.position, "Sum", "As exported. After a change, open this workbook in Sarex");
        sheet_.write(Share, turns.sum);
        sheet_.write(Decision, keyText(turns.verdict),
                     QString(R"(IF(AND(%1),"%2","incomplete"))").arg(unchanged.join(u','), keyText(turns.verdict)));
        sheet_.endLine();
    }

    /// What every radio sends under a duty cycle, and what any one radio or group adds by being on throughout.
    void writeTurns(int position) {
        const QString title = "Within one averaging time";
        const int first = sheet_.line();
        std::vector<std::pair<QString, double>> rises;
        std::vector<Id> radios;
        double withDuty = 0;
        double doubt = 0;
        for (int r = 0; r < project_.radios.size(); ++r) {
            if (results_.radios[r].count == 0 || !project_.radios[r].placementIn(project_.positions[position].id))
                continue;
            const Highest highest =
                writeShares(title, r, position, reportedTerm(project_, results_.rules, r, position));
            const bool reported = reportedTerm(project_, results_.rules, r, position).has_value();
            const double share = reported && highest.withDuty > 0 ? highest.shares.share : highest.withDuty;
            const QString formula =
                highestOf(channels("Share") + "*(" + channels("Duty cycle used (%)") + "<100)", position);
            sheet_.write(DutyShare, share,
                         reported ? "IF(" + formula + ">0," + cellAt(Share, sheet_.line()) + ",0)" : formula);
            withDuty += share;
            doubt += highest.shares.cautious - highest.shares.smallest;
            radios.push_back(project_.radios[r].id);
            rises.emplace_back(cellAt(Share, sheet_.line()) + "-" + cellAt(DutyShare, sheet_.line()),
                               highest.shares.share - share);
            sheet_.endLine();
        }
        const auto all = [&](SumColumn column) {
            return cellAt(column, first) + ":" + cellAt(column, sheet_.line() - 1);
        };
        QStringList candidates{"SUMPRODUCT(MAX(" + all(Share) + "-" + all(DutyShare) + "))"};
        double rise = std::ranges::max(rises, {}, &std::pair<QString, double>::second).second;
        for (const Group& group : project_.groups) {
            std::pair<QString, double> together{"0", 0};
            for (std::size_t i = 0; i < radios.size(); ++i)
                if (group.contains(radios[i]))
                    together = {together.first + "+" + rises[i].first, together.second + rises[i].second};
            candidates << together.first;
            rise = std::max(rise, together.second);
        }
        const QString sum = cellAt(Share, sheet_.line());
        startLine(title, position, "Sum", {});
        sheet_.write(Share, withDuty + rise, "SUM(" + all(DutyShare) + ")+MAX(" + candidates.join(u',') + ")");
        sheet_.write(
            Decision,
            keyText(!withinLimit(withDuty + rise, 1)          ? Verdict::EvaluationRequired
                    : withinLimit(withDuty + rise + doubt, 1) ? Verdict::Excluded
                                                              : Verdict::Incomplete),
            QString(R"(IF(%1>1+1E-12,"evaluation-required",IF(%1+SUM(%2)-SUM(%3)>1+1E-12,"incomplete","excluded")))")
                .arg(sum, all(CautiousShare), all(Smallest)));
        sheet_.endLine();
    }

    const MarketResults& market_;
    const Project& project_;
    const Assessment& results_;
    const ResultsTable& table_;
    SheetFormulas formulas_;
    SheetWriter& sheet_;
};

} // namespace

void writeSimultaneousSheet(lxw_workbook* book, const std::vector<MarketResults>& markets, const ResultsTable& table) {
    SheetWriter sheet(book, "Simultaneous",
                      {"Transmitting together", "Position", "Member", "Basis", "SAR (W/kg)", "Share", "Outcome",
                       "Strongest (mW)", "Share at 6 dBi", "Apart (mm)", "Share when intermittent", "Under",
                       "Smallest share"});
    for (const MarketResults& market : markets)
        SimultaneousSheet(sheet, market, table).write();
    sheet.finish();
}

} // namespace sarex
