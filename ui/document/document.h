#pragma once

#include "core/review/markets.h"

#include <QUndoStack>

#include <mutex>

namespace sarex {

/// A project and its results at one moment. It never changes, so a view or a thread may keep it.
struct Snapshot {
    /// If the project does not have that market, its first is in view.
    explicit Snapshot(Project inputs, std::optional<Market> inView = {});

    /// The most severe finding on an input, or on the mode or radio from which that input comes.
    const Finding* findingOn(Address at, Field field) const;

    /// Assessed when they are first asked for, so that an edit waits for the market in view only.
    const std::vector<MarketResults>& markets() const;

    Project project;
    Assessment results; ///< of the market in view

private:
    mutable std::once_flag assessed_;
    mutable std::vector<MarketResults> markets_;
    std::vector<int> byPlace_; ///< indices of the findings
};

/// Where a project is saved, and what the file held when Sarex last read or wrote it.
struct Origin {
    QString path;
    QByteArray digest;
};

/// The open project. Edit, undo and redo all take one path: a new snapshot, and changed().
class Document : public QObject {
    Q_OBJECT

public:
    Document();
    ~Document() override;

    std::shared_ptr<const Snapshot> snapshot() const { return snapshot_; }
    const Project& project() const { return snapshot_->project; }
    const Assessment& results() const { return snapshot_->results; }
    QUndoStack& history() { return history_; }

    /// One undo step. If `change` throws, or the project grows past a limit (Failure), nothing changes.
    /// Successive edits from the same `textField`, such as the keys of one text field, are one step.
    void edit(const QString& description, const std::function<void(Project&)>& change, const void* textField = nullptr);

    /// Puts one of the project's markets in view. That is no edit.
    void view(RuleSet rules);

    /// Starts afresh with another project.
    void replace(std::shared_ptr<const Snapshot> snapshot, Origin origin, bool modified);

    const Origin& origin() const { return origin_; }
    bool isModified() const { return !history_.isClean(); }
    void markSaved(Origin origin);
    /// The file's name, or else something to call the project by.
    QString title() const;

signals:
    void changed();
    /// After changed(), for an edit but not for its undo.
    void edited(const sarex::Project& before);
    void replaced();
    /// The title or the modified mark.
    void statusChanged();

private:
    friend class EditCommand;
    void show(Project project) { show(std::move(project), results().scope.market); }
    void show(Project project, Market inView);

    std::shared_ptr<const Snapshot> snapshot_;
    Origin origin_;
    QUndoStack history_;
};

} // namespace sarex
