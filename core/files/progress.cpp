#include "core/files/progress.h"

namespace sarex {
namespace {

thread_local Progress* watcher = nullptr;

} // namespace

Progress::Scope::Scope(Progress& progress) {
    watcher = &progress;
}

Progress::Scope::~Scope() {
    watcher = nullptr;
}

void reportProgress(std::int64_t done, std::int64_t total) {
    if (!watcher)
        return;
    if (watcher->cancelled_)
        throw Cancelled();
    watcher->percent_.store(total > 0 ? static_cast<int>(100 * done / total) : 0, std::memory_order_relaxed);
}

} // namespace sarex
