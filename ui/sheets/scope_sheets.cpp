#include "core/grammar/grammar.h"
#include "core/wording/figures.h"
#include "core/wording/regulation_wording.h"
#include "ui/sheets/columns.h"

namespace sarex {

namespace {

/// The id of the item that was picked by its name.
template <class Item>
Id picked(const SharedList<Item>& items, const QStringList& names, const QString& text) {
    if (names.count(text) != 1)
        throw Failure(
            Tr::tr("“%1” cannot be read. Write it as in %2.").arg(excerpt(text), excerpt(names.join(", "), 200)));
    return items[static_cast<int>(names.indexOf(text))].id;
}

SheetColumn unitText(const QString& title, const QString& tip, std::string ProductUnit::*text) {
    return {title, tip, SheetColumn::Words,
            [text](const Snapshot& now, const Line& line) -> Cell { return now.project.units[line.at.unit].*text; },
            [text](Entry& entry) { entry.project.units.edit(entry.line.at.unit).*text = entry.name(); }};
}

SheetColumn unitNumber(const Identifier& identifier) {
    return {Tr::tr(identifier.label),
            {},
            SheetColumn::Words,
            [identifier](const Snapshot& now, const Line& line) -> Cell {
                return numberIn(now.project.units[line.at.unit].numbers, identifier.key);
            },
            [identifier](Entry& entry) {
                setNumberIn(entry.project.units.edit(entry.line.at.unit).numbers, identifier.key, entry.name());
            }};
}

SheetColumn ofEvaluation(const QString& title, const QString& tip, SheetColumn::Kind kind,
                         const std::function<Cell(const Project&, const Evaluation&)>& read,
                         const std::function<void(Entry&, Evaluation&)>& write, Field field = Field::None) {
    return {title,
            tip,
            kind,
            [read](const Snapshot& now, const Line& line) {
                return read(now.project, now.project.radios[line.at.radio].evaluations[line.at.evaluation]);
            },
            [write](Entry& entry) {
                write(entry, entry.project.radios.edit(entry.line.at.radio).evaluations[entry.line.at.evaluation]);
            },
            field};
}

SheetColumn positionOfEvaluation(const Project& project) {
    QStringList names;
    for (int p = 0; p < project.positions.size(); ++p)
        names << positionName(project, p);
    const QString all = Tr::tr("All");
    SheetColumn position = ofEvaluation(
        Tr::tr("Position"), Tr::tr("The position that the report covers."), SheetColumn::Choice,
        [all](const Project& of, const Evaluation& evaluation) -> Cell {
            return evaluation.position == Id::None ? all : positionName(of, indexOf(of.positions, evaluation.position));
        },
        [=](Entry& entry, Evaluation& evaluation) {
            const bool isAll = entry.text.isEmpty() || (entry.text == all && !names.contains(all));
            evaluation.position = isAll ? Id::None : picked(entry.project.positions, names, entry.text);
        });
    position.choices = QStringList{all} + names;
    return position;
}

SheetColumns evaluationColumns(const Project& project, RuleSet) {
    return {
        ofEvaluation(
            Tr::tr("Evaluated in"),
            Tr::tr("The number of the report that evaluates this radio's SAR, power density, nerve stimulation or "
                   "fields."),
            SheetColumn::Words, [](const Project&, const Evaluation& evaluation) -> Cell { return evaluation.report; },
            [](Entry& entry, Evaluation& evaluation) { evaluation.report = entry.name(); }, Field::Evaluation),
        positionOfEvaluation(project),
        ofEvaluation(
            Tr::tr("Markets"),
            Tr::tr("The markets whose limits the report applies. Type any of: %1")
                .arg(fromUtf8(joinedKeys<Market>("; "))),
            SheetColumn::Figure,
            [](const Project&, const Evaluation& evaluation) -> Cell {
                return evaluation.markets.empty() ? Tr::tr("All") : marketsText(evaluation.markets);
            },
            [](Entry& entry, Evaluation& evaluation) { evaluation.markets = parseMarkets(entry.text, {}); }),
        ofEvaluation(
            Tr::tr("Ratio to the limit"),
            Tr::tr("The report's result over its limit, for sums. Enter a SAR as the radio's reported SAR instead."),
            SheetColumn::Figure,
            [](const Project&, const Evaluation& evaluation) -> Cell {
                return evaluation.ratio ? shortest(*evaluation.ratio) : QString();
            },
            [](Entry& entry, Evaluation& evaluation) {
                evaluation.ratio = isNothing(entry.text) ? std::nullopt : std::optional(parseRatio(entry.text, {}));
            })};
}

} // namespace

SheetColumn column::unitOfRadio(const Project& project) {
    QStringList names;
    for (int u = 0; u < project.units.size(); ++u)
        names << unitName(project, u);
    return {Tr::tr("Product unit"),
            Tr::tr("Radios of different units are not summed."),
            SheetColumn::Choice,
            [names](const Snapshot& now, const Line& line) -> Cell {
                return names.value(indexOf(now.project.units, now.project.radios[line.at.radio].unit));
            },
            [names](Entry& entry) {
                entry.project.radios.edit(entry.line.at.radio).unit =
                    entry.text.isEmpty() ? Id::None : picked(entry.project.units, names, entry.text);
            },
            Field::Unit,
            -1,
            names};
}

Sheet unitSheet() {
    const auto lines = [](const Snapshot& now, const Address&) {
        std::vector<Line> all;
        all.reserve(now.project.units.size());
        for (int u = 0; u < now.project.units.size(); ++u)
            all.push_back({lineKey(now.project.units[u].id), {.unit = u}});
        return all;
    };
    const auto columns = [](const Project& project, RuleSet) {
        SheetColumns all{unitText(Tr::tr("Product unit"),
                                  Tr::tr("A part that is certified by itself, such as an earbud or its case."),
                                  &ProductUnit::name),
                         unitText(Tr::tr("Model"), {}, &ProductUnit::model)};
        all.front().field = Field::Identifier;
        std::ranges::transform(identifiersOf(project.chosenRules), std::back_inserter(all), unitNumber);
        return all;
    };
    return {ItemKind::Unit, Tr::tr("Units"), Tr::tr("New unit"), columns, lines};
}

Sheet evaluationSheet() {
    const auto lines = [](const Snapshot& now, const Address& scope) {
        std::vector<Line> all;
        for (int e = 0; scope.radio >= 0 && e < std::ssize(now.project.radios[scope.radio].evaluations); ++e)
            all.push_back({static_cast<quint64>(e) + 1, {.radio = scope.radio, .evaluation = e}});
        return all;
    };
    return {ItemKind::Evaluation, Tr::tr("Evaluated in other reports"), Tr::tr("New"), evaluationColumns, lines};
}

} // namespace sarex
