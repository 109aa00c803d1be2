#pragma once

#include "ui/panels/sheet_panel.h"

#include <QTabWidget>

namespace sarex {

class CalculationPanel;
class ChartPanel;
class FindingsPanel;
class LetterForm;
class PreviewPane;

/// The tabs of tables, with the verdict above, the calculation and findings below, and the preview beside.
class Workspace : public QWidget {
    Q_OBJECT

public:
    enum Tab { DeviceTab, AllChannelsTab, PositionsTab, SimultaneousTab, AntennasTab, ChartTab, LetterTab };

    explicit Workspace(Document& document);

    QTabWidget* tabs() const { return tabs_; }
    QWidget* previewSide() const { return previewSide_; }
    FindingsPanel* findings() const { return findings_; }
    /// The table that was used last, if it is in sight.
    SheetView* activeView() const { return active_->isVisible() ? active_ : nullptr; }
    /// The radio whose modes or channels have the focus, or -1.
    int radioInUse() const;

    /// False if an entry is refused; it is then shown.
    bool commitEditors();
    void goTo(const Address& at, Field field);
    void goToLastChange();
    /// Each adds one, and shows it. The evaluation is of the radio that was last selected.
    void addUnit();
    void addEvaluation();
    /// Shows the tab, with the focus where typing begins.
    void openTab(int tab);
    void focusFilter();
    /// F6: from table to table.
    void focusNextTable();

signals:
    void remark(const QString& text);

private:
    QWidget* devicePage();
    QWidget* positionsPage();
    QWidget* simultaneousPage();
    QWidget* antennasPage();
    void watch(SheetView* view);
    void showTab(int tab);
    void showLowerPanes();
    void explain();

    Document& document_;
    QTabWidget* tabs_;
    SheetPanel* radios_ = nullptr;
    SheetPanel* modes_ = nullptr;
    SheetPanel* channels_ = nullptr;
    SheetPanel* all_ = nullptr;
    SheetPanel* positions_ = nullptr;
    SheetPanel* placements_ = nullptr;
    SheetPanel* matrix_ = nullptr;
    SheetPanel* evaluations_ = nullptr;
    SheetPanel* units_ = nullptr;
    SheetPanel* groups_ = nullptr;
    SheetPanel* statements_ = nullptr;
    SheetPanel* radioAntennas_ = nullptr;
    SheetPanel* modeAntennas_ = nullptr;
    SheetView* active_ = nullptr;
    ChartPanel* chart_;
    LetterForm* form_;
    CalculationPanel* calculation_;
    FindingsPanel* findings_;
    PreviewPane* preview_;
    QWidget* previewSide_;
    QWidget* calculationSide_ = nullptr;
    QWidget* lower_ = nullptr;
    Id previewedRadio_ = Id::None;
};

} // namespace sarex
