#include "core/import/columns.h"

#include "core/import/column_evidence.h"

#include <QRegularExpression>

namespace sarex {
namespace {

class Recogniser : ColumnEvidence {
public:
    using ColumnEvidence::ColumnEvidence;

    void run() {
        for (const Role role :
             {Role::Radio, Role::Mode, Role::Frequency, Role::Distance, Role::SomePower, Role::Reported})
            dropWeakIfBettered(role);
        settleResults();
        settleFrequency();
        settleDuty();
        settleRange();
        settleCableLoss();
        settlePowerColumns(*this);
    }

private:
    void dropWeakIfBettered(Role role) {
        const std::vector<int> all = with(role);
        const bool bettered = std::ranges::any_of(all, [&](int c) { return !headings_[c].weak; });
        // Names from several columns are joined: "Wi-Fi" and "Ant 1" are not the radio that "Wi-Fi" and "Ant 2" are.
        for (const int c : all)
            if (bettered && headings_[c].weak && role != Role::Radio && role != Role::Mode)
                columns_[c].role = Role::Unused;
    }

    /// "Threshold" may be the result, the limit or a power; "Result" a number or a verdict.
    void settleResults() {
        const auto isLimit = [](double value, Unit unit) { return unit == Unit::None && (value == 3 || value == 7.5); };
        const auto isNumber = [](double, Unit) { return true; };
        for (const Role role : {Role::Reported, Role::Limit, Role::SomeThreshold}) {
            for (const int c : with(role)) {
                const QStringList cells = sample(c);
                const Unit unit = columns_[c].unit;
                const bool inPowerUnit = unit != Unit::None && unit != Unit::MilliwattPerSquareCentimetre;
                if (inPowerUnit || (!cells.isEmpty() && std::none_of(cells.begin(), cells.end(), looksLikeQuantity) &&
                                    !allNumbers(c, isNumber)))
                    columns_[c].role = Role::Unused;
                else if (role == Role::SomeThreshold)
                    columns_[c].role = allNumbers(c, isLimit)         ? Role::Limit
                                       : with(Role::Reported).empty() ? Role::Reported
                                                                      : Role::Limit;
            }
        }
        for (const int c : with(Role::Limit)) {
            const bool mayBeResult = headings_[c].role == Role::SomeThreshold && with(Role::Reported).empty() &&
                                     with(Role::Limit).size() == 1;
            if (mayBeResult && with(Role::Exposure).empty() &&
                !allNumbers(c, [](double value, Unit) { return value != 7.5; }))
                columns_[c].doubt = Tr::tr("Column “%1” holds 7.5, which may be a result or the limit for extremities. "
                                           "Name it “Result” or “Limit”.")
                                        .arg(quoted(c));
        }
        const std::vector<int> reported = with(Role::Reported);
        for (std::size_t later = 1; later < reported.size(); ++later)
            columns_[reported[later]].role = Role::Unused;
    }

    /// No frequency in GHz is over 300, and no channel number of a known plan is.
    void settleFrequency() {
        const auto mustBeMegahertz = [](double value, Unit unit) { return unit == Unit::None && value > 300; };
        if (with(Role::Frequency).empty())
            for (const int c : with(Role::Channel))
                if (allNumbers(c, [&](double value, Unit unit) {
                        return mustBeMegahertz(value, unit) || unit == Unit::Megahertz || unit == Unit::Gigahertz;
                    }))
                    columns_[c].role = Role::Frequency;
        for (const int c : with(Role::Frequency)) {
            if ((columns_[c].unit == Unit::None || columns_[c].unit == Unit::Gigahertz) &&
                allNumbers(c, mustBeMegahertz)) {
                columns_[c].unit = Unit::Megahertz;
                columns_[c].notice =
                    Tr::tr("Column “%1”: %2 is read as MHz.").arg(quoted(c), excerpt(sample(c).front()));
            }
        }
        // Beside the channel's own frequency, a band or a range only describes the radio.
        for (const int c : with(Role::Frequency))
            if (const QString& header = listing_.headers[c];
                with(Role::Frequency).size() > 1 &&
                (header.contains("band", Qt::CaseInsensitive) || header.contains("range", Qt::CaseInsensitive)))
                columns_[c].role = Role::Unused;
    }

    /// A "duty factor" without a unit is in dB if it is negative. Above 1 it may be 1 / duty cycle, and not a
    /// percentage.
    void settleDuty() {
        for (const int c : with(Role::Duty)) {
            if (!headings_[c].weak)
                continue;
            if (allNumbers(c, [](double value, Unit unit) { return value <= 0 && unit == Unit::None; }))
                columns_[c].unit = Unit::Decibel;
            else if (allNumbers(c, [](double value, Unit unit) { return value > 0 && unit == Unit::None; }))
                columns_[c].doubt = Tr::tr("Column “%1” has no unit. Add (%) or (dB) to its header.").arg(quoted(c));
        }
    }

    /// It must not come off the gain twice, nor where it is that of the test set-up, beside a meter's reading.
    void settleCableLoss() {
        static const QRegularExpression accounted(R"(\b(net|effective|reading|attenuat\w*)\b|gain.*\b(loss|cable)\b)");
        if (std::ranges::any_of(headings_, [](const Heading& heading) { return heading.words.contains(accounted); }))
            for (const int c : with(Role::CableLoss))
                columns_[c].role = Role::Unused;
    }

    /// Beside a radiated figure, a "test distance" of some metres is where that was measured, and not where the user
    /// is.
    void settleRange() {
        const bool field = !with(Role::FieldStrength).empty();
        if (!field && with(Role::Eirp).empty() && with(Role::Erp).empty())
            return;
        for (const int c : with(Role::Distance)) {
            const auto isFar = [&](double value, Unit own) {
                const Unit unit = own == Unit::None ? columns_[c].unit : own;
                return (unit == Unit::Metre && (field || value >= 1)) || (unit == Unit::Centimetre && value >= 100);
            };
            if (!headings_[c].words.contains("separat") && allNumbers(c, isFar)) {
                columns_[c].role = Role::Range;
                columns_[c].notice =
                    Tr::tr("Column “%1” is read as the distance of the measurement, and not that to the user.")
                        .arg(quoted(c));
            }
        }
    }
};

} // namespace

std::vector<Column> recogniseColumns(const Listing& listing) {
    const bool ownExport = listing.headers.contains("Rule set") && listing.headers.contains("Verdict");
    std::vector<Heading> headings;
    std::vector<Column> columns;
    for (const QString& header : listing.headers) {
        const Heading& heading =
            headings.emplace_back(ownExport && computedHeaders().contains(header) ? Heading{} : readHeading(header));
        columns.push_back({heading.role, heading.unit});
    }
    Recogniser(listing, headings, columns).run();
    return columns;
}

const QStringList& computedHeaders() {
    static const QStringList headers{"Maximum (mW)",
                                     "Averaged (mW)",
                                     "Clause",
                                     "Value",
                                     "Rounded value",
                                     "Limit",
                                     "Unit",
                                     "Verdict",
                                     "Duty cycle used (%)",
                                     "Gain used (dBi)",
                                     "Averaged EIRP (mW)",
                                     "Ratio",
                                     "Safe distance (mm)",
                                     "Highest gain (dBi)",
                                     "Estimated SAR (W/kg)",
                                     "Share",
                                     "Share at 6 dBi",
                                     "By power only"};
    return headers;
}

} // namespace sarex
