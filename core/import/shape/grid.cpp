#include "core/import/shape/grid.h"

#include "core/device/signal.h"
#include "core/grammar/grammar.h"
#include "core/tables/shown_text.h"

#include <QRegularExpression>

namespace sarex {
namespace {

bool isPlainNumber(const QString& cell) {
    return !cell.isEmpty() && cell.back().isDigit() && cell.count(u'.') < 2 &&
           std::ranges::all_of(cell, [](QChar c) { return (c >= u'0' && c <= u'9') || c == u'.'; });
}

/// A figure without what only says which figure it is. "Min" is dropped from a length alone.
QString bareFigure(const QString& cell) {
    static const QRegularExpression qualifier(
        R"(^(?:(?:max|maximum|approx|about|up to)\.?\s*|[≈~]\s*)(?=[-+]?\d)|(?<=[\dmMwWiIzZ%])\s*\(?(?:max|maximum|peak|pk|avg|average|conducted)\.?\)?$|(?<=[mc]m)\s*\(?min(?:imum)?\.?\)?$|^min(?:imum)?\.?\s*(?=[\d.,]+\s*[mc]m$))",
        QRegularExpression::CaseInsensitiveOption);
    if (isPlainNumber(cell) || std::ranges::none_of(cell, [](QChar c) { return c.isNumber(); }))
        return cell;
    QString resolved = withMarksResolved(cell);
    const QString bare = QString(resolved).remove(qualifier);
    return bare.size() != resolved.size() && isFigure(bare) ? bare : resolved;
}

} // namespace

bool isFigure(const QString& cell) {
    static const QRegularExpression word(R"(^\d+\s*-\s*\p{L}|(hz|[mc]m)\s*\(\s*\p{L}|^802\.1)",
                                         QRegularExpression::CaseInsensitiveOption);
    if (cell.isEmpty() || isPlainNumber(cell))
        return !cell.isEmpty();
    return !cell.front().isLetter() &&
           (looksLikeQuantity(cell) || looksLikeQuantity(cell.section(u'\n', 0, 0).section(u';', 0, 0))) &&
           !cell.contains(word);
}

int firstFilled(const QStringList& row) {
    return static_cast<int>(std::ranges::find_if_not(row, &QString::isEmpty) - row.begin());
}

int filledCells(const QStringList& row) {
    const int filled = static_cast<int>(row.size() - row.count(QString()));
    return filled > 1 && row.count(row.back()) == filled && !isFigure(row.back()) ? 1 : filled;
}

bool namesSignal(const QString& text) {
    constexpr int mostWords = 8;
    static const QRegularExpression other(R"(\b(rfid|gfsk|[48][ -]?dq?psk|qpsk|\d*qam|ofdm|dsss)\b)",
                                          QRegularExpression::CaseInsensitiveOption);
    if (text.size() > 80 || text.simplified().count(u' ') >= mostWords || isFigure(text))
        return false;
    return recogniseSignal(text.toStdString(), {}).family != Family::Unknown || text.contains(other);
}

Grid::Grid(const Table& table) : table_(table), rows_(table.rows) {
    for (QStringList& row : rows_) {
        std::ranges::transform(row, row.begin(), bareFigure);
        while (!row.isEmpty() && row.constLast().isEmpty())
            row.removeLast();
    }
}

const QStringList& Grid::operator[](int row) const {
    static const QStringList none;
    return row >= 0 && row < size() ? rows_[row] : none;
}

const Heading& Grid::headingOf(const QString& text) const {
    const auto [entry, isNew] = headings_.try_emplace(text);
    if (isNew)
        entry->second = readHeading(text);
    return entry->second;
}

bool Grid::isBlank(int row) const {
    return std::ranges::all_of((*this)[row], isNothing);
}

int Grid::figuresIn(int row) const {
    return static_cast<int>(std::ranges::count_if((*this)[row], isFigure));
}

int Grid::rolesIn(int row) const {
    if (std::ranges::any_of((*this)[row], isFigure) || filledCells((*this)[row]) < 2)
        return 0;
    std::set<Role> roles;
    for (const QString& cell : (*this)[row])
        roles.insert(cell.isEmpty() ? Role::Unused : headingOf(cell).role);
    roles.erase(Role::Unused);
    return std::ranges::any_of(roles, holdsQuantity) ? static_cast<int>(roles.size()) : 0;
}

bool Grid::isLabel(const QString& text) const {
    if (text.isEmpty() || isFigure(text))
        return false;
    const Heading& heading = headingOf(text);
    if (heading.role == Role::Channel || heading.role == Role::Frequency)
        return heading.unit != Unit::None ||
               (!heading.saysAny({Idea::Low, Idea::Middle, Idea::High}) && heading.unknownWords.isEmpty()) ||
               heading.says(Idea::Frequency);
    const bool namesQuantity =
        holdsQuantity(heading.role) || heading.role == Role::Chains || heading.role == Role::Density;
    return namesQuantity && (!heading.weak || heading.unit != Unit::None) && unitNamed(text) == Unit::None;
}

bool Grid::isLabelled(int row) const {
    const QStringList& cells = (*this)[row];
    const auto figure = std::ranges::find_if(cells, isFigure);
    if (figure == cells.end() || figure == cells.begin())
        return false;
    // The label may follow a number, a group or a merged cell.
    const auto label = std::find_if(cells.begin(), figure, [&](const QString& cell) { return isLabel(cell); });
    return label != figure;
}

int Grid::nextFilled(int row) const {
    while (row < size() && isBlank(row))
        ++row;
    return std::min(row, size());
}

QString Grid::textOf(int row) const {
    QStringList cells = (*this)[row];
    cells.removeAll(QString());
    cells.erase(std::unique(cells.begin(), cells.end()), cells.end());
    return cells.join(u' ');
}

} // namespace sarex
