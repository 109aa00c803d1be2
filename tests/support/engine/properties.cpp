#include "tests/support/engine/properties.h"

#include "core/assessment/confirmations.h"
#include "core/device/editing.h"
#include "core/review/markets.h"

#include <gtest/gtest.h>
#include <rapidcheck.h>

namespace sarex::test {
namespace {

template <class T>
T anyOf(std::initializer_list<T> values) {
    return *(values.begin() + anyInt(0, static_cast<int>(values.size()) - 1));
}

Megahertz anyFrequency() {
    return Megahertz(oneIn(2) ? anyOf({0.125, 0.3, 1.34, 13.56, 30.0, 99.9, 100.0, 300.0, 1500.0, 2402.0, 2480.0,
                                       5825.0, 6000.0, 6001.0})
                              : anyInt(1000, 70'000) / 10.0);
}

Millimetres anyDistance() {
    return Millimetres(oneIn(2) ? anyOf({0.0, 5.0, 5.4, 50.0, 50.4, 50.5, 199.0, 200.0, 400.0, 401.0})
                                : anyInt(0, 2500) / 10.0);
}

std::string anyName(int number) {
    return anyOf<std::string>({"Radio ", "=1+", "-x ", "'q ", "<b>x</b> ", "a,\"b\"; c ", "蓝 牙 ", "Türöffner & "}) +
           std::to_string(number);
}

Level anyLevel() {
    return oneIn(4) ? Level(Milliwatts(anyInt(1, 9000) / 100.0)) : Level(Dbm(anyInt(-2000, 2500) / 100.0));
}

DeclaredPower anyPower() {
    DeclaredPower power{.form = static_cast<PowerForm>(anyInt(0, 5))};
    if (power.hasLevel())
        power.level = anyLevel();
    if (power.form == PowerForm::FieldStrength)
        power.field = {DbuvPerMetre(anyInt(400, 1100) / 10.0), Metres(anyOf({1.0, 3.0, 10.0}))};
    if (power.form == PowerForm::Measured || !oneIn(6))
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
    if (oneIn(6))
        antennas.cableLoss = Decibels(anyInt(0, 30) / 10.0);
    return antennas;
}

Mode anyMode(int number, const Project& project) {
    Mode mode{.name = anyName(number), .power = anyPower()};
    if (oneIn(4))
        mode.antennas = anyAntennas();
    if (project.chosenRules.size() > 1 && oneIn(3))
        mode.markets = {static_cast<Market>(anyInt(0, 2))};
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
    for (int c = anyInt(1, 3); c > 0; --c) {
        Channel& channel = mode.channels.append(
            {.number = std::to_string(c), .frequency = oneIn(40) ? std::nullopt : std::optional(anyFrequency())});
        if (oneIn(5))
            channel.power = anyPower();
        if (mode.powerOf(channel)->form == PowerForm::Measured)
            channel.measured = anyLevel();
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

Project anyProject() {
    Project project = newProject();
    project.chosenRules = {static_cast<RuleSet>(anyInt(0, 3))};
    if (project.chosenRules.front() < RuleSet{2} && oneIn(3))
        project.chosenRules = {project.chosenRules.front(), RuleSet{2}, RuleSet{3}};
    for (const RuleOption& option : allOptions())
        if (oneIn(4))
            project.options.insert(option.key);
    for (const RuleSet rules : project.chosenRules)
        if (!oneIn(4))
            confirm(project, rules, allRecalledFiguresOf(rules), anyName(0), "2026-03-31");
    project.rounding = static_cast<Rounding>(anyInt(0, 1));
    project.population = oneIn(5) ? Population::Occupational : Population::General;
    project.identification.model = anyName(1);
    project.letter = {.layout = static_cast<Layout>(anyInt(0, 4)),
                      .decimals = anyInt(1, 6),
                      .worstCasesOnly = oneIn(2),
                      .chart = oneIn(4),
                      .notes = anyName(1) + "\n\t\\"};
    if (oneIn(2))
        project.positions.append({Id{2}, anyName(2), oneIn(5) ? Exposure::Implant : Exposure::Extremity});
    project.neverInSamePeriod = oneIn(6);
    IdSource ids(project);
    Group group{ids.next(), anyName(0)};
    for (int r = anyInt(1, 3); r > 0; --r) {
        Radio radio{
            .name = anyName(r), .antennas = anyAntennas(), .transmitsAlone = oneIn(6), .modesTakeTurns = oneIn(6)};
        for (const Position& position : project.positions)
            radio.placements.push_back({position.id, anyDistance(), anyName(r),
                                        oneIn(5) ? std::optional(WattsPerKg(anyInt(1, 170) / 100.0)) : std::nullopt});
        for (int m = anyInt(1, 2); m > 0; --m)
            radio.modes.append(anyMode(m, project));
        group.radios.push_back(project.radios.append(renewed(radio, ids)).id);
    }
    if (group.radios.size() > 1 && oneIn(2)) {
        project.groups.append(group);
        setSpacing(project, group.radios[0], group.radios[1], Millimetres(anyInt(10, 90)),
                   oneIn(2) ? Id::None : project.positions[0].id);
    }
    return project;
}

} // namespace sarex::test
