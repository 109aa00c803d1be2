#pragma once

#include "core/rules/ruling.h"

#include <QDateTime>

namespace sarex {

struct SignatureCheck {
    QString signer;
    QString issuer;
    QDateTime time;           ///< as the signer's computer, or the time stamp's authority, stated it
    bool intact = false;      ///< the signed bytes and the certificate are as they were
    bool changedAfter = true; ///< anything but signatures, time stamps and validation data was added
    bool trusted = false;     ///< the certificate is fit, and chains to an authority that this computer trusts
    QString distrust;
    QString field;
    QString fieldOwner; ///< whose line was signed
    bool isTimeStamp = false;
    qsizetype end = 0; ///< of the signed bytes; 0 for a malformed signature

    bool holds() const { return intact && !changedAfter; }
};

enum class AttachedInputs { None, Unreadable, SameVerdict, OtherVerdict };
enum class PageComparison { NotCompared, Match, Differ };

struct Verification {
    std::vector<SignatureCheck> signatures; ///< in the order in which they were made
    std::vector<SignatureCheck> timeStamps;
    QStringList unsignedLines; ///< such as "Reviewed by [name]"
    AttachedInputs inputs = AttachedInputs::None;
    PageComparison pages = PageComparison::NotCompared;
    QString statedVerdict;
    std::optional<Verdict> recomputedVerdict;

    bool isSigned() const { return !signatures.empty(); }
    /// Signed, and unchanged since. It says nothing of trust.
    bool unchanged() const;
};

/// Throws Failure only for a file that is not a readable PDF. No revocation list is fetched.
Verification verifySignatures(const QByteArray& pdf);

/// As verifySignatures(), and works the verdict and the pages out again from the attached inputs.
/// Needs a QGuiApplication.
Verification verifyLetter(const QByteArray& pdf);

/// True for a file that holds a digital signature, sound or not.
bool isSignedFile(const QString& path);

} // namespace sarex
