#include "core/device/name.h"
#include "core/device/overrides.h"
#include "core/files/progress.h"
#include "core/files/project_size.h"
#include "core/inputs/input_tables.h"
#include "core/letter/layouts.h"
#include "core/project_file/json_reader.h"
#include "core/project_file/migration.h"
#include "core/project_file/project_file.h"
#include "core/review/left_out.h"
#include "core/review/markets.h"
#include "core/wording/regulation_wording.h"

#include <QDate>

#include <unordered_map>

namespace sarex {
namespace {

constexpr int highestId = 2'000'000'000;

Level readLevel(JsonReader& json) {
    if (const auto dbm = json.quantity<Dbm>("dbm"))
        return *dbm;
    return json.required<Milliwatts>("mw");
}

DutyFactor readDutyFactor(JsonReader& json) {
    const auto count = [&](const char* key) { return json.number(key).value_or(0); };
    DutyFactor factor;
    if (const auto percent = json.number("percent"))
        factor = Percent(*percent);
    else if (const auto step = json.number("factor_db"))
        factor = Decibels(*step);
    else
        factor = OnTime{{count("on"), json.choice<TimeUnit>("on_unit")},
                        {count("period"), json.choice<TimeUnit>("period_unit")}};
    if (!inRange(DutyCycle(factor)))
        throw json.refusal({}, Tr::tr("a duty cycle must be above 0 and at most 100 %"));
    return factor;
}

/// For a T that is a quantity or a plain number.
template <class T>
T checkedFigure(const JsonReader& json, const char* key, double figure, const InputTraits& traits) {
    bool accepted = traits.accepts && traits.accepts(figure);
    if constexpr (requires { inRange(T(figure)); })
        accepted = accepted || (!traits.accepts && inRange(T(figure)));
    if (!accepted)
        throw json.refusal(key, Tr::tr("%1 is out of range").arg(figure));
    return T(figure);
}

Failure usedTwice(const JsonReader& json, const char* key, Id id) {
    return json.refusal(key, Tr::tr("the id %1 is used twice").arg(static_cast<int>(id)));
}

/// Walks the tables of inputs. It checks that ids are unique and that references lead somewhere.
class ProjectReader {
public:
    template <class Owner>
    void members(JsonReader& json, Owner& owner) {
        forEachInput<Owner>([&](const auto& each) { read(json, each.key, owner.*each.member, each.traits); });
        check(json, owner);
    }

private:
    using Key = const char*;
    using Traits = const InputTraits&;

    template <HasInputs T>
    void read(JsonReader& json, Key key, T& value, Traits) {
        json.object(key, [&](JsonReader& object) { members(object, value); });
    }
    template <class T>
    void read(JsonReader& json, Key key, std::optional<T>& value, Traits traits) {
        if (json.has(key))
            read(json, key, value.emplace(), traits);
    }
    template <HasInputs T>
    void read(JsonReader& json, Key key, SharedList<T>& items, Traits traits) {
        json.objects(key, traits.most, [&](JsonReader& object) { members(object, items.append({})); });
    }
    template <HasInputs T>
    void read(JsonReader& json, Key key, std::vector<T>& items, Traits traits) {
        json.objects(key, traits.most, [&](JsonReader& object) {
            members(object, items.emplace_back());
            checkLast(object, items);
        });
    }
    template <class T>
    requires std::is_enum_v<T>
    void read(JsonReader& json, Key key, T& value, Traits) { value = json.choice<T>(key); }

