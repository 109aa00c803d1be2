#include "core/files/project_size.h"

#include "core/assessment/assessment.h"
#include "core/device/limits.h"
#include "core/files/failure.h"
#include "core/wording/tr.h"

#include <QCoreApplication>

namespace sarex {

void checkSize(const Project& project) {
    const auto check = [](std::int64_t count, std::int64_t most, const char* message) {
        if (count > most)
            throw Failure(Tr::tr(message).arg(most));
    };
    check(project.channelCount(), limits::channels, QT_TRANSLATE_NOOP("Tr", "A project can hold at most %1 channels."));
    check(resultRowCount(project), limits::resultRows,
          QT_TRANSLATE_NOOP("Tr", "A project can have at most %1 result rows (channels times positions)."));
    check(project.positions.size(), limits::positions,
          QT_TRANSLATE_NOOP("Tr", "A project can hold at most %1 positions."));
    check(project.units.size(), limits::units, QT_TRANSLATE_NOOP("Tr", "A product can have at most %1 units."));
    for (const Radio& radio : project.radios)
        check(std::ssize(radio.evaluations), limits::evaluations,
              QT_TRANSLATE_NOOP("Tr", "A radio can have at most %1 evaluations."));
    check(project.groups.size(), limits::groups, QT_TRANSLATE_NOOP("Tr", "A project can hold at most %1 groups."));
    check(std::ssize(project.spacings), limits::spacings,
          QT_TRANSLATE_NOOP("Tr", "A project can hold at most %1 antenna spacings."));
    check(project.report.pictures.size(), limits::pictures,
          QT_TRANSLATE_NOOP("Tr", "A project can hold at most %1 pictures."));
    check(project.lab.marks.size(), limits::accreditationMarks,
          QT_TRANSLATE_NOOP("Tr", "A lab can have at most %1 accreditation marks."));
    check(project.letter.revisions.size(), limits::revisions,
          QT_TRANSLATE_NOOP("Tr", "A project can hold at most %1 revisions."));
    for (const Group& group : project.groups)
        check(std::ssize(group.radios), limits::radiosInGroup,
              QT_TRANSLATE_NOOP("Tr", "A group can hold at most %1 radios."));
    for (const Radio& radio : project.radios)
        check(std::max(project.radios.size(), radio.modes.size()), limits::channels,
              QT_TRANSLATE_NOOP("Tr", "A project can hold at most %1 channels."));
}

} // namespace sarex
