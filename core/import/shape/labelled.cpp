#include "core/device/limits.h"
#include "core/grammar/grammar.h"
#include "core/import/shape/label_block.h"
#include "core/import/shape/readers.h"
#include "core/wording/tr.h"

#include <QRegularExpression>

namespace sarex {
namespace {

/// Cuts a run of labelled rows into blocks, and makes one listing of them.
class LabelledReader {
public:
    explicit LabelledReader(Surroundings& around)
        : around_(around), grid_(around.grid), titles_(std::exchange(around.titles, {})) {
        for (const int title : titles_)
            titleTexts_.prepend(grid_.textOf(title));
        for (const char* name : {"Radio", "Mode"})
            listing_.addColumn({name, grid_.headingOf(name)});
    }

    int read(int first) {
        int row = first;
        for (; row < grid_.size() && around_.shape.errors.isEmpty(); row = grid_.nextFilled(row + 1)) {
            if (row > first && startsOtherTable(row))
                break;
            readRow(row);
        }
        finishBlock();
        spreadCommonCells();
        for (const int title : titles_)
            if (title > first)
                around_.addNote(title);
        around_.titles = titles_;
        QStringList names;
        for (const Header& header : listing_.headers)
            names << header.text;
        listing_.key = names.join(u'\t');
        if (!listing_.rows.empty())
            around_.shape.parts.push_back(std::move(listing_));
        return row;
    }

private:
    bool startsOtherTable(int row) const {
        return (grid_.rolesIn(row) > 1 && headerAt(grid_, row, true)) ||
               (!grid_.isLabelled(row - 1) && grid_.figuresIn(row - 1) == 0 && startsAcross(grid_, row, titleTexts_)) ||
               (grid_.isBlank(row - 1) && grid_.figuresIn(row) == 0 && headerAt(grid_, row, true));
    }

    bool belongsToBlock(int row) const {
        const QStringList& cells = grid_[row];
        const Heading& heading = grid_.headingOf(cells[firstFilled(cells)]);
        const bool awaitsFigure = holdsQuantity(heading.role) && heading.unit != Unit::None &&
                                  grid_.isLabelled(row - 1) && !grid_.isLabelled(row + 1);
        return grid_.figuresIn(row) > 0 ||
               (heading.role != Role::Unused && !heading.weak && (filledCells(cells) > 1 || awaitsFigure));
    }

    void readRow(int row) {
        if (!belongsToBlock(row)) {
            titles_.push_back(row);
            return;
        }
        const QString& label = grid_[row][firstFilled(grid_[row])];
        const Role role = grid_.headingOf(label).role;
        const bool placesChannel = role == Role::Channel || role == Role::Frequency;
        // A label on two lines in a row gives one figure in two units.
        const bool repeated =
            grid_.isLabel(label) + isName(role) > 0 && labels_.contains(label) &&
            (labels_.back() != label || !titles_.empty() || (placesChannel && grid_.figuresIn(row) > 1));
        if (repeated || (placesChannel && !titles_.empty() && hasChannels_ && hasPower_))
            finishBlock();
        if (block_.rows.empty())
            block_.titles = std::exchange(titles_, {});
        for (const int title : std::exchange(titles_, {}))
            around_.addNote(title);
        block_.rows.push_back(row);
        labels_ << label;
        hasChannels_ = hasChannels_ || placesChannel;
        hasPower_ = hasPower_ || isPower(role);
        if (block_.rows.size() + listing_.headers.size() > limits::tableColumns ||
            listing_.rowCount() > limits::channels / 10)
            around_.shape.error(
                Tr::tr("Row %1: the table has too many labels down its side. Write it with a row for each channel.")
                    .arg(row + 1));
    }

    /// The title over a column: the nearest at or to the left of it.
    QString titleOver(int row, int column) const {
        static const QRegularExpression decoration(R"(^[#*\s]+|^IEEE\s*|[*\s]+$|\s*\((peak|average|avg)\)$)",
                                                   QRegularExpression::CaseInsensitiveOption);
        const QStringList& cells = grid_[row];
        column = std::clamp(column, firstFilled(cells), static_cast<int>(cells.size()) - 1);
        while (cells[column].isEmpty())
            --column;
        return QString(cells[column]).remove(decoration).left(limits::nameLength);
    }

