#pragma once

#include "core/tables/html_tree.h"
#include "core/tables/shown_text.h"

#include <QHash>

namespace sarex {

/// How an element's text is shown.
struct HtmlStyle {
    bool deleted = false;
    bool struck = false; ///< by a style, which Excel undoes for a part of a cell
    bool hidden = false;
    bool decoration = false; ///< a list's bullet or a footnote's link
    bool symbolFont = false;
    Baseline baseline = Baseline::Normal;

    RunStyle ofText() const { return {deleted || struck || hidden, symbolFont, baseline}; }
};

/// As much of CSS as Word, Excel and Google Docs use: rules for an element or a class, and the style attribute.
class StyleSheet {
public:
    void add(const QString& css);
    HtmlStyle styleOf(const GumboNode& element, HtmlStyle inherited) const;

private:
    QHash<QString, QString> declarations_; ///< by "td", ".xl65" or "span.note"
};

} // namespace sarex
