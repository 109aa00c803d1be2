#pragma once

#include "core/device/antennas.h"
#include "core/device/import_remark.h"
#include "core/device/letter_details.h"
#include "core/device/power.h"
#include "core/device/shared_list.h"

#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace sarex {

/// Unique within a project, and stable for the life of the item.
enum class Id : std::uint32_t { None = 0 };

enum class Exposure { Body, Extremity, Implant };
/// A place in the list of core/regulations. The first is the default.
enum class RuleSet : std::uint8_t {};
/// A place among the markets of the rule sets, in their order.
enum class Market : std::uint8_t {};
/// Whether a rounding that the rule set prescribes decides the verdict alone.
enum class Rounding { Prescribed, None };

enum class Population { General, Occupational };

/// What a position is called until the engineer names it.
constexpr const char* usualNameOf(Exposure exposure) {
    return exposure == Exposure::Body ? "Body" : exposure == Exposure::Extremity ? "Extremity" : "Implant";
}

struct Position {
    Id id = Id::None;
    std::string name;
    Exposure exposure = Exposure::Body;
    bool operator==(const Position&) const = default;
};

/// The result that an imported table's author got, in the unit of the clause.
struct ReportedValue {
    Id position = Id::None;
    double value = 0;
    int decimals = 0;
    bool operator==(const ReportedValue&) const = default;
};

struct Channel {
    Id id = Id::None;
    std::string number;
    std::optional<Megahertz> frequency;
    std::optional<Level> measured;
    std::optional<DeclaredPower> power; ///< where it differs from the mode's
    std::vector<ReportedValue> reported;

    const ReportedValue* reportedIn(Id position) const;
    bool operator==(const Channel&) const = default;
};

struct Mode {
    Id id = Id::None;
    std::string name;
    std::optional<DeclaredPower> power;
    std::optional<DutyCycle> duty;
    std::string dutyBasis;
    SharedList<Channel> channels;
    Antennas antennas; ///< where they differ from the radio's
    std::optional<RadiatedCap> cap;
    std::vector<Market> markets; ///< those that it is limited to, in order; none for all

    bool isUsedIn(Market market) const { return markets.empty() || std::ranges::count(markets, market) > 0; }

    const std::optional<DeclaredPower>& powerOf(const Channel& channel) const {
        return channel.power ? channel.power : power;
    }
    bool operator==(const Mode&) const = default;
};

/// A radio in one position. A radio has none for a position in which it is not assessed.
struct Placement {
    Id position = Id::None;
    std::optional<Millimetres> distance;
    std::string basis;
    std::optional<WattsPerKg> reportedSar;
    bool operator==(const Placement&) const = default;
};

/// Another report that evaluates a radio: its SAR, power density, nerve stimulation or fields.
struct Evaluation {
    Id position = Id::None;      ///< none for all
    std::vector<Market> markets; ///< none for all
    std::string report;
    std::optional<double> ratio; ///< its result over its limit. A SAR is the placement's

    /// False for "No", "TBD" and the like: a report's number has a digit.
    bool namesReport() const;
    bool appliesIn(Id where, Market market) const;
    bool operator==(const Evaluation&) const = default;
};

/// A part of a product that is certified by itself, such as an earbud or its case.
struct ProductUnit {
    Id id = Id::None;
    std::string name;
    std::string model;
    IdentifierNumbers numbers;

    bool operator==(const ProductUnit&) const = default;
};

/// One transmitter, with its chains. Its modes take turns.
struct Radio {
    Id id = Id::None;
    std::string name;
    Antennas antennas;
    std::vector<Placement> placements;
    SharedList<Mode> modes;
    bool transmitsAlone = false; ///< stated: never at the same time as another radio
    bool modesTakeTurns = false; ///< stated, where its modes are of technologies that often have a transmitter each

    std::string antennaType;
    std::string containsFccId; ///< of a module that is certified by itself
    std::string containsIsedNumber;
    Id unit = Id::None;
    std::vector<Evaluation> evaluations;
    std::vector<Id> notAssessedIn; ///< stated of these positions, in which it has no distance
    bool transfersNoPower = false; ///< stated, where its names are those of a charger

