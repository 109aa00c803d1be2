#include "core/regulations/fcc_mpe/wording.h"

#include "core/regulations/fcc_mpe/clauses.h"
#include "core/regulations/fcc_mpe/constants.h"
#include "core/wording/limit_text.h"
#include "core/wording/steps.h"
#include "core/wording/tr.h"

namespace sarex::mpe {

ClauseStatement statement(const StatementContext& context) {
    const bool forWorkers = context.results.population == Population::Occupational;
    const BandedLimit& limit = forWorkers ? occupationalLimit : generalLimit;
    return {fromTo(limit.from, limit.bands.back().upTo) + ", at separation distances ≥ " + textOf(*mobileFrom),
            "S = " + fraction("EIRP (mW)", "4π × d (cm)²") + "  ≤  the limit of Table 1 for f",
            {context.power + ". EIRP is P with the antenna gain."},
            WorkingTable{QString("47 CFR 1.1310, Table 1: MPE limits for ") +
                             (forWorkers ? "occupational exposure" : "the general population"),
                         {"Frequency f (MHz)", "Power density (mW/cm²)"},
                         tableRowsOf(limit)},
            QString("With f in MHz, the %1 limit in mW/cm² is %2.")
                .arg(forWorkers ? "occupational" : "general population", inWords(limit))};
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
        {"inBands", "AND({f}>=" + stated(bandEdges.front()) + ",{f}<=" + stated(bandEdges.back()) + ")"},
        {"mobile", stated(mobileFrom)},
        {"mpe", R"("1.1310")"},
        {"sphere", "(4*PI()*(MAX({d},1)/10)^2)"},
        {"density", "{P}*10^({gain}/10)/{sphere}"},
        {"mpeLimit",
         "IF({occupational}," + sheetFormulaOf(occupationalLimit) + "," + sheetFormulaOf(generalLimit) + ")"},
        {"cautiousEirp", "{P}*10^({cautiousGain}/10)"},
        {"cautiousMpeRatio", "{cautiousEirp}/{sphere}/{mpeLimit}"},
        {"mpeGain", "IF(AND({d}>={mobile},{inBands}),10*LOG10({mpeLimit}*{sphere}/{P}),{noGain})"},
        {"mpeFrom",
         "IF({inBands},MAX({mobile},ROUNDUP(10*SQRT({cautiousEirp}/(4*PI()*{mpeLimit}))*(1-1E-12),0)),{never})"},
    };
}

} // namespace sarex::mpe
