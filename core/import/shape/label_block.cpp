#include "core/import/shape/label_block.h"

#include "core/grammar/grammar.h"

#include <QMap>

namespace sarex {
namespace {

bool isUnitCell(const QString& cell) {
    return unitNamed(cell) != Unit::None && cell.compare("min", Qt::CaseInsensitive) != 0;
}

bool isSign(const QString& cell) {
    return cell == u"=" || cell == u":" || cell == u"~" || cell == u"to" || cell == u"or" || isNothing(cell);
}

bool placesChannel(const Heading& heading) {
    return heading.role == Role::Channel || heading.role == Role::Frequency;
}

QString withUnitCell(const QString& label, const QString& unit) {
    if (unit.isEmpty())
        return label;
    return label + (unit.front() == u'(' || unit.front() == u'[' ? " " + unit : " (" + unit + ")");
}

/// The row that heads the block's columns, as "Min | Typ | Max" does; empty if there is none.
QStringList columnHeadsOf(const Grid& grid, const LabelBlock& block) {
    const bool hasOne = !block.titles.empty() && filledCells(grid[block.titles.back()]) > 1;
    return hasOne ? grid[block.titles.back()] : QStringList();
}

/// The first label of a row, or else its first cell.
int labelColumnOf(const Grid& grid, int row) {
    const QStringList& cells = grid[row];
    const auto end = std::ranges::find_if(cells, isFigure);
    const auto label = std::find_if(cells.begin(), end, [&](const QString& cell) { return grid.isLabel(cell); });
    if (label != end)
        return static_cast<int>(label - cells.begin());
    const int first = firstFilled(cells);
    const Heading& second = grid.headingOf(cells.value(first + 1));
    const bool isUnderGroup = first + 1 < end - cells.begin() && second.role != Role::Unused && !second.weak &&
                              !namesSignal(cells[first + 1]) && second.role != Role::Channel;
    return isUnderGroup ? first + 1 : first;
}

bool namesChannel(const QString& cell) {
    return isFigure(cell) || (cell.startsWith("ch", Qt::CaseInsensitive) && cell.back().isDigit());
}

class PairReader {
public:
    PairReader(const Grid& grid, const LabelBlock& block, std::vector<Note>& notes)
        : grid_(grid), heads_(columnHeadsOf(grid, block)), notes_(notes) {
        for (const int row : block.rows)
            readRow(row);
    }

    LabelledRow result;

private:
    void readRow(int row) {
        const QStringList& cells = grid_[row];
        QString label;
        QString unit;
        int labelColumn = 0;
        bool hasValue = false;
        for (int c = 0; c < cells.size(); ++c) {
            const QString& cell = cells[c];
            if (isSign(cell) || (c > 0 && cell == cells[c - 1]))
                continue;
            if (isFigure(cell)) {
                label = label.isEmpty() ? labelAbove(c) : label;
                add(withUnitCell(label, unitOf(cells, c, unit)), {row, c});
                hasValue = true;
            } else if (isUnitCell(cell)) {
                const bool labelsNext =
                    isFigure(cells.value(c + 1)) && (!hasValue || cell.front() == u'(') && labelOver_.contains(c);
                label = labelsNext ? labelOver_[c] : label;
                unit = hasValue && !labelsNext ? QString() : cell;
            } else if (!label.isEmpty() && !hasValue && !startsPair(cells, c)) {
                hasValue = readTextValue(label, labelColumn, {row, c});
            } else if (startsPair(cells, c) || label.isEmpty()) {
                label = labelWithHeadAbove(cells, c, hasValue ? QString() : label);
                labelColumn = c;
                unit.clear();
                hasValue = false;
            } else {
                notes_.push_back({row, cell});
            }
        }
        if (!hasValue && grid_.isLabel(label) && grid_.headingOf(withUnitCell(label, unit)).unit != Unit::None)
            result.cells.push_back({withUnitCell(label, unit), {}, {row, labelColumn + 1}});
    }

