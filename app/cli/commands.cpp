#include "app/cli/commands.h"

#include "app/cli/console.h"
#include "app/cli/input.h"
#include "app/cli/text_report.h"
#include "core/export/results_json.h"
#include "core/export/results_table.h"
#include "core/export/results_workbook.h"
#include "core/files/files.h"
#include "core/letter/compose.h"
#include "core/letter/new_issue.h"
#include "core/letter/review_report.h"
#include "core/letter/validation_report.h"
#include "core/pdf/letter_pdf.h"
#include "core/pdf/pages/images.h"
#include "core/project_file/project_file.h"
#include "core/review/markets.h"
#include "core/review/revision_review.h"
#include "core/signing/signing.h"
#include "core/signing/verification_report.h"
#include "core/word/letter_docx.h"

#include <QFileInfo>

namespace sarex::cli {
namespace {

std::optional<DigitalId> loadId(const Arguments& arguments) {
    if (arguments.has("sign") != arguments.has("password-file"))
        throw Failure("--sign and --password-file go together.");
    if (!arguments.has("sign"))
        return std::nullopt;
    const QString passwordFile = arguments.value("password-file");
    const QString password =
        passwordIn(concerning(passwordFile, [&] { return readFile(passwordFile, limits::mebibyte); }));
    const DigitalId id = concerning(arguments.value("sign"), [&] {
        return DigitalId(readFile(arguments.value("sign"), limits::mebibyte), password);
    });
    if (!id.unfitness().isEmpty())
        printError("warning: Readers will not trust the certificate: " + id.unfitness() + ".");
    return id;
}

QImage loadPicture(const Arguments& arguments) {
    const QString path = arguments.value("signature-image");
    return arguments.has("signature-image")
               ? concerning(path, [&] { return readImage(readFile(path, limits::imageBytes)); })
               : QImage();
}

/// A script may mean to replace its letter, but the signatures in it are not lost without a word.
void writeOutput(const QString& path, const QByteArray& bytes) {
    const bool losesSignatures = isSignedFile(path) && !bytes.startsWith(readFile(path));
    concerning(path, [&] { writeFile(path, bytes); });
    if (losesSignatures)
        printError(path + ": warning: A digitally signed letter of this name was replaced.");
}

QString outputOf(const Arguments& arguments) {
    if (arguments.value("output").isEmpty())
        throw Failure("Name the file to write with -o.");
    return arguments.value("output");
}

void warnOf(const Project& project, Severity least) {
    constexpr std::size_t mostListed = 20;
    const std::vector<MarketResults> markets = assessMarkets(project);
    const std::vector<MarketFinding> findings = findingsOf(markets);
    for (const MarketFinding& each : std::span(findings).first(std::min(findings.size(), mostListed)))
        if (each.finding->severity <= least)
            printError(keyText(each.finding->severity) + ": " + excerpt(describe(each), limits::textLength));
}

/// The history is printed as it was typed.
void warnOfHistory(const Project& project) {
    std::vector<Finding> findings;
    reviewRevisions(project, findings);
    for (const Finding& finding : findings)
        printError("warning: " + describe(finding, project, {}));
}

/// Checks the name of the file to write, and returns its ending.
QString kindOfOutput(const Arguments& arguments, const QStringList& kinds) {
    const QString output = outputOf(arguments);
    QString kind = suffixOf(output);
    if (!kinds.contains(kind))
        throw Failure(output + ": The name must end in ." + kinds.first(kinds.size() - 1).join(", .") + " or ." +
                      kinds.back() + ".");
    if (kind != "docx" && arguments.has("template"))
        throw Failure("--template applies to Word files only.");
    for (const QString& input : {kind == "sarex" ? QString() : arguments.file(), arguments.value("template")})
        if (QFileInfo::exists(output) && QFileInfo(output) == QFileInfo(input))
            throw Failure(output + ": This is the input file. Choose another name.");
    return kind;
}

QByteArray wordBytes(const Letter& letter, const Project& project, const Arguments& arguments) {
    if (letter.draft) {
        warnOf(project, Severity::Error);
        printError("warning: The letter is marked DRAFT.");
    }
    const QString path = arguments.value("template");
    const LetterDocx docx = arguments.has("template")
                                ? concerning(path, [&] { return renderDocx(letter, project, readFile(path)); })
                                : renderDocx(letter, project);
    if (!docx.warning.isEmpty())
        printError(path + ": warning: " + docx.warning);
    return docx.bytes;
}

int statusOf(const std::vector<MarketResults>& markets) {
    return outcomeOf(markets).passes() ? 0 : 1;
}

QByteArray tableBytes(const Project& project, bool asCsv) {
    const std::vector<MarketResults> markets = assessMarkets(project);
    if (const QString warning = modesLeftOut(markets); !warning.isEmpty())
        printError("warning: " + warning);
    return asCsv ? resultsCsv(markets, true) : resultsWorkbook(markets);
}

QByteArray letterBytes(Project project, const Arguments& arguments) {
    const std::optional<DigitalId> id = loadId(arguments);
    std::string& signatory = project.signatories.approved.name;
    if (id && signatory.empty() && !hasLineFor(project.signatories, *id))
        signatory = id->name().toStdString();
    const QImage picture = loadPicture(arguments);

    const Letter letter = composeLetter(project, QDate::currentDate());
    const bool signs = id || !picture.isNull();
    if (letter.draft || signs)
        warnOf(project, letter.draft ? Severity::Error : Severity::Warning);
    else
        warnOfHistory(project);
    if (letter.draft && signs)
        throw Failure("A draft cannot be signed. Fix its errors first.");
    if (letter.draft)
        printError("warning: The letter is marked DRAFT.");
    if (id && !hasLineFor(project.signatories, *id))
        printError(QString("warning: The certificate is in the name of “%1”, but the signatory is “%2”.")
                       .arg(id->name(), excerpt(fromUtf8(signatory))));
    const LetterPdf pdf = concerning(arguments.file(), [&] { return renderPdf(letter, id ? QImage() : picture); });
    if (!pdf.missingCharacters.isEmpty())
        printError("warning: " + missingCharactersMessage(pdf.missingCharacters));
    return id ? signNewLetter(pdf.bytes, *id, QDateTime::currentDateTimeUtc(), picture) : pdf.bytes;
}

} // namespace

int check(const QStringList& words) {
    const Arguments arguments(words, inputOptions() << "format");
    const QString format = arguments.oneOf("format", {"table", "json", "csv"});
    const std::vector<MarketResults> markets = assessMarkets(loadProject(arguments));
    print(format == "json" ? resultsJson(markets) : format == "csv" ? resultsCsv(markets, false) : textReport(markets));
    return statusOf(markets);
}

int reviewFile(const QStringList& words) {
    const Arguments arguments(words, inputOptions() + QStringList{"output", "paper", "template"});
    const QString kind = kindOfOutput(arguments, {"pdf", "docx"});
    Project project = loadProject(arguments);
    arguments.applyTo(project.letter.paper, "paper");
    const Letter review = composeReview(project, QDate::currentDate(), QFileInfo(arguments.file()).fileName());
    writeOutput(outputOf(arguments), kind == "pdf" ? renderPdf(review).bytes : wordBytes(review, project, arguments));
    return statusOf(assessMarkets(project));
}

int exportFile(const QStringList& words) {
    const Arguments arguments(words,
                              inputOptions() + QStringList{"output", "layout", "paper", "signatory", "signature-image",
                                                           "sign", "password-file", "template"});
    const QString kind = kindOfOutput(arguments, {"pdf", "docx", "sarex", "csv", "xlsx"});
    if (kind != "pdf" && (arguments.has("sign") || arguments.has("password-file") || arguments.has("signature-image")))
        throw Failure("Only a PDF can be signed.");
    if (arguments.value("signatory").size() > limits::nameLength)
        throw Failure(QString("--signatory is longer than the limit of %1 characters.").arg(limits::nameLength));

    Project project = loadProject(arguments);
    arguments.applyTo(project.letter.layout, "layout");
    arguments.applyTo(project.letter.paper, "paper");
    if (arguments.has("signatory"))
        project.signatories.approved.name = arguments.value("signatory").toStdString();
    const bool printsHistory = kind == "pdf" || kind == "docx";
    if (const std::optional<QString> changes = printsHistory ? updatedChanges(project) : std::nullopt)
        printError("warning: This issue's row in the revision history is out of date. It should read: " + *changes);
    if (const QString changes = printsHistory ? changesSinceSigning(project) : QString(); !changes.isEmpty())
        printError(
            "warning: A letter of this number and issue was exported from other inputs. Give this one a new issue. " +
            excerpt(changes, limits::textLength));
    QByteArray bytes;
    if (kind == "pdf")
        bytes = letterBytes(std::move(project), arguments);
    else if (kind == "docx")
        bytes = wordBytes(composeLetter(project, QDate::currentDate()), project, arguments);
    else if (kind == "sarex")
        bytes = savedBytes(project);
    else
        bytes = tableBytes(project, kind == "csv");
    writeOutput(outputOf(arguments), bytes);
    return 0;
}

int sign(const QStringList& words) {
    const Arguments arguments(words, {"output", "sign", "password-file", "field", "signature-image"});
    const QString output = outputOf(arguments);
    const std::optional<DigitalId> id = loadId(arguments);
    if (!id)
        throw Failure("Name the digital ID with --sign and its password with --password-file.");
    const QImage picture = loadPicture(arguments);
    writeOutput(output, concerning(arguments.file(), [&] {
                    const QByteArray letter = readFile(arguments.file());
                    const QString field =
                        arguments.has("field") ? arguments.value("field") : ownFieldOf(openLinesOf(letter), *id);
                    QByteArray bytes = signPdf(letter, *id, QDateTime::currentDateTimeUtc(), field, picture);
                    if (field.isEmpty())
                        printError(QString("warning: No open line is in the name of “%1”, so the signature is "
                                           "invisible. Choose a line with --field.")
                                       .arg(id->name()));
                    if (verifyLetter(letter).pages == PageComparison::NotCompared)
                        printError("warning: The pages could not be compared with attached inputs. Read them before "
                                   "you rely on the signature.");
                    return bytes;
                }));
    return 0;
}

int validateProgram(const QStringList& words) {
    const Arguments arguments(words, {"output"}, false);
    if (arguments.has("output") && suffixOf(outputOf(arguments)) != "pdf")
        throw Failure(outputOf(arguments) + ": The name must end in .pdf.");
    const Validation validation = validate({}, QDate::currentDate());
    if (arguments.has("output"))
        writeOutput(outputOf(arguments), renderPdf(validation.report).bytes);
    print(((validation.failures + QStringList{validation.summary}).join(u'\n') + u'\n').toUtf8());
    return validation.failures.isEmpty() ? 0 : 1;
}

int verify(const QStringList& words) {
    const Arguments arguments(words, {"format"});
    const QString format = arguments.oneOf("format", {"table", "json"});
    const Verification verification =
        concerning(arguments.file(), [&] { return verifyLetter(readFile(arguments.file())); });
    std::vector<QStringList> lines;
    for (const ReportLine& line : reportOf(verification))
        lines.push_back({line.label + ":", line.text});
    print(format == "json" ? verificationJson(verification) : aligned(lines, false).toUtf8());
    return verification.unchanged() ? 0 : 1;
}

} // namespace sarex::cli
