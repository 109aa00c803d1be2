#pragma once

#include "core/device/project.h"
#include "ui/look/widgets.h"

#include <QDialog>
#include <QLineEdit>

namespace sarex {

/// Add Radio: a kind of radio, with its usual modes and test channels.
class PresetDialog : public QDialog {
public:
    PresetDialog(const Project& project, QWidget* parent);

    /// Without ids.
    const Radio& radio() const { return radio_; }
    void accept() override;

private:
    void showPreset();
    Radio chosen() const;

    std::optional<Id> onlyPosition_;
    QListWidget* kinds_;
    QListWidget* modes_;
    QListWidget* bands_;
    QLineEdit* name_;
    QLineEdit* distance_;
    QLabel* summary_;
    Notice* problem_;
    Radio radio_;
};

} // namespace sarex
