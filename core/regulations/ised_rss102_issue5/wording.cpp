#include "core/regulations/ised_rss102/wording.h"

#include "core/regulations/ised_rss102_issue5/issue.h"

namespace sarex::ised_rss102_issue5 {

const RegulationWording& wording() {
    static const auto words = ised_rss102::wordingUnder(issueFive());
    return *words;
}

} // namespace sarex::ised_rss102_issue5
