// What release 1.1 recorded of an export. It never changes, so that its records can still be compared.
#include "core/inputs/fact_list.h"
#include "core/inputs/facts.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"

namespace sarex {
namespace {

QString joined(QStringList texts) {
    texts.removeAll(QString());
    texts.removeDuplicates();
    return texts.join(", ");
}

QString antennasText(const Antennas& antennas) {
    const int chains = antennas.chainCount();
    return joined({antennas.gains.empty() ? QString() : gainsFigure(antennas.gains) + " dBi",
                   chains < 2 ? QString()
                              : QString("%1 chains, power %2%3")
                                    .arg(chains)
                                    .arg(antennas.perChain() ? "per chain" : "in total",
                                         antennas.isCorrelated() ? "" : ", uncorrelated"),
                   antennas.directionalGain ? shortest(antennas.directionalGain) + " dBi directional" : QString(),
                   antennas.cableLoss ? shortest(antennas.cableLoss) + " dB cable loss" : QString()});
}

void addOldMode(FactList& facts, const QString& place, const Mode& mode) {
    QStringList frequencies;
    QStringList powers;
    QStringList measured;
    for (const Channel& channel : mode.channels) {
        frequencies << shortest(channel.frequency);
        powers << textOf(mode.powerOf(channel));
        measured << textOf(channel.measured);
    }
    facts.add({}, place, "mode");
    facts.add({}, place + ": channels (MHz)", joined(frequencies));
    facts.add({}, place + ": power",
              powers.count(powers.value(0)) == powers.size() ? powers.value(0) : powers.join(", "));
    facts.add({}, place + ": measured power", joined(measured).isEmpty() ? QString() : measured.join(", "));
    facts.add({}, place + ": duty cycle", textOf(mode.duty));
    facts.add({}, place + ": duty cycle justification", fromUtf8(mode.dutyBasis));
    facts.add({}, place + ": antenna", antennasText(mode.antennas));
    facts.add({}, place + ": cap", textOf(mode.cap));
    facts.add({}, place + ": markets", marketsText(mode.markets));
}

void addOldRadio(FactList& facts, const Project& project, int r) {
    const Radio& radio = project.radios[r];
    facts.add({}, radioName(project, r), "radio");
    facts.add({}, radioName(project, r) + ": antenna",
              joined({fromUtf8(radio.antennaType), antennasText(radio.antennas)}));
    for (const Placement& placement : radio.placements) {
        const QString place =
            placeOf(project, {.radio = r, .position = indexOf(project.positions, placement.position)});
        facts.add({}, place + ": distance", textOf(placement.distance));
        facts.add({}, place + ": distance justification", fromUtf8(placement.basis));
        facts.add({}, place + ": reported SAR (W/kg)", shortest(placement.reportedSar));
    }
    for (int m = 0; m < radio.modes.size(); ++m)
        addOldMode(facts,
                   radioName(project, r) + ", " +
                       (modeName(project, {r, m}).isEmpty() ? "its mode" : modeName(project, {r, m})),
                   radio.modes[m]);
}

} // namespace

SharedList<ExportedFact> formatTwoFactsOf(const Project& project) {
    const InEnglish english;
    const Identification& id = project.identification;
    const ReportDetails& report = project.report;
    FactList facts;
    for (const auto& [subject, value] : {std::pair{"Applicant", &id.applicant},
                                         {"Product", &id.product},
                                         {"Model", &id.model},

                                         {"Manufacturer", &report.manufacturer},
                                         {"Description", &report.description},
                                         {"Source of the powers", &report.powersSource},
                                         {"Notes", &project.letter.notes}})
        facts.add({}, subject, fromUtf8(*value));
    facts.add({}, "FCC ID", fromUtf8(id.number("fcc_id")));
    facts.add({}, "ISED number", fromUtf8(id.number("ised_number")));
    QStringList rules;
    for (const RuleSet each : project.chosenRules)
        rules << nameOf(each);
    facts.add({}, "Rules", joined(rules));
    facts.add({}, "Rounding", nameOf(project.rounding));
    facts.add({}, "Population", nameOf(project.population));
    for (int p = 0; p < project.positions.size(); ++p)
        facts.add({}, "Exposure of " + positionName(project, p), nameOf(project.positions[p].exposure));
    for (int g = 0; g < project.groups.size(); ++g) {
        QStringList members;
        for (const Id radio : project.groups[g].radios)
            members << radioName(project, indexOf(project.radios, radio));
        facts.add({}, "Group " + groupName(project, g), joined(members));
    }
    for (int r = 0; r < project.radios.size(); ++r)
        addOldRadio(facts, project, r);
    return facts.finished();
}

} // namespace sarex
