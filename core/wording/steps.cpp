#include "core/wording/steps.h"

#include "core/wording/names.h"

namespace sarex {
namespace {

QString withGain(const Emission& emission) {
    return dbmFigure(emission.power) + " dBm + " + termFigure(emission.gain) + " dBi";
}

} // namespace

QString milliwattsText(Milliwatts power) {
    return powerFigure(power) + " mW";
}

QString wattsText(Milliwatts power) {
    return significant(power.value() / 1000, 4) + " W";
}

QString metresText(Millimetres distance) {
    return asEntered(distance.value() / 1000, 0) + " m";
}

QString gigahertzFigure(Megahertz frequency) {
    return asEntered(inGigahertz(frequency), 0);
}

QString termFigure(Dbi gain) {
    return gain < Dbi(0) ? "(" + gainFigure(gain) + ")" : gainFigure(gain);
}

QString against(const Comparison& test, const QString& unit) {
    const QString suffix = unit.isEmpty() ? unit : " " + unit;
    return test.value + suffix + " " + test.sign() + " " + test.limit + suffix;
}

Step eirpStep(const Emission& emission) {
    return {"EIRP", withGain(emission) + " = " + milliwattsText(emission.eirp())};
}

Step erpStep(const Emission& emission) {
    return {"ERP", withGain(emission) + " − 2.15 dB = " + milliwattsText(emission.erp())};
}

Step densityStep(const Emission& emission, const Ruling& ruling) {
    return {Tr::tr("Power density"),
            fraction(wattsText(emission.eirp()), "4π × (" + metresText(emission.distance) + ")²") +
                (" = " + against(comparisonOf(ruling), "W/m²"))};
}

Step thresholdStep(const Formula& threshold, const Ruling& ruling) {
    return {Tr::tr("Threshold"), threshold + (" = " + comparisonOf(ruling).limit + " mW")};
}

Step comparisonStep(const Ruling& ruling) {
    return {Tr::tr("Comparison"), against(comparisonOf(ruling), nameOf(ruling.unit()))};
}

} // namespace sarex
