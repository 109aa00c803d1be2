#include "ui/document/import_memory.h"

#include "core/device/limits.h"

#include <QCryptographicHash>
#include <QSettings>

namespace sarex {
namespace {

QString mappingKey(const Listing& listing) {
    return "mappings/" +
           QCryptographicHash::hash(listing.key.toCaseFolded().toUtf8(), QCryptographicHash::Sha256).toHex().left(32);
}

/// Without a header, or for a note, the next table's column of that number is something else.
bool isRemembered(const Listing& listing, int column) {
    const bool hasHeader = !QString(listing.key).remove(u'\t').isEmpty();
    return hasHeader && column >= 0 && column < listing.columnCount() && listing.headers[column].source == Source::Own;
}

} // namespace

// An entry is "column role unit".
Answers recallAnswers(const Listing& listing) {
    Answers answers;
    for (const QString& entry : QSettings().value(mappingKey(listing)).toStringList()) {
        const int column = entry.section(u' ', 0, 0).toInt();
        const int role = entry.section(u' ', 1, 1).toInt();
        if (isRemembered(listing, column) && role >= 0 && role < static_cast<int>(Role::SomePower))
            answers[column] = {static_cast<Role>(role), unitNamed(entry.section(u' ', 2))};
    }
    return answers;
}

void rememberAnswers(const Listing& listing, const Answers& answers) {
    QStringList entries;
    // A number of chains and a numbering of channels belong to one device, and not to the lab's form.
    for (const auto& [column, answer] : answers)
        if (isRemembered(listing, column) && answer.chains == 0 && answer.numbering == Numbering::ByName)
            entries << QString("%1 %2 %3").arg(column).arg(static_cast<int>(answer.role)).arg(symbolOf(answer.unit));
    if (!entries.isEmpty())
        QSettings().setValue(mappingKey(listing), entries);
}

} // namespace sarex
