#include "core/device/limits.h"
#include "core/device/name.h"
#include "core/import/rows/power_cells.h"
#include "core/import/rows/row_reader.h"
#include "core/rules/conducted_power.h"

namespace sarex {
namespace {

/// A row may state its power several times and in several ways. The reading that counts most is taken.
class RowPower : RowReader {
public:
    RowPower(const RowReader& row, Record& record)
        : RowReader(row), record_(record),
          tolerance_(std::max(highest(Role::Tolerance, toleranceIn), table_.headerTolerance)) {}

    void read() {
        each(Role::Correction, [&](const QString& cell, Reading reading, int column) {
            const bool holdsForAll = table_.columns[column].answered;
            Decibels& sum = holdsForAll ? addedToAll_ : addedToReadings_;
            sum = sum + std::max(stepIn(cell, reading), Decibels(0));
        });
        gather();
        chooseConducted();
        chooseRadiated();
        if (!record_.power && tolerance_)
            record_.power = DeclaredPower{.form = PowerForm::Measured, .tolerance = tolerance_};
        chooseAveraged();
        if ((record_.power && !inRange(*record_.power)) || (record_.measured && !inRange(*record_.measured)))
            log_.error(listing_.placeOf(row_, firstColumn_) + ": " +
                       Tr::tr("With what is added to it, the power is out of range."));
    }

private:
    /// What rounding in a table's figures can add up to.
    static constexpr Decibels slack{0.1};

    std::vector<PowerCell> cellsOf(std::initializer_list<std::pair<Role, PowerForm>> kinds,
                                   std::optional<Decibels> tolerance) {
        const std::optional<Metres> range =
            kinds.begin()->first == Role::FieldStrength ? highest(Role::Range, parseRange) : std::nullopt;
        std::vector<PowerCell> cells;
        for (const auto& kind : kinds) {
            each(kind.first, [&](const QString& cell, Reading reading, int column) {
                const Heading& heading = headingOf(column);
                const bool isDeclared =
                    heading.saysAny({Idea::TuneUp, Idea::Target, Idea::Tolerance}) || heading.role == Role::TuneUp;
                const bool hasToleranceInIt =
                    isRadiated(kind.first) && heading.includesTolerance() && !table_.columns[column].answered;
                for (WrittenPower written : powersIn(cell, reading, heading.units, kind.second,
                                                     heading.range ? heading.range
                                                     : range       ? range
                                                                   : table_.headerRange)) {
                    if (kind.first == Role::Measured &&
                        (written.power.form != PowerForm::TuneUp || written.power.tolerance))
                        parseLevel(cell, reading);
                    if (!hasToleranceInIt)
                        written.power.tolerance = std::max(written.power.tolerance, tolerance);
                    written.power = raised(written.power, addedToAll_ + (isDeclared ? Decibels(0) : addedToReadings_));
                    cells.push_back({written, column});
                    firstColumn_ = std::min(firstColumn_, column);
                }
            });
        }
        return cells;
    }

    void gather() {
        measured_ = cellsOf({{Role::Measured, PowerForm::TuneUp}}, std::nullopt);
        declared_ = cellsOf({{Role::Target, PowerForm::Target}, {Role::TuneUp, PowerForm::TuneUp}}, tolerance_);
        radiated_ = cellsOf({{Role::FieldStrength, PowerForm::FieldStrength},
                             {Role::Eirp, PowerForm::Eirp},
                             {Role::Erp, PowerForm::Erp}},
                            tolerance_);
        averaged_ = cellsOf({{Role::Averaged, PowerForm::TuneUp}}, std::nullopt);
        std::vector<PowerCell> all;
        for (const auto* cells : {&measured_, &declared_, &radiated_, &averaged_})
            all.insert(all.end(), cells->begin(), cells->end());
        // A row that strikes out its total has chains that take turns.
        const bool totalIsStruck = table_.hasTotal && std::ranges::all_of(table_.columns, [&](const Column& column) {
                                       const QString cell = cells_.value(&column - table_.columns.data());
                                       return !column.total || (!cell.isEmpty() && isNothing(cell));
                                   });
        const ChainSums sums(table_.columns, all, record_.antennas,
                             !totalIsStruck && !Name(record_.mode + " " + record_.antenna).says({"siso"}));
        if (sums.chains() > record_.antennas.chainCount())
            record_.antennas.chains = sums.chains();
        radiatedAsEntered_ = std::ranges::all_of(radiated_, [&](const PowerCell& cell) {
            return table_.columns[cell.column].chain.isEmpty() && !table_.columns[cell.column].total;
        });
        for (auto* cells : {&measured_, &declared_, &radiated_, &averaged_})
            *cells = sums.totalsOf(*cells);
    }

