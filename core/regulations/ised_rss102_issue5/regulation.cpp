#include "core/regulations/ised_rss102/clauses.h"
#include "core/regulations/ised_rss102_issue5/issue.h"

namespace sarex::ised_rss102_issue5 {

const ised_rss102::Issue& issueFive() {
    static const ised_rss102::Issue issue({.key = "ised-rss102-issue5",
                                           .name = "RSS-102 Issue 5",
                                           .tableName = "Table 1",
                                           .tableCitation = "RSS-102 Issue 5, Table 1",
                                           .milliwatts = {{{71, 101, 132, 162, 193, 223, 254, 284, 315, 345},
                                                           {52, 70, 88, 106, 123, 141, 159, 177, 195, 213},
                                                           {17, 30, 42, 55, 67, 80, 92, 105, 117, 130},
                                                           {7, 10, 18, 34, 60, 99, 153, 225, 316, 431},
                                                           {4, 7, 15, 30, 52, 83, 123, 173, 235, 309},
                                                           {2, 6, 16, 32, 55, 86, 124, 170, 225, 290},
                                                           {1, 6, 15, 27, 41, 56, 71, 85, 97, 106}}},
                                           .evidenceOf = [](Megahertz, Millimetres) { return Evidence::SecondHand; },
                                           .lastColumnHoldsAtItsDistance = true,
                                           .referenceCases = casesOfTableOne,
                                           .replacedBy = "RSS-102 Issue 6"});
    return issue;
}

const Regulation& regulation() {
    static const auto rules = ised_rss102::regulationUnder(issueFive());
    return *rules;
}

} // namespace sarex::ised_rss102_issue5
