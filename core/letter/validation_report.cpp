#include "core/letter/validation_report.h"

#include "core/assessment/validation.h"
#include "core/letter/front_and_back.h"
#include "core/units/rounding.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"

#include <QSysInfo>

namespace sarex {
namespace {

QString inputsOf(const Emission& emission, RuleSet rules) {
    QStringList parts{textOf(emission.frequency), textOf(emission.distance),
                      asEntered(roundHalfUp(emission.power.value(), 4), 0) + " mW"};
    if (emission.gain != Dbi(0))
        parts << gainFigure(emission.gain) + " dBi";
    if (emission.exposure != Exposure::Body)
        parts << keyText(emission.exposure);
    if (emission.population != Population::General)
        parts << keyText(emission.population);
    const std::vector<RuleOption> options = regulationOf(rules).options();
    for (int i = 0; i < std::ssize(options); ++i)
        if (emission.hasOption(i))
            parts << QString(options[i].column).toLower();
    return parts.join(", ");
}

QString measureOf(const CaseOutcome& outcome) {
    constexpr std::array names{"Result",           "Rounded result",       "Limit",
                               "Ratio in a group", "Field strength (V/m)", "Verdict"};
    const Measure measure = outcome.reference.measure;
    const bool hasUnit =
        (measure == Measure::Value || measure == Measure::Limit) && outcome.ruling.unit() != TestUnit::None;
    return names.at(static_cast<std::size_t>(measure)) +
           (hasUnit ? " (" + nameOf(outcome.ruling.unit()) + ")" : QString());
}

/// The computed figure, to one digit more than the expected one has, and whether the two agree.
std::pair<QString, bool> judged(const CaseOutcome& outcome) {
    const QString expected = fromUtf8(outcome.reference.expected);
    if (outcome.reference.measure == Measure::Verdict)
        return {keyText(outcome.ruling.verdict), keyText(outcome.ruling.verdict) == expected};
    if (!outcome.computed)
        return {"none", false};
    const int decimals = static_cast<int>(expected.section(u'.', 1).size());
    return {fixed(*outcome.computed, decimals + 1),
            std::abs(*outcome.computed - expected.toDouble()) <= 0.5 * std::pow(10.0, -decimals)};
}

block::Table caseTable(RuleSet rules, Validation& validation) {
    using enum block::Table::Kind;
    block::Table table{.columns = {Words, Words, Words, Figures, Figures, Figures},
                       .title = "Reference cases",
                       .header = {"Source", "Inputs", "Figure", "Expected", "Computed", "Agrees"}};
    for (const CaseOutcome& outcome : runReferenceCases(rules)) {
        const ReferenceCase& reference = outcome.reference;
        const auto [computed, agrees] = judged(outcome);
        const QStringList cells{reference.source == ownArithmetic ? "Own arithmetic"
                                                                  : "Published: " + fromUtf8(reference.source),
                                inputsOf(reference.emission, rules),
                                measureOf(outcome),
                                fromUtf8(reference.expected),
                                computed,
                                agrees ? "Yes" : "No"};
        table.rows.push_back({.cells = cells, .failing = !agrees});
        ++validation.cases;
        if (!agrees)
            validation.failures
                << QString("%1, %2: %3 is %4, and not %5.").arg(nameOf(rules), cells[1], cells[2], computed, cells[3]);
    }
    return table;
}

block::Table constantTable(RuleSet rules) {
    using enum block::Table::Kind;
    block::Table table{.columns = {Words, Words, Figures, Figures},
                       .title = "Constants",
                       .header = {"Clause", "Meaning", "Value", "Evidence"}};
    for (const CitedFigure* figure : regulationOf(rules).constants())
        table.rows.push_back(
            {{fromUtf8(figure->citation), fromUtf8(figure->meaning), textOf(*figure), keyText(figure->evidence)}});
    return table;
}

} // namespace

Validation validate(const Project& lab, QDate today) {
    const InEnglish english;
    Validation validation{{.inputs = {.lab = lab.lab, .letter = {.paper = lab.letter.paper, .attachInputs = false}},
                           .date = today,
                           .draft = false}};
    std::vector<Block> details;
    block::Table counts{
        .columns = {block::Table::Words, block::Table::Figures, block::Table::Figures, block::Table::Figures},
        .header = {"Rule set", "Cases from published sources", "Cases from own arithmetic", "Not reproduced"}};
    for (const RuleSet rules : ruleSets()) {
        const qsizetype before = validation.failures.size();
        details.insert(details.end(),
                       {block::Heading{nameOf(rules)}, caseTable(rules, validation), constantTable(rules)});
        const ReferenceCases cases = regulationOf(rules).referenceCases();
        const auto own = std::ranges::count(cases, ownArithmetic, &ReferenceCase::source);
        counts.rows.push_back({{nameOf(rules), QString::number(std::ssize(cases) - own), QString::number(own),
                                QString::number(validation.failures.size() - before)}});
    }
    validation.summary = validation.failures.isEmpty()
                             ? QString("All %1 reference cases are reproduced.").arg(validation.cases)
                             : QString("%1 of %2 reference cases are NOT reproduced. Do not use this copy of Sarex.")
                                   .arg(validation.failures.size())
                                   .arg(validation.cases);
    Letter& report = validation.report;
    addTitle(report, "Sarex Validation Report");
    report.reference = "Sarex " SAREX_VERSION " validation report";
    addFacts(report, {{"Version", "Sarex " SAREX_VERSION},
                      {"System", QSysInfo::prettyProductName() + ", " + QSysInfo::buildCpuArchitecture()},
                      {"Result", validation.summary}});
    report.blocks.emplace_back(counts);
    for (const char* text :
         {"Each case was run in this installed program. A figure agrees if it is within half a unit of the last digit "
          "of the "
          "expected one. The cases test the arithmetic of one channel, and its ratio in a group. They do not test "
          "import or the layout of letters.",
          "Published figures were transcribed by a model from public filings. Own arithmetic was worked apart from the "
          "program, "
          "from the same reading of the rules: it shows that the program follows that reading, and not that the "
          "reading is right.",
          "Each constant has a mark. Quoted: read in the regulation, or in a filing that quotes it. Second-hand: read "
          "in a third "
          "party's account. Recalled: not checked against any text. Ours: Sarex's decision, where the text is silent."})
        report.blocks.emplace_back(block::Paragraph{text});
    report.blocks.emplace_back(block::Signatures{{{"approved", "Checked by"}}});
    report.blocks.insert(report.blocks.end(), details.begin(), details.end());
    return validation;
}

} // namespace sarex
