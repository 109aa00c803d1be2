#include "core/review/letter_review.h"

#include "core/device/name.h"
#include "core/review/left_out.h"
#include "core/wording/regulation_wording.h"

namespace sarex {
namespace {

constexpr Fix dismissal{[](const Finding&) { return Tr::tr("Dismiss"); },
                        [](Project& project, const Finding& finding) {
                            project.importRemarks.erase(project.importRemarks.begin() + finding.at.remark);
                        }};

QString withSubject(const QString& text, const FindingContext& of) {
    return text.arg(fromUtf8(of.project.importRemarks[of.finding.at.remark].subject));
}

/// In the order of ImportRemark::Kind.
constexpr std::array remarkMessages{
    Message{"import-unused", Severity::Warning, Field::None,
            [](const FindingContext& of) {
                return withSubject(
                    Tr::tr("The imported column “%1” holds figures that were not used. Check that they do not matter."),
                    of);
            },
            &dismissal},
    Message{"import-unused", Severity::Warning, Field::None,
            [](const FindingContext& of) {
                return withSubject(
                    Tr::tr("The imported note “%1” holds a figure that was not used. Check that it does not matter."),
                    of);
            },
            &dismissal},
    Message{"import-unused", Severity::Warning, Field::None,
            [](const FindingContext& of) {
                return withSubject(Tr::tr("The sheet “%1” was not imported. Check that it holds no other radio."), of);
            },
            &dismissal},
    Message{"import-unused", Severity::Warning, Field::None,
            [](const FindingContext& of) {
                return withSubject(
                    Tr::tr("“%1” is struck out, deleted or hidden in the imported table, and was not used."), of);
            },
            &dismissal},
    Message{"reported-mismatch", Severity::Warning, Field::None,
            [](const FindingContext& of) {
                return withSubject(Tr::tr("The imported column “%1” does not follow from the table's other figures. "
                                          "The higher exposure was taken; check both."),
                                   of);
            },
            &dismissal},
    Message{"channels-left-out", Severity::Note, Field::None, [](const FindingContext&) {
                return Tr::tr("The project comes from a letter that lists worst cases only, so it may lack the "
                              "device's other channels. To change an input, open the original project.");
            }}};

constexpr Fix allChannelsEntered{[](const Finding&) { return Tr::tr("All Are Entered"); }, dismissal.apply};
constexpr Message otherChannelsNeeded{
    "channels-left-out", Severity::Error, Field::None,
    [](const FindingContext&) {
        return Tr::tr(
            "The project comes from a letter that lists worst cases only, and has been changed since. A channel that "
            "the letter left out may now be the worst. Open the original project, or enter the other channels.");
    },
    &allChannelsEntered};

constexpr Message noModel{code::identification, Severity::Warning, Field::Model, [](const FindingContext&) {
                              return Tr::tr("The model is missing. Enter it in the letter details.");
                          }};
constexpr Message noDocumentNumber{
    code::identification, Severity::Warning, Field::DocumentNumber,
    [](const FindingContext&) { return Tr::tr("The document number is missing. Enter it in the letter details."); }};
constexpr Message noSignatory{code::identification, Severity::Warning, Field::Signatory, [](const FindingContext&) {
                                  return Tr::tr("The signatory is missing. Enter who approves the letter.");
                              }};

} // namespace

void reviewLetter(const Project& project, const Assessment& results, Findings& findings) {
    for (int r = 0; r < std::ssize(project.importRemarks); ++r) {
        const ImportRemark::Kind kind = project.importRemarks[r].kind;
        // It is a question of scope, and is asked there.
        if (kind >= ImportRemark::Kind::MayBeImplant)
            continue;
        const bool lacksChannels = kind == ImportRemark::Kind::ChannelsLeftOut && needsItsOtherChannels(project);
        findings.push_back((lacksChannels ? otherChannelsNeeded : remarkMessages.at(static_cast<std::size_t>(kind)))
                               .at({.remark = r}));
    }
    const Identification& id = project.identification;
    if (isBlank(id.model))
        findings.push_back(noModel.at());
    const auto reviewNumbers = [&](const IdentifierNumbers& numbers, int unit) {
        for (const Identifier& identifier : wordingOf(results.rules).identifiers())
            if (const std::string number = numberIn(numbers, identifier.key);
                identifier.isWellFormed && !identifier.isWellFormed(number))
                findings.push_back((number.empty() ? identifier.missing : identifier.malformed)->at({.unit = unit}));
    };
    if (project.units.empty())
        reviewNumbers(id.numbers, -1);
    for (int u = 0; u < project.units.size(); ++u)
        if (std::ranges::any_of(results.scope.radios,
                                [&](int r) { return project.radios[r].unit == project.units[u].id; }))
            reviewNumbers(project.units[u].numbers, u);
    if (isBlank(id.documentNumber))
        findings.push_back(noDocumentNumber.at());
    if (isBlank(project.signatories.approved.name))
        findings.push_back(noSignatory.at());
}

} // namespace sarex
