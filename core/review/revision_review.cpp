#include "core/review/revision_review.h"

#include "core/device/name.h"
#include "core/wording/message.h"

#include <array>
#include <chrono>

namespace sarex {
namespace {

using Day = std::chrono::year_month_day;

/// The runs of digits, and of letters in lower case.
std::vector<std::string> piecesOf(const std::string& text) {
    std::vector<std::string> pieces;
    int before = 0;
    for (const Name name(text); const char c : name.text()) {
        const int kind = c >= '0' && c <= '9' ? 1 : c >= 'a' && c <= 'z' ? 2 : 0;
        if (kind != 0 && kind != before)
            pieces.emplace_back();
        if (kind != 0)
            pieces.back() += c;
        before = kind;
    }
    return pieces;
}

bool isDigits(const std::string& piece) {
    return piece.front() <= '9';
}

/// Pieces that sort as issues follow each other.
std::vector<std::string> orderOfIssue(const std::string& issue) {
    constexpr std::size_t width = 12;
    std::vector<std::string> pieces = piecesOf(issue);
    const std::array<std::string_view, 6> words{"issue", "rev", "revision", "version", "v", "r"};
    if (pieces.size() > 1 && std::ranges::count(words, pieces.front()) > 0)
        pieces.erase(pieces.begin());
    for (std::string& piece : pieces)
        if (isDigits(piece) && piece.size() < width)
            piece.insert(0, width - piece.size(), '0');
    return pieces;
}

/// Every day that the text may mean: 03/04/26 is in March or in April. None where it is no date.
std::vector<Day> daysMeantBy(const std::string& text) {
    constexpr std::array<std::string_view, 12> months{"jan", "feb", "mar", "apr", "may", "jun",
                                                      "jul", "aug", "sep", "oct", "nov", "dec"};
    std::vector<int> numbers;
    int month = 0;
    for (const std::string& piece : piecesOf(text)) {
        if (isDigits(piece) && piece.size() == 8)
            numbers.insert(numbers.end(),
                           {std::stoi(piece.substr(0, 4)), std::stoi(piece.substr(4, 2)), std::stoi(piece.substr(6))});
        else if (isDigits(piece))
            numbers.push_back(piece.size() <= 4 ? std::stoi(piece) : 0);
        else if (const auto* named = std::ranges::find(months, std::string_view(piece).substr(0, 3));
                 named != months.end())
            month = static_cast<int>(named - months.begin()) + 1;
    }
    std::vector<Day> days;
    const auto consider = [&](int y, int m, int d) {
        const Day day = std::chrono::year(y < 100 ? 2000 + y : y) / std::min(m, 13) / std::min(d, 32);
        if (day.ok() && day.year() >= std::chrono::year(1980) && day.year() < std::chrono::year(2100))
            days.push_back(day);
    };
    if (month > 0 && numbers.size() == 2) {
        consider(std::max(numbers[0], 31) > 31 ? numbers[0] : numbers[1], month,
                 numbers[0] > 31 ? numbers[1] : numbers[0]);
    } else if (month == 0 && numbers.size() == 3 && numbers[0] > 99) {
        consider(numbers[0], numbers[1], numbers[2]);
    } else if (month == 0 && numbers.size() == 3) {
        consider(numbers[2], numbers[1], numbers[0]);
        consider(numbers[2], numbers[0], numbers[1]);
    }
    std::ranges::sort(days);
    return days;
}

bool isSurelyAfter(const std::vector<Day>& a, const std::vector<Day>& b) {
    return !a.empty() && !b.empty() && a.front() > b.back();
}

Day daysFromNow(int days) {
    return std::chrono::floor<std::chrono::days>(std::chrono::system_clock::now()) + std::chrono::days(days);
}

/// A letter without a date gets the day of export, which depends on the time zone.
std::vector<Day> daysOfLetter(const Identification& id) {
    return isBlank(id.date) ? std::vector{daysFromNow(-1), daysFromNow(1)} : daysMeantBy(id.date);
}

const Revision& revisionIn(const FindingContext& of) {
    return of.project.letter.revisions[of.finding.at.revision];
}

constexpr Message replacesLaterIssue{"revision", Severity::Warning, Field::Replaces, [](const FindingContext&) {
                                         return Tr::tr(
                                             "The issue that is replaced must come before this one. Correct either.");
                                     }};
constexpr Message datedFarAhead{"revision", Severity::Warning, Field::Date, [](const FindingContext&) {
                                    return Tr::tr("The letter's date is more than a month from now. Check it.");
                                }};
constexpr Message receivedTooLate{
    "revision", Severity::Warning, Field::Received, [](const FindingContext&) {
        return Tr::tr("The sample cannot have been received after the first issue. Correct either date.");
    }};
constexpr Message datedTwice{"revision", Severity::Warning, Field::Date, [](const FindingContext& of) {
                                 return Tr::tr("This issue is dated “%1” in the revision history. Give the letter the "
                                               "same date, or leave that one empty.")
                                     .arg(fromUtf8(revisionIn(of).date));
                             }};
constexpr Message wrongRevisionDate{
    "revision", Severity::Warning, Field::RevisionDate, [](const FindingContext& of) {
        return Tr::tr("The revision date “%1” is impossible, out of order, or after the letter's date. Use YYYY-MM-DD.")
            .arg(fromUtf8(revisionIn(of).date));
    }};
constexpr Message wrongRevisionIssue{"revision", Severity::Warning, Field::RevisionIssue, [](const FindingContext& of) {
                                         return Tr::tr("The revision history has the issue “%1”, and the letter is "
                                                       "issue “%2”. List each issue once, up to this one.")
                                             .arg(fromUtf8(revisionIn(of).issue),
                                                  fromUtf8(of.project.identification.issue));
                                     }};

} // namespace

bool isSameIssue(const std::string& a, const std::string& b) {
    return a == b || (orderOfIssue(a) == orderOfIssue(b) && !orderOfIssue(a).empty());
}

void reviewRevisions(const Project& project, Findings& findings) {
    const Identification& id = project.identification;
    const SharedList<Revision>& history = project.letter.revisions;
    const auto add = [&](const Message& message, int revision) {
        findings.push_back(message.at({.revision = revision}));
    };
    if (!isBlank(id.replaces) && orderOfIssue(id.replaces) >= orderOfIssue(id.issue))
        add(replacesLaterIssue, -1);
    std::vector<std::vector<std::string>> issues;
    std::vector<std::vector<Day>> dates;
    for (const Revision& revision : history) {
        issues.push_back(orderOfIssue(revision.issue));
        dates.push_back(daysMeantBy(revision.date));
    }
    const std::vector<Day> ofLetter = daysOfLetter(id);
    constexpr int longestNotice = 31;
    if (isSurelyAfter(ofLetter, {daysFromNow(longestNotice)}))
        add(datedFarAhead, -1);
    const std::vector<Day> received = daysMeantBy(project.report.received);
    const auto precedesSample = [&](const std::vector<Day>& date) { return isSurelyAfter(received, date); };
    if (precedesSample(ofLetter) || std::ranges::any_of(dates, precedesSample))
        add(receivedTooLate, -1);
    const auto newest = std::ranges::max_element(issues) - issues.begin();
    for (int r = 0; r < history.size(); ++r) {
        const bool repeated = std::find(issues.begin(), issues.begin() + r, issues[r]) != issues.begin() + r;
        if (repeated || isBlank(history[r].issue) || (r == newest && !isSameIssue(history[r].issue, id.issue)))
            add(wrongRevisionIssue, r);
        bool outOfOrder = isSurelyAfter(dates[r], ofLetter);
        for (int earlier = 0; earlier < history.size(); ++earlier)
            outOfOrder = outOfOrder || (issues[earlier] < issues[r] && isSurelyAfter(dates[earlier], dates[r]));
        if (outOfOrder || (dates[r].empty() && !isBlank(history[r].date)))
            add(wrongRevisionDate, r);
        else if (isSameIssue(history[r].issue, id.issue) && isSurelyAfter(ofLetter, dates[r]))
            add(datedTwice, r);
    }
}

std::string issueAfter(const std::string& issue) {
    std::string next = isBlank(issue) ? "1" : issue;
    const std::vector<std::string> pieces = piecesOf(next);
    const char last = next.back();
    if (((last >= 'A' && last < 'Z') || (last >= 'a' && last < 'z')) && pieces.back().size() == 1) {
        ++next.back();
        return next;
    }
    if (last < '0' || last > '9')
        return next + " 2";
    auto digit = next.rbegin();
    for (; digit != next.rend() && *digit == '9'; ++digit)
        *digit = '0';
    if (digit != next.rend() && *digit >= '0' && *digit < '9')
        ++*digit;
    else
        next.insert(digit.base(), '1');
    return next;
}

} // namespace sarex
