#pragma once

#include "core/regulations/regulation.h"

/// What holds under either of the FCC's rule sets.
namespace sarex::fcc {

class FccRegulation : public Regulation {
public:
    CitedFigures constants() const final;
    Milliseconds averagingTime(Population population) const final;
    Population populationOf(const Project& project) const final;
    WattsPerKg sarLimit(Exposure exposure) const final;

private:
    virtual CitedFigures ownConstants() const = 0;
};

} // namespace sarex::fcc
