#include "core/tables/html_table.h"

#include "core/device/limits.h"
#include "core/files/failure.h"
#include "core/files/progress.h"
#include "core/tables/html_style.h"
#include "core/tables/page_builder.h"
#include "core/wording/tr.h"

#include <QRegularExpression>

namespace sarex {
namespace {

bool isElement(const GumboNode& node, std::initializer_list<GumboTag> tags) {
    return node.type == GUMBO_NODE_ELEMENT && std::ranges::find(tags, node.v.element.tag) != tags.end();
}

bool endsLineOfText(const GumboNode& node) {
    return isElement(node, {GUMBO_TAG_P, GUMBO_TAG_BR, GUMBO_TAG_DIV, GUMBO_TAG_LI, GUMBO_TAG_HR, GUMBO_TAG_H1,
                            GUMBO_TAG_H2, GUMBO_TAG_H3, GUMBO_TAG_H4, GUMBO_TAG_H5, GUMBO_TAG_H6});
}

class HtmlReader {
public:
    explicit HtmlReader(QStringView html)
        : tree_(html.toUtf8()), size_(html.size()), fromExcel_(html.left(4000).contains(u"office:excel")) {}

    Table read() {
        Flow flow;
        readChildren(tree_.root(), {}, flow, 0);
        page_.addParagraph(flow.shown);
        return page_.whole();
    }

private:
    /// The text of a cell, or of a paragraph between tables.
    struct Flow {
        ShownText shown;
        bool inCell = false;
        bool afterSpace = true;
    };

    void endLine(Flow& flow) {
        if (flow.inCell)
            flow.shown.breakLine();
        else
            page_.addParagraph(std::exchange(flow.shown, {}));
        flow.afterSpace = true;
    }

    static void addText(const char* utf8, const HtmlStyle& style, Flow& flow) {
        QString text;
        for (const QChar c : QString::fromUtf8(utf8)) {
            const bool space = c.isSpace();
            if (!space || !flow.afterSpace)
                text += space ? u' ' : c;
            flow.afterSpace = space;
        }
        flow.shown.add(text, style.ofText());
    }

    void readChildren(const GumboNode& parent, const HtmlStyle& style, Flow& flow, int depth) {
        // Word writes a bullet or a note's number for other programs between two such comments.
        static const QRegularExpression substitute("^\\[if !support(Lists|Footnotes|Annotations)");
        if (depth > limits::markupDepth)
            throw Failure(Tr::tr("The page is nested too deeply."));
        bool inSubstitute = false;
        for (const GumboNode* node : childrenOf(parent)) {
            if (node->type == GUMBO_NODE_COMMENT)
                inSubstitute = QString::fromUtf8(node->v.text.text).contains(substitute);
            else if (node->type == GUMBO_NODE_ELEMENT && !inSubstitute)
                readElement(*node, style, flow, depth + 1);
            else if (node->type != GUMBO_NODE_ELEMENT && !inSubstitute)
                addText(node->v.text.text, style, flow);
        }
    }

    void readElement(const GumboNode& element, const HtmlStyle& around, Flow& flow, int depth) {
        if (isElement(element, {GUMBO_TAG_STYLE}))
            for (const GumboNode* text : childrenOf(element))
                styles_.add(QString::fromUtf8(text->v.text.text));
        HtmlStyle style = styles_.styleOf(element, around);
        if (style.decoration || isElement(element, {GUMBO_TAG_STYLE, GUMBO_TAG_SCRIPT, GUMBO_TAG_TITLE}))
            return;
        // Excel hides the end of a text that is too long for its column.
        style.hidden = style.hidden && !fromExcel_;
        if (isElement(element, {GUMBO_TAG_TABLE})) {
            endLine(flow);
            PageTable table;
            readRows(element, style, table, flow, depth);
            if (flow.inCell)
                page_.addNested(table, flow.shown);
            else
                page_.addTable(table);
            return;
        }
        if (endsLineOfText(element))
            endLine(flow);
        readChildren(element, style, flow, depth);
        if (endsLineOfText(element) && !childrenOf(element).empty())
            endLine(flow);
    }

    void readRows(const GumboNode& parent, const HtmlStyle& around, PageTable& table, Flow& outside, int depth) {
        for (const GumboNode* node : childrenOf(parent)) {
            if (isElement(*node, {GUMBO_TAG_TR})) {
                reportProgress(node->v.element.start_pos.offset, size_);
                table.push_back(readRow(*node, styles_.styleOf(*node, around), depth + 1));
            } else if (isElement(*node, {GUMBO_TAG_THEAD, GUMBO_TAG_TBODY, GUMBO_TAG_TFOOT})) {
                readRows(*node, styles_.styleOf(*node, around), table, outside, depth + 1);
            } else if (isElement(*node, {GUMBO_TAG_CAPTION, GUMBO_TAG_STYLE})) {
                readElement(*node, around, outside, depth + 1);
                endLine(outside);
            }
        }
    }

    /// Hidden rows and cells keep their text: whether it counts is decided later.
    PageRow readRow(const GumboNode& element, const HtmlStyle& ofRow, int depth) {
        PageRow row{.hidden = ofRow.hidden};
        for (const GumboNode* node : childrenOf(element)) {
            if (!isElement(*node, {GUMBO_TAG_TD, GUMBO_TAG_TH}))
                continue;
            HtmlStyle style = styles_.styleOf(*node, ofRow);
            const bool hidden = std::exchange(style.hidden, false);
            Flow flow{.inCell = true};
            readChildren(*node, style, flow, depth + 1);
            row.cells.push_back({.text = page_.textOf(flow.shown),
                                 .rows = std::clamp(attributeOf(*node, "rowspan").toInt(), 1, limits::tableRows),
                                 .columns = std::clamp(attributeOf(*node, "colspan").toInt(), 1, limits::tableColumns),
                                 .hidden = hidden});
        }
        return row;
    }

    HtmlTree tree_;
    qsizetype size_;
    bool fromExcel_;
    StyleSheet styles_;
    PageBuilder page_;
};

} // namespace

Table splitHtml(QStringView html) {
    return HtmlReader(html).read();
}

} // namespace sarex
