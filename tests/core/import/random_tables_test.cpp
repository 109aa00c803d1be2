#include "tests/support/engine/properties.h"
#include "tests/support/qt/tables.h"

namespace sarex::test {
namespace {

/// One channel as it truly is.
struct TrueChannel {
    int megahertz;
    double target; ///< in dBm, of each chain
};

struct TrueRadio {
    std::vector<TrueChannel> channels;
    int chains = anyInt(1, 2);
    double tolerance = anyInt(0, 4) / 2.0;
    double gain = anyInt(0, 12) / 2.0;
    int millimetres = anyInt(5, 40);

    double milliwatts(const TrueChannel& channel) const {
        return chains * std::pow(10, (channel.target + tolerance) / 10);
    }
};

struct DrawnColumn {
    QString header;
    std::function<QString(const TrueChannel&)> cell;
};

QString anyOf(const QStringList& texts) {
    return texts[anyInt(0, static_cast<int>(texts.size()) - 1)];
}

/// Now and then in a word that no vocabulary has.
QString anyHeader(const QStringList& names, const QString& unit) {
    const QString name = oneIn(9) ? anyOf({"Quux", "Blorp", "Wielkość", "Xyzzy"}) : anyOf(names);
    return anyOf({"%1 (%2)", "%1 [%2]", "%1/%2", "%1（%2）"}).arg(oneIn(4) ? name.toUpper() : name, unit);
}

DrawnColumn constantColumn(const QString& header, const QString& text) {
    return {header, [text](const TrueChannel&) { return text; }};
}

void addPowerColumns(std::vector<DrawnColumn>& columns, const TrueRadio& radio) {
    const auto level = [](double step) {
        return [step](const TrueChannel& channel) { return QString::number(channel.target + step, 'f', 2); };
    };
    const QString tolerance = QString::number(radio.tolerance);
    const int form = anyInt(0, 3);
    const bool eachChain = radio.chains > 1 && form < 3 && oneIn(2);
    for (int chain = 1; chain <= (eachChain ? radio.chains : 1); ++chain) {
        const QString tag = eachChain ? QString("Ant %1 ").arg(chain) : QString();
        if (form == 0)
            columns.push_back(
                {tag + anyHeader({"Target power", "Output power", "Nominal power", "Conducted power"}, "dBm"),
                 level(0)});
        else if (form == 1)
            columns.push_back({tag + anyHeader({"Tune-up power", "Power", "Tune up tolerance"}, "dBm"),
                               [=](const TrueChannel& channel) { return level(0)(channel) + "±" + tolerance; }});
        else if (form == 2)
            columns.push_back(
                {tag + anyHeader({"Max. tune-up power", "Tune-up limit", "Maximum power including tolerance"}, "dBm"),
                 level(radio.tolerance)});
    }
    if (form == 0)
        columns.push_back(
            constantColumn(anyHeader({"Tolerance", "Tune-up tolerance", "Tol."}, "dB"), anyOf({"±", ""}) + tolerance));
    if (form == 3)
        columns.push_back({anyHeader({"Max. power", "Tune-up"}, "mW"), [radio](const TrueChannel& channel) {
                               return QString::number(radio.milliwatts(channel) / radio.chains, 'f', 4);
                           }});
    if (radio.chains > 1 && !eachChain)
        columns.push_back(constantColumn(anyOf({"Chains", "NTX", "Number of antennas", "Plugh"}), "2"));
    if (form == 2 && oneIn(2))
        columns.push_back({anyHeader({"Measured power"}, "dBm"), level(-0.37)});
}

std::vector<DrawnColumn> anyColumns(const TrueRadio& radio) {
    const bool inGigahertz = oneIn(3);
    std::vector<DrawnColumn> columns{
        {anyHeader({"Frequency", "Freq.", "频率"}, inGigahertz ? "GHz" : "MHz"),
         [=](const TrueChannel& channel) { return QString::number(channel.megahertz / (inGigahertz ? 1000.0 : 1)); }}};
    addPowerColumns(columns, radio);
    columns.push_back(
        constantColumn(anyHeader({"Antenna gain", "Gain", "Max. ant. gain"}, "dBi"), QString::number(radio.gain)));
    columns.push_back(constantColumn(anyHeader({"Distance", "Separation", "Rear face", "Min. test distance"}, "mm"),
                                     QString::number(radio.millimetres)));
    for (const DrawnColumn& extra : {constantColumn("Top edge (mm)", "95"), constantColumn("Limit (dBm)", "30"),
                                     constantColumn("Power setting", "17"), constantColumn("Verdict", "Pass"),
                                     constantColumn("Frequency error (ppm)", "12")})
        if (oneIn(4))
            columns.push_back(extra);
    for (int swaps = anyInt(0, 3); swaps > 0; --swaps)
        std::swap(columns[anyInt(1, static_cast<int>(columns.size()) - 1)], columns.back());
    return columns;
}

std::vector<QStringList> anyLayout(const TrueRadio& radio) {
    const std::vector<DrawnColumn> columns = anyColumns(radio);
    const bool turned = oneIn(3);
    std::vector<QStringList> rows(turned ? columns.size() : radio.channels.size() + 1);
    for (std::size_t c = 0; c < columns.size(); ++c)
        for (std::size_t r = 0; r <= radio.channels.size(); ++r)
            rows[turned ? c : r] << (r == 0 ? columns[c].header : columns[c].cell(radio.channels[r - 1]));
    if (oneIn(3))
        rows.insert(rows.begin(), {"RF exposure evaluation"});
    if (oneIn(3))
        rows.push_back({"Note: worst case shown."});
    return rows;
}

QByteArray anyFile(const std::vector<QStringList>& rows) {
    const int format = anyInt(0, 5);
    QByteArray text;
    for (const QStringList& row : rows) {
        if (format == 0)
            text += sheetRow(row);
        else if (format == 1)
            text += "<tr><td>" + row.join(anyOf({"<td>", "<del>1</del><td>", "<sup>2</sup><td>"})).toUtf8();
        else
            text += row.join(format == 2 ? "\t" : format == 3 ? ";" : "    ").toUtf8() + "\n";
    }
    return format == 0   ? workbookOf({{"A", text}})
           : format == 1 ? "<table>" + text + "</table>"
           : format == 5 ? documentOf(wordTable(rows))
                         : text;
}

} // namespace

TEST(ImportProperty, AsksOrGivesAtLeastTheTrueExposure) {
    int read = 0;
    forAll(600, [&] {
        TrueRadio radio;
        for (int count = anyInt(1, 3); count > 0; --count)
            radio.channels.push_back({2480 - 20 * count + anyInt(1, 9), anyInt(-20, 80) / 4.0});
        const std::vector<QStringList> rows = anyLayout(radio);
        const Import imported = importBytes(anyFile(rows));
        if (!imported.ok())
            return true;
        ++read;
        const Assessment results = assess(imported.project);
        const bool isEnough = results.verdict == Verdict::Incomplete ||
                              std::ranges::all_of(radio.channels, [&](const TrueChannel& channel) {
                                  const double milliwatts = radio.milliwatts(channel) * 0.998;
                                  return std::ranges::any_of(results.rows, [&](const Row& row) {
                                      const Emission& emission = row.emission;
                                      return row.ruledOn() &&
                                             std::abs(emission.frequency.value() - channel.megahertz) < 0.01 &&
                                             emission.power.value() >= milliwatts &&
                                             emission.eirp().value() >= milliwatts * std::pow(10, radio.gain / 10) &&
                                             emission.distance.value() <= radio.millimetres;
                                  });
                              });
        for (const QStringList& row : isEnough ? std::vector<QStringList>() : rows)
            std::cerr << row.join(" | ").toStdString() << '\n';
        return isEnough;
    });
    EXPECT_GT(read, 300);
}

} // namespace sarex::test
