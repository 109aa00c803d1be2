#include "core/import/rows/power_cells.h"

#include "core/device/limits.h"
#include "core/import/rows/cells.h"
#include "core/rules/conducted_power.h"

namespace sarex {
namespace {

/// To six digits, and never down.
Milliwatts roundedUp(Milliwatts power) {
    const double scale = std::pow(10.0, 5 - std::floor(std::log10(power.value())));
    return Milliwatts(std::ceil(power.value() * scale - 1e-6) / scale);
}

} // namespace

Milliwatts PowerCell::maximum() const {
    DeclaredPower whole = power();
    whole.tolerance = whole.tolerance.value_or(Decibels(0));
    const std::optional<ChannelPower> result = channelPower(whole, {}, Percent(100), {});
    return result ? result->maximum * times : Milliwatts(0);
}

Milliwatts PowerCell::nominal() const {
    PowerCell bare = *this;
    bare.written.power.tolerance.reset();
    return bare.maximum();
}

const PowerCell* highestOf(const std::vector<PowerCell>& cells) {
    const PowerCell* best = nullptr;
    for (const PowerCell& cell : cells) {
        if (!best) {
            best = &cell;
            continue;
        }
        const double more = toDecibels(cell.maximum() / best->maximum()).value();
        const bool agree =
            cell.inDbm() != best->inDbm() && std::abs(more) <= (slackOf(cell.written) + slackOf(best->written)).value();
        if (agree ? cell.inDbm() : more > 1e-6)
            best = &cell;
    }
    return best;
}

DeclaredPower raised(DeclaredPower power, Decibels step) {
    if (step == Decibels(0))
        return power;
    if (power.form == PowerForm::FieldStrength)
        power.field.strength = DbuvPerMetre(power.field.strength.value() + step.value());
    else if (const auto* dbm = std::get_if<Dbm>(&power.level))
        power.level = Dbm(std::ceil((*dbm + step).value() * 1e4 - 1e-5) / 1e4);
    else
        power.level = roundedUp(toMilliwatts(power.level) * toRatio(step));
    return power;
}

ChainSums::ChainSums(const std::vector<Column>& columns, const std::vector<PowerCell>& all, const Antennas& stated,
                     bool together)
    : columns_(columns), perChain_(stated.perChain()), chains_(stated.chainCount()) {
    std::set<QString> listed;
    std::map<QString, Milliwatts> conducted;
    for (const PowerCell& cell : all) {
        const Column& column = columns[cell.column];
        chains_ = std::max(chains_, column.chains);
        if (!column.chain.isEmpty())
            listed.insert(column.chain);
        if (!column.chain.isEmpty() && !cell.power().isRadiated())
            conducted.try_emplace(column.chain, cell.nominal());
        if (column.total && !cell.power().isRadiated() && column.role != Role::Averaged)
            lowestTotal_ = std::min(lowestTotal_.value_or(cell.nominal()), cell.nominal());
    }
    listed_ = together && listed.size() > 1 ? std::min(static_cast<int>(listed.size()), limits::chains) : 0;
    chains_ = std::max(chains_, listed_);
    Milliwatts sum(0);
    Milliwatts strongest(0);
    for (const auto& entry : conducted) {
        sum = sum + entry.second;
        strongest = std::max(strongest, entry.second);
    }
    // A tune-up power for each chain lies within a tolerance of the strongest.
    if (listed_ > 1 && !conducted.empty())
        lowestTotal_ = std::max(sum, strongest * toRatio(Decibels(2.5)));
}

int ChainSums::timesOf(const PowerCell& cell) const {
    const Column& column = columns_[cell.column];
    if (column.chains > 0)
        return column.chains;
    const bool coversTotal = lowestTotal_ && cell.maximum() * toRatio(Decibels(0.06)) >= *lowestTotal_;
    return column.total || !perChain_ || cell.power().isRadiated() || (coversTotal && column.chain.isEmpty()) ? 1
                                                                                                              : chains_;
}

std::optional<PowerCell> ChainSums::sumOf(const std::vector<PowerCell>& cells) const {
    std::map<QString, std::vector<PowerCell>> ofChain;
    for (const PowerCell& cell : cells)
        if (listed_ > 1 && !columns_[cell.column].chain.isEmpty())
            ofChain[columns_[cell.column].chain].push_back(cell);
    std::vector<PowerCell> each;
    each.reserve(ofChain.size());
    for (const auto& entry : ofChain)
        each.push_back(*highestOf(entry.second));
    if (each.empty())
        return std::nullopt;
    PowerCell strongest = *highestOf(each);
    // A chain without a figure counts as the strongest.
    Milliwatts sum = strongest.maximum() * static_cast<double>(std::max<std::ptrdiff_t>(chains_ - std::ssize(each), 0));
    for (const PowerCell& cell : each)
        sum = sum + cell.maximum();
    const bool allAlike =
        std::ranges::all_of(each, [&](const PowerCell& cell) { return cell.power() == strongest.power(); });
    if (allAlike && !strongest.power().isRadiated())
        strongest.times = chains_;
    else
        strongest.written.power = raised(strongest.power(), toDecibels(sum / strongest.maximum()));
    return strongest;
}

std::vector<PowerCell> ChainSums::totalsOf(const std::vector<PowerCell>& cells) const {
    std::vector<PowerCell> totals;
    for (PowerCell cell : cells) {
        cell.times = timesOf(cell);
        if (listed_ < 2 || columns_[cell.column].chain.isEmpty())
            totals.push_back(cell);
    }
    if (const std::optional<PowerCell> sum = sumOf(cells)) {
        const bool isPrinted = std::ranges::any_of(totals, [&](const PowerCell& total) {
            return total.inDbm() && std::abs(toDecibels(total.maximum() / sum->maximum()).value()) < 0.011;
        });
        if (!isPrinted)
            totals.push_back(*sum);
    }
    return totals;
}

} // namespace sarex
