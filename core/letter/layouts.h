#pragma once

#include "core/device/letter_details.h"

#include <QString>

#include <string_view>
#include <vector>

namespace sarex {

class Composer;

/// All that tells one layout from another.
struct LayoutStyle {
    std::string_view key; ///< in files and on the command line: never renamed
    const char* name;     ///< to be translated
    void (*addResults)(Composer&);
    const char* exclusionTitle = "RF Exposure Evaluation"; ///< for a portable device in the US
    const char* mobileTitle = "RF Exposure Evaluation";
    const char* approval = "Approved by";
    bool titleInCapitals = false;
    bool headsEachRadio = true; ///< or else its first table names their technologies
    bool isFormal = false;      ///< it has a cover and contents, and prints the details of a report
};

const LayoutStyle& styleOf(Layout layout);
std::vector<std::string_view> keysOf(Layout);
QString nameOf(Layout layout);

/// One market's results in the project's layout, from the antennas to the chart.
void addBody(Composer& out);

} // namespace sarex
