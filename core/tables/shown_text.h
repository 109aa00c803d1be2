#pragma once

#include <QString>

namespace sarex {

enum class Baseline { Normal, Raised, Lowered };

struct RunStyle {
    bool removed = false; ///< struck out, deleted or hidden
    bool symbolFont = false;
    Baseline baseline = Baseline::Normal;
    bool operator==(const RunStyle&) const = default;
};

/// Joins the runs of a cell into what a person sees there.
class ShownText {
public:
    void add(const QString& text, const RunStyle& style);
    void breakLine() { add("\n", {}); }

    QString text() const;
    const QString& removed() const { return removed_; }

private:
    QString tagged_;
    QString removed_;
    Baseline baseline_ = Baseline::Normal;
    bool hasNormalText_ = false;
};

/// A figure without its footnote mark, and with a raised exponent or tolerance written in line. Any other text is
/// returned as it is, and a mark that could be part of the figure stays, so that the cell is refused.
QString withMarksResolved(const QString& cell);

} // namespace sarex
