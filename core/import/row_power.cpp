#include "core/device/limits.h"
#include "core/import/row_reader.h"
#include "core/rules/conducted_power.h"

namespace sarex {
namespace {

struct PowerCell {
    WrittenPower written;
    int column;

    bool inDbm() const { return std::holds_alternative<Dbm>(written.power.level); }
};

/// A row may state its power several times and in several ways. The reading that counts most is taken.
class RowPower : RowReader {
public:
    RowPower(const RowReader& row, Record& record)
        : RowReader(row), record_(record), tolerance_(one(Role::Tolerance, parseTolerance)) {
        tolerance_ = tolerance_ ? tolerance_ : table_.headerTolerance;
    }

    void read() {
        readMeasured();
        readConducted();
        readRadiated();
        if (!record_.power && tolerance_)
            record_.power = DeclaredPower{.form = PowerForm::Measured, .tolerance = tolerance_};
        readAveraged();
    }

private:
    /// What rounding in a table's figures can add up to.
    static constexpr Decibels slack{0.1};

    /// Beside a conducted power, a radiated one is that of all chains.
    Feed feedFor(const std::optional<DeclaredPower>& power) const {
        const bool radiated = power && power->isRadiated();
        Antennas antennas = record_.antennas;
        if (radiated)
            antennas.powerPer = PowerPer::Total;
        return antennas.gainsFitChains() ? feedOf(antennas, radiated) : Feed{};
    }

    Milliwatts maximumOf(DeclaredPower power) const {
        power.tolerance = power.tolerance.value_or(Decibels(0));
        const std::optional<ChannelPower> result = channelPower(power, {}, Percent(100), feedFor(power));
        return result ? result->maximum : Milliwatts(0);
    }

    /// The highest of the cells; among conducted powers, one in dBm comes before one in mW.
    std::optional<DeclaredPower> highest(const std::vector<PowerCell>& cells) {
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
            if (!agrees(Decibels(0)) &&
                !agrees(toDecibels(dutyPercent(record_.duty, noAveragingLimit).value() / 100)) &&
                !agrees(Decibels(0) - chosen.tolerance.value_or(Decibels(0))))
                log_.notice(Tr::tr("%1: “%2” disagrees with column “%3”, which is used.")
                                .arg(listing_.placeOf(row_, cell.column), excerpt(cells_[cell.column]),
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
                else if (tolerance && tolerance != written.power.tolerance && !columnsOf(Role::Tolerance).empty())
                    throw disagreement(cell, columnsOf(Role::Tolerance).front());
                cells.push_back({written, column});
            });
        }
        return cells;
    }

    void readMeasured() {
        std::vector<PowerCell> cells;
        each(Role::Measured, [&](const QString& cell, Reading reading, int column) {
            parseLevel(cell, reading);
            cells.push_back({parsePower(cell, reading), column});
        });
        if (const std::optional<DeclaredPower> level = highest(cells))
            record_.measured = level->level;
    }

    void readConducted() {
        std::vector<PowerCell> cells =
            powers({{Role::Target, PowerForm::Target}, {Role::TuneUp, PowerForm::TuneUp}}, tolerance_);
        // A target without a tolerance says nothing of the maximum.
        if (cells.size() > 1 && cells[0].written.power.form == PowerForm::Target && !cells[0].written.power.tolerance &&
            cells.back().written.power.form == PowerForm::TuneUp)
            cells.erase(cells.begin());
        record_.power = highest(cells);
    }

    void readRadiated() {
        const std::optional<Metres> range = one(Role::Range, parseRange);
        const std::vector<PowerCell> cells = powers({{Role::FieldStrength, PowerForm::FieldStrength},
                                                     {Role::Eirp, PowerForm::Eirp},
                                                     {Role::Erp, PowerForm::Erp}},
                                                    tolerance_, range ? range : table_.headerRange);
        std::optional<DeclaredPower> radiated = highest(cells);
        if (!radiated)
            return;
        // An EIRP that was only worked out from the measured power adds nothing to it.
        const Milliwatts measured = record_.measured ? maximumOf({.level = *record_.measured}) : Milliwatts(0);
        if (!record_.power && maximumOf(*radiated) > measured * toRatio(tolerance_.value_or(Decibels(0)) + slack)) {
            record_.power = radiated;
            return;
        }
        radiated->tolerance.reset();
        const int column = cells.front().column;
        const Milliwatts conducted = record_.power ? maximumOf(*record_.power) : measured;
        // Beside a conducted power, a radiated one shows the gain.
        if (const Decibels step =
                toDecibels(maximumOf(*radiated) / (record_.measured ? std::min(measured, conducted) : conducted));
            !record_.antennas.hasGain() && step > slack && inRange(Dbi(step.value())))
            record_.impliedGain = Dbi(std::ceil(step.value() * 100 - 1e-6) / 100);
        else if (maximumOf(*radiated) > conducted * toRatio(slack))
            log_.error(
                listing_.placeOf(row_, column) + ": " +
                Tr::tr("This is more than the conducted power and the gain give. Keep the figure that is meant."));
        else
            log_.notice(Tr::tr("Column “%1” is not used where a row gives a conducted power.")
                            .arg(excerpt(listing_.headers[column])));
    }

    /// It counts, without the duty cycle, where it is more than the other figures come to with it.
    void readAveraged() {
        const std::vector<PowerCell> cells = powers({{Role::Averaged, PowerForm::TuneUp}}, std::nullopt);
        std::optional<DeclaredPower> averaged = highest(cells);
        if (!averaged)
            return;
        const std::optional<ChannelPower> other = channelPower(
            record_.power, record_.measured, dutyPercent(record_.duty, noAveragingLimit), feedFor(record_.power));
        const QString header = excerpt(listing_.headers[cells.front().column]);
        if (other && other->averaged * toRatio(slack) >= maximumOf(*averaged)) {
            log_.notice(Tr::tr("Columns not used: %1.").arg("“" + header + "”"));
            return;
        }
        if (!other && tolerance_ && !averaged->tolerance)
            averaged = {.form = PowerForm::Target, .level = averaged->level, .tolerance = tolerance_};
        record_.power = averaged;
        record_.measured.reset();
        record_.duty.reset();
        log_.notice(
            Tr::tr("Column “%1” is already averaged over time, so the duty cycle is not applied again.").arg(header));
    }

    Record& record_;
    std::optional<Decibels> tolerance_;
};

} // namespace

void readPower(const RowReader& row, Record& record) {
    RowPower(row, record).read();
}

} // namespace sarex
