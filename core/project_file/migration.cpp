#include "core/project_file/migration.h"

#include <QJsonArray>

namespace sarex {
namespace {

template <class Change>
void changeEach(QJsonObject& owner, const char* key, Change change) {
    if (!owner.value(key).isArray())
        return;
    QJsonArray changed;
    for (const QJsonValue item : owner.value(key).toArray()) {
        QJsonObject object = item.toObject();
        change(object);
        changed.append(item.isObject() ? object : item);
    }
    owner[key] = changed;
}

/// Format 1 had one gain for a radio, one factor for a duty cycle, times in ms, and no population.
void fromFormatOne(QJsonObject& file) {
    file["population"] = "general";
    changeEach(file, "radios", [](QJsonObject& radio) {
        if (radio.contains("gain_dbi") && !radio.contains("antennas"))
            radio["antennas"] = QJsonObject{{"gains_dbi", QJsonArray{radio.take("gain_dbi")}}};
        changeEach(radio, "modes", [](QJsonObject& mode) {
            if (!mode.value("duty").isObject())
                return;
            QJsonObject factor = mode.value("duty").toObject();
            for (const QString time : {"on", "period"}) {
                if (factor.contains(time + "_ms")) {
                    factor.insert(time, factor.take(time + "_ms"));
                    factor.insert(time + "_unit", "ms");
                }
            }
            mode["duty"] = QJsonArray{factor};
        });
    });
}

/// Format 2 did not record which issue was exported, or whether it was signed. Of a first issue it can only be that
/// one.
void fromFormatTwo(QJsonObject& file) {
    const QJsonObject identification = file.value("identification").toObject();
    if (!file.value("last_export").isObject() || identification.contains("replaces"))
        return;
    QJsonObject record = file.value("last_export").toObject();
    for (const char* key : {"document_number", "issue"})
        record[key] = identification.value(key);
    record["signed"] = true;
    file["last_export"] = record;
}

} // namespace

QJsonObject migrated(QJsonObject file, int version) {
    if (version < 2)
        fromFormatOne(file);
    if (version < 3)
        fromFormatTwo(file);
    return file;
}

} // namespace sarex
