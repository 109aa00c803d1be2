#pragma once

#include "core/wording/message.h"

namespace sarex {

/// The error for a missing or impossible input, which marks the cell of that field.
inline Finding incomplete(Gap gap, Field field, const Address& at, int row = -1) {
    static constexpr Message message{"incomplete", Severity::Error, Field::None,
                                     [](const FindingContext& of) { return reasonOf(of.finding.gap); }};
    Finding finding = message.at(at, row);
    finding.field = field;
    finding.gap = gap;
    return finding;
}

} // namespace sarex
