#include "tests/support/engine/devices.h"

namespace sarex::test {

TEST(ConductedPower, EveryFormOfEntry) {
    using enum PowerForm;
    const Decibels two(2);
    const std::tuple<DeclaredPower, double, double> forms[]{
        {{TuneUp, Dbm(9), {}, two}, 3, 9},
        {{TuneUp, 100_mW}, 3, 20},
        {{Target, Dbm(8), {}, two}, 3, 10},
        {{Eirp, Dbm(10)}, 3, 7},
        {{Eirp, Dbm(10), {}, two}, -3, 15},
        {{Erp, Dbm(10)}, 0, 12.15},
        {{FieldStrength, {}, {DbuvPerMetre(100), Metres(10)}, two}, 1, 16.229},
        {{Measured, {}, {}, two}, 3, -8}};
    for (const auto& [declared, gain, dbm] : forms)
        EXPECT_NEAR(
            toDbm(channelPower(declared, Dbm(-10), Percent(100), feedOf({.gains = {Dbi(gain)}}, true))->averaged)
                .value(),
            dbm, 1e-9);
    EXPECT_NEAR(
        toDbm(channelPower(DeclaredPower{Erp, Dbm(10)}, {}, Percent(100), feedOf({.gains = {Dbi(5)}}, true))->eirp)
            .value(),
        12.15, 1e-9);
    EXPECT_EQ(channelPower(tuneUp(5_mW), {}, Percent(100), feedOf({.gains = {Dbi(5)}}, true))->eirp, 0_mW);
}

TEST(ConductedPower, EveryFormOfDutyCycle) {
    const auto averaged = [](const std::optional<DutyCycle>& duty) {
        return channelPower(tuneUp(Dbm(18)), {}, dutyPercent(duty, noAveragingLimit), {})->averaged.value();
    };
    EXPECT_NEAR(averaged({}), 63.0957, 5e-5);
    EXPECT_NEAR(averaged(Percent(10)), 6.30957, 5e-6);
    EXPECT_NEAR(averaged(Decibels(-17.64)), 1.0864, 5e-5);
    EXPECT_NEAR(averaged(onTimeOf(Milliseconds(0.7), Milliseconds(40.7))), 1.0852, 5e-5);
    DutyCycle product = OnTime{{2}, {8}};
    product.factors.emplace_back(Percent(10));
    EXPECT_NEAR(averaged(product), 1.57739, 5e-6);
}

TEST(ConductedPower, AHigherMeasurementReplacesTheMaximum) {
    EXPECT_EQ(channelPower(tuneUp(5_mW), 6_mW, Percent(100), {})->maximum, 6_mW);
    EXPECT_TRUE(channelPower(tuneUp(5_mW), 6_mW, Percent(100), {})->measuredAboveDeclared());
    EXPECT_FALSE(channelPower(target(8.5, 1), Dbm(9.5), Percent(100), {})->measuredAboveDeclared());
}

TEST(ConductedPower, IsUnknownWithoutAMaximum) {
    EXPECT_FALSE(channelPower({}, {}, Percent(100), {}));
    EXPECT_FALSE(channelPower(DeclaredPower{PowerForm::Target, Dbm(0)}, Dbm(0), Percent(100), {}));
}

} // namespace sarex::test
