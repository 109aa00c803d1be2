#include "core/device/limits.h"
#include "core/grammar/grammar.h"
#include "core/import/listing.h"
#include "core/import/vocabulary.h"
#include "core/wording/tr.h"

#include <QRegularExpression>

#include <set>

namespace sarex {
namespace {

/// One small table: its titles, and rows that each start with a label.
struct LabelBlock {
    std::vector<int> titles;
    std::vector<int> rows;
    QStringList labels;
    bool hasChannels = false;
    bool hasPower = false;
};

class TurnedReader {
public:
    explicit TurnedReader(const Table& table) : table_(table) { listing_.headers = {"Radio", "Mode"}; }

    Listing read() {
        for (int r = 0; r < std::ssize(table_.rows) && listing_.errors.isEmpty(); ++r)
            if (!table_.rows[r].isEmpty())
                readRow(r);
        finishBlock();
        skipTitles();
        return std::move(listing_);
    }

private:
    void readRow(int r) {
        const QStringList& row = table_.rows[r];
        const QString& label = row[firstFilled(row)];
        const Heading heading = readHeading(label);
        const bool hasFigure = std::any_of(row.begin() + firstFilled(row) + 1, row.end(), looksLikeQuantity);
        const bool isLabel =
            hasFigure || (heading.role != Role::Unused && !heading.weak &&
                          (filledCells(row) > 1 || (holdsQuantity(heading.role) && heading.unit != Unit::None)));
        if (!isLabel) {
            titles_.push_back(r);
            return;
        }
        const auto namesColumn = [](const QString& cell) {
            return holdsQuantity(readHeading(cell).role) && unitNamed(cell) == Unit::None;
        };
        if (!hasFigure && std::count_if(row.begin(), row.end(), namesColumn) > 2) {
            listing_.errors
                << Tr::tr("Row %1 starts a second table with other columns. Import the two one after the other.")
                       .arg(r + 1);
            return;
        }
        const bool placesChannel = heading.role == Role::Channel || heading.role == Role::Frequency;
        // A label on two lines in a row gives one figure in two units.
        const bool repeated =
            block_.labels.contains(label) && (block_.labels.back() != label || !titles_.empty() || placesChannel);
        if (repeated || (placesChannel && !titles_.empty() && block_.hasChannels && block_.hasPower))
            finishBlock();
        if (block_.rows.empty())
            block_.titles = std::exchange(titles_, {});
        skipTitles();
        block_.rows.push_back(r);
        block_.labels << label;
        block_.hasChannels = block_.hasChannels || placesChannel;
        block_.hasPower = block_.hasPower || isPower(heading.role);
        if (block_.rows.size() + listing_.headers.size() > limits::tableColumns ||
            listing_.rows.size() > limits::channels / 10)
            listing_.errors
                << Tr::tr("Row %1: the table has too many labels down its side. Write it with a row for each channel.")
                       .arg(r + 1);
    }

    void skipTitles() {
        constexpr int mostNotices = 40;
        for (const int title : std::exchange(titles_, {}))
            if (listing_.notices.size() < mostNotices)
                listing_.notices << skippedRowNotice(table_, title);
    }

    /// The title over a column: the nearest at or to the left of it.
    QString titleOver(int r, int column) const {
        static const QRegularExpression decoration(R"(^[#*\s]+|^IEEE\s*|[*\s]+$|\s*\((peak|average|avg)\)$)",
                                                   QRegularExpression::CaseInsensitiveOption);
        const QStringList& row = table_.rows[r];
        column = std::clamp(column, firstFilled(row), static_cast<int>(row.size()) - 1);
        while (row[column].isEmpty())
            --column;
        return QString(row[column]).remove(decoration).left(limits::nameLength);
    }

    bool columnIs(int column, bool (*test)(const QString&)) const {
        return std::ranges::any_of(block_.rows, [&](int r) {
            return column > firstFilled(table_.rows[r]) && test(table_.rows[r].value(column));
        });
    }

