#pragma once

#include "core/letter/blocks.h"

#include <QImage>

namespace sarex {

struct LetterPdf {
    QByteArray bytes;
    int pages = 0;
    QSizeF pageSize;           ///< in points
    QString missingCharacters; ///< printed as boxes
};

/// The same letter always gives the same bytes. Needs a QGuiApplication; throws Failure.
/// Each approver's line is an empty signature field. A `picture` goes under the last, with the letter's date.
LetterPdf renderPdf(const Letter& letter, const QImage& picture = {});

/// As renderPdf(), for a letter that was composed from attached inputs, whose logo has been made small already.
LetterPdf renderPdfAgain(const Letter& letter, const QImage& picture);

/// Empty where all characters can be printed.
QString missingCharactersMessage(const QString& characters);

/// The project that a letter carries. Throws Failure if it has none.
Project projectInPdf(const QByteArray& pdf);

} // namespace sarex
