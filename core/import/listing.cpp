#include "core/import/listing.h"

#include "core/device/channel_plans.h"
#include "core/files/progress.h"
#include "core/grammar/grammar.h"
#include "core/import/vocabulary.h"
#include "core/wording/tr.h"

#include <QRegularExpression>

#include <set>

namespace sarex {
namespace {

constexpr int rowsSearchedForHeader = 200;
constexpr int mostSkippedRowNotices = 20;

/// The number of roles that a row names; none if it holds figures.
int rolesInRow(const QStringList& row) {
    std::set<Role> roles;
    if (std::none_of(row.begin(), row.end(), looksLikeQuantity))
        for (const QString& cell : row)
            roles.insert(cell.isEmpty() ? Role::Unused : readHeading(cell).role);
    roles.erase(Role::Unused);
    return std::ranges::any_of(roles, holdsQuantity) ? static_cast<int>(roles.size()) : 0;
}

struct Shape {
    int headerRow = -1;
    int upright = 0; ///< roles named across
    int turned = 0;  ///< roles named down the side
};

Shape shapeOf(const Table& table) {
    Shape shape;
    std::set<Role> down;
    bool figuresBegun = false;
    for (int r = 0, seen = 0; r < std::ssize(table.rows) && seen < rowsSearchedForHeader; ++r) {
        const QStringList& row = table.rows[r];
        seen += row.isEmpty() ? 0 : 1;
        if (filledCells(row) < 2)
            continue;
        const int roles = rolesInRow(row);
        if (roles > shape.upright && !figuresBegun) {
            shape.upright = roles;
            shape.headerRow = r;
        }
        const auto figures = std::count_if(row.begin(), row.end(), looksLikeQuantity);
        figuresBegun = figuresBegun || (figures > 1 && shape.upright > 1);
        if (roles < 2 && shape.upright < 3)
            down.insert(readHeading(row[firstFilled(row)]).role);
    }
    down.erase(Role::Unused);
    const bool placesChannel = down.contains(Role::Frequency) || down.contains(Role::Channel);
    shape.turned = placesChannel && std::ranges::any_of(down, isPower) ? static_cast<int>(down.size()) : 0;
    return shape;
}

/// A second header row holds units, or the parts of a heading that spans several columns.
bool continuesHeader(const QStringList& header, const QStringList& row) {
    if (row.isEmpty() || std::any_of(row.begin(), row.end(), looksLikeQuantity))
        return false;
    for (int c = 0; c < row.size(); ++c)
        if (const Heading part = readHeading(row[c]);
            row[c] != header.value(c) && (part.unit != Unit::None || (holdsQuantity(part.role) && row[c].size() < 30)))
            return filledCells(row) > 1 || unitNamed(row[c]) != Unit::None;
    return false;
}

QStringList joinedHeader(const QStringList& top, const QStringList& below) {
    QStringList joined;
    QString spanning;
    for (int c = 0; c < std::max(top.size(), below.size()); ++c) {
        const QString lower = isNothing(below.value(c)) ? QString() : below.value(c);
        if (!top.value(c).isEmpty() || lower.isEmpty())
            spanning = top.value(c);
        const bool unit = unitNamed(lower) != Unit::None && lower.front() != u'(' && lower.front() != u'[';
        joined << (lower == spanning ? lower : (spanning + " " + (unit ? "(" + lower + ")" : lower)).trimmed());
    }
    return joined;
}

bool namesRadio(const QString& text) {
    static const QRegularExpression other(R"(\b(nfc|rfid)\b)", QRegularExpression::CaseInsensitiveOption);
    return !text.contains(u':') && text.count(u' ') < 3 &&
           (recogniseSignal(text.toStdString(), {}).aboveHundredMegahertz || text.contains(other));
}

class UprightReader {
public:
    UprightReader(const Table& table, int headerRow) : table_(table), next_(headerRow) {
        // A heading that spans columns may stand above the row that names the most roles.
        if (next_ > 0 && filledCells(table.rows[next_ - 1]) > 1 && rolesInRow(table.rows[next_ - 1]) > 1)
            --next_;
        for (int r = 0; r < next_; ++r)
            skip(r);
        headerRows_ = {table.rows[next_++]};
        listing_.headers = headerRows_.front();
        while (next_ < std::ssize(table.rows) && table.rows[next_].isEmpty())
            ++next_;
        while (next_ < std::ssize(table.rows) && headerRows_.size() < 3 &&
               continuesHeader(listing_.headers, table.rows[next_])) {
            headerRows_.push_back(table.rows[next_++]);
            listing_.headers = joinedHeader(listing_.headers, headerRows_.back());
        }
        for (const QString& header : listing_.headers)
            roles_.push_back(readHeading(header).role);
    }

    Listing read() {
        for (int r = next_; r < std::ssize(table_.rows) && listing_.errors.isEmpty(); ++r) {
            reportProgress(r, std::ssize(table_.rows));
            const QStringList& row = table_.rows[r];
            if (std::all_of(row.begin(), row.end(), isNothing) ||
                std::ranges::find(headerRows_, row) != headerRows_.end())
                continue;
            const bool figures = holdsFigures(row);
            if (!figures && filledCells(row) > 2 && rolesInRow(row) > 2)
                listing_.errors
                    << Tr::tr("Row %1 starts a second table with other columns. Import the two one after the other.")
                           .arg(r + 1);
            else if (!figures && isSectionHeading(r))
                section_ = row;
            else if (!figures && isNote(row))
                skip(r);
            else
                add(r);
        }
        return std::move(listing_);
    }

private:
    bool holdsFigures(const QStringList& row) const {
        if (row.size() > 2 && filledCells(row) == 1 && row[row.size() - 2] == row.back() &&
            !looksLikeQuantity(row.back()))
            return false;
        for (int c = 0; c < std::min<qsizetype>(row.size(), std::ssize(roles_)); ++c)
            if ((holdsQuantity(roles_[c]) || roles_[c] == Role::Channel) && looksLikeQuantity(row[c]))
                return true;
        return false;
    }

