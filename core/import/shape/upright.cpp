#include "core/device/signal.h"
#include "core/files/progress.h"
#include "core/grammar/grammar.h"
#include "core/import/shape/readers.h"
#include "core/wording/tr.h"

#include <QRegularExpression>

namespace sarex {
namespace {

bool isProse(const QString& text) {
    static const QRegularExpression prose(
        R"(^(notes?|remarks?|conclusion|prepared|signed|approved|reviewed|tested|generated|exported|date|source|page|total|anmerkung|hinweis)\b|^[*#注备]|[:.]$|^(\S+\s+){5})",
        QRegularExpression::CaseInsensitiveOption);
    return text.contains(prose);
}

/// "Test mode: 802.11b" is "802.11b".
QString sectionNameOf(QString text) {
    static const QRegularExpression decoration(
        R"(^[#*\s]+|^(test |tx )?(mode|modulation)\s*:\s*|^(IEEE|TX)\s+|[*:\s]+$|\s+mode$)",
        QRegularExpression::CaseInsensitiveOption);
    return text.remove(decoration).simplified();
}

Family familyNamedBy(const QString& text) {
    return recogniseSignal(text.toStdString(), {}).family;
}

class UprightReader {
public:
    UprightReader(Surroundings& around, const HeaderRows& header)
        : around_(around), grid_(around.grid), header_(header) {
        listing_.headers = headersOf(grid_, header, around.titleTexts());
        listing_.key = header.names.join(u'\t');
        if (!around.titles.empty() && namesSignal(sectionNameOf(grid_.textOf(around.titles.back()))))
            section_ = sectionNameOf(grid_.textOf(around.titles.back()));
    }

    int read() {
        int row = header_.end;
        for (; row < grid_.size() && !around_.shape.full(); ++row) {
            reportProgress(row, grid_.size());
            if (grid_.isBlank(row))
                continue;
            if (const int repeated = repeatedHeaderRows(row); repeated > 0)
                row += repeated - 1;
            else if (startsOtherTable(row))
                break;
            else
                readRow(row);
        }
        // Lines below the last row are the titles of what follows.
        const int lastRow = listing_.sourceRows.empty() ? header_.end : listing_.sourceRows.back();
        around_.titles.clear();
        std::ranges::copy_if(skipped_, std::back_inserter(around_.titles), [&](int r) { return r > lastRow; });
        finish();
        return row;
    }

private:
    Role roleOf(int column) const {
        return column < listing_.columnCount() ? listing_.headers[column].heading.role : Role::Unused;
    }

    int repeatedHeaderRows(int row) const {
        const int count = header_.end - header_.first;
        for (int r = 0; r < count; ++r)
            if (grid_[row + r] != grid_[header_.first + r])
                return !header_.over.isEmpty() && count == 2 && grid_[row] == header_.names ? 1 : 0;
        return count;
    }

    /// Those under a header that calls for one.
    int figuresInPlace(int row) const {
        const QStringList& cells = grid_[row];
        int count = 0;
        for (int c = 0; c < cells.size(); ++c)
            count += !isName(roleOf(c)) && isFigure(cells[c]) ? 1 : 0;
        return count;
    }

    /// "Antenna gain (dBi) | 2" below a table. A mode may be called "High power".
    bool isFootRow(int row) const {
        const QStringList& cells = grid_[row];
        const int first = firstFilled(cells);
        if (isFigure(cells[first]) || !grid_.isLabel(cells[first]))
            return false;
        const Heading& label = grid_.headingOf(cells[first]);
        const bool mayBeName = label.unit == Unit::None && (isName(roleOf(first)) || !holdsQuantity(roleOf(first)));
        return !mayBeName || grid_.figuresIn(row) == 1;
    }

    bool startsOtherTable(int row) const {
        if (grid_.figuresIn(row) > 0)
            return isFootRow(row) ||
                   (grid_.isBlank(row - 1) && !listing_.rows.empty() && !fitsHeader(row) && grid_.isLabelled(row));
        if (grid_.isLone(row))
            return false;
        const bool standsApart = grid_.isBlank(row - 1) || (!skipped_.empty() && skipped_.back() == row - 1);
        const bool knownHeader = (grid_.rolesIn(row) > 1 || grid_.rolesIn(row + 1) > 1) && headerAt(grid_, row, true);
        const bool otherHeader = standsApart && !listing_.rows.empty() && !namesSignal(grid_.textOf(row)) &&
                                 !isProse(grid_[row][firstFilled(grid_[row])]) &&
                                 (headerAt(grid_, row, false) || grid_.isLabelled(grid_.nextFilled(row + 1)));
        return knownHeader || otherHeader || startsAcross(grid_, row, {});
    }

    bool fitsHeader(int row) const { return figuresInPlace(row) >= figuresInPlace(listing_.sourceRows.back()); }

    void readRow(int row) {
        const QStringList& cells = grid_[row];
        const bool mergedAcross = cells.size() > 2 && cells.count(cells.back()) == cells.size() - firstFilled(cells) &&
                                  (!isFigure(cells.back()) || roleOf(firstFilled(cells)) != Role::Frequency);
        if (grid_.isLone(row) || (mergedAcross && cells.size() > 3))
            readLoneText(row, mergedAcross);
        else if (isSummary(row) || (figuresInPlace(row) == 0 && isNote(cells)))
            skip(row);
        else
            add(row);
    }

