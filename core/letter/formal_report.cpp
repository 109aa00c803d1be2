#include "core/letter/formal_report.h"

#include "core/device/name.h"
#include "core/inputs/input_tables.h"
#include "core/letter/channel_table.h"
#include "core/letter/titles.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"

#include <map>

namespace sarex {
namespace {

void addSection(Composer& out, const QString& title, const Facts& facts) {
    if (std::ranges::all_of(facts, [](const auto& fact) { return fact.second.trimmed().isEmpty(); }))
        return;
    out.section(title);
    addFacts(out.letter, facts);
}

void addCover(Composer& out, const Facts& outcome) {
    const Project& project = out.letter.inputs;
    addTitle(out.letter, isBlank(project.lab.reportTitle) ? usualReportTitle() : fromUtf8(project.lab.reportTitle));
    addFacts(out.letter,
             identificationOf(project) + Facts{{"Sample received", fromUtf8(project.report.received)}} + outcome);
    addSignatures(out.letter);
    block::Emblems emblems;
    for (const std::string& mark : project.lab.marks)
        emblems.files.push_back(QByteArray::fromStdString(mark));
    if (!emblems.files.empty())
        out.add(std::move(emblems));
    if (!isBlank(project.lab.accreditation))
        out.add(block::Paragraph{fromUtf8(project.lab.accreditation).trimmed(), block::Paragraph::Note});
    out.add(block::PageBreak{});
}

void addRadios(Composer& out) {
    using enum block::Table::Kind;
    const Project& project = out.project;
    const QString mark = out.suppliedMark(&CustomerData::antennas);
    block::Table table{.header = {"Radio", "Modes", "Channels (MHz)"}};
    forEachRadioText([&](const Input<Radio, std::string>& each) { table.header << each.label + mark; });
    table.columns.assign(table.header.size(), Words);
    table.header << "Antenna gain (dBi)" + mark;
    table.columns.push_back(Figures);
    for (int r = 0; r < project.radios.size(); ++r) {
        const Radio radio = inChosenMarkets(project, project.radios[r]);
        QStringList modes;
        QStringList gains;
        for (int m = 0; m < radio.modes.size(); ++m) {
            if (radio.modes[m].channels.empty())
                continue;
            modes << modeName(project, {r, indexOf(project.radios[r].modes, radio.modes[m].id)});
            gains << gainsFigure(withHighestOption(radio.antennasOf(radio.modes[m])).gains, 2);
        }
        modes.removeDuplicates();
        gains.removeDuplicates();
        if (modes.isEmpty())
            continue;
        QStringList cells{radioTitle(project, r, radio), modes.join(", "), rangesOf(radio)};
        forEachRadioText([&](const Input<Radio, std::string>& each) { cells << fromUtf8(radio.*each.member); });
        table.rows.push_back({cells << (gains.size() > 1 ? "By mode" : gains.front())});
    }
    if (!table.rows.empty())
        out.add(withoutEmptyColumns(std::move(table)));
}

void addItem(Composer& out) {
    const Project& project = out.letter.inputs;
    const ReportDetails& report = project.report;
    const QString mark = out.suppliedMark(&CustomerData::description);
    out.section("Item assessed");
    addFacts(out.letter, {{"Product" + mark, fromUtf8(project.identification.product)},
                          {"Model" + mark, fromUtf8(project.identification.model)},
                          {"Description" + mark, fromUtf8(report.description)},
                          {"Power supply" + mark, fromUtf8(report.supply)},
                          {"Source of the powers", fromUtf8(report.powersSource)}});
    addUnits(out.letter);
    addRadios(out);
    for (int p = 0; p < report.pictures.size(); ++p) {
        const QString caption = fromUtf8(report.pictures[p].caption).simplified();
        out.add(block::Figure{QByteArray::fromStdString(report.pictures[p].file),
                              QString("Figure %1").arg(p + 1) + (caption.isEmpty() ? caption : ": " + caption)});
    }
}

} // namespace

QString rangesOf(const Radio& radio) {
    QStringList ranges;
    for (const auto& [low, high] : channelRangesOf(radio))
        ranges << shortest(low.value()) + (high == low ? QString() : "–" + shortest(high.value()));
    return ranges.join("; ");
}

Radio inChosenMarkets(const Project& project, Radio radio) {
    radio.modes.removeIf([&](const Mode& mode) {
        return std::ranges::none_of(project.chosenRules, [&](RuleSet rules) { return mode.isUsedIn(marketOf(rules)); });
    });
    return radio;
}

std::vector<FrequencyRange> channelRangesOf(const Radio& radio) {
    std::map<Megahertz, std::string> bands;
    for (const Mode& mode : radio.modes) {
        const Signal signal = recogniseSignal(radio.name, mode.name);
        for (const Channel& channel : mode.channels)
            if (channel.frequency)
                bands.try_emplace(*channel.frequency, bandNameOf(signal, *channel.frequency));
    }
    std::vector<FrequencyRange> ranges;
    for (const auto& [frequency, band] : bands) {
        if (ranges.empty() || frequency >= ranges.back().high * 1.1 || band != bands.at(ranges.back().high))
            ranges.push_back({frequency, frequency});
        ranges.back().high = frequency;
    }
    return ranges;
}

QString usualReportTitle() {
    return "RF Exposure Evaluation Report";
}

QString usualStatements() {
    return "The results relate only to the item as this report describes it.\n"
           "This report may be reproduced only in full, unless the laboratory agrees otherwise in writing.";
}

void addReportFront(Composer& out, const Facts& outcome) {
    const Project& project = out.letter.inputs;
    const ReportDetails& report = project.report;
    addCover(out, outcome);
    addRevisions(out);
    out.add(block::Heading{.text = "Contents", .inContents = false});
    out.add(block::Contents{});
    out.add(block::PageBreak{});
    if (!isBlank(project.lab.introduction)) {
        out.section("Introduction");
        addProse(out, project.lab.introduction);
    }
    const auto party = [](const std::string& name, const std::string& address) {
        return (fromUtf8(name) + "\n" + fromUtf8(address)).trimmed();
    };
    const QString manufacturer = party(report.manufacturer, report.manufacturerAddress);
    addSection(out, manufacturer.isEmpty() ? "Client" : "Client and manufacturer",
               {{"Applicant", party(project.identification.applicant, report.applicantAddress)},
                {"Manufacturer", manufacturer}});
    addItem(out);
    addSection(out, project.lab.name.empty() ? "Software" : "Laboratory",
               {{"Laboratory", party(project.lab.name, project.lab.address)},
                {"Accreditation", fromUtf8(project.lab.accreditation)},
                {"Calculated with", "Sarex " SAREX_VERSION}});
}

void addReportBack(Composer& out) {
    const std::string& own = out.project.lab.statements;
    addNotes(out);
    out.section("Standard statements");
    addProse(out, isBlank(own) ? usualStatements().toStdString() : own);
    out.add(block::Paragraph{.text = "End of report", .style = block::Paragraph::EndMark, .followsOn = true});
}

} // namespace sarex
