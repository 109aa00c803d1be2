#include "core/device/name.h"
#include "core/files/progress.h"
#include "core/files/project_size.h"
#include "core/letter/layouts.h"
#include "core/project_file/json_reader.h"
#include "core/project_file/project_file.h"
#include "core/review/markets.h"
#include "core/wording/regulation_wording.h"

#include <QDate>

#include <unordered_set>

namespace sarex {
namespace {

constexpr int highestId = 2'000'000'000;

Level readLevel(JsonReader& json) {
    if (const auto dbm = json.quantity<Dbm>("dbm"))
        return *dbm;
    return json.required<Milliwatts>("mw");
}

std::optional<DeclaredPower> readPower(JsonReader& owner) {
    std::optional<DeclaredPower> power;
    owner.object("power", [&](JsonReader& json) {
        power = {.form = json.choice<PowerForm>("form"),
                 .tolerance = json.quantity<Decibels>("tolerance_db", isTolerance)};
        if (power->hasLevel())
            power->level = readLevel(json);
        if (power->form == PowerForm::FieldStrength)
            power->field = {json.required<DbuvPerMetre>("dbuv_m"), json.required<Metres>("range_m")};
    });
    return power;
}

DutyFactor readDutyFactor(JsonReader& json, int version) {
    const auto count = [&](const char* key) { return json.number(key).value_or(0); };
    DutyFactor factor;
    if (const auto percent = json.number("percent"))
        factor = Percent(*percent);
    else if (const auto step = json.number("factor_db"))
        factor = Decibels(*step);
    else if (version == 1)
        factor = onTimeOf(Milliseconds(count("on_ms")), Milliseconds(count("period_ms")));
    else
        factor = OnTime{{count("on"), json.choice<TimeUnit>("on_unit")},
                        {count("period"), json.choice<TimeUnit>("period_unit")}};
    if (!inRange(DutyCycle(factor)))
        throw json.refusal({}, Tr::tr("a duty cycle must be above 0 and at most 100 %"));
    return factor;
}

std::optional<DutyCycle> readDuty(JsonReader& mode, int version) {
    DutyCycle duty;
    const auto add = [&](JsonReader& json) { duty.factors.push_back(readDutyFactor(json, version)); };
    if (version == 1)
        mode.object("duty", add);
    else
        mode.objects("duty", limits::dutyFactors, add);
    return duty.factors.empty() ? std::nullopt : std::optional(duty);
}

Antennas readAntennas(JsonReader& owner) {
    Antennas antennas;
    owner.object("antennas", [&](JsonReader& json) {
        for (const double gain : json.numbers("gains_dbi", limits::chains))
            if (!inRange(antennas.gains.emplace_back(gain)))
                throw json.refusal("gains_dbi", Tr::tr("%1 is out of range").arg(gain));
        if (json.has("chains"))
            antennas.chains = json.integer("chains", 1, limits::chains);
        if (json.has("power_per"))
            antennas.powerPer = json.choice<PowerPer>("power_per");
        if (json.has("correlated"))
            antennas.correlated = json.flag("correlated", true);
        antennas.directionalGain = json.quantity<Dbi>("directional_gain_dbi");
        antennas.cableLoss = json.quantity<Decibels>("cable_loss_db", isCableLoss);
    });
    return antennas;
}

std::string readDate(JsonReader& json, const char* key) {
    std::string date = json.text(key);
    if (!date.empty() && (date.size() != 10 || !QDate::fromString(fromUtf8(date), Qt::ISODate).isValid()))
        throw json.refusal(key, Tr::tr("it is not a date such as 2026-03-31"));
    return date;
}

void readMarkets(JsonReader& top, Project& project) {
    project.chosenRules = top.choices<RuleSet>("further_rules");
    project.chosenRules.insert(project.chosenRules.begin(), top.choice<RuleSet>("rules"));
    if (!hasOneForEachMarket(project.chosenRules))
        throw top.refusal("further_rules", Tr::tr("A project has one rule set for each market."));
    for (const RuleOption& option : allOptions())
        if (top.flag(option.key, false))
            project.options.insert(option.key);
    top.objects("confirmations", limits::confirmations, [&](JsonReader& json) {
        const Confirmation& read = project.confirmations.emplace_back(
            Confirmation{json.choice<RuleSet>("rules"), json.text("by"), readDate(json, "date"),
                         json.texts("figures", limits::confirmations)});
        if (isBlank(read.who) || read.date.empty())
            throw json.missing(read.date.empty() ? "date" : "by");
    });
}

std::string readImageFile(JsonReader& json, const char* key) {
    const auto file =
        QByteArray::fromBase64Encoding(QByteArray::fromStdString(json.text(key, limits::imageBytes * 4 / 3 + 4)),
                                       QByteArray::AbortOnBase64DecodingErrors);
    if (!file)
        throw json.refusal(key, Tr::tr("it has the wrong type"));
    return file.decoded.toStdString();
}

Lab readLab(JsonReader& json) {
    Lab lab{.name = json.text("name"),
            .address = json.text("address", limits::addressLength),
            .logo = readImageFile(json, "logo_base64"),
            .accreditation = json.text("accreditation", limits::addressLength),
            .reportTitle = json.text("report_title"),
            .introduction = json.text("introduction", limits::textLength),
            .statements = json.text("statements", limits::textLength)};
    json.objects("marks", limits::accreditationMarks,
                 [&](JsonReader& mark) { lab.marks.append(readImageFile(mark, "base64")); });
    return lab;
}

ReportDetails readReport(JsonReader& json) {
    ReportDetails report{json.text("applicant_address", limits::addressLength),
                         json.text("manufacturer"),
                         json.text("manufacturer_address", limits::addressLength),
                         json.text("description", limits::textLength),
                         json.text("supply"),
                         json.text("received"),
                         json.text("powers_source")};
    json.object("from_customer", [&](JsonReader& from) {
        report.fromCustomer = {from.flag("description", false), from.flag("antennas", false),
                               from.flag("declared_powers", false), from.flag("distances", false)};
    });
    json.objects("pictures", limits::pictures, [&](JsonReader& picture) {
        report.pictures.append({picture.text("caption"), readImageFile(picture, "base64")});
    });
    return report;
}

void readDetails(JsonReader& top, Project& project) {
    top.object("identification", [&](JsonReader& json) {
        project.identification = {json.text("applicant"),       json.text("product"), json.text("model"),
                                  json.text("document_number"), json.text("issue"),   readDate(json, "date"),
                                  json.text("replaces")};
        for (const Identifier& identifier : identifiersOf(ruleSets()))
            project.identification.setNumber(identifier.key, json.text(identifier.key));
    });
    top.object("lab", [&](JsonReader& json) { project.lab = readLab(json); });
    top.object("report", [&](JsonReader& json) { project.report = readReport(json); });
    top.object("last_export", [&](JsonReader& json) {
        project.lastExport.date = readDate(json, "date");
        json.objects("facts", limits::exportedFacts, [&](JsonReader& fact) {
            project.lastExport.facts.append({fact.text("subject", limits::textLength), fact.text("value")});
        });
    });
    top.object("signatories", [&](JsonReader& roles) {
        Signatories& people = project.signatories;
        for (const auto& role :
             {std::pair{"prepared", &people.prepared}, {"reviewed", &people.reviewed}, {"approved", &people.approved}})
            roles.object(role.first, [&](JsonReader& json) { *role.second = {json.text("name"), json.text("role")}; });
    });
    top.object("letter", [&](JsonReader& json) {
        project.letter = {json.choice<Layout>("layout"),
                          json.choice<Paper>("paper"),
                          json.choice<Edition>(editionKey),
                          json.text("marking"),
                          json.integer("decimals", 1, limits::decimals),
                          json.flag("worst_cases_only", false),
                          json.flag("chart", false),
                          json.flag("attach_inputs", true),
                          json.text("notes", limits::textLength)};
        json.objects("revisions", limits::revisions, [&](JsonReader& revision) {
            project.letter.revisions.append(
                {revision.text("issue"), revision.text("date"), revision.text("change", limits::textLength)});
        });
    });
}

/// Reads everything that has an id, and checks that ids are unique and references lead somewhere.
class DeviceReader {
public:
    explicit DeviceReader(int version) : version_(version) {}

