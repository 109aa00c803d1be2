#include "core/export/results_workbook.h"

#include "core/export/results_table.h"
#include "core/export/sheet_formulas.h"
#include "core/files/failure.h"
#include "core/files/files.h"
#include "core/files/progress.h"
#include "core/tables/delimited.h"
#include "core/tables/table.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"
#include "core/wording/working.h"

#include <QTemporaryDir>

#include <xlsxwriter.h>

namespace sarex {
namespace {

class WorkbookWriter {
public:
    WorkbookWriter(lxw_workbook* book, const Project& project, const Assessment& results)
        : book_(book), project_(project), results_(results), table_(project, results),
          heading_(workbook_add_format(book)), figure_(workbook_add_format(book)) {
        format_set_bold(heading_);
        format_set_text_wrap(heading_);
        format_set_bg_color(heading_, 0xE8ECF1);
        format_set_bottom(heading_, LXW_BORDER_THIN);
        format_set_num_format(figure_, "0.0###");
    }

    void writeChannels() {
        start("Channels", table_.headers());
        const SheetFormulas formulas(project_.rules, table_.headers());
        for (const Row& row : results_.rows) {
            reportProgress(row_, std::ssize(results_.rows));
            const std::vector<CellValue> cells = table_.cellsOf(row);
            // A formula cannot see why a row is incomplete, and must not turn it into a pass.
            for (int c = 0; c < std::ssize(cells); ++c)
                write(c, cells[c], row.gap == Gap::None ? formulas.formula(c, row_ + 1) : QString());
            ++row_;
        }
        // Inputs that no row uses stay, folded away, for whoever wants to try them.
        for (int c = 0; c < table_.headers().size(); ++c) {
            lxw_row_col_options options{.hidden = static_cast<uint8_t>(widths_[c] == 0 && !results_.rows.empty())};
            worksheet_set_column_opt(sheet_, c, c, std::clamp(widths_[c] + 2, 13, 40), nullptr, &options);
        }
    }

    void writeGroups() {
        if (results_.groups.empty())
            return;
        start("Simultaneous",
              {"Transmitting together", "Position", "Member", "Basis", "SAR (W/kg)", "Share", "Outcome"});
        for (const GroupResult& result : results_.groups) {
            const int first = row_ + 1;
            for (const Member& member : result.members)
                writeMember(result, member);
            startLine(result, "Sum", groupFigure(result));
            if (result.ruling.sarSum)
                write(4, result.ruling.sarSum->value(), QString("SUM(E%1:E%2)").arg(first).arg(row_));
            if (result.ruling.ratio)
                write(5, *result.ruling.ratio, QString("SUM(F%1:F%2)").arg(first).arg(row_));
            const bool bySum = result.ruling.test == GroupTest::Sum;
            write(6, keyText(result.ruling.verdict),
                  bySum ? QString(R"(IF(F%1<=1+1E-12,"excluded","evaluation-required"))").arg(row_ + 1) : QString());
            ++row_;
            for (const PairTest& pair : result.ruling.pairs)
                writePair(result, pair, first);
        }
        for (int c = 0; c < std::ssize(widths_); ++c)
            worksheet_set_column(sheet_, c, c, std::clamp(widths_[c] + 2, 14, 50), nullptr);
    }

private:
    void start(const char* name, const QStringList& headers) {
        sheet_ = workbook_add_worksheet(book_, name);
        for (int c = 0; c < headers.size(); ++c)
            worksheet_write_string(sheet_, 0, c, headers[c].toUtf8().constData(), heading_);
        worksheet_freeze_panes(sheet_, 1, 0);
        widths_.assign(headers.size(), 0);
        row_ = 1;
    }

