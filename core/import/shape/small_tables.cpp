#include "core/device/signal.h"
#include "core/files/failure.h"
#include "core/grammar/grammar.h"
#include "core/import/shape/readers.h"

namespace sarex {
namespace {

constexpr int mostSmallRows = 400;
constexpr int mostMatches = 16;

bool placesChannels(const Listing& listing) {
    return listing.columnOf(Role::Frequency) >= 0 || listing.columnOf(Role::Channel) >= 0;
}

bool holdsFigures(const Listing& listing, int column) {
    return std::ranges::any_of(listing.rows, [&](const QStringList& row) { return isFigure(row.value(column)); });
}

/// What a row says of whose figures it holds.
struct RowKey {
    QString name;
    QString antenna;
    QString channel;
    Signal signal;
    std::vector<Megahertz> frequencies;
};

std::vector<RowKey> keysOf(const Listing& listing) {
    std::vector<RowKey> keys;
    QStringList above(listing.columnCount());
    for (const QStringList& row : listing.rows) {
        RowKey& key = keys.emplace_back();
        bool renamed = false;
        for (int c = 0; c < listing.columnCount(); ++c) {
            const Heading& heading = listing.headers[c].heading;
            if (isName(heading.role) && listing.headers[c].source != Source::Beside) {
                above[c] = row.value(c).isEmpty() && !renamed ? above[c] : row.value(c);
                renamed = renamed || !row.value(c).isEmpty();
                (heading.role == Role::Antenna && !namesSignal(above[c]) ? key.antenna : key.name) += " " + above[c];
            } else if (heading.role == Role::Channel) {
                key.channel = plainWords(row.value(c));
            } else if (heading.role == Role::Frequency && isFigure(row.value(c))) {
                try {
                    for (const Megahertz each :
                         parseFrequencies(row[c], {heading.unit == Unit::None ? Unit::Megahertz : heading.unit}))
                        key.frequencies.push_back(each);
                } catch (const Failure&) {
                    continue; // Such a row matches by its names alone.
                }
            }
        }
        std::ranges::sort(key.frequencies);
        key.signal = recogniseSignal(key.name.toStdString(), {});
        key.name = plainWords(key.name);
        key.antenna = plainWords(key.antenna);
    }
    return keys;
}

/// 0 where a row of a small table is about something else; higher the more surely it is about this row.
int closeness(const RowKey& small, const RowKey& row) {
    const auto covers = [&](Megahertz low, Megahertz high) {
        return row.frequencies.back() >= low * 0.999 && row.frequencies.front() <= high * 1.001;
    };
    const auto contains = [](const QString& text, const QString& words) {
        return (" " + text + " ").contains(" " + words + " ");
    };
    const bool bothPlaced = !small.frequencies.empty() && !row.frequencies.empty();
    const bool bothKnown = small.signal.family != Family::Unknown && row.signal.family != Family::Unknown;
    const bool bothNamed = !small.name.isEmpty() && !row.name.isEmpty();
    const bool otherBand =
        small.signal.band && !row.frequencies.empty() && !covers(small.signal.band->low, small.signal.band->high);
    const bool otherAntenna = !small.antenna.isEmpty() && !row.antenna.isEmpty() && small.antenna != row.antenna;
    const bool otherChannel =
        !bothPlaced && !small.channel.isEmpty() && !row.channel.isEmpty() && small.channel != row.channel;
    const bool sameName = bothNamed && (contains(row.name, small.name) || contains(small.name, row.name));
    if ((bothPlaced && !covers(small.frequencies.front(), small.frequencies.back())) || otherAntenna || otherChannel ||
        (!sameName && (otherBand || (bothKnown && small.signal.family != row.signal.family))))
        return 0;
    return sameName ? 2 : 1;
}

class Join {
public:
    Join(const Listing& small, std::vector<bool>& matched) : small_(small), keys_(keysOf(small)), matched_(matched) {}

    /// False, with nothing changed, where too many rows belong to one.
    bool into(Listing& main) {
        const std::vector<RowKey> keys = keysOf(main);
        std::vector<std::vector<int>> matches;
        for (const RowKey& key : keys)
            if (matches.emplace_back(matchesOf(key)).size() > mostMatches)
                return false;
        const bool suppliesChannels = !placesChannels(main);
        std::map<std::pair<int, int>, int> columns;
        for (int row = 0; row < main.rowCount(); ++row) {
            for (int nth = 0; nth < std::ssize(matches[row]); ++nth) {
                const int from = matches[row][nth];
                const bool sure = closeness(keys_[from], keys[row]) > 0 && matches[row].size() == 1;
                matched_[from] = matched_[from] || closeness(keys_[from], keys[row]) > 0;
                for (int c = 0; c < small_.columnCount(); ++c) {
                    if (!isCarried(c, suppliesChannels, sure, main) || isNothing(small_.rows[from].value(c)))
                        continue;
                    const auto [entry, isNew] = columns.try_emplace({c, nth}, main.columnCount());
                    if (isNew)
                        main.addColumn(carriedHeader(c, from));
                    main.set(row, entry->second, small_.rows[from][c]);
                }
            }
        }
        return true;
    }

private:
    /// Where none is about the row, all count: the worst figure is then taken. Another radio's power never does.
    std::vector<int> matchesOf(const RowKey& key) const {
        std::vector<int> best;
        int closest = small_.hasPower() || small_.columnOf(Role::Duty) >= 0 ? 1 : 0;
        for (int row = 0; row < small_.rowCount(); ++row) {
            const int close = closeness(keys_[row], key);
            if (close > closest)
                best.clear();
            closest = std::max(closest, close);
            if (close == closest)
                best.push_back(row);
        }
        return best;
    }

