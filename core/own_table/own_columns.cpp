#include "core/own_table/own_columns.h"

#include "core/assessment/confirmations.h"
#include "core/files/failure.h"
#include "core/files/progress.h"
#include "core/grammar/grammar.h"
#include "core/inputs/input_tables.h"
#include "core/tables/delimited.h"
#include "core/units/rounding.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"

#include <QCryptographicHash>
#include <QDate>
#include <QtEndian>

namespace sarex {
namespace {

using enum OwnColumn::Presence;
using Columns = std::vector<OwnColumn>;

/// The table then goes to the reader of labs' tables, which names what is wrong with it.
void require(bool isPlain) {
    if (!isPlain)
        throw Failure({});
}

double numberIn(const QString& cell) {
    bool isNumber = false;
    const double number = cell.toDouble(&isNumber);
    require(isNumber && std::isfinite(number));
    return number;
}

template <class Enum>
Enum keyIn(const QString& cell) {
    const std::optional<Enum> value = fromKey<Enum>(cell.toStdString());
    require(value.has_value());
    return *value;
}

// `of` takes a row, const or not, and gives a reference to one of its inputs.

template <class Of>
OwnColumn textColumn(const QString& header, OwnColumn::Presence presence, Of of, int longest = limits::nameLength) {
    return {header, presence, [of](const RowInputs& row) { return cellOf(fromUtf8(of(row))); },
            [of, longest](const QString& cell, RowInputs& row) {
                require(cell.size() <= longest);
                of(row) = cell.toStdString();
            }};
}

template <class T, class Of>
OwnColumn figureColumn(const QString& header, OwnColumn::Presence presence, Of of) {
    return {header, presence, [of](const RowInputs& row) { return cellOf(of(row)); },
            [of](const QString& cell, RowInputs& row) { of(row) = T(numberIn(cell)); }};
}

template <class Enum>
OwnColumn settingColumn(const QString& header, OwnColumn::Presence presence, std::optional<Enum> RowInputs::*setting) {
    return {header, presence,
            [setting](const RowInputs& row) { return cellOf(row.*setting ? keyText(*(row.*setting)) : QString()); },
            [setting](const QString& cell, RowInputs& row) { row.*setting = keyIn<Enum>(cell); }};
}

DeclaredPower& powerIn(RowInputs& row) {
    return row.power ? *row.power : row.power.emplace(DeclaredPower{.form = PowerForm::Measured});
}

DeclaredPower& powerIn(RowInputs& row, PowerForm form) {
    require(std::exchange(powerIn(row).form, form) == PowerForm::Measured);
    return *row.power;
}

/// Only a tune-up power has a column in mW.
template <class T>
OwnColumn levelColumn(const QString& header, PowerForm form) {
    return {header, Always,
            [form](const RowInputs& row) {
                if (!row.power || row.power->form != form)
                    return CellValue();
                if (const T* level = std::get_if<T>(&row.power->level))
                    return CellValue(level->value());
                return onlyIf(form != PowerForm::TuneUp, toDbm(toMilliwatts(row.power->level)).value());
            },
            [form](const QString& cell, RowInputs& row) { powerIn(row, form).level = T(numberIn(cell)); }};
}

template <class T>
OwnColumn measuredColumn(const QString& header, OwnColumn::Presence presence) {
    return {header, presence,
            [](const RowInputs& row) {
                const T* level = row.measured ? std::get_if<T>(&*row.measured) : nullptr;
                return level ? CellValue(level->value()) : CellValue();
            },
            [](const QString& cell, RowInputs& row) { require(!std::exchange(row.measured, T(numberIn(cell)))); }};
}

Columns channelColumns() {
    const auto isField = [](const RowInputs& row) { return row.power && row.power->form == PowerForm::FieldStrength; };
    return {
        textColumn(
            "Radio", Always, [](auto& row) -> auto& { return row.radio; }),
        textColumn(
            "Mode", Always, [](auto& row) -> auto& { return row.mode; }),
        textColumn(
            "Channel", Always, [](auto& row) -> auto& { return row.number; }),
        {"Frequency (MHz)", Always,
         [](const RowInputs& row) { return row.frequencies.empty() ? CellValue() : row.frequencies.front().value(); },
         [](const QString& cell, RowInputs& row) { require(inRange(row.frequencies.emplace_back(numberIn(cell)))); }},
        levelColumn<Dbm>("Target (dBm)", PowerForm::Target),
        {"Tolerance (dB)", Always,
         [](const RowInputs& row) { return row.power ? cellOf(row.power->tolerance) : CellValue(); },
         [](const QString& cell, RowInputs& row) { powerIn(row).tolerance = Decibels(numberIn(cell)); }},
        levelColumn<Dbm>("Tune-up (dBm)", PowerForm::TuneUp),
        levelColumn<Milliwatts>("Tune-up (mW)", PowerForm::TuneUp),
        measuredColumn<Dbm>("Measured (dBm)", Always),
        measuredColumn<Milliwatts>("Measured (mW)", WhereUsed),
        levelColumn<Dbm>("EIRP (dBm)", PowerForm::Eirp),
        levelColumn<Dbm>("ERP (dBm)", PowerForm::Erp),
        {"Field strength (dBuV/m)", Always,
         [=](const RowInputs& row) { return isField(row) ? row.power->field.strength.value() : CellValue(); },
         [](const QString& cell, RowInputs& row) {
             powerIn(row, PowerForm::FieldStrength).field.strength = DbuvPerMetre(numberIn(cell));
         }},
        {"Measurement distance (m)", Always,
         [=](const RowInputs& row) { return isField(row) ? row.power->field.range.value() : CellValue(); },
         [=](const QString& cell, RowInputs& row) {
             require(isField(row));
             row.power->field.range = Metres(numberIn(cell));
         }}};
}

Columns antennaColumns() {
    const auto several = [](const RowInputs& row) { return row.antennas.chainCount() > 1; };
    return {{"Gain (dBi)", Always,
             [](const RowInputs& row) {
                 const std::vector<Dbi>& gains = row.antennas.gains;
                 return gains.size() == 1 ? gains.front().value() : cellOf(gainsFigure(gains));
             },
             [](const QString& cell, RowInputs& row) {
                 for (const QString& gain : cell.split(u';'))
                     row.antennas.gains.emplace_back(numberIn(gain));
             }},
            {"Chains", WhereUsed,
             [=](const RowInputs& row) {
                 return onlyIf(several(row) || row.antennas.gains.size() > 1, row.antennas.chainCount());
             },
             [](const QString& cell, RowInputs& row) { row.antennas.chains = cell.toInt(); }},
            {"Power per", WhereUsed,
             [=](const RowInputs& row) {
                 return cellOf(several(row) ? keyText(row.antennas.powerPer.value_or(PowerPer::Chain)) : QString());
             },
             [](const QString& cell, RowInputs& row) { row.antennas.powerPer = keyIn<PowerPer>(cell); }},
            {"Correlated", WhereUsed,
             [=](const RowInputs& row) {
                 return cellOf(!several(row) ? "" : row.antennas.isCorrelated() ? "yes" : "no");
             },
             [](const QString& cell, RowInputs& row) {
                 require(cell == u"yes" || cell == u"no");
                 row.antennas.correlated = cell == u"yes";
             }},
            figureColumn<Dbi>(
                "Directional gain (dBi)", WhereUsed, [](auto& row) -> auto& { return row.antennas.directionalGain; }),
            figureColumn<Decibels>(
                "Cable loss (dB)", WhereUsed, [](auto& row) -> auto& { return row.antennas.cableLoss; }),
            {"EIRP cap (dBm)", WhereUsed,
             [](const RowInputs& row) { return row.cap ? roundHalfUp(row.cap->eirp().value(), 9) : CellValue(); },
             [](const QString& cell, RowInputs& row) { row.cap = {Dbm(numberIn(cell))}; }}};
}

void setDuty(RowInputs& row, DutyCycle duty) {
    require(!std::exchange(row.duty, std::move(duty)));
}

template <class Factor>
const Factor* onlyFactorOf(const RowInputs& row) {
    return row.duty ? row.duty->only<Factor>() : nullptr;
}

template <class Factor>
OwnColumn dutyColumn(const QString& header) {
    return {header, Always,
            [](const RowInputs& row) {
                return onlyFactorOf<Factor>(row) ? onlyFactorOf<Factor>(row)->value() : CellValue();
            },
            [](const QString& cell, RowInputs& row) { setDuty(row, Factor(numberIn(cell))); }};
}

Columns dutyColumns() {
    const auto timeOf = [](Duration OnTime::*part) {
        return [part](const RowInputs& row) {
            const auto* time = onlyFactorOf<OnTime>(row);
            return time ? (time->*part).length().value() : CellValue();
        };
    };
    return {dutyColumn<Percent>("Duty cycle (%)"),
            dutyColumn<Decibels>("Duty factor (dB)"),
            {"On time (ms)", WhereUsed, timeOf(&OnTime::on),
             [](const QString& cell, RowInputs& row) { setDuty(row, onTimeOf(Milliseconds(numberIn(cell)), {})); }},
            {"Period (ms)", WhereUsed, timeOf(&OnTime::period),
             [](const QString& cell, RowInputs& row) {
                 require(onlyFactorOf<OnTime>(row) != nullptr);
                 std::get<OnTime>(row.duty->factors.front()).period.count = numberIn(cell);
             }},
            {"Duty cycle", WhereUsed,
             [](const RowInputs& row) {
                 return cellOf(row.duty && row.duty->factors.size() > 1 ? textOf(row.duty) : QString());
             },
             [](const QString& cell, RowInputs& row) { setDuty(row, parseDuty(cell, {.mark = DecimalMark::Point})); }},
            textColumn(
                "Duty cycle basis", WhereUsed, [](auto& row) -> auto& { return row.dutyBasis; }, limits::textLength)};
}

OwnColumn spacingColumn(const QString& header, bool betweenPeaks) {
    return {header, WhereUsed,
            [betweenPeaks](const RowInputs& row) {
                QStringList entries;
                for (const ListedSpacing& spacing : row.spacings)
                    if (spacing.betweenPeaks == betweenPeaks)
                        entries << fromUtf8(spacing.other) + ": " + textOf(spacing.distance);
                return cellOf(joinNames(entries));
            },
            [betweenPeaks](const QString& cell, RowInputs& row) {
                for (const QString& entry : splitNames(cell))
                    row.spacings.push_back({entry.section(u':', 0, -2).trimmed().toStdString(),
                                            parseSpacing(entry.section(u':', -1), {.mark = DecimalMark::Point}),
                                            betweenPeaks});
            }};
}

Columns placeColumns() {
    return {
        textColumn(
            "Position", Always, [](auto& row) -> auto& { return row.position; }),
        {"Exposure", Always,
         [](const RowInputs& row) { return cellOf(row.position.empty() ? QString() : keyText(row.exposure)); },
         [](const QString& cell, RowInputs& row) { row.exposure = keyIn<Exposure>(cell); }},
        figureColumn<Millimetres>(
            "Distance (mm)", Always, [](auto& row) -> auto& { return row.placement.distance; }),
        textColumn(
            "Distance basis", WhereUsed, [](auto& row) -> auto& { return row.placement.basis; }, limits::textLength),
        figureColumn<WattsPerKg>(
            "Measured SAR (W/kg)", WhereUsed, [](auto& row) -> auto& { return row.placement.reportedSar; }),
        {"Group", Always, [](const RowInputs& row) { return cellOf(joinNames(row.groups)); },
         [](const QString& cell, RowInputs& row) {
             row.groups = splitNames(cell);
             require(std::ranges::all_of(row.groups,
                                         [](const QString& name) { return name.size() <= limits::nameLength; }));
         }},
        spacingColumn("Antenna spacings", false),
        spacingColumn("SAR peak distances", true),
        {"Simultaneous transmission", WhereUsed, [](const RowInputs& row) { return cellOf(joinNames(row.statements)); },
         [](const QString& cell, RowInputs& row) {
             const QStringList known{statement::never, statement::alone, statement::modesTakeTurns,
                                     statement::separatePeriods};
             row.statements = splitNames(cell);
             require(std::ranges::all_of(row.statements, [&](const QString& words) { return known.contains(words); }));
         }},
        {"Reported value", Always,
         [](const RowInputs& row) {
             return row.reported ? fixed(row.reported->value, row.reported->decimals) : CellValue();
         },
         [](const QString& cell, RowInputs& row) { row.reported = parseReported(cell, {.mark = DecimalMark::Point}); }},
        {"Markets", WhereUsed, [](const RowInputs& row) { return cellOf(marketsText(row.markets)); },
         [](const QString& cell, RowInputs& row) { row.markets = parseMarkets(cell, {}); }}};
}

/// Short enough for a hundred in one cell. It lapses with the figure, as its key does.
QString markOfFigure(const std::string& key) {
    return QCryptographicHash::hash(QByteArray::fromStdString(key), QCryptographicHash::Sha1).toHex().left(10);
}

CellValue writeConfirmations(const RowInputs& row) {
    QStringList parts;
    for (const Confirmation& confirmation : row.confirmations) {
        QStringList marks;
        std::ranges::transform(confirmation.figures, std::back_inserter(marks), markOfFigure);
        parts << fromUtf8(confirmation.who) << fromUtf8(confirmation.date) << marks.join(u' ');
    }
    return cellOf(joinNames(parts));
}

void readConfirmations(const QString& cell, RowInputs& row) {
    const QStringList parts = splitNames(cell);
    require(row.rules && parts.size() % 3 == 0);
    for (qsizetype i = 0; i < parts.size(); i += 3) {
        require(parts[i].size() <= limits::nameLength && parts[i + 1].size() == 10 &&
                QDate::fromString(parts[i + 1], Qt::ISODate).isValid());
        Confirmation& confirmation = row.confirmations.emplace_back(
            Confirmation{*row.rules, parts[i].toStdString(), parts[i + 1].toStdString()});
        for (const CitedFigure* figure : allRecalledFiguresOf(*row.rules))
            if (parts[i + 2].split(u' ').contains(markOfFigure(confirmationKeyOf(*figure))))
                confirmation.figures.push_back(confirmationKeyOf(*figure));
    }
}

Columns settingColumns() {
    Columns all{settingColumn("Rule set", Always, &RowInputs::rules)};
    for (const RuleOption& option : allOptions())
        all.push_back({option.column, WhereUsed,
                       [option](const RowInputs& row) { return cellOf(row.options.contains(option.key) ? "yes" : ""); },
                       [option](const QString& cell, RowInputs& row) {
                           require(cell == u"yes");
                           row.options << option.key;
                       }});
    all.insert(all.end(), {settingColumn("Rounding", Always, &RowInputs::rounding),
                           settingColumn("Population", WhereUsed, &RowInputs::population),
                           {"Figures confirmed", WhereUsed, writeConfirmations, readConfirmations},
                           {channelsLeftOutHeader.toString(), WhereUsed,
                            [](const RowInputs& row) { return cellOf(row.leftOutMark); },
                            [](const QString& cell, RowInputs& row) { row.leftOutMark = cell; }}});
    forEachRadioText([&](const Input<Radio, std::string>& text) {
        all.push_back({text.label, WhereUsed,
                       [text](const RowInputs& row) {
                           return row.radioTexts.contains(text.key) ? cellOf(fromUtf8(row.radioTexts.at(text.key)))
                                                                    : CellValue();
                       },
                       [text](const QString& cell, RowInputs& row) {
                           require(cell.size() <= text.traits.most);
                           row.radioTexts[text.key] = cell.toStdString();
                       }});
    });
    return all;
}

Columns scopeColumns() {
    constexpr Reading asWritten{.mark = DecimalMark::Point};
    return {
        textColumn(
            "Product unit", WhereUsed, [](auto& row) -> auto& { return row.unit; }),
        {"Antenna options (dBi)", WhereUsed, [](const RowInputs& row) { return cellOf(textOf(row.antennas.options)); },
         [=](const QString& cell, RowInputs& row) { row.antennas.options = parseAntennaOptions(cell, asWritten); }},
        textColumn(
            "Evaluated in", WhereUsed, [](auto& row) -> auto& { return row.evaluatedIn; }),
        {"Evaluated ratio", WhereUsed,
         [](const RowInputs& row) { return onlyIf(row.evaluatedRatio.has_value(), row.evaluatedRatio.value_or(0)); },
         [](const QString& cell, RowInputs& row) { require(isRatio(row.evaluatedRatio.emplace(numberIn(cell)))); }},
        {"Scope statements", WhereUsed, [](const RowInputs& row) { return cellOf(joinNames(row.scope)); },
         [](const QString& cell, RowInputs& row) { row.scope = parseScope(cell); }}};
}

bool isInRange(const RowInputs& row) {
    const auto fits = [](const auto& input) { return !input || inRange(*input); };
    return fits(row.power) && fits(row.measured) && inRange(row.antennas) && fits(row.duty) &&
           fits(row.placement.distance) && fits(row.placement.reportedSar) && (!row.cap || inRange(row.cap->level));
}

} // namespace

const std::vector<OwnColumn>& ownColumns() {
    static const Columns all = [] {
        Columns joined;
        for (const Columns& some :
             {channelColumns(), antennaColumns(), dutyColumns(), placeColumns(), settingColumns(), scopeColumns()})
            joined.insert(joined.end(), some.begin(), some.end());
        return joined;
    }();
    return all;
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
                                     "By power only",
                                     "Smallest share"};
    return headers;
}

