#pragma once

#include "core/device/import_remark.h"
#include "core/import/roles.h"

namespace sarex {

/// Something that only the user can decide. Until then nothing is imported.
struct Question {
    int part = 0;
    int column = 0;
    QString header;
    QString text;
    std::vector<Answer> choices; ///< the likeliest first
};

/// What an import has to say. Long lists are cut short, with a line that says so.
struct ImportLog {
    QStringList notices;
    QStringList errors;
    std::vector<ImportRemark> remarks; ///< they stay in the project until they are dismissed

    void notice(const QString& text) { add(notices, text); }
    void error(const QString& text) { add(errors, text); }
    void remark(ImportRemark::Kind kind, const QString& subject);
    void take(const ImportLog& other);
    bool full() const { return errors.size() > mostLines; }

private:
    static constexpr int mostLines = 50;
    static void add(QStringList& list, const QString& text);
};

} // namespace sarex
