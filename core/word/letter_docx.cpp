#include "core/word/letter_docx.h"

#include "core/files/failure.h"
#include "core/word/body.h"
#include "core/word/fields.h"
#include "core/word/markup.h"
#include "core/wording/tr.h"

namespace sarex {
namespace word {
namespace {

constexpr Points plainMargin = 48;

QString reference(const QString& kind, const QString& id) {
    return QString(R"(<w:%1Reference xmlns:r="%2" w:type="default" r:id="%3"/>)").arg(kind, relationshipsNamespace, id);
}

/// A template of Sarex's own: the PDF's paper and its foot.
Package plainTemplate(const Pages& pages) {
    const QSizeF paper = pages.layout().fullRectPoints().size();
    Package package = Package::withBody({});
    const QString rule =
        R"(<w:pBdr><w:top w:val="single" w:sz="4" w:space="3" w:color="9AA3AD"/></w:pBdr><w:tabs><w:tab w:val="right" w:pos=")" +
        twips(paper.width() - 2 * plainMargin) + R"("/></w:tabs>)";
    // Braces in a name must not be taken for a field, so the foot is one itself.
    const QString foot = runs("{{foot}}") + "<w:r><w:tab/></w:r>" + runs("Page ") + field("PAGE", "1") + runs(" of ") +
                         field("NUMPAGES", QString::number(pages.count()));
    const QString footer = package.add("footer", part("ftr", paragraph("SarexNote", foot, rule)));
    package.add(
        "settings",
        part(
            "settings",
            R"(<w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>)"));
    const QString page =
        QString(
            R"(<w:pgSz w:w="%1" w:h="%2" w:orient="%3"/><w:pgMar w:top="800" w:right="%4" w:bottom="1000" w:left="%4" w:header="480" w:footer="520" w:gutter="0"/>)")
            .arg(twips(paper.width()), twips(paper.height()), paper.width() > paper.height() ? "landscape" : "portrait",
                 twips(plainMargin));
    package.set(package.mainPart(), part("document", "<w:body><w:p>" + runs("{{body}}") + "</w:p><w:sectPr>" +
                                                         reference("footer", footer) + page + "</w:sectPr></w:body>"));
    return package;
}

Points pointsIn(const Element& element, const char* attribute) {
    return element.attributes[attribute].toDouble() / 20;
}

/// A cell, a text box or a frame would cut the results off.
bool isConfined(const Outline& outline, const Element& place) {
    return &outline.elements()[place.parent] != &outline.root() || outline.markupOf(place).contains(u"<w:framePr");
}

/// The room for text in the section that holds the paragraph.
Points widthAt(const Outline& outline, const Element& place) {
    constexpr Points usual = 468;
    Points width = 0;
    for (const Element& each : outline.elements()) {
        if (each.start > place.start && each.name == u"w:pgSz" && width == 0)
            width = pointsIn(each, "w");
        if (each.start > place.start && each.name == u"w:pgMar" && width > 0)
            return std::clamp(width - pointsIn(each, "left") - pointsIn(each, "right") - pointsIn(each, "gutter"),
                              200.0, 1500.0);
    }
    return usual;
}

/// The paragraph goes, unless it holds something more than the field.
void placeBody(Outline& outline, const Element& place, const QString& body) {
    const QStringView markup = outline.markupOf(place);
    const auto holds = [&](const char16_t* part) { return markup.contains(part); };
    if (holds(u"<w:sectPr"))
        outline.insertAt(place.start, body);
    else if (std::ranges::any_of(
                 std::array{u"<w:br", u"<w:pageBreakBefore", u"<w:drawing", u"<w:pict", u"<w:bookmark", u"<w:fldChar"},
                 holds))
        outline.insertAt(place.end, body);
    else
        outline.replace(place, body);
}

/// A section without a header of its own has that of the one before, so the first must have one.
void ensureHeader(Package& package, Outline& main) {
    const std::vector<Element>& all = main.elements();
    const auto first = std::ranges::find(all, "w:sectPr", &Element::name);
    const auto isItsHeader = [&](const Element& each) {
        return each.name == u"w:headerReference" && each.parent == first - all.begin() &&
               each.attributes["type"] == u"default";
    };
    if (first != all.end() && std::ranges::none_of(all, isItsHeader))
        main.prependTo(
            *first,
            reference(
                "header",
                package.add(
                    "header",
                    part("hdr",
                         R"(<w:p><w:pPr><w:spacing w:after="0" w:line="20" w:lineRule="exact"/></w:pPr></w:p>)"))));
}

QStringList fillOtherParts(Package& package, const FieldValues& values, const QString& marking) {
    QStringList unknown;
    for (const QString kind : {"header", "footer", "footnotes", "endnotes"}) {
        for (const QString& name : package.partsOf(kind)) {
            Outline outline = package.outlineOf(name, fillableElements());
            const FilledPart filled = fill(outline, values);
            if (filled.strayBody || !filled.bodies.empty())
                throw Failure(Tr::tr("The template needs {{body}} once, alone in a paragraph of its text."));
            if (kind == u"header" && !marking.isEmpty())
                outline.prependTo(outline.root(), marking);
            unknown << filled.unknown;
            package.set(name, outline.edited());
        }
    }
    return unknown;
}

} // namespace
} // namespace word

LetterDocx renderDocx(const Letter& letter, const Project& project, const std::optional<QByteArray>& labTemplate) {
    using namespace word;
    Package package = labTemplate ? Package::read(*labTemplate) : plainTemplate(Pages(letter));
    const StyleIds styles = completeStyles(package);
    const FieldValues values = valuesOf(letter, project);

    Outline main = package.outlineOf(package.mainPart(), fillableElements());
    const FilledPart filled = fill(main, values);
    if (filled.strayBody || filled.bodies.size() != 1)
        throw Failure(Tr::tr("The template needs {{body}} once, alone in a paragraph of its text."));
    const Element& place = main.elements()[filled.bodies.front()];
    if (isConfined(main, place))
        throw Failure(
            Tr::tr("In a table, a text box or a frame, {{body}} would be cut off. Put it in the template's own text."));
    const QString marking =
        markingOf(letter).isEmpty() ? QString() : paragraph(styles["Sarex Marking"], runs(markingOf(letter)));
    BodyWriter writer(letter, package, styles, widthAt(main, place));
    // A template's first page may have no header, so there the text says that it is a draft too.
    const QString opening = !labTemplate ? writer.letterhead() : letter.draft ? marking : QString();
    placeBody(main, place, opening + writer.body());
    if (!marking.isEmpty())
        ensureHeader(package, main);
    package.set(package.mainPart(), main.edited());

    QStringList unknown = filled.unknown + fillOtherParts(package, values, marking);
    unknown.removeDuplicates();
    return {package.zipped(),
            unknown.isEmpty() ? QString()
                              : Tr::tr("The template has fields that Sarex does not know, and leaves as they are: %1")
                                    .arg(excerpt(unknown.join(", "), 600))};
}

} // namespace sarex
