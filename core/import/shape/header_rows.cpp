#include "core/import/shape/header_rows.h"

#include "core/grammar/grammar.h"

namespace sarex {
namespace {

constexpr int mostHeaderRows = 4;

bool isUnderSpan(const QStringList& header, int column) {
    const QString& text = header.value(column);
    const bool nextIsSame = column + 1 >= header.size() || header[column + 1].isEmpty() || header[column + 1] == text;
    return text.isEmpty() || nextIsSame || (column > 0 && header[column - 1] == text);
}

/// True where the row has nothing of its own under any heading that stands alone.
bool onlySplitsSpans(const QStringList& header, const QStringList& row) {
    int parts = 0;
    bool leavesColumn = false;
    for (int c = 0; c < row.size(); ++c) {
        const bool isPart = !row[c].isEmpty() && row[c] != header.value(c);
        if (isPart && !isUnderSpan(header, c) && unitNamed(row[c]) == Unit::None)
            return false;
        parts += isPart ? 1 : 0;
        leavesColumn = leavesColumn || (!isPart && !header.value(c).isEmpty());
    }
    return parts > 1 && leavesColumn;
}

/// A second header row holds units, or the parts of a heading that spans several columns.
bool continuesHeader(const Grid& grid, const QStringList& header, int at) {
    const QStringList& row = grid[at];
    if (onlySplitsSpans(header, row))
        return grid.figuresIn(at) == 0 || grid.figuresIn(grid.nextFilled(at + 1)) > 0;
    if (row.isEmpty() || grid.figuresIn(at) > 0)
        return false;
    for (int c = 0; c < row.size(); ++c) {
        const Heading& part = grid.headingOf(row[c]);
        const bool saysMore = part.unit != Unit::None || (holdsQuantity(part.role) && row[c].size() < 30 && !part.weak);
        if (row[c] != header.value(c) && saysMore)
            return filledCells(row) > 1 || unitNamed(row[c]) != Unit::None;
    }
    return false;
}

/// "Ant 1" and "Ant 2", but not "Product: X" and "Model: Y".
bool groupsColumns(const Grid& grid, int row) {
    const QStringList& cells = grid[row];
    const bool isForm =
        std::ranges::any_of(cells, [](const QString& cell) { return cell.contains(u':') || cell.size() > 60; });
    const bool standsApart = filledCells(cells) > 1 || firstFilled(cells) > firstFilled(grid[row + 1]);
    return !grid.isBlank(row) && grid.figuresIn(row) == 0 && !isForm && standsApart;
}

int quantitiesNamedIn(const Grid& grid, const QStringList& names) {
    std::set<Role> roles;
    for (const QString& name : names)
        if (grid.isLabel(name))
            roles.insert(grid.headingOf(name).role);
    return static_cast<int>(roles.size());
}

void continueHeader(const Grid& grid, HeaderRows& header) {
    for (int rows = header.end - header.first; rows < mostHeaderRows; ++rows) {
        const int next = grid.nextFilled(header.end);
        if (!continuesHeader(grid, header.names, next))
            return;
        header.names = joinedHeader(header.names, grid[next]);
        header.end = next + 1;
    }
}

/// What the row above adds: a chain, a unit, or the quantity itself.
Heading groupedHeading(const Grid& grid, const QString& over, const QString& name) {
    Heading own = grid.headingOf(name);
    if (over.isEmpty() || over == name)
        return own;
    const Heading& above = grid.headingOf(over);
    const Heading& both = grid.headingOf(over + " " + name);
    const bool lacksQuantity = own.isUnknown() || own.weak || own.role == Role::SomePower;
    // As text, a heading may seem to reach further than it does.
    const bool mayOverreach =
        !grid.table().copiesMergedCells() && own.role == Role::SomePower && !own.saysOnly({}) && both.role != own.role;
    if ((lacksQuantity && !mayOverreach &&
         (holdsQuantity(both.role) || holdsQuantity(above.role) || above.role >= Role::Reported)) ||
        (own.unit == Unit::None && both.role == own.role))
        return both;
    own.chain = own.chain.isEmpty() ? above.chain : own.chain;
    for (const Idea idea : {Idea::Total, Idea::Siso, Idea::Mimo, Idea::Technology, Idea::Rate, Idea::Edge})
        if (above.says(idea))
            own.add(idea);
    own.unknownWords += above.unknownWords;
    return own;
}

} // namespace

QStringList joinedHeader(const QStringList& top, const QStringList& below) {
    QStringList joined;
    QString spanning;
    for (int c = 0; c < std::max(top.size(), below.size()); ++c) {
        const QString lower = isNothing(below.value(c)) ? QString() : below.value(c);
        if (!top.value(c).isEmpty() || lower.isEmpty())
            spanning = top.value(c);
        const bool unit = unitNamed(lower) != Unit::None && lower.front() != u'(' && lower.front() != u'[';
        const bool repeats = lower == spanning || (!lower.isEmpty() && spanning.endsWith(" " + lower));
        joined << (repeats ? spanning : (spanning + " " + (unit ? "(" + lower + ")" : lower)).trimmed());
    }
    return joined;
}

std::optional<HeaderRows> headerAt(const Grid& grid, int row, bool known) {
    if (grid.figuresIn(row) > 0 || grid.isBlank(row))
        return std::nullopt;
    HeaderRows header{row, row + 1, grid[row]};
    const int own = grid.rolesIn(row);
    if (own < 2 && grid.rolesIn(row + 1) > 1 && !onlySplitsSpans(grid[row], grid[row + 1])) {
        if (!groupsColumns(grid, row))
            return std::nullopt;
        header = {row, row + 2, grid[row + 1], grid[row]};
    } else if (filledCells(grid[row]) < 2) {
        return std::nullopt;
    }
    continueHeader(grid, header);
    const int next = grid.nextFilled(header.end);
    const int quantities = quantitiesNamedIn(grid, header.names);
    // "Parameter | Value | Unit" heads labels, and "Frequency | TBD" is one.
    if (quantities < 2 && (grid.isLabelled(next) || (grid.isLabel(header.names.value(0)) && grid.figuresIn(next) == 0)))
        return std::nullopt;
    const bool isKnown = own > 1 || !header.over.isEmpty() || quantities > 1;
    return isKnown || (grid.figuresIn(next) > 0 && (!known || quantities > 0)) ? std::optional(header) : std::nullopt;
}

Heading withUnitOfTitles(const Grid& grid, const QString& header, const QStringList& titles) {
    const Heading& own = grid.headingOf(header);
    const bool namesCase = own.isUnknown() && (own.saysAny({Idea::Technology, Idea::Low, Idea::Middle, Idea::High}) ||
                                               !own.chain.isEmpty());
    const bool mayBeCase = namesCase || (own.role == Role::Antenna && !own.chain.isEmpty()) ||
                           (own.weak && own.role == Role::Mode && !own.unknownWords.isEmpty());
    for (const QString& title : titles) {
        const Heading& stated = grid.headingOf(title);
        for (const Unit unit : own.unit == Unit::None ? stated.units : std::vector<Unit>()) {
            if (mayBeCase && unit == stated.unit && holdsQuantity(stated.role))
                return grid.headingOf(title + " " + header);
            if (std::ranges::count(unitsOf(own.role), unit) > 0 && own.role != Role::Duty)
                return readHeading(header, unit);
        }
    }
    return own;
}

std::vector<Header> headersOf(const Grid& grid, const HeaderRows& rows, const QStringList& titles) {
    std::vector<Header> headers;
    QString over;
    for (int c = 0; c < rows.names.size(); ++c) {
        over = grid.table().copiesMergedCells() || !rows.over.value(c).isEmpty() ? rows.over.value(c) : over;
        Heading heading = groupedHeading(grid, over, rows.names[c]);
        if (heading.unit == Unit::None && over.isEmpty())
            heading = withUnitOfTitles(grid, rows.names[c], titles);
        const bool tellsApart = !over.isEmpty() && over != rows.names[c] && rows.names.count(rows.names[c]) > 1;
        headers.push_back({tellsApart || heading.role != grid.headingOf(rows.names[c]).role
                               ? (over + " " + rows.names[c]).trimmed()
                               : rows.names[c],
                           heading,
                           grid.table().hiddenColumns.contains(c) ? Source::Hidden : Source::Own,
                           {.column = c}});
    }
    return headers;
}

} // namespace sarex