    /// The last title names the mode, and a short line of its own above that the radio. Returns the mode's row.
    int takeNames(bool severalChannels) {
        static const QRegularExpression sheetHeader("^(parameter|item|description|quantity)s?$",
                                                    QRegularExpression::CaseInsensitiveOption);
        const auto isName = [&](int row) {
            const QString title = titleOver(row, 0);
            return title.count(u' ') < 5 && !title.contains(sheetHeader) && !title.endsWith(u':');
        };
        std::vector<int> rest = block_.titles;
        int modeRow = -1;
        const bool namesColumns = severalChannels && !rest.empty() && namesSignal(grid_[rest.back()].back());
        if (!rest.empty() &&
            (namesColumns || (isName(rest.back()) && (severalChannels || namesSignal(titleOver(rest.back(), 0)))))) {
            modeRow = rest.back();
            rest.pop_back();
            const auto lone = std::find_if(rest.rbegin(), rest.rend(), [&](int row) { return grid_.isLone(row); });
            if (lone != rest.rend() && isName(*lone))
                radio_ = titleOver(*lone, 0);
        }
        // Those above the first block are among the notes already.
        for (const int title : blocks_ > 0 ? block_.titles : std::vector<int>())
            around_.shape.notes.push_back({title, grid_.textOf(title)});
        return modeRow;
    }

    void finishBlock() {
        if (block_.rows.empty())
            return;
        const bool severalChannels = hasChannelColumns(grid_, block_);
        const int modeRow = takeNames(severalChannels || !labels_.filter("channel", Qt::CaseInsensitive).isEmpty());
        const std::vector<LabelledRow> channels =
            severalChannels ? channelsOf(grid_, block_) : std::vector{pairsOf(grid_, block_, around_.shape.notes)};
        for (const LabelledRow& channel : channels)
            if (std::ranges::any_of(channel.cells, [](const LabelledCell& cell) { return !cell.text.isEmpty(); }))
                addChannel(channel, modeRow < 0 ? QString() : titleOver(modeRow, channel.column));
        ++blocks_;
        block_ = {};
        labels_.clear();
        hasChannels_ = hasPower_ = false;
    }

    void addChannel(const LabelledRow& channel, const QString& mode) {
        listing_.rows.push_back({radio_, mode});
        listing_.sourceRows.push_back(block_.rows.front());
        std::vector<CellPlace>& places = listing_.sourceCells.emplace_back();
        QStringList taken;
        for (const LabelledCell& cell : channel.cells) {
            const Role role = grid_.headingOf(cell.header).role;
            QString header = role == Role::Radio ? "Radio" : role == Role::Mode ? "Mode" : cell.header;
            while (taken.contains(header))
                header += u' ';
            taken << header;
            const int column = columnFor(header, cell.place.row);
            listing_.set(listing_.rowCount() - 1, column, cell.text);
            places.resize(std::max<std::size_t>(places.size(), column + 1));
            places[column] = cell.place;
            blocksOfColumn_[column].insert(blocks_);
        }
    }

    int columnFor(const QString& header, int row) {
        const auto known = std::ranges::find(listing_.headers, header, &Header::text);
        if (known != listing_.headers.end())
            return static_cast<int>(known - listing_.headers.begin());
        return listing_.addColumn({header, withUnitOfTitles(grid_, header, titleTexts_),
                                   grid_.table().hiddenRows.contains(row) ? Source::Hidden : Source::Own});
    }

    /// A gain, tolerance or distance that only one block states holds for the others too.
    void spreadCommonCells() {
        for (const auto& [column, blocks] : blocksOfColumn_) {
            const Role role = listing_.headers[column].heading.role;
            const bool mayBeCommon = role == Role::Gain || role == Role::Tolerance || role == Role::Distance;
            std::set<QString> texts;
            for (const QStringList& row : listing_.rows)
                texts.insert(row.value(column));
            texts.erase(QString());
            for (int row = 0;
                 mayBeCommon && blocks_ > 1 && blocks.size() == 1 && texts.size() == 1 && row < listing_.rowCount();
                 ++row)
                listing_.set(row, column, *texts.begin());
        }
    }

    Surroundings& around_;
    const Grid& grid_;
    std::vector<int> titles_; ///< since the last labelled row
    QStringList titleTexts_;
    Listing listing_;
    LabelBlock block_;
    QStringList labels_;
    std::map<int, std::set<int>> blocksOfColumn_;
    QString radio_;
    int blocks_ = 0;
    bool hasChannels_ = false;
    bool hasPower_ = false;
};

} // namespace

int readLabelled(Surroundings& around, int row) {
    return LabelledReader(around).read(row);
}

} // namespace sarex
