#include "core/tables/word_document.h"

#include "core/device/limits.h"
#include "core/tables/page_builder.h"
#include "core/tables/xml_part.h"

namespace sarex {
namespace {

/// What a style or a run says of its text. What it leaves open is inherited.
struct RunProperties {
    std::optional<bool> struck;
    std::optional<bool> hidden;
    std::optional<bool> symbolFont;
    std::optional<Baseline> baseline;
    QString style; ///< of a run, or the one that a style is based on

    void inherit(const RunProperties& base) {
        struck = struck ? struck : base.struck;
        hidden = hidden ? hidden : base.hidden;
        symbolFont = symbolFont ? symbolFont : base.symbolFont;
        baseline = baseline ? baseline : base.baseline;
    }
};

/// A position is in half points. Less than two points only aligns the text.
Baseline baselineOf(const QString& value) {
    if (value == u"superscript" || value.toInt() >= 4)
        return Baseline::Raised;
    return value == u"subscript" || value.toInt() <= -4 ? Baseline::Lowered : Baseline::Normal;
}

RunProperties readRunProperties(XmlPart& part) {
    RunProperties run;
    part.each([&](QStringView element) {
        if (element == u"rPrChange" || element == u"tblStylePr")
            part.skip();
        else if (element == u"strike" || element == u"dstrike")
            run.struck = part.isOn() || run.struck.value_or(false);
        else if (element == u"vanish")
            run.hidden = part.isOn();
        else if (element == u"rFonts" && !part.attribute(u"ascii").isEmpty())
            run.symbolFont = part.attribute(u"ascii") == u"Symbol";
        else if (element == u"vertAlign" || element == u"position")
            run.baseline = std::max(run.baseline.value_or(Baseline::Normal), baselineOf(part.attribute(u"val")));
        else if (element == u"rStyle" || element == u"basedOn")
            run.style = part.attribute(u"val");
    });
    return run;
}

QString mainPartOf(ZipArchive& archive) {
    return archive.has("_rels/.rels") ? relationshipsOf(archive, {}).value("officeDocument") : QString();
}

class WordReader {
public:
    explicit WordReader(const QByteArray& bytes)
        : archive_(bytes), main_(mainPartOf(archive_)), part_(archive_, main_) {}

    std::vector<Table> read() {
        const QHash<QString, QString> targets =
            archive_.has(relationshipsPartOf(main_)) ? relationshipsOf(archive_, main_) : QHash<QString, QString>();
        if (targets.contains("styles"))
            readStyles({archive_, targets["styles"]});
        readBlocks(part_);
        // A footnote may qualify a figure.
        for (const char* notes : {"footnotes", "endnotes"}) {
            if (targets.contains(notes)) {
                XmlPart part(archive_, targets[notes]);
                readBlocks(part);
            }
        }
        return page_.wholeAndEach();
    }

private:
    void readStyles(XmlPart part) {
        part.each([&](QStringView element) {
            if (const QString id = part.attribute(u"styleId"); element == u"style")
                styles_[id] = readRunProperties(part);
        });
    }

    void inheritStyle(RunProperties& run, QString style) const {
        for (int step = 0; step < limits::nestingDepth && !style.isEmpty() && styles_.contains(style); ++step) {
            run.inherit(styles_[style]);
            style = styles_[style].style;
        }
    }

    void readBlocks(XmlPart& part) {
        part.each([&](QStringView element) {
            if (element == u"tbl") {
                page_.addTable(readTable(part));
            } else if (element == u"p") {
                ShownText shown;
                readRuns(part, shown, {}, {});
                page_.addParagraph(shown);
            }
        });
    }

    void readRuns(XmlPart& part, ShownText& shown, QString paragraphStyle, RunStyle around) {
        part.each([&](QStringView element) {
            if (element == u"pStyle")
                paragraphStyle = part.attribute(u"val");
            else if (element == u"pPrChange" || element == u"rPr")
                part.skip();
            else if (element == u"del" || element == u"moveFrom")
                readRuns(part, shown, paragraphStyle, {.removed = true});
            else if (element == u"sup")
                readRuns(part, shown, paragraphStyle, {.removed = around.removed, .baseline = Baseline::Raised});
            else if (element == u"r")
                readRun(part, shown, paragraphStyle, around);
        });
    }

