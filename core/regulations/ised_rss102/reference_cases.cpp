#include "core/regulations/ised_rss102/clauses.h"

#include <sstream>

namespace sarex::ised_rss102 {
namespace {

/// The table typed a second time, so that a slip in either copy shows. It is no check against the standard.
void addEveryCell(ReferenceCases& cases) {
    for (const auto& [frequency, line] : {std::pair{300_MHz, "45 116 139 163 189 216 246 280 319 362"},
                                          {450_MHz, "32 71 87 104 124 147 175 208 248 296"},
                                          {835_MHz, "21 32 41 54 72 96 129 172 228 298"},
                                          {1900_MHz, "6 10 18 33 57 92 138 194 257 323"},
                                          {2450_MHz, "3 7 16 32 56 89 128 170 209 245"},
                                          {3500_MHz, "2 6 15 29 50 72 94 114 134 158"},
                                          {5800_MHz, "1 5 13 23 32 41 54 74 102 128"}}) {
        std::istringstream cells(line);
        for (const double millimetres : {5, 10, 15, 20, 25, 30, 35, 40, 45, 51}) {
            std::string cell;
            cells >> cell;
            cases.push_back({ownArithmetic, {frequency, Millimetres(millimetres), 1_mW}, Measure::Limit, cell + ".00"});
        }
    }
}

} // namespace

ReferenceCases referenceCases() {
    using enum Measure;
    constexpr std::string_view filed = "A filed ISED report";
    constexpr Milliwatts overExemption = 6000_mW;
    ReferenceCases cases{
        {filed, {2412_MHz, 200_mm, 1_mW}, Limit, "2684.03"},
        {filed, {2440_MHz, 200_mm, overExemption}, Limit, "5.409"},
        {filed, {2437_MHz, 200_mm, overExemption}, Limit, "5.404"},
        // 6 − 3 × 502 / 550; 1 − 100 / 2300; (3 + 7) / 2; 3 × 2.5; 3 × 5
        {ownArithmetic, {2402_MHz, 5_mm, 1_mW}, Limit, "3.2618"},
        {ownArithmetic, {5900_MHz, 5_mm, 1_mW}, Limit, "0.9565"},
        {ownArithmetic, {2450_MHz, 7.5_mm, 1_mW, {}, Exposure::Body, Population::General, 1}, Limit, "5.000"},
        {ownArithmetic, {2450_MHz, 0_mm, 1_mW, {}, Exposure::Extremity}, Limit, "7.500"},
        {ownArithmetic, {2450_MHz, 5_mm, 1_mW, {}, Exposure::Extremity, Population::Occupational}, Limit, "15.00"},
        {ownArithmetic, {13.56_MHz, 50_mm, 1_mW}, Limit, "319.0"},
        {ownArithmetic, {2450_MHz, 5_mm, 1_mW, Dbi(10)}, Value, "10.00"},
        {ownArithmetic, {8000_MHz, 5_mm, 1_mW}, ShareOfGroup, "0.1000"},
        {ownArithmetic, {2450_MHz, 5_mm, 3_mW}, ShareOfGroup, "0.2500"},
        {ownArithmetic, {403_MHz, 0_mm, 1_mW, {}, Exposure::Implant}, Limit, "1.000"},
        {ownArithmetic, {8000_MHz, 5_mm, 1.01_mW}, Measure::Verdict, "not-applicable"},
        {ownArithmetic, {9.9_MHz, 5_mm, 0.1_mW}, Measure::Verdict, "not-applicable"}};
    // At 25 MHz: 4490 / 5, 8.944 / 5, 44.72 / 5. At 900 MHz: 13.1 × 900^0.6834, 0.02619 × 900^0.6834, 0.6455 × 30.
    for (const auto& [frequency, eirp, general, workers] : {std::tuple{15_MHz, "1000.0", "2.000", "10.00"},
                                                            {25_MHz, "898.0", "1.7888", "8.944"},
                                                            {80_MHz, "600.0", "1.291", "6.455"},
                                                            {900_MHz, "1368.4", "2.7357", "19.365"},
                                                            {24'000_MHz, "5000.0", "10.00", "50.00"}}) {
        cases.push_back({ownArithmetic, {frequency, 200_mm, 1_mW}, Limit, eirp});
        cases.push_back({ownArithmetic, {frequency, 200_mm, overExemption}, Limit, general});
        cases.push_back({ownArithmetic,
                         {frequency, 200_mm, overExemption, {}, Exposure::Body, Population::Occupational},
                         Limit,
                         workers});
    }
    addEveryCell(cases);
    return cases;
}

} // namespace sarex::ised_rss102
