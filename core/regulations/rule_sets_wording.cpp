#include "core/wording/regulation_wording.h"

#include <array>

namespace sarex {

#define SAREX_RULE_SET(folder)                                                                                         \
    namespace folder {                                                                                                 \
    const RegulationWording& wording();                                                                                \
    }
#include "core/regulations/rule_sets.inc"
#undef SAREX_RULE_SET

const RegulationWording& wordingOf(RuleSet rules) {
    static constexpr std::array wordings{
#define SAREX_RULE_SET(folder) &folder::wording,
#include "core/regulations/rule_sets.inc"
#undef SAREX_RULE_SET
    };
    return wordings.at(static_cast<std::size_t>(rules))();
}

} // namespace sarex
