#pragma once

#include "core/own_table/row_inputs.h"
#include "core/review/markets.h"

namespace sarex {

/// A project's inputs as the rows of a flat table, which gives the same outcome when it is read again.
class ExportedInputs {
public:
    explicit ExportedInputs(const std::vector<MarketResults>& markets);

    RowInputs of(const MarketResults& market, const Row& row) const;
    /// What leaves the market incomplete, and has no row of its own: an unused position, an empty group, no radio.
    std::vector<RowInputs> withoutRadio(const MarketResults& market) const;

    // Rows of one name are one item, so these are unique.
    const QString& nameOfRadio(int radio) const { return radios_[radio]; }
    QString nameOfPosition(int position) const { return positions_.value(position); }

private:
    RowInputs settingsOf(const MarketResults& market) const;

    const Project& project_;
    QString leftOutMark_;
    QStringList units_;
    QStringList radios_;
    std::vector<QStringList> modes_;
    QStringList positions_;
    QStringList groups_;
    std::vector<QStringList> groupsOfRadio_;
    std::map<std::pair<Id, Id>, std::vector<ListedSpacing>> spacings_; ///< by radio, and by the position of the peaks
};

} // namespace sarex
