#include "core/regulations/fcc_mpe/clauses.h"

namespace sarex::mpe {

ReferenceCases referenceCases() {
    constexpr std::string_view filed = "A filed FCC exhibit";
    ReferenceCases cases{{filed, {2405_MHz, 200_mm, toMilliwatts(Dbm(20.37)), Dbi(2)}, Measure::Value, "0.034334"},
                         {filed, {2400_MHz, 200_mm, 985.37_mW, Dbi(6)}, Measure::Value, "0.78"}};
    // 180 / 10², 900 / 1500; 900 / 10², 900 / 300
    for (const auto& [frequency, forPublic, forWorkers] : {std::tuple{1_MHz, "100.0", "100.0"},
                                                           {10_MHz, "1.800", "9.000"},
                                                           {100_MHz, "0.2000", "1.000"},
                                                           {900_MHz, "0.6000", "3.000"},
                                                           {2450_MHz, "1.000", "5.000"}}) {
        cases.push_back({ownArithmetic, {frequency, 200_mm, 1_mW}, Measure::Limit, forPublic});
        cases.push_back({ownArithmetic,
                         {frequency, 200_mm, 1_mW, {}, Exposure::Body, Population::Occupational},
                         Measure::Limit,
                         forWorkers});
    }
    return cases;
}

} // namespace sarex::mpe
