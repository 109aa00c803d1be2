#include "core/import/columns/evidence.h"

/// What a table prints of its own calculation, and of SAR tests.
namespace sarex {
namespace {

bool isSarLimit(double value, Unit unit) {
    return unit == Unit::None && (value == 3 || value == 7.5);
}

/// "Threshold" may be the result, the limit or a power; "Result" a number or a verdict.
void settleResults(ColumnEvidence& table) {
    const auto isNumber = [](double, Unit) { return true; };
    for (const Role role : {Role::Reported, Role::Density, Role::Limit, Role::SomeThreshold}) {
        for (const int c : table.undecided(role)) {
            if (!table.sample(c).isEmpty() && !table.holdsFigures(c) && !table.allNumbers(c, isNumber))
                table[c].leave(Standing::Harmless);
            else if (role == Role::SomeThreshold)
                table[c].role =
                    table.allNumbers(c, isSarLimit) || table.has(Role::Reported) ? Role::Limit : Role::Reported;
        }
    }
    for (const int c : table.undecided(Role::Limit)) {
        const bool mayBeResult = table.heading(c).role == Role::SomeThreshold && !table.has(Role::Reported) &&
                                 table.with(Role::Limit).size() == 1 &&
                                 !table.heading(c).saysAny({Idea::OneGram, Idea::TenGram});
        if (mayBeResult && !table.has(Role::Exposure) &&
            !table.allNumbers(c, [](double value, Unit) { return value != 7.5; }))
            table[c].ask(
                Tr::tr("Column “%1” holds 7.5, which may be a result or the limit for extremities.").arg(table.name(c)),
                {{Role::Reported}, {Role::Limit}});
    }
}

/// A row has one result. The ledger holds the others against Sarex's figures.
void keepOneResult(ColumnEvidence& table) {
    std::vector<int> results =
        table.where([&](int c) { return table[c].role == Role::Reported || table[c].role == Role::Density; });
    std::ranges::stable_sort(results, {}, [&](int c) {
        return std::tuple(!table[c].answered, table[c].role != Role::Density, table.heading(c).weak);
    });
    const bool hasEdges = !table.where([&](int c) { return !table[c].position.isEmpty(); }).empty();
    for (std::size_t later = hasEdges ? 0 : 1; later < results.size(); ++later)
        table[results[later]].leave(Standing::Open);
}

/// The reported SAR is the measured one, scaled to the tune-up limit.
void settleSar(ColumnEvidence& table) {
    const std::vector<int> all = table.undecided(Role::ReportedSar);
    const bool anyReported = std::ranges::any_of(all, [&](int c) { return table.heading(c).says(Idea::Reported); });
    for (const int c : all)
        if (anyReported && !table.heading(c).says(Idea::Reported))
            table[c].leave(Standing::Checked);
}

/// Beside a measurement, a "limit" just above it may be the tune-up limit.
void settlePowerLimit(ColumnEvidence& table, int c) {
    constexpr double nearby = 3.5;
    // Of 47 CFR 15.247, 15.407, 22.913, 24.232 and 27.50, and of EN 300 328, in dBm.
    const auto isRegulators = [](double value, Unit) {
        return std::ranges::any_of(
            std::array{20.0, 20.97, 21.0, 23.0, 23.98, 24.0, 30.0, 33.0, 33.01, 34.77, 36.0, 38.45},
            [&](double limit) { return std::abs(value - limit) < 0.02; });
    };
    const bool isNear =
        std::ranges::any_of(table.powers(), [&](int power) { return table.excess(c, power).value_or(99) < nearby; });
    const bool declared = table.has(Role::TuneUp) || table.has(Role::Target);
    const Unit unit = table[c].unit;
    if (isNear && !declared && table.heading(c).says(Idea::Allowed) &&
        !table.heading(c).saysAny({Idea::Sar, Idea::Exclusion}))
        table[c].role = Role::TuneUp;
    else if (isNear && !declared && unit == Unit::Dbm && !table.allNumbers(c, isRegulators) &&
             !table.heading(c).saysAny({Idea::Sar, Idea::Exclusion, Idea::Eirp, Idea::Erp}))
        table[c].ask(Tr::tr("Column “%1” may be the regulator's limit or the tune-up limit.").arg(table.name(c)),
                     {{Role::TuneUp, unit}});
    else
        table[c].leave(Standing::Harmless);
}

} // namespace

void settleOutcomes(ColumnEvidence& table) {
    settleResults(table);
    keepOneResult(table);
    settleSar(table);
    for (const int c : table.undecided(Role::Limit))
        if (dimensionOf(table[c].unit) == Dimension::Power)
            settlePowerLimit(table, c);
    for (const Role role : {Role::Reported, Role::Density, Role::Limit})
        for (const int c : table.with(role))
            table[c].standing = table[c].standing == Standing::Used ? Standing::Checked : table[c].standing;
}

} // namespace sarex
