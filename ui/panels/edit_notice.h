#pragma once

#include "ui/document/document.h"

#include <QPushButton>

namespace sarex {

class Notice;

/// Says where the last edit had less effect than it seems to, or more, and offers the other reading in one click.
/// It goes with the next change.
class EditNotice : public QWidget {
public:
    explicit EditNotice(Document& document);

private:
    struct Offer {
        QString text;
        QString action;
        std::function<void(Project&)> apply;
    };
    void review(const Project& before);
    static std::optional<Offer> offerFor(const Radio& before, const Project& project, int radio);

    Document& document_;
    Notice* notice_;
    QPushButton* button_;
    std::vector<Offer> offers_;
};

} // namespace sarex
