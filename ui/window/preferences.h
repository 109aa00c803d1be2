#pragma once

#include "ui/look/theme.h"

#include <QLocale>

/// How the user wants the program to look and speak.
namespace sarex::preferences {

struct Language {
    QString code; ///< empty for the system's
    QString name;
};

std::vector<Language> languages();
QString language();
void setLanguage(const QString& code);

Theme theme();
void setTheme(Theme theme);

/// The catalogue for these languages in order of preference; empty for English.
QString catalogueFor(const QStringList& wanted);

/// Names the application and applies the preferences. Call it once, before any window exists.
void startApplication();

} // namespace sarex::preferences
