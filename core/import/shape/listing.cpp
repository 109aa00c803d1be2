#include "core/import/shape/listing.h"

#include "core/wording/tr.h"

namespace sarex {

int Listing::columnOf(Role role) const {
    const auto found = std::ranges::find(headers, role, [](const Header& header) { return header.heading.role; });
    return found == headers.end() ? -1 : static_cast<int>(found - headers.begin());
}

bool Listing::hasPower() const {
    return std::ranges::any_of(headers, [](const Header& header) {
        const Heading& heading = header.heading;
        const bool inOtherUnit =
            heading.role == Role::FieldStrength && heading.unit == Unit::None && heading.says(Idea::Limit);
        return (isPower(heading.role) && !heading.weak && !inOtherUnit) ||
               (heading.role == Role::Tolerance && heading.dimension() == Dimension::Power);
    });
}

QStringList Listing::headerTexts() const {
    QStringList texts;
    for (const Header& header : headers)
        texts << header.text;
    return texts;
}

int Listing::addColumn(Header header) {
    headers.push_back(std::move(header));
    return columnCount() - 1;
}

void Listing::set(int row, int column, const QString& text) {
    if (rows[row].size() <= column)
        rows[row].resize(column + 1);
    rows[row][column] = text;
}

QString Listing::nameOf(int column) const {
    const QString text = QString(headers[column].text).remove("<sup>").remove("</sup>").simplified();
    return text.isEmpty() ? QString::number(column + 1) : text;
}

QString Listing::placeOf(int row, int column) const {
    CellPlace place = headers[column].place;
    if (turned() && column < std::ssize(sourceCells[row]) && sourceCells[row][column].row >= 0)
        place = sourceCells[row][column];
    return Tr::tr("Row %1, column %2 (%3)")
        .arg(QString::number((place.row < 0 ? sourceRows[row] : place.row) + 1),
             QString::number(std::max(place.column, 0) + 1), excerpt(nameOf(column)));
}

} // namespace sarex
