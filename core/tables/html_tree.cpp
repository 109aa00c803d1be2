#include "core/tables/html_tree.h"

#include "core/device/limits.h"
#include "core/files/failure.h"
#include "core/wording/tr.h"

#include <QSet>

#include <cstddef>

namespace sarex {

/// Gumbo frees a tree by recursion. Its memory is kept in a list instead, so that no page can exhaust the stack.
struct alignas(std::max_align_t) HtmlTree::Block {
    Block* next;
    Block** link; ///< what points to this one
};

namespace {

using Block = HtmlTree::Block;

void* allocateBlock(void* list, std::size_t size) {
    auto** first = static_cast<Block**>(list);
    auto* block = new (::operator new(sizeof(Block) + size)) Block{*first, first};
    if (block->next)
        block->next->link = &block->next;
    *first = block;
    return block + 1;
}

void releaseBlock(void*, void* memory) {
    if (!memory)
        return;
    Block* block = static_cast<Block*>(memory) - 1;
    *block->link = block->next;
    if (block->next)
        block->next->link = block->link;
    ::operator delete(block);
}

/// Counts the open elements roughly, since the parser's time grows with their square.
class OpenElements {
public:
    void see(const QByteArray& name, bool closing) {
        static const QSet<QByteArray> needNoEnd{"p",  "li",     "br",   "col",   "img",   "meta",    "link",
                                                "hr", "input",  "wbr",  "tbody", "thead", "tfoot",   "dt",
                                                "dd", "option", "body", "html",  "head",  "colgroup"};
        if (name == "table" && !closing)
            levels_.emplace_back();
        else if (name == "table" && levels_.size() > 1)
            levels_.pop_back();
        else if (name == "td" || name == "th" || name == "tr")
            levels_.back() = levels_.size() > 1 ? QByteArrayList() : levels_.back();
        else if (const qsizetype at = levels_.back().lastIndexOf(name); closing && at >= 0)
            levels_.back().removeAt(at);
        else if (!closing && !needNoEnd.contains(name))
            levels_.back() << name;
        if (levels_.size() > limits::nestingDepth || levels_.back().size() > limits::markupDepth)
            throw Failure(Tr::tr("The page is nested too deeply."));
    }

private:
    std::vector<QByteArrayList> levels_{1};
};

/// Elements that switch the parser into another mode hold no tables, and trip its assertions. They are renamed.
QByteArray tamed(QByteArray html) {
    static const QSet<QByteArray> otherModes{"svg", "math", "select", "template", "frameset", "isindex", "plaintext"};
    constexpr qsizetype longestTag = 1 << 16;
    OpenElements open;
    for (qsizetype at = html.indexOf('<'); at >= 0;) {
        const qsizetype next = html.indexOf('<', at + 1);
        const QByteArrayView rest = QByteArrayView(html).sliced(at + 1, (next < 0 ? html.size() : next) - at - 1);
        const bool closing = rest.startsWith('/');
        const QByteArrayView from = rest.sliced(closing ? 1 : 0);
        const auto* end = std::ranges::find_if(from, [](char c) { return c <= ' ' || c == '>' || c == '/'; });
        const QByteArray name = QByteArray(from.data(), std::min<qsizetype>(end - from.begin(), 40)).toLower();
        const qsizetype length = rest.indexOf('>');
        // Each attribute is compared with all before it.
        if (length > longestTag && rest.first(length).count(' ') > longestTag / 32)
            throw Failure(Tr::tr("The page is nested too deeply."));
        const bool closesItself = name.contains(':') && length > 0 && rest[length - 1] == '/';
        if (!name.isEmpty() && name[0] >= 'a' && name[0] <= 'z' && !closesItself)
            open.see(name, closing);
        if (otherModes.contains(name))
            html[at + (closing ? 2 : 1)] = 'x';
        at = next;
    }
    return html;
}

} // namespace

HtmlTree::HtmlTree(const QByteArray& utf8) : bytes_(tamed(utf8)) {
    GumboOptions options = kGumboDefaultOptions;
    options.allocator = allocateBlock;
    options.deallocator = releaseBlock;
    options.userdata = static_cast<void*>(&blocks_);
    options.max_errors = 0;
    output_ = gumbo_parse_with_options(&options, bytes_.constData(), bytes_.size());
}

HtmlTree::~HtmlTree() {
    while (blocks_)
        releaseBlock(nullptr, blocks_ + 1);
}

std::span<GumboNode*> childrenOf(const GumboNode& node) {
    if (node.type != GUMBO_NODE_ELEMENT)
        return {};
    const GumboVector& children = node.v.element.children;
    return {reinterpret_cast<GumboNode**>(children.data), children.length};
}

QString attributeOf(const GumboNode& element, const char* name) {
    const GumboAttribute* attribute = gumbo_get_attribute(&element.v.element.attributes, name);
    return attribute ? QString::fromUtf8(attribute->value) : QString();
}

} // namespace sarex
