#include "core/word/tables.h"

#include "core/files/progress.h"
#include "core/word/markup.h"

#include <numeric>

namespace sarex::word {
namespace {

QString hexOf(QRgb colour) {
    return QColor(colour).name().mid(1).toUpper();
}

QString tableOf(const QString& style, const std::vector<Points>& widths, const QString& rows) {
    QString grid;
    for (const Points width : widths)
        grid += R"(<w:gridCol w:w=")" + twips(width) + R"("/>)";
    return "<w:tbl><w:tblPr>" + style + R"(<w:tblW w:w=")" + twips(std::accumulate(widths.begin(), widths.end(), 0.0)) +
           R"(" w:type="dxa"/><w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>)" + grid + "</w:tblGrid>" + rows +
           "</w:tbl>";
}

QString cellOf(Points width, const QString& properties, const QString& paragraphs) {
    return R"(<w:tc><w:tcPr><w:tcW w:w=")" + twips(width) + R"(" w:type="dxa"/>)" + properties +
           R"(<w:vAlign w:val="center"/></w:tcPr>)" + paragraphs + "</w:tc>";
}

QString rowOf(const QString& cells, bool repeats = false) {
    return QString("<w:tr><w:trPr><w:cantSplit/>") + (repeats ? "<w:tblHeader/>" : "") + "</w:trPr>" + cells +
           "</w:tr>";
}

QString shading(QRgb colour) {
    return R"(<w:shd w:val="clear" w:color="auto" w:fill=")" + hexOf(colour) + R"("/>)";
}

class TableWriter {
public:
    TableWriter(const block::Table& table, const TableFit& fit, Points width, const StyleIds& styles)
        : table_(table), styles_(styles), width_(width),
          isList_(table.header.isEmpty() && table.columns.back() == block::Table::Words), scale_(fit.scale) {
        for (std::size_t c = 1; c < fit.edges.size(); ++c)
            widths_.push_back(fit.edges[c] - fit.edges[c - 1]);
    }

    QString markup() const {
        const auto count = std::ssize(table_.rows);
        QString rows;
        if (!table_.title.isEmpty())
            rows +=
                rowOf(cellOf(width_, QString(R"(<w:gridSpan w:val="%1"/>)").arg(widths_.size()) + shading(ink::shade),
                             text(table_.title, {8.5, true, ink::accent}, false, true)),
                      true);
        if (!table_.header.isEmpty()) {
            QString cells;
            for (std::size_t c = 0; c < widths_.size(); ++c)
                cells += cellOf(
                    widths_[c], shading(ink::shade),
                    text(table_.header[static_cast<qsizetype>(c)], {7.5, true, ink::accent}, isCentred(c), true));
            rows += rowOf(cells, true);
        }
        for (std::ptrdiff_t r = 0; r < count; ++r) {
            reportProgress(r, count);
            rows += row(table_.rows[r], r + 1 < count ? count <= 8 || r == 0 : table_.leadsIn);
        }
        return tableOf(R"(<w:tblStyle w:val=")" + escaped(styles_["Sarex Table"]) + R"("/>)", widths_, rows);
    }

private:
    bool isCentred(std::size_t column) const { return table_.columns[column] == block::Table::Figures; }

    QString text(const QString& words, const TextStyle& style, bool centred, bool keepWithNext) const {
        const int halfPoints = static_cast<int>(2 * style.size * scale_);
        const QString properties =
            (style.bold ? "<w:b/>" : "") +
            (style.colour == ink::black ? QString() : R"(<w:color w:val=")" + hexOf(style.colour) + R"("/>)") +
            (halfPoints == 16 ? QString() : QString(R"(<w:sz w:val="%1"/>)").arg(halfPoints));
        return paragraph(styles_["Sarex Cell"], runs(words, properties),
                         QString(keepWithNext ? "<w:keepNext/>" : "") + (centred ? R"(<w:jc w:val="center"/>)" : ""));
    }

    QString row(const block::TableRow& line, bool keepWithNext) const {
        QString cells;
        for (std::size_t c = 0; c < widths_.size(); ++c) {
            const bool label = table_.columns[c] == block::Table::Label;
            const bool fails = line.failsIn(static_cast<int>(c));
            const QString fill = fails              ? shading(ink::failing)
                                 : line.strong      ? shading(ink::highlight)
                                 : label && isList_ ? shading(ink::shade)
                                                    : QString();
            const TextStyle style{isList_ ? 9.0 : 8.0, line.strong || label,
                                  fails   ? ink::alert
                                  : label ? ink::accent
                                          : ink::black};
            cells += cellOf(widths_[c], fill,
                            text(line.cells[static_cast<qsizetype>(c)], style, isCentred(c), keepWithNext));
        }
        return rowOf(cells);
    }

    const block::Table& table_;
    const StyleIds& styles_;
    Points width_;
    bool isList_;
    double scale_;
    std::vector<Points> widths_;
};

} // namespace

QString tableMarkup(const block::Table& table, Typefaces& typefaces, Points width, const StyleIds& styles) {
    return TableWriter(table, fitOf(typefaces, table, width), width, styles).markup();
}

QString gridMarkup(const std::vector<QStringList>& rows, const std::vector<Points>& widths) {
    QString markup;
    for (const QStringList& row : rows) {
        QString cells;
        for (qsizetype c = 0; c < row.size(); ++c)
            cells += cellOf(widths.at(c), {}, row[c]);
        markup += rowOf(cells);
    }
    return tableOf({}, widths, markup);
}

} // namespace sarex::word
