#include "core/pdf/pages/slices.h"

namespace sarex {
namespace {

/// A piece of a formula, measured from its baseline.
struct Box {
    Points width = 0;
    Points above = 0;
    Points below = 0;
    std::function<void(Canvas&, Points x, Points baseline)> draw;
};

Box sideBySide(const std::vector<Box>& boxes) {
    Box row;
    for (const Box& box : boxes)
        row = {row.width + box.width, std::max(row.above, box.above), std::max(row.below, box.below)};
    row.draw = [boxes](Canvas& canvas, Points x, Points baseline) {
        for (const Box& box : boxes) {
            box.draw(canvas, x, baseline);
            x += box.width;
        }
    };
    return row;
}

Box fractionBox(const Box& upper, const Box& lower, Points size) {
    const Points axis = size * 0.3;
    const Points gap = size * 0.14;
    const Points width = std::max(upper.width, lower.width) + size * 0.4;
    return {width, axis + gap + upper.below + upper.above, gap + lower.above + lower.below - axis,
            [=](Canvas& canvas, Points x, Points baseline) {
                upper.draw(canvas, x + (width - upper.width) / 2, baseline - axis - gap - upper.below);
                canvas.stroke({x, baseline - axis}, {x + width, baseline - axis}, 0.5, ink::black);
                lower.draw(canvas, x + (width - lower.width) / 2, baseline - axis + gap + lower.above);
            }};
}

/// The sign is the font's own, so that it is there when the text is searched or copied.
Box rootBox(Typefaces& typefaces, const Box& inner, Points size) {
    const TextStyle style{std::round(size * 12) / 10};
    const Points sign = typefaces.width(u"√", style);
    const Points above = inner.above + size * 0.12;
    const Points drop = typefaces.inkHeight(U'√', style) - above;
    const Points width = sign + inner.width + size * 0.2;
    return {width, above, inner.below, [=](Canvas& canvas, Points x, Points baseline) {
                const Points bar = baseline - above + 0.25;
                canvas.text(x, baseline + drop, u"√", style);
                canvas.stroke({x + sign - 0.3, bar}, {x + width, bar}, 0.5, ink::black);
                inner.draw(canvas, x + sign + size * 0.05, baseline);
            }};
}

Box boxOf(Typefaces& typefaces, const Formula& formula, Points size) {
    const auto part = [&](int index, Points partSize) { return boxOf(typefaces, formula.parts.at(index), partSize); };
    switch (formula.kind) {
    case Formula::Kind::Text:
        return {typefaces.width(formula.text, {size}), size * 0.8, size * 0.24,
                [text = formula.text, size](Canvas& canvas, Points x, Points baseline) {
                    canvas.text(x, baseline, text, {size});
                }};
    case Formula::Kind::Fraction: return fractionBox(part(0, size), part(1, size), size);
    case Formula::Kind::Root: return rootBox(typefaces, part(0, size), size);
    case Formula::Kind::Superscript:
    case Formula::Kind::Subscript: {
        const Box small = part(0, std::round(size * 7) / 10);
        const Points rise = size * (formula.kind == Formula::Kind::Superscript ? 0.4 : -0.18);
        return {small.width, small.above + rise, small.below - rise,
                [=](Canvas& canvas, Points x, Points baseline) { small.draw(canvas, x, baseline - rise); }};
    }
    case Formula::Kind::Sequence: break;
    }
    std::vector<Box> boxes;
    boxes.reserve(formula.parts.size());
    for (const Formula& each : formula.parts)
        boxes.push_back(boxOf(typefaces, each, size));
    return sideBySide(boxes);
}

/// A long sum breaks between its words.
std::vector<Box> formulaLines(Typefaces& typefaces, const Formula& formula, Points size, Points width) {
    std::vector<Box> lines;
    std::vector<Box> line;
    Points used = 0;
    const auto add = [&](const Formula& piece) {
        Box box = boxOf(typefaces, piece, size);
        if (used + box.width > width && !line.empty()) {
            lines.push_back(sideBySide(std::exchange(line, {})));
            used = 0;
        }
        used += box.width;
        line.push_back(std::move(box));
    };
    for (const Formula& part : formula.kind == Formula::Kind::Sequence ? formula.parts : std::vector{formula}) {
        if (part.kind != Formula::Kind::Text)
            add(part);
        for (qsizetype start = 0; start < part.text.size();) {
            const qsizetype space = part.text.indexOf(u' ', start);
            const qsizetype end = space < 0 ? part.text.size() : space + 1;
            add(part.text.mid(start, end - start));
            start = end;
        }
    }
    lines.push_back(sideBySide(line));
    return lines;
}

} // namespace

void setBlock(Galley& galley, const block::Calculation& calculation) {
    constexpr Points captionWidth = 135;
    constexpr Points indent = 6;
    constexpr std::ptrdiff_t stepsKeptTogether = 8;
    const TextStyle captionStyle{8.5, false, ink::muted};
    for (const Step& step : calculation.steps) {
        const bool centred = step.caption.isEmpty();
        const Points left = galley.left + (centred ? 0 : indent + captionWidth + 8);
        const QStringList caption =
            centred ? QStringList() : galley.typefaces.wrap(step.caption.simplified(), captionStyle, captionWidth);
        const std::vector<Box> lines =
            formulaLines(galley.typefaces, step.formula, centred ? 10 : 9, galley.right() - left);
        for (const Box& line : lines) {
            const QStringList own = &line == &lines.front() ? caption : QStringList();
            const Points x = centred ? left + (galley.width - line.width) / 2 : left;
            const Points below =
                std::max(line.below, (own.size() - 1) * captionStyle.leading() + 2) + (centred ? 2 : 0);
            const auto draw = [=, captionLeft = galley.left + indent](Canvas& canvas, Points top) {
                canvas.lines(captionLeft, top + line.above - captionStyle.size, own, captionStyle);
                line.draw(canvas, x, top + line.above);
            };
            const bool keep =
                centred || (&step != &calculation.steps.back() && std::ssize(calculation.steps) <= stepsKeptTogether);
            galley.slices.push_back(
                {line.above + below, draw, centred || &step == &calculation.steps.front() ? 6.0 : 4.0, keep});
        }
    }
}

} // namespace sarex
