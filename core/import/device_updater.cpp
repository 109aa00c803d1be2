#include "core/import/device_updater.h"

#include "core/device/editing.h"
#include "core/device/limits.h"
#include "core/device/signal.h"
#include "core/files/failure.h"
#include "core/files/progress.h"
#include "core/import/ledger/row_figures.h"
#include "core/import/rows/power_cells.h"
#include "core/import/vocabulary.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"

namespace sarex {
namespace {

/// "802.11n(HT20)" and "802.11N HT20" are one name.
QString matchedName(const std::string& name) {
    return plainWords(foldedName(fromUtf8(name))).remove(u' ');
}

Milliwatts levelOf(const DeclaredPower& power) {
    const auto result = channelPower(power, {}, Percent(100), {});
    return result ? result->maximum : Milliwatts(0);
}

class DeviceUpdater {
public:
    DeviceUpdater(Project project, ImportLog& log)
        : before_(project), project_(std::move(project)), ids_(before_), log_(log) {}

    Project update(const std::vector<Record>& records) {
        for (auto record = records.begin(); record != records.end() && !log_.full(); ++record) {
            reportProgress(record - records.begin(), std::ssize(records));
            const std::vector<int>& radios = radiosOf(*record);
            if (radios.size() == 1)
                updateRadio(radios.front(), *record);
            else
                log_.error((radios.empty()
                                ? Tr::tr("“%1” matches no radio of the project. Give it the radio's name, or add it as "
                                         "a new radio.")
                                : Tr::tr("“%1” matches several radios of the project. Give it the name of one."))
                               .arg(excerpt(subjectOf(*record))));
        }
        if (log_.errors.isEmpty() && project_ == before_)
            log_.notice(Tr::tr("The table changes nothing in the project."));
        return std::move(project_);
    }

private:
    static QString subjectOf(const Record& record) {
        return (fromUtf8(record.radio + " " + record.mode) + " " +
                (record.frequencies.empty() ? QString() : textOf(record.frequencies.front())))
            .simplified();
    }

    static bool reaches(const Mode& mode, const Record& record) {
        return record.frequencies.empty() ||
               std::any_of(mode.channels.begin(), mode.channels.end(), [&](const Channel& channel) {
                   return channel.frequency >= record.frequencies.front() * 0.96 &&
                          channel.frequency <= record.frequencies.back() * 1.04;
               });
    }

    /// By its name; else by its technology and frequency.
    const std::vector<int>& radiosOf(const Record& record) {
        const long band =
            record.frequencies.empty() ? 0 : std::lround(50 * std::log(record.frequencies.front().value()));
        const auto [entry, isNew] = matches_.try_emplace({record.radio, record.mode, band});
        if (!isNew)
            return entry->second;
        const Family family = recogniseSignal(record.radio, record.mode).family;
        std::vector<int> named;
        for (int r = 0; r < before_.radios.size(); ++r) {
            const Radio& radio = before_.radios[r];
            const bool fits = std::any_of(radio.modes.begin(), radio.modes.end(), [&](const Mode& mode) {
                const bool sameMode = !record.mode.empty() && matchedName(mode.name) == matchedName(record.mode);
                const bool sameFamily =
                    family == Family::Unknown ? record.radio.empty() : familyOf(radio.name, mode.name, {}) == family;
                return (sameMode || sameFamily) && reaches(mode, record);
            });
            if (!record.radio.empty() && matchedName(radio.name) == matchedName(record.radio))
                named.push_back(r);
            else if (fits)
                entry->second.push_back(r);
        }
        return entry->second = named.empty() ? entry->second : named;
    }

    /// True the first time, and then where the figure is worse than those before it.
    bool isWorst(Id item, Field field, double figure, Id position = Id::None) {
        const auto [entry, isNew] = worst_.try_emplace({item, field, position}, figure);
        return isNew || std::exchange(entry->second, std::max(entry->second, figure)) < figure;
    }

