#pragma once

#include "core/device/project.h"

/// "Mobile, 20 cm" as a choice. It is no setting of its own: it stands for the distances that it enters.
namespace sarex {

/// As Assessment::use would tell, but from the distances alone.
bool anyMobile(const Project& project, RuleSet rules);
bool onlyMobile(const Project& project, RuleSet rules);

/// Moves it out to where a device is mobile, unless it is there already.
void makeMobile(Placement& placement, RuleSet rules);
/// For a project with one position.
void makeMobile(Project& project, RuleSet rules);
/// Clears the distances that make it mobile, for the engineer to enter the real ones.
void makePortable(Project& project);

/// Takes the justification that makeMobile() wrote from each radio that has since been moved closer.
void dropOutdatedJustifications(Project& project);

} // namespace sarex
