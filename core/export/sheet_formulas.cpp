#include "core/export/sheet_formulas.h"

#include "core/tables/table.h"

#include <QHash>
#include <QRegularExpression>

namespace sarex {
namespace {

using Definitions = QHash<QString, QString>;

// {name} stands for another definition or for the row's cell in the column of that name.
Definitions commonDefinitions() {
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
        {"inBands", "AND({f}>=0.3,{f}<=100000)"},
        {"density", "{P}*10^({gain}/10)/(4*PI()*(MAX({d},1)/10)^2)"},
        {"mpeLimit", "IF({f}<=1.34,100,IF({f}<=30,180/{f}^2,IF({f}<=300,0.2,IF({f}<=1500,{f}/1500,1))))"},
        {"within", "{Value}<={Limit}*(1+1E-12)"},
        {"=Unit", R"x(IF({Clause}="1.1310","mW/cm2",IF(OR({Clause}="",{Clause}="4.3.1(a)"),"","mW")))x"},
        {"=Verdict",
         R"(IF(OR(COUNT({f},{d})<2,{P}<=0),"incomplete",IF({Clause}="","not-applicable",IF({passes},"excluded","evaluation-required"))))"},
    };
}

Definitions d01Definitions() {
    return {
        {"N", "IF({extremity},7.5,3)"},
        {"root", "SQRT({f}/1000)"},
        {"near", "ROUND({d},0)<=50"},
        {"isA", R"x({Clause}="4.3.1(a)")x"},
        {"P50", "ROUND({N}*50/SQRT(MAX({f},100)/1000),0)"},
        {"=Clause",
         R"x(IF({d}>=200,IF({inBands},"1.1310",""),IF({f}>6000,"",IF({f}<100,IF({near},"4.3.1(c)(2)","4.3.1(c)(1)"),IF({near},"4.3.1(a)",IF({f}<=1500,"4.3.1(b)(1)","4.3.1(b)(2)"))))))x"},
        {"=Value", R"(IF({Clause}="","",IF({isA},{P}/MAX({d},5)*{root},IF({Clause}="1.1310",{density},{P}))))"},
        {"=Rounded value", R"(IF({isA},ROUND(ROUND({P}*(1+1E-12),0)/ROUND(MAX({d},5),0)*{root}*(1+1E-12),1),""))"},
        {"=Limit",
         R"(IF({Clause}="","",IF({isA},{N},IF({Clause}="1.1310",{mpeLimit},IF({f}>=100,{P50}+({d}-50)*MIN({f}/150,10),IF({near},{P50}/2,{P50}+({d}-50)*100/150)*(1+LOG10(100/{f})))))))"},
        {"passes", R"(IF({isA},AND({Rounded value}<={Limit},OR({Rounding}="kdb",{within})),{within}))"},
    };
}

Definitions d04Definitions() {
    return {
        {"erp", "{P}*10^(({gain}-2.15)/10)"},
        {"E20", "MIN(2.04*{f},3060)"},
        {"inB", "AND({f}>=300,{f}<=6000,{d}<=400)"},
        {"Pth", "{E20}*MIN(MAX({d},5)/200,1)^(-LOG10(60/({E20}*SQRT({f}/1000))))*IF(AND({extremity},{d}<200),2.5,1)"},
        {"inC", "AND({inBands},{d}>=299792.458/{f}/(2*PI()))"},
        {"ERPth",
         "{d}^2/1000*IF({f}<=1.34,1920,IF({f}<30,3450/{f}^2,IF({f}<=300,3.83,IF({f}<=1500,0.0128*{f},19.2))))"},
        {"A", R"x("1.1307(b)(3)(i)(A)")x"},
        {"B", R"x("1.1307(b)(3)(i)(B)")x"},
        {"C", R"x("1.1307(b)(3)(i)(C)")x"},
        {"=Clause",
         R"(IF(AND({inB},MAX({P},{erp})<={Pth}*(1+1E-12)),{B},IF(AND({inC},{erp}<={ERPth}*(1+1E-12)),{C},IF({P}<=1+1E-12,{A},)"
         R"(IF(AND({d}>=200,{inBands},{density}<={mpeLimit}),"1.1310",IF({inB},{B},IF({inC},{C},{A})))))))"},
        {"=Value", "IF({Clause}={B},MAX({P},{erp}),IF({Clause}={C},{erp},IF({Clause}={A},{P},{density})))"},
        {"=Limit", "IF({Clause}={B},{Pth},IF({Clause}={C},{ERPth},IF({Clause}={A},1,{mpeLimit})))"},
        {"passes", "{within}"},
    };
}

QString expanded(QString formula, const Definitions& definitions, const QStringList& headers) {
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
    Definitions definitions = commonDefinitions();
    definitions.insert(rules == RuleSet::FccD01 ? d01Definitions() : d04Definitions());
    for (const QString& header : headers)
        templates_ << expanded(definitions.value("=" + header), definitions, headers);
}

QString SheetFormulas::formula(int column, int row) const {
    return QString(templates_[column]).replace(u'#', QString::number(row));
}

} // namespace sarex
