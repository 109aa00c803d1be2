#include "core/regulations/fcc_common/formulas.h"

namespace sarex::fcc {

SheetDefinitions commonFormulas() {
    return {
        {"averagingMs", "IF({occupational},360000,1800000)"},
        {"blanket", R"x("1.1307(b)(3)(i)(A)")x"},
        {"atMostOneMilliwatt", "{P}<=1+1E-12"},
        {"powerOnly", "{Clause}={blanket}"},
        {"=Clause", "IF({implant},{blanket},{ownClause})"},
        {"=Value", R"(IF({Clause}="","",IF({powerOnly},{P},IF({Clause}={mpe},{density},{ownValue}))))"},
        {"=Limit", R"(IF({Clause}="","",IF({powerOnly},1,IF({Clause}={mpe},{mpeLimit},{ownLimit}))))"},
        {"=Unit", R"(IF({Clause}={mpe},"mW/cm2",IF(OR({Clause}="",ISNUMBER({Rounded value})),"","mW")))"},
        {"safeFrom", "IF({implant},IF({atMostOneMilliwatt},5,1E+9),{ownSafeFrom})"},
        {"highestGain", "IF({implant},IF({atMostOneMilliwatt},999,-999),{ownHighestGain})"},
        {"powersPass", "OR(SUM({powers})<1-1E-12,AND(MAX({powers})<=1+1E-12,{spacingsPass}))"},
        {"groupOutcome", R"(IF({anyPowerOnly},IF({powersPass},"excluded","evaluation-required"),)"
                         R"(IF({sumPasses},IF({cautiousSumPasses},"excluded","incomplete"),"evaluation-required")))"},
    };
}

} // namespace sarex::fcc