    /// A text that a figure follows is that figure's label, unless it only gives its conditions.
    bool startsPair(const QStringList& cells, int column) const {
        const auto next = std::find_if_not(cells.begin() + column + 1, cells.end(), [&](const QString& cell) {
            return isSign(cell) || isUnitCell(cell) || cell == cells[column];
        });
        return next != cells.end() && isFigure(*next) && grid_.headingOf(heads_.value(column)).role != Role::Mode;
    }

    /// "Maximum (W)" below or beside "Output power".
    QString labelWithHeadAbove(const QStringList& cells, int column, const QString& before) {
        const QString& own = cells[column];
        const Heading& heading = grid_.headingOf(own);
        const bool isPart = own.size() > 1 && heading.saysOnly({Idea::Maximum, Idea::Minimum, Idea::Typical, Idea::Peak,
                                                                Idea::Average, Idea::Low, Idea::High});
        const bool isOtherQuantity = heading.harmless && heading.says(Idea::Aside) && heading.unknownWords.isEmpty();
        if (grid_.isLabel(before) && !isOtherQuantity && (!grid_.isLabel(own) || isPart))
            return own.size() < 5 && heading.isUnknown()
                       ? before
                       : before + " " + (namesSignal(own) || isPart || !heading.chain.isEmpty() ? own : QString());
        const bool continues = (isPart || namesSignal(own) || heading.role == Role::Antenna) && !grid_.isLabel(own);
        const QString head = labelOver_.value(column, continues ? labelAbove(column) : QString());
        if ((isPart && heading.unknownWords.isEmpty() && !head.isEmpty()) ||
            (continues && column > 0 && cells[column - 1].isEmpty()))
            return (head + " " + own).trimmed();
        labelOver_[column] = own;
        return own;
    }

    /// For a figure whose label is merged from above.
    QString labelAbove(int column) const {
        auto found = labelOver_.lowerBound(column);
        return found == labelOver_.begin() ? QString() : *--found;
    }

    /// That beside the figure, or else the one at the end of its run.
    static QString unitOf(const QStringList& cells, int column, const QString& before) {
        const auto after = std::find_if_not(cells.begin() + column, cells.end(),
                                            [](const QString& cell) { return isFigure(cell) || isSign(cell); });
        const bool labelsNext =
            after != cells.end() && after->front() == u'(' && after + 1 != cells.end() && isFigure(*(after + 1));
        return after != cells.end() && isUnitCell(*after) && !labelsNext && before.isEmpty() ? *after : before;
    }

    /// Returns whether it was the label's value.
    bool readTextValue(const QString& label, int labelColumn, CellPlace place) {
        const QStringList& cells = grid_[place.row];
        const QString& cell = cells[place.column];
        const Heading& heading = grid_.headingOf(label);
        if (std::any_of(cells.begin() + place.column, cells.end(), isFigure) && !isName(heading.role))
            return false;
        const bool isSentence = std::ranges::any_of(cell, [](QChar c) { return c.isDigit(); }) && cell.contains(u' ');
        if (heading.role != Role::Unused && !heading.weak && !(holdsQuantity(heading.role) && isSentence) &&
            !heading.says(Idea::Result))
            result.cells.push_back({label, cell, place});
        else
            notes_.push_back({place.row, cells[labelColumn] + ": " + cell});
        return true;
    }

    void add(QString header, CellPlace place) {
        const Heading& head = grid_.headingOf(heads_.value(place.column));
        if (head.saysAny(
                {Idea::Minimum, Idea::Typical, Idea::Maximum, Idea::Total, Idea::Limit, Idea::Edge, Idea::Measured}) ||
            !head.chain.isEmpty() || head.unit != Unit::None)
            header += " " + heads_[place.column];
        result.column = result.cells.empty() ? place.column : result.column;
        result.cells.push_back({header.trimmed(), grid_[place.row][place.column], place});
    }

