#include "ui/panels/preview_pane.h"

#include "core/letter/layouts.h"
#include "ui/look/widgets.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfDocument>
#include <QScrollBar>

namespace sarex {
namespace {

constexpr int pageGap = 8;

} // namespace

PreviewPane::PreviewPane(Document& document) : document_(document) {
    setAccessibleName(Tr::tr("Preview"));
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setMinimumWidth(300);
    worker_.setMaxThreadCount(1);
    // The thread keeps its fonts loaded.
    worker_.setExpiryTimeout(-1);
    delay_.setSingleShot(true);
    delay_.setInterval(120);
    connect(&delay_, &QTimer::timeout, this, &PreviewPane::compose);
    connect(&document, &Document::changed, &delay_, qOverload<>(&QTimer::start));
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, &PreviewPane::rasterise);
}

PreviewPane::~PreviewPane() {
    progress_->cancel();
    worker_.clear();
    worker_.waitForDone();
}

void PreviewPane::compose() {
    if (!isVisible() || composed_ == document_.snapshot())
        return;
    composed_ = document_.snapshot();
    std::exchange(progress_, std::make_shared<Progress>())->cancel();
    worker_.start([this, now = composed_, progress = progress_] {
        const Progress::Scope watched(*progress);
        LetterPdf letter;
        QString problem;
        try {
            letter = renderPdf(composeLetter(now->project, QDate::currentDate()));
        } catch (const Cancelled&) {
            return;
        } catch (const std::exception& failure) {
            problem = QString::fromUtf8(failure.what());
        }
        QMetaObject::invokeMethod(this, [this, letter, problem] {
            letter_ = letter;
            problem_ = problem;
            layOut();
        });
    });
}

QRect PreviewPane::pageRect(int page) const {
    const int width = viewport()->width() - 2 * pageGap;
    const int height = letter_.pages == 0 ? 1 : qRound(width * letter_.pageSize.height() / letter_.pageSize.width());
    return {pageGap, pageGap + page * (height + pageGap) - verticalScrollBar()->value(), width, height};
}

std::pair<int, int> PreviewPane::pagesInSight() const {
    const int pitch = std::max(pageRect(0).height(), 1) + pageGap;
    const int top = verticalScrollBar()->value();
    return {top / pitch, std::min((top + viewport()->height()) / pitch + 1, letter_.pages)};
}

void PreviewPane::layOut() {
    freshPages_.clear();
    verticalScrollBar()->setRange(
        0, std::max(letter_.pages * (pageRect(0).height() + pageGap) + pageGap - viewport()->height(), 0));
    verticalScrollBar()->setPageStep(viewport()->height());
    verticalScrollBar()->setSingleStep(30);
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
        if (letter_.pages > 0 && composed_ == document_.snapshot())
            emit upToDate();
        return;
    }
    rasterising_ = true;
    freshPages_.insert(page);
    worker_.start([this, page = page, bytes = letter_.bytes, size = pageRect(0).size() * devicePixelRatioF()] {
        QBuffer buffer;
        buffer.setData(bytes);
        buffer.open(QIODevice::ReadOnly);
        QPdfDocument file;
        file.load(&buffer);
        // Small print stays legible when it is drawn large and scaled down.
        const QImage picture =
            size.width() < 800
                ? file.render(page, size * 2).scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                : file.render(page, size);
        QMetaObject::invokeMethod(this, [this, page, picture] {
            pictures_[page] = picture;
            rasterising_ = false;
            viewport()->update();
            rasterise();
        });
    });
}

void PreviewPane::paintEvent(QPaintEvent*) {
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), blend(palette().color(QPalette::Window), Qt::black, 0.2));
    for (auto [page, end] = pagesInSight(); page < end; ++page) {
        painter.fillRect(pageRect(page), Qt::white);
        if (const auto picture = pictures_.find(page); picture != pictures_.end())
            painter.drawImage(pageRect(page), picture->second);
    }
    painter.setPen(palette().color(QPalette::Text));
    painter.drawText(viewport()->rect().adjusted(20, 20, -20, -20), Qt::AlignCenter | Qt::TextWordWrap, problem_);
}

void PreviewPane::resizeEvent(QResizeEvent*) {
    layOut();
}

void PreviewPane::showEvent(QShowEvent*) {
    compose();
}

} // namespace sarex
