#include "core/device/cellular_bands.h"

#include <algorithm>
#include <array>

namespace sarex {
namespace {

// 3GPP TS 36.101 and 38.101-1. The manual's page on devices gives the evidence for these figures.
constexpr std::array<CellularBand, 27> bands{{
    {1, "B1, n1, 2100", {1920_MHz, 1980_MHz}, 18'000, 5_MHz, 5_MHz},
    {2, "B2, n2, 1900", {1850_MHz, 1910_MHz}, 18'600, 1.4_MHz, 5_MHz},
    {3, "B3, n3, 1800", {1710_MHz, 1785_MHz}, 19'200, 1.4_MHz, 5_MHz},
    {4, "B4", {1710_MHz, 1755_MHz}, 19'950, 1.4_MHz, {}},
    {5, "B5, n5, 850", {824_MHz, 849_MHz}, 20'400, 1.4_MHz, 5_MHz},
    {7, "B7, n7", {2500_MHz, 2570_MHz}, 20'750, 5_MHz, 5_MHz},
    {8, "B8, n8, 900", {880_MHz, 915_MHz}, 21'450, 1.4_MHz, 5_MHz},
    {12, "B12, n12", {699_MHz, 716_MHz}, 23'010, 1.4_MHz, 5_MHz},
    {13, "B13, n13", {777_MHz, 787_MHz}, 23'180, 5_MHz, 5_MHz},
    {14, "B14, n14", {788_MHz, 798_MHz}, 23'280, 5_MHz, 5_MHz},
    {17, "B17", {704_MHz, 716_MHz}, 23'730, 5_MHz, {}},
    {20, "B20, n20", {832_MHz, 862_MHz}, 24'150, 5_MHz, 5_MHz},
    {25, "B25, n25", {1850_MHz, 1915_MHz}, 26'040, 1.4_MHz, 5_MHz},
    {26, "B26, n26", {814_MHz, 849_MHz}, 26'690, 1.4_MHz, 5_MHz},
    {28, "B28, n28", {703_MHz, 748_MHz}, 27'210, 3_MHz, 5_MHz},
    {30, "B30, n30", {2305_MHz, 2315_MHz}, 27'660, 5_MHz, 5_MHz},
    {38, "B38, n38", {2570_MHz, 2620_MHz}, 37'750, 5_MHz, 5_MHz, true},
    {40, "B40, n40", {2300_MHz, 2400_MHz}, 38'650, 5_MHz, 5_MHz, true},
    {41, "B41, n41", {2496_MHz, 2690_MHz}, 39'650, 5_MHz, 10_MHz, true},
    {42, "B42", {3400_MHz, 3600_MHz}, 41'590, 5_MHz, {}, true},
    {43, "B43", {3600_MHz, 3800_MHz}, 43'590, 5_MHz, {}, true},
    {48, "B48, n48", {3550_MHz, 3700_MHz}, 55'240, 5_MHz, 10_MHz, true},
    {66, "B66, n66", {1710_MHz, 1780_MHz}, 131'972, 1.4_MHz, 5_MHz},
    {70, "n70", {1695_MHz, 1710_MHz}, 0, {}, 5_MHz},
    {71, "B71, n71", {663_MHz, 698_MHz}, 133'122, 5_MHz, 5_MHz},
    {77, "n77", {3300_MHz, 4200_MHz}, 0, {}, 10_MHz, true},
    {78, "n78", {3300_MHz, 3800_MHz}, 0, {}, 10_MHz, true},
}};

/// The parts of a band that the US licenses, each under its own rules.
std::vector<FrequencyRange> usPartsOf(const CellularBand& band) {
    constexpr FrequencyRange lowerC{3450_MHz, 3550_MHz};
    switch (band.number) {
    case 26: return {{814_MHz, 824_MHz}, {824_MHz, 849_MHz}};
    case 42: return {lowerC};
    case 43: return {{3700_MHz, 3800_MHz}};
    case 77: return {lowerC, {3700_MHz, 3980_MHz}};
    case 78: return {lowerC, {3700_MHz, 3800_MHz}};
    default: return {band.uplink};
    }
}

struct Raster {
    Technology technology;
    Megahertz origin;
    Megahertz pitch;
    Megahertz width; ///< between an edge and its nearest channel there is half of this
};

std::vector<Raster> rastersOf(const CellularBand& band) {
    std::vector<Raster> rasters;
    if (band.number == 2 || band.number == 5)
        rasters.push_back({Technology::Gsm, band.number == 2 ? 1747.8_MHz : 798.6_MHz, 0.2_MHz, 0.4_MHz});
    if (band.number == 3)
        rasters.push_back({Technology::Gsm, 1607.8_MHz, 0.2_MHz, 0.4_MHz});

    if (band.number == 8)
        rasters.push_back({Technology::Gsm, 890_MHz, 0.2_MHz, 0.4_MHz});
    if (band.number == 1 || band.number == 2 || band.number == 4 || band.number == 5 || band.number == 8)
        rasters.push_back({Technology::Wcdma,
                           band.number == 4   ? 1450_MHz
                           : band.number == 8 ? 340_MHz
                                              : 0_MHz,
                           0.2_MHz, 4.8_MHz});
    if (band.firstEarfcn > 0)
        rasters.push_back({Technology::Lte, band.uplink.low - 0.1_MHz * band.firstEarfcn, 0.1_MHz, band.narrowestLte});
    if (band.narrowestNr > 0_MHz)
        rasters.push_back(band.uplink.low < 3000_MHz
                              ? Raster{Technology::Nr, 0_MHz, 0.005_MHz, band.narrowestNr}
                              : Raster{Technology::Nr, Megahertz(-6000), 0.015_MHz, band.narrowestNr});
    return rasters;
}

} // namespace

std::span<const CellularBand> cellularBands() {
    return bands;
}

std::optional<FrequencyRange> uplinkOf(int band) {
    const auto found = std::ranges::find(cellularBands(), band, &CellularBand::number);
    return found == cellularBands().end() ? std::nullopt : std::optional(found->uplink);
}

// In dBm, rounded down: 7 W, 2 W, 1 W and 3 W. The manual's page on devices has the clauses and their evidence.
std::optional<RadiatedCap> usCapOf(int band, Megahertz frequency) {
    switch (band == 26 && frequency >= 824_MHz ? 5 : band) {
    case 5: return RadiatedCap{Dbm(38.45), true};
    case 2:
    case 25:
    case 7:
    case 38:
    case 41: return RadiatedCap{Dbm(33.01)};
    case 4:
    case 66: return RadiatedCap{Dbm(30)};
    case 12:
    case 13:
    case 17:
    case 71: return RadiatedCap{Dbm(34.77), true};
    default: return std::nullopt;
    }
}

std::vector<ChannelPlan> cellularPlans() {
    std::vector<ChannelPlan> plans;
    for (const CellularBand& band : bands) {
        for (const Raster& raster : rastersOf(band)) {
            const auto from = [&](Megahertz f) {
                return static_cast<int>(std::ceil((f - raster.origin) / raster.pitch - 1e-6));
            };
            const auto upTo = [&](Megahertz f) {
                return static_cast<int>(std::floor((f - raster.origin) / raster.pitch + 1e-6));
            };
            for (const FrequencyRange& part : usPartsOf(band))
                plans.push_back({raster.technology, band.label, raster.width, raster.origin, raster.pitch,
                                 from(part.low + raster.width * 0.5), from((part.low + part.high) * 0.5),
                                 upTo(part.high - raster.width * 0.5), 1, band.number, from(band.uplink.low),
                                 from(band.uplink.high) - 1});
        }
    }
    return plans;
}

} // namespace sarex
