#include "core/letter/power_tables.h"

#include "core/letter/channel_table.h"
#include "core/letter/front_and_back.h"
#include "core/letter/titles.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"

namespace sarex {
namespace {

QString levelLabel(PowerForm form) {
    switch (form) {
    case PowerForm::Target: return "Target";
    case PowerForm::Eirp: return "EIRP";
    case PowerForm::Erp: return "ERP";
    case PowerForm::FieldStrength: return "Field strength";
    default: return "Declared maximum";
    }
}

QString levelText(const DeclaredPower& power) {
    if (power.form == PowerForm::FieldStrength)
        return textOf(DeclaredPower{.form = power.form, .field = power.field});
    return power.hasLevel() ? textOf(power.level) : QString();
}

/// The lines of a table with channels across the top, in the order in which they first get a value.
class AcrossTable {
public:
    explicit AcrossTable(int channels) : channels_(channels) {}

    void set(const QString& label, int channel, const QString& value) {
        if (value.isEmpty())
            return;
        auto line = std::ranges::find(rows_, label, [](const block::TableRow& row) { return row.cells.front(); });
        if (line == rows_.end())
            line = rows_.insert(line, {QStringList{label} + QStringList(channels_, "–")});
        line->cells[channel + 1] = value;
    }

    block::Table finish(const QString& title) {
        block::Table table{std::vector(channels_ + 1, block::Table::Figures), title, {}, std::move(rows_)};
        table.columns.front() = block::Table::Label;
        return table;
    }

private:
    int channels_;
    std::vector<block::TableRow> rows_;
};

void setLevel(AcrossTable& table, const QString& label, int channel, const Level& level) {
    const auto* dbm = std::get_if<Dbm>(&level);
    table.set(label + (dbm ? " (dBm)" : " (mW)"), channel,
              asEntered(dbm ? dbm->value() : toMilliwatts(level).value(), 1));
}

} // namespace

void addParameterList(Composer& out, int row) {
    const Row& result = out.results.rows[row];
    const Project& project = out.project;
    const Mode& mode = modeAt(project, result.at);
    const Channel& channel = channelAt(project, result.at);
    const DeclaredPower declared = mode.powerOf(channel).value_or(DeclaredPower{.form = PowerForm::Measured});
    const std::vector<Dbi> gains = withHighestOption(antennasAt(project, result.at)).gains;
    Facts facts;
    const auto line = [&](const QString& label, const QString& value) { facts.emplace_back(label, value); };
    line("Mode", modeName(project, result.at));
    line("Channel", fromUtf8(channel.number));
    line("Position", out.severalPositions() ? positionName(project, result.at.position) : QString());
    line("Measured power", textOf(channel.measured));
    const QString perChain = result.power && result.power->summed > 1 ? ", per chain" : "";
    line((declared.isRadiated() ? levelLabel(declared.form) : "Power of channel") + perChain, levelText(declared));
    line("Tune-up tolerance", declared.tolerance ? shortest(declared.tolerance) +
                                                       (declared.form == PowerForm::TuneUp ? " dB, included" : " dB")
                                                 : QString());
    line("Antenna gain", !gains.empty() ? gainsFigure(gains) + " dBi" : QString());
    line("Duty cycle", marked(mode.duty ? textOf(mode.duty) : "100 %", dutyNote(out, result)));
    line("Average power", result.power ? powerFigure(result.power->averaged, 3) + " mW" : QString());
    if (result.mobile && result.ruledOn())
        line("EIRP", powerFigure(result.emission.eirp()) + " mW");
    line("Separation distance", marked(textOf(placementAt(project, result.at).distance), distanceNote(out, result)));
    line("Frequency", textOf(channel.frequency));
    if (result.mobile)
        line("Ratio to the limit", ratioFigure(result.ruling));
    addFacts(out.letter, facts, Pairing::SideBySide);
    if (!reasonOf(result).isEmpty())
        out.paragraph(nameOf(result.verdict()) + ". " + reasonOf(result));
}

void addBothLimits(Composer& out, int row) {
    const Row& result = out.results.rows[row];
    // Neither a mobile device nor an implant has a limit for extremities.
    if (!result.ruling.hasFigures() || result.mobile || result.emission.exposure == Exposure::Implant)
        return;
    block::Table table{
        .columns = {block::Table::Label, block::Table::Figures, block::Table::Figures, block::Table::Figures},
        .header = {"Exposure", "Result", "Limit", "Within the limit"},
        .followsOn = true};
    for (const Exposure exposure : {Exposure::Body, Exposure::Extremity}) {
        Emission emission = result.emission;
        Emission cautious = result.atDoubtfulGain();
        emission.exposure = cautious.exposure = exposure;
        // The table must not show a pass that only an assumed gain gives.
        const bool sure = applyRules(out.results.rules, out.project.rounding, cautious).excluded();
        const Ruling ruling = applyRules(out.results.rules, out.project.rounding, emission);
        const QString unit = " " + nameOf(ruling.unit());
        const bool applies = exposure == result.emission.exposure;
        table.rows.push_back(
            {{exposureName(out, exposure) + (applies ? ", which applies" : ""),
              (resultFigure(ruling, out.project.rounding, out.project.letter.decimals) + unit).trimmed(),
              (comparisonOf(ruling, out.project.letter.decimals).limit + unit).trimmed(),
              !ruling.excluded() ? "No"
              : sure             ? "Yes"
                                 : "Depends on the gain"},
             applies,
             applies && !sure});
    }
    out.add(std::move(table));
}

void addToleranceTables(Composer& out, const Address& mode) {
    constexpr int channelsAcross = 8;
    Mode listed = modeAt(out.project, mode);
    listed.channels.removeIf([&](const Channel& channel) { return !out.listed.has(channel); });
    for (int first = 0; first < listed.channels.size(); first += channelsAcross) {
        const int count = std::min(channelsAcross, listed.channels.size() - first);
        AcrossTable table(count);
        const auto eachChannel = [&](auto visit) {
            for (int c = 0; c < count; ++c)
                visit(c, listed.channels[first + c],
                      listed.powerOf(listed.channels[first + c]).value_or(DeclaredPower{.form = PowerForm::Measured}));
        };
        eachChannel([&](int c, const Channel& channel, const DeclaredPower&) {
            table.set("Channel", c, fromUtf8(channel.number));
        });
        eachChannel([&](int c, const Channel& channel, const DeclaredPower&) {
            table.set("Frequency (MHz)", c, channel.frequency ? shortest(channel.frequency) : "–");
        });
        eachChannel([&](int c, const Channel&, const DeclaredPower& power) {
            if (power.hasLevel())
                setLevel(table, levelLabel(power.form), c, power.level);
            else
                table.set(levelLabel(power.form), c, levelText(power));
        });
        eachChannel([&](int c, const Channel&, const DeclaredPower& power) {
            table.set(power.form == PowerForm::TuneUp ? "Included tolerance ± (dB)" : "Tolerance ± (dB)", c,
                      power.tolerance ? asEntered(power.tolerance->value(), 1) : QString());
        });
        eachChannel([&](int c, const Channel& channel, const DeclaredPower&) {
            if (channel.measured)
                setLevel(table, "Measured", c, *channel.measured);
        });
        const Antennas antennas = antennasAt(out.project, mode);
        const QString name = (modeName(out.project, mode) + (antennas.chainCount() == 1 ? ""
                                                             : antennas.perChain()      ? " (per chain)"
                                                                                        : " (total of the chains)"))
                                 .trimmed();
        out.add(table.finish(first == 0 || name.isEmpty() ? name : name + " (continued)"));
    }
}

} // namespace sarex