    Antennas antennasOf(const Mode& mode) const { return inherited(mode.antennas, antennas); }
    const Placement* placementIn(Id position) const;
    /// Null unless exactly one applies there, and names its report.
    const Evaluation* evaluationIn(Id position, Market market) const;
    /// Adds the placement if the radio has none there.
    Placement& place(Id position);
    bool operator==(const Radio&) const = default;
};

/// Radios that transmit together.
struct Group {
    Id id = Id::None;
    std::string name;
    std::vector<Id> radios;

    bool contains(Id radio) const;
    bool operator==(const Group&) const = default;
};

/// Between two radios' antennas or, in one position, between their SAR peaks. It is the same in every group.
struct AntennaSpacing {
    Id first = Id::None;
    Id second = Id::None;
    Millimetres distance;
    Id position = Id::None; ///< of the peaks; none for the antennas

    bool joins(Id a, Id b, Id in) const {
        return position == in && ((first == a && second == b) || (first == b && second == a));
    }
    bool operator==(const AntennaSpacing&) const = default;
};

/// Somebody has compared recalled figures of a rule set with their own copy of it.
struct Confirmation {
    RuleSet rules{};
    std::string who;
    std::string date;                 ///< ISO 8601
    std::vector<std::string> figures; ///< each with its clause and value, so that it lapses if either changes
    bool operator==(const Confirmation&) const = default;
};

/// Inputs only, in the form the engineer gave them. Copies are cheap: see SharedList.
struct Project {
    Identification identification;
    Lab lab;
    Signatories signatories;
    LetterOptions letter;
    std::vector<RuleSet> chosenRules{RuleSet{}}; ///< one for each market, and at least one
    Rounding rounding = Rounding::Prescribed;
    Population population = Population::General;
    SharedList<Position> positions;
    SharedList<Radio> radios;
    SharedList<Group> groups;
    std::vector<AntennaSpacing> spacings;
    bool neverSimultaneous = false;
    bool neverInSamePeriod = false; ///< stated of radios that share no group: not even within one averaging time
    std::vector<ImportRemark> importRemarks;
    std::set<std::string, std::less<>> options; ///< the keys of the rule sets' options that are on
    std::vector<Confirmation> confirmations;
    ReportDetails report;
    ExportRecord lastExport;       ///< so that a new issue can say what changed
    ExportRecord replacedExport;   ///< of the issue that this one replaces
    SharedList<ProductUnit> units; ///< none for a product of one piece
    bool notImplanted = false;     ///< stated, where names suggest an implant

    /// Between the antennas, or with a position between the SAR peaks there.
    std::optional<Millimetres> spacing(Id a, Id b, Id position = Id::None) const;
    bool isGrouped(Id radio) const;
    bool hasRemark(ImportRemark::Kind kind) const {
        return std::ranges::count(importRemarks, kind, &ImportRemark::kind) > 0;
    }
    int channelCount() const;
    /// `test` takes a radio and one of its modes.
    template <class Test>
    bool anyMode(Test test) const {
        return std::any_of(radios.begin(), radios.end(), [&](const Radio& radio) {
            return std::any_of(radio.modes.begin(), radio.modes.end(),
                               [&](const Mode& mode) { return test(radio, mode); });
        });
    }
    bool operator==(const Project&) const = default;
};

/// Where something stands in a project, by index. A part that does not apply is -1.
struct Address {
    int radio = -1;
    int mode = -1;
    int channel = -1;
    int position = -1;
    int group = -1;
    int revision = -1;
    int remark = -1;
    int unit = -1;
    int evaluation = -1;
    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 takes the 0 of the generated comparison for a pointer
    auto operator<=>(const Address&) const = default;
};

/// A project with one position, head and body, and no radios.
Project newProject();

template <class T>
int indexOf(const SharedList<T>& list, Id id) {
    const auto found = std::find_if(list.begin(), list.end(), [id](const T& item) { return item.id == id; });
    return found == list.end() ? -1 : static_cast<int>(std::distance(list.begin(), found));
}

} // namespace sarex
