#include "core/signing/revisions.h"

#include "core/device/limits.h"

#include <QRegularExpression>

#include <qpdf/BufferInputSource.hh>
#include <qpdf/QPDFTokenizer.hh>

namespace sarex {
namespace {

/// Ends the reading of a revision that is not in order.
struct Malformed : std::exception {};

void require(bool condition) {
    if (!condition)
        throw Malformed();
}

struct WrittenObject {
    qsizetype offset = 0;
    QPDFObjectHandle value;
    QByteArray data; ///< of a stream
};

class RevisionReader {
public:
    RevisionReader(const QByteArray& file, qsizetype start, qsizetype previousTable)
        : file_(file), buffer_(reinterpret_cast<unsigned char*>(const_cast<char*>(file.constData())), file.size()),
          input_(std::make_shared<BufferInputSource>("PDF", &buffer_)), at_(start), previousTable_(previousTable) {
        scratch_.setSuppressWarnings(true);
        scratch_.emptyPDF();
        revision_.start = start;
    }

    FileRevision read(const std::set<qsizetype>& signedEnds) {
        if (at_ == 0)
            readHeader();
        while (!comesNext("xref") && !comesNext("startxref"))
            readObject();
        QPDFObjectHandle trailer = comesNext("xref") ? readTable() : readTableStream();
        require(previousTable_ < 0 ? !trailer.hasKey("/Prev") : integerIn(trailer.getKey("/Prev")) == previousTable_);
        require(!trailer.hasKey("/XRefStm") && !trailer.hasKey("/Encrypt") &&
                listed_.size() == written_.size() + packed_);
        require(!listed_.empty() && integerIn(trailer.getKey("/Size")) > *listed_.rbegin());
        take("startxref");
        require(number() == revision_.tableOffset);
        take("%%EOF");
        for (const char lineEnd : {'\r', '\n'})
            if (!signedEnds.contains(at_) && at_ < file_.size() && file_[at_] == lineEnd)
                ++at_;
        require(!scratch_.anyWarnings());
        revision_.end = at_;
        std::ranges::set_difference(listed_, revision_.structure,
                                    std::inserter(revision_.objects, revision_.objects.end()));
        return revision_;
    }

private:
    static qsizetype integerIn(QPDFObjectHandle value) {
        require(!value.isIndirect() && value.isInteger() && value.getIntValue() >= 0);
        return value.getIntValue();
    }

    static bool isSpace(char c) { return c == ' ' || c == '\n' || c == '\r' || c == '\t' || c == '\f'; }

    bool comesNext(QByteArrayView word) {
        while (at_ < file_.size() && isSpace(file_[at_]))
            ++at_;
        return QByteArrayView(file_).sliced(at_).startsWith(word);
    }

    void take(QByteArrayView word) {
        require(comesNext(word));
        at_ += word.size();
    }

    qsizetype number() {
        comesNext("");
        const qsizetype start = at_;
        while (at_ < file_.size() && file_[at_] >= '0' && file_[at_] <= '9')
            ++at_;
        require(at_ > start && at_ - start <= 10 && at_ < file_.size() && isSpace(file_[at_]));
        return file_.mid(start, at_ - start).toLongLong();
    }

    int objectNumber() {
        const qsizetype value = number();
        require(value < 10'000'000);
        return static_cast<int>(value);
    }

    void readHeader() {
        require(file_.startsWith("%PDF-"));
        while (comesNext("%"))
            while (at_ < file_.size() && file_[at_] != '\n' && file_[at_] != '\r')
                ++at_;
    }

    QPDFObjectHandle value() {
        QPDFTokenizer tokenizer;
        bool empty = false;
        input_->seek(at_, SEEK_SET);
        QPDFObjectHandle parsed = QPDFObjectHandle::parse(input_, "object", tokenizer, empty, nullptr, &scratch_);
        require(!empty);
        at_ = input_->tell();
        return parsed;
    }

    /// Viewers disagree on whether another generation of a number is the same object, so there is only the first.
    void readObject() {
        WrittenObject object{at_};
        last_ = objectNumber();
        require(last_ > 0 && number() == 0);
        take("obj");
        object.value = value();
        if (comesNext("stream")) {
            take(comesNext("stream\r\n") ? "stream\r\n" : "stream\n");
            QPDFObjectHandle length = entryOf(object.value, "/Length");
            const qsizetype size =
                length.isIndirect() || length.isNull() ? file_.indexOf("endstream", at_) - at_ : integerIn(length);
            require(size >= 0 && size <= file_.size() - at_);
            object.data = QByteArray::fromRawData(file_.constData() + at_, size);
            at_ += size;
            take("endstream");
        }
        take("endobj");
        require(written_.emplace(last_, object).second);
    }

    void list(int object, qsizetype offset, qsizetype generation) {
        require(generation == 0 && written_.contains(object) && written_[object].offset == offset &&
                listed_.insert(object).second);
    }

