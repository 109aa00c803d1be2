#pragma once

#include "core/device/editing.h"

namespace sarex {

/// What a table's rows stand for.
enum class ItemKind { Fixed, Radio, Mode, Channel, Position, Group, Revision, Unit, Evaluation };

/// Adds an empty item after the one at `at`, or at the end where `at` names only its owner. A radio or mode that
/// is needed as the owner is added too.
Address addItem(Project& project, ItemKind kind, Address at, IdSource& ids);

void duplicateItem(Project& project, ItemKind kind, const Address& at, IdSource& ids);

/// Swaps it with its neighbour. False if there is none.
bool moveItem(Project& project, ItemKind kind, const Address& at, int step);

/// Throws Failure rather than remove the last position.
void removeItemsAt(Project& project, ItemKind kind, const std::vector<Address>& addresses);

} // namespace sarex
