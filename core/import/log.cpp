#include "core/import/log.h"

#include "core/wording/tr.h"

namespace sarex {

void ImportLog::add(QStringList& list, const QString& text) {
    if (list.size() <= mostLines && !list.contains(text))
        list << (list.size() < mostLines ? text : Tr::tr("There is more of this kind; the list ends here."));
}

void ImportLog::remark(ImportRemark::Kind kind, const QString& subject) {
    const ImportRemark made{kind, excerpt(subject, 120).toStdString()};
    if (std::ssize(remarks) < mostLines && std::ranges::find(remarks, made) == remarks.end())
        remarks.push_back(made);
}

void ImportLog::take(const ImportLog& other) {
    for (const QString& text : other.notices)
        notice(text);
    for (const QString& text : other.errors)
        error(text);
    for (const ImportRemark& each : other.remarks)
        remark(each.kind, fromUtf8(each.subject));
}

} // namespace sarex
