#include "core/wording/tr.h"

#include <QCoreApplication>

namespace {

thread_local int englishScopes = 0;

} // namespace

QString Tr::tr(const char* source, const char* disambiguation) {
    return englishScopes > 0 ? QString::fromUtf8(source) : QCoreApplication::translate("Tr", source, disambiguation);
}

namespace sarex {

InEnglish::InEnglish() {
    ++englishScopes;
}

InEnglish::~InEnglish() {
    --englishScopes;
}

QString excerpt(const QString& text, int length) {
    QString start = text.left(length).simplified();
    for (QChar& c : start)
        if (c.category() == QChar::Other_Control)
            c = QChar::ReplacementCharacter;
    return text.size() > length ? start + "…" : start;
}

} // namespace sarex
