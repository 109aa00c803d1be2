#pragma once

#include <QByteArray>

#include <gumbo.h>

#include <span>

namespace sarex {

/// A page as a browser parses it. Throws Failure for one that is nested too deeply.
class HtmlTree {
public:
    explicit HtmlTree(const QByteArray& utf8);
    ~HtmlTree();
    HtmlTree(const HtmlTree&) = delete;
    HtmlTree& operator=(const HtmlTree&) = delete;

    const GumboNode& root() const { return *output_->root; }

    struct Block;

private:
    QByteArray bytes_;
    Block* blocks_ = nullptr;
    GumboOutput* output_ = nullptr;
};

std::span<GumboNode*> childrenOf(const GumboNode& node);
QString attributeOf(const GumboNode& element, const char* name);

} // namespace sarex
