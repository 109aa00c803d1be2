#include "core/word/package.h"

#include "core/tables/xml_part.h"
#include "core/word/markup.h"
#include "core/wording/tr.h"

#include <QDir>

namespace sarex::word {
namespace {

constexpr auto typesPart = "[Content_Types].xml";

QString wordType(const QString& kind) {
    return "application/vnd.openxmlformats-officedocument.wordprocessingml." + kind + "+xml";
}

QString relationship(const QString& id, const QString& kind, const QString& target) {
    return QString(R"(<Relationship Id="%1" Type="%2/%3" Target="%4"/>)").arg(id, relationshipsNamespace, kind, target);
}

QByteArray relationships(const QString& content = {}) {
    return R"(<?xml version="1.0" encoding="UTF-8"?><Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">)" +
           content.toUtf8() + "</Relationships>";
}

QString typeOverride(const QString& name, const QString& type) {
    return QString(R"(<Override PartName="/%1" ContentType="%2"/>)").arg(escaped(name), type);
}

Failure notWord() {
    return Failure(Tr::tr("This is not a Word document without macros. In Word, save it as “Word Document (*.docx)”."));
}

} // namespace

Package::Package(ZipEntries entries) : entries_(std::move(entries)), main_(targetsOf({}, "officeDocument").value(0)) {
    if (main_.isEmpty() || !entries_.contains(typesPart))
        throw notWord();
    entries_.try_emplace(relationshipsPartOf(main_), relationships());
}

Package Package::withBody(const QString& body) {
    const QString types =
        R"(<?xml version="1.0" encoding="UTF-8"?><Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">)"
        R"(<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>)"
        R"(<Default Extension="xml" ContentType="application/xml"/>)" +
        typeOverride("word/document.xml", wordType("document.main")) + "</Types>";
    return Package({{typesPart, types.toUtf8()},
                    {"_rels/.rels", relationships(relationship("rId1", "officeDocument", "word/document.xml"))},
                    {"word/document.xml", part("document", "<w:body>" + body + "</w:body>")}});
}

Package Package::read(const QByteArray& file) {
    if (!file.startsWith("PK"))
        throw notWord();
    Package package(ZipArchive(file).readAll());
    QByteArray& types = package.entries_[typesPart];
    types.replace(wordType("template.main").toUtf8(), wordType("document.main").toUtf8());
    const Element root = package.outlineOf(package.main_, {}).root();
    if (!types.contains(wordType("document.main").toUtf8()) || root.name != u"w:document" ||
        root.attributes["xmlns"] != mainNamespace)
        throw notWord();
    return package;
}

Outline Package::outlineOf(const QString& name, const QStringList& elements) const {
    const auto found = entries_.find(name);
    return {name, found == entries_.end() ? QByteArray() : found->second, elements};
}

QStringList Package::targetsOf(const QString& owner, const QString& kind) const {
    if (!entries_.contains(relationshipsPartOf(owner)))
        return {};
    const QString folder = owner.left(owner.lastIndexOf(u'/') + 1);
    const Outline listed = outlineOf(relationshipsPartOf(owner), {"Relationship"});
    QStringList targets;
    for (const Element& each : listed.elements())
        if (const QString target = each.attributes["Target"]; each.attributes["Type"].endsWith("/" + kind))
            targets << (target.startsWith(u'/') ? target.mid(1) : QDir::cleanPath(folder + target));
    targets.removeDuplicates();
    return targets;
}

QStringList Package::partsOf(const QString& kind) const {
    return targetsOf(main_, kind);
}

void Package::append(const QString& name, const QString& markup) {
    Outline outline = outlineOf(name, {});
    outline.appendTo(outline.root(), markup);
    set(name, outline.edited());
}

QString Package::add(const QString& kind, const QString& ending, const QString& contentType, const QByteArray& bytes) {
    const QString folder = main_.left(main_.lastIndexOf(u'/') + 1);
    const QString stem = kind == u"image" ? "media/image" : kind;
    QString id;
    QString name = stem + ending;
    while (id.isEmpty() || entries_.at(relationshipsPartOf(main_)).contains(id.toUtf8()))
        id = "sarex" + QString::number(++added_);
    for (int number = 1; entries_.contains(folder + name) || ((kind == u"header" || kind == u"footer") && number == 1);
         ++number)
        name = stem + QString::number(number) + ending;
    set(folder + name, bytes);
    append(relationshipsPartOf(main_), relationship(id, kind, name));
    append(typesPart, typeOverride(folder + name, contentType));
    return id;
}

QString Package::add(const QString& kind, const QByteArray& bytes) {
    return add(kind, ".xml", wordType(kind), bytes);
}

} // namespace sarex::word
