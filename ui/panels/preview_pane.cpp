#include "ui/panels/preview_pane.h"

#include "core/letter/compose.h"
#include "ui/look/icons.h"
#include "ui/look/widgets.h"

#include <QBoxLayout>
#include <QPainter>
#include <QScrollBar>
#include <QWheelEvent>

namespace sarex {
namespace {

constexpr int pageGap = 8;
constexpr double zoomStep = 1.25;

} // namespace

PreviewPane::PreviewPane(Document& document) : document_(document) {
    setAccessibleName(Tr::tr("Preview"));
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setMinimumWidth(280);
    worker_.setMaxThreadCount(1);
    // The thread keeps its fonts loaded.
    worker_.setExpiryTimeout(-1);
    delay_.setSingleShot(true);
    delay_.setInterval(5);
    connect(&delay_, &QTimer::timeout, this, &PreviewPane::compose);
    connect(&document, &Document::changed, &delay_, qOverload<>(&QTimer::start));
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, &PreviewPane::rasterise);
}

PreviewPane::~PreviewPane() {
    progress_->cancel();
    worker_.clear();
    if (asked_)
        worker_.start([this] { workersPages_.reset(); });
    worker_.waitForDone();
}

PreviewPane::SetLetter PreviewPane::setPages(const std::shared_ptr<const Snapshot>& now) {
    const auto letter = std::make_shared<const Letter>(composeLetter(now->project, QDate::currentDate()));
    workersPages_ = std::make_unique<Pages>(*letter);
    workersLetter_ = letter;
    return {now, letter, workersPages_->count(), workersPages_->layout().fullRectPoints().size(),
            workersPages_->placesOfRadios()};
}

QImage PreviewPane::pictureOf(int page, QSize size) {
    QImage picture(size, QImage::Format_RGB32);
    picture.fill(Qt::white);
    if (!workersPages_ || page >= workersPages_->count() || picture.isNull())
        return picture;
    QPainter painter(&picture);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing | QPainter::SmoothPixmapTransform);
    const double scale = size.width() / (workersPages_->layout().fullRectPoints().width() * double{unitsPerPoint});
    painter.scale(scale, scale);
    workersPages_->paint(painter, page);
    painter.end();
    return picture;
}

void PreviewPane::compose() {
    if (!isVisible() || asked_ == document_.snapshot())
        return;
    asked_ = document_.snapshot();
    std::exchange(progress_, std::make_shared<Progress>())->cancel();
    worker_.start([this, now = asked_, progress = progress_] {
        const Progress::Scope watched(*progress);
        SetLetter set{now};
        try {
            set = setPages(now);
        } catch (const Cancelled&) {
            return;
        } catch (const std::exception& failure) {
            set.problem = QString::fromUtf8(failure.what());
        }
        QMetaObject::invokeMethod(this, [this, set] {
            set_ = set;
            layOut();
            goTo(std::exchange(awaitedRadio_, Id::None));
        });
    });
}

int PreviewPane::pageWidth() const {
    return zoomedWidth_.value_or(std::max(viewport()->width() - 2 * pageGap, 1));
}

QRect PreviewPane::pageRect(int page) const {
    const int height = qRound(pageWidth() * set_.paper.height() / set_.paper.width());
    return {std::max((viewport()->width() - pageWidth()) / 2, pageGap) - horizontalScrollBar()->value(),
            pageGap + page * (height + pageGap) - verticalScrollBar()->value(), pageWidth(), height};
}

std::pair<int, int> PreviewPane::pagesInSight() const {
    const int pitch = pageRect(0).height() + pageGap;
    const int top = verticalScrollBar()->value();
    return {top / pitch, std::min((top + viewport()->height()) / pitch + 1, set_.pages)};
}

void PreviewPane::zoomBy(double factor) {
    const int before = pageWidth();
    const int middle = verticalScrollBar()->value() + viewport()->height() / 2;
    zoomedWidth_ = std::clamp(qRound(before * factor), 200, 2600);
    layOut();
    verticalScrollBar()->setValue(qRound(middle * static_cast<double>(pageWidth()) / before) -
                                  viewport()->height() / 2);
}

void PreviewPane::fitWidth() {
    zoomBy((viewport()->width() - 2.0 * pageGap) / pageWidth());
    zoomedWidth_.reset();
    layOut();
}

