#include "core/import/rows/record.h"

#include "core/device/limits.h"
#include "core/device/signal.h"
#include "core/files/failure.h"
#include "core/files/progress.h"
#include "core/import/rows/channel_lookup.h"
#include "core/import/rows/merged_cells.h"
#include "core/import/rows/row_reader.h"
#include "core/own_table/own_columns.h"
#include "core/rules/conducted_power.h"
#include "core/tables/delimited.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"

#include <QRegularExpression>

#include <map>

namespace sarex {
namespace {

bool namesBody(const QString& text) {
    static const QRegularExpression body(R"(\b(body|head|torso|face|ear|mouth|1[ -]?g)\b)",
                                         QRegularExpression::CaseInsensitiveOption);
    return text.contains(body);
}

bool namesImplant(const QString& text) {
    return recogniseSignal(text.toStdString(), {}).implant;
}

bool namesExtremity(const QString& text) {
    static const QRegularExpression extremity(R"(\b(extremit(y|ies)|limbs?|10[ -]?g)\b)",
                                              QRegularExpression::CaseInsensitiveOption);
    return text.contains(extremity);
}

/// Nothing for a category such as "General population", which says no more than the rules assume.
std::optional<Exposure> parseExposure(const QString& text, Reading) {
    static const QRegularExpression category("general|uncontrolled|portable|mobile|hotspot",
                                             QRegularExpression::CaseInsensitiveOption);
    if (namesImplant(text))
        return Exposure::Implant;
    if (namesBody(text) != namesExtremity(text))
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
struct Spellings {
    std::map<std::pair<Role, QString>, std::string> first;
    std::map<Role, std::pair<QString, std::string>> latest;
};

class RecordReader : RowReader {
public:
    RecordReader(const RowReader& row, Spellings& spellings) : RowReader(row), spellings_(spellings) {}

    /// A row with a distance for each edge gives a record for each.
    void readInto(std::vector<Record>& records) {
        Record record = read();
        const std::size_t before = records.size();
        each(Role::Distance, [&](const QString& cell, Reading reading, int column) {
            const Millimetres distance = distanceIn(cell, reading);
            const QString& edge = table_.columns[column].position;
            if (edge.isEmpty()) {
                record.placement.distance = std::min(record.placement.distance.value_or(distance), distance);
                return;
            }
            Record& atEdge = records.emplace_back(record);
            atEdge.position = (fromUtf8(record.position) + " " + edge).trimmed().left(limits::nameLength).toStdString();
            atEdge.placement = {.distance = distance, .basis = record.placement.basis};
            if (namesExtremity(edge) != namesBody(edge) && record.exposure != Exposure::Implant)
                atEdge.exposure = namesBody(edge) ? Exposure::Body : Exposure::Extremity;
        });
        if (records.size() == before || record.placement.distance)
            records.push_back(std::move(record));
    }

private:
    Record read() {
        Record record;
        record.row = row_;
        record.radio = name(Role::Radio);
        record.mode = name(Role::Mode);
        record.antenna = name(Role::Antenna);
        record.position = name(Role::Position);
        readChannel(record);
        readAntennas(*this, record);
        readScope(record);
        record.cap = one(Role::Cap, parseCap);
        record.population = one(Role::Population, parseKey<Population>);
        record.duty = duty();
        readPower(*this, record);
        record.dutyBasis = text(Role::DutyBasis, limits::textLength).toStdString();
        record.exposure = exposure();
        record.placement.basis = text(Role::DistanceBasis, limits::textLength).toStdString();
        each(Role::ReportedSar, [&](const QString& cell, Reading reading, int column) {
            const bool ofOtherMass = headingOf(column).says(Idea::TenGram) && record.exposure != Exposure::Extremity;
            if (!ofOtherMass)
                record.placement.reportedSar =
                    std::max(record.placement.reportedSar, std::optional(parseSar(cell, reading)));
        });
        record.rules = one(Role::Rules, parseKey<RuleSet>);
        record.rounding = one(Role::Rounding, parseKey<Rounding>);
        record.markets = one(Role::Markets, parseMarkets).value_or(std::vector<Market>());
        each(Role::Option, [&](const QString& cell, Reading, int column) {
            for (const RuleOption& option : allOptions())
                if (cell == u"yes" && listing_.nameOf(column).compare(option.column, Qt::CaseInsensitive) == 0)
                    record.options << option.key;
        });
        record.radioUnnamed = record.radio.empty();
        each(Role::Simultaneous,
             [&](const QString& cell, Reading, int) { record.statements += splitNames(cell.toLower()); });
        for (const Role role : {Role::Reported, Role::Density})
            each(role,
                 [&](const QString& cell, Reading reading, int column) { readResult(record, cell, reading, column); });
        readGroups(record);
        return record;
    }

    void readScope(Record& record) {
        record.unit = name(Role::ProductUnit);
        record.antennas.options = one(Role::AntennaOptions, parseAntennaOptions).value_or(std::vector<AntennaOption>());
        record.evaluatedIn = text(Role::EvaluatedIn).toStdString();
        record.evaluatedRatio = one(Role::EvaluatedRatio, parseRatio);
        each(Role::Scope, [&](const QString& cell, Reading, int) { record.scope += parseScope(cell); });
    }

    /// The table's own result decides nothing, so one that is unreadable does not stop the import.
    void readResult(Record& record, const QString& cell, Reading reading, int column) {
        try {
            record.reported = parseReported(cell, reading);
            if (reading.unit == Unit::WattPerSquareMetre)
                record.reported = {.value = record.reported->value / 10,
                                   .decimals = std::min(record.reported->decimals + 1, 9)};
        } catch (const Failure&) {
            log_.notice(
                Tr::tr("%1: “%2” is not a figure and is not used.").arg(listing_.placeOf(row_, column), excerpt(cell)));
        }
    }
    std::string name(Role role) {
        const QString given = text(role).replace(u'\n', u' ').remove(u'\r');
        if (given.isEmpty())
            return {};
        // Most rows repeat the name above.
        auto& [last, spelling] = spellings_.latest[role];
        if (std::exchange(last, given) != given)
            spelling = spellings_.first.try_emplace({role, foldedName(given)}, given.toStdString()).first->second;
        return spelling;
    }

    static const QRegularExpression& markup() {
        static const QRegularExpression tags("<sup>.*?</sup>|</?sub>");
        return tags;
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
            const QString part =
                cell.contains(u'<') ? QString(unguardedText(cell)).remove(markup()) : unguardedText(cell);
            if (joined != part)
                joined = checkedText((joined.isEmpty() ? joined : joined + " ") + part, column, longest);
        });
        return joined;
    }

