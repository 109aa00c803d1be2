#pragma once

#include "core/pdf/pages/slices.h"

#include <QPageLayout>

namespace sarex {

struct Bookmark {
    QString title;
    int level = 1;
    int page = 0;
    Points fromBottom = 0;
};

/// A letter broken into pages. Preview, printer and PDF all paint these.
class Pages {
public:
    /// Throws Failure for a logo that cannot be read. The letter must outlive the pages.
    explicit Pages(const Letter& letter) : Pages(letter, QByteArray::fromStdString(letter.inputs.lab.logo)) {}
    /// With this file in place of the letter's logo.
    Pages(const Letter& letter, const QByteArray& logo);
    Pages(const Pages&) = delete;
    Pages& operator=(const Pages&) = delete;

    int count() const { return static_cast<int>(pages_.size()); }
    /// Landscape where a table is too wide for the upright page. It has no margins.
    const QPageLayout& layout() const { return layout_; }
    std::vector<Bookmark> bookmarks() const;
    /// From 1.
    int pageOf(const block::Heading* heading) const;
    /// The page, from 0, and the distance from its top at which each radio first stands.
    std::map<block::Subject, std::pair<int, Points>> placesOfRadios() const;
    std::vector<SigningRoom> signingRooms() const;
    QByteArray fontPrint() const { return typefaces_.print(); }
    QString missingCharacters() const { return typefaces_.missing(); }

    /// Onto a painter whose device has `unitsPerPoint` units to the point.
    void paint(QPainter& painter, int page, PageText* gathered = nullptr);
    Typefaces& typefaces() { return typefaces_; }

private:
    struct Placed {
        int slice;
        Points top;
    };

    struct Page {
        std::vector<Placed> slices;
        std::set<int> notes; ///< at its foot
        Points notesHeight = 0;
    };

    /// `spacing` scales the space between blocks.
    std::vector<Page> paginate(double spacing) const;
    /// The height that the slice's notes would add to the foot, which then has them.
    Points addNotes(const Slice& slice, std::set<int>& notes) const;
    Points footTop() const;
    void paintNotes(Canvas& canvas, const Page& page);
    void paintFrame(Canvas& canvas, int page);

    const Letter& letter_;
    Typefaces typefaces_;
    Galley galley_{typefaces_, letter_};
    QPageLayout layout_;
    QSizeF size_;
    QImage logo_;
    QStringList marking_;
    QStringList foot_;
    std::vector<QStringList> notes_; ///< wrapped
    std::vector<Page> pages_;
};

} // namespace sarex
