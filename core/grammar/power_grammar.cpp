#include "core/device/limits.h"
#include "core/grammar/cell_reader.h"
#include "core/wording/tr.h"

namespace sarex {
namespace {

/// power := [form] amount [~ amount] { form | @ range | ± tolerance | (the same again) }
class PowerReader {
public:
    PowerReader(const QString& text, Reading reading)
        : cell_(text, reading, "8.5 dBm, 8±1 dBm, 16.6 mW, 3 dBm EIRP, 82.4 dBµV/m @ 3 m") {}

    WrittenPower read(PowerForm usualForm, std::optional<Metres> usualRange) {
        while (qualifier()) {
        }
        if (form_ == PowerForm::Measured || tolerance_) {
            cell_.finish();
            return {{.form = PowerForm::Measured, .tolerance = tolerance_}};
        }
        cell_.skip({u"<=", u"<", u"≤"});
        amount_ = cell_.amount();
        if (cell_.skip({u"~", u"to", u"-"}))
            upperEnd();
        while (qualifier() || bracket()) {
        }
        cell_.finish();

        if (cell_.unitOf(amount_) == Unit::DbuvPerMetre)
            return fieldStrength(range_ ? range_ : usualRange);
        PowerForm form = form_.value_or(usualForm);
        if (range_ || form == PowerForm::FieldStrength || form == PowerForm::Measured)
            throw cell_.unreadable();
        if (tolerance_ && form == PowerForm::TuneUp && !included_)
            form = PowerForm::Target;
        if (included_ && form != PowerForm::TuneUp)
            throw cell_.unreadable();
        WrittenPower written{{.form = form, .level = levelOf(amount_), .tolerance = tolerance_}, slackOf(amount_)};
        if (repeat_)
            reconcile(written);
        return written;
    }

private:
    bool qualifier() {
        if (cell_.skip({u"eirp", u"e.i.r.p."}))
            return setForm(PowerForm::Eirp);
        if (cell_.skip({u"erp", u"e.r.p."}))
            return setForm(PowerForm::Erp);
        if (cell_.skip({u"target"}))
            return setForm(PowerForm::Target);
        if (cell_.skip({u"measured"}))
            return setForm(PowerForm::Measured);
        if (!included_ && cell_.skip({u"incl.", u"incl"}))
            return included_ = true;
        if (!range_ && cell_.skip({u"@", u"at"})) {
            Amount range = cell_.amount();
            range.unit = range.unit == Unit::None ? Unit::Metre : range.unit;
            range_ = Metres(cell_.value(
                range, {{Unit::Metre}, {Unit::Centimetre, -2}}, [](double r) { return inRange(Metres(r)); },
                "0.01 m … 1000 m"));
            return true;
        }
        return !tolerance_ && tolerance();
    }

    bool setForm(PowerForm form) {
        if (form_)
            throw cell_.unreadable();
        form_ = form;
        return true;
    }

    bool tolerance() {
        const bool symmetric = cell_.skip({u"±", u"+/-", u"+-"});
        if (!symmetric && (amount_.numeral.digits.isEmpty() || !cell_.skip({u"+"})))
            return false;
        Amount step = cell_.amount();
        if (!symmetric && cell_.skip({u"/"})) {
            const Amount lower = cell_.amount();
            if (lower.numeral.value() > 0)
                throw cell_.unreadable();
            step.unit = lower.unit;
        }
        // In "8±1 dBm" the unit is that of the level.
        if (step.unit == Unit::Dbm && amount_.unit == Unit::None)
            amount_.unit = Unit::Dbm;
        // In "5±1 mW" the step is not in dB.
        if (step.unit == Unit::None && !amount_.numeral.digits.isEmpty() && !isLogarithmic(amount_))
            throw cell_.refusal(Tr::tr("The tolerance in “%1” has no unit. Write it in dB."));
        step.unit = step.unit == Unit::None ? Unit::Decibel : step.unit;
        tolerance_ = Decibels(cell_.value(
            step, {{Unit::Decibel}, {Unit::Dbm}}, [](double t) { return isTolerance(Decibels(t)); }, "± 0 dB … 30 dB"));
        return true;
    }

    bool bracket() {
        const bool opened = cell_.skip({u"(", u"["});
        if (!opened && (amount_.unit == Unit::None || !cell_.skip({u"/", u"="})))
            return false;
        if (!opened || !qualifier()) {
            if (repeat_)
                throw cell_.unreadable();
            repeat_ = cell_.amount();
            repeat_->unit = repeat_->unit == Unit::None ? amount_.unit : repeat_->unit;
        }
        if (opened && !cell_.skip({u")", u"]"}))
            throw cell_.unreadable();
        return true;
    }

