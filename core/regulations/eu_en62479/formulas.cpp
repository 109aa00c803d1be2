#include "core/regulations/eu_en62479/formulas.h"

namespace sarex::eu_en62479 {

SheetDefinitions formulas() {
    return {
        {"averagingMs", "360000"},
        {"covered", "AND({f}>=10,NOT({implant}))"},
        {"greater", "{P}*10^(MAX({gain},0)/10)"},
        {"cautiousGreater", "{P}*10^(MAX({cautiousGain},0)/10)"},
        {"cautiousEirp", "{P}*10^({cautiousGain}/10)"},
        {"lowLimit", "(IF({occupational},100,20)*IF({extremity},2,1))"},
        {"sphere", "(4*PI()*MAX({d},1)^2/1000)"},
        {"density", "{Averaged EIRP (mW)}/{sphere}"},
        {"level", "MIN(MAX({f}/200,2),10)"},
        {"fieldLevel", "(IF({f}<400,28,IF({f}<2000,1.375*SQRT({f}),61))^2/(120*PI()))"},
        {"lowPower", R"({Clause}="EN 62479")"},
        {"=Clause",
         R"x(IF({covered},IF(OR({d}<200,{greater}<={lowLimit}*(1+1E-12)),"EN 62479",)x"
         R"x(IF(AND({density}<={level}*(1+1E-12),{density}>{fieldLevel}*(1+1E-12)),"EN 62311 (E)","EN 62311")),""))x"},
        {"=Value", R"(IF({Clause}="","",IF({lowPower},{greater},{density})))"},
        {"=Limit", R"(IF({Clause}="","",IF({lowPower},{lowLimit},IF({Clause}="EN 62311",{level},{fieldLevel}))))"},
        {"=Unit", R"(IF({Clause}="","",IF({lowPower},"mW","W/m2")))"},
        {"passes", "{within}"},

        {"lowEnough", "{cautiousGreater}<={lowLimit}*(1+1E-12)"},
        {"safeFrom", "IF({covered},IF({lowEnough},5,MAX(200,ROUNDUP(SQRT(1000*{cautiousEirp}/"
                     "(4*PI()*MIN({level},{fieldLevel})))*(1-1E-12),0))),1E+9)"},
        {"highestGain", "IF({covered},MAX(IF({P}<={lowLimit}*(1+1E-12),10*LOG10({lowLimit}/{P}),-999),"
                        "IF({d}>=200,10*LOG10(MIN({level},{fieldLevel})*{sphere}/{P}),-999)),-999)"},

        {"powerOnly", "FALSE"},
        {"estimatedSar", "0"},
        {"share", "{Ratio}"},
        // With the field strength, so that a sum that fails only by that is no pass.
        {"=Share at 6 dBi", "IF({passed},IF({lowEnough},{cautiousGreater}/{lowLimit},{cautiousEirp}/{sphere}/"
                            "MIN({level},{fieldLevel})),0)"},
        {"groupOutcome",
         R"(IF(SUM({shares})<=1+1E-12,IF(SUM({cautiousShares})<=1+1E-12,"excluded","incomplete"),"evaluation-required"))"},
    };
}

} // namespace sarex::eu_en62479