    void read(JsonReader& top, Project& project) {
        top.objects("positions", limits::positions, [&](JsonReader& json) {
            positions_.insert(
                project.positions.append({newId(json), json.text("name"), json.choice<Exposure>("exposure")}).id);
        });
        if (project.positions.empty())
            throw top.missing("positions");
        top.objects("radios", limits::channels,
                    [&](JsonReader& json) { radios_.insert(project.radios.append(radio(json)).id); });
        top.objects("groups", limits::groups, [&](JsonReader& json) {
            Group& group = project.groups.append({newId(json), json.text("name")});
            for (const int member : json.integers("radios", limits::radiosInGroup))
                group.radios.push_back(checked(json, "radios", member, radios_, group.contains(Id(member))));
        });
        top.objects("spacings", limits::spacings, [&](JsonReader& json) {
            const Id first = checked(json, "first", json.integer("first", 1, highestId), radios_, false);
            const int second = json.integer("second", 1, highestId);
            const Id position = json.has("peaks_in") ? checked(json, "peaks_in", json.integer("peaks_in", 1, highestId),
                                                               positions_, false)
                                                     : Id::None;
            const bool repeated = Id(second) == first || project.spacing(first, Id(second), position);
            project.spacings.push_back({first, checked(json, "second", second, radios_, repeated),
                                        json.required<Millimetres>("distance_mm", isSpacing), position});
        });
    }

private:
    Id newId(JsonReader& json) {
        const int id = json.integer("id", 1, highestId);
        if (!ids_.insert(Id(id)).second)
            throw json.refusal("id", Tr::tr("the id %1 is used twice").arg(id));
        return Id(id);
    }

