#include "core/regulations/fcc_common/fcc_wording.h"

#include "core/assessment/turns.h"
#include "core/regulations/fcc_common/constants.h"
#include "core/regulations/fcc_common/formulas.h"
#include "core/regulations/fcc_common/one_milliwatt.h"
#include "core/regulations/fcc_mpe/clauses.h"
#include "core/regulations/fcc_mpe/wording.h"
#include "core/wording/limit_text.h"
#include "core/wording/steps.h"
#include "core/wording/tr.h"

namespace sarex::fcc {

namespace {

// 47 CFR 2.926: a grantee code of three characters from a letter or five from a digit, then up to 14 more.
bool isWellFormedFccId(std::string_view id) {
    if (id.empty() || id.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-") != std::string_view::npos ||
        id[0] == '0' || id[0] == '1')
        return false;
    const std::size_t grantee = id[0] >= 'A' ? 3 : 5;
    return id.size() > grantee && id.size() <= grantee + 14 && id.find('-') >= grantee &&
           id.find_first_not_of('-', grantee) != std::string_view::npos;
}

constexpr Message noFccId{
    code::identification,
    Severity::Warning,
    Field::Identifier,
    [](const FindingContext&) { return Tr::tr("The FCC ID is missing. Enter it in the letter details."); },
    nullptr,
    true};
constexpr Message malformedFccId{code::identification,
                                 Severity::Warning,
                                 Field::Identifier,
                                 [](const FindingContext&) {
                                     return Tr::tr(
                                         "The FCC ID is malformed. It is a grantee code of 3 characters (or 5 starting "
                                         "with 2 to 9), then up to 14 capitals, digits or hyphens.");
                                 },
                                 nullptr,
                                 true};
constexpr Message occupationalClosed{"occupational-closed", Severity::Warning, Field::None, [](const FindingContext&) {
                                         return Tr::tr("The occupational limits are closed to a device with a U-NII "
                                                       "radio, so those for the general population are applied.");
                                     }};

} // namespace

std::vector<Identifier> FccWording::identifiers() const {
    return {{"fcc_id", "FCC ID", "FCC ID", isWellFormedFccId, &noFccId, &malformedFccId}};
}

void FccWording::reviewDevice(const Project& project, const Assessment& results, Findings& findings) const {
    if (results.population != project.population)
        findings.push_back(occupationalClosed.at());
}

QString FccWording::marketName() const {
    return Tr::tr("US");
}

const Terms& FccWording::terms() const {
    static const Terms own{.regulator = "FCC",
                           .title = "RF Exposure Evaluation",
                           .titledByLayout = true,
                           .exemption = "is exempt from routine RF exposure evaluation",
                           .compliance = "complies with the MPE limit of 47 CFR 1.1310",
                           .densityLimit = "MPE limit",
                           .body = "Head and body (1-g)",
                           .extremity = "Extremity (10-g)",
                           .extremityUse = "extremity exposure (hands, wrists, feet and ankles, 10-g SAR)",
                           .extremityLimit = "The limit for 10-g extremity SAR: hands, wrists, feet and ankles.",
                           .general = "General population",
                           .occupational = "Occupational",
                           .requirements = "the FCC's RF exposure requirements"};
    return own;
}

QString FccWording::nameOf(Pass pass) const {
    return pass == Pass::Compliance ? Tr::tr("Complies with MPE") : RegulationWording::nameOf(pass);
}

QString FccWording::nameOfExcess() const {
    return Tr::tr("Exceeds MPE");
}

QString FccWording::clauseLabel(const Clause& clause, Edition edition) const {
    return clauseName(clause, edition).remove("1.1307(b)(3)");
}

QString FccWording::clauseReference(const Clause& clause, Edition edition) const {
    return (clause.pass == Pass::Exclusion ? "section " : "47 CFR ") + clauseName(clause, edition);
}

ClauseStatement FccWording::statementOf(const Clause& clause, const StatementContext& context) const {
    if (&clause == &oneMilliwattClause) {
        ClauseStatement statement{"at any separation distance", "P ≤ " + textOf(blanketPower), {context.power + "."}};
        if (context.results.scope.countPositions(context.project, Exposure::Implant) > 0)
            statement.notes << "This is the only exemption that is open to an implanted transmitter.";
        return statement;
    }
    return &clause == &mpe::clause ? mpe::statement(context) : ownStatement(clause, context);
}

std::vector<Step> FccWording::stepsOf(const Row& row, const Project& project) const {
    if (row.ruling.clause == &oneMilliwattClause)
        return {comparisonStep(row.ruling)};
    return row.ruling.clause == &mpe::clause ? mpe::steps(row) : ownSteps(row, project);
}

QString FccWording::whyNotCovered(const Emission& emission) const {
    if (emission.distance < mpe::mobileDistance())
        return Tr::tr("The SAR test exclusion ends at 6 GHz. Within 200 mm, power density must be evaluated.");
    return mpe::whyNotCovered(emission.frequency);
}

QString FccWording::directionalGainRule() const {
    return "By FCC KDB 662911, for N chains with gains G: 10 log[(Σ 10^(G/20))² / N] for correlated signals, and "
           "10 log[Σ 10^(G/10) / N] for uncorrelated ones.";
}

QString FccWording::wirelessPowerAdvice() const {
    return Tr::tr("This looks like wireless power transfer. KDB 680106 governs that, and Sarex does not assess it.");
}

QString FccWording::basisOfTerm(const Row& row) const {
    if (row.ruling.clause != &mpe::clause)
        return ownBasis(row);
    const Comparison test = comparisonOf(row.ruling);
    return Tr::tr("MPE: %1 / %2 mW/cm²").arg(test.value, test.limit);
}

QStringList FccWording::simultaneousRule(const Assessment& results) const {
    const auto byPower = std::ranges::count_if(
        results.groups, [](const GroupResult& group) { return group.ruling.powerSum.has_value(); });
    QStringList paragraphs = byPower < std::ssize(results.groups) ? ownSumRule(results) : QStringList();
    if (byPower > 0)
        paragraphs << QString("A group with a radio that relies on the %1 test is judged by 47 CFR "
                              "1.1307(b)(3)(ii)(A): under %1 in all, or at most %1 each with %2 between all antennas.")
                          .arg(textOf(blanketPower), textOf(leastSpacing));
    return paragraphs;
}

QString FccWording::turnsRule() const {
    return QString(
               "47 CFR 1.1307(b)(3)(ii) covers sources that operate within the same averaging time of %1, also where "
               "they take turns. So the ratios of the radios that claim a duty cycle are added to the highest among "
               "the others, and may come to at most 1.")
        .arg(minutesText(turnsPeriod()));
}

SheetDefinitions FccWording::sheetDefinitions(const Project&) const {
    SheetDefinitions all = mpe::sheetDefinitions();
    all.insert(commonFormulas());
    all.insert(ownDefinitions());
    return all;
}

} // namespace sarex::fcc
