#include "core/device/name.h"

#include <algorithm>
#include <charconv>

namespace sarex {
namespace {

bool isLetter(char c) {
    return c >= 'a' && c <= 'z';
}

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

bool continues(char edge, char before) {
    return (isLetter(edge) && isLetter(before)) || (isDigit(edge) && (isDigit(before) || before == '.'));
}

} // namespace

Name::Name(std::string_view text) : text_(text) {
    for (char& c : text_)
        if (c >= 'A' && c <= 'Z')
            c = static_cast<char>(c - 'A' + 'a');
}

std::size_t Name::endOf(std::string_view word, std::size_t from) const {
    for (std::size_t at = text_.find(word, from); at != std::string::npos; at = text_.find(word, at + 1)) {
        const std::size_t end = at + word.size();
        const bool joinedBefore = at > 0 && continues(word.front(), text_[at - 1]);
        const bool joinedAfter = end < text_.size() && isLetter(word.back()) && isLetter(text_[end]);
        if (!joinedBefore && !joinedAfter)
            return end;
    }
    return std::string::npos;
}

bool Name::says(std::initializer_list<std::string_view> words) const {
    return std::ranges::any_of(words, [this](std::string_view word) { return endOf(word, 0) != std::string::npos; });
}

std::set<int> Name::numbersAfter(std::initializer_list<std::string_view> prefixes) const {
    std::set<int> numbers;
    for (const std::string_view prefix : prefixes) {
        for (std::size_t at = endOf(prefix, 0); at != std::string::npos; at = endOf(prefix, at)) {
            const std::size_t start = std::min(text_.find_first_not_of(" -_", at), text_.size());
            int number = 0;
            if (std::from_chars(text_.data() + start, text_.data() + text_.size(), number).ec == std::errc())
                numbers.insert(number);
        }
    }
    return numbers;
}

bool Name::isList() const {
    return text_.find_first_of("/+&,") != std::string::npos || says({"and", "dual", "tri"});
}

} // namespace sarex
