#include "core/units/quantities.h"
#include "core/units/rounding.h"

#include <gtest/gtest.h>

#include <limits>

namespace sarex {

template <class A, class B>
concept Addable = requires(A a, B b) {
    a + b;
};
static_assert(Addable<Dbm, Decibels> && !Addable<Dbm, Dbm> && !Addable<Milliwatts, Millimetres>);

TEST(Rounding, HalvesGoUpAlsoJustUnderTheHalf) {
    EXPECT_EQ(roundHalfUp(9.5), 10);
    EXPECT_EQ(roundHalfUp(9.4999), 9);
    EXPECT_EQ(roundHalfUp(61.0 / 10 * 0.5, 1), 3.1);
    EXPECT_EQ(roundHalfUp(1.005, 2), 1.01);
}

TEST(Limits, EqualityPassesAndNotANumberFails) {
    EXPECT_TRUE(withinLimit(0.1 + 0.2, 0.3));
    EXPECT_FALSE(withinLimit(3.000001, 3));
    EXPECT_FALSE(withinLimit(std::numeric_limits<double>::quiet_NaN(), 3));
}

} // namespace sarex
