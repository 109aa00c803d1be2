#include "core/review/left_out.h"

#include "core/inputs/facts.h"

#include <QStringList>

namespace sarex {

namespace {

/// Another layout may describe a radio by the range of its channels, or list them all.
QString formOf(const LetterOptions& letter) {
    return QString(letter.worstCasesOnly ? "worst/%1" : "all/%1").arg(static_cast<int>(letter.layout));
}

} // namespace

// The subject is the digest of the inputs, the form of the letter, and the rule sets that chose the channels.
ImportRemark channelsLeftOutOf(const Project& project) {
    QString subject = digestOfResultInputs(project) + " " + formOf(project.letter);
    for (const RuleSet rules : project.chosenRules)
        subject += " " + keyText(rules);
    return {ImportRemark::Kind::ChannelsLeftOut, subject.toStdString()};
}

bool needsItsOtherChannels(const Project& project) {
    return std::ranges::any_of(project.importRemarks, [&](const ImportRemark& remark) {
        if (remark.kind != ImportRemark::Kind::ChannelsLeftOut)
            return false;
        const QStringList words = fromUtf8(remark.subject).split(u' ');
        return words.front() != digestOfResultInputs(project) || !words.contains(formOf(project.letter)) ||
               !std::ranges::all_of(project.chosenRules, [&](RuleSet rules) { return words.contains(keyText(rules)); });
    });
}

} // namespace sarex
