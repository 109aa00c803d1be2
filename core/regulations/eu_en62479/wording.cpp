#include "core/regulations/eu_en62479/clauses.h"
#include "core/regulations/eu_en62479/constants.h"
#include "core/regulations/eu_en62479/formulas.h"
#include "core/rules/far_field.h"
#include "core/wording/limit_text.h"
#include "core/wording/steps.h"
#include "core/wording/tr.h"

#include <set>

namespace sarex::eu_en62479 {
namespace {

Comparison fieldTest(const Emission& emission) {
    return compared(fieldStrengthOf(emission).value(), 2, fieldLimitAt(emission.frequency).value(), 1);
}

/// From 20 cm a row prints its field, whichever test it passes by.
bool hasField(const Row& row) {
    return row.ruling.hasFigures() && row.emission.distance >= *farFrom;
}

// Neither standard is called harmonized: in July 2025 neither was listed under the Radio Equipment Directive.
class En62479Wording : public RegulationWording {
    QString name() const override { return "EN 62479, EN 62311"; }
    QString shortName() const override { return "EN 62479"; }
    QString marketName() const override { return Tr::tr("EU"); }
    QString summary() const override { return Tr::tr("The low-power exclusion, and the reference levels from 20 cm."); }
    Pass pass() const override { return Pass::Exemption; }
    QString nameOf(Pass pass) const override {
        return RegulationWording::nameOf(pass == Pass::Exemption ? Pass::Exclusion : pass);
    }

    const Terms& terms() const override {
        static const Terms own{.regulator = "EU",
                               .title = "EMF Exposure Assessment",
                               .exemption = "is within the low-power exclusion level of EN 62479",
                               .compliance = "complies with the reference levels for the general public, by EN 62311",
                               .densityLimit = "reference level",
                               .body = "Head and trunk",
                               .extremity = "Limbs",
                               .extremityUse = "use on the limbs",
                               .extremityLimit = "The exclusion level for limbs.",
                               .general = "General public",
                               .occupational = "Workers",
                               .requirements = "the limits on exposure to electromagnetic fields"};
        return own;
    }

    QString citation(const Project&, const Assessment& results) const override {
        const bool byPower =
            std::ranges::any_of(results.rows, [](const Row& row) { return row.ruling.clause == &lowPowerClause; });
        const bool byLevels = std::ranges::any_of(results.rows, hasField);
        QStringList standards;
        if (byPower || !byLevels)
            standards << "EN 62479:2010 with EN 50663:2017";
        if (byLevels)
            standards << "EN IEC 62311:2020 with EN 50665:2017";
        return standards.join(" and ") + ", for Article 3.1(a) of Directive 2014/53/EU and Recommendation 1999/519/EC";
    }

    QString clauseReference(const Clause& clause, Edition) const override {
        return &clause == &fieldClause ? "EN 62311 for field strength" : fromUtf8(clause.key);
    }

