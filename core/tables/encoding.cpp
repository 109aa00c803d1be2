#include "core/tables/encoding.h"

#include "core/files/failure.h"
#include "core/tables/code_pages.h"
#include "core/wording/tr.h"

#include <QStringDecoder>

namespace sarex {
namespace {

std::optional<QString> decodeWith(QStringDecoder decoder, const QByteArray& bytes) {
    if (!decoder.isValid())
        return std::nullopt;
    QString text = decoder(bytes);
    return decoder.hasError() ? std::nullopt : std::optional(std::move(text));
}

/// Without a byte order mark, UTF-16 shows itself by the zero half of each ASCII character.
std::optional<QStringConverter::Encoding> wideEncoding(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return marked;
    const qsizetype length = std::min<qsizetype>(bytes.size(), 4096);
    std::array<int, 2> zeros{};
    for (qsizetype i = 0; i < length; ++i)
        zeros.at(i % 2) += bytes[i] == 0 ? 1 : 0;
    if (std::max(zeros[0], zeros[1]) <= length / 5)
        return std::nullopt;
    return zeros[1] > zeros[0] ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

/// A wrong guess spoils names and signs. It never gives another number, since no code page pairs a byte with a digit.
DecodedText decodeCodePage(const QByteArray& bytes, const std::function<int(const QString&)>& sense) {
    DecodedText best{QString::fromLatin1(bytes), "ISO 8859-1"};
    int mostSense = -1;
    for (const CodePage& page : likelyCodePages(bytes)) {
        const std::optional<QString> text = decodeIn(page, bytes);
        if (const int score = !text ? -1 : sense ? sense(*text) : 0; score > mostSense) {
            best = {*text, page.name};
            mostSense = score;
        }
    }
    return best;
}

DecodedText decodeUnchecked(const QByteArray& bytes, const std::function<int(const QString&)>& sense) {
    constexpr auto whole = QStringConverter::Flag::Stateless;
    if (const auto encoding = wideEncoding(bytes)) {
        const bool cutShort = *encoding != QStringConverter::Utf8 && bytes.size() % 2 != 0;
        if (std::optional<QString> text = decodeWith(QStringDecoder(*encoding, whole), bytes); text && !cutShort)
            return {*text};
        throw Failure(
            Tr::tr("The text is damaged: it is not valid %1.").arg(QStringConverter::nameForEncoding(*encoding)));
    }
    if (std::optional<QString> text = decodeWith(QStringDecoder(QStringConverter::Utf8, whole), bytes))
        return {*text};
    return decodeCodePage(bytes, sense);
}

} // namespace

DecodedText decodeText(const QByteArray& bytes, const std::function<int(const QString&)>& sense) {
    DecodedText decoded = decodeUnchecked(bytes, sense);
    QString& text = decoded.text;
    while (text.startsWith(QChar::ByteOrderMark))
        text.remove(0, 1);
    // DOS programs end a file with Ctrl-Z.
    if (text.endsWith(QChar(0x1A)))
        text.chop(1);
    if (text.contains(QChar::Null))
        throw Failure(Tr::tr("This is not a text table: it holds binary data."));
    return decoded;
}

} // namespace sarex
