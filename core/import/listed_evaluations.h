#pragma once

#include "core/own_table/row_inputs.h"

namespace sarex {

/// What rows say of other reports, for each position and market in which they hold.
class ListedEvaluations {
public:
    void note(const RowInputs& row, Id position);
    /// Of one report's ratios, the highest counts.
    void take(const ListedEvaluations& other);
    /// False where one has a report that the other lacks, so that they cannot be of one radio.
    bool agreesWith(const ListedEvaluations& other) const;
    std::vector<Evaluation> evaluations() const;

private:
    /// No report and no ratio for a row that is not evaluated.
    std::map<std::pair<Id, Market>, std::pair<std::string, std::optional<double>>> listed_;
};

} // namespace sarex
