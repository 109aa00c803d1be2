#include "core/letter/front_and_back.h"

#include "core/letter/conclusion.h"
#include "core/letter/titles.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"

namespace sarex {
namespace {

void addEngineersNotes(Composer& out) {
    const QString notes = fromUtf8(out.project.letter.notes).trimmed();
    if (notes.isEmpty())
        return;
    out.section("Notes");
    for (const QString& line : notes.split(u'\n'))
        if (!line.trimmed().isEmpty())
            out.note(line.trimmed());
    out.printNotes();
}

void addRevisions(Composer& out) {
    if (out.project.letter.revisions.empty())
        return;
    out.section("Revision history");
    block::Table table{.columns = {block::Table::Figures, block::Table::Figures, block::Table::Words},
                       .header = {"Issue", "Date", "Change"}};
    for (const Revision& revision : out.project.letter.revisions)
        table.rows.push_back({{fromUtf8(revision.issue), fromUtf8(revision.date), fromUtf8(revision.change)}});
    out.add(std::move(table));
}

} // namespace

void addTitle(Letter& letter, const QString& title) {
    const Identification& id = letter.inputs.identification;
    QStringList reference;
    if (!id.documentNumber.empty())
        reference << "Document " + fromUtf8(id.documentNumber);
    if (!id.issue.empty())
        reference << "Issue " + fromUtf8(id.issue);
    letter.title = title;
    letter.reference = reference.join(", ");
    letter.blocks.emplace_back(block::Title{title, (reference << longDate(letter.date)).join(", ")});
}

void addFacts(Letter& letter, const Facts& facts) {
    block::Table table{.columns = {block::Table::Label, block::Table::Words}};
    for (const auto& [label, value] : facts)
        if (!value.trimmed().isEmpty())
            table.rows.push_back({{label, value}});
    if (!table.rows.empty())
        letter.blocks.emplace_back(std::move(table));
}

Facts identificationOf(const Project& project) {
    const Identification& id = project.identification;
    return {{"Applicant", fromUtf8(id.applicant)},
            {"Product", fromUtf8(id.product)},
            {"Model", fromUtf8(id.model)},
            {"FCC ID", fromUtf8(id.fccId)},
            {"IC", fromUtf8(id.isedNumber)}};
}

Facts outcomeOf(const Composer& out) {
    return {{"Rule", out.citation()}, {"Exposure", exposureOf(out)}, {"Result", headlineOf(out)}};
}

void addNotesAndRevisions(Composer& out) {
    addEngineersNotes(out);
    addRevisions(out);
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
    add("approved", letter.inputs.letter.layout == Layout::Justification ? "Signed" : "Approved by", people.approved);
    letter.blocks.emplace_back(std::move(signatures));
}

} // namespace sarex
