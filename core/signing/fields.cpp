#include "core/signing/fields.h"

#include "core/files/failure.h"
#include "core/wording/tr.h"

namespace sarex {
namespace {

constexpr std::size_t mostFields = 32;

void gatherFields(const QPDFObjectHandle& list, const QString& parent, bool underSignature, std::set<int>& seen,
                  std::vector<SignatureField>& found, int depth) {
    constexpr int deepest = 32;
    for (const QPDFObjectHandle& field : depth < deepest ? itemsOf(list) : std::vector<QPDFObjectHandle>()) {
        if (field.isIndirect() && !seen.insert(field.getObjectID()).second)
            continue;
        const QString own = excerpt(textIn(entryOf(field, "/T")), 200);
        const QString name = parent.isEmpty() || own.isEmpty() ? parent + own : parent + "." + own;
        const bool isSignature =
            entryOf(field, "/FT").isNull() ? underSignature : entryOf(field, "/FT").isNameAndEquals("/Sig");
        const bool isOnlyWidget = own.isEmpty() && depth > 0;
        const bool holdsFields = std::ranges::any_of(itemsOf(entryOf(field, "/Kids")), [](const QPDFObjectHandle& kid) {
            return entryOf(kid, "/T").isString();
        });
        if (isSignature && (entryOf(field, "/V").isDictionary() || (!holdsFields && !isOnlyWidget)))
            found.push_back({field, name, excerpt(textIn(entryOf(field, "/TU")), 200),
                             excerpt(textIn(entryOf(field, personEntry)), 200)});
        if (found.size() > mostFields)
            throw Failure(Tr::tr("The PDF has more than the limit of %1 signatures.").arg(mostFields));
        gatherFields(entryOf(field, "/Kids"), name, isSignature, seen, found, depth + 1);
    }
}

std::vector<double> numbersIn(const QPDFObjectHandle& array) {
    std::vector<double> numbers;
    for (QPDFObjectHandle item : itemsOf(array))
        numbers.push_back(item.isNumber() && !item.isIndirect() ? item.getNumericValue() : std::nan(""));
    return numbers;
}

/// Beyond that, a viewer's rounding can make a box collapse.
bool isPageSized(double number) {
    return std::abs(number) < 2000;
}

/// A viewer fits a form's box into the widget's. One that cannot be fitted, it may draw as it is.
bool isClippedForm(QPDFObjectHandle form) {
    if (!form.isStream())
        return false;
    const QSizeF size = sizeOfBox(form.getDict().getKey("/BBox"));
    const std::vector<double> matrix = numbersIn(form.getDict().getKey("/Matrix"));
    const bool keepsArea = matrix.empty() || (matrix.size() == 6 && std::ranges::all_of(matrix, isPageSized) &&
                                              std::abs(matrix[0] * matrix[3] - matrix[1] * matrix[2]) > 1e-3);
    const QByteArray content = dataOf(form, 64).value_or("?").simplified();
    return (size.width() >= 1 && size.height() >= 1 && keepsArea) || content.isEmpty() || content == "% DSBlank" ||
           content == "q Q";
}

} // namespace

std::vector<SignatureField> signatureFieldsOf(QPDF& pdf) {
    std::vector<SignatureField> found;
    std::set<int> seen;
    gatherFields(entryOf(entryOf(pdf.getRoot(), "/AcroForm"), "/Fields"), {}, false, seen, found, 0);
    return found;
}

QSizeF sizeOfBox(const QPDFObjectHandle& box) {
    const std::vector<double> corners = numbersIn(box);
    const bool isBox = corners.size() == 4 && std::ranges::all_of(corners, isPageSized);
    return isBox ? QSizeF(std::abs(corners[2] - corners[0]), std::abs(corners[3] - corners[1])) : QSizeF();
}

bool staysInItsBox(QPDFObjectHandle widget) {
    static const std::set<std::string> keys{"/Type", "/Subtype", "/FT", "/T",      "/TU", "/V",    "/P",       "/F",
                                            "/Ff",   "/Rect",    "/AP", "/DA",     "/MK", "/Lock", "/Parent",  "/M",
                                            "/NM",   "/H",       "/DR", "/Border", "/BS", "/SV",   personEntry};
    // Hidden, Print, NoView, ReadOnly, Locked and LockedContents; not NoZoom or NoRotate.
    constexpr long long allowedFlags = 2 | 4 | 32 | 64 | 128 | 512;
    if (!widget.isDictionary() || !std::ranges::includes(keys, widget.getKeys()) ||
        !sizeOfBox(widget.getKey("/Rect")).isValid())
        return false;
    QPDFObjectHandle flags = widget.getKey("/F");
    QPDFObjectHandle appearances = widget.getKey("/AP");
    QPDFObjectHandle lineWidth = entryOf(widget.getKey("/BS"), "/W");
    const std::vector<double> border = numbersIn(widget.getKey("/Border"));
    const bool isThin = (lineWidth.isNull() || (lineWidth.isNumber() && std::abs(lineWidth.getNumericValue()) <= 2)) &&
                        (border.size() < 3 || std::abs(border[2]) <= 2);
    const bool areClipped =
        appearances.isNull() ||
        (appearances.isDictionary() && std::ranges::all_of(appearances.getDictAsMap(), [](const auto& entry) {
             return (entry.first == "/N" || entry.first == "/R" || entry.first == "/D") && isClippedForm(entry.second);
         }));
    return widget.getKey("/Subtype").isNameAndEquals("/Widget") && isThin && areClipped &&
           (flags.isNull() || (flags.isInteger() && (flags.getIntValue() & ~allowedFlags) == 0));
}

Permissions::Permissions(QPDF& pdf) {
    for (const SignatureField& field : signatureFieldsOf(pdf)) {
        if (field.isSigned())
            take(entryOf(field.object, "/Lock"));
        for (const QPDFObjectHandle& reference : itemsOf(entryOf(field.value(), "/Reference")))
            take(entryOf(reference, "/TransformParams"));
    }
}

void Permissions::take(const QPDFObjectHandle& parameters) {
    QPDFObjectHandle level = entryOf(parameters, "/P");
    noChanges_ = noChanges_ || (level.isNumber() && level.getNumericValue() < 2);
    if (QPDFObjectHandle action = entryOf(parameters, "/Action"); action.isName()) {
        locks_.emplace_back(action.getName(), QStringList());
        for (const QPDFObjectHandle& name : itemsOf(entryOf(parameters, "/Fields")))
            locks_.back().second << textIn(name);
    }
}

bool Permissions::allowSigning(const QString& field) const {
    return !noChanges_ && std::ranges::all_of(locks_, [&](const auto& lock) {
        const bool isListed = std::ranges::any_of(
            lock.second, [&](const QString& name) { return field == name || field.startsWith(name + "."); });
        return lock.first == "/Include" ? !isListed : lock.first == "/Exclude" && isListed;
    });
}

} // namespace sarex