    template <class T>
    requires std::is_same_v<T, double> || requires(T quantity) { Quantity(quantity); }
    void read(JsonReader& json, Key key, T& value, Traits traits) {
        const std::optional<double> figure = json.number(key);
        if (!figure)
            throw json.missing(key);
        value = checkedFigure<T>(json, key, *figure, traits);
    }
    void read(JsonReader& json, Key key, std::vector<Dbi>& values, Traits traits) {
        for (const double figure : json.numbers(key, traits.most))
            values.push_back(checkedFigure<Dbi>(json, key, figure, traits));
    }
    void read(JsonReader& json, Key key, int& value, Traits traits) {
        value = json.integer(key, traits.least, traits.most);
    }
    /// A flag that is written only when it is on is off without its key, whatever a new project has.
    void read(JsonReader& json, Key key, bool& value, Traits traits) { value = json.flag(key, traits.always && value); }
    void read(JsonReader& json, Key key, std::vector<Market>& markets, Traits) { markets = json.choices<Market>(key); }
    void read(JsonReader& json, Key key, std::vector<std::string>& texts, Traits traits) {
        texts = json.texts(key, traits.most);
    }

    void read(JsonReader& json, Key key, std::string& text, Traits traits) {
        text = json.text(key, traits.form == TextForm::Image ? limits::imageBytes * 4 / 3 + 4 : traits.most);
        if (traits.form == TextForm::Date && !text.empty() &&
            (text.size() != 10 || !QDate::fromString(fromUtf8(text), Qt::ISODate).isValid()))
            throw json.refusal(key, Tr::tr("it is not a date such as 2026-03-31"));
        if (traits.form != TextForm::Image)
            return;
        const auto file =
            QByteArray::fromBase64Encoding(QByteArray::fromStdString(text), QByteArray::AbortOnBase64DecodingErrors);
        if (!file)
            throw json.refusal(key, Tr::tr("it has the wrong type"));
        text = file.decoded.toStdString();
    }
    void read(JsonReader& json, Key key, SharedList<std::string>& images, Traits traits) {
        json.objects(key, traits.most,
                     [&](JsonReader& image) { read(image, "base64", images.append({}), imageTraits); });
    }

    void read(JsonReader& json, Key key, Id& id, Traits traits) {
        if (traits.identifies == ItemClass::None && !traits.always && !json.has(key))
            return;
        id = Id(json.integer(key, 1, highestId));
        if (traits.identifies == ItemClass::None)
            checkReference(json, key, id, traits);
        else if (!items_.try_emplace(id, traits.identifies).second)
            throw usedTwice(json, key, id);
    }
    void read(JsonReader& json, Key key, std::vector<Id>& ids, Traits traits) {
        for (const int number : json.integers(key, traits.most)) {
            checkReference(json, key, Id(number), traits);
            if (std::ranges::count(ids, Id(number)) > 0)
                throw usedTwice(json, key, Id(number));
            ids.push_back(Id(number));
        }
    }

    void read(JsonReader& json, Key key, std::vector<RuleSet>& chosen, Traits) {
        chosen = json.choices<RuleSet>("further_rules");
        chosen.insert(chosen.begin(), json.choice<RuleSet>(key));
        if (!hasOneForEachMarket(chosen))
            throw json.refusal("further_rules", Tr::tr("A project has one rule set for each market."));
    }
    void read(JsonReader& json, Key, decltype(Project::options)& options, Traits) {
        for (const RuleOption& option : allOptions())
            if (json.flag(option.key, false))
                options.insert(option.key);
    }
    void read(JsonReader& json, Key, decltype(Identification::numbers)& numbers, Traits) {
        for (const Identifier& identifier : identifiersOf(ruleSets()))
            if (std::string text = json.text(identifier.key); !text.empty())
                numbers[identifier.key] = std::move(text);
    }

    void read(JsonReader& json, Key key, Level& level, Traits) {
        json.object(key, [&](JsonReader& object) { level = readLevel(object); });
    }
    void read(JsonReader& owner, Key key, DeclaredPower& power, Traits) {
        owner.object(key, [&](JsonReader& json) {
            power = {.form = json.choice<PowerForm>("form"),
                     .tolerance = json.quantity<Decibels>("tolerance_db", isTolerance)};
            if (power.hasLevel())
                power.level = readLevel(json);
            if (power.form == PowerForm::FieldStrength)
                power.field = {json.required<DbuvPerMetre>("dbuv_m"), json.required<Metres>("range_m")};
        });
    }
    void read(JsonReader& json, Key key, std::optional<DutyCycle>& duty, Traits) {
        json.objects(key, limits::dutyFactors, [&](JsonReader& factor) {
            (duty ? *duty : duty.emplace()).factors.push_back(readDutyFactor(factor));
        });
    }

