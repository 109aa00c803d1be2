#include "core/regulations/ised_rss102_issue5/issue.h"

namespace sarex::ised_rss102_issue5 {

ReferenceCases casesOfTableOne() {
    using enum Measure;
    // 7 − 3 × 502 / 550; 4 − 2 × 30 / 1050; 17 − 10 × 80 / 1065; then cells, and 4 × 2.5
    return {{ownArithmetic, {2402_MHz, 5_mm, 1_mW}, Limit, "4.2618"},
            {ownArithmetic, {2480_MHz, 5_mm, 1_mW}, Limit, "3.9429"},
            {ownArithmetic, {915_MHz, 5_mm, 1_mW}, Limit, "16.249"},
            {ownArithmetic, {2450_MHz, 49_mm, 1_mW}, Limit, "235.0"},
            {ownArithmetic, {2450_MHz, 50_mm, 1_mW}, Limit, "309.0"},
            {ownArithmetic, {13.56_MHz, 5_mm, 1_mW}, Limit, "71.00"},
            {ownArithmetic, {5800_MHz, 25_mm, 1_mW}, Limit, "41.00"},
            {ownArithmetic, {2450_MHz, 5_mm, 1_mW, {}, Exposure::Extremity}, Limit, "10.00"}};
}

} // namespace sarex::ised_rss102_issue5
