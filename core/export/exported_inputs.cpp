#include "core/export/exported_inputs.h"

#include "core/assessment/confirmations.h"
#include "core/grammar/grammar.h"
#include "core/inputs/input_tables.h"
#include "core/own_table/own_columns.h"
#include "core/review/left_out.h"
#include "core/review/scope_review.h"

#include <QSet>

namespace sarex {
namespace {

/// Namesakes get a number.
template <class NameOf>
QStringList uniqueNames(int count, NameOf nameOf) {
    QStringList names;
    QSet<QString> taken;
    QHash<QString, int> lastNumber;
    for (int i = 0; i < count; ++i) {
        const QString name = nameOf(i).simplified();
        QString unique = name;
        while (taken.contains(foldedName(unique)) || (isNothing(unique) && !unique.isEmpty()))
            unique = QString("%1 (%2)").arg(name.left(190), QString::number(++lastNumber[name] + 1));
        taken << foldedName(unique);
        names << unique;
    }
    return names;
}

QStringList statementsOn(const Project& project, const Radio& radio) {
    QStringList made;
    for (const auto& [words, stated] :
         {std::pair{statement::never, project.neverSimultaneous && project.groups.empty()},
          {statement::alone, radio.transmitsAlone},
          {statement::modesTakeTurns, radio.modesTakeTurns},
          {statement::separatePeriods, project.neverInSamePeriod}})
        if (stated)
            made << words;
    return made;
}

QStringList scopeOf(const MarketResults& market, const Radio& radio) {
    using namespace scope_statement;
    const Project& project = market.project;
    const auto lacksReport = [&](const Evaluation& evaluation) {
        return faultOf(project, radio, evaluation) != InputFault::None;
    };
    QStringList made;
    for (const auto& [words, stated] : {std::pair{transfersNoPower, radio.transfersNoPower},
                                        {notImplanted, project.notImplanted},
                                        {mayBeImplant, productMayBeImplant(project, market.results.scope)},
                                        {mayBeCharger, productMayBeCharger(project)},
                                        {reportMissing, std::ranges::any_of(radio.evaluations, lacksReport)},
                                        {unitMissing, !project.units.empty() && radio.unit == Id::None}})
        if (stated)
            made << words;
    return made;
}

} // namespace

ExportedInputs::ExportedInputs(const std::vector<MarketResults>& markets)
    : project_(markets.front().project), groupsOfRadio_(project_.radios.size()) {
    const InEnglish english;
    const Project& project = project_;
    radios_ = uniqueNames(project.radios.size(), [&](int r) {
        return project.radios.size() == 1 ? fromUtf8(project.radios[r].name) : radioName(project, r);
    });
    for (int r = 0; r < project.radios.size(); ++r)
        modes_.push_back(uniqueNames(project.radios[r].modes.size(), [&](int m) { return modeName(project, {r, m}); }));
    positions_ = uniqueNames(project.positions.size(), [&](int p) { return positionName(project, p); });
    units_ = uniqueNames(project.units.size(), [&](int u) { return unitName(project, u); });
    groups_ = uniqueNames(project.groups.size(), [&](int g) { return groupName(project, g); });

    // What is used in none of the markets has no rows, so nothing may refer to it.
    std::set<int> radios;
    std::set<int> groups;
    for (const MarketResults& market : markets) {
        radios.insert(market.results.scope.radios.begin(), market.results.scope.radios.end());
        groups.insert(market.results.scope.groups.begin(), market.results.scope.groups.end());
    }
    for (int g = 0; g < project.groups.size(); ++g) {
        const std::vector<Id>& members = project.groups[g].radios;
        const auto hasRows = [&](Id member) { return radios.contains(indexOf(project.radios, member)); };
        if (groups.contains(g) || std::ranges::count_if(members, hasRows) > 1)
            for (const Id member : members)
                groupsOfRadio_.at(indexOf(project.radios, member)) << groups_[g];
    }
    for (const AntennaSpacing& spacing : project.spacings)
        if (const int other = indexOf(project.radios, spacing.second); radios.contains(other))
            spacings_[{spacing.first, spacing.position}].push_back(
                {radios_[other].toStdString(), spacing.distance, spacing.position != Id::None});

    if (!project.hasRemark(ImportRemark::Kind::ChannelsLeftOut))
        return;
    std::uint32_t sum = 0;
    for (const MarketResults& market : markets) {
        for (const Row& row : market.results.rows)
            sum += checksumOf(of(market, row));
        for (const RowInputs& row : withoutRadio(market))
            sum += checksumOf(row);
    }
    leftOutMark_ = needsItsOtherChannels(project) ? "yes" : markOfChecksum(sum);
}

RowInputs ExportedInputs::settingsOf(const MarketResults& market) const {
    RowInputs inputs{.rules = market.results.rules, .rounding = project_.rounding, .leftOutMark = leftOutMark_};
    if (market.results.population != Population::General)
        inputs.population = market.results.population;
    for (const std::string& key : project_.options)
        inputs.options << fromUtf8(key);
    return inputs;
}

RowInputs ExportedInputs::of(const MarketResults& market, const Row& row) const {
    const Address& at = row.at;
    const Radio& radio = project_.radios[at.radio];
    const Mode& mode = modeAt(project_, at);
    const Channel& channel = channelAt(project_, at);
    const Position& position = project_.positions[at.position];
    RowInputs inputs = settingsOf(market);
    inputs.radio = radios_[at.radio].toStdString();
    forEachRadioText([&](const Input<Radio, std::string>& text) {
        if (!(radio.*text.member).empty())
            inputs.radioTexts[text.key] = radio.*text.member;
    });
    inputs.mode = modes_[at.radio].value(at.mode).toStdString();
    inputs.number = channel.number;
    if (channel.frequency)
        inputs.frequencies = {*channel.frequency};
    inputs.power = mode.powerOf(channel);
    inputs.measured = channel.measured;
    inputs.antennas = radio.antennasOf(mode);
    inputs.cap = mode.cap;
    inputs.duty = mode.duty;
    inputs.dutyBasis = mode.dutyBasis;
    inputs.markets = mode.markets;
    inputs.position = positions_[at.position].toStdString();
    inputs.exposure = position.exposure;
    inputs.placement = placementAt(project_, at);
    inputs.groups = groupsOfRadio_[at.radio];
    for (const Id peaksIn : {Id::None, position.id})
        if (const auto found = spacings_.find({radio.id, peaksIn}); found != spacings_.end())
            inputs.spacings.insert(inputs.spacings.end(), found->second.begin(), found->second.end());
    if (const ReportedValue* reported = channel.reportedIn(position.id))
        inputs.reported = *reported;
    inputs.statements = statementsOn(project_, radio);
    inputs.unit = units_.value(indexOf(project_.units, radio.unit)).toStdString();
    if (const Evaluation* evaluation = radio.evaluationIn(position.id, market.results.scope.market)) {
        inputs.evaluatedIn = evaluation->report;
        inputs.evaluatedRatio = evaluation->ratio;
    }
    // Once for each radio is enough, and reading the names is slow.
    if (&row == market.results.rowsIn(market.results.radios[at.radio]).data())
        inputs.scope = scopeOf(market, radio);
    if (&row == market.results.rows.data())
        inputs.confirmations = confirmationsUsed(project_, market.results);
    return inputs;
}

std::vector<RowInputs> ExportedInputs::withoutRadio(const MarketResults& market) const {
    std::vector<RowInputs> rows;
    for (const int p : unusedPositions(project_, market.results.scope)) {
        rows.push_back(settingsOf(market));
        rows.back().position = positions_[p].toStdString();
        rows.back().exposure = project_.positions[p].exposure;
    }
    for (const GroupResult& group : market.results.groups)
        if (group.fault == InputFault::TooFewMembers)
            rows.emplace_back(settingsOf(market)).groups = QStringList{groups_[group.group]};
    if (rows.empty() && market.results.rows.empty())
        rows.push_back(settingsOf(market));
    return rows;
}

} // namespace sarex
