#include "core/tables/html_table.h"

#include "core/device/limits.h"

#include <QHash>
#include <QRegularExpression>

namespace sarex {
namespace {

QString entityText(QStringView name) {
    static const QHash<QString, QString> named{
        {"amp", "&"},    {"lt", "<"},    {"gt", ">"},    {"quot", "\""},  {"apos", "'"},  {"nbsp", " "},
        {"thinsp", " "}, {"ensp", " "},  {"emsp", " "},  {"plusmn", "±"}, {"micro", "µ"}, {"mu", "μ"},
        {"minus", "−"},  {"ndash", "–"}, {"mdash", "—"}, {"le", "≤"},     {"ge", "≥"},    {"pi", "π"},
        {"times", "×"},  {"sup2", "²"},  {"auml", "ä"},  {"ouml", "ö"},   {"uuml", "ü"},  {"Auml", "Ä"},
        {"Ouml", "Ö"},   {"Uuml", "Ü"},  {"szlig", "ß"}, {"eacute", "é"}};
    if (!name.startsWith(u'#'))
        return named.value(name.toString());
    const bool hex = name.mid(1).startsWith(u'x', Qt::CaseInsensitive);
    const char32_t code = name.mid(hex ? 2 : 1).toUInt(nullptr, hex ? 16 : 10);
    return code > 0 && code <= QChar::LastValidCodePoint && !QChar::isSurrogate(code) ? QString::fromUcs4(&code, 1)
                                                                                      : QString();
}

int spanOf(QStringView tag, QStringView attribute, int most) {
    static const QRegularExpression number(R"(^\s*=\s*["']?(\d{1,6}))");
    const qsizetype at = tag.indexOf(attribute, 0, Qt::CaseInsensitive);
    return at < 0
               ? 1
               : std::clamp(number.match(tag.mid(at + attribute.size(), 20).toString()).captured(1).toInt(), 1, most);
}

/// Word and browsers write HTML that no XML parser accepts, and Qt's own HTML reader needs a GUI.
class HtmlTableReader {
public:
    Table read(QStringView html) {
        for (qsizetype at = 0; at < html.size();) {
            const QStringView rest = html.mid(at);
            if (rest.startsWith(u"<!--"))
                at += lengthThrough(rest, u"-->");
            else if (rest.size() > 1 && rest[0] == u'<' &&
                     (rest[1].isLetter() || QStringView(u"/!?").contains(rest[1])))
                at += tag(rest);
            else
                at += character(rest);
        }
        endText();
        return table_.take();
    }

private:
    static qsizetype lengthThrough(QStringView text, QStringView end) {
        const qsizetype at = text.indexOf(end, 0, Qt::CaseInsensitive);
        return at < 0 ? text.size() : at + end.size();
    }

    qsizetype character(QStringView rest) {
        const qsizetype semicolon = rest[0] == u'&' ? rest.left(10).indexOf(u';') : -1;
        const QString entity = semicolon > 1 ? entityText(rest.mid(1, semicolon - 1)) : QString();
        if (!entity.isEmpty())
            text_ += entity;
        else if (!rest[0].isSpace())
            text_ += rest[0];
        else if (!text_.isEmpty() && !text_.back().isSpace())
            text_ += u' ';
        return entity.isEmpty() ? 1 : semicolon + 1;
    }

    qsizetype tag(QStringView rest) {
        const QStringView whole = rest.left(lengthThrough(rest, u">"));
        const bool closing = whole[1] == u'/';
        const QStringView from = whole.mid(closing ? 2 : 1);
        const QString name =
            from.left(std::find_if(from.begin(), from.end(), [](QChar c) { return !c.isLetterOrNumber(); }) -
                      from.begin())
                .toString()
                .toLower();
        if (!closing && (name == u"style" || name == u"script" || name == u"title"))
            return lengthThrough(rest, QString("</" + name + ">"));
        if (name == u"td" || name == u"th") {
            endText();
            inCell_ = !closing;
            rowSpan_ = spanOf(whole, u"rowspan", limits::tableRows);
            columnSpan_ = spanOf(whole, u"colspan", limits::tableColumns);
        } else if (name == u"tr" || name == u"table") {
            endText();
            endRow();
            if (name == u"table")
                coveredUntil_.fill(0);
        } else if (name == u"sup") {
            // Kept, so that a footnote number is not read as one more digit.
            text_ += closing ? "</sup>" : "<sup>";
        } else if (name == u"br" || name == u"p" || name == u"div" || name == u"caption" ||
                   (name.size() == 2 && name[0] == u'h')) {
            if (inCell_)
                text_ += u'\n';
            else
                endText();
        }
        return whole.size();
    }

    void endText() {
        const QString text = std::exchange(text_, {}).trimmed();
        if (std::exchange(inCell_, false)) {
            while (column_ < limits::tableColumns && coveredUntil_.at(column_) > row_)
                ++column_;
            table_.set(row_, column_, text);
            table_.merge(row_, column_, row_ + rowSpan_ - 1, column_ + columnSpan_ - 1);
            for (int spanned = 0; spanned < columnSpan_ && column_ < limits::tableColumns; ++spanned)
                coveredUntil_.at(column_++) = row_ + rowSpan_;
        } else if (!text.isEmpty()) {
            endRow();
            table_.set(row_++, 0, text.left(limits::textLength));
        }
    }

    void endRow() {
        row_ += column_ > 0 ? 1 : 0;
        column_ = 0;
    }

    TableBuilder table_;
    QString text_;
    std::array<int, limits::tableColumns> coveredUntil_{}; ///< the row at which a cell from above ends
    bool inCell_ = false;
    int row_ = 0;
    int column_ = 0;
    int rowSpan_ = 1;
    int columnSpan_ = 1;
};

} // namespace

Table splitHtml(QStringView html) {
    return HtmlTableReader().read(html);
}

} // namespace sarex
