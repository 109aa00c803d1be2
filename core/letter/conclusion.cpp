#include "core/letter/conclusion.h"

#include "core/assessment/statements.h"
#include "core/letter/conditions.h"
#include "core/letter/other_reports.h"
#include "core/letter/titles.h"
#include "core/review/markets.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"

#include <map>

namespace sarex {
namespace {

/// What a passing set of rows has shown, to follow its subject.
QString passPhrase(const Composer& out, std::span<const Row> rows) {
    const auto any = [&](Pass pass) {
        return std::ranges::any_of(rows, [pass](const Row& row) { return row.ruling.isPass(pass); });
    };
    const auto isImplantOrOtherPass = [](const Row& row) {
        return !row.ruling.isPass(Pass::Exemption) || row.emission.exposure == Exposure::Implant;
    };
    QStringList phrases;
    if (any(Pass::Exclusion))
        phrases << "is excluded from SAR testing";
    if (any(Pass::Exemption))
        phrases << (phrases.isEmpty()                                 ? ""
                    : std::ranges::all_of(rows, isImplantOrOtherPass) ? "as an implant, "
                                                                      : "where the tables give the 1 mW test, ") +
                       out.terms().exemption;
    if (any(Pass::Compliance))
        phrases << (phrases.isEmpty() ? "" : "where the tables give a power density, ") + out.terms().compliance;
    return phrases.join(" or, ");
}

QString evaluationOf(const Composer& out) {
    const bool otherThanSar =
        passOf(out.results.rows, out.results.rules) != Pass::Exclusion || out.anyRow([](const Row& row) {
            return (row.evaluated && !isCleared(row.verdict())) ||
                   (row.ruling.hasFigures() && !row.ruling.isPass(Pass::Exclusion) && !row.ruling.excluded());
        });
    return otherThanSar ? "RF exposure evaluation" : "SAR evaluation";
}

/// One line for each radio and position, with its modes. Their other channels are not in the letter, and are not
/// cleared.
void listModes(Composer& out, Verdict verdict) {
    for (const RadioRows& radio : out.results.radios) {
        std::map<int, std::pair<QStringList, const Row*>> byPosition;
        for (const Row& row : out.results.rowsIn(radio)) {
            if (row.verdict() == verdict) {
                byPosition[row.at.position].first << modeName(out.project, row.at);
                byPosition[row.at.position].second = &row;
            }
        }
        for (auto& [position, entry] : byPosition) {
            auto& [modes, row] = entry;
            modes.removeDuplicates();
            const auto used = std::ssize(out.modesOf(row->at.radio));
            const QString which = used == 1 ? "" : modes.size() == used ? ": every mode" : ": " + listed(modes);
            out.bullet(
                (placeOf(out.project, {.radio = row->at.radio, .position = position}) + which + ". " + reasonOf(*row))
                    .trimmed());
        }
    }
}

/// One line for each mode and position, with its frequencies.
void listRows(Composer& out, Verdict verdict) {
    if (out.project.letter.worstCasesOnly)
        return listModes(out, verdict);
    for (const RadioRows& radio : out.results.radios) {
        for (const RowRange& mode : radio.modes) {
            std::map<int, std::vector<const Row*>> byPosition;
            for (const Row& row : out.results.rowsIn(mode))
                if (row.verdict() == verdict)
                    byPosition[row.at.position].push_back(&row);
            for (const auto& [position, rows] : byPosition) {
                QStringList frequencies;
                for (const Row* row : rows)
                    frequencies << shortest(row->emission.frequency.value());
                frequencies.removeDuplicates();
                const Address at{rows.front()->at.radio, rows.front()->at.mode, -1, position};
                out.bullet((placeOf(out.project, at) + ": " + listed(frequencies) + " MHz. " + reasonOf(*rows.front()))
                               .trimmed());
            }
        }
    }
}

bool isMpeReport(const Composer& out) {
    return passOf(out.results.rows, out.results.rules) == Pass::Compliance;
}

void addDraftConclusion(Composer& out) {
    constexpr int mostListed = 12;
    const int errors = out.results.count(Severity::Error);
    out.strong(QString("This is a DRAFT. It draws no conclusion and must not be filed. ") +
               (errors > 0 ? "These errors are open:" : "Errors are open in another part."));
    for (int i = 0; i < std::min(errors, mostListed); ++i)
        out.bullet(describe(out.results.findings[i], out.project, out.results));
    if (errors > mostListed)
        out.bullet(QString("%1 more.").arg(errors - mostListed));
}

/// What a SAR test has found where one is required.
void addReportedSar(Composer& out) {
    QStringList within;
    QStringList over;
    for (const int r : out.radios()) {
        for (const int p : out.positions()) {
            const Placement* placement = out.project.radios[r].placementIn(out.project.positions[p].id);
            const int worst = out.results.worstOf({.radio = r, .position = p});
            if (!placement || !placement->reportedSar || worst < 0 || isCleared(out.results.rows[worst].verdict()))
                continue;
            const WattsPerKg limit = regulationOf(out.results.rules).sarLimit(out.project.positions[p].exposure);
            (*placement->reportedSar > limit ? over : within)
                << QString("%1, %2 W/kg against %3 W/kg")
                       .arg(placeOf(out.project, {.radio = r, .position = p}), shortest(placement->reportedSar),
                            shortest(limit.value()));
        }
    }
    if (!over.isEmpty())
        out.strong("The reported SAR is over the limit: " + over.join("; ") +
                   ". With that SAR, the device does not comply.");
    if (!within.isEmpty())
        out.paragraph("The reported SAR is within the limit for: " + within.join("; ") +
                      ". These values are taken as entered; their measurement is not assessed here.");
}

QString failurePhrase(const Composer& out) {
    if (isMpeReport(out))
        return "does not meet the conditions of ";
    return out.wording().pass() == Pass::Exclusion ? "is not excluded under " : "is not exempt under ";
}

void addFailures(Composer& out) {
    if (out.results.verdict == Verdict::EvaluationRequired) {
        out.strong("The device " + failurePhrase(out) + out.citation() + ". " +
                   (isMpeReport(out) ? "At the stated distance, the limit is exceeded by:"
                                     : evaluationOf(out) + " is required for:"));
        listRows(out, Verdict::EvaluationRequired);
        for (const GroupResult& group : out.results.groups)
            if (group.ruling.verdict == Verdict::EvaluationRequired)
                out.bullet("Simultaneous transmission of " +
                           placeOf(out.project, {.position = group.position, .group = group.group}) + ".");
    }
    if (std::ranges::count(out.results.rows, Verdict::NotApplicable, &Row::verdict) > 0) {
        out.strong("The rule does not cover these channels, so they need an evaluation of their own:");
        listRows(out, Verdict::NotApplicable);
        for (const GroupResult& group : out.results.groups)
            if (group.ruling.verdict == Verdict::NotApplicable)
                out.bullet("Simultaneous transmission of " +
                           placeOf(out.project, {.position = group.position, .group = group.group}) +
                           ", whose sum needs a figure for those channels.");
    }
    addReportedSar(out);
    const QStringList evaluated = evaluationSentences(out);
    if (!evaluated.isEmpty())
        out.paragraph(evaluated.join(u' '));
    const bool byMode = out.project.letter.worstCasesOnly;
    const auto passesAlone = [&](const Row& row) {
        return (byMode ? out.results.rows[out.results.worstOf({row.at.radio, row.at.mode, -1, row.at.position})] : row)
            .ruling.excluded();
    };
    if (out.anyRow(passesAlone))
        out.paragraph(QString("Each other %1, transmitting alone, is within its limit.")
                          .arg(!byMode                  ? "channel"
                               : out.severalPositions() ? "mode and position"
                                                        : "mode"));
    const auto passes = [](const GroupResult& group) { return group.ruling.verdict == Verdict::Excluded; };
    if (out.results.groups.empty() || !std::ranges::all_of(out.results.groups, passes))
        return;
    // A group with a failing member passes only on that member's reported SAR.
    const bool reported =
        out.results.anyMember([](const Member& member) { return member.term.basis == TermBasis::Reported; });
    out.paragraph(
        QString("%1 groups of radios assessed above need no further evaluation for simultaneous transmission.")
            .arg(reported ? "With the reported SAR that is stated, the" : "The"));
}

/// It never says that the device is excluded, since part of it is not.
void addMixedConclusion(Composer& out) {
    QStringList sentences;
    for (const int r : out.calculatedRadios()) {
        const RadioRows& range = out.results.radios[r];
        QStringList positions;
        for (const Row& row : out.results.rowsIn({range.first, range.positions}))
            if (!row.evaluated)
                positions << positionName(out.project, row.at.position);
        sentences << radioName(out.project, r) +
                         (positions.size() == range.positions ? "" : " (" + positions.join(", ") + ")") + " " +
                         passPhrase(out, out.results.rowsIn(range)) + ".";
    }
    out.strong("At the powers and distances stated, no further evaluation is needed beyond the reports named here:");
    for (const QString& each : sentences + evaluationSentences(out))
        out.bullet(each);
    if (!out.results.groups.empty())
        out.paragraph(
            "With the figures of those reports, the groups of radios assessed above are within their limits.");
}

} // namespace

QString headlineOf(const Composer& out) {
    if (out.letter.draft)
        return "DRAFT: no conclusion";
    if (out.results.has(code::reportedSarAboveLimit))
        return "A reported SAR is over the limit; see the conclusion";
    if (out.anyRow([](const Row& row) { return row.evaluated && !isCleared(row.verdict()); }))
        return "The figure of another report is over its limit; see the conclusion";
    if (out.results.verdict == Verdict::NotApplicable)
        return "The rule does not cover all channels; see the conclusion";
    if (!isCleared(out.results.verdict))
        return (isMpeReport(out) ? "The " + out.terms().densityLimit + " is exceeded"
                                 : evaluationOf(out) + " is required") +
               "; see the conclusion";
    QString pass = out.results.verdict == Verdict::Excluded ? "The device " + passPhrase(out, out.results.rows)
                   : out.calculatedRadios().empty()
                       ? "Every radio is evaluated in another report"
                       : "Each radio passes the tests of this document or is evaluated in another report";
    if (!restsOnOccupational(out.results) && restsOnExtremity(out) && onlyExtremities(out))
        pass += ", only for " + out.terms().extremityUse.section(" (", 0, 0);
    else if (restsOnOccupational(out.results) || restsOnExtremity(out))
        pass += ", on the condition of use in the conclusion";
    if (out.results.has(code::simultaneousUndeclared))
        pass += out.results.scope.groups.empty() ? "; simultaneous transmission is not assessed"
                                                 : "; simultaneous transmission is assessed only in part";
    if (!positionsLeftOut(out.project, out.results.scope).empty())
        pass += "; not every radio is assessed in every position";
    return pass;
}

void addRadioConclusion(Composer& out, int radio) {
    // For a lone radio it would only repeat the conclusion that follows.
    if (out.letter.draft || out.radios().size() == 1)
        return;
    const std::span<const Row> rows = out.results.rowsIn(out.results.radios[radio]);
    const auto open = std::ranges::count_if(rows, [](const Row& row) { return !isCleared(row.verdict()); });
    QString text = radioName(out.project, radio);
    if (open > 0)
        text += std::ranges::count(rows, Verdict::NotApplicable, &Row::verdict) == open
                    ? " has channels that the rule does not cover: see the conclusion."
                    : " does not pass: see the conclusion.";
    else if (std::ranges::any_of(rows, &Row::evaluated))
        text += ", transmitting alone, is within its limits in the positions above.";
    else if (!isCleared(out.results.verdict))
        text += ", transmitting alone, is within its limits.";
    else
        text += " " + passPhrase(out, rows) + " when it transmits alone.";
    if (open == 0 && std::ranges::any_of(rows, &Row::extremityOnly))
        text +=
            std::ranges::all_of(rows, [](const Row& row) { return row.emission.exposure == Exposure::Extremity; })
                ? " This holds only for " + out.terms().extremityUse.section(" (", 0, 0) +
                      "; at that distance it would not pass against the head or body."
                : " Its results as an extremity hold only for " + out.terms().extremityUse.section(" (", 0, 0) + ".";
    out.add(block::Paragraph{.text = text, .followsOn = true});
}

void addConclusion(Composer& out) {
    out.section("Conclusion");
    if (out.letter.draft) {
        addDraftConclusion(out);
        addUnusedInputs(out);
        return;
    }
    if (out.results.verdict == Verdict::Excluded) {
        const QString together =
            out.results.scope.groups.empty()
                ? (undeclaredRadios(out.project, out.results.scope).empty() ? ""
                                                                            : " That holds only for each radio alone.")
                : " That holds for each radio alone and for the groups of radios assessed above.";
        out.strong("At the powers and distances stated, the device " + passPhrase(out, out.results.rows) + "." +
                   together);
    } else if (out.results.verdict == Verdict::Evaluated) {
        addMixedConclusion(out);
    } else {
        addFailures(out);
    }
    addConditions(out);
}

} // namespace sarex
