#pragma once

#include "ui/document/document.h"

#include <QLabel>
#include <QTableView>
#include <QTimer>

namespace sarex {

class FindingsModel;

/// What a reviewer would send back. A click goes to the cell; a click on the fix applies it.
class FindingsPanel : public QWidget {
    Q_OBJECT

public:
    explicit FindingsPanel(Document& document);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;
    /// All of them, one a line, to the clipboard.
    void copy() const;

signals:
    void chosen(const sarex::Finding& finding);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh();
    void fitRows();
    void activate(const QModelIndex& index);

    Document& document_;
    FindingsModel* model_;
    QTableView* view_;
    QLabel* counts_;
    QTimer fitTimer_;
    int fittedRows_ = 0;
};

} // namespace sarex
