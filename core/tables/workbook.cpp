#include "core/tables/workbook.h"

#include "core/device/limits.h"
#include "core/tables/workbook_styles.h"
#include "core/wording/tr.h"

namespace sarex {
namespace {

struct CellAddress {
    int row = -1;
    int column = -1;
};

CellAddress addressOf(const QString& reference, const XmlPart& part) {
    CellAddress address{.column = 0};
    qsizetype at = 0;
    for (; at < std::min<qsizetype>(reference.size(), 3) && reference[at] >= u'A' && reference[at] <= u'Z'; ++at)
        address.column = address.column * 26 + reference[at].unicode() - 'A' + 1;
    const int row = QStringView(reference).mid(at).toInt();
    if (at == 0 || row < 1 || row > 2'000'000)
        throw part.damaged();
    return {row - 1, address.column - 1};
}

/// What the sheets of a workbook share.
struct WorkbookParts {
    std::vector<std::vector<TextRun>> strings;
    std::vector<CellStyle> styles;
    bool awaitsCalculation = false;
};

class SheetReader {
public:
    SheetReader(XmlPart& part, const WorkbookParts& shared) : part_(part), shared_(shared) {}

    Table read() {
        part_.each([&](QStringView element) {
            if (element == u"col")
                readColumns();
            else if (element == u"row")
                startRow();
            else if (element == u"c")
                readCell();
            else if (element == u"mergeCell")
                merges_ << part_.attribute(u"ref");
        });
        // Programs that write formulas without calculating them save 0 for each.
        if (shared_.awaitsCalculation && !anyFormulaHasValue_)
            for (const CellAddress& cell : formulasOfZero_)
                table_.set(cell.row, cell.column, notCalculated.toString());
        for (const QString& range : merges_) {
            const CellAddress first = addressOf(range.section(u':', 0, 0), part_);
            const CellAddress last = addressOf(range.section(u':', -1), part_);
            table_.merge(first.row, first.column, last.row, last.column);
        }
        return table_.take(TableSource::Workbook);
    }

private:
    bool isHidden(QStringView size) const { return part_.flag(u"hidden") || part_.attribute(size) == u"0"; }

    void readColumns() {
        const int last = std::min(part_.attribute(u"max").toInt(), limits::tableColumns);
        for (int column = std::max(part_.attribute(u"min").toInt(), 1); column <= last && isHidden(u"width"); ++column)
            table_.hideColumn(column - 1);
    }

    void startRow() {
        const QString number = part_.attribute(u"r");
        at_ = {number.isEmpty() ? at_.row + 1 : addressOf("A" + number, part_).row, -1};
        if (isHidden(u"ht"))
            table_.hideRow(at_.row);
    }

    void readCell() {
        static const CellStyle plain;
        const QString reference = part_.attribute(u"r");
        at_ = reference.isEmpty() ? CellAddress{std::max(at_.row, 0), at_.column + 1} : addressOf(reference, part_);
        const std::size_t index = part_.attribute(u"s").toUInt();
        const CellStyle& style = index < shared_.styles.size() ? shared_.styles[index] : plain;
        bool isText = false;
        ShownText shown;
        for (const TextRun& run : runsOfCell(style.format, isText))
            shown.add(run.text, run.font.value_or(style.font));
        table_.noteRemoved(shown.removed());
        table_.set(at_.row, at_.column, isText ? style.format.shown(shown.text()) : shown.text());
    }

    std::vector<TextRun> runsOfCell(const NumberFormat& format, bool& isText) {
        const QString type = part_.attribute(u"t");
        QString value;
        std::vector<TextRun> ownString;
        bool formula = false;
        part_.each([&](QStringView element) {
            formula = formula || element == u"f";
            if (element == u"v")
                value = part_.text().trimmed();
            else if (element == u"is")
                ownString = readRuns(part_);
        });
        isText = type == u"s" || type == u"str" || !ownString.empty();
        if (formula && value == u"0")
            formulasOfZero_.push_back(at_);
        anyFormulaHasValue_ = anyFormulaHasValue_ || (formula && !value.isEmpty() && value != u"0");
        if (value.isEmpty())
            return formula && !isText ? std::vector<TextRun>{{notCalculated.toString()}} : ownString;
        if (type == u"s")
            return sharedString(value);
        if (type == u"b")
            return {{value == u"0" ? "FALSE" : "TRUE"}};
        bool isNumber = false;
        const double number = value.toDouble(&isNumber);
        return {{isNumber && (type.isEmpty() || type == u"n") ? format.shown(number) : value}};
    }

