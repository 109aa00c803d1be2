#include "core/letter/channel_table.h"

#include "core/files/progress.h"
#include "core/letter/clauses.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"

#include <map>
#include <set>

namespace sarex {
namespace {

std::optional<Level> highestMeasured(const Mode& mode) {
    std::optional<Level> highest;
    for (const Channel& channel : mode.channels)
        if (channel.measured && (!highest || toMilliwatts(*channel.measured) > toMilliwatts(*highest)))
            highest = channel.measured;
    return highest;
}

/// A level that was typed with three decimals keeps them.
QString tuneUpFigure(Milliwatts power) {
    const QString exact = asEntered(toDbm(power).value(), 2);
    return exact.size() - exact.indexOf(u'.') <= 4 ? exact : dbmFigure(power);
}

class ChannelTable {
public:
    ChannelTable(Composer& out, const std::vector<int>& rows, TableStyle style)
        : out_(out), project_(out.project), rows_(rows), style_(style), mobile_(out.results.rows[rows.front()].mobile) {
        table_.rows.resize(rows.size());
        for (std::size_t r = 0; r < rows.size(); ++r) {
            clauses_.insert(out.results.rows[rows[r]].ruling.clause);
            table_.rows[r].subject = out.subjectOf(out.results.rows[rows[r]].at.radio);
            table_.rows[r].failing = !out.results.rows[rows[r]].ruling.excluded();
        }
    }

    block::Table build(bool markWorst) {
        nameColumns();
        powerColumns();
        radiatedColumns();
        column(supplied(mobile_ ? "Distance (cm)" : "Distance (mm)", &CustomerData::distances), block::Table::Figures,
               [&](const Row& row) {
                   const std::optional<Millimetres> distance = placementAt(project_, row.at).distance;
                   return marked(mobile_ ? asEntered(distance->value() / 10, 0) : shortest(distance),
                                 distanceNote(out_, row));
               });
        resultColumns();
        if (markWorst)
            markWorstRows();
        return std::move(table_);
    }

private:
    template <class Text>
    void column(const QString& header, block::Table::Kind kind, Text textOfRow) {
        reportProgress(table_.header.size(), 16);
        QStringList cells;
        cells.reserve(std::ssize(rows_));
        for (const int index : rows_) {
            const QString text = textOfRow(out_.results.rows[index]);
            // Equal neighbours share their text, which keeps a long table small.
            cells << (!cells.isEmpty() && cells.back() == text ? QString(cells.back()) : text);
        }
        if (cells.count(QString()) == cells.size())
            return;
        table_.header << header;
        table_.columns.push_back(kind);
        static const QString dash = "–";
        for (std::size_t r = 0; r < rows_.size(); ++r)
            table_.rows[r].cells << (cells[r].isEmpty() ? dash : cells[r]);
    }

    QString supplied(const QString& header, bool CustomerData::*kind) {
        return marked(header, out_.suppliedMark(kind));
    }

    template <class Test>
    bool anyRow(Test test) const {
        return std::ranges::any_of(rows_, [&](int index) { return test(out_.results.rows[index]); });
    }

    void nameColumns() {
        using enum block::Table::Kind;
        if (style_ != TableStyle::OfRadio)
            column("Radio", Words, [&](const Row& row) { return radioName(project_, row.at.radio); });
        column("Mode", Words, [&](const Row& row) { return modeName(project_, row.at); });
        column("Ch.", Figures, [&](const Row& row) { return fromUtf8(channelAt(project_, row.at).number); });
        column("Frequency (MHz)", Figures,
               [&](const Row& row) { return shortest(channelAt(project_, row.at).frequency); });
        if (out_.severalPositions())
            column("Position", Words, [&](const Row& row) { return positionName(project_, row.at.position); });
        // The formal report has the gains with the item.
        if (!gainCounts() && !out_.style().isFormal &&
            (style_ != TableStyle::OfRadio || !sharedGain(out_.asUsed(out_.results.rows[rows_.front()].at.radio))))
            column("Gain (dBi)", Figures, [&](const Row& row) {
                return gainsFigure(withHighestOption(antennasAt(project_, row.at)).gains, 2);
            });
    }

