<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>Tr</name>
    <message>
        <source>The workbook cannot be written: %1</source>
        <translation>无法写入工作簿：%1</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>这是文件夹，不是文件。</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>无法读取文件：%1。</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MiB.</source>
        <translation>文件大小超过 %1 MiB 的上限。</translation>
    </message>
    <message>
        <source>The file cannot be written: %1. Nothing was changed.</source>
        <translation>无法写入文件：%1。未做任何更改。</translation>
    </message>
    <message>
        <source>its folder does not exist</source>
        <translation>所在文件夹不存在</translation>
    </message>
    <message>
        <source>it is not an ordinary file</source>
        <translation>它不是普通文件</translation>
    </message>
    <message>
        <source>%1; another program may be holding it open</source>
        <translation>%1；可能正被其他程序占用</translation>
    </message>
    <message>
        <source>Column “%1” is read as a maximum that already includes the tolerance.</source>
        <translation>“%1”列按已含容差的最大值读取。</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>规则</translation>
    </message>
    <message>
        <source>Rounding</source>
        <translation>修约</translation>
    </message>
    <message>
        <source>The rows disagree on “%1”. A project has one setting for all.</source>
        <translation>各行的“%1”不一致。一个项目只能使用同一设置。</translation>
    </message>
    <message>
        <source>A project can hold at most %1 positions.</source>
        <translation>一个项目最多可包含 %1 个位置。</translation>
    </message>
    <message>
        <source>A project can hold at most %1 channels.</source>
        <translation>一个项目最多可包含 %1 个信道。</translation>
    </message>
    <message>
        <source>The rows of “%1” differ in gain or distance, so they become separate radios.</source>
        <translation>“%1”各行的增益或距离不同，因此拆分为不同的发射机。</translation>
    </message>
    <message>
        <source>A group can hold at most %1 radios.</source>
        <translation>一个组合最多可包含 %1 个发射机。</translation>
    </message>
    <message>
        <source>The antenna spacing to “%1” does not name one other radio, or is given twice with different figures.</source>
        <translation>到“%1”的天线间距未唯一指明另一个发射机，或给出了两次且数值不同。</translation>
    </message>
    <message>
        <source>Columns not used: %1.</source>
        <translation>未使用的列：%1。</translation>
    </message>
    <message>
        <source>No column holds a frequency. Name one “Frequency (MHz)”.</source>
        <translation>没有频率列。请将一列命名为“Frequency (MHz)”。</translation>
    </message>
    <message>
        <source>No column holds a power. Name one “Tune-up (dBm)”, for example.</source>
        <translation>没有功率列。请为一列命名，例如“Tune-up (dBm)”。</translation>
    </message>
    <message>
        <source>No column holds the separation distance. Name one “Distance (mm)”, or give one distance for all rows.</source>
        <translation>没有间隔距离列。请将一列命名为“Distance (mm)”，或为所有行指定同一距离。</translation>
    </message>
    <message>
        <source>Frequencies are filled in from the channel numbers.</source>
        <translation>已根据信道号填入频率。</translation>
    </message>
    <message>
        <source>This is an .xls workbook, or one with a password. Save it as .xlsx or .csv, without a password, with File ▸ Save As in your spreadsheet.</source>
        <translation>这是 .xls 工作簿或带密码的工作簿。请在电子表格软件中通过“文件 ▸ 另存为”将其保存为不带密码的 .xlsx 或 .csv 文件。</translation>
    </message>
    <message>
        <source>This is a PDF, not a table. Copy its table and paste it.</source>
        <translation>这是 PDF，不是表格。请复制其中的表格后粘贴。</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>文件为空。</translation>
    </message>
    <message>
        <source>A project can have at most %1 result rows (channels times positions).</source>
        <translation>一个项目最多可有 %1 行结果（信道数乘以位置数）。</translation>
    </message>
    <message>
        <source>Row %1 has more cells than the header. A decimal comma or a name may have been split in two.</source>
        <translation>第 %1 行的单元格多于表头。可能有以逗号作小数点的数值或名称被拆成了两格。</translation>
    </message>
    <message>
        <source>Row %1, column %2 (%3)</source>
        <translation>第 %1 行，第 %2 列（%3）</translation>
    </message>
    <message>
        <source>No table was found. It needs a header with a frequency, a power and a distance.</source>
        <translation>未找到表格。表头须包含频率、功率和距离。</translation>
    </message>
    <message>
        <source>The table has a header but no rows.</source>
        <translation>表格只有表头，没有数据行。</translation>
    </message>
    <message>
        <source>“%1” cannot be read. Write it as in %2.</source>
        <translation>无法识别“%1”。请参照 %2 的格式填写。</translation>
    </message>
    <message>
        <source>%1: “%2” is not a figure and is not used.</source>
        <translation>%1：“%2”不是数值，未使用。</translation>
    </message>
    <message>
        <source>“%1” disagrees with column “%2”. Keep one of the two.</source>
        <translation>“%1”与“%2”列不一致。请只保留其一。</translation>
    </message>
    <message>
        <source>The text is longer than the limit of %1 characters.</source>
        <translation>文本超过 %1 个字符的上限。</translation>
    </message>
    <message>
        <source>An on-time needs its period.</source>
        <translation>发射时间须有对应的周期。</translation>
    </message>
    <message>
        <source>%1: the limit of 7.5 makes this row an extremity.</source>
        <translation>%1：限值为 7.5，因此该行按四肢处理。</translation>
    </message>
    <message>
        <source>%1: “%2” disagrees with column “%3”, which is used.</source>
        <translation>%1：“%2”与“%3”列不一致，以该列为准。</translation>
    </message>
    <message>
        <source>Column “%1” is already averaged over time, so the duty cycle is not applied again.</source>
        <translation>“%1”列已是时间平均值，因此不再计入占空比。</translation>
    </message>
    <message>
        <source>There is more of this kind; the list ends here.</source>
        <translation>还有更多同类消息，不再列出。</translation>
    </message>
    <message>
        <source>Row %1: the table has too many labels down its side. Write it with a row for each channel.</source>
        <translation>第 %1 行：表格侧边的标签过多。请改为每个信道一行。</translation>
    </message>
    <message>
        <source>Radio</source>
        <translation>发射机</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>模式</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>信道</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>Target power</source>
        <translation>目标功率</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>容差</translation>
    </message>
    <message>
        <source>Tune-up maximum</source>
        <translation>最大调校功率</translation>
    </message>
    <message>
        <source>Measured power</source>
        <translation>实测功率</translation>
    </message>
    <message>
        <source>Time-averaged power</source>
        <translation>时间平均功率</translation>
    </message>
    <message>
        <source>Field strength</source>
        <translation>场强</translation>
    </message>
    <message>
        <source>Measurement distance</source>
        <translation>测量距离</translation>
    </message>
    <message>
        <source>Antenna gain</source>
        <translation>天线增益</translation>
    </message>
    <message>
        <source>Duty cycle</source>
        <translation>占空比</translation>
    </message>
    <message>
        <source>On-time</source>
        <translation>发射时间</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>周期</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>暴露部位</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>距离</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>组合</translation>
    </message>
    <message>
        <source>Antenna spacings</source>
        <translation>天线间距</translation>
    </message>
    <message>
        <source>Simultaneous transmission</source>
        <translation>同时发射</translation>
    </message>
    <message>
        <source>Reported value</source>
        <translation>报告值</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>限值</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>不使用</translation>
    </message>
    <message>
        <source>The file is damaged at line %1: %2.</source>
        <translation>文件第 %1 行已损坏：%2。</translation>
    </message>
    <message>
        <source>it is nested deeper than the limit of %1 levels</source>
        <translation>嵌套深度超过 %1 层的上限</translation>
    </message>
    <message>
        <source>the key “%1” is repeated or unknown</source>
        <translation>键“%1”重复或未知</translation>
    </message>
    <message>
        <source>it holds more than the limit of %1 values</source>
        <translation>所含的值超过 %1 个的上限</translation>
    </message>
    <message>
        <source>it has the wrong type</source>
        <translation>类型错误</translation>
    </message>
    <message>
        <source>it has more than the limit of %1 entries</source>
        <translation>条目超过 %1 个的上限</translation>
    </message>
    <message>
        <source>it is longer than the limit of %1 characters</source>
        <translation>长度超过 %1 个字符的上限</translation>
    </message>
    <message>
        <source>%1 is out of range</source>
        <translation>%1 超出范围</translation>
    </message>
    <message>
        <source>Sarex does not know this key here</source>
        <translation>Sarex 无法识别此处的键</translation>
    </message>
    <message>
        <source>The file is damaged at %1: %2.</source>
        <translation>文件在 %1 处已损坏：%2。</translation>
    </message>
    <message>
        <source>it must be one of %1</source>
        <translation>必须是以下值之一：%1</translation>
    </message>
    <message>
        <source>it is missing</source>
        <translation>该项缺失</translation>
    </message>
    <message>
        <source>a duty cycle must be above 0 and at most 100 %</source>
        <translation>占空比必须大于 0 且不超过 100 %</translation>
    </message>
    <message>
        <source>it is not a date such as 2026-03-31</source>
        <translation>不是形如 2026-03-31 的日期</translation>
    </message>
    <message>
        <source>the id %1 is used twice</source>
        <translation>ID %1 被重复使用</translation>
    </message>
    <message>
        <source>nothing of that kind has the id %1</source>
        <translation>该类对象中不存在 ID %1</translation>
    </message>
    <message>
        <source>there are more than the limit of %1 channels</source>
        <translation>信道超过 %1 个的上限</translation>
    </message>
    <message>
        <source>This is not a Sarex project.</source>
        <translation>这不是 Sarex 项目。</translation>
    </message>
    <message>
        <source>The project was saved by a newer Sarex (format version %1; this one reads up to %2). Update Sarex to open it.</source>
        <translation>该项目由较新版本的 Sarex 保存（格式版本为 %1；本版本最高支持 %2）。请更新 Sarex 后再打开。</translation>
    </message>
    <message>
        <source>A project can hold at most %1 groups.</source>
        <translation>一个项目最多可包含 %1 个组合。</translation>
    </message>
    <message>
        <source>A project can hold at most %1 antenna spacings.</source>
        <translation>一个项目最多可包含 %1 个天线间距。</translation>
    </message>
    <message>
        <source>A project can hold at most %1 revisions.</source>
        <translation>一个项目最多可包含 %1 条修订记录。</translation>
    </message>
    <message>
        <source>“%1” has no unit. Write it as in %2.</source>
        <translation>“%1”没有单位。请参照 %2 的格式填写。</translation>
    </message>
    <message>
        <source>“%1” can be read with a decimal mark or a thousands separator. Write it without the separator, or with one more decimal.</source>
        <translation>“%1”中的符号可能是小数点，也可能是千位分隔符。请去掉分隔符，或多写一位小数。</translation>
    </message>
    <message>
        <source>“%1” is outside the accepted range, %2.</source>
        <translation>“%1”超出允许范围（%2）。</translation>
    </message>
    <message>
        <source>“%1” runs from high to low. Write the lower figure first.</source>
        <translation>“%1”是从大到小排列的。请先写较小的数值。</translation>
    </message>
    <message>
        <source>“%1” gives no smallest distance. Write how close the antenna can be.</source>
        <translation>“%1”未给出最小距离。请填写天线可能达到的最近距离。</translation>
    </message>
    <message>
        <source>“%1” is too small a spacing between two antennas.</source>
        <translation>“%1”作为两根天线的间距过小。</translation>
    </message>
    <message>
        <source>The on-time must be above zero and no longer than the period.</source>
        <translation>发射时间必须大于零且不超过周期。</translation>
    </message>
    <message>
        <source>“%1” may be a percentage or a fraction. Write it with a % sign.</source>
        <translation>“%1”可能是百分数，也可能是比值。请带 % 号填写。</translation>
    </message>
    <message>
        <source>The tolerance in “%1” has no unit. Write it in dB.</source>
        <translation>“%1”中的容差没有单位。请以 dB 为单位填写。</translation>
    </message>
    <message>
        <source>The field strength “%1” needs its measurement distance, such as @ 3 m.</source>
        <translation>场强“%1”须注明测量距离，例如 @ 3 m。</translation>
    </message>
    <message>
        <source>The two figures in “%1” disagree. Keep the one that is meant.</source>
        <translation>“%1”中的两个数值不一致。请保留正确的一个。</translation>
    </message>
    <message>
        <source>Row %1, column %2: a quotation mark is never closed.</source>
        <translation>第 %1 行，第 %2 列：引号未闭合。</translation>
    </message>
    <message>
        <source>The text is damaged: it is not valid %1.</source>
        <translation>文本已损坏：不是有效的 %1。</translation>
    </message>
    <message>
        <source>This is not a text table: it holds binary data.</source>
        <translation>这不是文本表格：其中含有二进制数据。</translation>
    </message>
    <message>
        <source>The table has more than the limit of %1 rows.</source>
        <translation>表格超过 %1 行的上限。</translation>
    </message>
    <message>
        <source>Row %1 has more than the limit of %2 columns.</source>
        <translation>第 %1 行超过 %2 列的上限。</translation>
    </message>
    <message>
        <source>Row %1, column %2: the text is longer than the limit of %3 characters.</source>
        <translation>第 %1 行，第 %2 列：文本超过 %3 个字符的上限。</translation>
    </message>
    <message>
        <source>The table has more than the limit of %1 cells.</source>
        <translation>表格超过 %1 个单元格的上限。</translation>
    </message>
    <message>
        <source>Sarex cannot read this kind of workbook. Save it as .xlsx or .csv with File ▸ Save As in your spreadsheet.</source>
        <translation>Sarex 无法读取此类工作簿。请在电子表格软件中通过“文件 ▸ 另存为”将其保存为 .xlsx 或 .csv 文件。</translation>
    </message>
    <message>
        <source>The file unpacks to more than the limit of %1 MiB.</source>
        <translation>文件解压后超过 %1 MiB 的上限。</translation>
    </message>
    <message>
        <source>The letter&apos;s fonts have no glyph for these characters, which print as boxes: %1</source>
        <translation>声明函的字体缺少以下字符，打印时将显示为方框：%1</translation>
    </message>
    <message>
        <source>This PDF carries no Sarex inputs. To use a table in it, copy the table and paste it.</source>
        <translation>此 PDF 未附带 Sarex 输入数据。如需使用其中的表格，请复制该表格后粘贴。</translation>
    </message>
    <message>
        <source>Separation distance (mm)</source>
        <translation>间隔距离 (mm)</translation>
    </message>
    <message>
        <source>Allowed power at %1, %2</source>
        <translation>%1 下的允许功率，%2</translation>
    </message>
    <message>
        <source>Averaged power (mW)</source>
        <translation>平均功率 (mW)</translation>
    </message>
    <message>
        <source>Other frequency or exposure</source>
        <translation>其他频率或暴露部位</translation>
    </message>
    <message>
        <source>The image has more than the limit of %1 megapixels.</source>
        <translation>图片超过 %1 百万像素的上限。</translation>
    </message>
    <message>
        <source>The image cannot be read. Use a PNG or JPEG file.</source>
        <translation>无法读取图片。请使用 PNG 或 JPEG 文件。</translation>
    </message>
    <message>
        <source>Letters are set in Liberation Sans or Arial, and neither font is installed.</source>
        <translation>声明函使用 Liberation Sans 或 Arial 字体，但这两种字体均未安装。</translation>
    </message>
    <message>
        <source>This is not a PDF.</source>
        <translation>这不是 PDF 文件。</translation>
    </message>
    <message>
        <source>The PDF cannot be read: %1</source>
        <translation>无法读取 PDF：%1</translation>
    </message>
    <message>
        <source>The inputs attached to the PDF are damaged.</source>
        <translation>PDF 附带的输入数据已损坏。</translation>
    </message>
    <message>
        <source>The digital ID holds no private key. Export it again, with its key.</source>
        <translation>数字 ID 不含私钥。请连同私钥重新导出。</translation>
    </message>
    <message>
        <source>The digital ID holds no certificate for its key.</source>
        <translation>数字 ID 不含与其密钥对应的证书。</translation>
    </message>
    <message>
        <source>The certificate expired on %1.</source>
        <translation>证书已于 %1 过期。</translation>
    </message>
    <message>
        <source>The certificate is not valid before %1.</source>
        <translation>证书在 %1 之前尚未生效。</translation>
    </message>
    <message>
        <source>The key is neither RSA nor ECDSA, so PDF viewers could not check its signature.</source>
        <translation>密钥既不是 RSA 也不是 ECDSA，PDF 阅读器将无法验证其签名。</translation>
    </message>
    <message>
        <source>The certificate was not issued for signing.</source>
        <translation>该证书的用途不包括签名。</translation>
    </message>
    <message>
        <source>This is not a digital ID. Choose a .p12 or .pfx file.</source>
        <translation>这不是数字 ID。请选择 .p12 或 .pfx 文件。</translation>
    </message>
    <message>
        <source>The password is wrong.</source>
        <translation>密码错误。</translation>
    </message>
    <message>
        <source>A certificate needs a name. Name and organization may each have up to %1 characters.</source>
        <translation>证书须有名称。名称和组织各不得超过 %1 个字符。</translation>
    </message>
    <message>
        <source>The cryptographic library reports an error: %1</source>
        <translation>加密库报告错误：%1</translation>
    </message>
    <message>
        <source>The letter was changed after it was signed, so Sarex will not add a signature.</source>
        <translation>声明函在签名后已被更改，因此 Sarex 不会添加签名。</translation>
    </message>
    <message>
        <source>Sarex signs only letters that it wrote and that no other program has saved since.</source>
        <translation>Sarex 只签署由其生成且此后未经其他程序保存的声明函。</translation>
    </message>
    <message>
        <source>The PDF has more than the limit of %1 signatures.</source>
        <translation>PDF 中的签名超过 %1 个的上限。</translation>
    </message>
    <message>
        <source>Attached inputs</source>
        <translation>附带的输入数据</translation>
    </message>
    <message>
        <source>They give the letter&apos;s verdict: %1.</source>
        <translation>所得结论与声明函一致：%1。</translation>
    </message>
    <message>
        <source>They give another verdict than the letter&apos;s: %1.</source>
        <translation>所得结论与声明函不一致：%1。</translation>
    </message>
    <message>
        <source>They cannot be read.</source>
        <translation>无法读取。</translation>
    </message>
    <message>
        <source>There are none, so the verdict cannot be worked out again.</source>
        <translation>未附带，因此无法重新计算结论。</translation>
    </message>
    <message>
        <source>The letter has no digital signature.</source>
        <translation>声明函没有数字签名。</translation>
    </message>
    <message>
        <source>Signed, and unchanged since.</source>
        <translation>已签名，且此后未被更改。</translation>
    </message>
    <message>
        <source>The letter was changed after it was signed.</source>
        <translation>声明函在签名后已被更改。</translation>
    </message>
    <message>
        <source>Integrity</source>
        <translation>完整性</translation>
    </message>
    <message>
        <source>%1. The signature does not match the content.</source>
        <translation>%1。签名与内容不匹配。</translation>
    </message>
    <message>
        <source>%1. Content was added after this signature.</source>
        <translation>%1。此签名之后添加了内容。</translation>
    </message>
    <message>
        <source>Signed by</source>
        <translation>签名者</translation>
    </message>
    <message>
        <source>Trust</source>
        <translation>信任状态</translation>
    </message>
    <message>
        <source>This computer trusts the certificate, issued by %1.</source>
        <translation>本机信任该证书，颁发者为 %1。</translation>
    </message>
    <message>
        <source>The certificate is not trusted here (%1), so the name is not proven.</source>
        <translation>本机不信任该证书（%1），因此无法证实签名者身份。</translation>
    </message>
    <message>
        <source>%1 (unrounded %2)</source>
        <translation>%1（未修约值 %2）</translation>
    </message>
    <message>
        <source>The model is missing. Enter it in the letter details.</source>
        <translation>缺少型号。请在“声明函信息”中输入。</translation>
    </message>
    <message>
        <source>The document number is missing. Enter it in the letter details.</source>
        <translation>缺少文件编号。请在“声明函信息”中输入。</translation>
    </message>
    <message>
        <source>The signatory is missing. Enter who approves the letter.</source>
        <translation>缺少签署人。请输入声明函的批准人。</translation>
    </message>
    <message>
        <source>The FCC ID is missing. Enter it in the letter details.</source>
        <translation>缺少 FCC ID。请在“声明函信息”中输入。</translation>
    </message>
    <message>
        <source>The FCC ID is malformed. It is a grantee code of 3 characters (or 5 starting with 2 to 9), then up to 14 capitals, digits or hyphens.</source>
        <translation>FCC ID 格式不正确。应为 3 位（或以 2 至 9 开头的 5 位）受让人代码，后接最多 14 位大写字母、数字或连字符。</translation>
    </message>
    <message>
        <source>The table reports %1, but its inputs give %2 against a limit of %3. Check the inputs or correct the report.</source>
        <translation>表中报告值为 %1，但由其输入数据算得 %2，限值为 %3。请检查输入数据或更正报告。</translation>
    </message>
    <message>
        <source>The measured %1 exceeds the declared maximum of %2 dBm and is used in its place. Raise the tune-up power or check the measurement.</source>
        <translation>实测值 %1 超过声明的最大值 %2 dBm，已改用实测值。请提高调校功率或检查测量结果。</translation>
    </message>
    <message>
        <source>%1 looks like a frequency in GHz. The clause for below 100 MHz would pass it wrongly; %2 is probably meant.</source>
        <translation>%1 疑似以 GHz 为单位的频率。按 100 MHz 以下的条款会误判为通过；可能应为 %2。</translation>
    </message>
    <message>
        <source>The power is a measurement with no tune-up tolerance. Add the manufacturer&apos;s tolerance, such as ±1.</source>
        <translation>该功率为实测值，未含调校容差。请添加制造商给出的容差，例如 ±1。</translation>
    </message>
    <message>
        <source>The band&apos;s worst edge channel, %1, is not listed. It would pass; add it if the device uses it.</source>
        <translation>未列出该频段最差的边缘信道 %1。该信道可以通过；如设备使用该信道，请添加。</translation>
    </message>
    <message>
        <source>The band&apos;s worst edge channel, %1, is not listed and would not pass. Add it if the device uses it.</source>
        <translation>未列出该频段最差的边缘信道 %1，且该信道无法通过。如设备使用该信道，请添加。</translation>
    </message>
    <message>
        <source>Channel %1 is not at %2. Correct the number or the frequency.</source>
        <translation>信道 %1 的频率不是 %2。请更正信道号或频率。</translation>
    </message>
    <message>
        <source>The clause needs the antenna gain, and 0 dBi is assumed. Enter the gain.</source>
        <translation>该条款需要天线增益，现假定为 0 dBi。请输入增益。</translation>
    </message>
    <message>
        <source>This passes only for extremities (10-g SAR). The letter states that condition of use.</source>
        <translation>仅在四肢（10-g SAR）条件下通过。声明函会注明这一使用条件。</translation>
    </message>
    <message>
        <source>There are several radios. Group those that transmit together, or state that they never do.</source>
        <translation>存在多个发射机。请将同时发射的发射机编为组合，或声明它们从不同时发射。</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>添加 %1</translation>
    </message>
    <message>
        <source>Set to %1</source>
        <translation>设为 %1</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>免测</translation>
    </message>
    <message>
        <source>Evaluation required</source>
        <translation>需评估</translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation>不完整</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>错误</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>提示</translation>
    </message>
    <message>
        <source>Head and body (1-g)</source>
        <translation>头部和躯干 (1-g)</translation>
    </message>
    <message>
        <source>Extremity (10-g)</source>
        <translation>四肢 (10-g)</translation>
    </message>
    <message>
        <source>Unrounded</source>
        <translation>未修约</translation>
    </message>
    <message>
        <source>Summary table</source>
        <translation>汇总表</translation>
    </message>
    <message>
        <source>Justification</source>
        <translation>论证说明</translation>
    </message>
    <message>
        <source>Tune-up report</source>
        <translation>调校功率报告</translation>
    </message>
    <message>
        <source>Exclusion document</source>
        <translation>免测评估文件</translation>
    </message>
    <message>
        <source>Complies with MPE</source>
        <translation>符合 MPE</translation>
    </message>
    <message>
        <source>Exceeds MPE</source>
        <translation>超出 MPE</translation>
    </message>
    <message>
        <source>Exempt</source>
        <translation>豁免</translation>
    </message>
    <message>
        <source>The device has no radio. Add one.</source>
        <translation>设备没有发射机。请添加一个。</translation>
    </message>
    <message>
        <source>The radio has no mode. Add one, or delete the radio.</source>
        <translation>该发射机没有模式。请添加模式，或删除该发射机。</translation>
    </message>
    <message>
        <source>The mode has no channel. Add one, or delete the mode.</source>
        <translation>该模式没有信道。请添加信道，或删除该模式。</translation>
    </message>
    <message>
        <source>No frequency is entered.</source>
        <translation>未输入频率。</translation>
    </message>
    <message>
        <source>No power is entered.</source>
        <translation>未输入功率。</translation>
    </message>
    <message>
        <source>The target power has no tolerance. Enter both, such as 8±1.</source>
        <translation>目标功率没有容差。请一并输入，例如 8±1。</translation>
    </message>
    <message>
        <source>No separation distance is entered.</source>
        <translation>未输入间隔距离。</translation>
    </message>
    <message>
        <source>An input is outside the range that Sarex accepts.</source>
        <translation>有输入值超出 Sarex 允许的范围。</translation>
    </message>
    <message>
        <source>This kind of radio does not work below 100 MHz. Check the unit of the frequency.</source>
        <translation>此类发射机不在 100 MHz 以下工作。请检查频率单位。</translation>
    </message>
    <message>
        <source>No radio has a distance in this position. Enter one, or delete the position.</source>
        <translation>所有发射机在此位置均未填写距离。请输入距离，或删除该位置。</translation>
    </message>
    <message>
        <source>A group needs at least two radios.</source>
        <translation>一个组合至少需要两个发射机。</translation>
    </message>
    <message>
        <source>A radio of the group has no distance in this position, though another has.</source>
        <translation>组合中有发射机在此位置未填写距离，而其他发射机已填写。</translation>
    </message>
    <message>
        <source>A radio of the group is incomplete in this position.</source>
        <translation>组合中有发射机在此位置的数据不完整。</translation>
    </message>
    <message>
        <source>The SAR test exclusion ends at 6 GHz. Within 200 mm, power density must be evaluated.</source>
        <translation>SAR 免测仅适用至 6 GHz。距离在 200 mm 以内时，必须评估功率密度。</translation>
    </message>
    <message>
        <source>From 200 mm the MPE limits apply, and they begin at 0.3 MHz.</source>
        <translation>距离达到 200 mm 时适用 MPE 限值，其频率下限为 0.3 MHz。</translation>
    </message>
    <message>
        <source>From 200 mm the MPE limits apply, and they end at 100 GHz.</source>
        <translation>距离达到 200 mm 时适用 MPE 限值，其频率上限为 100 GHz。</translation>
    </message>
    <message>
        <source>Radio %1</source>
        <translation>发射机 %1</translation>
    </message>
    <message>
        <source>Mode %1</source>
        <translation>模式 %1</translation>
    </message>
    <message>
        <source>Position %1</source>
        <translation>位置 %1</translation>
    </message>
    <message>
        <source>Group %1</source>
        <translation>组合 %1</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>Maximum conducted power</source>
        <translation>最大传导功率</translation>
    </message>
    <message>
        <source>Allowed at 50 mm, 100 MHz</source>
        <translation>50 mm、100 MHz 时的允许值</translation>
    </message>
    <message>
        <source>Allowed at 50 mm</source>
        <translation>50 mm 时的允许值</translation>
    </message>
    <message>
        <source>At the channel&apos;s frequency</source>
        <translation>在该信道频率下</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>阈值</translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation>指数</translation>
    </message>
    <message>
        <source>no antenna spacing is entered</source>
        <translation>未输入天线间距</translation>
    </message>
    <message>
        <source>Measured, and higher</source>
        <translation>实测值（更高）</translation>
    </message>
    <message>
        <source>Power density</source>
        <translation>功率密度</translation>
    </message>
    <message>
        <source>Greater of P and ERP</source>
        <translation>P 与 ERP 中的较大者</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Sum of SAR</source>
        <translation>SAR 之和</translation>
    </message>
    <message>
        <source>Total power</source>
        <translation>总功率</translation>
    </message>
    <message>
        <source>No distance</source>
        <translation>无距离</translation>
    </message>
    <message>
        <source>Estimated: %1 / %2</source>
        <translation>估算：%1 / %2</translation>
    </message>
    <message>
        <source>Fixed estimate beyond 50 mm</source>
        <translation>超过 50 mm 时的固定估算值</translation>
    </message>
    <message>
        <source>Fixed estimate, assumed below 100 MHz</source>
        <translation>固定估算值，100 MHz 以下为假定</translation>
    </message>
    <message>
        <source>MPE: %1 / %2 mW/cm²</source>
        <translation>MPE：%1 / %2 mW/cm²</translation>
    </message>
    <message>
        <source>each ≤ 1 mW, ≥ 20 mm apart</source>
        <translation>各 ≤ 1 mW，间距 ≥ 20 mm</translation>
    </message>
    <message>
        <source>Some characters cannot be printed.</source>
        <translation>部分字符无法打印。</translation>
    </message>
    <message>
        <source>Go On</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>Signature &amp;image</source>
        <translation>签名图片(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Digital signature</source>
        <translation>数字签名(&amp;D)</translation>
    </message>
    <message>
        <source>Keep it in my profile</source>
        <translation>保存到我的配置</translation>
    </message>
    <message>
        <source>Sign and Export</source>
        <translation>签名并导出</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>另存为</translation>
    </message>
    <message>
        <source>Errors are open. The letter will be marked DRAFT, draw no conclusion, and cannot be signed.</source>
        <translation>尚有错误未修正。声明函将标记为 DRAFT（草稿），不给出结论，且无法签名。</translation>
    </message>
    <message>
        <source>A reviewer may send the letter back for these:</source>
        <translation>审核人员可能因以下问题退回声明函：</translation>
    </message>
    <message>
        <source>No error or warning is open.</source>
        <translation>没有待处理的错误或警告。</translation>
    </message>
    <message>
        <source>It looks signed but proves nothing: anybody can copy a picture.</source>
        <translation>看似已签名，但不能证明什么：任何人都能复制图片。</translation>
    </message>
    <message>
        <source>It proves that the file has not changed, and whose key signed it.</source>
        <translation>可证明文件未被更改，以及由谁的密钥签名。</translation>
    </message>
    <message>
        <source>PDF letters (*.pdf)</source>
        <translation>PDF 声明函 (*.pdf)</translation>
    </message>
    <message>
        <source>Export Draft</source>
        <translation>导出草稿</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>签名</translation>
    </message>
    <message>
        <source>Images (*.png *.jpg *.jpeg)</source>
        <translation>图片 (*.png *.jpg *.jpeg)</translation>
    </message>
    <message>
        <source>“%1” cannot be opened.</source>
        <translation>无法打开“%1”。</translation>
    </message>
    <message>
        <source>Name the file to write.</source>
        <translation>请指定要写入的文件名。</translation>
    </message>
    <message>
        <source>Choose the signature image.</source>
        <translation>请选择签名图片。</translation>
    </message>
    <message>
        <source>The certificate is in the name of “%1”, but the signatory is “%2”.</source>
        <translation>证书持有人为“%1”，但签署人为“%2”。</translation>
    </message>
    <message>
        <source>Sign Anyway</source>
        <translation>仍然签名</translation>
    </message>
    <message>
        <source>Writing the letter…</source>
        <translation>正在生成声明函…</translation>
    </message>
    <message>
        <source>“%1” exists already. Replace it?</source>
        <translation>“%1”已存在。是否替换？</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>手册</translation>
    </message>
    <message>
        <source>Sarex Manual</source>
        <translation>Sarex 手册</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目录</translation>
    </message>
    <message>
        <source>Shows whether a radio product is excluded from SAR testing under FCC KDB 447498, and writes the letter.</source>
        <translation>依据 FCC KDB 447498 判定无线电产品是否可免于 SAR 测试，并生成声明函。</translation>
    </message>
    <message>
        <source>The signatory remains responsible for the result. Sarex makes no network connection.</source>
        <translation>结果仍由签署人负责。Sarex 不进行任何网络连接。</translation>
    </message>
    <message>
        <source>The translations are model-translated. Letters and the manual are in English.</source>
        <translation>界面译文由模型翻译。声明函和手册为英文。</translation>
    </message>
    <message>
        <source>About Sarex</source>
        <translation>关于 Sarex</translation>
    </message>
    <message>
        <source>Digital IDs (*.p12 *.pfx)</source>
        <translation>数字 ID (*.p12 *.pfx)</translation>
    </message>
    <message>
        <source>Digital ID</source>
        <translation>数字 ID</translation>
    </message>
    <message>
        <source>a .p12 or .pfx file</source>
        <translation>.p12 或 .pfx 文件</translation>
    </message>
    <message>
        <source>Create…</source>
        <translation>创建…</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>密码</translation>
    </message>
    <message>
        <source>Choose a digital ID, or create one.</source>
        <translation>请选择或创建数字 ID。</translation>
    </message>
    <message>
        <source>Create a Digital ID</source>
        <translation>创建数字 ID</translation>
    </message>
    <message>
        <source>This ID is self-signed. It shows that a letter has not changed, but PDF viewers will call it untrusted until the recipient chooses to trust it. Nobody can recover its password.</source>
        <translation>此数字 ID 为自签名。它可以表明声明函未被更改，但在接收方选择信任之前，PDF 阅读器会将其显示为不受信任。其密码无法找回。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Organization</source>
        <translation>组织</translation>
    </message>
    <message>
        <source>Password again</source>
        <translation>确认密码</translation>
    </message>
    <message>
        <source>The password needs at least %1 characters.</source>
        <translation>密码至少需要 %1 个字符。</translation>
    </message>
    <message>
        <source>The two passwords differ.</source>
        <translation>两次输入的密码不一致。</translation>
    </message>
    <message>
        <source>Making the key…</source>
        <translation>正在生成密钥…</translation>
    </message>
    <message>
        <source>Modes of “%1”</source>
        <translation>“%1”的模式</translation>
    </message>
    <message>
        <source>New radios</source>
        <translation>新发射机</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>Import Table</source>
        <translation>导入表格</translation>
    </message>
    <message>
        <source>from the antenna to the user, such as 5</source>
        <translation>天线到用户的距离，例如 5</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>工作表</translation>
    </message>
    <message>
        <source>Import as</source>
        <translation>导入为</translation>
    </message>
    <message>
        <source>Distance (mm)</source>
        <translation>距离 (mm)</translation>
    </message>
    <message>
        <source>Column “%1” is read as you set it last time.</source>
        <translation>“%1”列按您上次的设置读取。</translation>
    </message>
    <message>
        <source>The table was not read.</source>
        <translation>未能读取表格。</translation>
    </message>
    <message>
        <source>Reading the table…</source>
        <translation>正在读取表格…</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>识别为</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>In the cells</source>
        <translation>见单元格</translation>
    </message>
    <message>
        <source>Radios: %1, channels: %2.</source>
        <translation>发射机：%1，信道：%2。</translation>
    </message>
    <message>
        <source>The first %1 of %2 rows can be read.</source>
        <translation>前 %1 行可以读取（共 %2 行）。</translation>
    </message>
    <message>
        <source>Add Radio</source>
        <translation>添加发射机</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>其他</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>模式</translation>
    </message>
    <message>
        <source>Bands</source>
        <translation>频段</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Modes: %1, channels: %2. Powers are for you to enter.</source>
        <translation>模式：%1，信道：%2。功率需自行输入。</translation>
    </message>
    <message>
        <source>Checking the letter…</source>
        <translation>正在检查声明函…</translation>
    </message>
    <message>
        <source>Verify a Letter</source>
        <translation>验证声明函</translation>
    </message>
    <message>
        <source>Countersign a Letter</source>
        <translation>会签声明函</translation>
    </message>
    <message>
        <source>Sign…</source>
        <translation>签名…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>内存不足。</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>up to %1 dBm</source>
        <translation>不超过 %1 dBm</translation>
    </message>
    <message>
        <source>from %1 (but not at %2)</source>
        <translation>不小于 %1（%2 处除外）</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>不小于 %1</translation>
    </message>
    <message>
        <source>up to %1 % duty cycle</source>
        <translation>占空比不超过 %1 %</translation>
    </message>
    <message>
        <source>Calculation</source>
        <translation>计算过程</translation>
    </message>
    <message>
        <source>Select a row to see its calculation.</source>
        <translation>选择一行以查看其计算过程。</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>图表</translation>
    </message>
    <message>
        <source>The chart appears once a channel has a frequency, a power and a distance.</source>
        <translation>为信道输入频率、功率和距离后即显示图表。</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>审查意见</translation>
    </message>
    <message>
        <source>Errors: %1, warnings: %2, notes: %3</source>
        <translation>错误：%1，警告：%2，提示：%3</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>未做任何更改。</translation>
    </message>
    <message>
        <source>Notes, one to a line</source>
        <translation>备注，每行一条</translation>
    </message>
    <message>
        <source>The end of the text was cut off.</source>
        <translation>文本末尾已被截断。</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>编辑</translation>
    </message>
    <message>
        <source>Day of export</source>
        <translation>导出当日</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>徽标</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>已损坏</translation>
    </message>
    <message>
        <source>Applicant</source>
        <translation>申请人</translation>
    </message>
    <message>
        <source>Product and document</source>
        <translation>产品和文件</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>产品</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>Document number</source>
        <translation>文件编号</translation>
    </message>
    <message>
        <source>Issue</source>
        <translation>版次</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>职务</translation>
    </message>
    <message>
        <source>Signatories</source>
        <translation>签署人</translation>
    </message>
    <message>
        <source>Approved by</source>
        <translation>批准</translation>
    </message>
    <message>
        <source>Prepared by</source>
        <translation>编制</translation>
    </message>
    <message>
        <source>Reviewed by</source>
        <translation>审核</translation>
    </message>
    <message>
        <source>Save as Lab Profile</source>
        <translation>保存为实验室配置</translation>
    </message>
    <message>
        <source>Use Lab Profile</source>
        <translation>使用实验室配置</translation>
    </message>
    <message>
        <source>Fills each new project with this lab, these signatories, and this layout, paper and marking.</source>
        <translation>为每个新项目填入当前的实验室、签署人、版式、纸张和文件标识。</translation>
    </message>
    <message>
        <source>The lab profile is saved. New projects start with it.</source>
        <translation>实验室配置已保存。新项目将使用此配置。</translation>
    </message>
    <message>
        <source>Lab</source>
        <translation>实验室</translation>
    </message>
    <message>
        <source>Lab name</source>
        <translation>实验室名称</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>Marking</source>
        <translation>文件标识</translation>
    </message>
    <message>
        <source>such as CONFIDENTIAL</source>
        <translation>例如 CONFIDENTIAL</translation>
    </message>
    <message>
        <source>Letter</source>
        <translation>声明函</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>版式</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>纸张</translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation>小数位数</translation>
    </message>
    <message>
        <source>List worst cases only</source>
        <translation>仅列出最差情况</translation>
    </message>
    <message>
        <source>Include the chart</source>
        <translation>包含图表</translation>
    </message>
    <message>
        <source>Attach the printed inputs to the PDF</source>
        <translation>将函中所列的输入数据附加到 PDF</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>Add Row</source>
        <translation>添加行</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>创建副本</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>上移</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>下移</translation>
    </message>
    <message>
        <source>Delete Rows</source>
        <translation>删除行</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>筛选</translation>
    </message>
    <message>
        <source>Add a radio to begin.</source>
        <translation>请先添加发射机。</translation>
    </message>
    <message>
        <source>Closest to its limit: %1</source>
        <translation>最接近限值：%1</translation>
    </message>
    <message>
        <source>Each radio passes alone, but not all that transmit together.</source>
        <translation>各发射机单独发射均通过，但同时发射的组合未全部通过。</translation>
    </message>
    <message>
        <source>Extremities are the hands, wrists, feet and ankles. Their limit is 2.5 times that for the head and body.</source>
        <translation>四肢指手、手腕、脚和脚踝，其限值是头部和躯干的 2.5 倍。</translation>
    </message>
    <message>
        <source>The KDB rounds power and distance first, and the result to one decimal. Unrounded, a channel passes only if both figures do.</source>
        <translation>KDB 先对功率和距离修约，再将结果修约至一位小数。选择“未修约”时，两个数值均通过，信道才算通过。</translation>
    </message>
    <message>
        <source>Under %1 it would be: %2</source>
        <translation>若按 %1，结论为：%2</translation>
    </message>
    <message>
        <source>Is your device excluded from SAR testing?</source>
        <translation>您的设备可以免于 SAR 测试吗？</translation>
    </message>
    <message>
        <source>Enter its radios, see the verdict as you type, and export the letter.</source>
        <translation>输入设备的发射机，即时查看结论，然后导出声明函。</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>All channels</source>
        <translation>全部信道</translation>
    </message>
    <message>
        <source>Positions</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Simultaneous</source>
        <translation>同时发射</translation>
    </message>
    <message>
        <source>Letter details</source>
        <translation>声明函信息</translation>
    </message>
    <message>
        <source>The radios never transmit at the same time</source>
        <translation>各发射机从不同时发射</translation>
    </message>
    <message>
        <source>Leave it empty where the radio is not assessed in this position.</source>
        <translation>如该发射机不在此位置评估，请留空。</translation>
    </message>
    <message>
        <source>Radios</source>
        <translation>发射机</translation>
    </message>
    <message>
        <source>New radio</source>
        <translation>新建发射机</translation>
    </message>
    <message>
        <source>New mode</source>
        <translation>新建模式</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>信道</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新建</translation>
    </message>
    <message>
        <source>A way in which the device is held or worn, such as the wrist or one edge of a tablet.</source>
        <translation>设备的握持或佩戴方式，例如戴在手腕上或平板电脑的某一侧边。</translation>
    </message>
    <message>
        <source>New position</source>
        <translation>新建位置</translation>
    </message>
    <message>
        <source>Not assessed</source>
        <translation>不评估</translation>
    </message>
    <message>
        <source>Distance and verdict of each radio in each position</source>
        <translation>各发射机在各位置的距离和结论</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>修订内容</translation>
    </message>
    <message>
        <source>Revision history</source>
        <translation>修订记录</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>结论</translation>
    </message>
    <message>
        <source>The verdict of the row&apos;s worst case.</source>
        <translation>该行最差情况的结论。</translation>
    </message>
    <message>
        <source>A set of radios that can transmit at the same time.</source>
        <translation>可同时发射的一组发射机。</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>组合</translation>
    </message>
    <message>
        <source>New group</source>
        <translation>新建组合</translation>
    </message>
    <message>
        <source>In the group</source>
        <translation>加入组合</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>成员</translation>
    </message>
    <message>
        <source>Antennas</source>
        <translation>天线</translation>
    </message>
    <message>
        <source>The distance between the two antennas. It is needed only where the sum is too high.</source>
        <translation>两根天线之间的距离。仅在总和过高时需要。</translation>
    </message>
    <message>
        <source>Sum of SAR
(W/kg)</source>
        <translation>SAR 之和
(W/kg)</translation>
    </message>
    <message>
        <source>Deciding test</source>
        <translation>判定依据</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>A modulation or bandwidth with a power of its own, such as 802.11n HT20.</source>
        <translation>具有各自功率的调制方式或带宽，例如 802.11n HT20。</translation>
    </message>
    <message>
        <source>Gain
(dBi)</source>
        <translation>增益
(dBi)</translation>
    </message>
    <message>
        <source>Distance
(mm)</source>
        <translation>距离
(mm)</translation>
    </message>
    <message>
        <source>What keeps the antenna that far from the user. The letter prints it as a note.</source>
        <translation>使天线与用户保持该距离的因素。声明函会将其列为备注。</translation>
    </message>
    <message>
        <source>The reported SAR of this radio in this position. In a group it replaces the estimate.</source>
        <translation>该发射机在此位置的报告 SAR 值。在组合中用于代替估算值。</translation>
    </message>
    <message>
        <source>Tune-up power</source>
        <translation>调校功率</translation>
    </message>
    <message>
        <source>Duty
cycle</source>
        <translation>发射
占空比</translation>
    </message>
    <message>
        <source>What limits the duty cycle, such as the protocol or the firmware. The letter prints it as a note.</source>
        <translation>限制占空比的因素，例如协议或固件。声明函会将其列为备注。</translation>
    </message>
    <message>
        <source>Frequency
(MHz)</source>
        <translation>频率
(MHz)</translation>
    </message>
    <message>
        <source>In italics it is the mode&apos;s. Type over it where this channel differs; Delete brings the mode&apos;s back.</source>
        <translation>斜体表示沿用模式的值。如本信道不同，可直接输入覆盖；按 Delete 键恢复模式的值。</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>实测值</translation>
    </message>
    <message>
        <source>The measured conducted power, in dBm or mW. It is optional, and must not exceed the tune-up power.</source>
        <translation>实测传导功率，单位为 dBm 或 mW。此项选填，且不得超过调校功率。</translation>
    </message>
    <message>
        <source>A project needs at least one position.</source>
        <translation>一个项目至少需要一个位置。</translation>
    </message>
    <message>
        <source>Reported</source>
        <translation>报告值</translation>
    </message>
    <message>
        <source>The result that the imported table&apos;s author got.</source>
        <translation>所导入表格的作者得出的结果。</translation>
    </message>
    <message>
        <source>The position that the results on this row are for.</source>
        <translation>本行结果对应的位置。</translation>
    </message>
    <message>
        <source>Worst
(MHz)</source>
        <translation>最差信道
(MHz)</translation>
    </message>
    <message>
        <source>The channel that comes closest to its limit. Sarex finds it among all channels.</source>
        <translation>最接近限值的信道，由 Sarex 从全部信道中找出。</translation>
    </message>
    <message>
        <source>Margin
(dB)</source>
        <translation>裕量
(dB)</translation>
    </message>
    <message>
        <source>How much the tune-up power could rise. Below zero, how much it must fall.</source>
        <translation>调校功率还可提高的量。负值表示必须降低的量。</translation>
    </message>
    <message>
        <source>Averaged
(mW)</source>
        <translation>平均功率
(mW)</translation>
    </message>
    <message>
        <source>P: the maximum conducted power, averaged over the duty cycle.</source>
        <translation>P：按占空比平均后的最大传导功率。</translation>
    </message>
    <message>
        <source>Clause</source>
        <translation>条款</translation>
    </message>
    <message>
        <source>The clause that covers this frequency and distance.</source>
        <translation>适用于此频率和距离的条款。</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>The figure that is compared with the limit.</source>
        <translation>与限值进行比较的数值。</translation>
    </message>
    <message>
        <source>Rounded</source>
        <translation>修约值</translation>
    </message>
    <message>
        <source>The same figure under the other rounding setting.</source>
        <translation>同一数值在另一种修约设置下的结果。</translation>
    </message>
    <message>
        <source>The numeric threshold, or the power or power density that is allowed.</source>
        <translation>数值阈值，或允许的功率或功率密度。</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>剪切</translation>
    </message>
    <message>
        <source>The block has more columns than fit here.</source>
        <translation>数据块的列数超出此处可容纳的范围。</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>Nothing was pasted into columns that cannot be edited here: %1.</source>
        <translation>以下列在此处不可编辑，未粘贴内容：%1。</translation>
    </message>
    <message>
        <source>Fill Down</source>
        <translation>向下填充</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>移动</translation>
    </message>
    <message>
        <source>The block has more rows than the table.</source>
        <translation>数据块的行数多于表格。</translation>
    </message>
    <message>
        <source>Esc discards the entry.</source>
        <translation>按 Esc 键放弃输入。</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清除</translation>
    </message>
    <message>
        <source>Unsaved work cannot be kept for recovery.</source>
        <translation>无法保留未保存的内容以供恢复。</translation>
    </message>
    <message>
        <source>Nothing was pasted.</source>
        <translation>未粘贴任何内容。</translation>
    </message>
    <message>
        <source>Copy a table with its header first.</source>
        <translation>请先复制带表头的表格。</translation>
    </message>
    <message>
        <source>Written: %1</source>
        <translation>已写入：%1</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>恢复(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>放弃(&amp;D)</translation>
    </message>
    <message>
        <source>Handheld Reader (Bluetooth, NFC)</source>
        <translation>手持读写器（蓝牙、NFC）</translation>
    </message>
    <message>
        <source>Intercom (Duty Cycle)</source>
        <translation>对讲机（占空比）</translation>
    </message>
    <message>
        <source>Headset (Three Modes)</source>
        <translation>耳机（三种模式）</translation>
    </message>
    <message>
        <source>Wireless Sensor</source>
        <translation>无线传感器</translation>
    </message>
    <message>
        <source>Dual-Band Module (14 Modes)</source>
        <translation>双频模块（14 种模式）</translation>
    </message>
    <message>
        <source>Smartwatch (Two Positions)</source>
        <translation>智能手表（两个位置）</translation>
    </message>
    <message>
        <source>Tablet (Needs SAR Testing)</source>
        <translation>平板电脑（需 SAR 测试）</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>About Qt</source>
        <translation>关于 Qt</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>工具栏</translation>
    </message>
    <message>
        <source>The letter was not printed.</source>
        <translation>声明函未打印。</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>新建(&amp;N)</translation>
    </message>
    <message>
        <source>New &amp;Window</source>
        <translation>新建窗口(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>示例(&amp;X)</translation>
    </message>
    <message>
        <source>&amp;Import Table…</source>
        <translation>导入表格(&amp;I)…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>Sign and &amp;Export…</source>
        <translation>签名并导出(&amp;E)…</translation>
    </message>
    <message>
        <source>Export Wor&amp;kbook…</source>
        <translation>导出工作簿(&amp;K)…</translation>
    </message>
    <message>
        <source>Export &amp;CSV…</source>
        <translation>导出 CSV(&amp;C)…</translation>
    </message>
    <message>
        <source>Prin&amp;t Preview…</source>
        <translation>打印预览(&amp;T)…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>打印(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Verify a Letter…</source>
        <translation>验证声明函(&amp;V)…</translation>
    </message>
    <message>
        <source>Co&amp;untersign a Letter…</source>
        <translation>会签声明函(&amp;U)…</translation>
    </message>
    <message>
        <source>C&amp;lose</source>
        <translation>关闭(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>撤销(&amp;U)：%1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>重做(&amp;R)：%1</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>剪切(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>复制(&amp;C)</translation>
    </message>
    <message>
        <source>Copy with &amp;Headers</source>
        <translation>带表头复制(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>粘贴(&amp;P)</translation>
    </message>
    <message>
        <source>Paste Ta&amp;ble…</source>
        <translation>粘贴表格(&amp;B)…</translation>
    </message>
    <message>
        <source>&amp;Fill Down</source>
        <translation>向下填充(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Add Radio…</source>
        <translation>添加发射机(&amp;A)…</translation>
    </message>
    <message>
        <source>Fi&amp;lter Channels</source>
        <translation>筛选信道(&amp;L)</translation>
    </message>
    <message>
        <source>Next Table</source>
        <translation>下一个表格</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>主题(&amp;T)</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>语言(&amp;L)</translation>
    </message>
    <message>
        <source>The language changes when Sarex is next started. Letters stay in English.</source>
        <translation>语言将在下次启动 Sarex 时更改。声明函仍为英文。</translation>
    </message>
    <message>
        <source>The printer does not accept the letter.</source>
        <translation>打印机未接受该声明函。</translation>
    </message>
    <message>
        <source>Sarex projects (*.sarex)</source>
        <translation>Sarex 项目 (*.sarex)</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.md *.html *.xlsx *.xlsm *.docx *.xls *.ods)</source>
        <translation>表格 (*.csv *.tsv *.txt *.md *.html *.xlsx *.xlsm *.docx *.xls *.ods)</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>是否保存对“%1”的更改？</translation>
    </message>
    <message>
        <source>&amp;Don&apos;t Save</source>
        <translation>不保存(&amp;D)</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>正在打开…</translation>
    </message>
    <message>
        <source>“%1” has been changed by somebody else since you opened it.</source>
        <translation>“%1”在您打开后已被他人更改。</translation>
    </message>
    <message>
        <source>Overwriting it loses their changes.</source>
        <translation>覆盖将丢失对方所做的更改。</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>覆盖(&amp;O)</translation>
    </message>
    <message>
        <source>The project was not saved.</source>
        <translation>项目未保存。</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>正在保存…</translation>
    </message>
    <message>
        <source>“%1” was not saved.</source>
        <translation>“%1”未保存。</translation>
    </message>
    <message>
        <source>CSV tables (*.csv)</source>
        <translation>CSV 表格 (*.csv)</translation>
    </message>
    <message>
        <source>Excel workbooks (*.xlsx)</source>
        <translation>Excel 工作簿 (*.xlsx)</translation>
    </message>
    <message>
        <source>Headroom</source>
        <translation>可调范围</translation>
    </message>
    <message>
        <source>With one input changed, it passes: %1</source>
        <translation>只改变一项输入时，满足以下任一条件即可通过：%1</translation>
    </message>
    <message>
        <source>The maximum conducted power with tune-up tolerance. Type 8.5 (dBm), 8±1 or 8+-1, 16.6 mW, 3 dBm EIRP or 82.4 dBµV/m @ 3 m. ±1 alone adds a tolerance to the measured power.</source>
        <translation>含调校 (tune-up) 容差的最大传导功率。可输入 8.5 (dBm)、8±1 或 8+-1、16.6 mW、3 dBm EIRP 或 82.4 dBµV/m @ 3 m。仅输入 ±1 则为实测功率加上容差。</translation>
    </message>
    <message>
        <source>Column “%1” is read as the distance of the measurement, and not that to the user.</source>
        <translation>“%1”列按测量距离读取，而非与使用者的距离。</translation>
    </message>
    <message>
        <source>The text is not Unicode and is read as %1. If a name looks wrong, save the file as UTF-8.</source>
        <translation>文本不是 Unicode，已按 %1 读取。如名称显示有误，请将文件另存为 UTF-8。</translation>
    </message>
    <message>
        <source>Empty cells of column “%1” are taken as merged with the one above.</source>
        <translation>“%1”列的空单元格视为与上方单元格合并。</translation>
    </message>
    <message>
        <source>A gain of %1 dBi is taken from the difference between radiated and conducted power.</source>
        <translation>已根据辐射功率与传导功率之差取增益为 %1 dBi。</translation>
    </message>
    <message>
        <source>The SAR test exclusion, and MPE from 20 cm.</source>
        <translation>SAR 测试豁免，20 cm 起为 MPE。</translation>
    </message>
    <message>
        <source>The exemptions of 47 CFR 1.1307(b)(3).</source>
        <translation>47 CFR 1.1307(b)(3) 的豁免条款。</translation>
    </message>
    <message>
        <source>Version of %1</source>
        <translation>%1 版本</translation>
    </message>
    <message>
        <source>A filing cites one rule set.</source>
        <translation>一份申请只引用一套规则。</translation>
    </message>
    <message>
        <source>Peak antenna gain. It counts where a clause tests EIRP or ERP, and where the power is a radiated figure.</source>
        <translation>天线峰值增益。条款判定 EIRP 或 ERP 时，以及功率为辐射值时使用。</translation>
    </message>
    <message>
        <source>“%1” may be a time that is too long to average over. Write it with its unit, such as s or ms.</source>
        <translation>“%1”可能是过长而不能用于平均的时间。请带单位填写，例如 s 或 ms。</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>暴露人群</translation>
    </message>
    <message>
        <source>The rows are of different technologies, so they become separate radios.</source>
        <translation>各行的制式不同，因此拆分为不同的发射机。</translation>
    </message>
    <message>
        <source>Column “%1” may be averaged over more time than the rules allow. Give the power of the burst instead.</source>
        <translation>“%1”列的平均时间可能超过规则允许的时长。请改为提供突发功率。</translation>
    </message>
    <message>
        <source>Reported SAR</source>
        <translation>报告 SAR 值</translation>
    </message>
    <message>
        <source>SAR peak distances</source>
        <translation>SAR 峰值间距</translation>
    </message>
    <message>
        <source>Chains</source>
        <translation>链路数</translation>
    </message>
    <message>
        <source>Power per</source>
        <translation>功率计法</translation>
    </message>
    <message>
        <source>Correlated</source>
        <translation>信号相关</translation>
    </message>
    <message>
        <source>Directional gain</source>
        <translation>方向性增益</translation>
    </message>
    <message>
        <source>Cable loss</source>
        <translation>线缆损耗</translation>
    </message>
    <message>
        <source>EIRP cap</source>
        <translation>EIRP 上限</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>通过</translation>
    </message>
    <message>
        <source>Does not pass</source>
        <translation>未通过</translation>
    </message>
    <message>
        <source>This looks like wireless power transfer. KDB 680106 governs that, and Sarex does not assess it.</source>
        <translation>这疑似无线电力传输。此类设备适用 KDB 680106，Sarex 不作评估。</translation>
    </message>
    <message>
        <source>Radios that take turns add up within the averaging time: %1 come to %2. Lower a power or a duty cycle, or state that they are never active within the same %3.</source>
        <translation>轮流发射的发射机在平均时间内会累加：%1 合计为 %2。请降低功率或占空比，或声明它们从不在同一个 %3 时段内工作。</translation>
    </message>
    <message>
        <source>The channel is so wide that it reaches past the range of its clause, %1. The part outside needs its own evaluation.</source>
        <translation>该信道过宽，超出了所适用条款的范围（%1）。超出部分须单独评估。</translation>
    </message>
    <message>
        <source>The frequency is outside the band that the names give, %1. Correct the name or the frequency.</source>
        <translation>频率不在名称所示的频段（%1）内。请更正名称或频率。</translation>
    </message>
    <message>
        <source>The EIRP of %1 dBm is above the cap of %2. Lower the power or the gain.</source>
        <translation>EIRP 为 %1 dBm，超过上限 %2。请降低功率或增益。</translation>
    </message>
    <message>
        <source>The duty cycle is under 100 % and has no justification. Say what limits it.</source>
        <translation>占空比低于 100 %，但未给出依据。请说明限制占空比的因素。</translation>
    </message>
    <message>
        <source>The distance is over 5 mm and has no justification. Say what keeps the antenna that far away.</source>
        <translation>距离大于 5 mm，但未给出依据。请说明使天线保持该距离的因素。</translation>
    </message>
    <message>
        <source>The radio would not pass at 5 mm, and its distance has no justification. Say what keeps the antenna that far away, such as a holder.</source>
        <translation>该发射机在 5 mm 处无法通过，且其距离未给出依据。请说明使天线保持该距离的因素，例如支架。</translation>
    </message>
    <message>
        <source>Its modes are of different technologies, and count as taking turns. Split the radio if they can transmit together, or state on the Simultaneous tab that they cannot.</source>
        <translation>其各模式的制式不同，按轮流发射处理。如能同时发射，请拆分该发射机；否则请在“同时发射”选项卡中声明它们不能同时发射。</translation>
    </message>
    <message>
        <source>This radio is in no group. Add it to one, or state that it transmits alone.</source>
        <translation>该发射机不属于任何组合。请将其加入组合，或声明其单独发射。</translation>
    </message>
    <message>
        <source>SAR limits do not apply under %1. Field strength must be evaluated there.</source>
        <translation>SAR 限值不适用于 %1 以下。该范围内必须评估场强。</translation>
    </message>
    <message>
        <source>Another radio has this name. Rename one, so that a reader can tell them apart.</source>
        <translation>另一个发射机也使用此名称。请重命名其中之一，以便读者区分。</translation>
    </message>
    <message>
        <source>Another mode of the radio has this name. Rename one, so that a reader can tell them apart.</source>
        <translation>该发射机的另一个模式也使用此名称。请重命名其中之一，以便读者区分。</translation>
    </message>
    <message>
        <source>The separation ratio uses the distance between the antennas. Enter the distance between the SAR peaks, which may be smaller.</source>
        <translation>间距比 (SPLSR) 目前按天线间距计算。请输入 SAR 峰值间距，该间距可能更小。</translation>
    </message>
    <message>
        <source>The name says implant, but the exposure does not. An implant is exempt only up to 1 mW: set the exposure to Implant.</source>
        <translation>名称表明是植入式设备，但暴露部位并非如此。植入式设备仅在不超过 1 mW 时豁免：请将暴露部位设为“植入式”。</translation>
    </message>
    <message>
        <source>The reported SAR of %1 W/kg is over the limit, though the inputs pass. Check both.</source>
        <translation>输入数据可以通过，但报告 SAR 值 %1 W/kg 超过限值。请核对两者。</translation>
    </message>
    <message>
        <source>The justification speaks of hours or days, but power may be averaged over at most %1. Enter the duty cycle as on-time over period, such as 10 min / 24 h.</source>
        <translation>依据中提到小时或天，但功率的平均时间最长为 %1。请按发射时间比周期的形式输入占空比，例如 10 min / 24 h。</translation>
    </message>
    <message>
        <source>The period is longer than the averaging time, so the worst %1 count: %2 %.</source>
        <translation>周期长于平均时间，因此按最差的 %1 计算：%2 %。</translation>
    </message>
    <message>
        <source>The occupational limits are closed to a device with a U-NII radio, so those for the general population are applied.</source>
        <translation>含 U-NII 发射机的设备不得采用职业暴露限值，因此采用公众暴露限值。</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>拆分</translation>
    </message>
    <message>
        <source>Implant</source>
        <translation>植入式</translation>
    </message>
    <message>
        <source>An implant is exempt only up to 1 mW.</source>
        <translation>植入式设备仅在不超过 1 mW 时豁免。</translation>
    </message>
    <message>
        <source>Chain</source>
        <translation>每链路</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>总计</translation>
    </message>
    <message>
        <source>General population</source>
        <translation>公众</translation>
    </message>
    <message>
        <source>Occupational</source>
        <translation>职业人员</translation>
    </message>
    <message>
        <source>The number of gains is not the number of chains. Enter one gain, or one for each chain.</source>
        <translation>增益的个数与链路数不一致。请输入一个增益，或为每条链路各输入一个。</translation>
    </message>
    <message>
        <source>No antenna gain is entered, and at 6 dBi this would not pass. Enter the gain.</source>
        <translation>未输入天线增益，而增益为 6 dBi 时将无法通过。请输入增益。</translation>
    </message>
    <message>
        <source>%1, uncorrelated</source>
        <translation>%1，不相关</translation>
    </message>
    <message>
        <source>Gain less cable loss</source>
        <translation>扣除线缆损耗后的增益</translation>
    </message>
    <message>
        <source>Conducted power per chain</source>
        <translation>每链路传导功率</translation>
    </message>
    <message>
        <source>Conducted power</source>
        <translation>传导功率</translation>
    </message>
    <message>
        <source>Sum of the chains</source>
        <translation>各链路之和</translation>
    </message>
    <message>
        <source>no distance between the SAR peaks is entered</source>
        <translation>未输入 SAR 峰值间距</translation>
    </message>
    <message>
        <source>Sum of ratios</source>
        <translation>比值之和</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>比值</translation>
    </message>
    <message>
        <source>Not excluded alone, and no reported SAR</source>
        <translation>单独发射不满足免测条件，且无报告 SAR 值</translation>
    </message>
    <message>
        <source>Does not pass alone</source>
        <translation>单独发射未通过</translation>
    </message>
    <message>
        <source>The device does not pass. The letter will name what needs evaluation.</source>
        <translation>设备未通过。声明函将列明需评估的项目。</translation>
    </message>
    <message>
        <source>&amp;Mobile, 20 cm</source>
        <translation>移动式，20 cm(&amp;M)</translation>
    </message>
    <message>
        <source>such as 2.5, or one for each chain: 2.66; 2.76</source>
        <translation>例如 2.5，或每条链路一个：2.66; 2.76</translation>
    </message>
    <message>
        <source>1; for MIMO, how many transmit at once</source>
        <translation>1；MIMO 填同时发射的链路数</translation>
    </message>
    <message>
        <source>Gain (dBi)</source>
        <translation>增益 (dBi)</translation>
    </message>
    <message>
        <source>up to %1 dBi</source>
        <translation>不超过 %1 dBi</translation>
    </message>
    <message>
        <source>Taking turns</source>
        <translation>轮流发射</translation>
    </message>
    <message>
        <source>Delete a radio that transmits together with others?</source>
        <translation>是否删除与其他发射机同时发射的发射机？</translation>
    </message>
    <message>
        <source>It leaves the sums of: %1</source>
        <translation>它将不再计入以下组合的总和：%1</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Not passing: %1 of %2. Worst: %3</source>
        <translation>未通过：%1 项（共 %2 项）。最差情况：%3</translation>
    </message>
    <message>
        <source>It is still open which radios transmit together.</source>
        <translation>尚未确定哪些发射机同时发射。</translation>
    </message>
    <message>
        <source>Mobile (20 cm)</source>
        <translation>移动式 (20 cm)</translation>
    </message>
    <message>
        <source>Mobile puts every radio at 20 cm, for an MPE report.</source>
        <translation>“移动式”将所有发射机的距离设为 20 cm，用于 MPE 报告。</translation>
    </message>
    <message>
        <source>Radios that share no group are never active within the same %1</source>
        <translation>不在同一组合的发射机从不在同一个 %1 时段内工作</translation>
    </message>
    <message>
        <source>Power
per</source>
        <translation>功率
计法</translation>
    </message>
    <message>
        <source>Whether the powers entered are those of one chain, or the total of all.</source>
        <translation>所输入的功率是单条链路的功率，还是所有链路的总功率。</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>No</source>
        <translation>否</translation>
    </message>
    <message>
        <source>Correlated signals, as in beamforming, add to the gain. Choose No only if they never are.</source>
        <translation>相关信号（如波束成形）会使增益增加。仅当信号始终不相关时才选择“否”。</translation>
    </message>
    <message>
        <source>Directional
gain (dBi)</source>
        <translation>方向性
增益 (dBi)</translation>
    </message>
    <message>
        <source>In italics it is worked out from the gains of the chains. A figure typed here replaces that.</source>
        <translation>斜体表示由各链路的增益算得。在此输入数值可取代该值。</translation>
    </message>
    <message>
        <source>Cable loss
(dB)</source>
        <translation>线缆损耗
(dB)</translation>
    </message>
    <message>
        <source>Between the transmitter and the antenna. It comes off the gain, and never off the conducted power.</source>
        <translation>发射机与天线之间的损耗。只从增益中扣除，不从传导功率中扣除。</translation>
    </message>
    <message>
        <source>EIRP or
ERP cap</source>
        <translation>EIRP 或
ERP 上限</translation>
    </message>
    <message>
        <source>The highest radiated power that the band&apos;s own rules allow, such as 33 dBm or 7 W ERP. It limits the highest gain.</source>
        <translation>该频段自身规则允许的最大辐射功率，例如 33 dBm 或 7 W ERP。它会限制最大允许增益。</translation>
    </message>
    <message>
        <source>For several chains, type one gain for all, or one for each: 2.66; 2.76.</source>
        <translation>有多条链路时，可输入一个共用增益，或每条链路各输入一个：2.66; 2.76。</translation>
    </message>
    <message>
        <source>How many chains transmit at once. Their powers are added.</source>
        <translation>同时发射的链路数。各链路的功率相加。</translation>
    </message>
    <message>
        <source>Antennas of each radio</source>
        <translation>各发射机的天线</translation>
    </message>
    <message>
        <source>Where a mode differs</source>
        <translation>个别模式的不同设置</translation>
    </message>
    <message>
        <source>This radio is in a group. Take it out of its groups first.</source>
        <translation>该发射机已加入组合。请先将其移出所在的组合。</translation>
    </message>
    <message>
        <source>Transmits
alone</source>
        <translation>单独
发射</translation>
    </message>
    <message>
        <source>Modes
take turns</source>
        <translation>各模式
轮流发射</translation>
    </message>
    <message>
        <source>Statements</source>
        <translation>声明事项</translation>
    </message>
    <message>
        <source>Antennas
(mm)</source>
        <translation>天线
(mm)</translation>
    </message>
    <message>
        <source>SAR peaks
(mm)</source>
        <translation>SAR 峰值间距
(mm)</translation>
    </message>
    <message>
        <source>The distance between the two SAR peaks in this position, for the separation ratio.</source>
        <translation>此位置下两个 SAR 峰值之间的距离，用于计算间距比 (SPLSR)。</translation>
    </message>
    <message>
        <source>Distances</source>
        <translation>距离</translation>
    </message>
    <message>
        <source>The estimated or reported SAR of each member&apos;s worst channel, added up.</source>
        <translation>各成员最差信道的估算 SAR 值或报告 SAR 值之和。</translation>
    </message>
    <message>
        <source>The sum of ratios or, where that is too high, the highest SAR to peak location separation ratio.</source>
        <translation>比值之和；若其过高，则为最大的 SAR 与峰值位置间距比 (SPLSR)。</translation>
    </message>
    <message>
        <source>Safe distance
(mm)</source>
        <translation>安全距离
(mm)</translation>
    </message>
    <message>
        <source>With all its radios at this distance or more, the group passes.</source>
        <translation>组合内所有发射机均不小于此距离时，该组合通过。</translation>
    </message>
    <message>
        <source>One transmitter, with its chains. Its modes take turns: bands that transmit at once are a radio each.</source>
        <translation>一个发射机及其各条链路。其各模式轮流发射：同时发射的频段各算一个发射机。</translation>
    </message>
    <message>
        <source>The minimum test separation distance between the antenna and the user. Under 5 mm counts as 5 mm. From 200 mm the device is mobile.</source>
        <translation>天线与用户之间的最小测试间隔距离。小于 5 mm 按 5 mm 计。达到 200 mm 即属移动式设备。</translation>
    </message>
    <message>
        <source>Distance
justification</source>
        <translation>距离
依据</translation>
    </message>
    <message>
        <source>Reported SAR
(W/kg)</source>
        <translation>报告 SAR 值
(W/kg)</translation>
    </message>
    <message>
        <source>The share of time for which the source itself transmits. Type 4.3%, -17.64 dB, 0.7/40.7 ms or a product such as 2/8 x 10%.</source>
        <translation>发射源本身发射的时间占比。可输入 4.3%、-17.64 dB、0.7/40.7 ms 或 2/8 x 10% 这样的乘积。</translation>
    </message>
    <message>
        <source>Duty cycle
justification</source>
        <translation>占空比
依据</translation>
    </message>
    <message>
        <source>For Bluetooth, Wi-Fi, 802.15.4, UWB and cellular bands, a channel number fills in its frequency.</source>
        <translation>对于蓝牙、Wi-Fi、802.15.4、UWB 和蜂窝频段，输入信道号即可填入频率。</translation>
    </message>
    <message>
        <source>Gain used
(dBi)</source>
        <translation>采用增益
(dBi)</translation>
    </message>
    <message>
        <source>The directional gain less cable loss.</source>
        <translation>方向性增益减去线缆损耗。</translation>
    </message>
    <message>
        <source>Highest
gain (dBi)</source>
        <translation>最大允许
增益 (dBi)</translation>
    </message>
    <message>
        <source>The highest gain, as used, at which this passes alone and stays within any cap.</source>
        <translation>单独发射可通过且不超过上限（如有）时，采用增益的最大值。</translation>
    </message>
    <message>
        <source>P with the gain used.</source>
        <translation>计入采用增益后的 P。</translation>
    </message>
    <message>
        <source>Density
(mW/cm²)</source>
        <translation>功率密度
(mW/cm²)</translation>
    </message>
    <message>
        <source>The result over its limit.</source>
        <translation>结果与其限值之比。</translation>
    </message>
    <message>
        <source>Allowed
power (dBm)</source>
        <translation>允许
功率 (dBm)</translation>
    </message>
    <message>
        <source>The highest tune-up power at which this channel passes.</source>
        <translation>该信道可通过的最大调校功率。</translation>
    </message>
    <message>
        <source>Required
distance (mm)</source>
        <translation>所需
距离 (mm)</translation>
    </message>
    <message>
        <source>The smallest distance at which this channel passes.</source>
        <translation>该信道可通过的最小距离。</translation>
    </message>
    <message>
        <source>Allowed
duty (%)</source>
        <translation>允许
占空比 (%)</translation>
    </message>
    <message>
        <source>The highest duty cycle at which this channel passes.</source>
        <translation>该信道可通过的最大占空比。</translation>
    </message>
    <message>
        <source>Gateway (MIMO, MPE)</source>
        <translation>网关（MIMO、MPE）</translation>
    </message>
    <message>
        <source>Tracker (Cellular, MPE)</source>
        <translation>追踪器（蜂窝、MPE）</translation>
    </message>
    <message>
        <source>The implant&apos;s power is a radiated figure, and 0 dBi is assumed. An implanted antenna often has far less, so that the conducted power is far higher. Enter the gain.</source>
        <translation>植入设备的功率是辐射值，且假定增益为 0 dBi。植入天线的增益通常低得多，因此传导功率会高得多。请输入增益。</translation>
    </message>
    <message>
        <source>Column “%1” is hidden, and is not used.</source>
        <translation>“%1”列已隐藏，不予使用。</translation>
    </message>
    <message>
        <source>Column “%1” is hidden. Should it be used?</source>
        <translation>“%1”列已隐藏。是否使用？</translation>
    </message>
    <message>
        <source>Column “%1” is hidden, and counts where it is the worse figure.</source>
        <translation>“%1”列已隐藏，其数值更不利时予以采用。</translation>
    </message>
    <message>
        <source>Column “%1” is the power of one chain. How many transmit together?</source>
        <translation>“%1”列是单条链路的功率。有几条链路同时发射？</translation>
    </message>
    <message>
        <source>Column “%1” may be one of several chains that transmit together.</source>
        <translation>“%1”列可能是同时发射的多条链路之一。</translation>
    </message>
    <message>
        <source>Column “%1” has no unit.</source>
        <translation>“%1”列没有单位。</translation>
    </message>
    <message>
        <source>Column “%1” is read as that of a test mode, and does not lower the power.</source>
        <translation>“%1”列按测试模式的数值处理，不降低功率。</translation>
    </message>
    <message>
        <source>Is column “%1” still to be added to the power?</source>
        <translation>“%1”列是否还需加到功率上？</translation>
    </message>
    <message>
        <source>Column “%1” is added to the measured power.</source>
        <translation>“%1”列已加到实测功率上。</translation>
    </message>
    <message>
        <source>The note “%1” gives a smaller distance than the table.</source>
        <translation>备注“%1”给出的距离小于表中的距离。</translation>
    </message>
    <message>
        <source>The note “%1” gives a step in dB. Is it to be added?</source>
        <translation>备注“%1”给出了一个 dB 值。是否需要加上？</translation>
    </message>
    <message>
        <source>The line “%1” holds figures that fall in no column.</source>
        <translation>“%1”行中的数值不属于任何一列。</translation>
    </message>
    <message>
        <source>%1: %2 is taken from “%3”.</source>
        <translation>%1：%2 取自“%3”。</translation>
    </message>
    <message>
        <source>Column “%1” holds 7.5, which may be a result or the limit for extremities.</source>
        <translation>“%1”列为 7.5，可能是结果，也可能是四肢限值。</translation>
    </message>
    <message>
        <source>Column “%1” may be the regulator&apos;s limit or the tune-up limit.</source>
        <translation>“%1”列可能是法规限值，也可能是调校上限。</translation>
    </message>
    <message>
        <source>Column “%1”: %2 is read as %3.</source>
        <translation>“%1”列：%2 按 %3 读取。</translation>
    </message>
    <message>
        <source>Column “%1” may or may not have the duty cycle in it.</source>
        <translation>无法确定“%1”列是否已计入占空比。</translation>
    </message>
    <message>
        <source>What kind of power is column “%1”?</source>
        <translation>“%1”列是哪种功率？</translation>
    </message>
    <message>
        <source>Column “%1” may hold a tolerance or a power.</source>
        <translation>“%1”列可能是容差，也可能是功率。</translation>
    </message>
    <message>
        <source>“%1” matches no radio of the project. Give it the radio&apos;s name, or add it as a new radio.</source>
        <translation>“%1”与项目中的任何发射机都不匹配。请填写发射机名称，或作为新发射机添加。</translation>
    </message>
    <message>
        <source>“%1” matches several radios of the project. Give it the name of one.</source>
        <translation>“%1”与项目中的多个发射机匹配。请填写其中一个的名称。</translation>
    </message>
    <message>
        <source>The table changes nothing in the project.</source>
        <translation>此表不会改变项目中的任何内容。</translation>
    </message>
    <message>
        <source>“%1” matches no mode of its radio.</source>
        <translation>“%1”与其发射机的任何模式都不匹配。</translation>
    </message>
    <message>
        <source>“%1” is added as a new mode.</source>
        <translation>“%1”作为新模式添加。</translation>
    </message>
    <message>
        <source>The project has several positions, and the table does not say which its distances are for.</source>
        <translation>项目有多个位置，而表中未说明距离属于哪个位置。</translation>
    </message>
    <message>
        <source>Channels that the project does not have are added.</source>
        <translation>将添加项目中没有的信道。</translation>
    </message>
    <message>
        <source>Column “%1” is not understood, and its figures could raise the exposure.</source>
        <translation>无法识别“%1”列，其数值可能使暴露增大。</translation>
    </message>
    <message>
        <source>The note “%1” gives a higher power than the table.</source>
        <translation>备注“%1”给出的功率高于表中的功率。</translation>
    </message>
    <message>
        <source>%1: the row is read with more exposure, which gives this printed result.</source>
        <translation>%1：该行按更高的暴露读取，与表中结果一致。</translation>
    </message>
    <message>
        <source>%1: the table&apos;s own result is over the limit, but its inputs would pass. An input may be missing.</source>
        <translation>%1：表中结果超过限值，但按其输入可以通过。可能缺少某项输入。</translation>
    </message>
    <message>
        <source>Antenna</source>
        <translation>天线</translation>
    </message>
    <message>
        <source>Added to the power</source>
        <translation>加到功率</translation>
    </message>
    <message>
        <source>Added to the gain</source>
        <translation>加到增益</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>忽略</translation>
    </message>
    <message>
        <source>The rows of antennas that transmit together are added up.</source>
        <translation>同时发射的各天线行已相加。</translation>
    </message>
    <message>
        <source>A duty cycle of %1 % is taken from the time-averaged power.</source>
        <translation>由时间平均功率得出占空比为 %1 %。</translation>
    </message>
    <message>
        <source>A table without a distance or a gain takes the worst of the other tables.</source>
        <translation>缺少距离或增益的表采用其他表中最不利的数值。</translation>
    </message>
    <message>
        <source>Column “%1”: the names do not say whose channel numbers these are, so their frequencies are open.</source>
        <translation>“%1”列：从名称无法判断信道号属于哪种制式，因此频率不确定。</translation>
    </message>
    <message>
        <source>Rows that name a band and no frequency are assessed at the band&apos;s edges.</source>
        <translation>只有频段名称而无频率的行按频段边缘评估。</translation>
    </message>
    <message>
        <source>With what is added to it, the power is out of range.</source>
        <translation>加上附加值后，功率超出范围。</translation>
    </message>
    <message>
        <source>%1: this is more than the conducted power and the gain give, and is used in their place.</source>
        <translation>%1：此值高于由传导功率和增益得出的值，因此改用此值。</translation>
    </message>
    <message>
        <source>The formula was never calculated. Open the workbook in a spreadsheet, and save it.</source>
        <translation>该公式从未计算。请用电子表格软件打开工作簿并保存。</translation>
    </message>
    <message>
        <source>Row %1 is taken for a title or note: “%2”.</source>
        <translation>第 %1 行视为标题或备注：“%2”。</translation>
    </message>
    <message>
        <source>Row %1: there are too many separate tables. Import them in several steps.</source>
        <translation>第 %1 行：独立的表太多。请分几次导入。</translation>
    </message>
    <message>
        <source>Hidden rows are read like the others.</source>
        <translation>隐藏的行与其他行一样读取。</translation>
    </message>
    <message>
        <source>The page is nested too deeply.</source>
        <translation>页面嵌套过深。</translation>
    </message>
    <message>
        <source>Whole document</source>
        <translation>整个文档</translation>
    </message>
    <message>
        <source>Table %1</source>
        <translation>表 %1</translation>
    </message>
    <message>
        <source>The file is damaged: its part “%1” cannot be read.</source>
        <translation>文件已损坏：无法读取其中的“%1”。</translation>
    </message>
    <message>
        <source>The file is damaged: it cannot be unpacked.</source>
        <translation>文件已损坏：无法解压。</translation>
    </message>
    <message>
        <source>The imported column “%1” holds figures that were not used. Check that they do not matter.</source>
        <translation>导入的“%1”列中有未使用的数值。请确认其无影响。</translation>
    </message>
    <message>
        <source>The imported note “%1” holds a figure that was not used. Check that it does not matter.</source>
        <translation>导入的备注“%1”中有未使用的数值。请确认其无影响。</translation>
    </message>
    <message>
        <source>The sheet “%1” was not imported. Check that it holds no other radio.</source>
        <translation>工作表“%1”未导入。请确认其中没有其他发射机。</translation>
    </message>
    <message>
        <source>“%1” is struck out, deleted or hidden in the imported table, and was not used.</source>
        <translation>“%1”在导入的表中被划掉、删除或隐藏，未予使用。</translation>
    </message>
    <message>
        <source>The imported column “%1” does not follow from the table&apos;s other figures. The higher exposure was taken; check both.</source>
        <translation>导入的“%1”列与表中其他数值不符。已采用较高的暴露，请核对两者。</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>消除</translation>
    </message>
    <message>
        <source>Resulting rows</source>
        <translation>生成的行</translation>
    </message>
    <message>
        <source>Updates to the radios that match</source>
        <translation>更新匹配的发射机</translation>
    </message>
    <message>
        <source>Question 1 of %1: %2</source>
        <translation>问题 1/%1：%2</translation>
    </message>
    <message>
        <source>Used</source>
        <translation>已使用</translation>
    </message>
    <message>
        <source>Checked</source>
        <translation>已核对</translation>
    </message>
    <message>
        <source>Harmless</source>
        <translation>无影响</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>列</translation>
    </message>
    <message>
        <source>First cell</source>
        <translation>首个单元格</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Radio and mode</source>
        <translation>发射机和模式</translation>
    </message>
    <message>
        <source>The rows appear when nothing is missing or in question.</source>
        <translation>没有缺项和待答问题后，将显示各行。</translation>
    </message>
    <message>
        <source>its key of %1 bits is too weak</source>
        <translation>其 %1 位密钥强度不足</translation>
    </message>
    <message>
        <source>it is not meant for signing documents</source>
        <translation>其用途不是签署文档</translation>
    </message>
    <message>
        <source>the digest %1 is too weak</source>
        <translation>摘要算法 %1 强度不足</translation>
    </message>
    <message>
        <source>The letter has no open signature field “%1”.</source>
        <translation>文件中没有未签署的签名域“%1”。</translation>
    </message>
    <message>
        <source>The pages are not what the attached inputs give, so Sarex will not sign them.</source>
        <translation>页面与所附输入不符，Sarex 不予签署。</translation>
    </message>
    <message>
        <source>An earlier signature certifies or locks the letter, and allows no further one.</source>
        <translation>先前的签名已认证或锁定此文件，不允许再签名。</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>页面</translation>
    </message>
    <message>
        <source>They are what the attached inputs give.</source>
        <translation>与所附输入生成的页面一致。</translation>
    </message>
    <message>
        <source>They differ from what the attached inputs give.</source>
        <translation>与所附输入生成的页面不一致。</translation>
    </message>
    <message>
        <source>Not compared: another release, system or font set them. Read them against the inputs yourself.</source>
        <translation>未比较：页面由其他版本、系统或字体生成。请自行与输入核对。</translation>
    </message>
    <message>
        <source>Not compared, for lack of inputs.</source>
        <translation>缺少输入，未比较。</translation>
    </message>
    <message>
        <source>Time stamp</source>
        <translation>时间戳</translation>
    </message>
    <message>
        <source>Signature field</source>
        <translation>签名域</translation>
    </message>
    <message>
        <source>This signature stands on the line of %1.</source>
        <translation>此签名位于 %1 的签名栏。</translation>
    </message>
    <message>
        <source>Not signed</source>
        <translation>未签署</translation>
    </message>
    <message>
        <source>Each approver&apos;s line is a signature field. Others can sign theirs later. With a key on a token or in the Windows store, sign yours in Acrobat or another program; Sarex verifies that too.</source>
        <translation>每位批准人的签名栏都是签名域，其他人可以稍后签署。若密钥在令牌或 Windows 证书存储中，请在 Acrobat 或其他程序中签署；Sarex 同样可以验证。</translation>
    </message>
    <message>
        <source>Choose the line to sign.</source>
        <translation>请选择要签署的签名栏。</translation>
    </message>
    <message>
        <source>“%1” is a digitally signed letter.</source>
        <translation>“%1”是已数字签名的文件。</translation>
    </message>
    <message>
        <source>Replacing it destroys its signatures. For a new issue, choose another name.</source>
        <translation>替换将销毁其中的签名。如为新版本，请另选名称。</translation>
    </message>
    <message>
        <source>Readers will not trust the certificate: %1.</source>
        <translation>接收方不会信任此证书：%1。</translation>
    </message>
    <message>
        <source>None: an invisible signature</source>
        <translation>无：不可见签名</translation>
    </message>
    <message>
        <source>Your name and the date fill your line. Nothing else changes, and earlier signatures stay valid.</source>
        <translation>您的姓名和日期将填入签名栏。其他内容不变，先前的签名仍然有效。</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>签名栏</translation>
    </message>
    <message>
        <source>The table leaves out what is used in none of the project&apos;s markets: %1</source>
        <translation>表格省略了项目各市场均未使用的内容：%1</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>A project has one rule set for each market.</source>
        <translation>每个项目在每个市场只有一套规则。</translation>
    </message>
    <message>
        <source>The justification “%1” is not used: an earlier row gives another.</source>
        <translation>未使用理由“%1”：前面的行给出了另一个理由。</translation>
    </message>
    <message>
        <source>“%1” matches modes of different markets. Give the table a column “Markets”.</source>
        <translation>“%1”与不同市场的模式匹配。请为表格添加“Markets”列。</translation>
    </message>
    <message>
        <source>Duty cycle justification</source>
        <translation>占空比理由</translation>
    </message>
    <message>
        <source>Distance justification</source>
        <translation>距离理由</translation>
    </message>
    <message>
        <source>Markets</source>
        <translation>市场</translation>
    </message>
    <message>
        <source>Interpolate in distance</source>
        <translation>按距离插值</translation>
    </message>
    <message>
        <source>A project can hold at most %1 pictures.</source>
        <translation>一个项目最多可包含 %1 张图片。</translation>
    </message>
    <message>
        <source>A lab can have at most %1 accreditation marks.</source>
        <translation>实验室最多可有 %1 个认可标志。</translation>
    </message>
    <message>
        <source>EU</source>
        <translation>欧盟</translation>
    </message>
    <message>
        <source>The low-power exclusion, and the reference levels from 20 cm.</source>
        <translation>低功率豁免，以及 20 cm 起的参考限值。</translation>
    </message>
    <message>
        <source>Greater of P and EIRP</source>
        <translation>P 与 EIRP 中的较大者</translation>
    </message>
    <message>
        <source>EN 62479 begins at 10 MHz. Below that, the fields must be assessed.</source>
        <translation>EN 62479 从 10 MHz 起适用。低于此频率须评估场强。</translation>
    </message>
    <message>
        <source>An implant needs an assessment of its own in the EU.</source>
        <translation>在欧盟，植入物需要单独评估。</translation>
    </message>
    <message>
        <source>US</source>
        <translation>美国</translation>
    </message>
    <message>
        <source>KDB rounding</source>
        <translation>KDB 修约</translation>
    </message>
    <message>
        <source>The table reports %1, but its inputs give %2 (%3 with KDB rounding). Check the inputs or correct the report.</source>
        <translation>表格给出 %1，但其输入得出 %2（KDB 修约后为 %3）。请检查输入或更正报告。</translation>
    </message>
    <message>
        <source>Rounding decides: the figure is %1 unrounded and %2 with KDB rounding, against %3. Less power or more distance would settle it.</source>
        <translation>结果取决于修约：未修约为 %1，KDB 修约后为 %2，限值为 %3。降低功率或增大距离即可确定。</translation>
    </message>
    <message>
        <source>With KDB rounding</source>
        <translation>KDB 修约后</translation>
    </message>
    <message>
        <source>Canada</source>
        <translation>加拿大</translation>
    </message>
    <message>
        <source>ISED&apos;s exemption limits, and its reference levels from 20 cm.</source>
        <translation>ISED 的豁免限值，以及 20 cm 起的参考限值。</translation>
    </message>
    <message>
        <source>Below 10 MHz, nerve stimulation must be assessed. Sarex does not do that.</source>
        <translation>低于 10 MHz 须评估神经刺激。Sarex 不做此项评估。</translation>
    </message>
    <message>
        <source>Above 6 GHz and within 200 mm, only 1 mW up to 30 GHz is exempt. Power density must be evaluated.</source>
        <translation>高于 6 GHz 且在 200 mm 以内时，仅 30 GHz 及以下的 1 mW 可豁免。须评估功率密度。</translation>
    </message>
    <message>
        <source>For controlled use</source>
        <translation>受控使用</translation>
    </message>
    <message>
        <source>For limbs</source>
        <translation>四肢</translation>
    </message>
    <message>
        <source>Reference level</source>
        <translation>参考限值</translation>
    </message>
    <message>
        <source>Exemption limit</source>
        <translation>豁免限值</translation>
    </message>
    <message>
        <source>Complies</source>
        <translation>符合</translation>
    </message>
    <message>
        <source>Exceeds the limit</source>
        <translation>超出限值</translation>
    </message>
    <message>
        <source>This looks like wireless power transfer, which has rules of its own. Sarex does not assess it.</source>
        <translation>这看起来是无线充电，它另有规则。Sarex 不对其评估。</translation>
    </message>
    <message>
        <source>A draft cannot be signed. Fix its errors first.</source>
        <translation>草稿无法签名。请先修正错误。</translation>
    </message>
    <message>
        <source>The file cannot be packed.</source>
        <translation>无法打包文件。</translation>
    </message>
    <message>
        <source>The template needs {{body}} once, alone in a paragraph of its text.</source>
        <translation>模板正文中须有且仅有一处 {{body}}，并单独成段。</translation>
    </message>
    <message>
        <source>The template has fields that Sarex does not know, and leaves as they are: %1</source>
        <translation>模板中有 Sarex 不认识的字段，将保持原样：%1</translation>
    </message>
    <message>
        <source>This is not a Word document without macros. In Word, save it as “Word Document (*.docx)”.</source>
        <translation>这不是不含宏的 Word 文档。请在 Word 中另存为“Word 文档 (*.docx)”。</translation>
    </message>
    <message>
        <source>The ISED certification number is missing. Enter it in the letter details.</source>
        <translation>缺少 ISED 认证号。请在声明函信息中输入。</translation>
    </message>
    <message>
        <source>The ISED certification number is malformed. It is a company number, a hyphen, and up to 11 capitals or digits.</source>
        <translation>ISED 认证号格式有误。它由公司编号、连字符和最多 11 个大写字母或数字组成。</translation>
    </message>
    <message>
        <source>The result rests on figures that Sarex has from memory. Compare them with your own copy, and confirm them: %1.</source>
        <translation>结果依据的数值是 Sarex 凭记忆收录的。请与您的文本核对并确认：%1。</translation>
    </message>
    <message>
        <source>The issue that is replaced must come before this one. Correct either.</source>
        <translation>被替代的版次必须早于本版次。请更正其中之一。</translation>
    </message>
    <message>
        <source>The revision history has the issue “%1”, and the letter is issue “%2”. List each issue once, up to this one.</source>
        <translation>修订记录中有版次“%1”，而声明函为版次“%2”。请将截至本版的每个版次各列一次。</translation>
    </message>
    <message>
        <source>%1 dBm is a very high power. If it is a field strength, type %1 dBuV/m @ 3 m.</source>
        <translation>%1 dBm 是很高的功率。如果这是场强，请输入 %1 dBuV/m @ 3 m。</translation>
    </message>
    <message>
        <source>The limit is lower at %1, between two of the channels, and would not be met there. Add that channel, or give each band a mode of its own.</source>
        <translation>在两个信道之间的 %1 处限值更低，且无法满足。请添加该信道，或为每个频段单设一个模式。</translation>
    </message>
    <message>
        <source>The mode is used in none of the project&apos;s markets, so it is not assessed.</source>
        <translation>项目的各市场均未使用该模式，因此不予评估。</translation>
    </message>
    <message>
        <source>Confirm…</source>
        <translation>确认…</translation>
    </message>
    <message>
        <source>Not covered by this rule</source>
        <translation>本规则不适用</translation>
    </message>
    <message>
        <source>Formal report</source>
        <translation>正式报告</translation>
    </message>
    <message>
        <source>No mode is used in this market. Add it to a mode&apos;s markets, or remove the market.</source>
        <translation>此市场未使用任何模式。请将其加入某个模式的市场，或移除该市场。</translation>
    </message>
    <message>
        <source>Confirm Figures of %1</source>
        <translation>确认 %1 的数值</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>List &amp;all recalled figures, so that no later project asks again</source>
        <translation>列出所有凭记忆收录的数值，以后的项目不再询问(&amp;A)</translation>
    </message>
    <message>
        <source>They Match My Copy</source>
        <translation>与我的文本一致</translation>
    </message>
    <message>
        <source>Sarex has these figures from memory, and nobody has checked them against the text. Compare each with your own copy. If one differs, cancel, and do not use this result.</source>
        <translation>这些数值是 Sarex 凭记忆收录的，未经任何人对照原文核对。请逐一与您的文本比较。如有不符，请取消，并且不要使用此结果。</translation>
    </message>
    <message>
        <source>&amp;Checked by</source>
        <translation>核对人(&amp;C)</translation>
    </message>
    <message>
        <source>Confirm Figures</source>
        <translation>确认数值</translation>
    </message>
    <message>
        <source>One letter for each &amp;market</source>
        <translation>每个市场一份声明函(&amp;M)</translation>
    </message>
    <message>
        <source>The letter always has a block to sign in ink.</source>
        <translation>声明函始终留有手写签名栏。</translation>
    </message>
    <message>
        <source>This copy of Sarex does not compute rightly. Do not use it.</source>
        <translation>此 Sarex 副本的计算不正确。请勿使用。</translation>
    </message>
    <message>
        <source>Validation Report</source>
        <translation>验证报告</translation>
    </message>
    <message>
        <source>Built with Qt %1 (LGPL 3), qpdf, OpenSSL and Gumbo (Apache 2.0), uchardet (LGPL 2.1), libzip and libxlsxwriter (BSD), and Bootstrap Icons (MIT).</source>
        <translation>使用 Qt %1（LGPL 3）、qpdf、OpenSSL 和 Gumbo（Apache 2.0）、uchardet（LGPL 2.1）、libzip 和 libxlsxwriter（BSD）以及 Bootstrap Icons（MIT）构建。</translation>
    </message>
    <message>
        <source>Word documents (*.docx *.dotx)</source>
        <translation>Word 文档 (*.docx *.dotx)</translation>
    </message>
    <message>
        <source>Export to Word</source>
        <translation>导出到 Word</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>模板</translation>
    </message>
    <message>
        <source>None: Sarex&apos;s own look</source>
        <translation>无：使用 Sarex 自带样式</translation>
    </message>
    <message>
        <source>In your lab&apos;s own Word file, the letter goes where {{body}} stands, and fields such as {{model}} are filled in.</source>
        <translation>在实验室自己的 Word 文件中，声明函放在 {{body}} 处，{{model}} 等字段会被填入。</translation>
    </message>
    <message>
        <source>Save a Starter Template…</source>
        <translation>保存入门模板…</translation>
    </message>
    <message>
        <source>This is the template. Choose another name.</source>
        <translation>这是模板。请选择其他名称。</translation>
    </message>
    <message>
        <source>Fix All</source>
        <translation>全部修正</translation>
    </message>
    <message>
        <source>%1 of this kind:</source>
        <translation>此类共 %1 条：</translation>
    </message>
    <message>
        <source>And %1 more of this kind.</source>
        <translation>此类还有 %1 条。</translation>
    </message>
    <message>
        <source>Copy Findings</source>
        <translation>复制审查意见</translation>
    </message>
    <message>
        <source>Write the date as YYYY-MM-DD, or leave it empty.</source>
        <translation>请按 YYYY-MM-DD 填写日期，或留空。</translation>
    </message>
    <message>
        <source>ISED number</source>
        <translation>ISED 编号</translation>
    </message>
    <message>
        <source>Replaces issue</source>
        <translation>替代版次</translation>
    </message>
    <message>
        <source>&amp;Markets</source>
        <translation>市场(&amp;M)</translation>
    </message>
    <message>
        <source>Errors: %1. Until they are fixed, the letter is a draft.</source>
        <translation>错误：%1 个。修正之前，声明函为草稿。</translation>
    </message>
    <message>
        <source>Figures to confirm</source>
        <translation>数值待确认</translation>
    </message>
    <message>
        <source>Errors to fix</source>
        <translation>错误待修正</translation>
    </message>
    <message>
        <source>Wrong reported results: %1</source>
        <translation>报告结果有误：%1 个</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>缩小</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>放大</translation>
    </message>
    <message>
        <source>Fit Width</source>
        <translation>适合宽度</translation>
    </message>
    <message>
        <source>Marks</source>
        <translation>标志</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>添加…</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>配置</translation>
    </message>
    <message>
        <source>Lab profiles (*.sarexlab)</source>
        <translation>实验室配置 (*.sarexlab)</translation>
    </message>
    <message>
        <source>Export for a Colleague…</source>
        <translation>导出给同事…</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>导入…</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>标题</translation>
    </message>
    <message>
        <source>The lab&apos;s report texts</source>
        <translation>实验室的报告文字</translation>
    </message>
    <message>
        <source>Accreditation</source>
        <translation>认可</translation>
    </message>
    <message>
        <source>Introduction</source>
        <translation>引言</translation>
    </message>
    <message>
        <source>Source of the powers</source>
        <translation>功率来源</translation>
    </message>
    <message>
        <source>the test report&apos;s number</source>
        <translation>测试报告编号</translation>
    </message>
    <message>
        <source>Client and item</source>
        <translation>委托方与样品</translation>
    </message>
    <message>
        <source>Applicant&apos;s address</source>
        <translation>申请人地址</translation>
    </message>
    <message>
        <source>Manufacturer</source>
        <translation>制造商</translation>
    </message>
    <message>
        <source>Its address</source>
        <translation>制造商地址</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>描述</translation>
    </message>
    <message>
        <source>Power supply</source>
        <translation>电源</translation>
    </message>
    <message>
        <source>Sample received</source>
        <translation>收样日期</translation>
    </message>
    <message>
        <source>The customer supplied:</source>
        <translation>由客户提供：</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>图片</translation>
    </message>
    <message>
        <source>The occupational limits are for people who know of their exposure and can control it. They are closed to consumer devices.</source>
        <translation>职业限值适用于了解并能控制自身暴露的人员，不适用于消费类设备。</translation>
    </message>
    <message>
        <source>Drop a table here: Excel, Word or CSV.
A project or a letter from Sarex opens too.</source>
        <translation>将表格拖到此处：Excel、Word 或 CSV。
也可打开 Sarex 的项目或声明函。</translation>
    </message>
    <message>
        <source>Projects that you save appear here.</source>
        <translation>您保存的项目会显示在这里。</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>最近</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>示例</translation>
    </message>
    <message>
        <source>Such as PIFA or chip. The formal report prints it.</source>
        <translation>例如 PIFA 或芯片天线。正式报告中会打印。</translation>
    </message>
    <message>
        <source>Caption</source>
        <translation>图注</translation>
    </message>
    <message>
        <source>Check the radios that transmit together.</source>
        <translation>勾选同时发射的发射机。</translation>
    </message>
    <message>
        <source>Check a radio that never transmits at the same time as another.</source>
        <translation>勾选从不与其他发射机同时发射的发射机。</translation>
    </message>
    <message>
        <source>Where the mode is used, if not everywhere. Type any of: %1</source>
        <translation>若非所有市场，则填写使用该模式的市场。可输入：%1</translation>
    </message>
    <message>
        <source>The channel&apos;s center frequency. Type 2480 or 2.48 GHz; 2402-2480 adds both band edges.</source>
        <translation>信道的中心频率。输入 2480 或 2.48 GHz；输入 2402-2480 可添加频段两端。</translation>
    </message>
    <message>
        <source>It is not used in this market or position.</source>
        <translation>在此市场或位置未使用。</translation>
    </message>
    <message>
        <source>New Issue</source>
        <translation>新版次</translation>
    </message>
    <message>
        <source>Sarex closed unexpectedly. Recover this unsaved work?</source>
        <translation>Sarex 意外关闭。要恢复这些未保存的工作吗？</translation>
    </message>
    <message>
        <source>Remote Control (Three Markets)</source>
        <translation>遥控器（三个市场）</translation>
    </message>
    <message>
        <source>&amp;Validation Report…</source>
        <translation>验证报告(&amp;V)…</translation>
    </message>
    <message>
        <source>Projects, letters and tables (*.sarex *.pdf *.csv *.tsv *.txt *.md *.html *.xlsx *.docx)</source>
        <translation>项目、声明函和表格 (*.sarex *.pdf *.csv *.tsv *.txt *.md *.html *.xlsx *.docx)</translation>
    </message>
    <message>
        <source>Export to Wor&amp;d…</source>
        <translation>导出到 Word(&amp;D)…</translation>
    </message>
    <message>
        <source>Review Report</source>
        <translation>审查报告</translation>
    </message>
    <message>
        <source>Show in Folder</source>
        <translation>在文件夹中显示</translation>
    </message>
    <message>
        <source>In a table, a text box or a frame, {{body}} would be cut off. Put it in the template&apos;s own text.</source>
        <translation>在表格、文本框或图文框中，{{body}} 会被截断。请将其放在模板正文中。</translation>
    </message>
    <message>
        <source>The sample cannot have been received after the first issue. Correct either date.</source>
        <translation>收样日期不能晚于首个版次。请更正其中一个日期。</translation>
    </message>
    <message>
        <source>This issue is dated “%1” in the revision history. Give the letter the same date, or leave that one empty.</source>
        <translation>修订记录中本版次的日期为“%1”。请为声明函填写相同日期，或将该日期留空。</translation>
    </message>
    <message>
        <source>The revision date “%1” is impossible, out of order, or after the letter&apos;s date. Use YYYY-MM-DD.</source>
        <translation>修订日期“%1”不存在、顺序有误或晚于声明函日期。请使用 YYYY-MM-DD。</translation>
    </message>
    <message>
        <source>The reported SAR of %1 W/kg is over the limit, so the device does not comply.</source>
        <translation>报告的 SAR 为 %1 W/kg，超出限值，因此设备不合规。</translation>
    </message>
    <message>
        <source>another program, such as a PDF viewer, has it open. Close it there, or choose another name</source>
        <translation>其他程序（如 PDF 查看器）正在使用该文件。请在该程序中关闭它，或另选一个名称</translation>
    </message>
    <message>
        <source>The letter&apos;s date is more than a month from now. Check it.</source>
        <translation>声明函的日期在一个多月之后。请核对。</translation>
    </message>
    <message>
        <source>not needed at this distance</source>
        <translation>此距离下不需要</translation>
    </message>
    <message>
        <source>Transmitting together, the radios would not pass: %1</source>
        <translation>同时发射时，这些发射机不能通过：%1</translation>
    </message>
    <message>
        <source>The letter is a draft, since errors are open for: %1</source>
        <translation>以下市场仍有错误，因此声明函为草稿：%1</translation>
    </message>
    <message>
        <source>Limit reached
at (mm)</source>
        <translation>达到限值的
距离 (mm)</translation>
    </message>
    <message>
        <source>Where this channel&apos;s power density equals the limit.</source>
        <translation>此信道的功率密度等于限值的位置。</translation>
    </message>
    <message>
        <source>From this distance outward, this channel passes everywhere. For a mobile radio it is at least 200 mm.</source>
        <translation>自此距离向外，此信道处处通过。移动发射机至少为 200 mm。</translation>
    </message>
    <message>
        <source>The project has changed since this issue&apos;s row in the revision history was written. Update the row to this?</source>
        <translation>修订记录中本版次的行写入后，项目已有更改。是否将该行更新为以下内容？</translation>
    </message>
    <message>
        <source>&amp;Update</source>
        <translation>更新(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Keep It</source>
        <translation>保留(&amp;K)</translation>
    </message>
    <message>
        <source>Antenna type</source>
        <translation>天线类型</translation>
    </message>
    <message>
        <source>The project comes from a letter that lists worst cases only, so it may lack the device&apos;s other channels. To change an input, open the original project.</source>
        <translation>本项目来自仅列出最差情况的文件，因此可能缺少设备的其他信道。如需更改输入，请打开原始项目。</translation>
    </message>
    <message>
        <source>All Are Entered</source>
        <translation>已全部输入</translation>
    </message>
    <message>
        <source>The project comes from a letter that lists worst cases only, and has been changed since. A channel that the letter left out may now be the worst. Open the original project, or enter the other channels.</source>
        <translation>本项目来自仅列出最差情况的文件，且此后已被更改。文件中省略的信道现在可能是最差的。请打开原始项目，或输入其他信道。</translation>
    </message>
    <message>
        <source>Apply to All</source>
        <translation>应用于全部</translation>
    </message>
    <message>
        <source>The radio&apos;s gain of %1 dBi is not used: every mode has a lower one of its own. Apply it to all modes, or delete it.</source>
        <translation>发射机的增益 %1 dBi 未被使用：每个模式都有自己的较低增益。请将其应用于所有模式，或将其删除。</translation>
    </message>
    <message>
        <source>Use the Gains</source>
        <translation>使用各增益</translation>
    </message>
    <message>
        <source>The gain of %1 dBi is not used: a directional gain of %2 dBi replaces it, which is less than such antennas give. Check both.</source>
        <translation>增益 %1 dBi 未被使用：它被方向性增益 %2 dBi 取代，而该值低于此类天线所能给出的值。请核对两者。</translation>
    </message>
    <message>
        <source>The mode&apos;s power of %1 is not used: every channel has a lower one of its own. Apply it to all channels, or delete it.</source>
        <translation>模式的功率 %1 未被使用：每个信道都有自己的较低功率。请将其应用于所有信道，或将其删除。</translation>
    </message>
    <message>
        <source>%1 now has one chain, since it has one gain.</source>
        <translation>%1 只有一个增益，因此现在只有一条链路。</translation>
    </message>
    <message>
        <source>Keep %1 Chains</source>
        <translation>保留 %1 条链路</translation>
    </message>
    <message>
        <source>This is not used for modes of %1 that have a value of their own: %2</source>
        <translation>此值不用于 %1 中有自己数值的模式：%2</translation>
    </message>
    <message>
        <source>This is not used: the directional gain of %1 replaces it.</source>
        <translation>此值未被使用：它被 %1 的方向性增益取代。</translation>
    </message>
    <message>
        <source>This power is not used for channels that have one of their own. Such channels: %1.</source>
        <translation>此功率不用于有自己功率的信道。此类信道数：%1。</translation>
    </message>
    <message>
        <source>channels: up to %1</source>
        <translation>信道：最高 %1</translation>
    </message>
    <message>
        <source>The project has changed since this issue of the letter was exported. Two different letters should not have the same number and issue.</source>
        <translation>自导出本版次的文件以来，项目已被更改。两份不同的文件不应具有相同的编号和版次。</translation>
    </message>
    <message>
        <source>Start a &amp;New Issue</source>
        <translation>开始新版次(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Keep This Issue</source>
        <translation>保留本版次(&amp;K)</translation>
    </message>
    <message>
        <source>A product can have at most %1 units.</source>
        <translation>一个产品最多可有 %1 个单元。</translation>
    </message>
    <message>
        <source>A radio can have at most %1 evaluations.</source>
        <translation>一个发射机最多可有 %1 项评估。</translation>
    </message>
    <message>
        <source>The rows of “%1” are not all evaluated in one report, so they become separate radios.</source>
        <translation>“%1”的各行并非都在同一报告中评估，因此成为不同的发射机。</translation>
    </message>
    <message>
        <source>“%1” names a report or a ratio that the project does not have. Enter it on the Positions tab first.</source>
        <translation>“%1”给出了项目中没有的报告或比值。请先在“位置”选项卡中输入。</translation>
    </message>
    <message>
        <source>Evaluated in</source>
        <translation>评估报告</translation>
    </message>
    <message>
        <source>Ratio to the limit</source>
        <translation>与限值之比</translation>
    </message>
    <message>
        <source>Product unit</source>
        <translation>产品单元</translation>
    </message>
    <message>
        <source>Alternative antennas</source>
        <translation>备选天线</translation>
    </message>
    <message>
        <source>Scope statements</source>
        <translation>范围声明</translation>
    </message>
    <message>
        <source>Where the radio is a module with a certification of its own.</source>
        <translation>适用于发射机是已单独认证的模块的情况。</translation>
    </message>
    <message>
        <source>Contains FCC ID</source>
        <translation>包含 FCC ID</translation>
    </message>
    <message>
        <source>Contains IC</source>
        <translation>包含 IC</translation>
    </message>
    <message>
        <source>Use 1 mW</source>
        <translation>采用 1 mW</translation>
    </message>
    <message>
        <source>D01 has no test here, but the 1 mW exemption of 47 CFR 1.1307(b)(3)(i)(A) would pass. Labs cite it beside D01, though the FCC advises against mixing D01 and D04.</source>
        <translation>D01 在此没有适用的判据，但可通过 47 CFR 1.1307(b)(3)(i)(A) 的 1 mW 豁免。实验室会将其与 D01 一并引用，但 FCC 不建议混用 D01 和 D04。</translation>
    </message>
    <message>
        <source>Use 1 mW where D01 has no test</source>
        <translation>D01 无判据时采用 1 mW</translation>
    </message>
    <message>
        <source>For reviewing older filings. %1 has replaced it.</source>
        <translation>用于审查较早的申请。已被 %1 取代。</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Bluetooth always uses %1, which is not listed and would not pass. Add that channel, with its power.</source>
        <translation>Bluetooth 始终使用 %1，该信道未列出且无法通过。请添加该信道及其功率。</translation>
    </message>
    <message>
        <source>Its modes are in different bands, and count as taking turns. Split the radio if they can transmit together, or state on the Simultaneous tab that they cannot.</source>
        <translation>其模式位于不同频段，按轮流发射处理。如可同时发射，请拆分该发射机；否则请在“同时发射”选项卡中声明。</translation>
    </message>
    <message>
        <source>A radio of the group passes only by the 1 mW test, which gives no share of a sum. The other FCC rule set would help, or an evaluation of that radio.</source>
        <translation>组中有一个发射机仅通过 1 mW 判据，该判据不给出求和份额。可改用另一套 FCC 规则，或对该发射机进行评估。</translation>
    </message>
    <message>
        <source>The radio&apos;s alternative antennas are not used: every mode has lower ones of its own. Apply them to all modes, or delete them.</source>
        <translation>发射机的备选天线未被使用：每个模式都有自己的较低值。请应用到所有模式，或将其删除。</translation>
    </message>
    <message>
        <source>Not Implanted</source>
        <translation>非植入</translation>
    </message>
    <message>
        <source>The names suggest an implant, which is exempt only up to 1 mW. Set the exposure to Implant, or state that it is not implanted.</source>
        <translation>名称表明这是植入物，植入物仅在 1 mW 以下豁免。请将暴露设为植入，或声明其不植入。</translation>
    </message>
    <message>
        <source>It Transfers No Power</source>
        <translation>不传输电能</translation>
    </message>
    <message>
        <source>Name the report that evaluates it, or state that it transfers no power.</source>
        <translation>请给出评估它的报告，或声明其不传输电能。</translation>
    </message>
    <message>
        <source>Not Used There</source>
        <translation>不在该位置使用</translation>
    </message>
    <message>
        <source>The radio has no distance in this position, so the letter does not cover it there. Enter one, or state that it is not used there.</source>
        <translation>该发射机在此位置没有距离，因此文件不涵盖该位置。请输入距离，或声明其不在该位置使用。</translation>
    </message>
    <message>
        <source>Evaluated in another report</source>
        <translation>已在其他报告中评估</translation>
    </message>
    <message>
        <source>Passes with another report</source>
        <translation>结合其他报告通过</translation>
    </message>
    <message>
        <source>A radio that is evaluated in another report needs its reported SAR, or its ratio to the limit, to count in this sum.</source>
        <translation>在其他报告中评估的发射机需要报告 SAR 值或与限值之比，才能计入此求和。</translation>
    </message>
    <message>
        <source>The radio belongs to none of the product&apos;s units. Choose one.</source>
        <translation>该发射机不属于产品的任何单元。请选择一个。</translation>
    </message>
    <message>
        <source>The group has radios of different units, and those are not summed. Make a group for each unit.</source>
        <translation>该组含有不同单元的发射机，它们不作求和。请为每个单元各建一个组。</translation>
    </message>
    <message>
        <source>The figure of the other report is over its limit.</source>
        <translation>其他报告中的数值超过限值。</translation>
    </message>
    <message>
        <source>Unit %1</source>
        <translation>单元 %1</translation>
    </message>
    <message>
        <source>Antenna with the highest gain</source>
        <translation>增益最高的天线</translation>
    </message>
    <message>
        <source>At 100 % duty cycle: %1</source>
        <translation>占空比为 100 % 时：%1</translation>
    </message>
    <message>
        <source>At most 1 mW, which gives no share: %1</source>
        <translation>不超过 1 mW，无份额：%1</translation>
    </message>
    <message>
        <source>The other report&apos;s figure is not entered</source>
        <translation>未输入其他报告的数值</translation>
    </message>
    <message>
        <source>One letter for each &amp;unit</source>
        <translation>每个单元一份文件(&amp;U)</translation>
    </message>
    <message>
        <source>“%1” would be a draft, which cannot be signed.</source>
        <translation>“%1”将是草稿，无法签名。</translation>
    </message>
    <message>
        <source>Evaluated in other reports: %1 of %2.</source>
        <translation>已在其他报告中评估：%1 项，共 %2 项。</translation>
    </message>
    <message>
        <source>What would help</source>
        <translation>可行的办法</translation>
    </message>
    <message>
        <source>Use %1</source>
        <translation>采用 %1</translation>
    </message>
    <message>
        <source>Turns this setting on. The letter says that it is used.</source>
        <translation>启用此设置。文件会注明已使用。</translation>
    </message>
    <message>
        <source>Name the Report That Evaluates %1…</source>
        <translation>给出评估 %1 的报告…</translation>
    </message>
    <message>
        <source>Where its SAR, power density or fields were evaluated elsewhere.</source>
        <translation>适用于其 SAR、功率密度或场强已在别处评估的情况。</translation>
    </message>
    <message>
        <source>Evaluation</source>
        <translation>评估</translation>
    </message>
    <message>
        <source>Lower the Power to %1 dBm…</source>
        <translation>将功率降至 %1 dBm…</translation>
    </message>
    <message>
        <source>Lower the Power of %1…</source>
        <translation>降低 %1 的功率…</translation>
    </message>
    <message>
        <source>The product is not implanted</source>
        <translation>该产品不植入人体</translation>
    </message>
    <message>
        <source>Add Unit</source>
        <translation>添加单元</translation>
    </message>
    <message>
        <source>Alternative
antennas (dBi)</source>
        <translation>备选天线
(dBi)</translation>
    </message>
    <message>
        <source>The antennas that it may be sold with, as in Whip (dipole): 3; Fiberglass: 5.8. The worst decides, and the letter lists them all.</source>
        <translation>可随产品销售的天线，例如 Whip (dipole): 3; Fiberglass: 5.8。以最不利者为准，文件会全部列出。</translation>
    </message>
    <message>
        <source>Check a radio whose modes, though of different technologies or bands, never transmit at the same time.</source>
        <translation>若发射机的模式虽属不同技术或频段但从不同时发射，请勾选。</translation>
    </message>
    <message>
        <source>Transfers
no power</source>
        <translation>不传输
电能</translation>
    </message>
    <message>
        <source>Check a radio that is no charger, though its name or band suggests one.</source>
        <translation>若发射机的名称或频段像充电器但实际不是，请勾选。</translation>
    </message>
    <message>
        <source>The position that the report covers.</source>
        <translation>报告所涵盖的位置。</translation>
    </message>
    <message>
        <source>The number of the report that evaluates this radio&apos;s SAR, power density, nerve stimulation or fields.</source>
        <translation>评估此发射机的 SAR、功率密度、神经刺激或场强的报告编号。</translation>
    </message>
    <message>
        <source>The markets whose limits the report applies. Type any of: %1</source>
        <translation>报告所采用限值的市场。可输入：%1</translation>
    </message>
    <message>
        <source>The report&apos;s result over its limit, for sums. Enter a SAR as the radio&apos;s reported SAR instead.</source>
        <translation>报告结果与限值之比，用于求和。SAR 请作为发射机的报告 SAR 值输入。</translation>
    </message>
    <message>
        <source>Radios of different units are not summed.</source>
        <translation>不同单元的发射机不作求和。</translation>
    </message>
    <message>
        <source>A part that is certified by itself, such as an earbud or its case.</source>
        <translation>单独认证的部分，例如耳机或其充电盒。</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>单元</translation>
    </message>
    <message>
        <source>New unit</source>
        <translation>新单元</translation>
    </message>
    <message>
        <source>Evaluated in other reports</source>
        <translation>已在其他报告中评估</translation>
    </message>
    <message>
        <source>Earbuds with a Qi Case (Three Units)</source>
        <translation>带 Qi 充电盒的耳机（三个单元）</translation>
    </message>
    <message>
        <source>UWB Tag (1 mW)</source>
        <translation>UWB 标签（1 mW）</translation>
    </message>
    <message>
        <source>Radio Is Evaluated in Another Report</source>
        <translation>发射机已在其他报告中评估</translation>
    </message>
    <message>
        <source>The evaluation names no report. Enter its number, with its digits, or delete the evaluation.</source>
        <translation>该评估未给出报告。请输入含数字的报告编号，或删除该评估。</translation>
    </message>
    <message>
        <source>Another evaluation of this radio covers the same position and market. Name both reports in one row, with the higher ratio.</source>
        <translation>此发射机的另一项评估涵盖相同的位置和市场。请在同一行中给出两份报告，并采用较高的比值。</translation>
    </message>
    <message>
        <source>The markets have different reports here, so it is open which one the reported SAR is from. Delete the SAR, and enter each report&apos;s ratio to its limit.</source>
        <translation>各市场在此使用不同的报告，无法确定报告 SAR 值出自哪一份。请删除该 SAR，并输入各报告与限值之比。</translation>
    </message>
    <message>
        <source>The radios of any one unit never transmit at the same time</source>
        <translation>同一单元的发射机从不同时发射</translation>
    </message>
</context>
</TS>
