#pragma once

#include "core/wording/message.h"

namespace sarex {

/// The error for a missing or impossible input, which marks the cell of that field.
inline Finding incomplete(InputFault fault, Field field, const Address& at, int row = -1) {
    static constexpr Message message{"incomplete", Severity::Error, Field::None,
                                     [](const FindingContext& of) { return reasonOf(of.finding.fault); }};
    Finding finding = message.at(at, row);
    finding.field = field;
    finding.fault = fault;
    return finding;
}

} // namespace sarex
