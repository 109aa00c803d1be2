#include "core/device/limits.h"
#include "core/files/progress.h"
#include "core/grammar/grammar.h"
#include "core/import/shape/across_header.h"
#include "core/import/shape/readers.h"

namespace sarex {
namespace {

/// True where the rows below are labelled with quantities and not with modes: "Target (dBm)", "Tolerance".
bool headsLabels(const Grid& grid, const AcrossHeader& header) {
    constexpr int rowsLookedAt = 12;
    const auto isPowerLabel = [&](const QString& cell) {
        return grid.isLabel(cell) && isPower(grid.headingOf(cell).role);
    };
    const bool namesPower = std::ranges::any_of(header.names.mid(header.firstKeyed), isPowerLabel);
    for (int row = header.end; row < header.end + rowsLookedAt && header.firstKeyed > 1; ++row)
        if (grid.headingOf(grid[row].value(header.firstKeyed - 2)).says(Idea::Edge) &&
            grid.headingOf(grid[row].value(header.firstKeyed - 1)).role == Role::Distance)
            return true;
    bool anyMode = false;
    for (int row = header.end; row < header.end + rowsLookedAt && grid.figuresIn(row) > 0; ++row) {
        const QString& first = grid[row][firstFilled(grid[row])];
        if (isPowerLabel(first) && !(namesPower && anyMode) && (firstFilled(grid[row]) == 0 || !anyMode))
            return true;
        anyMode = anyMode || !grid.isLabel(first);
    }
    return grid.figuresIn(grid.nextFilled(header.end)) == 0 && !grid.isLone(header.end);
}

/// Makes a row of each mode and channel.
class AcrossReader {
public:
    AcrossReader(Surroundings& around, AcrossHeader header)
        : around_(around), grid_(around.grid), titles_(around.titleTexts()), header_(std::move(header)) {
        if (header_.section.isEmpty() && !titles_.isEmpty() && namesSignal(titles_.front()))
            header_.section = titles_.front();
        for (const char* name : {"Mode", "Channel", "Frequency"})
            listing_.addColumn({name, grid_.headingOf(name)});
    }

    int read() {
        int row = header_.end;
        around_.titles.clear();
        while ((row = grid_.nextFilled(row)) < grid_.size() && listing_.columnCount() < 2 * mostColumns) {
            reportProgress(row, grid_.size());
            if (const std::optional<AcrossHeader> again = repeatedHeaderAt(row)) {
                finishBlock();
                takeOver(*again);
                row = header_.end;
            } else if (holdsValues(row)) {
                addRow(row++);
            } else if (grid_.figuresIn(row) > 0 || headerAt(grid_, row, true) || startsAcross(grid_, row, titles_)) {
                break;
            } else {
                readText(row++);
            }
        }
        finishBlock();
        for (const Header& header : listing_.headers)
            listing_.key += header.text + u'\t';
        around_.shape.parts.push_back(std::move(listing_));
        return row;
    }

private:
    static constexpr int mostColumns = 128;
    enum FixedColumn { ModeColumn, ChannelColumn, FrequencyColumn };

    bool holdsValues(int row) const {
        const bool standsApart = grid_.isBlank(row - 1) && grid_.isLabelled(row) && grid_.figuresIn(row) == 1;
        return !standsApart && std::ranges::any_of(grid_[row].mid(header_.firstKeyed), isFigure);
    }

    /// No power in dBm is mistaken for a frequency, but one in mW could be.
    std::optional<AcrossHeader> repeatedHeaderAt(int row) const {
        const bool inDbm = headingOfColumn(header_.firstKeyed, {}).heading.unit == Unit::Dbm;
        std::optional<AcrossHeader> again = acrossHeaderAt(grid_, row, titles_, !inDbm);
        const bool alike = again && again->firstKeyed == header_.firstKeyed && !headsLabels(grid_, *again);
        return alike ? again : std::nullopt;
    }

    void takeOver(AcrossHeader again) {
        for (int c = 0; c < again.names.size(); ++c)
            if (again.names[c].isEmpty())
                again.names[c] = header_.names.value(std::min<qsizetype>(c, header_.names.size() - 1));
        again.section = again.section.isEmpty() ? header_.section : again.section;
        header_ = std::move(again);
    }

