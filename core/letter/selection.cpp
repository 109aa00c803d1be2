#include "core/letter/selection.h"

#include "core/assessment/highest_gain.h"
#include "core/assessment/safe_distance.h"
#include "core/letter/formal_report.h"
#include "core/review/channel_review.h"

namespace sarex {
namespace {

/// Picks channels by the results of one market.
class Picker {
public:
    Picker(const MarketResults& market, std::unordered_set<Id>& kept)
        : project_(market.project), results_(market.results), kept_(kept) {}

    /// Those on which a verdict, a sum or an error rests.
    void decisive() {
        eachMode([&](std::span<const Row> rows) { decisiveOfMode(rows); });
        for (const GroupResult& group : results_.groups) {
            for (const Member& member : group.members) {
                if (member.row >= 0)
                    keep(results_.rows[member.row].at);
                if (group.ruling.powerSum)
                    keepHighest(results_.rowsIn(results_.radios[member.radio]),
                                [](const Row& row) { return row.emission.power; });
            }
        }
        for (const TurnsResult& turns : results_.turns)
            for (const Member& member : turns.members)
                keep(results_.rows[member.row].at);
        for (const Finding& finding : results_.findings)
            if (finding.severity == Severity::Error || finding.message->notAssessed)
                keep(finding.at);
        if (styleOf(project_.letter.layout).isFormal || std::ranges::any_of(results_.rows, &Row::evaluated))
            edgesOfRanges();
    }

    void highestMeasured() {
        eachMode([&](std::span<const Row> rows) {
            keepHighest(rows, [&](const Row& row) {
                return toMilliwatts(channelAt(project_, row.at).measured.value_or(0_mW));
            });
        });
    }

    /// Those that set a safe distance or a highest gain.
    void furthestAndLeastGain() {
        for (const int radio : results_.scope.radios) {
            const std::span<const Row> rows = results_.rowsIn(results_.radios[radio]);
            if (const std::optional<int> furthest = furthestReaching(rows, project_.rounding))
                keep(rows[*furthest].at);
        }
        eachMode([&](std::span<const Row> rows) {
            keepHighest(rows,
                        [&](const Row& row) { return -highestGainOf(row, project_).gain.value_or(Dbi(1000)).value(); });
        });
    }

    /// The lowest and highest frequency of each mode, and its first channel of each kind of power.
    void extremes() {
        eachMode([&](std::span<const Row> rows) {
            keepHighest(rows, [](const Row& row) { return row.emission.frequency.value(); });
            keepHighest(rows, [](const Row& row) { return -row.emission.frequency.value(); });
            std::set<std::pair<PowerForm, bool>> kinds;
            for (const Row& row : rows)
                if (const auto& power = modeAt(project_, row.at).powerOf(channelAt(project_, row.at));
                    kinds.emplace(power ? power->form : PowerForm::Measured, power && power->tolerance).second)
                    keep(row.at);
        });
    }

private:
    void keep(const Address& at) {
        if (at.channel >= 0)
            kept_.insert(channelAt(project_, at).id);
    }

    template <class Figure>
    void keepHighest(std::span<const Row> rows, Figure figureOf) {
        keep(std::ranges::max_element(rows, {}, figureOf)->at);
    }

    template <class Visit>
    void eachMode(Visit visit) {
        for (const RadioRows& radio : results_.radios)
            for (const RowRange& mode : radio.modes)
                if (mode.count > 0)
                    visit(results_.rowsIn(mode));
    }

    void decisiveOfMode(std::span<const Row> rows) {
        const Regulation& regulation = regulationOf(results_.rules);
        const Address& of = rows.front().at;
        const Mode& mode = modeAt(project_, of);
        const Signal signal = recogniseSignal(project_.radios[of.radio].name, mode.name);
        // Under each clause, in each position and, where a highest gain is printed, in each band.
        std::map<std::tuple<int, const Clause*, bool, std::string>, const Row*> worst;
        for (const Row& row : rows) {
            const std::string band = results_.use != Use::Portable ? bandNameOf(signal, row.emission.frequency) : "";
            const Row*& known = worst[{row.at.position, row.ruling.clause, row.extremityOnly, band}];
            known = !known || isWorse(row, *known) ? &row : known;
            // The letter names the recalled figures that it rests on.
            const std::size_t noted = recalled_.size();
            if (row.ruling.hasFigures())
                regulation.noteFigures(row.emission, row.ruling, recalled_);
            if (row.verdict() == Verdict::Incomplete || recalled_.size() > noted)
                keep(row.at);
            // A cap holds for the strongest channel, whatever its ratio.
            const Row*& strongest = worst[{-1, nullptr, false, band}];
            if (mode.cap && (!strongest || row.emission.power > strongest->emission.power))
                strongest = &row;
        }
        for (const Megahertz frequency : regulation.turningFrequencies()) {
            if (const auto around = channelsAround(mode, frequency)) {
                keep({of.radio, of.mode, around->first});
                keep({of.radio, of.mode, around->second});
            }
        }
        for (const auto& [where, row] : worst)
            if (row)
                keep(row->at);
    }

    /// The formal report describes each radio by its frequency ranges.
    void edgesOfRanges() {
        for (const Radio& whole : project_.radios) {
            const Radio radio = inChosenMarkets(project_, whole);
            std::set<Megahertz> edges;
            for (const FrequencyRange& range : channelRangesOf(radio))
                edges.insert({range.low, range.high});
            for (const Mode& mode : radio.modes)
                for (const Channel& channel : mode.channels)
                    if (channel.frequency && edges.erase(*channel.frequency) > 0)
                        kept_.insert(channel.id);
        }
    }

    const Project& project_;
    const Assessment& results_;
    std::unordered_set<Id>& kept_;
    RecalledFigures recalled_;
};

} // namespace

ChannelSelection::ChannelSelection(const std::vector<MarketResults>& markets) : markets_(markets) {
    if (!markets.front().project.letter.worstCasesOnly)
        return;
    kept_.emplace();
    for (const MarketResults& market : markets)
        Picker(market, *kept_).decisive();
    checkWhetherEverything();
}

void ChannelSelection::widen() {
    constexpr std::array steps{&Picker::highestMeasured, &Picker::furthestAndLeastGain, &Picker::extremes};
    for (const std::size_t before = kept_ ? kept_->size() : 0; kept_ && kept_->size() == before; ++widenings_) {
        if (widenings_ == steps.size()) {
            kept_.reset();
            return;
        }
        for (const MarketResults& market : markets_)
            (Picker(market, *kept_).*steps.at(widenings_))();
    }
    checkWhetherEverything();
}

void ChannelSelection::checkWhetherEverything() {
    const auto isWhole = [this](const MarketResults& market) {
        return std::ranges::all_of(market.results.rows, [&](const Row& row) {
            return row.at.channel < 0 || has(channelAt(market.project, row.at));
        });
    };
    if (std::ranges::all_of(markets_, isWhole))
        kept_.reset();
}

} // namespace sarex
