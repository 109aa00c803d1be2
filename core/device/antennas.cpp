#include "core/device/antennas.h"

#include <algorithm>
#include <functional>

namespace sarex {

Antennas inherited(const Antennas& ofMode, const Antennas& ofRadio) {
    const auto either = [&](auto field) { return ofMode.*field ? ofMode.*field : ofRadio.*field; };
    Antennas all{.gains = ofMode.gains.empty() ? ofRadio.gains : ofMode.gains,
                 .chains = either(&Antennas::chains),
                 .powerPer = either(&Antennas::powerPer),
                 .correlated = either(&Antennas::correlated),
                 .directionalGain = ofMode.directionalGain,
                 .cableLoss = either(&Antennas::cableLoss),
                 .options = ofMode.options.empty() ? ofRadio.options : ofMode.options};
    // A directional gain was worked out for one set of antennas and signals, and says nothing of another.
    const bool sameArray = ofMode.gains.empty() && all.chainCount() == ofRadio.chainCount() &&
                           all.isCorrelated() == ofRadio.isCorrelated();
    if (!all.directionalGain && sameArray)
        all.directionalGain = ofRadio.directionalGain;
    // A mode that uses fewer of the radio's antennas may use the best of them.
    if (ofMode.gains.empty() && ofMode.chains > 0 && ofMode.chains < std::ssize(all.gains)) {
        std::ranges::sort(all.gains, std::greater());
        all.gains.resize(*ofMode.chains);
    }
    return all;
}

} // namespace sarex
