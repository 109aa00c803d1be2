#include "core/word/body.h"

#include "core/pdf/pages/chart_painter.h"
#include "core/pdf/pages/images.h"
#include "core/word/markup.h"
#include "core/word/tables.h"
#include "core/wording/tr.h"

namespace sarex::word {
namespace {

/// Ids of pictures and bookmarks start here, clear of a template's own.
constexpr int firstId = 900'000;
constexpr auto keepNext = "<w:keepNext/>";
constexpr auto centred = R"(<w:jc w:val="center"/>)";
constexpr auto tab = "<w:r><w:tab/></w:r>";
constexpr auto mutedRun = R"(<w:color w:val="505860"/>)";

QString bookmarkName(int id) {
    return "_Sarex" + QString::number(id);
}

} // namespace

BodyWriter::BodyWriter(const Letter& letter, Package& package, StyleIds styles, Points width)
    : letter_(letter), package_(package), styles_(std::move(styles)), width_(width), contents_(contentsOf(letter)),
      hasParts_(std::ranges::count(contents_, block::Heading::Part, &block::Heading::level) > 0) {}

QString BodyWriter::body() {
    QString markup;
    for (std::size_t b = 0; b < letter_.blocks.size(); ++b) {
        // A signature alone on a page could be put under any letter.
        const Block* next = b + 1 < letter_.blocks.size() ? &letter_.blocks[b + 1] : nullptr;
        const auto* following = std::get_if<block::Paragraph>(next);
        keepsWithNext_ = std::get_if<block::Signatures>(next) || (following && following->followsOn);
        markup += std::visit([this](const auto& each) { return write(each); }, letter_.blocks[b]);
    }
    return markup;
}

QString BodyWriter::letterhead() {
    const Lab& lab = letter_.inputs.lab;
    if (lab.name.empty() && lab.address.empty() && lab.logo.empty())
        return {};
    const QString side = lab.logo.empty() ? "" : R"(<w:jc w:val="right"/>)";
    QString markup = paragraph(styles_["Sarex Cell"],
                               runs(fromUtf8(lab.name), R"(<w:b/><w:color w:val="1B3A5C"/><w:sz w:val="22"/>)"), side) +
                     paragraph(styles_["Sarex Cell"], runs(fromUtf8(lab.address).trimmed(), mutedRun), side);
    if (!lab.logo.empty()) {
        const QImage logo = readImage(QByteArray::fromStdString(lab.logo));
        markup =
            gridMarkup({{paragraph(styles_["Sarex Cell"],
                                   picture(logo, QSizeF(logo.size()).scaled(150, 42, Qt::KeepAspectRatio), "Logo")),
                         markup}},
                       {165, width_ - 165});
    }
    return markup + paragraph(styles_["Sarex Gap"], {},
                              R"(<w:pBdr><w:bottom w:val="single" w:sz="8" w:space="0" w:color="1B3A5C"/></w:pBdr>)");
}

QString BodyWriter::gap(bool keepWithNext) const {
    return paragraph(styles_["Sarex Gap"], {}, keepWithNext ? keepNext : "");
}

int BodyWriter::bookmarkOf(const block::Heading* heading) const {
    return firstId + static_cast<int>(std::ranges::find(contents_, heading) - contents_.begin());
}

QString BodyWriter::picture(const QImage& image, QSizeF size, const QString& description) {
    constexpr double emusPerPoint = 12'700;
    const QByteArray file = compactImage(image);
    const QString format = file.startsWith("\x89PNG") ? "png" : "jpeg";
    const QString extent = QString(R"(cx="%1" cy="%2")")
                               .arg(qRound(size.width() * emusPerPoint))
                               .arg(qRound(size.height() * emusPerPoint));
    return QString(
               R"(<w:r><w:drawing><wp:inline xmlns:wp="%1/wordprocessingDrawing" xmlns:a="%1/main" xmlns:pic="%1/picture" xmlns:r="%2">)"
               R"(<wp:extent %3/><wp:docPr id="%4" name="Picture %4" descr="%5"/><a:graphic><a:graphicData uri="%1/picture"><pic:pic>)"
               R"(<pic:nvPicPr><pic:cNvPr id="%4" name="Picture %4"/><pic:cNvPicPr/></pic:nvPicPr>)"
               R"(<pic:blipFill><a:blip r:embed="%6"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>)"
               R"(<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext %3/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>)"
               R"(</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>)")
        .arg("http://schemas.openxmlformats.org/drawingml/2006", relationshipsNamespace, extent,
             QString::number(firstId + ++pictures_), escaped(description),
             package_.add("image", "." + format, "image/" + format, file));
}

QString BodyWriter::write(const block::Title& title) {
    return paragraph(styles_["Title"], runs(title.text, title.onCover ? R"(<w:sz w:val="46"/>)" : ""),
                     title.onCover ? R"(<w:spacing w:before="1200"/>)" : "") +
           paragraph(styles_["Subtitle"], runs(title.subtitle), title.onCover ? R"(<w:spacing w:after="700"/>)" : "");
}

QString BodyWriter::write(const block::Heading& heading) {
    QString content = runs(QString(heading.text).replace(u'\n', u' '));
    if (const int id = bookmarkOf(&heading); id - firstId < std::ssize(contents_))
        content = QString(R"(<w:bookmarkStart w:id="%1" w:name="%2"/>)").arg(id).arg(bookmarkName(id)) + content +
                  QString(R"(<w:bookmarkEnd w:id="%1"/>)").arg(id);
    // The text has its number, which the letter refers to, so a template's own numbering is switched off.
    return paragraph(styles_["heading " + QString::number(heading.level + (hasParts_ ? 1 : 0))], content,
                     keepNext + QString(std::exchange(startsPage_, false) ? "<w:pageBreakBefore/>" : "") +
                         R"(<w:numPr><w:ilvl w:val="0"/><w:numId w:val="0"/></w:numPr>)");
}

QString BodyWriter::write(const block::Paragraph& text) {
    const QString keep = text.leadsIn || keepsWithNext_ || text.text.endsWith(u':') ? keepNext : "";
    if (text.style == block::Paragraph::EndMark)
        return paragraph(styles_["Sarex Text"], runs("— " + text.text + " —", QString("<w:b/>") + mutedRun),
                         QString(R"(<w:spacing w:before="300"/>)") + centred);
    if (!text.label.isEmpty())
        return paragraph(styles_["Sarex Item"], runs(text.label) + tab + runs(text.text), keep);
    return paragraph(styles_[text.style == block::Paragraph::Note ? "Sarex Note" : "Sarex Text"],
                     runs(text.text, text.style == block::Paragraph::Strong ? "<w:b/>" : ""), keep);
}

QString BodyWriter::write(const block::Calculation& calculation) {
    constexpr Points captionWidth = 140;
    if (calculation.steps.empty())
        return {};
    if (calculation.steps.front().caption.isEmpty())
        return paragraph(styles_["Sarex Text"], runs(" ") + equation(calculation.steps.front().formula),
                         keepNext + QString(centred));
    std::vector<QStringList> rows;
    for (const Step& step : calculation.steps) {
        const QString keep = &step == &calculation.steps.back() ? "" : keepNext;
        const auto isText = [](const Formula& formula) { return formula.kind == Formula::Kind::Text; };
        const bool isPlain = isText(step.formula) || (step.formula.kind == Formula::Kind::Sequence &&
                                                      std::ranges::all_of(step.formula.parts, isText));
        // Alone in its paragraph, an equation would be centered.
        const QString formula =
            isPlain ? runs(plainText(step.formula), R"(<w:sz w:val="18"/>)") : equation(step.formula) + runs(" ");
        rows.push_back({paragraph(styles_["Sarex Cell"], runs(step.caption, mutedRun), keep),
                        paragraph(styles_["Sarex Cell"], formula, keep)});
    }
    return gridMarkup(rows, {captionWidth, width_ - captionWidth}) + gap();
}

QString BodyWriter::write(const block::Table& table) {
    std::vector<int> notes;
    for (const QString& cell : table.header)
        addNotesOf(cell, notes);
    for (const block::TableRow& row : table.rows)
        for (const QString& cell : row.cells)
            addNotesOf(cell, notes);
    std::ranges::sort(notes);
    // Word breaks its own pages, so each table is followed by the notes that it uses.
    block::Table kept = table;
    kept.leadsIn = table.leadsIn || !notes.empty();
    QString markup = tableMarkup(kept, typefaces_, width_, styles_);
    for (const int note : notes)
        markup += paragraph(styles_["Sarex Note"], runs(markOfNote(note) + " " + letter_.notes.value(note)),
                            note == notes.back() ? "" : keepNext);
    return markup + gap(table.leadsIn);
}

QString BodyWriter::write(const Chart& chart) {
    constexpr int pixelsPerPoint = 3;
    const QSizeF size(width_, 235);
    QImage image((size * pixelsPerPoint).toSize(), QImage::Format_RGB32);
    image.fill(Qt::white);
    QFont font(typefaces_.family());
    font.setPixelSize(8 * pixelsPerPoint);
    QPainter painter(&image);
    const InEnglish english;
    ChartPainter(chart, image.rect(), font).paint(painter, printedChartColours());
    painter.end();
    return paragraph(styles_["Sarex Text"], picture(image, size, "Allowed power against distance"), centred);
}

QString BodyWriter::write(const block::Signatures& signatures) {
    const auto count = static_cast<double>(signatures.approvals.size());
    const Points width = std::min(width_ / count, 220.0);
    std::vector<QStringList> rows(3);
    for (const block::Approval& approval : signatures.approvals) {
        const auto line = [&](const QString& content, const QString& properties) {
            return paragraph(styles_["Sarex Cell"], content, keepNext + properties);
        };
        rows[0] << line(runs(approval.caption, R"(<w:sz w:val="18"/>)") + runs("  (signature and date)", mutedRun),
                        R"(<w:spacing w:after="760"/>)");
        rows[1] << line(
            runs(approval.name.isEmpty() ? "Name:" : approval.name, R"(<w:b/><w:sz w:val="18"/>)"),
            R"(<w:pBdr><w:top w:val="single" w:sz="4" w:space="2" w:color="000000"/></w:pBdr><w:ind w:right="300"/>)");
        rows[2] << paragraph(styles_["Sarex Cell"], runs(approval.role, R"(<w:sz w:val="18"/>)"));
    }
    const bool onCover = letter_.style().isFormal;
    return paragraph(styles_["Sarex Gap"], {}, keepNext + QString(onCover ? R"(<w:spacing w:before="700"/>)" : "")) +
           gridMarkup(rows, std::vector(signatures.approvals.size(), width)) + gap();
}

QString BodyWriter::write(const block::Figure& figure) {
    const QImage image = readImage(figure.file, figurePixels);
    return paragraph(styles_["Sarex Text"], picture(image, sizeOfFigure(image, width_), figure.caption),
                     keepNext + QString(centred)) +
           paragraph(styles_["caption"], runs(figure.caption), centred);
}

QString BodyWriter::write(const block::Emblems& emblems) {
    QString content;
    for (const QByteArray& file : emblems.files) {
        const QImage image = readImage(file, emblemPixels);
        content += picture(image, QSizeF(image.size()).scaled(100, 50, Qt::KeepAspectRatio), "Accreditation mark") +
                   runs("    ");
    }
    return paragraph(styles_["Sarex Text"], content, R"(<w:spacing w:before="400"/>)");
}

// Only the word processor knows its pages. It fills in fields that are marked stale.
QString BodyWriter::write(const block::Contents&) {
    const QString leader = R"(<w:tabs><w:tab w:val="right" w:leader="dot" w:pos=")" + twips(width_) + R"("/></w:tabs>)";
    QString markup;
    for (const block::Heading* heading : contents_) {
        const QString name = bookmarkName(bookmarkOf(heading));
        markup += paragraph(styles_["Sarex Contents"],
                            R"(<w:hyperlink w:anchor=")" + name + R"(">)" +
                                runs(heading->text, heading->level == block::Heading::Part ? "<w:b/>" : "") +
                                "</w:hyperlink>" + tab + field("PAGEREF " + name + " \\h", "–", true),
                            leader);
    }
    return markup;
}

// A heading follows each break.
QString BodyWriter::write(const block::PageBreak&) {
    startsPage_ = true;
    return {};
}

} // namespace sarex::word
