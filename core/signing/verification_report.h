#pragma once

#include "core/signing/verification.h"

namespace sarex {

struct ReportLine {
    enum Tone { Good, Caution, Bad };
    Tone tone;
    QString label;
    QString text;
};

/// Integrity first, then each signer and their trust, then the attached inputs.
std::vector<ReportLine> reportOf(const Verification& verification);

/// The output of `sarex-cli verify --format json`. Scripts rely on its fields: add, but never rename.
QByteArray verificationJson(const Verification& verification);

} // namespace sarex
