#pragma once

#include "ui/document/document.h"
#include "ui/sheets/items.h"

namespace sarex {

/// One row of a table in the window.
struct Line {
    quint64 key = 0; ///< the same for as long as the item exists
    Address at;
    int row = -1; ///< its worst result
    int groupResult = -1;
    int otherRadio = -1; ///< of a pair of antennas
    int turns = -1;
};

constexpr quint64 lineKey(Id item, Id within = Id::None) {
    return static_cast<quint64>(item) << 32 | static_cast<quint64>(within);
}

struct Cell {
    Cell() = default;
    Cell(QString words) : text(std::move(words)) {}
    Cell(const std::string& words) : text(QString::fromStdString(words)) {}

    QString text;
    QString suffix; ///< shown after the text, but not edited or copied
    QString tip;
    bool inherited = false; ///< comes from the mode, or is a default
    std::optional<Verdict> verdict;

    QString shown() const { return suffix.isEmpty() ? text : (text + "   " + suffix).trimmed(); }
};

/// One entry on its way into a project.
struct Entry {
    Project& project;
    const Line& line;
    QString text;
    IdSource& ids;
    bool alone = true; ///< no other cell of the row is entered with it

    /// Throws Failure if it is longer than a project may hold.
    std::string name() const;
    std::string prose() const;
};

struct SheetColumn {
    enum Kind { Words, Figure, Outcome, Tick, Choice };

    QString title;
    QString tip;
    Kind kind = Words;
    std::function<Cell(const Snapshot&, const Line&)> read;
    /// Throws Failure with the reason. A computed column has none.
    std::function<void(Entry&)> write;
    Field field = Field::None; ///< the findings that mark its cells
    int position = -1;
    QStringList choices;
    bool pinned = false;     ///< stays in sight while the others scroll
    bool expendable = false; ///< hidden where room is short, since the calculation below says the same
};

using SheetColumns = std::vector<SheetColumn>;

/// What a table shows and how it is edited. `scope` is the item that is selected in the table above it.
struct Sheet {
    ItemKind kind = ItemKind::Fixed;
    QString title;
    QString invitation; ///< in the empty row at the end; without it the table has no such row
    std::function<SheetColumns(const Project&, RuleSet inView)> columns;
    std::function<std::vector<Line>(const Snapshot&, const Address& scope)> lines;
    /// Of any scope, so that the table keeps its size as the selection moves. Without it, the lines that it has.
    std::function<int(const Project&)> mostLines;
};

Sheet radioSheet();
Sheet modeSheet();
Sheet channelSheet();
Sheet allChannelsSheet();
Sheet positionSheet();
Sheet matrixSheet();
Sheet placementSheet();
Sheet unitSheet();
Sheet evaluationSheet();
Sheet radioAntennaSheet();
Sheet modeAntennaSheet();
Sheet statementSheet();
Sheet groupSheet();
Sheet memberSheet();
Sheet spacingSheet();
Sheet groupResultSheet();
Sheet revisionSheet();
Sheet pictureSheet();

} // namespace sarex
