#pragma once

#include "core/files/failure.h"
#include "core/files/files.h"
#include "core/import/import.h"
#include "tests/support/engine/devices.h"

#include <QProcessEnvironment>
#include <QTemporaryDir>

inline void PrintTo(const QString& text, std::ostream* out) {
    *out << '"' << text.simplified().toStdString() << '"';
}

namespace sarex::test {

MATCHER_P(Says, part, "says " + testing::PrintToString(part)) {
    return QString(arg).simplified().contains(part);
}

/// A file in a folder that goes when the process ends.
QString scratchPath(const QString& name);
QString scratchFile(const QString& name, const QByteArray& bytes);

/// Points settings and recovery files at the scratch folder, and uses no display unless `platform` is one.
void isolateFromUser(const char* platform = "offscreen");

struct ProgramRun {
    int status = -1;
    QString output;
    QString errors;
};

ProgramRun run(const QString& program, const QStringList& arguments, const QStringList& environment = {});

QByteArray encoded(const QString& text, const char* encoding);
/// As pdftotext lays it out. Pages end in a form feed.
QString textOfPdf(const QByteArray& pdf);
QStringList pageTextsOf(const Project& project);
QByteArray pdfOf(const Project& project);

Project example(const QString& name);
QStringList exampleNames();
/// A formal report with every field filled in.
Project fullReport();

/// The message of the Failure that the action throws; empty if it throws none.
QString failureOf(const std::function<void()>& action);

Import importBytes(const QByteArray& bytes, const Supplement& supplement = {});
/// "2402 MHz 5 mm 1.9953 mW; …" for the rows of a table, or its errors.
QString readsAs(const QByteArray& table, const Supplement& supplement = {});

/// A .p12 file made by the openssl program, with the password "secret".
QByteArray opensslId(const QString& name, const QStringList& keyOptions = {"-newkey", "rsa:2048"},
                     const QStringList& exportOptions = {}, int days = 30);

} // namespace sarex::test
