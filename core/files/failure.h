#pragma once

#include <QString>

#include <stdexcept>

namespace sarex {

/// Bad input, or a file that could not be read or written. The message is for the user: place and cause.
class Failure : public std::runtime_error {
public:
    explicit Failure(const QString& message) : std::runtime_error(message.toStdString()) {}
    QString message() const { return QString::fromUtf8(what()); }
};

} // namespace sarex
