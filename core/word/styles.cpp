#include "core/word/styles.h"

#include "core/word/markup.h"

namespace sarex::word {
namespace {

struct Style {
    const char* name;
    const char* id;
    const char* paragraph;
    const char* run;
};

constexpr Style paragraphStyles[]{
    {"Title", "Title", R"(<w:keepNext/><w:spacing w:before="200" w:after="40"/><w:jc w:val="center"/>)",
     R"(<w:b/><w:color w:val="1B3A5C"/><w:sz w:val="32"/>)"},
    {"Subtitle", "Subtitle", R"(<w:keepNext/><w:spacing w:after="140"/><w:jc w:val="center"/>)",
     R"(<w:color w:val="505860"/><w:sz w:val="20"/>)"},
    {"heading 1", "Heading1", R"(<w:keepNext/><w:spacing w:before="240" w:after="80"/><w:outlineLvl w:val="0"/>)",
     R"(<w:b/><w:color w:val="1B3A5C"/><w:sz w:val="24"/>)"},
    {"heading 2", "Heading2", R"(<w:keepNext/><w:spacing w:before="180" w:after="60"/><w:outlineLvl w:val="1"/>)",
     R"(<w:b/><w:color w:val="1B3A5C"/><w:sz w:val="21"/>)"},
    {"heading 3", "Heading3", R"(<w:keepNext/><w:spacing w:before="140" w:after="60"/><w:outlineLvl w:val="2"/>)",
     R"(<w:b/><w:color w:val="1B3A5C"/><w:sz w:val="19"/>)"},
    {"caption", "Caption", R"(<w:spacing w:before="60" w:after="120"/><w:jc w:val="center"/>)",
     R"(<w:color w:val="505860"/><w:sz w:val="17"/>)"},
    {"Sarex Text", "SarexText", R"(<w:spacing w:before="60" w:after="60"/>)", ""},
    {"Sarex Item", "SarexItem", R"(<w:spacing w:before="30" w:after="30"/><w:ind w:left="360" w:hanging="260"/>)", ""},
    {"Sarex Note", "SarexNote", R"(<w:spacing w:before="30" w:after="0" w:line="240" w:lineRule="auto"/>)",
     R"(<w:sz w:val="15"/>)"},
    {"Sarex Cell", "SarexCell",
     R"(<w:spacing w:before="30" w:after="30" w:line="240" w:lineRule="auto"/><w:ind w:left="0" w:firstLine="0"/><w:jc w:val="left"/>)",
     R"(<w:sz w:val="16"/>)"},
    {"Sarex Gap", "SarexGap", R"(<w:spacing w:before="0" w:after="0" w:line="120" w:lineRule="exact"/>)",
     R"(<w:sz w:val="4"/>)"},
    {"Sarex Contents", "SarexContents", R"(<w:spacing w:before="40" w:after="40"/>)", ""},
    {"Sarex Marking", "SarexMarking", R"(<w:spacing w:before="0" w:after="60"/><w:jc w:val="center"/>)",
     R"(<w:b/><w:color w:val="B3261E"/><w:sz w:val="17"/>)"},
};

QString tableStyle() {
    QString borders;
    for (const char* side : {"top", "left", "bottom", "right", "insideH", "insideV"})
        borders += QString(R"(<w:%1 w:val="single" w:sz="4" w:space="0" w:color="9AA3AD"/>)").arg(side);
    return R"(<w:style w:type="table" w:customStyle="1" w:styleId="SarexTable"><w:name w:val="Sarex Table"/><w:tblPr><w:tblBorders>)" +
           borders +
           R"(</w:tblBorders><w:tblCellMar><w:left w:w="55" w:type="dxa"/><w:right w:w="55" w:type="dxa"/></w:tblCellMar></w:tblPr></w:style>)";
}

QString defaults() {
    return R"(<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial"/><w:sz w:val="19"/><w:lang w:val="en-US"/></w:rPr></w:rPrDefault></w:docDefaults>)"
           R"(<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/></w:style>)";
}

} // namespace

StyleIds completeStyles(Package& package) {
    if (package.partsOf("styles").isEmpty())
        package.add("styles", part("styles", defaults()));
    const QString name = package.partsOf("styles").front();
    Outline outline = package.outlineOf(name, {"w:style", "w:name"});
    // Word translates the ids of its own styles, but not their names.
    QHash<QString, QString> known;
    for (const Element& element : outline.elements())
        if (element.name == u"w:name")
            known.insert(element.attributes["val"].toLower(), outline.elements()[element.parent].attributes["styleId"]);
    const QStringList taken = known.values();
    const QString base =
        known.contains("normal") ? R"(<w:basedOn w:val=")" + escaped(known["normal"]) + R"("/>)" : QString();
    StyleIds ids{{"Sarex Table", known.value("sarex table", "SarexTable")}};
    QString added = known.contains("sarex table") ? QString() : tableStyle();
    for (const Style& style : paragraphStyles) {
        const QString key = QString(style.name).toLower();
        ids[style.name] = known.value(key, (taken.contains(style.id) ? "Sarex" : "") + QString(style.id));
        if (!known.contains(key))
            added +=
                QString(
                    R"(<w:style w:type="paragraph" w:styleId="%1"><w:name w:val="%2"/>%3<w:qFormat/><w:pPr>%4</w:pPr><w:rPr>%5</w:rPr></w:style>)")
                    .arg(ids[style.name], style.name, base, style.paragraph, style.run);
    }
    outline.appendTo(outline.root(), added);
    package.set(name, outline.edited());
    return ids;
}

} // namespace sarex::word
