#include "core/letter/conditions.h"

#include "core/assessment/confirmations.h"
#include "core/assessment/highest_gain.h"
#include "core/assessment/safe_distance.h"
#include "core/assessment/statements.h"
#include "core/assessment/turns.h"
#include "core/device/families.h"
#include "core/letter/antenna_tables.h"
#include "core/letter/titles.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"

#include <map>

namespace sarex {
namespace {

template <class Test>
QStringList namesOfRadios(const Composer& out, Test test) {
    QStringList names;
    for (const int r : out.radios())
        if (test(r))
            names << radioName(out.project, r);
    return names;
}

void addExtremityCondition(Composer& out) {
    const Project& project = out.project;
    if (onlyExtremities(out)) {
        out.strong("Condition of use: this holds only for " + out.terms().extremityUse +
                   ". It does not cover use against the head or body.");
        return;
    }
    QStringList positions;
    for (const int p : out.positions())
        if (project.positions[p].exposure == Exposure::Extremity)
            positions << "“" + positionName(project, p) + "”";
    out.strong("Condition of use: the results for " + listed(positions) + " hold only for " + out.terms().extremityUse +
               (positionsLeftOut(project, out.results.scope).empty()
                    ? ". Against the head or body, only the other positions and their distances are covered."
                    : ". Against the head or body, a radio is assessed only where the tables give it a distance."));
}

void addAssumedGain(Composer& out) {
    const QStringList radios = namesOfRadios(
        out, [&](int r) { return std::ranges::any_of(out.results.rowsIn(out.results.radios[r]), &Row::lacksGain); });
    if (radios.isEmpty())
        return;
    const std::optional<Dbi> highest = highestAssumedGain(out.project, out.results);
    out.paragraph(
        "Where no antenna gain is stated for " + listed(radios) + ", 0 dBi is assumed. The conclusion holds for " +
        (highest ? "an antenna gain of up to " + fixed(highest->value(), 2) + " dBi." : QString("any gain.")));
}

/// What is stated, or more where a row or sum that passes there fails further out under another clause.
Millimetres distanceToKeep(const Composer& out, const std::vector<int>& radios) {
    Millimetres distance;
    for (const int radio : radios)
        for (const Row& row : out.results.rowsIn(out.results.radios[radio]))
            distance =
                std::max({distance, row.emission.distance, safeDistanceOf(row, out.project.rounding).value_or(0_mm)});
    const auto isMobile = [&](const Member& member) { return std::ranges::binary_search(radios, member.radio); };
    for (const GroupResult& group : out.results.groups)
        if (!group.members.empty() && std::ranges::all_of(group.members, isMobile))
            distance = std::max(distance, safeDistanceOf(group, out.project, out.results).value_or(0_mm));
    return distance;
}

void addManualStatement(Composer& out) {
    const std::vector<int> radios = mobileRadios(out.results);
    if (radios.empty())
        return;
    const Millimetres distance = distanceToKeep(out, radios);
    const QString antennas =
        radios == out.radios() ? "its antennas" : "the antennas of " + listed(namesOfRadios(out, [&](int r) {
                                                      return std::ranges::binary_search(radios, r);
                                                  }));
    out.paragraph(QString("For the user manual: “To meet %3, install and operate this equipment with a minimum "
                          "distance of %1 cm between %2 and any person.”")
                      .arg(asEntered(distance.value() / 10, 0), antennas, out.terms().requirements));
    if (!out.terms().manualInFrench.isEmpty() && radios == out.radios())
        out.paragraph("In French: « " +
                      out.terms().manualInFrench.arg(asEntered(distance.value() / 10, 0).replace(u'.', u',')) + " »");
    else if (!out.terms().manualInFrench.isEmpty())
        out.paragraph("That sentence is due in French too.");
}

bool spansBands(const Assessment& results, int radio) {
    constexpr double widestBand = 1.25;
    FrequencyRange range{1e9_MHz, 0_MHz};
    for (const Row& row : results.rowsIn(results.radios[radio]))
        range = {std::min(range.low, row.emission.frequency), std::max(range.high, row.emission.frequency)};
    return range.high > range.low * widestBand;
}

void addTransmissionStatements(Composer& out) {
    const Project& project = out.project;
    const auto say = [&](const QString& text, auto test) {
        if (const QStringList radios = namesOfRadios(out, test); !radios.isEmpty())
            out.paragraph(text.arg(listed(radios)));
    };
    const MarketScope& scope = out.results.scope;
    const std::vector<int> undeclared = undeclaredRadios(project, scope);
    const std::vector<int> alone = radiosAlone(project, scope);
    // A statement is printed only where it bears on something.
    const bool staysApart = project.neverInSamePeriod && needsPeriodStatement(project, out.results);
    const auto takesTurns = [&](int r) {
        return project.radios[r].modesTakeTurns &&
               (modesMayTransmitTogether(project, out.results, r) || spansBands(out.results, r));
    };
    if (neverTransmitTogether(project))
        out.paragraph(project.units.size() > 1 ? "The radios of any one unit never transmit at the same time."
                                               : "The radios never transmit at the same time.");
    else if (!undeclared.empty() && undeclared == scope.radios)
        out.paragraph("Each radio is assessed alone. This document does not assess simultaneous transmission.");
    else
        say("This document does not assess %1 transmitting at the same time as another radio.",
            [&](int r) { return std::ranges::binary_search(undeclared, r); });
    if (scope.groups.size() > 1 && !staysApart)
        out.paragraph("Radios are assessed together only in the groups stated.");
    say(project.units.size() > 1 ? "No other radio of the same unit transmits at the same time as %1."
                                 : "No other radio transmits at the same time as %1.",
        [&](int r) { return std::ranges::binary_search(alone, r); });
    say("The modes of %1 never transmit at the same time as each other.", takesTurns);
    say("The assessment of %1 covers one mode and band at a time.", [&](int r) {
        return !takesTurns(r) && (hasUndeclaredModes(project, out.results, r) || spansBands(out.results, r)) &&
               std::ranges::none_of(out.results.rowsIn(out.results.radios[r]), &Row::evaluated);
    });
    const auto mixes = [&](int r) { return mixesFamilies(out.asUsed(r)); };
    if (staysApart && scope.radios.size() > 1)
        out.paragraph(QString("%1 are never active within the same %2.")
                          .arg(project.units.size() > 1 ? "Radios of one unit that share no group"
                               : scope.groups.empty()   ? "The radios"
                                                        : "Radios that share no group",
                               minutesText(turnsPeriod())));
    if (staysApart)
        say("The technologies of %1 are never active within the same " + minutesText(turnsPeriod()) + ".", mixes);
    if (project.units.size() > 1)
        out.paragraph("Each unit is assessed by itself. Radios of different units are not summed.");
    say("%1 is stated to transfer no power for charging.", [&](int r) { return project.radios[r].transfersNoPower; });
    if (project.notImplanted && scope.countPositions(project, Exposure::Implant) == 0)
        out.paragraph("The product is stated not to be implanted.");
}

void addModesOfOtherMarkets(Composer& out) {
    const Project& whole = out.project;
    QStringList modes;
    for (int r = 0; r < whole.radios.size(); ++r) {
        QStringList own;
        for (int m = 0; m < whole.radios[r].modes.size(); ++m)
            if (!whole.radios[r].modes[m].isUsedIn(marketOf(out.results.rules)))
                own << modeName(whole, {r, m});
        if (!own.isEmpty())
            modes << radioName(whole, r) + (own.size() == whole.radios[r].modes.size()
                                                ? ""
                                                : " (" + own.join(", ") + ", as set for other markets)");
    }
    if (!modes.isEmpty())
        out.paragraph("Not used in this market, and not assessed for it: " + listed(modes) + ".");
}

void addConfirmations(Composer& out) {
    std::map<const Confirmation*, CitedFigures> checked;
    for (const CitedFigure* figure : out.results.recalled)
        if (const Confirmation* confirmation = confirmationOf(out.project, out.results.rules, *figure))
            checked[confirmation].push_back(figure);
    for (const auto& [confirmation, figures] : checked)
        out.add(block::Paragraph{.text = "Compared with the laboratory's copy by " + fromUtf8(confirmation->who) +
                                         " on " +
                                         longDate(QDate::fromString(fromUtf8(confirmation->date), Qt::ISODate)) + ": " +
                                         textOf(figures) + ".",
                                 .style = block::Paragraph::Note,
                                 .followsOn = true});
}

void addExclusions(Composer& out) {
    QStringList left;
    for (const Finding& finding : out.results.findings)
        if (finding.message->notAssessed)
            left << finding.message->notAssessed({finding, out.project, out.results});
    for (const Address& at : positionsLeftOut(out.project, out.results.scope))
        left << radioName(out.project, at.radio) + " in the position “" + positionName(out.project, at.position) + "”";
    left.removeDuplicates();
    if (!left.isEmpty())
        out.paragraph("This document does not assess " + listed(left) + ".");
    const auto isFailingEdge = [](const Finding& finding) { return finding.message->notAssessed && finding.frequency; };
    if (std::ranges::any_of(out.results.findings, isFailingEdge))
        out.paragraph("The conclusion holds only for the channels that were entered.");
    if (!out.terms().replacedBy.isEmpty())
        out.paragraph(out.terms().replacedBy + " has replaced " + out.wording().name() +
                      ", which this document applies.");
}

} // namespace

bool restsOnExtremity(const Composer& out) {
    const auto countsAsExtremity = [&](const Member& member) {
        const Row* row = member.row < 0 ? nullptr : &out.results.rows[member.row];
        return row && row->emission.exposure == Exposure::Extremity &&
               (!row->mobile || member.term.sar || row->ruling.extremityLimit);
    };
    const auto isEvaluatedAsExtremity = [](const Row& row) {
        return row.evaluated && !row.mobile && row.emission.exposure == Exposure::Extremity;
    };
    return out.anyRow(&Row::extremityOnly) || out.anyRow(isEvaluatedAsExtremity) ||
           out.results.anyMember(countsAsExtremity) ||
           std::ranges::any_of(out.results.turns, [&](const TurnsResult& turns) {
               return std::ranges::any_of(turns.members, countsAsExtremity);
           });
}

bool onlyExtremities(const Composer& out) {
    return out.results.scope.countPositions(out.project, Exposure::Extremity) == std::ssize(out.positions());
}

void addUnusedInputs(Composer& out) {
    const Project& project = out.project;
    std::set<std::pair<int, int>> usedSar;
    std::set<const AntennaSpacing*> usedSpacings;
    const auto noteSars = [&](const auto& sum) {
        for (const Member& member : sum.members)
            if (member.term.basis == TermBasis::Reported)
                usedSar.emplace(member.radio, sum.position);
    };
    std::ranges::for_each(out.results.turns, noteSars);
    for (const GroupResult& group : out.results.groups) {
        noteSars(group);
        for (const PairTest& pair : group.ruling.pairs)
            for (const AntennaSpacing& spacing : project.spacings)
                if (spacing.joins(project.radios[group.members[pair.first].radio].id,
                                  project.radios[group.members[pair.second].radio].id,
                                  pair.betweenPeaks ? project.positions[group.position].id : Id::None))
                    usedSpacings.insert(&spacing);
    }
    QStringList unused;
    for (const int r : out.radios()) {
        for (const int p : out.positions()) {
            const Address at{.radio = r, .position = p};
            const std::optional<WattsPerKg> sar = placementAt(project, at).reportedSar;
            // The conclusion gives that of a radio which needs testing.
            if (sar && !usedSar.contains({r, p}) && !out.results.rows[out.results.worstOf(at)].evaluated &&
                (out.letter.draft || out.results.rows[out.results.worstOf(at)].ruling.excluded()))
                unused << "a reported SAR of " + shortest(sar) + " W/kg for " + placeOf(project, at);
        }
    }
    for (const AntennaSpacing& spacing : project.spacings) {
        const int first = indexOf(project.radios, spacing.first);
        const int second = indexOf(project.radios, spacing.second);
        if (usedSpacings.contains(&spacing) || !out.results.scope.hasRadio(first) ||
            !out.results.scope.hasRadio(second))
            continue;
        const QString radios = radioName(project, first) + " and " + radioName(project, second);
        unused << textOf(spacing.distance) +
                      (spacing.position == Id::None
                           ? " between the antennas of " + radios
                           : " between the SAR peaks of " + radios + ", " +
                                 positionName(project, indexOf(project.positions, spacing.position)));
    }
    if (!unused.isEmpty())
        out.add(block::Paragraph{.text = "Also stated, and not used above: " + unused.join("; ") + ".",
                                 .style = block::Paragraph::Note,
                                 .followsOn = true});
}

void addConditions(Composer& out) {
    if (restsOnExtremity(out))
        addExtremityCondition(out);
    if (restsOnOccupational(out.results))
        out.strong(
            "Condition of use: the occupational limits hold only for people who are exposed through their work, know "
            "of it and can control it. They do not cover a consumer device.");
    if (isCleared(out.results.verdict)) {
        addAssumedGain(out);
        addManualStatement(out);
    }
    addTransmissionStatements(out);
    addModesOfOtherMarkets(out);
    addExclusions(out);
    addUnusedInputs(out);
    addConfirmations(out);
    if (out.project.letter.worstCasesOnly)
        out.paragraph("Every channel that was entered was assessed. Results are listed for the worst cases.");
}

} // namespace sarex