    bool isCarried(int column, bool suppliesChannels, bool sure, const Listing& main) const {
        const Role role = small_.headers[column].heading.role;
        if (role == Role::Frequency || role == Role::Channel)
            return suppliesChannels;
        if (isName(role))
            return sure && small_.rowCount() == 1 && main.columnOf(role) < 0;
        const bool lowers = role == Role::Duty || role == Role::OnTime || role == Role::Period ||
                            role == Role::CableLoss || role == Role::Exposure || role == Role::ReportedSar ||
                            role == Role::Limit;
        const bool isOutcome = role == Role::Reported || role == Role::Density || role == Role::SomeThreshold;
        return isOutcome ? sure && small_.rowCount() == main.rowCount() : !lowers || sure;
    }

    Header carriedHeader(int column, int row) const {
        Header header = small_.headers[column];
        const bool hasOwnPlace = small_.turned() && column < std::ssize(small_.sourceCells[row]);
        header.place =
            hasOwnPlace ? small_.sourceCells[row][column] : CellPlace{small_.sourceRows[row], header.place.column};
        header.source = header.source == Source::Hidden ? Source::Hidden : Source::Beside;
        return header;
    }

    const Listing& small_;
    std::vector<RowKey> keys_;
    std::vector<bool>& matched_;
};

/// Without a power, a table of frequencies and figures that Sarex does not know may still hold one.
bool standsOnItsOwn(const Listing& listing) {
    for (int c = 0; placesChannels(listing) && c < listing.columnCount(); ++c)
        if (listing.headers[c].heading.isUnknown() && holdsFigures(listing, c))
            return true;
    return (placesChannels(listing) && listing.hasPower()) || listing.rowCount() > mostSmallRows;
}

/// Limits, test equipment and the like.
bool isReference(const Listing& listing) {
    for (int c = 0; c < listing.columnCount(); ++c) {
        const Heading& heading = listing.headers[c].heading;
        const bool isInput = (holdsQuantity(heading.role) && heading.role != Role::Frequency &&
                              !(heading.role == Role::FieldStrength && heading.unit == Unit::None)) ||
                             heading.role == Role::Chains;
        if ((isInput || heading.isUnknown()) && holdsFigures(listing, c))
            return false;
    }
    return listing.rowCount() > 1;
}

Listing rowsOf(const Listing& listing, const std::vector<bool>& leftOut) {
    Listing rest{.headers = listing.headers, .key = listing.key};
    for (int row = 0; row < listing.rowCount(); ++row) {
        if (leftOut[row])
            continue;
        rest.rows.push_back(listing.rows[row]);
        rest.sourceRows.push_back(listing.sourceRows[row]);
        if (listing.turned())
            rest.sourceCells.push_back(listing.sourceCells[row]);
    }
    return rest;
}

} // namespace

void joinSmallTables(Shape& shape) {
    std::vector<Listing> mains;
    std::vector<Listing> smalls;
    const bool anyStands = std::ranges::any_of(shape.parts, standsOnItsOwn);
    const bool anyPower = std::ranges::any_of(shape.parts, &Listing::hasPower);
    const bool channelsApart = !anyStands && std::ranges::any_of(shape.parts, placesChannels);
    for (Listing& part : std::exchange(shape.parts, {})) {
        const bool isMain = anyStands ? standsOnItsOwn(part) : anyPower ? part.hasPower() : mains.empty();
        (isMain ? mains : smalls).push_back(std::move(part));
    }
    // Their own rows must come first, so that the other small tables are joined to them too.
    std::stable_partition(smalls.begin(), smalls.end(), std::mem_fn(&Listing::hasPower));
    for (const Listing& small : smalls) {
        if (isReference(small) && !(channelsApart && placesChannels(small))) {
            for (int c = 0; c < small.columnCount(); ++c)
                if (!small.headers[c].heading.harmless && holdsFigures(small, c))
                    shape.remark(ImportRemark::Kind::UnusedColumn, small.nameOf(c));
            continue;
        }
        std::vector<bool> matched(small.rowCount());
        Join join(small, matched);
        bool joined = true;
        for (Listing& main : mains)
            joined = join.into(main) && joined;
        if (!joined)
            mains.push_back(small);
        else if (Listing rest = rowsOf(small, matched); small.hasPower() && !rest.rows.empty())
            mains.push_back(std::move(rest));
    }
    shape.parts = std::move(mains);
}

} // namespace sarex
