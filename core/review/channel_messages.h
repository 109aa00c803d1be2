#pragma once

#include "core/wording/message.h"

/// What the review of a mode's channels can say.
namespace sarex::channel_message {

extern const Message measuredAboveTuneUp;
extern const Message noTolerance;
extern const Message powerMayBeFieldStrength;
extern const Message impossibleFrequency;
extern const Message surelyGigahertz;
extern const Message perhapsGigahertz;
extern const Message numberDisagrees;
extern const Message numberGivesOtherFrequency;
extern const Message outsideNamedBand;
extern const Message underSarRange;

extern const Message reportedDiffers;
extern const Message reachesPastClause;
extern const Message extremityOnly;
extern const Message limitDipsInBand;
extern const Message passingEdgeMissing;
extern const Message failingEdgeMissing;
extern const Message failingBluetoothEdgeMissing;

} // namespace sarex::channel_message
