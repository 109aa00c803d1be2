#include "core/regulations/fcc_d04/wording.h"

namespace sarex::fcc_d04 {

SheetDefinitions formulas() {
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

} // namespace sarex::fcc_d04
