#include "core/regulations/fcc_d04/wording.h"

namespace sarex::fcc_d04 {

SheetDefinitions formulas() {
    return {
        {"erp", "{P}*10^(({gain}-2.15)/10)"},
        {"cautiousErp", "{cautiousEirp}*10^(-0.215)"},
        {"E20", "MIN(2.04*{f},3060)"},
        {"x", "(-LOG10(60/({E20}*SQRT({f}/1000))))"},
        {"bandOfB", "AND({f}>=300,{f}<=6000)"},
        {"inB", "AND({bandOfB},{d}<=400)"},
        {"Pth", "({E20}*MIN(MAX({d},5)/200,1)^{x}*IF(AND({extremity},{d}<200),2.5,1))"},
        {"farField", "299792.458/{f}/(2*PI())"},
        {"inC", "AND({inBands},{d}>={farField})"},
        {"atOneMetre", "IF({f}<=1.34,1920,IF({f}<30,3450/{f}^2,IF({f}<=300,3.83,IF({f}<=1500,0.0128*{f},19.2))))"},
        {"ERPth", "({d}^2/1000*{atOneMetre})"},
        {"B", R"x("1.1307(b)(3)(i)(B)")x"},
        {"C", R"x("1.1307(b)(3)(i)(C)")x"},
        {"ownClause", "IF(AND({inB},MAX({P},{erp})<={Pth}*(1+1E-12)),{B},IF(AND({inC},{erp}<={ERPth}*(1+1E-12)),{C},"
                      "IF({atMostOneMilliwatt},{blanket},IF(AND({d}>=200,{inBands},{density}<={mpeLimit}),{mpe},IF({"
                      "inB},{B},IF({inC},{C},{blanket}))))))"},
        {"ownValue", "IF({Clause}={B},MAX({P},{erp}),{erp})"},
        {"ownLimit", "IF({Clause}={B},{Pth},{ERPth})"},
        {"passes", "{within}"},

        {"bFrom",
         "IF({bandOfB},ROUNDUP(200*(MAX({P},{cautiousErp})/{E20}/IF({extremity},2.5,1))^(1/{x})*(1-1E-12),0),200)"},
        {"cFrom", "IF({inBands},ROUNDUP(MAX({farField},SQRT(1000*{cautiousErp}/{atOneMetre}))*(1-1E-12),0),1E+9)"},
        {"ownSafeFrom", "IF({atMostOneMilliwatt},5,MAX(5,MIN({cFrom},IF({mpeFrom}>200,{mpeFrom},MIN({bFrom},200)))))"},
        {"ownHighestGain", "IF({atMostOneMilliwatt},999,MAX({mpeGain},IF({inC},10*LOG10({ERPth}/{P})+2.15,-999),"
                           "IF(AND({inB},{P}<={Pth}*(1+1E-12)),10*LOG10({Pth}/{P})+2.15,-999)))"},

        {"estimatedSar", "0"},
        {"share", "{Ratio}"},
        // A row that at 6 dBi passes only by its power would leave its group without a sum: 9 makes that sum fail.
        {"cautiousShare",
         "IF({powerOnly},{Share},IF(AND({inB},MAX({P},{cautiousErp})<={Pth}*(1+1E-12)),MAX({P},{cautiousErp})/{Pth},"
         "IF(AND({inC},{cautiousErp}<={ERPth}*(1+1E-12)),{cautiousErp}/"
         "{ERPth},IF({atMostOneMilliwatt},9,{cautiousMpeRatio}))))"},
        {"sumPasses", "SUM({shares})<=1+1E-12"},
        {"cautiousSumPasses", "SUM({cautiousShares})<=1+1E-12"},
    };
}

} // namespace sarex::fcc_d04
