#pragma once

#include "core/device/project.h"
#include "core/inputs/input.h"
#include "core/wording/keys.h"

#include <QtGlobal>

/// Every input, once. The project file, the attachment of a letter and the list of changes walk these tables. So do
/// the window, the formal report and exported tables for the texts of a radio, and Word for its fields.
namespace sarex {

// clang-format off
inline constexpr const char* moduleTip = QT_TRANSLATE_NOOP("Tr", "Where the radio is a module with a certification of its own.");
inline constexpr InputTraits proseTraits{.most = limits::textLength};
inline constexpr InputTraits addressTraits{.most = limits::addressLength};
inline constexpr InputTraits dateTraits{.form = TextForm::Date};
inline constexpr InputTraits imageTraits{.form = TextForm::Image};

template <> inline constexpr auto inputsOf<Position> = std::tuple{
    input(&Position::id, "id", nullptr, Bearing::Look, {.identifies = ItemClass::Position}),
    input(&Position::name, "name", "Name", Bearing::Result),
    input(&Position::exposure, "exposure", "Exposure", Bearing::Result)};

template <> inline constexpr auto inputsOf<ReportedValue> = std::tuple{
    input(&ReportedValue::position, "position", nullptr, Bearing::Record, {.refersTo = ItemClass::Position, .always = true}),
    input(&ReportedValue::value, "value", nullptr, Bearing::Record, {.accepts = [](double value) { return value >= 0 && value <= 1e12; }}),
    input(&ReportedValue::decimals, "decimals", nullptr, Bearing::Record, {.most = 9, .least = 0})};

template <> inline constexpr auto inputsOf<Channel> = std::tuple{
    input(&Channel::id, "id", nullptr, Bearing::Look, {.identifies = ItemClass::Other}),
    input(&Channel::number, "number", "Channel numbers", Bearing::Letter),
    input(&Channel::frequency, "frequency_mhz", "Channels", Bearing::Result, {.unit = "MHz"}),
    input(&Channel::measured, "measured", "Measured power", Bearing::Result),
    input(&Channel::power, "power", "Power", Bearing::Result),
    input(&Channel::reported, "reported", nullptr, Bearing::Record, {.most = limits::positions, .oneLine = true})};

template <> inline constexpr auto inputsOf<AntennaOption> = std::tuple{
    input(&AntennaOption::name, "name", "Name", Bearing::Letter),
    input(&AntennaOption::type, "type", "Type", Bearing::Letter),
    input(&AntennaOption::gain, "gain_dbi", "Gain", Bearing::Result, {.unit = "dBi"})};

template <> inline constexpr auto inputsOf<Antennas> = std::tuple{
    input(&Antennas::gains, "gains_dbi", "Antenna gain", Bearing::Result, {.unit = "dBi", .most = limits::chains}),
    input(&Antennas::chains, "chains", "Chains", Bearing::Result, {.most = limits::chains}),
    input(&Antennas::powerPer, "power_per", "Power stated per", Bearing::Result),
    input(&Antennas::correlated, "correlated", "Correlated signals", Bearing::Result),
    input(&Antennas::directionalGain, "directional_gain_dbi", "Directional gain", Bearing::Result, {.unit = "dBi"}),
    input(&Antennas::cableLoss, "cable_loss_db", "Cable loss", Bearing::Result, {.unit = "dB", .accepts = [](double loss) { return isCableLoss(Decibels(loss)); }}),
    input(&Antennas::options, "options", "Alternative antennas", Bearing::Result, {.most = limits::antennaOptions})};

template <> inline constexpr auto inputsOf<RadiatedCap> = std::tuple{
    input(&RadiatedCap::level, "dbm", nullptr, Bearing::Result),
    input(&RadiatedCap::erp, "erp", nullptr, Bearing::Result, {.always = true})};

template <> inline constexpr auto inputsOf<Mode> = std::tuple{
    input(&Mode::id, "id", nullptr, Bearing::Look, {.identifies = ItemClass::Other}),
    input(&Mode::name, "name", "Name", Bearing::Result),
    input(&Mode::power, "power", nullptr, Bearing::Result), // listed as that of its channels
    input(&Mode::duty, "duty", "Duty cycle", Bearing::Result),
    input(&Mode::dutyBasis, "duty_basis", "Duty cycle justification", Bearing::Letter, proseTraits),
    input(&Mode::markets, "markets", "Markets", Bearing::Result),
    input(&Mode::antennas, "antennas", nullptr, Bearing::Result, {.oneLine = true}),
    input(&Mode::cap, "cap", "Cap", Bearing::Result, {.oneLine = true}),
    input(&Mode::channels, "channels", nullptr, Bearing::Result, {.most = limits::channels, .always = true, .oneLine = true})};

template <> inline constexpr auto inputsOf<Placement> = std::tuple{
    input(&Placement::position, "position", nullptr, Bearing::Result, {.refersTo = ItemClass::Position, .always = true}),
    input(&Placement::distance, "distance_mm", "Distance", Bearing::Result, {.unit = "mm"}),
    input(&Placement::basis, "basis", "Distance justification", Bearing::Letter, proseTraits),
    input(&Placement::reportedSar, "measured_sar_w_kg", "Reported SAR", Bearing::Result, {.unit = "W/kg"})};

template <> inline constexpr auto inputsOf<Evaluation> = std::tuple{
    input(&Evaluation::position, "position", "Position", Bearing::Result, {.refersTo = ItemClass::Position}),
    input(&Evaluation::markets, "markets", "Markets", Bearing::Result),
    input(&Evaluation::report, "report", "Report", Bearing::Result),
    input(&Evaluation::ratio, "ratio", "Ratio to the limit", Bearing::Result, {.accepts = isRatio})};

template <> inline constexpr auto inputsOf<ProductUnit> = std::tuple{
    input(&ProductUnit::id, "id", nullptr, Bearing::Look, {.identifies = ItemClass::Unit}),
    input(&ProductUnit::name, "name", "Name", Bearing::Letter),
    input(&ProductUnit::model, "model", "Model", Bearing::Letter),
    input(&ProductUnit::numbers, "", nullptr, Bearing::Letter)};

template <> inline constexpr auto inputsOf<Radio> = std::tuple{
    input(&Radio::id, "id", nullptr, Bearing::Look, {.identifies = ItemClass::Radio}),
    input(&Radio::name, "name", "Name", Bearing::Result),
    input(&Radio::antennas, "antennas", nullptr, Bearing::Result, {.oneLine = true}),
    input(&Radio::antennaType, "antenna_type", QT_TRANSLATE_NOOP("Tr", "Antenna type"), Bearing::Report, {.tip = QT_TRANSLATE_NOOP("Tr", "Such as PIFA or chip. The formal report prints it.")}),
    input(&Radio::containsFccId, "contains_fcc_id", QT_TRANSLATE_NOOP("Tr", "Contains FCC ID"), Bearing::Letter, {.tip = moduleTip}),
    input(&Radio::containsIsedNumber, "contains_ic", QT_TRANSLATE_NOOP("Tr", "Contains IC"), Bearing::Letter, {.tip = moduleTip}),
    input(&Radio::unit, "unit", "Unit", Bearing::Result, {.refersTo = ItemClass::Unit}),
    input(&Radio::evaluations, "evaluations", nullptr, Bearing::Result, {.most = limits::evaluations, .oneLine = true}),
    input(&Radio::notAssessedIn, "not_assessed_in", "Positions in which it is stated not to be assessed", Bearing::Letter, {.most = limits::positions, .refersTo = ItemClass::Position}),
    input(&Radio::transfersNoPower, "transfers_no_power", "Statement that it transfers no power", Bearing::Result),
    input(&Radio::transmitsAlone, "transmits_alone", "Statement that it transmits alone", Bearing::Result),
    input(&Radio::modesTakeTurns, "modes_take_turns", "Statement that its modes take turns", Bearing::Result),
    input(&Radio::placements, "placements", nullptr, Bearing::Result, {.most = limits::positions, .always = true, .oneLine = true}),
    input(&Radio::modes, "modes", nullptr, Bearing::Result, {.most = limits::channels, .always = true})};

template <> inline constexpr auto inputsOf<Group> = std::tuple{
    input(&Group::id, "id", nullptr, Bearing::Look, {.identifies = ItemClass::Other}),
    input(&Group::name, "name", "Name", Bearing::Letter),
    input(&Group::radios, "radios", "Radios", Bearing::Result, {.most = limits::radiosInGroup, .refersTo = ItemClass::Radio, .always = true})};

template <> inline constexpr auto inputsOf<AntennaSpacing> = std::tuple{
    input(&AntennaSpacing::first, "first", nullptr, Bearing::Result, {.refersTo = ItemClass::Radio, .always = true}),
    input(&AntennaSpacing::second, "second", nullptr, Bearing::Result, {.refersTo = ItemClass::Radio, .always = true}),
    input(&AntennaSpacing::distance, "distance_mm", "Spacing", Bearing::Result, {.unit = "mm", .accepts = [](double mm) { return isSpacing(Millimetres(mm)); }}),
    input(&AntennaSpacing::position, "peaks_in", nullptr, Bearing::Result, {.refersTo = ItemClass::Position})};

template <> inline constexpr auto inputsOf<Identification> = std::tuple{
    input(&Identification::applicant, "applicant", "Applicant", Bearing::Letter),
    input(&Identification::product, "product", "Product", Bearing::Letter),
    input(&Identification::model, "model", "Model", Bearing::Letter),
    input(&Identification::numbers, "", nullptr, Bearing::Letter), // the rule sets have the keys and labels
    input(&Identification::documentNumber, "document_number", "Document number", Bearing::Look),
    input(&Identification::issue, "issue", "Issue", Bearing::Look),
    input(&Identification::replaces, "replaces", "Replaces issue", Bearing::Look),
    input(&Identification::date, "date", "Date", Bearing::Look, dateTraits)};

template <> inline constexpr auto inputsOf<Lab> = std::tuple{
    input(&Lab::name, "name", "Lab name", Bearing::Look),
    input(&Lab::address, "address", "Address", Bearing::Look, addressTraits),
    input(&Lab::logo, "logo_base64", "Logo", Bearing::Look, imageTraits),
    input(&Lab::accreditation, "accreditation", "Accreditation", Bearing::Report, addressTraits),
    input(&Lab::marks, "marks", "Marks", Bearing::Report, {.most = limits::accreditationMarks}),
    input(&Lab::reportTitle, "report_title", "Title", Bearing::Report),
    input(&Lab::introduction, "introduction", "Introduction", Bearing::Report, proseTraits),
    input(&Lab::statements, "statements", "Statements", Bearing::Report, proseTraits)};

template <> inline constexpr auto inputsOf<CustomerData> = std::tuple{
    input(&CustomerData::description, "description", "Mark that the customer supplied the description", Bearing::Report),
    input(&CustomerData::antennas, "antennas", "Mark that the customer supplied the antennas", Bearing::Report),
    input(&CustomerData::declaredPowers, "declared_powers", "Mark that the customer supplied the powers", Bearing::Report),
    input(&CustomerData::distances, "distances", "Mark that the customer supplied the distances", Bearing::Report)};

template <> inline constexpr auto inputsOf<Picture> = std::tuple{
    input(&Picture::caption, "caption", "Caption", Bearing::Report),
    input(&Picture::file, "base64", "Picture", Bearing::Report, imageTraits)};

template <> inline constexpr auto inputsOf<ReportDetails> = std::tuple{
    input(&ReportDetails::applicantAddress, "applicant_address", "Applicant's address", Bearing::Report, addressTraits),
    input(&ReportDetails::manufacturer, "manufacturer", "Manufacturer", Bearing::Report),
    input(&ReportDetails::manufacturerAddress, "manufacturer_address", "Manufacturer's address", Bearing::Report, addressTraits),
    input(&ReportDetails::description, "description", "Description", Bearing::Report, proseTraits),
    input(&ReportDetails::supply, "supply", "Power supply", Bearing::Report),
    input(&ReportDetails::received, "received", "Date of the sample", Bearing::Report),
    input(&ReportDetails::powersSource, "powers_source", "Source of the powers", Bearing::Report),
    input(&ReportDetails::fromCustomer, "from_customer", nullptr, Bearing::Report, {.always = true, .oneLine = true}),
    input(&ReportDetails::pictures, "pictures", nullptr, Bearing::Report, {.most = limits::pictures, .always = true, .oneLine = true})};

template <> inline constexpr auto inputsOf<Person> = std::tuple{
    input(&Person::name, "name", "Name", Bearing::Look),
    input(&Person::role, "role", "Role", Bearing::Look)};

template <> inline constexpr auto inputsOf<Signatories> = std::tuple{
    input(&Signatories::prepared, "prepared", nullptr, Bearing::Look, {.always = true, .oneLine = true}),
    input(&Signatories::reviewed, "reviewed", nullptr, Bearing::Look, {.always = true, .oneLine = true}),
    input(&Signatories::approved, "approved", nullptr, Bearing::Look, {.always = true, .oneLine = true})};

template <> inline constexpr auto inputsOf<Revision> = std::tuple{
    input(&Revision::issue, "issue", "Issue", Bearing::Look),
    input(&Revision::date, "date", "Date", Bearing::Look),
    input(&Revision::change, "change", "Change", Bearing::Look, proseTraits)};

template <> inline constexpr auto inputsOf<LetterOptions> = std::tuple{
    input(&LetterOptions::layout, "layout", "Layout", Bearing::Look),
    input(&LetterOptions::paper, "paper", "Paper", Bearing::Look),
    input(&LetterOptions::edition, editionKey, "Version of the rules", Bearing::Letter),
    input(&LetterOptions::marking, "marking", "Marking", Bearing::Look),
    input(&LetterOptions::decimals, "decimals", "Decimals", Bearing::Look, {.most = limits::decimals}),
    input(&LetterOptions::worstCasesOnly, "worst_cases_only", "Option to list worst cases only", Bearing::Letter, {.always = true}),
    input(&LetterOptions::chart, "chart", "Chart", Bearing::Letter, {.always = true}),
    input(&LetterOptions::attachInputs, "attach_inputs", "Attached inputs", Bearing::Look, {.always = true}),
    input(&LetterOptions::notes, "notes", "Notes", Bearing::Letter, proseTraits),
    input(&LetterOptions::revisions, "revisions", nullptr, Bearing::Look, {.most = limits::revisions, .always = true, .oneLine = true})};

template <> inline constexpr auto inputsOf<ExportedFact> = std::tuple{
    input(&ExportedFact::key, "key", nullptr, Bearing::Record),
    input(&ExportedFact::subject, "subject", nullptr, Bearing::Record, proseTraits),
    input(&ExportedFact::value, "value", nullptr, Bearing::Record)};

template <> inline constexpr auto inputsOf<ExportRecord> = std::tuple{
    input(&ExportRecord::date, "date", nullptr, Bearing::Record, dateTraits),
    input(&ExportRecord::documentNumber, "document_number", nullptr, Bearing::Record),
    input(&ExportRecord::issue, "issue", nullptr, Bearing::Record),
    input(&ExportRecord::isSigned, "signed", nullptr, Bearing::Record),
    input(&ExportRecord::listedChanges, "listed_changes", nullptr, Bearing::Record, proseTraits),
    input(&ExportRecord::facts, "facts", nullptr, Bearing::Record, {.most = limits::exportedFacts, .oneLine = true})};

template <> inline constexpr auto inputsOf<Confirmation> = std::tuple{
    input(&Confirmation::rules, "rules", nullptr, Bearing::Look),
    input(&Confirmation::who, "by", nullptr, Bearing::Look),
    input(&Confirmation::date, "date", nullptr, Bearing::Look, dateTraits),
    input(&Confirmation::figures, "figures", nullptr, Bearing::Look, {.most = limits::confirmations, .always = true})};

template <> inline constexpr auto inputsOf<ImportRemark> = std::tuple{
    input(&ImportRemark::kind, "kind", nullptr, Bearing::Record),
    input(&ImportRemark::subject, "subject", nullptr, Bearing::Record)};

template <> inline constexpr auto inputsOf<Project> = std::tuple{
    input(&Project::chosenRules, "rules", "Rules", Bearing::Result, {.always = true}),
    input(&Project::options, "", nullptr, Bearing::Result), // the rule sets have the keys and labels
    input(&Project::rounding, "rounding", "Rounding", Bearing::Result),
    input(&Project::population, "population", "Population", Bearing::Result),
    input(&Project::identification, "identification", nullptr, Bearing::Letter, {.always = true}),
    input(&Project::lab, "lab", nullptr, Bearing::Look, {.always = true}),
    input(&Project::report, "report", nullptr, Bearing::Report),
    input(&Project::signatories, "signatories", nullptr, Bearing::Look, {.always = true}),
    input(&Project::letter, "letter", nullptr, Bearing::Letter, {.always = true}),
    input(&Project::positions, "positions", nullptr, Bearing::Result, {.most = limits::positions, .always = true, .oneLine = true}),
    input(&Project::units, "units", nullptr, Bearing::Result, {.most = limits::units, .oneLine = true}),
    input(&Project::radios, "radios", nullptr, Bearing::Result, {.most = limits::channels, .always = true}),
    input(&Project::groups, "groups", nullptr, Bearing::Result, {.most = limits::groups, .always = true, .oneLine = true}),
    input(&Project::spacings, "spacings", nullptr, Bearing::Result, {.most = limits::spacings, .always = true, .oneLine = true}),
    input(&Project::neverSimultaneous, "never_simultaneous", "Statement that the radios never transmit together", Bearing::Result, {.always = true}),
    input(&Project::neverInSamePeriod, "never_in_same_period", "Statement that radios are never active in one averaging time", Bearing::Result),
    input(&Project::notImplanted, "not_implanted", "Statement that the product is not implanted", Bearing::Result),
    input(&Project::lastExport, "last_export", nullptr, Bearing::Record),
    input(&Project::replacedExport, "replaced_export", nullptr, Bearing::Record),
    input(&Project::confirmations, "confirmations", nullptr, Bearing::Look, {.most = limits::confirmations}),
    input(&Project::importRemarks, "import_remarks", nullptr, Bearing::Record, {.most = limits::importRemarks, .oneLine = true})};
// clang-format on

/// Calls `visit` with each text that describes a radio, other than its name.
template <class Visit>
void forEachRadioText(Visit visit) {
    forEachText<Radio>([&](const Input<Radio, std::string>& each) {
        if (each.member != &Radio::name)
            visit(each);
    });
}

} // namespace sarex
