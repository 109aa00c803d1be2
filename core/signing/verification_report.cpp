#include "core/signing/verification_report.h"

#include "core/files/json_writer.h"
#include "core/signing/digital_id.h"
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

ReportLine pagesLine(const Verification& verification) {
    const QString label = Tr::tr("Pages");
    switch (verification.pages) {
    case PageComparison::Match: return {ReportLine::Good, label, Tr::tr("They are what the attached inputs give.")};
    case PageComparison::Differ:
        return {ReportLine::Bad, label, Tr::tr("They differ from what the attached inputs give.")};
    case PageComparison::NotCompared: break;
    }
    return {
        ReportLine::Caution, label,
        verification.recomputedVerdict
            ? Tr::tr("Not compared: another release, system or font set them. Read them against the inputs yourself.")
            : Tr::tr("Not compared, for lack of inputs.")};
}

void addSignature(std::vector<ReportLine>& lines, const SignatureCheck& check) {
    const QString who = (check.signer.isEmpty() ? "?" : check.signer) +
                        (check.time.isValid() ? ", " + check.time.toString(Qt::ISODate) : QString());
    const QString state = !check.intact        ? Tr::tr("%1. The signature does not match the content.")
                          : check.changedAfter ? Tr::tr("%1. Content was added after this signature.")
                                               : "%1";
    lines.push_back({check.holds() ? ReportLine::Good : ReportLine::Bad,
                     check.isTimeStamp ? Tr::tr("Time stamp") : Tr::tr("Signed by"), state.arg(who)});
    if (check.intact && !check.fieldOwner.isEmpty() && !isSamePerson(check.signer, check.fieldOwner))
        lines.push_back({ReportLine::Caution, Tr::tr("Signature field"),
                         Tr::tr("This signature stands on the line of %1.").arg(check.fieldOwner)});
    if (check.trusted)
        lines.push_back({ReportLine::Good, Tr::tr("Trust"),
                         Tr::tr("This computer trusts the certificate, issued by %1.").arg(check.issuer)});
    else if (!check.signer.isEmpty())
        lines.push_back(
            {ReportLine::Caution, Tr::tr("Trust"),
             Tr::tr("The certificate is not trusted here (%1), so the name is not proven.").arg(check.distrust)});
}

void writeChecks(JsonWriter& json, const char* key, const std::vector<SignatureCheck>& checks) {
    json.array(key, JsonWriter::Lines, checks, [&](const SignatureCheck& check) {
        json.object({}, JsonWriter::OneLine, [&] {
            json.text("signer", check.signer.toStdString());
            json.text("issuer", check.issuer.toStdString());
            json.text("time", check.time.toString(Qt::ISODate).toStdString());
            json.flag("intact", check.intact);
            json.flag("changed_after", check.changedAfter);
            json.flag("trusted", check.trusted);
            json.text("distrust", check.distrust.toStdString());
            json.text("field", check.field.toStdString());
        });
    });
}

} // namespace

std::vector<ReportLine> reportOf(const Verification& verification) {
    const QString integrity = !verification.isSigned()   ? Tr::tr("The letter has no digital signature.")
                              : verification.unchanged() ? Tr::tr("Signed, and unchanged since.")
                                                         : Tr::tr("The letter was changed after it was signed.");
    std::vector<ReportLine> lines{
        {verification.unchanged() ? ReportLine::Good : ReportLine::Bad, Tr::tr("Integrity"), integrity}};
    for (const auto* checks : {&verification.signatures, &verification.timeStamps})
        for (const SignatureCheck& check : *checks)
            addSignature(lines, check);
    if (verification.isSigned() && !verification.unsignedLines.isEmpty())
        lines.push_back({ReportLine::Caution, Tr::tr("Not signed"), verification.unsignedLines.join("; ")});
    lines.push_back(inputsLine(verification));
    lines.push_back(pagesLine(verification));
    return lines;
}

QByteArray verificationJson(const Verification& verification) {
    constexpr auto inputsKeys = keyList("none", "unreadable", "same-verdict", "other-verdict");
    JsonWriter json;
    json.object({}, JsonWriter::Lines, [&] {
        json.flag("signed", verification.isSigned());
        json.flag("unchanged", verification.unchanged());
        writeChecks(json, "signatures", verification.signatures);
        writeChecks(json, "time_stamps", verification.timeStamps);
        json.text("pages", keyList("not-compared", "match", "differ").at(static_cast<int>(verification.pages)));
        json.text("inputs", inputsKeys.at(static_cast<int>(verification.inputs)));
        json.text("letter_verdict", verification.statedVerdict.toStdString());
        json.text("recomputed_verdict", verification.recomputedVerdict ? keyOf(*verification.recomputedVerdict) : "");
    });
    return json.finished();
}

} // namespace sarex
