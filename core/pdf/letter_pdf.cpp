#include "core/pdf/letter_pdf.h"

#include "core/files/failure.h"
#include "core/files/progress.h"
#include "core/letter/new_issue.h"
#include "core/pdf/pages/images.h"
#include "core/pdf/pages/pages.h"
#include "core/pdf/pdf_file.h"
#include "core/pdf/signature_mark.h"
#include "core/pdf/source_digest.h"
#include "core/pdf/text_layer.h"
#include "core/project_file/project_file.h"
#include "core/wording/figures.h"
#include "core/wording/names.h"

#include <QBuffer>
#include <QCryptographicHash>
#include <QPdfWriter>

#include <qpdf/QPDFEmbeddedFileDocumentHelper.hh>
#include <qpdf/QPDFWriter.hh>

#include <future>

namespace sarex {
namespace {

QPDFObjectHandle pdfText(const QString& text) {
    return QPDFObjectHandle::newUnicodeString(text.toStdString());
}

QByteArray paintPages(Pages& pages, bool losslessImages, TextLayer* text) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setResolution(72 * unitsPerPoint);
    writer.setPageLayout(pages.layout());
    QPainter painter(&writer);
    painter.setRenderHint(QPainter::LosslessImageRendering, losslessImages);
    for (int page = 0; page < pages.count(); ++page) {
        reportProgress(page, pages.count());
        if (page > 0)
            writer.newPage();
        pages.paint(painter, page, text ? &text->addPage() : nullptr);
    }
    if (text) {
        writer.newPage();
        text->paintSpecimen(painter, pages.typefaces());
    }
    painter.end();
    return buffer.data();
}

std::unique_ptr<PdfFile> fileOf(Pages& pages, bool losslessImages) {
    TextLayer text;
    auto file = std::make_unique<PdfFile>(paintPages(pages, losslessImages, &text));
    return text.addTo(**file) ? std::move(file) : std::make_unique<PdfFile>(paintPages(pages, losslessImages, nullptr));
}

void appendOutlineItem(QPDFObjectHandle parent, QPDFObjectHandle item) {
    item.replaceKey("/Parent", parent);
    if (parent.hasKey("/Last")) {
        parent.getKey("/Last").replaceKey("/Next", item);
        item.replaceKey("/Prev", parent.getKey("/Last"));
    } else {
        parent.replaceKey("/First", item);
    }
    parent.replaceKey("/Last", item);
}

void addOutline(QPDF& pdf, const std::vector<Bookmark>& bookmarks) {
    QPDFObjectHandle outline = pdf.makeIndirectObject(QPDFObjectHandle::parse("<< /Type /Outlines >>"));
    std::vector<std::pair<int, QPDFObjectHandle>> parents{{-1, outline}};
    for (const Bookmark& bookmark : bookmarks) {
        QPDFObjectHandle destination =
            QPDFObjectHandle::parse("[/XYZ null " + std::to_string(qRound(bookmark.fromBottom)) + " null]");
        destination.insertItem(0, pdf.getAllPages().at(bookmark.page));
        const QPDFObjectHandle item = pdf.makeIndirectObject(
            QPDFObjectHandle::newDictionary({{"/Title", pdfText(bookmark.title)}, {"/Dest", destination}}));
        while (parents.back().first >= bookmark.level)
            parents.pop_back();
        appendOutlineItem(parents.back().second, item);
        for (auto& [level, parent] : parents)
            parent.replaceKey("/Count", QPDFObjectHandle::newInteger(
                                            parent.hasKey("/Count") ? parent.getKey("/Count").getIntValue() + 1 : 1));
        parents.emplace_back(bookmark.level, item);
    }
    pdf.getRoot().replaceKey("/Outlines", outline);
}

void addInformation(QPDF& pdf, const Letter& letter, const QByteArray& fontPrint) {
    const QByteArray typesetter =
        QCryptographicHash::hash(sourceDigest + QByteArray(qVersion()) + QSysInfo::kernelType().toUtf8() + fontPrint,
                                 QCryptographicHash::Sha256);
    const Project& project = letter.inputs;
    const QString model =
        fromUtf8(project.identification.model.empty() ? project.identification.product : project.identification.model);
    const QString author =
        fromUtf8(project.signatories.approved.name.empty() ? project.lab.name : project.signatories.approved.name);
    // Dated by the letter and not by the clock, so that a second export is the same file.
    pdf.getTrailer().replaceKey(
        "/Info",
        pdf.makeIndirectObject(QPDFObjectHandle::newDictionary({
            {"/Title", pdfText(model.isEmpty() ? letter.title : letter.title + ": " + model)},
            {"/Author", pdfText(author)},
            {"/Subject", pdfText(letter.reference)},
            {"/Creator", pdfText("Sarex " SAREX_VERSION)},
            {"/CreationDate", QPDFObjectHandle::newString(
                                  "D:" + letter.date.toString(Qt::ISODate).remove(u'-').toStdString() + "120000Z")},
            {verdictEntry, pdfText(letter.verdict ? keyText(*letter.verdict) : QString())},
            {typesetterEntry, pdfText(typesetter.toHex().left(16))},
            {statusEntry, pdfText(letter.draft ? "draft" : "final")},
        })));
    pdf.getTrailer().removeKey("/ID");
    pdf.getRoot().removeKey("/Metadata");
    pdf.getRoot().replaceKey("/Lang", QPDFObjectHandle::newString("en-US"));
}

/// In whole points, from the bottom left.
QPDFObjectHandle::Rectangle rectangleOf(const SigningRoom& room, const Pages& pages) {
    const double bottom = std::ceil(pages.layout().fullRectPoints().height() - room.area.bottom());
    const double left = std::round(room.area.left());
    return {left, bottom, left + room.area.width(), bottom + room.area.height()};
}

void addSignatureFields(QPDF& pdf, const Pages& pages) {
    QPDFObjectHandle form = pdf.makeIndirectObject(QPDFObjectHandle::parse("<< /Fields [] /SigFlags 1 >>"));
    for (const SigningRoom& room : pages.signingRooms()) {
        const block::Approval& approval = *room.approval;
        QPDFObjectHandle page = pdf.getAllPages().at(room.page);
        QPDFObjectHandle field =
            pdf.makeIndirectObject(QPDFObjectHandle::parse("<< /Type /Annot /Subtype /Widget /FT /Sig /F 4 >>"));
        field.replaceKey("/T", pdfText(approval.key));
        field.replaceKey(
            "/TU",
            pdfText(
                (approval.name.isEmpty() ? approval.caption : approval.caption + ": " + approval.name).simplified()));
        field.replaceKey(personEntry, pdfText(approval.name.simplified()));
        field.replaceKey("/Rect", QPDFObjectHandle::newArray(rectangleOf(room, pages)));
        field.replaceKey("/P", page);
        std::vector<QPDFObjectHandle> annotations = itemsOf(page.getKey("/Annots"));
        annotations.push_back(field);
        page.replaceKey("/Annots", QPDFObjectHandle::newArray(annotations));
        form.getKey("/Fields").appendItem(field);
    }
    pdf.getRoot().replaceKey("/AcroForm", form);
}

/// Apart from the page's own content and clipped to its room, so that the pages can be compared without it.
void addPicture(QPDF& pdf, const Pages& pages, const SignatureMark& mark) {
    const SigningRoom room = pages.signingRooms().back();
    const QPDFObjectHandle::Rectangle box = rectangleOf(room, pages);
    QPDFObjectHandle page = pdf.getAllPages().at(room.page);
    QPDFObjectHandle resources = page.getKey("/Resources");
    if (!resources.hasKey("/XObject"))
        resources.replaceKey("/XObject", QPDFObjectHandle::newDictionary());
    resources.getKey("/XObject").replaceKey(pictureForm, formOf(mark, room.area.size(), pdf));
    const QString drawing = QString("q 1 0 0 1 %1 %2 cm 0 0 %3 %4 re W n %5 Do Q\n")
                                .arg(box.llx)
                                .arg(box.lly)
                                .arg(room.area.width())
                                .arg(room.area.height())
                                .arg(pictureForm);
    page.addPageContents(QPDFObjectHandle::newStream(&pdf, drawing.toStdString()), true);
}

struct Attachment {
    std::string packed;
    long long size = 0;
};

Attachment packedInputs(Project inputs, const QByteArray& logo) {
    inputs.lab.logo = logo.toStdString();
    const std::string text = inputs.letter.attachInputs ? writeProject(inputs).toStdString() : std::string();
    return {text.empty() ? text : deflated(text), std::ssize(text)};
}

void attachInputs(QPDF& pdf, const Attachment& inputs) {
    QPDFObjectHandle data = QPDFObjectHandle::newStream(&pdf);
    data.replaceStreamData(inputs.packed, QPDFObjectHandle::newName("/FlateDecode"), QPDFObjectHandle::newNull());
    data.getDict().replaceKey("/Type", QPDFObjectHandle::newName("/EmbeddedFile"));
    data.getDict().replaceKey("/Params",
                              QPDFObjectHandle::newDictionary({{"/Size", QPDFObjectHandle::newInteger(inputs.size)}}));
    QPDFEFStreamObjectHelper stream(data);
    stream.setSubtype("application/json");
    QPDFFileSpecObjectHelper file = QPDFFileSpecObjectHelper::createFileSpec(pdf, inputsAttachment, stream);
    file.setDescription("The inputs that this letter prints, as a Sarex project");
    QPDFEmbeddedFileDocumentHelper(pdf).replaceEmbeddedFile(inputsAttachment, file);
}

LetterPdf renderWithLogo(const Letter& letter, const QByteArray& logo, const QImage& picture) {
    std::future<Attachment> attachment = std::async(std::launch::async, packedInputs, letter.inputs, logo);
    Pages pages(letter, logo);
    // Qt writes neither bookmarks nor an author.
    const std::unique_ptr<PdfFile> file = fileOf(pages, !logo.startsWith("\xFF\xD8"));
    PdfFile& pdf = *file;
    retagFontSubsets(*pdf, 'A');
    addOutline(*pdf, pages.bookmarks());
    addInformation(*pdf, letter, pages.fontPrint());
    if (!letter.draft)
        addSignatureFields(*pdf, pages);
    if (!letter.draft && !picture.isNull())
        addPicture(*pdf, pages, {.image = picture, .date = longDate(letter.date)});
    if (letter.inputs.letter.attachInputs)
        attachInputs(*pdf, attachment.get());
    QPDFWriter writer(*pdf);
    writer.setOutputMemory();
    writer.setDeterministicID(true);
    writer.setMinimumPDFVersion("1.7");
    writer.write();
    const std::shared_ptr<Buffer> written = writer.getBufferSharedPointer();
    return {QByteArray(reinterpret_cast<const char*>(written->getBuffer()), static_cast<qsizetype>(written->getSize())),
            pages.count(), pages.layout().fullRectPoints().size(), pages.missingCharacters()};
}

} // namespace

