#include "core/import/import.h"

#include "core/device/channel_plans.h"
#include "core/device/limits.h"
#include "core/files/failure.h"
#include "core/import/device_builder.h"
#include "core/project_file/project_file.h"
#include "core/tables/delimited.h"
#include "core/tables/encoding.h"
#include "core/tables/html_table.h"
#include "core/tables/workbook.h"
#include "core/wording/tr.h"

#include <map>

namespace sarex {
namespace {

Table splitAt(QStringView text, QChar separator) {
    return separator == u'|' ? splitMarkdown(text) : splitDelimited(text, separator);
}

std::vector<Table> tableOfText(const DecodedText& decoded) {
    std::vector<Table> tables;
    tables.emplace_back(readTextTable(decoded.text)).guessedEncoding = decoded.guessedEncoding;
    return tables;
}

bool hasRole(const std::vector<Column>& columns, Role role) {
    return std::ranges::find(columns, role, &Column::role) != columns.end();
}

/// A doubt about one column may come from an unreadable cell in another, and then that is the cause to name.
void nameUnreadableCells(const Listing& listing, std::vector<Column> columns, ImportLog& log) {
    if (std::ranges::all_of(columns, &QString::isEmpty, &Column::doubt))
        return;
    for (Column& column : columns)
        column.role = column.doubt.isEmpty() ? column.role : Role::Unused;
    ImportLog cells;
    readRecords(listing, columns, cells);
    for (const QString& error : cells.errors)
        log.error(error);
}

void checkColumns(const Listing& listing, const std::vector<Column>& columns, const Supplement& supplement,
                  ImportLog& log) {
    QStringList unused;
    for (int c = 0; c < std::ssize(columns); ++c) {
        if (!columns[c].notice.isEmpty())
            log.notice(columns[c].notice);
        if (!columns[c].doubt.isEmpty())
            log.error(columns[c].doubt);
        const bool filled =
            std::ranges::any_of(listing.rows, [c](const QStringList& row) { return !row.value(c).isEmpty(); });
        if (columns[c].role == Role::Unused && (filled || !listing.headers[c].isEmpty()))
            unused << (listing.headers[c].isEmpty() ? QString::number(c + 1) : "“" + excerpt(listing.headers[c]) + "”");
    }
    if (!unused.isEmpty())
        log.notice(Tr::tr("Columns not used: %1.").arg(unused.join(", ")));
    if (!hasRole(columns, Role::Frequency) && !hasRole(columns, Role::Channel))
        log.error(Tr::tr("No column holds a frequency. Name one “Frequency (MHz)”."));
    if (std::ranges::none_of(
            columns, [](const Column& column) { return isPower(column.role) && column.role != Role::Tolerance; }))
        log.error(Tr::tr("No column holds a power. Name one “Tune-up (dBm)”, for example."));
    if (supplement.needsDistance && !supplement.distance && !hasRole(columns, Role::Distance))
        log.error(Tr::tr(
            "No column holds the separation distance. Name one “Distance (mm)”, or give one distance for all rows."));
}

/// Tune-up tables often give channel numbers alone.
void lookUpFrequencies(std::vector<Record>& records, const std::string& context, ImportLog& log) {
    std::map<std::pair<std::string, std::string>, int> highestNumber;
    for (const Record& record : records) {
        int& highest = highestNumber[{record.radio, record.mode}];
        highest = std::max(highest, channelNumber(record.number).value_or(0));
    }
    for (Record& record : records) {
        const std::optional<int> number = channelNumber(record.number);
        if (!record.frequencies.empty() || !number)
            continue;
        Signal signal = recogniseSignal(record.radio.empty() ? context : record.radio, record.mode);
        // Only BR/EDR has a channel 78.
        const bool mayBeBluetooth =
            signal.technology == Technology::Bluetooth ||
            (signal.technology == Technology::Unknown && record.mode.find("GFSK") != std::string::npos);
        if (mayBeBluetooth && highestNumber[{record.radio, record.mode}] == 78)
            signal.technology = Technology::BluetoothClassic;
        if (const std::optional<Megahertz> frequency = frequencyOfChannel(signal, *number)) {
            record.frequencies = {*frequency};
            log.notice(Tr::tr("Frequencies are filled in from the channel numbers."));
        }
    }
}

} // namespace

std::vector<Table> readTables(const QByteArray& bytes) {
    if (bytes.startsWith("\xD0\xCF\x11\xE0"))
        throw Failure(Tr::tr("This is an .xls workbook, or one with a password. Save it as .xlsx or .csv, without a "
                             "password, with File ▸ Save As in your spreadsheet."));
    if (bytes.startsWith("%PDF-"))
        throw Failure(Tr::tr("This is a PDF, not a table. Copy its table and paste it."));
    std::vector<Table> tables = bytes.startsWith("PK\x03\x04") ? readWorkbook(bytes) : tableOfText(decodeText(bytes));
    if (tables.empty() || tables.front().rows.empty())
        throw Failure(Tr::tr("The file is empty."));
    return tables;
}

Table readTextTable(const QString& text) {
    constexpr qsizetype sampleLength = 16'000;
    if (QStringView(text).trimmed().startsWith(u'<') && text.contains("<table", Qt::CaseInsensitive))
        return splitHtml(text);
    const QStringView start =
        text.size() <= sampleLength
            ? text
            : QStringView(text).left(std::max(text.lastIndexOf(u'\n', sampleLength), sampleLength / 2));
    QChar best = u',';
    std::pair<int, std::ptrdiff_t> bestScore{0, 0};
    for (const QChar separator : {u'\t', u'|', u';', u','}) {
        if (!start.contains(separator))
            continue;
        // The sample may end inside a quoted cell.
        for (const QString& sample : {start.toString(), start.toString() + '"'}) {
            try {
                const Table table = splitAt(sample, separator);
                const std::pair score{headerScore(table), std::ranges::count_if(table.rows, [](const QStringList& row) {
                                          return row.size() > 1;
                                      })};
                if (score.first > bestScore.first || (bestScore.first < 2 && score > bestScore)) {
                    best = separator;
                    bestScore = score;
                }
                break;
            } catch (const Failure&) {
                continue;
            }
        }
    }
    return splitAt(text, best);
}

Import importListing(const Listing& listing, const std::vector<Column>& columns, const Supplement& supplement) {
    Import result;
    result.notices = listing.notices;
    result.errors = listing.errors;
    if (std::ssize(listing.rows) > limits::resultRows)
        result.error(
            Tr::tr("A project can have at most %1 result rows (channels times positions).").arg(limits::resultRows));
    if (result.errors.isEmpty()) {
        nameUnreadableCells(listing, columns, result);
        checkColumns(listing, columns, supplement, result);
    }
    if (!result.errors.isEmpty())
        return result;

    std::vector<Record> records = readRecords(listing, columns, result);
    if (!result.errors.isEmpty())
        return result;
    if (listing.turned() || !hasRole(columns, Role::Frequency))
        lookUpFrequencies(records, supplement.radio, result);
    if (!hasRole(columns, Role::Frequency) &&
        std::ranges::all_of(records, [](const Record& record) { return record.frequencies.empty(); }))
        result.error(Tr::tr("No column holds a frequency, and the names do not say whose channel numbers these are. "
                            "Add a column “Frequency (MHz)”."));
    for (Record& record : records) {
        record.radio = record.radio.empty() ? supplement.radio : record.radio;
        record.placement.distance = record.placement.distance ? record.placement.distance : supplement.distance;
    }
    try {
        result.project = buildDevice(records, result);
        checkSize(result.project);
    } catch (const Failure& failure) {
        result.error(failure.message());
    }
    return result;
}

Import importTable(const Table& table, const Supplement& supplement) {
    const Listing listing = listingOf(table);
    return importListing(listing, recogniseColumns(listing), supplement);
}

} // namespace sarex
