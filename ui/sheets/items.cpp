#include "ui/sheets/items.h"

#include "core/device/limits.h"
#include "core/files/failure.h"
#include "core/wording/tr.h"

#include <QRegularExpression>

namespace sarex {
namespace {

/// Calls `visit` with the list that holds the item, and the part of the address that is its index there.
template <class Visit>
void withList(Project& project, ItemKind kind, Address& at, Visit visit) {
    switch (kind) {
    case ItemKind::Radio: return visit(project.radios, at.radio);
    case ItemKind::Mode: return visit(project.radios.edit(at.radio).modes, at.mode);
    case ItemKind::Channel: return at.mode < 0 ? void() : visit(editMode(project, at).channels, at.channel);
    case ItemKind::Position: return visit(project.positions, at.position);
    case ItemKind::Group: return visit(project.groups, at.group);
    case ItemKind::Revision: return visit(project.letter.revisions, at.revision);
    case ItemKind::Unit: return visit(project.units, at.unit);
    case ItemKind::Evaluation: {
        std::vector<Evaluation>& own = project.radios.edit(at.radio).evaluations;
        SharedList<Evaluation> list;
        for (const Evaluation& evaluation : own)
            list.append(evaluation);
        visit(list, at.evaluation);
        return own.assign(list.begin(), list.end());
    }
    case ItemKind::Fixed: return;
    }
}

template <class Item>
Item withNewIds(Item item, IdSource& ids) {
    if constexpr (requires { renewed(item, ids); })
        return renewed(std::move(item), ids);
    else if constexpr (requires { item.id; })
        item.id = ids.next();
    return item;
}

/// "Wi-Fi (2)", so that a reader can tell the copy from its original.
template <class Item>
Item renamed(Item item, const SharedList<Item>& others) {
    if constexpr (requires { item.name; }) {
        const QString stem =
            fromUtf8(item.name).remove(QRegularExpression(R"( \(\d+\)$)")).left(limits::nameLength - 10);
        const auto isTaken = [&] {
            return std::any_of(others.begin(), others.end(),
                               [&](const Item& other) { return other.name == item.name; });
        };
        for (int number = 2; !stem.isEmpty() && isTaken(); ++number)
            item.name = QString("%1 (%2)").arg(stem, QString::number(number)).toStdString();
    }
    return item;
}

} // namespace

Address addItem(Project& project, ItemKind kind, Address at, IdSource& ids) {
    if ((kind == ItemKind::Mode || kind == ItemKind::Channel || kind == ItemKind::Evaluation) && at.radio < 0)
        at = addItem(project, ItemKind::Radio, {}, ids);
    if (kind == ItemKind::Channel && at.mode < 0)
        at = addItem(project, ItemKind::Mode, at, ids);
    withList(project, kind, at, [&]<class Item>(SharedList<Item>& list, int& index) {
        index = index < 0 ? list.size() : index + 1;
        list.insert(index, withNewIds(Item{}, ids));
    });
    if (kind == ItemKind::Radio)
        withdrawStatements(project);
    if (kind == ItemKind::Group) {
        project.neverSimultaneous = false;
        // The first group starts as the worst case.
        for (const Radio& radio : project.radios)
            if (project.groups.size() == 1 && !radio.transmitsAlone &&
                std::ssize(project.groups[0].radios) < limits::radiosInGroup)
                project.groups.edit(0).radios.push_back(radio.id);
    }
    return at;
}

void duplicateItem(Project& project, ItemKind kind, const Address& at, IdSource& ids) {
    Address copy = at;
    withList(project, kind, copy, [&](auto& list, int index) {
        if (index >= 0)
            list.insert(index + 1, withNewIds(renamed(list[index], list), ids));
    });
    if (kind == ItemKind::Radio) {
        withdrawStatements(project);
        project.radios.edit(at.radio + 1).transmitsAlone = false;
        // Another report holds for the radio that it evaluated.
        project.radios.edit(at.radio + 1).evaluations.clear();
    }
    for (int r = 0; kind == ItemKind::Position && r < project.radios.size(); ++r) {
        if (const Placement* original = project.radios[r].placementIn(project.positions[at.position].id)) {
            // A measurement holds for the position in which it was made.
            const Placement placement{project.positions[at.position + 1].id, original->distance, original->basis};
            project.radios.edit(r).placements.push_back(placement);
        }
    }
}

bool moveItem(Project& project, ItemKind kind, const Address& at, int step) {
    Address copy = at;
    bool moved = false;
    withList(project, kind, copy, [&](auto& list, int index) {
        moved = index >= 0 && index + step >= 0 && index + step < list.size();
        if (moved)
            list.swapItems(index, index + step);
    });
    return moved;
}

void removeItemsAt(Project& project, ItemKind kind, const std::vector<Address>& addresses) {
    // They have no ids, so the last goes first.
    for (auto at = addresses.rbegin(); kind == ItemKind::Evaluation && at != addresses.rend(); ++at) {
        std::vector<Evaluation>& own = project.radios.edit(at->radio).evaluations;
        own.erase(own.begin() + at->evaluation);
    }
    if (kind == ItemKind::Evaluation)
        return;
    std::unordered_set<Id> ids;
    std::unordered_set<const Revision*> revisions;
    for (Address at : addresses) {
        // Among all channels, an empty mode or radio has a row of its own.
        const ItemKind actual = kind != ItemKind::Channel || at.channel >= 0 ? kind
                                : at.mode >= 0                               ? ItemKind::Mode
                                                                             : ItemKind::Radio;
        withList(project, actual, at, [&](auto& list, int index) {
            if constexpr (requires { list[index].id; })
                ids.insert(list[index].id);
            else if constexpr (requires { list[index].change; })
                revisions.insert(&list[index]);
        });
    }
    project.letter.revisions.removeIf([&](const Revision& revision) { return revisions.contains(&revision); });
    removeItems(project, ids);
    if (project.positions.empty())
        throw Failure(Tr::tr("A project needs at least one position."));
}

} // namespace sarex
