#include "core/pdf/pages/images.h"

#include "core/device/limits.h"
#include "core/files/failure.h"
#include "core/wording/tr.h"

#include <QBuffer>
#include <QImageReader>
#include <QPainter>

namespace sarex {

QImage readImage(const QByteArray& bytes, QSize largest) {
    QBuffer buffer;
    buffer.setData(bytes);
    QImageReader reader(&buffer, bytes.startsWith("\x89PNG") ? "png" : "jpeg");
    reader.setAutoDetectImageFormat(false);
    reader.setAutoTransform(true);
    if (const QSize size = reader.size(); std::int64_t{size.width()} * size.height() > limits::imagePixels)
        throw Failure(
            Tr::tr("The image has more than the limit of %1 megapixels.").arg(limits::imagePixels / 1'000'000));
    QImage image = reader.read();
    if (image.isNull())
        throw Failure(Tr::tr("The image cannot be read. Use a PNG or JPEG file."));
    if (image.width() > largest.width() || image.height() > largest.height())
        image = image.scaled(image.size().scaled(largest, Qt::KeepAspectRatio).expandedTo({1, 1}),
                             Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    image.setDevicePixelRatio(1);
    // On white, as it will be on paper. The new image also leaves the file's metadata behind.
    QImage flat(image.size(), QImage::Format_RGB32);
    flat.setDotsPerMeterX(11'811);
    flat.setDotsPerMeterY(11'811);
    flat.fill(Qt::white);
    QPainter(&flat).drawImage(flat.rect(), image);
    return flat;
}

QByteArray compactImage(const QImage& image) {
    constexpr qsizetype largestPng = 40'000;
    const auto encoded = [&](const char* format, int quality) {
        QBuffer buffer;
        image.save(&buffer, format, quality);
        return buffer.data();
    };
    const QByteArray png = encoded("png", -1);
    return png.size() <= largestPng ? png : encoded("jpeg", 85);
}

} // namespace sarex
