#include "core/regulations/fcc_d04/clauses.h"

namespace sarex::fcc_d04 {

ReferenceCases referenceCases() {
    using enum Measure;
    constexpr std::string_view table = "A reprint of the KDB's table of thresholds";
    return {{table, {300_MHz, 5_mm, 1_mW}, Limit, "39"},
            {table, {450_MHz, 25_mm, 1_mW}, Limit, "112"},
            {table, {835_MHz, 25_mm, 1_mW}, Limit, "90"},
            {table, {1900_MHz, 20_mm, 1_mW}, Limit, "44"},
            {table, {2450_MHz, 25_mm, 1_mW}, Limit, "59"},
            {table, {5800_MHz, 25_mm, 1_mW}, Limit, "40"},
            // 2040 × 0.835; at 20 mm, a tenth of 200, Pth is 60 / √f: 2.5 × 60 / √4
            {ownArithmetic, {835_MHz, 400_mm, 1_mW}, Limit, "1703.4"},
            {ownArithmetic, {2450_MHz, 200_mm, 1_mW}, Limit, "3060.0"},
            {ownArithmetic, {4000_MHz, 20_mm, 1_mW, {}, Exposure::Extremity}, Limit, "75.00"},
            {ownArithmetic, {2450_MHz, 200_mm, 100_mW, Dbi(12.15)}, Value, "1000.0"},
            // 1920 × 100²; 3450 × 10² / 10²; 3.83; 0.0128 × 900; 19.2, all in W
            {ownArithmetic, {1_MHz, 100'000_mm, 2_mW}, Limit, "19200000000"},
            {ownArithmetic, {10_MHz, 10'000_mm, 2_mW}, Limit, "3450000"},
            {ownArithmetic, {100_MHz, 1000_mm, 2_mW}, Limit, "3830"},
            {ownArithmetic, {900_MHz, 1000_mm, 2_mW}, Limit, "11520"},
            {ownArithmetic, {2450_MHz, 1000_mm, 2_mW}, Limit, "19200"},
            {ownArithmetic, {13.56_MHz, 5_mm, 1_mW}, Measure::Verdict, "excluded"},
            {ownArithmetic, {13.56_MHz, 5_mm, 1.01_mW}, Measure::Verdict, "evaluation-required"},
            {ownArithmetic, {2450_MHz, 200_mm, 1530_mW}, ShareOfGroup, "0.5000"}};
}

} // namespace sarex::fcc_d04
