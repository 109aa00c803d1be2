#pragma once

#include "core/wording/formula.h"

/// Small pieces of WordprocessingML. Whatever text they are given stays text.
namespace sarex::word {

inline constexpr auto mainNamespace = u"http://schemas.openxmlformats.org/wordprocessingml/2006/main";
inline constexpr auto relationshipsNamespace = u"http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/// Twentieths of a point.
QString twips(double points);

/// Without the characters that XML cannot hold.
QString escaped(const QString& text);
/// The inside of a run: text and line breaks.
QString runContent(const QString& text);
/// `properties` are those of a run, up to where a vertical alignment may follow. Note marks are raised.
QString runs(const QString& text, const QString& properties = {});
/// `properties` are those that follow the style.
QString paragraph(const QString& style, const QString& content, const QString& properties = {});
/// A field that Word keeps up to date, and what it shows until then.
QString field(const QString& instruction, const QString& shown, bool stale = false);
QString equation(const Formula& formula);
/// A whole part, under a root of the main namespace.
QByteArray part(const QString& root, const QString& content);

} // namespace sarex::word
