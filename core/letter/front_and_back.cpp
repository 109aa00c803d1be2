#include "core/letter/front_and_back.h"

#include "core/device/name.h"
#include "core/letter/conclusion.h"
#include "core/letter/titles.h"
#include "core/review/revision_review.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"

namespace sarex {
void addNotes(Composer& out) {
    QStringList notes = out.letter.longNotes;
    for (const QString& line : fromUtf8(out.project.letter.notes).split(u'\n'))
        if (!line.trimmed().isEmpty())
            notes << line.trimmed();
    if (!notes.isEmpty())
        out.section("Notes");
    for (qsizetype n = 0; n < notes.size(); ++n)
        out.add(block::Paragraph{
            .text = notes[n],
            .label = notes.size() > 1 || !out.letter.longNotes.isEmpty() ? QString::number(n + 1) + "." : QString()});
}

void addProse(Composer& out, const std::string& text) {
    for (const QString& line : fromUtf8(text).split(u'\n'))
        if (!line.trimmed().isEmpty())
            out.paragraph(line.trimmed());
}

void addRevisions(Composer& out) {
    if (out.project.letter.revisions.empty())
        return;
    if (out.style().isFormal)
        out.add(block::Heading{.text = "Revision history", .inContents = false});
    else
        out.section("Revision history");
    block::Table table{.columns = {block::Table::Figures, block::Table::Figures, block::Table::Words},
                       .header = {"Issue", "Date", "Change"}};
    for (const Revision& revision : out.project.letter.revisions) {
        const bool takesLettersDate =
            isBlank(revision.date) && isSameIssue(revision.issue, out.project.identification.issue);
        table.rows.push_back({{fromUtf8(revision.issue),
                               takesLettersDate ? out.letter.date.toString(Qt::ISODate) : fromUtf8(revision.date),
                               fromUtf8(revision.change)}});
    }
    out.add(std::move(table));
}

void addTitle(Letter& letter, const QString& title) {
    const Identification& id = letter.inputs.identification;
    QStringList reference;
    if (!id.documentNumber.empty())
        reference << "Document " + fromUtf8(id.documentNumber);
    if (!id.issue.empty())
        reference << "Issue " + fromUtf8(id.issue);
    letter.title = title;
    letter.reference = reference.join(", ");
    reference << longDate(letter.date);
    const QString replaces = id.replaces.empty() ? QString() : ". Replaces Issue " + fromUtf8(id.replaces);
    letter.blocks.emplace_back(block::Title{title, reference.join(", ") + replaces, letter.style().isFormal});
}

void addFacts(Letter& letter, Facts facts, Pairing pairing) {
    using enum block::Table::Kind;
    constexpr qsizetype longestBeside = 70;
    facts.removeIf([](const auto& fact) { return fact.second.trimmed().isEmpty(); });
    const bool paired =
        pairing == Pairing::SideBySide && facts.size() > 3 &&
        std::ranges::all_of(facts, [](const auto& fact) { return fact.second.size() <= longestBeside; });
    block::Table table{.columns = paired ? std::vector{Label, Words, Label, Words} : std::vector{Label, Words}};
    const qsizetype rows = paired ? (facts.size() + 1) / 2 : facts.size();
    for (qsizetype r = 0; r < rows; ++r) {
        table.rows.push_back({{facts[r].first, facts[r].second.trimmed()}});
        if (paired)
            table.rows.back().cells << facts.value(rows + r).first << facts.value(rows + r).second.trimmed();
    }
    if (rows > 0)
        letter.blocks.emplace_back(std::move(table));
}

Facts identificationOf(const Project& project) {
    const Identification& id = project.identification;
    // The other layouts give each radio a heading.
    QStringList radios;
    for (int r = 0; !styleOf(project.letter.layout).headsEachRadio && r < project.radios.size(); ++r)
        radios << unnamedTechnologies(project.radios[r]);
    radios.removeDuplicates();
    Facts facts{
        {"Applicant", fromUtf8(id.applicant)}, {"Product", fromUtf8(id.product)}, {"Model", fromUtf8(id.model)}};
    for (const Identifier& identifier : identifiersOf(project.chosenRules))
        facts.emplace_back(identifier.printed, fromUtf8(id.number(identifier.key)));
    const auto addModules = [&](const char* label, std::string Radio::*number) {
        QStringList modules;
        for (int r = 0; r < project.radios.size(); ++r)
            if (!isBlank(project.radios[r].*number))
                modules << fromUtf8(project.radios[r].*number) +
                               (project.radios.size() > 1 ? " (" + radioName(project, r) + ")" : "");
        facts.emplace_back(label, modules.join("; "));
    };
    addModules("Contains FCC ID", &Radio::containsFccId);
    addModules("Contains IC", &Radio::containsIsedNumber);
    return facts + Facts{{"Technology", radios.join(", ")}};
}

void addUnits(Letter& letter) {
    const Project& project = letter.inputs;
    const std::vector<Identifier> identifiers = identifiersOf(project.chosenRules);
    block::Table table{.header = {"Unit", "Model"}};
    for (const Identifier& identifier : identifiers)
        table.header << identifier.printed;
    table.header << "Radios";
    table.columns.assign(table.header.size(), block::Table::Words);
    for (int u = 0; u < project.units.size(); ++u) {
        QStringList cells{unitName(project, u), fromUtf8(project.units[u].model)};
        for (const Identifier& identifier : identifiers)
            cells << fromUtf8(numberIn(project.units[u].numbers, identifier.key));
        QStringList radios;
        for (int r = 0; r < project.radios.size(); ++r)
            if (project.radios[r].unit == project.units[u].id)
                radios << radioName(project, r);
        table.rows.push_back({cells << (radios.isEmpty() ? "None" : radios.join(", "))});
    }
    if (!table.rows.empty())
        letter.blocks.emplace_back(withoutEmptyColumns(std::move(table)));
}

Facts resultFactsOf(const Composer& out) {
    return {{"Rule", out.citation()}, {"Exposure", exposureOf(out)}, {"Result", headlineOf(out)}};
}

void addSignatures(Letter& letter) {
    const Signatories& people = letter.inputs.signatories;
    block::Signatures signatures;
    const auto add = [&](const char* key, const QString& label, const Person& person) {
        signatures.approvals.push_back({key, label, fromUtf8(person.name), fromUtf8(person.role)});
    };
    if (people.prepared != Person{})
        add("prepared", "Prepared by", people.prepared);
    if (people.reviewed != Person{})
        add("reviewed", "Reviewed by", people.reviewed);
    add("approved", letter.style().approval, people.approved);
    letter.blocks.emplace_back(std::move(signatures));
}

} // namespace sarex
