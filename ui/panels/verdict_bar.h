#pragma once

#include "ui/document/document.h"
#include "ui/look/widgets.h"
#include "ui/panels/market_bar.h"

#include <QTimer>

namespace sarex {

/// The device's verdict, and the settings that decide it.
class VerdictBar : public QWidget {
public:
    explicit VerdictBar(Document& document);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();
    void showOtherVerdict();

    Document& document_;
    Tone tone_ = Tone::Caution;
    MarketBar* markets_;
    QLabel* verdict_;
    QLabel* detail_;
    QLabel* other_;
    QHash<ComboBox*, QWidget*> settings_; ///< each box with its label
    ComboBox* exposure_;
    ComboBox* population_;
    ComboBox* rules_;
    ComboBox* rounding_;
    QTimer otherDelay_;
};

} // namespace sarex
