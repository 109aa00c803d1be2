#include "core/import/roles.h"

#include "core/device/limits.h"
#include "core/rules/regulation.h"
#include "core/wording/tr.h"

#include <QRegularExpression>

#include <array>

namespace sarex {
namespace {

struct RoleNames {
    const char* column; ///< without its unit; scripts rely on it
    const char* label;
};

constexpr std::array<RoleNames, static_cast<int>(Role::SomePower)> roleNames{{
    {"ignore", QT_TRANSLATE_NOOP("Tr", "Not used")},
    {"Radio", QT_TRANSLATE_NOOP("Tr", "Radio")},
    {"Mode", QT_TRANSLATE_NOOP("Tr", "Mode")},
    {"Channel", QT_TRANSLATE_NOOP("Tr", "Channel")},
    {"Frequency", QT_TRANSLATE_NOOP("Tr", "Frequency")},
    {"Target", QT_TRANSLATE_NOOP("Tr", "Target power")},
    {"Tolerance", QT_TRANSLATE_NOOP("Tr", "Tolerance")},
    {"Tune-up", QT_TRANSLATE_NOOP("Tr", "Tune-up maximum")},
    {"Measured", QT_TRANSLATE_NOOP("Tr", "Measured power")},
    {"Time-averaged power", QT_TRANSLATE_NOOP("Tr", "Time-averaged power")},
    {"EIRP", "EIRP"},
    {"ERP", "ERP"},
    {"Field strength", QT_TRANSLATE_NOOP("Tr", "Field strength")},
    {"Measurement distance", QT_TRANSLATE_NOOP("Tr", "Measurement distance")},
    {"Gain", QT_TRANSLATE_NOOP("Tr", "Antenna gain")},
    {"Duty cycle", QT_TRANSLATE_NOOP("Tr", "Duty cycle")},
    {"On time", QT_TRANSLATE_NOOP("Tr", "On-time")},
    {"Period", QT_TRANSLATE_NOOP("Tr", "Period")},
    {"Duty cycle basis", QT_TRANSLATE_NOOP("Tr", "Duty cycle justification")},
    {"Position", QT_TRANSLATE_NOOP("Tr", "Position")},
    {"Exposure", QT_TRANSLATE_NOOP("Tr", "Exposure")},
    {"Distance", QT_TRANSLATE_NOOP("Tr", "Distance")},
    {"Distance basis", QT_TRANSLATE_NOOP("Tr", "Distance justification")},
    {"Measured SAR", QT_TRANSLATE_NOOP("Tr", "Reported SAR")},
    {"Group", QT_TRANSLATE_NOOP("Tr", "Group")},
    {"Antenna spacings", QT_TRANSLATE_NOOP("Tr", "Antenna spacings")},
    {"Simultaneous transmission", QT_TRANSLATE_NOOP("Tr", "Simultaneous transmission")},
    {"Reported value", QT_TRANSLATE_NOOP("Tr", "Reported value")},
    {"Limit", QT_TRANSLATE_NOOP("Tr", "Limit")},
    {"Rule set", QT_TRANSLATE_NOOP("Tr", "Rules")},
    {"Rounding", QT_TRANSLATE_NOOP("Tr", "Rounding")},
    {"Chains", QT_TRANSLATE_NOOP("Tr", "Chains")},
    {"Power per", QT_TRANSLATE_NOOP("Tr", "Power per")},
    {"Correlated", QT_TRANSLATE_NOOP("Tr", "Correlated")},
    {"Directional gain", QT_TRANSLATE_NOOP("Tr", "Directional gain")},
    {"Cable loss", QT_TRANSLATE_NOOP("Tr", "Cable loss")},
    {"EIRP cap", QT_TRANSLATE_NOOP("Tr", "EIRP cap")},
    {"Population", QT_TRANSLATE_NOOP("Tr", "Population")},
    {"SAR peak distances", QT_TRANSLATE_NOOP("Tr", "SAR peak distances")},
    {"Antenna", QT_TRANSLATE_NOOP("Tr", "Antenna")},
    {"Correction", QT_TRANSLATE_NOOP("Tr", "Added to the power")},
    {"Array gain", QT_TRANSLATE_NOOP("Tr", "Added to the gain")},
    {"Power density", QT_TRANSLATE_NOOP("Tr", "Power density")},
    {"Markets", QT_TRANSLATE_NOOP("Tr", "Markets")},
    {"Interpolated in distance", QT_TRANSLATE_NOOP("Tr", "Interpolate in distance")},
    {"Evaluated in", QT_TRANSLATE_NOOP("Tr", "Evaluated in")},
    {"Evaluated ratio", QT_TRANSLATE_NOOP("Tr", "Ratio to the limit")},
    {"Product unit", QT_TRANSLATE_NOOP("Tr", "Product unit")},
    {"Antenna options", QT_TRANSLATE_NOOP("Tr", "Alternative antennas")},
    {"Scope statements", QT_TRANSLATE_NOOP("Tr", "Scope statements")},
}};

constexpr std::array numberingNames{
    "", "Wi-Fi", "Wi-Fi 6 GHz", "Bluetooth BR/EDR", "Bluetooth LE", "LE link layer", "802.15.4"};

QString qualifiersOf(const Answer& answer) {
    const QString inBrackets =
        answer.role == Role::Channel ? numberingNames.at(static_cast<int>(answer.numbering)) : symbolOf(answer.unit);
    return (inBrackets.isEmpty() ? inBrackets : " (" + inBrackets + ")") +
           (answer.chains > 1 ? QString(" x%1").arg(answer.chains) : QString());
}

std::optional<Role> roleNamed(const QString& name) {
    if (name == u"duty factor")
        return Role::Duty;
    if (name == u"reported sar")
        return Role::ReportedSar;
    for (const RuleOption& option : allOptions())
        if (name.compare(QLatin1String(option.column), Qt::CaseInsensitive) == 0)
            return Role::Option;
    for (std::size_t role = 0; role < roleNames.size(); ++role)
        if (name.compare(QLatin1String(roleNames.at(role).column), Qt::CaseInsensitive) == 0)
            return static_cast<Role>(role);
    return std::nullopt;
}

} // namespace

bool isPower(Role role) {
    return (role >= Role::Target && role <= Role::FieldStrength && role != Role::Tolerance) || role == Role::SomePower;
}

bool isRadiated(Role role) {
    return role >= Role::Eirp && role <= Role::FieldStrength;
}

bool isName(Role role) {
    return role == Role::Radio || role == Role::Mode || role == Role::Antenna;
}

bool holdsQuantity(Role role) {
    return (role >= Role::Frequency && role <= Role::Period) || role == Role::Distance || role == Role::ReportedSar ||
           (role >= Role::DirectionalGain && role <= Role::Cap) || role == Role::Correction ||
           role == Role::ArrayGain || role == Role::SomePower;
}

QString nameOf(Role role) {
    return Tr::tr(roleNames.at(role < Role::SomePower ? static_cast<int>(role) : 0).label);
}

std::vector<Unit> unitsOf(Role role) {
    switch (role) {
    case Role::Frequency: return {Unit::Megahertz, Unit::Gigahertz, Unit::Kilohertz, Unit::Hertz};
    case Role::FieldStrength: return {Unit::DbuvPerMetre};
    case Role::Range: return {Unit::Metre, Unit::Centimetre, Unit::Millimetre};
    case Role::Cap: return {Unit::Dbm, Unit::Milliwatt, Unit::Watt};
    case Role::DirectionalGain:
    case Role::Gain: return {Unit::Dbi, Unit::Dbd, Unit::Ratio, Unit::Decibel};
    case Role::Duty: return {Unit::Percent, Unit::Decibel, Unit::Ratio};
    case Role::OnTime:
    case Role::Period: return {Unit::Millisecond, Unit::Microsecond, Unit::Second, Unit::Minute, Unit::Hour};
    case Role::Distance: return {Unit::Millimetre, Unit::Centimetre, Unit::Metre, Unit::Inch};
    case Role::Density: return {Unit::MilliwattPerSquareCentimetre, Unit::WattPerSquareMetre};
    default:
        return isPower(role) ? std::vector{Unit::Dbm, Unit::Milliwatt, Unit::Watt, Unit::Microwatt, Unit::Dbw}
                             : std::vector<Unit>{};
    }
}

QString columnNameOf(const Answer& answer) {
    return roleNames.at(static_cast<int>(answer.role)).column + qualifiersOf(answer);
}

QString labelOf(const Answer& answer) {
    return answer.role == Role::Unused ? Tr::tr("Ignore") : nameOf(answer.role) + qualifiersOf(answer);
}

std::optional<Answer> answerNamed(const QString& columnName) {
    static const QRegularExpression parts(R"(^([^()]+?)\s*(?:\((.+)\))?\s*(?:[x×](\d{1,2}))?$)");
    const QRegularExpressionMatch match = parts.match(columnName.left(limits::nameLength).simplified().toLower());
    const std::optional<Role> role = roleNamed(match.captured(1));
    if (!role)
        return std::nullopt;
    const QString inBrackets = match.captured(2);
    Answer answer{*role, unitNamed(inBrackets), match.captured(3).toInt()};
    for (std::size_t n = 1; role == Role::Channel && n < numberingNames.size(); ++n)
        if (inBrackets.compare(QLatin1String(numberingNames.at(n)), Qt::CaseInsensitive) == 0)
            answer.numbering = static_cast<Numbering>(n);
    const std::vector<Unit> units = unitsOf(*role);
    const bool unitFits = answer.unit != Unit::None && (units.empty() || std::ranges::count(units, answer.unit) > 0);
    const bool chainsFit = answer.chains == 0 || (isPower(*role) && answer.chains <= limits::chains);
    const bool understood = inBrackets.isEmpty() || unitFits || answer.numbering != Numbering::ByName;
    return understood && chainsFit ? std::optional(answer) : std::nullopt;
}

} // namespace sarex