    static Id checked(const JsonReader& json, const char* key, int id, const std::unordered_set<Id>& known,
                      bool repeated) {
        if (!known.contains(Id(id)))
            throw json.refusal(key, Tr::tr("nothing of that kind has the id %1").arg(id));
        if (repeated)
            throw json.refusal(key, Tr::tr("the id %1 is used twice").arg(id));
        return Id(id);
    }

    Channel channel(JsonReader& json) {
        reportProgress(++channels_, limits::channels);
        if (channels_ > limits::channels)
            throw json.refusal({}, Tr::tr("there are more than the limit of %1 channels").arg(limits::channels));
        Channel result{.id = newId(json),
                       .number = json.text("number"),
                       .frequency = json.quantity<Megahertz>("frequency_mhz"),
                       .power = readPower(json)};
        json.object("measured", [&](JsonReader& level) { result.measured = readLevel(level); });
        json.objects("reported", limits::positions, [&](JsonReader& reported) {
            const int position = reported.integer("position", 1, highestId);
            const std::optional<double> value = reported.number("value");
            if (!value || !(*value >= 0 && *value <= 1e12))
                throw reported.missing("value");
            result.reported.push_back(
                {checked(reported, "position", position, positions_, result.reportedIn(Id(position)) != nullptr),
                 *value, reported.integer("decimals", 0, 9)});
        });
        return result;
    }

    Mode mode(JsonReader& json) {
        Mode result{.id = newId(json),
                    .name = json.text("name"),
                    .power = readPower(json),
                    .dutyBasis = json.text("duty_basis", limits::textLength)};
        result.markets = json.choices<Market>("markets");
        result.duty = readDuty(json, version_);
        result.antennas = readAntennas(json);
        json.object("cap", [&](JsonReader& cap) { result.cap = {cap.required<Dbm>("dbm"), cap.flag("erp", false)}; });
        json.objects("channels", limits::channels, [&](JsonReader& each) { result.channels.append(channel(each)); });
        return result;
    }

    Radio radio(JsonReader& json) {
        Radio result{.id = newId(json),
                     .name = json.text("name"),
                     .antennas = readAntennas(json),
                     .transmitsAlone = json.flag("transmits_alone", false),
                     .modesTakeTurns = json.flag("modes_take_turns", false),
                     .antennaType = json.text("antenna_type")};
        if (const std::optional<Dbi> gain = version_ == 1 ? json.quantity<Dbi>("gain_dbi") : std::nullopt)
            result.antennas.gains = {*gain};
        json.objects("placements", limits::positions, [&](JsonReader& placement) {
            const int position = placement.integer("position", 1, highestId);
            result.placements.push_back(
                {checked(placement, "position", position, positions_, result.placementIn(Id(position)) != nullptr),
                 placement.quantity<Millimetres>("distance_mm"), placement.text("basis", limits::textLength),
                 placement.quantity<WattsPerKg>("measured_sar_w_kg")});
        });
        json.objects("modes", limits::channels, [&](JsonReader& each) { result.modes.append(mode(each)); });
        return result;
    }

    int version_;
    std::unordered_set<Id> ids_;
    std::unordered_set<Id> positions_;
    std::unordered_set<Id> radios_;
    int channels_ = 0;
};

} // namespace

Project readProject(const QByteArray& bytes) {
    if (bytes.trimmed().isEmpty())
        throw Failure(Tr::tr("The file is empty."));
    JsonReader top(parseJsonObject(bytes));
    if (top.text("format") != "sarex")
        throw Failure(Tr::tr("This is not a Sarex project."));
    const int version = top.integer("version", 1, highestId);
    if (version > formatVersion)
        throw Failure(Tr::tr("The project was saved by a newer Sarex (format version %1; this one reads up to %2). "
                             "Update Sarex to open it.")
                          .arg(version)
                          .arg(formatVersion));

    Project project{.rounding = top.choice<Rounding>("rounding"),
                    .population = version == 1 ? Population::General : top.choice<Population>("population"),
                    .neverSimultaneous = top.flag("never_simultaneous", false),
                    .neverInSamePeriod = top.flag("never_in_same_period", false)};
    readMarkets(top, project);
    readDetails(top, project);
    DeviceReader(version).read(top, project);
    top.objects("import_remarks", limits::importRemarks, [&](JsonReader& json) {
        project.importRemarks.push_back({json.choice<ImportRemark::Kind>("kind"), json.text("subject")});
    });
    top.finish();
    checkSize(project);
    return project;
}

} // namespace sarex