    const Grid& grid_;
    QStringList heads_;
    std::vector<Note>& notes_;
    QMap<int, QString> labelOver_; ///< the last label in each column
};

} // namespace

bool hasChannelColumns(const Grid& grid, const LabelBlock& block) {
    const auto saysTypical = [&](const QString& cell) {
        const Heading& heading = grid.headingOf(cell);
        return heading.saysAny({Idea::Minimum, Idea::Maximum, Idea::Typical}) &&
               heading.saysOnly({Idea::Minimum, Idea::Maximum, Idea::Typical, Idea::Value});
    };
    if (std::ranges::any_of(columnHeadsOf(grid, block), saysTypical))
        return false;
    return std::ranges::any_of(block.rows, [&](int row) {
        const int label = labelColumnOf(grid, row);
        QStringList values = grid[row].mid(label + 1);
        values.removeIf([&](const QString& cell) { return isNothing(cell) || cell == grid[row][label]; });
        while (!values.isEmpty() && isUnitCell(values.front()))
            values.removeFirst();
        const Heading& heading = grid.headingOf(grid[row][label]);
        const bool inWords = heading.role == Role::Channel && values.size() > 1 && !grid.isLabel(values[1]);
        const bool namesModes =
            isName(heading.role) && values.size() > 1 && namesSignal(values[0]) && namesSignal(values[1]);
        return namesModes || inWords ||
               (placesChannel(heading) && values.size() > 1 && namesChannel(values[0]) && namesChannel(values[1]));
    });
}

std::vector<LabelledRow> channelsOf(const Grid& grid, const LabelBlock& block) {
    std::map<int, LabelledRow> channels;
    bool onlyKeysRunAcross = true;
    for (const int row : block.rows) {
        const int label = labelColumnOf(grid, row);
        const bool isKey = placesChannel(grid.headingOf(grid[row][label]));
        onlyKeysRunAcross = onlyKeysRunAcross && (isKey || grid.figuresIn(row) < 2);
        for (int c = label + 1; c < grid[row].size(); ++c)
            if (isFigure(grid[row][c]) || (isKey && !isNothing(grid[row][c]) && !isUnitCell(grid[row][c]) &&
                                           grid[row][c] != grid[row][label] && c > 0 && channels.contains(c - 1)))
                channels[c].column = c;
    }
    for (const int row : block.rows) {
        const QStringList& cells = grid[row];
        const int label = labelColumnOf(grid, row);
        const auto unit = std::find_if(cells.begin() + label + 1, cells.end(), isUnitCell);
        const bool standsUnderEdge = label > 0 && grid.headingOf(cells[label - 1]).says(Idea::Edge);
        const QString header = withUnitCell((standsUnderEdge ? cells[label - 1] + " " : QString()) + cells[label],
                                            unit == cells.end() ? QString() : *unit);
        const Role role = grid.headingOf(header).role;
        // As text, a cell that is merged across its row is empty in all but the first place.
        const auto lone = std::ranges::find_if(cells, isFigure);
        const bool mayHoldForAll =
            isPower(role) ? onlyKeysRunAcross
                          : role != Role::Duty && role != Role::Reported && !placesChannel(grid.headingOf(header));
        for (auto& [column, channel] : channels) {
            const bool spreads = mayHoldForAll && grid.figuresIn(row) == 1 && cells.value(column).isEmpty();
            const int from = spreads ? static_cast<int>(lone - cells.begin()) : column;
            channel.cells.push_back({header, cells.value(from), {row, from}});
        }
    }
    std::vector<LabelledRow> rows;
    rows.reserve(channels.size());
    for (auto& [column, channel] : channels)
        rows.push_back(std::move(channel));
    return rows;
}

LabelledRow pairsOf(const Grid& grid, const LabelBlock& block, std::vector<Note>& notes) {
    return PairReader(grid, block, notes).result;
}

} // namespace sarex
