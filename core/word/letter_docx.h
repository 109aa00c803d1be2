#pragma once

#include "core/letter/blocks.h"

namespace sarex {

struct LetterDocx {
    QByteArray bytes;
    QString warning; ///< names the template's unknown fields, which are left as they are
};

/// In a lab's template if there is one, whose fields `project` fills. Needs a QGuiApplication; throws Failure.
LetterDocx renderDocx(const Letter& letter, const Project& project, const std::optional<QByteArray>& labTemplate = {});

} // namespace sarex
