#include "ui/document/document.h"

#include "core/assessment/mobile.h"
#include "core/files/project_size.h"
#include "core/wording/tr.h"

#include <QFileInfo>

#include <numeric>

namespace sarex {
namespace {

auto placeKey(const Address& at, Field field) {
    return std::tuple(at.radio, at.mode, at.channel, field);
}

RuleSet rulesInView(const Project& project, std::optional<Market> market) {
    const auto found =
        std::ranges::find_if(project.chosenRules, [&](RuleSet rules) { return marketOf(rules) == market; });
    return found == project.chosenRules.end() ? project.chosenRules.front() : *found;
}

} // namespace

Snapshot::Snapshot(Project inputs, std::optional<Market> inView)
    : project(std::move(inputs)), results(assess(project, rulesInView(project, inView))),
      byPlace_(results.findings.size()) {
    std::iota(byPlace_.begin(), byPlace_.end(), 0);
    std::ranges::stable_sort(byPlace_, {}, [this](int index) {
        return placeKey(results.findings[index].at, results.findings[index].field);
    });
}

const std::vector<MarketResults>& Snapshot::markets() const {
    std::call_once(assessed_, [this] {
        std::vector<MarketResults> all;
        all.reserve(project.chosenRules.size());
        for (const RuleSet rules : project.chosenRules)
            all.push_back({project, rules == results.rules ? results : assess(project, rules)});
        markets_ = std::move(all);
    });
    return markets_;
}

const Finding* Snapshot::findingOn(Address at, Field field) const {
    const auto agree = [](int a, int b) { return a < 0 || b < 0 || a == b; };
    const auto keyOfIndex = [this](int index) {
        return placeKey(results.findings[index].at, results.findings[index].field);
    };
    for (;;) {
        const auto key = placeKey(at, field);
        for (auto index = std::ranges::lower_bound(byPlace_, key, {}, keyOfIndex);
             index != byPlace_.end() && keyOfIndex(*index) == key; ++index)
            if (const Finding& finding = results.findings[*index];
                agree(finding.at.position, at.position) && agree(finding.at.evaluation, at.evaluation) &&
                finding.at.unit == at.unit &&
                (at.radio >= 0 || (finding.at.group == at.group && finding.at.revision == at.revision)))
                return &finding;
        const bool ownPower = field == Field::Power && at.channel >= 0 &&
                              project.radios[at.radio].modes[at.mode].channels[at.channel].power;
        if (at.mode < 0 || field == Field::Name || ownPower)
            return nullptr;
        (at.channel >= 0 ? at.channel : at.mode) = -1;
    }
}

/// Holds the project before and after. The two share all that the edit left alone.
class EditCommand : public QUndoCommand {
public:
    EditCommand(Document& document, const QString& description, Project after, const void* textField)
        : QUndoCommand(description), document_(document), before_(document.project()), after_(std::move(after)),
          textField_(textField) {}

    void undo() override { document_.show(before_); }
    void redo() override { document_.show(after_); }
    int id() const override { return textField_ ? 1 : -1; }

    bool mergeWith(const QUndoCommand* other) override {
        const auto* next = static_cast<const EditCommand*>(other);
        if (next->textField_ != textField_)
            return false;
        after_ = next->after_;
        setObsolete(after_ == before_);
        return true;
    }

private:
    Document& document_;
    Project before_;
    Project after_;
    const void* textField_;
};

Document::Document() : snapshot_(std::make_shared<Snapshot>(newProject())) {
    connect(&history_, &QUndoStack::cleanChanged, this, &Document::statusChanged);
}

Document::~Document() {
    // The stack reports a change of state while it is destroyed.
    history_.disconnect();
}

void Document::edit(const QString& description, const std::function<void(Project&)>& change, const void* textField) {
    Project after = project();
    change(after);
    dropOutdatedJustifications(after);
    if (after == project())
        return;
    checkSize(after);
    const Project before = project();
    history_.push(new EditCommand(*this, description, std::move(after), textField));
    emit edited(before);
}

void Document::view(RuleSet rules) {
    if (rules != results().rules)
        show(project(), marketOf(rules));
}

void Document::show(Project project, Market inView) {
    snapshot_ = std::make_shared<Snapshot>(std::move(project), inView);
    emit changed();
    emit statusChanged();
}

void Document::replace(std::shared_ptr<const Snapshot> snapshot, Origin origin, bool modified) {
    snapshot_ = std::move(snapshot);
    origin_ = std::move(origin);
    history_.clear();
    if (modified)
        history_.resetClean();
    emit replaced();
    emit changed();
    emit statusChanged();
}

void Document::markSaved(Origin origin) {
    origin_ = std::move(origin);
    history_.setClean();
    emit statusChanged();
}

QString Document::title() const {
    const Identification& id = project().identification;
    for (const QString& name : {QFileInfo(origin_.path).completeBaseName(), fromUtf8(id.model), fromUtf8(id.product)})
        if (!name.trimmed().isEmpty())
            return name.simplified();
    return Tr::tr("Untitled");
}

} // namespace sarex
