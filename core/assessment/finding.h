#pragma once

#include "core/device/project.h"

#include <string_view>

namespace sarex {

/// What keeps a row or group from being judged.
enum class InputFault {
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
    GainsForChains,    ///< there are several gains, but not one for each chain
    NoGain,            ///< passes at the 0 dBi that stands in for a missing gain, but not at 6 dBi
    NoReport,          ///< an evaluation does not name its report
    ReportsOverlap,    ///< two evaluations of a radio apply in one position and market
    SarOfTwoReports,   ///< a reported SAR is not told apart by market, and the reports are
    NoEvaluatedFigure, ///< a sum needs the SAR or the ratio of another report
    NoUnit,

    GroupAcrossUnits,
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
    Evaluation,
    Unit,
    Model,
    Identifier,
    DocumentNumber,
    Signatory,
    Replaces,
    Received,
    Date,
    RevisionIssue,
    RevisionDate,
};

struct Message;

/// What a reviewer would send back. It holds no text: its message words it in the reader's language.
struct Finding {
    const Message* message = nullptr;
    std::string_view code;
    Severity severity = Severity::Error;
    Field field = Field::None;
    Address at;
    int row = -1;                       ///< the row whose figures it quotes
    std::optional<Megahertz> frequency; ///< the frequency that would fix it
    InputFault fault = InputFault::None;

    bool operator==(const Finding&) const = default;
};

} // namespace sarex
