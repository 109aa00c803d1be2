#include "core/grammar/grammar.h"
#include "core/import/shape/readers.h"
#include "core/wording/figures.h"
#include "core/wording/tr.h"

#include <QRegularExpression>

namespace sarex {
namespace {

/// A figure in a sentence, as a cell of that role would hold it.
struct Statement {
    Role role;
    QString cell;
    double weight; ///< of several of one role, the heaviest counts
    Note note;
};

class StatementReader {
public:
    explicit StatementReader(ImportLog& log) : log_(log) {}

    void read(const Note& note) {
        static const QRegularExpression sentenceEnd(R"(\.\s+(?=\p{Lu})|[;\n。；])");
        static const QRegularExpression lopsided(R"((\+\s*\d+(?:[.,]\d+)?)\s*(?:dB)?\s*/\s*-\s*[\d.,]+(?=\s*dB))");
        static const QRegularExpression unitFirst(
            R"([(\[](dBi|dBm|dB|mW|W|mm|cm|[MG]Hz)[)\]]\s*[:=]?\s*([-+±]?\d+(?:[.,]\d+)?))",
            QRegularExpression::CaseInsensitiveOption);
        if (std::ranges::none_of(note.text, [](QChar c) { return c.isDigit(); }) &&
            !note.text.contains("per ", Qt::CaseInsensitive) && !note.text.contains("each ", Qt::CaseInsensitive))
            return;
        note_ = note;
        for (const QString& sentence :
             normalised(note.text).replace(lopsided, "\\1").replace(unitFirst, " \\2 \\1").split(sentenceEnd))
            readSentence(sentence);
    }

    std::map<Role, Statement> statements;

private:
    void readSentence(const QString& sentence) {
        static const QRegularExpression amount(
            R"((?<![\w.,])([<≤]=?\s*)?((?:±|\+/-)\s*|(?<![\d\s]\s)[-+]|(?<=\s)[-+])?(\d+(?:[.,]\d+)?)(?:\s*(?:[-~]|to)\s*(\d+(?:[.,]\d+)?)(?=\s*[MG]Hz)|\s*(?:dBm)?\s*±\s*(\d+(?:[.,]\d+)?)(?=\s*dBm?\b))?)"
            R"(\s*(dBi|dBd|dBm|dB|mW|W|watts?|mm|cm|[MG]Hz|%)(?![\w/]))",
            QRegularExpression::CaseInsensitiveOption);
        ideas_ = phrasingOf(plainWords(sentence.left(400))).ideas;
        const bool quotesRule = ideas_.saysAny({Idea::Rule, Idea::Limit, Idea::Threshold, Idea::Allowed}) &&
                                !(ideas_.says(Idea::TuneUp) && !ideas_.says(Idea::Rule));
        static const QRegularExpression comparison("[<>≤≥≦≧]");
        const bool statesProviso = ideas_.says(Idea::Proviso) && sentence.contains(comparison);
        if ((quotesRule || statesProviso) && !ideas_.says(Idea::Addition))
            return;
        static const QRegularExpression range(R"((?<![\w.,])(1|3|10)\s*(?:m|meters?|metres?)\b(?!/))");
        if (const QRegularExpressionMatch match = range.match(sentence); match.hasMatch())
            state(Role::Range, match.captured(1) + " m", match.captured(1).toDouble());
        readChains(sentence);
        readBareFigures(sentence);
        for (const QRegularExpressionMatch& match : amount.globalMatch(sentence))
            if (!take(match) && !ideas_.saysAny({Idea::Aside, Idea::Condition, Idea::Uncertainty}))
                log_.remark(ImportRemark::Kind::UnusedNote, note_.text);
    }

    void readChains(const QString& sentence) {
        static const QRegularExpression count(
            R"(\b([2-8])\s*(?:x\s*[2-8]|tx|t[2-8]r|(?:transmit |tx )?(?:chains|antennas|ports))\b|\b(two|three|four)\s(?:\w+ )?(?:chains|antennas))",
            QRegularExpression::CaseInsensitiveOption);
        if (const QRegularExpressionMatch match = count.match(sentence); match.hasMatch())
            chainCount_ =
                match.captured(1).isEmpty()
                    ? static_cast<int>(QStringList{"two", "three", "four"}.indexOf(match.captured(2).toLower())) + 2
                    : match.captured(1).toInt();
        if (ideas_.says(Idea::PerChain) && !ideas_.says(Idea::Gain))
            state(Role::PowerPer, "chain", 0);
        if (chainCount_ > 0 && statements.contains(Role::PowerPer))
            state(Role::Chains, QString::number(chainCount_), chainCount_);
    }

