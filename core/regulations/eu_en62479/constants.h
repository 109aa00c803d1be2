#pragma once

#include "core/rules/banded_limit.h"

/// Each figure stands here once. The arithmetic, the letter and the workbook all take it from here.
namespace sarex::eu_en62479 {

inline constexpr std::string_view annex = "EN 62479, Table A.1";
inline constexpr std::string_view levels = "EN 62311, with the reference levels of 1999/519/EC";
inline constexpr Constant<Megahertz> lowest{{10, "MHz", "Lowest frequency", "EN 62479, scope", Evidence::SecondHand}};
inline constexpr Constant<Milliwatts> publicTrunk{
    {20, "mW", "General public, head and trunk", annex, Evidence::SecondHand}};
inline constexpr Constant<Milliwatts> publicLimbs{{40, "mW", "General public, limbs", annex, Evidence::SecondHand}};
inline constexpr Constant<Milliwatts> workersTrunk{{100, "mW", "Workers, head and trunk", annex, Evidence::SecondHand}};
inline constexpr Constant<Milliwatts> workersLimbs{{200, "mW", "Workers, limbs", annex, Evidence::SecondHand}};
inline constexpr Constant<Millimetres> farFrom{
    {200, "mm", "The far-field formulas are used from", levels, Evidence::SecondHand}};
inline constexpr Constant<Megahertz> firstEdge{{400, "MHz", "First band edge", levels, Evidence::Quoted}};
inline constexpr Constant<Megahertz> secondEdge{{2000, "MHz", "Second band edge", levels, Evidence::Quoted}};
inline constexpr Constant<double> lowDensity{{2, "W/m²", "Power density, first band", levels, Evidence::Quoted}};
inline constexpr Constant<Megahertz> densitySlope{
    {200, "MHz", "Power density, second band: f over", levels, Evidence::Quoted}};
inline constexpr Constant<double> highDensity{{10, "W/m²", "Power density, third band", levels, Evidence::Quoted}};
inline constexpr Constant<double> lowField{{28, "V/m", "Field strength, first band", levels, Evidence::Quoted}};
inline constexpr Constant<double> fieldSlope{
    {1.375, "× √f V/m", "Field strength, second band", levels, Evidence::Quoted}};
inline constexpr Constant<double> highField{{61, "V/m", "Field strength, third band", levels, Evidence::Quoted}};
inline constexpr Constant<double> minutes{{6, "min", "Averaging time", levels, Evidence::SecondHand}};
inline constexpr Constant<double> highestSum{
    {1, "", "Highest sum of the ratios", "EN 62311, multiple sources", Evidence::Recalled}};
inline constexpr Constant<WattsPerKg> trunkSar{{2, "W/kg", "SAR limit, head and trunk", annex, Evidence::Quoted}};
inline constexpr Constant<WattsPerKg> limbSar{{4, "W/kg", "SAR limit, limbs", annex, Evidence::Quoted}};

inline constexpr Megahertz highest{300'000};
inline constexpr std::array<LimitBand, 3> densityBands{
    {{*firstEdge, &lowDensity}, {*secondEdge, &densitySlope, Law::FrequencyOver}, {highest, &highDensity}}};
inline constexpr std::array<LimitBand, 3> fieldBands{
    {{*firstEdge, &lowField}, {*secondEdge, &fieldSlope, Law::TimesRoot}, {highest, &highField}}};
inline constexpr BandedLimit densityLevel{*lowest, densityBands};
inline constexpr BandedLimit fieldLevel{*lowest, fieldBands};

} // namespace sarex::eu_en62479
