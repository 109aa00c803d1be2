#include "app/cli/input.h"

#include "app/cli/console.h"
#include "core/assessment/confirmations.h"
#include "core/device/editing.h"
#include "core/files/files.h"
#include "core/grammar/grammar.h"
#include "core/import/import.h"
#include "core/pdf/letter_pdf.h"
#include "core/project_file/project_file.h"
#include "core/review/markets.h"

namespace sarex::cli {
namespace {

int chosenSheet(const std::vector<Table>& tables, const Arguments& arguments) {
    std::vector<int> candidates = arguments.has("sheet") ? std::vector<int>() : likelyTables(tables);
    QStringList names;
    for (int t = 0; t < std::ssize(tables); ++t) {
        names << "“" + excerpt(tables[t].name) + "”";
        if (arguments.has("sheet") && tables[t].name == arguments.value("sheet"))
            candidates.push_back(t);
    }
    if (candidates.size() != 1 && tables.size() == 1 && tables.front().source != TableSource::Workbook)
        throw Failure("--sheet applies to workbooks only.");
    if (candidates.size() != 1)
        throw Failure(QString("Choose a sheet with --sheet. The workbook has %1.").arg(names.join(", ")));
    if (tables.size() > 1 && (tables.front().source == TableSource::Workbook || candidates.front() > 0))
        printError(QString("%1: warning: Only the sheet “%2” is read.")
                       .arg(arguments.file(), excerpt(tables[candidates.front()].name)));
    return candidates.front();
}

/// Its header where that tells it from the table's others, and else its number.
QString handleOf(const Listing& listing, int column) {
    const QString name = listing.nameOf(column);
    for (int other = 0; other < listing.columnCount(); ++other)
        if (other != column && foldedName(listing.nameOf(other)) == foldedName(name))
            return QString::number(column + 1);
    return name.size() > 80 ? QString::number(column + 1) : name;
}

std::map<int, Answers> answersIn(const Arguments& arguments, const Shape& shape) {
    std::map<int, Answers> answers;
    for (const QString& given : arguments.columns()) {
        const QString header = foldedName(given.section(u'=', 0, -2));
        const std::optional<Answer> answer = answerNamed(given.section(u'=', -1));
        if (!answer || header.isEmpty())
            throw Failure(QString("--column “%1”: write HEADER=COLUMN, where COLUMN is one of Sarex's own column "
                                  "names, such as “Tune-up (dBm)”, or “ignore”.")
                              .arg(excerpt(given)));
        bool found = !shape.errors.isEmpty();
        for (int part = 0; part < std::ssize(shape.parts); ++part) {
            for (int c = 0; c < shape.parts[part].columnCount(); ++c) {
                if (foldedName(shape.parts[part].nameOf(c)) == header || header == QString::number(c + 1)) {
                    answers[part][c] = *answer;
                    found = true;
                }
            }
        }
        if (!found)
            throw Failure(QString("--column: the table has no column “%1”.").arg(excerpt(given.section(u'=', 0, -2))));
    }
    return answers;
}

QString withFlags(const Question& question, const Shape& shape) {
    QStringList flags;
    for (const Answer& choice : question.choices)
        flags << "--column '" +
                     QString(handleOf(shape.parts[question.part], question.column) + "=" + columnNameOf(choice))
                         .replace("'", "'\\''") +
                     "'";
    return question.text + " Answer with " + flags.join(" or ");
}

Project importFile(const QByteArray& bytes, const Arguments& arguments) {
    const std::vector<Table> tables = readTables(bytes);
    const int sheet = chosenSheet(tables, arguments);
    const Shape shape = shapeOf(tables[sheet]);
    Supplement supplement{.answers = answersIn(arguments, shape), .otherSheets = otherSheetsOf(tables, sheet)};
    if (arguments.has("distance"))
        supplement.distance =
            concerning("--distance", [&] { return parseDistance(arguments.value("distance"), {Unit::Millimetre}); });
    Import imported = importShape(shape, supplement);
    for (const QString& notice : imported.notices)
        printError(arguments.file() + ": warning: " + notice);
    for (const Question& question : imported.questions)
        imported.errors << withFlags(question, shape);
    if (!imported.errors.isEmpty())
        throw Failure(imported.errors.join(u'\n'));
    return std::move(imported.project);
}

Project readInput(const Arguments& arguments) {
    const QByteArray bytes = readFile(arguments.file());
    const InputKind kind = kindOf(arguments.file(), bytes);
    if (kind == InputKind::Table)
        return importFile(bytes, arguments);
    if (arguments.has("sheet") || arguments.has("distance") || arguments.has("column"))
        throw Failure("--sheet, --distance and --column apply to tables only.");
    return kind == InputKind::Letter ? projectInPdf(bytes) : readProject(bytes);
}

std::vector<RuleSet> listedRules(const QString& list) {
    std::vector<RuleSet> chosen;
    for (const QString& key : list.split(u',')) {
        const std::optional<RuleSet> rules = fromKey<RuleSet>(key.trimmed().toStdString());
        if (!rules)
            throw Failure(
                QString("--rules must be one of %1, not “%2”.").arg(fromUtf8(joinedKeys<RuleSet>()), excerpt(key)));
        chosen.push_back(*rules);
    }
    if (!hasOneForEachMarket(chosen))
        throw Failure("--rules names two rule sets for one market. A filing cites one.");
    return chosen;
}

int unitNamed(const Project& project, const QString& name) {
    QStringList names;
    for (int u = 0; u < project.units.size(); ++u)
        names << unitName(project, u);
    if (names.count(name) != 1)
        throw Failure(
            names.isEmpty()
                ? "--unit applies only to a product of several units."
                : QString("--unit must name one of %1, not “%2”.").arg(excerpt(names.join(", "), 400), excerpt(name)));
    return static_cast<int>(names.indexOf(name));
}

void confirmAll(Project& project, const QString& who) {
    if (who.isEmpty() || who.size() > limits::nameLength)
        throw Failure(QString("--confirm-rules needs a name of at most %1 characters.").arg(limits::nameLength));
    for (const RuleSet rules : project.chosenRules)
        confirm(project, rules, allRecalledFiguresOf(rules), who.toStdString(),
                QDate::currentDate().toString(Qt::ISODate).toStdString());
}

} // namespace

QStringList inputOptions() {
    QStringList options{"rules", "confirm-rules", "rounding", "population", "sheet", "distance", "column", "unit"};
    std::ranges::transform(allOptions(), std::back_inserter(options), flagOf);
    return options;
}

Project loadProject(const Arguments& arguments) {
    Project project = concerning(arguments.file(), [&] { return readInput(arguments); });
    if (arguments.has("rules"))
        project.chosenRules = listedRules(arguments.value("rules"));
    if (arguments.has("confirm-rules"))
        confirmAll(project, arguments.value("confirm-rules").simplified());
    arguments.applyTo(project.rounding, "rounding");
    arguments.applyTo(project.population, "population");
    for (const RuleOption& option : allOptions())
        if (arguments.has(flagOf(option)))
            project.options.insert(option.key);
    return arguments.has("unit") ? projectOfUnit(project, unitNamed(project, arguments.value("unit"))) : project;
}

} // namespace sarex::cli
