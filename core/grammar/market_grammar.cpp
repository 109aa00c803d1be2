#include "core/files/failure.h"
#include "core/grammar/grammar.h"
#include "core/wording/names.h"
#include "core/wording/regulation_wording.h"

#include <QRegularExpression>

#include <set>

namespace sarex {
namespace {

Market marketNamed(const QString& name) {
    for (const RuleSet rules : firstRuleSetsOfMarkets()) {
        const Market market = marketOf(rules);
        QStringList names{keyText(market), nameOf(market), wordingOf(rules).terms().regulator};
        const InEnglish english;
        if ((names << nameOf(market)).contains(name, Qt::CaseInsensitive))
            return market;
    }
    throw Failure(
        Tr::tr("“%1” cannot be read. Write it as in %2.").arg(excerpt(name), fromUtf8(joinedKeys<Market>("; "))));
}

} // namespace

std::vector<Market> parseMarkets(const QString& text, Reading) {
    static const QRegularExpression separator(R"([\s;,/+]+)");
    if (text.trimmed().compare(u"all", Qt::CaseInsensitive) == 0 || text.trimmed() == Tr::tr("All"))
        return {};
    std::set<Market> markets;
    for (const QString& name : text.split(separator, Qt::SkipEmptyParts))
        markets.insert(marketNamed(name));
    return {markets.begin(), markets.end()};
}

} // namespace sarex
