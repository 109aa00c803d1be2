#include "core/regulations/ised_rss102/wording.h"

#include "core/regulations/ised_rss102/clauses.h"
#include "core/regulations/ised_rss102/table.h"
#include "core/wording/figures.h"
#include "core/wording/tr.h"

namespace sarex::ised_rss102 {
namespace {

Statement tableStatement(const StatementContext& context, const QString& power) {

    QString reading = "The limit is interpolated linearly in frequency. ";
    reading += context.project.options.contains(interpolation.key)
                   ? "Up to 45 mm it is interpolated in distance too."
                   : "It is taken from the column at or below the separation distance.";
    if (context.results.population == Population::Occupational)
        reading += " For controlled use it is multiplied by 5.";
    else if (context.results.scope.countPositions(context.project, Exposure::Extremity) > 0)
        reading += " For limb-worn use it is multiplied by 2.5.";
    Statement statement{"from 10 MHz to 6 GHz, at separation distances < 200 mm",
                        "max(P, EIRP) ≤ the exemption limit of Table 11",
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

WorkingTable referenceLevels(Population population) {
    const QStringList header{"Frequency f (MHz)", "Power density (W/m²)"};
    if (population == Population::Occupational)
        return {"Reference levels for controlled use",
                header,
                {{"10–20", "10"},
                 {"20–48", "44.72 / √f"},
                 {"48–100", "6.455"},
                 {"100–6000", "0.6455 √f"},
                 {"6000–150,000", "50"}}};
    return {"Reference levels for the general public",
            header,
            {{"10–20", "2"},
             {"20–48", "8.944 / √f"},
             {"48–300", "1.291"},
             {"300–6000", "0.02619 f^0.6834"},
             {"6000–150,000", "10"}}};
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

class Rss102Wording : public RegulationWording {
    std::vector<Identifier> identifiers() const override {
        return {{"ised_number", "IC", QT_TRANSLATE_NOOP("Tr", "ISED number"), isWellFormedIsedNumber, &noIsedNumber,
                 &malformedIsedNumber}};
    }

    QString name() const override { return "RSS-102 Issue 6"; }
    QString optionName(const RuleOption&) const override { return Tr::tr("Interpolate in distance"); }
    QString shortName() const override { return "RSS-102"; }
    QString marketName() const override { return Tr::tr("Canada"); }
    QString summary() const override { return Tr::tr("ISED's exemption limits, and its reference levels from 20 cm."); }
    Pass pass() const override { return Pass::Exemption; }

    const Terms& terms() const override {
        static const Terms own{.regulator = "ISED",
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
                               .requirements = "ISED's RF exposure requirements"};
        return own;
    }

    QString citation(const Project&, const Assessment&) const override { return "ISED RSS-102 Issue 6"; }

    QString clauseReference(const Clause& clause, Edition) const override {
        return &clause == &tableClause      ? "Table 11"
               : &clause == &lowPowerClause ? "the 1 mW exemption"
               : &clause == &implantClause  ? "the exemption for implants"
               : &clause == &eirpClause     ? "the EIRP exemption"
                                            : "the reference levels";
    }

    Statement statementOf(const Clause& clause, const StatementContext& context) const override {
        const QString power = context.power + ". EIRP is P with the antenna gain.";
        if (&clause == &tableClause)
            return tableStatement(context, power);
        if (&clause == &eirpClause)
            return {"from 10 MHz, at separation distances ≥ 200 mm",
                    "EIRP ≤ the exemption limit for f",
                    {power},
                    WorkingTable{"Exemption limits from 20 cm",
                                 {"Frequency f (MHz)", "EIRP (W)"},
                                 {{"Below 20", "1"},
                                  {"20 to below 48", "4.49 / √f"},
                                  {"48 to below 300", "0.6"},
                                  {"300 to below 6000", "0.0131 f^0.6834"},
                                  {"From 6000", "5"}}},
                    "With f in MHz, the limit in W is 1 below 20 MHz, 4.49/√f below 48 MHz, 0.6 below 300 MHz, 0.0131 "
                    "f^0.6834 below 6 GHz and 5 from there."};
        if (&clause != &densityClause)
            return {&clause == &implantClause ? "from 10 MHz"
                                              : "above 6 GHz and up to 30 GHz, at separation distances < 200 mm",
                    "max(P, EIRP) ≤ 1 mW",
                    {power}};
        return {"from 10 MHz to 150 GHz, at separation distances ≥ 200 mm, where the EIRP is not exempt",
                "S = " + fraction("EIRP (W)", "4π × d (m)²") + "  ≤  the reference level for f",
                {power},
                referenceLevels(context.results.population),
                context.results.population == Population::Occupational
                    ? "With f in MHz, the level for controlled use in W/m² is 10 up to 20 MHz, 44.72/√f to 48 MHz, "
                      "6.455 to 100 MHz, 0.6455 √f to 6 GHz and 50 above."
                    : "With f in MHz, the level for the general public in W/m² is 2 up to 20 MHz, 8.944/√f to 48 MHz, "
                      "1.291 to 300 MHz, 0.02619 f^0.6834 to 6 GHz and 10 above."};
    }

    std::vector<Step> stepsOf(const Row& row, const Project&) const override { return workingOf(row); }
    std::vector<WorkingTable> workingsOf(std::span<const Row> rows) const override { return cellsUsedBy(rows); }

    QString whyNotCovered(const Emission& emission) const override {
        return emission.frequency < lowestFrequency()
                   ? Tr::tr("Below 10 MHz, nerve stimulation must be assessed. Sarex does not do that.")
                   : Tr::tr("Above 6 GHz and within 200 mm, only 1 mW up to 30 GHz is exempt. Power density must be "
                            "evaluated.");
    }

    QString basisOfTerm(const Row& row) const override {
        const QString weight = row.ruling.clause == &tableClause      ? "0.25 × "
                               : row.ruling.clause == &lowPowerClause ? "0.1 × "
                                                                      : "";
        return weight + RegulationWording::basisOfTerm(row);
    }

    QStringList simultaneousRule(const Assessment& results) const override {
        const auto byPower = std::ranges::count_if(
            results.groups, [](const GroupResult& group) { return group.ruling.powerSum.has_value(); });
        QStringList paragraphs;
        if (byPower < std::ssize(results.groups))
            paragraphs
                << "Each radio counts with its worst channel: 0.25 × power / limit where Table 11 exempts it, 0.1 × "
                   "power / 1 mW above 6 GHz, and its result over its limit from 200 mm. A reported SAR counts "
                   "instead, over 1.6 W/kg (head and trunk) or 4.0 W/kg (limbs). The total exposure ratio may be at "
                   "most 1.";
        if (byPower > 0)
            paragraphs
                << "Implanted radios are exempt together with under 1 mW in all, or with at most 1 mW each and 20 mm "
                   "between all antennas.";
        return paragraphs;
    }

    SheetDefinitions sheetDefinitions(const Project& project) const override { return formulas(project); }
};

} // namespace

const RegulationWording& wording() {
    static const Rss102Wording words;
    return words;
}

} // namespace sarex::ised_rss102