    void checkReference(const JsonReader& json, Key key, Id id, Traits traits) const {
        if (const auto item = items_.find(id); item == items_.end() || item->second != traits.refersTo)
            throw json.refusal(key, Tr::tr("nothing of that kind has the id %1").arg(static_cast<int>(id)));
    }

    // What no single input can tell.
    template <class Owner>
    void check(const JsonReader&, const Owner&) {}
    void check(const JsonReader& json, const Channel&) {
        reportProgress(++channels_, limits::channels);
        if (channels_ > limits::channels)
            throw json.refusal({}, Tr::tr("there are more than the limit of %1 channels").arg(limits::channels));
    }
    void check(const JsonReader& json, const Confirmation& confirmation) {
        if (isBlank(confirmation.who) || confirmation.date.empty())
            throw json.missing(confirmation.date.empty() ? "date" : "by");
    }
    void check(const JsonReader& json, const Project& project) {
        if (project.positions.empty())
            throw json.missing("positions");
    }
    /// A list holds one entry for each position, or for each pair of radios.
    template <class Item>
    void checkLast(const JsonReader& json, const std::vector<Item>& items) {
        [[maybe_unused]] const Item& last = items.back();
        if constexpr (std::is_same_v<Item, AntennaSpacing>) {
            const auto joinsThem = [&](const AntennaSpacing& each) {
                return each.joins(last.first, last.second, last.position);
            };
            if (last.first == last.second || std::ranges::count_if(items, joinsThem) > 1)
                throw usedTwice(json, "second", last.second);
        } else if constexpr (std::is_same_v<Item, Placement> || std::is_same_v<Item, ReportedValue>) {
            if (std::ranges::count(items, last.position, &Item::position) > 1)
                throw usedTwice(json, "position", last.position);
        }
    }

    std::unordered_map<Id, ItemClass> items_;
    int channels_ = 0;
};

int versionOf(JsonReader& top) {
    if (top.text("format") != "sarex")
        throw Failure(Tr::tr("This is not a Sarex project."));
    const int version = top.integer("version", 1, highestId);
    if (version > formatVersion)
        throw Failure(Tr::tr("The project was saved by a newer Sarex (format version %1; this one reads up to %2). "
                             "Update Sarex to open it.")
                          .arg(version)
                          .arg(formatVersion));
    return version;
}

} // namespace

Project readProject(const QByteArray& bytes) {
    if (bytes.trimmed().isEmpty())
        throw Failure(Tr::tr("The file is empty."));
    const QJsonObject file = parseJsonObject(bytes);
    JsonReader asSaved(file);
    JsonReader top(migrated(file, versionOf(asSaved)));
    versionOf(top);
    Project project;
    ProjectReader().members(top, project);
    top.finish();
    checkSize(project);
    return project;
}

Project readAttachment(const QByteArray& bytes) {
    Project project = readProject(bytes);
    if (JsonReader top(parseJsonObject(bytes)); versionOf(top) >= 3)
        return project;
    for (int r = 0; r < project.radios.size(); ++r) {
        Radio& radio = project.radios.edit(r);
        liftCommonAntennas(radio);
        for (int m = 0; m < radio.modes.size(); ++m)
            if (!radio.modes[m].power)
                liftCommonPower(radio.modes.edit(m));
    }
    if (project.letter.worstCasesOnly)
        project.importRemarks.push_back(channelsLeftOutOf(project));
    return project;
}

} // namespace sarex
