#pragma once

#include <QStringList>

#include <bitset>

namespace sarex {

/// The ideas that headers are made of. vocabulary.cpp lists the words for each.
enum class Idea {
    Frequency,
    Channel,
    Band,
    Low,
    Middle,
    High,
    Minimum,
    Typical,
    Maximum,
    Power,
    Conducted,
    Peak,
    Burst,
    Average,
    TimeAveraged,
    Target,
    TuneUp,
    Tolerance,
    Including,
    Excluding,
    Measured,
    Reading,
    Result,
    Value,
    Reported,
    Eirp,
    Erp,
    Field,
    Gain,
    Antenna,
    Directional,
    Array,
    Amplifier,
    Net,
    Loss,
    Numeric,
    Duty,
    Factor,
    Scaling,
    Correction,
    OnTime,
    Period,
    Distance,
    Separation,
    Edge,
    Safe,
    Limit,
    Allowed,
    Threshold,
    Exclusion,
    Density,
    Sar,
    OneGram,
    TenGram,
    Total,
    PerChain,
    ChainCount,
    Streams,
    Mimo,
    Siso,
    Radio,
    Kind,
    Mode,
    Rate,
    Technology,
    Position,
    Exposure,
    Group,
    Condition, ///< under which a figure was taken; a column of its own for it is harmless
    Aside,     ///< a quantity that exposure does not depend on
    Margin,
    Uncertainty,
    Remark,
    Rule, ///< words of a sentence that quotes a rule and states nothing of the device
    Proviso,
    Addition,
    Filler,
};

class Ideas {
public:
    bool says(Idea idea) const { return said_.test(static_cast<std::size_t>(idea)); }
    bool saysAny(std::initializer_list<Idea> ideas) const;
    /// True where it says nothing but these and filler.
    bool saysOnly(std::initializer_list<Idea> ideas) const;
    void add(Idea idea) { said_.set(static_cast<std::size_t>(idea)); }
    void add(const Ideas& other) { said_ |= other.said_; }
    void remove(std::initializer_list<Idea> ideas);
    bool operator==(const Ideas&) const = default;

private:
    std::bitset<static_cast<std::size_t>(Idea::Filler) + 1> said_;
};

struct Phrasing {
    Ideas ideas;
    QStringList unknownWords; ///< numbers among them
};

/// Lower case, with one space between words, and between letters and digits.
QString plainWords(const QString& text);

/// Of overlapping phrases the longest counts, so "power density" is no power.
Phrasing phrasingOf(const QString& words);

} // namespace sarex
