#include "core/regulations/fcc_d01/clauses.h"
#include "core/regulations/fcc_d01/constants.h"
#include "core/regulations/fcc_d01/wording.h"
#include "core/regulations/fcc_mpe/constants.h"
#include "core/wording/figures.h"
#include "core/wording/limit_text.h"

namespace sarex::fcc_d01 {

SheetDefinitions formulas() {
    const auto byExposure = [](const CitedFigure& extremity, const CitedFigure& body) {
        return "IF({extremity}," + stated(extremity) + "," + stated(body) + ")";
    };
    return {
        {"N", byExposure(extremityThreshold, bodyThreshold)},
        {"closest", stated(closestDistance)},
        {"nearEnd", stated(nearDistance)},
        {"lowest", stated(lowFrequency)},
        {"highest", stated(highFrequency)},
        {"lowBandEnd", stated(lowBandEnd)},
        {"nearShare", stated(nearShare)},
        {"divisor", byExposure(extremityDivisor, bodyDivisor)},
        {"fixedEstimate", byExposure(extremityEstimate, bodyEstimate)},
        {"pairExponent", stated(pairExponent)},
        {"root", "SQRT({f}/1000)"},
        {"near", "ROUND({d},0)<={nearEnd}"},
        {"isA", R"x({Clause}="4.3.1(a)")x"},
        {"roundedP", "ROUND({P}*(1+1E-12),0)"},
        {"P50", "ROUND({N}*{nearEnd}/SQRT(MAX({f},{lowest})/1000),0)"},
        {"slope", "MIN(MAX({f},{lowest})/" + stated(lowBandSlope) + "," + stated(highBandSlope) + ")"},
        {"factor", "(1+LOG10({lowest}/MIN({f},{lowest})))"},
        {"mayUseBlanket", "AND({" + QString(oneMilliwattOption.column) + R"(}="yes",{atMostOneMilliwatt},{f}>=)" +
                              stated(oneMilliwattFrom) + ",{f}<=" + stated(oneMilliwattUpTo) + ")"},
        {"noTest", R"(IF({mayUseBlanket},{blanket},""))"},
        {"powerOnly", "{implant}"},
        {"lowestMpeLimit", shortest(mpe::generalLimit.at(mpe::generalLimit.from))},
        {"areaLimit", "(" + stated(averagingArea) + "*" + shortest(mpe::generalLimit.at(*oneMilliwattUpTo)) + ")"},
        {"blanketShare", "IF({d}>={mobile},{density}/{lowestMpeLimit},MAX({P},{Averaged EIRP (mW)})/{areaLimit})"},
        {"ownClause",
         R"x(IF({d}>={mobile},IF({inBands},{mpe},{noTest}),IF({f}>{highest},{noTest},IF({f}<{lowest},IF({near},"4.3.1(c)(2)","4.3.1(c)(1)"),)x"
         R"x(IF({near},"4.3.1(a)",IF({f}<={lowBandEnd},"4.3.1(b)(1)","4.3.1(b)(2)"))))))x"},
        {"ownValue", "IF({isA},{P}/MAX({d},{closest})*{root},{P})"},
        {"=Rounded value", R"(IF({isA},ROUND({roundedP}/ROUND(MAX({d},{closest}),0)*{root}*(1+1E-12),1),""))"},
        {"ownLimit", "IF({isA},{N},IF({near},{P50}*{nearShare},{P50}+({d}-{nearEnd})*{slope})*{factor})"},
        {"passes", R"(IF({isA},AND({Rounded value}<={Limit},OR({Rounding}="kdb",{within})),{within}))"},

        {"beyond50From", "ROUNDUP({nearEnd}+({P}/{factor}-{P50})/{slope}-1E-9,0)"},
        {"aFrom",
         R"(MAX(5,INT({roundedP}*{root}/({N}+0.05)*(1+1E-12))+1,IF({Rounding}="kdb",0,ROUNDUP({P}*{root}/{N}*(1-1E-12),0))))"},
        {"ownSafeFrom",
         "IF(AND({mayUseBlanket},OR(NOT({inBands}),{mpeFrom}<={mobile})),5,IF(OR({mpeFrom}>{mobile},{f}>{highest}),{"
         "mpeFrom},IF({beyond50From}>({nearEnd}+1),MIN({beyond50From},{mobile}"
         "),"
         "IF({f}<{lowest},IF({P}<={P50}*{nearShare}*{factor},5,({nearEnd}+1)),MIN({aFrom},({nearEnd}+1))))))"},
        {"ownHighestGain",
         R"(IF({byBlanket},{anyGain},IF({d}>={mobile},{mpeGain},IF({Clause}="",{noGain},IF({passes},{anyGain},{noGain})))))"},

        {"estimatedSar", "IF(OR({d}>={mobile},{byBlanket}),0,IF({isA},{Value}/{divisor},{fixedEstimate}))"},
        {"share", "IF({implant},{Ratio},IF({byBlanket},{blanketShare},IF({d}>={mobile},{Ratio},{Estimated SAR "
                  "(W/kg)}/{sarLimit})))"},
        {"smallestShare", "{Share}"},
        {"cautiousShare",
         "IF({Clause}={mpe},{cautiousMpeRatio},IF(AND({byBlanket},NOT({implant})),{Share}*{cautiousEirp}/"
         "IF({d}>={mobile},{Averaged EIRP (mW)},MAX({P},{Averaged EIRP (mW)})),{Share}))"},
        {"pairRatio", "ROUND(({firstSar}+{secondSar})^{pairExponent}/{apart}*(1+1E-12),2)"},
        {"apartEnough", "AND({ratiosPass},MAX({shares})<=1+1E-12)"},
        {"sumPasses", "OR(SUM({shares})<=1+1E-12,AND({apartEnough},SUMIF({sars},0,{shares})<=1+1E-12))"},
        {"cautiousSumPasses",
         "OR(SUM({cautiousShares})<=1+1E-12,AND({apartEnough},SUMIF({sars},0,{cautiousShares})<=1+1E-12))"},
    };
}

} // namespace sarex::fcc_d01
