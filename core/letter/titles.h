#pragma once

#include "core/letter/composer.h"

/// What a letter is called follows from whether its device is portable, mobile or both.
namespace sarex {

QString titleOf(const Composer& out);
QString inItsCase(const LayoutStyle& style, const QString& title);

/// The technologies that a radio's modes name, and its own name does not.
QStringList unnamedTechnologies(const Radio& radio);
/// For a heading: with those technologies, and never starting with a figure. `used` has the modes that it is about.
QString radioTitle(const Project& project, int radio, const Radio& used);

/// "Canada (ISED)".
QString marketAndRegulator(const Composer& out);
QString exposureName(const Composer& out, Exposure exposure);

/// Whose limits were applied, and to what use.
QString exposureOf(const Composer& out);

/// True where the occupational limits bear on a result.
bool restsOnOccupational(const Assessment& results);

/// What follows the project's name in the name of its letter's file, such as " MPE report Issue 2.pdf".
/// `results` are those of the market in view.
QString letterFileEnding(const Project& project, const Assessment& results);

} // namespace sarex
