#include "core/letter/conclusion.h"

#include "core/letter/clauses.h"
#include "core/wording/figures.h"
#include "core/wording/finding_text.h"
#include "core/wording/names.h"

#include <map>

namespace sarex {
namespace {

bool isMpeRow(const Row& row) {
    return row.ruling.isPass(Pass::Compliance);
}

/// What a passing set of rows has shown, to follow its subject.
QString passOf(const Project& project, std::span<const Row> rows) {
    const QString sar = wordingOf(project.rules).pass() == Pass::Exemption
                            ? "is exempt from routine RF exposure evaluation"
                            : "is excluded from SAR testing";
    QString mpe = "complies with the MPE limit of 47 CFR 1.1310";
    if (std::ranges::all_of(rows, isMpeRow))
        return mpe;
    return std::ranges::any_of(rows, isMpeRow) ? sar + " or, where the tables say MPE, " + mpe : sar;
}

/// True where a row passes only as an extremity, or a group is judged against the 10-g limit.
bool restsOnExtremity(const Composer& out) {
    return std::ranges::any_of(out.results.rows, &Row::extremityOnly) ||
           std::ranges::any_of(out.results.groups, [&](const GroupResult& group) {
               return group.position >= 0 && out.project.positions[group.position].exposure == Exposure::Extremity;
           });
}

bool onlyExtremities(const Project& project) {
    return std::all_of(project.positions.begin(), project.positions.end(),
                       [](const Position& position) { return position.exposure == Exposure::Extremity; });
}

QString evaluationOf(const Composer& out) {
    const bool sar =
        out.wording().pass() == Pass::Exclusion &&
        std::ranges::none_of(out.results.rows, [](const Row& row) { return isMpeRow(row) && !row.ruling.excluded(); });
    return sar ? "SAR evaluation" : "RF exposure evaluation";
}

void strong(Composer& out, const QString& text) {
    out.add(block::Paragraph{.text = text, .style = block::Paragraph::Strong});
}

/// One line for each mode and position, with its frequencies.
void listRows(Composer& out, Verdict verdict) {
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

void addDraftConclusion(Composer& out) {
    constexpr int mostListed = 12;
    strong(out, "This is a DRAFT. It draws no conclusion and must not be filed. These errors are open:");
    const int errors = out.results.count(Severity::Error);
    for (int i = 0; i < std::min(errors, mostListed); ++i)
        out.bullet(describe(out.results.findings[i], out.project, out.results));
    if (errors > mostListed)
        out.bullet(QString("%1 more.").arg(errors - mostListed));
}

void addFailures(Composer& out) {
    if (out.results.verdict == Verdict::EvaluationRequired) {
        strong(out, "The device does not meet the conditions of " + out.citation() + ". " + evaluationOf(out) +
                        " is required for:");
        listRows(out, Verdict::EvaluationRequired);
        for (const GroupResult& group : out.results.groups)
            if (group.ruling.verdict != Verdict::Excluded)
                out.bullet("Simultaneous transmission of " +
                           placeOf(out.project, {.position = group.position, .group = group.group}) + ".");
    }
    if (std::ranges::count(out.results.rows, Verdict::NotApplicable, &Row::verdict) > 0) {
        strong(out, "The rule does not cover these channels, so they need an evaluation of their own:");
        listRows(out, Verdict::NotApplicable);
    }
    if (std::ranges::count(out.results.rows, Verdict::Excluded, &Row::verdict) > 0)
        out.paragraph("Each other channel, transmitting alone, is within its limit.");
    // A group with a failing member passes only on that member's reported SAR.
    if (!out.results.groups.empty() && std::ranges::all_of(out.results.groups, [](const GroupResult& group) {
            return group.ruling.verdict == Verdict::Excluded;
        }))
        out.paragraph("With any reported SAR that is stated above, the radios that transmit together need no further "
                      "evaluation for simultaneous transmission.");
}

void addConditions(Composer& out) {
    const Project& project = out.project;
    if (restsOnExtremity(out) && onlyExtremities(project)) {
        strong(out, "Condition of use: this holds for extremity exposure only (hands, wrists, feet and ankles, 10-g "
                    "SAR). It does not cover use against the head or body.");
    } else if (restsOnExtremity(out)) {
        QStringList positions;
        for (int p = 0; p < project.positions.size(); ++p)
            if (project.positions[p].exposure == Exposure::Extremity)
                positions << "“" + positionName(project, p) + "”";
        strong(out, "Condition of use: the results for " + listed(positions) +
                        " hold for extremity exposure only (hands, wrists, feet and ankles, 10-g SAR). "
                        "Against the head or body, only the other positions and their distances are covered.");
    }
    if (project.radios.size() > 1 && project.groups.empty())
        out.paragraph(
            project.neverSimultaneous
                ? "The radios never transmit at the same time, so no simultaneous transmission needs to be assessed."
                : "Each radio is assessed alone. This document does not assess simultaneous transmission.");
    if (project.letter.worstCasesOnly)
        out.paragraph("Every channel was assessed. Results are listed for the worst cases.");
}

} // namespace

QString headlineOf(const Composer& out) {
    if (out.letter.draft)
        return "DRAFT: no conclusion";
    if (out.results.verdict != Verdict::Excluded)
        return out.results.verdict == Verdict::NotApplicable
                   ? "The rule does not cover all channels; see the conclusion"
                   : evaluationOf(out) + " is required; see the conclusion";
    QString pass = "The device " + passOf(out.project, out.results.rows);
    if (!restsOnExtremity(out))
        return pass;
    return pass + (onlyExtremities(out.project) ? ", for extremity exposure only"
                                                : ", on the condition of use in the conclusion");
}

void addRadioConclusion(Composer& out, int radio) {
    // For a lone radio it would only repeat the conclusion that follows.
    if (out.letter.draft || out.project.radios.size() == 1)
        return;
    const std::span<const Row> rows = out.results.rowsIn(out.results.radios[radio]);
    const auto open = std::ranges::count_if(rows, [](const Row& row) { return !row.ruling.excluded(); });
    QString text = radioName(out.project, radio);
    if (open > 0)
        text += " needs evaluation: see the conclusion.";
    else if (out.results.verdict != Verdict::Excluded)
        text += ", transmitting alone, is within its limits.";
    else
        text += " " + passOf(out.project, rows) + " when it transmits alone.";
    if (open == 0 && std::ranges::any_of(rows, &Row::extremityOnly))
        text += " This rests on the 10-g extremity limit; the 1-g limit for head and body would be exceeded at that "
                "distance.";
    out.add(block::Paragraph{.text = text, .followsOn = true});
}

void addConclusion(Composer& out) {
    out.section("Conclusion");
    if (out.letter.draft) {
        addDraftConclusion(out);
        return;
    }
    if (out.results.verdict == Verdict::Excluded) {
        const QString together = out.project.groups.empty()
                                     ? ""
                                     : " That holds for each radio alone and for the radios that transmit together.";
        strong(out, "At the powers and distances stated, the device " + passOf(out.project, out.results.rows) + "." +
                        together);
        out.paragraph("This assessment follows " + out.citation() +
                      ", for the general population, and rests on the information that the applicant supplied.");
    } else {
        addFailures(out);
    }
    addConditions(out);
}

} // namespace sarex
