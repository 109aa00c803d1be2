#pragma once

#include "ui/sheets/sheet.h"

/// The columns that several tables share.
namespace sarex::column {

SheetColumn radioName();
SheetColumn modeName();
SheetColumn gain();
/// In one position, or with -1 in the line's own.
SheetColumn distance(int position);
SheetColumn distanceBasis(int position);
SheetColumn reportedSar();
SheetColumn modePower();
SheetColumn duty();
SheetColumn dutyBasis();

SheetColumn channelNumber();
SheetColumn frequency();
SheetColumn channelPower();
SheetColumn measured();

SheetColumn readOnly(SheetColumn column);
SheetColumn expendable(SheetColumn column);
SheetColumn positionName();
SheetColumn worstChannel();
SheetColumn margin();
SheetColumn verdict();
/// From the averaged power to the verdict.
SheetColumns results(const Project& project);
SheetColumns advice();

Cell verdictCell(const Row& row);

} // namespace sarex::column