    bool gainCounts() const {
        return mobile_ || anyRow([](const Row& row) {
                   return row.ruling.clause && row.ruling.clause->tested != Tested::Conducted;
               });
    }

    /// So that a reader can work the row again.
    void radiatedColumns() {
        using enum block::Table::Kind;
        if (!gainCounts())
            return;
        column("Gain (dBi)", Figures, [&](const Row& row) {
            const Antennas antennas = antennasAt(project_, row.at);
            if (!row.ruledOn() || (antennas.isPlain() && antennas.hasGain()))
                return gainsFigure(antennas.gains, 2);
            return marked(fixed(row.emission.gain.value(), 2),
                          antennas.hasGain()
                              ? QString()
                              : out_.note("No antenna gain is stated; 0 dBi is assumed for each antenna."));
        });
        const bool byDensity =
            !out_.wording().testsErp() || anyRow([](const Row& row) { return row.ruling.isPass(Pass::Compliance); });
        if (mobile_ || !out_.wording().testsErp())
            column(byDensity ? "EIRP (mW)" : "ERP (mW)", Figures, [&](const Row& row) {
                return row.ruledOn() ? powerFigure(byDensity ? row.emission.eirp() : row.emission.erp()) : QString();
            });
    }

    const std::optional<DeclaredPower>& declaredOf(const Row& row) const {
        return modeAt(project_, row.at).powerOf(channelAt(project_, row.at));
    }

    void powerColumns() {
        using enum block::Table::Kind;
        const bool ofModes = style_ == TableStyle::OfModes;
        column(ofModes ? "Highest measured (dBm)" : "Measured (dBm)", Figures, [&](const Row& row) {
            const std::optional<Level> measured =
                ofModes ? highestMeasured(modeAt(project_, row.at)) : channelAt(project_, row.at).measured;
            const Dbm* dbm = measured ? std::get_if<Dbm>(&*measured) : nullptr;
            return dbm ? asEntered(dbm->value(), 2) : textOf(measured);
        });
        const auto isTarget = [&](const Row& row) {
            return declaredOf(row) && declaredOf(row)->form == PowerForm::Target && declaredOf(row)->tolerance &&
                   declaredOf(row)->level.index() == 0;
        };
        // A plain maximum is in the tune-up or the power column already.
        const auto saysMore = [&](const Row& row) {
            const auto& declared = declaredOf(row);
            return declared && (declared->form != PowerForm::TuneUp || declared->tolerance ||
                                (declared->level.index() == 1 && modeAt(project_, row.at).duty));
        };
        if (!anyRow([&](const Row& row) { return saysMore(row) && !isTarget(row); }))
            column(supplied("Target (dBm)", &CustomerData::declaredPowers), Figures, [&](const Row& row) {
                return isTarget(row) ? shortest(std::get<Dbm>(declaredOf(row)->level).value()) + " ± " +
                                           shortest(declaredOf(row)->tolerance)
                                     : QString();
            });
        else
            column("Declared power", Words,
                   [&](const Row& row) { return saysMore(row) ? textOf(declaredOf(row)) : QString(); });

        tuneUpColumns();
        const bool wide = style_ == TableStyle::Wide && !mobile_;
        column(wide ? "Duty factor (dB)" : "Duty cycle (%)", Figures, [&](const Row& row) {
            const std::optional<DutyCycle>& duty = modeAt(project_, row.at).duty;
            const double percent = out_.results.dutyOf(modeAt(project_, row.at)).value();
            const QString figure = wide                            ? fixed(toDecibels(percent / 100).value(), 2)
                                   : duty && duty->only<Percent>() ? shortest(percent)
                                                                   : significant(percent, 3);
            const QString mark = dutyNote(out_, row);
            return duty || !mark.isEmpty() ? marked(figure, mark) : QString();
        });
        const bool averaged = anyRow([](const Row& row) { return row.power && row.power->duty < Percent(100); });
        if (wide && averaged)
            column("Averaged (dBm)", Figures,
                   [](const Row& row) { return row.power ? dbmFigure(row.power->averaged) : QString(); });
        column(averaged ? "Averaged (mW)" : "Power (mW)", Figures, [&](const Row& row) {
            return row.power ? powerFigure(row.power->averaged, 4, wide ? 4 : 0) : QString();
        });
    }

