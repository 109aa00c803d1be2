#include "core/tables/xml_part.h"

#include "core/device/limits.h"
#include "core/files/progress.h"
#include "core/wording/tr.h"

#include <QDir>

namespace sarex {

XmlPart::XmlPart(ZipArchive& archive, QString name)
    : name_(std::move(name)), bytes_(archive.read(name_)), xml_(bytes_) {
    if (bytes_.isEmpty())
        throw damaged();
}

QString XmlPart::attribute(QStringView name) const {
    for (const QXmlStreamAttribute& each : xml_.attributes())
        if (each.name() == name)
            return each.value().toString();
    return {};
}

bool XmlPart::flag(QStringView name) const {
    const QString value = attribute(name);
    return value == u"1" || value == u"true";
}

bool XmlPart::isOn() const {
    const QString value = attribute(u"val");
    return value != u"0" && value != u"false" && value != u"off";
}

QString XmlPart::text() {
    QString content;
    for (const int outer = depth_; next() && depth_ >= outer;)
        if (xml_.isCharacters() && content.size() <= limits::textLength)
            content += xml_.text();
    return content;
}

void XmlPart::skip() {
    each([](QStringView) {});
}

Failure XmlPart::damaged() const {
    return Failure(Tr::tr("The file is damaged: its part “%1” cannot be read.").arg(excerpt(name_)));
}

bool XmlPart::next() {
    if (xml_.atEnd())
        return false;
    xml_.readNext();
    depth_ += int{xml_.isStartElement()} - int{xml_.isEndElement()};
    if (xml_.hasError() || xml_.isDTD() || depth_ > limits::markupDepth)
        throw damaged();
    reportProgress(xml_.characterOffset(), bytes_.size());
    return true;
}

QString relationshipsPartOf(const QString& owner) {
    const qsizetype folder = owner.lastIndexOf(u'/') + 1;
    return owner.left(folder) + "_rels/" + owner.mid(folder) + ".rels";
}

QHash<QString, QString> relationshipsOf(ZipArchive& archive, const QString& owner) {
    const QString folder = owner.left(owner.lastIndexOf(u'/') + 1);
    XmlPart part(archive, relationshipsPartOf(owner));
    QHash<QString, QString> targets;
    part.each([&](QStringView) {
        const QString target = part.attribute(u"Target");
        const QString path = target.startsWith(u'/') ? target.mid(1) : QDir::cleanPath(folder + target);
        targets["#" + part.attribute(u"Id")] = path;
        targets[part.attribute(u"Type").section(u'/', -1)] = path;
    });
    return targets;
}

} // namespace sarex
