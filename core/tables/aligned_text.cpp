#include "core/tables/aligned_text.h"

#include "core/device/limits.h"
#include "core/grammar/grammar.h"

#include <QRegularExpression>

#include <span>

namespace sarex {
namespace {

QStringList linesOf(QStringView text) {
    return text.toString().replace("\r\n", "\n").replace(u'\r', u'\n').replace(u'\u00A0', u' ').split(u'\n');
}

struct Piece {
    QString text;
    qsizetype start;
    qsizetype end;

    /// Negative for the gap between two that do not overlap.
    qsizetype overlap(const Piece& other) const { return std::min(end, other.end) - std::max(start, other.start); }
};

using Pieces = std::vector<Piece>;

Pieces piecesOf(const QString& line) {
    static const QRegularExpression piece(R"(\S++(?: \S++)*+)");
    Pieces pieces;
    for (const QRegularExpressionMatch& match : piece.globalMatch(line))
        if (pieces.size() <= limits::tableColumns)
            pieces.push_back({match.captured(), match.capturedStart(), match.capturedEnd()});
    return pieces;
}

bool isLineOfFigures(const Pieces& line) {
    return std::ranges::any_of(line, looksLikeQuantity, &Piece::text);
}

/// Lays one table out by its fullest line.
class AlignedBlock {
public:
    AlignedBlock(std::span<const Pieces> lines, TableBuilder& table) : lines_(lines), table_(table) {
        const auto fullness = [](const Pieces& line) { return std::pair(line.size(), isLineOfFigures(line)); };
        columns_ = std::ranges::max(lines, {}, fullness);
    }

    void addAt(int row) {
        bool inHeader = false;
        for (const Pieces& line : lines_) {
            inHeader = !isLineOfFigures(line) && !line.empty() && (line.size() > 1 || inHeader);
            if (line.size() == columns_.size() || (line.size() == 1 && !inHeader && !isLineOfFigures(line)))
                for (int column = 0; column < std::ssize(line); ++column)
                    table_.set(row, column, line[column].text);
            else
                for (const Piece& piece : line)
                    place(row, piece, inHeader);
            ++row;
        }
    }

private:
    /// A heading stands over every column that it covers. Two figures in one column are joined, and so refused.
    void place(int row, const Piece& piece, bool spans) {
        const auto nearest = std::ranges::max_element(columns_, {}, [&](const Piece& c) { return c.overlap(piece); });
        for (int column = 0; column < std::ssize(columns_); ++column)
            if (&columns_[column] == &*nearest ||
                (spans && columns_[column].overlap(piece) > 0 && table_.isFree(row, column)))
                table_.set(row, column, (table_.at(row, column) + "  " + piece.text).trimmed());
    }

    std::span<const Pieces> lines_;
    TableBuilder& table_;
    Pieces columns_;
};

struct SpacedHeader {
    QStringList cells;
    int names = 0; ///< the first cells, of which one may be of several words in a row
    bool hasChannel = false;
};

SpacedHeader spacedHeaderOf(const QString& line) {
    static const QRegularExpression cell(R"(\s*([^()\[\]]*[(\[][^()\[\]]*[)\]]|\S+))");
    static const QRegularExpression name(
        R"(^((?:test )?(?:mode|channel|ch\.?)|radio|band|modulation|type|technology|antenna(?! gain)|position)\s+(?![(\[]|(?<!mode )freq))",
        QRegularExpression::CaseInsensitiveOption);
    SpacedHeader header;
    QString rest = line.trimmed();
    for (QRegularExpressionMatch match; (match = name.match(rest)).hasMatch(); rest.remove(0, match.capturedEnd())) {
        header.cells << match.captured(1);
        header.hasChannel = match.captured(1).contains(QRegularExpression("(?i)\\bch"));
    }
    header.names = static_cast<int>(header.cells.size()) - (header.hasChannel ? 1 : 0);
    for (const QRegularExpressionMatch& match : cell.globalMatch(rest))
        header.cells << match.captured(1);
    const auto endsInUnit = [](const QString& text) { return text.endsWith(u')') || text.endsWith(u']'); };
    return std::ranges::count_if(header.cells, endsInUnit) > 1 ? header : SpacedHeader{};
}

/// Filled from the right. A figure that is left over shows that the line does not fit.
QStringList spacedCellsOf(const QString& line, const SpacedHeader& header) {
    static const QRegularExpression joint(
        R"( ?(±|\+/-|~) ?|(?<=\d) (-) (?=\d)|(?<=[<>≤≥]) | (?=(?:dBm|dBi|dB|mW|[MG]Hz|mm|cm|%)(?: |$)))");
    QStringList words = line.simplified().replace(joint, "\\1\\2").split(u' ');
    const qsizetype figures = header.cells.size() - header.names;
    if (header.cells.isEmpty() || words.size() < figures || std::ranges::none_of(words, looksLikeQuantity))
        return {};
    const QStringList names = words.first(words.size() - figures);
    if (!names.isEmpty() && (header.names == 0 || (looksLikeQuantity(names.back()) && !names.back().endsWith(u'M'))))
        return {};
    QStringList cells(header.names);
    if (!names.isEmpty())
        cells.back() = names.join(u' ');
    return cells + words.last(figures);
}

} // namespace

Table splitAligned(QStringView text) {
    std::vector<Pieces> lines;
    for (const QString& line : linesOf(text))
        lines.push_back(piecesOf(line));
    TableBuilder table;
    std::size_t first = 0;
    bool figuresSeen = false;
    for (std::size_t row = 0; row <= lines.size(); ++row) {
        const bool figures = row < lines.size() && isLineOfFigures(lines[row]);
        if (row == lines.size() || (figuresSeen && !figures && lines[row].size() > 1)) {
            AlignedBlock(std::span(lines).subspan(first, row - first), table).addAt(static_cast<int>(first));
            first = row;
            figuresSeen = false;
        }
        figuresSeen = figuresSeen || figures;
    }
    return table.take();
}

Table splitSpaced(QStringView text) {
    constexpr int longestLine = 1000;
    TableBuilder table;
    SpacedHeader header;
    int row = 0;
    for (const QString& line : linesOf(text)) {
        QStringList cells;
        if (const SpacedHeader found = line.size() < longestLine ? spacedHeaderOf(line) : SpacedHeader{};
            !found.cells.isEmpty() && std::ranges::none_of(line.split(u' '), looksLikeQuantity)) {
            header = found;
            cells = header.cells;
        } else if (line.size() < longestLine) {
            cells = spacedCellsOf(line, header);
        }
        if (cells.isEmpty())
            cells << line.trimmed();
        for (int column = 0; column < cells.size(); ++column)
            table.set(row, column, cells[column]);
        ++row;
    }
    return table.take();
}

Table splitAtColons(QStringView text) {
    static const QRegularExpression sign("[:=：]");
    TableBuilder table;
    int row = 0;
    for (const QString& line : linesOf(text)) {
        const qsizetype at = line.indexOf(sign);
        table.set(row, 0, line.left(at).trimmed());
        table.set(row++, 1, at < 0 ? QString() : line.mid(at + 1).trimmed());
    }
    return table.take();
}

} // namespace sarex
