#pragma once

#include "ui/document/document.h"

#include <QMenu>
#include <QToolButton>

namespace sarex {

/// Each chosen market's verdict, as a button that puts it in view. Hidden while there is one market.
class MarketBar : public QWidget {
public:
    explicit MarketBar(Document& document);

    /// Until the other markets are `assessed`, they show no verdict.
    void refresh(bool assessed);

private:
    Document& document_;
    std::vector<QToolButton*> buttons_; ///< by market
};

/// A tick for each market, and the options of their rule sets.
QMenu* marketsMenu(Document& document, QWidget* parent);

} // namespace sarex
