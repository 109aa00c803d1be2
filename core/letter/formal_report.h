#pragma once

#include "core/letter/front_and_back.h"

/// The parts that only the formal report has. An empty field leaves no hole.
namespace sarex {

/// The cover, which has the signatures; the revision history and contents; then the client, the item and the lab.
void addReportFront(Composer& out, const Facts& outcome);

/// The notes, the standard statements and the end mark.
void addReportBack(Composer& out);

/// What a report says where the lab has no statements of its own, one a line.
QString usualStatements();
QString usualReportTitle();

/// Without the modes that are used in none of the project's markets.
Radio inChosenMarkets(const Project& project, Radio radio);

/// "2402–2480; 5180–5240".
QString rangesOf(const Radio& radio);

/// Another band, or a gap of a tenth, starts another range.
std::vector<FrequencyRange> channelRangesOf(const Radio& radio);

} // namespace sarex