    void write(int column, const CellValue& value, const QString& formula = {}) {
        const auto* number = std::get_if<double>(&value);
        QString text = std::holds_alternative<QString>(value) ? std::get<QString>(value) : QString();
        // Import takes a leading apostrophe for a guard, so a real one is doubled as in CSV.
        text = text.startsWith(u'\'') ? guardedText(text) : text;
        const QByteArray code = formula.toUtf8();
        lxw_error error = LXW_NO_ERROR;
        if (!formula.isEmpty() && number)
            error = worksheet_write_formula_num(sheet_, row_, column, code.constData(), figure_, *number);
        else if (!formula.isEmpty())
            error =
                worksheet_write_formula_str(sheet_, row_, column, code.constData(), nullptr, text.toUtf8().constData());
        else if (number)
            error = worksheet_write_number(sheet_, row_, column, *number, nullptr);
        else if (!text.isEmpty())
            error = worksheet_write_string(sheet_, row_, column, text.toUtf8().constData(), nullptr);
        if (error != LXW_NO_ERROR)
            throw Failure(Tr::tr("The workbook cannot be written: %1").arg(lxw_strerror(error)));
        widths_[column] = std::max(widths_[column], number ? 8 : static_cast<int>(text.size()));
    }

    void startLine(const GroupResult& result, const QString& member, const QString& basis) {
        write(0, groupName(project_, result.group));
        write(1, positionName(project_, result.position));
        write(2, member);
        write(3, basis);
    }

    void writeMember(const GroupResult& result, const Member& member) {
        const Term& term = member.term;
        const auto channelCell = [&](const char* header) {
            return "Channels!" + columnLetters(static_cast<int>(table_.headers().indexOf(header))) +
                   QString::number(member.row + 2);
        };
        startLine(result, radioName(project_, member.radio), basisOf(member, results_));
        if (term.sar) {
            const Exposure exposure = project_.positions[result.position].exposure;
            const Ruling& ruling = results_.rows[member.row].ruling;
            const bool followsValue = term.basis == TermBasis::Estimated && ruling.roundedValue;
            write(4, term.sar->value(),
                  followsValue ? channelCell("Value") + "/" + asEntered(ruling.value / term.sar->value(), 0)
                               : QString());
            write(5, term.ratio,
                  QString("E%1/%2").arg(row_ + 1).arg(regulationOf(project_.rules).sarLimit(exposure).value()));
        } else if (term.basis == TermBasis::Ratio) {
            write(5, term.ratio, channelCell("Value") + "/" + channelCell("Limit"));
        }
        ++row_;
    }

    void writePair(const GroupResult& result, const PairTest& pair, int firstMemberRow) {
        startLine(result,
                  radioName(project_, result.members[pair.first].radio) + " + " +
                      radioName(project_, result.members[pair.second].radio),
                  pair.spacing ? "Antennas " + textOf(pair.spacing) + " apart" : "No antenna spacing");
        if (pair.ratio)
            write(5, *pair.ratio,
                  QString("ROUND((E%1+E%2)^1.5/%3,2)")
                      .arg(firstMemberRow + pair.first)
                      .arg(firstMemberRow + pair.second)
                      .arg(shortest(pair.spacing)));
        write(6, QString(pair.passes ? "far enough apart" : "too close"));
        ++row_;
    }

    lxw_workbook* book_;
    const Project& project_;
    const Assessment& results_;
    ResultsTable table_;
    lxw_format* heading_;
    lxw_format* figure_;
    lxw_worksheet* sheet_ = nullptr;
    std::vector<int> widths_;
    int row_ = 0;
};

} // namespace

QByteArray resultsWorkbook(const Project& project, const Assessment& results) {
    // This version of libxlsxwriter writes only to a named file.
    const QTemporaryDir folder;
    if (!folder.isValid())
        throw Failure(Tr::tr("The workbook cannot be written: %1").arg(folder.errorString()));
    const QString path = folder.filePath("results.xlsx");
    QByteArray scratch = folder.path().toUtf8();
    lxw_workbook_options options{.constant_memory = LXW_FALSE, .tmpdir = scratch.data()};
    std::unique_ptr<lxw_workbook, void (*)(lxw_workbook*)> book(workbook_new_opt(path.toUtf8().constData(), &options),
                                                                lxw_workbook_free);
    if (!book)
        throw std::bad_alloc();
    {
        const InEnglish english;
        WorkbookWriter writer(book.get(), project, results);
        writer.writeChannels();
        writer.writeGroups();
    }
    if (const lxw_error error = workbook_close(book.release()); error != LXW_NO_ERROR)
        throw Failure(Tr::tr("The workbook cannot be written: %1").arg(lxw_strerror(error)));
    return readFile(path, limits::unpackedBytes);
}

} // namespace sarex
