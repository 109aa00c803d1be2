#include "core/import/shape/across_header.h"

#include "core/grammar/grammar.h"
#include "core/import/shape/header_rows.h"

#include <QRegularExpression>

namespace sarex {
namespace {

constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;

/// Takes "CH 1" and "2412 MHz" out of a header cell.
ChannelKey takeKey(QString& text) {
    static const QRegularExpression both(
        R"(^\s*(?:ch\.?\s*)?(\d{1,6})\s*[/(\n]\s*(\d{3,5}(?:\.\d+)?)\s*(?:mhz)?\s*\)?$)", anyCase);
    static const QRegularExpression frequency(
        R"((?<![\d.,~-])\(?(\d{3,5}(?:[.,]\d+)?\s*mhz|\d{1,2}[.,]\d{2,}\s*ghz)\)?)", anyCase);
    static const QRegularExpression channel(R"(\b(?:ch|chan|channel)\.?\s*#?\s*(\d{1,6})\b(?![.,]\d))", anyCase);
    static const QRegularExpression inBrackets(R"(^\s*\(?(\d{3,5}(?:\.\d+)?)\)?\s*$|\((\d{3,5}(?:\.\d+)?)\))");
    ChannelKey key;
    if (const QRegularExpressionMatch match = both.match(text); match.hasMatch()) {
        text.clear();
        return {match.captured(1), match.captured(2) + " MHz"};
    }
    if (const QRegularExpressionMatch match = frequency.match(text); match.hasMatch()) {
        key.frequency = match.captured(1);
        text.remove(match.capturedStart(), match.capturedLength());
    }
    if (const QRegularExpressionMatch match = channel.match(text); match.hasMatch()) {
        key.channel = match.captured(1);
        text.remove(match.capturedStart(), match.capturedLength());
    }
    if (const QRegularExpressionMatch match = inBrackets.match(text);
        match.hasMatch() && key.frequency.isEmpty() && !isFigure(text) + !key.channel.isEmpty() > 0) {
        key.frequency = match.captured(match.lastCapturedIndex()) + " MHz";
        text.remove(match.capturedStart(), match.capturedLength());
    }
    text = text.trimmed();
    return key;
}

std::optional<double> bareNumber(const QString& cell) {
    Scanner scanner(cell);
    const std::optional<Numeral> numeral = scanner.numeral();
    return numeral && scanner.atEnd() ? std::optional(numeral->value()) : std::nullopt;
}

class AcrossHeaderReader {
public:
    AcrossHeaderReader(const Grid& grid, const QStringList& titles, bool certain)
        : grid_(grid), titles_(titles), certain_(certain) {}

