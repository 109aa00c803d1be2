#pragma once

#include <QJsonObject>

namespace sarex {

/// A project file of that format version, brought to the present one. What is damaged in it stays so, for the reader to
/// name.
QJsonObject migrated(QJsonObject file, int version);

} // namespace sarex