    void readText(int row) {
        const QString text = grid_.textOf(row);
        if (namesSignal(text)) {
            header_.section = text;
            around_.shape.notes.push_back({row, text});
        } else {
            around_.addNote(row);
        }
        // "Tune-up power (dBm)" may head the next rows.
        if (grid_.isLone(row) && isPower(grid_.headingOf(text).role) && grid_.headingOf(text).unit != Unit::None)
            titles_.prepend(text);
        around_.titles.push_back(row);
    }

    /// From the row's own label, else from the header, else from a title.
    Header headingOfColumn(int column, const QString& label) const {
        QString name = header_.names.value(column);
        const Heading& above = grid_.headingOf(name);
        if (!label.isEmpty()) {
            const bool sharesUnit = isPower(grid_.headingOf(label).role) && grid_.headingOf(label).unit == Unit::None;
            name = (label + (sharesUnit && above.unit != Unit::None ? " (" + symbolOf(above.unit) + ")" : "") +
                    (above.chain.isEmpty() ? "" : " Ant " + above.chain));
        } else if (!header_.keys[column].isEmpty() && (!holdsQuantity(above.role) || above.weak) && !above.harmless) {
            const QStringList corner = header_.names.mid(0, header_.firstKeyed) + titles_;
            const auto title =
                std::ranges::find_if(corner, [&](const QString& text) { return isPower(grid_.headingOf(text).role); });
            name = ((title == corner.end() ? "Power" : *title) + " " + name).trimmed();
        }
        return {name, withUnitOfTitles(grid_, name, titles_)};
    }

    /// `occurrence` tells columns of one name apart.
    int columnFor(Header header, int occurrence) {
        const auto [entry, isNew] = columns_.try_emplace({header.text, occurrence}, listing_.columnCount());
        if (isNew)
            listing_.addColumn(std::move(header));
        return entry->second;
    }

    void put(int row, Header header, CellPlace place) {
        const QString cell = grid_[place.row].value(place.column);
        if (isNothing(cell))
            return;
        header.source = grid_.table().hiddenColumns.contains(place.column) ? Source::Hidden : Source::Own;
        int column = columnFor(header, 0);
        for (int occurrence = 1; !listing_.rows[row].value(column).isEmpty() && occurrence < mostColumns; ++occurrence)
            column = columnFor(header, occurrence);
        listing_.set(row, column, cell);
        listing_.sourceCells[row].resize(std::max<std::size_t>(listing_.sourceCells[row].size(), column + 1));
        listing_.sourceCells[row][column] = place;
    }

    /// The row's names, with those that are merged from above, and its label if it has one.
    std::pair<QString, QString> subjectAndLabel(int row) {
        QStringList names;
        QString label;
        bool renamed = false;
        above_.resize(header_.firstKeyed);
        for (int c = 0; c < header_.firstKeyed; ++c) {
            const QString cell = grid_[row].value(c);
            if (grid_.isLabel(cell) ||
                (!cell.isEmpty() && !isFigure(cell) && grid_.headingOf(cell).role == Role::Limit)) {
                label = cell;
                continue;
            }
            above_[c] = cell.isEmpty() && !renamed ? above_[c] : cell;
            renamed = renamed || !cell.isEmpty();
            if (!holdsOwnFigures(c) && !isNothing(above_[c]) && !names.contains(above_[c]))
                names << above_[c];
        }
        return {names.join(u' '), label};
    }

    /// True for a column left of the channels that holds a gain or a distance, say, and no name.
    bool holdsOwnFigures(int column) const {
        const Heading& heading = grid_.headingOf(header_.names.value(column));
        const bool isCorner = isPower(heading.role) && !isFigure(above_[column]);
        const bool isUnknownFigure =
            heading.isUnknown() && !header_.names.value(column).isEmpty() && isFigure(above_[column]);
        const bool keepsRole = (holdsQuantity(heading.role) && heading.role != Role::Frequency) ||
                               heading.role == Role::Chains || heading.role == Role::Antenna ||
                               heading.role == Role::Position || heading.role == Role::Radio;
        return (keepsRole && !isCorner) || isUnknownFigure;
    }

