#pragma once

#include "core/letter/blocks.h"
#include "core/word/outline.h"

#include <set>

/// The {{fields}} of a lab's template.
namespace sarex::word {

using FieldValues = QHash<QString, QString>;

/// `project` has what the letter's own layout does not print.
FieldValues valuesOf(const Letter& letter, const Project& project);

struct FilledPart {
    std::vector<int> bodies; ///< the paragraphs that held {{body}} alone, by their place in the outline
    bool strayBody = false;  ///< {{body}} stands beside other text
    QStringList unknown;
};

/// The elements that an outline must list to be filled.
QStringList fillableElements();

/// Fills every known field, also where Word has split it over several runs. A value takes the look of the first.
FilledPart fill(Outline& outline, const FieldValues& values);

} // namespace sarex::word
