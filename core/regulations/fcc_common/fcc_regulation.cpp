#include "core/regulations/fcc_common/fcc_regulation.h"

#include "core/device/signal.h"
#include "core/regulations/fcc_common/constants.h"
#include "core/regulations/fcc_common/one_milliwatt.h"
#include "core/regulations/fcc_mpe/clauses.h"

namespace sarex::fcc {
namespace {

bool isUnii(const Radio& radio, const Mode& mode) {
    // The other U-NII bands are shared with radars and ISM equipment, so there the names must tell.
    constexpr FrequencyRange uniiOne{5150_MHz, 5250_MHz};
    const Signal signal = recogniseSignal(radio.name, mode.name);
    return std::any_of(mode.channels.begin(), mode.channels.end(), [&](const Channel& channel) {
        return channel.frequency &&
               (uniiOne.holds(*channel.frequency) || bandNameOf(signal, *channel.frequency).starts_with("U-NII"));
    });
}

} // namespace

CitedFigures FccRegulation::constants() const {
    CitedFigures all = ownConstants();
    for (const CitedFigures& more : {{&bodySar, &extremitySar, &sarFrom, &generalMinutes, &occupationalMinutes},
                                     oneMilliwattConstants(),
                                     mpe::constants()})
        all.insert(all.end(), more.begin(), more.end());
    return all;
}

Milliseconds FccRegulation::averagingTime(Population population) const {
    return Duration{population == Population::Occupational ? *occupationalMinutes : *generalMinutes, TimeUnit::Minute}
        .length();
}

// The occupational limits are closed to U-NII devices.
Population FccRegulation::populationOf(const Project& project, const MarketScope& scope) const {
    return project.population == Population::General || scope.anyMode(project, isUnii) ? Population::General
                                                                                       : Population::Occupational;
}

Millimetres FccRegulation::mobileDistance() const {
    return mpe::mobileDistance();
}

Megahertz FccRegulation::lowestSarFrequency() const {
    return *sarFrom;
}

Ruling FccRegulation::standalone(const Emission& emission, Rounding rounding) const {
    return emission.exposure == Exposure::Implant ? oneMilliwatt(emission) : outsideTheBody(emission, rounding);
}

Term FccRegulation::termOfPass(const Emission& emission, const Ruling& ruling) const {
    if (emission.exposure == Exposure::Implant)
        return {.basis = TermBasis::PowerOnly, .power = emission.power};
    return ownTerm(emission, ruling);
}

GroupRuling FccRegulation::judgeTerms(const std::vector<Term>& terms, Exposure exposure,
                                      const SpacingOf& spacingOf) const {
    return std::ranges::all_of(terms, &Term::hasRatio) ? ownSum(terms, exposure, spacingOf)
                                                       : oneMilliwattSources(terms, spacingOf);
}

WattsPerKg FccRegulation::sarLimit(Exposure exposure) const {
    return exposure == Exposure::Extremity ? *extremitySar : *bodySar;
}

} // namespace sarex::fcc
