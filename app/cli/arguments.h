#pragma once

#include "core/files/failure.h"
#include "core/wording/names.h"

#include <QCommandLineParser>

namespace sarex::cli {

/// One command's file and options. Whatever is wrong with them is a Failure.
class Arguments {
public:
    /// `arguments` has the command first.
    Arguments(const QStringList& arguments, const QStringList& options, bool takesFile = true);

    QString file() const { return parser_.positionalArguments().front(); }
    bool has(const QString& option) const { return options_.contains(option) && parser_.isSet(option); }
    QString value(const QString& option) const { return has(option) ? parser_.value(option) : QString(); }
    /// Of the one option that may be given several times.
    QStringList columns() const { return has("column") ? parser_.values("column") : QStringList(); }
    /// The first is the default.
    QString oneOf(const QString& option, const QStringList& allowed) const;

    template <class Enum>
    void applyTo(Enum& setting, const QString& option) const {
        if (has(option))
            setting = *fromKey<Enum>(oneOf(option, fromUtf8(joinedKeys<Enum>()).split(", ")).toStdString());
    }

private:
    QStringList options_;
    QCommandLineParser parser_;
};

/// The switch that turns it on, without its dashes.
QString flagOf(const RuleOption& option);

QString usage();

/// Runs `work`, and puts the file's name in front of any Failure.
template <class Work>
auto concerning(const QString& path, Work work) {
    try {
        return work();
    } catch (const Failure& failure) {
        throw Failure(path + ": " + failure.message().replace("\n", "\n" + path + ": "));
    }
}

} // namespace sarex::cli
