#pragma once

#include "ui/document/document.h"
#include "ui/look/theme.h"

namespace sarex {

/// A market's verdict as the window states it.
struct Outlook {
    QString text;
    Tone tone;
};

/// A pass with open errors does not look like one.
Outlook outlookOf(const Assessment& results);

/// What decides the verdict, in a line.
QString detailOf(const Project& project, const Assessment& results);

/// What the verdict leaves unsaid: another market's errors, a sum that is still open, or what the market's other rule
/// sets would conclude. It costs further assessments.
QString secondLineOf(const Snapshot& now);

} // namespace sarex
