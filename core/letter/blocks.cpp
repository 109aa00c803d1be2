#include "core/letter/blocks.h"

#include "core/wording/regulation_wording.h"
#include "core/wording/tr.h"

namespace sarex {

QString footOf(const Letter& letter) {
    const Identification& id = letter.inputs.identification;
    QStringList parts{letter.reference};
    for (const Identifier& identifier : identifiersOf(letter.inputs.chosenRules))
        if (const std::string number = id.number(identifier.key); identifier.isWellFormed && !number.empty())
            parts << identifier.printed + (" " + fromUtf8(number));
    parts << fromUtf8(letter.inputs.lab.name);
    parts.removeAll(QString());
    return parts.join("  |  ").replace(u'\n', u' ');
}

QString markingOf(const Letter& letter) {
    return ((letter.draft ? "DRAFT, NOT FOR FILING    " : "") + fromUtf8(letter.inputs.letter.marking).simplified())
        .trimmed();
}

QStringList wordsOf(const Letter& letter) {
    QStringList words = letter.notes + letter.longNotes + QStringList{letter.title, letter.rule, letter.result};
    for (const Block& each : letter.blocks) {
        if (const auto* heading = std::get_if<block::Heading>(&each))
            words << heading->text;
        if (const auto* paragraph = std::get_if<block::Paragraph>(&each))
            words << paragraph->text;
        if (const auto* calculation = std::get_if<block::Calculation>(&each))
            for (const Step& step : calculation->steps)
                words << step.caption << plainText(step.formula);
        if (const auto* table = std::get_if<block::Table>(&each)) {
            words << table->title << table->header;
            for (const block::TableRow& row : table->rows)
                words << row.cells << QString(row.strong ? "strong" : "");
        }
    }
    return words;
}

std::vector<const block::Heading*> contentsOf(const Letter& letter) {
    std::vector<const block::Heading*> headings;
    for (const Block& each : letter.blocks)
        if (const auto* heading = std::get_if<block::Heading>(&each);
            heading && heading->inContents && heading->level != block::Heading::Subsection)
            headings.push_back(heading);
    return headings;
}

} // namespace sarex
