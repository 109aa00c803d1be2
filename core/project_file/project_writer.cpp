#include "core/device/limits.h"
#include "core/files/failure.h"
#include "core/files/json_writer.h"
#include "core/files/progress.h"
#include "core/letter/layouts.h"
#include "core/project_file/project_file.h"
#include "core/wording/keys.h"
#include "core/wording/tr.h"

namespace sarex {
namespace {

/// Leaves out what is empty, and names each number's unit in its key.
class ProjectWriter : public JsonWriter {
public:
    void project(const Project& project) {
        channels_ = project.channelCount();
        text("format", "sarex");
        number("version", formatVersion);
        const std::vector<RuleSet> chosen = project.chosenRules;
        text("rules", keyOf(chosen.front()));
        keys("further_rules", std::span(chosen).subspan(1));
        for (const std::string& key : project.options)
            flag(key, true);
        text("rounding", keyOf(project.rounding));
        text("population", keyOf(project.population));
        details(project);
        object("letter", Lines, [&] { letter(project.letter); });
        array("positions", Lines, project.positions, [&](const Position& position) {
            object({}, OneLine, [&] {
                idAndName(position);
                text("exposure", keyOf(position.exposure));
            });
        });
        array("radios", Lines, project.radios, [&](const Radio& each) { object({}, Lines, [&] { radio(each); }); });
        array("groups", Lines, project.groups, [&](const Group& group) {
            object({}, OneLine, [&] {
                idAndName(group);
                array("radios", OneLine, group.radios, [&](Id member) { id({}, member); });
            });
        });
        array("spacings", Lines, project.spacings, [&](const AntennaSpacing& spacing) {
            object({}, OneLine, [&] {
                id("first", spacing.first);
                id("second", spacing.second);
                number("distance_mm", spacing.distance.value());
                if (spacing.position != Id::None)
                    id("peaks_in", spacing.position);
            });
        });
        flag("never_simultaneous", project.neverSimultaneous);
        stated("never_in_same_period", project.neverInSamePeriod);
        if (!project.lastExport.facts.empty())
            object("last_export", Lines, [&] { lastExport(project); });
        if (!project.confirmations.empty())
            array("confirmations", Lines, project.confirmations,
                  [&](const Confirmation& each) { object({}, Lines, [&] { confirmation(each); }); });
        if (!project.importRemarks.empty())
            array("import_remarks", Lines, project.importRemarks, [&](const ImportRemark& remark) {
                object({}, OneLine, [&] {
                    text("kind", keyOf(remark.kind));
                    text("subject", remark.subject);
                });
            });
    }

private:
    void id(std::string_view key, Id value) { number(key, static_cast<double>(value)); }

    void given(std::string_view key, const std::string& value) {
        if (!value.empty())
            text(key, value);
    }

    template <class Unit>
    void given(std::string_view key, const std::optional<Quantity<Unit>>& value) {
        if (value)
            number(key, value);
    }

    template <class Enums>
    void keys(std::string_view key, const Enums& values) {
        if (!values.empty())
            array(key, OneLine, values, [&](auto value) { text({}, keyOf(value)); });
    }

    void confirmation(const Confirmation& of) {
        text("rules", keyOf(of.rules));
        text("by", of.who);
        text("date", of.date);
        array("figures", Lines, of.figures, [&](const std::string& figure) { text({}, figure); });
    }

    void stated(std::string_view key, bool value) {
        if (value)
            flag(key, true);
    }

    template <class Item>
    void idAndName(const Item& item) {
        id("id", item.id);
        given("name", item.name);
    }

    void person(std::string_view key, const Person& who) {
        object(key, OneLine, [&] {
            given("name", who.name);
            given("role", who.role);
        });
    }

    void imageFile(std::string_view key, const std::string& bytes) {
        given(key, QByteArray::fromStdString(bytes).toBase64().toStdString());
    }

    void lab(const Lab& of) {
        given("name", of.name);
        given("address", of.address);
        imageFile("logo_base64", of.logo);
        given("accreditation", of.accreditation);
        if (!of.marks.empty())
            array("marks", Lines, of.marks,
                  [&](const std::string& mark) { object({}, OneLine, [&] { imageFile("base64", mark); }); });
        given("report_title", of.reportTitle);
        given("introduction", of.introduction);
        given("statements", of.statements);
    }

    void report(const ReportDetails& of) {
        given("applicant_address", of.applicantAddress);
        given("manufacturer", of.manufacturer);
        given("manufacturer_address", of.manufacturerAddress);
        given("description", of.description);
        given("supply", of.supply);
        given("received", of.received);
        given("powers_source", of.powersSource);
        object("from_customer", OneLine, [&] {
            stated("description", of.fromCustomer.description);
            stated("antennas", of.fromCustomer.antennas);
            stated("declared_powers", of.fromCustomer.declaredPowers);
            stated("distances", of.fromCustomer.distances);
        });
        array("pictures", Lines, of.pictures, [&](const Picture& picture) {
            object({}, OneLine, [&] {
                given("caption", picture.caption);
                imageFile("base64", picture.file);
            });
        });
    }

    void lastExport(const Project& project) {
        given("date", project.lastExport.date);
        array("facts", Lines, project.lastExport.facts, [&](const ExportedFact& fact) {
            object({}, OneLine, [&] {
                text("subject", fact.subject);
                text("value", fact.value);
            });
        });
    }

