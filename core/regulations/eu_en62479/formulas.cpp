#include "core/regulations/eu_en62479/formulas.h"

#include "core/regulations/eu_en62479/constants.h"
#include "core/wording/limit_text.h"

namespace sarex::eu_en62479 {

SheetDefinitions formulas() {
    return {
        {"averagingMs", "(60000*" + stated(minutes) + ")"},
        {"far", stated(farFrom)},
        {"covered", "AND({f}>=" + stated(lowest) + ",NOT({implant}))"},
        {"greater", "{P}*10^(MAX({gain},0)/10)"},
        {"cautiousGreater", "{P}*10^(MAX({cautiousGain},0)/10)"},
        {"cautiousEirp", "{P}*10^({cautiousGain}/10)"},
        {"lowLimit", QString("IF({occupational},IF({extremity},%1,%2),IF({extremity},%3,%4))")
                         .arg(stated(workersLimbs), stated(workersTrunk), stated(publicLimbs), stated(publicTrunk))},
        {"sphere", "(4*PI()*MAX({d},1)^2/1000)"},
        {"density", "{Averaged EIRP (mW)}/{sphere}"},
        {"level", sheetFormulaOf(densityLevel)},
        {"fieldLevel", "(" + sheetFormulaOf(fieldLevel) + "^2/(120*PI()))"},
        {"lowPower", R"({Clause}="EN 62479")"},
        {"=Clause",
         R"x(IF({covered},IF(OR({d}<{far},{greater}<={lowLimit}*(1+1E-12)),"EN 62479",)x"
         R"x(IF(AND({density}<={level}*(1+1E-12),{density}>{fieldLevel}*(1+1E-12)),"EN 62311 (E)","EN 62311")),""))x"},
        {"=Value", R"(IF({Clause}="","",IF({lowPower},{greater},{density})))"},
        {"=Limit", R"(IF({Clause}="","",IF({lowPower},{lowLimit},IF({Clause}="EN 62311",{level},{fieldLevel}))))"},
        {"=Unit", R"(IF({Clause}="","",IF({lowPower},"mW","W/m2")))"},
        {"passes", "{within}"},

        {"lowEnough", "{cautiousGreater}<={lowLimit}*(1+1E-12)"},
        {"safeFrom", "IF({covered},IF({lowEnough},5,MAX({far},ROUNDUP(SQRT(1000*{cautiousEirp}/"
                     "(4*PI()*MIN({level},{fieldLevel})))*(1-1E-12),0))),{never})"},
        {"highestGain", "IF({covered},MAX(IF({P}<={lowLimit}*(1+1E-12),10*LOG10({lowLimit}/{P}),{noGain}),"
                        "IF({d}>={far},10*LOG10(MIN({level},{fieldLevel})*{sphere}/{P}),{noGain})),{noGain})"},

        {"powerOnly", "FALSE"},
        {"estimatedSar", "0"},
        {"share", "IF(AND({lowPower},{d}>={far}),{density}/{level},{Ratio})"},
        {"smallestShare", "{Share}"},
        // With the field strength, so that a sum that fails only by that is no pass.
        {"=Share at 6 dBi", "IF({passed},IF({d}<{far},{cautiousGreater}/{lowLimit},{cautiousEirp}/{sphere}/"
                            "MIN({level},{fieldLevel})),0)"},
        {"groupOutcome",
         R"(IF(SUM({shares})<=1+1E-12,IF(SUM({cautiousShares})<=1+1E-12,"excluded","incomplete"),"evaluation-required"))"},
    };
}

} // namespace sarex::eu_en62479
