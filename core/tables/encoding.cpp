#include "core/tables/encoding.h"

#include "core/files/failure.h"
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

/// Western text has its accented letters and signs among ASCII; GBK has nearly all of its own in pairs.
/// Reading "8±1" of GBK as windows-1252, or the reverse, gives an unreadable cell and never another number.
bool looksLikeGbk(const QByteArray& bytes) {
    int paired = 0;
    int single = 0;
    const auto high = [&](qsizetype i) { return i < bytes.size() && static_cast<unsigned char>(bytes[i]) >= 0x80; };
    const auto westernLetter = [&](qsizetype i) { return static_cast<unsigned char>(bytes[i]) >= 0xC0; };
    const auto asciiLetter = [&](qsizetype i) {
        return i >= 0 && i < bytes.size() && !high(i) && QChar::isLetter(bytes[i]);
    };
    for (qsizetype i = 0; i < bytes.size(); ++i) {
        if (!high(i))
            continue;
        const bool inWesternWord =
            high(i + 1) && westernLetter(i) && westernLetter(i + 1) && asciiLetter(i - 1) && asciiLetter(i + 2);
        ++(high(i + 1) && !inWesternWord ? paired : single);
        ++i;
    }
    return paired > single;
}

QString decodeWindows1252(const QByteArray& bytes) {
    // Qt has this code page only where it was built with ICU.
    constexpr QStringView from0x80 = u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    QString text = QString::fromLatin1(bytes);
    for (QChar& c : text)
        if (c.unicode() >= 0x80 && c.unicode() < 0xA0)
            c = from0x80[c.unicode() - 0x80];
    return text;
}

DecodedText decodeUnchecked(const QByteArray& bytes) {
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
    if (looksLikeGbk(bytes))
        if (std::optional<QString> text = decodeWith(QStringDecoder("GBK"), bytes))
            return {*text, "GBK"};
    return {decodeWindows1252(bytes), "windows-1252"};
}

} // namespace

DecodedText decodeText(const QByteArray& bytes) {
    DecodedText decoded = decodeUnchecked(bytes);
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
