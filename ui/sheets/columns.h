#pragma once

#include "core/files/failure.h"
#include "core/wording/names.h"
#include "ui/sheets/sheet.h"

namespace sarex {

/// What was picked or pasted into a column of choices, by its name in the window or its key in files.
template <class Enum>
Enum chosen(const QString& text) {
    for (std::size_t i = 0; i < keysOf(Enum{}).size(); ++i)
        if (const auto value = static_cast<Enum>(i);
            text == nameOf(value) || text.compare(keyText(value), Qt::CaseInsensitive) == 0)
            return value;
    throw Failure(Tr::tr("“%1” cannot be read. Write it as in %2.").arg(excerpt(text), fromUtf8(joinedKeys<Enum>())));
}

} // namespace sarex

/// The columns that several tables share.
namespace sarex::column {

SheetColumn radioName();
SheetColumn modeName();
SheetColumn unitOfRadio(const Project& project);
/// Of the line's mode, or of its radio where it has none.
SheetColumn gain();
SheetColumn chains();
/// In one position, or with -1 in the line's own.
SheetColumn distance(int position);
SheetColumn distanceBasis(int position);
SheetColumn reportedSar();
SheetColumn modePower();
SheetColumn duty();
SheetColumn dutyBasis();
SheetColumn markets();

SheetColumn channelNumber();
SheetColumn frequency();
SheetColumn channelPower();
SheetColumn measured();

SheetColumn readOnly(SheetColumn column);
SheetColumn expendable(SheetColumn column);
SheetColumn pinned(SheetColumn column);
SheetColumn positionName();
SheetColumn worstChannel();
SheetColumn margin();
SheetColumn gainUsed();
SheetColumn highestGain();
SheetColumn verdict();
/// From the averaged power to the verdict.
SheetColumns results(const Project& project, RuleSet rules);
SheetColumns advice(const Project& project, RuleSet rules);

Cell verdictCell(const Row& row);
Cell notInMarket();

} // namespace sarex::column
