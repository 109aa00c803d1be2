#pragma once

#include "core/device/letter_details.h"
#include "core/device/limits.h"
#include "core/wording/tr.h"

#include <QCryptographicHash>
#include <QHash>

namespace sarex {

/// Stands before the digest of a value that is too long to quote.
inline constexpr QChar digestMark = u'#';

/// Collects facts, within what a project file may hold.
class FactList {
public:
    void add(const QString& key, const QString& subject, const QString& value) {
        constexpr qsizetype longestQuoted = 60;
        if (value.isEmpty())
            return;
        if (facts_.size() >= limits::exportedFacts - 1) {
            rest_ += subject + value;
            return;
        }
        const int namesakes = seen_[subject]++;
        facts_.append(
            {key.toStdString(),
             (excerpt(subject, 400) + (namesakes > 0 ? QString(" (%1)").arg(namesakes + 1) : QString())).toStdString(),
             (value.size() > longestQuoted ? digestOf(value) : value).toStdString()});
    }

    SharedList<ExportedFact> finished() {
        if (!rest_.isEmpty())
            facts_.append({{}, "Further inputs", digestOf(rest_).toStdString()});
        return facts_;
    }

    static QString digestOf(const QString& text) {
        return digestMark + QString(QCryptographicHash::hash(text.toUtf8(), QCryptographicHash::Sha1).toHex().left(12));
    }

private:
    SharedList<ExportedFact> facts_;
    QHash<QString, int> seen_;
    QString rest_;
};

} // namespace sarex
