#pragma once

#include "core/device/project.h"

#include <unordered_set>

namespace sarex {

/// Hands out ids that a project does not use yet.
class IdSource {
public:
    IdSource() = default;
    /// The project must outlive this. It is searched only when the first id is needed, which most edits never do.
    explicit IdSource(const Project& project) : unsearched_(&project) {}
    Id next();

private:
    void search(const Project& project);

    const Project* unsearched_ = nullptr;
    std::uint32_t last_ = 0;
};

/// The same item under new ids, to be added to a project.
Channel renewed(Channel channel, IdSource& ids);
Mode renewed(Mode mode, IdSource& ids);
Radio renewed(Radio radio, IdSource& ids);

Mode& editMode(Project& project, const Address& at);
Channel& editChannel(Project& project, const Address& at);

/// Removes the items with these ids, of whatever kind, and every reference to them.
void removeItems(Project& project, const std::unordered_set<Id>& ids);

/// The unit as a product by itself, under its own identifiers.
Project projectOfUnit(Project project, int unit);

/// A position that is named for its exposure is renamed with it.
void setExposure(Position& position, Exposure exposure);

/// Between the antennas, or with a position between the SAR peaks there. An empty distance removes it.
void setSpacing(Project& project, Id a, Id b, std::optional<Millimetres> distance, Id position = Id::None);

/// For when a radio is added: what was stated of all radios was stated of those that were there before.
void withdrawStatements(Project& project);

/// Each is kept once. The list has a limit, beyond which the oldest give way.
void addRemarks(Project& project, const std::vector<ImportRemark>& remarks);

/// Adds the radios, positions and groups of `source`. Positions and groups of the same name are shared.
void mergeDevice(Project& project, const Project& source);

/// Adds the modes of all radios of `source` to one radio, in place of its modes that hold no power yet
/// and have the same name or none.
void mergeModes(Project& project, int radio, const Project& source);

} // namespace sarex
