#include "core/import/columns/evidence.h"

#include <QRegularExpression>

namespace sarex {
namespace {

constexpr double largestUsualTolerance = 3;

bool holdsSignedSteps(const ColumnEvidence& table, int column) {
    static const QRegularExpression step(
        R"(^\(?(±|\+/?-|\+\s*[\d.,]+\s*(db)?\s*/\s*-|-\s*[\d.,]+\s*(db)?\s*[/~]\s*\+)(?!.*(ppm|hz)))",
        QRegularExpression::CaseInsensitiveOption);
    return !table.sample(column).isEmpty() && std::ranges::all_of(table.sample(column), [](const QString& cell) {
        return normalised(cell).contains(step);
    });
}

bool holdsLevelsWithSteps(const ColumnEvidence& table, int column) {
    return std::ranges::any_of(table.sample(column), [](const QString& cell) {
        Scanner scanner(cell);
        const bool level = scanner.numeral().has_value();
        scanner.unit();
        return level && scanner.skip({u"±", u"+/-", u"+-", u"~", u"to", u"+"});
    });
}

bool mayBeTarget(const ColumnEvidence& table, int column) {
    return column >= 0 && !table[column].answered &&
           (table[column].role == Role::Tolerance || (isPower(table[column].role) && !isRadiated(table[column].role)));
}

/// One header over two cells, or over the first of them as text.
bool sharesHeader(const ColumnEvidence& table, int column) {
    const QString& text = table.listing().headers[column].text;
    return column > 0 && (text.isEmpty() || text == table.listing().headers[column - 1].text);
}

void makeTarget(ColumnEvidence& table, int column) {
    const Unit unit = table[column].unit;
    table[column] = {Role::Target, unit == Unit::Decibel ? Unit::Dbm : unit};
}

/// "9.5 | ±1", "9.5 | ± | 1" and "9.5 | 1" under one header.
void settleSplitCells(ColumnEvidence& table, int c) {
    const bool mayBeStep =
        table[c].role == Role::Tolerance || isPower(table[c].role) || table[c].standing == Standing::Open;
    const bool isSign = !table.sample(c).isEmpty() && table.sample(c).count("±") == table.sample(c).size();
    if (table[c].answered || !mayBeStep)
        return;
    if (isSign && c + 1 < table.size() && !table[c + 1].answered) {
        table[c].leave(Standing::Harmless);
        table[c + 1] = {Role::Tolerance, Unit::Decibel};
    } else if (holdsSignedSteps(table, c)) {
        table[c] = {Role::Tolerance, table[c].unit == Unit::Percent ? Unit::Percent : Unit::Decibel};
        if (!sharesHeader(table, c))
            return;
    } else {
        const bool isSmallTwin = sharesHeader(table, c) && mayBeTarget(table, c - 1) &&
                                 table[c].unit != Unit::Decibel && table.allWithin(c, 0.1, largestUsualTolerance) &&
                                 !table.follows(c, c - 1) && table[c - 1].unit == Unit::Dbm &&
                                 table[c].unit != Unit::Milliwatt && table.source(c) == Source::Own;
        if (isSmallTwin && table.heading(c - 1).saysAny({Idea::Tolerance, Idea::TuneUp, Idea::Target}))
            table[c].ask(Tr::tr("Column “%1” may hold a tolerance or a power.").arg(table.name(c)),
                         {{Role::Tolerance, Unit::Decibel}, {Role::TuneUp, Unit::Dbm}});
        return;
    }
    if (mayBeTarget(table, c - 1))
        makeTarget(table, c - 1);
}

/// True where one power is another and this step.
bool isShownToBeStep(const ColumnEvidence& table, int column) {
    const std::vector<int> powers = table.powers();
    return std::ranges::any_of(powers, [&](int sum) {
        return std::ranges::any_of(powers, [&](int level) { return table.follows(sum, level, {column}); });
    });
}

/// "Tune-up tolerance" may hold a tolerance, a target with its tolerance, or a power.
void settleNamedTolerance(ColumnEvidence& table, int c) {
    const Unit unit = table[c].unit;
    const std::vector<int> powers = table.powers();
    const bool isSigned = table.listing().headers[c].text.contains(u'±') || holdsSignedSteps(table, c);
    const bool isSmall = table.allWithin(c, 0, largestUsualTolerance);
    const bool inMilliwattsToo = std::ranges::any_of(
        powers, [&](int other) { return table[other].unit == Unit::Milliwatt && table.follows(other, c); });
    if (!table.sample(c).filter("ppm", Qt::CaseInsensitive).isEmpty() || !table.sample(c).filter("Hz").isEmpty()) {
        table[c].leave(Standing::Harmless);
    } else if (holdsLevelsWithSteps(table, c) && !holdsSignedSteps(table, c)) {
        table[c] = {Role::TuneUp, unit == Unit::None || unit == Unit::Decibel ? Unit::Dbm : unit};
    } else if (dimensionOf(unit) != Dimension::Power) {
        const bool isLowerSide = !isSigned && table.allWithin(c, -30, -0.01) && table.with(Role::Tolerance).size() > 1;
        if (isLowerSide)
            table[c].leave(Standing::Harmless);
    } else if (unit != Unit::Dbm ||
               (!isSigned && !isShownToBeStep(table, c) && !(isSmall && table.has(Role::Target) && !inMilliwattsToo))) {
        table[c].role = Role::TuneUp;
        const bool besideDbm = std::ranges::any_of(powers, [&](int other) { return table[other].unit == Unit::Dbm; });
        if (unit == Unit::Dbm && besideDbm && isSmall && !inMilliwattsToo)
            table[c].ask(Tr::tr("Column “%1” may hold a tolerance or a power.").arg(table.name(c)),
                         {{Role::Tolerance, Unit::Decibel}, {Role::TuneUp, Unit::Dbm}});
    }
}

} // namespace

void settleTolerances(ColumnEvidence& table) {
    for (int c = 0; c < table.size(); ++c)
        settleSplitCells(table, c);
    for (const int c : table.with(Role::Tolerance))
        if (table[c].answered && sharesHeader(table, c) && mayBeTarget(table, c - 1))
            makeTarget(table, c - 1);
    for (const int c : table.undecided(Role::Tolerance))
        if (table[c].standing != Standing::Question)
            settleNamedTolerance(table, c);
    // Where a SAR report leaves out the tune-up limit, its scaling factor gives it.
    for (const int c : table.undecided(Role::Unused))
        if (table.heading(c).says(Idea::TuneUp) && table.heading(c).saysAny({Idea::Scaling, Idea::Factor}) &&
            !table.has(Role::TuneUp) && !table.has(Role::Target) && table.allWithin(c, 1, 10))
            table[c] = {Role::Tolerance, Unit::Ratio};
}

} // namespace sarex
