#pragma once

#include "core/rules/regulation.h"

/// KDB 447498 D01 v06, section 4.3.2.
namespace sarex::fcc_d01 {

CitedFigures groupConstants();
void noteFiguresOfTerm(const Emission& emission, const Ruling& ruling, const Term& term, const GroupRuling& sum,
                       RecalledFigures& figures);

/// x: the estimated SAR is the unrounded figure of 4.3.1(a) over this.
double estimateDivisor(Exposure exposure);
WattsPerKg estimatedSar(const Emission& emission, const Ruling& ruling);

/// For members that are each excluded or have a SAR of their own.
GroupRuling judgeGroup(const std::vector<Term>& terms, Exposure exposure, const SpacingOf& spacingOf);

} // namespace sarex::fcc_d01
