#include "core/grammar/grammar.h"
#include "core/wording/figures.h"
#include "tests/support/engine/properties.h"
#include "tests/support/qt/workbench.h"

namespace sarex::test {
namespace {

using Readings = std::initializer_list<std::pair<const char*, const char*>>;

template <class Parse>
void expectReadings(Parse parse, Readings readings, std::initializer_list<const char*> refused) {
    for (const auto& [text, expected] : readings) {
        QString read;
        EXPECT_EQ(failureOf([&, cell = text] { read = parse(cell); }), "") << text;
        EXPECT_EQ(read, expected) << text;
    }
    for (const char* text : refused)
        EXPECT_NE(failureOf([&] { parse(text); }), "") << text;
}

} // namespace

TEST(Grammar, Power) {
    expectReadings([](const QString& text) { return textOf(parsePower(text, {Unit::Dbm}).power); },
                   {{"8.5", "8.5 dBm"},
                    {"8,5", "8.5 dBm"},
                    {"8.765", "8.765 dBm"},
                    {"8,765", "8.765 dBm"},
                    {"−4", "-4 dBm"},
                    {"8±1", "8 dBm ± 1 dB"},
                    {"8+-1", "8 dBm ± 1 dB"},
                    {"8 ±1.5 DBM", "8 dBm ± 1.5 dB"},
                    {"-2±1(-1)", "-2 dBm ± 1 dB"},
                    {"-20 dBm (+/- 3 dB)", "-20 dBm ± 3 dB"},
                    {"8 +1/-2", "8 dBm ± 1 dB"},
                    {"3.8dBm (2.4mW)", "3.8 dBm"},
                    {"2.4mW (3.8dBm)", "3.8 dBm"},
                    {"16.6 mW", "16.6 mW"},
                    {"5.011 9 mW", "5.0119 mW"},
                    {"1,25E-06 W", "0.00125 mW"},
                    {"250 µW", "0.25 mW"},
                    {"250 μW", "0.25 mW"},
                    {"5 ㏈m", "5 dBm"},
                    {"7~9", "9 dBm"},
                    {"8.5*", "8.5 dBm"},
                    {"EIRP 3", "3 dBm EIRP"},
                    {"±1", "measured ± 1 dB"},
                    {"82.4 dBuV/m at 3m ±3", "82.4 dBµV/m @ 3 m ± 3 dB"}},
                   {"",
                    "abc",
                    "nan",
                    "inf",
                    "1e999",
                    "8 9",
                    "8.5.1",
                    "8.5¹",
                    "10<sup>2</sup>",
                    "8-1",
                    "8±",
                    "8±1(10)",
                    "3.8dBm (24mW)",
                    "0 mW",
                    "-1 mW",
                    "1,995 mW",
                    "5 mW ± 1",
                    "5±1 mW",
                    "8 MHz",
                    "82.4 dBuV/m",
                    "200",
                    ">8"});
}

TEST(Grammar, Frequency) {
    const auto parse = [](const QString& text) {
        QStringList edges;
        for (const Megahertz edge : parseFrequencies(text, {Unit::Megahertz}))
            edges << shortest(edge.value());
        return edges.join(u' ');
    };
    expectReadings(parse,
                   {{"2.48 GHz", "2480"},
                    {"0.43392 GHz", "433.92"},
                    {"125kHz", "0.125"},
                    {"2 480.0", "2480"},
                    {"2,480.5", "2480.5"},
                    {"2.480,5", "2480.5"},
                    {"2,402 GHz", "2402"},
                    {"2402~2480", "2402 2480"},
                    {"2.402 – 2.48 GHz", "2402 2480"},
                    {"２４８０ ㎒", "2480"}},
                   {"2,480", "2402 2480", "2480-2402", "2402/2480", "0", "-5", "8 kHz", "301 GHz", "2.4G"});
}

TEST(Grammar, ATablesHabitSettlesADoubtfulMark) {
    EXPECT_EQ(parseFrequencies("2,480", {Unit::Megahertz, DecimalMark::Point}).front(), 2480_MHz);
    EXPECT_EQ(parseLevel("1,995", {Unit::Milliwatt, DecimalMark::Comma}), Level(1.995_mW));
    EXPECT_NE(failureOf([] { parseFrequencies("2.480", {Unit::Megahertz, DecimalMark::Comma}); }), "");
    EXPECT_NE(failureOf([] { parseDistance("7,500", {Unit::Millimetre, DecimalMark::Point}); }), "");
}

TEST(Grammar, Distance) {
    expectReadings([](const QString& text) { return textOf(parseDistance(text, {Unit::Millimetre})); },
                   {{"0", "0 mm"}, {"<5", "5 mm"}, {"≤ 0,5 cm", "5 mm"}, {"≥20 cm", "200 mm"}, {"1 inch", "25.4 mm"}},
                   {"-1", "<10", "5-10", "5 dBm", "5\n100"});
}

TEST(Grammar, DutyCycle) {
    expectReadings([](const QString& text) { return textOf(parseDuty(text, {})); },
                   {{"4.3%", "4.3 %"},
                    {"12,5 %", "12.5 %"},
                    {"50", "50 %"},
                    {"-17.64 dB", "-17.64 dB"},
                    {"0.7/40.7 ms", "0.7 / 40.7 ms"},
                    {"1.75s/60s", "1.75 / 60 s"},
                    {"577us/4.6ms", "577 µs / 4.6 ms"},
                    {"600/86400 s", "600 / 86400 s"},
                    {"10 min per day", "10 min / 1 day"},
                    {"2/8 × 10 %", "2/8 × 10 %"},
                    {"(2/8)*10%x-3dB", "2/8 × 10 % × -3 dB"}},
                   {"0", "0%", "101%", "-5%", "0.5", "1", "-3", "3 dB", "5/4 ms", "1/0", "600/86400", "10/1440",
                    "2 x 10%", "2/8 x", "1/2 x 1/2 x 1/2 x 1/2 x 1/2", "2/8 mm"});
    EXPECT_EQ(textOf(parseDuty("600/86400", {Unit::Second})), "600 / 86400 s");
}

TEST(Grammar, ReadsBackWhatItWrites) {
    forAll(150, [] {
        const Project project = anyProject();
        const Mode& mode = project.radios[0].modes[0];
        return parsePower(textOf(mode.power), {}).power == mode.power &&
               (!mode.duty || parseDuty(textOf(mode.duty), {}) == mode.duty);
    });
}

} // namespace sarex::test