    ClauseStatement statementOf(const Clause& clause, const StatementContext& context) const override {
        const QString power = context.power + ". EIRP is P with the antenna gain.";
        if (&clause == &lowPowerClause)
            return {fromTo(*lowest, highest) + ", at any separation distance",
                    context.results.population == Population::Occupational
                        ? QString("max(P, EIRP) ≤ %1 for the head and trunk of workers, or %2 for their limbs")
                              .arg(textOf(workersTrunk), textOf(workersLimbs))
                        : QString("max(P, EIRP) ≤ %1 for the head and trunk, or %2 for limbs")
                              .arg(textOf(publicTrunk), textOf(publicLimbs)),
                    {power},
                    WorkingTable{"EN 62479: low-power exclusion levels (mW)",
                                 {"Exposure", "General public", "Workers"},
                                 {{"Head and trunk", stated(publicTrunk), stated(workersTrunk)},
                                  {"Limbs", stated(publicLimbs), stated(workersLimbs)}}}};
        std::vector<QStringList> rows = tableRowsOf(densityLevel);
        const auto densities = phrasesOf(densityLevel);
        QStringList phrases;
        for (std::size_t band = 0; band < rows.size(); ++band) {
            rows[band] << limitText(fieldBands.at(band));
            phrases << QString("%1 W/m² and %2 V/m %3")
                           .arg(densities[band].first, rows[band].back(), densities[band].second);
        }
        phrases.back().prepend("and ");
        ClauseStatement statement{"above the low-power exclusion level, at separation distances ≥ " + textOf(farFrom),
                                  "S = " + fraction("EIRP (W)", "4π × d (m)²") + "  and  E = " +
                                      fraction(root("30 × EIRP (W)"), "d (m)") + "  ≤  the reference levels for f",
                                  {power},
                                  WorkingTable{"Reference levels for the general public",
                                               {"Frequency f (MHz)", "Power density (W/m²)", "Field strength (V/m)"},
                                               rows},
                                  "With f in MHz, the levels for the general public are " + phrases.join(", ") + "."};
        if (&clause == &fieldClause)
            statement.notes
                << "Here the field strength decides. The limit is the power density of that level, E² / 120π.";
        return statement;
    }

    std::vector<Step> stepsOf(const Row& row, const Project&) const override {
        const Emission& emission = row.emission;
        if (row.ruling.clause == &lowPowerClause)
            return {eirpStep(emission), {Tr::tr("Greater of P and EIRP"), comparisonStep(row.ruling).formula}};
        return {eirpStep(emission),
                densityStep(emission, row.ruling),
                {Tr::tr("Field strength"),
                 fraction(root("30 × " + wattsText(emission.eirp())), metresText(emission.distance)) +
                     (" = " + against(fieldTest(emission), "V/m"))}};
    }

    std::vector<WorkingTable> workingsOf(std::span<const Row> rows) const override {
        WorkingTable fields{
            "Field strength",
            {"Frequency (MHz)", "EIRP (mW)", "Distance (cm)", "E (V/m)", "Reference level (V/m)", "Complies"}};
        std::set<QStringList> listed;
        for (const Row& row : rows) {
            if (!hasField(row))
                continue;
            const Comparison test = fieldTest(row.emission);
            const QStringList line{shortest(row.emission.frequency.value()),
                                   powerFigure(row.emission.eirp()),
                                   asEntered(row.emission.distance.value() / 10, 0),
                                   test.value,
                                   test.limit,
                                   row.fault != InputFault::None ? "Incomplete"
                                   : test.within                 ? "Yes"
                                                                 : "No"};
            if (listed.insert(line).second)
                fields.rows.push_back(line);
        }
        return fields.rows.empty() ? std::vector<WorkingTable>() : std::vector{fields};
    }

    QString whyNotCovered(const Emission& emission) const override {
        return emission.frequency < lowestFrequency()
                   ? Tr::tr("EN 62479 begins at 10 MHz. Below that, the fields must be assessed.")
                   : Tr::tr("An implant needs an assessment of its own in the EU.");
    }

    QStringList simultaneousRule(const Assessment& results) const override {
        QString rule = "Each radio's worst channel is divided by its exclusion level or reference level. The ratios "
                       "may add up to at most 1.";
        if (results.anyMember([&](const Member& member) {
                return member.row >= 0 && member.ruling.clause != results.rows[member.row].ruling.clause;
            }))
            rule += " From " + textOf(farFrom) +
                    " every radio counts by its power density, S = EIRP / (4π × d²), also one that is within the "
                    "exclusion level.";
        if (results.anyMember([](const Member& member) { return member.term.basis == TermBasis::Reported; }))
            rule += QString(" A reported SAR counts over %1 (head and trunk) or %2 (limbs).")
                        .arg(textOf(trunkSar), textOf(limbSar));
        return {rule};
    }

    SheetDefinitions sheetDefinitions(const Project&) const override { return formulas(); }
};

} // namespace

const RegulationWording& wording() {
    static const En62479Wording words;
    return words;
}

} // namespace sarex::eu_en62479
