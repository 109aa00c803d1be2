#pragma once

#include <QString>

#include <string_view>

/// The one translation context of the product.
struct Tr {
    static QString tr(const char* source, const char* disambiguation = nullptr);
};

namespace sarex {

/// While one exists, this thread's text is not translated. Letters, files and JSON are always in English.
class InEnglish {
public:
    InEnglish();
    ~InEnglish();
    InEnglish(const InEnglish&) = delete;
    InEnglish& operator=(const InEnglish&) = delete;
};

/// The engine holds text as UTF-8.
inline QString fromUtf8(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

/// The start of a text that may be of any length, on one line, for quoting in a message.
QString excerpt(const QString& text, int length = 60);

} // namespace sarex
