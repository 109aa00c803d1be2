#include "ui/dialogs/help.h"

#include "core/files/files.h"
#include "core/letter/validation_report.h"
#include "core/pdf/letter_pdf.h"
#include "core/signing/verification.h"
#include "ui/dialogs/signature_dialogs.h"
#include "ui/document/background.h"
#include "ui/look/widgets.h"

#include <QFile>
#include <QHBoxLayout>
#include <QTextBrowser>
#include <QTextTable>

namespace sarex {
namespace {

/// Shows the pages under docs/. It follows no link that leaves them.
class ManualPage : public QTextBrowser {
public:
    ManualPage() {
        setOpenLinks(false);
        setAccessibleName(Tr::tr("Manual"));
    }

    QVariant loadResource(int, const QUrl& name) override {
        const QImage picture(":/docs/" + name.path());
        const int room = qRound((viewport()->width() - 50) * devicePixelRatioF());
        QImage fitted = picture.width() > room ? picture.scaledToWidth(room, Qt::SmoothTransformation) : picture;
        fitted.setDevicePixelRatio(picture.width() > room ? devicePixelRatioF() : 1);
        return fitted;
    }

    void open(const QString& page) {
        setMarkdown(textOfPage(page));
        document()->setDocumentMargin(14);
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            QTextBlockFormat format = block.blockFormat();
            format.setTopMargin(format.headingLevel() > 1 ? 14 : format.topMargin());
            QTextCursor(block).setBlockFormat(format);
        }
        for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
            if (auto* table = qobject_cast<QTextTable*>(frame)) {
                QTextTableFormat format = table->format();
                format.setBorderCollapse(true);
                format.setBorderBrush(mutedText(palette()));
                format.setCellPadding(4);
                table->setFormat(format);
            }
        }
    }

    static QString textOfPage(const QString& page) {
        QFile file(":/docs/" + page);
        return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    }
};

} // namespace

void showManual(QWidget* parent) {
    static const QStringList pages{"first-letter.md", "window.md",       "devices.md", "rules.md",
                                   "importing.md",    "letters.md",      "reports.md", "signing.md",
                                   "windows.md",      "command-line.md", "files.md",   "performance.md",
                                   "architecture.md"};
    auto* dialog = parent->findChild<QDialog*>("manual");
    if (dialog) {
        dialog->show();
        dialog->activateWindow();
        return;
    }
    dialog = new QDialog(parent);
    dialog->setObjectName("manual");
    dialog->setWindowTitle(Tr::tr("Sarex Manual"));
    auto* contents = new QListWidget;
    auto* page = new ManualPage;
    for (const QString& name : pages)
        contents->addItem(ManualPage::textOfPage(name).section(u'\n', 0, 0).mid(2));
    contents->setAccessibleName(Tr::tr("Contents"));
    contents->setSpacing(2);
    contents->setFixedWidth(contents->sizeHintForColumn(0) + 24);
    auto* layout = new QHBoxLayout(dialog);
    layout->addWidget(contents);
    layout->addWidget(page, 1);
    QObject::connect(contents, &QListWidget::currentRowChanged, page,
                     [page](int row) { page->open(pages.value(row)); });
    QObject::connect(page, &QTextBrowser::anchorClicked, contents, [contents](const QUrl& link) {
        if (pages.contains(link.path()))
            contents->setCurrentRow(static_cast<int>(pages.indexOf(link.path())));
    });
    dialog->resize(
        QSize(62 * parent->fontMetrics().height(), 40 * parent->fontMetrics().height()).boundedTo(parent->size()));
    dialog->show();
    contents->setCurrentRow(0);
}

QString writeValidationReport(QWidget* parent, const Project& lab) {
    const Validation validation = validate(lab, QDate::currentDate());
    if (!validation.failures.isEmpty())
        showProblem(parent, Tr::tr("This copy of Sarex does not compute rightly. Do not use it."),
                    validation.failures.mid(0, 5).join(u'\n'));
    const QString path = chooseFileToWrite(parent, Tr::tr("Validation Report"),
                                           "Sarex " SAREX_VERSION " validation.pdf", Tr::tr("PDF letters (*.pdf)"));
    const bool written = !path.isEmpty() && (!isSignedFile(path) || mayReplaceSigned(parent, path)) &&
                         attempt(parent, Tr::tr("“%1” was not saved.").arg(path),
                                 [&] { writeFile(path, renderPdf(validation.report).bytes); });
    return written ? path : QString();
}

void showAbout(QWidget* parent) {
    const QStringList paragraphs{
        QString("<h3>Sarex %1</h3>").arg(SAREX_VERSION),
        Tr::tr(
            "Shows whether a radio product is excluded from SAR testing under FCC KDB 447498, and writes the letter."),
        Tr::tr("The signatory remains responsible for the result. Sarex makes no network connection."),
        Tr::tr("The translations are model-translated. Letters and the manual are in English."),
        Tr::tr("Built with Qt %1 (LGPL 3), qpdf, OpenSSL and Gumbo (Apache 2.0), uchardet (LGPL 2.1), libzip and "
               "libxlsxwriter (BSD), and Bootstrap Icons (MIT).")
            .arg(qVersion())};
    QMessageBox::about(parent, Tr::tr("About Sarex"), paragraphs.join("<p>"));
}

} // namespace sarex
