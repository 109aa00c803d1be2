#include "core/regulations/fcc_common/fcc_regulation.h"

#include "core/regulations/fcc_common/one_milliwatt.h"
#include "core/regulations/fcc_mpe/clauses.h"

namespace sarex::fcc {
namespace {

using enum Evidence;
constexpr Constant<WattsPerKg> bodySar{{1.6, "W/kg", "SAR limit, 1-g", "47 CFR 1.1310(c)", Quoted}};
constexpr Constant<WattsPerKg> extremitySar{{4.0, "W/kg", "SAR limit, 10-g extremity", "47 CFR 1.1310(c)", Quoted}};

} // namespace

CitedFigures FccRegulation::constants() const {
    CitedFigures all = ownConstants();
    for (const CitedFigures& more : {{&bodySar, &extremitySar}, oneMilliwattConstants(), mpe::constants()})
        all.insert(all.end(), more.begin(), more.end());
    return all;
}

WattsPerKg FccRegulation::sarLimit(Exposure exposure) const {
    return exposure == Exposure::Extremity ? *extremitySar : *bodySar;
}

} // namespace sarex::fcc
