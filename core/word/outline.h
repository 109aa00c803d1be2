#pragma once

#include <QHash>
#include <QString>

#include <vector>

namespace sarex::word {

/// Where an element stands in the text of its part.
struct Element {
    QString name; ///< with its prefix
    QHash<QString, QString> attributes;
    qsizetype start = 0;
    qsizetype contentStart = 0;
    qsizetype end = 0;
    int parent = -1; ///< the nearest listed element around it
    QString text;
};

/// An XML part whose text can be edited in place, so that all else stays as its author left it. Throws Failure.
class Outline {
public:
    /// Lists the root, and the elements of these names.
    Outline(const QString& partName, const QByteArray& bytes, const QStringList& names);

    const std::vector<Element>& elements() const { return elements_; }
    const Element& root() const { return elements_.front(); }
    QStringView markupOf(const Element& element) const {
        return QStringView(text_).mid(element.start, element.end - element.start);
    }

    // An edit inside an element that is replaced does not count.
    void replace(const Element& element, const QString& markup) {
        edits_.push_back({element.start, element.end, markup});
    }
    void insertAt(qsizetype offset, const QString& markup) { edits_.push_back({offset, offset, markup}); }
    void prependTo(const Element& element, const QString& markup);
    void appendTo(const Element& element, const QString& markup);
    QByteArray edited();

private:
    struct Edit {
        qsizetype start;
        qsizetype end;
        QString markup;
    };

    QString text_;
    std::vector<Element> elements_;
    std::vector<Edit> edits_;
};

} // namespace sarex::word
