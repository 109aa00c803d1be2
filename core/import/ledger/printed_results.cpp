#include "core/device/limits.h"
#include "core/import/ledger/ledger.h"
#include "core/import/ledger/row_figures.h"
#include "core/wording/tr.h"

namespace sarex {
namespace {

class PrintedResult {
public:
    PrintedResult(const ReportedValue& printed, bool isDensity)
        : value_(printed.value), slack_(std::pow(10.0, -printed.decimals) + printed.value * 0.01),
          isDensity_(isDensity) {}

    double ours(const RowFigures& row) const { return isDensity_ ? row.density().value() : row.ruling.value; }
    bool matches(const RowFigures& row) const { return std::abs(ours(row) - value_) <= slack_; }
    bool exceeds(const RowFigures& row) const {
        return value_ - slack_ > std::max(ours(row), isDensity_ ? 0 : row.ruling.roundedValue.value_or(0));
    }

    /// The higher readings of a row that a lab may have meant.
    std::optional<Record> explanationOf(const Record& record, const RowFigures& row) const {
        Record withTolerance = record;
        if (record.power && record.power->form == PowerForm::TuneUp && record.power->tolerance)
            withTolerance.power->form = PowerForm::Target;
        Record withoutDuty = record;
        withoutDuty.duty.reset();
        Record withGain = record;
        const Dbi gain(std::ceil(toDecibels(value_ / ours(row)).value() * 100) / 100);
        if (isDensity_ && !record.antennas.hasGain() && record.antennas.chainCount() == 1 && inRange(gain))
            withGain.antennas.gains = {gain};
        for (const Record* higher : {&withTolerance, &withoutDuty, &withGain})
            if (matches(*figuresOf(*higher)))
                return *higher;
        return std::nullopt;
    }

private:
    double value_;
    double slack_;
    bool isDensity_;
};

} // namespace

void auditResults(const Listing& listing, std::vector<Column>& columns, std::vector<Record>& records, ImportLog& log) {
    const auto column = std::ranges::find_if(
        columns, [](const Column& each) { return each.role == Role::Reported || each.role == Role::Density; });
    if (column == columns.end() || isOwnExport(listing))
        return;
    const int index = static_cast<int>(column - columns.begin());
    const Heading& heading = listing.headers[index].heading;
    const bool isDensity = column->role == Role::Density;
    for (Record& record : records) {
        const std::optional<RowFigures> row = record.reported ? figuresOf(record) : std::nullopt;
        if (!row || !row->ruling.hasFigures())
            continue;
        const PrintedResult printed(*record.reported, isDensity);
        const bool isOurTest = isDensity == (row->ruling.unit() == TestUnit::MilliwattPerSquareCentimetre);
        const bool saysResult = isDensity || (heading.says(Idea::Result) && !heading.says(Idea::Threshold) &&
                                              row->ruling.unit() == TestUnit::None);
        const bool failsInPrint =
            isOurTest && saysResult && record.reported->value > row->ruling.limit && row->ruling.excluded();
        if (const std::optional<Record> higher =
                printed.exceeds(*row) ? printed.explanationOf(record, *row) : std::nullopt) {
            record = *higher;
            log.notice(Tr::tr("%1: the row is read with more exposure, which gives this printed result.")
                           .arg(listing.placeOf(record.row, index)));
        } else if (failsInPrint && printed.exceeds(*row)) {
            column->ask(
                Tr::tr(
                    "%1: the table's own result is over the limit, but its inputs would pass. An input may be missing.")
                    .arg(listing.placeOf(record.row, index)),
                {{column->role, column->unit}});
        }
        // A density is no figure of a SAR test, so it is checked here and not kept.
        if (isDensity && !isOurTest) {
            if (!printed.matches(*figuresOf(record)))
                log.remark(ImportRemark::Kind::Disagreement, listing.nameOf(index));
            record.reported.reset();
        }
    }
}

} // namespace sarex
