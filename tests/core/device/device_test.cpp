#include "core/device/presets.h"
#include "tests/support/engine/devices.h"

namespace sarex::test {

TEST(ChannelPlans, GiveThePublishedCentreFrequencies) {
    const std::tuple<const char*, const char*, int, double> known[]{
        {"Bluetooth", "EDR", 39, 2441},   {"Bluetooth", "BR", 78, 2480},
        {"Bluetooth", "LE 1M", 19, 2440}, {"BLE", "", 39, 2480},
        {"WLAN", "802.11b", 1, 2412},     {"Wi-Fi", "HT40", 9, 2452},
        {"Wi-Fi", "802.11a", 36, 5180},   {"Wi-Fi", "VHT80", 155, 5775},
        {"Wi-Fi", "802.11a", 144, 5720},  {"Wi-Fi 6 GHz", "HE20", 1, 5955},
        {"Wi-Fi 6E", "HE20", 233, 7115},  {"Zigbee", "", 11, 2405},
        {"Thread", "", 26, 2480}};
    for (const auto& [radio, mode, number, megahertz] : known) {
        EXPECT_EQ(frequencyOfChannel(recogniseSignal(radio, mode), number), Megahertz(megahertz)) << radio << number;
        EXPECT_EQ(channelAtFrequency(recogniseSignal(radio, mode), Megahertz(megahertz)), number) << radio << number;
    }
}

TEST(ChannelPlans, GuessNothingWhereANumberHasTwoMeanings) {
    EXPECT_FALSE(frequencyOfChannel(recogniseSignal("Bluetooth", "GFSK"), 39));
    EXPECT_FALSE(frequencyOfChannel(recogniseSignal("Cable modem", ""), 1));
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
        ASSERT_EQ(radio.modes.size(), std::ssize(preset.modes)) << preset.name;
        for (int m = 0; m < radio.modes.size(); ++m) {
            EXPECT_FALSE(radio.modes[m].power);
            radio.modes.edit(m).power = target(0, 1);
        }
        project.radios.append(radio);
        EXPECT_THAT(assess(project).findings, testing::IsEmpty()) << preset.name;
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
