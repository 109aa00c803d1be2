#pragma once

namespace sarex {

/// Of all the code that decides what a letter's pages look like. The build writes its definition.
extern const char* const sourceDigest;

} // namespace sarex