    void tuneUpColumns() {
        using enum block::Table::Kind;
        if (!anyRow([](const Row& row) { return row.power.has_value(); }))
            return;
        const bool withTolerance = !anyRow([&](const Row& row) { return lacksTolerance(project_, row); });
        const bool allDeclared =
            !anyRow([&](const Row& row) { return !declaredOf(row) || declaredOf(row)->form > PowerForm::Target; });
        column(!withTolerance ? "Conducted (dBm)"
               : allDeclared  ? supplied("Max. tune-up (dBm)", &CustomerData::declaredPowers)
                              : "Max. tune-up (dBm)",
               Figures, [&](const Row& row) {
                   return row.power ? marked(tuneUpFigure(row.power->maximum * (1 / row.power->summed)), powerNote(row))
                                    : QString();
               });
        if (anyRow([](const Row& row) { return row.power && row.power->summed > 1; }))
            column(
                "Chains" +
                    out_.note("The power in dBm is that of one chain, and the power in mW that of this many together."),
                Figures, [&](const Row& row) {
                    if (!row.power)
                        return QString();
                    const int chains = antennasAt(project_, row.at).chainCount();
                    return chains > row.power->summed ? QString("Total of %1").arg(chains) : QString::number(chains);
                });
    }

    QString powerNote(const Row& row) {
        const std::optional<DeclaredPower>& declared = declaredOf(row);
        if (row.power->measuredAboveDeclared())
            return out_.note("The measured power exceeds the declared maximum, and is used in its place.");
        if (declared && declared->isRadiated())
            return out_.note(
                QString("From the radiated figure: EIRP less the antenna gain%1%2. ")
                    .arg(antennasAt(project_, row.at).hasGain() ? "" : " (0 dBi, since none is stated)",
                         declared->tolerance ? ", plus the tolerance" : ". No tune-up tolerance is stated") +
                "EIRP (dBm) = ERP + 2.15 dB = E (dBµV/m) + 20 log r (m) − 104.771.");
        return lacksTolerance(project_, row) ? out_.note("The measured power. No tune-up tolerance is stated.")
                                             : QString();
    }

