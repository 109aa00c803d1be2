#include "core/regulations/fcc_d01/wording.h"

namespace sarex::fcc_d01 {

SheetDefinitions formulas() {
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

} // namespace sarex::fcc_d01