std::uint32_t checksumOf(const RowInputs& row) {
    QString cells;
    for (const OwnColumn& column : ownColumns()) {
        const CellValue cell = column.header == channelsLeftOutHeader ? CellValue() : column.write(row);
        if (const auto* number = std::get_if<double>(&cell))
            cells += column.header + QString::number(*number, 'g', 12);
        else if (const auto* text = std::get_if<QString>(&cell))
            cells += column.header + text->simplified();
    }
    return qFromBigEndian<std::uint32_t>(
        QCryptographicHash::hash(cells.toUtf8(), QCryptographicHash::Sha1).constData());
}

QString markOfChecksum(std::uint32_t sum) {
    return "worst cases " + QString::number(sum, 16);
}

QStringList parseScope(const QString& cell) {
    using namespace scope_statement;
    const QStringList known{transfersNoPower, notImplanted, mayBeImplant, mayBeCharger, reportMissing, unitMissing};
    QStringList stated = splitNames(cell.toLower());
    if (!std::ranges::all_of(stated, [&](const QString& words) { return known.contains(words); }))
        throw Failure(Tr::tr("“%1” cannot be read. Write it as in %2.").arg(excerpt(cell), known.first(2).join("; ")));
    return stated;
}

bool isOwnHeader(const QStringList& headers) {
    return headers.contains("Rule set") && headers.contains("Verdict");
}

