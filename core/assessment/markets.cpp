#include "core/assessment/markets.h"

#include "core/assessment/group_review.h"
#include "core/device/editing.h"

#include <map>
#include <set>

namespace sarex {
namespace {

std::unordered_set<Id> unusedModesAndRadios(const Project& project) {
    const Market market = marketOf(project.rules);
    std::unordered_set<Id> unused;
    for (const Radio& radio : project.radios) {
        const std::size_t before = unused.size();
        for (const Mode& mode : radio.modes)
            if (!mode.isUsedIn(market))
                unused.insert(mode.id);
        if (!radio.modes.empty() && static_cast<int>(unused.size() - before) == radio.modes.size())
            unused.insert(radio.id);
    }
    return unused;
}

/// A group or position that was empty before stays, so that it is still reported.
void addWhatIsEmptied(const Project& project, std::unordered_set<Id>& unused) {
    for (const Group& group : project.groups) {
        const auto left = std::ranges::count_if(group.radios, [&](Id radio) { return !unused.contains(radio); });
        if (left < 2 && group.radios.size() >= 2)
            unused.insert(group.id);
    }
    std::vector<Id> emptied;
    for (const Position& position : project.positions) {
        bool placed = false;
        bool stillPlaced = false;
        for (const Radio& radio : project.radios) {
            placed = placed || radio.placementIn(position.id);
            stillPlaced = stillPlaced || (radio.placementIn(position.id) && !unused.contains(radio.id));
        }
        if (placed && !stillPlaced)
            emptied.push_back(position.id);
    }
    const bool leavesNone = std::ssize(emptied) == project.positions.size();
    unused.insert(emptied.begin() + (leavesNone ? 1 : 0), emptied.end());
}

/// For each item of `part`, its index in `whole`. Both are in the same order.
template <class Item>
std::vector<int> indicesIn(const SharedList<Item>& whole, const SharedList<Item>& part) {
    std::vector<int> indices;
    for (int i = 0; i < whole.size() && std::ssize(indices) < part.size(); ++i)
        if (whole[i].id == part[static_cast<int>(indices.size())].id)
            indices.push_back(i);
    return indices;
}

void repoint(int& index, const std::vector<int>& indices) {
    index = index < 0 ? index : indices[index];
}

bool anyModeUnused(const Project& project) {
    return project.anyMode(
        [market = marketOf(project.rules)](const Radio&, const Mode& mode) { return !mode.isUsedIn(market); });
}

/// The rules have no say in it, so it reads the same in every market.
bool concernsInputsAlone(const Finding& finding) {
    using enum FindingCode;
    const std::array byRules{RuleUnconfirmed, RoundingDecides, ExtremityOnly,
                             AveragingTime,   WirelessPower,   SameAveragingPeriod};
    return std::ranges::count(byRules, finding.code) == 0 && finding.field != Field::Result;
}

} // namespace

void chooseRules(Project& project, const std::vector<RuleSet>& chosen) {
    const auto inView = std::ranges::find(chosen, marketOf(project.rules), marketOf);
    project.rules = inView == chosen.end() ? chosen.at(0) : *inView;
    project.ruleSetsOfMarkets = chosen.size() > 1 ? chosen : std::vector<RuleSet>();
}

bool hasOneForEachMarket(const std::vector<RuleSet>& chosen) {
    std::set<Market> markets;
    return std::ranges::all_of(chosen, [&](RuleSet rules) { return markets.insert(marketOf(rules)).second; });
}

Project withOnly(RuleSet rules, Project project) {
    chooseRules(project, {rules});
    return project;
}

Project usedInMarket(Project project) {
    if (!anyModeUnused(project))
        return project;
    std::unordered_set<Id> unused = unusedModesAndRadios(project);
    addWhatIsEmptied(project, unused);
    const Project whole = project;
    removeItems(project, unused);
    // Where the groups account for every radio, one whose partners are all absent has none.
    const bool allDeclared = undeclaredRadios(whole).empty();
    for (int r = 0; allDeclared && r < project.radios.size(); ++r)
        if (const Id id = project.radios[r].id;
            project.radios.size() > 1 && whole.isGrouped(id) && !project.isGrouped(id))
            project.radios.edit(r).transmitsAlone = true;
    project.neverSimultaneous = project.neverSimultaneous && whole.groups.empty();
    return project;
}

void readdress(Assessment& results, const Project& used, const Project& whole) {
    if (!anyModeUnused(whole))
        return;
    const std::vector<int> radios = indicesIn(whole.radios, used.radios);
    const std::vector<int> positions = indicesIn(whole.positions, used.positions);
    const std::vector<int> groups = indicesIn(whole.groups, used.groups);
    std::vector<std::vector<int>> modes;
    std::vector<RadioRows> ranges(whole.radios.size());
    for (int r = 0; r < whole.radios.size(); ++r)
        ranges[r].modes.resize(whole.radios[r].modes.size());
    for (int r = 0; r < used.radios.size(); ++r) {
        const std::vector<int>& own =
            modes.emplace_back(indicesIn(whole.radios[radios[r]].modes, used.radios[r].modes));
        RadioRows& range = ranges[radios[r]];
        range = {results.radios[r], results.radios[r].positions, range.modes};
        for (std::size_t m = 0; m < own.size(); ++m)
            range.modes[own[m]] = results.radios[r].modes[m];
    }
    results.radios = std::move(ranges);

    const auto repointAddress = [&](Address& at) {
        if (at.mode >= 0)
            repoint(at.mode, modes[at.radio]);
        repoint(at.radio, radios);
        repoint(at.position, positions);
        repoint(at.group, groups);
    };
    const auto repointSum = [&](auto& sum) {
        repoint(sum.position, positions);
        for (Member& member : sum.members)
            repoint(member.radio, radios);
    };
    for (Row& row : results.rows)
        repointAddress(row.at);
    for (Finding& finding : results.findings)
        repointAddress(finding.at);
    for (GroupResult& group : results.groups) {
        repointSum(group);
        repoint(group.group, groups);
    }
    std::ranges::for_each(results.turns, repointSum);
}

void reviewMarkets(const Project& project, std::vector<Finding>& findings) {
    for (Finding& finding : findings)
        if (finding.gap == Gap::NoRadios && !project.radios.empty())
            finding.gap = Gap::NoModeInMarket;
    const std::vector<RuleSet> chosen = project.chosenRules();
    for (int r = 0; r < project.radios.size(); ++r)
        for (int m = 0; m < project.radios[r].modes.size(); ++m)
            if (std::ranges::none_of(
                    chosen, [&](RuleSet rules) { return project.radios[r].modes[m].isUsedIn(marketOf(rules)); }))
                findings.push_back({FindingCode::MarketNotChosen, Severity::Note, Field::Markets, {r, m}});
}

std::vector<MarketResults> assessMarkets(const Project& project) {
    std::vector<MarketResults> markets;
    for (const RuleSet rules : project.chosenRules()) {
        MarketResults& market = markets.emplace_back(MarketResults{project});
        market.project.rules = rules;
        market.results = assess(market.project);
    }
    return markets;
}

Verdict worstVerdictOf(const std::vector<MarketResults>& markets) {
    Verdict worst = Verdict::Excluded;
    for (const MarketResults& market : markets)
        worst = std::max(worst, market.results.verdict);
    return worst;
}

bool anyErrors(const std::vector<MarketResults>& markets) {
    return std::ranges::any_of(markets, [](const MarketResults& market) { return market.results.hasErrors(); });
}

std::vector<MarketFinding> findingsOf(const std::vector<MarketResults>& markets) {
    std::vector<MarketFinding> all;
    // Each finding's place in the list, and how many markets have it.
    std::map<std::tuple<FindingCode, Severity, Field, Gap, Address>, std::pair<std::size_t, std::size_t>> known;
    for (const MarketResults& market : markets) {
        for (const Finding& finding : market.results.findings) {
            if (markets.size() > 1 && concernsInputsAlone(finding)) {
                auto& [index, count] =
                    known
                        .try_emplace({finding.code, finding.severity, finding.field, finding.gap, finding.at},
                                     all.size(), 0)
                        .first->second;
                if (index < all.size() && all[index].market != &market) {
                    all[index].inAll = ++count + 1 == markets.size();
                    continue;
                }
            }
            all.push_back({&market, &finding, markets.size() == 1});
        }
    }
    std::ranges::stable_sort(all, {}, [](const MarketFinding& each) { return each.finding->severity; });
    return all;
}

} // namespace sarex