    /// "Antenna gain: 3", and a row of a table that did not fall into its columns.
    void readBareFigures(const QString& sentence) {
        static const QRegularExpression gain(R"(gain[^.;\d]{0,20}[:=]\s*(-?\d+(?:[.,]\d+)?)\s*$)",
                                             QRegularExpression::CaseInsensitiveOption);
        if (const QRegularExpressionMatch match = gain.match(sentence);
            match.hasMatch() && !statements.contains(Role::Gain))
            state(Role::Gain, match.captured(1), -100);
        const QStringList words = sentence.simplified().split(u' ');
        const auto figures = std::ranges::count_if(words, isFigure);
        if (figures > 1 && figures * 2 >= words.size() && !sentence.contains(u'=') &&
            !ideas_.saysAny({Idea::Total, Idea::Result, Idea::Aside}))
            state(Role::Unused, sentence.simplified(), 0);
    }

    /// False for a figure that is left out.
    bool take(const QRegularExpressionMatch& match) {
        const auto numberAt = [&](int group) { return match.captured(group).replace(u',', u'.').toDouble(); };
        const QString sign = match.captured(2).trimmed();
        const double value = numberAt(3) * (sign == u"-" ? -1 : 1);
        const Unit unit = unitNamed(match.captured(6));
        const bool isStep = sign.size() > 1 || sign == u"±";
        switch (isStep && unit == Unit::Dbm ? Dimension::Step : dimensionOf(unit)) {
        case Dimension::Gain: return stateGain(unit == Unit::Dbd ? value + dipoleGain.value() : value);
        case Dimension::Step:
            return match.captured(5).isEmpty() ? takeStep(value, isStep || sign == u"+")
                                               : takePower(value + numberAt(5), Unit::Dbm);
        case Dimension::Power: return takePower(value + numberAt(5), unit);
        case Dimension::Length:
            return takeDistance(value * (unit == Unit::Centimetre ? 10 : 1), !match.captured(1).isEmpty());
        case Dimension::Frequency: return takeFrequency(match.captured(3), match.captured(4), unit);
        default: return false;
        }
    }

    bool stateGain(double dbi) {
        const Role role = ideas_.says(Idea::Array) && !ideas_.says(Idea::Directional) ? Role::ArrayGain : Role::Gain;
        return state(role, shortest(dbi) + (role == Role::Gain ? " dBi" : " dB"), dbi);
    }

    bool takeStep(double decibels, bool isSigned) {
        if (ideas_.saysAny({Idea::Aside, Idea::Uncertainty, Idea::Margin, Idea::Condition}) &&
            !ideas_.saysAny({Idea::Tolerance, Idea::Addition}))
            return true;
        if (ideas_.saysAny({Idea::Gain, Idea::Array}) && !ideas_.says(Idea::Amplifier))
            return stateGain(decibels);
        if (decibels <= 0)
            return ideas_.says(Idea::Tolerance);
        if (ideas_.saysAny({Idea::Tolerance, Idea::TuneUp}) ||
            (isSigned && !ideas_.saysAny({Idea::Addition, Idea::Mimo})))
            return state(Role::Tolerance, shortest(decibels) + " dB", decibels);
        const bool isAccountedFor = ideas_.says(Idea::Including) && !ideas_.says(Idea::Excluding);
        return isAccountedFor || state(Role::Correction, shortest(decibels) + " dB", decibels);
    }

    bool takePower(double value, Unit unit) {
        if (ideas_.says(Idea::Aside) && !ideas_.saysAny({Idea::TuneUp, Idea::Power}))
            return true;
        const double milliwatts =
            unit == Unit::Dbm ? toMilliwatts(Dbm(value)).value() : value * (unit == Unit::Watt ? 1000 : 1);
        return state(ideas_.saysAny({Idea::Eirp, Idea::Erp}) ? Role::Eirp : Role::TuneUp,
                     shortest(value) + " " + symbolOf(unit), milliwatts);
    }

