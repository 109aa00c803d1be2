#include "core/tables/workbook.h"

#include "core/device/limits.h"
#include "core/files/failure.h"
#include "core/files/progress.h"
#include "core/tables/zip_archive.h"
#include "core/wording/figures.h"
#include "core/wording/tr.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace sarex {
namespace {

/// One XML part of a workbook.
class Part {
public:
    Part(ZipArchive& archive, QString name) : name_(std::move(name)), bytes_(archive.read(name_)), xml_(bytes_) {
        if (bytes_.isEmpty())
            throw damaged();
    }

    /// Calls `visit` with the name of each element below the current one. It may descend in turn.
    template <class Visit>
    void each(Visit visit) {
        for (const int outer = depth_; next() && depth_ >= outer;)
            if (xml_.isStartElement())
                visit(xml_.name());
    }

    QString attribute(QStringView name) const {
        for (const QXmlStreamAttribute& each : xml_.attributes())
            if (each.name() == name)
                return each.value().toString();
        return {};
    }

    QString text() {
        QString content;
        for (const int outer = depth_; next() && depth_ >= outer;)
            if (xml_.isCharacters() && content.size() <= limits::textLength)
                content += xml_.text();
        return content;
    }

    Failure damaged() const {
        return Failure(Tr::tr("The workbook is damaged: its part “%1” cannot be read.").arg(excerpt(name_)));
    }

private:
    bool next() {
        if (xml_.atEnd())
            return false;
        xml_.readNext();
        depth_ += int{xml_.isStartElement()} - int{xml_.isEndElement()};
        if (xml_.hasError() || xml_.isDTD() || depth_ > limits::nestingDepth)
            throw damaged();
        reportProgress(xml_.characterOffset(), bytes_.size());
        return true;
    }

