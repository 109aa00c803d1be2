#pragma once

#include "core/regulations/fcc_mpe/constants.h"
#include "core/rules/banded_limit.h"

/// Each figure stands here once. The arithmetic, the letter and the workbook all take it from here.
namespace sarex::fcc_d04 {

inline constexpr std::string_view partB = "47 CFR 1.1307(b)(3)(i)(B)";
inline constexpr std::string_view partC = "47 CFR 1.1307(b)(3)(i)(C)";
inline constexpr Constant<Megahertz> lowFrequency{{300, "MHz", "Lowest frequency", partB, Evidence::Quoted}};
inline constexpr Constant<Megahertz> highFrequency{{6000, "MHz", "Highest frequency", partB, Evidence::Quoted}};
inline constexpr Constant<Millimetres> closestDistance{
    {5, "mm", "Smallest distance counted, as filings do", partB, Evidence::Ours}};
inline constexpr Constant<Millimetres> referenceDistance{
    {200, "mm", "Reference distance", partB, Evidence::SecondHand}};
inline constexpr Constant<Millimetres> furthestDistance{{400, "mm", "Greatest distance", partB, Evidence::Quoted}};
inline constexpr Constant<Milliwatts> perGigahertz{{2040, "mW/GHz", "E20 under 1.5 GHz", partB, Evidence::SecondHand}};
inline constexpr Constant<Milliwatts> highestAt20cm{{3060, "mW", "E20 from 1.5 GHz", partB, Evidence::SecondHand}};
inline constexpr Constant<Milliwatts> exponentBase{
    {60, "mW", "Numerator of the exponent", partB, Evidence::SecondHand}};
inline constexpr Constant<double> extremityFactor{
    {2.5, "", "Factor on Pth for extremities", "KDB 447498 D04", Evidence::Recalled}};
inline constexpr std::array<Constant<double>, 5> erpTable{
    {{{1920, "R² W", "ERP threshold, first band", partC, Evidence::Quoted}},
     {{3450, "R² / f² W", "ERP threshold, second band", partC, Evidence::Quoted}},
     {{3.83, "R² W", "ERP threshold, third band", partC, Evidence::Quoted}},
     {{0.0128, "R² f W", "ERP threshold, fourth band", partC, Evidence::Quoted}},
     {{19.2, "R² W", "ERP threshold, fifth band", partC, Evidence::Quoted}}}};

inline constexpr std::array erpBands = mpe::fiveBands(erpTable, Law::Times, 0);
/// In W, at R = 1 m.
inline constexpr BandedLimit erpThreshold{mpe::generalLimit.from, erpBands};

} // namespace sarex::fcc_d04
