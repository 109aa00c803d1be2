#pragma once

#include <QImage>

namespace sarex {

/// In pixels: what a logo or a signature needs on paper, and what a report's figure does.
inline constexpr QSize logoPixels(600, 170);
inline constexpr QSize figurePixels(1400, 1000);
inline constexpr QSize emblemPixels(500, 250);

/// A PNG or JPEG file, scaled down to fit. Throws Failure.
QImage readImage(const QByteArray& bytes, QSize largest = logoPixels);

/// A small file of the image, without anything else that its original file held.
QByteArray compactImage(const QImage& image);

} // namespace sarex
