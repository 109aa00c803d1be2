#include "core/tables/code_pages.h"

#include <QRegularExpression>

#include <uchardet.h>

#include <memory>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#else
#include <iconv.h>
#endif

namespace sarex {
namespace {

struct KnownCodePage {
    CodePage page;
    const char* detectedAs; ///< the detector's names for it and for its subsets
    const char* usualBytes; ///< a word in everyday letters, with each byte as a Latin-1 character
};

/// Where the detector has too little to go by, the first whose usual bytes fit is taken.
constexpr KnownCodePage knownCodePages[]{
    {{"windows-1252", 1252},
     "WINDOWS-1252 ISO-8859-1 ISO-8859-15",
     R"((?!.*[\x80-\xFF]{3})(?!.*[\x81\x83\x8D\x8F\x90\x9D])(?=.*[\x21-\x7E]|.$)(?!.*[\xA1-\xBF][\xA1-\xFF])(?!(.*[^A-Za-z])?[\xC0-\xFF][\xA1-\xFF]([^a-z]|$)).*)"},
    {{"Shift_JIS", 932}, "SHIFT_JIS", R"(([\x21-\x7E]|[\x81-\x83\x88-\x98][\x40-\xFC])*)"},
    {{"windows-1251", 1251},
     "WINDOWS-1251",
     R"(([\x21-\x7E\xB1\xB9\xAB\xBB]|[\xC0-\xDF\xA8]{0,2}[\xE0-\xFF\xB8]+|[\xC0-\xDF]+(?![\x80-\xFF]))*)"},
    {{"cp949", 949}, "UHC EUC-KR", R"(([\x21-\x7E]|[\xA1-\xA3\xA5\xA7\xB0-\xC8][\xA1-\xFE])*)"},
    {{"GBK", 936}, "GB18030", R"(([\x21-\x7E]|[\xA1-\xA3\xA6\xB0-\xD7][\xA1-\xFE])*)"},
    {{"Big5", 950}, "BIG5", R"(([\x21-\x7E]|[\xA1-\xC6][\x40-\x7E\xA1-\xFE])*)"},
    {{"EUC-JP", 20932}, "EUC-JP", R"(([\x21-\x7E]|[\xA1-\xA5\xB0-\xCF][\xA1-\xFE])*)"},
    {{"windows-1250", 1250}, "WINDOWS-1250 ISO-8859-2", "(?!)"},
    {{"windows-1253", 1253}, "WINDOWS-1253 ISO-8859-7", "(?!)"},
    {{"windows-1254", 1254}, "ISO-8859-9", "(?!)"},
    {{"windows-1257", 1257}, "WINDOWS-1257 ISO-8859-13", "(?!)"},
    {{"KOI8-R", 20866}, "KOI8-R", "(?!)"},
    {{"cp866", 866}, "IBM866", "(?!)"},
};

/// A table is mostly figures, which would drown the few words that tell.
QByteArrayList wordsBeyondAscii(const QByteArray& bytes) {
    constexpr int mostWords = 300;
    constexpr int longestWord = 120;
    QByteArrayList words;
    QByteArray word;
    for (qsizetype at = 0; at <= bytes.size() && words.size() < mostWords; ++at) {
        const char c = at < bytes.size() ? bytes[at] : ' ';
        if (static_cast<unsigned char>(c) > ' ' && c != ',' && c != ';') {
            word += c;
            continue;
        }
        const bool beyondAscii = std::ranges::any_of(word, [](char each) { return (each & 0x80) != 0; });
        if (beyondAscii && word.size() <= longestWord && !words.contains(word))
            words << word;
        word.clear();
    }
    return words;
}

QByteArray detectedEncoding(const QByteArrayList& words) {
    constexpr int wantedBytes = 2000;
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    // It gives no answer for a short sample.
    const QByteArray once = words.join(' ') + ' ';
    const QByteArray sample = once.repeated(wantedBytes / once.size() + 1);
    uchardet_handle_data(detector.get(), sample.constData(), sample.size());
    uchardet_data_end(detector.get());
    return uchardet_get_charset(detector.get());
}

bool mostWordsFit(const KnownCodePage& known, const QByteArrayList& words) {
    const QRegularExpression usual(QRegularExpression::anchoredPattern(known.usualBytes));
    const auto fitting =
        std::ranges::count_if(words, [&](const QByteArray& word) { return QString::fromLatin1(word).contains(usual); });
    return fitting * 5 >= words.size() * 4;
}

} // namespace

unsigned localCodePage() {
#ifdef Q_OS_WIN
    // GetACP() would answer UTF-8, which the program's manifest asks for.
    DWORD number = 0;
    GetLocaleInfoW(LOCALE_SYSTEM_DEFAULT, LOCALE_IDEFAULTANSICODEPAGE | LOCALE_RETURN_NUMBER,
                   reinterpret_cast<wchar_t*>(&number), sizeof number / sizeof(wchar_t));
    return number;
#else
    return 0;
#endif
}

std::vector<CodePage> likelyCodePages(const QByteArray& bytes, unsigned local) {
    const QByteArrayList words = wordsBeyondAscii(bytes);
    const QByteArray detected = detectedEncoding(words);
    std::vector<std::pair<int, CodePage>> ranked;
    for (const KnownCodePage& known : knownCodePages) {
        const bool isDetected = QByteArray(known.detectedAs).split(' ').contains(detected);
        const bool isLocal = known.page.number == local;
        // Other alphabets of single bytes look like the Western one, and the detector takes them for it.
        const bool isLocalAlphabet =
            isLocal && known.usualBytes == std::string_view("(?!)") && mostWordsFit(knownCodePages[0], words);
        ranked.emplace_back(
            isLocalAlphabet ? 8 : (mostWordsFit(known, words) ? 4 : 0) + (isDetected ? 2 : 0) + (isLocal ? 1 : 0),
            known.page);
    }
    std::ranges::stable_sort(ranked, std::greater(), &std::pair<int, CodePage>::first);
    std::vector<CodePage> pages;
    pages.reserve(ranked.size());
    for (const auto& [rank, page] : ranked)
        pages.push_back(page);
    return pages;
}

std::optional<QString> decodeIn(const CodePage& page, const QByteArray& bytes) {
    QString text(bytes.size(), Qt::Uninitialized);
#ifdef Q_OS_WIN
    const int size = static_cast<int>(bytes.size());
    const int length = MultiByteToWideChar(page.number, MB_ERR_INVALID_CHARS, bytes.constData(), size,
                                           reinterpret_cast<wchar_t*>(text.data()), size);
    return length > 0 ? std::optional(text.left(length)) : std::nullopt;
#else
    const QByteArray name = page.number < 20000 ? "CP" + QByteArray::number(page.number) : QByteArray(page.name);
    iconv_t converter = iconv_open(Q_BYTE_ORDER == Q_LITTLE_ENDIAN ? "UTF-16LE" : "UTF-16BE", name.constData());
    if (reinterpret_cast<std::intptr_t>(converter) == -1)
        return std::nullopt;
    char* from = const_cast<char*>(bytes.constData());
    char* to = reinterpret_cast<char*>(text.data());
    std::size_t unread = bytes.size();
    std::size_t room = 2 * unread;
    iconv(converter, &from, &unread, &to, &room);
    iconv_close(converter);
    return unread == 0 ? std::optional(text.chopped(static_cast<qsizetype>(room / 2))) : std::nullopt;
#endif
}

} // namespace sarex
