#include "core/pdf/pages/pages.h"

#include "core/pdf/pages/images.h"
#include "core/wording/tr.h"

namespace sarex {
namespace {

constexpr Points sideMargin = 48;
constexpr Points edgeMargin = 28;
constexpr TextStyle markingStyle{8.5, true, ink::alert};
constexpr TextStyle footStyle{8, false, ink::muted};
constexpr Points pageNumberWidth = 90;

QString footOf(const Letter& letter) {
    const Identification& id = letter.inputs.identification;
    QStringList parts{letter.reference, id.fccId.empty() ? QString() : "FCC ID " + fromUtf8(id.fccId),
                      id.isedNumber.empty() ? QString() : "IC " + fromUtf8(id.isedNumber),
                      fromUtf8(letter.inputs.lab.name)};
    parts.removeAll(QString());
    return parts.join("  |  ").replace(u'\n', u' ');
}

} // namespace

Pages::Pages(const Letter& letter, const QByteArray& logo)
    : letter_(letter), layout_(QPageSize(letter.inputs.letter.paper == Paper::A4 ? QPageSize::A4 : QPageSize::Letter),
                               QPageLayout::Portrait, {}) {
    const Points upright = layout_.fullRectPoints().width() - 2 * sideMargin;
    for (const Block& block : letter.blocks)
        if (const auto* table = std::get_if<block::Table>(&block);
            table && narrowestWidth(typefaces_, *table) > upright)
            layout_.setOrientation(QPageLayout::Landscape);
    size_ = layout_.fullRectPoints().size();
    galley_.left = sideMargin;
    galley_.width = size_.width() - 2 * sideMargin;

    const QString marking = fromUtf8(letter.inputs.letter.marking).simplified();
    if (letter.draft || !marking.isEmpty())
        marking_ = typefaces_.wrap(letter.draft ? ("DRAFT, NOT FOR FILING    " + marking).trimmed() : marking,
                                   markingStyle, galley_.width);
    foot_ = typefaces_.wrap(footOf(letter), footStyle, galley_.width - pageNumberWidth);
    if (!logo.isEmpty())
        logo_ = readImage(logo);

    setLetterhead(galley_, letter.inputs.lab, logo_);
    for (const Block& block : letter.blocks)
        std::visit([&](const auto& each) { setBlock(galley_, each); }, block);
    // Closer spacing is worth it where it saves a page.
    pages_ = paginate(1);
    for (const double spacing : {0.8, 0.6})
        if (std::vector<Page> closer = paginate(spacing); closer.size() < pages_.size())
            pages_ = std::move(closer);
}

std::vector<Pages::Page> Pages::paginate(double spacing) const {
    const std::vector<Slice>& slices = galley_.slices;
    const Points top = edgeMargin + std::max(marking_.size() * markingStyle.leading() + 10, 14.0);
    const Points bottom = size_.height() - edgeMargin - foot_.size() * footStyle.leading() - 12;
    const auto spaceBefore = [&](int index) { return slices[index].spaceBefore * spacing; };
    const auto roomFor = [&](int index) { return spaceBefore(index) + slices[index].height; };
    Points y = top;
    std::vector<Page> pages(1);
    const auto place = [&](int index, Points space) {
        pages.back().push_back({index, y + space});
        y += space + slices[index].height;
    };
    for (int first = 0; first < std::ssize(slices);) {
        int end = first;
        Points together = 0;
        do
            together += roomFor(end);
        while (slices[end++].keepWithNext && end < std::ssize(slices));
        // What would not fit on any page is broken where it must be.
        const bool keepable = together <= (bottom - top) * 0.75;
        for (int index = first; index < end; ++index) {
            const Slice& slice = slices[index];
            Points needed = roomFor(index);
            if (index == first && keepable)
                needed = together;
            else if (slice.keepWithNext && index + 1 < end && !keepable && slice.repeats < 0)
                needed += roomFor(index + 1);
            if (y + needed > bottom && !pages.back().empty()) {
                pages.emplace_back();
                y = top;
                if (slice.repeats >= 0)
                    place(slice.repeats, 0);
            }
            place(index, pages.back().empty() ? 0 : spaceBefore(index));
        }
        first = end;
    }
    return pages;
}

std::vector<Bookmark> Pages::bookmarks() const {
    std::vector<Bookmark> marks;
    for (int page = 0; page < count(); ++page)
        for (const Placed& placed : pages_[page])
            if (const block::Heading* heading = galley_.slices[placed.slice].heading)
                marks.push_back({heading->text.simplified(), heading->level, page, size_.height() - placed.top + 6});
    return marks;
}

std::vector<SigningRoom> Pages::signingRooms() const {
    std::vector<SigningRoom> rooms;
    for (int page = 0; page < count(); ++page)
        for (const Placed& placed : pages_[page])
            for (const SigningRoom& room : galley_.slices[placed.slice].rooms)
                rooms.push_back({room.approval, room.area.translated(0, placed.top), page});
    return rooms;
}

void Pages::paintFrame(Canvas& canvas, int page) {
    const Points footTop = size_.height() - edgeMargin - foot_.size() * footStyle.leading();
    canvas.horizontalRule(galley_.left, galley_.right(), footTop - 3);
    canvas.lines(galley_.left, footTop, foot_, footStyle);
    canvas.lines(galley_.right(), footTop, {QString("Page %1 of %2").arg(page + 1).arg(count())}, footStyle,
                 Qt::AlignRight);
}

void Pages::paint(QPainter& painter, int page) {
    Canvas canvas(painter, typefaces_);
    if (letter_.draft) {
        painter.save();
        painter.translate(size_.width() * unitsPerPoint / 2, size_.height() * unitsPerPoint / 2);
        painter.rotate(-35);
        canvas.text(0, 45, u"DRAFT", {130, true, 0xFFF5DEDC}, Qt::AlignHCenter);
        canvas.flush().restore();
    }
    canvas.lines(size_.width() / 2, edgeMargin, marking_, markingStyle, Qt::AlignHCenter);
    for (const Placed& placed : pages_.at(page))
        galley_.slices[placed.slice].draw(canvas, placed.top);
    paintFrame(canvas, page);
    canvas.flush();
}

} // namespace sarex
