#pragma once

#include "core/wording/keys.h"
#include "core/wording/tr.h"

namespace sarex {

template <class Enum>
QString keyText(Enum value) {
    return fromUtf8(keyOf(value));
}

QString nameOf(Verdict verdict);
QString nameOf(Severity severity);
QString nameOf(Exposure exposure);
QString exposureTip();
QString nameOf(PowerPer per);
QString nameOf(Population population);
QString nameOf(RuleSet rules);
QString nameOf(Market market);
/// Their keys, between semicolons.
QString marketsText(const std::vector<Market>& markets);
QString nameOf(Rounding rounding);

QString nameOf(Paper paper);
QString nameOf(TestUnit unit);
/// As the project's edition numbers it; empty for a row without figures.
QString clauseNameOf(const Row& row, const Project& project);
/// What these rows together would be said to do by passing.
Pass passOf(std::span<const Row> rows, RuleSet rules);
QString verdictText(Verdict verdict, Pass pass, RuleSet rules);
QString verdictText(const Assessment& results);
QString verdictText(const TurnsResult& turns, RuleSet rules);
QString verdictText(const GroupResult& group, const Assessment& results);

/// The verdict in the words of its clause.
QString verdictText(const Row& row);
/// Why a row has no figures; empty if it has.
QString reasonOf(const Row& row);
QString reasonOf(InputFault fault);

// An item without a name is called by its number.
QString radioName(const Project& project, int radio);
QString modeName(const Project& project, const Address& at);
QString positionName(const Project& project, int position);
QString groupName(const Project& project, int group);
QString unitName(const Project& project, int unit);

/// "Bluetooth, LE 1M, 2480 MHz, Wrist": as much of that as the address has. A lone position goes unsaid.
QString placeOf(const Project& project, const Address& at);

/// The channel at an address, or an empty one for the row of an empty mode or radio.
const Channel& channelAt(const Project& project, const Address& at);
const Mode& modeAt(const Project& project, const Address& at);
/// Those of the mode, with what it inherits; those of the radio for an address without a mode.
Antennas antennasAt(const Project& project, const Address& at);
const Placement& placementAt(const Project& project, const Address& at);

} // namespace sarex
