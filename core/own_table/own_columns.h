#pragma once

#include "core/own_table/row_inputs.h"

#include <functional>
#include <variant>

/// The columns of the tables that Sarex exports. Each is written and read again here, with no guessing.
namespace sarex {

/// Nothing, text or a number.
using CellValue = std::variant<std::monostate, QString, double>;

struct OwnColumn {
    enum Presence { Always, WhereUsed };

    QString header; ///< never renamed
    Presence presence;
    std::function<CellValue(const RowInputs&)> write;
    /// For a cell that is not empty. Throws Failure for anything but what `write` could have given.
    std::function<void(const QString&, RowInputs&)> read;
};

/// Those of inputs, in their order.
const std::vector<OwnColumn>& ownColumns();

/// Those that follow the inputs. They are worked out afresh and never read.
const QStringList& computedHeaders();
/// The last of them, which only a workbook with sums has.
inline constexpr int shareColumnCount = 5;

inline constexpr QStringView channelsLeftOutHeader = u"Channels left out";

bool isOwnHeader(const QStringList& headers);

/// Of a row's inputs, apart from its mark of channels left out. The sum over all rows tells an edited table.
std::uint32_t checksumOf(const RowInputs& row);
QString markOfChecksum(std::uint32_t sum);

/// Throws Failure for words that are not in scope_statement.
QStringList parseScope(const QString& cell);

/// Nothing unless every header and cell is as Sarex writes it.
std::optional<std::vector<RowInputs>> readOwnRows(const QStringList& headers, const std::vector<QStringList>& rows);

template <class Unit>
CellValue cellOf(const std::optional<Quantity<Unit>>& quantity) {
    return quantity ? CellValue(quantity->value()) : CellValue();
}
inline CellValue cellOf(const QString& text) {
    return text.isEmpty() ? CellValue() : CellValue(text);
}
inline CellValue onlyIf(bool given, double figure) {
    return given ? CellValue(figure) : CellValue();
}

} // namespace sarex
