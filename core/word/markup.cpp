#include "core/word/markup.h"

#include "core/letter/note_marks.h"

#include <QStringList>

namespace sarex::word {
namespace {

QString element(const QString& name, const QString& content) {
    return "<" + name + ">" + content + "</" + name + ">";
}

/// As normal text, so that units stay upright and spaces stay.
QString mathRun(const QString& text) {
    return text.isEmpty()
               ? text
               : R"(<m:r><m:rPr><m:nor/></m:rPr><m:t xml:space="preserve">)" + escaped(text) + "</m:t></m:r>";
}

QString mathOf(const Formula& formula);

/// A raised or lowered part takes the word before it as its base.
QString mathOfSequence(const std::vector<Formula>& parts) {
    QString math;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        const Formula::Kind next = i + 1 < parts.size() ? parts[i + 1].kind : Formula::Kind::Text;
        if (next != Formula::Kind::Superscript && next != Formula::Kind::Subscript) {
            math += mathOf(parts[i]);
            continue;
        }
        const QString& text = parts[i].text;
        const qsizetype word = text.lastIndexOf(u' ') + 1;
        const QString base = parts[i].kind == Formula::Kind::Text ? mathRun(text.mid(word)) : mathOf(parts[i]);
        const bool raised = next == Formula::Kind::Superscript;
        math += mathRun(text.left(word));
        math += element(raised ? "m:sSup" : "m:sSub",
                        element("m:e", base) + element(raised ? "m:sup" : "m:sub", mathOf(parts[++i].parts.at(0))));
    }
    return math;
}

QString mathOf(const Formula& formula) {
    switch (formula.kind) {
    case Formula::Kind::Text: return mathRun(formula.text);
    case Formula::Kind::Sequence: return mathOfSequence(formula.parts);
    case Formula::Kind::Fraction:
        return element("m:f",
                       element("m:num", mathOf(formula.parts.at(0))) + element("m:den", mathOf(formula.parts.at(1))));
    case Formula::Kind::Root:
        return element("m:rad", R"(<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>)" +
                                    element("m:e", mathOf(formula.parts.at(0))));
    default: return mathOfSequence({Formula(" "), formula});
    }
}

} // namespace

QString twips(double points) {
    return QString::number(qRound(points * 20));
}

QString escaped(const QString& text) {
    QString kept = text;
    for (qsizetype i = 0; i < kept.size(); ++i) {
        if (kept.at(i).isHighSurrogate() && i + 1 < kept.size() && kept.at(i + 1).isLowSurrogate())
            ++i;
        else if (const QChar c = kept.at(i); c.unicode() < u' ' || c.isSurrogate() || c.unicode() >= 0xFFFE)
            kept[i] = u' ';
    }
    return kept.toHtmlEscaped();
}

QString runContent(const QString& text) {
    QStringList lines = text.split(u'\n');
    for (QString& line : lines)
        line = R"(<w:t xml:space="preserve">)" + escaped(line) + "</w:t>";
    return lines.join("<w:br/>");
}

QString runs(const QString& text, const QString& properties) {
    QString markup;
    for (qsizetype start = 0, end = 0; start < text.size(); start = end) {
        const bool raised = isMark(text[start].unicode());
        QString piece;
        for (; end < text.size() && isMark(text[end].unicode()) == raised; ++end)
            piece += raised ? QChar(letterOfMark(text[end].unicode())) : text[end];
        const QString own = properties + (raised ? R"(<w:vertAlign w:val="superscript"/>)" : "");
        markup += "<w:r>" + (own.isEmpty() ? own : element("w:rPr", own)) + runContent(piece) + "</w:r>";
    }
    return markup;
}

QString paragraph(const QString& style, const QString& content, const QString& properties) {
    return R"(<w:p><w:pPr><w:pStyle w:val=")" + escaped(style) + R"("/>)" + properties + "</w:pPr>" + content +
           "</w:p>";
}

QString field(const QString& instruction, const QString& shown, bool stale) {
    return QString(R"(<w:r><w:fldChar w:fldCharType="begin"%1/></w:r>)").arg(stale ? R"( w:dirty="true")" : "") +
           R"(<w:r><w:instrText xml:space="preserve"> )" + instruction +
           R"( </w:instrText></w:r><w:r><w:fldChar w:fldCharType="separate"/></w:r>)" + runs(shown) +
           R"(<w:r><w:fldChar w:fldCharType="end"/></w:r>)";
}

QString equation(const Formula& formula) {
    return R"(<m:oMath xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math">)" + mathOf(formula) +
           "</m:oMath>";
}

QByteArray part(const QString& root, const QString& content) {
    return (QString(R"(<?xml version="1.0" encoding="UTF-8" standalone="yes"?><w:%1 xmlns:w="%2" xmlns:r="%3">)")
                .arg(root, mainNamespace, relationshipsNamespace) +
            content + "</w:" + root + ">")
        .toUtf8();
}

} // namespace sarex::word
