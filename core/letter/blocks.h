#pragma once

#include "core/letter/chart.h"
#include "core/letter/layouts.h"
#include "core/letter/note_marks.h"
#include "core/wording/working.h"

#include <QDate>
#include <QHash>
#include <QStringList>

/// What a letter is made of. A layout chooses blocks; core/pdf and core/word set them. All text is plain text.
namespace sarex::block {

/// The radio that something is about, in one market.
struct Subject {
    Id radio = Id::None;
    RuleSet rules{};
    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 takes the 0 of the generated comparison for a pointer
    auto operator<=>(const Subject&) const = default;
};

struct Title {
    QString text;
    QString subtitle;
    bool onCover = false;
};

struct Heading {
    enum Level { Part, Section, Subsection };
    QString text;
    Level level = Section;
    bool inContents = true;
    Subject subject;
};

struct Paragraph {
    enum Style { Body, Strong, Note, EndMark };
    QString text;
    Style style = Body;
    QString label;          ///< a bullet or a note's number, hung in front
    bool leadsIn = false;   ///< stays with what follows
    bool followsOn = false; ///< stays with what precedes
};

/// A step without a caption is centred.
struct Calculation {
    std::vector<Step> steps;
};

struct TableRow {
    QStringList cells;
    bool strong = false;
    bool failing = false;
    Subject subject;
    std::vector<int> failingCells; ///< of a row that does not fail as a whole

    bool failsIn(int column) const { return failing || std::ranges::count(failingCells, column) > 0; }
};

struct Table {
    enum Kind { Label, Words, Figures };
    std::vector<Kind> columns;
    QString title;      ///< across all columns
    QStringList header; ///< repeated on each page; may be empty
    std::vector<TableRow> rows;
    bool leadsIn = false;   ///< stays with what follows
    bool followsOn = false; ///< stays with what precedes
};

struct Figure {
    QByteArray file; ///< PNG or JPEG
    QString caption;
};

/// Small pictures side by side, such as an accreditation's.
struct Emblems {
    std::vector<QByteArray> files;
};

/// The parts and sections, with their pages.
struct Contents {};

struct PageBreak {};

struct Approval {
    QString key; ///< "prepared", "reviewed" or "approved": the name of its field in the PDF
    QString caption;
    QString name;
    QString role;
};

/// The last is the approver's. Nobody has a date before they sign.
struct Signatures {
    std::vector<Approval> approvals;
};

} // namespace sarex::block

namespace sarex {

using Block = std::variant<block::Title, block::Heading, block::Paragraph, block::Calculation, block::Table, Chart,
                           block::Signatures, block::Figure, block::Emblems, block::Contents, block::PageBreak>;

struct Letter {
    Project inputs; ///< as they are attached
    QString title;
    QString reference; ///< in the foot of every page
    QDate date;
    std::optional<Verdict> verdict; ///< the worst of its markets; none for a document about no device
    bool draft = true;
    std::vector<Block> blocks;
    QStringList notes;     ///< that marks in tables refer to
    QStringList longNotes; ///< too long for the foot of a page
    QHash<QString, int> noteIndices;
    QString rule;   ///< of each market
    QString result; ///< of each market

    const LayoutStyle& style() const { return styleOf(inputs.letter.layout); }
};

/// What the foot of each page says, besides its number.
QString footOf(const Letter& letter);
/// What the top of each page says; empty for most letters.
QString markingOf(const Letter& letter);
/// All that it says, for telling whether two letters say the same.
QStringList wordsOf(const Letter& letter);

/// The headings that a table of contents lists.
std::vector<const block::Heading*> contentsOf(const Letter& letter);

} // namespace sarex
