#pragma once

#include <QString>

namespace sarex {

/// Text in UTF-8, UTF-16, GBK or windows-1252. Throws Failure for bytes that are not text.
QString decodeText(const QByteArray& bytes);

} // namespace sarex
