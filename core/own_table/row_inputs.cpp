#include "core/own_table/row_inputs.h"

#include "core/tables/delimited.h"

namespace sarex {

QString foldedName(const QString& name) {
    return name.normalized(QString::NormalizationForm_KC).simplified().toCaseFolded();
}

QString joinNames(const QStringList& names) {
    QStringList cells;
    for (const QString& name : names)
        cells << quotedCell(name, u';');
    return cells.join("; ");
}

QStringList splitNames(const QString& text) {
    const Table names = splitDelimited(text, u';');
    QStringList all;
    for (const QStringList& line : names.rows)
        all += line;
    all.removeAll(QString());
    return all;
}

} // namespace sarex
