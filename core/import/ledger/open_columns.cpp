#include "core/files/failure.h"
#include "core/import/ledger/ledger.h"
#include "core/import/ledger/row_figures.h"
#include "core/import/rows/cells.h"
#include "core/import/shape/grid.h"
#include "core/wording/tr.h"

namespace sarex {
namespace {

/// The first number of a cell.
struct OpenFigure {
    double value = 0;
    double slack = 0; ///< half a unit of its last digit
    int digits = 0;
    Unit unit = Unit::None;

    bool is(double other) const { return std::abs(value - other) <= slack * 1.001 + std::abs(other) * 0.003; }
};

std::optional<OpenFigure> figureIn(const QString& cell, Unit usual) {
    Scanner scanner(cell.left(100));
    scanner.skip({u"<=", u">=", u"<", u">", u"≤", u"≥", u"±", u"+/-"});
    const std::optional<Numeral> numeral = isFigure(cell) ? scanner.numeral() : std::nullopt;
    if (!numeral)
        return std::nullopt;
    const Unit own = unitIn(cell);
    const int digits = static_cast<int>(QByteArray::number(std::abs(numeral->digits.left(15).toLongLong())).size());
    return OpenFigure{numeral->value(), 0.5 * std::pow(10.0, numeral->exponent), digits,
                      own == Unit::None ? usual : own};
}

/// Those that a report may print beside its inputs.
std::vector<double> derivedFigures(const Record& record, const RowFigures& row, Dimension dimension) {
    const double gain = toRatio(overIsotropic(row.emission.gain));
    std::vector<double> figures;
    if (dimension == Dimension::Power || dimension == Dimension::None) {
        const Milliwatts measured = record.measured ? toMilliwatts(*record.measured) : row.power.maximum;
        for (const Milliwatts conducted : {row.power.maximum, row.power.averaged, measured})
            for (const Milliwatts power : {conducted, conducted * gain, conducted * (gain / toRatio(dipoleGain))})
                figures.insert(figures.end(), {power.value(), power.value() / 1000, toDbm(power).value()});
    }
    const double gigahertz = row.emission.frequency.value() / 1000;
    if (dimension == Dimension::None || dimension == Dimension::Frequency)
        figures.insert(figures.end(), {gigahertz, gigahertz * 1000, std::sqrt(gigahertz)});
    if (dimension == Dimension::None || dimension == Dimension::Density || dimension == Dimension::Share)
        figures.insert(figures.end(), {gain, row.density().value(), row.density().value() * 10, row.ruling.value,
                                       row.ruling.roundedValue.value_or(0), row.ruling.shareOfLimit(),
                                       row.ruling.shareOfLimit() * 100});
    if (dimension == Dimension::None || (dimension == Dimension::Power && row.ruling.unit() == TestUnit::Milliwatt))
        figures.push_back(row.ruling.limit);
    return figures;
}

/// What a figure without a unit could be, of the things that would make the row worse.
std::vector<Answer> raisingGuesses(double value, const Record& record, const RowFigures& row) {
    std::vector<Answer> answers;
    const auto add = [&](bool possible, Answer answer) {
        if (possible)
            answers.push_back(answer);
    };
    add(value > toDbm(row.power.maximum).value() && value <= 50, {Role::TuneUp, Unit::Dbm});
    add(value > row.power.maximum.value() && value <= row.power.maximum.value() * 10, {Role::TuneUp, Unit::Milliwatt});
    add(value > 0 && value <= 6, {Role::Tolerance, Unit::Decibel});
    add(value > row.emission.gain.value() && value <= 30, {Role::Gain, Unit::Dbi});
    add(value > record.antennas.chainCount() && value <= 8 && value == std::floor(value), {Role::Chains});
    add(value >= 0 && std::max(value, 5.0) < row.emission.distance.value(), {Role::Distance, Unit::Millimetre});
    add(value > 300 && value < 8000 && value > row.emission.frequency.value(), {Role::Frequency, Unit::Megahertz});
    return answers;
}

std::vector<Answer> raisingReadings(const QString& cell, const OpenFigure& figure, const Record& record,
                                    const RowFigures& row) {
    const Unit unit = figure.unit;
    const auto only = [](bool raises, const std::vector<Answer>& answers) {
        return raises ? answers : std::vector<Answer>();
    };
    try {
        switch (dimensionOf(unit)) {
        case Dimension::None: return raisingGuesses(figure.value, record, row);
        case Dimension::Power: {
            const WrittenPower written = parsePower(cell, {unit});
            const Milliwatts power = toMilliwatts(written.power.level) *
                                     toRatio(written.power.tolerance.value_or(Decibels(0)) - slackOf(written));
            return only(power * row.power.summed > row.power.maximum, {{Role::TuneUp, unit}, {Role::Eirp, unit}});
        }
        case Dimension::Step:
            return only(figure.value > 0, {{Role::Tolerance, unit}, {Role::Correction, unit}, {Role::ArrayGain, unit}});
        case Dimension::Share: return only(cell.contains(u'±'), {{Role::Tolerance, unit}});
        case Dimension::Gain: return only(parseGain(cell, {unit}) > row.emission.gain, {{Role::Gain, unit}});
        case Dimension::Length:
            return only(std::max(distanceIn(cell, {unit}), 5_mm) < row.emission.distance, {{Role::Distance, unit}});
        case Dimension::Frequency: return only(frequenciesIn(cell, {unit}).back() > 320_MHz, {{Role::Frequency, unit}});
        default: return {};
        }
    } catch (const Failure&) {
        return {{}};
    }
}

class OpenColumn {
public:
    OpenColumn(const Listing& listing, Column& column, int index) : listing_(listing), column_(column), index_(index) {}