    void finishBlock() {
        std::vector<int> values;
        int unitColumn = -1;
        qsizetype width = 0;
        for (const int r : block_.rows)
            width = std::max(width, table_.rows[r].size());
        for (int c = 1; c < width; ++c) {
            if (columnIs(c, looksLikeQuantity))
                values.push_back(c);
            else if (unitColumn < 0 && columnIs(c, [](const QString& cell) { return unitNamed(cell) != Unit::None; }))
                unitColumn = c;
            else if (columnIs(c, [](const QString& cell) { return !isNothing(cell); }) &&
                     (values.empty() || unitColumn >= 0))
                listing_.notices << Tr::tr("Column %1 holds no figures and is not used.").arg(c + 1);
            else if (columnIs(c, [](const QString& cell) { return !isNothing(cell); }))
                addUnlessRemark(c, values);
        }
        if (values.empty() && !block_.rows.empty())
            listing_.errors << Tr::tr("Row %1 starts a table without figures.").arg(block_.rows.front() + 1);
        takeTitles(values.size() > 1 || !block_.labels.filter("channel", Qt::CaseInsensitive).isEmpty());
        for (const int column : values)
            addChannel(column, unitColumn);
        block_ = {};
    }

    /// A column of words under a channel is a channel whose figures are missing; elsewhere it holds remarks.
    void addUnlessRemark(int column, std::vector<int>& values) {
        if (values.size() > 1 && !table_.rows[block_.rows.front()].value(column).isEmpty())
            values.push_back(column);
        else
            listing_.notices << Tr::tr("Column %1 holds no figures and is not used.").arg(column + 1);
    }

    /// The last title names the mode, and a short line of its own above that the radio.
    void takeTitles(bool namesMode) {
        static const QRegularExpression sheetHeader("^(parameter|item|description|quantity)s?$",
                                                    QRegularExpression::CaseInsensitiveOption);
        std::vector<int> rest = block_.titles;
        const auto isName = [&](int r) {
            return titleOver(r, 0).count(u' ') < 5 && !titleOver(r, 0).contains(sheetHeader) &&
                   !titleOver(r, 0).endsWith(u':');
        };
        modeTitle_ = -1;
        if (namesMode && !rest.empty() && isName(rest.back())) {
            modeTitle_ = rest.back();
            rest.pop_back();
            const auto lone =
                std::find_if(rest.rbegin(), rest.rend(), [&](int r) { return filledCells(table_.rows[r]) == 1; });
            if (lone != rest.rend() && isName(*lone)) {
                radio_ = titleOver(*lone, 0);
                std::erase(rest, int{*lone});
            }
        }
        std::swap(rest, titles_);
        skipTitles();
        titles_ = rest;
    }

    void addChannel(int column, int unitColumn) {
        QStringList cells{radio_, modeTitle_ < 0 ? QString() : titleOver(modeTitle_, column)};
        QStringList taken;
        std::vector<CellPlace> places(limits::tableColumns, {block_.rows.front(), column});
        for (const int r : block_.rows) {
            const QStringList& row = table_.rows[r];
            const QString unit = isNothing(row.value(unitColumn)) ? QString() : " (" + row[unitColumn] + ")";
            const Role role = readHeading(row[firstFilled(row)]).role;
            QString header = role == Role::Radio ? "Radio" : role == Role::Mode ? "Mode" : row[firstFilled(row)] + unit;
            while (taken.contains(header) && role > Role::Mode)
                header += u' ';
            taken << header;
            if (!listing_.headers.contains(header))
                listing_.headers << header;
            const qsizetype index = listing_.headers.indexOf(header);
            cells.resize(std::max(cells.size(), index + 1));
            cells[index] = row.value(column);
            places.resize(std::max<std::size_t>(places.size(), index + 1));
            places[index] = {r, column};
        }
        listing_.rows.push_back(cells);
        listing_.sourceCells.push_back(std::move(places));
    }

    const Table& table_;
    Listing listing_;
    LabelBlock block_;
    std::vector<int> titles_; ///< since the last labelled row
    QString radio_;
    int modeTitle_ = -1;
};

} // namespace

Listing turnedListingOf(const Table& table) {
    return TurnedReader(table).read();
}

} // namespace sarex
