#pragma once

#include "core/units/quantities.h"

#include <QByteArray>

#include <optional>
#include <string_view>
#include <vector>

namespace sarex {

/// Writes JSON with its keys in the order given and small objects on one line, so that it diffs well.
/// QJsonDocument can do neither.
class JsonWriter {
public:
    enum Style { Lines, OneLine };

    /// Inside an array, and at the top, the key is empty.
    template <class Body>
    void object(std::string_view key, Style style, Body body) {
        open(key, '{', style);
        body();
        close('}');
    }

    template <class Items, class Each>
    void array(std::string_view key, Style style, const Items& items, Each each) {
        open(key, '[', style);
        for (const auto& item : items)
            each(item);
        close(']');
    }

    void text(std::string_view key, std::string_view value);
    void flag(std::string_view key, bool value);
    /// Nothing is written as null.
    void number(std::string_view key, std::optional<double> value);

    template <class Unit>
    void number(std::string_view key, const std::optional<Quantity<Unit>>& quantity) {
        number(key, quantity ? std::optional(quantity->value()) : std::nullopt);
    }

    QByteArray finished() { return std::move(bytes_.append('\n')); }

private:
    struct Nest {
        Style style;
        bool empty = true;
    };

    void open(std::string_view key, char bracket, Style style);
    void close(char bracket);
    void begin(std::string_view key);
    void quote(std::string_view value);
    void newLine();

    QByteArray bytes_;
    std::vector<Nest> levels_;
};

} // namespace sarex
