#pragma once

#include <QString>

namespace sarex {

struct DecodedText {
    QString text;
    QString guessedEncoding; ///< empty for Unicode, which shows itself
};

/// Text in UTF-8, UTF-16, GBK or windows-1252. Throws Failure for bytes that are not text.
DecodedText decodeText(const QByteArray& bytes);

} // namespace sarex
