#pragma once

#include "core/files/progress.h"
#include "core/pdf/pages/pages.h"
#include "ui/document/document.h"

#include <QAbstractScrollArea>
#include <QThreadPool>
#include <QTimer>

#include <set>

namespace sarex {

/// Shows the pages that the PDF and the printer get. They are set and painted on another thread, and a page's old
/// picture stays until the new one is ready.
class PreviewPane : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit PreviewPane(Document& document);
    ~PreviewPane() override;

    /// Null until the first is set.
    const Letter* letter() const { return set_.letter.get(); }
    int pageWidth() const;
    void zoomBy(double factor);
    void fitWidth();
    /// Scrolls to the radio's results, unless they are in sight.
    void goTo(Id radio);

signals:
    /// The pages in sight show the project as it is now.
    void upToDate();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// What the window's thread knows of the pages.
    struct SetLetter {
        std::shared_ptr<const Snapshot> of;
        std::shared_ptr<const Letter> letter;
        int pages = 0;
        QSizeF paper{612, 792};
        std::map<block::Subject, std::pair<int, Points>> places;
        QString problem;
    };

    void compose();
    SetLetter setPages(const std::shared_ptr<const Snapshot>& now);
    QImage pictureOf(int page, QSize size);
    void layOut();
    void rasterise();
    QRect pageRect(int page) const;
    std::pair<int, int> pagesInSight() const;

    Document& document_;
    QTimer delay_;
    QThreadPool worker_;
    std::shared_ptr<Progress> progress_ = std::make_shared<Progress>();
    std::shared_ptr<const Snapshot> asked_;
    SetLetter set_;
    std::optional<int> zoomedWidth_; ///< of a page; none while it fits the pane
    Id awaitedRadio_ = Id::None;
    std::map<int, QImage> pictures_;
    std::set<int> freshPages_;
    bool rasterising_ = false;

    // The worker's own: fonts belong to the thread that loaded them.
    std::shared_ptr<const Letter> workersLetter_;
    std::unique_ptr<Pages> workersPages_;
};

/// The preview under its title and its buttons.
QWidget* withZoomButtons(PreviewPane* preview);

} // namespace sarex
