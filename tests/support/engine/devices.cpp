#include "tests/support/engine/devices.h"

namespace sarex::test {

RuleSet ruleSet(std::string_view key) {
    for (const RuleSet rules : ruleSets())
        if (regulationOf(rules).key() == key)
            return rules;
    throw std::invalid_argument("There is no rule set " + std::string(key));
}

Project identifiedProject() {
    Project project = newProject();
    project.identification = {"Example Applicant",    "Example product", "EX-1", "DOC-1", "01", "2026-03-31", "",
                              {{"fcc_id", "XXX-EX1"}}};
    project.signatories.approved = {"Test Signatory", "Engineer"};
    project.neverSimultaneous = true;
    return project;
}

Radio& addRadio(Project& project, const std::string& name, const DeclaredPower& power,
                const std::vector<double>& megahertz, double millimetres) {
    Radio radio{.name = name};
    for (const Position& position : project.positions)
        radio.placements.push_back({position.id, Millimetres(millimetres), millimetres > 5 ? "The housing" : ""});
    Mode& mode = radio.modes.append({.power = power});
    for (const double frequency : megahertz)
        mode.channels.append({.frequency = Megahertz(frequency)});
    IdSource ids(project);
    return project.radios.append(renewed(radio, ids));
}

Project oneChannel(double milliwatts, double megahertz, double millimetres, Exposure exposure) {
    Project project = identifiedProject();
    setExposure(project.positions.edit(0), exposure);
    addRadio(project, "Transmitter", tuneUp(Milliwatts(milliwatts)), {megahertz}, millimetres);
    return project;
}

Id addPosition(Project& project, const std::string& name, Exposure exposure) {
    return project.positions.append({IdSource(project).next(), name, exposure}).id;
}

void groupAllRadios(Project& project) {
    Group group{IdSource(project).next(), "Together"};
    for (const Radio& radio : project.radios)
        group.radios.push_back(radio.id);
    project.groups.append(group);
    project.neverSimultaneous = false;
}

Project largeProject(int channels) {
    Project project = identifiedProject();
    IdSource ids(project);
    for (int c = 0; c < channels; ++c) {
        if (c % 100 == 0)
            project.radios.append({ids.next(),
                                   "Band " + std::to_string(c / 100 + 1),
                                   {.gains = {Dbi(1)}},
                                   {{project.positions[0].id, 5_mm}}});
        SharedList<Mode>& modes = project.radios.edit(c / 100).modes;
        if (c % 10 == 0)
            modes.append({ids.next(), "Mode " + std::to_string(c % 100 / 10 + 1), target(c % 100 * 0.05, 1)});
        modes.edit(c % 100 / 10).channels.append({ids.next(), std::to_string(c % 10 + 1), Megahertz(700 + c % 4000)});
    }
    return project;
}

std::vector<Finding> findingsOf(const Project& project, std::string_view code) {
    std::vector<Finding> findings = assess(project).findings;
    std::erase_if(findings, [code](const Finding& finding) { return finding.code != code; });
    return findings;
}

} // namespace sarex::test
