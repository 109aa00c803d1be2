#include "core/regulations/fcc_mpe/wording.h"

#include "core/regulations/fcc_mpe/clauses.h"
#include "core/wording/steps.h"
#include "core/wording/tr.h"

namespace sarex::mpe {

namespace {

WorkingTable limitsFor(Population population) {
    const QStringList header{"Frequency f (MHz)", "Power density (mW/cm²)"};
    if (population == Population::Occupational)
        return {"47 CFR 1.1310, Table 1: MPE limits for occupational exposure",
                header,
                {{"0.3–3", "100"},
                 {"3–30", "900 / f²"},
                 {"30–300", "1.0"},
                 {"300–1500", "f / 300"},
                 {"1500–100,000", "5"}}};
    return {"47 CFR 1.1310, Table 1: MPE limits for the general population",
            header,
            {{"0.3–1.34", "100"},
             {"1.34–30", "180 / f²"},
             {"30–300", "0.2"},
             {"300–1500", "f / 1500"},
             {"1500–100,000", "1.0"}}};
}

} // namespace

Statement statement(const StatementContext& context) {
    return {"from 0.3 MHz to 100 GHz, at separation distances ≥ 200 mm",
            "S = " + fraction("EIRP (mW)", "4π × d (cm)²") + "  ≤  the limit of Table 1 for f",
            {context.power + ". EIRP is P with the antenna gain."},
            limitsFor(context.results.population),
            context.results.population == Population::Occupational
                ? "With f in MHz, the occupational limit in mW/cm² is 100 up to 3 MHz, 900/f² to 30 MHz, 1.0 to 300 "
                  "MHz, f/300 to 1500 MHz and 5 above."
                : "With f in MHz, the general population limit in mW/cm² is 100 up to 1.34 MHz, 180/f² to 30 MHz, 0.2 "
                  "to 300 MHz, f/1500 to 1500 MHz and 1.0 above."};
}

std::vector<Step> steps(const Row& row) {
    const QString sphere = "4π × (" + asEntered(row.emission.distance.value() / 10, 0) + " cm)²";
    return {eirpStep(row.emission),
            {Tr::tr("Power density"), fraction(milliwattsText(row.emission.eirp()), sphere) +
                                          (" = " + against(comparisonOf(row.ruling), "mW/cm²"))}};
}

QString whyNotCovered(Megahertz frequency) {
    return belowBands(frequency) ? Tr::tr("From 200 mm the MPE limits apply, and they begin at 0.3 MHz.")
                                 : Tr::tr("From 200 mm the MPE limits apply, and they end at 100 GHz.");
}

SheetDefinitions sheetDefinitions() {
    return {
        {"inBands", "AND({f}>=0.3,{f}<=100000)"},
        {"mpe", R"("1.1310")"},
        {"sphere", "(4*PI()*(MAX({d},1)/10)^2)"},
        {"density", "{P}*10^({gain}/10)/{sphere}"},
        {"mpeLimit", "IF({occupational},IF({f}<=30,MIN(100,900/{f}^2),MIN(MAX({f}/"
                     "300,1),5)),IF({f}<=1.34,100,IF({f}<=30,180/{f}^2,MIN(MAX({f}/1500,0.2),1))))"},
        {"cautiousEirp", "{P}*10^({cautiousGain}/10)"},
        {"cautiousMpeRatio", "{cautiousEirp}/{sphere}/{mpeLimit}"},
        {"mpeGain", "IF(AND({d}>=200,{inBands}),10*LOG10({mpeLimit}*{sphere}/{P}),-999)"},
        {"mpeFrom", "IF({inBands},MAX(200,ROUNDUP(10*SQRT({cautiousEirp}/(4*PI()*{mpeLimit}))*(1-1E-12),0)),1E+9)"},
    };
}

} // namespace sarex::mpe
