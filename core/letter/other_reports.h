#pragma once

#include "core/letter/composer.h"

namespace sarex {

/// The radios that other reports evaluate, with those reports and their figures.
void addOtherReports(Composer& out);

/// "Wi-Fi is evaluated in report R-1." for each radio and report, with the positions where that is not all of them.
QStringList evaluationSentences(const Composer& out);

} // namespace sarex
