#include "core/tables/code_pages.h"
#include "tests/support/qt/workbench.h"

namespace sarex::test {

TEST(CodePages, TheLocalOneSettlesWhatTheBytesLeaveOpen) {
    const auto reading = [](const QByteArray& bytes, unsigned local) {
        return decodeIn(likelyCodePages(bytes, local).front(), bytes).value();
    };
    EXPECT_EQ(reading("Ka\xF0it", 1254), "Kağit");
    EXPECT_EQ(reading("G\xB3owa", 1250), "Głowa");
    EXPECT_EQ(reading("Ger\xE4t", 936), "Gerät");
    EXPECT_EQ(reading("\xC0\xB6\xD1\xC0", 936), "蓝牙");
}

} // namespace sarex::test
