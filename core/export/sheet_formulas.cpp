#include "core/export/sheet_formulas.h"

#include "core/own_table/own_columns.h"
#include "core/tables/table.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"

#include <QRegularExpression>

#include <stdexcept>

namespace sarex {
namespace {

/// Where a row's own product of duty factors goes.
constexpr QChar productMark = u'§';

/// Where the highest and the lowest gain among a row's alternative antennas go.
constexpr QChar highestMark = u'↑';
constexpr QChar lowestMark = u'↓';

/// Σ 10^(G / step) over the chains. A list of gains is text, whose parts are cut out one by one.
QString sumOverChains(int longestList, int step) {
    QStringList terms{"0"};
    for (int k = 0; k < longestList; ++k)
        terms
            << QString(
                   R"(IF({listed}>%1,10^(_xlfn.NUMBERVALUE(TRIM(MID(SUBSTITUTE({Gain (dBi)},";",REPT(" ",300)),%2,300)),".")/%3),0))")
                   .arg(k)
                   .arg(300 * k + 1)
                   .arg(step);
    return QString("IF({isList},%1,{chains}*10^({eachGain}/%2))").arg(terms.join(u'+')).arg(step);
}

SheetDefinitions antennaDefinitions(const Project& project) {
    int longest = 0;
    for (const Radio& radio : project.radios)
        for (const Mode& mode : radio.modes)
            if (const int listed = static_cast<int>(radio.antennasOf(mode).gains.size()); listed > 1)
                longest = std::max(longest, listed);
    return {
        {"chains", "MAX(N({Chains}),1)"},
        {"perChain", R"(AND({chains}>1,{Power per}<>"total"))"},
        {"summed", "IF({perChain},{chains},1)"},
        {"correlated", R"({Correlated}<>"no")"},
        {"isList", "ISTEXT({Gain (dBi)})"},
        {"listed", R"x((LEN({Gain (dBi)})-LEN(SUBSTITUTE({Gain (dBi)},";",""))+1))x"},
        {"gainsFit", QString("IF({isList},AND({listed}={chains},{listed}<=%1),TRUE)").arg(longest)},
        {"directional", "{Directional gain (dBi)}"},
        {"hasGain", "OR(ISNUMBER({Gain (dBi)}),{isList},ISNUMBER({directional}))"},
        {"eachGain", "IF(ISNUMBER({Gain (dBi)}),{Gain "
                     "(dBi)},IF(ISNUMBER({directional}),N({directional})-IF({correlated},10*LOG10({chains}),0),0))"},
        {"arrayUnknown", "AND({radiated},NOT({perChain}),NOT({hasGain}))"},
        {"=Gain used (dBi)",
         "IF(ISNUMBER({directional}),N({directional}),10*LOG10(IF(AND({correlated},NOT({arrayUnknown}))," +
             sumOverChains(longest, 20) + "^2," + sumOverChains(longest, 10) + ")/{chains}))-N({Cable loss (dB)})"},
        {"gain", "{Gain used (dBi)}"},
        {"conductedPerEirp",
         "IF({perChain}," + sumOverChains(longest, -10) + "*10^(N({Cable loss (dB)})/10),10^(-{gain}/10))"},
        {"assumed", "NOT(OR({hasGain},{radiated}))"},
        {"cautiousGain", QString("({gain}+IF({assumed},%1,0))").arg(gainInDoubt.value())},
    };
}

/// The worst of the alternatives and of the row's own gain, if it has one.
SheetDefinitions withAntennaOptions(SheetDefinitions all) {
    const auto directional = [](QChar gain) {
        return "(" + QString(gain) + "+IF({correlated},10*LOG10({chains}),0)-N({Cable loss (dB)}))";
    };
    all["hasOptions"] = R"({Antenna options (dBi)}<>"")";
    all["hasOwnGain"] = all["hasGain"];
    all["hasGain"] = "OR({hasOwnGain},{hasOptions})";
    all["ownGain"] = "(" + all["=Gain used (dBi)"] + ")";
    all["=Gain used (dBi)"] =
        "IF({hasOptions},MAX(" + directional(highestMark) + ",IF({hasOwnGain},{ownGain},{noGain})),{ownGain})";
    all["conductedPerEirp"] = "MAX(IF({hasOptions},IF({perChain},{chains}*10^((N({Cable loss (dB)})-" +
                              QString(lowestMark) + ")/10),10^(-" + directional(lowestMark) +
                              "/10)),0),IF(OR({hasOwnGain},NOT({hasOptions}))," +
                              all["conductedPerEirp"].replace("{gain}", "{ownGain}") + ",0))";
    return all;
}

/// A formula cannot read gains from this text either, so once it is changed they have no value.
QString optionFormula(const std::vector<AntennaOption>& options, const QString& cell, bool highest) {
    if (options.empty())
        return "NA()";
    constexpr qsizetype longestLiteral = 120;
    const QString text = textOf(options);
    QStringList literals;
    for (qsizetype from = 0; from < text.size(); from += longestLiteral)
        literals << u'"' + text.mid(from, longestLiteral).replace(u'"', R"("")") + u'"';
    const auto [least, most] = std::ranges::minmax(options, {}, &AntennaOption::gain);
    return "IF(EXACT(" + cell + "," + literals.join(u'&') + ")," + shortest((highest ? most : least).gain.value()) +
           ",NA())";
}

SheetDefinitions powerDefinitions() {
    return {
        {"tolerance", "N({Tolerance (dB)})"},
        {"measured", "IF(ISNUMBER({Measured (dBm)}),10^({Measured (dBm)}/10),N({Measured (mW)}))"},
        {"radiated", "AND(COUNT({Tune-up (dBm)},{Tune-up (mW)},{Target (dBm)})=0,COUNT({EIRP (dBm)},{ERP (dBm)},{Field "
                     "strength (dBuV/m)})>0)"},
        {"eirp", "IF(ISNUMBER({EIRP (dBm)}),{EIRP (dBm)},IF(ISNUMBER({ERP (dBm)}),{ERP (dBm)}+2.15,{Field strength "
                 "(dBuV/m)}+20*LOG10({Measurement distance (m)})-104.771))"},
        {"conducted", "IF(ISNUMBER({Tune-up (dBm)}),10^({Tune-up (dBm)}/10),IF(ISNUMBER({Tune-up (mW)}),{Tune-up "
                      "(mW)},IF(ISNUMBER({Target (dBm)}),10^({Target (dBm)}/10),{measured})*10^({tolerance}/10)))"},
        {"=Maximum (mW)", "MAX(IF({radiated},10^(({eirp}+{tolerance})/"
                          "10)*{conductedPerEirp},{conducted}*{summed}),{measured}*{summed})"},
        {"=Duty cycle used (%)",
         QString("IF(ISNUMBER({Duty cycle (%)}),{Duty cycle (%)},100*IF(ISNUMBER({On time (ms)}),"
                 "MIN(1,N({On time (ms)})/MAX(MIN(N({Period (ms)}),{averagingMs}),1E-9)),"
                 R"(IF(OR(ISNUMBER({Duty factor (dB)}),{Duty cycle}=""),10^(N({Duty factor (dB)})/10),)") +
             productMark + ")))"},
        {"=Averaged (mW)", "{Maximum (mW)}*{Duty cycle used (%)}/100"},
        {"P", "{Averaged (mW)}"},
        {"=Averaged EIRP (mW)", "{P}*10^({gain}/10)"},
    };
}

SheetDefinitions resultDefinitions() {
    return {
        {"never", "1E+9"},
        {"anyGain", "999"},
        {"noGain", "-999"},
        {"failsAnySum", shortest(failsAnySum)},
        {"f", "{Frequency (MHz)}"},
        {"d", "{Distance (mm)}"},
        {"extremity", R"({Exposure}="extremity")"},
        {"implant", R"({Exposure}="implant")"},
        {"occupational", R"({Population}="occupational")"},
        {"within", "{Value}<={Limit}*(1+1E-12)"},
        {"=Verdict",
         R"(IF(OR(COUNT({f},{d})<2,{P}<=0,NOT({gainsFit})),"incomplete",IF({Clause}="","not-applicable",)"
         R"(IF({passes},IF(AND({assumed},{highestGain}<{cautiousGain}-1E-9),"incomplete","excluded"),"evaluation-required"))))"},
        {"=Ratio", R"(IF({Clause}="","",{Value}/{Limit}))"},
        {"=Safe distance (mm)", R"(IF({safeFrom}>1000000,"",{safeFrom}))"},
        {"capped", "ISNUMBER({EIRP cap (dBm)})"},
        {"=Highest gain (dBi)",
         R"(IF(OR(AND({radiated},NOT({hasGain})),{highestGain}={noGain},AND({highestGain}={anyGain},NOT({capped}))),"",)"
         "INT(100*MIN({highestGain},IF({capped},N({EIRP cap (dBm)})-10*LOG10({Maximum (mW)}),{anyGain}))+1E-6)/100)"},
        {"passed", R"({Verdict}="excluded")"},
        {"=Estimated SAR (W/kg)", "IF({passed},{estimatedSar},0)"},
        {"=Share", "IF({passed},{share},0)"},
        {"=Share at 6 dBi", "IF({passed},IF({assumed},{cautiousShare},{Smallest share}),0)"},
        {"=Smallest share", "IF({passed},{smallestShare},0)"},
        {"evaluatedVerdict",
         R"x(IF({Evaluated in}="","incomplete",IF(OR(N({Evaluated ratio})>1,N({Measured SAR (W/kg)})>{reportedLimit}),"evaluation-required","evaluated")))x"},
        {"=By power only", "IF(AND({passed},{powerOnly}),1,0)"},
    };
}

QString factorFormula(const DutyCycle& duty, const DutyFactor& factor) {
    if (const auto* step = std::get_if<Decibels>(&factor))
        return "10^(" + shortest(step->value()) + "/10)";
    const auto* time = std::get_if<OnTime>(&factor);
    if (!time)
        return shortest(std::get<Percent>(factor).value()) + "/100";
    const QString on = shortest(time->on.length().value());
    const QString period = shortest(std::min(time->period.length(), windowOf(duty, factor, noAveragingLimit)).value());
    return time->period.unit == TimeUnit::None ? on + "/" + period
                                               : "MIN(1," + on + "/MIN(" + period + ",{averagingMs}))";
}

/// A formula cannot read a product from text, so once that text is changed it has no value.
QString productFormula(const DutyCycle& duty) {
    QStringList factors;
    for (const DutyFactor& factor : duty.factors)
        factors << factorFormula(duty, factor);
    return R"(IF(EXACT({Duty cycle},")" + textOf(duty) + R"("),)" + factors.join(u'*') + ",NA())";
}

} // namespace

SheetFormulas::SheetFormulas(const Project& project, RuleSet rules, QStringList headers)
    : project_(project), headers_(std::move(headers)) {
    const SheetDefinitions antennas = antennaDefinitions(project);
    for (const SheetDefinitions& more :
         {headers_.contains("Antenna options (dBi)") ? withAntennaOptions(antennas) : antennas, powerDefinitions(),
          resultDefinitions(), wordingOf(rules).sheetDefinitions(project)})
        definitions_.insert(more);
    for (const QString& header : headers_)
        templates_ << expand(definitions_.value("=" + header), {});
}

QString SheetFormulas::formula(int column, int line, const Row& row) const {
    if (row.evaluated && headers_[column] == u"Verdict")
        return expanded("evaluatedVerdict",
                        {{"reportedLimit", shortest(regulationOf(row.rules).sarLimit(row.emission.exposure).value())}})
            .replace(u'#', QString::number(line));
    // A formula cannot see why a row is incomplete, and must not turn it into a pass.
    if (!row.ruledOn())
        return {};
    const Mode& mode = modeAt(project_, row.at);
    QString text = templates_[column];
    if (text.contains(productMark))
        text.replace(productMark,
                     mode.duty && mode.duty->factors.size() > 1 ? expand(productFormula(*mode.duty), {}) : "NA()");
    text.replace(u'#', QString::number(line));
    if (!text.contains(highestMark) && !text.contains(lowestMark))
        return text;
    const QString cell = expand("{Antenna options (dBi)}", {}).replace(u'#', QString::number(line));
    const bool highest = text.contains(highestMark);
    return text.replace(highest ? highestMark : lowestMark,
                        optionFormula(antennasAt(project_, row.at).options, cell, highest));
}

QString SheetFormulas::expanded(const QString& name, const SheetDefinitions& given) const {
    return expand("{" + name + "}", given);
}

QString SheetFormulas::expand(QString formula, const SheetDefinitions& given) const {
    static const QRegularExpression name(R"(\{([^{}]+)\})");
    for (auto match = name.match(formula); match.hasMatch(); match = name.match(formula, match.capturedStart())) {
        const int column = static_cast<int>(headers_.indexOf(match.captured(1)));
        const auto isKnown = [&](const QString& word) {
            return given.contains(word) || definitions_.contains(word) || computedHeaders().contains(word) ||
                   std::ranges::count(ownColumns(), word, &OwnColumn::header) > 0;
        };
        if (!isKnown(match.captured(1)))
            throw std::logic_error("A formula uses the unknown name " + match.captured().toStdString());
        // A column that the sheet leaves out is empty in every row.
        const QString cell = column < 0 ? R"("")" : columnLetters(column) + "#";
        formula.replace(match.capturedStart(), match.capturedLength(),
                        given.value(match.captured(1), definitions_.value(match.captured(1), cell)));
    }
    return formula.replace(u'‹', u'{').replace(u'›', u'}');
}

} // namespace sarex
