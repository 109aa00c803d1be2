#include "core/signing/page_comparison.h"

#include "core/device/limits.h"
#include "core/letter/compose.h"
#include "core/pdf/letter_pdf.h"
#include "core/signing/fields.h"
#include "core/signing/revisions.h"

namespace sarex {
namespace {

using Handle = QPDFObjectHandle;

/// Follows the letter that Sarex set, so that the other file cannot make the work grow.
class PageComparer {
public:
    explicit PageComparer(QPDF& theirs) {
        for (const SignatureField& field : signatureFieldsOf(theirs))
            fields_.insert(field.object.getObjectID());
        fields_.erase(0);
    }

    bool alike(Handle ours, Handle theirs) {
        if (ours.isIndirect() && theirs.isIndirect() &&
            !compared_.emplace(ours.getObjectID(), theirs.getObjectID()).second)
            return true;
        if (ours.isStream()) {
            const std::optional<QByteArray> data = dataOf(ours, limits::unpackedBytes);
            const auto isPicture = [](Handle stream) {
                return stream.getDict().getKey("/Filter").unparseResolved().find("/DCTDecode") != std::string::npos;
            };
            return theirs.isStream() && data && isPicture(ours) == isPicture(theirs) &&
                   data == dataOf(theirs, data->size()) &&
                   alikeBut(ours.getDict(), theirs.getDict(), {"/Length", "/Filter"});
        }
        if (ours.isDictionary())
            return alikeBut(ours, theirs, {pictureForm});
        if (ours.isArray())
            return theirs.isArray() &&
                   std::ranges::equal(itemsOf(ours), itemsOf(theirs),
                                      [this](const Handle& a, const Handle& b) { return alike(a, b); });
        return ours.isNumber() ? theirs.isNumber() && ours.getNumericValue() == theirs.getNumericValue()
                               : theirs.isScalar() && ours.unparseResolved() == theirs.unparseResolved();
    }

    bool alikeBut(Handle ours, Handle theirs, const std::set<std::string>& free) {
        if (!theirs.isDictionary())
            return false;
        std::set<std::string> keys = ours.getKeys();
        keys.merge(theirs.getKeys());
        return std::ranges::all_of(keys, [&](const std::string& key) {
            return free.contains(key) || alike(ours.getKey(key), theirs.getKey(key));
        });
    }

    /// Only the letter's own signature fields, and invisible ones. One that is not signed shows nothing.
    bool annotationsAlike(const Handle& ours, const Handle& theirs) {
        std::vector<Handle> visible = itemsOf(theirs);
        std::erase_if(visible, [](const Handle& widget) {
            return staysInItsBox(widget) && sizeOfBox(entryOf(widget, "/Rect")).isNull();
        });
        return std::ranges::equal(itemsOf(ours), visible, [this](const Handle& own, const Handle& widget) {
            const bool isBlankOrSigned = entryOf(widget, "/AP").isNull() || entryOf(widget, "/V").isDictionary();
            return fields_.contains(Handle(widget).getObjectID()) && staysInItsBox(widget) && isBlankOrSigned &&
                   std::ranges::all_of(std::array{"/Rect", "/FT", "/T", personEntry},
                                       [&](const char* key) { return alike(entryOf(own, key), entryOf(widget, key)); });
        });
    }

    bool pagesAlike(QPDF& ours, QPDF& theirs) {
        const Handle tree = entryOf(theirs.getRoot(), "/Pages");
        const std::vector<Handle> pages = itemsOf(entryOf(tree, "/Kids"));
        const std::set<std::string> showNothing{"/Pages",      "/Outlines", "/Names",    "/AcroForm", "/DSS",
                                                "/Extensions", "/Version",  "/Metadata", "/Perms"};
        const bool runsNothing =
            alikeBut(Handle::newDictionary(), entryOf(theirs.getRoot(), "/Names"), {"/EmbeddedFiles"}) &&
            std::ranges::all_of(std::array{"/XFA", "/NeedAppearances"}, [&](const char* key) {
                return entryOf(entryOf(theirs.getRoot(), "/AcroForm"), key).isNull();
            });
        return runsNothing && alikeBut(ours.getRoot(), theirs.getRoot(), showNothing) &&
               alikeBut(ours.getRoot().getKey("/Pages"), tree, {"/Kids"}) &&
               std::ranges::equal(ours.getAllPages(), pages, [&](const Handle& own, const Handle& page) {
                   return alikeBut(own, page, {"/Parent", "/Annots"}) &&
                          entryOf(page, "/Parent").unparse() == Handle(tree).unparse() &&
                          annotationsAlike(entryOf(own, "/Annots"), entryOf(page, "/Annots"));
               });
    }

private:
    std::set<std::pair<int, int>> compared_;
    std::set<int> fields_; ///< whose signatures are checked
};

bool hasPicture(QPDF& pdf) {
    return std::ranges::any_of(itemsOf(entryOf(entryOf(pdf.getRoot(), "/Pages"), "/Kids")), [](const Handle& page) {
        return entryOf(entryOf(entryOf(page, "/Resources"), "/XObject"), pictureForm).isStream();
    });
}

} // namespace

PageComparison comparePages(const QByteArray& pdf, const Project& inputs) {
    PdfFile theirs(pdf);
    if (theirs.info(typesetterEntry).isEmpty())
        return PageComparison::NotCompared;
    QImage picture(hasPicture(*theirs) ? QSize(1, 1) : QSize(), QImage::Format_RGB32);
    picture.fill(Qt::white);
    PdfFile ours(renderPdfAgain(composeLetter(inputs, {2000, 1, 1}), picture).bytes);
    // In a file that is not strictly in order, viewers may find other pages than qpdf does.
    const std::vector<FileRevision> revisions = revisionsOf(pdf, {});
    const bool isInOrder = !revisions.empty() && QByteArrayView(pdf).sliced(revisions.back().end).trimmed().isEmpty();
    const bool statesTheSame = std::ranges::all_of(std::array{statusEntry, verdictEntry},
                                                   [&](const char* key) { return ours.info(key) == theirs.info(key); });
    if (isInOrder && statesTheSame && PageComparer(*theirs).pagesAlike(*ours, *theirs) && !theirs->anyWarnings())
        return PageComparison::Match;
    return ours.info(typesetterEntry) == theirs.info(typesetterEntry) ? PageComparison::Differ
                                                                      : PageComparison::NotCompared;
}

} // namespace sarex
