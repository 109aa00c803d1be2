#include "ui/look/theme.h"

#include "ui/look/flat_style.h"

#include <QApplication>
#include <QSettings>
#include <QToolTip>

namespace sarex {
namespace {

QPalette paletteOf(QColor window, QColor base, QColor text, QColor accent) {
    QPalette palette(blend(window, text, 0.02), window);
    for (const QPalette::ColorRole role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, blend(text, window, 0.55));
    }
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::AlternateBase, blend(base, text, 0.04));
    palette.setColor(QPalette::ToolTipBase, base);
    palette.setColor(QPalette::PlaceholderText, blend(text, base, 0.4));
    palette.setColor(QPalette::Highlight, QColor(0x2F6FB3));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, accent);
    palette.setColor(QPalette::LinkVisited, accent);
    return palette;
}

bool systemIsDark() {
#ifdef Q_OS_WIN
    const QSettings personal(R"(HKEY_CURRENT_USER\Software\Microsoft\Windows\CurrentVersion\Themes\Personalize)",
                             QSettings::NativeFormat);
    return !personal.value("AppsUseLightTheme", true).toBool();
#else
    return QApplication::palette().color(QPalette::Window).lightness() < 128;
#endif
}

} // namespace

void applyTheme(Theme theme) {
    static const bool darkAtStart = [] {
        const bool dark = systemIsDark();
        QApplication::setStyle(new FlatStyle);
        return dark;
    }();
    if (theme == Theme::Dark || (theme == Theme::System && darkAtStart))
        QApplication::setPalette(paletteOf(0x282C31, 0x1B1E22, 0xE6E8EB, 0x7DB4F0));
    else
        QApplication::setPalette(paletteOf(0xF5F6F8, 0xFFFFFF, 0x16191D, 0x1B5FA8));
    QToolTip::setPalette(QApplication::palette());
}

Tone toneOf(Verdict verdict) {
    return isCleared(verdict) ? Tone::Good : verdict == Verdict::EvaluationRequired ? Tone::Bad : Tone::Caution;
}

Tone toneOf(Severity severity) {
    return severity == Severity::Error ? Tone::Bad : severity == Severity::Warning ? Tone::Caution : Tone::Neutral;
}

QColor colourOf(Tone tone, const QPalette& palette) {
    constexpr std::array<QRgb, 4> onLight{0x1B7238, 0x8F5B00, 0xB3261E, 0x1B5FA8};
    constexpr std::array<QRgb, 4> onDark{0x6FD08C, 0xF0BE5A, 0xFF8F85, 0x7DB4F0};
    return (palette.color(QPalette::Base).lightness() < 128 ? onDark : onLight).at(static_cast<int>(tone));
}

QColor blend(const QColor& from, const QColor& to, double share) {
    const auto mix = [share](int a, int b) { return qRound(a + (b - a) * share); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

QColor focusColour(const QPalette& palette) {
    return colourOf(Tone::Neutral, palette);
}

QColor mutedText(const QPalette& palette) {
    return blend(palette.color(QPalette::Text), palette.color(QPalette::Base), 0.38);
}

} // namespace sarex