    void see(const Record& record, const RowFigures* row) {
        const QString cell = listing_.rows[record.row].value(index_);
        const std::optional<OpenFigure> figure = cell == notCalculated ? OpenFigure{} : figureIn(cell, column_.unit);
        if (!figure)
            return;
        countsRows_ = countsRows_ && figure->unit == Unit::None && figure->value == record.row + 1;
        ++figures_;
        // A figure of one or two digits matches too much by chance.
        const bool isTelling = figure->digits > 2 || figure->unit != Unit::None || isResult();
        const bool isDerived = row && isTelling &&
                               std::ranges::any_of(derivedFigures(record, *row, dimensionOf(figure->unit)),
                                                   [&](double each) { return figure->is(each); });
        allDerived_ = allDerived_ && isDerived;
        if (!row || isResult() || (isDerived && figure->unit != Unit::None))
            return;
        for (const Answer& answer :
             cell == notCalculated ? std::vector<Answer>(1) : raisingReadings(cell, *figure, record, *row))
            if (std::ranges::count(choices_, answer) == 0)
                choices_.push_back(answer);
    }

    void conclude(ImportLog& log) {
        const bool numbersRows = countsRows_ && (index_ == 0 || listing_.rowCount() > 4);
        if (figures_ == 0 || numbersRows) {
            column_.standing = Standing::Harmless;
        } else if (allDerived_) {
            column_.standing = Standing::Checked;
        } else if (!choices_.empty()) {
            std::erase(choices_, Answer{});
            column_.ask(Tr::tr("Column “%1” is not understood, and its figures could raise the exposure.")
                            .arg(excerpt(listing_.nameOf(index_))),
                        choices_);
        } else {
            log.remark(ImportRemark::Kind::UnusedColumn, listing_.nameOf(index_));
        }
    }

private:
    bool isResult() const {
        const Role role = listing_.headers[index_].heading.role;
        return role == Role::Reported || role == Role::Density || role == Role::SomeThreshold || role == Role::Limit;
    }

    const Listing& listing_;
    Column& column_;
    int index_;
    int figures_ = 0;
    bool countsRows_ = true;
    bool allDerived_ = true;
    std::vector<Answer> choices_;
};

/// A power or frequency in a note is about some row, and so is held against the highest of all.
void auditNote(const Listing& listing, Column& column, int index, const std::vector<Record>& records, ImportLog& log) {
    const Role role = listing.headers[index].heading.role;
    double highest = 0;
    for (const Record& record : records)
        if (const std::optional<RowFigures> row = figuresOf(record))
            highest = std::max(
                highest, role == Role::Frequency
                             ? row->emission.frequency.value()
                             : row->power.maximum.value() *
                                   std::max(1.0, role == Role::Eirp ? toRatio(overIsotropic(row->emission.gain)) : 1));
    const QString cell = listing.rows.front().value(index);
    try {
        const bool isCovered = role == Role::Frequency
                                   ? frequenciesIn(cell, {}).back().value() <= highest * 1.002
                                   : toMilliwatts(parsePower(cell, {}).power.level).value() <= highest * 1.03;
        if (isCovered)
            column.standing = Standing::Checked;
        else if (role != Role::Frequency)
            column.ask(Tr::tr("The note “%1” gives a higher power than the table.").arg(excerpt(listing.nameOf(index))),
                       {{role}});
    } catch (const Failure&) {
        column.standing = Standing::Open;
    }
    if (column.standing == Standing::Open)
        log.remark(ImportRemark::Kind::UnusedNote, listing.nameOf(index));
}

} // namespace

void auditOpenColumns(const Listing& listing, std::vector<Column>& columns, const std::vector<Record>& records,
                      ImportLog& log) {
    std::vector<OpenColumn> open;
    for (int c = 0; c < std::ssize(columns); ++c) {
        const Role named = listing.headers[c].heading.role;
        if (columns[c].standing != Standing::Open)
            continue;
        if (listing.headers[c].source == Source::Note)
            auditNote(listing, columns[c], c, records, log);
        else if (named == Role::Duty || named == Role::OnTime || named == Role::Period || named == Role::CableLoss ||
                 listing.headers[c].heading.role == Role::Exposure)
            log.remark(ImportRemark::Kind::UnusedColumn, listing.nameOf(c));
        else
            open.emplace_back(listing, columns[c], c);
    }
    for (auto record = records.begin(); record != records.end() && !open.empty(); ++record) {
        const std::optional<RowFigures> row = figuresOf(*record);
        for (OpenColumn& column : open)
            column.see(*record, row ? &*row : nullptr);
    }
    for (OpenColumn& column : open)
        column.conclude(log);
}

} // namespace sarex
