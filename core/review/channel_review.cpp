#include "core/review/channel_review.h"

#include "core/assessment/reported.h"
#include "core/device/channel_plans.h"
#include "core/review/channel_messages.h"
#include "core/review/incomplete.h"
#include "core/units/rounding.h"
#include "core/wording/regulation_wording.h"

#include <array>
#include <set>
#include <utility>

namespace sarex {
namespace {

namespace say = channel_message;

/// The frequency meant, where the number is that of a common band in GHz.
std::optional<Megahertz> readAsGigahertz(Megahertz entered) {
    constexpr std::array<std::pair<double, double>, 7> bands{
        {{315, 315}, {433, 435}, {863, 870}, {902, 928}, {2400, 2500}, {5000, 6760}, {6800, 7125}}};
    const double megahertz = roundHalfUp(entered.value() * 1000, 6);
    const bool inBand = std::ranges::any_of(
        bands, [&](const auto& band) { return megahertz >= band.first && megahertz <= band.second; });
    return inBand ? std::optional(Megahertz(megahertz)) : std::nullopt;
}

bool lacksTolerance(const std::optional<DeclaredPower>& declared) {
    return !declared || declared->lacksTolerance();
}

/// Over 300 W, where a field strength in dBµV/m would be ordinary.
bool mayBeFieldStrength(const std::optional<DeclaredPower>& declared) {
    const Dbm* level = declared && declared->hasLevel() ? std::get_if<Dbm>(&declared->level) : nullptr;
    return level && *level >= Dbm(55) && !declared->isRadiated();
}

class ChannelReview {
public:
    ChannelReview(const Project& project, const Assessment& results, const Address& at, Findings& findings)
        : project_(project), results_(results), at_(at), radio_(project.radios[at.radio]), mode_(radio_.modes[at.mode]),
          signal_(recogniseSignal(radio_.name, mode_.name)), findings_(findings) {}

    void run() {
        if (mode_.channels.empty())
            findings_.push_back(incomplete(InputFault::NoChannels, Field::Name, at_));
        for (int c = 0; c < mode_.channels.size(); ++c) {
            const Address at{at_.radio, at_.mode, c};
            const RowRange range = results_.rangeOf(at);
            reviewInputs(at, range.worst);
            for (int row = range.first; row < range.first + range.count; ++row)
                reviewResult(row);
        }
        for (const auto& [plan, row] : worstInPlan_)
            reviewBandEdge(*plan, row);
        for (const Megahertz frequency : regulationOf(results_.rules).turningFrequencies())
            reviewInsideBand(frequency);
    }

private:
    /// A fault in the mode's own power is reported once, on the mode.
    void addOnPower(Finding finding, bool& reportedOnMode) {
        if (!mode_.channels[finding.at.channel].power) {
            if (std::exchange(reportedOnMode, true))
                return;
            finding.at = at_;
        }
        findings_.push_back(finding);
    }

    void reviewInputs(const Address& at, int index) {
        const Channel& channel = mode_.channels[at.channel];
        const Row& row = results_.rows[index];
        if (row.fault == InputFault::NoPower || row.fault == InputFault::NoTolerance)
            addOnPower(incomplete(row.fault, Field::Power, at, index), powerFaultReported_);
        else if (row.fault == InputFault::NoFrequency || row.fault == InputFault::OutOfRange)
            findings_.push_back(incomplete(
                row.fault, row.fault == InputFault::NoFrequency ? Field::Frequency : Field::Result, at, index));
        if (row.power && row.power->measuredAboveDeclared())
            findings_.push_back(say::measuredAboveTuneUp.at(at, index));
        if (row.power && lacksTolerance(mode_.powerOf(channel)))
            addOnPower(say::noTolerance.at(at, index), toleranceReported_);
        if (row.power && mayBeFieldStrength(mode_.powerOf(channel)))
            addOnPower(say::powerMayBeFieldStrength.at(at, index), fieldStrengthReported_);
        if (channel.frequency && row.fault != InputFault::OutOfRange)
            reviewFrequency(at, channel, index);
    }

    void reviewFrequency(const Address& at, const Channel& channel, int index) {
        const bool impossible = isImpossibleFrequency(radio_, mode_, *channel.frequency);
        const std::optional<Megahertz> meant =
            *channel.frequency < 100_MHz ? readAsGigahertz(*channel.frequency) : std::nullopt;
        if (impossible || meant) {
            const Message& message = !meant       ? say::impossibleFrequency
                                     : impossible ? say::surelyGigahertz
                                                  : say::perhapsGigahertz;
            findings_.push_back(message.at(at, index, meant));
            return;
        }
        reviewRange(at, *channel.frequency, index);
        const std::optional<int> number = channelNumber(channel.number);
        if (number && channelDisagrees(signal_, *number, *channel.frequency)) {
            const std::optional<Megahertz> ofNumber = frequencyOfChannel(signal_, *number);
            findings_.push_back(
                (ofNumber ? say::numberGivesOtherFrequency : say::numberDisagrees).at(at, index, ofNumber));
        }

        const ChannelPlan* plan =
            results_.rows[index].ruling.hasFigures() ? planAt(signal_, *channel.frequency) : nullptr;
        if (!plan)
            return;
        // Where the names give no width or variant, the band's first channel decides the plan.
        const auto known =
            std::ranges::find_if(worstInPlan_, [&](const auto& entry) { return entry.first->band == plan->band; });
        if (known == worstInPlan_.end())
            worstInPlan_.emplace_back(plan, index);
        else if (isWorse(results_.rows[index], results_.rows[known->second]))
            known->second = index;
    }

