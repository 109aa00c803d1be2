#pragma once

#include "core/device/shared_list.h"

#include <cstdint>
#include <string>

namespace sarex {

struct Identification {
    std::string applicant;
    std::string product;
    std::string model;
    std::string fccId;
    std::string documentNumber;
    std::string issue;
    std::string date; ///< ISO 8601; empty means the day of export
    std::string isedNumber;
    bool operator==(const Identification&) const = default;
};

/// The number under which a regulator lists a product.
enum class Identifier { None, FccId, IsedNumber };

struct Lab {
    std::string name;
    std::string address;
    std::string logo; ///< the bytes of a PNG or JPEG file
    bool operator==(const Lab&) const = default;
};

struct Person {
    std::string name;
    std::string role;
    bool operator==(const Person&) const = default;
};

struct Signatories {
    Person prepared;
    Person reviewed;
    Person approved;
    bool operator==(const Signatories&) const = default;
};

struct Revision {
    std::string issue;
    std::string date;
    std::string change;
    bool operator==(const Revision&) const = default;
};

enum class Layout { Document, Summary, Justification, TuneUp };
enum class Paper { UsLetter, A4 };
/// A place among the versions of the default rule set. The first is the newest.
enum class Edition : std::uint8_t {};

struct LetterOptions {
    Layout layout = Layout::Document;
    Paper paper = Paper::UsLetter;
    Edition edition{};
    std::string marking;
    int decimals = 2;
    bool worstCasesOnly = false;
    bool chart = false;
    bool attachInputs = true;
    std::string notes; ///< one footnote a line
    SharedList<Revision> revisions;
    bool operator==(const LetterOptions&) const = default;
};

} // namespace sarex
