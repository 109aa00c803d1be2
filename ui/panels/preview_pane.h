#pragma once

#include "core/files/progress.h"
#include "core/pdf/letter_pdf.h"
#include "ui/document/document.h"

#include <QAbstractScrollArea>
#include <QThreadPool>
#include <QTimer>

#include <set>

namespace sarex {

/// Shows the real PDF. Both writing it and rasterising it happen on another thread, and a page's old picture
/// stays until the new one is ready. QPdfView would blank the pages at every edit.
class PreviewPane : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit PreviewPane(Document& document);
    ~PreviewPane() override;

    const QByteArray& pdf() const { return letter_.bytes; }

signals:
    /// The pages in sight show the project as it is now.
    void upToDate();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void compose();
    void layOut();
    void rasterise();
    QRect pageRect(int page) const;
    std::pair<int, int> pagesInSight() const;

    Document& document_;
    QTimer delay_;
    QThreadPool worker_;
    std::shared_ptr<Progress> progress_ = std::make_shared<Progress>();
    std::shared_ptr<const Snapshot> composed_;
    LetterPdf letter_;
    QString problem_;
    std::map<int, QImage> pictures_;
    std::set<int> freshPages_;
    bool rasterising_ = false;
};

} // namespace sarex
