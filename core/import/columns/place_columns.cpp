#include "core/import/columns/evidence.h"
#include "core/import/shape/grid.h"

#include <QRegularExpression>

/// Where in the spectrum a row is, and how far from the user.
namespace sarex {
namespace {

bool isOver300(double value, Unit unit) {
    return unit == Unit::None && value > 300;
}

bool holdsRanges(const ColumnEvidence& table, int column) {
    static const QRegularExpression range(R"(\d\s*(?:[MG]Hz)?\s*(?:[-~–—～]|to)\s*\d)",
                                          QRegularExpression::CaseInsensitiveOption);
    return !table.sample(column).filter(range).isEmpty();
}

bool isEndOfRange(const Heading& heading) {
    return heading.saysAny({Idea::Low, Idea::Middle, Idea::High, Idea::Minimum, Idea::Maximum});
}

void settleFrequencyUnit(ColumnEvidence& table, int c) {
    const auto isUsualGigahertz = [](double value, Unit unit) {
        return unit == Unit::None && ((value >= 2.3 && value <= 2.7) || (value >= 5.1 && value <= 5.95));
    };
    const Unit unit = table[c].unit;
    if ((unit == Unit::None || unit == Unit::Gigahertz) && table.allNumbers(c, isOver300))
        table[c].unit = Unit::Megahertz;
    else if (unit == Unit::None && table.allNumbers(c, isUsualGigahertz))
        table[c].unit = Unit::Gigahertz;
    if (table[c].unit != unit)
        table[c].notice = Tr::tr("Column “%1”: %2 is read as %3.")
                              .arg(table.name(c), excerpt(table.sample(c).front()), symbolOf(table[c].unit));
}

/// Beside a radiated figure, a "test distance" of some metres is where that was measured, and not where the user is.
void settleRange(ColumnEvidence& table, int c) {
    // One in V/m is a result at the user's distance.
    const bool field = std::ranges::any_of(table.with(Role::FieldStrength), [&](int f) {
        return !table.sample(f).isEmpty() && (table[f].unit == Unit::DbuvPerMetre || table.powers().size() == 1);
    });
    const auto isFar = [&](double value, Unit own) {
        const Unit unit = own == Unit::None ? table[c].unit : own;
        return (unit == Unit::Metre && (field || value >= 1)) || (unit == Unit::Centimetre && value >= 100);
    };
    const bool isRadiatedTable = field || table.has(Role::Eirp) || table.has(Role::Erp);
    if (!isRadiatedTable || table.heading(c).says(Idea::Separation) || isOwnExport(table.listing()) ||
        !table.allNumbers(c, isFar))
        return;
    table[c].role = Role::Range;
    table[c].notice =
        Tr::tr("Column “%1” is read as the distance of the measurement, and not that to the user.").arg(table.name(c));
}

/// The distance at which a limit would be met is a result.
bool isComputedDistance(const ColumnEvidence& table, int c) {
    const Heading& heading = table.heading(c);
    const auto isChosen = [&](double value, Unit own) {
        const Unit unit = own == Unit::None ? table[c].unit : own;
        const double millimetres = value * (unit == Unit::Metre ? 1000 : unit == Unit::Centimetre ? 10 : 1);
        return std::abs(std::remainder(millimetres, 5)) < 1e-6 && (millimetres >= 200 || unit == Unit::Millimetre);
    };
    const bool namesResult = heading.saysAny({Idea::Safe, Idea::Limit, Idea::Density}) ||
                             (heading.says(Idea::Result) && !heading.says(Idea::Edge));
    return namesResult && !table.allNumbers(c, isChosen);
}

QString positionNamedBy(QString header) {
    static const QRegularExpression generic(
        R"([(\[][^()\[\]]*[)\]]|\b(min(imum)?|separations?|distances?|dist|test|antenna|to|user|from|of|the|[mc]m)\b\.?|[:/])",
        QRegularExpression::CaseInsensitiveOption);
    return header.remove(generic).simplified().left(60);
}

} // namespace

void settleFrequencies(ColumnEvidence& table) {
    const auto isChannelNumber = [](double value, Unit unit) {
        return unit == Unit::None && value == std::floor(value);
    };
    for (const int c : table.undecided(Role::Frequency)) {
        const bool hasOwnUnit = table.heading(c).unit != Unit::None;
        if (table.heading(c).says(Idea::Channel) && !hasOwnUnit && table.allNumbers(c, isChannelNumber))
            table[c] = {Role::Channel};
        else if (!table.sample(c).isEmpty() && std::ranges::all_of(table.sample(c), namesSignal))
            table[c] = {Role::Radio};
        else
            settleFrequencyUnit(table, c);
    }
    const auto ownColumns = [&] {
        return table.where([&](int c) {
            return table[c].role == Role::Frequency && table.source(c) != Source::Note && !table.sample(c).isEmpty();
        });
    };
    for (const int c : table.undecided(Role::Radio))
        if (ownColumns().empty() && table.heading(c).says(Idea::Band) && holdsRanges(table, c) &&
            table.allNumbers(c, isOver300))
            table[c] = {Role::Frequency, Unit::Megahertz};
    // Beside the channel's own frequency, a band or a range only describes the radio.
    const auto describesRadio = [&](int c) {
        return table.heading(c).weak || (table.heading(c).says(Idea::Band) && !isEndOfRange(table.heading(c)));
    };
    const std::vector<int> all = ownColumns();
    const bool hasChannelsOwn =
        std::ranges::any_of(all, [&](int c) { return !describesRadio(c) && !isEndOfRange(table.heading(c)); });
    for (const int c : all)
        if (hasChannelsOwn && describesRadio(c) && !table[c].answered)
            table[c].leave(Standing::Checked);
}

void settleDistances(ColumnEvidence& table) {
    for (const int c : table.undecided(Role::Distance)) {
        if (table.source(c) != Source::Note && isComputedDistance(table, c))
            table[c].leave(Standing::Harmless);
        else
            settleRange(table, c);
    }
    const std::vector<int> own = table.where([&](int c) {
        return table[c].role == Role::Distance && table.source(c) != Source::Note && !table.sample(c).isEmpty();
    });
    const auto namesPlace = [&](int c) {
        return table.heading(c).says(Idea::Edge) || !table.heading(c).unknownWords.isEmpty();
    };
    std::set<QString> names;
    for (const int c : own)
        names.insert(positionNamedBy(table.listing().nameOf(c)));
    if (names.size() < 2 || std::ranges::none_of(own, namesPlace))
        return;
    for (const int c : own) {
        const QString name = positionNamedBy(table.listing().nameOf(c));
        table[c].position = name.isEmpty() ? usualNameOf(Exposure::Body) : name;
    }
}

} // namespace sarex
