#include "core/import/record.h"

#include "core/device/limits.h"
#include "core/device/signal.h"
#include "core/files/failure.h"
#include "core/files/progress.h"
#include "core/import/merged_cells.h"
#include "core/import/row_reader.h"
#include "core/rules/conducted_power.h"
#include "core/tables/delimited.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"

#include <QRegularExpression>

#include <map>

namespace sarex {
namespace {

QStringList splitNames(const QString& text) {
    const Table names = splitDelimited(text, u';');
    QStringList all;
    for (const QStringList& line : names.rows)
        all += line;
    all.removeAll(QString());
    return all;
}

bool namesBody(const QString& text) {
    static const QRegularExpression body(R"(\b(body|head|torso|face|ear|mouth|1[ -]?g)\b)",
                                         QRegularExpression::CaseInsensitiveOption);
    return text.contains(body);
}

bool namesImplant(const QString& text) {
    return recogniseSignal(text.toStdString(), {}).implant;
}

/// Nothing for a category such as "General population", which says no more than the rules assume.
std::optional<Exposure> parseExposure(const QString& text, Reading) {
    static const QRegularExpression extremity(R"(\b(extremit(y|ies)|limbs?|10[ -]?g)\b)",
                                              QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression category("general|uncontrolled|portable|mobile",
                                             QRegularExpression::CaseInsensitiveOption);
    if (namesImplant(text))
        return Exposure::Implant;
    if (namesBody(text) != text.contains(extremity))
        return namesBody(text) ? Exposure::Body : Exposure::Extremity;
    if (!namesBody(text) && text.contains(category))
        return std::nullopt;
    throw Failure(Tr::tr("“%1” cannot be read. Write it as in %2.").arg(excerpt(text), "body, extremity, implant"));
}

template <class Enum>
Enum parseKey(const QString& text, Reading) {
    if (const auto value = fromKey<Enum>(text.toLower().toStdString()))
        return *value;
    throw Failure(Tr::tr("“%1” cannot be read. Write it as in %2.").arg(excerpt(text), fromUtf8(joinedKeys<Enum>())));
}

/// "BLE" and "Ble" are one radio, and so in the same groups. The first spelling stands.
using Spellings = std::map<std::pair<Role, QString>, std::string>;

class RecordReader : RowReader {
public:
    RecordReader(const RowReader& row, Spellings& spellings) : RowReader(row), spellings_(spellings) {}

    Record read() {
        Record record;
        record.radio = name(Role::Radio);
        record.mode = name(Role::Mode);
        record.position = name(Role::Position);
        readChannel(record);
        record.antennas = antennas();
        record.cap = one(Role::Cap, parseCap);
        record.population = one(Role::Population, parseKey<Population>);
        record.duty = duty();
        readPower(*this, record);
        record.dutyBasis = text(Role::DutyBasis, limits::textLength).toStdString();
        record.placement = {.distance = one(Role::Distance, parseDistance),
                            .basis = text(Role::DistanceBasis, limits::textLength).toStdString(),
                            .reportedSar = one(Role::ReportedSar, parseSar)};
        record.exposure = exposure();
        record.rules = one(Role::Rules, parseKey<RuleSet>);
        record.rounding = one(Role::Rounding, parseKey<Rounding>);
        record.radioUnnamed = record.radio.empty();
        each(Role::Simultaneous,
             [&](const QString& cell, Reading, int) { record.statements += splitNames(cell.toLower()); });
        each(Role::Reported, [&](const QString& cell, Reading reading, int column) {
            // The table's own result decides nothing, so one that is unreadable does not stop the import.
            if (looksLikeQuantity(cell) || cell.front().isDigit())
                record.reported = parseReported(cell, reading);
            else
                log_.notice(Tr::tr("%1: “%2” is not a figure and is not used.")
                                .arg(listing_.placeOf(row_, column), excerpt(cell)));
        });
        readGroups(record);
        return record;
    }

private:
    std::string name(Role role) {
        const QString given = text(role).replace(u'\n', u' ').remove(u'\r');
        return given.isEmpty() ? std::string()
                               : spellings_.try_emplace({role, foldedName(given)}, given.toStdString()).first->second;
    }

    QString checkedText(const QString& text, int column, int longest) {
        if (text.size() > longest)
            log_.error(listing_.placeOf(row_, column) + ": " +
                       Tr::tr("The text is longer than the limit of %1 characters.").arg(longest));
        return text;
    }

    QString text(Role role, int longest = limits::nameLength) {
        QString joined;
        each(role, [&](const QString& cell, Reading, int column) {
            joined = checkedText((joined.isEmpty() ? joined : joined + " ") + unguardedText(cell), column, longest);
        });
        return joined;
    }

    void readChannel(Record& record) {
        static const QRegularExpression channelWord(R"(^channel\s*0*(?=\d+$))",
                                                    QRegularExpression::CaseInsensitiveOption);
        static const QRegularExpression frequency(R"(\s*\(([^()]*[MG]Hz)\)$)",
                                                  QRegularExpression::CaseInsensitiveOption);
        QString label = text(Role::Channel);
        record.frequencies = one(Role::Frequency, parseFrequencies).value_or(std::vector<Megahertz>());
        // "CH39 (2480 MHz)"
        if (const QRegularExpressionMatch match =
                label.endsWith(u')') ? frequency.match(label) : QRegularExpressionMatch();
            match.hasMatch() && record.frequencies.empty()) {
            each(Role::Channel, [&](const QString&, Reading reading, int) {
                record.frequencies = parseFrequencies(match.captured(1), reading);
            });
            label.truncate(match.capturedStart());
        }
        record.number = (label.size() > 7 ? label.remove(channelWord) : label).toStdString();
    }

    void readGroups(Record& record) {
        each(Role::Group, [&](const QString& cell, Reading, int column) {
            for (const QString& name : splitNames(unguardedText(cell)))
                record.groups << checkedText(name, column, limits::nameLength);
        });
        for (const Role role : {Role::Spacings, Role::PeakDistances})
            each(role, [&](const QString& cell, Reading, int) {
                for (const QString& entry : splitNames(unguardedText(cell)))
                    record.spacings.push_back({entry.section(u':', 0, -2).trimmed().toStdString(),
                                               parseSpacing(entry.section(u':', -1), {}), role == Role::PeakDistances});
            });
    }

    Antennas antennas() {
        const auto agree = [](const std::vector<Dbi>& some, const std::vector<Dbi>& others) {
            return std::ranges::equal(some, others, [](Dbi a, Dbi b) { return std::abs(a.value() - b.value()) < 0.1; });
        };
        return {.gains = one(Role::Gain, parseGains, agree).value_or(std::vector<Dbi>()),
                .chains = one(Role::Chains, parseChains),
                .powerPer = one(Role::PowerPer, parsePowerPer),
                .correlated = one(Role::Correlated, parseCorrelated),
                .directionalGain = one(Role::DirectionalGain, parseGain),
                .cableLoss = one(Role::CableLoss, parseCableLoss)};
    }

    std::optional<DutyCycle> duty() {
        const auto agree = [](const DutyCycle& a, const DutyCycle& b) {
            return std::abs(toDecibels(dutyPercent(a, noAveragingLimit) / dutyPercent(b, noAveragingLimit)).value()) <
                   0.15;
        };
        std::optional<DutyCycle> cycle = one(Role::Duty, parseDuty, agree);
        const std::optional<Duration> period = one(Role::Period, parseTime);
        // A percentage of a long period is an on-time, which may not be averaged over all of it.
        if (cycle && period && cycle->only<Percent>() && period->length() > Duration{1, TimeUnit::Minute}.length())
            cycle = OnTime{{period->count * (*cycle->only<Percent>() / Percent(100)), period->unit}, *period};
        each(Role::OnTime, [&](const QString& cell, Reading reading, int) {
            if (!period && cycle)
                return;
            if (!period)
                throw Failure(Tr::tr("An on-time needs its period."));
            const DutyCycle timed = dutyOf(parseTime(cell, reading), *period);
            if (cycle && !agree(*cycle, timed))
                throw disagreement(cell, columnsOf(Role::Duty).front());
            cycle = timed;
        });
        return cycle;
    }

    /// Only a limit of 7.5 with no 3.0 beside it shows that the table's author meant an extremity.
    Exposure exposure() {
        if (const std::optional<Exposure> stated = one(Role::Exposure, parseExposure).value_or(std::nullopt))
            return *stated;
        if (namesImplant(text(Role::Position)))
            return Exposure::Implant;
        int extremityColumn = -1;
        bool other = false;
        each(Role::Limit, [&](const QString& cell, Reading, int column) {
            Scanner scanner(cell);
            scanner.skip({u"<=", u"≤", u"<"});
            const std::optional<Numeral> limit = scanner.numeral();
            if (limit && limit->value() == 7.5 && scanner.atEnd() && table_.columns[column].unit == Unit::None)
                extremityColumn = column;
            else
                other = true;
        });
        if (extremityColumn < 0 || other || namesBody(text(Role::Position)))
            return Exposure::Body;
        log_.notice(
            Tr::tr("%1: the limit of 7.5 makes this row an extremity.").arg(listing_.placeOf(row_, extremityColumn)));
        return Exposure::Extremity;
    }

    Spellings& spellings_;
};

/// The highest gain that any of its rows shows holds for all.
void applyImpliedGains(std::vector<Record>& records, ImportLog& log) {
    std::map<std::string, std::optional<Dbi>> gains;
    for (const Record& record : records)
        if (record.impliedGain)
            gains[record.radio] = std::max(gains[record.radio], record.impliedGain);
    for (const auto& [radio, gain] : gains)
        log.notice(Tr::tr("A gain of %1 dBi is taken from the difference between radiated and conducted power.")
                       .arg(shortest(gain)));
    for (Record& record : records) {
        if (record.antennas.hasGain() || !gains.contains(record.radio) || (record.power && record.power->isRadiated()))
            continue;
        // It is the gain that goes with the sum of the chains.
        if (record.antennas.chainCount() > 1)
            record.antennas.directionalGain = gains[record.radio];
        else
            record.antennas.gains = {*gains[record.radio]};
    }
}

} // namespace

TableReading::TableReading(const Listing& rows, const std::vector<Column>& roles) : listing(rows), columns(roles) {
    for (int c = 0; c < std::ssize(columns); ++c) {
        byRole.at(static_cast<int>(columns[c].role)).push_back(c);
        const Heading heading = readHeading(listing.headers[c]);
        if (heading.rangeInMetres && inRange(Metres(*heading.rangeInMetres)))
            headerRange = Metres(*heading.rangeInMetres);
        if (heading.toleranceInDb && isPower(columns[c].role) && isTolerance(Decibels(*heading.toleranceInDb)))
            headerTolerance = std::max(headerTolerance, std::optional(Decibels(*heading.toleranceInDb)));
    }
}

void ImportLog::add(QStringList& list, const QString& text) {
    if (list.size() <= mostLines && !list.contains(text))
        list << (list.size() < mostLines ? text : Tr::tr("There is more of this kind; the list ends here."));
}

std::vector<Record> readRecords(const Listing& listing, const std::vector<Column>& columns, ImportLog& log) {
    const TableReading table(listing, columns);
    MergedCells merged(table);
    Spellings spellings;
    std::vector<Record> records;
    records.reserve(listing.rows.size());
    for (int row = 0; row < std::ssize(listing.rows) && !log.full(); ++row) {
        reportProgress(row, std::ssize(listing.rows));
        records.push_back(RecordReader({table, row, merged.filled(row, log), log}, spellings).read());
    }
    applyImpliedGains(records, log);
    return records;
}

QString foldedName(const QString& name) {
    return name.normalized(QString::NormalizationForm_KC).simplified().toCaseFolded();
}

QString joinNames(const QStringList& names) {
    QStringList cells;
    for (const QString& name : names)
        cells << quotedCell(name, u';');
    return cells.join("; ");
}

} // namespace sarex
