#include "core/wording/formula.h"

namespace sarex {

Formula operator+(Formula left, Formula right) {
    if (left.kind != Formula::Kind::Sequence)
        left = Formula(Formula::Kind::Sequence, {left});
    if (right.kind == Formula::Kind::Sequence)
        left.parts.insert(left.parts.end(), right.parts.begin(), right.parts.end());
    else
        left.parts.push_back(std::move(right));
    return left;
}

Formula fraction(Formula above, Formula below) {
    return {Formula::Kind::Fraction, {std::move(above), std::move(below)}};
}

Formula root(Formula of) {
    return {Formula::Kind::Root, {std::move(of)}};
}

Formula superscript(Formula of) {
    return {Formula::Kind::Superscript, {std::move(of)}};
}

Formula subscript(Formula of) {
    return {Formula::Kind::Subscript, {std::move(of)}};
}

namespace {

/// True where one of the signs stands outside all brackets.
bool hasLooseSign(const QString& text, QStringView signs) {
    int depth = 0;
    return std::ranges::any_of(text, [&](QChar c) {
        depth += int{c == u'('} - int{c == u')'};
        return depth == 0 && signs.contains(c);
    });
}

} // namespace

QString plainText(const Formula& formula) {
    const auto part = [&](int index) { return plainText(formula.parts.at(index)); };
    switch (formula.kind) {
    case Formula::Kind::Text: return formula.text;
    case Formula::Kind::Fraction:
        if (hasLooseSign(part(0), u"+−"))
            return "(" + part(0) + ") / " + (hasLooseSign(part(1), u"+−×") ? "(" + part(1) + ")" : part(1));
        return "(" + part(0) + " / " + (hasLooseSign(part(1), u"+−×") ? "(" + part(1) + ")" : part(1)) + ")";
    case Formula::Kind::Root: return part(0).contains(' ') ? "√(" + part(0) + ")" : "√" + part(0);
    case Formula::Kind::Superscript: return "^" + part(0);
    case Formula::Kind::Subscript: return part(0);
    case Formula::Kind::Sequence: break;
    }
    QString text;
    for (const Formula& each : formula.parts)
        text += plainText(each);
    return text;
}

} // namespace sarex