    int rowFor(const QString& subject, int column, int row, bool joinsAbove) {
        const ChannelKey& key = header_.keys[column];
        const QString id = subject + u'\t' + key.channel + u'\t' + key.frequency;
        if (const auto found = rows_.find(id);
            found != rows_.end() && (joinsAbove || listing_.sourceRows[*found] == row))
            return *found;
        const QString mode =
            (subject.contains(header_.section) ? subject : header_.section + " " + subject).simplified();
        listing_.rows.push_back({mode.left(limits::nameLength), key.channel, key.frequency});
        listing_.sourceRows.push_back(row);
        listing_.sourceCells.emplace_back(FrequencyColumn + 1, CellPlace{header_.end - 1, column});
        keyOfRow_.push_back(key);
        return rows_[id] = listing_.rowCount() - 1;
    }

    void addRow(int row) {
        around_.titles.clear();
        const QStringList before = above_;
        const auto [subject, label] = subjectAndLabel(row);
        const bool namesNothing =
            std::ranges::all_of(grid_[row].mid(0, header_.firstKeyed),
                                [&, &label = label](const QString& cell) { return cell.isEmpty() || cell == label; });
        if (!label.isEmpty() && namesNothing && (firstFilled(grid_[row]) == 0 || subject.isEmpty())) {
            commonRows_.emplace_back(row, label);
            above_ = before;
            return;
        }
        std::set<int> made;
        const int width = static_cast<int>(std::max<std::size_t>(grid_[row].size(), header_.keys.size()));
        header_.keys.resize(width);
        for (int c = header_.firstKeyed; c < width; ++c) {
            if (header_.keys[c].isEmpty() || isNothing(grid_[row].value(c)))
                continue;
            const int target = rowFor(subject, c, row, !label.isEmpty());
            made.insert(target);
            put(target, headingOfColumn(c, label), {row, c});
        }
        for (const int target : made)
            putCommonCells(target, row);
    }

    void putCommonCells(int target, int row) {
        for (int c = 0; c < std::ssize(header_.keys); ++c) {
            if (c >= header_.firstKeyed && header_.keys[c].isEmpty()) {
                put(target, headingOfColumn(c, {}), {row, c});
            } else if (c < header_.firstKeyed && holdsOwnFigures(c) && listing_.sourceRows[target] == row) {
                const int column = columnFor(headingOfColumn(c, {}), 0);
                listing_.set(target, column, above_[c]);
            }
        }
    }

    /// A labelled row without a mode holds for all modes; a lone figure in it, for all channels.
    void finishBlock() {
        for (const auto& [row, label] : commonRows_) {
            const bool lone = grid_.figuresIn(row) == 1 && grid_.headingOf(label).role != Role::Duty;
            header_.keys.resize(std::max<std::size_t>(grid_[row].size(), header_.keys.size()));
            for (int c = header_.firstKeyed; c < grid_[row].size(); ++c)
                for (int target = firstOfBlock_; target < listing_.rowCount(); ++target)
                    if (lone || header_.keys[c].isEmpty() || keyOfRow_[target] == header_.keys[c])
                        put(target, headingOfColumn(c, label), {row, c});
        }
        commonRows_.clear();
        rows_.clear();
        firstOfBlock_ = listing_.rowCount();
    }

    Surroundings& around_;
    const Grid& grid_;
    QStringList titles_;
    AcrossHeader header_;
    Listing listing_;
    QStringList above_;
    std::map<std::pair<QString, int>, int> columns_;
    QHash<QString, int> rows_;
    std::vector<ChannelKey> keyOfRow_;
    std::vector<std::pair<int, QString>> commonRows_;
    int firstOfBlock_ = 0;
};

} // namespace

bool startsAcross(const Grid& grid, int row, const QStringList& titles) {
    const std::optional<AcrossHeader> header = acrossHeaderAt(grid, row, titles);
    return header && !headsLabels(grid, *header);
}

int readAcross(Surroundings& around, int row) {
    const std::optional<AcrossHeader> header = acrossHeaderAt(around.grid, row, around.titleTexts());
    return header && !headsLabels(around.grid, *header) ? AcrossReader(around, *header).read() : row;
}

} // namespace sarex