    /// A figure for each chain stays one, unless it has to stand beside a total.
    DeclaredPower entryFor(const PowerCell& cell, bool perChain) const {
        return perChain ? cell.power() : raised(cell.power(), toDecibels(cell.times));
    }

    void setPowerPer(bool perChain) {
        if (record_.antennas.chainCount() > 1 && perChain != record_.antennas.perChain())
            record_.antennas.powerPer = perChain ? PowerPer::Chain : PowerPer::Total;
    }

    void chooseConducted() {
        // A target without a tolerance says nothing of the maximum, unless it is above it.
        const auto isBareTarget = [](const PowerCell& cell) {
            return cell.power().form == PowerForm::Target && !cell.power().tolerance;
        };
        std::vector<PowerCell> complete = declared_;
        std::erase_if(complete, isBareTarget);
        const PowerCell* declared = highestOf(declared_);
        if (const PowerCell* top = highestOf(complete); top && top->maximum() * 1.001 >= declared->maximum())
            declared = top;
        const PowerCell* measured = highestOf(measured_);
        const int chains = record_.antennas.chainCount();
        const bool perChain = (!declared || declared->times == chains) && (!measured || measured->times == chains);
        if (declared || measured)
            setPowerPer(perChain);
        if (declared) {
            record_.power = entryFor(*declared, perChain);
            conducted_ = declared->maximum();
            noteDisagreement(*declared, complete);
        }
        if (measured) {
            record_.measured = entryFor(*measured, perChain).level;
            conducted_ =
                std::max(conducted_, measured->maximum() * (declared ? 1 : toRatio(tolerance_.value_or(Decibels(0)))));
            noteDisagreement(*measured, measured_);
        }
    }

    /// One power in two units should be the same.
    void noteDisagreement(const PowerCell& chosen, const std::vector<PowerCell>& cells) {
        const auto agrees = [&](const PowerCell& cell) {
            return std::abs(toDecibels(cell.maximum() / chosen.maximum()).value()) <=
                   (slackOf(cell.written) + slackOf(chosen.written)).value();
        };
        const auto inOtherUnit = [&](const PowerCell& cell) { return cell.inDbm() != chosen.inDbm(); };
        const auto other = std::ranges::find_if(cells, inOtherUnit);
        if (other == cells.end() ||
            std::ranges::any_of(cells, [&](const PowerCell& cell) { return inOtherUnit(cell) && agrees(cell); }))
            return;
        log_.notice(
            Tr::tr("%1: “%2” disagrees with column “%3”, which is used.")
                .arg(listing_.placeOf(row_, other->column), excerpt(cells_[other->column]), headerOf(chosen.column)));
        log_.remark(ImportRemark::Kind::Disagreement, listing_.nameOf(other->column));
    }

    Decibels dutyStep() const { return toDecibels(dutyPercent(record_.duty, noAveragingLimit).value() / 100); }

    /// True where a conducted figure of the row and the gain give this EIRP.
    bool isWorkedOut(const PowerCell& eirp, Decibels gain) const {
        std::vector<Decibels> gains{gain};
        for (const Dbi each : record_.antennas.gains)
            gains.push_back(overIsotropic(each));
        for (const auto* cells : {&measured_, &declared_, &averaged_})
            for (const PowerCell& cell : *cells)
                for (const Milliwatts power : {cell.nominal(), cell.maximum(), conducted_})
                    for (const Decibels step : gains)
                        for (const Decibels duty : {Decibels(0), dutyStep()})
                            if (std::abs((toDecibels(eirp.nominal() / power) - step - duty).value()) <=
                                (slack + slackOf(eirp.written)).value())
                                return true;
        return false;
    }

