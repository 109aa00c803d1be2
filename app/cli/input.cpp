#include "app/cli/input.h"

#include "core/files/files.h"
#include "core/grammar/grammar.h"
#include "core/import/import.h"
#include "core/pdf/letter_pdf.h"
#include "core/project_file/project_file.h"

namespace sarex::cli {
namespace {

const Table& chosenSheet(const std::vector<Table>& tables, const Arguments& arguments) {
    std::vector<const Table*> candidates;
    QStringList names;
    for (const Table& table : tables) {
        names << "“" + excerpt(table.name) + "”";
        if (arguments.has("sheet") ? table.name == arguments.value("sheet")
                                   : tables.size() == 1 || headerScore(table) > 2)
            candidates.push_back(&table);
    }
    if (candidates.size() != 1 && !tables.front().fromWorkbook)
        throw Failure("--sheet applies to workbooks only.");
    if (candidates.size() != 1)
        throw Failure(QString("Choose a sheet with --sheet. The workbook has %1.").arg(names.join(", ")));
    if (tables.size() > 1)
        printError(QString("%1: warning: Only the sheet “%2” is read.")
                       .arg(arguments.file(), excerpt(candidates.front()->name)));
    return *candidates.front();
}

Project readInput(const Arguments& arguments) {
    const QByteArray bytes = readFile(arguments.file());
    const InputKind kind = kindOf(arguments.file(), bytes);
    if (kind != InputKind::Table && (arguments.has("sheet") || arguments.has("distance")))
        throw Failure("--sheet and --distance apply to tables only.");
    if (kind != InputKind::Table)
        return kind == InputKind::Letter ? projectInPdf(bytes) : readProject(bytes);

    Supplement supplement;
    if (arguments.has("distance"))
        supplement.distance =
            concerning("--distance", [&] { return parseDistance(arguments.value("distance"), {Unit::Millimetre}); });
    Import imported = importTable(chosenSheet(readTables(bytes), arguments), supplement);
    for (const QString& notice : imported.notices)
        printError(arguments.file() + ": warning: " + notice);
    if (!imported.errors.isEmpty())
        throw Failure(imported.errors.join(u'\n'));
    return std::move(imported.project);
}

} // namespace

QStringList inputOptions() {
    return {"rules", "rounding", "population", "sheet", "distance"};
}

Project loadProject(const Arguments& arguments) {
    Project project = concerning(arguments.file(), [&] { return readInput(arguments); });
    arguments.applyTo(project.rules, "rules");
    arguments.applyTo(project.rounding, "rounding");
    arguments.applyTo(project.population, "population");
    return project;
}

} // namespace sarex::cli