    void details(const Project& project) {
        object("identification", Lines, [&] {
            const Identification& of = project.identification;
            given("applicant", of.applicant);
            given("product", of.product);
            given("model", of.model);
            for (const auto& [key, text] : of.numbers)
                given(key, text);
            given("document_number", of.documentNumber);
            given("issue", of.issue);
            given("replaces", of.replaces);
            given("date", of.date);
        });
        object("lab", Lines, [&] { lab(project.lab); });
        if (project.report != ReportDetails{})
            object("report", Lines, [&] { report(project.report); });
        object("signatories", Lines, [&] {
            person("prepared", project.signatories.prepared);
            person("reviewed", project.signatories.reviewed);
            person("approved", project.signatories.approved);
        });
    }

    void letter(const LetterOptions& options) {
        text("layout", keyOf(options.layout));
        text("paper", keyOf(options.paper));
        text(editionKey, keyOf(options.edition));
        given("marking", options.marking);
        number("decimals", options.decimals);
        flag("worst_cases_only", options.worstCasesOnly);
        flag("chart", options.chart);
        flag("attach_inputs", options.attachInputs);
        given("notes", options.notes);
        array("revisions", Lines, options.revisions, [&](const Revision& revision) {
            object({}, OneLine, [&] {
                given("issue", revision.issue);
                given("date", revision.date);
                given("change", revision.change);
            });
        });
    }

    void level(const Level& value) {
        std::visit([&](auto power) { number(std::holds_alternative<Dbm>(value) ? "dbm" : "mw", power.value()); },
                   value);
    }

    void power(const std::optional<DeclaredPower>& declared) {
        if (!declared)
            return;
        object("power", OneLine, [&] {
            text("form", keyOf(declared->form));
            if (declared->hasLevel())
                level(declared->level);
            if (declared->form == PowerForm::FieldStrength) {
                number("dbuv_m", declared->field.strength.value());
                number("range_m", declared->field.range.value());
            }
            given("tolerance_db", declared->tolerance);
        });
    }

    void dutyFactor(const DutyFactor& cycle) {
        if (const auto* time = std::get_if<OnTime>(&cycle)) {
            number("on", time->on.count);
            given("on_unit", std::string(keyOf(time->on.unit)));
            number("period", time->period.count);
            given("period_unit", std::string(keyOf(time->period.unit)));
        } else if (const auto* factor = std::get_if<Decibels>(&cycle)) {
            number("factor_db", factor->value());
        } else {
            number("percent", std::get<Percent>(cycle).value());
        }
    }

    void antennas(const Antennas& of) {
        if (of == Antennas{})
            return;
        object("antennas", OneLine, [&] {
            if (!of.gains.empty())
                array("gains_dbi", OneLine, of.gains, [&](Dbi gain) { number({}, gain.value()); });
            if (of.chains)
                number("chains", *of.chains);
            if (of.powerPer)
                text("power_per", keyOf(*of.powerPer));
            if (of.correlated)
                flag("correlated", *of.correlated);
            given("directional_gain_dbi", of.directionalGain);
            given("cable_loss_db", of.cableLoss);
        });
    }

    void channel(const Channel& of) {
        reportProgress(++written_, channels_);
        id("id", of.id);
        given("number", of.number);
        given("frequency_mhz", of.frequency);
        if (of.measured)
            object("measured", OneLine, [&] { level(*of.measured); });
        power(of.power);
        if (of.reported.empty())
            return;
        array("reported", OneLine, of.reported, [&](const ReportedValue& reported) {
            object({}, OneLine, [&] {
                id("position", reported.position);
                number("value", reported.value);
                number("decimals", reported.decimals);
            });
        });
    }

    void mode(const Mode& of) {
        idAndName(of);
        power(of.power);
        if (of.duty)
            array("duty", OneLine, of.duty->factors,
                  [&](const DutyFactor& factor) { object({}, OneLine, [&] { dutyFactor(factor); }); });
        given("duty_basis", of.dutyBasis);
        keys("markets", of.markets);
        antennas(of.antennas);
        if (of.cap)
            object("cap", OneLine, [&] {
                number("dbm", of.cap->level.value());
                flag("erp", of.cap->erp);
            });
        array("channels", Lines, of.channels,
              [&](const Channel& each) { object({}, OneLine, [&] { channel(each); }); });
    }

    void radio(const Radio& of) {
        idAndName(of);
        antennas(of.antennas);
        given("antenna_type", of.antennaType);
        stated("transmits_alone", of.transmitsAlone);
        stated("modes_take_turns", of.modesTakeTurns);
        array("placements", Lines, of.placements, [&](const Placement& placement) {
            object({}, OneLine, [&] {
                id("position", placement.position);
                given("distance_mm", placement.distance);
                given("basis", placement.basis);
                given("measured_sar_w_kg", placement.reportedSar);
            });
        });
        array("modes", Lines, of.modes, [&](const Mode& each) { object({}, Lines, [&] { mode(each); }); });
    }

    int channels_ = 0;
    int written_ = 0;
};

} // namespace

QByteArray writeProject(const Project& project) {
    ProjectWriter writer;
    writer.object({}, JsonWriter::Lines, [&] { writer.project(project); });
    return writer.finished();
}

QByteArray savedBytes(const Project& project) {
    QByteArray bytes = writeProject(project);
    if (bytes.size() > limits::fileBytes)
        throw Failure(Tr::tr("The file is larger than the limit of %1 MiB.").arg(limits::fileBytes / limits::mebibyte));
    return bytes;
}

} // namespace sarex
