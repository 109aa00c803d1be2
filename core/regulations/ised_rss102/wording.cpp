#include "core/regulations/ised_rss102/wording.h"

#include "core/regulations/fcc_common/constants.h"
#include "core/regulations/ised_rss102/clauses.h"
#include "core/regulations/ised_rss102/constants.h"
#include "core/regulations/ised_rss102/table.h"
#include "core/wording/figures.h"
#include "core/wording/limit_text.h"
#include "core/wording/tr.h"

namespace sarex::ised_rss102 {
namespace {

ClauseStatement tableStatement(const Issue& issue, const StatementContext& context, const QString& power) {

    QString reading = "The limit is interpolated linearly in frequency. ";
    reading += context.project.options.contains(interpolation.key)
                   ? "Up to 45 mm it is interpolated in distance too."
                   : "It is taken from the column at or below the separation distance.";
    if (context.results.population == Population::Occupational)
        reading += " For controlled use it is multiplied by " + stated(controlledFactor) + ".";
    else if (context.results.scope.countPositions(context.project, Exposure::Extremity) > 0)
        reading += " For limb-worn use it is multiplied by " + stated(limbFactor) + ".";
    ClauseStatement statement{fromTo(*lowest, *tableEnd) + ", at separation distances < " + textOf(mobile),
                              "max(P, EIRP) ≤ the exemption limit of " + fromUtf8(issue.facts.tableName),
                              {power, reading}};
    const bool beyondTable = context.results.scope.anyMode(context.project, [](const Radio&, const Mode& mode) {
        return std::any_of(mode.channels.begin(), mode.channels.end(), [](const Channel& channel) {
            return channel.frequency > 5800_MHz && channel.frequency <= 6000_MHz;
        });
    });
    if (beyondTable)
        statement.notes
            << "The table ends at 5800 MHz. This document continues the line through its last two rows to 6000 MHz.";
    return statement;
}

// RSP-100 (recalled): a company number of up to six characters, a hyphen, and a product number of up to eleven.
bool isWellFormedIsedNumber(std::string_view number) {
    const std::size_t hyphen = number.find('-');
    const bool hasCompany = hyphen >= 1 && hyphen <= 6 && number[0] >= '0' && number[0] <= '9';
    return hasCompany && number.size() > hyphen + 1 && number.size() <= hyphen + 12 && number.rfind('-') == hyphen &&
           number.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-") == std::string_view::npos;
}

constexpr Message noIsedNumber{code::identification,
                               Severity::Warning,
                               Field::Identifier,
                               [](const FindingContext&) {
                                   return Tr::tr(
                                       "The ISED certification number is missing. Enter it in the letter details.");
                               },
                               nullptr,
                               true};
constexpr Message malformedIsedNumber{code::identification,
                                      Severity::Warning,
                                      Field::Identifier,
                                      [](const FindingContext&) {
                                          return Tr::tr("The ISED certification number is malformed. It is a company "
                                                        "number, a hyphen, and up to 11 capitals or digits.");
                                      },
                                      nullptr,
                                      true};

Terms termsOf(const Issue& issue) {
    return {.regulator = "ISED",
            .title = "RF Exposure Evaluation",
            .exemption = "is exempt from routine RF exposure evaluation",
            .compliance = "complies with the power density reference level of RSS-102",
            .densityLimit = "reference level",
            .body = "Head and trunk (1-g)",
            .extremity = "Limbs (10-g)",
            .extremityUse = "limb-worn use",
            .extremityLimit = "The limit for limb-worn devices (10-g SAR).",
            .general = "General public",
            .occupational = "Controlled use",
            .requirements = "ISED's RF exposure requirements",
            .manualInFrench =
                "Pour satisfaire aux exigences d’ISDE en matière d’exposition aux RF, installez et utilisez cet "
                "appareil en gardant une distance minimale de %1 cm entre ses antennes et toute personne.",
            .replacedBy = issue.facts.replacedBy};
}

class Rss102Wording : public RegulationWording {
public:
    explicit Rss102Wording(const Issue& issue) : issue_(issue), terms_(termsOf(issue)) {}

private:
    const Issue& issue_;
    Terms terms_;

    std::vector<Identifier> identifiers() const override {
        return {{"ised_number", "IC", QT_TRANSLATE_NOOP("Tr", "ISED number"), isWellFormedIsedNumber, &noIsedNumber,
                 &malformedIsedNumber},
                {"hvin", "HVIN", "HVIN"},
                {"pmn", "PMN", "PMN"},
                {"fvin", "FVIN", "FVIN"},
                {"hmn", "HMN", "HMN"}};
    }

    QString name() const override { return issue_.facts.name; }
    QString optionName(const RuleOption&) const override { return Tr::tr("Interpolate in distance"); }
    QString shortName() const override { return terms_.replacedBy.isEmpty() ? "RSS-102" : name(); }
    QString marketName() const override { return Tr::tr("Canada"); }
    QString summary() const override {
        return terms_.replacedBy.isEmpty()
                   ? Tr::tr("ISED's exemption limits, and its reference levels from 20 cm.")
                   : Tr::tr("For reviewing older filings. %1 has replaced it.").arg(terms_.replacedBy);
    }
    Pass pass() const override { return Pass::Exemption; }

