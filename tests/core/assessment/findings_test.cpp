#include "core/review/review.h"
#include "tests/support/engine/devices.h"

namespace sarex::test {
namespace {

using Change = std::function<void(Project&)>;

Project soundDevice() {
    Project project = identifiedProject();
    addRadio(project, "Bluetooth LE", target(2, 1), {2480}, 5);
    return project;
}

Mode& onlyMode(Project& project) {
    return editMode(project, {0, 0});
}

Channel& onlyChannel(Project& project) {
    return editChannel(project, {0, 0, 0});
}

/// `raise` gives the finding, and `settle` takes it away again.
void expectFinding(std::string_view code, Severity severity, const Change& raise, const Change& settle) {
    Project project = soundDevice();
    raise(project);
    const std::vector<Finding> raised = findingsOf(project, code);
    ASSERT_EQ(raised.size(), 1U);
    EXPECT_EQ(raised[0].severity, severity);
    settle(project);
    EXPECT_THAT(findingsOf(project, code), testing::IsEmpty());
}

Change fix(std::string_view code) {
    return [code](Project& project) { applyFix(project, findingsOf(project, code).at(0)); };
}

} // namespace

TEST(Findings, ASoundProjectHasNone) {
    EXPECT_THAT(assess(soundDevice()).findings, testing::IsEmpty());
}

TEST(Findings, Incomplete) {
    expectFinding(
        "incomplete", Severity::Error, [](Project& p) { onlyMode(p).power.reset(); },
        [](Project& p) { onlyChannel(p).power = target(0, 1); });
}

TEST(Findings, MeasuredAboveTuneUp) {
    expectFinding(
        "measured-above-tune-up", Severity::Error, [](Project& p) { onlyChannel(p).measured = Dbm(3.01); },
        [](Project& p) { onlyChannel(p).measured = Dbm(3); });
}

TEST(Findings, ReportedSarAboveLimit) {
    const auto measuring = [](double sar) {
        return [sar](Project& p) { p.radios.edit(0).placements[0].reportedSar = WattsPerKg(sar); };
    };
    expectFinding("measured-sar-above-limit", Severity::Error, measuring(1.61), measuring(1.6));
}

TEST(Findings, UnitSuspect) {
    const Change inGigahertz = [](Project& p) { onlyChannel(p).frequency = 2.48_MHz; };
    expectFinding("unit-suspect", Severity::Error, inGigahertz, [](Project& p) {
        EXPECT_NE(assess(p).verdict, Verdict::Excluded);
        fix("unit-suspect")(p);
        EXPECT_EQ(onlyChannel(p).frequency, 2480_MHz);
    });
    expectFinding(
        "unit-suspect", Severity::Warning, [](Project& p) { p = oneChannel(1, 5.8, 5); },
        [](Project& p) { onlyChannel(p).frequency = 13.56_MHz; });
}

TEST(Findings, ReportedMismatch) {
    const auto reporting = [](double value, int decimals) {
        return [=](Project& p) {
            onlyMode(p).power = tuneUp(Dbm(-12));
            onlyChannel(p).frequency = 2440_MHz;
            onlyChannel(p).reported = {{p.positions[0].id, value, decimals}};
        };
    };
    expectFinding("reported-mismatch", Severity::Warning, reporting(0.197, 3), reporting(0.0197, 4));
    expectFinding("reported-mismatch", Severity::Warning, reporting(0.0199, 4), reporting(0.0198, 4));
}

TEST(Findings, RoundingDecides) {
    expectFinding(
        "rounding-decides", Severity::Warning, [](Project& p) { onlyMode(p).power = tuneUp(9.5_mW); },
        [](Project& p) { onlyMode(p).power = tuneUp(9.4_mW); });
}

TEST(Findings, NoTolerance) {
    const Change measuredOnly = [](Project& p) {
        onlyMode(p).power.reset();
        onlyChannel(p).measured = Dbm(1);
    };
    expectFinding("no-tolerance", Severity::Warning, measuredOnly, [](Project& p) {
        onlyMode(p).power = DeclaredPower{.form = PowerForm::Measured, .tolerance = Decibels(1)};
    });
}

TEST(Findings, BandEdgeMissing) {
    expectFinding(
        "band-edge-missing", Severity::Note, [](Project& p) { onlyChannel(p).frequency = 2402_MHz; },
        fix("band-edge-missing"));
    // 39 mW at 20 mm rounds to 3.0 at 2402 MHz and to 3.1 at 2480 MHz.
    const Change failingEdge = [](Project& p) {
        p.radios = {};
        addRadio(p, "BLE", tuneUp(39_mW), {2402}, 20);
    };
    expectFinding("band-edge-missing", Severity::Error, failingEdge, [](Project& p) {
        fix("band-edge-missing")(p);
        EXPECT_EQ(assess(p).verdict, Verdict::EvaluationRequired);
    });
}

TEST(Findings, ChannelMismatch) {
    expectFinding(
        "channel-mismatch", Severity::Warning, [](Project& p) { onlyChannel(p).number = "19"; },
        [](Project& p) { onlyChannel(p).number = "39"; });
}

TEST(Findings, GainMissing) {
    expectFinding(
        "gain-missing", Severity::Warning, [](Project& p) { p = oneChannel(100, 2480, 200); },
        [](Project& p) { p.radios.edit(0).antennas.gains = {Dbi(0)}; });
}

TEST(Findings, ExtremityOnly) {
    expectFinding(
        "extremity-only", Severity::Note, [](Project& p) { p = oneChannel(16.6, 2480, 5, Exposure::Extremity); },
        [](Project& p) { onlyMode(p).power = tuneUp(9_mW); });
}

TEST(Findings, DutyUnexplained) {
    expectFinding(
        "duty-unexplained", Severity::Note, [](Project& p) { onlyMode(p).duty = Percent(99); },
        [](Project& p) { onlyMode(p).dutyBasis = "The protocol"; });
}

TEST(Findings, DistanceUnexplained) {
    expectFinding(
        "distance-unexplained", Severity::Note, [](Project& p) { p.radios.edit(0).placements[0].distance = 5.1_mm; },
        [](Project& p) { p.radios.edit(0).placements[0].basis = "The housing"; });
}

TEST(Findings, SimultaneousUndeclared) {
    const Change secondRadio = [](Project& p) {
        addRadio(p, "NFC", tuneUp(1_mW), {13.56}, 5);
        p.neverSimultaneous = false;
    };
    expectFinding("simultaneous-undeclared", Severity::Warning, secondRadio, groupAllRadios);
    expectFinding("simultaneous-undeclared", Severity::Warning, secondRadio,
                  [](Project& p) { p.neverSimultaneous = true; });
}

TEST(Findings, ARadioThatJoinsAGroupedDeviceIsUndeclared) {
    const Change thirdRadio = [](Project& p) {
        addRadio(p, "NFC", tuneUp(1_mW), {13.56}, 5);
        groupAllRadios(p);
        addRadio(p, "Third", tuneUp(1_mW), {915}, 5);
    };
    expectFinding("simultaneous-undeclared", Severity::Warning, thirdRadio, [](Project& p) {
        EXPECT_EQ(findingsOf(p, "simultaneous-undeclared")[0].at.radio, 2);
        p.radios.edit(2).transmitsAlone = true;
    });
}

TEST(Findings, ModesOfTwoTechnologiesAreUndeclared) {
    const Change withWifi = [](Project& p) {
        p.radios.edit(0).modes.append(
            {.id = Id{90}, .name = "802.11b", .power = target(0, 1), .channels = {{Id{91}, "", 2462_MHz}}});
    };
    expectFinding("simultaneous-undeclared", Severity::Warning, withWifi,
                  [](Project& p) { p.radios.edit(0).modesTakeTurns = true; });
    expectFinding("simultaneous-undeclared", Severity::Warning, withWifi, [](Project& p) {
        fix("simultaneous-undeclared")(p);
        EXPECT_EQ(p.radios[0].name + ", " + p.radios[1].name, "Bluetooth LE, Wi-Fi");
        EXPECT_EQ(p.radios[1].id, Id{92});
        groupAllRadios(p);
    });
}

TEST(Findings, ADistanceThatThePassRestsOnNeedsItsJustification) {
    const auto unexplained = [](double milliwatts, double millimetres) {
        Project project = oneChannel(milliwatts, 2480, millimetres);
        project.radios.edit(0).placements[0].basis = "";
        return findingsOf(project, "distance-unexplained").at(0).severity;
    };
    EXPECT_EQ(unexplained(9, 10), Severity::Note);
    EXPECT_EQ(unexplained(10, 10), Severity::Warning);
    EXPECT_EQ(unexplained(100, 200), Severity::Note);
}

TEST(Findings, BandMismatch) {
    const std::tuple<const char*, double, double> named[]{
        {"LTE B13", 1880, 782},  {"802.11a U-NII-1", 5500, 5180}, {"802.11b", 5180, 2412}, {"LE 1M", 915, 2480},
        {"GSM850", 1880, 836.6}, {"802.11ax HE80", 5985, 5775},   {"UWB", 5800, 4492.8}};
    for (const auto& entry : named) {
        const auto at = [&](double megahertz) {
            return [&entry, megahertz](Project& p) {
                p = oneChannel(1, megahertz, 5);
                onlyMode(p).name = std::get<0>(entry);
            };
        };
        expectFinding("band-mismatch", Severity::Warning, at(std::get<1>(entry)), at(std::get<2>(entry)));
    }
}

TEST(Findings, OutsideSarRange) {
    expectFinding(
        "outside-sar-range", Severity::Warning, [](Project& p) { p = oneChannel(1, 0.099, 5); },
        [](Project& p) { p = oneChannel(1, 0.1, 5); });
}

TEST(Findings, WirelessPower) {
    const Change weak = [](Project& p) { p = oneChannel(100, 0.125, 5); };
    expectFinding(
        "wireless-power", Severity::Warning, [](Project& p) { p = oneChannel(101, 0.125, 5); }, weak);
    expectFinding(
        "wireless-power", Severity::Warning, [](Project& p) { onlyMode(p).name = "Qi"; }, weak);
}

TEST(Findings, DuplicateName) {
    expectFinding(
        "duplicate-name", Severity::Warning, [](Project& p) { addRadio(p, "bluetooth le", target(0, 1), {2480}, 5); },
        [](Project& p) { p.radios.edit(1).name = "Right"; });
    expectFinding(
        "duplicate-name", Severity::Warning,
        [](Project& p) {
            onlyMode(p).name = "1M";
            p.radios.edit(0).modes.append({.name = "1M"});
        },
        [](Project& p) { onlyMode(p).name = "2M"; });
}

TEST(Findings, ImplantSuspect) {
    const Change implanted = [](Project& p) { p.positions.edit(0).exposure = Exposure::Implant; };
    expectFinding(
        "implant-suspect", Severity::Error, [](Project& p) { p.positions.edit(0).name = "Implanted"; }, implanted);
    expectFinding(
        "implant-suspect", Severity::Error, [](Project& p) { p.radios.edit(0).name = "Implant link"; }, implanted);
}

TEST(Findings, Identification) {
    const Change restore = [](Project& p) { p = soundDevice(); };
    expectFinding(
        "identification", Severity::Warning, [](Project& p) { p.identification.model = " "; }, restore);
    expectFinding(
        "identification", Severity::Warning, [](Project& p) { p.identification.documentNumber = ""; }, restore);
    expectFinding(
        "identification", Severity::Warning, [](Project& p) { p.signatories.approved.name = ""; }, restore);
    for (const char* malformed : {"", "2ABCD", "abc-123", "1ABCD-X", "ABC 123", "ABC123456789012345"})
        expectFinding(
            "identification", Severity::Warning, [&](Project& p) { p.identification.setNumber("fcc_id", malformed); },
            [](Project& p) { p.identification.setNumber("fcc_id", "2XXXX-EX1"); });
}

} // namespace sarex::test
