#include "core/word/fields.h"

#include "core/inputs/input_tables.h"
#include "core/word/markup.h"
#include "core/wording/figures.h"
#include "core/wording/regulation_wording.h"
#include "core/wording/tr.h"

#include <QRegularExpression>

#include <map>

namespace sarex::word {
namespace {

struct Replacement {
    qsizetype start;
    qsizetype end;
    QString value;
};

/// `texts` are the pieces of one paragraph, and the replacements are in order, by offsets in their whole.
void rewrite(Outline& outline, const std::vector<const Element*>& texts, const std::vector<Replacement>& replacements) {
    auto next = replacements.begin();
    qsizetype offset = 0;
    for (const Element* piece : texts) {
        QString text;
        for (const QChar c : piece->text) {
            if (next == replacements.end() || offset < next->start)
                text += c;
            else if (offset == next->start)
                text += next->value;
            if (++offset, next != replacements.end() && offset == next->end)
                ++next;
        }
        if (text != piece->text)
            outline.replace(*piece, runContent(text));
    }
}

} // namespace

FieldValues valuesOf(const Letter& letter, const Project& project) {
    const Identification& id = project.identification;

    const Signatories& people = project.signatories;
    FieldValues values{{"title", letter.title},         {"date", longDate(letter.date)},
                       {"reference", letter.reference}, {"foot", footOf(letter)},
                       {"rule", letter.rule},           {"result", letter.result},
                       {"sarex_version", SAREX_VERSION}};
    const auto addTextsOf = [&]<class Owner>(const Owner& owner) {
        forEachText<Owner>([&](const Input<Owner, std::string>& each) {
            if (!values.contains(each.key))
                values.insert(each.key, fromUtf8(owner.*each.member).trimmed());
        });
    };
    addTextsOf(id);
    addTextsOf(project.report);
    for (const auto& [name, value] : {std::pair{"lab_name", &project.lab.name},
                                      {"lab_address", &project.lab.address},
                                      {"accreditation", &project.lab.accreditation},
                                      {"prepared_by", &people.prepared.name},
                                      {"prepared_role", &people.prepared.role},
                                      {"reviewed_by", &people.reviewed.name},
                                      {"reviewed_role", &people.reviewed.role},
                                      {"approved_by", &people.approved.name},
                                      {"approved_role", &people.approved.role}})
        values.insert(name, fromUtf8(*value).trimmed());
    for (const Identifier& identifier : identifiersOf(ruleSets()))
        values.insert(identifier.key, fromUtf8(id.number(identifier.key)).trimmed());
    return values;
}

QStringList fillableElements() {
    return {"w:p", "w:t", "w:sectPr", "w:pgSz", "w:pgMar", "w:headerReference", "w:tc"};
}

FilledPart fill(Outline& outline, const FieldValues& values) {
    static const QRegularExpression field(R"(\{\{([^{}]{0,80})\}\})");
    std::map<int, std::vector<const Element*>> paragraphs;
    for (const Element& element : outline.elements())
        if (element.name == u"w:t")
            paragraphs[element.parent].push_back(&element);
    FilledPart filled;
    for (const auto& [paragraph, texts] : paragraphs) {
        QString whole;
        for (const Element* piece : texts)
            whole += piece->text;
        std::vector<Replacement> replacements;
        for (const QRegularExpressionMatch& match : field.globalMatch(whole)) {
            const QString name = match.captured(1).trimmed().toLower();
            if (name == u"body" && match.captured() == whole.trimmed() && outline.elements()[paragraph].name == u"w:p")
                filled.bodies.push_back(paragraph);
            else if (name == u"body")
                filled.strayBody = true;
            else if (!values.contains(name))
                filled.unknown << match.captured();
            if (name == u"body" || values.contains(name))
                replacements.push_back({match.capturedStart(), match.capturedEnd(), values.value(name)});
        }
        if (const QString rest = QString(whole).remove(field); rest.contains("{{"))
            filled.unknown << rest.mid(rest.indexOf("{{")).section(u' ', 0, 0);
        rewrite(outline, texts, replacements);
    }
    return filled;
}

} // namespace sarex::word
