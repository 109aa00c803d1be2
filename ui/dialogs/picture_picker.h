#pragma once

#include "ui/look/widgets.h"

#include <QCheckBox>

namespace sarex {

/// Somebody's signature image, which they can keep in their profile.
class PicturePicker : public QWidget {
public:
    PicturePicker();

    /// Offers the image that this person has kept.
    void setOwner(const QString& person);
    /// Throws Failure if none is chosen.
    QImage picture() const;
    /// Keeps or forgets it, as the user has ticked.
    void remember() const;

private:
    void showImage(const QImage& image);

    QCheckBox* remember_;
    QLabel* preview_;
    QString owner_;
    QImage image_;
};

} // namespace sarex
