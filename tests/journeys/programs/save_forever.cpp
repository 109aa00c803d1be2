// Saves two projects over the same file in turn, until it is killed.
#include "core/project_file/project_file.h"
#include "tests/support/qt/workbench.h"

#include <cstdio>

int main(int argc, char** argv) {
    using namespace sarex;
    try {
        const std::array versions{savedBytes(test::largeProject(1000)), savedBytes(test::largeProject(2000))};
        std::puts("saving");
        std::fflush(stdout);
        for (std::size_t turn = 0;; ++turn)
            writeFile(QString::fromLocal8Bit(argv[argc - 1]), versions.at(turn % 2));
    } catch (const std::exception& failure) {
        std::puts(failure.what());
    }
    return 1;
}
