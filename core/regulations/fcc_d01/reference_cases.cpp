#include "core/regulations/fcc_d01/clauses.h"
#include "core/regulations/fcc_mpe/clauses.h"

namespace sarex::fcc_d01 {

ReferenceCases referenceCases() {
    using enum Measure;
    constexpr std::string_view filed = "A filed FCC exhibit";
    constexpr Exposure hand = Exposure::Extremity;
    ReferenceCases cases{{filed, {2480_MHz, 5_mm, toMilliwatts(Dbm(6.57))}, Value, "1.430"},
                         {filed, {2412_MHz, 5_mm, toMilliwatts(Dbm(9))}, Value, "2.467"},
                         {filed, {433.92_MHz, 5_mm, 8.61_mW}, Value, "1.13"},
                         {filed, {2441_MHz, 30_mm, toMilliwatts(Dbm(17))}, Value, "2.61"},
                         {filed, {2441_MHz, 30_mm, toMilliwatts(Dbm(17))}, Limit, "3.00"},
                         {filed, {2480_MHz, 5_mm, 16.6_mW, {}, hand}, Limit, "7.5"},
                         {filed, {13.56_MHz, 5_mm, 50_mW, {}, hand}, Limit, "1107.6"},
                         // 17 / 5 × √2.48
                         {ownArithmetic, {2480_MHz, 5_mm, 16.6_mW}, RoundedValue, "5.4"},
                         // 10 / 5 × √2.45
                         {ownArithmetic, {2450_MHz, 0_mm, 10_mW}, Value, "3.1305"},
                         {ownArithmetic, {2450_MHz, 5_mm, 10_mW}, Measure::Verdict, "evaluation-required"},
                         // 164 + 50 × 835 / 150; 96 + 50 × 10; (474 + 50 × 100 / 150) × (1 + log(100 / 13.56))
                         {ownArithmetic, {835_MHz, 100_mm, 1_mW}, Limit, "442.33"},
                         {ownArithmetic, {2450_MHz, 100_mm, 1_mW}, Limit, "596.00"},
                         {ownArithmetic, {13.56_MHz, 100_mm, 1_mW}, Limit, "947.57"},
                         {ownArithmetic, {6001_MHz, 5_mm, 1_mW}, Measure::Verdict, "not-applicable"},
                         // 5 / 5 × √2.45 over 7.5 × 1.6, and over 18.75 × 4; 0.4 / 1.6; 1.0 / 4
                         {ownArithmetic, {2450_MHz, 5_mm, 5_mW}, ShareOfGroup, "0.13044"},
                         {ownArithmetic, {2450_MHz, 5_mm, 5_mW, {}, hand}, ShareOfGroup, "0.020870"},
                         {ownArithmetic, {2450_MHz, 100_mm, 5_mW}, ShareOfGroup, "0.2500"},
                         {ownArithmetic, {2450_MHz, 100_mm, 5_mW, {}, hand}, ShareOfGroup, "0.2500"},
                         {ownArithmetic, {403_MHz, 0_mm, 1_mW, {}, Exposure::Implant}, Limit, "1.000"}};
    for (const auto& [frequency, distance, threshold] : {std::tuple{2450_MHz, 60_mm, "196"},
                                                         {2450_MHz, 70_mm, "296"},
                                                         {2450_MHz, 80_mm, "396"},
                                                         {2450_MHz, 90_mm, "496"},
                                                         {2450_MHz, 100_mm, "596"},
                                                         {2450_MHz, 110_mm, "696"},
                                                         {2450_MHz, 120_mm, "796"},
                                                         {2450_MHz, 130_mm, "896"},
                                                         {2450_MHz, 140_mm, "996"},
                                                         {2450_MHz, 150_mm, "1096"},
                                                         {2450_MHz, 160_mm, "1196"},
                                                         {2450_MHz, 170_mm, "1296"},
                                                         {2450_MHz, 180_mm, "1396"},
                                                         {2450_MHz, 190_mm, "1496"}})
        cases.push_back({"The exhibit of FCC ID 2ANJS-ULO1", {frequency, distance, 1_mW}, Limit, threshold});
    // 1 mW over 4 cm² against 1 mW/cm²; 1 mW over 4π × (20 cm)² against 100 mW/cm²
    cases.push_back(
        {ownArithmetic, {7987.2_MHz, 5_mm, 1_mW, {}, Exposure::Body, Population::General, 1}, ShareOfGroup, "0.2500"});
    cases.push_back({ownArithmetic,
                     {0.125_MHz, 200_mm, 1_mW, {}, Exposure::Body, Population::General, 1},
                     ShareOfGroup,
                     "0.000001989"});
    std::ranges::move(mpe::referenceCases(), std::back_inserter(cases));
    return cases;
}

} // namespace sarex::fcc_d01