    void chooseRadiated() {
        for (PowerCell& cell : radiated_)
            if (conducted_ > Milliwatts(0) && headingOf(cell.column).saysTimeAveraged())
                cell.written.power = raised(cell.power(), Decibels(0) - dutyStep());
        const PowerCell* radiated = highestOf(radiated_);
        if (!radiated)
            return;
        if (declared_.empty() && (measured_.empty() || table_.ownExport)) {
            takeRadiatedAlone(*radiated);
            return;
        }
        Antennas whole = record_.antennas;
        whole.powerPer = PowerPer::Total;
        const Decibels gain =
            whole.hasGain() && whole.gainsFitChains() ? overIsotropic(feedOf(whole, false).gain()) : Decibels(0);
        const Decibels margin = slack + slackOf(radiated->written);
        const bool isDeclared = headingOf(radiated->column).includesTolerance() || measured_.empty();
        const Milliwatts source = isDeclared ? conducted_ : std::min(conducted_, highestOf(measured_)->maximum());
        const Decibels step = toDecibels(radiated->nominal() / source);
        if (!whole.hasGain() && step > margin && inRange(Dbi(step.value()))) {
            record_.impliedGain = Dbi(std::ceil(step.value() * 100 - 1e-6) / 100);
        } else if (toDecibels(radiated->nominal() / conducted_) > gain + margin) {
            takeHigherRadiated(*radiated);
        } else if (whole.hasGain() && !isWorkedOut(*radiated, gain)) {
            log_.remark(ImportRemark::Kind::Disagreement, listing_.nameOf(radiated->column));
        }
    }

    void takeRadiatedAlone(const PowerCell& radiated) {
        record_.power = radiated.power();
        // One that is another with the tolerance does not get it twice.
        for (const PowerCell& cell : tolerance_ > Decibels(0) ? radiated_ : std::vector<PowerCell>())
            if (&cell != &radiated &&
                std::abs(toDecibels(radiated.nominal() / cell.maximum()).value()) < slack.value() &&
                cell.maximum() > cell.nominal())
                record_.power = cell.power();
        if (headingOf(radiated.column).saysTimeAveraged() && !table_.columns[radiated.column].answered)
            record_.duty.reset();
        if (!radiatedAsEntered_ && !table_.ownExport)
            setPowerPer(false);
    }

    void takeHigherRadiated(const PowerCell& radiated) {
        if (record_.measured)
            record_.measured = entryFor(*highestOf(measured_), false).level;
        record_.power = radiated.power();
        setPowerPer(false);
        log_.notice(Tr::tr("%1: this is more than the conducted power and the gain give, and is used in their place.")
                        .arg(listing_.placeOf(row_, radiated.column)));
        log_.remark(ImportRemark::Kind::Disagreement, listing_.nameOf(radiated.column));
    }

    /// The burst power that a time-averaged one was worked from. A measurement is not worked from a tune-up limit.
    std::optional<Milliwatts> burstOf(const PowerCell& averaged) const {
        const PowerCell* declared = highestOf(declared_);
        const PowerCell* measured = highestOf(measured_);
        if (headingOf(averaged.column).includesTolerance() && declared)
            return declared->maximum();
        if (measured)
            return std::ranges::min(measured_, {}, &PowerCell::maximum).maximum();
        return declared && !headingOf(declared->column).includesTolerance() ? std::optional(declared->nominal())
                                                                            : std::nullopt;
    }

    /// It counts, without the duty cycle, where it is more than the other figures come to with it.
    void chooseAveraged() {
        const PowerCell* averaged = highestOf(averaged_);
        if (!averaged)
            return;
        const Milliwatts other =
            conducted_ > Milliwatts(0) || radiated_.empty() ? conducted_ : highestOf(radiated_)->maximum();
        if (other * toRatio(dutyStep() + slack + slackOf(averaged->written)) >= averaged->maximum()) {
            if (const std::optional<Milliwatts> burst = burstOf(*averaged); burst && !record_.duty && radiated_.empty())
                record_.impliedDuty =
                    Percent(std::clamp(std::ceil(averaged->maximum() / *burst * 1e4 - 1e-6) / 100, 0.01, 100.0));
            return;
        }
        record_.power = entryFor(*averaged, false);
        if (tolerance_ && !record_.power->tolerance && !headingOf(averaged->column).includesTolerance() &&
            declared_.empty())
            record_.power = {.form = PowerForm::Target, .level = record_.power->level, .tolerance = tolerance_};
        setPowerPer(false);
        record_.measured.reset();
        record_.duty.reset();
        log_.notice(Tr::tr("Column “%1” is already averaged over time, so the duty cycle is not applied again.")
                        .arg(headerOf(averaged->column)));
    }

    Record& record_;
    std::optional<Decibels> tolerance_;
    Decibels addedToAll_;
    Decibels addedToReadings_;
    std::vector<PowerCell> measured_;
    std::vector<PowerCell> declared_;
    std::vector<PowerCell> radiated_;
    std::vector<PowerCell> averaged_;
    Milliwatts conducted_; ///< the maximum of all chains
    int firstColumn_ = limits::tableColumns * 8;
    bool radiatedAsEntered_ = true;
};

} // namespace

void readPower(const RowReader& row, Record& record) {
    RowPower(row, record).read();
}

} // namespace sarex
