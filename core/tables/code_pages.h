#pragma once

#include <QString>

#include <optional>
#include <vector>

namespace sarex {

struct CodePage {
    const char* name;
    unsigned number; ///< as Windows counts them
};

/// The one in which this computer's Excel saves CSV files. 0 where the system has none.
unsigned localCodePage();

/// The code pages that these bytes could be in, the likeliest first.
std::vector<CodePage> likelyCodePages(const QByteArray& bytes, unsigned local = localCodePage());

/// By the system's converter. Nothing where the bytes are not valid in it.
std::optional<QString> decodeIn(const CodePage& page, const QByteArray& bytes);

} // namespace sarex