    void reviewRange(const Address& at, Megahertz frequency, int index) {
        const Row& row = results_.rows[index];
        if (signal_.band && !signal_.band->holds(frequency))
            findings_.push_back(say::outsideNamedBand.at(at, index));
        if (!row.evaluated && frequency < regulationOf(results_.rules).lowestSarFrequency())
            findings_.push_back(say::underSarRange.at(at, index));
    }

    bool reachesPastClause(const Row& row) const {
        const Megahertz half = signal_.width.value_or(signal_.technology == Technology::WiFi ? 20_MHz : 0_MHz) * 0.5;
        const FrequencyRange& range = row.ruling.clause->range;
        return !range.holds(row.emission.frequency - half) || !range.holds(row.emission.frequency + half);
    }

    void reviewResult(int index) {
        const Row& row = results_.rows[index];
        const Ruling& ruling = row.ruling;
        wordingOf(results_.rules).reviewRow(row, index, findings_);
        if (!ruling.hasFigures())
            return;
        const ReportedValue* reported =
            mode_.channels[row.at.channel].reportedIn(project_.positions[row.at.position].id);
        // A table's author worked for one market.
        if (reported && results_.rules == project_.chosenRules.front() && !matchesReported(ruling, *reported))
            findings_.push_back(say::reportedDiffers.at(row.at, index));
        if (reachesPastClause(row) && std::exchange(wideChannel_, row.at.channel) != row.at.channel)
            findings_.push_back(say::reachesPastClause.at(row.at, index));
        // Once for the mode in each position: the other channels would only repeat it.
        if (row.extremityOnly && extremityNoted_.insert(row.at.position).second)
            findings_.push_back(say::extremityOnly.at(row.at, index));
    }

    /// Where a limit dips, both edges of a band can pass while its middle fails.
    void reviewInsideBand(Megahertz frequency) {
        const auto around = channelsAround(mode_, frequency);
        if (!around || around->first == around->second)
            return;
        for (const int channel : {around->first, around->second}) {
            for (const Row& row : results_.rowsIn(results_.rangeOf({at_.radio, at_.mode, channel}))) {
                Emission inside = row.atDoubtfulGain();
                inside.frequency = frequency;
                const int other = channel == around->first ? around->second : around->first;
                const bool bothPass =
                    row.ruling.excluded() &&
                    results_.rows[results_.worstOf({at_.radio, at_.mode, other, row.at.position})].ruling.excluded();
                const bool samePower = mode_.powerOf(mode_.channels[channel]) == mode_.powerOf(mode_.channels[other]);
                if (bothPass && samePower && !applyRules(results_.rules, project_.rounding, inside).excluded()) {
                    findings_.push_back(say::limitDipsInBand.at({at_.radio, at_.mode, channel}, -1, frequency));
                    return;
                }
            }
        }
    }

    /// Tries the band's worst channel at both edges. Which edge is worse depends on the clause.
    void reviewBandEdge(const ChannelPlan& plan, int index) {
        const Row& worst = results_.rows[index];
        const auto atFrequency = [&](Megahertz frequency) {
            Row row = worst;
            row.emission = worst.atDoubtfulGain();
            row.emission.frequency = frequency;
            row.ruling = applyRules(results_.rules, project_.rounding, row.emission);
            return row;
        };
        const Row low = atFrequency(plan.frequencyOf(plan.low));
        const Row high = atFrequency(plan.frequencyOf(plan.high));
        const bool lowIsWorse = isWorse(low, high);
        const Row& edge = lowIsWorse ? low : high;
        const auto coversEdge = [&](const Channel& channel) {
            const double beyond =
                channel.frequency ? (*channel.frequency - edge.emission.frequency).value() * (lowIsWorse ? -1 : 1) : -1;
            return beyond >= 0 && beyond <= 22;
        };
        if (!isWorse(edge, atFrequency(worst.emission.frequency)) ||
            std::any_of(mode_.channels.begin(), mode_.channels.end(), coversEdge))
            return;
        findings_.push_back((edge.ruling.excluded() ? say::passingEdgeMissing
                             : signal_.family == Family::Bluetooth && worst.ruling.excluded()
                                 ? say::failingBluetoothEdgeMissing
                                 : say::failingEdgeMissing)
                                .at({at_.radio, at_.mode, worst.at.channel}, index, edge.emission.frequency));
    }

    const Project& project_;
    const Assessment& results_;
    Address at_;
    const Radio& radio_;
    const Mode& mode_;
    Signal signal_;
    Findings& findings_;
    std::vector<std::pair<const ChannelPlan*, int>> worstInPlan_;
    std::set<int> extremityNoted_;
    int wideChannel_ = -1;

    bool powerFaultReported_ = false;
    bool toleranceReported_ = false;
    bool fieldStrengthReported_ = false;
};

} // namespace

std::optional<std::pair<int, int>> channelsAround(const Mode& mode, Megahertz frequency) {
    constexpr double widestBand = 1.5;
    int below = -1;
    int above = -1;
    for (int c = 0; c < mode.channels.size(); ++c) {
        const std::optional<Megahertz>& own = mode.channels[c].frequency;
        if (own && own <= frequency && (below < 0 || own > mode.channels[below].frequency))
            below = c;
        if (own >= frequency && (above < 0 || own < mode.channels[above].frequency))
            above = c;
    }
    if (below < 0 || above < 0 || *mode.channels[above].frequency / *mode.channels[below].frequency > widestBand)
        return std::nullopt;
    return std::pair(below, above);
}

void reviewChannels(const Project& project, const Assessment& results, const Address& mode, Findings& findings) {
    ChannelReview(project, results, mode, findings).run();
}

} // namespace sarex
