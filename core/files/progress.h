#pragma once

#include <atomic>
#include <cstdint>
#include <exception>

namespace sarex {

struct Cancelled : std::exception {};

/// Lets one thread watch and cancel the work of another.
class Progress {
public:
    /// While it exists, reportProgress() on this thread goes to the given Progress.
    class Scope {
    public:
        explicit Scope(Progress& progress);
        ~Scope();
        Scope(const Scope&) = delete;
        Scope& operator=(const Scope&) = delete;
    };

    void cancel() { cancelled_ = true; }
    int percent() const { return percent_; }

private:
    friend void reportProgress(std::int64_t done, std::int64_t total);
    std::atomic<bool> cancelled_ = false;
    std::atomic<int> percent_ = 0;
};

/// Throws Cancelled if whoever watches this thread has asked for that.
void reportProgress(std::int64_t done, std::int64_t total);

} // namespace sarex
