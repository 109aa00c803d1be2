#include "core/rules/feed.h"

#include <algorithm>
#include <utility>

namespace sarex {
namespace {

/// Σ 10^(Gi / decibelsPerDecade) over the chains.
double sumOver(const std::vector<Dbi>& gains, int chains, double decibelsPerDecade) {
    double sum = 0;
    for (const Dbi gain : gains)
        sum += std::pow(10.0, gain.value() / decibelsPerDecade);
    return gains.size() == 1 ? sum * chains : sum;
}

/// Where only the directional gain is known, equal antennas stand for the real ones.
std::vector<Dbi> gainsOfChains(const Antennas& antennas) {
    if (!antennas.gains.empty())
        return antennas.gains;
    if (!antennas.directionalGain)
        return {Dbi(0)};
    const double arrayGain = antennas.isCorrelated() ? toDecibels(antennas.chainCount()).value() : 0;
    return {Dbi(antennas.directionalGain->value() - arrayGain)};
}

} // namespace

// Correlated: 10 log[(Σ 10^(Gi/20))² / N]. Uncorrelated: 10 log[Σ 10^(Gi/10) / N].
Dbi directionalGainOf(const std::vector<Dbi>& gains, int chains, bool correlated) {
    if (gains.size() == 1)
        return Dbi(gains.front().value() + (correlated ? toDecibels(chains).value() : 0));
    const double sum = correlated ? std::pow(sumOver(gains, chains, 20), 2) : sumOver(gains, chains, 10);
    return Dbi(toDecibels(sum / chains).value());
}

namespace {

/// Each way in which the radio may be built, with no alternatives left.
std::vector<Antennas> buildsOf(Antennas antennas) {
    const std::vector<AntennaOption> options = std::exchange(antennas.options, {});
    std::vector<Antennas> builds;
    if (options.empty() || antennas.hasGain())
        builds.push_back(antennas);
    antennas.directionalGain.reset();
    for (const AntennaOption& option : options)
        builds.emplace_back(antennas).gains = {option.gain};
    return builds;
}

} // namespace

Antennas withHighestOption(const Antennas& antennas) {
    if (antennas.options.empty() || !antennas.gainsFitChains())
        return antennas;
    return std::ranges::max(buildsOf(antennas), {},
                            [](const Antennas& build) { return feedOf(build, false).directional.value(); });
}

Feed feedOf(const Antennas& antennas, bool radiatedEntry) {
    if (!antennas.options.empty()) {
        // A radiated figure may have been measured with the weakest antenna, and the product shipped with the
        // strongest.
        Feed worst = feedOf(withHighestOption(antennas), radiatedEntry);
        for (const Antennas& build : buildsOf(antennas))
            worst.conductedPerEirp = std::max(worst.conductedPerEirp, feedOf(build, radiatedEntry).conductedPerEirp);
        return worst;
    }
    const int chains = antennas.chainCount();
    const std::vector<Dbi> gains = gainsOfChains(antennas);
    const bool perChain = antennas.perChain() && chains > 1;
    // An array gain that nobody stated must not lower the power that a total EIRP stands for.
    const bool arrayUnknown = radiatedEntry && !perChain && !antennas.hasGain();
    Feed feed{.summed = perChain ? static_cast<double>(chains) : 1,
              .directional = antennas.directionalGain.value_or(
                  directionalGainOf(gains, chains, antennas.isCorrelated() && !arrayUnknown)),
              .cableLoss = antennas.cableLoss.value_or(Decibels(0))};
    feed.conductedPerEirp =
        perChain ? sumOver(gains, chains, -10) * toRatio(feed.cableLoss) : 1 / toRatio(overIsotropic(feed.gain()));
    return feed;
}

} // namespace sarex
