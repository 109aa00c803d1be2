#pragma once

#include "core/device/project.h"

#include <QString>

namespace sarex {

/// What a letter says of the device, input by input and in English. An input that is overridden everywhere is no fact.
SharedList<ExportedFact> factsOf(const Project& project);

/// For comparing with a record whose facts have no keys.
SharedList<ExportedFact> formatTwoFactsOf(const Project& project);

/// Changes with any input that bears on a result, other than the choice of rule sets.
QString digestOfResultInputs(const Project& project);

} // namespace sarex
