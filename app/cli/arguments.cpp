#include "app/cli/arguments.h"

#include "core/rules/regulation.h"

namespace sarex::cli {

QString flagOf(const RuleOption& option) {
    return QString(option.key).replace(u'_', u'-');
}

Arguments::Arguments(const QStringList& arguments, const QStringList& options, bool takesFile) : options_(options) {
    for (const QString& option : options) {
        const bool isSwitch = std::ranges::count(allOptions(), option, flagOf) > 0;
        parser_.addOption(QCommandLineOption(option == "output" ? QStringList{"o", option} : QStringList{option}, {},
                                             isSwitch ? "" : "value"));
    }
    if (!parser_.parse(arguments))
        throw Failure(parser_.errorText() + " See sarex-cli --help.");
    if (parser_.positionalArguments().size() != (takesFile ? 1 : 0))
        throw Failure(
            QString("%1 takes %2 file. See sarex-cli --help.").arg(arguments.front(), takesFile ? "one" : "no"));
    for (const QString& option : options)
        if (parser_.values(option).size() > 1 && option != "column")
            throw Failure(QString("--%1 is given more than once.").arg(option));
}

QString Arguments::oneOf(const QString& option, const QStringList& allowed) const {
    if (has(option) && !allowed.contains(value(option)))
        throw Failure(
            QString("--%1 must be one of %2, not “%3”.").arg(option, allowed.join(", "), excerpt(value(option))));
    return has(option) ? value(option) : allowed.front();
}

QString usage() {
    return QString(R"(Usage:
  sarex-cli check  FILE [--format table|json|csv] [INPUT OPTIONS]
  sarex-cli export FILE -o OUT.pdf|.docx|.sarex|.csv|.xlsx [INPUT OPTIONS]
                   [--layout document|summary|justification|tune-up|report]
                   [--template LAB.docx]
                   [--paper letter|a4] [--signatory NAME]
                   [--signature-image FILE]
                   [--sign ID.p12 --password-file FILE]
  sarex-cli review FILE -o OUT.pdf|.docx [--template LAB.docx] [INPUT OPTIONS]
  sarex-cli sign   LETTER.pdf -o OUT.pdf --sign ID.p12 --password-file FILE
                   [--field prepared|reviewed|approved] [--signature-image FILE]
  sarex-cli verify LETTER.pdf [--format table|json]
  sarex-cli validate [-o OUT.pdf]
  sarex-cli --help | --version

Shows whether a radio product is excluded from SAR testing (FCC KDB 447498),
and writes the letter. FILE is a project (.sarex), a letter that Sarex wrote
(.pdf) or a table (.csv, .tsv, .txt, .md, .html, .xlsx, .docx).

Input options:
  --rules LIST              one rule set for each market, between commas:
                            %1.
                            The first alone, unless the file says otherwise
  --confirm-rules NAME      NAME has checked the recalled figures of those rule
                            sets against the lab's own copy
  --rounding kdb|none       round as the KDB does, or pass only if the unrounded
                            figure passes too
  --population general|occupational
                            whose limits apply
  --one-milliwatt           under D01, exempt up to 1 mW where it has no test
  --interpolate-distance    under RSS-102, interpolate between the columns
  --unit NAME               only this unit of a product that has several
  --sheet NAME              the sheet of a workbook
  --distance LENGTH         for rows of a table that have none, such as 5mm
  --column 'HEADER=COLUMN'  read a table's column as one of Sarex's own, such as
                            'Pout=Tune-up (dBm)', or 'Pout=ignore'. HEADER may
                            be its number. Give it once for each column

Exit status:
  0  check, review: everything is excluded or evaluated in another report,
     with no error finding
     export, sign: written        verify: signed, and unchanged since
  1  check, review: anything else; verify: unsigned, or changed after signing
  validate: 0 if every reference case is reproduced, else 1
  2  bad input or usage; nothing was written
)")
        .arg(fromUtf8(joinedKeys<RuleSet>()).replace(", ", ",\n" + QString(28, u' ')));
}

} // namespace sarex::cli
