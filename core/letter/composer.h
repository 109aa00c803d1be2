#pragma once

#include "core/letter/blocks.h"
#include "core/letter/selection.h"
#include "core/wording/regulation_wording.h"

#include <set>

namespace sarex {

/// Collects a letter's blocks, and numbers its sections and notes.
class Composer {
public:
    /// `part` is the market's letter where there are several.
    Composer(const MarketResults& market, const ChannelSelection& selection, Letter& composed, QString part = {})
        : project(market.project), results(market.results), listed(selection), letter(composed),
          part_(std::move(part)) {}

    const Project& project;
    const Assessment& results;
    const ChannelSelection& listed;
    Letter& letter;

    void add(Block block) { letter.blocks.push_back(std::move(block)); }
    /// Returns the section's number.
    QString section(const QString& title);
    void subsection(const QString& title) { add(block::Heading{title, block::Heading::Subsection}); }
    /// Marks the heading that was added last as that of a radio.
    void headingIsAbout(int radio) { std::get<block::Heading>(letter.blocks.back()).subject = subjectOf(radio); }
    block::Subject subjectOf(int radio) const { return {project.radios[radio].id, results.rules}; }
    void paragraph(const QString& text) { add(block::Paragraph{text}); }
    void strong(const QString& text) { add(block::Paragraph{.text = text, .style = block::Paragraph::Strong}); }
    void leadIn(const QString& text) { add(block::Paragraph{.text = text, .leadsIn = true}); }
    void bullet(const QString& text) { add(block::Paragraph{.text = text, .label = "•"}); }

    /// Returns the mark that refers to the note. The note is printed on each page that has its mark.
    QString note(const QString& text);
    /// In the formal report, the mark of what the customer supplied; else nothing.
    QString suppliedMark(bool CustomerData::*kind);

    /// True the first time that it is asked about a text.
    bool isFirstMention(const QString& text) { return mentioned_.insert(text).second; }

    template <class Test>
    bool anyRow(Test test) const {
        return std::ranges::any_of(results.rows, test);
    }
    bool lists(const Row& row) const {
        return !row.evaluated && (row.at.channel < 0 || listed.has(channelAt(project, row.at)));
    }
    /// The indices of those that the letter lists.
    std::vector<int> listedRows(const RowRange& range) const;
    /// `test` takes a radio and one of its modes that are used in the market.
    template <class Test>
    bool anyMode(Test test) const {
        return results.scope.anyMode(project, test);
    }
    // The indices of what is used in the market.
    const std::vector<int>& radios() const { return results.scope.radios; }
    /// Without those that another report evaluates in all their positions.
    std::vector<int> calculatedRadios() const;
    std::vector<int> modesOf(int radio) const { return results.scope.modesOf(project.radios[radio]); }
    const std::vector<int>& positions() const { return results.scope.positions; }
    /// With the modes of this market alone.
    Radio asUsed(int radio) const { return results.scope.asUsed(project.radios[radio]); }

    const LayoutStyle& style() const { return letter.style(); }
    const QString& part() const { return part_; }
    bool severalPositions() const { return positions().size() > 1; }
    const RegulationWording& wording() const { return wordingOf(results.rules); }
    const Terms& terms() const { return wording().terms(); }
    QString citation() const { return wording().citation(project, results); }
    QString clauseName(const Clause& clause) const { return wording().clauseReference(clause, project.letter.edition); }

private:
    QString part_;
    std::set<QString> mentioned_;
    int sections_ = 0;
};

/// Leaves out the columns that are empty throughout, and puts a dash in any other empty cell.
block::Table withoutEmptyColumns(block::Table table);

/// "a", "a and b", "a, b and c".
QString listed(const QStringList& items);
/// Ends a user's phrase with a full stop unless it has one.
QString sentence(const QString& phrase);

} // namespace sarex
