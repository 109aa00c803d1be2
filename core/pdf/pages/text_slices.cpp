#include "core/pdf/pages/chart_painter.h"
#include "core/pdf/pages/slices.h"
#include "core/wording/tr.h"

namespace sarex {
namespace {

/// Several lines that stay together and with what follows.
Slice& setLines(Galley& galley, const QString& text, const TextStyle& style, Points spaceBefore,
                Qt::AlignmentFlag anchor) {
    const QStringList lines = galley.typefaces.wrap(text, style, galley.width);
    const Points x = anchor == Qt::AlignLeft ? galley.left : galley.left + galley.width / 2;
    return galley.slices.emplace_back(
        Slice{lines.size() * style.leading(),
              [=](Canvas& canvas, Points top) { canvas.lines(x, top, lines, style, anchor); }, spaceBefore, true});
}

} // namespace

void setBlock(Galley& galley, const block::Title& title) {
    // At the top of a page, the space before a slice does not count.
    if (title.onCover)
        galley.slices.push_back({70, [](Canvas&, Points) {}});
    setLines(galley, title.text, {title.onCover ? 24.0 : 16.0, true, ink::accent}, 10, Qt::AlignHCenter);
    if (!title.subtitle.isEmpty())
        setLines(galley, title.subtitle, {title.onCover ? 12.0 : 10.0, false, ink::muted}, title.onCover ? 6 : 0,
                 Qt::AlignHCenter);
    galley.slices.back().height += title.onCover ? 36 : 0;
}

void setBlock(Galley& galley, const block::Heading& heading) {
    constexpr std::array<Points, 3> sizes{13.5, 11.5, 10};
    constexpr std::array<Points, 3> spaces{20, 13, 9};
    setLines(galley, QString(heading.text).replace(u'\n', u' '), {sizes.at(heading.level), true, ink::accent},
             spaces.at(heading.level), Qt::AlignLeft)
        .heading = &heading;
}

void setBlock(Galley& galley, const block::Paragraph& paragraph) {
    if (paragraph.style == block::Paragraph::EndMark) {
        galley.slices.back().keepWithNext = true;
        setLines(galley, "— " + paragraph.text + " —", {9.5, true, ink::muted}, 18, Qt::AlignHCenter).keepWithNext =
            false;
        return;
    }
    const bool note = paragraph.style == block::Paragraph::Note;
    const TextStyle style{note ? 8 : 9.5, paragraph.style == block::Paragraph::Strong};
    const Points labelLeft = galley.left + (note ? 0 : 6);
    const Points left =
        paragraph.label.isEmpty()
            ? galley.left
            : labelLeft + std::max(galley.typefaces.width(paragraph.label, style) + 5, note ? 17.0 : 0.0);
    const QStringList lines = galley.typefaces.wrap(paragraph.text, style, galley.right() - left);
    if (paragraph.followsOn)
        galley.slices.back().keepWithNext = true;
    for (qsizetype i = 0; i < lines.size(); ++i) {
        const auto draw = [=, line = lines[i], label = i == 0 ? paragraph.label : QString()](Canvas& canvas,
                                                                                             Points top) {
            canvas.lines(labelLeft, top, {label}, style);
            canvas.lines(left, top, {line}, style);
        };
        // No line is left alone at the foot or the head of a page.
        const bool last = i == lines.size() - 1;
        const bool keep = last ? paragraph.leadsIn || paragraph.text.endsWith(u':') : i == 0 || i == lines.size() - 2;
        galley.slices.push_back({style.leading(), draw, i > 0 ? 0.0 : paragraph.label.isEmpty() ? 5 : 2.5, keep});
    }
}

void setBlock(Galley& galley, const Chart& chart) {
    constexpr Points height = 235;
    const auto draw = [&chart, left = galley.left, width = galley.width,
                       family = galley.typefaces.family()](Canvas& canvas, Points top) {
        QFont font(family);
        font.setPixelSize(8 * unitsPerPoint);
        font.setHintingPreference(QFont::PreferNoHinting);
        const QRectF area(left * unitsPerPoint, top * unitsPerPoint, width * unitsPerPoint, height * unitsPerPoint);
        const InEnglish english;
        ChartPainter(chart, area, font).paint(canvas.flush(), printedChartColours());
    };
    galley.slices.push_back({height, draw, 6});
}

void setBlock(Galley& galley, const block::Signatures& signatures) {
    constexpr Points gap = 18;
    constexpr Points roomToSign = 42;
    const TextStyle plain{9};
    const TextStyle bold{9, true};
    const TextStyle small{7, false, ink::muted};
    const auto count = static_cast<double>(signatures.approvals.size());
    const Points width = std::floor(std::min((galley.width - gap * (count - 1)) / count, 210.0));
    std::vector<std::function<void(Canvas&, Points)>> columns;
    std::vector<SigningRoom> rooms;
    Points height = 0;
    for (const block::Approval& approval : signatures.approvals) {
        const Points left = galley.left + (width + gap) * static_cast<double>(columns.size());
        const QStringList name =
            galley.typefaces.wrap(approval.name.isEmpty() ? "Name:" : approval.name.simplified(), bold, width);
        const QStringList role =
            approval.role.isEmpty() ? QStringList() : galley.typefaces.wrap(approval.role.simplified(), plain, width);
        const Points line = plain.leading() + roomToSign + 2;
        const Points roleTop = line + 3 + name.size() * bold.leading();
        height = std::max(height, roleTop + role.size() * plain.leading());
        rooms.push_back({&approval, {left, line - roomToSign - 1, width, roomToSign}});
        columns.emplace_back([=, caption = approval.caption](Canvas& canvas, Points top) {
            canvas.lines(left, top, {caption}, plain);
            canvas.text(left + width, top + plain.size, u"Signature and date", small, Qt::AlignRight);
            canvas.stroke({left, top + line}, {left + width, top + line}, 0.6, ink::black);
            canvas.lines(left, top + line + 3, name, bold);
            canvas.lines(left, top + roleTop, role, plain);
        });
    }
    // A signature alone on a page could be put under any letter, so the end of the conclusion comes with it.
    constexpr int linesKept = 8;
    for (auto slice = galley.slices.rbegin();
         slice != galley.slices.rend() && slice - galley.slices.rbegin() < linesKept && !slice->heading; ++slice)
        slice->keepWithNext = true;
    const auto draw = [columns](Canvas& canvas, Points top) {
        for (const auto& column : columns)
            column(canvas, top);
    };
    galley.slices.push_back(
        {.height = height, .draw = draw, .spaceBefore = galley.letter.style().isFormal ? 50.0 : 12.0, .rooms = rooms});
}

void setLetterhead(Galley& galley, const Lab& lab, const QImage& logo) {
    if (lab.name.empty() && lab.address.empty() && logo.isNull())
        return;
    const QSizeF logoBox(150, 42);
    const TextStyle nameStyle{11, true, ink::accent};
    const TextStyle addressStyle{8, false, ink::muted};
    const Points width = galley.width - (logo.isNull() ? 0 : logoBox.width() + 12);
    const QStringList name = galley.typefaces.wrap(fromUtf8(lab.name).simplified(), nameStyle, width);
    QString addressText = fromUtf8(lab.address).trimmed();
    if (addressText.count(u'\n') > 4)
        addressText = addressText.split(u'\n', Qt::SkipEmptyParts).join(", ");
    const QStringList address =
        addressText.isEmpty() ? QStringList() : galley.typefaces.wrap(addressText, addressStyle, width);
    const Points nameHeight = name.size() * nameStyle.leading();
    const Points textHeight = nameHeight + address.size() * addressStyle.leading();
    const Points height = std::max(textHeight, logo.isNull() ? 0 : logoBox.height()) + 6;
    const auto draw = [=, left = galley.left, right = galley.right()](Canvas& canvas, Points top) {
        const Points x = logo.isNull() ? left : right;
        const Qt::AlignmentFlag anchor = logo.isNull() ? Qt::AlignLeft : Qt::AlignRight;
        const Points textTop = top + height - 6 - textHeight;
        if (!logo.isNull())
            canvas.image({QPointF(left, top + height - 6 - logoBox.height()), logoBox}, logo);
        canvas.lines(x, textTop, name, nameStyle, anchor);
        canvas.lines(x, textTop + nameHeight, address, addressStyle, anchor);
        canvas.stroke({left, top + height}, {right, top + height}, 1, ink::accent);
    };
    galley.slices.push_back({height, draw});
}

} // namespace sarex
