#include "core/regulations/fcc_common/formulas.h"

#include "core/regulations/ised_rss102/constants.h"
#include "core/regulations/ised_rss102/table.h"
#include "core/regulations/ised_rss102/wording.h"
#include "core/wording/figures.h"
#include "core/wording/limit_text.h"

namespace sarex::ised_rss102 {
namespace {

/// The table's ten limits at f: each row, weighted by how near f is to it.
QString limitsAtFrequency(const Issue& issue) {
    QStringList weights;
    for (std::size_t row = 0; row < rowMegahertz.size(); ++row) {
        const auto towards = [&](std::size_t other) {
            return QString("({f}-%1)/%2")
                .arg(shortest(rowMegahertz.at(other)),
                     "(" + shortest(rowMegahertz.at(row) - rowMegahertz.at(other)) + ")");
        };
        // Past the last row the line goes on, so the row before it comes to count against.
        const std::size_t after = rowMegahertz.size() - 1 - row;
        const QString rising = row == 0 ? "1" : "MAX(0," + towards(row - 1) + ")";
        weights << (after == 0
                        ? rising
                        : QString(after == 1 ? "MIN(%1,%2)" : "MIN(%1,MAX(0,%2))").arg(rising, towards(row + 1)));
    }
    QStringList terms;
    for (int row = 0; row < std::ssize(weights); ++row) {
        QStringList cells;
        for (int column = 0; column < columnCount; ++column)
            cells << shortest(issue.cellAt(row, column).number);
        terms << "‹" + cells.join(u',') + "›*" + weights.at(row);
    }
    return "((" + terms.join(u'+') + ")*IF({occupational}," + stated(controlledFactor) + ",IF({extremity}," +
           stated(limbFactor) + ",1)))";
}

} // namespace

SheetDefinitions formulas(const Issue& issue, const Project& project) {
    SheetDefinitions all{
        {"averagingMs", "(60000*" + stated(minutes) + ")"},
        {"lowest", stated(lowest)},
        {"tableEnd", stated(tableEnd)},
        {"lowPowerEnd", stated(lowPowerEnd)},
        {"densityEnd", stated(densityEnd)},
        {"mobile", stated(mobile)},
        {"lowPower", "IF({implant}," + stated(implantLimit) + "," + stated(lowPower) + ")"},
        {"greater", "{P}*10^(MAX({gain},0)/10)"},
        {"cautiousGreater", "{P}*10^(MAX({cautiousGain},0)/10)"},
        {"cautiousEirp", "{P}*10^({cautiousGain}/10)"},
        {"limits", limitsAtFrequency(issue)},
        {"table", u'"' + fromUtf8(issue.facts.tableName) + u'"'},
        {"inLastColumn", issue.facts.lastColumnHoldsAtItsDistance ? "{d}>=50" : "{d}>50"},
        {"lastColumnFrom", issue.facts.lastColumnHoldsAtItsDistance ? "50" : "51"},
        {"column", project.options.contains(interpolation.key) ? "IF({inLastColumn},50,MIN(MAX({d},5),45))"
                                                               : "IF({inLastColumn},50,MIN(MAX(5*INT({d}/5),5),45))"},
        {"offColumn", "ABS(‹5,10,15,20,25,30,35,40,45,50›-{column})/5"},
        {"exempt", "(1000*" + sheetFormulaOf(eirpLimit) + ")"},
        {"level", "IF({occupational}," + sheetFormulaOf(controlledLevel) + "," + sheetFormulaOf(publicLevel) + ")"},
        {"sphere", "(4*PI()*MAX({d},1)^2/1000)"},
        {"byDensity", R"({Clause}="power density")"},
        {"byEirp", R"({Clause}="EIRP")"},
        {"byTable", R"({Clause}={table})"},
        {"powerOnly", R"({Clause}="implant")"},
        {"=Clause",
         R"(IF({f}<{lowest},"",IF({implant},"implant",IF({d}>={mobile},IF(OR({Averaged EIRP (mW)}<={exempt}*(1+1E-12),{f}>{densityEnd}),"EIRP","power density"),)"
         R"(IF({f}<={tableEnd},{table},IF(AND({f}<={lowPowerEnd},{greater}<={lowPower}+1E-12),"1 mW",""))))))"},
        {"=Value",
         R"(IF({Clause}="","",IF({byDensity},{Averaged EIRP (mW)}/{sphere},IF({byEirp},{Averaged EIRP (mW)},{greater}))))"},
        {"=Limit",
         R"(IF({Clause}="","",IF({byDensity},{level},IF({byEirp},{exempt},IF({byTable},SUMPRODUCT({limits}*(1-{offColumn})*({offColumn}<1)),{lowPower})))))"},
        {"=Unit", R"(IF({Clause}="","",IF({byDensity},"W/m2","mW")))"},
        {"passes", "{within}"},

        {"tableFrom", "CHOOSE(1+SUMPRODUCT(--({limits}*(1+1E-12)<{cautiousGreater})),5,10,15,20,25,30,35,40,45,{"
                      "lastColumnFrom},{mobile})"},
        {"farFrom",
         "IF({cautiousEirp}<={exempt}*(1+1E-12),{mobile},IF({f}>{densityEnd},{never},ROUNDUP(SQRT(1000*{cautiousEirp}/"
         "(4*PI()*{level}))*(1-1E-12),0)))"},
        {"lowEnough", "{cautiousGreater}<={lowPower}+1E-12"},
        {"safeFrom", "IF({f}<{lowest},{never},IF({implant},IF({lowEnough},5,{never}),IF({farFrom}>{mobile},{farFrom},"
                     "IF({f}<={tableEnd},{tableFrom},IF(AND({f}<={lowPowerEnd},{lowEnough}),5,{mobile})))))"},
        {"nearLimit", "IF({byTable},{Limit},{lowPower})"},
        {"highestGain",
         "IF({f}<{lowest},{noGain},IF(OR({byDensity},{byEirp}),10*LOG10(MAX({exempt},IF({f}>{densityEnd},0,{level}*{"
         "sphere}))/{P}),"
         "IF(AND(OR({implant},{f}<={lowPowerEnd}),{P}<={nearLimit}*(1+1E-12)),10*LOG10({nearLimit}/{P}),{noGain})))"},

        {"estimatedSar", "0"},
        {"share", QString(R"({Ratio}*IF({byTable},%1,IF({Clause}="1 mW",%2,1)))")
                      .arg(stated(tableWeight), stated(lowPowerWeight))},
        {"farLimit", "MAX({exempt},IF({f}>{densityEnd},0,{level}*{sphere}))"},
        {"smallestShare", "IF(OR({byDensity},{byEirp}),{Averaged EIRP (mW)}/{farLimit},{Share})"},
        {"cautiousShare", "IF({powerOnly},{Share},IF(OR({byDensity},{byEirp}),{cautiousEirp}/{farLimit},"
                          "{Share}*{cautiousGreater}/{Value}))"},
        {"sumPasses", "SUM({shares})<=1+1E-12"},
        {"cautiousSumPasses", "SUM({cautiousShares})<=1+1E-12"},
    };
    // Implants are added up as the FCC does.
    for (const char* name : {"blanketPower", "farApart", "powersPass", "groupOutcome"})
        all.insert(name, fcc::commonFormulas().value(name));
    // Between the columns no formula of a fair length finds the safe distance, so the figure stands alone.
    if (project.options.contains(interpolation.key))
        all.insert("=Safe distance (mm)", {});
    return all;
}

} // namespace sarex::ised_rss102
