#include "core/files/failure.h"
#include "core/files/json_writer.h"
#include "core/files/progress.h"
#include "core/inputs/input_tables.h"
#include "core/letter/layouts.h"
#include "core/project_file/project_file.h"
#include "core/wording/tr.h"

namespace sarex {
namespace {

template <class T>
constexpr bool isNeverLeftOut =
    (std::is_enum_v<T> && !std::is_same_v<T, Id>) || std::is_same_v<T, int> || std::is_same_v<T, double> ||
    requires(T quantity) {
    Quantity(quantity);
};

/// Leaves out what is empty or off.
class ProjectWriter : public JsonWriter {
public:
    explicit ProjectWriter(const Project& project) : channels_(project.channelCount()) {
        object({}, Lines, [&] {
            text("format", "sarex");
            number("version", formatVersion);
            members(project);
        });
    }

private:
    using Key = std::string_view;
    using Traits = const InputTraits&;

    template <class Owner>
    void members(const Owner& owner) {
        if constexpr (std::is_same_v<Owner, Channel>)
            reportProgress(++written_, channels_);
        forEachInput<Owner>([&]<class Value>(const Input<Owner, Value>& each) {
            if (isNeverLeftOut<Value> || each.traits.always || owner.*each.member != Value{})
                write(each.key, owner.*each.member, each.traits);
        });
    }

    template <HasInputs T>
    void write(Key key, const T& value, Traits traits) {
        const bool outer = std::exchange(inOneLine_, inOneLine_ || traits.oneLine);
        object(key, inOneLine_ ? OneLine : Lines, [&] { members(value); });
        inOneLine_ = outer;
    }
    template <class T>
    void write(Key key, const std::optional<T>& value, Traits traits) {
        write(key, *value, traits);
    }
    template <class T>
    void write(Key key, const SharedList<T>& items, Traits traits) {
        array(key, Lines, items, [&](const T& item) { write({}, item, traits); });
    }
    template <class T>
    void write(Key key, const std::vector<T>& items, Traits traits) {
        const bool isLong = HasInputs<T> || std::is_same_v<T, std::string>;
        array(key, isLong && !inOneLine_ ? Lines : OneLine, items, [&](const T& item) { write({}, item, traits); });
    }
    template <class T>
    requires std::is_enum_v<T>
    void write(Key key, T value, Traits) { text(key, keyOf(value)); }
    template <class Unit>
    void write(Key key, Quantity<Unit> value, Traits) {
        number(key, value.value());
    }
    void write(Key key, Id value, Traits) { number(key, static_cast<double>(value)); }
    void write(Key key, int value, Traits) { number(key, value); }
    void write(Key key, double value, Traits) { number(key, value); }
    void write(Key key, bool value, Traits) { flag(key, value); }
    void write(Key key, const std::string& value, Traits traits) {
        text(key, traits.form == TextForm::Image ? QByteArray::fromStdString(value).toBase64().toStdString() : value);
    }

    void write(Key key, const SharedList<std::string>& images, Traits) {
        array(key, Lines, images,
              [&](const std::string& file) { object({}, OneLine, [&] { write("base64", file, imageTraits); }); });
    }
    void write(Key key, const std::vector<RuleSet>& chosen, Traits traits) {
        write(key, chosen.front(), traits);
        if (chosen.size() > 1)
            array("further_rules", OneLine, std::span(chosen).subspan(1),
                  [&](RuleSet rules) { write({}, rules, traits); });
    }
    void write(Key, const decltype(Project::options)& options, Traits) {
        for (const std::string& key : options)
            flag(key, true);
    }
    void write(Key, const decltype(Identification::numbers)& numbers, Traits) {
        for (const auto& [key, value] : numbers)
            text(key, value);
    }

    void level(const Level& value) {
        std::visit([&](auto power) { number(std::holds_alternative<Dbm>(value) ? "dbm" : "mw", power.value()); },
                   value);
    }
    void write(Key key, const Level& value, Traits) {
        object(key, OneLine, [&] { level(value); });
    }
    void write(Key key, const DeclaredPower& power, Traits) {
        object(key, OneLine, [&] {
            text("form", keyOf(power.form));
            if (power.hasLevel())
                level(power.level);
            if (power.form == PowerForm::FieldStrength) {
                number("dbuv_m", power.field.strength.value());
                number("range_m", power.field.range.value());
            }
            if (power.tolerance)
                number("tolerance_db", power.tolerance);
        });
    }

    void duration(const std::string& key, const Duration& time) {
        number(key, time.count);
        if (time.unit != TimeUnit::None)
            text(key + "_unit", keyOf(time.unit));
    }
    void write(Key key, const DutyCycle& duty, Traits) {
        array(key, OneLine, duty.factors, [&](const DutyFactor& factor) {
            object({}, OneLine, [&] {
                if (const auto* time = std::get_if<OnTime>(&factor)) {
                    duration("on", time->on);
                    duration("period", time->period);
                } else if (const auto* step = std::get_if<Decibels>(&factor)) {
                    number("factor_db", step->value());
                } else {
                    number("percent", std::get<Percent>(factor).value());
                }
            });
        });
    }

    int channels_;
    int written_ = 0;
    bool inOneLine_ = false;
};

} // namespace

QByteArray writeProject(const Project& project) {
    return ProjectWriter(project).finished();
}

QByteArray savedBytes(const Project& project) {
    QByteArray bytes = writeProject(project);
    if (bytes.size() > limits::fileBytes)
        throw Failure(Tr::tr("The file is larger than the limit of %1 MiB.").arg(limits::fileBytes / limits::mebibyte));
    return bytes;
}

} // namespace sarex
