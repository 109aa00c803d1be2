#pragma once

#include "core/pdf/pdf_file.h"
#include "core/signing/digital_id.h"

/// What another program, honest or not, may append to a letter.
namespace sarex::test {

class PdfUpdate {
public:
    explicit PdfUpdate(const QByteArray& pdf);

    /// To be changed in place, and then put.
    PdfFile file;

    QPDFObjectHandle root() { return file->getRoot(); }
    QPDFObjectHandle page(int index) { return file->getAllPages().at(index); }
    QPDFObjectHandle field(const QString& name);

    QPDFObjectHandle add(const std::string& object);
    QPDFObjectHandle addStream(const std::string& dictionary, const QByteArray& data);
    void put(const QPDFObjectHandle& object) { objects_[QPDFObjectHandle(object).getObjectID()] = {object, 0}; }
    void putAs(const QPDFObjectHandle& object, int number, int generation) { objects_[number] = {object, generation}; }
    /// A widget on the first page; with `nested`, under a parent field that gives its type.
    QPDFObjectHandle addField(const std::string& entries = "/Rect [0 0 0 0]", bool nested = false);
    /// Its place is kept free until signedBy() or stamped().
    void fill(QPDFObjectHandle field, const std::string& entries = "/SubFilter /ETSI.CAdES.detached");

    QByteArray bytes();
    QByteArray signedBy(const DigitalId& id);
    /// `sign` makes the signature of the bytes that it is given.
    QByteArray signedWith(const std::function<QByteArray(const QByteArray&)>& sign);

    QByteArray looseBytes;   ///< between the objects and their table
    QByteArray extraEntries; ///< of the table
    bool asStream = false;   ///< the table is a cross-reference stream

private:
    QByteArray pdf_;
    std::map<int, std::pair<QPDFObjectHandle, int>> objects_;
};

/// An RFC 3161 token from an authority that the openssl program plays.
QByteArray timeStampOf(const QByteArray& content);

} // namespace sarex::test
