#include "core/assessment/highest_gain.h"

#include "core/assessment/search.h"
#include "core/device/signal.h"

#include <map>

namespace sarex {
namespace {

/// Far beyond any antenna, in hundredths of a dB.
constexpr int beyondAnyGain = 30'000;

template <class Passes>
std::optional<Dbi> highestPassing(int from, Passes passes) {
    const auto hundredths = lastPassing(from, beyondAnyGain, [&](int step) { return passes(Dbi(step / 100.0)); });
    return hundredths && *hundredths < beyondAnyGain ? std::optional(Dbi(*hundredths / 100.0)) : std::nullopt;
}

/// The clause of each row of a device that passes; nothing if it fails.
using Clauses = std::optional<std::vector<const Clause*>>;

Clauses clausesOf(const Assessment& trial) {
    if (!isCleared(trial.verdict))
        return std::nullopt;
    std::vector<const Clause*> clauses;
    for (const Row& row : trial.rows)
        clauses.push_back(row.ruling.clause);
    return clauses;
}

/// The highest gain up to which every gain passes. A row that moves to another clause may count for less in a sum,
/// so a failure can lie between two passes; while no row moves, more gain only hurts.
template <class ClausesAt>
std::optional<Dbi> highestThroughout(int from, ClausesAt clausesAt) {
    constexpr int mostStretches = 16;
    std::optional<Dbi> highest = Dbi(from / 100.0);
    for (int stretch = 0; highest && stretch < mostStretches; ++stretch) {
        const Clauses clauses = clausesAt(Dbi(from / 100.0));
        if (!clauses)
            break;
        highest = highestPassing(from, [&](Dbi gain) { return clausesAt(gain) == clauses; });
        from = highest ? static_cast<int>(std::lround(highest->value() * 100)) + 1 : from;
    }
    return highest;
}

bool isLower(const HighestGain& a, const HighestGain& b) {
    return a.gain && (!b.gain || *a.gain < *b.gain);
}

bool sharesASum(const Assessment& results, int radio) {
    return !results.turns.empty() || results.anyMember([radio](const Member& member) { return member.radio == radio; });
}

std::optional<Dbi> highestTogether(const BandGain& band, const Project& project, const Assessment& results) {
    // The search starts from a gain at which the device is known to pass.
    Dbi lowest = results.rows[band.rows.front()].emission.gain;
    for (const int index : band.rows)
        lowest = std::min(lowest, results.rows[index].emission.gain);
    const auto highestWith = [&](auto others) {
        return HighestGain{highestThroughout(static_cast<int>(std::floor(lowest.value() * 100)), [&](Dbi gain) {
            return clausesOf(retried(project, results, [&](const Row& row, Emission& emission) {
                const bool inBand = std::ranges::binary_search(band.rows, static_cast<int>(&row - results.rows.data()));
                emission.gain = inBand ? gain : others(row).gain;
            }));
        })};
    };
    HighestGain highest = std::min(band.alone, highestWith([](const Row& row) { return row.emission; }), isLower);
    if (std::ranges::any_of(results.rows, &Row::lacksGain))
        highest = std::min(highest, highestWith([](const Row& row) { return row.atDoubtfulGain(); }), isLower);
    return highest.gain;
}

} // namespace

HighestGain highestGainOf(const Row& row, const Project& project) {
    if (!row.ruledOn())
        return {};
    const Radio& radio = project.radios[row.at.radio];
    const Mode& mode = radio.modes[row.at.mode];
    // A radiated figure without a gain says nothing of what another antenna would radiate.
    if (!row.gainAssumed && !radio.antennasOf(mode).hasGain())
        return {};
    Emission emission = row.emission;
    const auto passes = [&](Dbi gain) {
        emission.gain = gain;
        return applyRules(row.rules, project.rounding, emission).excluded();
    };
    if (!passes(Dbi(-beyondAnyGain / 100.0)))
        return {};
    const HighestGain byRule{highestPassing(-beyondAnyGain, passes)};
    if (!mode.cap)
        return byRule;
    const Decibels room = mode.cap->eirp() - toDbm(row.power->maximum);
    const HighestGain byCap{Dbi(std::floor(room.value() * 100 + 1e-6) / 100), true};
    return isLower(byCap, byRule) ? byCap : byRule;
}

std::vector<BandGain> highestGainsByBand(const Project& project, const Assessment& results) {
    std::vector<BandGain> bands;
    std::map<std::tuple<int, std::string, int>, std::size_t> known;
    for (int index = 0; index < std::ssize(results.rows); ++index) {
        const Row& row = results.rows[index];
        if (!row.ruledOn())
            continue;
        const Radio& radio = project.radios[row.at.radio];
        const std::string name =
            bandNameOf(recogniseSignal(radio.name, radio.modes[row.at.mode].name), row.emission.frequency);
        // Without a name for its band, a mode stands for one.
        const auto [entry, isNew] =
            known.try_emplace({row.at.radio, name, name.empty() ? row.at.mode : -1}, bands.size());
        if (isNew)
            bands.push_back({row.at.radio, name});
        BandGain& band = bands[entry->second];
        band.rows.push_back(index);
        if (const HighestGain highest = highestGainOf(row, project); isLower(highest, band.alone))
            band.alone = highest;
    }
    const auto failsAtAnyGain = [&](int index) {
        return !results.rows[index].ruling.excluded() && !highestGainOf(results.rows[index], project).gain;
    };
    std::erase_if(bands, [&](const BandGain& band) {
        return !band.alone.gain || std::ranges::any_of(band.rows, failsAtAnyGain);
    });
    for (BandGain& band : bands)
        if (isCleared(results.verdict) && sharesASum(results, band.radio))
            band.together = highestTogether(band, project, results);
    return bands;
}

std::optional<Dbi> highestAssumedGain(const Project& project, const Assessment& results) {
    // A letter that says "exempt" does not hold where the device would only comply with the limit.
    const auto passesAlike = [](const Row& a, const Row& b) {
        return a.evaluated || a.ruling.clause->pass == b.ruling.clause->pass;
    };
    return highestThroughout(0, [&](Dbi gain) {
        const Assessment trial = retried(project, results, [gain](const Row& row, Emission& emission) {
            emission.gain = Dbi(emission.gain.value() + (row.gainAssumed ? gain.value() : 0));
        });
        const Clauses clauses = clausesOf(trial);
        return clauses && std::ranges::equal(trial.rows, results.rows, passesAlike) ? clauses : std::nullopt;
    });
}

} // namespace sarex
