#include "core/regulations/fcc_d01/wording.h"

namespace sarex::fcc_d01 {

SheetDefinitions formulas() {
    return {
        {"N", "IF({extremity},7.5,3)"},
        {"root", "SQRT({f}/1000)"},
        {"near", "ROUND({d},0)<=50"},
        {"isA", R"x({Clause}="4.3.1(a)")x"},
        {"roundedP", "ROUND({P}*(1+1E-12),0)"},
        {"P50", "ROUND({N}*50/SQRT(MAX({f},100)/1000),0)"},
        {"slope", "MIN(MAX({f},100)/150,10)"},
        {"factor", "(1+LOG10(100/MIN({f},100)))"},
        {"ownClause",
         R"x(IF({d}>=200,IF({inBands},{mpe},""),IF({f}>6000,"",IF({f}<100,IF({near},"4.3.1(c)(2)","4.3.1(c)(1)"),)x"
         R"x(IF({near},"4.3.1(a)",IF({f}<=1500,"4.3.1(b)(1)","4.3.1(b)(2)"))))))x"},
        {"ownValue", "IF({isA},{P}/MAX({d},5)*{root},{P})"},
        {"=Rounded value", R"(IF({isA},ROUND({roundedP}/ROUND(MAX({d},5),0)*{root}*(1+1E-12),1),""))"},
        {"ownLimit", "IF({isA},{N},IF({near},{P50}/2,{P50}+({d}-50)*{slope})*{factor})"},
        {"passes", R"(IF({isA},AND({Rounded value}<={Limit},OR({Rounding}="kdb",{within})),{within}))"},

        {"beyond50From", "ROUNDUP(50+({P}/{factor}-{P50})/{slope}-1E-9,0)"},
        {"aFrom",
         R"(MAX(5,INT({roundedP}*{root}/({N}+0.05)*(1+1E-12))+1,IF({Rounding}="kdb",0,ROUNDUP({P}*{root}/{N}*(1-1E-12),0))))"},
        {"ownSafeFrom", "IF(OR({mpeFrom}>200,{f}>6000),{mpeFrom},IF({beyond50From}>51,MIN({beyond50From},200),"
                        "IF({f}<100,IF({P}<={P50}/2*{factor},5,51),MIN({aFrom},51))))"},
        {"ownHighestGain", R"(IF({d}>=200,{mpeGain},IF({Clause}="",-999,IF({passes},999,-999))))"},

        {"estimatedSar",
         "IF(OR({d}>=200,{powerOnly}),0,IF({isA},{Value}/IF({extremity},18.75,7.5),IF({extremity},1,0.4)))"},
        {"share", "IF(OR({d}>=200,{powerOnly}),{Ratio},{Estimated SAR (W/kg)}/IF({extremity},4,1.6))"},
        {"cautiousShare", "IF({Clause}={mpe},{cautiousMpeRatio},{Share})"},
        {"pairRatio", "ROUND(({firstSar}+{secondSar})^1.5/{apart}*(1+1E-12),2)"},
        {"apartEnough", "AND({ratiosPass},MAX({shares})<=1+1E-12)"},
        {"sumPasses", "OR(SUM({shares})<=1+1E-12,AND({apartEnough},SUMIF({sars},0,{shares})<=1+1E-12))"},
        {"cautiousSumPasses",
         "OR(SUM({cautiousShares})<=1+1E-12,AND({apartEnough},SUMIF({sars},0,{cautiousShares})<=1+1E-12))"},
    };
}

} // namespace sarex::fcc_d01