    bool takeDistance(double millimetres, bool atMost) {
        const bool toUser = ideas_.saysAny(
            {Idea::Distance, Idea::Separation, Idea::Edge, Idea::Exclusion, Idea::Density, Idea::Sar, Idea::Exposure});
        const bool isProviso = ideas_.says(Idea::Proviso) || note_.text.startsWith(u'*');
        if ((!toUser && !isProviso) || (ideas_.says(Idea::Aside) && !ideas_.says(Idea::Separation)))
            return false;
        return (atMost && millimetres > 5) || state(Role::Distance, shortest(millimetres) + " mm", -millimetres);
    }

    bool takeFrequency(const QString& low, const QString& high, Unit unit) {
        const bool namesBand = unit == Unit::Gigahertz && low.size() < 4;
        if (namesBand || ideas_.saysAny({Idea::Aside, Idea::Condition}) ||
            (unit == Unit::Megahertz && low.toDouble() <= 320 && !ideas_.says(Idea::Frequency)))
            return true;
        const QString cell = low + (high.isEmpty() ? "" : "-" + high) + " " + symbolOf(unit);
        if (const auto known = statements.find(Role::Frequency);
            known != statements.end() && known->second.cell.size() < 150)
            known->second.cell += "; " + cell;
        return state(Role::Frequency, cell, 0);
    }

    bool state(Role role, const QString& cell, double weight) {
        const auto [entry, isNew] = statements.try_emplace(role, Statement{role, cell, weight, note_});
        if (weight > entry->second.weight)
            entry->second = {role, cell, weight, note_};
        return true;
    }

    ImportLog& log_;
    Note note_;
    Ideas ideas_;
    int chainCount_ = 0;
};

void addStatement(Listing& listing, const Statement& statement) {
    Heading heading;
    heading.role = statement.role;
    QString name = excerpt(statement.note.text, 50).remove(u'=').simplified();
    while (std::ranges::count(listing.headers, name, &Header::text) > 0)
        name += " (" + columnNameOf({statement.role}) + ")";
    const int column = listing.addColumn({name, heading, Source::Note, {statement.note.row, 0}});
    for (int row = 0; row < listing.rowCount(); ++row)
        listing.set(row, column, statement.cell);
}

/// Remarks and other words in the table's own cells.
void readTextCells(const Listing& listing, StatementReader& reader) {
    constexpr std::size_t mostTexts = 200;
    std::set<QString> seen;
    for (int c = 0; c < listing.columnCount(); ++c) {
        const Heading& heading = listing.headers[c].heading;
        const bool mayState = heading.isUnknown() || heading.says(Idea::Remark) || heading.says(Idea::Antenna) ||
                              heading.says(Idea::Condition) ||
                              (heading.role == Role::Position && listing.columnOf(Role::Distance) < 0);
        for (int row = 0;
             mayState && !holdsQuantity(heading.role) && row < listing.rowCount() && seen.size() < mostTexts; ++row)
            if (const QString cell = listing.rows[row].value(c); !isFigure(cell) && seen.insert(cell).second)
                reader.read({listing.sourceRows[row], cell});
    }
}

} // namespace

void addStatedFigures(Shape& shape) {
    constexpr std::size_t mostNotes = 5000;
    StatementReader ofNotes(shape);
    for (const Note& note : std::span(shape.notes).first(std::min(shape.notes.size(), mostNotes)))
        ofNotes.read(note);
    const bool saysAveraged = std::ranges::any_of(
        std::span(shape.notes).first(std::min(shape.notes.size(), mostNotes)), [](const Note& note) {
            const Ideas said = phrasingOf(plainWords(note.text.left(400))).ideas;
            const bool hasDutyInIt = said.says(Idea::Duty) && (said.saysAny({Idea::Including, Idea::Reported}) ||
                                                               note.text.contains("corrected", Qt::CaseInsensitive));
            return (said.says(Idea::TimeAveraged) || hasDutyInIt) && !said.says(Idea::Rule) &&
                   !note.text.contains(u'=');
        });
    for (Listing& listing : shape.parts) {
        listing.noteSaysAveraged = saysAveraged;
        StatementReader reader = ofNotes;
        readTextCells(listing, reader);
        for (const Header& header : listing.headers)
            if (header.heading.distance && !header.text.contains(u'≤') && !header.text.contains(u'<') &&
                !header.text.contains(u'>'))
                reader.read({header.place.row, "Distance of " + textOf(*header.heading.distance) + ", from a header"});
        for (const auto& [role, statement] : reader.statements)
            addStatement(listing, statement);
    }
}

} // namespace sarex