    QString name_;
    QByteArray bytes_;
    QXmlStreamReader xml_;
    int depth_ = 0;
};

/// A string of runs, without its phonetic guide. A raised run keeps a mark, so that 5² is not read as 52.
QString richText(Part& part) {
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    QString text;
    bool raised = false;
    part.each([&](QStringView element) {
        if (element == u"rPh")
            part.text();
        else if (element == u"r" || element == u"vertAlign")
            raised = part.attribute(u"val") == u"superscript";
        else if (element == u"t" && text.size() <= limits::textLength)
            text += raised ? "<sup>" + part.text() + "</sup>" : part.text();
    });
    for (auto found = escape.match(text); found.hasMatch(); found = escape.match(text, found.capturedStart() + 1))
        text.replace(found.capturedStart(), found.capturedLength(), QChar(found.captured(1).toUShort(nullptr, 16)));
    return text.trimmed();
}

enum class NumberStyle { Plain, Percent, Date };

NumberStyle styleOfFormat(int id, QString code) {
    static const QRegularExpression literals(R"("[^"]*"|\\.|_.|\[[^\]]*\]|general)",
                                             QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression dateField("[ymdhs]", QRegularExpression::CaseInsensitiveOption);
    code.remove(literals);
    if (id == 9 || id == 10 || code.contains(u'%'))
        return NumberStyle::Percent;
    const bool builtInDate =
        (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
    return builtInDate || code.contains(dateField) ? NumberStyle::Date : NumberStyle::Plain;
}

struct CellAddress {
    int row = -1;
    int column = -1;
};

class WorkbookReader {
public:
    explicit WorkbookReader(const QByteArray& bytes) : archive_(bytes) {}

    std::vector<Table> read() {
        if (!archive_.has("_rels/.rels"))
            throw Failure(Tr::tr("Sarex cannot read this kind of workbook. Save it as .xlsx or .csv with File ▸ Save "
                                 "As in your spreadsheet."));
        const QString main = relationships({}).value("officeDocument");
        const QHash<QString, QString> targets = relationships(main);
        if (targets.contains("sharedStrings"))
            readStrings(targets["sharedStrings"]);
        if (targets.contains("styles"))
            readStyles(targets["styles"]);
        std::vector<Table> sheets;
        Part workbook(archive_, main);
        workbook.each([&](QStringView element) {
            if (element != u"sheet")
                return;
            Table sheet = readSheet(targets.value("#" + workbook.attribute(u"id")));
            sheet.name = workbook.attribute(u"name");
            sheet.fromWorkbook = true;
            if (!sheet.rows.empty())
                sheets.push_back(std::move(sheet));
        });
        return sheets;
    }

private:
    /// The parts that a part refers to, by "#" and id and by kind.
    QHash<QString, QString> relationships(const QString& owner) {
        const QString folder = owner.left(owner.lastIndexOf(u'/') + 1);
        Part part(archive_, folder + "_rels/" + owner.mid(folder.size()) + ".rels");
        QHash<QString, QString> targets;
        part.each([&](QStringView) {
            const QString target = part.attribute(u"Target");
            const QString path = target.startsWith(u'/') ? target.mid(1) : QDir::cleanPath(folder + target);
            targets["#" + part.attribute(u"Id")] = path;
            targets[part.attribute(u"Type").section(u'/', -1)] = path;
        });
        return targets;
    }

    void readStrings(const QString& name) {
        Part part(archive_, name);
        part.each([&](QStringView element) {
            if (element == u"si")
                strings_ << richText(part);
            if (strings_.size() > limits::tableCells)
                throw part.damaged();
        });
    }

    void readStyles(const QString& name) {
        Part part(archive_, name);
        QHash<int, QString> codes;
        part.each([&](QStringView section) {
            if (section == u"numFmts")
                part.each([&](QStringView) {
                    codes[part.attribute(u"numFmtId").toInt()] = part.attribute(u"formatCode").left(limits::nameLength);
                });
            else if (section == u"cellXfs")
                part.each([&](QStringView element) {
                    const int id = part.attribute(u"numFmtId").toInt();
                    if (element == u"xf")
                        styles_.push_back(styleOfFormat(id, codes.value(id)));
                });
        });
    }

    static CellAddress addressOf(const QString& reference, const Part& part) {
        CellAddress address{.column = 0};
        qsizetype at = 0;
        for (; at < std::min<qsizetype>(reference.size(), 3) && reference[at] >= u'A' && reference[at] <= u'Z'; ++at)
            address.column = address.column * 26 + reference[at].unicode() - 'A' + 1;
        const int row = QStringView(reference).mid(at).toInt();
        if (at == 0 || row < 1 || row > 2'000'000)
            throw part.damaged();
        return {row - 1, address.column - 1};
    }

    QString cellText(Part& part) {
        const QString type = part.attribute(u"t");
        const std::size_t styleIndex = part.attribute(u"s").toUInt();
        QString value;
        bool formula = false;
        part.each([&](QStringView element) {
            formula = formula || element == u"f";
            if (element == u"v" || element == u"is")
                value = element == u"v" ? part.text().trimmed() : richText(part);
        });
        if (value.isEmpty())
            return formula && type != u"str" ? "#NOT CALCULATED" : QString();
        bool ok = false;
        if (type == u"s") {
            const int index = value.toInt(&ok);
            if (!ok || index < 0 || index >= strings_.size())
                throw part.damaged();
            return strings_[index];
        }
        if (type == u"b")
            return value == u"0" ? "FALSE" : "TRUE";
        const double number = value.toDouble(&ok);
        if (!ok || !(type.isEmpty() || type == u"n"))
            return value;
        const NumberStyle style = styleIndex < styles_.size() ? styles_[styleIndex] : NumberStyle::Plain;
        // A spreadsheet turns "1/8" into a date, whose serial number must not pass for a figure.
        if (style == NumberStyle::Date)
            return "#DATE " + value;
        // Spreadsheets keep 15 digits; what follows them is noise.
        const QString figure =
            shortest(QString::number(style == NumberStyle::Percent ? number * 100 : number, 'g', 15).toDouble());
        return style == NumberStyle::Percent ? figure + "%" : figure;
    }

    Table readSheet(const QString& name) {
        Part part(archive_, name);
        TableBuilder table;
        CellAddress at;
        part.each([&](QStringView element) {
            if (element == u"row") {
                const QString number = part.attribute(u"r");
                at = {number.isEmpty() ? at.row + 1 : addressOf("A" + number, part).row, -1};
            } else if (element == u"c") {
                const QString reference = part.attribute(u"r");
                at = reference.isEmpty() ? CellAddress{std::max(at.row, 0), at.column + 1} : addressOf(reference, part);
                table.set(at.row, at.column, cellText(part));
            } else if (element == u"mergeCell") {
                const QString range = part.attribute(u"ref");
                const CellAddress first = addressOf(range.section(u':', 0, 0), part);
                const CellAddress last = addressOf(range.section(u':', -1), part);
                table.merge(first.row, first.column, last.row, last.column);
            }
        });
        Table sheet = table.take();
        for (const QStringList& row : sheet.rows)
            cells_ += row.size() + 1;
        if (cells_ > limits::tableCells)
            throw Failure(Tr::tr("The table has more than the limit of %1 cells.").arg(limits::tableCells));
        return sheet;
    }

    ZipArchive archive_;
    QStringList strings_;
    std::vector<NumberStyle> styles_;
    std::int64_t cells_ = 0;
};

} // namespace

std::vector<Table> readWorkbook(const QByteArray& bytes) {
    return WorkbookReader(bytes).read();
}

} // namespace sarex