    void resultColumns() {
        using enum block::Table::Kind;
        const int decimals = project_.letter.decimals;
        Pass pass = mobile_ ? Pass::Compliance : out_.wording().pass();
        for (const Clause* clause : clauses_)
            if (clause && (mobile_ ? clause->pass < pass : clauses_.size() == 1))
                pass = clause->pass;
        const bool onlyMpe = pass == Pass::Compliance;
        std::set<TestUnit> units;
        for (const Clause* clause : clauses_)
            if (clause)
                units.insert(clause->unit);
        const QString shared = units.size() == 1 ? nameOf(*units.begin()) : QString();
        const auto header = [&](const QString& name) { return shared.isEmpty() ? name : name + " (" + shared + ")"; };
        const auto withUnit = [&](const QString& figure, const Row& row) {
            return units.size() > 1 ? (figure + " " + nameOf(row.ruling.unit())).trimmed() : figure;
        };

        if (style_ != TableStyle::OfRadio && clauses_.size() > 1)
            column("Clause", Figures, [&](const Row& row) {
                return row.ruling.clause ? out_.wording().clauseLabel(*row.ruling.clause, project_.letter.edition)
                                         : QString();
            });
        // Where the test is on the power itself, that is already in the table.
        if (anyRow([](const Row& row) {
                return row.ruling.hasFigures() &&
                       (row.ruling.unit() != TestUnit::Milliwatt || row.ruling.clause->tested != Tested::Conducted ||
                        !row.ruling.excluded());
            }))
            column(header(onlyMpe ? "Power density" : "Result"), Figures, [&](const Row& row) {
                return withUnit(resultFigure(row.ruling, project_.rounding, decimals), row);
            });
        if (project_.rounding == Rounding::Prescribed)
            column("Unrounded", Figures, [&](const Row& row) {
                return row.ruling.roundedValue ? comparisonOf(row.ruling, decimals).value : QString();
            });
        column(header("Limit"), Figures, [&](const Row& row) {
            return marked(withUnit(comparisonOf(row.ruling, decimals).limit, row),
                          row.ruling.extremityLimit ? out_.note(out_.terms().extremityLimit) : QString());
        });
        if (mobile_)
            column("Ratio", Figures, [](const Row& row) { return ratioFigure(row.ruling); });
        column(onlyMpe ? "Complies" : out_.wording().nameOf(pass), Figures, [&](const Row& row) {
            if (!row.ruling.hasFigures() || row.fault != InputFault::None)
                return marked(row.fault == InputFault::None ? "Not covered" : "Incomplete", out_.note(reasonOf(row)));
            const QString answer = row.ruling.excluded() ? "Yes" : "No";
            return row.ruling.isPass(Pass::Compliance) && !onlyMpe
                       ? answer + " (" + out_.terms().densityLimit.section(" limit", 0, 0) + ")"
                       : answer;
        });
    }

    void markWorstRows() {
        std::map<int, std::set<int>> worstOfRadio;
        bool any = false;
        for (std::size_t r = 0; r < rows_.size(); ++r) {
            const int radio = out_.results.rows[rows_[r]].at.radio;
            const RadioRows& range = out_.results.radios[radio];
            const auto [worst, isNew] = worstOfRadio.try_emplace(radio);
            if (isNew && std::ssize(out_.listedRows(range)) > range.positions)
                std::ranges::copy(worstPerPosition(out_.results, range),
                                  std::inserter(worst->second, worst->second.end()));
            table_.rows[r].strong = worst->second.contains(rows_[r]) && out_.results.rows[rows_[r]].ruling.hasFigures();
            any = any || table_.rows[r].strong;
        }
        if (any)
            table_.header.back() =
                marked(table_.header.back(),
                       out_.note(out_.severalPositions() ? "A row in bold is its radio's worst case in that position."
                                                         : "A row in bold is its radio's worst case."));
    }

