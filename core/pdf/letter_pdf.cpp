#include "core/pdf/letter_pdf.h"

#include "core/files/failure.h"
#include "core/files/progress.h"
#include "core/pdf/pages/images.h"
#include "core/pdf/pages/pages.h"
#include "core/pdf/pdf_file.h"
#include "core/project_file/project_file.h"
#include "core/wording/names.h"

#include <QBuffer>
#include <QPdfWriter>

#include <qpdf/QPDFEmbeddedFileDocumentHelper.hh>
#include <qpdf/QPDFWriter.hh>

namespace sarex {
namespace {

QPDFObjectHandle pdfText(const QString& text) {
    return QPDFObjectHandle::newUnicodeString(text.toStdString());
}

QByteArray paintPages(Pages& pages, bool losslessImages) {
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
        pages.paint(painter, page);
    }
    painter.end();
    return buffer.data();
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
    QPDFObjectHandle section = outline;
    int subsections = 0;
    for (const Bookmark& bookmark : bookmarks) {
        QPDFObjectHandle destination =
            QPDFObjectHandle::parse("[/XYZ null " + std::to_string(qRound(bookmark.fromBottom)) + " null]");
        destination.insertItem(0, pdf.getAllPages().at(bookmark.page));
        const QPDFObjectHandle item = pdf.makeIndirectObject(
            QPDFObjectHandle::newDictionary({{"/Title", pdfText(bookmark.title)}, {"/Dest", destination}}));
        appendOutlineItem(bookmark.level == 1 ? outline : section, item);
        if (bookmark.level == 1) {
            section = item;
            subsections = 0;
        } else {
            section.replaceKey("/Count", QPDFObjectHandle::newInteger(++subsections));
        }
    }
    outline.replaceKey("/Count", QPDFObjectHandle::newInteger(std::ssize(bookmarks)));
    pdf.getRoot().replaceKey("/Outlines", outline);
}

void addInformation(QPDF& pdf, const Letter& letter) {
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
            {verdictEntry, pdfText(keyText(letter.verdict))},
            {statusEntry, pdfText(letter.draft ? "draft" : "final")},
        })));
    pdf.getTrailer().removeKey("/ID");
    pdf.getRoot().removeKey("/Metadata");
    pdf.getRoot().replaceKey("/Lang", QPDFObjectHandle::newString("en-US"));
}

/// Qt tags its font subsets in the order of a hash table, which differs from run to run.
void retagFontSubsets(QPDF& pdf) {
    constexpr int tagLength = 6;
    std::map<std::string, QPDFObjectHandle> descriptors;
    for (QPDFObjectHandle page : pdf.getAllPages())
        for (auto [name, font] : page.getKey("/Resources").getKey("/Font").getDictAsMap())
            if (font.hasKey("/DescendantFonts"))
                descriptors[name] = font.getKey("/DescendantFonts").getArrayItem(0).getKey("/FontDescriptor");
    char letter = 'A';
    for (auto& [name, descriptor] : descriptors)
        if (std::string fontName = descriptor.getKey("/FontName").getName(); fontName.find('+') == tagLength + 1)
            descriptor.replaceKey("/FontName",
                                  QPDFObjectHandle::newName(fontName.replace(1, tagLength, tagLength, letter++)));
}

void attachInputs(QPDF& pdf, Project inputs, const QByteArray& logo) {
    inputs.lab.logo = logo.toStdString();
    QPDFEFStreamObjectHelper stream = QPDFEFStreamObjectHelper::createEFStream(pdf, writeProject(inputs).toStdString());
    stream.setSubtype("application/json");
    QPDFFileSpecObjectHelper file = QPDFFileSpecObjectHelper::createFileSpec(pdf, inputsAttachment, stream);
    file.setDescription("The inputs that this letter prints, as a Sarex project");
    QPDFEmbeddedFileDocumentHelper(pdf).replaceEmbeddedFile(inputsAttachment, file);
}

} // namespace

LetterPdf renderPdf(const Letter& letter, const SignatureMark& mark) {
    Pages pages(letter, mark);
    const QByteArray logo = pages.logo().isNull() ? QByteArray() : compactImage(pages.logo());
    const bool photographs =
        logo.startsWith("\xFF\xD8") || (!mark.image.isNull() && compactImage(mark.image).startsWith("\xFF\xD8"));

    // Qt writes neither bookmarks nor an author.
    PdfFile pdf(paintPages(pages, !photographs));
    retagFontSubsets(*pdf);
    addOutline(*pdf, pages.bookmarks());
    addInformation(*pdf, letter);
    if (letter.inputs.letter.attachInputs)
        attachInputs(*pdf, letter.inputs, logo);
    QPDFWriter writer(*pdf);
    writer.setOutputMemory();
    writer.setDeterministicID(true);
    writer.setMinimumPDFVersion("1.7");
    writer.write();
    const std::shared_ptr<Buffer> written = writer.getBufferSharedPointer();
    return {QByteArray(reinterpret_cast<const char*>(written->getBuffer()), static_cast<qsizetype>(written->getSize())),
            pages.count(), pages.layout().fullRectPoints().size(), pages.missingCharacters()};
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
    const QByteArray inputs = PdfFile(pdf).attachment(inputsAttachment);
    if (inputs.isEmpty())
        throw Failure(Tr::tr("This PDF carries no Sarex inputs. To use a table in it, copy the table and paste it."));
    return readProject(inputs);
}

} // namespace sarex
