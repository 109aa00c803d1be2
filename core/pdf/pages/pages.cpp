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

constexpr TextStyle noteStyle{7.5};
constexpr Points noteIndent = 11;
constexpr Points gapAboveNotes = 8;

} // namespace

Pages::Pages(const Letter& letter, const QByteArray& logo)
    : letter_(letter), layout_(QPageSize(letter.inputs.letter.paper == Paper::A4 ? QPageSize::A4 : QPageSize::Letter),
                               QPageLayout::Portrait, {}) {
    // A cover needs the upright page, so a formal report sets its wide tables smaller.
    const double scale = letter.style().isFormal ? smallestTableScale : 1;
    const Points upright = (layout_.fullRectPoints().width() - 2 * sideMargin) / scale;
    for (const Block& block : letter.blocks)
        if (const auto* table = std::get_if<block::Table>(&block);
            table && narrowestWidth(typefaces_, *table) > upright)
            layout_.setOrientation(QPageLayout::Landscape);
    size_ = layout_.fullRectPoints().size();
    galley_.left = sideMargin;
    galley_.width = size_.width() - 2 * sideMargin;

    galley_.pageOf = [this](const block::Heading* heading) { return pageOf(heading); };
    if (const QString marking = markingOf(letter); !marking.isEmpty())
        marking_ = typefaces_.wrap(marking, markingStyle, galley_.width);
    for (const QString& note : letter.notes)
        notes_.push_back(typefaces_.wrap(note.simplified(), noteStyle, galley_.width - noteIndent));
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

Points Pages::footTop() const {
    return size_.height() - edgeMargin - foot_.size() * footStyle.leading();
}

Points Pages::addNotes(const Slice& slice, std::set<int>& notes) const {
    Points height = 0;
    for (const int note : slice.notes)
        if (note < std::ssize(notes_) && notes.insert(note).second)
            height += notes_[note].size() * noteStyle.leading() + (notes.size() == 1 ? gapAboveNotes : 0);
    return height;
}

std::vector<Pages::Page> Pages::paginate(double spacing) const {
    const std::vector<Slice>& slices = galley_.slices;
    const Points top = edgeMargin + std::max(marking_.size() * markingStyle.leading() + 10, 10.0);
    const Points bottom = footTop() - 8;
    Points y = top;
    std::vector<Page> pages(1);
    const auto roomFor = [&](int first, int end) {
        std::set<int> notes = pages.back().notes;
        Points room = 0;
        for (int index = first; index < end; ++index)
            room += slices[index].spaceBefore * spacing + slices[index].height + addNotes(slices[index], notes);
        return room;
    };
    const auto place = [&](int index) {
        Page& page = pages.back();
        const bool atTop = page.slices.empty() || slices[page.slices.back().slice].startsPage;
        y += atTop ? 0 : slices[index].spaceBefore * spacing;
        page.slices.push_back({index, y});
        page.notesHeight += addNotes(slices[index], page.notes);
        y += slices[index].height;
    };
    for (int first = 0; first < std::ssize(slices);) {
        int end = first + 1;
        while (slices[end - 1].keepWithNext && end < std::ssize(slices))
            ++end;
        // What would not fit on any page is broken where it must be.
        const bool keepable = roomFor(first, end) <= (bottom - top) * 0.75;
        for (int index = first; index < end; ++index) {
            const Slice& slice = slices[index];
            const bool holdsNext = slice.keepWithNext && index + 1 < end && !keepable && slice.repeats < 0;
            const Points needed = roomFor(index, index == first && keepable ? end : index + (holdsNext ? 2 : 1));
            if ((slice.startsPage || y + needed > bottom - pages.back().notesHeight) && y > top) {
                pages.emplace_back();
                y = top;
                if (slice.repeats >= 0)
                    place(slice.repeats);
            }
            place(index);
        }
        first = end;
    }
    return pages;
}

int Pages::pageOf(const block::Heading* heading) const {
    const auto holdsIt = [&](const Page& page) {
        return std::ranges::any_of(
            page.slices, [&](const Placed& placed) { return galley_.slices[placed.slice].heading == heading; });
    };
    return static_cast<int>(std::ranges::find_if(pages_, holdsIt) - pages_.begin()) + 1;
}

std::vector<Bookmark> Pages::bookmarks() const {
    std::vector<Bookmark> marks;
    for (int page = 0; page < count(); ++page)
        for (const Placed& placed : pages_[page].slices)
            if (const block::Heading* heading = galley_.slices[placed.slice].heading)
                marks.push_back({heading->text.simplified(), heading->level, page, size_.height() - placed.top + 6});
    return marks;
}

std::map<block::Subject, std::pair<int, Points>> Pages::placesOfRadios() const {
    std::map<block::Subject, std::pair<int, Points>> places;
    for (int page = 0; page < count(); ++page) {
        for (const Placed& placed : pages_[page].slices) {
            const Slice& slice = galley_.slices[placed.slice];
            places.try_emplace(slice.heading ? slice.heading->subject : slice.subject, page, placed.top);
        }
    }
    return places;
}

std::vector<SigningRoom> Pages::signingRooms() const {
    std::vector<SigningRoom> rooms;
    for (int page = 0; page < count(); ++page)
        for (const Placed& placed : pages_[page].slices)
            for (const SigningRoom& room : galley_.slices[placed.slice].rooms)
                rooms.push_back({room.approval, room.area.translated(0, placed.top), page});
    return rooms;
}

void Pages::paintNotes(Canvas& canvas, const Page& page) {
    Points y = footTop() - 6 - page.notesHeight + gapAboveNotes;
    for (const int note : page.notes) {
        canvas.text(galley_.left, y + noteStyle.size + 1, markOfNote(note), {9});
        canvas.lines(galley_.left + noteIndent, y, notes_[note], noteStyle);
        y += notes_[note].size() * noteStyle.leading();
    }
}

void Pages::paintFrame(Canvas& canvas, int page) {
    paintNotes(canvas, pages_[page]);
    canvas.horizontalRule(galley_.left, galley_.right(), footTop() - 3);
    canvas.lines(galley_.left, footTop(), foot_, footStyle);
    canvas.lines(galley_.right(), footTop(), {QString("Page %1 of %2").arg(page + 1).arg(count())}, footStyle,
                 Qt::AlignRight);
}

void Pages::paint(QPainter& painter, int page, PageText* gathered) {
    Canvas canvas(painter, typefaces_, gathered);
    if (letter_.draft) {
        painter.save();
        painter.translate(size_.width() * unitsPerPoint / 2, size_.height() * unitsPerPoint / 2);
        painter.rotate(-35);
        canvas.text(0, 45, u"DRAFT", {130, true, 0xFFF5DEDC}, Qt::AlignHCenter);
        canvas.flush().restore();
    }
    canvas.lines(size_.width() / 2, edgeMargin, marking_, markingStyle, Qt::AlignHCenter);
    for (const Placed& placed : pages_.at(page).slices)
        galley_.slices[placed.slice].draw(canvas, placed.top);
    paintFrame(canvas, page);
    canvas.flush();
}

} // namespace sarex
