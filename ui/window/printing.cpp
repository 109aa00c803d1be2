#include "ui/window/printing.h"

#include "core/files/failure.h"
#include "core/letter/compose.h"
#include "core/pdf/pages/pages.h"
#include "ui/dialogs/export_dialog.h"
#include "ui/document/background.h"

#include <QPrintDialog>
#include <QPrintPreviewDialog>

namespace sarex {

void printPages(Pages& pages, QPrinter& printer) {
    printer.setFullPage(true);
    QPainter painter;
    if (!painter.begin(&printer))
        throw Failure(Tr::tr("The printer does not accept the letter."));
    const QSizeF letter = pages.layout().fullRectPoints().size() * unitsPerPoint;
    const QSizeF paper = printer.paperRect(QPrinter::DevicePixel).size();
    const double scale = std::min(paper.width() / letter.width(), paper.height() / letter.height());
    painter.translate((paper.width() - letter.width() * scale) / 2, 0);
    painter.scale(scale, scale);
    bool first = true;
    for (int page = 0; page < pages.count(); ++page) {
        if (!printer.pageRanges().isEmpty() && !printer.pageRanges().contains(page + 1))
            continue;
        if (!std::exchange(first, false))
            printer.newPage();
        pages.paint(painter, page);
    }
    if (!painter.end() || printer.printerState() == QPrinter::Error)
        throw Failure(Tr::tr("The printer does not accept the letter."));
}

void printLetter(QWidget* parent, const Project& project, PrintRoute route) {
    const Letter letter = computeInBackground(parent, Tr::tr("Writing the letter…"),
                                              [&] { return composeLetter(project, QDate::currentDate()); });
    Pages pages(letter);
    if (!acceptMissingCharacters(parent, pages.missingCharacters()))
        return;
    QPrinter printer(QPrinter::HighResolution);
    printer.setDocName(letter.title);
    printer.setPageSize(pages.layout().pageSize());
    printer.setPageOrientation(pages.layout().orientation());
    if (route == PrintRoute::Preview) {
        QPrintPreviewDialog preview(&printer, parent);
        QObject::connect(&preview, &QPrintPreviewDialog::paintRequested, &preview, [&](QPrinter* target) {
            attempt(&preview, Tr::tr("The letter was not printed."), [&] { printPages(pages, *target); });
        });
        preview.resize(parent->size() * 0.9);
        preview.exec();
        return;
    }
    QPrintDialog dialog(&printer, parent);
    dialog.setMinMax(1, pages.count());
    if (dialog.exec() == QDialog::Accepted)
        printPages(pages, printer);
}

} // namespace sarex
