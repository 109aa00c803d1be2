#include "core/signing/verification.h"

#include "core/files/failure.h"
#include "core/files/files.h"
#include "core/files/progress.h"
#include "core/project_file/project_file.h"
#include "core/review/markets.h"
#include "core/signing/additions.h"
#include "core/signing/page_comparison.h"
#include "core/signing/signature_value.h"
#include "core/wording/names.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace sarex {
namespace {

/// True where all that follows these bytes is revisions that only add signatures.
bool isKeptFrom(qsizetype end, const QByteArray& file, const std::vector<SignatureCheck>& checks,
                std::map<qsizetype, bool>& judged) {
    std::set<qsizetype> ends;
    for (const SignatureCheck& check : checks)
        ends.insert(check.end);
    const std::vector<FileRevision> later = revisionsOf(file, ends, end);
    const auto isSound = [&](const FileRevision& revision) {
        const auto [entry, isNew] = judged.try_emplace(revision.start, false);
        // A signature must cover the whole of the revision that brings it.
        const bool areSignaturesWhole = std::ranges::all_of(checks, [&](const SignatureCheck& check) {
            return check.end <= revision.start || check.end > revision.end ||
                   (check.end == revision.end && check.intact);
        });
        try {
            if (isNew && areSignaturesWhole)
                entry->second = onlyAddsSignatures(*PdfFile(file.left(revision.start)),
                                                   *PdfFile(file.left(revision.end)), revision);
        } catch (const std::exception&) {
            return false;
        }
        return entry->second;
    };
    return end > 0 && (later.empty() ? end : later.back().end) == file.size() && std::ranges::all_of(later, isSound);
}

Verification checkFields(PdfFile& pdf, const QByteArray& file) {
    Verification result{.statedVerdict = pdf.info(verdictEntry)};
    std::vector<SignatureCheck> checks;
    for (const SignatureField& field : signatureFieldsOf(*pdf)) {
        if (field.isSigned())
            checks.push_back(checkSignature(field, file));
        else if (!field.label.isEmpty())
            result.unsignedLines << field.label;
    }
    std::ranges::stable_sort(checks, {}, &SignatureCheck::end);
    pdf->getAllObjects();
    // A signature in no field was taken out of one, and one in two fields was copied.
    static const QRegularExpression byteRange(R"(/ByteRange\s*\[\s*0+(\s+\d+){3}\s*\])");
    const bool areAllListed = QString::fromLatin1(file).count(byteRange) <= std::ssize(checks) &&
                              std::ranges::adjacent_find(checks, {}, &SignatureCheck::end) == checks.end();
    std::map<qsizetype, bool> judged;
    for (SignatureCheck& check : checks) {
        check.changedAfter = pdf->anyWarnings() || !areAllListed || !isKeptFrom(check.end, file, checks, judged);
        (check.isTimeStamp ? result.timeStamps : result.signatures).push_back(check);
    }
    return result;
}

} // namespace

bool Verification::unchanged() const {
    return isSigned() && std::ranges::all_of(signatures, &SignatureCheck::holds) &&
           std::ranges::all_of(timeStamps, &SignatureCheck::holds);
}

Verification verifySignatures(const QByteArray& pdf) {
    PdfFile file(pdf);
    try {
        return checkFields(file, pdf);
    } catch (const Failure&) {
        throw;
    } catch (const std::exception& error) {
        throw Failure(Tr::tr("The PDF cannot be read: %1").arg(excerpt(error.what(), 120)));
    }
}

Verification verifyLetter(const QByteArray& pdf) {
    Verification result = verifySignatures(pdf);
    try {
        if (const QByteArray attached = PdfFile(pdf).attachment(inputsAttachment); !attached.isEmpty()) {
            const Project inputs = readProject(attached);
            result.recomputedVerdict = outcomeOf(assessMarkets(inputs)).verdict;
            result.inputs = keyText(*result.recomputedVerdict) == result.statedVerdict ? AttachedInputs::SameVerdict
                                                                                       : AttachedInputs::OtherVerdict;
            result.pages = comparePages(pdf, inputs);
        }
    } catch (const Cancelled&) {
        throw;
    } catch (const std::exception&) {
        result.inputs = result.recomputedVerdict ? result.inputs : AttachedInputs::Unreadable;
    }
    return result;
}

bool isSignedFile(const QString& path) {
    try {
        return QFileInfo(path).isFile() && readFile(path).contains("/ByteRange");
    } catch (const Failure&) {
        return false;
    }
}

} // namespace sarex