std::optional<std::vector<RowInputs>> readOwnRows(const QStringList& headers, const std::vector<QStringList>& rows) {
    std::vector<std::pair<qsizetype, const OwnColumn*>> read;
    for (const OwnColumn& column : ownColumns())
        if (headers.contains(column.header))
            read.emplace_back(headers.indexOf(column.header), &column);
    const auto computed =
        std::ranges::count_if(headers, [](const QString& header) { return computedHeaders().contains(header); });
    if (!isOwnHeader(headers) || std::ssize(read) + computed != headers.size())
        return std::nullopt;
    const qsizetype exposure = headers.indexOf("Exposure");
    std::vector<RowInputs> all;
    all.reserve(rows.size());
    try {
        for (const QStringList& cells : rows) {
            reportProgress(std::ssize(all), std::ssize(rows));
            RowInputs& row = all.emplace_back();
            for (const auto& [index, column] : read)
                if (index < cells.size() && !cells[index].isEmpty())
                    column->read(unguardedText(cells[index]), row);
            const bool chainsAreStated = row.antennas.gains.size() < 2 || row.antennas.chains;
            const bool exposureIsStated = row.position.empty() || !cells.value(exposure).isEmpty();
            require(cells.size() <= headers.size() && isInRange(row) && chainsAreStated && exposureIsStated);
        }
    } catch (const Failure&) {
        return std::nullopt;
    }
    return all;
}

} // namespace sarex
