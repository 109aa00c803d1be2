#include "ui/panels/findings_model.h"

#include "core/review/markets.h"
#include "core/review/review.h"
#include "core/wording/names.h"
#include "ui/look/icons.h"

#include <QApplication>
#include <QFont>

namespace sarex {

bool FindingsModel::isOpen(const Finding& finding) const {
    return std::ranges::any_of(open_, [&](const Finding& each) { return areOfOneKind(each, finding); });
}

QString FindingsModel::textAt(int row, int column) const {
    const Finding& finding = findingAt(row);
    const int count = lines_[row].count;
    if (column == SeverityColumn)
        return count == 0 ? QString() : nameOf(finding.severity);
    if (column == FixColumn)
        return count < 2 ? actionOf(finding) : canFixAllLike(finding) ? Tr::tr("Fix All") : QString();
    if (count > 1 && isOpen(finding))
        return Tr::tr("%1 of this kind:").arg(count);
    const QString text = describe(finding, now_->project, now_->results);
    return count > 1 ? text + " " + Tr::tr("And %1 more of this kind.").arg(count - 1) : text;
}

QVariant FindingsModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const int row = index.row();
    if (role == Qt::DisplayRole)
        return textAt(row, index.column());
    if (role == Qt::DecorationRole && index.column() == SeverityColumn && lines_[row].count > 0)
        return iconOf(toneOf(findingAt(row).severity));
    if (role == Qt::DecorationRole && index.column() == MessageColumn && standsForSeveral(row))
        return iconOf(isOpen(findingAt(row)) ? Symbol::Expanded : Symbol::Collapsed);
    if (index.column() != FixColumn)
        return {};
    QFont link;
    link.setUnderline(true);
    return role == Qt::FontRole ? link : role == Qt::ForegroundRole ? QApplication::palette().link() : QVariant();
}

void FindingsModel::show(std::shared_ptr<const Snapshot> snapshot) {
    const std::vector<Finding>& findings = snapshot->results.findings;
    std::vector<std::vector<int>> kinds;
    for (int f = 0; f < std::ssize(findings); ++f) {
        const auto kind = std::ranges::find_if(
            kinds, [&](const std::vector<int>& each) { return areOfOneKind(findings[each.front()], findings[f]); });
        (kind == kinds.end() ? kinds.emplace_back() : *kind).push_back(f);
    }
    std::vector<Entry> lines;
    const auto isOfFailingRow = [&](int f) {
        return findings[f].row >= 0 && !snapshot->results.rows[findings[f].row].ruling.excluded();
    };
    for (std::vector<int>& kind : kinds) {
        std::stable_partition(kind.begin(), kind.end(), isOfFailingRow);
        lines.push_back({kind.front(), static_cast<int>(kind.size())});
        for (std::size_t i = 0; kind.size() > 1 && isOpen(findings[kind.front()]) && i < kind.size(); ++i)
            lines.push_back({kind[i], 0});
    }
    const int before = rowCount();
    const int after = static_cast<int>(lines.size());
    if (after < before) {
        beginRemoveRows({}, after, before - 1);
        lines_.resize(after);
        endRemoveRows();
    }
    now_ = std::move(snapshot);
    std::copy_n(lines.begin(), lines_.size(), lines_.begin());
    if (after > before) {
        beginInsertRows({}, before, after - 1);
        lines_ = std::move(lines);
        endInsertRows();
    }
    if (after > 0)
        emit dataChanged(index(0, 0), index(after - 1, FixColumn));
}

void FindingsModel::toggle(int row) {
    const Finding finding = findingAt(row);
    if (std::erase_if(open_, [&](const Finding& each) { return areOfOneKind(each, finding); }) == 0)
        open_.push_back(finding);
    show(now_);
}

} // namespace sarex
