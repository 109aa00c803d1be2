#include "core/import/vocabulary.h"

#include <QHash>
#include <QRegularExpression>

namespace sarex {
namespace {

struct Phrases {
    Idea idea;
    const char* phrases;
};

/// To teach Sarex a word, add it to its line: in lower case, with spaces for hyphens and between letters and digits.
/// A phrase may stand in several lines. One with * in front is also found inside a word, as all Chinese, Japanese
/// and Korean ones are. The order means nothing.
constexpr Phrases spellings[]{
    {Idea::Frequency,
     "frequency|frequencies|freq|fre|frq|fc|carrier|*frequenz|fréquence|frequence|frecuencia|frequenza|"
     "частота|频率|頻率|频点|주파수|周波数"},
    {Idea::Channel,
     "channel|channels|chan|ch|arfcn|earfcn|uarfcn|*kanal|canal|канал|信道|频道|頻道|通道|채널|チャンネル|チャネル"},
    {Idea::Band,
     "band|bands|range|ranges|*bereich|bande|banda|диапазон|频段|頻段|频带|范围|대역|범위|帯域|範囲|バンド"},
    {Idea::Low, "low|lowest|lower|l|lch|start|from|flow|untere|von|低|起始|하한|下限"},
    {Idea::Middle, "mid|middle|center|centre|central|mch|*mitten|中心|중심"},
    {Idea::High, "high|highest|upper|h|hch|stop|end|fhigh|obere|bis|高|终止|상한|上限"},
    {Idea::Minimum, "min|minimum|minimal|pmin|fmin|lower|minimale|minimaler|*mindest|мин|最小|최소"},
    {Idea::Typical, "typ|typical|typisch|典型"},
    {Idea::Maximum, "max|maximum|maximal|maximale|maximaler|maxi|pmax|fmax|máxima|massima|макс|максимальная|最大|최대"},
    {Idea::Power,
     "power|powers|pwr|pout|pmax|pmin|pavg|pt|output|*leistung|puissance|potencia|potenza|мощность|功率|출력|"
     "전력|出力|電力"},
    {Idea::Conducted, "conducted|cond|*leitungsgebunden|conduite|传导|傳導|전도|空中線"},
    {Idea::Peak, "peak|pk|pep|*spitze|峰值|첨두"},
    {Idea::Burst, "burst"},
    {Idea::Average, "average|avg|av|ave|avgp|pavg|mean|rms|mittlere|平均|평균"},
    {Idea::TimeAveraged,
     "time averaged|time average|time avg|time based|source based|frame averaged|frame average|frame avg|"
     "frame|timed average|sbta|*zeitlich|*zeitgemittelt|时间平均|帧平均|시간 평균"},
    {Idea::Target, "target|nominal|nom|rated|*soll|*nenn|nominale|目标|目標|额定|标称|목표|정격|定格"},
    {Idea::TuneUp, "tune up|tuneup|turn up|tune|tuned|turnup|declared|tup|声明|调谐|튠업"},
    {Idea::Tolerance,
     "tolerance|tolerances|tol|*toleranz|tolérance|tolerancia|tolleranza|допуск|容差|公差|误差|偏差|오차|"
     "공차|許容差"},
    {Idea::Including, "including|include|includes|included|incl|inc|with|w|plus|after|inkl|mit|含|포함"},
    {Idea::Excluding, "without|w o|excluding|excl|before|ohne|不含"},
    {Idea::Measured,
     "measured|measurement|measure|measuring|meas|actual|*gemessen|*messwert|*mess|mesurée|实测|测量|測量|"
     "측정|測定"},
    {Idea::Reading, "reading|readings|meter|raw|read|读数"},
    {Idea::Result,
     "result|results|calculated|calculation|calculate|calc|computed|*ergebnis|*berechnet|结果|計算|计算|결과|結果"},
    {Idea::Value, "value|values|data|level|wert|值|값"},
    {Idea::Reported, "reported|scaled|adjusted|report sar"},
    {Idea::Eirp, "eirp|e i r p|eirps|radiated|trp|pire|等效全向辐射功率|辐射"},
    {Idea::Erp, "erp|e r p|effective radiated"},
    {Idea::Field, "field strength|field|fieldstrength|emission level|*feldst|场强|전계|電界"},
    {Idea::Gain, "gain|gains|*gewinn|ganancia|guadagno|усиление|усиления|增益|이득|利得"},
    {Idea::Antenna, "antenna|ant|chain|port|core|path|*antenne|antena|антенна|антенны|天线|天線|안테나|アンテナ"},
    {Idea::Directional, "directional|dg|composite|correlated gain|方向性|定向"},
    {Idea::Array, "array|beamforming|beam forming|bf|txbf"},
    {Idea::Amplifier, "pa|amplifier|amp|booster|fem|*verstärker|功放|放大器"},
    {Idea::Net, "net|effective|minus|less"},
    {Idea::Loss, "cable|loss|losses|attenuation|attenuator|atten|path loss|*dämpfung|线损|损耗|손실"},
    {Idea::Numeric, "numeric|numerical|linear|lin|数值"},
    {Idea::Duty, "duty|duty cycle|dutycycle|dc|dccf|dcf|*tastverh|*tastgrad|rapport cyclique|占空比|듀티|デューティ"},
    {Idea::Factor, "factor|faktor|dccf|dcf|因子|系数"},
    {Idea::Scaling, "scaling|scale|scalar|crest|compensation|compensate"},
    {Idea::Correction, "correction|corr|offset|cf|*korrektur|修正|补偿|보정"},
    {Idea::OnTime,
     "on time|ontime|ton|t on|time on|tx on|burst length|burst duration|pulse width|transmission duration"},
    {Idea::Period, "period|on off time|cycle time|transmission period|*periode|周期|주기"},
    {Idea::Distance,
     "distance|distances|dist|separation|gap|*abstand|*entfernung|distancia|distanza|расстояние|距离|距離|"
     "间距|거리|이격"},
    {Idea::Separation, "separation|gap|user|human|person|worn|skin"},
    {Idea::Edge,
     "edge|side|face|surface|rear|back|front|top|bottom|left|right|tip|cheek|tilt|head|body|limb|hand|wrist|"
     "laptop|tablet|extremity|*seite|*kante|oben|unten|links|rechts|正面|背面|左|右|顶|底|전면|후면"},
    {Idea::Safe, "safe|safety|compliance|compliant|where|*sicherheit|安全"},
    {Idea::Limit, "limit|limits|limitation|lim|requirement|*grenzwert|limite|предел|限值|限制|기준|제한|限度"},
    {Idea::Allowed, "allowed|allowable|permitted|permissible|*zulässig|允许"},
    {Idea::Threshold, "threshold|thresholds|pth|p th|erpth|erp th|*schwell|seuil|阈值|门限|閾值|임계"},
    {Idea::Exclusion, "exclusion|exemption|exempt|excluded|豁免"},
    {Idea::Density,
     "power density|density|pd|mpe|*leistungsdichte|*leistungsflussdichte|功率密度|전력밀도|전력 밀도|電力密度"},
    {Idea::Sar, "sar"},
    {Idea::OneGram, "1 g"},
    {Idea::TenGram, "10 g"},
    {Idea::Total, "total|sum|summed|combined|aggregate|all chains|*gesamt|*summe|总|總|合计|합계|合計"},
    {Idea::PerChain,
     "per chain|each chain|per antenna|each antenna|per ant|per port|each port|per path|per tx|single chain|"
     "per transmit chain|je antenne|pro antenne|每链|每根天线|每天线|单链"},
    {Idea::ChainCount,
     "chains|ntx|n tx|nant|n ant|antennas|ports|tx number|tx paths|number of tx|no of tx|number of antenna|"
     "no of antenna|number of ant|number of chain|number of transmitters|antenna number|antenna count|"
     "antenna quantity|chain count|tx count|天线数|链数"},
    {Idea::Streams, "nss|streams|spatial streams"},
    {Idea::Mimo, "mimo|cdd|stbc|sdm|2 tx|3 tx|4 tx|2 x 2|3 x 3|4 x 4|2 t 2 r"},
    {Idea::Siso, "siso|1 tx|1 x 1|diversity"},
    {Idea::Radio,
     "radio|transmitter|technology|tech|feature|rf function|wireless function|rf source|interface|funkmodul|"
     "sender|制式|技术"},
    {Idea::Kind, "type|system|function|module|name|device|service|application|类型"},
    {Idea::Mode, "mode|modes|modulation|mod|*modus|*betriebsart|modo|режим|模式|调制|調變|모드|변조|モード|変調"},
    {Idea::Rate, "rate|data rate|datarate|mbps|kbps|bps|mcs|protocol|standard|phy|packet|速率"},
    {Idea::Technology,
     "802|11 a|11 b|11 g|11 n|11 ac|11 ax|11 be|ht|vht|he|eht|gfsk|qpsk|dqpsk|dpsk|bpsk|qam|ofdm|ofdma|dsss|"
     "cck|fsk|gmsk|psk|dh|bt|ble|le|br|bdr|edr|bluetooth|wifi|wi fi|wlan|zigbee|lora|gsm|gprs|egprs|wcdma|"
     "hsdpa|hsupa|rmc|lte|nr|uwb|nfc|nii|unii"},
    {Idea::Position, "position|positions|configuration|位置|위치"},
    {Idea::Exposure, "exposure|exposure condition|exposure conditions"},
    {Idea::Group, "group|groups|gruppe"},
    {Idea::Condition,
     "bandwidth|bw|obw|ebw|*bandbreite|带宽|대역폭|rb|ru|tones|scs|slot|slots|timeslots|tx slots|1 tx slot|"
     "2 tx slots|3 tx slots|4 tx slots|rb offset|subtest|temperature|temp|voltage|volt|vdc|vac|vnor|vnom|vmin|"
     "vmax|tnom|tmin|tmax|nv|lv|hv|nt|lt|normal|extreme|condition|conditions|state|dsi|polarization|polarity|"
     "pol|horizontal|vertical|detector|reduced|full|sample|温度|电压"},
    {Idea::Aside,
     "setting|settings|set|index|class|step|pcl|power control|drift|psd|spectral|spectral density|"
     "power spectral density|sensitivity|supply|battery|adapter|current|consumption|mpr|reduction|backoff|back off|"
     "par|papr|peak to average|ppm|stability|deviation|error|designator|emission|spurious|harmonic|humidity|"
     "pressure|liquid|conductivity|permittivity|depth|height|width|length|thickness|weight|size|dimension|"
     "dimensions|diagonal|azimuth|angle|degree|rbw|vbw|wavelength|lambda|λ|spacing|channel separation|"
     "antenna to antenna|between antennas|downlink|dl|rx|receive|receiver|receiving|estimated|ratio|percent of|"
     "of limit|rule part|rule parts|part|section|clause|fcc id|serial|sn|model|version|firmware|date|page|plot|figure|"
     "fig|item|dwell|hops|number of channels|channel count|vswr|impedance|efficiency|return loss|connector|"
     "antenna type|manufacturer|brand|verdict|pass|fail|required|conclusion|judgment|judgement|complies|status|"
     "printed|dbi to dbd|averaging time|序号|判定|结论|판정|漂移|灵敏度|电流"},
    {Idea::Margin, "margin|headroom|delta|余量"},
    {Idea::Uncertainty, "uncertainty|*unsicherheit|不确定度"},
    {Idea::Remark,
     "note|notes|remark|remarks|comment|comments|description|reference|ref|*bemerkung|*anmerkung|hinweis|备注|"
     "비고|備考"},
    {Idea::Rule, "shall|should|whether|exceed|exceeds|exceeding|formula|equation|less than|greater than|more than|"
                 "below|kdb|cfr|rss"},
    {Idea::Proviso, "if|when"},
    {Idea::Addition, "add|added|adding|adds|plus|higher|increase|increased|boost|extra|additional"},
    {Idea::Filler,
     "of|the|a|an|and|or|for|in|at|to|on|by|per|from|is|test|tested|testing|rf|tx|transmit|transmitting|"
     "transmission|operating|operation|operate|working|worst|case|worst case|eut|dut|no|nr|number|num|unit|input|"
     "into|terminal|use|used|source|based|evaluation|prediction|wireless|fcc|ic|ised|simultaneous|category|"
     "strength|e|p|g|d|r|f|s|m|发射|输出|测试|工作|송신"},
};

struct Dictionary {
    QHash<QString, Ideas> phrases;
    QStringList insideWords; ///< the longest first
    QStringList longWords;
};

const Dictionary& dictionary() {
    static const Dictionary known = [] {
        Dictionary all;
        for (const Phrases& each : spellings) {
            for (QString phrase : QString::fromUtf8(each.phrases).split(u'|')) {
                if (phrase.front() == u'*' || phrase.front().unicode() >= 0x3000)
                    all.insideWords << phrase.remove(u'*');
                else if (phrase.size() >= 6 && !phrase.contains(u' ') && each.idea < Idea::Condition)
                    all.longWords << phrase;
                all.phrases[phrase].add(each.idea);
            }
        }
        std::ranges::stable_sort(all.insideWords, std::greater(), &QString::size);
        return all;
    }();
    return known;
}

/// One letter changed, missing, added or swapped with its neighbour, but not the first.
bool isMisspelling(QStringView word, QStringView known) {
    const auto [a, b] = std::ranges::mismatch(word, known);
    const QStringView rest(a, word.end());
    const QStringView knownRest(b, known.end());
    if (a == word.begin())
        return false;
    const bool swapped = rest.size() > 1 && knownRest.size() > 1 && rest[0] == knownRest[1] && rest[1] == knownRest[0];
    return rest.mid(1) == knownRest.mid(1) || rest.mid(1) == knownRest || rest == knownRest.mid(1) ||
           (swapped && rest.mid(2) == knownRest.mid(2));
}

/// Parts of a compound, two words run together, or a slip of the pen.
bool addIdeasWithin(QString word, Ideas& ideas) {
    const Dictionary& known = dictionary();
    const qsizetype length = word.size();
    for (const QString& part : known.insideWords) {
        if (word.contains(part)) {
            ideas.add(known.phrases[part]);
            word.replace(part, " ");
        }
    }
    if (word.size() != length || word.contains(u' ')) {
        for (const QString& rest : word.split(u' ', Qt::SkipEmptyParts))
            ideas.add(known.phrases.value(rest));
        return true;
    }
    for (qsizetype cut = 3; cut <= length - 3; ++cut) {
        if (known.phrases.contains(word.left(cut)) && known.phrases.contains(word.mid(cut))) {
            ideas.add(known.phrases[word.left(cut)]);
            ideas.add(known.phrases[word.mid(cut)]);
            return true;
        }
    }
    const auto meant = std::ranges::find_if(
        known.longWords, [&](const QString& each) { return length >= 6 && isMisspelling(word, each); });
    if (meant != known.longWords.end())
        ideas.add(known.phrases[*meant]);
    return meant != known.longWords.end();
}

} // namespace

bool Ideas::saysAny(std::initializer_list<Idea> ideas) const {
    return std::ranges::any_of(ideas, [this](Idea idea) { return says(idea); });
}

bool Ideas::saysOnly(std::initializer_list<Idea> ideas) const {
    Ideas rest = *this;
    rest.remove(ideas);
    rest.remove({Idea::Filler});
    return rest.said_.none();
}

void Ideas::remove(std::initializer_list<Idea> ideas) {
    for (const Idea idea : ideas)
        said_.reset(static_cast<std::size_t>(idea));
}

QString plainWords(const QString& text) {
    static const QRegularExpression boundary(R"([^\p{L}\p{N}]+|(?<=\p{L})(?=\p{N})|(?<=\p{N})(?=\p{L}))");
    return text.toLower().replace(boundary, " ").trimmed();
}

Phrasing phrasingOf(const QString& words) {
    constexpr qsizetype longestPhrase = 4;
    const QStringList list = words.split(u' ', Qt::SkipEmptyParts);
    Phrasing phrasing;
    for (qsizetype at = 0; at < list.size();) {
        qsizetype length = std::min(longestPhrase, list.size() - at);
        while (length > 0 && !dictionary().phrases.contains(list.mid(at, length).join(u' ')))
            --length;
        if (length > 0)
            phrasing.ideas.add(dictionary().phrases[list.mid(at, length).join(u' ')]);
        else if (list[at].front().isDigit() || !addIdeasWithin(list[at], phrasing.ideas))
            phrasing.unknownWords << list[at];
        at += std::max<qsizetype>(length, 1);
    }
    return phrasing;
}

} // namespace sarex
