#include "core/export/results_table.h"

#include "core/assessment/highest_gain.h"
#include "core/assessment/safe_distance.h"
#include "core/files/progress.h"
#include "core/grammar/grammar.h"
#include "core/import/rows/record.h"
#include "core/tables/delimited.h"
#include "core/units/rounding.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"

#include <QSet>

namespace sarex {
namespace {

/// Columns beyond the published ones appear only where a row needs them.
const QStringList& occasionalHeaders() {
    static const QStringList headers{"Measured (mW)",
                                     "On time (ms)",
                                     "Period (ms)",
                                     "Chains",
                                     "Power per",
                                     "Correlated",
                                     "Directional gain (dBi)",
                                     "Cable loss (dB)",
                                     "EIRP cap (dBm)",
                                     "Population",
                                     "Markets",
                                     "Interpolated in distance",
                                     "Duty cycle",
                                     "Duty cycle basis",
                                     "Distance basis",
                                     "Measured SAR (W/kg)",
                                     "Antenna spacings",
                                     "SAR peak distances",
                                     "Simultaneous transmission"};
    return headers;
}

template <class Unit>
CellValue cellOf(const std::optional<Quantity<Unit>>& quantity) {
    return quantity ? CellValue(quantity->value()) : CellValue();
}

CellValue cellOf(const QString& text) {
    return text.isEmpty() ? CellValue() : CellValue(text);
}

CellValue onlyIf(bool given, double figure) {
    return given ? CellValue(figure) : CellValue();
}

template <class T, class Variant>
CellValue cellIf(const std::optional<Variant>& input) {
    return input && std::holds_alternative<T>(*input) ? CellValue(std::get<T>(*input).value()) : CellValue();
}

template <class Factor>
CellValue dutyIf(const std::optional<DutyCycle>& duty) {
    return duty && duty->only<Factor>() ? CellValue(duty->only<Factor>()->value()) : CellValue();
}

QString statementsOn(const Project& project, const Radio& radio) {
    QStringList made;
    for (const auto& [words, stated] :
         {std::pair{statement::never, project.neverSimultaneous && project.groups.empty()},
          {statement::alone, radio.transmitsAlone},
          {statement::modesTakeTurns, radio.modesTakeTurns},
          {statement::separatePeriods, project.neverInSamePeriod}})
        if (stated)
            made << words;
    return joinNames(made);
}

/// On import, rows of one name are one radio or group, so namesakes get a number.
QString uniqueName(const QString& name, QSet<QString>& taken, QHash<QString, int>& lastNumber) {
    QString unique = name;
    while (taken.contains(foldedName(unique)) || (isNothing(unique) && !unique.isEmpty()))
        unique = QString("%1 (%2)").arg(name.left(190), QString::number(++lastNumber[name] + 1));
    taken << foldedName(unique);
    return unique;
}

} // namespace

RowShares sharesOf(const Row& row, Rounding rounding) {
    if (!row.ruling.excluded())
        return {};
    const Regulation& regulation = regulationOf(row.rules);
    const Term term = regulation.termOf(row.emission, row.ruling);
    if (!term.hasRatio())
        return {.share = row.ruling.shareOfLimit(), .cautious = row.ruling.shareOfLimit(), .powerOnly = true};
    // A row that at 6 dBi has no term leaves its group without a sum.
    constexpr double failsAnySum = 9;
    const Term cautious = regulation.termOf(row.cautious(), regulation.standalone(row.cautious(), rounding));
    return {term.sar.value_or(WattsPerKg(0)), term.ratio,
            cautious.hasRatio() ? std::max(cautious.ratio, cautious.fieldRatio.value_or(0)) : failsAnySum};
}

ResultsTable::ResultsTable(const std::vector<MarketResults>& markets, Extent extent)
    : project_(markets.front().project), extent_(extent) {
    const InEnglish english;
    const Project& project = project_;
    QSet<QString> taken;
    QHash<QString, int> numbers;
    for (int r = 0; r < project.radios.size(); ++r)
        radioNames_ << uniqueName(project.radios.size() == 1 ? fromUtf8(project.radios[r].name) : radioName(project, r),
                                  taken, numbers);
    std::vector<QStringList> groups(project.radios.size());
    taken.clear();
    for (int g = 0; g < project.groups.size(); ++g) {
        const QString name = uniqueName(groupName(project, g), taken, numbers);
        for (const Id member : project.groups[g].radios)
            groups.at(indexOf(project.radios, member)) << name;
    }
    for (const AntennaSpacing& spacing : project.spacings)
        spacings_[{spacing.first, spacing.position}]
            << radioNames_[indexOf(project.radios, spacing.second)] + ": " + textOf(spacing.distance);
    for (const QStringList& names : groups)
        groupsOfRadio_ << joinNames(names);

    const auto columns = inputsOf({});
    std::vector<bool> used(columns.size());
    for (const MarketResults& market : markets) {
        rowCount_ += static_cast<int>(market.results.rows.size());
        for (const Row& row : market.results.rows) {
            const auto cells = inputsOf(row);
            for (std::size_t c = 0; c < cells.size(); ++c)
                used[c] = used[c] || cells[c].second.index() > 0;
        }
    }
    for (int c = 0; c < std::ssize(columns); ++c) {
        if (used[c] || !occasionalHeaders().contains(columns[c].first)) {
            headers_ << columns[c].first;
            shown_.push_back(c);
        }
    }
    for (const auto& [header, cell] : resultsOf({}))
        headers_ << header;
}

std::vector<CellValue> ResultsTable::cellsOf(const Row& row) const {
    const InEnglish english;
    NamedCells all = inputsOf(row);
    std::vector<CellValue> cells;
    cells.reserve(headers_.size());
    for (const int column : shown_)
        cells.push_back(std::move(all[column].second));
    for (auto& [header, cell] : resultsOf(row))
        cells.push_back(std::move(cell));
    return cells;
}

ResultsTable::NamedCells ResultsTable::inputsOf(const Row& row) const {
    const Address& at = row.at;
    const bool real = at.radio >= 0;
    const Mode& mode = modeAt(project_, at);
    const Channel& channel = channelAt(project_, at);
    const Placement& placement = placementAt(project_, at);
    const DeclaredPower power = mode.powerOf(channel).value_or(DeclaredPower{.form = PowerForm::Measured});
    const auto* dbm = std::get_if<Dbm>(&power.level);
    const auto levelIf = [&](PowerForm form) {
        return power.form != form ? CellValue() : CellValue((dbm ? *dbm : toDbm(toMilliwatts(power.level))).value());
    };

    const bool field = power.form == PowerForm::FieldStrength;
    const OnTime* time = mode.duty ? mode.duty->only<OnTime>() : nullptr;
    const ReportedValue* reported = real ? channel.reportedIn(project_.positions[at.position].id) : nullptr;

    const Antennas antennas = antennasAt(project_, at);
    const auto spacingsIn = [&](Id position) {
        const auto found = real ? spacings_.find({project_.radios[at.radio].id, position}) : spacings_.end();
        return found == spacings_.end() ? CellValue() : CellValue(joinNames(found->second));
    };
    const bool severalChains = antennas.chainCount() > 1;
    return {
        {"Radio", cellOf(radioNames_.value(at.radio))},
        {"Mode", real ? cellOf(modeName(project_, at)) : CellValue()},
        {"Channel", cellOf(fromUtf8(channel.number))},
        {"Frequency (MHz)", cellOf(channel.frequency)},
        {"Target (dBm)", levelIf(PowerForm::Target)},
        {"Tolerance (dB)", cellOf(power.tolerance)},
        {"Tune-up (dBm)", dbm ? levelIf(PowerForm::TuneUp) : CellValue()},
        {"Tune-up (mW)", onlyIf(!dbm && power.form == PowerForm::TuneUp, toMilliwatts(power.level).value())},
        {"Measured (dBm)", cellIf<Dbm>(channel.measured)},
        {"Measured (mW)", cellIf<Milliwatts>(channel.measured)},
        {"EIRP (dBm)", levelIf(PowerForm::Eirp)},
        {"ERP (dBm)", levelIf(PowerForm::Erp)},
        {"Field strength (dBuV/m)", onlyIf(field, power.field.strength.value())},
        {"Measurement distance (m)", onlyIf(field, power.field.range.value())},
        {"Gain (dBi)",
         antennas.gains.size() == 1 ? CellValue(antennas.gains.front().value()) : cellOf(gainsFigure(antennas.gains))},
        {"Chains", onlyIf(severalChains || antennas.gains.size() > 1, antennas.chainCount())},
        {"Power per", cellOf(severalChains ? keyText(antennas.powerPer.value_or(PowerPer::Chain)) : QString())},
        {"Correlated", cellOf(!severalChains            ? ""
                              : antennas.isCorrelated() ? "yes"
                                                        : "no")},
        {"Directional gain (dBi)", cellOf(antennas.directionalGain)},
        {"Cable loss (dB)", cellOf(antennas.cableLoss)},
        {"EIRP cap (dBm)", mode.cap ? CellValue(roundHalfUp(mode.cap->eirp().value(), 9)) : CellValue()},
        {"Duty cycle (%)", dutyIf<Percent>(mode.duty)},
        {"Duty factor (dB)", dutyIf<Decibels>(mode.duty)},
        {"On time (ms)", time ? CellValue(time->on.length().value()) : CellValue()},
        {"Period (ms)", time ? CellValue(time->period.length().value()) : CellValue()},
        {"Duty cycle", cellOf(mode.duty && mode.duty->factors.size() > 1 ? textOf(mode.duty) : QString())},
        {"Duty cycle basis", cellOf(fromUtf8(mode.dutyBasis))},
        {"Position", cellOf(positionName(project_, at.position))},
        {"Exposure", real ? cellOf(keyText(project_.positions[at.position].exposure)) : CellValue()},
        {"Distance (mm)", cellOf(placement.distance)},
        {"Distance basis", cellOf(fromUtf8(placement.basis))},
        {"Measured SAR (W/kg)", cellOf(placement.reportedSar)},
        {"Group", cellOf(groupsOfRadio_.value(at.radio))},
        {"Antenna spacings", spacingsIn(Id::None)},
        {"SAR peak distances", real ? spacingsIn(project_.positions[at.position].id) : CellValue()},
        {"Simultaneous transmission", real ? cellOf(statementsOn(project_, project_.radios[at.radio])) : CellValue()},
        {"Reported value", reported ? CellValue(fixed(reported->value, reported->decimals)) : CellValue()},
        {"Markets", cellOf(marketsText(mode.markets))},
        {"Rule set", keyText(row.rules)},
        {"Interpolated in distance", cellOf(project_.options.contains("interpolate_distance") ? "yes" : "")},
        {"Rounding", keyText(project_.rounding)},
        {"Population",
         cellOf(row.emission.population == Population::General ? QString() : keyText(row.emission.population))},
    };
}

ResultsTable::NamedCells ResultsTable::resultsOf(const Row& row) const {
    const Ruling& ruling = row.ruling;
    const bool ruled = row.at.radio >= 0 && row.ruledOn();
    NamedCells cells{
        {"Maximum (mW)", row.power ? CellValue(row.power->maximum.value()) : CellValue()},
        {"Averaged (mW)", row.power ? CellValue(row.power->averaged.value()) : CellValue()},
        {"Clause", cellOf(fromUtf8(ruling.clauseKey()))},
        {"Value", onlyIf(ruling.hasFigures(), ruling.value)},
        {"Rounded value", onlyIf(ruling.roundedValue.has_value(), ruling.roundedValue.value_or(0))},
        {"Limit", onlyIf(ruling.hasFigures(), ruling.limit)},
        {"Unit", cellOf(keyText(ruling.unit()))},
        {"Verdict", keyText(ruling.verdict)},
        {"Duty cycle used (%)", row.power ? CellValue(row.power->duty.value()) : CellValue()},
        {"Gain used (dBi)", onlyIf(ruled, row.emission.gain.value())},
        {"Averaged EIRP (mW)", onlyIf(ruled, row.emission.eirp().value())},
        {"Ratio", onlyIf(ruling.hasFigures(), ruling.shareOfLimit())},
        {"Safe distance (mm)", ruled ? cellOf(safeDistanceOf(row, project_.rounding)) : CellValue()},
        {"Highest gain (dBi)", ruled ? cellOf(highestGainOf(row, project_).gain) : CellValue()},
    };
    if (extent_ == WithShares) {
        const RowShares shares = sharesOf(row, project_.rounding);
        cells.insert(cells.end(), {{"Estimated SAR (W/kg)", shares.sar.value()},
                                   {"Share", shares.share},
                                   {"Share at 6 dBi", shares.cautious},
                                   {"By power only", shares.powerOnly ? 1.0 : 0.0}});
    }
    return cells;
}

QString modesLeftOut(const std::vector<MarketResults>& markets) {
    QStringList modes;
    for (const Finding& finding : markets.front().results.findings)
        if (finding.code == code::marketNotChosen)
            modes << placeOf(markets.front().project, finding.at);
    return modes.isEmpty() ? QString()
                           : Tr::tr("The table leaves out what is used in none of the project's markets: %1")
                                 .arg(excerpt(modes.join("; "), 400));
}

QByteArray resultsCsv(const std::vector<MarketResults>& markets, bool byteOrderMark) {
    const ResultsTable table(markets);
    QByteArray csv = (byteOrderMark ? "\xEF\xBB\xBF" : "") + table.headers().join(',').toUtf8() + "\r\n";
    int written = 0;
    for (const MarketResults& market : markets) {
        for (const Row& row : market.results.rows) {
            reportProgress(written++, table.rowCount());
            for (const CellValue& cell : table.cellsOf(row)) {
                if (const auto* text = std::get_if<QString>(&cell))
                    csv += quotedCell(guardedText(*text), u',').toUtf8();
                else if (const auto* number = std::get_if<double>(&cell))
                    csv += shortest(*number).toLatin1();
                csv += ',';
            }
            csv.chop(1);
            csv += "\r\n";
        }
    }
    return csv;
}

} // namespace sarex