    void readRun(XmlPart& part, ShownText& shown, const QString& paragraphStyle, RunStyle around) {
        RunProperties run;
        const auto add = [&](const QString& text) {
            RunProperties all = run;
            inheritStyle(all, run.style);
            inheritStyle(all, paragraphStyle);
            shown.add(text, {around.removed || all.struck.value_or(false) || all.hidden.value_or(false),
                             all.symbolFont.value_or(false), all.baseline.value_or(around.baseline)});
        };
        part.each([&](QStringView element) {
            if (element == u"rPr")
                run = readRunProperties(part);
            else if (element == u"t" || element == u"delText")
                add(part.text());
            else if (element == u"sym")
                add(QChar(0xF000 | (part.attribute(u"char").toUShort(nullptr, 16) & 0xFF)));
            else if (element == u"noBreakHyphen")
                add("-");
            else if (element == u"br" || element == u"cr" || element == u"tab")
                add(element == u"tab" ? "  " : "\n");
            else if (element == u"txbxContent")
                readBlocks(part);
            else if (element == u"Fallback")
                part.skip();
        });
    }

    PageTable readTable(XmlPart& part) {
        PageTable table;
        part.each([&](QStringView element) {
            if (element != u"tr")
                return;
            if (std::optional<PageRow> row = readRow(part))
                table.push_back(std::move(*row));
        });
        return table;
    }

    static int spanAt(const XmlPart& part) {
        return std::clamp(part.attribute(u"val").toInt(), 1, limits::tableColumns);
    }

    /// Nothing for a row whose deletion is tracked.
    std::optional<PageRow> readRow(XmlPart& part) {
        PageRow row;
        bool deleted = false;
        part.each([&](QStringView element) {
            if (element == u"trPrChange")
                part.skip();
            else if (element == u"del")
                deleted = true;
            else if (element == u"hidden")
                row.hidden = part.isOn();
            else if (element == u"gridBefore" && part.attribute(u"val").toInt() > 0)
                row.cells.push_back({.columns = spanAt(part)});
            else if (element == u"tc")
                row.cells.push_back(readCell(part, row));
        });
        if (!deleted)
            return row;
        ShownText gone;
        for (const PageCell& cell : row.cells)
            gone.add(cell.text + " ", {.removed = true});
        page_.textOf(gone);
        return std::nullopt;
    }

    PageCell readCell(XmlPart& part, const PageRow& row) {
        PageCell cell;
        ShownText shown;
        part.each([&](QStringView element) {
            const bool continues = part.attribute(u"val") != u"restart";
            if (element == u"tcPrChange") {
                part.skip();
            } else if (element == u"gridSpan") {
                cell.columns = spanAt(part);
            } else if (element == u"vMerge") {
                cell.continuesAbove = continues;
            } else if (element == u"hMerge" && continues && !row.cells.empty()) {
                shown.add(row.cells.back().text, {});
            } else if (element == u"tbl") {
                page_.addNested(readTable(part), shown);
            } else if (element == u"p") {
                readRuns(part, shown, {}, {});
                shown.breakLine();
            }
        });
        cell.text = page_.textOf(shown);
        return cell;
    }

    ZipArchive archive_;
    QString main_;
    XmlPart part_;
    QHash<QString, RunProperties> styles_;
    PageBuilder page_;
};

} // namespace

bool isWordDocument(const QByteArray& zipBytes) {
    ZipArchive archive(zipBytes);
    return mainPartOf(archive).contains("document", Qt::CaseInsensitive);
}

std::vector<Table> readWordDocument(const QByteArray& bytes) {
    return WordReader(bytes).read();
}

} // namespace sarex
