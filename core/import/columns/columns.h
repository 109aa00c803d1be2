#pragma once

#include "core/import/shape/listing.h"

#include <map>

namespace sarex {

/// What became of a column's figures.
enum class Standing {
    Used,
    Checked,  ///< they follow from the used ones, or are no worse
    Harmless, ///< exposure does not depend on them
    Open,     ///< not understood, but they cannot raise the exposure
    Question,
};

/// How one column is read.
struct Column {
    Role role = Role::Unused;
    Unit unit = Unit::None;
    Standing standing = Standing::Used;
    QString notice; ///< where the reading is not what the header says
    QString doubt;  ///< of a question
    std::vector<Answer> choices;
    QString chain;    ///< where each chain has a column
    QString position; ///< where each edge has a column
    int chains = 0;   ///< each of so many chains has this power
    Numbering numbering = Numbering::ByName;
    bool total = false;
    bool ofAmplitude = false; ///< a duty cycle in dB that is 20 log, as in 47 CFR 15.35(c)
    bool answered = false;

    void leave(Standing why) {
        role = Role::Unused;
        standing = why;
    }
    /// "Ignore" is always a choice. What the user has answered is not asked again.
    void ask(const QString& text, std::vector<Answer> answers);
};

/// By column.
using Answers = std::map<int, Answer>;

/// From the headers, and from the cells where a header leaves it open or is wrong.
std::vector<Column> recogniseColumns(const Listing& listing, const Answers& answers = {});

/// From the headers alone, for an export of Sarex's that is read as it was written.
std::vector<Column> columnsAsHeaded(const Listing& listing);

bool isOwnExport(const Listing& listing);

} // namespace sarex
