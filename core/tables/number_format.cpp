#include "core/tables/number_format.h"

#include "core/wording/figures.h"

#include <QRegularExpression>

namespace sarex {
namespace {

bool isBuiltInDate(int id) {
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
}

/// Spreadsheets keep 15 digits; what follows them is noise.
QString storedFigure(double number) {
    return shortest(QString::number(number, 'g', 15).toDouble());
}

} // namespace

NumberFormat::NumberFormat(int id, const QString& code) {
    if (code.isEmpty()) {
        const bool percent = id == 9 || id == 10;
        numbers_ = {{.after = percent ? "%" : "",
                     .powerOfTen = percent ? 2 : 0,
                     .hasPlaceholder = true,
                     .isDate = isBuiltInDate(id)}};
        return;
    }
    std::vector<Section> sections = sectionsOf(code);
    if (sections.back().isText)
        text_ = sections.back();
    std::erase_if(sections, [](const Section& section) { return section.isText; });
    if (!sections.empty())
        numbers_ = std::move(sections);
}

std::vector<NumberFormat::Section> NumberFormat::sectionsOf(QStringView code) {
    static const QRegularExpression token(
        R"re("(?<literal>[^"]*)"|\\(?<escaped>.)|\[(?<bracket>[^\]]*)\]|[_*].|)re"
        R"re((?<digits>general|@|\.?[0#?][0#?,.]*(?:e[-+][0#]+| ?[#?]*/[\d#?]+)?)|(?<other>.))re",
        QRegularExpression::CaseInsensitiveOption);
    std::vector<Section> sections(1);
    for (const QRegularExpressionMatch& match : token.globalMatch(code.toString())) {
        Section& section = sections.back();
        const QString other = match.captured("other");
        if (other == u";") {
            sections.emplace_back();
        } else if (QString digits = match.captured("digits"); !digits.isEmpty()) {
            section.splitsDigits = std::exchange(section.hasPlaceholder, true);
            section.isText = digits == u"@";
            for (; digits.endsWith(u','); digits.chop(1))
                section.powerOfTen -= 3;
        } else if (match.capturedStart("bracket") >= 0) {
            section.takeBracket(match.captured("bracket"));
        } else {
            section.powerOfTen += other == u"%" ? 2 : 0;
            section.isDate = section.isDate || (!other.isEmpty() && QString("ymdhs").contains(other.toLower()));
            (section.hasPlaceholder ? section.after : section.before) +=
                match.captured("literal") + match.captured("escaped") + other;
        }
    }
    return sections;
}

void NumberFormat::Section::takeBracket(const QString& content) {
    static const QRegularExpression condition(R"(^(<=|>=|<>|<|>|=)\s*(\S+)$)");
    if (const QRegularExpressionMatch match = condition.match(content); match.hasMatch()) {
        comparison = match.captured(1);
        bound = match.captured(2).toDouble();
    } else if (content.startsWith(u'$')) {
        (hasPlaceholder ? after : before) += content.mid(1).section(u'-', 0, 0);
    } else {
        coloured = true;
    }
}

bool NumberFormat::Section::holdsFor(double number) const {
    return (comparison.contains(u'<') && number < bound) || (comparison.contains(u'>') && number > bound) ||
           (comparison.contains(u'=') && number == bound);
}

const NumberFormat::Section& NumberFormat::sectionFor(double number) const {
    if (!numbers_.front().comparison.isEmpty()) {
        const auto found = std::ranges::find_if(
            numbers_, [&](const Section& section) { return section.comparison.isEmpty() || section.holdsFor(number); });
        return found == numbers_.end() ? numbers_.back() : *found;
    }
    const std::size_t wanted = number < 0 ? 1 : number == 0 ? 2 : 0;
    return numbers_[wanted < numbers_.size() ? wanted : 0];
}

QString NumberFormat::shown(double number) const {
    static const QRegularExpression negativeSigns(R"([-−()▲△])");
    const Section& section = sectionFor(number);
    // A spreadsheet turns "1/8" into a date, whose serial number must not pass for a figure.
    if (section.isDate)
        return "#DATE " + storedFigure(number);
    // Accounting formats show zero as a dash.
    if (!section.hasPlaceholder && number == 0 && !section.before.contains(QRegularExpression("[1-9]")))
        return "0";
    if (!section.hasPlaceholder || section.splitsDigits)
        return "#FORMAT " + storedFigure(number);
    const QString figure = storedFigure(number * std::pow(10.0, section.powerOfTen));
    const bool hasOwnSign =
        number < 0 && numbers_.size() > 1 && &section == &numbers_[1] && numbers_.front().comparison.isEmpty();
    if (!hasOwnSign)
        return (section.before + figure + section.after).trimmed();
    const bool showsSign = section.coloured || section.before.contains(negativeSigns) || section.after.endsWith(u'-');
    if (!showsSign)
        return "#FORMAT " + storedFigure(number);
    QString after = section.after;
    if (section.before.contains(u'(') || after.endsWith(u'-'))
        after.remove(std::max(after.lastIndexOf(u')'), after.endsWith(u'-') ? after.size() - 1 : -1), 1);
    return (QString(section.before).remove(negativeSigns) + figure + after).trimmed();
}

QString NumberFormat::shown(const QString& text) const {
    return text_ && !text.isEmpty() ? (text_->before + text + text_->after).trimmed() : text;
}

} // namespace sarex
