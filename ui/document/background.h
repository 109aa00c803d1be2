#pragma once

#include <QWidget>

#include <functional>
#include <optional>

namespace sarex {

/// Runs the work on another thread. If it takes long, the window shows progress and Cancel meanwhile.
/// Whatever the work throws, Cancelled included, is thrown here.
void runInBackground(QWidget* parent, const QString& label, const std::function<void()>& work);

template <class Work>
auto computeInBackground(QWidget* parent, const QString& label, Work work) {
    std::optional<decltype(work())> result;
    runInBackground(parent, label, [&] { result.emplace(work()); });
    return std::move(*result);
}

/// Runs an action of the user's. A Failure is shown under `what`. False if it failed or was cancelled.
bool attempt(QWidget* parent, const QString& what, const std::function<void()>& action);

} // namespace sarex
