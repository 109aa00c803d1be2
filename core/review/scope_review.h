#pragma once

#include "core/wording/message.h"

namespace sarex {

/// Adds the findings on what the rules may not cover: implants, chargers, positions left out, and other reports.
void reviewScope(const Project& project, const Assessment& results, Findings& findings);

/// True where nothing but the product's name, or the title of its table, says that it may be an implant.
bool productMayBeImplant(const Project& project, const MarketScope& scope);
/// By the product's names, or the title of its table.
bool productMayBeCharger(const Project& project);

/// What keeps one of a radio's evaluations from being used, in any market.
InputFault faultOf(const Project& project, const Radio& radio, const Evaluation& evaluation);

} // namespace sarex