    void updateRadio(int r, const Record& record) {
        if (record.placement.distance)
            place(r, record);
        if (!record.evaluatedIn.empty() || record.evaluatedRatio)
            noteEvaluation(r, record);
        std::vector<int> named;
        std::vector<int> reached;
        for (int m = 0; m < project_.radios[r].modes.size(); ++m) {
            const Mode& mode = project_.radios[r].modes[m];
            const bool hasName = !record.mode.empty() && matchedName(mode.name) == matchedName(record.mode);
            // A figure for some markets must not replace that of others.
            const bool inItsMarkets = record.markets.empty() || mode.markets == record.markets;
            if (inItsMarkets && (reaches(mode, record) || (hasName && mode.channels.empty())))
                (hasName ? named : reached).push_back(m);
        }
        const auto marketsOf = [&](int m) { return project_.radios[r].modes[m].markets; };
        if (std::ranges::any_of(named, [&](int m) { return marketsOf(m) != marketsOf(named.front()); })) {
            log_.error(Tr::tr("“%1” matches modes of different markets. Give the table a column “Markets”.")
                           .arg(excerpt(subjectOf(record))));
            return;
        }
        const bool hasPower = record.power || record.measured;
        if (named.empty() && ((hasPower && !record.mode.empty()) || reached.empty())) {
            if (!hasPower) {
                log_.error(Tr::tr("“%1” matches no mode of its radio.").arg(excerpt(subjectOf(record))));
                return;
            }
            named.push_back(project_.radios[r].modes.size());
            project_.radios.edit(r).modes.append({.id = ids_.next(), .name = record.mode, .markets = record.markets});
            project_.radios.edit(r).modesTakeTurns = false;
            log_.notice(Tr::tr("“%1” is added as a new mode.").arg(excerpt(subjectOf(record))));
        }
        const bool isAboutAllModes = named.empty() && std::ssize(reached) == project_.radios[r].modes.size();
        for (const int m : named.empty() ? reached : named)
            updateMode({r, m}, record, isAboutAllModes, !named.empty());
    }

    /// Which of the radio's rows another report covers cannot be told from a part of them.
    void noteEvaluation(int r, const Record& record) {
        const auto isIt = [&](const Evaluation& known) {
            return known.report == record.evaluatedIn && known.ratio == record.evaluatedRatio;
        };
        if (std::ranges::none_of(project_.radios[r].evaluations, isIt))
            log_.error(Tr::tr("“%1” names a report or a ratio that the project does not have. Enter it on the "
                              "Positions tab first.")
                           .arg(excerpt(subjectOf(record))));
    }

    void place(int r, const Record& record) {
        const auto isIt = [&](const Position& position) {
            return matchedName(position.name) == matchedName(record.position);
        };
        int p = static_cast<int>(std::distance(
            project_.positions.begin(), std::find_if(project_.positions.begin(), project_.positions.end(), isIt)));
        if (record.position.empty() && project_.positions.size() > 1)
            throw Failure(
                Tr::tr("The project has several positions, and the table does not say which its distances are for."));
        if (record.position.empty() && !project_.positions.empty()) {
            p = 0;
        } else if (p == project_.positions.size()) {
            if (p >= limits::positions)
                throw Failure(Tr::tr("A project can hold at most %1 positions.").arg(limits::positions));
            project_.positions.append({ids_.next(), record.position, record.exposure});
        }
        Placement& placement = project_.radios.edit(r).place(project_.positions[p].id);
        if (!isWorst(project_.radios[r].id, Field::Distance, -record.placement.distance->value(), placement.position))
            return;
        // A justification is that of the old distance.
        if (placement.distance != record.placement.distance || !record.placement.basis.empty())
            placement.basis = record.placement.basis;
        placement.distance = record.placement.distance;
        placement.reportedSar = record.placement.reportedSar ? record.placement.reportedSar : placement.reportedSar;
    }

