#include "tests/support/engine/edits.h"

#include "core/inputs/input_tables.h"
#include "core/letter/layouts.h"

#include <typeinfo>

namespace sarex::test {
namespace {

template <class T>
T someValue() {
    if constexpr (std::is_same_v<T, DeclaredPower>)
        return {.level = Dbm(21)};
    else if constexpr (std::is_same_v<T, Level>)
        return Dbm(21);
    else if constexpr (std::is_same_v<T, DutyCycle>)
        return Percent(7);
    else if constexpr (std::is_same_v<T, RadiatedCap>)
        return {Dbm(11)};
    else if constexpr (std::is_same_v<T, PowerPer>)
        return PowerPer::Total;
    else if constexpr (std::is_same_v<T, bool>)
        return false;
    else
        return T(3);
}

/// A type that is not handled here does not compile.
template <class Value>
void change(Value& value) {
    if constexpr (std::is_same_v<Value, bool>) {
        value = !value;
    } else if constexpr (requires { value.has_value(); }) {
        const Value other = someValue<typename Value::value_type>();
        value = value == other ? std::nullopt : other;
    } else if constexpr (std::is_same_v<Value, std::string>) {
        value += "x";
    } else if constexpr (std::is_enum_v<Value>) {
        value = static_cast<Value>((static_cast<std::size_t>(value) + 1) % keysOf(value).size());
    } else if constexpr (std::is_arithmetic_v<Value>) {
        ++value;
    } else if constexpr (requires { value.value(); }) {
        value = Value(value.value() + 30);
    } else if constexpr (std::is_same_v<Value, std::vector<Dbi>>) {
        value = {Dbi(19)};
    } else if constexpr (std::is_same_v<Value, std::vector<Market>>) {
        value = value.empty() ? Value{Market{1}} : Value{};
    } else if constexpr (std::is_same_v<Value, std::vector<RuleSet>>) {
        change(value.front());
        value.resize(1);
    } else if constexpr (std::is_same_v<Value, decltype(Project::options)>) {
        if (const std::string key = allOptions().back().key; value.erase(key) == 0)
            value.insert(key);
    } else if constexpr (std::is_same_v<Value, decltype(Identification::numbers)>) {
        for (auto& entry : value)
            change(entry.second);
    } else if constexpr (std::is_same_v<Value, SharedList<std::string>>) {
        value.append("x");
    } else {
        value.resize(value.empty() ? 0 : value.size() - 1);
    }
}

template <class Owner, class Visit>
void walk(Owner& owner, const std::string& path, Visit visit) {
    forEachInput<Owner>([&]<class Value>(const Input<Owner, Value>& each) {
        Value& value = owner.*each.member;
        const std::string here = path + "/" + each.key;
        if constexpr (HasInputs<Value>) {
            walk(value, here, visit);
        } else if constexpr (ListOfItems<Value>) {
            for (int i = 0; i < static_cast<int>(value.size()); ++i) {
                if constexpr (requires { value.edit(0).id; })
                    walk(value.edit(i), here + std::to_string(static_cast<int>(value[i].id)), visit);
                else if constexpr (requires { value.edit(0); })
                    walk(value.edit(i), here + std::to_string(i), visit);
                else
                    walk(value[i], here + std::to_string(i), visit);
            }
        } else if constexpr (!std::is_same_v<Value, Id>) {
            visit(InputPlace{here, std::string(typeid(Owner).name()) + " " + each.key, each.bearing, value != Value{}},
                  value);
        }
    });
}

} // namespace

std::vector<InputPlace> inputPlacesOf(const Project& project) {
    std::vector<InputPlace> places;
    Project copy = project;
    walk(copy, "", [&](const InputPlace& place, const auto&) { places.push_back(place); });
    return places;
}

Project withEdit(Project project, const std::string& path) {
    walk(project, "", [&](const InputPlace& place, auto& value) {
        if (place.path == path)
            change(value);
    });
    return project;
}

} // namespace sarex::test
