#pragma once

#include "core/device/limits.h"
#include "core/files/failure.h"
#include "core/wording/keys.h"
#include "core/wording/tr.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QVarLengthArray>

namespace sarex {

/// Parses a JSON object. Beyond Qt's checks, it refuses a repeated key, deep nesting and too many values.
QJsonObject parseJsonObject(QByteArray bytes);

/// Reads one object strictly: a wrong type, or a key that nobody asked for, is a Failure that names its path.
class JsonReader {
public:
    explicit JsonReader(QJsonObject object, const JsonReader* parent = nullptr, const char* key = "",
                        qsizetype index = -1)
        : object_(std::move(object)), parent_(parent), key_(key), index_(index) {}

    std::string text(const char* key, int longest = limits::nameLength);
    bool flag(const char* key, bool otherwise);
    std::optional<double> number(const char* key);
    int integer(const char* key, int lowest, int highest);
    bool has(const char* key) const { return object_.contains(QLatin1String(key)); }
    std::vector<double> numbers(const char* key, int most);
    std::vector<std::string> texts(const char* key, int most);
    std::vector<int> integers(const char* key, int most);

    template <class T>
    std::optional<T> quantity(const char* key, bool (*accepted)(T) = inRange) {
        const std::optional<double> value = number(key);
        if (value && !accepted(T(*value)))
            throw refusal(key, Tr::tr("%1 is out of range").arg(*value));
        return value ? std::optional(T(*value)) : std::nullopt;
    }

    template <class T>
    T required(const char* key, bool (*accepted)(T) = inRange) {
        if (const std::optional<T> value = quantity<T>(key, accepted))
            return *value;
        throw missing(key);
    }

    template <class Enum>
    Enum choice(const char* key) {
        return named<Enum>(key, text(key));
    }

    template <class Enum>
    std::vector<Enum> choices(const char* key) {
        std::vector<Enum> values;
        for (const std::string& name : texts(key, static_cast<int>(keysOf(Enum{}).size())))
            values.push_back(named<Enum>(key, name));
        return values;
    }

    /// Calls `read` if the key is there.
    template <class Read>
    void object(const char* key, Read read) {
        if (const QJsonValue value = take(key, QJsonValue::Object); value.isObject())
            readChild(value, key, -1, read);
    }

    template <class Read>
    void objects(const char* key, int most, Read read) {
        const QJsonArray items = list(key, most);
        for (qsizetype i = 0; i < items.size(); ++i)
            readChild(items[i], key, i, read);
    }

    /// Refuses any key that was not read: what Sarex does not understand might have changed a verdict.
    void finish() const;
    Failure refusal(const QString& key, const QString& cause) const;
    Failure missing(const char* key) const { return refusal(key, Tr::tr("it is missing")); }

private:
    template <class Enum>
    Enum named(const char* key, const std::string& name) const {
        if (const std::optional<Enum> value = fromKey<Enum>(name))
            return *value;
        throw refusal(key, Tr::tr("it must be one of %1").arg(fromUtf8(joinedKeys<Enum>())));
    }
    template <class Read>
    void readChild(const QJsonValue& value, const char* key, qsizetype index, Read& read) {
        JsonReader child(value.toObject(), this, key, index);
        if (!value.isObject())
            throw child.refusal({}, Tr::tr("it has the wrong type"));
        read(child);
        child.finish();
    }

    QJsonValue take(const char* key, QJsonValue::Type type);
    QJsonArray list(const char* key, int most);
    QString path() const;

    QJsonObject object_;
    const JsonReader* parent_;
    const char* key_;
    qsizetype index_;
    QVarLengthArray<const char*, 16> taken_;
};

} // namespace sarex
