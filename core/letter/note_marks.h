#pragma once

#include <QString>

#include <vector>

/// A note's mark is a raised letter. In a letter's text it stands as Unicode noncharacters, which no user's text needs.
namespace sarex {

/// For the note of that index: a, b, …, z, aa, ab.
QString markOfNote(int note);
/// The text with the mark after it.
QString marked(const QString& text, const QString& mark);

constexpr bool isMark(char32_t character) {
    return character >= 0xFDD0 && character <= 0xFDEA;
}
/// The letter or comma that a character of a mark is printed as.
constexpr char16_t letterOfMark(char32_t character) {
    return character == 0xFDEA ? u',' : static_cast<char16_t>(u'a' + (character - 0xFDD0));
}

/// Adds the notes that are marked at the end of the text, unless they are listed.
void addNotesOf(QStringView text, std::vector<int>& notes);

} // namespace sarex
