#include "core/export/results_workbook.h"

#include "core/export/simultaneous_sheet.h"
#include "core/files/failure.h"
#include "core/files/files.h"
#include "core/files/progress.h"
#include "core/wording/names.h"

#include <QTemporaryDir>

namespace sarex {
namespace {

void writeChannels(SheetWriter& sheet, const MarketResults& market, const ResultsTable& table) {
    const SheetFormulas formulas(market.project, market.results.rules, table.headers());
    for (const Row& row : market.results.rows) {
        reportProgress(sheet.line(), table.rowCount());
        const std::vector<CellValue> cells = table.cellsOf(market, row);

        for (int c = 0; c < std::ssize(cells); ++c)
            sheet.write(c, cells[c], formulas.formula(c, sheet.line(), row));
        sheet.endLine();
    }
    for (const std::vector<CellValue>& cells : table.linesWithoutRadio(market)) {
        for (int c = 0; c < std::ssize(cells); ++c)
            sheet.write(c, cells[c]);
        sheet.endLine();
    }
}

void writeSheets(lxw_workbook* book, const std::vector<MarketResults>& markets) {
    const InEnglish english;
    const bool hasSums = std::ranges::any_of(markets, [](const MarketResults& market) {
        return !market.results.groups.empty() || !market.results.turns.empty();
    });
    const ResultsTable table(markets, hasSums ? ResultsTable::WithShares : ResultsTable::Plain);
    SheetWriter sheet(book, "Channels", table.headers());
    for (const MarketResults& market : markets)
        writeChannels(sheet, market, table);
    sheet.finish();
    if (hasSums)
        writeSimultaneousSheet(book, markets, table);
}

} // namespace

QByteArray resultsWorkbook(const std::vector<MarketResults>& markets) {
    // This version of libxlsxwriter writes only to a named file.
    const QTemporaryDir folder;
    if (!folder.isValid())
        throw Failure(Tr::tr("The workbook cannot be written: %1").arg(folder.errorString()));
    const QString path = folder.filePath("results.xlsx");
    QByteArray scratch = folder.path().toUtf8();
    lxw_workbook_options options{.constant_memory = LXW_FALSE, .tmpdir = scratch.data()};
    std::unique_ptr<lxw_workbook, void (*)(lxw_workbook*)> book(workbook_new_opt(path.toUtf8().constData(), &options),
                                                                lxw_workbook_free);
    if (!book)
        throw std::bad_alloc();
    writeSheets(book.get(), markets);
    if (const lxw_error error = workbook_close(book.release()); error != LXW_NO_ERROR)
        throw Failure(Tr::tr("The workbook cannot be written: %1").arg(lxw_strerror(error)));
    return readFile(path, limits::unpackedBytes);
}

} // namespace sarex
