#include "core/letter/composer.h"

#include "core/wording/names.h"

namespace sarex {

QString Composer::section(const QString& title) {
    QString number = part_ + QString::number(++sections_);
    add(block::Heading{number + ".  " + title});
    return number;
}

std::vector<int> Composer::calculatedRadios() const {
    std::vector<int> calculated = radios();
    std::erase_if(calculated,
                  [this](int r) { return std::ranges::all_of(results.rowsIn(results.radios[r]), &Row::evaluated); });
    return calculated;
}

std::vector<int> Composer::listedRows(const RowRange& range) const {
    std::vector<int> rows;
    for (int index = range.first; index < range.first + range.count; ++index)
        if (lists(results.rows[index]))
            rows.push_back(index);
    return rows;
}

QString Composer::note(const QString& text) {
    constexpr qsizetype longestFootnote = 500;
    if (const auto known = letter.noteIndices.constFind(text); known != letter.noteIndices.cend())
        return markOfNote(*known);
    const int index = static_cast<int>(letter.notes.size());
    letter.noteIndices.insert(text, index);
    if (text.size() > longestFootnote)
        letter.longNotes << text;
    letter.notes << (text.size() > longestFootnote
                         ? QString("See item %1 of the section “Notes”.").arg(letter.longNotes.size())
                         : text);
    return markOfNote(index);
}

QString Composer::suppliedMark(bool CustomerData::*kind) {
    return styleOf(project.letter.layout).isFormal && project.report.fromCustomer.*kind
               ? note("Supplied by the customer. Such data can affect the validity of the results.")
               : QString();
}

block::Table withoutEmptyColumns(block::Table table) {
    for (int c = static_cast<int>(table.header.size()) - 1; c >= 0; --c) {
        const bool empty = !table.rows.empty() && std::ranges::all_of(table.rows, [c](const block::TableRow& row) {
            return row.cells[c].isEmpty();
        });
        for (block::TableRow& row : table.rows) {
            if (empty)
                row.cells.removeAt(c);
            else if (row.cells[c].isEmpty())
                row.cells[c] = "–";
        }
        if (empty) {
            table.header.removeAt(c);
            table.columns.erase(table.columns.begin() + c);
        }
    }
    return table;
}

QString listed(const QStringList& items) {
    return items.size() < 2 ? items.value(0) : items.first(items.size() - 1).join(", ") + " and " + items.back();
}

QString sentence(const QString& phrase) {
    const QString text = phrase.simplified();
    return text.isEmpty() || QStringView(u".!?。").contains(text.back()) ? text : text + ".";
}

} // namespace sarex
