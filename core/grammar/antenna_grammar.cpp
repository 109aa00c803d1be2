#include "core/device/limits.h"
#include "core/grammar/cell_reader.h"
#include "core/wording/tr.h"

#include <QRegularExpression>

namespace sarex {
namespace {

Dbi gainOf(const CellReader& cell, const Amount& amount) {
    const Unit unit = cell.unitOf(amount);
    const auto toGain = [unit](double g) {
        return Dbi(unit == Unit::Ratio ? toDecibels(g).value() : unit == Unit::Dbd ? g + dipoleGain.value() : g);
    };
    return toGain(cell.value(
        amount, {{Unit::Dbi}, {Unit::Decibel}, {Unit::Dbd}, {Unit::Ratio}},
        [&](double g) { return inRange(toGain(g)); }, "-60 dBi … 60 dBi"));
}

/// True for one of `these`, false for one of `those`.
bool oneOfTwo(const QString& text, const char* examples, std::initializer_list<QStringView> these,
              std::initializer_list<QStringView> those) {
    CellReader cell(text, {}, examples);
    const bool first = cell.skip(these);
    if (!first && !cell.skip(those))
        throw cell.unreadable();
    cell.finish();
    return first;
}

} // namespace

Dbi parseGain(const QString& text, Reading reading) {
    CellReader cell(text, reading, "2 dBi, -0.5 dBi");
    const Amount amount = cell.amount();
    cell.finish();
    return gainOf(cell, amount);
}

std::vector<Dbi> parseGains(const QString& text, Reading reading) {
    CellReader cell(text, reading, "2 dBi, -0.5 dBi, 2.66; 2.76");
    std::vector<Amount> amounts;
    do
        amounts.push_back(cell.amount());
    while (cell.skip({u";"}) && std::ssize(amounts) < limits::chains);
    cell.finish();
    std::vector<Dbi> gains;
    for (Amount& amount : amounts) {
        // In "2; 3 dBd" the unit is that of both.
        amount.unit = amount.unit == Unit::None ? amounts.back().unit : amount.unit;
        gains.push_back(gainOf(cell, amount));
    }
    return gains;
}

std::vector<AntennaOption> parseAntennaOptions(const QString& text, Reading reading) {
    static const QRegularExpression withType(R"(^(.*?)\s*\(([^()]+)\)$)");
    static const QRegularExpression gainInName(R"(\d\s*(dB[id]?)?\s*([,/|]|\bor\b)\s*[^\d\s])",
                                               QRegularExpression::CaseInsensitiveOption);
    reading.unit = reading.unit == Unit::None ? Unit::Dbi : reading.unit;
    std::vector<AntennaOption> options;
    for (const QString& entry : text.split(u';')) {
        if (entry.trimmed().isEmpty())
            continue;
        const QString name = entry.section(u':', 0, -2).simplified();
        // In "Whip: 9, Chip: 3" the higher gain would be lost in a name.
        if (entry.count(u':') > 1 || entry.trimmed().contains(u'\n') || name.contains(gainInName) ||
            name.size() > limits::nameLength || std::ssize(options) == limits::antennaOptions)
            throw Failure(
                Tr::tr("“%1” cannot be read. Write it as in %2.").arg(excerpt(text), "Whip: 3; Fiberglass: 5.8"));
        const QRegularExpressionMatch match = withType.match(name);
        options.push_back({entry.contains(u':') ? (match.hasMatch() ? match.captured(1) : name).toStdString() : "",
                           entry.contains(u':') ? match.captured(2).toStdString() : "",
                           parseGain(entry.section(u':', -1), reading)});
    }
    return options;
}

double parseRatio(const QString& text, Reading reading) {
    CellReader cell(text, reading, "0.42, 42 %");
    const Amount amount = cell.amount();
    cell.finish();
    const double scale = cell.unitOf(amount) == Unit::Percent ? 0.01 : 1;
    return scale * cell.value(
                       amount, {{Unit::None}, {Unit::Ratio}, {Unit::Percent}},
                       [=](double ratio) { return isRatio(ratio * scale); }, "> 0 … 1000");
}

int parseChains(const QString& text, Reading) {
    CellReader cell(text, {}, "1, 2, 4x4");
    const Amount amount = cell.amount();
    // Of "4x2" the first is the transmitter's by custom, but not everybody keeps to that.
    const bool receiversDiffer = cell.skip({u"x", u"×"}) && cell.amount().numeral.value() != amount.numeral.value();
    cell.skip({u"tx"});
    cell.finish();
    if (receiversDiffer)
        throw cell.unreadable();
    return static_cast<int>(cell.value(
        amount, {{Unit::None}}, [](double n) { return n >= 1 && n <= limits::chains && n == std::floor(n); },
        "1 … 16"));
}

PowerPer parsePowerPer(const QString& text, Reading) {
    return oneOfTwo(text, "chain, total", {u"chain", u"per chain"}, {u"total"}) ? PowerPer::Chain : PowerPer::Total;
}

bool parseCorrelated(const QString& text, Reading) {
    return oneOfTwo(text, "yes, no", {u"yes", u"y", u"correlated"}, {u"no", u"n", u"uncorrelated"});
}

Decibels parseCableLoss(const QString& text, Reading reading) {
    CellReader cell(text, reading, "0.5 dB");
    const Amount amount = cell.amount();
    cell.finish();
    return Decibels(cell.value(
        amount, {{Unit::Decibel}, {Unit::None}}, [](double loss) { return isCableLoss(Decibels(loss)); },
        "0 dB … 30 dB"));
}

RadiatedCap parseCap(const QString& text, Reading reading) {
    const DeclaredPower power = parsePower(text, reading, PowerForm::Eirp).power;
    if (power.tolerance || (power.form != PowerForm::Eirp && power.form != PowerForm::Erp))
        throw Failure(Tr::tr("“%1” cannot be read. Write it as in %2.").arg(excerpt(text), "33 dBm EIRP, 7 W ERP"));
    const auto* dbm = std::get_if<Dbm>(&power.level);
    // A cap in watts is kept in dBm, and rounding must not raise it.
    return {dbm ? *dbm : Dbm(std::floor(toDbm(toMilliwatts(power.level)).value() * 100 + 1e-6) / 100),
            power.form == PowerForm::Erp};
}

} // namespace sarex
