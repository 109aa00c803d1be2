#pragma once

#include <QImage>

namespace sarex {

/// A PNG or JPEG file, scaled down to what a logo or a signature needs on paper. Throws Failure.
QImage readImage(const QByteArray& bytes);

/// A small file of the image, without anything else that its original file held.
QByteArray compactImage(const QImage& image);

} // namespace sarex
