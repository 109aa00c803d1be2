#include "core/letter/blocks.h"

#include "core/wording/tr.h"

namespace sarex {

QString footOf(const Letter& letter) {
    const Identification& id = letter.inputs.identification;
    QStringList parts{letter.reference, id.fccId.empty() ? QString() : "FCC ID " + fromUtf8(id.fccId),
                      id.isedNumber.empty() ? QString() : "IC " + fromUtf8(id.isedNumber),
                      fromUtf8(letter.inputs.lab.name)};
    parts.removeAll(QString());
    return parts.join("  |  ").replace(u'\n', u' ');
}

QString markingOf(const Letter& letter) {
    return ((letter.draft ? "DRAFT, NOT FOR FILING    " : "") + fromUtf8(letter.inputs.letter.marking).simplified())
        .trimmed();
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