    std::optional<AcrossHeader> read(int first) {
        constexpr int mostRows = 6;
        int row = first;
        for (; row < first + mostRows && !grid_.isBlank(row) && takeRow(row, row == first); ++row) {
        }
        header_.end = row;
        const auto keyed = std::ranges::find_if_not(header_.keys, &ChannelKey::isEmpty);
        header_.firstKeyed = static_cast<int>(keyed - header_.keys.begin());
        const auto count =
            std::count_if(keyed, header_.keys.end(), [](const ChannelKey& key) { return !key.isEmpty(); });
        if (count < 2 || hasFrequencyColumn())
            return std::nullopt;
        keyByPlace();
        return header_;
    }

private:
    /// False where the header has ended.
    bool takeRow(int row, bool isFirst) {
        const QStringList& cells = grid_[row];
        const bool hasKeys = !std::ranges::all_of(header_.keys, &ChannelKey::isEmpty);
        if (grid_.isLone(row) && (isFirst ? firstFilled(cells) == 0 : firstFilled(cells) == 0 && hasKeys))
            return false;
        header_.keys.resize(std::max<std::size_t>(header_.keys.size(), cells.size()));
        const int label = keyLabelIn(cells);
        const Role kind = label >= 0 ? grid_.headingOf(cells[label]).role : kindOfBareNumbers(row);
        QStringList rest = cells;
        std::vector<ChannelKey> keys(cells.size());
        for (int c = label + 1; c < cells.size(); ++c) {
            keys[c] = takeKey(rest[c]);
            const bool hasOwnLabel = label >= 0 && c > label + 1 && grid_.isLabel(cells[c - 1]) &&
                                     grid_.headingOf(cells[c - 1]).role != kind;
            if (isFigure(rest[c]) && (kind == Role::Unused || hasOwnLabel))
                return false;
            if (isFigure(rest[c]) && kind == Role::Channel)
                keys[c].channel = std::exchange(rest[c], {});
            else if (isFigure(rest[c]))
                keys[c].frequency = withUnit(std::exchange(rest[c], {}), label >= 0 ? cells[label] : QString());
        }
        const bool addsKeys = !std::ranges::all_of(keys, &ChannelKey::isEmpty);
        for (int c = 0; c < cells.size(); ++c) {
            header_.keys[c].channel += header_.keys[c].channel.isEmpty() ? keys[c].channel : QString();
            header_.keys[c].frequency += header_.keys[c].frequency.isEmpty() ? keys[c].frequency : QString();
            const bool isOnlyLabel = c <= label && grid_.isLabel(cells[c]);
            if (addsKeys && keys[c].isEmpty() && namesSignal(cells[c]) && header_.section.isEmpty())
                header_.section = std::exchange(rest[c], {});
            else if (isOnlyLabel)
                rest[c].clear();
        }
        if (hasKeys && !addsKeys && !grid_.table().copiesMergedCells())
            spreadKeys(cells);
        header_.names = joinedHeader(header_.names, placesKept(rest, keys));
        header_.names.replaceInStrings(QString(keyMark), QString());
        return true;
    }

    static constexpr char16_t keyMark = u'\u0001';

    /// So that a heading above reaches over the columns whose cells were only keys.
    static QStringList placesKept(QStringList rest, const std::vector<ChannelKey>& keys) {
        for (int c = 0; c < rest.size(); ++c)
            if (rest[c].isEmpty() && !keys[c].isEmpty())
                rest[c] = QChar(keyMark);
        return rest;
    }

    /// As text, a channel that is merged over "Ant 1" and "Ant 2" stands over the first alone.
    void spreadKeys(const QStringList& below) {
        for (int c = 1; c < below.size(); ++c)
            if (header_.keys[c].isEmpty() && !below[c].isEmpty() && header_.names.value(c).isEmpty())
                header_.keys[c] = header_.keys[c - 1];
    }

    /// The last cell that says "Channel" or "Frequency" before the row's figures; -1 if there is none.
    int keyLabelIn(const QStringList& cells) const {
        int label = -1;
        for (int c = 0; c < cells.size(); ++c) {
            QString text = cells[c];
            if (isFigure(text) || !takeKey(text).isEmpty())
                return label;
            const Role role = grid_.headingOf(text).role;
            if (grid_.isLabel(text))
                label = role == Role::Channel || role == Role::Frequency ? c : -1;
        }
        return -1;
    }

    Unit statedFrequencyUnit(const QString& label) const {
        for (const QString& text : QStringList{label} + header_.names + titles_)
            for (const Unit unit : grid_.headingOf(text).units)
                if (dimensionOf(unit) == Dimension::Frequency)
                    return unit;
        return Unit::None;
    }

    QString withUnit(const QString& figure, const QString& label) const {
        const std::optional<double> number = bareNumber(figure);
        const Unit unit = number > 300 && statedFrequencyUnit(label) != Unit::Kilohertz ? Unit::Megahertz
                                                                                        : statedFrequencyUnit(label);
        return number ? (figure + " " + symbolOf(unit)).trimmed() : figure;
    }

