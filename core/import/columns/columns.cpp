#include "core/import/columns/columns.h"

#include "core/import/columns/evidence.h"
#include "core/own_table/own_columns.h"

namespace sarex {
namespace {

Column columnOf(const Header& header, bool ownExport) {
    const Heading& heading = header.heading;
    const bool isOwnWithoutRole =
        heading.role == Role::Unused && std::ranges::count(ownColumns(), header.text, &OwnColumn::header) > 0;
    if (ownExport && (computedHeaders().contains(header.text) || isOwnWithoutRole))
        return {.standing = Standing::Harmless};
    const bool isUsed = heading.role != Role::Unused;
    return {heading.role, heading.unit,
            isUsed             ? Standing::Used
            : heading.harmless ? Standing::Harmless
                               : Standing::Open};
}

Column columnOf(const Answer& answer) {
    return {.role = answer.role,
            .unit = answer.unit,
            .standing = answer.role == Role::Unused ? Standing::Harmless : Standing::Used,
            .chains = answer.chains,
            .numbering = answer.numbering,
            .answered = true};
}

} // namespace

void Column::ask(const QString& text, std::vector<Answer> answers) {
    if (answered || standing == Standing::Question)
        return;
    standing = Standing::Question;
    doubt = text;
    choices = std::move(answers);
    choices.emplace_back();
}

std::vector<Column> recogniseColumns(const Listing& listing, const Answers& answers) {
    const bool ownExport = isOwnExport(listing);
    std::vector<Column> columns;
    columns.reserve(listing.columnCount());
    for (int c = 0; c < listing.columnCount(); ++c)
        columns.push_back(answers.contains(c) ? columnOf(answers.at(c)) : columnOf(listing.headers[c], ownExport));
    ColumnEvidence table(listing, columns);
    for (const auto step : {settleCells, settleFrequencies, settleDistances, settleOutcomes, settleTolerances,
                            settleUnits, settleNotes, settleFactors, settleChains, settlePowers})
        step(table);
    return columns;
}

std::vector<Column> columnsAsHeaded(const Listing& listing) {
    std::vector<Column> columns;
    columns.reserve(listing.columnCount());
    for (const Header& header : listing.headers)
        columns.push_back(columnOf(header, true));
    return columns;
}

bool isOwnExport(const Listing& listing) {
    return isOwnHeader(listing.headerTexts());
}

} // namespace sarex
