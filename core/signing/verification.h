#pragma once

#include "core/rules/ruling.h"

#include <QDateTime>

namespace sarex {

struct SignatureCheck {
    QString signer;
    QString issuer;
    QDateTime time;           ///< as the signer's computer stated it
    bool intact = false;      ///< the signed bytes are as they were
    bool changedAfter = true; ///< anything but further signatures was added
    bool trusted = false;     ///< the certificate chains to an authority that this computer trusts
    QString distrust;
};

enum class AttachedInputs { None, Unreadable, SameVerdict, OtherVerdict };

struct Verification {
    std::vector<SignatureCheck> signatures;
    AttachedInputs inputs = AttachedInputs::None;
    QString statedVerdict;
    std::optional<Verdict> recomputedVerdict;

    bool isSigned() const { return !signatures.empty(); }
    /// Signed, and unchanged since. It says nothing of trust.
    bool unchanged() const;
};

/// Throws Failure only for a file that is not a readable PDF. No revocation list is fetched.
Verification verifySignatures(const QByteArray& pdf);

/// As verifySignatures(), and works the verdict out again from the attached inputs.
Verification verifyLetter(const QByteArray& pdf);

} // namespace sarex
