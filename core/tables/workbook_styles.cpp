#include "core/tables/workbook_styles.h"

#include "core/device/limits.h"

#include <QRegularExpression>

namespace sarex {
namespace {

RunStyle readSheetFont(XmlPart& part) {
    RunStyle font;
    part.each([&](QStringView element) {
        const QString value = part.attribute(u"val");
        if (element == u"strike")
            font.removed = part.isOn();
        else if (element == u"name" || element == u"rFont")
            font.symbolFont = value == u"Symbol";
        else if (element == u"vertAlign" && value != u"baseline")
            font.baseline = value == u"superscript" ? Baseline::Raised : Baseline::Lowered;
    });
    return font;
}

QString withoutEscapes(QString text) {
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    if (!text.contains(u'_'))
        return text;
    for (auto found = escape.match(text); found.hasMatch(); found = escape.match(text, found.capturedStart() + 1))
        text.replace(found.capturedStart(), found.capturedLength(), QChar(found.captured(1).toUShort(nullptr, 16)));
    return text;
}

} // namespace

std::vector<CellStyle> readCellStyles(XmlPart part) {
    // Excel itself keeps fewer.
    constexpr std::size_t mostStyles = 100'000;
    QHash<int, NumberFormat> formats;
    std::vector<RunStyle> fonts;
    std::vector<CellStyle> styles;
    const auto readEntry = [&](QStringView element) {
        const int id = part.attribute(u"numFmtId").toInt();
        const std::size_t font = part.attribute(u"fontId").toUInt();
        if (element == u"numFmt")
            formats[id] = NumberFormat(id, part.attribute(u"formatCode").left(limits::addressLength));
        else if (element == u"font")
            fonts.push_back(readSheetFont(part));
        else if (element == u"xf")
            styles.push_back({formats.value(id, NumberFormat(id, {})), font < fonts.size() ? fonts[font] : RunStyle{}});
        if (styles.size() + formats.size() > mostStyles)
            throw part.damaged();
    };
    part.each([&](QStringView section) {
        if (section == u"numFmts" || section == u"fonts" || section == u"cellXfs")
            part.each(readEntry);
    });
    return styles;
}

std::vector<TextRun> readRuns(XmlPart& part) {
    std::vector<TextRun> runs;
    std::optional<RunStyle> font;
    part.each([&](QStringView element) {
        if (element == u"rPh")
            part.skip();
        else if (element == u"r")
            font.reset();
        else if (element == u"rPr")
            font = readSheetFont(part);
        else if (element == u"t" && runs.size() <= limits::textLength)
            runs.push_back({withoutEscapes(part.text()), font});
    });
    return runs;
}

} // namespace sarex
