#pragma once

#include <QString>

#include <optional>
#include <vector>

namespace sarex {

/// What a spreadsheet's number format adds to a cell: signs, units, a tolerance, a scale (ECMA-376, 18.8.31).
/// Its rounding is not applied.
class NumberFormat {
public:
    NumberFormat() = default;
    NumberFormat(int id, const QString& code);

    /// Starts with # where what is shown is no figure, or another one than the cell holds.
    QString shown(double number) const;
    QString shown(const QString& text) const;

private:
    struct Section {
        QString before;
        QString after;
        QString comparison; ///< of a condition such as [>=1000]
        double bound = 0;
        int powerOfTen = 0;
        bool hasPlaceholder = false;
        bool isText = false;
        bool isDate = false;
        bool coloured = false;
        bool splitsDigits = false;

        bool holdsFor(double number) const;
        void takeBracket(const QString& content);
    };

    static std::vector<Section> sectionsOf(QStringView code);
    const Section& sectionFor(double number) const;

    std::vector<Section> numbers_{Section{.hasPlaceholder = true}};
    std::optional<Section> text_;
};

} // namespace sarex
