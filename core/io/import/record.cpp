#include "core/io/import/record.h"

#include "core/device/limits.h"
#include "core/io/files/failure.h"
#include "core/io/files/progress.h"
#include "core/io/quantities/grammar.h"
#include "core/io/tables/delimited.h"
#include "core/rules/conducted_power.h"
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

Exposure parseExposure(const QString& text, Reading) {
    static const QRegularExpression body(R"(\b(body|head|torso|1[ -]?g)\b)", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression extremity(R"(\b(extremit(y|ies)|limbs?|10[ -]?g)\b)",
                                              QRegularExpression::CaseInsensitiveOption);
    if (text.contains(body) == text.contains(extremity))
        throw Failure(Tr::tr("“%1” cannot be read. Write it as in %2.").arg(excerpt(text), "body, extremity"));
    return text.contains(body) ? Exposure::Body : Exposure::Extremity;
}

template <class Enum>
Enum parseKey(const QString& text, Reading) {
    if (const auto value = fromKey<Enum>(text.toLower().toStdString()))
        return *value;
    throw Failure(Tr::tr("“%1” cannot be read. Write it as in %2.").arg(excerpt(text), fromUtf8(joinedKeys<Enum>())));
}

struct PowerCell {
    WrittenPower written;
    int column;

    bool inDbm() const { return std::holds_alternative<Dbm>(written.power.level); }
};

class RecordReader {
public:
    RecordReader(const Listing& listing, const std::vector<Column>& columns, ImportLog& log)
        : listing_(listing), columns_(columns), log_(log) {
        for (int c = 0; c < std::ssize(columns); ++c) {
            byRole_.at(static_cast<int>(columns[c].role)).push_back(c);
            if (const auto metres = readHeading(listing.headers[c]).rangeInMetres; metres && inRange(Metres(*metres)))
                headerRange_ = Metres(*metres);
        }
        carried_.resize(std::ssize(columns));
    }

    Record read(int row) {
        row_ = row;
        Record record;
        readNames(record);
        record.frequencies = one(Role::Frequency, parseFrequencies).value_or(std::vector<Megahertz>());
        record.gain = gain();
        record.duty = duty();
        readPower(record);
        record.dutyBasis = text(Role::DutyBasis, limits::textLength).toStdString();
        record.placement = {.distance = one(Role::Distance, parseDistance),
                            .basis = text(Role::DistanceBasis, limits::textLength).toStdString(),
                            .measuredSar = one(Role::MeasuredSar, parseSar)};
        record.exposure = exposure();
        record.rules = one(Role::Rules, parseKey<RuleSet>);
        record.rounding = one(Role::Rounding, parseKey<Rounding>);
        record.neverSimultaneous = text(Role::Simultaneous).compare("never", Qt::CaseInsensitive) == 0;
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
    /// Visits the row's cells of a role that hold anything, and logs what the visitor refuses.
    template <class Visit>
    void each(Role role, Visit visit) {
        const QStringList& cells = listing_.rows[row_];
        for (const int c : byRole_.at(static_cast<int>(role))) {
            if (c >= cells.size() || isNothing(cells[c]))
                continue;
            try {
                visit(cells[c], Reading{columns_[c].unit, listing_.mark}, c);
            } catch (const Failure& failure) {
                log_.error(listing_.placeOf(row_, c) + ": " + failure.message());
            }
        }
    }

    Failure disagreement(const QString& cell, int other) const {
        return Failure(Tr::tr("“%1” disagrees with column “%2”. Keep one of the two.")
                           .arg(excerpt(cell), excerpt(listing_.headers[other])));
    }

    /// The value of a role. Where several columns give it, they must agree.
    template <class T, class Same = std::equal_to<T>>
    std::optional<T> one(Role role, T (*parse)(const QString&, Reading), Same same = {}) {
        std::optional<T> value;
        int source = 0;
        each(role, [&](const QString& cell, Reading reading, int column) {
            T parsed = parse(cell, reading);
            if (value && !same(*value, parsed))
                throw disagreement(cell, source);
            if (!value)
                value = std::move(parsed);
            source = column;
        });
        return value;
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

    /// "BLE" and "Ble" are one radio, and so in the same groups. The first spelling stands.
    std::string spelling(Role role, const QString& name) {
        return spellings_.try_emplace({role, foldedName(name)}, name.toStdString()).first->second;
    }

    void readNames(Record& record) {
        bool renamed = false;
        for (const Role role : {Role::Radio, Role::Mode}) {
            QString name;
            for (const int c : byRole_.at(static_cast<int>(role))) {
                const QString cell = listing_.rows[row_].value(c);
                const QString given =
                    isNothing(cell) ? QString() : unguardedText(cell).replace(u'\n', u' ').remove(u'\r');
                if (!cell.isEmpty() || renamed) {
                    renamed = renamed || given != carried_[c];
                    carried_[c] = given;
                }
                if (!carried_[c].isEmpty())
                    name = checkedText((name.isEmpty() ? name : name + " ") + carried_[c], c, limits::nameLength);
            }
            (role == Role::Radio ? record.radio : record.mode) = spelling(role, name);
        }
        static const QRegularExpression channelWord(R"(^channel\s*0*(?=\d+$))",
                                                    QRegularExpression::CaseInsensitiveOption);
        record.number = text(Role::Channel).remove(channelWord).toStdString();
        record.position = spelling(Role::Position, text(Role::Position));
    }

    void readGroups(Record& record) {
        each(Role::Group, [&](const QString& cell, Reading, int column) {
            for (const QString& name : splitNames(unguardedText(cell)))
                record.groups << checkedText(name, column, limits::nameLength);
        });
        each(Role::Spacings, [&](const QString& cell, Reading, int) {
            for (const QString& entry : splitNames(unguardedText(cell)))
                record.spacings.emplace_back(entry.section(u':', 0, -2).trimmed().toStdString(),
                                             parseSpacing(entry.section(u':', -1), {}));
        });
    }

    std::optional<Dbi> gain() {
        return one(Role::Gain, parseGain, [](Dbi a, Dbi b) { return std::abs(a.value() - b.value()) < 0.1; });
    }

    std::optional<DutyCycle> duty() {
        const auto agree = [](const DutyCycle& a, const DutyCycle& b) {
            return std::abs(toDecibels(dutyPercent(a) / dutyPercent(b)).value()) < 0.15;
        };
        std::optional<DutyCycle> cycle = one(Role::Duty, parseDuty, agree);
        const std::optional<Milliseconds> period = one(Role::Period, parseTime);
        each(Role::OnTime, [&](const QString& cell, Reading reading, int) {
            if (!period && cycle)
                return;
            if (!period)
                throw Failure(Tr::tr("An on-time needs its period."));
            const DutyCycle timed = dutyOf(parseTime(cell, reading), *period);
            if (cycle && !agree(*cycle, timed))
                throw disagreement(cell, byRole_.at(static_cast<int>(Role::Duty)).front());
            cycle = timed;
        });
        return cycle;
    }

    /// Only a limit of 7.5 with no 3.0 beside it shows that the table's author meant an extremity.
    Exposure exposure() {
        if (const std::optional<Exposure> stated = one(Role::Exposure, parseExposure))
            return *stated;
        int extremityColumn = -1;
        bool other = false;
        each(Role::Limit, [&](const QString& cell, Reading, int column) {
            Scanner scanner(cell);
            scanner.skip({u"<=", u"≤", u"<"});
            const std::optional<Numeral> limit = scanner.numeral();
            if (limit && limit->value() == 7.5 && scanner.atEnd() && columns_[column].unit == Unit::None)
                extremityColumn = column;
            else
                other = true;
        });
        if (extremityColumn < 0 || other)
            return Exposure::Body;
        log_.notice(
            Tr::tr("%1: the limit of 7.5 makes this row an extremity.").arg(listing_.placeOf(row_, extremityColumn)));
        return Exposure::Extremity;
    }

    /// The highest of the cells; among conducted powers, one in dBm comes before one in mW.
    template <class Maximum>
    std::optional<DeclaredPower> highest(const std::vector<PowerCell>& cells, Maximum maximumOf,
                                         const std::optional<DutyCycle>& cycle) {
        if (cells.empty())
            return std::nullopt;
        const PowerCell* best = &cells.front();
        for (const PowerCell& cell : cells)
            if (cell.inDbm() != best->inDbm()
                    ? cell.inDbm()
                    : maximumOf(cell.written.power) > maximumOf(best->written.power) * 1.000001)
                best = &cell;
        const DeclaredPower& chosen = best->written.power;
        const Decibels added = chosen.form == PowerForm::Target ? chosen.tolerance.value_or(Decibels(0)) : Decibels(0);
        for (const PowerCell& cell : cells) {
            if (&cell == best || !cell.written.power.hasLevel() || chosen.isRadiated())
                continue;
            const Decibels own = cell.written.power.form == PowerForm::Target
                                     ? cell.written.power.tolerance.value_or(Decibels(0))
                                     : Decibels(0);
            const auto agrees = [&](Decibels step) {
                return sameLevel(best->written, cell.written, added - own + step);
            };
            if (!agrees(Decibels(0)) && !agrees(toDecibels(dutyPercent(cycle).value() / 100)) &&
                !agrees(Decibels(0) - chosen.tolerance.value_or(Decibels(0))))
                log_.notice(Tr::tr("%1: “%2” disagrees with column “%3”, which is used.")
                                .arg(listing_.placeOf(row_, cell.column), excerpt(listing_.rows[row_][cell.column]),
                                     excerpt(listing_.headers[best->column])));
        }
        return chosen;
    }

    std::vector<PowerCell> powers(std::initializer_list<std::pair<Role, PowerForm>> kinds,
                                  std::optional<Decibels> tolerance, std::optional<Metres> range = {}) {
        std::vector<PowerCell> cells;
        for (const auto& kind : kinds) {
            each(kind.first, [&](const QString& cell, Reading reading, int column) {
                WrittenPower written = parsePower(cell, reading, kind.second, range);
                if (!written.power.tolerance)
                    written.power.tolerance = tolerance;
                else if (tolerance && tolerance != written.power.tolerance)
                    throw disagreement(cell, byRole_.at(static_cast<int>(Role::Tolerance)).front());
                cells.push_back({written, column});
            });
        }
        return cells;
    }

    void readPower(Record& record) {
        const std::optional<Decibels> tolerance = one(Role::Tolerance, parseTolerance);
        const std::optional<Metres> range = one(Role::Range, parseRange);
        const auto maximumOf = [&](DeclaredPower power) {
            power.tolerance = power.tolerance.value_or(Decibels(0));
            const std::optional<ChannelPower> result = channelPower(power, {}, {}, record.gain.value_or(Dbi(0)));
            return result ? result->maximum : Milliwatts(0);
        };
        std::vector<PowerCell> measured;
        each(Role::Measured, [&](const QString& cell, Reading reading, int column) {
            measured.push_back({parsePower(cell, reading), column});
            parseLevel(cell, reading);
        });
        if (const auto level = highest(measured, maximumOf, record.duty))
            record.measured = level->level;

        std::vector<PowerCell> conducted =
            powers({{Role::Target, PowerForm::Target}, {Role::TuneUp, PowerForm::TuneUp}}, tolerance);
        // A target without a tolerance says nothing of the maximum.
        if (conducted.size() > 1 && conducted[0].written.power.form == PowerForm::Target &&
            !conducted[0].written.power.tolerance && conducted.back().written.power.form == PowerForm::TuneUp)
            conducted.erase(conducted.begin());
        record.power = highest(conducted, maximumOf, record.duty);
        const std::vector<PowerCell> radiated = powers({{Role::FieldStrength, PowerForm::FieldStrength},
                                                        {Role::Eirp, PowerForm::Eirp},
                                                        {Role::Erp, PowerForm::Erp}},
                                                       tolerance, range ? range : headerRange_);
        if (!record.power) {
            record.power = highest(radiated, maximumOf, record.duty);
            // An EIRP that was only worked out from the measured power adds nothing to it.
            if (record.power && record.measured &&
                maximumOf(*record.power) <=
                    toMilliwatts(*record.measured) * toRatio(tolerance.value_or(Decibels(0)) + Decibels(0.05)))
                record.power.reset();
        }
        if (!radiated.empty() && !(record.power && record.power->isRadiated()))
            log_.notice(Tr::tr("Column “%1” is not used where a row gives a conducted power.")
                            .arg(excerpt(listing_.headers[radiated.front().column])));
        if (!record.power)
            readAveragedPower(record, maximumOf, tolerance);
        if (!record.power && tolerance)
            record.power = DeclaredPower{.form = PowerForm::Measured, .tolerance = tolerance};
    }

    template <class Maximum>
    void readAveragedPower(Record& record, Maximum maximumOf, std::optional<Decibels> tolerance) {
        const std::vector<PowerCell> averaged =
            powers({{Role::Averaged, tolerance ? PowerForm::Target : PowerForm::TuneUp}}, tolerance);
        if (averaged.empty() ||
            (record.measured && toMilliwatts(*record.measured) > maximumOf(averaged.front().written.power)))
            return;
        record.power = highest(averaged, maximumOf, {});
        if (std::exchange(record.duty, std::nullopt))
            log_.notice(Tr::tr("Column “%1” is already averaged over time, so the duty cycle is not applied again.")
                            .arg(excerpt(listing_.headers[averaged.front().column])));
    }

    const Listing& listing_;
    const std::vector<Column>& columns_;
    ImportLog& log_;
    std::array<std::vector<int>, static_cast<int>(Role::SomeThreshold) + 1> byRole_;
    std::optional<Metres> headerRange_;
    QStringList carried_;
    std::map<std::pair<Role, QString>, std::string> spellings_;
    int row_ = 0;
};

} // namespace

void ImportLog::add(QStringList& list, const QString& text) {
    if (list.size() <= mostLines && !list.contains(text))
        list << (list.size() < mostLines ? text : Tr::tr("There is more of this kind; the list ends here."));
}

std::vector<Record> readRecords(const Listing& listing, const std::vector<Column>& columns, ImportLog& log) {
    RecordReader reader(listing, columns, log);
    std::vector<Record> records;
    records.reserve(listing.rows.size());
    for (int row = 0; row < std::ssize(listing.rows) && !log.full(); ++row) {
        reportProgress(row, std::ssize(listing.rows));
        records.push_back(reader.read(row));
    }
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
