#pragma once

#include "core/device/project.h"
#include "core/inputs/input.h"

#include <functional>

namespace sarex::test {

/// One input of one item of a project.
struct InputPlace {
    std::string path;  ///< the same in any copy of the project that still has the item
    std::string input; ///< the same for every item of its kind
    Bearing bearing;
    bool isGiven;
};

/// By walking the tables of inputs, so that a new one is among them without a word here.
std::vector<InputPlace> inputPlacesOf(const Project& project);

/// With another value in that place. Unchanged where the project has no such place.
Project withEdit(Project project, const std::string& path);

} // namespace sarex::test
