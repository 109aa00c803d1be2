#include "core/import/columns/evidence.h"

/// Duty cycles, losses and corrections: each counts once, and lowers nothing unless it is the product's own.
namespace sarex {
namespace {

/// A "duty factor" without a unit is in dB if it is negative. Above 1 it may be 1 / duty cycle.
void settleDutyFactor(ColumnEvidence& table, int c) {
    const bool isFactor = table.heading(c).saysAny({Idea::Factor, Idea::Correction});
    const Unit unit = table[c].unit;
    const bool isBare = unit == Unit::None && table.allNumbers(c, [](double, Unit own) { return own == Unit::None; });
    const bool addsDecibels = unit == Unit::Decibel && table.allWithin(c, 0, 30) && !table.allWithin(c, 0, 0);
    const bool correctsField = table.has(Role::FieldStrength) && isFactor && !table.heading(c).isOwnName;
    table[c].ofAmplitude =
        table.heading(c).words.contains("20 log") || (correctsField && !table.heading(c).words.contains("10 log"));
    if (addsDecibels)
        table[c].role = Role::Correction;
    else if (isBare && table.sample(c).count("1") + table.sample(c).count("1.0") + table.sample(c).count("1.00") ==
                           table.sample(c).size())
        table[c].unit = Unit::Ratio;
    else if (isBare && !isFactor && table.allWithin(c, 1e-9, 1) && table.sample(c).filter("/").isEmpty() &&
             table.sample(c).filter(":").isEmpty())
        table[c].ask(Tr::tr("Column “%1” has no unit.").arg(table.name(c)),
                     {{Role::Duty, Unit::Ratio}, {Role::Duty, Unit::Percent}});
    else if (isFactor && isBare && table.allWithin(c, -90, 0))
        table[c].unit = Unit::Decibel;
    else if (isFactor && isBare && table.sample(c).filter("/").isEmpty() && table.sample(c).filter(":").isEmpty())
        table[c].ask(Tr::tr("Column “%1” has no unit.").arg(table.name(c)),
                     table.allWithin(c, 0, 1)
                         ? std::vector<Answer>{{Role::Duty, Unit::Ratio}, {Role::Correction, Unit::Decibel}}
                         : std::vector<Answer>{{Role::Duty, Unit::Percent}, {Role::Correction, Unit::Decibel}});
}

/// A report that scales its readings up to 100 % gives the duty cycle of a test mode.
void leaveTestModeDuty(ColumnEvidence& table) {
    const bool scalesUp = !table
                               .where([&](int c) {
                                   const Heading& heading = table.heading(c);
                                   const bool isSarTest = heading.role == Role::ReportedSar && !heading.isOwnName;
                                   return heading.says(Idea::Scaling) || isSarTest ||
                                          (heading.role == Role::Duty && table[c].role == Role::Correction);
                               })
                               .empty();
    for (const Role role : {Role::Duty, Role::OnTime, Role::Period}) {
        for (const int c : scalesUp ? table.undecided(role) : std::vector<int>()) {
            table[c].leave(Standing::Harmless);
            table[c].notice =
                Tr::tr("Column “%1” is read as that of a test mode, and does not lower the power.").arg(table.name(c));
        }
    }
}

bool isAddedInTable(const ColumnEvidence& table, const std::vector<int>& steps) {
    const std::vector<int> powers = table.powers();
    return std::ranges::any_of(powers, [&](int sum) {
        return std::ranges::any_of(powers, [&](int reading) { return table.follows(sum, reading, steps); });
    });
}

void askWhetherAdded(ColumnEvidence& table, int c, const std::vector<Answer>& others = {}) {
    std::vector<Answer> choices{{Role::Correction, Unit::Decibel}};
    choices.insert(choices.end(), others.begin(), others.end());
    table[c].ask(Tr::tr("Is column “%1” still to be added to the power?").arg(table.name(c)), choices);
}

/// A second gain or tolerance in dB, under a word that Sarex does not know, may come on top of the first.
void doubtSecondStep(ColumnEvidence& table, Role role) {
    const std::vector<int> all =
        table.where([&](int c) { return table[c].role == role && table.source(c) != Source::Note; });
    for (const int c : all.size() > 1 ? all : std::vector<int>()) {
        const Heading& heading = table.heading(c);
        const bool isOtherKind =
            std::ranges::any_of(all, [&](int other) { return table.heading(other).unknownWords.isEmpty(); });
        if (table[c].unit == Unit::Decibel && !heading.unknownWords.isEmpty() && isOtherKind &&
            !heading.says(Idea::Technology))
            askWhetherAdded(table, c, {{role, Unit::Decibel}});
    }
}

/// A loss comes off the gain once, and not where it is that of the test set-up.
void settleCableLoss(ColumnEvidence& table, int c) {
    const std::vector<int> gains = table.with(Role::Gain);
    const auto isNet = [&](int gain) { return table.heading(gain).saysAny({Idea::Net, Idea::Loss}); };
    const bool ofSetUp = table.anyHeading({Idea::Reading}) || isAddedInTable(table, {c});
    if (ofSetUp) {
        table[c].role = Role::Correction;
        return;
    }
    for (const int net : gains) {
        const bool isWorkedOut =
            std::ranges::any_of(gains, [&](int gross) { return !isNet(gross) && table.follows(net, gross, {c}, -1); });
        if (isNet(net) && !table[net].answered)
            table[isWorkedOut ? net : c].leave(Standing::Checked);
    }
    const bool isAttenuator = table.heading(c).words.contains("atten");
    if (table[c].role == Role::CableLoss && !isOwnExport(table.listing()) &&
        (isAttenuator || (gains.empty() && !table.has(Role::DirectionalGain)))) {
        table[c].leave(Standing::Open);
        if (table.has(Role::Measured) && !table.has(Role::TuneUp) && !table.has(Role::Target) &&
            !table.allWithin(c, 0, 0))
            askWhetherAdded(table, c);
    }
}

void settleCorrections(ColumnEvidence& table) {
    const std::vector<int> all = table.undecided(Role::Correction);
    const bool allAdded = isAddedInTable(table, all);
    const bool saidToBeAdded = std::ranges::any_of(table.powers(), [&](int c) {
        return table.heading(c).says(Idea::Including) &&
               table.heading(c).saysAny({Idea::Duty, Idea::Factor, Idea::Correction, Idea::Loss});
    });
    for (const int c : all) {
        if (table[c].standing == Standing::Question)
            continue;
        const bool givesFrameAverage =
            table.allWithin(c, -30, 0) && std::ranges::any_of(table.powers(), [&](int power) {
                return table.heading(power).says(Idea::TimeAveraged) && isAddedInTable(table, {c});
            });
        if (givesFrameAverage && !table.has(Role::Duty))
            table[c] = {Role::Duty, Unit::Decibel};
        else if (allAdded || saidToBeAdded || isAddedInTable(table, {c}) || table.allWithin(c, 0, 0))
            table[c].leave(Standing::Checked);
        else if (table.allWithin(c, -1000, 0))
            table[c].leave(Standing::Open);
        else if (table.heading(c).says(Idea::Amplifier))
            askWhetherAdded(table, c);
        else
            table[c].notice = Tr::tr("Column “%1” is added to the measured power.").arg(table.name(c));
    }
}

} // namespace

void settleFactors(ColumnEvidence& table) {
    for (const int c : table.undecided(Role::Duty))
        settleDutyFactor(table, c);
    leaveTestModeDuty(table);
    for (const int c : table.undecided(Role::CableLoss))
        settleCableLoss(table, c);
    settleCorrections(table);
    doubtSecondStep(table, Role::Gain);
    doubtSecondStep(table, Role::Tolerance);
}

} // namespace sarex
