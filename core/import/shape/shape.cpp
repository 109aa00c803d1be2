#include "core/import/shape/shape.h"

#include "core/device/limits.h"
#include "core/device/signal.h"
#include "core/import/shape/readers.h"
#include "core/own_table/own_columns.h"
#include "core/wording/tr.h"

namespace sarex {
namespace {

constexpr std::size_t mostParts = 200;

/// Columns without a header, which the user can label. A table of thresholds is left to the notes.
int readHeaderless(Surroundings& around, int row) {
    const Grid& grid = around.grid;
    const auto quotesRule = [&](const QString& text) {
        return grid.headingOf(text).saysAny({Idea::Threshold, Idea::Limit});
    };
    if (std::ranges::any_of(around.titleTexts(), quotesRule) && grid.figuresIn(row) > 3) {
        around.shape.remark(ImportRemark::Kind::UnusedNote, around.titleTexts().front());
        while (grid.figuresIn(row) > 0)
            ++row;
        return row;
    }
    const HeaderRows none{row, row, QStringList(grid[row].size())};
    return readUpright(around, none);
}

/// A form of labels and figures, whether or not Sarex knows the first label.
bool startsLabels(const Grid& grid, int row) {
    constexpr int rowsLookedAt = 8;
    const QStringList& cells = grid[row];
    const bool namesMode = filledCells(cells) > 1 && (isName(grid.headingOf(cells[firstFilled(cells)]).role) ||
                                                      grid.isLabel(cells[firstFilled(cells)]));
    for (int next = row; next < row + rowsLookedAt && (next == row || namesMode || grid.figuresIn(row) > 0); ++next)
        if (grid.isLabelled(next))
            return true;
    return false;
}

/// Returns `row` for a line of text.
int readTableAt(Surroundings& around, int row) {
    const Grid& grid = around.grid;
    if (const int end = readAcross(around, row); end > row)
        return end;
    if (const std::optional<HeaderRows> header = headerAt(grid, row, true))
        return readUpright(around, *header);
    if (startsLabels(grid, row))
        return readLabelled(around, row);
    if (const std::optional<HeaderRows> header = headerAt(grid, row, false))
        return readUpright(around, *header);
    const bool isFormEntry = grid.figuresIn(row) == 1 && !isFigure(grid[row][firstFilled(grid[row])]);
    return grid.figuresIn(row) > 0 && filledCells(grid[row]) > 1 && !isFormEntry ? readHeaderless(around, row) : row;
}

DecimalMark decimalMarkOf(const Listing& listing) {
    std::set<DecimalMark> marks;
    for (int c = 0; c < listing.columnCount(); ++c) {
        const Role role = listing.headers[c].heading.role;
        if ((!holdsQuantity(role) && role < Role::Reported) || isName(role))
            continue;
        for (const QStringList& row : listing.rows) {
            if (c >= row.size() || (!row[c].contains(u'.') && !row[c].contains(u',')))
                continue;
            Scanner scanner(row[c]);
            scanner.skip({u"<", u"≤", u"±"});
            if (const std::optional<Numeral> numeral = scanner.numeral())
                marks.insert(numeral->mark);
        }
    }
    marks.erase(DecimalMark::Unknown);
    return marks.size() == 1 ? *marks.begin() : DecimalMark::Unknown;
}

/// In an export of Sarex's every row is a row of inputs, whatever its names say. Nothing for any other table.
std::optional<Listing> ownListingOf(const Table& table) {
    if (table.rows.empty() || !isOwnHeader(table.rows.front()))
        return std::nullopt;
    const QStringList& headers = table.rows.front();
    const qsizetype rules = headers.indexOf("Rule set");
    Listing listing{.key = headers.join(u'\t')};
    for (int c = 0; c < headers.size(); ++c)
        listing.addColumn({headers[c], readHeading(headers[c]), Source::Own, {-1, c}});
    for (int row = 1; row < std::ssize(table.rows); ++row) {
        if (table.rows[row].isEmpty())
            continue;
        if (table.rows[row].value(rules).isEmpty() || table.rows[row].size() > headers.size())
            return std::nullopt;
        listing.rows.push_back(table.rows[row]);
        listing.sourceRows.push_back(row);
    }
    return listing;
}

void readTablesOf(const Grid& grid, Shape& shape) {
    Surroundings around{grid, shape};
    for (int row = grid.nextFilled(0); row < grid.size() && shape.errors.isEmpty(); row = grid.nextFilled(row)) {
        if (const int end = readTableAt(around, row); end > row) {
            row = end;
        } else {
            around.addNote(row);
            around.titles.push_back(row++);
        }
        if (shape.parts.size() > mostParts)
            shape.error(
                Tr::tr("Row %1: there are too many separate tables. Import them in several steps.").arg(row + 1));
    }
}

} // namespace

QStringList Surroundings::titleTexts() const {
    constexpr int mostTitles = 4;
    QStringList texts;
    for (auto title = titles.rbegin(); title != titles.rend() && texts.size() < mostTitles; ++title)
        texts << grid.textOf(*title);
    return texts;
}

void Surroundings::addNote(int row) {
    constexpr std::size_t mostNotices = 20;
    shape.notes.push_back({row, grid.textOf(row)});
    if (shape.notes.size() <= mostNotices)
        shape.notice(Tr::tr("Row %1 is taken for a title or note: “%2”.")
                         .arg(QString::number(row + 1), excerpt(grid.textOf(row))));
}

int headerScore(const Table& table) {
    constexpr int rowsSearched = 200;
    Table start{.source = table.source};
    for (auto row = table.rows.begin(); row != table.rows.end() && start.rows.size() < rowsSearched; ++row)
        if (!row->isEmpty())
            start.rows.push_back(*row);
    const Grid grid(start);
    int score = 0;
    std::set<Role> down;
    QStringList titles;
    for (int row = 0; row < grid.size() && score < 3; ++row) {
        if (grid.isLone(row))
            titles = {grid.textOf(row)};
        score = std::max({score, grid.rolesIn(row), startsAcross(grid, row, titles) ? 3 : 0});
        if (filledCells(grid[row]) > 1 && grid.rolesIn(row) < 2)
            for (const QString& cell : grid[row])
                down.insert(grid.isLabel(cell) ? grid.headingOf(cell).role : Role::Unused);
    }
    down.erase(Role::Unused);
    return std::max(score, std::ranges::any_of(down, isPower) ? static_cast<int>(down.size()) : 0);
}

Shape shapeOf(const Table& table) {
    Shape shape;
    if (!table.failure.isEmpty()) {
        shape.error(table.failure);
        return shape;
    }
    std::optional<Listing> own = ownListingOf(table);
    const bool isOwn = own.has_value();
    if (own)
        shape.parts.push_back(std::move(*own));
    else
        readTablesOf(Grid(table), shape);
    const bool anyHeader = !shape.parts.empty();
    std::erase_if(shape.parts, [](const Listing& part) { return part.rows.empty(); });
    if (shape.parts.empty() && shape.errors.isEmpty())
        shape.error(anyHeader
                        ? Tr::tr("The table has a header but no rows.")
                        : Tr::tr("No table was found. It needs a header with a frequency, a power and a distance."));
    if (!shape.errors.isEmpty())
        return shape;
    joinSmallTables(shape);
    for (Listing& part : shape.parts)
        part.mark = decimalMarkOf(part);
    // The texts of an export are names and justifications, and state no input.
    if (!isOwn)
        addStatedFigures(shape);
    for (const Note& note : shape.notes) {
        const Signal signal = recogniseSignal(note.text.left(limits::textLength).toStdString(), {});
        if (signal.implant || signal.medicalBand)
            shape.remark(ImportRemark::Kind::MayBeImplant, {});
        if (signal.wirelessPower)
            shape.remark(ImportRemark::Kind::MayBeCharger, {});
    }
    for (const QString& text : table.removedText)
        shape.remark(ImportRemark::Kind::RemovedText, text);
    if (!table.guessedEncoding.isEmpty())
        shape.notice(Tr::tr("The text is not Unicode and is read as %1. If a name looks wrong, save the file as UTF-8.")
                         .arg(table.guessedEncoding));
    return shape;
}

} // namespace sarex
