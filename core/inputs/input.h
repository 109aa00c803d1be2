#pragma once

#include "core/device/limits.h"

#include <tuple>
#include <type_traits>

/// How an input is declared. input_tables.h declares them all.
namespace sarex {

/// What depends on an input.
enum class Bearing {
    Result, ///< a verdict or a finding
    Letter, ///< what every letter says of the device
    Report, ///< what only a formal report says of it
    Look,   ///< how the letter looks, and who issues it and when
    Record, ///< Sarex's own bookkeeping, which no letter prints
};

enum class TextForm { Plain, Date, Image };
enum class ItemClass { None, Position, Radio, Unit, Other };

struct InputTraits {
    const char* unit = "";
    int most = limits::nameLength;     ///< characters of a text, entries of a list, or the highest whole number
    int least = 1;                     ///< the lowest whole number
    bool (*accepts)(double) = nullptr; ///< where the range is not that of its unit
    TextForm form = TextForm::Plain;
    ItemClass identifies = ItemClass::None; ///< for an item's own id
    ItemClass refersTo = ItemClass::None;   ///< for the id of another
    bool always = false;                    ///< written even where it is empty or off
    bool oneLine = false;                   ///< in a file, its object or each of its items
    const char* tip = nullptr;              ///< in the window, to be translated
};

template <class Owner, class Member>
struct Input {
    using Value = Member;

    Value Owner::*member;
    const char* key;   ///< in files: never renamed
    const char* label; ///< null for an id, and for what only holds other inputs
    Bearing bearing;
    InputTraits traits;
};

template <class Owner, class Value>
constexpr Input<Owner, Value> input(Value Owner::*member, const char* key, const char* label, Bearing bearing,
                                    InputTraits traits = {}) {
    return {member, key, label, bearing, traits};
}

/// A tuple of the inputs of a struct, in the order of a file.
template <class Owner>
inline constexpr std::nullptr_t inputsOf = nullptr;

template <class T>
concept HasInputs = !std::is_null_pointer_v<std::remove_const_t<decltype(inputsOf<T>)>>;

template <class T>
concept ListOfItems = HasInputs<std::remove_cvref_t<decltype(*std::declval<const T&>().begin())>>;

namespace detail {

struct AnyMember {
    template <class T>
    operator T() const;
};

template <class Owner, std::size_t... Index>
constexpr bool takesMembers(std::index_sequence<Index...>) {
    return requires {
        Owner{(void(Index), AnyMember{})...};
    };
}

} // namespace detail

/// Calls `visit` with each Input of the struct.
template <HasInputs Owner, class Visit>
void forEachInput(Visit visit) {
    constexpr std::size_t count = std::tuple_size_v<std::remove_const_t<decltype(inputsOf<Owner>)>>;
    static_assert(detail::takesMembers<Owner>(std::make_index_sequence<count>()) &&
                      !detail::takesMembers<Owner>(std::make_index_sequence<count + 1>()),
                  "Each member needs its line in input_tables.h");
    std::apply([&](const auto&... each) { (visit(each), ...); }, inputsOf<Owner>);
}

/// Calls `visit` with each text input of the struct.
template <HasInputs Owner, class Visit>
void forEachText(Visit visit) {
    forEachInput<Owner>([&]<class Value>(const Input<Owner, Value>& each) {
        if constexpr (std::is_same_v<Value, std::string>)
            visit(each);
    });
}

} // namespace sarex
