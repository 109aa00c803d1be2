#pragma once

#include "core/device/project.h"

namespace sarex {

/// What keeps a row or group from being judged.
enum class Gap {
    None,
    NoRadios,
    NoModeInMarket,
    NoModes,
    NoChannels,
    NoFrequency,
    NoPower,
    NoTolerance,
    NoDistance,
    OutOfRange,
    SuspectFrequency,
    UnusedPosition,
    TooFewMembers,
    MemberWithoutDistance,
    MemberIncomplete,
    GainsForChains, ///< there are several gains, but not one for each chain
    NoGain,         ///< passes at the 0 dBi that stands in for a missing gain, but not at 6 dBi
};

enum class FindingCode {
    Incomplete,
    MeasuredAboveTuneUp,
    UnitSuspect,
    ReportedMismatch,
    RoundingDecides,
    NoTolerance,
    BandEdgeMissing,
    ChannelMismatch,
    GainMissing,
    ExtremityOnly,
    DutyUnexplained,
    DistanceUnexplained,
    SimultaneousUndeclared,
    Identification,
    ReportedSarAboveLimit,
    AveragingTime,
    OccupationalClosed,
    AboveCap,
    SameAveragingPeriod,
    BandMismatch,
    OutsideSarRange,
    WirelessPower,
    DuplicateName,
    PeakDistanceAssumed,
    ImplantSuspect,
    ImportUnused,
    RuleUnconfirmed,
    MarketNotChosen,
    Revision,
};

enum class Severity { Error, Warning, Note };

/// The input that a finding is about.
enum class Field {
    None,
    Name,
    Gain,
    Chains,
    Cap,
    Distance,
    DistanceBasis,
    Power,
    Duty,
    DutyBasis,
    ChannelNumber,
    Frequency,
    Measured,
    Reported,
    Result,
    ReportedSar,
    Markets,
    Groups,
    Model,
    FccId,
    IsedNumber,
    DocumentNumber,
    Signatory,
    Replaces,
    Received,
    Date,
    RevisionIssue,
    RevisionDate,
};

/// What a reviewer would send back. It holds no text: core/wording words it in the reader's language.
struct Finding {
    FindingCode code = FindingCode::Incomplete;
    Severity severity = Severity::Error;
    Field field = Field::None;
    Address at;
    int row = -1; ///< the row whose figures it quotes
    Gap gap = Gap::None;
    std::optional<Megahertz> frequency; ///< the frequency that would mend it
    bool operator==(const Finding&) const = default;
};

/// True where it points at something that the rules applied do not cover, so that a letter must say so.
constexpr bool limitsTheConclusion(const Finding& finding) {
    return finding.code == FindingCode::WirelessPower || finding.code == FindingCode::OutsideSarRange ||
           (finding.code == FindingCode::BandMismatch && finding.field == Field::Result);
}

} // namespace sarex
