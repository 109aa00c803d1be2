#include "core/assessment/review.h"

#include "core/assessment/confirmations.h"
#include "core/assessment/group_review.h"
#include "core/assessment/radio_review.h"
#include "core/assessment/revision_review.h"
#include "core/device/channel_plans.h"
#include "core/device/editing.h"
#include "core/device/families.h"
#include "core/device/name.h"

namespace sarex {
namespace {

/// `addressOf` takes an index. Items without a name are told apart by their numbers.
template <class Item, class AddressOf>
void reviewNames(const SharedList<Item>& items, const std::vector<int>& used, AddressOf addressOf,
                 std::vector<Finding>& findings) {
    std::unordered_set<std::string> names;
    for (const int i : used)
        if (used.size() > 1 && !isBlank(items[i].name) && !names.insert(Name(items[i].name).text()).second)
            findings.push_back({FindingCode::DuplicateName, Severity::Warning, Field::Name, addressOf(i)});
}

void reviewPositions(const Project& project, const MarketScope& scope, std::vector<Finding>& findings) {
    for (const int position : unusedPositions(project, scope))
        findings.push_back(
            {FindingCode::Incomplete, Severity::Error, Field::Name, {.position = position}, -1, Gap::UnusedPosition});
    for (const int p : scope.positions)
        if (project.positions[p].exposure != Exposure::Implant &&
            recogniseSignal(project.positions[p].name, {}).implant)
            findings.push_back({FindingCode::ImplantSuspect, Severity::Error, Field::Name, {.position = p}});
}

void reviewIdentification(const Project& project, const Assessment& results, std::vector<Finding>& findings) {
    const Identification& id = project.identification;
    const Identifier needed = regulationOf(results.rules).identifier();
    for (const auto& [field, wrong] :
         {std::pair{Field::Model, isBlank(id.model)},
          {Field::FccId, needed == Identifier::FccId && !isWellFormedFccId(id.fccId)},
          {Field::IsedNumber, needed == Identifier::IsedNumber && !isWellFormedIsedNumber(id.isedNumber)},
          {Field::DocumentNumber, isBlank(id.documentNumber)},
          {Field::Signatory, isBlank(project.signatories.approved.name)}})
        if (wrong)
            findings.push_back({FindingCode::Identification, Severity::Warning, field});
}

void reviewImports(const Project& project, std::vector<Finding>& findings) {
    for (int r = 0; r < std::ssize(project.importRemarks); ++r) {
        const bool disagrees = project.importRemarks[r].kind == ImportRemark::Kind::Disagreement;
        findings.push_back({disagrees ? FindingCode::ReportedMismatch : FindingCode::ImportUnused,
                            Severity::Warning,
                            Field::None,
                            {.remark = r}});
    }
}

void reviewMarkets(const Project& project, std::vector<Finding>& findings) {
    for (int r = 0; r < project.radios.size(); ++r)
        for (int m = 0; m < project.radios[r].modes.size(); ++m)
            if (std::ranges::none_of(project.chosenRules, [&](RuleSet rules) {
                    return project.radios[r].modes[m].isUsedIn(marketOf(rules));
                }))
                findings.push_back({FindingCode::MarketNotChosen, Severity::Note, Field::Markets, {r, m}});
}

void addEdgeChannel(Project& project, const Finding& finding) {
    const Id id = IdSource(project).next();
    const std::string radioName = project.radios[finding.at.radio].name;
    Mode& mode = editMode(project, finding.at);
    // The edge takes the declared power of the channel that the finding was worked from.
    Channel edge{.id = id, .frequency = finding.frequency, .power = mode.channels[finding.at.channel].power};
    if (const auto number = channelAtFrequency(recogniseSignal(radioName, mode.name), *finding.frequency))
        edge.number = std::to_string(*number);
    const auto above = std::find_if(mode.channels.begin(), mode.channels.end(),
                                    [&](const Channel& c) { return c.frequency > edge.frequency; });
    mode.channels.insert(static_cast<int>(std::distance(mode.channels.begin(), above)), edge);
}

} // namespace

std::vector<Finding> review(const Project& project, const Assessment& results) {
    std::vector<Finding> findings;
    const MarketScope& scope = results.scope;
    if (scope.radios.empty())
        findings.push_back({FindingCode::Incomplete,
                            Severity::Error,
                            Field::None,
                            {},
                            -1,
                            project.radios.empty() ? Gap::NoRadios : Gap::NoModeInMarket});
    for (const int r : scope.radios) {
        reviewRadio(project, results, r, findings);
        reviewNames(
            project.radios[r].modes, scope.modesOf(project.radios[r]),
            [r](int mode) {
                return Address{r, mode};
            },
            findings);
    }
    reviewNames(
        project.radios, scope.radios, [](int radio) { return Address{radio}; }, findings);
    reviewPositions(project, scope, findings);
    reviewGroups(project, results, findings);
    if (results.population != project.population)
        findings.push_back({FindingCode::OccupationalClosed, Severity::Warning});
    if (!unconfirmed(project, results.rules, results.recalled).empty())
        findings.push_back({FindingCode::RuleUnconfirmed,
                            regulationOf(results.rules).requiresConfirmation() ? Severity::Error : Severity::Note});
    reviewImports(project, findings);
    reviewIdentification(project, results, findings);
    reviewRevisions(project, findings);
    reviewMarkets(project, findings);
    std::ranges::stable_sort(findings, {}, &Finding::severity);
    return findings;
}

std::vector<int> unusedPositions(const Project& project, const MarketScope& scope) {
    std::vector<int> unused;
    for (const int p : scope.positions)
        if (scope.positions.size() > 1 &&
            std::none_of(project.radios.begin(), project.radios.end(),
                         [&](const Radio& radio) { return radio.placementIn(project.positions[p].id); }))
            unused.push_back(p);
    return unused;
}

bool isImpossibleFrequency(const Radio& radio, const Mode& mode, Megahertz frequency) {
    // Combination modules are often named after their Bluetooth or Wi-Fi half.
    const bool inductive = frequency == 13.56_MHz || frequency == 6.78_MHz || frequency < 0.21_MHz;
    return frequency < 100_MHz && !inductive && recogniseSignal(radio.name, mode.name).aboveHundredMegahertz;
}

// 47 CFR 2.926: a grantee code of three characters from a letter or five from a digit, then up to 14 more.
bool isWellFormedFccId(std::string_view id) {
    if (id.empty() || id.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-") != std::string_view::npos ||
        id[0] == '0' || id[0] == '1')
        return false;
    const std::size_t grantee = id[0] >= 'A' ? 3 : 5;
    return id.size() > grantee && id.size() <= grantee + 14 && id.find('-') >= grantee &&
           id.find_first_not_of('-', grantee) != std::string_view::npos;
}

// RSP-100 (recalled): a company number of up to six characters, a hyphen, and a product number of up to eleven.
bool isWellFormedIsedNumber(std::string_view number) {
    const std::size_t hyphen = number.find('-');
    const bool hasCompany = hyphen >= 1 && hyphen <= 6 && number[0] >= '0' && number[0] <= '9';
    return hasCompany && number.size() > hyphen + 1 && number.size() <= hyphen + 12 && number.rfind('-') == hyphen &&
           number.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-") == std::string_view::npos;
}

bool hasMend(const Finding& finding) {
    return finding.frequency || finding.at.remark >= 0 ||
           (finding.code == FindingCode::SimultaneousUndeclared && finding.field == Field::Name);
}

void applyMend(Project& project, const Finding& finding) {
    if (!hasMend(finding))
        return;
    if (finding.at.remark >= 0)
        project.importRemarks.erase(project.importRemarks.begin() + finding.at.remark);
    else if (finding.code == FindingCode::BandEdgeMissing)
        addEdgeChannel(project, finding);
    else if (finding.code == FindingCode::SimultaneousUndeclared)
        splitByFamily(project, finding.at.radio);
    else
        editChannel(project, finding.at).frequency = finding.frequency;
}

bool areOfOneKind(const Finding& a, const Finding& b) {
    const bool sameField = a.field == b.field || a.code == FindingCode::Identification;
    return a.code == b.code && a.severity == b.severity && a.gap == b.gap && sameField;
}

// Where a number and a frequency disagree, either may be the wrong one.
bool hasPlainMend(const Finding& finding) {
    return hasMend(finding) && finding.code != FindingCode::ChannelMismatch;
}

void mendAllLike(Project& project, RuleSet rules, const Finding& finding) {
    constexpr int mostRounds = 16;
    for (int round = 0; round < mostRounds; ++round) {
        std::vector<Finding> alike = assess(project, rules).findings;
        std::erase_if(alike, [&](const Finding& each) { return !areOfOneKind(each, finding) || !hasPlainMend(each); });
        if (alike.empty())
            return;
        // From the end, so that no mend moves the place of another. A new channel may, so a mode gets one each round.
        std::ranges::sort(alike, std::greater(), &Finding::at);
        for (std::size_t i = 0; i < alike.size(); ++i) {
            const bool sameMode =
                i > 0 && alike[i].at.radio == alike[i - 1].at.radio && alike[i].at.mode == alike[i - 1].at.mode;
            if (!sameMode || finding.code != FindingCode::BandEdgeMissing)
                applyMend(project, alike[i]);
        }
    }
}

} // namespace sarex
