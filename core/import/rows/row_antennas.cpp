#include "core/device/limits.h"
#include "core/device/name.h"
#include "core/import/rows/row_reader.h"

namespace sarex {
namespace {

int chainsIn(const QString& cell, Reading reading) {
    const std::optional<int> named = chainsNamedBy(cell);
    return parseChains(named ? QString::number(*named) : cell, reading);
}

class RowAntennas : RowReader {
public:
    RowAntennas(const RowReader& row, Record& record) : RowReader(row), record_(record), antennas_(record.antennas) {}

    void read() {
        antennas_ = {.chains = highest(Role::Chains, chainsIn),
                     .powerPer = one(Role::PowerPer, parsePowerPer),
                     .correlated = one(Role::Correlated, parseCorrelated),
                     .cableLoss = one(Role::CableLoss, parseCableLoss)};
        if (!table_.ownExport && Name(record_.mode).says({"siso"}))
            antennas_.chains.reset();
        readGains();
        readDirectionalGain();
    }

private:
    bool onlyRadiated() const {
        return std::ranges::none_of(
            table_.columns, [](const Column& column) { return isPower(column.role) && !isRadiated(column.role); });
    }

    /// A higher gain gives more EIRP for a conducted power, and a lower one more conducted power for an EIRP.
    void readGains() {
        std::map<QString, Dbi> ofChain;
        std::optional<std::vector<Dbi>> worst;
        each(Role::Gain, [&](const QString& cell, Reading reading, int column) {
            const std::vector<Dbi> gains = gainsIn(withHeaderUnits(cell, headingOf(column).units), reading);
            const Dbi top = std::ranges::max(gains);
            if (const QString& chain = table_.columns[column].chain; !chain.isEmpty())
                ofChain[chain] = ofChain.contains(chain) ? std::max(ofChain[chain], top) : top;
            const double more = worst ? top.value() - std::ranges::max(*worst).value() : 0;
            // A gain in dBi comes before the same one, rounded, as a number or in dBd.
            const bool isWorse =
                std::abs(more) < 0.06 ? reading.unit == Unit::Dbi && more > 0 : (more < 0) == onlyRadiated();
            if (!worst || isWorse)
                worst = gains;
        });
        antennas_.gains = worst.value_or(std::vector<Dbi>());
        if (ofChain.size() > 1 && !antennas_.chains && Name(record_.mode).says({"mimo", "cdd"}) &&
            std::ssize(ofChain) <= limits::chains) {
            antennas_.chains = static_cast<int>(ofChain.size());
            antennas_.powerPer = antennas_.powerPer.value_or(PowerPer::Total);
        }
        std::vector<Dbi> listed;
        listed.reserve(ofChain.size());
        for (const auto& entry : ofChain)
            listed.push_back(entry.second);
        if (listed.size() > 1 && std::ssize(listed) == antennas_.chainCount() &&
            std::ranges::max(listed) >= std::ranges::max(antennas_.gains))
            antennas_.gains = listed;
    }

    void readDirectionalGain() {
        std::optional<Dbi> directional;
        each(Role::DirectionalGain, [&](const QString& cell, Reading reading, int) {
            directional = std::max(directional, std::optional(std::ranges::max(gainsIn(cell, reading))));
        });
        const Dbi top = antennas_.gains.empty() ? Dbi(0) : std::ranges::max(antennas_.gains);
        if (const std::optional<Decibels> array = highest(Role::ArrayGain, stepIn);
            array > Decibels(0) && !onlyRadiated())
            directional = std::max(directional, std::optional(Dbi(std::min(top.value() + array->value(), 60.0))));
        // Uncorrelated chains can have less than their best antenna. A single one cannot.
        const bool isTooLow = directional && !antennas_.gains.empty() && *directional < top &&
                              antennas_.chainCount() == 1 && !table_.ownExport;
        antennas_.directionalGain = isTooLow ? std::nullopt : directional;
    }

    Record& record_;
    Antennas& antennas_;
};

} // namespace

void readAntennas(const RowReader& row, Record& record) {
    RowAntennas(row, record).read();
}

} // namespace sarex
