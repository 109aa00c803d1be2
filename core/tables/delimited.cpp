#include "core/tables/delimited.h"

#include "core/files/failure.h"
#include "core/files/progress.h"
#include "core/wording/tr.h"

#include <QRegularExpression>

namespace sarex {
namespace {

bool endsLine(QChar c) {
    return c == u'\n' || c == u'\r';
}

qsizetype afterLineEnd(QStringView text, qsizetype at) {
    return at + (text.mid(at).startsWith(u"\r\n") ? 2 : 1);
}

/// The index of the quote that closes the one at `opening`, or -1.
qsizetype closingQuote(QStringView text, qsizetype opening) {
    qsizetype at = text.indexOf(u'"', opening + 1);
    while (at >= 0 && text.mid(at).startsWith(u"\"\""))
        at = text.indexOf(u'"', at + 2);
    return at;
}

bool needsGuard(QStringView text) {
    while (text.startsWith(u'\''))
        text = text.mid(1);
    text = text.trimmed();
    return !text.isEmpty() && QStringView(u"=+-@").contains(text.front());
}

} // namespace

Table splitDelimited(QStringView text, QChar separator) {
    TableBuilder table;
    const auto cellEnd = [&](qsizetype at) {
        while (at < text.size() && text[at] != separator && !endsLine(text[at]))
            ++at;
        return at;
    };
    int row = 0;
    int column = 0;
    for (qsizetype at = 0; at < text.size();) {
        while (at < text.size() && text[at] == u' ')
            ++at;
        qsizetype end = cellEnd(at);
        QStringView cell = text.mid(at, end - at).trimmed();
        bool quoted = false;
        if (cell.startsWith(u'"')) {
            const qsizetype closing = closingQuote(text, at);
            if (closing < 0)
                throw Failure(
                    Tr::tr("Row %1, column %2: a quotation mark is never closed.").arg(row + 1).arg(column + 1));
            // Text after the closing mark shows that the marks are part of the cell.
            const qsizetype afterwards = cellEnd(closing + 1);
            quoted = text.mid(closing + 1, afterwards - closing - 1).trimmed().isEmpty();
            if (quoted) {
                cell = text.mid(at + 1, closing - at - 1).trimmed();
                end = afterwards;
            } else if (closing > end && text.mid(end, closing - end).contains(u'\n')) {
                throw Failure(
                    Tr::tr("Row %1, column %2: a quotation mark is never closed.").arg(row + 1).arg(column + 1));
            }
        }
        if (!cell.isEmpty())
            table.set(row, column, quoted ? cell.toString().replace("\"\"", "\"") : cell.toString());
        if (end < text.size() && endsLine(text[end])) {
            reportProgress(end, text.size());
            ++row;
            column = 0;
        } else {
            ++column;
        }
        at = afterLineEnd(text, end);
    }
    return table.take(separator == u'\t' ? TableSource::Text : TableSource::CommaText);
}

Table splitMarkdown(QStringView text) {
    static const QRegularExpression rule(R"(^[\s|:+=-]*+$)");
    static const QRegularExpression bar(R"((?<!\\)\|)");
    static const QRegularExpression lineBreak(R"(<br\s*/?>)", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression emphasis(R"(^(\*\*|__|`)(.+)\1$)");
    static const QRegularExpression struck(R"(~~([^~|]{1,200})~~|<(?:s|del)>([^<|]{1,200})</(?:s|del)>)");
    TableBuilder table;
    int row = 0;
    for (qsizetype at = 0; at < text.size(); ++row) {
        const qsizetype end = std::find_if(text.begin() + at, text.end(), endsLine) - text.begin();
        QString line = text.mid(at, end - at).trimmed().toString();
        for (const QRegularExpressionMatch& match : struck.globalMatch(line))
            table.noteRemoved(match.captured(match.lastCapturedIndex()));
        line.replace(struck, " ");
        at = afterLineEnd(text, end);
        if (line.isEmpty() || line.contains(rule))
            continue;
        int column = 0;
        for (qsizetype start = line.startsWith(u'|') ? 1 : 0; start < line.size(); ++column) {
            qsizetype stop = line.indexOf(bar, start);
            stop = stop < 0 ? line.size() : stop;
            if (stop > start)
                table.set(row, column,
                          line.mid(start, stop - start)
                              .replace("\\|", "|")
                              .replace("\\*", "*")
                              .replace(lineBreak, "\n")
                              .trimmed()
                              .replace(emphasis, "\\2"));
            start = stop + 1;
        }
    }
    return table.take();
}

QString quotedCell(const QString& text, QChar separator) {
    const bool plain = std::none_of(text.begin(), text.end(), [&](QChar c) {
        return c == separator || c == u'"' || c == u'\t' || endsLine(c) || (c == u';' && separator == u',');
    });
    return plain ? text : '"' + QString(text).replace("\"", "\"\"") + '"';
}

QString guardedText(const QString& text) {
    return needsGuard(text) ? '\'' + text : text;
}

QString unguardedText(const QString& text) {
    return text.startsWith(u'\'') && needsGuard(text) ? text.mid(1) : text;
}

} // namespace sarex
