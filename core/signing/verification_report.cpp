#include "core/signing/verification_report.h"

#include "core/files/json_writer.h"
#include "core/wording/names.h"

namespace sarex {
namespace {

ReportLine inputsLine(const Verification& verification) {
    const QString label = Tr::tr("Attached inputs");
    const QString verdict = nameOf(verification.recomputedVerdict.value_or(Verdict::Incomplete));
    switch (verification.inputs) {
    case AttachedInputs::SameVerdict:
        return {ReportLine::Good, label, Tr::tr("They give the letter's verdict: %1.").arg(verdict)};
    case AttachedInputs::OtherVerdict:
        return {ReportLine::Bad, label, Tr::tr("They give another verdict than the letter's: %1.").arg(verdict)};
    case AttachedInputs::Unreadable: return {ReportLine::Bad, label, Tr::tr("They cannot be read.")};
    case AttachedInputs::None: break;
    }
    return {ReportLine::Caution, label, Tr::tr("There are none, so the verdict cannot be worked out again.")};
}

} // namespace

std::vector<ReportLine> reportOf(const Verification& verification) {
    const QString integrity = !verification.isSigned()   ? Tr::tr("The letter has no digital signature.")
                              : verification.unchanged() ? Tr::tr("Signed, and unchanged since.")
                                                         : Tr::tr("The letter was changed after it was signed.");
    std::vector<ReportLine> lines{
        {verification.unchanged() ? ReportLine::Good : ReportLine::Bad, Tr::tr("Integrity"), integrity}};
    for (const SignatureCheck& check : verification.signatures) {
        const QString who = (check.signer.isEmpty() ? "?" : check.signer) +
                            (check.time.isValid() ? ", " + check.time.toString(Qt::ISODate) : QString());
        const QString state = !check.intact        ? Tr::tr("%1. The signature does not match the content.")
                              : check.changedAfter ? Tr::tr("%1. Content was added after this signature.")
                                                   : "%1";
        lines.push_back({check.intact && !check.changedAfter ? ReportLine::Good : ReportLine::Bad, Tr::tr("Signed by"),
                         state.arg(who)});
        if (check.trusted)
            lines.push_back({ReportLine::Good, Tr::tr("Trust"),
                             Tr::tr("This computer trusts the certificate, issued by %1.").arg(check.issuer)});
        else if (!check.signer.isEmpty())
            lines.push_back(
                {ReportLine::Caution, Tr::tr("Trust"),
                 Tr::tr("The certificate is not trusted here (%1), so the name is not proven.").arg(check.distrust)});
    }
    lines.push_back(inputsLine(verification));
    return lines;
}

QByteArray verificationJson(const Verification& verification) {
    constexpr auto inputsKeys = keyList("none", "unreadable", "same-verdict", "other-verdict");
    JsonWriter json;
    json.object({}, JsonWriter::Lines, [&] {
        json.flag("signed", verification.isSigned());
        json.flag("unchanged", verification.unchanged());
        json.array("signatures", JsonWriter::Lines, verification.signatures, [&](const SignatureCheck& check) {
            json.object({}, JsonWriter::OneLine, [&] {
                json.text("signer", check.signer.toStdString());
                json.text("issuer", check.issuer.toStdString());
                json.text("time", check.time.toString(Qt::ISODate).toStdString());
                json.flag("intact", check.intact);
                json.flag("changed_after", check.changedAfter);
                json.flag("trusted", check.trusted);
                json.text("distrust", check.distrust.toStdString());
            });
        });
        json.text("inputs", inputsKeys.at(static_cast<int>(verification.inputs)));
        json.text("letter_verdict", verification.statedVerdict.toStdString());
        json.text("recomputed_verdict", verification.recomputedVerdict ? keyOf(*verification.recomputedVerdict) : "");
    });
    return json.finished();
}

} // namespace sarex
