#include "core/review/scope_review.h"

#include "core/assessment/statements.h"
#include "core/device/name.h"
#include "core/review/incomplete.h"
#include "core/wording/regulation_wording.h"

namespace sarex {
namespace {

constexpr Message positionNamedImplant{"implant-suspect", Severity::Error, Field::Name, [](const FindingContext&) {
                                           return Tr::tr("The name says implant, but the exposure does not. An implant "
                                                         "is exempt only up to 1 mW: set the exposure to Implant.");
                                       }};

constexpr Fix notImplanted{[](const Finding&) { return Tr::tr("Not Implanted"); },
                           [](Project& project, const Finding&) { project.notImplanted = true; }};
constexpr Message mayBeImplanted{"implant-suspect", Severity::Error, Field::Name,
                                 [](const FindingContext&) {
                                     return Tr::tr("The names suggest an implant, which is exempt only up to 1 mW. Set "
                                                   "the exposure to Implant, or state that it is not implanted.");
                                 },
                                 &notImplanted};

bool suggestsImplant(std::string_view name, std::string_view other = {}) {
    const Signal signal = recogniseSignal(name, other);
    return signal.implant || signal.medicalBand;
}

std::string nameOfItsUnit(const Project& project, const Radio& radio) {
    const int unit = indexOf(project.units, radio.unit);
    return unit < 0 ? std::string() : project.units[unit].name;
}

void reviewImplants(const Project& project, const MarketScope& scope, Findings& findings) {
    for (const int p : scope.positions)
        if (project.positions[p].exposure != Exposure::Implant &&
            recogniseSignal(project.positions[p].name, {}).implant)
            findings.push_back(positionNamedImplant.at({.position = p}));
    const std::size_t before = findings.size();
    for (const int r : scope.radios) {
        const Radio& radio = project.radios[r];
        const auto isNamedSo = [&](int m) {
            return suggestsImplant(radio.name, radio.modes[m].name) || suggestsImplant(nameOfItsUnit(project, radio));
        };
        const auto isImplanted = [&](const Placement& placement) {
            return project.positions[indexOf(project.positions, placement.position)].exposure == Exposure::Implant;
        };
        if (!project.notImplanted && std::ranges::any_of(scope.modesOf(radio), isNamedSo) &&
            std::ranges::none_of(radio.placements, isImplanted))
            findings.push_back(mayBeImplanted.at({r}));
    }
    if (findings.size() == before && productMayBeImplant(project, scope))
        findings.push_back(mayBeImplanted.at());
}

constexpr Fix noPowerTransfer{
    [](const Finding&) { return Tr::tr("It Transfers No Power"); },
    [](Project& project, const Finding& finding) { project.radios.edit(finding.at.radio).transfersNoPower = true; },
    true};
constexpr Message charger{"wireless-power",
                          Severity::Error,
                          Field::Frequency,
                          [](const FindingContext& of) {
                              return wordingOf(of.results.rules).wirelessPowerAdvice() + " " +
                                     Tr::tr("Name the report that evaluates it, or state that it transfers no power.");
                          },
                          &noPowerTransfer,
                          true};
constexpr Message mayBeCharger{
    .code = "wireless-power",
    .severity = Severity::Warning,
    .field = Field::Frequency,
    .text = [](const FindingContext& of) { return wordingOf(of.results.rules).wirelessPowerAdvice(); },
    .fix = &noPowerTransfer,
    .byRules = true,
    .notAssessed = [](const FindingContext&) { return QString("wireless power transfer"); }};

void reviewCharger(const Project& project, const Assessment& results, const Address& at, bool isInCharger,
                   Findings& findings) {
    const Signal signal = recogniseSignal(project.radios[at.radio].name, modeAt(project, at).name);
    for (const Row& row : results.rowsIn(results.rangeOf(at))) {
        const std::optional<Megahertz> frequency = channelAt(project, row.at).frequency;
        // The band and the power of inductive chargers.
        const bool strongAndInductive = frequency && FrequencyRange{0.1_MHz, 0.36_MHz}.holds(*frequency) && row.power &&
                                        row.power->maximum > 100_mW;
        const bool isNamedSo = signal.wirelessPower || (isInCharger && frequency < 30_MHz);
        if (row.evaluated || !frequency || (!isNamedSo && !strongAndInductive))
            continue;
        // The Bluetooth of a charging case is no charger.
        const bool isDataLink = signal.technology != Technology::Unknown && *frequency > 100_MHz;
        findings.push_back((isNamedSo && !isDataLink ? charger : mayBeCharger).at({at.radio, at.mode, row.at.channel}));
        return;
    }
}

constexpr Fix statingNotAssessed{
    [](const Finding&) { return Tr::tr("Not Used There"); },
    [](Project& project, const Finding& finding) {
        project.radios.edit(finding.at.radio).notAssessedIn.push_back(project.positions[finding.at.position].id);
    }};
constexpr Message positionNotAssessed{"position-not-assessed", Severity::Warning, Field::Distance,
                                      [](const FindingContext&) {
                                          return Tr::tr(
                                              "The radio has no distance in this position, so the letter does not "
                                              "cover it there. Enter one, or state that it is not used there.");
                                      },
                                      &statingNotAssessed};

void reviewUnits(const Project& project, const MarketScope& scope, Findings& findings) {
    for (const int r : scope.radios)
        if (!project.units.empty() && project.radios[r].unit == Id::None)
            findings.push_back(incomplete(InputFault::NoUnit, Field::Unit, {r}));
}

} // namespace

bool productMayBeImplant(const Project& project, const MarketScope& scope) {
    const Identification& id = project.identification;

    const bool isSuggested =
        suggestsImplant(id.product, id.model) || project.hasRemark(ImportRemark::Kind::MayBeImplant);
    return isSuggested && !project.notImplanted && scope.countPositions(project, Exposure::Implant) == 0;
}

bool productMayBeCharger(const Project& project) {
    return recogniseSignal(project.identification.product, project.identification.model).wirelessPower ||
           project.hasRemark(ImportRemark::Kind::MayBeCharger);
}

InputFault faultOf(const Project& project, const Radio& radio, const Evaluation& evaluation) {
    if (!evaluation.namesReport())
        return InputFault::NoReport;
    for (const Placement& placement : radio.placements) {
        std::set<std::string_view> reports;
        bool isAmongThem = false;
        for (const RuleSet rules : project.chosenRules) {
            const Evaluation* used = radio.evaluationIn(placement.position, marketOf(rules));
            if (!used && evaluation.appliesIn(placement.position, marketOf(rules)))
                return InputFault::ReportsOverlap;
            if (used)
                reports.insert(used->report);
            isAmongThem = isAmongThem || used == &evaluation;
        }
        if (isAmongThem && placement.reportedSar && reports.size() > 1)
            return InputFault::SarOfTwoReports;
    }
    return InputFault::None;
}

void reviewScope(const Project& project, const Assessment& results, Findings& findings) {
    reviewImplants(project, results.scope, findings);
    reviewUnits(project, results.scope, findings);
    for (const int r : results.scope.radios) {
        const Radio& radio = project.radios[r];
        const bool isInCharger =
            productMayBeCharger(project) || recogniseSignal(nameOfItsUnit(project, radio), {}).wirelessPower;
        for (const int m : radio.transfersNoPower ? std::vector<int>() : results.scope.modesOf(radio))
            reviewCharger(project, results, {r, m}, isInCharger, findings);
        for (int e = 0; e < std::ssize(radio.evaluations); ++e)
            if (const InputFault fault = faultOf(project, radio, radio.evaluations[e]); fault != InputFault::None)
                findings.push_back(incomplete(fault, Field::Evaluation, {.radio = r, .evaluation = e}));
    }
    for (const Address& at : positionsLeftOut(project, results.scope))
        if (std::ranges::count(project.radios[at.radio].notAssessedIn, project.positions[at.position].id) == 0)
            findings.push_back(positionNotAssessed.at(at));
}

} // namespace sarex
