#include "core/letter/composer.h"

#include "core/wording/names.h"

namespace sarex {

QString Composer::section(const QString& title) {
    QString number = part_ + QString::number(++sections_);
    add(block::Heading{number + ".  " + title});
    return number;
}

QString Composer::note(const QString& text) {
    if (!noteNumbers_.contains(text)) {
        noteNumbers_.insert(text, static_cast<int>(noteNumbers_.size()) + 1);
        unprintedNotes_ << text;
    }
    return QString("(%1)").arg(noteNumbers_[text]);
}

void Composer::printNotes() {
    constexpr qsizetype notesKeptWithTable = 6;
    const QStringList notes = std::exchange(unprintedNotes_, {});
    for (qsizetype i = 0; i < notes.size(); ++i)
        add(block::Paragraph{.text = notes[i],
                             .style = block::Paragraph::Note,
                             .label = note(notes[i]),
                             .followsOn = i < notesKeptWithTable});
}

QString listed(const QStringList& items) {
    return items.size() < 2 ? items.value(0) : items.first(items.size() - 1).join(", ") + " and " + items.back();
}

QString sentence(const QString& phrase) {
    const QString text = phrase.simplified();
    return text.isEmpty() || QStringView(u".!?。").contains(text.back()) ? text : text + ".";
}

} // namespace sarex
