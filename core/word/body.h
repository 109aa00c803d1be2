#pragma once

#include "core/pdf/pages/pages.h"
#include "core/word/styles.h"

namespace sarex::word {

/// Writes a letter's blocks as Word's own paragraphs, tables and equations, and adds its pictures to the package.
class BodyWriter {
public:
    /// `pages` gives the page numbers that the contents show until Word has updated them.
    BodyWriter(const Letter& letter, Package& package, StyleIds styles, Points width);

    QString letterhead();
    QString body();

private:
    QString write(const block::Title& title);
    QString write(const block::Heading& heading);
    QString write(const block::Paragraph& text);
    QString write(const block::Calculation& calculation);
    QString write(const block::Table& table);
    QString write(const Chart& chart);
    QString write(const block::Signatures& signatures);
    QString write(const block::Figure& figure);
    QString write(const block::Emblems& emblems);
    QString write(const block::Contents& contents);
    QString write(const block::PageBreak& pageBreak);

    QString picture(const QImage& image, QSizeF size, const QString& description);
    /// Two tables in a row would be one to Word.
    QString gap(bool keepWithNext = false) const;
    int bookmarkOf(const block::Heading* heading) const;

    const Letter& letter_;

    Package& package_;
    StyleIds styles_;
    Points width_;
    Typefaces typefaces_;
    std::vector<const block::Heading*> contents_;
    bool hasParts_;
    bool startsPage_ = false;
    bool keepsWithNext_ = false;
    int pictures_ = 0;
};

} // namespace sarex::word
