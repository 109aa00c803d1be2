#pragma once

#include "core/pdf/pages/slices.h"

namespace sarex {

struct LetterPdf {
    QByteArray bytes;
    int pages = 0;
    QSizeF pageSize;           ///< in points
    QString missingCharacters; ///< printed as boxes
};

/// The same letter always gives the same bytes. Needs a QGuiApplication; throws Failure.
LetterPdf renderPdf(const Letter& letter, const SignatureMark& mark = {});

/// Empty where all characters can be printed.
QString missingCharactersMessage(const QString& characters);

/// The project that a letter carries. Throws Failure if it has none.
Project projectInPdf(const QByteArray& pdf);

} // namespace sarex
