#include "core/signing/additions.h"

#include "core/device/limits.h"
#include "core/signing/fields.h"
#include "core/signing/openssl.h"

#include <openssl/ocsp.h>

namespace sarex {
namespace {

using Object = QPDFObjectHandle;
using Keys = std::set<std::string>;

Keys keysIn(Object dictionary) {
    return dictionary.isDictionary() ? dictionary.getKeys() : Keys();
}

/// An indirect object is the same where its number is. Whether it was written again is judged apart.
bool isSame(Object a, Object b) {
    return a.unparseBinary() == b.unparseBinary() || (a.isNull() && b.isNull());
}

bool sameBut(const Object& before, const Object& after, const Keys& free) {
    Keys all = keysIn(before);
    all.merge(keysIn(after));
    return std::ranges::all_of(all, [&](const std::string& key) {
        return free.contains(key) || isSame(entryOf(before, key.c_str()), entryOf(after, key.c_str()));
    });
}

bool isRewrittenAlike(Object before, Object after) {
    if (!before.isStream() || !after.isStream())
        return !before.isStream() && !after.isStream() && before.unparseResolved() == after.unparseResolved();
    const auto old = before.getRawStreamData();
    const auto now = after.getRawStreamData();
    return isSame(before.getDict(), after.getDict()) && std::equal(old->getBuffer(), old->getBuffer() + old->getSize(),
                                                                   now->getBuffer(), now->getBuffer() + now->getSize());
}

template <class T, auto Free>
bool parsesAs(const QByteArray& der, T* (*parse)(T**, const unsigned char**, long)) {
    const auto* cursor = reinterpret_cast<const unsigned char*>(der.constData());
    return Owned<T, Free>(parse(nullptr, &cursor, static_cast<long>(der.size()))) &&
           reinterpret_cast<const char*>(cursor) == der.constEnd();
}

bool isValidationDatum(const Object& stream) {
    const QByteArray der = dataOf(stream, 16 * limits::mebibyte).value_or(QByteArray());
    return parsesAs<X509, X509_free>(der, d2i_X509) || parsesAs<X509_CRL, X509_CRL_free>(der, d2i_X509_CRL) ||
           parsesAs<OCSP_RESPONSE, OCSP_RESPONSE_free>(der, d2i_OCSP_RESPONSE);
}

/// Walks from the trailer along the few paths on which something may be added. What it has not met at the end is a
/// change.
class AdditionReview {
public:
    AdditionReview(QPDF& before, QPDF& after, const FileRevision& revision)
        : before_(before), after_(after), revision_(revision) {
        // Also those that are referred to but missing: to supply one would change what refers to it.
        for (Object object : before.getAllObjects()) {
            old_.insert(object.getObjectID());
            countReferencesIn(object.isStream() ? object.getDict() : object);
        }
        countReferencesIn(before.getTrailer());
    }

    bool passes() {
        const Object oldTrailer = before_.getTrailer();
        const Object trailer = after_.getTrailer();
        const Keys ofTable{"/Prev",  "/Size",   "/ID",          "/Type",   "/W",
                           "/Index", "/Filter", "/DecodeParms", "/Length", "/DL"};
        const bool walked = sameBut(oldTrailer, trailer, ofTable) && catalogue(before_.getRoot(), after_.getRoot()) &&
                            pages() && information(entryOf(oldTrailer, "/Info"), entryOf(trailer, "/Info")) &&
                            signatures();
        return walked && addsAnything_ &&
               std::ranges::none_of(revision_.structure, [&](int number) { return old_.contains(number); }) &&
               std::ranges::all_of(revision_.objects, [&](int number) {
                   return met_.contains(number) ||
                          (old_.contains(number) &&
                           isRewrittenAlike(before_.getObjectByID(number, 0), after_.getObjectByID(number, 0)));
               });
    }

private:
    bool isNew(const Object& object) const { return !object.isIndirect() || !old_.contains(object.getObjectID()); }

    void countReferencesIn(Object holder) {
        std::vector<Object> parts = itemsOf(holder);
        for (const std::string& key : keysIn(holder))
            parts.push_back(holder.getKey(key));
        for (const Object& part : parts) {
            if (part.isIndirect())
                ++references_[part.getObjectID()];
            else
                countReferencesIn(part);
        }
    }

    /// For a page or a field, to which many things refer.
    bool stays(const Object& before, const Object& after) {
        met_.insert(after.getObjectID());
        return before.getObjectID() == after.getObjectID();
    }

