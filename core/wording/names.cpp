#include "core/wording/names.h"

#include "core/wording/figures.h"
#include "core/wording/regulation_wording.h"

#include <QStringList>

namespace sarex {
namespace {

QString nameOr(const std::string& name, const QString& numbered, int index) {
    const QString given = fromUtf8(name);
    return given.trimmed().isEmpty() ? numbered.arg(index + 1) : given;
}

} // namespace

QString nameOf(Verdict verdict) {
    switch (verdict) {
    case Verdict::Excluded: return Tr::tr("Excluded");
    case Verdict::Evaluated: return Tr::tr("Evaluated in another report");
    case Verdict::NotApplicable: return Tr::tr("Not covered by this rule");
    case Verdict::EvaluationRequired: return Tr::tr("Evaluation required");
    case Verdict::Incomplete: break;
    }
    return Tr::tr("Incomplete");
}

QString nameOf(Severity severity) {
    return severity == Severity::Error     ? Tr::tr("Error")
           : severity == Severity::Warning ? Tr::tr("Warning")
                                           : Tr::tr("Note");
}

QString nameOf(Exposure exposure) {
    return exposure == Exposure::Body        ? Tr::tr("Head and body (1-g)")
           : exposure == Exposure::Extremity ? Tr::tr("Extremity (10-g)")
                                             : Tr::tr("Implant");
}

QString exposureTip() {
    return Tr::tr("Extremities are the hands, wrists, feet and ankles. Their limit is 2.5 times that for the head and "
                  "body.") +
           "\n" + Tr::tr("An implant is exempt only up to 1 mW.");
}

QString nameOf(PowerPer per) {
    return per == PowerPer::Chain ? Tr::tr("Chain") : Tr::tr("Total");
}

QString nameOf(Population population) {
    return population == Population::General ? Tr::tr("General population") : Tr::tr("Occupational");
}

QString nameOf(RuleSet rules) {
    return wordingOf(rules).name();
}

QString nameOf(Market market) {
    return wordingOf(firstRuleSetsOfMarkets().at(static_cast<std::size_t>(market))).marketName();
}

QString marketsText(const std::vector<Market>& markets) {
    QStringList keys;
    for (const Market market : markets)
        keys << keyText(market);
    return keys.join("; ");
}

QString nameOf(Rounding rounding) {
    return rounding == Rounding::Prescribed ? prescribed_rounding::name() : Tr::tr("Unrounded");
}

QString nameOf(Paper paper) {
    return paper == Paper::A4 ? "A4" : "US Letter";
}

QString nameOf(TestUnit unit) {
    return keyText(unit).replace(u'2', u'²');
}

QString clauseNameOf(const Row& row, const Project& project) {
    return row.ruling.clause ? wordingOf(row.rules).clauseName(*row.ruling.clause, project.letter.edition) : QString();
}

Pass passOf(std::span<const Row> rows, RuleSet rules) {
    std::optional<Pass> strongest;
    for (const Row& row : rows) {
        if (row.evaluated)
            continue;
        const Pass pass = row.ruling.clause ? row.ruling.clause->pass
                          : row.mobile      ? Pass::Compliance
                                            : wordingOf(rules).pass();
        strongest = std::min(pass, strongest.value_or(pass));
    }
    return strongest.value_or(wordingOf(rules).pass());
}

QString verdictText(Verdict verdict, Pass pass, RuleSet rules) {
    if (verdict == Verdict::Excluded)
        return wordingOf(rules).nameOf(pass);
    return pass == Pass::Compliance && verdict == Verdict::EvaluationRequired ? wordingOf(rules).nameOfExcess()
                                                                              : nameOf(verdict);
}

QString verdictText(const Assessment& results) {
    if (results.verdict == Verdict::Evaluated)
        return Tr::tr("Passes with another report");
    return verdictText(results.verdict, passOf(results.rows, results.rules), results.rules);
}

QString verdictText(const TurnsResult& turns, RuleSet rules) {
    return verdictText(turns.verdict, Pass::Exemption, rules);
}

QString verdictText(const GroupResult& group, const Assessment& results) {
    std::vector<Row> rows;
    for (const Member& member : group.members)
        if (member.row >= 0)
            rows.push_back(results.rows[member.row]);
    if (isCleared(group.ruling.verdict) && std::ranges::any_of(rows, &Row::evaluated))
        return Tr::tr("Passes with another report");
    return verdictText(group.ruling.verdict, passOf(rows, results.rules), results.rules);
}

QString verdictText(const Row& row) {
    return row.ruling.clause ? verdictText(row.verdict(), row.ruling.clause->pass, row.rules) : nameOf(row.verdict());
}

QString reasonOf(InputFault fault) {
    switch (fault) {
    case InputFault::None: break;
    case InputFault::NoRadios: return Tr::tr("The device has no radio. Add one.");
    case InputFault::NoModeInMarket:
        return Tr::tr("No mode is used in this market. Add it to a mode's markets, or remove the market.");
    case InputFault::NoModes: return Tr::tr("The radio has no mode. Add one, or delete the radio.");
    case InputFault::NoChannels: return Tr::tr("The mode has no channel. Add one, or delete the mode.");
    case InputFault::NoFrequency: return Tr::tr("No frequency is entered.");
    case InputFault::NoPower: return Tr::tr("No power is entered.");
    case InputFault::NoTolerance: return Tr::tr("The target power has no tolerance. Enter both, such as 8±1.");
    case InputFault::NoDistance: return Tr::tr("No separation distance is entered.");
    case InputFault::OutOfRange: return Tr::tr("An input is outside the range that Sarex accepts.");
    case InputFault::SuspectFrequency:
        return Tr::tr("This kind of radio does not work below 100 MHz. Check the unit of the frequency.");
    case InputFault::UnusedPosition:
        return Tr::tr("No radio has a distance in this position. Enter one, or delete the position.");
    case InputFault::TooFewMembers: return Tr::tr("A group needs at least two radios.");
    case InputFault::MemberWithoutDistance:
        return Tr::tr("A radio of the group has no distance in this position, though another has.");
    case InputFault::GainsForChains:
        return Tr::tr("The number of gains is not the number of chains. Enter one gain, or one for each chain.");
    case InputFault::NoGain:
        return Tr::tr("No antenna gain is entered, and at 6 dBi this would not pass. Enter the gain.");
    case InputFault::NoReport:
        return Tr::tr("The evaluation names no report. Enter its number, with its digits, or delete the evaluation.");
    case InputFault::ReportsOverlap:
        return Tr::tr("Another evaluation of this radio covers the same position and market. Name both reports in one "
                      "row, with the higher ratio.");
    case InputFault::SarOfTwoReports:
        return Tr::tr("The markets have different reports here, so it is open which one the reported SAR is from. "
                      "Delete the SAR, and enter each report's ratio to its limit.");
    case InputFault::NoEvaluatedFigure:
        return Tr::tr("A radio that is evaluated in another report needs its reported SAR, or its ratio to the limit, "
                      "to count in this sum.");
    case InputFault::NoUnit: return Tr::tr("The radio belongs to none of the product's units. Choose one.");

    case InputFault::GroupAcrossUnits:
        return Tr::tr("The group has radios of different units, and those are not summed. Make a group for each unit.");
    case InputFault::MemberIncomplete: return Tr::tr("A radio of the group is incomplete in this position.");
    }
    return {};
}

QString reasonOf(const Row& row) {
    if (row.evaluated && row.verdict() != Verdict::Evaluated)
        return Tr::tr("The figure of the other report is over its limit.");
    return row.verdict() == Verdict::NotApplicable ? wordingOf(row.rules).whyNotCovered(row.emission)
                                                   : reasonOf(row.fault);
}

QString radioName(const Project& project, int radio) {
    const Radio& own = project.radios[radio];
    const QString name = nameOr(own.name, Tr::tr("Radio %1"), radio);
    const auto isNamesake = [&](const Radio& other) { return other.name == own.name && other.unit != own.unit; };
    const bool needsUnit = own.unit != Id::None && !own.name.empty() &&
                           std::any_of(project.radios.begin(), project.radios.end(), isNamesake);
    return needsUnit ? name + " (" + unitName(project, indexOf(project.units, own.unit)) + ")" : name;
}

QString modeName(const Project& project, const Address& at) {
    // A radio's only mode needs no name.
    const bool alone = project.radios[at.radio].modes.size() < 2;
    return alone ? fromUtf8(modeAt(project, at).name) : nameOr(modeAt(project, at).name, Tr::tr("Mode %1"), at.mode);
}

QString positionName(const Project& project, int position) {
    return position < 0 ? QString() : nameOr(project.positions[position].name, Tr::tr("Position %1"), position);
}

QString groupName(const Project& project, int group) {
    return nameOr(project.groups[group].name, Tr::tr("Group %1"), group);
}

QString unitName(const Project& project, int unit) {
    return unit < 0 ? QString() : nameOr(project.units[unit].name, Tr::tr("Unit %1"), unit);
}

QString placeOf(const Project& project, const Address& at) {
    QStringList parts{unitName(project, at.unit)};
    if (at.group >= 0)
        parts << groupName(project, at.group);
    if (at.radio >= 0)
        parts << radioName(project, at.radio);
    if (at.mode >= 0)
        parts << modeName(project, at);
    if (at.channel >= 0) {
        const Channel& channel = channelAt(project, at);
        parts << (channel.frequency ? textOf(*channel.frequency) : Tr::tr("row %1").arg(at.channel + 1));
    }
    if (project.positions.size() > 1)
        parts << positionName(project, at.position);
    parts.removeAll(QString());
    return parts.join(", ");
}

const Mode& modeAt(const Project& project, const Address& at) {
    static const Mode none;
    return at.mode < 0 ? none : project.radios[at.radio].modes[at.mode];
}

const Channel& channelAt(const Project& project, const Address& at) {
    static const Channel none;
    return at.channel < 0 ? none : modeAt(project, at).channels[at.channel];
}

Antennas antennasAt(const Project& project, const Address& at) {
    return at.radio < 0 ? Antennas{} : project.radios[at.radio].antennasOf(modeAt(project, at));
}

const Placement& placementAt(const Project& project, const Address& at) {
    static const Placement none;
    const Placement* placement =
        at.position < 0 ? nullptr : project.radios[at.radio].placementIn(project.positions[at.position].id);
    return placement ? *placement : none;
}

} // namespace sarex
