#pragma once

#include "core/signing/digital_id.h"
#include "ui/look/widgets.h"

#include <QLineEdit>

namespace sarex {

/// The file and password of a digital ID, with a way to make one. Only the file's path is ever remembered.
class IdPicker : public QWidget {
public:
    /// The name and organisation are suggested for a new ID.
    IdPicker(const QString& name, const QString& organisation);

    /// Throws Failure.
    DigitalId load() const;

private:
    void create(const QString& name, const QString& organisation);

    QLineEdit* path_;
    QLineEdit* password_;
};

/// A path with a button that browses for it. `browse` returns nothing if it is cancelled.
QLayout* pathRow(QLineEdit* path, const std::function<QString()>& browse);

} // namespace sarex