    /// A container that may change must be new, or have had this place and no other: else its change would show there.
    bool succeeds(const Object& before, const Object& after) {
        const int number = after.getObjectID();
        const bool wasHere = stays(before, after);
        return isNew(after) || (wasHere && (references_[number] == 1 || !revision_.objects.contains(number)));
    }

    /// New objects that nothing but this refers to, and that so cannot show elsewhere.
    void claim(const Object& start) {
        for (std::vector<Object> open{start}; !open.empty();) {
            Object object = open.back();
            open.pop_back();
            if (!isNew(object) || (object.isIndirect() && !met_.insert(object.getObjectID()).second))
                continue;
            Object holder = object.isStream() ? object.getDict() : object;
            std::ranges::copy(itemsOf(holder), std::back_inserter(open));
            for (const std::string& key : keysIn(holder))
                open.push_back(holder.getKey(key));
        }
    }

    /// The list keeps its items, and each further one passes the test.
    template <class Test>
    bool grows(const Object& before, Object after, Test test) {
        const std::vector<Object> old = itemsOf(before);
        const std::vector<Object> now = itemsOf(after);
        return (after.isArray() || after.isNull()) && succeeds(before, after) && now.size() >= old.size() &&
               std::equal(old.begin(), old.end(), now.begin(), isSame) &&
               std::all_of(now.begin() + std::ssize(old), now.end(), test);
    }

    bool catalogue(const Object& before, const Object& after) {
        const Object form = entryOf(after, "/AcroForm");
        const Object oldForm = entryOf(before, "/AcroForm");
        Object metadata = entryOf(after, "/Metadata");
        const bool keepsMetadata =
            isSame(entryOf(before, "/Metadata"), metadata) && !revision_.objects.contains(metadata.getObjectID());
        for (const Object& inert : {entryOf(after, "/Extensions"), entryOf(form, "/DR"), entryOf(form, "/DA")})
            claim(inert);
        return stays(before, after) &&
               sameBut(before, after, {"/AcroForm", "/DSS", "/Extensions", "/Version", "/Metadata"}) &&
               (keepsMetadata ||
                (metadata.isStreamOfType("/Metadata") && succeeds(entryOf(before, "/Metadata"), metadata))) &&
               succeeds(oldForm, form) && sameBut(oldForm, form, {"/Fields", "/SigFlags", "/DA", "/DR"}) &&
               fields(entryOf(oldForm, "/Fields"), entryOf(form, "/Fields"), Object::newNull(), 0) &&
               validationData(entryOf(before, "/DSS"), entryOf(after, "/DSS"), 0);
    }

    bool information(const Object& before, const Object& after) {
        for (const char* key : {"/ModDate", "/Producer"})
            claim(entryOf(after, key));
        return succeeds(before, after) && sameBut(before, after, {"/ModDate", "/Producer"});
    }

    bool fields(const Object& before, const Object& after, const Object& parent, int depth) {
        constexpr int deepest = 32;
        if (depth > deepest ||
            !grows(before, after, [&](const Object& added) { return newField(added, parent, depth); }))
            return false;
        const std::vector<Object> old = itemsOf(before);
        const std::vector<Object> now = itemsOf(after);
        return std::equal(old.begin(), old.end(), now.begin(),
                          [&](const Object& a, const Object& b) { return oldField(a, b, depth); });
    }

    /// An empty field may be signed, and get its appearance with that.
    bool oldField(const Object& before, Object after, int depth) {
        if (after.isIndirect() && !visited_.insert(after.getObjectID()).second)
            return false;
        const bool isFilled = entryOf(before, "/V").isNull() && entryOf(after, "/V").isDictionary();
        const Keys ofSigning{"/V", "/AP", "/F", "/Ff", "/DA", "/MK", "/Lock", "/M", "/DR"};
        if (isFilled) {
            for (const std::string& key : ofSigning)
                claim(entryOf(after, key.c_str()));
            filled_.push_back(after);
            return stays(before, after) && sameBut(before, after, ofSigning) &&
                   (!after.hasKey("/Rect") || staysInItsBox(after));
        }
        return stays(before, after) && sameBut(before, after, {"/Kids"}) &&
               fields(entryOf(before, "/Kids"), entryOf(after, "/Kids"), after, depth + 1);
    }

