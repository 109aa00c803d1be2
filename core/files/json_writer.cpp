#include "core/files/json_writer.h"

#include <QLocale>

namespace sarex {

void JsonWriter::text(std::string_view key, std::string_view value) {
    begin(key);
    quote(value);
}

void JsonWriter::flag(std::string_view key, bool value) {
    begin(key);
    bytes_ += value ? "true" : "false";
}

void JsonWriter::number(std::string_view key, std::optional<double> value) {
    begin(key);
    if (!value || !std::isfinite(*value))
        bytes_ += "null";
    else if (std::abs(*value) < 1e15 && *value == std::floor(*value))
        bytes_ += QByteArray::number(static_cast<qlonglong>(*value));
    else
        bytes_ += QByteArray::number(*value, 'g', QLocale::FloatingPointShortest);
}

void JsonWriter::open(std::string_view key, char bracket, Style style) {
    begin(key);
    bytes_ += bracket;
    levels_.push_back({style});
}

void JsonWriter::close(char bracket) {
    const Nest level = levels_.back();
    levels_.pop_back();
    if (level.style == Lines && !level.empty)
        newLine();
    bytes_ += bracket;
}

void JsonWriter::begin(std::string_view key) {
    if (!levels_.empty()) {
        Nest& level = levels_.back();
        if (!level.empty)
            bytes_ += level.style == Lines ? "," : ", ";
        if (level.style == Lines)
            newLine();
        level.empty = false;
    }
    if (!key.empty()) {
        quote(key);
        bytes_ += ": ";
    }
}

void JsonWriter::quote(std::string_view value) {
    bytes_ += '"';
    for (const char c : value) {
        if (c == '"' || c == '\\')
            bytes_.append('\\').append(c);
        else if (c == '\n')
            bytes_ += "\\n";
        else if (static_cast<unsigned char>(c) < 0x20)
            bytes_ += "\\u00" + QByteArray(1, c).toHex();
        else
            bytes_ += c;
    }
    bytes_ += '"';
}

void JsonWriter::newLine() {
    bytes_.append('\n').append(static_cast<qsizetype>(levels_.size()), '\t');
}

} // namespace sarex
