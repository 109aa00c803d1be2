#include "core/assessment/reported.h"

#include "core/units/rounding.h"

namespace sarex {

bool matchesReported(const Ruling& ruling, const ReportedValue& reported) {
    const double lastDigit = std::pow(10.0, -reported.decimals);
    const auto matches = [&](double figure) { return std::abs(figure - reported.value) <= lastDigit * (1 + 1e-9); };
    return matches(ruling.value) || (ruling.roundedValue && matches(*ruling.roundedValue)) ||
           (ruling.unit() == TestUnit::Milliwatt && matches(ruling.limit));
}

bool reportsThreshold(const Ruling& ruling, const ReportedValue& reported) {
    const auto distanceTo = [&](double figure) { return std::abs(std::log(reported.value / figure)); };
    return ruling.unit() == TestUnit::Milliwatt && distanceTo(ruling.limit) < std::min(distanceTo(ruling.value), 0.1);
}

Agreement agreementOf(const Ruling& ruling, const ReportedValue& reported) {
    if (!ruling.hasFigures())
        return Agreement::HidesFailure;
    // A wrong figure in mW may be meant as the power or as the threshold, and either way may read as a pass.
    const bool passesAsValue = withinLimit(reported.value, ruling.limit);
    const bool passesAsThreshold = ruling.unit() == TestUnit::Milliwatt && withinLimit(ruling.value, reported.value);
    const bool matches = matchesReported(ruling, reported);
    const bool readsAsPass = matches && ruling.unit() == TestUnit::Milliwatt
                                 ? (reportsThreshold(ruling, reported) ? passesAsThreshold : passesAsValue)
                                 : passesAsValue || passesAsThreshold;
    if (ruling.verdict == Verdict::EvaluationRequired && readsAsPass)
        return Agreement::HidesFailure;
    return matches ? Agreement::Agrees : Agreement::Differs;
}

} // namespace sarex
