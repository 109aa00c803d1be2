#include "core/regulations/fcc_d04/constants.h"
#include "core/regulations/fcc_d04/wording.h"
#include "core/wording/limit_text.h"

namespace sarex::fcc_d04 {

SheetDefinitions formulas() {
    const auto smallest = [](const QString& erp, const QString& mpeRatio) {
        return QString("IF({powerOnly},{Share},MIN(IF(AND({inB},MAX({P},%1)<={Pth}*(1+1E-12)),MAX({P},%1)/"
                       "{Pth},{failsAnySum}),"
                       "IF(AND({inC},%1<={ERPth}*(1+1E-12)),%1/{ERPth},{failsAnySum}),"
                       "IF(AND({d}>={mobile},{inBands}),IF(%2<=1,%2,{failsAnySum}),{failsAnySum})))")
            .arg(erp, mpeRatio);
    };
    return {
        {"erp", "{P}*10^(({gain}-2.15)/10)"},
        {"cautiousErp", "{cautiousEirp}*10^(-0.215)"},
        {"E20", "MIN(" + stated(perGigahertz) + "*{f}/1000," + stated(highestAt20cm) + ")"},
        {"reference", stated(referenceDistance)},
        {"limbs", stated(extremityFactor)},
        {"x", "(-LOG10(" + stated(exponentBase) + "/({E20}*SQRT({f}/1000))))"},
        {"bandOfB", "AND({f}>=" + stated(lowFrequency) + ",{f}<=" + stated(highFrequency) + ")"},
        {"inB", "AND({bandOfB},{d}<=" + stated(furthestDistance) + ")"},
        {"Pth", "({E20}*MIN(MAX({d}," + stated(closestDistance) +
                    ")/{reference},1)^{x}*IF(AND({extremity},{d}<{reference}),{limbs},1))"},
        {"farField", "299792.458/{f}/(2*PI())"},
        {"inC", "AND({inBands},{d}>={farField})"},
        {"atOneMetre", sheetFormulaOf(erpThreshold)},
        {"ERPth", "({d}^2/1000*{atOneMetre})"},
        {"B", R"x("1.1307(b)(3)(i)(B)")x"},
        {"C", R"x("1.1307(b)(3)(i)(C)")x"},
        {"ownClause",
         "IF(AND({inB},MAX({P},{erp})<={Pth}*(1+1E-12)),{B},IF(AND({inC},{erp}<={ERPth}*(1+1E-12)),{C},"
         "IF({atMostOneMilliwatt},{blanket},IF(AND({d}>={mobile},{inBands},{density}<={mpeLimit}),{mpe},IF({"
         "inB},{B},IF({inC},{C},{blanket}))))))"},
        {"ownValue", "IF({Clause}={B},MAX({P},{erp}),{erp})"},
        {"ownLimit", "IF({Clause}={B},{Pth},{ERPth})"},
        {"passes", "{within}"},

        {"bFrom", "IF({bandOfB},ROUNDUP({reference}*(MAX({P},{cautiousErp})/{E20}/IF({extremity},{limbs},1))^(1/"
                  "{x})*(1-1E-12),0),{mobile})"},
        {"cFrom", "IF({inBands},ROUNDUP(MAX({farField},SQRT(1000*{cautiousErp}/{atOneMetre}))*(1-1E-12),0),{never})"},
        {"ownSafeFrom",
         "IF({atMostOneMilliwatt},5,MAX(5,MIN({cFrom},IF({mpeFrom}>{mobile},{mpeFrom},MIN({bFrom},{mobile})))))"},
        {"ownHighestGain",
         "IF({atMostOneMilliwatt},{anyGain},MAX({mpeGain},IF({inC},10*LOG10({ERPth}/{P})+2.15,{noGain}),"
         "IF(AND({inB},{P}<={Pth}*(1+1E-12)),10*LOG10({Pth}/{P})+2.15,{noGain})))"},

        {"estimatedSar", "0"},
        {"share", "{Ratio}"},
        {"powerOnly", "AND({byBlanket},OR({implant},NOT(AND({d}>={mobile},{inBands},{density}<={mpeLimit}))))"},
        {"smallestShare", smallest("{erp}", "{density}/{mpeLimit}")},
        {"cautiousShare", smallest("{cautiousErp}", "{cautiousMpeRatio}")},
        {"byPowers", "AND(NOT({anyReported}),{powersPass})"},
        {"sumPasses", "OR(SUM({shares})<=1+1E-12,{byPowers})"},
        {"cautiousSumPasses", "OR(SUM({cautiousShares})<=1+1E-12,{byPowers})"},
    };
}

} // namespace sarex::fcc_d04
