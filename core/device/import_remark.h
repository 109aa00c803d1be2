#pragma once

#include <string>

namespace sarex {

/// Something in an imported table that did not become an input. It is a finding until the engineer dismisses it.
struct ImportRemark {
    enum class Kind {
        UnusedColumn,
        UnusedNote,
        UnusedSheet,
        RemovedText,
        Disagreement,
        ChannelsLeftOut,
        MayBeImplant,
        MayBeCharger
    };

    Kind kind = Kind::UnusedColumn;
    std::string subject; ///< the header, the note or the name; for ChannelsLeftOut, see core/review/left_out.h
    bool operator==(const ImportRemark&) const = default;
};

} // namespace sarex
