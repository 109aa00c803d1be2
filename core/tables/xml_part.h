#pragma once

#include "core/files/failure.h"
#include "core/tables/zip_archive.h"

#include <QHash>
#include <QXmlStreamReader>

namespace sarex {

/// One XML part of a workbook or a Word document. Throws Failure where it is missing or damaged.
class XmlPart {
public:
    XmlPart(ZipArchive& archive, QString name);

    /// Calls `visit` with the name of each element below the current one. It may descend in turn.
    template <class Visit>
    void each(Visit visit) {
        for (const int outer = depth_; next() && depth_ >= outer;)
            if (xml_.isStartElement())
                visit(xml_.name());
    }

    QString attribute(QStringView name) const;
    /// True for an attribute that says 1 or true.
    bool flag(QStringView name) const;
    /// True for an element such as <strike/>, unless its value switches it off.
    bool isOn() const;
    QString text();
    void skip();
    Failure damaged() const;

private:
    bool next();

    QString name_;
    QByteArray bytes_;
    QXmlStreamReader xml_;
    int depth_ = 0;
};

/// The parts that a part refers to, by "#" and id and by kind. An empty owner stands for the package.
QHash<QString, QString> relationshipsOf(ZipArchive& archive, const QString& owner);
/// The part that lists them.
QString relationshipsPartOf(const QString& owner);

} // namespace sarex
