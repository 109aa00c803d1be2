#include "core/import/heading.h"

namespace sarex {
// Of its own, so that the ideas' short names stay out of the files that are built with this one.
namespace meanings {
namespace {

using enum Idea;

/// A role; nothing for a harmless column.
using Meaning = std::optional<Role>;
constexpr Meaning harmless = std::nullopt;

bool statesBound(const Heading& h) {
    return h.saysAny({Limit, Allowed, Threshold});
}

bool statesLowerEnd(const Heading& h) {
    return h.says(Minimum) && !h.saysAny({Maximum, Channel, Frequency, Distance});
}

/// "Tune-up limit" and "Upper limit" are the declared maximum. Other limits are the regulator's.
Meaning ofPowerBound(const Heading& h) {
    if (statesLowerEnd(h) || h.says(Threshold))
        return harmless;
    return h.saysAny({TuneUp, Tolerance}) || (h.says(High) && !h.says(Channel)) ? Role::TuneUp : Role::Limit;
}

Meaning ofConductedPower(const Heading& h) {
    const bool withTolerance = h.saysAny({Including, Maximum}) && h.saysAny({Tolerance, TuneUp, Uncertainty});
    if (h.says(Excluding))
        return Role::SomePower;
    if (h.tolerance || (h.saysAny({Target, Typical}) && !h.saysAny({Including, Maximum})))
        return Role::Target;
    if (h.says(Tolerance) && !(withTolerance && h.saysAny({Power, Including})))
        return Role::Tolerance;
    if (h.says(TuneUp) || withTolerance)
        return Role::TuneUp;
    return h.saysAny({Measured, Reading}) ? Role::Measured : Role::SomePower;
}

Meaning ofPower(const Heading& h) {
    const bool declared = h.says(TuneUp) || (h.says(Including) && h.says(Power));
    const bool namesPower = h.saysAny({Power, Eirp, Erp, Conducted, TuneUp, Target, Tolerance, Measured, Reading});
    if (h.says(Correction) && !namesPower)
        return Role::Correction;
    if (h.saysAny({Aside, Margin, Uncertainty}) && !declared && !(h.says(Conducted) && h.says(Power)))
        return harmless;
    if (statesBound(h))
        return ofPowerBound(h);
    if (statesLowerEnd(h) || (h.saysAny({Exclusion, Sar, OneGram, TenGram, Density}) && !namesPower))
        return harmless;
    if (h.saysAny({Eirp, Erp}) && !h.says(Conducted))
        return h.says(Erp) ? Role::Erp : Role::Eirp;
    const bool qualifiesPower =
        h.saysAny({Peak, Burst, Average, TimeAveraged, Total, Maximum, Typical, Result, Value, PerChain, Mimo, Siso,
                   Technology, Rate, Low, Middle, High, Antenna, Channel});
    const bool onlyUnit = h.saysOnly({Condition}) && h.unknownWords.isEmpty();
    return namesPower || qualifiesPower || onlyUnit ? ofConductedPower(h) : Role::Unused;
}

Meaning ofGain(const Heading& h) {
    if (h.says(Amplifier) && h.dimension() != Dimension::Gain)
        return Role::Correction;
    if (statesBound(h) || h.says(Margin) || (h.says(Aside) && !h.says(Gain) && h.dimension() != Dimension::Gain))
        return harmless;
    if (h.saysAny({Tolerance, Uncertainty}) && !h.saysAny({Including, Maximum}))
        return Role::ArrayGain;
    if (h.saysAny({Directional, Total}) || h.says(Mimo))
        return Role::DirectionalGain;
    return h.says(Array) ? Role::ArrayGain : Role::Gain;
}

Meaning ofLength(const Heading& h) {
    const bool namesDistance = h.saysAny({Distance, Edge});
    if (h.says(Aside) &&
        !(h.says(Distance) && h.saysAny({Separation, Minimum}) && !h.words.contains("antenna to antenna") &&
          !h.words.contains("between antennas")) &&
        !h.words.endsWith("spacing"))
        return harmless;
    if (h.says(Distance) && h.says(Measured) && h.dimension() != Dimension::Length)
        return Role::Range;
    if (h.saysAny({Measured, Band}) && h.unit == Unit::Metre && !h.says(Separation))
        return Role::Range;
    const bool toUser =
        h.saysOnly({Separation, Antenna, Minimum, Position, Exposure, Safe}) && h.unknownWords.isEmpty();
    return namesDistance || toUser || h.words == u"spacing" || h.words == u"test spacing" ? Role::Distance
                                                                                          : Role::Unused;
}

Meaning ofFrequency(const Heading& h) {
    const bool isWidth = h.says(Condition) && !h.says(Frequency);
    if (h.saysAny({Aside, Tolerance, Separation, Correction, Limit, Margin, Uncertainty}) && !h.words.contains("tx") &&
        !h.words.contains("transmit"))
        return harmless;
    if (isWidth || h.words.contains("bandwidth"))
        return harmless;
    const bool named = h.saysAny({Frequency, Channel, Band, Low, Middle, High});
    return named || (h.saysOnly({Minimum, Maximum, Typical}) && h.unknownWords.isEmpty()) ? Role::Frequency
                                                                                          : Role::Unused;
}

Meaning ofStep(const Heading& h) {
    if (h.says(Gain) || h.says(Array))
        return ofGain(h);
    if (h.says(Duty))
        return Role::Duty;
    if (h.saysAny({Tolerance, TuneUp}) && !h.saysAny({Scaling, Frequency}))
        return statesLowerEnd(h) ? harmless : Meaning(Role::Tolerance);
    if (h.saysAny({Aside, Margin, Limit, Condition}))
        return harmless;
    if (h.says(Loss))
        return Role::CableLoss;
    if (h.saysAny({Power, Eirp, Erp, Target, Reading}) && !h.saysAny({Correction, Factor, Addition}) &&
        h.unknownWords.isEmpty())
        return ofPower(h);
    return h.saysAny({Correction, Factor}) ? Role::Correction : Role::Unused;
}

Meaning ofSar(const Heading& h) {
    const bool wasTested = h.saysAny({Measured, Reported}) && !statesBound(h) && !h.says(Aside);
    return wasTested ? Meaning(Role::ReportedSar) : harmless;
}

Meaning ofTime(const Heading& h) {
    if (h.says(Period) || (h.says(OnTime) && h.says(Including)))
        return Role::Period;
    if (h.says(OnTime))
        return Role::OnTime;
    return h.says(Duty) ? Meaning(Role::Duty) : harmless;
}

/// What a table prints of its own calculation.
std::optional<Meaning> ofOutcome(const Heading& h) {
    if (h.says(Limit) && !h.saysAny({TuneUp, High, Distance}))
        return h.says(Aside) ? harmless : Meaning(Role::Limit);
    if (h.says(Threshold))
        return h.says(Numeric) ? Role::Limit : h.saysAny({Value, Result}) ? Role::Reported : Role::SomeThreshold;
    if (h.says(Sar) && h.saysAny({Measured, Reported}))
        return ofSar(h);
    if (h.says(Density) && !h.saysAny({Distance, Gain}))
        return Role::Density;
    if (h.saysAny({OneGram, TenGram}) && h.saysOnly({OneGram, TenGram, Sar, Edge}))
        return Role::SomeThreshold;
    const bool namesInput = h.saysAny({Power, Eirp, Erp, Gain, Distance, Duty, Frequency, TuneUp, Measured, Reading});
    if (h.saysAny({Result, Value, Reported}) && !namesInput && !h.saysAny({Rate, Target, Maximum, Peak, Average}))
        return Role::Reported;
    if (h.saysAny({Sar, Exclusion}) && !namesInput)
        return harmless;
    return std::nullopt;
}

std::optional<Meaning> ofNamedQuantity(const Heading& h) {
    const bool namesPower = h.saysAny({Power, Eirp, Erp, Conducted, TuneUp, Target});
    if (h.says(Scaling) || (h.says(Factor) && !h.says(Duty) && h.says(TuneUp)))
        return harmless;
    if (h.says(Gain))
        return h.says(Power) && h.says(Including) ? ofPower(h) : ofGain(h);
    if (h.says(Duty) && !namesPower)
        return Role::Duty;
    if (h.says(Field))
        return h.says(Power) ? Role::Unused : Role::FieldStrength;
    if (h.says(Tolerance) && h.says(Frequency))
        return harmless;
    if (h.says(Loss) && !namesPower)
        return Role::CableLoss;
    if (h.says(Power) && h.says(Condition) && h.saysOnly({Power, Condition, Mode, Value}))
        return harmless;
    if (namesPower || h.says(Tolerance))
        return ofPower(h);
    if (h.saysAny({OnTime, Period}))
        return ofTime(h);
    if (h.says(Distance))
        return ofLength(h);
    if (h.says(Frequency))
        return ofFrequency(h);
    if (h.saysAny({Measured, Reading}))
        return Role::Measured;
    if (h.says(Correction))
        return Role::Correction;
    return std::nullopt;
}

Meaning ofName(const Heading& h, bool& weak) {
    if (h.says(ChainCount) || (h.says(Mimo) && h.saysOnly({Mimo, Siso, Position})))
        return Role::Chains;
    if (h.says(Channel) && !h.says(Condition))
        return Role::Channel;
    if (h.says(Position) && !h.says(Antenna))
        return Role::Position;
    if (h.says(Exposure) && h.saysOnly({Exposure, Kind}))
        return Role::Exposure;
    if (h.says(Group))
        return Role::Group;
    if (h.says(Mode))
        return Role::Mode;
    if (h.says(Radio))
        return Role::Radio;
    weak = true;
    if (h.says(Antenna) && h.saysOnly({Antenna, Kind, Position}))
        return Role::Antenna;
    if (h.saysAny({Kind, Band}))
        return h.says(Rate) ? Role::Mode : Role::Radio;
    if (h.says(Rate) && !h.says(Condition) && !h.words.isEmpty())
        return Role::Mode;
    if (h.says(Edge) && h.saysOnly({Edge, Separation}))
        return Role::Distance;
    for (const auto& [letter, role] : {std::pair{"f", Role::Frequency},
                                       {"g", Role::Gain},
                                       {"d", Role::Distance},
                                       {"r", Role::Distance},
                                       {"p", Role::SomePower},
                                       {"s", Role::Density}})
        if (h.words == QLatin1String(letter))
            return role;
    if (h.saysAny({Maximum, Peak, Average}) && h.unknownWords.isEmpty())
        return Role::SomePower;
    const bool numbersRows = h.words == u"no" || h.words == u"nr" || h.words == u"test no" || h.words == u"source";
    return h.saysAny({Condition, Remark, Streams}) || numbersRows ? harmless : Meaning(Role::Unused);
}

Meaning ofUnitless(const Heading& h, bool& weak) {
    if (h.saysAny({Aside, Margin}) && !h.saysAny({TuneUp, Gain, Distance}) && !(h.says(Field) && h.says(Power)))
        return harmless;
    if (h.saysAny({Uncertainty, Remark}) && h.saysOnly({Uncertainty, Remark, Measured}))
        return harmless;
    if (const std::optional<Meaning> outcome = ofOutcome(h)) {
        weak = h.saysOnly({Value});
        return *outcome;
    }
    if (const std::optional<Meaning> quantity = ofNamedQuantity(h))
        return *quantity;
    return ofName(h, weak);
}

Meaning meaningOf(const Heading& h, bool& weak) {
    switch (h.dimension()) {
    case Dimension::Power: return ofPower(h);
    case Dimension::Frequency: return ofFrequency(h);
    case Dimension::Length: return ofLength(h);
    case Dimension::Gain: return ofGain(h);
    case Dimension::Step: return ofStep(h);
    case Dimension::Sar: return ofSar(h);
    case Dimension::Time: return ofTime(h);
    case Dimension::Field: return statesBound(h) || h.says(Margin) ? harmless : Meaning(Role::FieldStrength);
    case Dimension::Density: return statesBound(h) || h.saysAny({Margin, Total}) ? harmless : Meaning(Role::Density);
    case Dimension::Share:
        if (h.says(Duty) || (h.saysAny({Tolerance, TuneUp}) && !h.says(Frequency)))
            return h.says(Duty) ? Role::Duty : Role::Tolerance;
        return h.saysAny({Aside, Limit, Margin, Density, Uncertainty, Result}) ? harmless : Meaning(Role::Unused);
    case Dimension::None: break;
    }
    return h.unit == Unit::Ratio && h.saysOnly({Antenna, Maximum}) ? Role::Gain : ofUnitless(h, weak);
}

} // namespace
} // namespace meanings

void assignRole(Heading& heading) {
    heading.weak = false;
    const std::optional<Role> meaning = meanings::meaningOf(heading, heading.weak);
    heading.role = meaning.value_or(Role::Unused);
    heading.harmless = !meaning;
    const bool isGain = heading.role == Role::Gain || heading.role == Role::DirectionalGain;
    if (isGain && heading.unit == Unit::None && heading.says(Idea::Numeric))
        heading.unit = Unit::Ratio;
}

} // namespace sarex