    void readLoneText(int row, bool mergedAcross) {
        const QStringList& cells = grid_[row];
        const int column = firstFilled(cells);
        const QString& text = cells[column];
        const int next = grid_.nextFilled(row + 1);
        const bool headsRows = grid_.figuresIn(next) > 0 || repeatedHeaderRows(next) > 0;
        const QString nextName = grid_[next].value(column);
        const bool inNameColumn = isName(roleOf(column)) && !mergedAcross;
        const bool otherRadioFollows = inNameColumn && familyNamedBy(nextName) != Family::Unknown &&
                                       familyNamedBy(nextName) != familyNamedBy(text) && repeatedHeaderRows(next) == 0;
        if (inNameColumn && figuresInPlace(next) > 0 && nextName.isEmpty()) {
            pendingName_ = {column, text};
        } else if (headsRows && !otherRadioFollows && namesSignal(sectionNameOf(text))) {
            section_ = sectionNameOf(text);
            skipped_.push_back(row);
            around_.shape.notes.push_back({row, text});
        } else if (!mergedAcross &&
                   (isFigure(text) || (inNameColumn && namesSignal(text) && !isProse(text) && !headsRows) ||
                    otherRadioFollows)) {
            // It becomes an incomplete row, and so cannot pass.
            add(row);
        } else {
            skip(row);
        }
    }

    bool isNote(const QStringList& cells) const {
        const bool isVerdict =
            grid_.headingOf(cells[firstFilled(cells)]).saysAny({Idea::Result, Idea::Aside, Idea::Limit}) &&
            !namesSignal(cells[firstFilled(cells)]);
        return isVerdict ||
               (isProse(cells[firstFilled(cells)]) && filledCells(cells) < std::max(listing_.columnCount() - 1, 3));
    }

    /// A sum of results or a limit, which has no power of its own.
    bool isSummary(int row) const {
        const QStringList& cells = grid_[row];
        const QString& first = cells[firstFilled(cells)];
        if (isFigure(first))
            return false;
        const Heading& label = grid_.headingOf(first);
        bool hasPower = false;
        for (int c = 0; c < cells.size(); ++c)
            hasPower = hasPower || (isPower(roleOf(c)) && isFigure(cells[c]));
        const bool isLimit =
            label.says(Idea::Limit) && label.saysOnly({Idea::Limit, Idea::Power, Idea::Sar, Idea::Density});
        return isLimit ||
               (!hasPower && listing_.hasPower() && label.saysAny({Idea::Total, Idea::Result, Idea::Uncertainty}));
    }

    void skip(int row) {
        skipped_.push_back(row);
        around_.addNote(row);
    }

    void add(int row) {
        QStringList cells = grid_[row];
        if (const auto name = std::exchange(pendingName_, std::nullopt))
            cells[name->first] = name->second;
        if (cells.size() > header_.names.size() && grid_.table().source == TableSource::CommaText &&
            !isToleranceAfter(cells))
            around_.shape.error(
                Tr::tr("Row %1 has more cells than the header. A decimal comma or a name may have been split in two.")
                    .arg(row + 1));
        while (listing_.columnCount() < cells.size())
            listing_.addColumn({.place = {.column = listing_.columnCount()}});
        if (grid_.table().hiddenRows.contains(row))
            around_.shape.notice(Tr::tr("Hidden rows are read like the others."));
        for (QStringList& line : linesOfRow(cells)) {
            listing_.rows.push_back(std::move(line));
            listing_.sourceRows.push_back(row);
            sections_ << section_;
        }
    }

    bool isToleranceAfter(const QStringList& cells) const {
        return cells.size() == header_.names.size() + 1 && cells.back().startsWith(u'±');
    }

    /// Cells with a line for each channel are as many rows.
    static std::vector<QStringList> linesOfRow(const QStringList& cells) {
        const auto linesIn = [](const QString& cell) { return cell.split(u'\n', Qt::SkipEmptyParts); };
        qsizetype count = 1;
        for (const QString& cell : cells) {
            const QStringList lines = cell.contains(u'\n') ? linesIn(cell) : QStringList();
            const auto standsAlone = [](const QString& line) {
                return isFigure(line) && !line.trimmed().startsWith(u'±');
            };
            if (lines.size() < 2 || !std::ranges::all_of(lines, standsAlone))
                continue;
            if (count > 1 && lines.size() != count)
                return {cells};
            count = lines.size();
        }
        std::vector<QStringList> rows(count, cells);
        for (int c = 0; count > 1 && c < cells.size(); ++c)
            if (const QStringList lines = linesIn(cells[c]); lines.size() == count)
                for (int line = 0; line < count; ++line)
                    rows[line][c] = lines[line].trimmed();
        return rows;
    }

    void finish() {
        if (std::ranges::any_of(sections_, [](const QString& name) { return !name.isEmpty(); })) {
            const bool namesRadio = listing_.columnOf(Role::Mode) >= 0 && listing_.columnOf(Role::Radio) < 0;
            const int column =
                listing_.addColumn({"Section", grid_.headingOf(namesRadio ? "Radio" : "Mode"), Source::Section});
            for (int row = 0; row < listing_.rowCount(); ++row)
                listing_.set(row, column, sections_[row]);
        }
        unfoldRepeats(listing_, header_.over);
        around_.shape.parts.push_back(std::move(listing_));
    }

    Surroundings& around_;
    const Grid& grid_;
    const HeaderRows& header_;
    Listing listing_;
    QString section_;
    QStringList sections_; ///< for each row
    std::optional<std::pair<int, QString>> pendingName_;
    std::vector<int> skipped_;
};

} // namespace

int readUpright(Surroundings& around, const HeaderRows& header) {
    return UprightReader(around, header).read();
}

} // namespace sarex