    /// Nothing may be deleted.
    QPDFObjectHandle readTable() {
        revision_.tableOffset = at_;
        take("xref");
        while (!comesNext("trailer")) {
            const int first = objectNumber();
            for (int object = first, end = first + objectNumber(); object < end; ++object) {
                comesNext("");
                const qsizetype line = at_;
                const qsizetype offset = number();
                const qsizetype generation = number();
                take(object == 0 ? "f" : "n");
                require(at_ - line == 18 && at_ + 2 < file_.size() && isSpace(file_[at_]) && isSpace(file_[at_ + 1]) &&
                        !isSpace(file_[at_ + 2]));
                if (object > 0)
                    list(object, offset, generation);
            }
        }
        take("trailer");
        QPDFObjectHandle trailer = value();
        require(trailer.isDictionary());
        return trailer;
    }

    QByteArray unpacked(WrittenObject& object) {
        QPDFObjectHandle stream = QPDFObjectHandle::newStream(&scratch_);
        stream.replaceStreamData(object.data.toStdString(), entryOf(object.value, "/Filter"),
                                 entryOf(object.value, "/DecodeParms"));
        const std::optional<QByteArray> data = dataOf(stream, limits::mebibyte);
        require(data.has_value());
        return *data;
    }

    /// The number at this place in the stream's own list must be the object's.
    void listPacked(int object, qsizetype holder, qsizetype index) {
        const auto stream = written_.find(static_cast<int>(holder));
        require(stream != written_.end() && stream->second.value.isDictionaryOfType("/ObjStm") &&
                !written_.contains(object));
        if (revision_.structure.insert(stream->first).second) {
            contents_[stream->first] =
                unpacked(stream->second).left(integerIn(stream->second.value.getKey("/First"))).simplified().split(' ');
            packed_ += contents_[stream->first].size() / 2;
        }
        require(contents_[stream->first].value(2 * index).toInt() == object && listed_.insert(object).second);
    }

    QPDFObjectHandle readTableStream() {
        require(written_.contains(last_) && written_[last_].value.isDictionaryOfType("/XRef"));
        WrittenObject& table = written_[last_];
        revision_.tableOffset = table.offset;
        revision_.structure.insert(last_);
        const QByteArray data = unpacked(table);
        const std::vector<QPDFObjectHandle> widths = itemsOf(table.value.getKey("/W"));
        std::vector<QPDFObjectHandle> index = itemsOf(table.value.getKey("/Index"));
        if (index.empty())
            index = {QPDFObjectHandle::newInteger(0), table.value.getKey("/Size")};
        require(widths.size() == 3 && integerIn(widths[0]) == 1 && index.size() % 2 == 0);
        qsizetype at = 0;
        const auto field = [&](int n) {
            const qsizetype width = integerIn(widths[n]);
            require(width <= 8 && at + width <= data.size());
            at += width;
            return data.mid(at - width, width).toHex().toLongLong(nullptr, 16);
        };
        for (std::size_t range = 0; range < index.size(); range += 2) {
            require(integerIn(index[range]) < 10'000'000);
            for (qsizetype n = 0; n < integerIn(index[range + 1]); ++n) {
                const int object = static_cast<int>(integerIn(index[range]) + n);
                const std::array entry{field(0), field(1), field(2)};
                require(object == 0 ? entry[0] == 0 : entry[0] == 1 || entry[0] == 2);
                if (entry[0] == 1)
                    list(object, entry[1], entry[2]);
                else if (entry[0] == 2)
                    listPacked(object, entry[1], std::min<qint64>(entry[2], 1'000'000));
            }
        }
        require(at == data.size());
        listed_.insert(last_);
        return table.value;
    }

    const QByteArray& file_;
    Buffer buffer_;
    std::shared_ptr<InputSource> input_;
    QPDF scratch_;
    qsizetype at_;
    qsizetype previousTable_;
    FileRevision revision_;
    std::map<int, WrittenObject> written_;
    std::map<int, QByteArrayList> contents_;
    std::set<int> listed_;
    std::size_t packed_ = 0;
    int last_ = 0;
};

} // namespace

std::vector<FileRevision> revisionsOf(const QByteArray& file, const std::set<qsizetype>& signedEnds, qsizetype from) {
    constexpr std::size_t mostRevisions = 100;
    std::vector<FileRevision> revisions;
    qsizetype table = from == 0 ? -1 : lastTableOffset(file.left(from));
    try {
        while (from < file.size() && revisions.size() < mostRevisions) {
            revisions.push_back(RevisionReader(file, from, table).read(signedEnds));
            from = revisions.back().end;
            table = revisions.back().tableOffset;
        }
    } catch (const std::exception&) {
        return revisions;
    }
    return revisions;
}

qsizetype lastTableOffset(const QByteArray& file) {
    static const QRegularExpression ending(R"(startxref\s+(\d{1,10})\s+%%EOF\s*$)");
    const QRegularExpressionMatch match = ending.match(QString::fromLatin1(file.right(64)));
    return match.hasMatch() ? match.captured(1).toLongLong() : -1;
}

} // namespace sarex
