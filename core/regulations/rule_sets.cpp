#include "core/rules/regulation.h"

#include <array>

namespace sarex {

#define SAREX_RULE_SET(folder)                                                                                         \
    namespace folder {                                                                                                 \
    const Regulation& regulation();                                                                                    \
    }
#include "core/regulations/rule_sets.inc"
#undef SAREX_RULE_SET

namespace {

constexpr std::array regulations{
#define SAREX_RULE_SET(folder) &folder::regulation,
#include "core/regulations/rule_sets.inc"
#undef SAREX_RULE_SET
};

} // namespace

std::vector<RuleSet> ruleSets() {
    std::vector<RuleSet> all(regulations.size());
    for (std::size_t i = 0; i < all.size(); ++i)
        all[i] = static_cast<RuleSet>(i);
    return all;
}

const Regulation& regulationOf(RuleSet rules) {
    return regulations.at(static_cast<std::size_t>(rules))();
}

} // namespace sarex
