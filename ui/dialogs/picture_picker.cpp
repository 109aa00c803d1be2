#include "ui/dialogs/picture_picker.h"

#include "core/files/failure.h"
#include "core/files/files.h"
#include "core/pdf/pages/images.h"
#include "ui/document/background.h"
#include "ui/document/lab_profile.h"

#include <QHBoxLayout>
#include <QPushButton>

namespace sarex {

PicturePicker::PicturePicker() : remember_(new QCheckBox(Tr::tr("Keep it in my profile"))), preview_(new QLabel) {
    auto* choose = new QPushButton(Tr::tr("Choose…"));
    choose->setObjectName("chooseImage");
    choose->setAutoDefault(false);
    connect(choose, &QPushButton::clicked, this, [this] {
        if (const QString path = chooseFileToOpen(this, Tr::tr("Signature"), Tr::tr("Images (*.png *.jpg *.jpeg)"));
            !path.isEmpty())
            attempt(this, Tr::tr("“%1” cannot be opened.").arg(path),
                    [&] { showImage(readImage(readFile(path, limits::imageBytes))); });
    });
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(choose);
    layout->addWidget(remember_);
    layout->addWidget(preview_, 1);
    setFocusProxy(choose);
}

void PicturePicker::setOwner(const QString& person) {
    owner_ = person;
    showImage(person.isEmpty() ? QImage() : profile::signatureOf(person));
    remember_->setChecked(!image_.isNull());
    remember_->setEnabled(!person.isEmpty());
}

void PicturePicker::showImage(const QImage& image) {
    image_ = image;
    preview_->setPixmap(image.isNull()
                            ? QPixmap()
                            : QPixmap::fromImage(image.scaled(150, 32, Qt::KeepAspectRatio, Qt::SmoothTransformation)));
}

QImage PicturePicker::picture() const {
    if (image_.isNull())
        throw Failure(Tr::tr("Choose the signature image."));
    return image_;
}

void PicturePicker::remember() const {
    if (!owner_.isEmpty())
        profile::rememberSignature(owner_, remember_->isChecked() ? image_ : QImage());
}

} // namespace sarex
