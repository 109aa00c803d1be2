#include "ui/window/preferences.h"

#include "core/pdf/pages/typefaces.h"
#include "core/wording/tr.h"

#include <QApplication>
#include <QFontDatabase>
#include <QIcon>
#include <QLibraryInfo>
#include <QSettings>
#include <QTranslator>

namespace sarex::preferences {

std::vector<Language> languages() {
    return {
        {"", Tr::tr("As the System")}, {"en", "English"}, {"de", "Deutsch"}, {"ko", "한국어"}, {"zh_CN", "简体中文"}};
}

QString language() {
    return QSettings().value("language").toString();
}

void setLanguage(const QString& code) {
    QSettings().setValue("language", code);
}

Theme theme() {
    return static_cast<Theme>(std::clamp(QSettings().value("theme").toInt(), 0, static_cast<int>(Theme::Dark)));
}

void setTheme(Theme theme) {
    QSettings().setValue("theme", static_cast<int>(theme));
    applyTheme(theme);
}

QString catalogueFor(const QStringList& wanted) {
    for (const QString& name : wanted)
        for (const Language& known : languages())
            if (!known.code.isEmpty() && QLocale(name).language() == QLocale(known.code).language())
                return known.code == "en" ? QString() : known.code;
    return {};
}

void startApplication() {
    QApplication::setOrganizationName("Sarex");
    QApplication::setApplicationName("Sarex");
    QApplication::setApplicationVersion(SAREX_VERSION);
    QApplication::setDesktopFileName("org.sarex.Sarex");
    QApplication::setWindowIcon(QIcon(":/sarex.png"));
    loadShippedFonts();
    applyTheme(theme());
#ifdef Q_OS_WIN
    // Wine has no Segoe UI, and would take a serif font. Setting a style brings the system's fonts back, so this
    // follows.
    if (!QFontDatabase::hasFamily("Segoe UI"))
        QApplication::setFont(QFont("Liberation Sans", 9));
#endif
    const QString code = catalogueFor(language().isEmpty() ? QLocale::system().uiLanguages() : QStringList{language()});
    if (code.isEmpty())
        return;

    const QString ofQt = QLibraryInfo::path(QLibraryInfo::TranslationsPath);
    for (const QString& catalogue : {ofQt + "/qtbase_" + code, ":/translations/sarex_" + code}) {
        auto* translator = new QTranslator(qApp);
        if (translator->load(catalogue + ".qm"))
            QApplication::installTranslator(translator);
    }
}

} // namespace sarex::preferences
