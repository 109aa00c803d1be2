#include "core/inputs/facts.h"

#include "core/device/overrides.h"
#include "core/inputs/fact_list.h"
#include "core/inputs/input_tables.h"
#include "core/wording/figures.h"
#include "core/wording/regulation_wording.h"

#include <functional>

namespace sarex {
namespace {

QString withUnit(const QString& figures, const InputTraits& traits) {
    return figures.isEmpty() ? figures : (figures + " " + traits.unit).trimmed();
}

/// Empty for an input that is not given, and for what only holds other inputs.
template <class Value>
QString valueText(const Project& project, const Value& value, const InputTraits& traits) {
    if constexpr (std::is_same_v<Value, std::optional<bool>>)
        return !value ? "" : *value ? "yes" : "no";
    else if constexpr (requires { value.has_value(); })
        return value ? valueText(project, *value, traits) : QString();
    else if constexpr (std::is_same_v<Value, bool>)
        return value ? "yes" : "";
    else if constexpr (std::is_arithmetic_v<Value>)
        return shortest(static_cast<double>(value));
    else if constexpr (std::is_same_v<Value, std::string>)
        return traits.form == TextForm::Image ? FactList::digestOf(QByteArray::fromStdString(value).toBase64())
                                              : fromUtf8(value);
    else if constexpr (std::is_same_v<Value, Edition> || std::is_same_v<Value, Market>)
        return keyText(value);
    else if constexpr (std::is_same_v<Value, Id>)
        return traits.refersTo == ItemClass::Radio ? radioName(project, indexOf(project.radios, value))
               : traits.refersTo == ItemClass::Unit
                   ? unitName(project, indexOf(project.units, value))
                   : positionName(project, indexOf(project.positions,
                                                   traits.refersTo == ItemClass::Position ? value : Id::None));
    else if constexpr (std::is_same_v<Value, std::vector<Dbi>>)
        return withUnit(gainsFigure(value), traits);
    else if constexpr (std::is_enum_v<Value> && !std::is_same_v<Value, Layout>)
        return nameOf(value);
    else if constexpr (requires { Quantity(value); })
        return withUnit(shortest(value.value()), traits);
    else if constexpr (requires { requires std::is_enum_v<typename Value::value_type>; }) {
        QStringList items;
        for (const auto item : value)
            items << valueText(project, item, traits);
        return items.join(", ");
    } else if constexpr (requires { textOf(value); })
        return textOf(value);
    else
        return {};
}

/// What a fact is about.
struct Owner {
    QString key;
    QString name;
};

QString keyOfItem(Id id) {
    return QString::number(static_cast<std::uint32_t>(id));
}

class FactWalker {
public:
    using Sink = std::function<void(const QString& key, const QString& subject, const QString& value, Bearing)>;

    FactWalker(const Project& project, bool mayLackChannels, Sink sink)
        : project_(project), mayLackChannels_(mayLackChannels), sink_(std::move(sink)) {}

    void walk() {
        const InEnglish english;
        addInputs({}, project_.identification);
        for (const Identifier& identifier : identifiersOf(project_.chosenRules))
            sink_(identifier.key, identifier.label, fromUtf8(project_.identification.number(identifier.key)),
                  Bearing::Letter);
        addInputs({"report"}, project_.report);
        addInputs({"customer"}, project_.report.fromCustomer);
        for (int p = 0; p < project_.report.pictures.size(); ++p)
            addInputs({QString("picture%1").arg(p), QString("Figure %1").arg(p + 1)}, project_.report.pictures[p]);
        addInputs({}, project_.letter);
        addInputs({}, project_);
        for (const RuleSet rules : ruleSets())
            for (const RuleOption& option : regulationOf(rules).options())
                if (project_.options.contains(option.key) && options_.insert(option.key).second)
                    sink_(option.key, "Option “" + wordingOf(rules).optionName(option) + "”", "yes", Bearing::Result);
        for (int p = 0; p < project_.positions.size(); ++p)
            addItem("Position " + positionName(project_, p), project_.positions[p]);
        for (int u = 0; u < project_.units.size(); ++u) {
            const Owner owner = addItem(unitName(project_, u), project_.units[u]);
            for (const Identifier& identifier : identifiersOf(project_.chosenRules))
                sink_(owner.key + identifier.key, owner.name + ": " + identifier.label,
                      fromUtf8(numberIn(project_.units[u].numbers, identifier.key)), Bearing::Letter);
        }
        for (int r = 0; r < project_.radios.size(); ++r)
            addRadio(r);
        for (int g = 0; g < project_.groups.size(); ++g)
            addItem("Group " + groupName(project_, g), project_.groups[g]);
        for (const AntennaSpacing& spacing : project_.spacings)
            addSpacing(spacing);
    }

private:
    template <class Of, class Value>
    void add(const Owner& owner, const Input<Of, Value>& input, const QString& value) {
        if (!input.label || input.bearing > Bearing::Report)
            return;
        QString label = input.label;
        label.front() = owner.name.isEmpty() ? label.front() : label.front().toLower();
        sink_(owner.key + "/" + input.key, (owner.name.isEmpty() ? "" : owner.name + ": ") + label, value,
              input.bearing);
    }

