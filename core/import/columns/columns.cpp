#include "core/import/columns/columns.h"

#include "core/import/columns/evidence.h"

namespace sarex {
namespace {

Column columnOf(const Header& header, bool ownExport) {
    const Heading& heading = header.heading;
    if (ownExport && computedHeaders().contains(header.text))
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

bool isOwnExport(const Listing& listing) {
    const auto has = [&](QStringView name) {
        return std::ranges::any_of(listing.headers, [&](const Header& header) { return header.text == name; });
    };
    return has(u"Rule set") && has(u"Verdict");
}

const QStringList& computedHeaders() {
    static const QStringList headers{"Maximum (mW)",
                                     "Averaged (mW)",
                                     "Clause",
                                     "Value",
                                     "Rounded value",
                                     "Limit",
                                     "Unit",
                                     "Verdict",
                                     "Duty cycle used (%)",
                                     "Gain used (dBi)",
                                     "Averaged EIRP (mW)",
                                     "Ratio",
                                     "Safe distance (mm)",
                                     "Highest gain (dBi)",
                                     "Estimated SAR (W/kg)",
                                     "Share",
                                     "Share at 6 dBi",
                                     "By power only"};
    return headers;
}

} // namespace sarex