    bool isNameColumn(int column) const {
        return column < std::ssize(roles_) && (roles_[column] == Role::Radio || roles_[column] == Role::Mode);
    }

    /// A name on a line of its own, above rows that leave its column empty.
    bool isSectionHeading(int r) const {
        const QStringList& row = table_.rows[r];
        const int column = firstFilled(row);
        return filledCells(row) == 1 && isNameColumn(column) && r + 1 < std::ssize(table_.rows) &&
               holdsFigures(table_.rows[r + 1]) && table_.rows[r + 1].value(column).isEmpty();
    }

    /// What is not taken for a note becomes an incomplete row, and so cannot pass.
    bool isNote(const QStringList& row) const {
        static const QRegularExpression prose(
            R"(^(notes?|remarks?|conclusion|prepared|signed|approved|reviewed|tested|generated|exported|date|source|page|total|anmerkung|hinweis)\b|^[*#注备]|[:.]$|^(\S+\s+){5})",
            QRegularExpression::CaseInsensitiveOption);
        const int column = firstFilled(row);
        if (filledCells(row) > 1)
            return row[column].contains(prose) &&
                   filledCells(row) < std::max<qsizetype>(listing_.headers.size() - 1, 3);
        return !isNameColumn(column) || row[column].contains(prose) || !namesRadio(row[column]) ||
               (row.size() > column + 1);
    }

    void skip(int r) {
        if (!table_.rows[r].isEmpty() && ++skipped_ <= mostSkippedRowNotices)
            listing_.notices << skippedRowNotice(table_, r);
        else if (!table_.rows[r].isEmpty() && skipped_ == mostSkippedRowNotices + 1)
            listing_.notices << Tr::tr("More rows without figures, from row %1 on, are not used.").arg(r + 1);
    }

    void add(int r) {
        QStringList& row = listing_.rows.emplace_back(table_.rows[r]);
        listing_.sourceRows.push_back(r);
        if (!section_.isEmpty())
            row[firstFilled(section_)] = section_[firstFilled(section_)];
        section_.clear();
        // In a workbook no cell can slip into the next column.
        if (row.size() > listing_.headers.size() && table_.fromWorkbook)
            listing_.headers.resize(row.size());
        else if (row.size() > listing_.headers.size())
            listing_.errors
                << Tr::tr(
                       "Row %1 has more cells than the header. A decimal comma or a name may have been split in two.")
                       .arg(r + 1);
    }

    const Table& table_;
    int next_;
    int skipped_ = 0;
    std::vector<QStringList> headerRows_;
    std::vector<Role> roles_;
    QStringList section_;
    Listing listing_;
};

DecimalMark decimalMarkOf(const Listing& listing) {
    std::set<DecimalMark> marks;
    for (int c = 0; c < listing.headers.size(); ++c) {
        const Role role = readHeading(listing.headers[c]).role;
        if (!holdsQuantity(role) && role < Role::Reported)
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

} // namespace

QString Listing::placeOf(int row, int column) const {
    const CellPlace place = turned() ? sourceCells[row][column] : CellPlace{sourceRows[row], column};
    return Tr::tr("Row %1, column %2 (%3)")
        .arg(QString::number(place.row + 1), QString::number(place.column + 1), excerpt(headers.value(column)));
}

int firstFilled(const QStringList& row) {
    return static_cast<int>(std::find_if(row.begin(), row.end(), [](const QString& cell) { return !cell.isEmpty(); }) -
                            row.begin());
}

int filledCells(const QStringList& row) {
    const int filled = static_cast<int>(row.size() - row.count(QString()));
    return filled > 1 && row.count(row.back()) == filled ? 1 : filled;
}

QString skippedRowNotice(const Table& table, int row) {
    const QStringList& cells = table.rows[row];
    const QString text = filledCells(cells) == 1 ? cells.back() : cells.join(' ');
    return Tr::tr("Row %1 is taken for a title or note and is not used: “%2”.")
        .arg(QString::number(row + 1), excerpt(text));
}

int headerScore(const Table& table) {
    const Shape shape = shapeOf(table);
    return std::max(shape.upright, shape.turned);
}

Listing listingOf(const Table& table) {
    Shape shape = shapeOf(table);
    if (shape.upright < 2) {
        const auto full = std::ranges::find_if(table.rows, [](const QStringList& row) { return filledCells(row) > 1; });
        shape.headerRow = full == table.rows.end() ? -1 : static_cast<int>(full - table.rows.begin());
    }
    if (shape.headerRow < 0)
        return {.errors = {Tr::tr("No table was found. It needs a header with a frequency, a power and a distance.")}};
    Listing listing =
        shape.turned > shape.upright ? turnedListingOf(table) : UprightReader(table, shape.headerRow).read();
    listing.mark = decimalMarkOf(listing);
    if (!table.guessedEncoding.isEmpty())
        listing.notices
            << Tr::tr("The text is not Unicode and is read as %1. If a name looks wrong, save the file as UTF-8.")
                   .arg(table.guessedEncoding);
    if (listing.rows.empty() && listing.errors.isEmpty())
        listing.errors << Tr::tr("The table has a header but no rows.");
    return listing;
}

} // namespace sarex
