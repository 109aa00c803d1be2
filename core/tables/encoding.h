#pragma once

#include <QString>

#include <functional>

namespace sarex {

struct DecodedText {
    QString text;
    QString guessedEncoding; ///< empty for Unicode, which shows itself
};

/// Unicode, or text in a code page. Of several that fit, the one whose text makes most `sense` is taken.
/// Throws Failure for bytes that are not text.
DecodedText decodeText(const QByteArray& bytes, const std::function<int(const QString&)>& sense = {});

} // namespace sarex
