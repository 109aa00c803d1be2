#include "core/regulations/fcc_common/formulas.h"

#include "core/regulations/ised_rss102/table.h"
#include "core/regulations/ised_rss102/wording.h"
#include "core/wording/figures.h"

namespace sarex::ised_rss102 {
namespace {

/// The table's ten limits at f: each row, weighted by how near f is to it.
QString limitsAtFrequency() {
    constexpr std::array weights{"MAX(0,MIN(1,(450-{f})/150))",
                                 "MAX(0,MIN(({f}-300)/150,(835-{f})/385))",
                                 "MAX(0,MIN(({f}-450)/385,(1900-{f})/1065))",
                                 "MAX(0,MIN(({f}-835)/1065,(2450-{f})/550))",
                                 "MAX(0,MIN(({f}-1900)/550,(3500-{f})/1050))",
                                 "MIN(MAX(0,({f}-2450)/1050),(5800-{f})/2300)",
                                 "MAX(0,({f}-3500)/2300)"};
    QStringList terms;
    for (int row = 0; row < std::ssize(weights); ++row) {
        QStringList cells;
        for (int column = 0; column < columnCount; ++column)
            cells << shortest(cellAt(row, column).number);
        terms << "‹" + cells.join(u',') + "›*" + weights.at(row);
    }
    return "((" + terms.join(u'+') + ")*IF({occupational},5,IF({extremity},2.5,1)))";
}

} // namespace

SheetDefinitions formulas(const Project& project) {
    SheetDefinitions all{
        {"averagingMs", "360000"},
        {"greater", "{P}*10^(MAX({gain},0)/10)"},
        {"cautiousGreater", "{P}*10^(MAX({cautiousGain},0)/10)"},
        {"cautiousEirp", "{P}*10^({cautiousGain}/10)"},
        {"limits", limitsAtFrequency()},
        {"column", project.options.contains(interpolation.key) ? "IF({d}>50,50,MIN(MAX({d},5),45))"
                                                               : "IF({d}>50,50,MIN(MAX(5*INT({d}/5),5),45))"},
        {"offColumn", "ABS(‹5,10,15,20,25,30,35,40,45,50›-{column})/5"},
        {"exempt", "(1000*IF({f}<20,1,IF({f}<48,4.49/SQRT({f}),IF({f}<300,0.6,IF({f}<6000,0.0131*{f}^0.6834,5)))))"},
        {"level", "IF({occupational},IF({f}<20,10,IF({f}<=48,44.72/"
                  "SQRT({f}),IF({f}<=100,6.455,IF({f}<6000,0.6455*SQRT({f}),50)))),"
                  "IF({f}<20,2,IF({f}<=48,8.944/SQRT({f}),IF({f}<=300,1.291,IF({f}<6000,0.02619*{f}^0.6834,10)))))"},
        {"sphere", "(4*PI()*MAX({d},1)^2/1000)"},
        {"byDensity", R"({Clause}="power density")"},
        {"byEirp", R"({Clause}="EIRP")"},
        {"byTable", R"({Clause}="Table 11")"},
        {"powerOnly", R"({Clause}="implant")"},
        {"=Clause",
         R"(IF({f}<10,"",IF({implant},"implant",IF({d}>=200,IF(OR({Averaged EIRP (mW)}<={exempt}*(1+1E-12),{f}>150000),"EIRP","power density"),)"
         R"(IF({f}<=6000,"Table 11",IF(AND({f}<=30000,{greater}<=1+1E-12),"1 mW",""))))))"},
        {"=Value",
         R"(IF({Clause}="","",IF({byDensity},{Averaged EIRP (mW)}/{sphere},IF({byEirp},{Averaged EIRP (mW)},{greater}))))"},
        {"=Limit",
         R"(IF({Clause}="","",IF({byDensity},{level},IF({byEirp},{exempt},IF({byTable},SUMPRODUCT({limits}*(1-{offColumn})*({offColumn}<1)),1)))))"},
        {"=Unit", R"(IF({Clause}="","",IF({byDensity},"W/m2","mW")))"},
        {"passes", "{within}"},

        {"tableFrom",
         "CHOOSE(1+SUMPRODUCT(--({limits}*(1+1E-12)<{cautiousGreater})),5,10,15,20,25,30,35,40,45,51,200)"},
        {"farFrom", "IF({cautiousEirp}<={exempt}*(1+1E-12),200,IF({f}>150000,1E+9,ROUNDUP(SQRT(1000*{cautiousEirp}/"
                    "(4*PI()*{level}))*(1-1E-12),0)))"},
        {"lowEnough", "{cautiousGreater}<=1+1E-12"},
        {"safeFrom", "IF({f}<10,1E+9,IF({implant},IF({lowEnough},5,1E+9),IF({farFrom}>200,{farFrom},"
                     "IF({f}<=6000,{tableFrom},IF(AND({f}<=30000,{lowEnough}),5,200)))))"},
        {"nearLimit", "IF({byTable},{Limit},1)"},
        {"highestGain",
         "IF({f}<10,-999,IF(OR({byDensity},{byEirp}),10*LOG10(MAX({exempt},IF({f}>150000,0,{level}*{sphere}))/{P}),"
         "IF(AND(OR({implant},{f}<=30000),{P}<={nearLimit}*(1+1E-12)),10*LOG10({nearLimit}/{P}),-999)))"},

        {"estimatedSar", "0"},
        {"share", R"({Ratio}*IF({byTable},0.25,IF({Clause}="1 mW",0.1,1)))"},
        {"cautiousShare", "IF({powerOnly},{Share},IF(OR({byDensity},{byEirp}),{cautiousEirp}/"
                          "IF({cautiousEirp}<={exempt}*(1+1E-12),{exempt},{level}*{sphere}),"
                          "{Share}*{cautiousGreater}/{Value}))"},
        {"sumPasses", "SUM({shares})<=1+1E-12"},
        {"cautiousSumPasses", "SUM({cautiousShares})<=1+1E-12"},
    };
    // Implants are added up as the FCC does.
    for (const char* name : {"powersPass", "groupOutcome"})
        all.insert(name, fcc::commonFormulas().value(name));
    // Between the columns no formula of a fair length finds the safe distance, so the figure stands alone.
    if (project.options.contains(interpolation.key))
        all.insert("=Safe distance (mm)", {});
    return all;
}

} // namespace sarex::ised_rss102