    void updateMode(const Address& at, const Record& record, bool isAboutAllModes, bool isNamed) {
        Radio& radio = project_.radios.edit(at.radio);
        Mode& mode = radio.modes.edit(at.mode);
        const Antennas& given = record.antennas;
        for (const AntennaOption& option : given.options) {
            if (std::ranges::count(radio.antennasOf(mode).options, option) > 0)
                continue;
            std::vector<AntennaOption>& options = isAboutAllModes && mode.antennas.options.empty()
                                                      ? radio.antennas.options
                                                      : (mode.antennas.options = radio.antennasOf(mode).options);
            options.push_back(option);
        }
        if ((!given.gains.empty() || given.directionalGain) &&
            isWorst(
                mode.id, Field::Gain,
                given.directionalGain.value_or(given.gains.empty() ? Dbi(0) : std::ranges::max(given.gains)).value())) {
            Antennas& antennas = isAboutAllModes && !mode.antennas.hasGain() ? radio.antennas : mode.antennas;
            antennas.gains = given.gains;
            antennas.directionalGain = given.directionalGain;
            antennas.cableLoss = given.cableLoss ? given.cableLoss : antennas.cableLoss;
        }
        if (record.duty && isWorst(mode.id, Field::Duty, dutyPercent(record.duty, noAveragingLimit).value())) {
            mode.dutyBasis = mode.duty == record.duty && record.dutyBasis.empty() ? mode.dutyBasis : record.dutyBasis;
            mode.duty = record.duty;
        }
        if (record.power || record.measured)
            updatePowers(mode, radio.antennasOf(mode), record, isNamed);
        else if (given.chains)
            mode.antennas.chains = given.chains;
    }

    /// The mode keeps its way of stating power, so the row's figures are brought to that.
    static Decibels stepTo(const Antennas& ofMode, const Antennas& ofRow) {
        const auto summed = [](const Antennas& antennas) { return antennas.perChain() ? antennas.chainCount() : 1.0; };
        return ofRow.chains ? toDecibels(summed(ofRow) / summed(ofMode)) : Decibels(0);
    }

    void updatePowers(Mode& mode, const Antennas& antennas, const Record& record, bool isNamed) {
        const Decibels step = stepTo(antennas, record.antennas);
        const auto set = [&](Channel& channel) {
            const bool isOnlyTolerance = record.power && record.power->form == PowerForm::Measured;
            if (record.power && !(isOnlyTolerance && mode.powerOf(channel)) &&
                isWorst(channel.id, Field::Power, levelOf(*record.power).value())) {
                channel.power = isOnlyTolerance ? *record.power : raised(*record.power, step);
                channel.power = channel.power == mode.power ? std::nullopt : channel.power;
            }
            if (record.measured && isWorst(channel.id, Field::Measured, toMilliwatts(*record.measured).value()))
                channel.measured = raised({.level = *record.measured}, step).level;
        };
        std::vector<Megahertz> unlisted = record.frequencies;
        const bool isBand = record.frequencies.size() != 1;
        for (int c = 0; c < mode.channels.size(); ++c) {
            const std::optional<Megahertz> frequency = mode.channels[c].frequency;
            const bool isInIt = record.frequencies.empty() ||
                                (frequency >= record.frequencies.front() && frequency <= record.frequencies.back());
            if (!isInIt)
                continue;
            set(mode.channels.edit(c));
            std::erase_if(unlisted, [&](Megahertz each) { return isBand || each == frequency; });
        }
        for (const Megahertz frequency : unlisted) {
            set(mode.channels.append(
                {ids_.next(), isNamed || mode.channels.empty() ? record.number : std::string(), frequency}));
            log_.notice(Tr::tr("Channels that the project does not have are added."));
        }
        if (mode.channels.empty())
            set(mode.channels.append({ids_.next(), record.number}));
    }

    const Project before_;
    Project project_;
    IdSource ids_;
    ImportLog& log_;
    std::map<std::tuple<std::string, std::string, long>, std::vector<int>> matches_;
    std::map<std::tuple<Id, Field, Id>, double> worst_;
};

} // namespace

Project updateDevice(Project project, const std::vector<Record>& records, ImportLog& log) {
    return DeviceUpdater(std::move(project), log).update(records);
}

} // namespace sarex