    template <class Of>
    void addInputs(const Owner& owner, const Of& inputs) {
        forEachInput<Of>(
            [&](const auto& each) { add(owner, each, valueText(project_, inputs.*each.member, each.traits)); });
    }

    /// The item is a fact itself, so that one sentence says that it was added or removed.
    template <class Item>
    Owner addItem(const QString& name, const Item& item) {
        Owner owner{keyOfItem(item.id), name};
        sink_(owner.key, name, "item", Bearing::Result);
        addInputs(owner, item);
        return owner;
    }

    void addRadio(int r) {
        const Radio& radio = project_.radios[r];
        const Owner owner = addItem(radioName(project_, r), radio);
        forEachInput<Antennas>([&](const auto& each) {
            const auto takesIt = [&](const Mode& mode) { return inherits(radio, mode, each.member); };
            if (radio.modes.empty() || std::any_of(radio.modes.begin(), radio.modes.end(), takesIt))
                add(owner, each, valueText(project_, radio.antennas.*each.member, each.traits));
        });
        for (std::size_t e = 0; e < radio.evaluations.size(); ++e)
            addInputs({owner.key + "/evaluation" + QString::number(e), owner.name + ", evaluation"},
                      radio.evaluations[e]);
        for (const Placement& placement : radio.placements)
            addInputs({owner.key + "/" + keyOfItem(placement.position),
                       placeOf(project_, {.radio = r, .position = indexOf(project_.positions, placement.position)})},
                      placement);
        for (int m = 0; m < radio.modes.size(); ++m) {
            const QString name = modeName(project_, {r, m});
            const Owner ofMode = addItem(owner.name + ", " + (name.isEmpty() ? "its mode" : name), radio.modes[m]);
            addInputs(ofMode, radio.modes[m].antennas);
            addChannels(ofMode, radio.modes[m]);
            if (mayLackChannels_)
                addIdlePower(ofMode, radio.modes[m]);
        }
    }

    /// One fact for each input, across the channels.
    void addChannels(const Owner& owner, const Mode& mode) {
        forEachInput<Channel>([&]<class Value>(const Input<Channel, Value>& each) {
            QStringList values;
            for (const Channel& channel : mode.channels) {
                if constexpr (std::is_same_v<Value, std::optional<DeclaredPower>>)
                    values << textOf(mode.powerOf(channel));
                else
                    values << valueText(project_, channel.*each.member, each.traits);
            }
            const bool allAlike = values.count(values.value(0)) == values.size();
            std::replace(values.begin(), values.end(), QString(), QString(allAlike ? "" : "none"));
            add({owner.key + "/channels", owner.name}, each, allAlike ? values.value(0) : values.join(", "));
        });
    }

    /// No channel here takes it, but those that a letter left out may.
    void addIdlePower(const Owner& owner, const Mode& mode) {
        if (std::all_of(mode.channels.begin(), mode.channels.end(),
                        [](const Channel& each) { return each.power.has_value(); }))
            sink_(owner.key + "/power", owner.name + ": power of channels without their own", textOf(mode.power),
                  Bearing::Result);
    }

    void addSpacing(const AntennaSpacing& spacing) {
        const auto [first, second] = std::minmax(spacing.first, spacing.second);
        const QString radios = radioName(project_, indexOf(project_.radios, first)) + " and " +
                               radioName(project_, indexOf(project_.radios, second));
        addInputs({keyOfItem(first) + "-" + keyOfItem(second) + "/" + keyOfItem(spacing.position),
                   spacing.position == Id::None
                       ? "Antennas of " + radios
                       : "SAR peaks of " + radios + ", " +
                             positionName(project_, indexOf(project_.positions, spacing.position))},
                  spacing);
    }

    const Project& project_;
    bool mayLackChannels_;
    Sink sink_;
    std::set<std::string_view> options_;
};

} // namespace

SharedList<ExportedFact> factsOf(const Project& project) {
    FactList facts;
    const bool lacksChannels = project.hasRemark(ImportRemark::Kind::ChannelsLeftOut);
    FactWalker(project, lacksChannels, [&](const QString& key, const QString& subject, const QString& value, Bearing) {
        facts.add(key, subject, value);
    }).walk();
    return facts.finished();
}

QString digestOfResultInputs(const Project& project) {
    QString all;
    FactWalker(project, true, [&](const QString& key, const QString&, const QString& value, Bearing bearing) {
        if (bearing == Bearing::Result && !value.isEmpty() && key != u"/rules")
            all += key + u'=' + value + u'\n';
    }).walk();
    return FactList::digestOf(all);
}

} // namespace sarex
