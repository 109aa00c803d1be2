#pragma once

#include "core/pdf/pdf_file.h"

#include <QImage>
#include <QStringList>

namespace sarex {

/// What stands in the room in which somebody has signed.
struct SignatureMark {
    QImage image;
    QString introduction;
    QString name;
    QString date;
};

/// The mark as a form of this size in points, added to `pdf`. Nothing of it reaches outside. Needs a QGuiApplication.
QPDFObjectHandle formOf(const SignatureMark& mark, QSizeF size, QPDF& pdf);

} // namespace sarex
