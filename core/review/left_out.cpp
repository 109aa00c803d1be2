#include "core/review/left_out.h"

#include "core/inputs/facts.h"

namespace sarex {

// The subject is the digest of the inputs, and then the rule sets under which the channels were chosen.
ImportRemark channelsLeftOutOf(const Project& project) {
    QString subject = digestOfResultInputs(project);
    for (const RuleSet rules : project.chosenRules)
        subject += " " + keyText(rules);
    return {ImportRemark::Kind::ChannelsLeftOut, subject.toStdString()};
}

bool needsItsOtherChannels(const Project& project) {
    return std::ranges::any_of(project.importRemarks, [&](const ImportRemark& remark) {
        if (remark.kind != ImportRemark::Kind::ChannelsLeftOut)
            return false;
        const QStringList words = fromUtf8(remark.subject).split(u' ');
        return words.front() != digestOfResultInputs(project) ||
               !std::ranges::all_of(project.chosenRules, [&](RuleSet rules) { return words.contains(keyText(rules)); });
    });
}

} // namespace sarex