    Composer& out_;
    const Project& project_;
    const std::vector<int>& rows_;
    TableStyle style_;
    bool mobile_; ///< of all rows, or of none
    std::set<const Clause*> clauses_;
    block::Table table_;
};

/// Of each channel its worst position is listed, and of each position its radio's worst channel.
void keepWorstPositions(const Assessment& results, std::vector<int>& rows) {
    std::map<std::tuple<int, int, int, int>, int> worst;
    for (const int index : rows) {
        const Address& at = results.rows[index].at;
        for (const auto& key :
             {std::tuple(at.radio, at.mode, at.channel, -1), std::tuple(at.radio, -1, -1, at.position)}) {
            int& known = worst.try_emplace(key, index).first->second;
            known = isWorse(results.rows[index], results.rows[known]) ? index : known;
        }
    }
    std::set<int> kept;
    for (const auto& [key, index] : worst)
        kept.insert(index);
    rows.assign(kept.begin(), kept.end());
}

} // namespace

void addChannelTable(Composer& out, std::vector<int> rows, TableStyle style, bool markWorst) {
    std::erase_if(rows, [&](int row) { return out.results.rows[row].evaluated; });
    if (out.project.letter.worstCasesOnly)
        keepWorstPositions(out.results, rows);

    // A reviewer reads one position at a time.
    std::ranges::stable_sort(rows, {}, [&](int row) {
        return std::pair(out.results.rows[row].at.radio, out.results.rows[row].at.position);
    });
    // Portable and mobile rows need different columns.
    for (const bool mobile : {false, true}) {
        std::vector<int> alike;
        std::ranges::copy_if(rows, std::back_inserter(alike),
                             [&](int row) { return out.results.rows[row].mobile == mobile; });
        if (!alike.empty())
            out.add(ChannelTable(out, alike, style).build(markWorst));
    }
}

std::optional<Dbi> sharedGain(const Radio& radio) {
    const std::vector<Dbi> gains = radio.modes.empty() ? radio.antennas.gains : radio.antennasOf(radio.modes[0]).gains;
    const bool shared = std::all_of(radio.modes.begin(), radio.modes.end(), [&](const Mode& mode) {
        return radio.antennasOf(mode).gains == gains && radio.antennasOf(mode).options.empty();
    });
    return shared && gains.size() == 1 ? std::optional(gains.front()) : std::nullopt;
}

std::vector<int> worstPerPosition(const Assessment& results, const RowRange& range) {
    std::map<int, int> byPosition;
    for (int index = range.first; index < range.first + range.count; ++index) {
        if (results.rows[index].evaluated)
            continue;
        int& worst = byPosition.try_emplace(results.rows[index].at.position, index).first->second;
        worst = isWorse(results.rows[index], results.rows[worst]) ? index : worst;
    }
    std::vector<int> rows;
    rows.reserve(byPosition.size());
    for (const auto& [position, index] : byPosition)
        rows.push_back(index);
    return rows;
}

std::vector<int> worstOfEachMode(const Assessment& results) {
    std::vector<int> rows;
    for (const RadioRows& radio : results.radios)
        for (const RowRange& mode : radio.modes.empty() ? std::vector<RowRange>{radio} : radio.modes)
            std::ranges::copy(worstPerPosition(results, mode), std::back_inserter(rows));
    return rows;
}

QString dutyNote(Composer& out, const Row& row) {
    const Mode& mode = modeAt(out.project, row.at);
    const Percent percent = out.results.dutyOf(mode);
    const bool windowed = outlasts(mode.duty, out.results.averagingTime);
    if (percent == Percent(100) && mode.dutyBasis.empty() && !windowed)
        return {};
    const DutyCycle duty = mode.duty.value_or(Percent(100));
    QString typed = textOf(duty);
    if (const auto* time = duty.only<OnTime>(); time && time->period.unit != TimeUnit::None)
        typed = "on-time / period = " + textOf(time->on) + " / " + textOf(time->period);
    QStringList forms;
    if (!duty.only<Percent>())
        forms << significant(percent.value(), 3) + " %";
    if (mode.duty && !duty.only<Decibels>())
        forms << fixed(toDecibels(percent.value() / 100).value(), 2) + " dB";
    const bool nested = std::ranges::any_of(duty.factors, [&](const DutyFactor& factor) {
        return outlasts(factor, windowOf(duty, factor, noAveragingLimit));
    });
    const QString joint = windowed ? ". Power is averaged over at most " + minutesText(out.results.averagingTime) +
                                         ", which at worst gives "
                          : nested ? ", which at worst gives "
                                   : " = ";
    return out.note(
        QString("Duty cycle: %1. %2")
            .arg(forms.isEmpty() ? typed : typed + joint + forms.join(" = "), sentence(fromUtf8(mode.dutyBasis)))
            .trimmed());
}

QString distanceNote(Composer& out, const Row& row) {
    const Placement& placement = placementAt(out.project, row.at);
    const bool floored = row.ruling.raisedDistance;
    if (placement.basis.empty() && !floored)
        return {};
    return out.note(("Distance: " + sentence(fromUtf8(placement.basis)) +
                     (floored ? " Under 5 mm, 5 mm is used in the calculation." : ""))
                        .simplified());
}

} // namespace sarex
