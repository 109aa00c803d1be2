// Figures from public FCC exhibits and from reprints of the KDB's tables, transcribed by a model.
#include "tests/support/engine/devices.h"

namespace sarex::test {
namespace {

/// To the last digit that was printed; nothing is expected where nothing was.
void expectPrinted(double figure, const std::string& printed) {
    const std::size_t point = printed.find('.');
    const double lastDigit =
        point == std::string::npos ? 1 : std::pow(10.0, -static_cast<double>(printed.size() - point - 1));
    if (!printed.empty()) {
        EXPECT_NEAR(figure, std::stod(printed), lastDigit / 2);
    }
}

struct Threshold {
    double megahertz;
    double millimetres;
    double milliwatts;
};

} // namespace

TEST(FiledFigures, FiveLetters) {
    using enum Exposure;
    const std::tuple<DeclaredPower, DutyCycle, double, double, Exposure, const char*, const char*, const char*,
                     const char*>
        rows[]{{tuneUp(16.6_mW), Percent(100), 2480, 5, Extremity, "", "5.2", "7.5", "5.4"},
               {tuneUp(50_mW), Percent(100), 13.56, 5, Extremity, "", "", "1107.6", ""},
               {tuneUp(Dbm(7)), Percent(100), 2480, 36.2, Body, "5.0119", "0.22", "3.00", "0.2"},
               {tuneUp(Dbm(-4)), Percent(100), 2480, 36.2, Body, "0.3981", "0.02", "3.00", "0.0"},
               {tuneUp(Dbm(18)), Decibels(-17.64), 2475, 26.5, Body, "1.0864", "0.06", "3.00", "0.1"},
               {tuneUp(Dbm(17)), Percent(100), 2441, 30, Body, "50.1187", "2.61", "3.00", "2.6"},
               {tuneUp(Dbm(6.5)), Percent(100), 2480, 30, Body, "4.4668", "0.23", "3.00", "0.2"},
               {tuneUp(Dbm(1)), Percent(100), 2480, 30, Body, "1.2589", "0.07", "3.00", "0.1"},
               {target(20.68, 0.5), Percent(4.3), 2480, 5, Body, "5.64", "1.78", "3", "1.9"},
               {target(2, 1), Percent(100), 2402, 5, Body, "1.995", "0.6", "3", "0.6"},
               {target(-3, 1), Percent(100), 2402, 5, Body, "0.6310", "0.2", "3", "0.3"},
               {target(8.5, 1), Percent(100), 2437, 5, Body, "8.913", "2.8", "3", "2.8"},
               {target(6, 1), Percent(100), 5200, 5, Body, "5.012", "2.3", "3", "2.3"},
               {target(6, 1), Percent(100), 5825, 5, Body, "5.012", "2.4", "3", "2.4"}};
    for (const auto& [power, duty, megahertz, millimetres, exposure, milliwatts, value, limit, rounded] : rows) {
        Project project = identifiedProject();
        project.rounding = Rounding::None;
        project.positions.edit(0).exposure = exposure;
        addRadio(project, "", power, {megahertz}, millimetres).modes.edit(0).duty = duty;
        const Row row = assess(project).rows.at(0);
        expectPrinted(row.power->averaged.value(), milliwatts);
        expectPrinted(row.ruling.value, value);
        expectPrinted(row.ruling.limit, limit);
        expectPrinted(row.ruling.roundedValue.value_or(-1), rounded);
        EXPECT_EQ(row.verdict(), Verdict::Excluded);
    }
}

TEST(FiledFigures, ExhibitsUnderD01At5mm) {
    const std::tuple<DeclaredPower, double, const char*> rows[]{
        {tuneUp(Dbm(6.57)), 2480, "1.430"},
        {{.form = PowerForm::FieldStrength, .field = {DbuvPerMetre(96.72), Metres(3)}}, 2406, "0.44"},
        {tuneUp(3_mW), 2400, "0.9"},
        {target(8, 1), 2412, "2.467"},
        {target(3.92, 1), 2402, "0.962"},
        {target(3.896, 1), 2440, "0.965"},
        {target(3.379, 1), 2480, "0.863"},
        {tuneUp(Dbm(3.8)), 2400, "0.74"},
        {tuneUp(Dbm(4.753)), 2402, "0.926"},
        {tuneUp(Dbm(4.702)), 2441, "0.923"},
        {tuneUp(Dbm(3.811)), 2480, "0.757"},
        {tuneUp(Dbm(0.97)), 2441, "0.39"},
        {tuneUp(8.61_mW), 433.92, "1.13"},
        {tuneUp(4.18_mW), 915, "0.8"},
        {target(2, 1), 2402, "0.61847"},
        {target(3, 1), 2441, "0.78490"},
        {target(1, 1), 2402, "0.49127"},
        {target(4, 1), 2441, "0.98813"}};
    for (const auto& [power, megahertz, value] : rows) {
        Project project = identifiedProject();
        addRadio(project, "", power, {megahertz}, 5);
        expectPrinted(assess(project).rows.at(0).ruling.value, value);
    }
}

TEST(FiledFigures, ExhibitsUnderMpeAt200mm) {
    const std::tuple<DeclaredPower, double, double, const char*> rows[]{{tuneUp(Dbm(1.5)), 2402, 3.25, "0.0006"},
                                                                        {tuneUp(Dbm(-3.5)), 2402, 3.25, "0.0002"},
                                                                        {tuneUp(Dbm(20.37)), 2405, 2, "0.034334"},
                                                                        {tuneUp(985.37_mW), 2400, 6, "0.78"}};
    for (const auto& [power, megahertz, gain, value] : rows) {
        Project project = identifiedProject();
        addRadio(project, "", power, {megahertz}, 200).antennas.gains = {Dbi(gain)};
        const Ruling ruling = assess(project).rows.at(0).ruling;
        expectPrinted(ruling.value, value);
        EXPECT_EQ(ruling.limit, 1);
    }
}

TEST(FiledFigures, AppendixAOfD01) {
    const Threshold cells[]{
        {150, 5, 39},   {150, 10, 77},  {150, 15, 116}, {150, 20, 155}, {150, 25, 194}, {150, 30, 232}, {150, 35, 271},
        {150, 40, 310}, {150, 45, 349}, {150, 50, 387}, {300, 5, 27},   {300, 10, 55},  {300, 15, 82},  {300, 20, 110},
        {300, 25, 137}, {300, 30, 164}, {300, 35, 192}, {300, 40, 219}, {300, 45, 246}, {300, 50, 274}, {450, 5, 22},
        {450, 10, 45},  {450, 15, 67},  {450, 20, 89},  {450, 25, 112}, {450, 30, 134}, {450, 35, 157}, {450, 40, 179},
        {450, 45, 201}, {450, 50, 224}, {835, 5, 16},   {835, 10, 33},  {835, 15, 49},  {835, 20, 66},  {835, 25, 82},
        {835, 30, 98},  {835, 35, 115}, {900, 5, 16},   {900, 10, 32},  {900, 15, 47},  {900, 20, 63},  {900, 25, 79},
        {1500, 5, 12},  {1500, 10, 24}, {1500, 15, 37}, {1500, 20, 49}, {1900, 5, 11},  {1900, 10, 22}, {1900, 15, 33},
        {1900, 20, 44}, {1900, 25, 54}, {2450, 5, 10},  {2450, 10, 19}, {2450, 15, 29}, {2450, 20, 38}, {2450, 25, 48},
        {3600, 5, 8},   {3600, 10, 16}, {3600, 15, 24}, {3600, 20, 32}, {3600, 25, 40}, {5200, 5, 7},   {5200, 10, 13},
        {5200, 15, 20}, {5200, 20, 26}, {5200, 25, 33}, {5400, 5, 6},   {5400, 10, 13}, {5400, 15, 19}, {5400, 20, 26},
        {5400, 25, 32}, {5800, 5, 6},   {5800, 10, 12}, {5800, 15, 19}, {5800, 20, 25}, {5800, 25, 31}};
    for (const Threshold& cell : cells) {
        const Ruling ofOneMilliwatt =
            applyRules(fccD01, Rounding::None, {Megahertz(cell.megahertz), Millimetres(cell.millimetres), 1_mW});
        EXPECT_NEAR(ofOneMilliwatt.limit / ofOneMilliwatt.value, cell.milliwatts, 0.5) << cell.megahertz;
    }
}

TEST(FiledFigures, ThresholdsOfD04) {
    const Threshold cells[]{
        {300, 5, 39},   {300, 10, 65},  {300, 15, 88},  {300, 20, 110}, {300, 25, 129}, {450, 5, 22},   {450, 10, 44},
        {450, 15, 67},  {450, 20, 89},  {450, 25, 112}, {835, 5, 9},    {835, 10, 25},  {835, 15, 44},  {835, 20, 66},
        {835, 25, 90},  {1900, 5, 3},   {1900, 10, 12}, {1900, 15, 26}, {1900, 20, 44}, {1900, 25, 66}, {2450, 5, 3},
        {2450, 10, 10}, {2450, 15, 22}, {2450, 20, 38}, {2450, 25, 59}, {3600, 5, 2},   {3600, 10, 8},  {3600, 15, 18},
        {3600, 20, 32}, {3600, 25, 49}, {5800, 5, 1},   {5800, 10, 6},  {5800, 15, 14}, {5800, 20, 25}, {5800, 25, 40}};
    for (const Threshold& cell : cells)
        EXPECT_NEAR(
            applyRules(fccD04, Rounding::Prescribed, {Megahertz(cell.megahertz), Millimetres(cell.millimetres), 1_mW})
                .limit,
            cell.milliwatts, 0.5)
            << cell.megahertz;
}

} // namespace sarex::test