    const std::vector<TextRun>& sharedString(const QString& value) const {
        bool ok = false;
        const std::size_t index = value.toUInt(&ok);
        if (!ok || index >= shared_.strings.size())
            throw part_.damaged();
        return shared_.strings[index];
    }

    XmlPart& part_;
    const WorkbookParts& shared_;
    TableBuilder table_;
    CellAddress at_;
    QStringList merges_;
    std::vector<CellAddress> formulasOfZero_;
    bool anyFormulaHasValue_ = false;
};

class WorkbookReader {
public:
    explicit WorkbookReader(const QByteArray& bytes) : archive_(bytes) {}

    std::vector<Table> read() {
        if (!archive_.has("_rels/.rels"))
            throw Failure(Tr::tr("Sarex cannot read this kind of workbook. Save it as .xlsx or .csv with File ▸ Save "
                                 "As in your spreadsheet."));
        const QString main = relationshipsOf(archive_, {}).value("officeDocument");
        const QHash<QString, QString> targets = relationshipsOf(archive_, main);
        if (targets.contains("sharedStrings"))
            readStrings(targets["sharedStrings"]);
        if (targets.contains("styles"))
            shared_.styles = readCellStyles({archive_, targets["styles"]});
        std::vector<Table> sheets;
        for (const Entry& entry : entriesOf(main)) {
            Table sheet = readSheet(targets.value("#" + entry.id));
            sheet.name = entry.name;
            sheet.hidden = entry.hidden;
            if (!sheet.rows.empty() || !sheet.failure.isEmpty())
                sheets.push_back(std::move(sheet));
        }
        if (!sheets.empty() && std::ranges::none_of(sheets, &QString::isEmpty, &Table::failure))
            throw Failure(sheets.front().failure);
        return sheets;
    }

private:
    struct Entry {
        QString name;
        QString id;
        bool hidden;
    };

    std::vector<Entry> entriesOf(const QString& main) {
        constexpr std::size_t mostSheets = 1000;
        std::vector<Entry> entries;
        XmlPart workbook(archive_, main);
        workbook.each([&](QStringView element) {
            // An old macro module is listed as a sheet without a part.
            if (element == u"sheet" && !workbook.attribute(u"id").isEmpty())
                entries.push_back({workbook.attribute(u"name"), workbook.attribute(u"id"),
                                   workbook.attribute(u"state").endsWith("hidden", Qt::CaseInsensitive)});
            else if (element == u"calcPr")
                shared_.awaitsCalculation = workbook.flag(u"fullCalcOnLoad");
            if (entries.size() > mostSheets)
                throw workbook.damaged();
        });
        return entries;
    }

    void readStrings(const QString& name) {
        XmlPart part(archive_, name);
        part.each([&](QStringView element) {
            if (element == u"si")
                shared_.strings.push_back(readRuns(part));
            if (std::ssize(shared_.strings) > limits::tableCells)
                throw part.damaged();
        });
    }

    Table readSheet(const QString& name) {
        Table sheet;
        try {
            XmlPart part(archive_, name);
            sheet = SheetReader(part, shared_).read();
        } catch (const Failure& failure) {
            // What it may have cost counts, so that many such sheets cannot add up.
            cells_ += limits::tableCells / 20;
            sheet = {.source = TableSource::Workbook, .failure = failure.message()};
        }
        for (const QStringList& row : sheet.rows)
            cells_ += row.size() + 1;
        if (cells_ > limits::tableCells)
            throw Failure(Tr::tr("The table has more than the limit of %1 cells.").arg(limits::tableCells));
        return sheet;
    }

    ZipArchive archive_;
    WorkbookParts shared_;
    std::int64_t cells_ = 0;
};

} // namespace

std::vector<Table> readWorkbook(const QByteArray& bytes) {
    return WorkbookReader(bytes).read();
}

} // namespace sarex
