#pragma once

#include "ui/document/document.h"

#include <QHBoxLayout>
#include <QTimer>
#include <QWidget>

namespace sarex {

/// What would help a device that does not pass, each a click away. It is hidden for any other.
class RemedyBar : public QWidget {
public:
    using GoTo = std::function<void(const Address&, Field)>;

    RemedyBar(Document& document, GoTo goTo);

private:
    void refresh();
    void offerSettings(const Snapshot& now);
    void offerForRadio(const Snapshot& now);
    void offer(const char* name, const QString& text, const QString& tip, const std::function<void()>& run);

    Document& document_;
    GoTo goTo_;
    QHBoxLayout* buttons_;
    QTimer delay_;
};

} // namespace sarex
