#pragma once

#include <QWidget>

namespace sarex {

/// Shares its room among its parts by what each needs. A hidden part takes none.
class Tiles : public QWidget {
public:
    enum Flow {
        Down,   ///< what is left over stays empty
        Fill,   ///< down, and the last part takes what is left over
        Across, ///< side by side where their least widths fit, and else down
    };

    Tiles(Flow flow, const QList<QWidget*>& parts);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return {}; }
    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override;

protected:
    bool event(QEvent* event) override;

private:
    QList<QWidget*> shownParts() const;
    bool sideBySide(int width) const;
    void arrange();

    Flow flow_;
    QList<QWidget*> parts_;
};

} // namespace sarex
