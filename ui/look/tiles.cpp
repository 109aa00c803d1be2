#include "ui/look/tiles.h"

#include <QEvent>

#include <numeric>

namespace sarex {
namespace {

constexpr int tileGap = 8;

int heightWanted(const QWidget* part, int width) {
    return part->hasHeightForWidth() ? part->heightForWidth(width) : part->sizeHint().height();
}

int gapsBetween(qsizetype parts) {
    return tileGap * static_cast<int>(std::max<qsizetype>(parts - 1, 0));
}

/// Each gets its least. Those that lack little more get that first, and the others share the rest alike.
std::vector<int> shared(std::vector<int> sizes, const std::vector<int>& wanted, int room) {
    std::vector<std::size_t> order(sizes.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](std::size_t i) { return wanted[i] - sizes[i]; });
    room -= std::accumulate(sizes.begin(), sizes.end(), 0);
    for (std::size_t n = 0; n < order.size(); ++n) {
        const int extra =
            std::min(room / static_cast<int>(order.size() - n), std::max(wanted[order[n]] - sizes[order[n]], 0));
        sizes[order[n]] += extra;
        room -= extra;
    }
    return sizes;
}

} // namespace

Tiles::Tiles(Flow flow, const QList<QWidget*>& parts) : flow_(flow), parts_(parts) {
    for (QWidget* part : parts)
        part->setParent(this);
}

QList<QWidget*> Tiles::shownParts() const {
    QList<QWidget*> shown = parts_;
    shown.removeIf(
        [](const QWidget* part) { return part->isHidden() && part->testAttribute(Qt::WA_WState_ExplicitShowHide); });
    return shown;
}

bool Tiles::sideBySide(int width) const {
    const QList<QWidget*> shown = shownParts();
    int least = gapsBetween(shown.size());
    for (const QWidget* part : shown)
        least += part->minimumSizeHint().width();
    return flow_ == Across && least <= width;
}

QSize Tiles::sizeHint() const {
    return {width(), heightForWidth(width())};
}

int Tiles::heightForWidth(int width) const {
    const QList<QWidget*> shown = shownParts();
    const bool across = sideBySide(width);
    int height = across ? 0 : gapsBetween(shown.size());
    for (const QWidget* part : shown)
        height = across ? std::max(height, heightWanted(part, width)) : height + heightWanted(part, width);
    return height;
}

void Tiles::arrange() {
    const QList<QWidget*> shown = shownParts();
    const bool across = sideBySide(width());
    std::vector<int> least;
    std::vector<int> wanted;
    for (const QWidget* part : shown) {
        least.push_back(across ? part->minimumSizeHint().width() : 0);
        wanted.push_back(across ? part->sizeHint().width() : heightWanted(part, width()));
    }
    const int room = (across ? width() : height()) - gapsBetween(shown.size());
    const std::vector<int> sizes = shared(least, wanted, room);
    int spare = room - std::accumulate(sizes.begin(), sizes.end(), 0);
    int at = 0;
    for (qsizetype i = 0; i < shown.size(); ++i) {
        const int left = static_cast<int>(shown.size() - i);
        const int extra = across ? spare / left : flow_ == Fill && left == 1 ? spare : 0;
        const int size = sizes[i] + extra;
        shown[i]->setGeometry(across ? QRect(at, 0, size, height()) : QRect(0, at, width(), size));
        spare -= extra;
        at += size + tileGap;
    }
}

bool Tiles::event(QEvent* event) {
    if (event->type() == QEvent::LayoutRequest)
        updateGeometry();
    if (event->type() == QEvent::LayoutRequest || event->type() == QEvent::Resize || event->type() == QEvent::Show)
        arrange();
    return QWidget::event(event);
}

} // namespace sarex