    /// Of a tune-up range such as "7~9", the upper end counts.
    void upperEnd() {
        Amount upper = cell_.amount();
        if (upper.unit == Unit::None)
            upper.unit = amount_.unit;
        else if (amount_.unit == Unit::None)
            amount_.unit = upper.unit;
        if (toMilliwatts(levelOf(upper)) < toMilliwatts(levelOf(amount_)))
            throw cell_.refusal(Tr::tr("“%1” runs from high to low. Write the lower figure first."));
        amount_ = upper;
    }

    WrittenPower fieldStrength(std::optional<Metres> range) const {
        if (form_ || included_ || repeat_)
            throw cell_.unreadable();
        if (!range)
            throw cell_.refusal(Tr::tr("The field strength “%1” needs its measurement distance, such as @ 3 m."));
        const DbuvPerMetre strength(cell_.value(
            amount_, {{Unit::DbuvPerMetre}}, [](double e) { return inRange(DbuvPerMetre(e)); }, "-50 … 200 dBµV/m"));
        return {{.form = PowerForm::FieldStrength, .field = {strength, *range}, .tolerance = tolerance_},
                slackOf(amount_)};
    }

    bool isLogarithmic(const Amount& amount) const {
        const Unit unit = cell_.unitOf(amount);
        return unit != Unit::Milliwatt && unit != Unit::Watt && unit != Unit::Microwatt;
    }

    Level levelOf(const Amount& amount) const {
        if (!isLogarithmic(amount))
            return Milliwatts(cell_.value(
                amount, {{Unit::Milliwatt}, {Unit::Watt, 3}, {Unit::Microwatt, -3}},
                [](double p) { return inRange(Milliwatts(p)); }, "1e-15 mW … 1e9 mW"));
        const double offset = cell_.unitOf(amount) == Unit::Dbw ? 30 : 0;
        return Dbm(offset + cell_.value(
                                amount, {{Unit::Dbm}, {Unit::Dbw}},
                                [offset](double p) { return inRange(Dbm(p + offset)); },
                                "-150 dBm … 90 dBm; 95 dBuV/m @ 3 m"));
    }

    double slackOf(const Amount& amount) const {
        const Unit unit = cell_.unitOf(amount);
        return 0.5 * std::pow(10.0, amount.numeral.exponent + (unit == Unit::Watt        ? 3
                                                               : unit == Unit::Microwatt ? -3
                                                                                         : 0));
    }

    /// "3.8 dBm (2.4 mW)" and "-2±1(-1)" say one thing twice. Where dBm and mW are both given, dBm is the input.
    void reconcile(WrittenPower& written) const {
        const WrittenPower again{{.level = levelOf(*repeat_)}, slackOf(*repeat_)};
        const bool adds = tolerance_ && !included_;
        const bool sameUnit = again.power.level.index() == written.power.level.index();
        if (!(adds && sameLevel(written, again, *tolerance_)) && !(!sameUnit && sameLevel(written, again, Decibels(0))))
            throw cell_.refusal(Tr::tr("The two figures in “%1” disagree. Keep the one that is meant."));
        if (!adds && std::holds_alternative<Dbm>(again.power.level)) {
            written.power.level = again.power.level;
            written.slack = again.slack;
        }
    }

    CellReader cell_;
    Amount amount_;
    std::optional<Amount> repeat_;
    std::optional<PowerForm> form_;
    std::optional<Decibels> tolerance_;
    std::optional<Metres> range_;
    bool included_ = false;
};

} // namespace

bool sameLevel(const WrittenPower& a, const WrittenPower& b, Decibels step) {
    // A round figure in dBm is a setting and not a rounded measurement, so it gets little slack.
    const auto bound = [](const WrittenPower& written, double side) {
        if (const auto* dbm = std::get_if<Dbm>(&written.power.level))
            return toMilliwatts(*dbm + Decibels(side * std::clamp(written.slack, 0.006, 0.05)));
        return std::get<Milliwatts>(written.power.level) + Milliwatts(side * written.slack * 1.001);
    };
    return bound(a, -1) * toRatio(step) <= bound(b, 1) && bound(a, 1) * toRatio(step) >= bound(b, -1);
}

WrittenPower parsePower(const QString& text, Reading reading, PowerForm form, std::optional<Metres> range) {
    return PowerReader(text, reading).read(form, range);
}

Level parseLevel(const QString& text, Reading reading) {
    const DeclaredPower power = parsePower(text, reading).power;
    if (power.form != PowerForm::TuneUp || power.tolerance)
        throw Failure(Tr::tr("“%1” cannot be read. Write it as in %2.").arg(excerpt(text), "7.82 dBm, 6.05 mW"));
    return power.level;
}

} // namespace sarex
