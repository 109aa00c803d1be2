#include "core/export/sheet_writer.h"

#include "core/files/failure.h"
#include "core/tables/delimited.h"
#include "core/wording/tr.h"

namespace sarex {

SheetWriter::SheetWriter(lxw_workbook* book, const char* name, const QStringList& headers)
    : sheet_(workbook_add_worksheet(book, name)), figure_(workbook_add_format(book)), widths_(headers.size()) {
    lxw_format* heading = workbook_add_format(book);
    format_set_bold(heading);
    format_set_text_wrap(heading);
    format_set_bg_color(heading, 0xE8ECF1);
    format_set_bottom(heading, LXW_BORDER_THIN);
    format_set_num_format(figure_, "0.0###");
    for (int c = 0; c < headers.size(); ++c)
        worksheet_write_string(sheet_, 0, c, headers[c].toUtf8().constData(), heading);
    worksheet_freeze_panes(sheet_, 1, 0);
}

void SheetWriter::write(int column, const CellValue& value, const QString& formula) {
    const auto* number = std::get_if<double>(&value);
    QString text = std::holds_alternative<QString>(value) ? std::get<QString>(value) : QString();
    // Import takes a leading apostrophe for a guard, so a real one is doubled as in CSV.
    text = text.startsWith(u'\'') ? guardedText(text) : text;
    const QByteArray code = formula.toUtf8();
    lxw_error error = LXW_NO_ERROR;
    if (!formula.isEmpty() && number)
        error = worksheet_write_formula_num(sheet_, row_, column, code.constData(), figure_, *number);
    else if (!formula.isEmpty())
        error = worksheet_write_formula_str(sheet_, row_, column, code.constData(), nullptr, text.toUtf8().constData());
    else if (number)
        error = worksheet_write_number(sheet_, row_, column, *number, nullptr);
    else if (!text.isEmpty())
        error = worksheet_write_string(sheet_, row_, column, text.toUtf8().constData(), nullptr);
    if (error != LXW_NO_ERROR)
        throw Failure(Tr::tr("The workbook cannot be written: %1").arg(lxw_strerror(error)));
    // A formula that gives nothing yet may do so after an edit.
    widths_[column] =
        std::max({widths_[column], number ? 8 : static_cast<int>(text.size()), formula.isEmpty() ? 0 : 1});
}

void SheetWriter::finish() {
    for (int c = 0; c < std::ssize(widths_); ++c) {
        lxw_row_col_options options{.hidden = static_cast<uint8_t>(widths_[c] == 0 && row_ > 1)};
        worksheet_set_column_opt(sheet_, c, c, std::clamp(widths_[c] + 2, 13, 50), nullptr, &options);
    }
}

} // namespace sarex
