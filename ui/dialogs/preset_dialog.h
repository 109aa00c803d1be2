#pragma once

#include "core/grammar/grammar.h"
#include "ui/look/widgets.h"

#include <QCheckBox>
#include <QDialog>
#include <QFormLayout>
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
    /// Nothing where the field is empty. Throws Failure, and leaves the focus in the field.
    template <class T>
    std::optional<T> entered(QLineEdit* field, T (*parse)(const QString&, Reading), Unit unit);
    void showGainWhereItCounts();

    std::optional<Id> onlyPosition_;
    RuleSet rules_;
    std::vector<RuleSet> chosenRules_;
    QFormLayout* form_;
    QListWidget* kinds_;
    QListWidget* modes_;
    QListWidget* bands_;
    QLineEdit* name_;
    QLineEdit* distance_;
    QCheckBox* mobile_;
    QLineEdit* gain_;
    QLineEdit* chains_;
    QLabel* summary_;
    Notice* problem_;
    Radio radio_;
};

} // namespace sarex
