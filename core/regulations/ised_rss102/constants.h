#pragma once

#include "core/regulations/ised_rss102/table.h"
#include "core/rules/banded_limit.h"

/// Each figure stands here once. The arithmetic, the letter and the workbook all take it from here.
namespace sarex::ised_rss102 {

inline constexpr std::string_view tableNotes = "RSS-102 Issue 6, text with Table 11";
inline constexpr Constant<double> limbFactor{{2.5, "", "Factor for limb-worn devices", tableNotes, Evidence::Recalled}};
inline constexpr Constant<double> controlledFactor{
    {5, "", "Factor for controlled use", tableNotes, Evidence::Recalled}};
inline constexpr Constant<Megahertz> firstRowUpTo{
    {300, "MHz", "The first row holds up to", tableNotes, Evidence::Recalled}};
inline constexpr Constant<Millimetres> firstColumnUpTo{
    {5, "mm", "The first column holds up to", tableNotes, Evidence::Recalled}};
inline constexpr Constant<Millimetres> columnStep{
    {5, "mm", "Linear interpolation is allowed between columns that are apart by", tableNotes, Evidence::Recalled}};

inline constexpr std::string_view notice = "ISED's notice of 2021 on 6 to 30 GHz";
inline constexpr std::string_view exemption = "RSS-102 Issue 6, EIRP exemption (2.5.2 of Issue 5)";
inline constexpr std::string_view levels = "RSS-102 Issue 6, reference levels";
inline constexpr Constant<Megahertz> lowest{
    {10, "MHz", "Nerve stimulation is assessed under", levels, Evidence::SecondHand}};
inline constexpr Constant<Megahertz> tableEnd{{6000, "MHz", "Highest frequency", tableEleven, Evidence::SecondHand}};
inline constexpr Constant<Millimetres> mobile{{200, "mm", "Counts as beyond 20 cm from", exemption, Evidence::Ours}};
inline constexpr Constant<Megahertz> lowPowerEnd{{30'000, "MHz", "Highest frequency", notice, Evidence::Quoted}};
inline constexpr Constant<Milliwatts> lowPower{{1, "mW", "Exempt above 6 GHz", notice, Evidence::Quoted}};
inline constexpr Constant<Milliwatts> implantLimit{
    {1, "mW", "An implant is exempt only up to", "RSS-102 Issue 6, text with Table 11", Evidence::Recalled}};
inline constexpr Constant<Megahertz> densityEnd{{150'000, "MHz", "Highest frequency", levels, Evidence::SecondHand}};
inline constexpr Constant<double> exponent{{0.6834, "", "Exponent of f", levels, Evidence::SecondHand}};
using FiveBands = std::array<Constant<double>, 5>;
inline constexpr FiveBands eirpWatts{
    {{{1, "W", "EIRP under 20 MHz", exemption, Evidence::Quoted}},
     {{4.49, "/ √f W", "EIRP from 20 to under 48 MHz", exemption, Evidence::Quoted}},
     {{0.6, "W", "EIRP from 48 to under 300 MHz", exemption, Evidence::Quoted}},
     {{0.0131, "× f^0.6834 W", "EIRP from 300 to under 6000 MHz", exemption, Evidence::Quoted}},
     {{5, "W", "EIRP from 6000 MHz", exemption, Evidence::Quoted}}}};
inline constexpr FiveBands forPublic{
    {{{2, "W/m²", "General public, 10 to 20 MHz", levels, Evidence::SecondHand}},
     {{8.944, "/ √f W/m²", "General public, 20 to 48 MHz", levels, Evidence::SecondHand}},
     {{1.291, "W/m²", "General public, 48 to 300 MHz", levels, Evidence::SecondHand}},
     {{0.02619, "× f^0.6834 W/m²", "General public, 300 to 6000 MHz", levels, Evidence::SecondHand}},
     {{10, "W/m²", "General public, from 6000 MHz", levels, Evidence::SecondHand}}}};
inline constexpr FiveBands controlled{
    {{{10, "W/m²", "Controlled use, 10 to 20 MHz", levels, Evidence::SecondHand}},
     {{44.72, "/ √f W/m²", "Controlled use, 20 to 48 MHz", levels, Evidence::SecondHand}},
     {{6.455, "W/m²", "Controlled use, 48 to 100 MHz", levels, Evidence::SecondHand}},
     {{0.6455, "× √f W/m²", "Controlled use, 100 to 6000 MHz", levels, Evidence::SecondHand}},
     {{50, "W/m²", "Controlled use, from 6000 MHz", levels, Evidence::SecondHand}}}};

inline constexpr std::string_view total = "RSS-102 Issue 6, total exposure ratio";
inline constexpr std::string_view basicRestrictions = "RSS-102 Issue 6, SAR limits";
inline constexpr Constant<double> highestSum{{1, "", "Highest sum of the ratios", total, Evidence::Recalled}};
inline constexpr Constant<double> tableWeight{
    {0.25, "", "Weight of a radio that Table 11 exempts", total, Evidence::Recalled}};
inline constexpr Constant<double> lowPowerWeight{
    {0.1, "", "Weight of a radio under the 1 mW test", total, Evidence::Quoted}};
inline constexpr Constant<WattsPerKg> trunkSar{
    {1.6, "W/kg", "SAR limit, head and trunk", basicRestrictions, Evidence::Recalled}};
inline constexpr Constant<WattsPerKg> limbSar{{4.0, "W/kg", "SAR limit, limbs", basicRestrictions, Evidence::Recalled}};
inline constexpr Constant<double> minutes{
    {6, "min", "Averaging time", "RSS-102 Issue 6, reference period", Evidence::SecondHand}};

constexpr std::array<LimitBand, 5> fiveBands(const FiveBands& figures, Megahertz thirdEdge, Law fourth) {
    return {{{20_MHz, &figures[0]},
             {48_MHz, &figures[1], Law::OverRoot},
             {thirdEdge, &figures[2]},
             {6000_MHz, &figures[3], fourth, 0, &exponent},
             {*densityEnd, &figures[4]}}};
}

inline constexpr std::array eirpBands = fiveBands(eirpWatts, 300_MHz, Law::TimesPower);
inline constexpr std::array publicBands = fiveBands(forPublic, 300_MHz, Law::TimesPower);
inline constexpr std::array controlledBands = fiveBands(controlled, 100_MHz, Law::TimesRoot);
/// In W. Each band includes its lower edge.
inline constexpr BandedLimit eirpLimit{*lowest, eirpBands, true};
inline constexpr BandedLimit publicLevel{*lowest, publicBands};
inline constexpr BandedLimit controlledLevel{*lowest, controlledBands};

constexpr const BandedLimit& densityLevelFor(Population population) {
    return population == Population::Occupational ? controlledLevel : publicLevel;
}

} // namespace sarex::ised_rss102