LetterPdf renderPdf(const Letter& letter, const QImage& picture) {
    const QByteArray logo = QByteArray::fromStdString(letter.inputs.lab.logo);
    return renderWithLogo(letter, logo.isEmpty() ? logo : compactImage(readImage(logo)), picture);
}

LetterPdf renderPdfAgain(const Letter& letter, const QImage& picture) {
    return renderWithLogo(letter, QByteArray::fromStdString(letter.inputs.lab.logo), picture);
}

QString missingCharactersMessage(const QString& characters) {
    constexpr int mostNamed = 12;
    QStringList named;
    for (const char32_t character : characters.toStdU32String().substr(0, mostNamed))
        named << QString("%1 (U+%2)")
                     .arg(excerpt(QString::fromUcs4(&character, 1)),
                          QString::number(character, 16).toUpper().rightJustified(4, u'0'));
    return named.isEmpty() ? QString()
                           : Tr::tr("The letter's fonts have no glyph for these characters, which print as boxes: %1")
                                 .arg(named.join(", "));
}

Project projectInPdf(const QByteArray& pdf) {
    PdfFile file(pdf);
    const QByteArray inputs = file.attachment(inputsAttachment);
    if (inputs.isEmpty())
        throw Failure(Tr::tr("This PDF carries no Sarex inputs. To use a table in it, copy the table and paste it."));
    Project project = readAttachment(inputs);
    // It may have been signed in ink.
    if (file.info(statusEntry) != u"draft")
        recordExport(project, QDate::fromString(fromUtf8(project.identification.date), Qt::ISODate), true);
    return project;
}

} // namespace sarex