    /// Frequencies, channel numbers, or else no part of the header.
    Role kindOfBareNumbers(int row) const {
        const QStringList& cells = grid_[row];
        const bool inGigahertz = statedFrequencyUnit({}) == Unit::Gigahertz;
        const bool hasFrequencies =
            std::ranges::any_of(header_.keys, [](const ChannelKey& key) { return !key.frequency.isEmpty(); });
        const int next = grid_.nextFilled(row + 1);
        bool frequencies = !certain_ && !hasFrequencies && grid_.figuresIn(row) > 1;
        bool channels = frequencies && std::ranges::all_of(header_.keys, &ChannelKey::isEmpty);
        QString above;
        for (int c = 0; c < cells.size(); ++c) {
            above = header_.names.value(c).isEmpty() ? above : header_.names[c];
            if (!isFigure(cells[c]))
                continue;
            const double number = bareNumber(cells[c]).value_or(0);
            const bool likeBelow =
                std::abs(bareNumber(grid_[next].value(c)).value_or(0) / number - 1) < 0.1 && number > 300;
            const bool isCarrier = number > 300 || (inGigahertz && number < 8 && cells[c].size() > 3);
            frequencies = frequencies && isCarrier && !likeBelow && !isOwnColumn(c);
            channels = channels && grid_.headingOf(above).says(Idea::Channel) && number == std::floor(number) &&
                       !isOwnColumn(c);
        }
        return frequencies ? Role::Frequency : channels ? Role::Channel : Role::Unused;
    }

    /// True for a column with a header to itself, whose figures are therefore values.
    bool isOwnColumn(int column) const {
        const QStringList& names = header_.names;
        const bool spansRight = names.value(column + 1).isEmpty() || names.value(column + 1) == names.value(column);
        const bool spannedFromLeft =
            names.value(column).isEmpty() || (column > 0 && names[column - 1] == names[column]);
        return !spannedFromLeft && !spansRight;
    }

    /// "CH0" and "CH1" beside a column of frequencies are chains.
    bool hasFrequencyColumn() const {
        for (int c = 0; c < header_.names.size(); ++c) {
            const Heading& heading = grid_.headingOf(header_.names[c]);
            const bool holdsFigures = isFigure(grid_[grid_.nextFilled(header_.end)].value(c));
            if (header_.keys[c].isEmpty() && heading.role == Role::Frequency && holdsFigures &&
                std::ranges::all_of(header_.keys, &QString::isEmpty, &ChannelKey::frequency))
                return true;
        }
        return false;
    }

    /// Columns headed L, M and H belong to the first, middle and last channel.
    void keyByPlace() {
        static const QRegularExpression place(R"(\s*\b(?:(l|low|lowest)|(m|mid|middle)|(h|high|highest))$)", anyCase);
        static const QRegularExpression keyWords(
            R"(\b(low|lowest|mid|middle|high|highest|ch|channel|freq|frequency)\b\.?|\s/\s|\([MG]Hz\))", anyCase);
        std::vector<ChannelKey> keyed;
        std::ranges::copy_if(header_.keys, std::back_inserter(keyed),
                             [](const ChannelKey& key) { return !key.isEmpty(); });
        header_.names.resize(std::ssize(header_.keys));
        for (int c = header_.firstKeyed; c < header_.names.size(); ++c) {
            const QRegularExpressionMatch match = place.match(header_.names[c]);
            if (match.hasMatch() && header_.keys[c].isEmpty() && keyed.size() == 3) {
                header_.keys[c] = keyed[match.lastCapturedIndex() - 1];
                header_.names[c].truncate(match.capturedStart());
            }
            if (!header_.keys[c].isEmpty())
                header_.names[c] = header_.names[c].replace(keyWords, " ").simplified();
        }
    }

    const Grid& grid_;
    const QStringList& titles_;
    bool certain_;
    AcrossHeader header_;
};

} // namespace

std::optional<AcrossHeader> acrossHeaderAt(const Grid& grid, int row, const QStringList& titles, bool certain) {
    return AcrossHeaderReader(grid, titles, certain).read(row);
}

} // namespace sarex
