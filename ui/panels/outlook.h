#pragma once

#include "ui/look/theme.h"

namespace sarex {

/// A market's verdict as the window states it.
struct Outlook {
    QString text;
    Tone tone;
};

/// A pass with open errors does not look like one.
Outlook outlookOf(const Assessment& results, RuleSet rules);

/// What decides the verdict, in a line.
QString detailOf(const Project& project, const Assessment& results);

/// What the market's other rule sets would conclude, and why where they would fail.
QString underOtherRules(const Project& project, const Assessment& results);

} // namespace sarex
