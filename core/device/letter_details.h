#pragma once

#include "core/device/shared_list.h"

#include <cstdint>
#include <map>
#include <string>

namespace sarex {

/// By the keys of the rule sets' identifiers. None is empty.
using IdentifierNumbers = std::map<std::string, std::string, std::less<>>;

inline std::string numberIn(const IdentifierNumbers& numbers, std::string_view key) {
    const auto found = numbers.find(key);
    return found == numbers.end() ? std::string() : found->second;
}

inline void setNumberIn(IdentifierNumbers& numbers, const std::string& key, const std::string& text) {
    if (text.empty())
        numbers.erase(key);
    else
        numbers[key] = text;
}

struct Identification {
    std::string applicant;
    std::string product;
    std::string model;

    std::string documentNumber;
    std::string issue;
    std::string date; ///< ISO 8601; empty means the day of export

    std::string replaces; ///< the issue that this one replaces
    IdentifierNumbers numbers;

    std::string number(std::string_view key) const { return numberIn(numbers, key); }
    void setNumber(const std::string& key, const std::string& text) { setNumberIn(numbers, key, text); }
    bool operator==(const Identification&) const = default;
};

struct Lab {
    std::string name;
    std::string address;
    std::string logo; ///< the bytes of a PNG or JPEG file
    // For the formal report.
    std::string accreditation;
    SharedList<std::string> marks; ///< of the accreditation, each as the logo
    std::string reportTitle;
    std::string introduction;
    std::string statements; ///< one a line; empty for the usual ones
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

struct Picture {
    std::string caption;
    std::string file; ///< the bytes of a PNG or JPEG file
    bool operator==(const Picture&) const = default;
};

/// Which inputs the customer supplied.
struct CustomerData {
    bool description = false;
    bool antennas = false;
    bool declaredPowers = true; ///< a tune-up limit is the manufacturer's declaration
    bool distances = false;
    bool operator==(const CustomerData&) const = default;
};

/// What only the formal report prints.
struct ReportDetails {
    std::string applicantAddress;
    std::string manufacturer;
    std::string manufacturerAddress;
    std::string description;
    std::string supply;
    std::string received;     ///< when the sample or its data came
    std::string powersSource; ///< the report that the powers came from
    CustomerData fromCustomer;
    SharedList<Picture> pictures;
    bool operator==(const ReportDetails&) const = default;
};

/// One input as it stood when a letter was exported.
struct ExportedFact {
    std::string key; ///< stays the same when an item is renamed; empty in a record of format 2
    std::string subject;
    std::string value;
    bool operator==(const ExportedFact&) const = default;
};

/// A letter that was exported.
struct ExportRecord {
    std::string date;
    std::string documentNumber;
    std::string issue;
    bool isSigned = false;
    std::string
        listedChanges; ///< what Sarex last wrote of the changes from it, in the row of the issue that replaces it
    SharedList<ExportedFact> facts;

    bool operator==(const ExportRecord&) const = default;
};

/// A place in the list of core/letter/layouts.cpp. The first is the default.
enum class Layout : std::uint8_t {};
enum class Paper { UsLetter, A4 };
/// A place among the versions of the default rule set. The first is the newest.
enum class Edition : std::uint8_t {};

struct LetterOptions {
    Layout layout{};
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
