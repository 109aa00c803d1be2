#pragma once

#include <set>
#include <string>
#include <string_view>

namespace sarex {

/// A name in lower case, searched for words. A word has no letter on either side, so "ble" is not in "cable".
class Name {
public:
    explicit Name(std::string_view text);

    const std::string& text() const { return text_; }
    bool says(std::initializer_list<std::string_view> words) const;
    /// 13 for the prefix "b" in "LTE B13", and for "band" in "Band 13".
    std::set<int> numbersAfter(std::initializer_list<std::string_view> prefixes) const;
    /// True for "2.4/5 GHz" and "B2, B4": one band that it names need not be the only one.
    bool isList() const;

private:
    /// Where the next occurrence of the word ends; npos if there is none.
    std::size_t endOf(std::string_view word, std::size_t from) const;

    std::string text_;
};

inline bool isBlank(std::string_view text) {
    return text.find_first_not_of(" \t\r\n") == std::string_view::npos;
}

} // namespace sarex
