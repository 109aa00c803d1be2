#include "core/import/table_files.h"

#include "core/files/failure.h"
#include "core/import/shape/shape.h"
#include "core/own_table/own_columns.h"
#include "core/tables/aligned_text.h"
#include "core/tables/delimited.h"
#include "core/tables/encoding.h"
#include "core/tables/html_table.h"
#include "core/tables/word_document.h"
#include "core/tables/workbook.h"
#include "core/wording/tr.h"

namespace sarex {
namespace {

constexpr qsizetype sampleLength = 16'000;

using Splitter = std::function<Table(QStringView)>;

/// In the order in which they are preferred.
std::vector<Splitter> splittersFor(QStringView sample) {
    std::vector<Splitter> splitters;
    for (const QChar separator : {u'\t', u'|', u';', u','})
        if (sample.contains(separator))
            splitters.emplace_back([separator](QStringView text) {
                return separator == u'|' ? splitMarkdown(text) : splitDelimited(text, separator);
            });
    return splitters;
}

/// How well the header reads, and how many rows fall into cells.
std::pair<int, std::ptrdiff_t> scoreOf(const Splitter& split, QStringView start) {
    // The sample may end inside a quoted cell.
    for (const QString& sample : {start.toString(), start.toString() + '"'}) {
        try {
            const Table table = split(sample);
            return {headerScore(table),
                    std::ranges::count_if(table.rows, [](const QStringList& row) { return row.size() > 1; })};
        } catch (const Failure&) {
            continue;
        }
    }
    return {0, 0};
}

/// The number of words in other scripts that the vocabulary knows.
int senseOf(const QString& text) {
    // ㎒, ㎽ and their kin.
    int known = static_cast<int>(
        std::ranges::count_if(text.left(2000), [](QChar c) { return c >= u'\u3380' && c <= u'\u33DF'; }));
    for (const QString& word : plainWords(text.left(2000)).split(u' '))
        if (std::ranges::any_of(word, [](QChar c) { return c.unicode() > 0x7F; }))
            known += phrasingOf(word).unknownWords.isEmpty() ? 1 : 0;
    return known;
}

std::vector<Table> tableOfText(const DecodedText& decoded) {
    std::vector<Table> tables;
    tables.emplace_back(readTextTable(decoded.text)).guessedEncoding = decoded.guessedEncoding;
    return tables;
}

} // namespace

std::vector<Table> readTables(const QByteArray& bytes) {
    if (bytes.startsWith("\xD0\xCF\x11\xE0"))
        throw Failure(Tr::tr("This is an .xls workbook, or one with a password. Save it as .xlsx or .csv, without a "
                             "password, with File ▸ Save As in your spreadsheet."));
    if (bytes.startsWith("%PDF-"))
        throw Failure(Tr::tr("This is a PDF, not a table. Copy its table and paste it."));
    std::vector<Table> tables = !bytes.startsWith("PK\x03\x04") ? tableOfText(decodeText(bytes, senseOf))
                                : isWordDocument(bytes)         ? readWordDocument(bytes)
                                                                : readWorkbook(bytes);
    if (std::ranges::all_of(tables, [](const Table& table) { return table.rows.empty() && table.failure.isEmpty(); }))
        throw Failure(Tr::tr("The file is empty."));
    return tables;
}

Table readTextTable(const QString& text) {
    if (QStringView(text).trimmed().startsWith(u'<') && text.contains("<table", Qt::CaseInsensitive))
        return splitHtml(text);
    const QStringView start =
        text.size() <= sampleLength
            ? text
            : QStringView(text).left(std::max(text.lastIndexOf(u'\n', sampleLength), sampleLength / 2));
    Splitter best = [](QStringView whole) { return splitDelimited(whole, u','); };
    std::pair<int, std::ptrdiff_t> bestScore{0, 0};
    for (const Splitter& split : splittersFor(start)) {
        const auto score = scoreOf(split, start);
        if (score.first > bestScore.first || (bestScore.first < 2 && score > bestScore))
            std::tie(best, bestScore) = std::pair{split, score};
    }
    const bool isDelimited = bestScore.first >= 2;
    for (const Splitter& split :
         isDelimited ? std::vector<Splitter>() : std::vector<Splitter>{splitAligned, splitAtColons, splitSpaced}) {
        const auto score = scoreOf(split, start);
        if (score.first > std::max(bestScore.first, 1) || bestScore.second == 0)
            std::tie(best, bestScore) = std::pair{split, score};
    }
    return best(text);
}

std::vector<int> likelyTables(const std::vector<Table>& tables) {
    // A document comes whole, and then table by table.
    if (tables.size() == 1 || tables.front().source == TableSource::Page)
        return {0};
    const bool isOwnWorkbook = tables.size() == 2 && tables.back().name == u"Simultaneous" &&
                               !tables.front().rows.empty() && isOwnHeader(tables.front().rows.front());
    if (isOwnWorkbook)
        return {0};
    std::vector<int> scores;
    scores.reserve(tables.size());
    for (const Table& table : tables)
        scores.push_back(headerScore(table));
    for (const auto& [least, evenHidden] : {std::pair{3, false}, {2, false}, {2, true}}) {
        std::vector<int> likely;
        for (int t = 0; t < std::ssize(tables); ++t)
            if (scores[t] >= least && (evenHidden || !tables[t].hidden))
                likely.push_back(t);
        if (!likely.empty())
            return likely;
    }
    return {};
}

} // namespace sarex