    /// A visible one could cover any part of the letter.
    bool newField(Object field, const Object& parent, int depth) {
        static const Keys ofGroup{"/FT", "/T", "/TU", "/Kids", "/Parent", "/V", "/Ff", "/Lock"};
        if (!field.isIndirect() || !isNew(field) || !field.isDictionary() ||
            !visited_.insert(field.getObjectID()).second ||
            !(field.getKey("/FT").isNull() || field.getKey("/FT").isNameAndEquals("/Sig")))
            return false;
        if (field.hasKey("/Parent") && !isSame(field.getKey("/Parent"), parent))
            return false;
        const bool isWidget = field.hasKey("/Subtype") || field.hasKey("/Rect");
        const bool isHarmless = isWidget ? staysInItsBox(field) && sizeOfBox(field.getKey("/Rect")).isNull()
                                         : std::ranges::includes(ofGroup, field.getKeys()) &&
                                               fields(Object::newNull(), field.getKey("/Kids"), field, depth + 1);
        if (isWidget)
            widgets_.insert(field.getObjectID());
        if (field.hasKey("/V"))
            filled_.push_back(field);
        claim(field);
        addsAnything_ = true;
        return isHarmless;
    }

    bool pages() {
        const std::vector<Object> old = before_.getAllPages();
        const std::vector<Object> now = after_.getAllPages();
        return std::ranges::equal(old, now, [&](const Object& before, const Object& after) {
            return stays(before, after) && sameBut(before, after, {"/Annots"}) &&
                   grows(entryOf(before, "/Annots"), entryOf(after, "/Annots"),
                         [&](const Object& added) { return widgets_.contains(added.getObjectID()); });
        });
    }

    /// Each field that was filled holds a signature of this very revision.
    bool signatures() {
        const std::vector<SignatureField> all = signatureFieldsOf(after_);
        const Permissions permissions(before_);
        addsAnything_ = addsAnything_ || !filled_.empty();
        return std::ranges::all_of(filled_, [&](Object filled) {
            const auto field = std::ranges::find_if(
                all, [&](const SignatureField& each) { return each.object.getObjectID() == filled.getObjectID(); });
            if (field == all.end() || !field->isSigned() || !isNew(field->value()))
                return false;
            std::vector<Object> range = itemsOf(entryOf(field->value(), "/ByteRange"));
            const bool isOfRevision =
                range.size() == 4 && range[1].isInteger() && range[1].getIntValue() > revision_.start;
            const bool isTimeStamp = entryOf(field->value(), "/SubFilter").isNameAndEquals("/ETSI.RFC3161");
            // A time stamp is nobody's signature, and so may not take anybody's line.
            return isOfRevision && (isTimeStamp ? sizeOfBox(entryOf(filled, "/Rect")).isEmpty()
                                                : permissions.allowSigning(field->name));
        });
    }

    /// Dictionaries and lists that end in certificates, revocation lists and OCSP responses.
    bool validationData(Object before, Object after, int depth) {
        constexpr int deepest = 4;
        if (after.isNull() || after.isName() || after.isString())
            return !after.isIndirect() && (before.isNull() || !after.isNull());
        if (after.isStream()) {
            addsAnything_ = addsAnything_ || isNew(after);
            const bool isKnown = !isNew(after) || met_.contains(after.getObjectID());
            claim(after);
            return isKnown || isValidationDatum(after);
        }
        if (depth > deepest || ++containers_ > 10'000 || !succeeds(before, after) ||
            !(after.isArray() || after.isDictionary()))
            return false;
        addsAnything_ = addsAnything_ || (after.isIndirect() && revision_.objects.contains(after.getObjectID()));
        return std::ranges::all_of(itemsOf(after),
                                   [&](Object item) {
                                       return item.isStream() && validationData(Object::newNull(), item, depth + 1);
                                   }) &&
               std::ranges::all_of(keysIn(after), [&](const std::string& key) {
                   return validationData(entryOf(before, key.c_str()), after.getKey(key), depth + 1);
               });
    }

    QPDF& before_;
    QPDF& after_;
    const FileRevision& revision_;
    std::set<int> old_;
    std::map<int, int> references_; ///< to each old object
    std::set<int> met_;
    std::set<int> visited_;
    std::set<int> widgets_;
    std::vector<Object> filled_;
    int containers_ = 0;
    bool addsAnything_ = false;
};

} // namespace

bool onlyAddsSignatures(QPDF& before, QPDF& after, const FileRevision& revision) {
    const bool passes = AdditionReview(before, after, revision).passes();
    after.getAllObjects();
    return passes && !before.anyWarnings() && !after.anyWarnings();
}

} // namespace sarex
