#pragma once

#include "core/rules/banded_limit.h"

/// Each figure stands here once. The arithmetic, the letter and the workbook all take it from here.
namespace sarex::mpe {

inline constexpr std::string_view tableOne = "47 CFR 1.1310(e)(1)";
inline constexpr Constant<Millimetres> mobileFrom{{200, "mm", "Mobile from", "47 CFR 2.1091(b)", Evidence::Quoted}};
inline constexpr std::array<Constant<Megahertz>, 6> bandEdges{
    {{{0.3, "MHz", "Lowest frequency", tableOne, Evidence::Quoted}},
     {{1.34, "MHz", "First band edge", tableOne, Evidence::Quoted}},
     {{30, "MHz", "Second band edge", tableOne, Evidence::Quoted}},
     {{300, "MHz", "Third band edge", tableOne, Evidence::Quoted}},
     {{1500, "MHz", "Fourth band edge", tableOne, Evidence::Quoted}},
     {{100'000, "MHz", "Highest frequency", tableOne, Evidence::Quoted}}}};
using BandConstants = std::array<Constant<double>, 5>;
inline constexpr BandConstants general{
    {{{100, "mW/cm²", "General limit, first band", tableOne, Evidence::Quoted}},
     {{180, "/ f² mW/cm²", "General limit, second band", tableOne, Evidence::Quoted}},
     {{0.2, "mW/cm²", "General limit, third band", tableOne, Evidence::Quoted}},
     {{1500, "MHz", "General limit, fourth band: f over", tableOne, Evidence::Quoted}},
     {{1.0, "mW/cm²", "General limit, fifth band", tableOne, Evidence::Quoted}}}};
inline constexpr BandConstants occupational{
    {{{100, "mW/cm²", "Occupational limit, to 3 MHz", tableOne, Evidence::Quoted}},
     {{900, "/ f² mW/cm²", "Occupational limit, second band", tableOne, Evidence::Quoted}},
     {{1.0, "mW/cm²", "Occupational limit, third band", tableOne, Evidence::Quoted}},
     {{300, "MHz", "Occupational limit, fourth band: f over", tableOne, Evidence::Quoted}},
     {{5, "mW/cm²", "Occupational limit, fifth band", tableOne, Evidence::Quoted}}}};

/// The five bands that the limits for the general population share with the thresholds of 1.1307(b)(3)(i)(C).
constexpr std::array<LimitBand, 5> fiveBands(const BandConstants& figures, Law fourth, int decimals) {
    return {{{*bandEdges[1], &figures[0]},
             {*bandEdges[2], &figures[1], Law::OverSquare},
             {*bandEdges[3], &figures[2]},
             {*bandEdges[4], &figures[3], fourth},
             {*bandEdges[5], &figures[4], Law::Flat, decimals}}};
}

inline constexpr std::array generalBands = fiveBands(general, Law::FrequencyOver, 1);
inline constexpr std::array<LimitBand, 5> occupationalBands{{{3_MHz, &occupational[0]},
                                                             {*bandEdges[2], &occupational[1], Law::OverSquare},
                                                             {*bandEdges[3], &occupational[2], Law::Flat, 1},
                                                             {*bandEdges[4], &occupational[3], Law::FrequencyOver},
                                                             {*bandEdges[5], &occupational[4]}}};
inline constexpr BandedLimit generalLimit{*bandEdges[0], generalBands};
inline constexpr BandedLimit occupationalLimit{*bandEdges[0], occupationalBands};

} // namespace sarex::mpe
