#include "tests/fuzz/targets.h"
#include "tests/support/qt/workbench.h"

#include <QRandomGenerator>

namespace sarex::test {

TEST(FuzzTargets, TakeTheirSeedsAndSurviveDamagedOnes) {
    QRandomGenerator random(447498);
    for (const auto& entry : fuzzTargets()) {
        const FuzzTarget& target = entry.second;
        for (const QByteArray& seed : target.seeds()) {
            EXPECT_EQ(failureOf([&] { target.parse(seed); }), "") << entry.first.toStdString();
            for (int round = 0; round < 40; ++round) {
                QByteArray damaged = seed;
                damaged.replace(random.bounded(seed.size()), random.bounded(3),
                                seed.mid(random.bounded(seed.size()), random.bounded(4)));
                EXPECT_NO_THROW(failureOf([&] { target.parse(damaged); })) << damaged.left(2000).toStdString();
            }
        }
    }
}

} // namespace sarex::test
