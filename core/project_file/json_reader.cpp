#include "core/project_file/json_reader.h"

#include <QJsonDocument>

namespace sarex {
namespace {

Failure damagedAt(const QByteArray& bytes, qsizetype offset, const QString& cause) {
    return Failure(Tr::tr("The file is damaged at line %1: %2.").arg(bytes.left(offset).count('\n') + 1).arg(cause));
}

/// Runs before Qt's parser, which keeps the last of two equal keys and builds whatever size it is given.
void checkJsonShape(const QByteArray& bytes) {
    constexpr int mostValues = 6'000'000;
    constexpr std::size_t mostKeys = 64;
    const std::string_view text(bytes.constData(), bytes.size());
    std::vector<std::string_view> keys;
    std::vector<std::size_t> firstKey;
    std::string_view lastString;
    int values = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const auto fail = [&](const QString& cause) { return damagedAt(bytes, static_cast<qsizetype>(at), cause); };
        const char c = text[at];
        if (c == '"') {
            const std::size_t start = ++at;
            while (at < text.size() && text[at] != '"')
                at += text[at] == '\\' ? 2 : 1;
            lastString = text.substr(start, at - start);
        } else if (c == '{' || c == '[') {
            firstKey.push_back(keys.size());
            if (std::ssize(firstKey) > limits::nestingDepth)
                throw fail(Tr::tr("it is nested deeper than the limit of %1 levels").arg(limits::nestingDepth));
        } else if ((c == '}' || c == ']') && !firstKey.empty()) {
            keys.resize(firstKey.back());
            firstKey.pop_back();
        } else if (c == ':' && !firstKey.empty()) {
            const auto siblings = std::span(keys).subspan(firstKey.back());
            if (siblings.size() > mostKeys || lastString.find('\\') != std::string_view::npos ||
                std::ranges::find(siblings, lastString) != siblings.end())
                throw fail(Tr::tr("the key “%1” is repeated or unknown")
                               .arg(excerpt(fromUtf8(std::string(lastString.substr(0, 100))))));
            keys.push_back(lastString);
        } else if (c == ',' && ++values > mostValues) {
            throw fail(Tr::tr("it holds more than the limit of %1 values").arg(mostValues));
        }
    }
}

} // namespace

QJsonObject parseJsonObject(QByteArray bytes) {
    if (bytes.startsWith("\xEF\xBB\xBF"))
        bytes.remove(0, 3);
    checkJsonShape(bytes);
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(bytes, &error);
    if (error.error != QJsonParseError::NoError)
        throw damagedAt(bytes, error.offset, error.errorString());
    return document.object();
}

QJsonValue JsonReader::take(const char* key, QJsonValue::Type type) {
    QJsonValue value = object_.value(QLatin1String(key));
    if (value.isUndefined())
        return value;
    taken_.append(key);
    if (value.type() != type)
        throw refusal(key, Tr::tr("it has the wrong type"));
    return value;
}

QJsonArray JsonReader::list(const char* key, int most) {
    QJsonArray items = take(key, QJsonValue::Array).toArray();
    if (items.size() > most)
        throw refusal(key, Tr::tr("it has more than the limit of %1 entries").arg(most));
    return items;
}

std::string JsonReader::text(const char* key, int longest) {
    const QString value = take(key, QJsonValue::String).toString();
    if (value.size() > longest)
        throw refusal(key, Tr::tr("it is longer than the limit of %1 characters").arg(longest));
    return value.toStdString();
}

bool JsonReader::flag(const char* key, bool otherwise) {
    return take(key, QJsonValue::Bool).toBool(otherwise);
}

std::optional<double> JsonReader::number(const char* key) {
    const QJsonValue value = take(key, QJsonValue::Double);
    return value.isDouble() ? std::optional(value.toDouble()) : std::nullopt;
}

int JsonReader::integer(const char* key, int lowest, int highest) {
    const std::optional<double> value = number(key);
    if (!value)
        throw missing(key);
    if (!(*value >= lowest && *value <= highest) || *value != std::floor(*value))
        throw refusal(key, Tr::tr("%1 is out of range").arg(*value));
    return static_cast<int>(*value);
}

std::vector<double> JsonReader::numbers(const char* key, int most) {
    std::vector<double> values;
    const QJsonArray items = list(key, most);
    for (const auto& item : items) {
        if (!item.isDouble())
            throw refusal(key, Tr::tr("it has the wrong type"));
        values.push_back(item.toDouble());
    }
    return values;
}

std::vector<std::string> JsonReader::texts(const char* key, int most) {
    std::vector<std::string> all;
    for (const auto& item : list(key, most)) {
        if (!item.isString() || item.toString().size() > limits::textLength)
            throw refusal(key, Tr::tr("it has the wrong type"));
        all.push_back(item.toString().toStdString());
    }
    return all;
}

std::vector<int> JsonReader::integers(const char* key, int most) {
    std::vector<int> values;
    const QJsonArray items = list(key, most);
    for (const auto& item : items) {
        values.push_back(item.toInt(-1));
        if (values.back() < 0)
            throw refusal(key, Tr::tr("it has the wrong type"));
    }
    return values;
}

void JsonReader::finish() const {
    if (taken_.size() == object_.size())
        return;
    for (const QString& key : object_.keys())
        if (std::none_of(taken_.begin(), taken_.end(), [&](const char* taken) { return key == QLatin1String(taken); }))
            throw refusal(excerpt(key), Tr::tr("Sarex does not know this key here"));
}

QString JsonReader::path() const {
    return parent_ ? parent_->path() + key_ + (index_ < 0 ? QString() : QString("[%1]").arg(index_)) + "." : QString();
}

Failure JsonReader::refusal(const QString& key, const QString& cause) const {
    return Failure(
        Tr::tr("The file is damaged at %1: %2.").arg(key.isEmpty() ? path().chopped(1) : path() + key, cause));
}

} // namespace sarex
