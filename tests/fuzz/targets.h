#pragma once

#include <QByteArrayList>

#include <map>

namespace sarex::test {

struct FuzzTarget {
    /// May throw Failure. Anything else that goes wrong is a bug.
    void (*parse)(const QByteArray& input);
    QByteArrayList (*seeds)();
};

const std::map<QByteArray, FuzzTarget>& fuzzTargets();

} // namespace sarex::test
