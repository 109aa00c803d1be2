#pragma once

#include "core/review/outcome.h"
#include "core/wording/message.h"

namespace sarex {

/// The results of one market, with their findings.
Assessment assess(const Project& project, RuleSet rules);

QString messageOf(const Finding& finding, const Project& project, const Assessment& results);
/// The place and the message in one line.
QString describe(const Finding& finding, const Project& project, const Assessment& results);

/// True for findings that say the same of different places.
bool areOfOneKind(const Finding& a, const Finding& b);

/// What a click on the finding's action would do; empty where it has none.
QString actionOf(const Finding& finding);
/// Does nothing for a finding without a fix.
void applyFix(Project& project, const Finding& finding);
bool canFixAllLike(const Finding& finding);
void fixAllLike(Project& project, RuleSet rules, const Finding& finding);

} // namespace sarex
