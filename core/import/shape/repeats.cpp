#include "core/grammar/grammar.h"
#include "core/import/shape/readers.h"

namespace sarex {
namespace {

struct Repeats {
    int first = 0;
    int width = 0;
    int count = 1;
};

/// Each repeat has its own frequency or channel and its own power. Those of two chains add up, and stay in one row.
Repeats repeatsIn(const Listing& listing) {
    const QStringList names = listing.key.split(u'\t');
    const int size = std::min(static_cast<int>(names.size()), listing.columnCount());
    for (int place = 0; place < size; ++place) {
        const Role role = listing.headers[place].heading.role;
        const int again = static_cast<int>(names.indexOf(names[place], place + 1));
        if ((role != Role::Frequency && role != Role::Channel) || again < 0 || again >= size)
            continue;
        Repeats repeats{place, again - place};
        while (repeats.first > 0 && names[repeats.first - 1] == names[repeats.first - 1 + repeats.width])
            --repeats.first;
        const auto startOf = [&](int nth) { return repeats.first + nth * repeats.width; };
        const auto isRepeat = [&](int nth) {
            QStringList these = names.mid(startOf(nth), repeats.width);
            these.resize(repeats.width);
            return these == names.mid(repeats.first, repeats.width);
        };
        while (startOf(repeats.count) < size && isRepeat(repeats.count))
            ++repeats.count;
        const auto first = listing.headers.begin() + repeats.first;
        const auto isOwnPower = [](const Header& header) {
            return isPower(header.heading.role) && header.heading.chain.isEmpty();
        };
        return std::any_of(first, first + repeats.width, isOwnPower) ? repeats : Repeats{};
    }
    return {};
}

} // namespace

void unfoldRepeats(Listing& listing, const QStringList& over) {
    const Repeats repeats = repeatsIn(listing);
    if (repeats.count < 2)
        return;
    const int end = std::min(repeats.first + repeats.count * repeats.width, listing.columnCount());
    Listing unfolded{.headers = listing.headers, .key = listing.key + "\trepeated"};
    unfolded.headers.erase(unfolded.headers.begin() + repeats.first + repeats.width, unfolded.headers.begin() + end);
    const int nameColumn = over.isEmpty() ? -1 : unfolded.addColumn({"Section", readHeading("Mode"), Source::Section});
    for (int nth = 0; nth < repeats.count; ++nth) {
        const int start = repeats.first + nth * repeats.width;
        for (int row = 0; row < listing.rowCount(); ++row) {
            QStringList cells = listing.rows[row];
            cells.resize(std::max(listing.columnCount(), start + repeats.width));
            const QStringList own = cells.mid(start, repeats.width);
            if (std::ranges::all_of(own, isNothing))
                continue;
            unfolded.rows.push_back(cells.first(repeats.first) + own + cells.mid(end));
            unfolded.sourceRows.push_back(listing.sourceRows[row]);
            std::vector<CellPlace>& places = unfolded.sourceCells.emplace_back(repeats.first);
            for (int c = 0; c < repeats.width; ++c)
                places.push_back({listing.sourceRows[row], start + c});
            if (nameColumn >= 0)
                unfolded.set(unfolded.rowCount() - 1, nameColumn, over.value(start));
        }
    }
    listing = std::move(unfolded);
}

} // namespace sarex
