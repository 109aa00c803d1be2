#include "core/regulations/fcc_common/formulas.h"

#include "core/regulations/fcc_common/constants.h"
#include "core/wording/limit_text.h"

namespace sarex::fcc {

SheetDefinitions commonFormulas() {
    return {
        {"averagingMs",
         "(60000*IF({occupational}," + stated(occupationalMinutes) + "," + stated(generalMinutes) + "))"},
        {"blanketPower", stated(blanketPower)},
        {"sarLimit", "IF({extremity}," + stated(extremitySar) + "," + stated(bodySar) + ")"},
        {"blanket", R"x("1.1307(b)(3)(i)(A)")x"},
        {"atMostOneMilliwatt", "{P}<={blanketPower}+1E-12"},
        {"byBlanket", "{Clause}={blanket}"},
        {"=Clause", "IF({implant},{blanket},{ownClause})"},
        {"=Value", R"(IF({Clause}="","",IF({byBlanket},{P},IF({Clause}={mpe},{density},{ownValue}))))"},
        {"=Limit", R"(IF({Clause}="","",IF({byBlanket},{blanketPower},IF({Clause}={mpe},{mpeLimit},{ownLimit}))))"},
        {"=Unit", R"(IF({Clause}={mpe},"mW/cm2",IF(OR({Clause}="",ISNUMBER({Rounded value})),"","mW")))"},
        {"safeFrom", "IF({implant},IF({atMostOneMilliwatt},5,{never}),{ownSafeFrom})"},
        {"highestGain", "IF({implant},IF({atMostOneMilliwatt},{anyGain},{noGain}),{ownHighestGain})"},
        {"farApart", "OR({spacingsPass},{leastApart}>=" + stated(leastSpacing) + ")"},
        {"powersPass", "AND({powersKnown},OR(SUM({powers})<{blanketPower}-1E-12,AND(MAX({powers})<={blanketPower}+1E-"
                       "12,{farApart})))"},
        {"groupOutcome", R"(IF({anyPowerOnly},IF({powersPass},"excluded","evaluation-required"),)"
                         R"(IF({sumPasses},IF({cautiousSumPasses},"excluded","incomplete"),"evaluation-required")))"},
    };
}

} // namespace sarex::fcc