void PreviewPane::goTo(Id radio) {
    if (!isVisible() || set_.of != document_.snapshot()) {
        awaitedRadio_ = radio;
        return;
    }
    const auto place = set_.places.find({radio, document_.results().rules});
    if (radio == Id::None || place == set_.places.end())
        return;
    const auto [page, fromTop] = place->second;
    const int y = pageRect(page).top() + qRound(fromTop * pageWidth() / set_.paper.width());
    if (y < 0 || y > viewport()->height() * 2 / 3)
        verticalScrollBar()->setValue(verticalScrollBar()->value() + y - viewport()->height() / 8);
}

void PreviewPane::layOut() {
    freshPages_.clear();
    const auto setRange = [](QScrollBar* bar, int extent, int room) {
        bar->setRange(0, std::max(extent - room, 0));
        bar->setPageStep(room);
        bar->setSingleStep(30);
    };
    setRange(horizontalScrollBar(), zoomedWidth_ ? pageWidth() + 2 * pageGap : 0, viewport()->width());
    setRange(verticalScrollBar(), set_.pages * (pageRect(0).height() + pageGap) + pageGap, viewport()->height());
    rasterise();
    viewport()->update();
}

void PreviewPane::rasterise() {
    if (rasterising_)
        return;
    auto [page, end] = pagesInSight();
    const auto outOfSight = [first = page, end = end](int each) { return each < first - 1 || each > end; };
    std::erase_if(pictures_, [&](const auto& entry) { return outOfSight(entry.first); });
    std::erase_if(freshPages_, outOfSight);
    while (page < end && freshPages_.contains(page))
        ++page;
    if (page >= end) {
        if (set_.pages > 0 && set_.of == document_.snapshot())
            emit upToDate();
        return;
    }
    rasterising_ = true;
    freshPages_.insert(page);
    worker_.start([this, page = page, size = pageRect(0).size() * devicePixelRatioF()] {
        QMetaObject::invokeMethod(this, [this, page, picture = pictureOf(page, size)] {
            pictures_[page] = picture;
            rasterising_ = false;
            viewport()->update();
            rasterise();
        });
    });
}

void PreviewPane::paintEvent(QPaintEvent*) {
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), blend(palette().color(QPalette::Window), Qt::black, 0.14));
    for (auto [page, end] = pagesInSight(); page < end; ++page) {
        painter.fillRect(pageRect(page), Qt::white);
        if (const auto picture = pictures_.find(page); picture != pictures_.end())
            painter.drawImage(pageRect(page), picture->second);
    }
    painter.setPen(palette().color(QPalette::Text));
    painter.drawText(viewport()->rect().adjusted(20, 20, -20, -20), Qt::AlignCenter | Qt::TextWordWrap, set_.problem);
}

void PreviewPane::resizeEvent(QResizeEvent*) {
    layOut();
}

void PreviewPane::showEvent(QShowEvent*) {
    compose();
}

void PreviewPane::wheelEvent(QWheelEvent* event) {
    if (event->modifiers().testFlag(Qt::ControlModifier))
        zoomBy(std::pow(zoomStep, event->angleDelta().y() / 120.0));
    else
        QAbstractScrollArea::wheelEvent(event);
}

void PreviewPane::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Minus)
        zoomBy(event->key() == Qt::Key_Plus ? zoomStep : 1 / zoomStep);
    else if (event->key() == Qt::Key_0)
        fitWidth();
    else
        QAbstractScrollArea::keyPressEvent(event);
}

QWidget* withZoomButtons(PreviewPane* preview) {
    auto* pane = new QWidget;
    auto* bar = new QHBoxLayout;
    bar->setSpacing(0);
    bar->addWidget(headingLabel(Tr::tr("Preview")), 1);
    const auto add = [&](const QString& name, Symbol symbol, auto run) {
        QToolButton* button = iconButton(name, iconOf(symbol));
        QObject::connect(button, &QToolButton::clicked, preview, run);
        bar->addWidget(button);
    };
    add(Tr::tr("Zoom Out"), Symbol::ZoomOut, [preview] { preview->zoomBy(1 / zoomStep); });
    add(Tr::tr("Zoom In"), Symbol::ZoomIn, [preview] { preview->zoomBy(zoomStep); });
    add(Tr::tr("Fit Width"), Symbol::FitWidth, [preview] { preview->fitWidth(); });
    auto* layout = new QVBoxLayout(pane);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(1);
    layout->addLayout(bar);
    layout->addWidget(preview);
    return pane;
}

} // namespace sarex
