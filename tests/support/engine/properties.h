#pragma once

#include "core/assessment/assessment.h"

#include <functional>

/// Seeded RapidCheck properties. The functions that draw values may be called only inside forAll().
namespace sarex::test {

/// Fails the running test, with the shrunk case, if the property is ever false.
void forAll(int cases, const std::function<bool()>& property);

/// From `low` to `high`, both included.
int anyInt(int low, int high);
inline bool oneIn(int count) {
    return anyInt(1, count) == 1;
}

/// Often on or next to a boundary of a clause.
Emission anyEmission();
/// It reaches every rule set, band and input. About half are weak enough to pass.
Project anyProject();

/// As forAll(). A failure prints the project, as a file that Sarex opens.
void forAllProjects(int cases, const std::function<bool(const Project&)>& property);

} // namespace sarex::test
