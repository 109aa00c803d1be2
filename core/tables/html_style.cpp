#include "core/tables/html_style.h"

#include "core/device/limits.h"

#include <QRegularExpression>

namespace sarex {
namespace {

/// Of a length such as "-3.0pt".
double pointsIn(const QString& value) {
    static const QRegularExpression number(R"(^-?[\d.]+)");
    return number.match(value).captured().toDouble() * (value.endsWith("em") ? 10 : 1);
}

void applyDeclaration(HtmlStyle& style, const QString& name, const QString& value, bool isInline) {
    constexpr double leastShift = 2;
    if (name == u"text-decoration" || name == u"text-decoration-line")
        style.struck = value.contains("line-through") || (style.struck && !value.contains("none"));
    else if (name == u"text-line-through")
        style.struck = value != u"none";
    else if ((name == u"display" && value == u"none") || (name == u"visibility" && value == u"hidden") ||
             (name == u"mso-hide" && value == u"all") ||
             (name == u"font-size" && value.startsWith(u'0') && pointsIn(value) == 0))
        style.hidden = true;
    else if ((name == u"mso-list" && value == u"ignore") || name == u"mso-footnote-id" || name == u"mso-endnote-id")
        style.decoration = true;
    else if (name == u"font-family")
        style.symbolFont = value.section(u',', 0, 0).remove(u'"').remove(u'\'') == u"symbol";
    else if (isInline && (name == u"vertical-align" || name == u"mso-text-raise" || name == u"top")) {
        const double rise = pointsIn(value) * (name == u"top" ? -1 : 1);
        if (value == u"super" || value == u"text-top" || rise >= leastShift)
            style.baseline = Baseline::Raised;
        else if (value == u"sub" || rise <= -leastShift)
            style.baseline = Baseline::Lowered;
    }
}

void applyTag(HtmlStyle& style, const GumboNode& element) {
    static const QRegularExpression noteLink("^#_?(ftn|edn|fn|msocom|cmnt|cite_note|sdfootnote)");
    const GumboTag tag = element.v.element.tag;
    style.deleted = style.deleted || tag == GUMBO_TAG_DEL || tag == GUMBO_TAG_S || tag == GUMBO_TAG_STRIKE ||
                    attributeOf(element, "class") == u"msoDel";
    style.hidden = style.hidden || gumbo_get_attribute(&element.v.element.attributes, "hidden");
    if (tag == GUMBO_TAG_SUP || tag == GUMBO_TAG_SUB)
        style.baseline = tag == GUMBO_TAG_SUP ? Baseline::Raised : Baseline::Lowered;
    else if (tag == GUMBO_TAG_A && attributeOf(element, "href").contains(noteLink))
        style.decoration = true;
    else if (const QString face = tag == GUMBO_TAG_FONT ? attributeOf(element, "face") : QString(); !face.isEmpty())
        style.symbolFont = face.startsWith("Symbol", Qt::CaseInsensitive);
}

} // namespace

void StyleSheet::add(const QString& css) {
    QString plain;
    for (const QString& piece : ("*/" + css).split("/*"))
        plain += piece.section("*/", 1);
    for (const QString& rule : plain.remove("<!--").split(u'}')) {
        const QString body = rule.section(u'{', -1).left(limits::textLength);
        for (const QString& selector : rule.section(u'{', -2, -2).left(limits::textLength).split(u',')) {
            QString& known = declarations_[selector.simplified().section(u' ', -1).toLower()];
            known = (known + ";" + body).right(limits::textLength);
        }
    }
}

HtmlStyle StyleSheet::styleOf(const GumboNode& element, HtmlStyle inherited) const {
    constexpr int mostClasses = 16;
    const GumboTag tag = element.v.element.tag;
    const QString name = gumbo_normalized_tagname(tag);
    QString all = declarations_.value(name);
    for (const QString& each :
         attributeOf(element, "class").toLower().split(u' ', Qt::SkipEmptyParts).mid(0, mostClasses))
        all += declarations_.value("." + each) + declarations_.value(name + "." + each);
    all += ";" + attributeOf(element, "style");
    applyTag(inherited, element);
    const bool isInline =
        tag == GUMBO_TAG_SPAN || tag == GUMBO_TAG_FONT || tag == GUMBO_TAG_A || tag == GUMBO_TAG_SMALL;
    for (const QString& declaration : all.toLower().split(u';', Qt::SkipEmptyParts))
        applyDeclaration(inherited, declaration.section(u':', 0, 0).trimmed(),
                         declaration.section(u':', 1).remove("!important").trimmed(), isInline);
    return inherited;
}

} // namespace sarex
