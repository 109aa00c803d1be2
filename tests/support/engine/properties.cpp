#include "tests/support/engine/properties.h"

#include "core/assessment/confirmations.h"
#include "core/device/editing.h"
#include "core/project_file/project_file.h"
#include "core/review/markets.h"
#include "core/wording/regulation_wording.h"
#include "tests/support/engine/devices.h"

#include <gtest/gtest.h>
#include <rapidcheck.h>

namespace sarex::test {
namespace {

template <class T>
T anyOf(std::initializer_list<T> values) {
    return *(values.begin() + anyInt(0, static_cast<int>(values.size()) - 1));
}

template <class Enum>
Enum anyKey() {
    return static_cast<Enum>(anyInt(0, static_cast<int>(keysOf(Enum{}).size()) - 1));
}

Megahertz anyFrequency() {
    if (oneIn(8))
        return Megahertz(anyOf({0.05, 2.0, 3.0, 10.0, 20.0, 27.0, 48.0, 80.0, 400.0, 835.0, 2000.0, 5200.0, 5900.0,
                                24'000.0, 60'000.0, 200'000.0}));
    return Megahertz(oneIn(2) ? anyOf({0.125, 0.3, 1.34, 13.56, 30.0, 99.9, 100.0, 300.0, 1500.0, 2402.0, 2480.0,
                                       5825.0, 6000.0, 6001.0})
                              : anyInt(1000, 70'000) / 10.0);
}

/// The channels of a real band, so that findings on names, edges and U-NII have something to find.
std::vector<double> anyBand() {
    return anyOf<std::vector<double>>({{2402, 2440, 2480},
                                       {2412, 2437, 2462, 5180},
                                       {5180, 5240, 5745, 5825},
                                       {902.3, 915, 927.5},
                                       {13.56},
                                       {433.92},
                                       {1710.7, 1754.3},
                                       {699.7, 868},
                                       {2437, 5200, 5500}});
}

Millimetres anyDistance() {
    return Millimetres(oneIn(2) ? anyOf({0.0, 5.0, 5.4, 50.0, 50.4, 50.5, 199.0, 200.0, 400.0, 401.0})
                                : anyInt(0, 2500) / 10.0);
}

std::string anyName(int number) {
    return anyOf<std::string>({"Radio ", "=1+", "-x ", "'q ", "<b>x</b> ", "a,\"b\"; c ", "蓝 牙 ", "Türöffner & "}) +
           std::to_string(number);
}

/// Also what a lab's table would mean something by, and names that are empty or repeated.
std::string anyItemName(int number) {
    return oneIn(2) ? anyName(number)
                    : anyOf<std::string>({"", "Limit switch", "Total", "Note: max", "N/A", "Ant 1", "SISO", "Wi-Fi",
                                          "802.11n HT20", "BLE", "x<sup>2</sup>", "Frequency (MHz)"});
}

Level anyLevel(bool weak) {
    if (weak)
        return oneIn(4) ? Level(Milliwatts(anyInt(1, 90) / 100.0)) : Level(Dbm(anyInt(-2000, 0) / 100.0));
    return oneIn(4) ? Level(Milliwatts(anyInt(1, 9000) / 100.0)) : Level(Dbm(anyInt(-2000, 2500) / 100.0));
}

DeclaredPower anyPower(bool weak) {
    DeclaredPower power{.form = static_cast<PowerForm>(anyInt(0, 5))};
    if (power.hasLevel())
        power.level = anyLevel(weak);
    if (power.form == PowerForm::FieldStrength)
        power.field = {DbuvPerMetre(anyInt(400, weak ? 800 : 1100) / 10.0), Metres(anyOf({1.0, 3.0, 10.0}))};
    if (power.form == PowerForm::Measured || !oneIn(power.form == PowerForm::Target ? 30 : 4))
        power.tolerance = Decibels(anyInt(0, 6) / 2.0);
    return power;
}

Antennas anyAntennas() {
    const auto anyGain = [] { return Dbi(anyInt(-50, 80) / 10.0); };
    Antennas antennas;
    if (!oneIn(3))
        antennas.gains = {anyGain()};
    if (oneIn(4)) {
        antennas = {.gains = antennas.gains,
                    .chains = 2,
                    .powerPer = static_cast<PowerPer>(anyInt(0, 1)),
                    .correlated = oneIn(2)};
        if (oneIn(2))
            antennas.gains = {anyGain(), anyGain()};
        if (oneIn(4))
            antennas.directionalGain = anyGain();
    }
    if (oneIn(12))
        antennas = {.chains = anyInt(1, 2)};
    if (oneIn(6))
        antennas.cableLoss = Decibels(anyInt(0, 30) / 10.0);
    if (oneIn(10))
        antennas.options = {{anyName(1), "", anyGain()}, {"Whip", "dipole", anyGain()}};
    return antennas;
}

void addAnyScope(Radio& radio, const Project& project) {
    radio.transfersNoPower = oneIn(10);
    if (!project.units.empty() && !oneIn(20))
        radio.unit = project.units[oneIn(4) ? 1 : 0].id;
    if (!oneIn(7))
        return;
    radio.evaluations = {{.position = oneIn(2) ? Id::None : project.positions[0].id,
                          .markets = oneIn(3) ? std::vector{anyKey<Market>()} : std::vector<Market>(),
                          .report = oneIn(20) ? "" : anyName(5),
                          .ratio = oneIn(4) ? std::nullopt : std::optional(anyInt(1, 110) / 100.0)}};
}

Mode anyMode(int number, const Project& project, bool weak) {
    Mode mode{.name = anyItemName(number), .power = anyPower(weak)};
    if (oneIn(4))
        mode.antennas = anyAntennas();
    if (oneIn(project.chosenRules.size() > 1 ? 3 : 12))
        mode.markets = {anyKey<Market>()};
    if (oneIn(8))
        mode.cap = {Dbm(anyInt(20, 40)), oneIn(2)};
    if (oneIn(3)) {
        mode.duty = anyOf<DutyCycle>({Percent(anyInt(1, 1000) / 10.0), Decibels(-17.64),
                                      onTimeOf(Milliseconds(0.7), Milliseconds(40.7)),
                                      OnTime{{10, TimeUnit::Minute}, {1, TimeUnit::Day}}});
        if (oneIn(4))
            mode.duty->factors.emplace_back(OnTime{{2}, {8}});
        mode.dutyBasis = anyName(number);
    }
    const std::vector<double> band = weak || oneIn(3) ? anyBand() : std::vector<double>(anyInt(1, 3));
    for (const double megahertz : band) {
        Channel& channel = mode.channels.append({.number = oneIn(2) ? "" : std::to_string(mode.channels.size() + 1)});
        if (!oneIn(80))
            channel.frequency = megahertz > 0 ? Megahertz(megahertz) : anyFrequency();
        if (oneIn(5))
            channel.power = anyPower(weak);
        if (mode.powerOf(channel)->form == PowerForm::Measured)
            channel.measured = anyLevel(weak);
        else if (oneIn(6))
            channel.measured = oneIn(8) ? anyLevel(weak) : Dbm(anyInt(-90, -80));
        if (oneIn(8))
            channel.reported.push_back({project.positions[0].id, anyInt(0, 400) / 100.0, 2});
    }
    return mode;
}

} // namespace

void forAll(int cases, const std::function<bool()>& property) {
    rc::detail::TestParams parameters;
    parameters.seed = 447498;
    parameters.maxSuccess = cases;
    const rc::detail::TestResult result =
        rc::detail::checkTestable([&] { return property(); }, rc::detail::TestMetadata{}, parameters);
    std::ostringstream message;
    rc::detail::printResultMessage(result, message);
    EXPECT_TRUE(result.is<rc::detail::SuccessResult>()) << message.str();
}

int anyInt(int low, int high) {
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(low, high + 1));
}

Emission anyEmission() {
    return {anyFrequency(), anyDistance(), toMilliwatts(Dbm(anyInt(-1000, 4000) / 100.0)), Dbi(anyInt(-50, 80) / 10.0),
            static_cast<Exposure>(anyInt(0, 1))};
}

void forAllProjects(int cases, const std::function<bool(const Project&)>& property) {
    Project failing;
    forAll(cases, [&] {
        const Project project = anyProject();
        const bool holds = property(project);
        failing = holds ? failing : project;
        return holds;
    });
    EXPECT_TRUE(failing.positions.empty()) << writeProject(failing).toStdString();
}

Project anyProject() {
    Project project = newProject();
    const bool weak = oneIn(2);
    project.chosenRules = {anyKey<RuleSet>()};
    for (int more = oneIn(3) ? 3 : 0; more > 0; --more)
        if (const auto rules = anyKey<RuleSet>();
            std::ranges::count(project.chosenRules, marketOf(rules), marketOf) == 0)
            project.chosenRules.push_back(rules);
    for (const RuleOption& option : allOptions())
        if (oneIn(4))
            project.options.insert(option.key);
    for (const RuleSet rules : project.chosenRules)
        if (!oneIn(4))
            confirm(project, rules, allRecalledFiguresOf(rules), anyName(0), "2026-03-31");
    project.rounding = static_cast<Rounding>(anyInt(0, 1));
    project.population = oneIn(5) ? Population::Occupational : Population::General;
    project.identification = {anyName(1), anyName(2), anyName(3)};
    for (const Identifier& identifier : identifiersOf(project.chosenRules))
        project.identification.setNumber(identifier.key, anyName(4));
    project.letter = {.layout = anyKey<Layout>(),
                      .edition = anyKey<Edition>(),
                      .decimals = anyInt(1, 6),
                      .worstCasesOnly = oneIn(2),
                      .chart = oneIn(4),
                      .notes = anyName(1) + "\n\t\\"};
    if (oneIn(2))
        project.positions.append(
            {Id{2}, anyItemName(2), oneIn(5) ? Exposure::Implant : anyOf({Exposure::Extremity, Exposure::Body})});
    project.neverInSamePeriod = oneIn(6);
    project.neverSimultaneous = oneIn(4);
    IdSource ids(project);
    project.notImplanted = oneIn(10);
    if (oneIn(8))
        project.units = {{ids.next(), anyItemName(1)}, {ids.next(), anyItemName(2)}};
    Group group{ids.next(), anyItemName(0)};
    const bool mobile = oneIn(4);
    for (int r = anyInt(1, 3); r > 0; --r) {
        Radio radio{.name = anyItemName(r),
                    .antennas = anyAntennas(),
                    .transmitsAlone = oneIn(6),
                    .modesTakeTurns = oneIn(6),
                    .antennaType = oneIn(4) ? anyName(r) : ""};
        for (const Position& position : project.positions)
            if (!oneIn(16))
                radio.placements.push_back(
                    {position.id, mobile ? Millimetres(anyInt(200, 450)) : anyDistance(), anyName(r),
                     oneIn(5) ? std::optional(WattsPerKg(anyInt(1, 170) / 100.0)) : std::nullopt});
        for (int m = anyInt(1, 2); m > 0; --m)
            radio.modes.append(anyMode(m, project, weak));
        addAnyScope(radio, project);
        group.radios.push_back(project.radios.append(renewed(radio, ids)).id);
    }
    if (group.radios.size() > 1 && oneIn(2))
        setSpacing(project, group.radios[0], group.radios[1], Millimetres(anyInt(10, 90)),
                   oneIn(2) ? Id::None : project.positions[0].id);
    if (group.radios.size() > 2 && oneIn(3))
        group.radios.pop_back();
    if (oneIn(group.radios.size() > 1 ? 2 : 30))
        project.groups.append(group);
    if (oneIn(40))
        project.groups.append({ids.next()});
    return project;
}

} // namespace sarex::test