    void readChannel(Record& record) {
        static const QRegularExpression channelWord(R"(^channel\s*0*(?=\d+$))",
                                                    QRegularExpression::CaseInsensitiveOption);
        static const QRegularExpression frequency(
            R"(\s*(?:\(([^()]*[MG]Hz|\d{3,4}(?:\.\d+)?)\)|[/\s]\s*(\d{3,4}(?:\.\d+)?\s*MHz|(?<=/)\d{3,4}(?:\.\d+)?))$)",
            QRegularExpression::CaseInsensitiveOption);
        QString label = text(Role::Channel);
        readFrequencies(record);
        // "CH39 (2480 MHz)" and "149/5745"
        if (const QRegularExpressionMatch match = label.size() > 5 ? frequency.match(label) : QRegularExpressionMatch();
            match.hasMatch()) {
            if (record.frequencies.empty())
                each(Role::Channel, [&](const QString&, Reading reading, int) {
                    record.frequencies =
                        parseFrequencies(match.captured(match.lastCapturedIndex()), {Unit::Megahertz, reading.mark});
                });
            label.truncate(match.capturedStart());
        }
        record.number = (label.size() > 7 ? label.remove(channelWord) : label).toStdString();
    }

    /// All that the row gives, but not one again in GHz. A band's name stands for its edges.
    void readFrequencies(Record& record) {
        std::vector<Megahertz> inGigahertz;
        each(Role::Frequency, [&](const QString& cell, Reading reading, int) {
            const std::vector<Megahertz> band = edgesOfBandName(cell);
            const std::vector<Megahertz> some = band.empty() ? frequenciesIn(cell, reading) : band;
            auto& list = reading.unit == Unit::Gigahertz ? inGigahertz : record.frequencies;
            list.insert(list.end(), some.begin(), some.end());
        });
        const std::vector<Megahertz> exact = record.frequencies;
        for (const Megahertz rounded : inGigahertz)
            if (std::ranges::none_of(exact, [&](Megahertz each) { return std::abs(each / rounded - 1) < 0.04; }))
                record.frequencies.push_back(rounded);
        std::ranges::sort(record.frequencies);
        record.frequencies.erase(std::unique(record.frequencies.begin(), record.frequencies.end()),
                                 record.frequencies.end());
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

    /// Of several, the highest counts.
    std::optional<DutyCycle> duty() {
        const auto excess = [](const DutyCycle& a, const DutyCycle& b) {
            const Milliseconds window = Duration{6, TimeUnit::Minute}.length();
            return toDecibels(dutyPercent(a, window) / dutyPercent(b, window));
        };
        constexpr Decibels rounding(0.15);
        std::optional<DutyCycle> cycle;
        each(Role::Duty, [&](const QString& cell, Reading reading, int column) {
            DutyCycle stated = parseDuty(cell, reading);
            if (table_.columns[column].ofAmplitude && stated.only<Decibels>())
                stated = Decibels(stated.only<Decibels>()->value() / 2);
            if (!cycle || excess(stated, *cycle) > rounding)
                cycle = stated;
        });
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
            if (!cycle || excess(*cycle, timed) <= rounding)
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

} // namespace

TableReading::TableReading(const Listing& rows, const std::vector<Column>& roles)
    : listing(rows), columns(roles), ownExport(isOwnExport(rows)) {
    for (int c = 0; c < std::ssize(columns); ++c) {
        // What is in question is not read until it is answered.
        byRole.at(static_cast<int>(columns[c].standing == Standing::Question ? Role::Unused : columns[c].role))
            .push_back(c);
        const Heading& heading = listing.headers[c].heading;
        headerRange = std::max(headerRange, heading.range);
        hasTotal = hasTotal || columns[c].total;
        if (heading.tolerance && isPower(columns[c].role) && isTolerance(*heading.tolerance))
            headerTolerance = std::max(headerTolerance, heading.tolerance);
    }
}

std::vector<Record> readRecords(const Listing& listing, const std::vector<Column>& columns, ImportLog& log) {
    const TableReading table(listing, columns);
    MergedCells merged(table);
    Spellings spellings;
    std::vector<Record> records;
    records.reserve(listing.rows.size());
    for (int row = 0; row < std::ssize(listing.rows) && !log.full(); ++row) {
        reportProgress(row, std::ssize(listing.rows));
        RecordReader({table, row, merged.filled(row, log), log}, spellings).readInto(records);
        if (std::ssize(records) > limits::resultRows)
            throw Failure(Tr::tr("A project can have at most %1 result rows (channels times positions).")
                              .arg(limits::resultRows));
    }
    return records;
}

std::optional<std::vector<Record>> readOwnRecords(const Listing& listing) {
    std::optional<std::vector<RowInputs>> rows = readOwnRows(listing.headerTexts(), listing.rows);
    if (!rows)
        return std::nullopt;
    // A row that somebody has added may leave a name out, and mean that of the row above.
    const auto isUnnamed = [](const RowInputs& row) { return row.hasRadio() && row.radio.empty(); };
    if (std::ranges::any_of(*rows, isUnnamed) &&
        std::ranges::any_of(*rows, [](const RowInputs& row) { return !row.radio.empty(); }))
        return std::nullopt;
    // Sarex writes no two names that differ only in case, so those are one name that somebody has typed again.
    std::map<std::pair<int, QString>, std::string> spellings;
    std::vector<Record> records;
    records.reserve(rows->size());
    for (RowInputs& row : *rows) {
        row.radio = spellings.try_emplace({0, foldedName(fromUtf8(row.radio))}, row.radio).first->second;
        row.position = spellings.try_emplace({1, foldedName(fromUtf8(row.position))}, row.position).first->second;
        row.unit = spellings.try_emplace({2, foldedName(fromUtf8(row.unit))}, row.unit).first->second;
        records.push_back({std::move(row), static_cast<int>(records.size())});
        records.back().isAsExported = true;
    }
    return records;
}

} // namespace sarex
