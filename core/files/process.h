#pragma once

#include <functional>

namespace sarex {

/// Runs the body of main(), and sees to it that the process then ends with its status.
int runProgram(const std::function<int()>& body);

} // namespace sarex