    const Terms& terms() const override { return terms_; }

    QString citation(const Project&, const Assessment&) const override { return "ISED " + name(); }

    QString clauseReference(const Clause& clause, Edition) const override {
        return &clause == &issue_.tableClause ? fromUtf8(clause.key)
               : &clause == &lowPowerClause   ? "the 1 mW exemption"
               : &clause == &implantClause    ? "the exemption for implants"
               : &clause == &eirpClause       ? "the EIRP exemption"
                                              : "the reference levels";
    }

    ClauseStatement statementOf(const Clause& clause, const StatementContext& context) const override {
        const QString power = context.power + ". EIRP is P with the antenna gain.";
        if (&clause == &issue_.tableClause)
            return tableStatement(issue_, context, power);
        const QString from = "from " + inWords(*lowest);
        if (&clause == &eirpClause)
            return {
                from + ", at separation distances ≥ " + textOf(mobile),
                "EIRP ≤ the exemption limit for f",
                {power},
                WorkingTable{"Exemption limits from 20 cm", {"Frequency f (MHz)", "EIRP (W)"}, tableRowsOf(eirpLimit)},
                "With f in MHz, the limit in W is " + inWords(eirpLimit) + "."};
        if (&clause == &implantClause)
            return {from, "max(P, EIRP) ≤ " + textOf(implantLimit), {power}};
        if (&clause == &lowPowerClause)
            return {"above " + inWords(*tableEnd) + " and up to " + inWords(*lowPowerEnd) +
                        ", at separation distances < " + textOf(mobile),
                    "max(P, EIRP) ≤ " + textOf(lowPower),
                    {power}};
        const BandedLimit& level = densityLevelFor(context.results.population);
        const QString forWhom = &level == &controlledLevel ? "for controlled use" : "for the general public";
        return {fromTo(*lowest, *densityEnd) + ", at separation distances ≥ " + textOf(mobile) +
                    ", where the EIRP is not exempt",
                "S = " + fraction("EIRP (W)", "4π × d (m)²") + "  ≤  the reference level for f",
                {power},
                WorkingTable{
                    "Reference levels " + forWhom, {"Frequency f (MHz)", "Power density (W/m²)"}, tableRowsOf(level)},
                "With f in MHz, the level " + forWhom + " in W/m² is " + inWords(level) + "."};
    }

    std::vector<Step> stepsOf(const Row& row, const Project&) const override { return workingOf(issue_, row); }
    std::vector<WorkingTable> workingsOf(std::span<const Row> rows) const override { return cellsUsedBy(issue_, rows); }

    QString whyNotCovered(const Emission& emission) const override {
        return emission.frequency < lowestFrequency()
                   ? Tr::tr("Below 10 MHz, nerve stimulation must be assessed. Sarex does not do that.")
                   : Tr::tr("Above 6 GHz and within 200 mm, only 1 mW up to 30 GHz is exempt. Power density must be "
                            "evaluated.");
    }

    QString basisOfTerm(const Row& row) const override {
        const QString weight = row.ruling.clause == &issue_.tableClause ? stated(tableWeight) + " × "
                               : row.ruling.clause == &lowPowerClause   ? stated(lowPowerWeight) + " × "
                                                                        : "";
        return weight + RegulationWording::basisOfTerm(row);
    }

    QStringList simultaneousRule(const Assessment& results) const override {
        const auto byPower = std::ranges::count_if(
            results.groups, [](const GroupResult& group) { return group.ruling.powerSum.has_value(); });
        QStringList paragraphs;
        if (byPower < std::ssize(results.groups))
            paragraphs
                << QString(
                       "Each radio counts with its worst channel: %1 × power / limit where %9 exempts it, %2 × "
                       "power / %3 above %4, and its result over its limit from %5. A reported SAR counts instead, "
                       "over %6 W/kg (head and trunk) or %7 W/kg (limbs). The total exposure ratio may be at most %8.")
                       .arg(stated(tableWeight), stated(lowPowerWeight), textOf(lowPower), inWords(*tableEnd),
                            textOf(mobile), stated(trunkSar, 1), stated(limbSar, 1), stated(highestSum),
                            fromUtf8(issue_.facts.tableName));
        if (byPower > 0)
            paragraphs << QString("Implanted radios are exempt together with under %1 in all, or with at most %1 each "
                                  "and %2 between all antennas.")
                              .arg(textOf(fcc::blanketPower), textOf(fcc::leastSpacing));
        return paragraphs;
    }

    SheetDefinitions sheetDefinitions(const Project& project) const override { return formulas(issue_, project); }
};

} // namespace

std::unique_ptr<const RegulationWording> wordingUnder(const Issue& issue) {
    return std::make_unique<Rss102Wording>(issue);
}

const RegulationWording& wording() {
    static const Rss102Wording words(issueSix());
    return words;
}

} // namespace sarex::ised_rss102
