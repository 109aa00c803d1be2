#pragma once

#include <QAction>
#include <QMenu>

namespace sarex {

/// What an empty window shows: the ways to begin, a place to drop a table, the recent files and the examples.
/// `recent` is filled when it is about to be shown.
QWidget* welcomePage(const QList<QAction*>& ways, QMenu* recent, const QMenu* examples);

} // namespace sarex
