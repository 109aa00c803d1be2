#include "core/export/sheet_formulas.h"

#include "core/regulations/regulation_wording.h"
#include "core/tables/table.h"

#include <QRegularExpression>

namespace sarex {
namespace {

// {name} stands for another definition or for the row's cell in the column of that name.
SheetDefinitions commonDefinitions() {
    return {
        {"f", "{Frequency (MHz)}"},
        {"d", "{Distance (mm)}"},
        {"P", "{Averaged (mW)}"},
        {"tolerance", "N({Tolerance (dB)})"},
        {"gain", "N({Gain (dBi)})"},
        {"measured", "IF(ISNUMBER({Measured (dBm)}),10^({Measured (dBm)}/10),N({Measured (mW)}))"},
        {"eirp", "IF(ISNUMBER({EIRP (dBm)}),{EIRP (dBm)},IF(ISNUMBER({ERP (dBm)}),{ERP (dBm)}+2.15,{Field strength "
                 "(dBuV/m)}+20*LOG10({Measurement distance (m)})-104.771))"},
        {"declared", "IF(ISNUMBER({Tune-up (dBm)}),10^({Tune-up (dBm)}/10),IF(ISNUMBER({Tune-up (mW)}),{Tune-up "
                     "(mW)},IF(ISNUMBER({Target (dBm)}),10^(({Target (dBm)}+{tolerance})/10),"
                     "IF(COUNT({EIRP (dBm)},{ERP (dBm)},{Field strength "
                     "(dBuV/m)})>0,10^(({eirp}-{gain}+{tolerance})/10),{measured}*10^({tolerance}/10)))))"},
        {"=Maximum (mW)", "MAX({declared},{measured})"},
        {"=Averaged (mW)", "{Maximum (mW)}*IF(ISNUMBER({Duty cycle (%)}),{Duty cycle (%)}/100,IF(ISNUMBER({On time "
                           "(ms)}),N({On time (ms)})/MAX(N({Period (ms)}),1E-9),10^(N({Duty factor (dB)})/10)))"},
        {"extremity", R"({Exposure}="extremity")"},
        {"within", "{Value}<={Limit}*(1+1E-12)"},
        {"=Verdict",
         R"(IF(OR(COUNT({f},{d})<2,{P}<=0),"incomplete",IF({Clause}="","not-applicable",IF({passes},"excluded","evaluation-required"))))"},
    };
}

QString expanded(QString formula, const SheetDefinitions& definitions, const QStringList& headers) {
    static const QRegularExpression name(R"(\{([^{}]+)\})");
    for (auto match = name.match(formula); match.hasMatch(); match = name.match(formula)) {
        const int column = static_cast<int>(headers.indexOf(match.captured(1)));
        // A column that the sheet leaves out is empty in every row.
        const QString cell = column < 0 ? R"("")" : columnLetters(column) + "#";
        formula.replace(match.capturedStart(), match.capturedLength(), definitions.value(match.captured(1), cell));
    }
    return formula;
}

} // namespace

SheetFormulas::SheetFormulas(RuleSet rules, const QStringList& headers) {
    SheetDefinitions definitions = commonDefinitions();
    definitions.insert(wordingOf(rules).sheetDefinitions());
    for (const QString& header : headers)
        templates_ << expanded(definitions.value("=" + header), definitions, headers);
}

QString SheetFormulas::formula(int column, int row) const {
    return QString(templates_[column]).replace(u'#', QString::number(row));
}

} // namespace sarex
