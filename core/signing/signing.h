#pragma once

#include "core/device/letter_details.h"
#include "core/signing/digital_id.h"

#include <QDateTime>
#include <QImage>

#include <vector>

namespace sarex {

/// An approver's line that is not signed yet.
struct OpenLine {
    QString field; ///< "prepared", "reviewed" or "approved"
    QString label;
    QString person;
};

std::vector<OpenLine> openLinesOf(const QByteArray& letter);

/// The field of the last line in the certificate's name, or else of an approver's line without a name. Empty if there
/// is none.
QString ownFieldOf(const std::vector<OpenLine>& lines, const DigitalId& id);

/// Appends a PAdES B-B signature to a letter that Sarex wrote. It fills the field of that name with the signer's name,
/// the time and the picture; without a name it is invisible. Earlier signatures stay valid. Needs a QGuiApplication.
/// Throws Failure for a draft, another program's PDF, and a letter that was changed, is locked, or whose pages are not
/// what its inputs give.
QByteArray signPdf(const QByteArray& letter, const DigitalId& id, const QDateTime& time, const QString& field = {},
                   const QImage& picture = {});

bool hasLineFor(const Signatories& people, const DigitalId& id);

/// Signs a letter that has just been rendered: on the signer's own line, or else on the approver's.
QByteArray signNewLetter(const QByteArray& letter, const DigitalId& id, const QDateTime& time, const QImage& picture);

} // namespace sarex
