#include "core/import/rows/across_rows.h"

#include "core/device/limits.h"
#include "core/import/rows/power_cells.h"
#include "core/import/vocabulary.h"
#include "core/rules/conducted_power.h"
#include "core/wording/figures.h"
#include "core/wording/tr.h"

namespace sarex {
namespace {

Ideas ideasOfName(const std::string& name) {
    return phrasingOf(plainWords(fromUtf8(name))).ideas;
}

bool namesTotal(const std::string& antenna) {
    return antenna.find('+') != std::string::npos || ideasOfName(antenna).saysAny({Idea::Total, Idea::Mimo});
}

std::optional<Milliwatts> maximumOf(const Record& record) {
    const auto power = channelPower(record.power, record.measured, Percent(100), {});
    return power ? std::optional(power->maximum) : std::nullopt;
}

/// Makes the strongest row that of all chains. False where a row has no power to add.
bool addUp(const std::vector<Record*>& chains, const std::vector<Record*>& totals, std::set<const Record*>& spent) {
    Milliwatts sum(0);
    std::vector<Dbi> gains;
    for (const Record* chain : chains) {
        if (!maximumOf(*chain))
            return false;
        sum = sum + *maximumOf(*chain);
        gains.insert(gains.end(), chain->antennas.gains.begin(), chain->antennas.gains.end());
    }
    const auto power = [](const Record* record) { return maximumOf(*record); };
    Record* total = totals.empty() ? nullptr : std::ranges::max(totals, {}, power);
    const bool isPrinted = total && power(total) && *power(total) * toRatio(Decibels(0.02)) >= sum;
    Record& kept = isPrinted ? *total : *std::ranges::max(chains, {}, power);
    const Decibels step = isPrinted ? Decibels(0) : toDecibels(sum / *power(&kept));
    if (kept.power && kept.power->form != PowerForm::Measured)
        kept.power = raised(*kept.power, step);
    if (kept.measured)
        kept.measured = raised({.level = *kept.measured}, step).level;
    if (!gains.empty())
        kept.antennas.gains = gains.size() == chains.size() ? gains : std::vector{std::ranges::max(gains)};
    for (const Record* chain : chains)
        kept.antennas.directionalGain = std::max(kept.antennas.directionalGain, chain->antennas.directionalGain);
    kept.antennas.chains = std::max(static_cast<int>(chains.size()), kept.antennas.chainCount());
    kept.antennas.powerPer = PowerPer::Total;
    kept.antenna.clear();
    if (!isPrinted)
        kept.reported.reset();
    for (const auto* rows : {&chains, &totals})
        std::ranges::copy_if(*rows, std::inserter(spent, spent.end()),
                             [&](const Record* record) { return record != &kept; });
    return true;
}

} // namespace

void joinAntennaRows(std::vector<Record>& records, ImportLog& log) {
    using Key = std::tuple<std::string, std::string, std::string, std::vector<Megahertz>, std::optional<Millimetres>>;
    std::map<Key, std::vector<Record*>> channels;
    for (Record& record : records)
        if (!record.antenna.empty())
            channels[{record.radio, record.mode, record.position, record.frequencies, record.placement.distance}]
                .push_back(&record);
    if (channels.empty())
        return;
    std::set<const Record*> spent;
    for (const auto& [key, rows] : channels) {
        std::vector<Record*> totals;
        std::vector<Record*> chains;
        std::set<std::string> names;
        for (Record* row : rows.size() > 1 ? rows : std::vector<Record*>()) {
            (namesTotal(row->antenna) ? totals : chains).push_back(row);
            names.insert(row->antenna);
        }
        const bool together =
            chains.size() > 1 && (!totals.empty() || ideasOfName(rows.front()->mode).says(Idea::Mimo) ||
                                  rows.front()->antennas.chainCount() > 1);
        if (together && names.size() == rows.size() && std::ssize(chains) <= limits::chains &&
            addUp(chains, totals, spent))
            log.notice(Tr::tr("The rows of antennas that transmit together are added up."));
    }
    std::vector<Record> kept;
    kept.reserve(records.size());
    for (Record& record : records) {
        if (spent.contains(&record))
            continue;
        if (!record.antenna.empty())
            record.radio = (fromUtf8(record.radio) + " " + fromUtf8(record.antenna))
                               .trimmed()
                               .left(limits::nameLength)
                               .toStdString();
        kept.push_back(std::move(record));
    }
    records = std::move(kept);
}

void spreadWorstFigures(std::vector<Record>& records, ImportLog& log) {
    std::map<std::string, std::optional<Dbi>> gains;
    std::map<std::pair<std::string, std::string>, std::optional<Percent>> duties;
    std::map<std::pair<std::string, std::string>, std::optional<WattsPerKg>> sars;
    const auto raise = [](auto& map, const auto& key, const auto& figure) {
        if (figure)
            map[key] = std::max(map[key], figure);
    };
    for (const Record& record : records) {
        raise(gains, record.radio, record.impliedGain);
        raise(duties, std::pair{record.radio, record.mode}, record.impliedDuty);
        raise(sars, std::pair{record.radio, record.position}, record.placement.reportedSar);
    }
    for (const auto& [radio, gain] : gains)
        log.notice(Tr::tr("A gain of %1 dBi is taken from the difference between radiated and conducted power.")
                       .arg(shortest(gain)));
    for (Record& record : records) {
        if (record.placement.reportedSar)
            record.placement.reportedSar = sars[{record.radio, record.position}];
        if (const auto duty = record.impliedDuty ? duties[{record.radio, record.mode}] : std::nullopt;
            duty && duty < Percent(98)) {
            record.duty = *duty;
            log.notice(Tr::tr("A duty cycle of %1 % is taken from the time-averaged power.").arg(shortest(duty)));
        }
        if (record.antennas.hasGain() || !gains.contains(record.radio) || (record.power && record.power->isRadiated()))
            continue;
        // It is the gain that goes with the sum of the chains.
        if (record.antennas.chainCount() > 1)
            record.antennas.directionalGain = gains[record.radio];
        else
            record.antennas.gains = {*gains[record.radio]};
    }
}

void borrowAmongTables(std::vector<std::vector<Record>>& tables, ImportLog& log) {
    std::optional<Millimetres> nearest;
    std::optional<Dbi> highest;
    for (const std::vector<Record>& table : tables) {
        for (const Record& record : table) {
            if (record.placement.distance)
                nearest = std::min(nearest.value_or(*record.placement.distance), *record.placement.distance);
            for (const Dbi gain : record.antennas.gains)
                highest = std::max(highest, std::optional(gain));
        }
    }
    for (std::vector<Record>& table : tables) {
        const bool lacksDistance = nearest && std::ranges::none_of(table, [](const Record& record) {
                                       return record.placement.distance.has_value();
                                   });
        const bool lacksGain = highest > Dbi(0) && std::ranges::none_of(table, [](const Record& record) {
                                   return record.antennas.hasGain() || (record.power && record.power->isRadiated());
                               });
        for (Record& record : table) {
            record.placement.distance = lacksDistance ? nearest : record.placement.distance;
            record.antennas.gains = lacksGain ? std::vector{*highest} : record.antennas.gains;
        }
        if (lacksDistance || lacksGain)
            log.notice(Tr::tr("A table without a distance or a gain takes the worst of the other tables."));
    }
}

} // namespace sarex
