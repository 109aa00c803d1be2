#include "core/device/presets.h"
#include "tests/support/engine/devices.h"

namespace sarex::test {

TEST(ChannelPlans, GiveThePublishedCentreFrequencies) {
    const std::tuple<const char*, const char*, int, double> known[]{{"Bluetooth", "EDR", 39, 2441},
                                                                    {"Bluetooth", "BR", 78, 2480},
                                                                    {"Bluetooth", "LE 1M", 19, 2440},
                                                                    {"BLE", "", 39, 2480},
                                                                    {"WLAN", "802.11b", 1, 2412},
                                                                    {"Wi-Fi", "HT40", 9, 2452},
                                                                    {"Wi-Fi", "802.11a", 36, 5180},
                                                                    {"Wi-Fi", "VHT80", 155, 5775},
                                                                    {"Wi-Fi", "802.11a", 144, 5720},
                                                                    {"Wi-Fi 6 GHz", "HE20", 1, 5955},
                                                                    {"Wi-Fi 6E", "HE20", 233, 7115},
                                                                    {"Zigbee", "", 11, 2405},
                                                                    {"Thread", "", 26, 2480},
                                                                    {"Wi-Fi", "802.11g", 13, 2472},
                                                                    {"Wi-Fi", "802.11a", 177, 5885},
                                                                    {"Wi-Fi 2.4/5/6 GHz", "802.11a", 149, 5745},
                                                                    {"Wi-Fi", "6 GHz 802.11be EHT320", 31, 6105},
                                                                    {"UWB", "", 5, 6489.6},
                                                                    {"UWB", "", 9, 7987.2},
                                                                    {"Cellular", "GSM850 GPRS 2 slots", 251, 848.8},
                                                                    {"GSM", "PCS1900", 512, 1850.2},
                                                                    {"Modem", "WCDMA Band V", 4132, 826.4},
                                                                    {"Modem", "WCDMA B4", 1513, 1752.6},
                                                                    {"Modem", "WCDMA II", 9400, 1880},
                                                                    {"LTE Band 13", "QPSK", 23230, 782},
                                                                    {"LTE", "B66", 131979, 1710.7},
                                                                    {"LTE", "B41", 40620, 2593},
                                                                    {"Modem", "NB-IoT B12", 23011, 699.1},
                                                                    {"Modem", "LTE-M B71", 133147, 665.5},
                                                                    {"Modem", "NR n77", 650000, 3750},
                                                                    {"Modem", "NR n71", 136100, 680.5}};
    for (const auto& [radio, mode, number, megahertz] : known) {
        EXPECT_EQ(frequencyOfChannel(recogniseSignal(radio, mode), number), Megahertz(megahertz)) << radio << number;
        EXPECT_EQ(channelAtFrequency(recogniseSignal(radio, mode), Megahertz(megahertz)), number) << radio << number;
    }
}

TEST(ChannelPlans, GuessNothingWhereANumberHasTwoMeanings) {
    EXPECT_FALSE(frequencyOfChannel(recogniseSignal("Bluetooth", "GFSK"), 39));
    EXPECT_FALSE(frequencyOfChannel(recogniseSignal("Cable modem", ""), 1));
    EXPECT_FALSE(frequencyOfChannel(recogniseSignal("Modem", "GSM"), 512));
    EXPECT_FALSE(frequencyOfChannel(recogniseSignal("LTE", "B2"), 23230));
    EXPECT_EQ(channelNumber("Channel 06"), 6);
    EXPECT_FALSE(channelNumber("Low"));
}

TEST(Presets, NeverHoldAPowerAndRaiseNoFalseAlarm) {
    for (const Preset& preset : presets()) {
        const auto all = [](const std::vector<PresetChoice>& choices) {
            std::vector<std::string> names;
            std::ranges::transform(choices, std::back_inserter(names), &PresetChoice::name);
            return names;
        };
        Project project = identifiedProject();
        IdSource ids(project);
        Radio radio = renewed(radioFromPreset(preset, all(preset.modes), all(preset.bands)), ids);
        radio.place(project.positions[0].id).distance = 5_mm;
        ASSERT_GE(radio.modes.size(), std::ssize(preset.modes)) << preset.name;
        for (int m = 0; m < radio.modes.size(); ++m) {
            EXPECT_FALSE(radio.modes[m].power);
            radio.modes.edit(m).power = target(0, 1);
        }
        project.radios.append(radio);
        // Some channels of the 6 GHz band do reach past 6000 MHz.
        std::vector<Finding> findings = assess(project).findings;
        std::erase_if(findings, [](const Finding& finding) {
            return finding.code == "band-mismatch" && finding.field == Field::Result;
        });
        EXPECT_THAT(findings, testing::IsEmpty()) << preset.name;
    }
}

TEST(Presets, CellularModesHaveTheirEdgeChannelsAndSlots) {
    const Preset& cellular = *std::ranges::find(presets(), "Cellular", &Preset::name);
    const std::tuple<const char*, const char*, const char*, double, double, double> known[]{
        {"GSM/GPRS 2 slots", "B5, n5, 850", "GSM850 2 slots", 824.2, 848.8, 25},
        {"WCDMA", "B2, n2, 1900", "WCDMA B2", 1852.4, 1907.6, 100},
        {"LTE", "B13, n13", "LTE B13", 779.5, 784.5, 100},
        {"LTE", "B26, n26", "LTE B26", 814.7, 848.3, 100},
        {"LTE", "B41, n41", "LTE B41", 2498.5, 2687.5, 63.3},
        {"LTE-M", "B4", "LTE-M B4", 1710.7, 1754.3, 100},
        {"NB-IoT", "B12, n12", "NB-IoT B12", 699.1, 715.9, 100},
        {"NR", "n77", "NR n77", 3455.01, 3975, 100}};
    for (const auto& [choice, band, name, low, high, percent] : known) {
        const Mode mode = radioFromPreset(cellular, {choice}, {band}).modes[0];
        EXPECT_EQ(mode.name, name);
        EXPECT_EQ(mode.channels[0].frequency, Megahertz(low)) << name;
        EXPECT_EQ(mode.channels[mode.channels.size() - 1].frequency, Megahertz(high)) << name;
        EXPECT_EQ(dutyPercent(mode.duty, noAveragingLimit), Percent(percent)) << name;
    }
}

TEST(Presets, ListLowMiddleAndHigh) {
    const Radio radio = radioFromPreset(*std::ranges::find(presets(), "Wi-Fi 5 GHz", &Preset::name), {"802.11a"},
                                        {"U-NII-1", "U-NII-3"});
    std::vector<double> frequencies;
    for (const Channel& channel : radio.modes[0].channels)
        frequencies.push_back(channel.frequency->value());
    EXPECT_THAT(frequencies, testing::ElementsAre(5180, 5200, 5240, 5745, 5785, 5825));
}

TEST(Editing, ACopySharesWhatAnEditLeavesAlone) {
    const Project before = largeProject(300);
    Project after = before;
    editChannel(after, {1, 2, 3}).frequency = 915_MHz;
    EXPECT_NE(before.radios[1].modes[2].channels[3].frequency, 915_MHz);
    EXPECT_EQ(&before.radios[0], &after.radios[0]);
    EXPECT_EQ(&before.radios[1].modes[2].channels[4], &after.radios[1].modes[2].channels[4]);
}

TEST(Editing, RemovingARadioRemovesEveryReferenceToIt) {
    Project project = largeProject(300);
    groupAllRadios(project);
    setSpacing(project, project.radios[0].id, project.radios[1].id, 30_mm);
    removeItems(project, {project.radios[0].id});
    EXPECT_THAT(project.groups[0].radios, testing::ElementsAre(project.radios[0].id, project.radios[1].id));
    EXPECT_THAT(project.spacings, testing::IsEmpty());
}

TEST(Editing, PastedModesReplaceOnlyTheirEmptyNamesakes) {
    Project project = identifiedProject();
    addRadio(project, "Wi-Fi", target(1, 1), {2412}, 5).modes.append({Id{50}, "802.11n HT20"});
    Project pasted = oneChannel(1, 2462, 5);
    editMode(pasted, {0, 0}).name = "802.11n(HT20)";
    mergeModes(project, 0, pasted);
    EXPECT_EQ(project.radios[0].modes.size(), 2);
    EXPECT_EQ(assess(project).verdict, Verdict::Excluded);
}

TEST(Editing, MergedRadiosKeepTheirExposureAndVoidTheStatement) {
    Project project = oneChannel(1, 2480, 5, Exposure::Extremity);
    mergeDevice(project, oneChannel(16.6, 2480, 5));
    EXPECT_EQ(project.positions.size(), 2);
    EXPECT_EQ(assess(project).verdict, Verdict::EvaluationRequired);
    EXPECT_FALSE(project.neverSimultaneous);
}

} // namespace sarex::test
