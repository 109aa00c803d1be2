#include "core/letter/note_marks.h"

#include <QList>

#include <algorithm>

namespace sarex {
namespace {

constexpr char16_t raisedA = 0xFDD0;
constexpr QChar raisedComma(0xFDEA);
constexpr int alphabet = 26;

} // namespace

QString markOfNote(int note) {
    QString mark;
    for (int rest = note + 1; rest > 0; rest = (rest - 1) / alphabet)
        mark.prepend(QChar(raisedA + (rest - 1) % alphabet));
    return mark;
}

QString marked(const QString& text, const QString& mark) {
    if (mark.isEmpty())
        return text;
    return !text.isEmpty() && isMark(text.back().unicode()) ? text + raisedComma + mark : text + mark;
}

void addNotesOf(QStringView text, std::vector<int>& notes) {
    constexpr qsizetype longestMark = 5;
    qsizetype start = text.size();
    while (start > 0 && isMark(text[start - 1].unicode()))
        --start;
    if (start == text.size())
        return;
    for (const QStringView mark : text.mid(start).split(raisedComma, Qt::SkipEmptyParts)) {
        int number = 0;
        for (const QChar letter : mark.left(longestMark))
            number = number * alphabet + letter.unicode() - raisedA + 1;
        if (std::ranges::count(notes, number - 1) == 0)
            notes.push_back(number - 1);
    }
}

} // namespace sarex
