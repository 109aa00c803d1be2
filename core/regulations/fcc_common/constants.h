#pragma once

#include "core/rules/banded_limit.h"

/// Each figure stands here once. The arithmetic, the letter and the workbook all take it from here.
namespace sarex::fcc {

inline constexpr Constant<WattsPerKg> bodySar{{1.6, "W/kg", "SAR limit, 1-g", "47 CFR 1.1310(c)", Evidence::Quoted}};
inline constexpr Constant<WattsPerKg> extremitySar{
    {4.0, "W/kg", "SAR limit, 10-g extremity", "47 CFR 1.1310(c)", Evidence::Quoted}};
inline constexpr Constant<double> generalMinutes{
    {30, "min", "Averaging time, general", "47 CFR 2.1093(d)(4)", Evidence::Quoted}};
inline constexpr Constant<double> occupationalMinutes{
    {6, "min", "Averaging time, occupational", "47 CFR 1.1310(e)(1)", Evidence::Quoted}};
inline constexpr Constant<Megahertz> sarFrom{
    {0.1, "MHz", "Lowest frequency of the SAR limits", "47 CFR 1.1310(a)", Evidence::Quoted}};

inline constexpr Constant<Milliwatts> blanketPower{
    {1, "mW", "Exempt at any distance", "47 CFR 1.1307(b)(3)(i)(A)", Evidence::Quoted}};
inline constexpr Constant<Millimetres> leastSpacing{
    {20, "mm", "Between the antennas of 1 mW sources", "47 CFR 1.1307(b)(3)(ii)(A)", Evidence::Quoted}};

} // namespace sarex::fcc
