#pragma once

#include "core/letter/blocks.h"

namespace sarex {

/// What a lab keeps to show that this copy of Sarex computes rightly.
struct Validation {
    Letter report;
    int cases = 0;
    QStringList failures;
    QString summary;
};

/// `lab` gives the letterhead and the paper.
Validation validate(const Project& lab, QDate today);

} // namespace sarex
