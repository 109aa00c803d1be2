#include "core/regulations/eu_en62479/clauses.h"

namespace sarex::eu_en62479 {

ReferenceCases referenceCases() {
    using enum Measure;
    constexpr Population workers = Population::Occupational;
    ReferenceCases cases;
    for (const auto& [megahertz, dbm, field] : {std::tuple{2402, 7.67, "2.4890"},
                                                {2480, 3.81, "1.5960"},
                                                {2440, 2.15, "1.3183"},
                                                {2412, 15.89, "6.4125"},
                                                {2472, 14.88, "5.7086"},
                                                {5320, 7.50, "2.4408"},
                                                {5700, 7.25, "2.3715"},
                                                {5785, 2.59, "1.3869"}})
        cases.push_back({"A published EN 62311 report",
                         {Megahertz(megahertz), 200_mm, toMilliwatts(Dbm(dbm)), Dbi(1.5)},
                         FieldStrength,
                         field});
    cases.insert(cases.end(),
                 {{ownArithmetic, {2450_MHz, 5_mm, 1_mW}, Limit, "20.00"},
                  {ownArithmetic, {2450_MHz, 5_mm, 1_mW, {}, Exposure::Extremity}, Limit, "40.00"},
                  {ownArithmetic, {2450_MHz, 5_mm, 1_mW, {}, Exposure::Body, workers}, Limit, "100.0"},
                  {ownArithmetic, {2450_MHz, 5_mm, 1_mW, {}, Exposure::Extremity, workers}, Limit, "200.0"},
                  {ownArithmetic, {2450_MHz, 5_mm, 1_mW, Dbi(10)}, ShareOfGroup, "0.5000"},
                  {ownArithmetic, {100_MHz, 200_mm, 100_mW}, Limit, "2.000"},
                  {ownArithmetic, {868_MHz, 200_mm, 100_mW}, Limit, "4.340"},
                  {ownArithmetic, {2450_MHz, 200_mm, 100_mW}, Limit, "10.00"},
                  // 5 W / (4π × 0.04 m²) is within 10 W/m², but over 61² / 120π.
                  {ownArithmetic, {2450_MHz, 200_mm, 5000_mW}, Value, "9.947"},
                  {ownArithmetic, {2450_MHz, 200_mm, 5000_mW}, Limit, "9.870"},
                  {ownArithmetic, {2450_MHz, 199_mm, 21_mW}, Measure::Verdict, "evaluation-required"},
                  {ownArithmetic, {9.9_MHz, 5_mm, 1_mW}, Measure::Verdict, "not-applicable"}});
    return cases;
}

} // namespace sarex::eu_en62479
