#pragma once

#include <QAction>
#include <QWidget>

namespace sarex {

/// What an empty window shows: the ways to begin, each with a line on what it does.
QWidget* welcomePage(const std::vector<std::pair<QAction*, QString>>& ways);

} // namespace sarex
