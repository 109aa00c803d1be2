<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ko" sourcelanguage="en">
<context>
    <name>Tr</name>
    <message>
        <source>The workbook cannot be written: %1</source>
        <translation>통합 문서를 쓸 수 없습니다: %1</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>파일이 아니라 폴더입니다.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>파일을 읽을 수 없습니다: %1.</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MiB.</source>
        <translation>파일 크기가 한도인 %1 MiB를 초과합니다.</translation>
    </message>
    <message>
        <source>The file cannot be written: %1. Nothing was changed.</source>
        <translation>파일을 쓸 수 없습니다: %1. 변경된 내용은 없습니다.</translation>
    </message>
    <message>
        <source>its folder does not exist</source>
        <translation>폴더가 없습니다</translation>
    </message>
    <message>
        <source>it is not an ordinary file</source>
        <translation>일반 파일이 아닙니다</translation>
    </message>
    <message>
        <source>%1; another program may be holding it open</source>
        <translation>%1. 다른 프로그램에서 사용 중일 수 있습니다</translation>
    </message>
    <message>
        <source>Column “%1” is read as a maximum that already includes the tolerance.</source>
        <translation>“%1” 열을 허용 오차가 이미 포함된 최댓값으로 읽습니다.</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>적용 규정</translation>
    </message>
    <message>
        <source>Rounding</source>
        <translation>반올림</translation>
    </message>
    <message>
        <source>The rows disagree on “%1”. A project has one setting for all.</source>
        <translation>행마다 “%1” 값이 다릅니다. 프로젝트 전체에 하나의 설정만 적용됩니다.</translation>
    </message>
    <message>
        <source>A project can hold at most %1 positions.</source>
        <translation>프로젝트에는 위치를 최대 %1개까지 넣을 수 있습니다.</translation>
    </message>
    <message>
        <source>A project can hold at most %1 channels.</source>
        <translation>프로젝트에는 채널을 최대 %1개까지 넣을 수 있습니다.</translation>
    </message>
    <message>
        <source>The rows of “%1” differ in gain or distance, so they become separate radios.</source>
        <translation>“%1”의 행마다 이득 또는 거리가 달라 별도의 송신기로 나눕니다.</translation>
    </message>
    <message>
        <source>A group can hold at most %1 radios.</source>
        <translation>그룹에는 송신기를 최대 %1개까지 넣을 수 있습니다.</translation>
    </message>
    <message>
        <source>The antenna spacing to “%1” does not name one other radio, or is given twice with different figures.</source>
        <translation>“%1”까지의 안테나 간격이 다른 송신기 하나를 특정하지 않거나, 서로 다른 값으로 두 번 입력되었습니다.</translation>
    </message>
    <message>
        <source>Columns not used: %1.</source>
        <translation>사용하지 않는 열: %1.</translation>
    </message>
    <message>
        <source>No column holds a frequency. Name one “Frequency (MHz)”.</source>
        <translation>주파수 열이 없습니다. 열 하나의 이름을 “Frequency (MHz)”로 지정하세요.</translation>
    </message>
    <message>
        <source>No column holds a power. Name one “Tune-up (dBm)”, for example.</source>
        <translation>출력 열이 없습니다. 열 하나의 이름을 “Tune-up (dBm)” 등으로 지정하세요.</translation>
    </message>
    <message>
        <source>No column holds the separation distance. Name one “Distance (mm)”, or give one distance for all rows.</source>
        <translation>이격 거리 열이 없습니다. 열 하나의 이름을 “Distance (mm)”로 지정하거나 모든 행에 적용할 거리를 입력하세요.</translation>
    </message>
    <message>
        <source>Frequencies are filled in from the channel numbers.</source>
        <translation>채널 번호로 주파수를 채웁니다.</translation>
    </message>
    <message>
        <source>This is an .xls workbook, or one with a password. Save it as .xlsx or .csv, without a password, with File ▸ Save As in your spreadsheet.</source>
        <translation>.xls 통합 문서이거나 암호가 설정된 통합 문서입니다. 스프레드시트 프로그램의 파일 ▸ 다른 이름으로 저장에서 암호 없이 .xlsx 또는 .csv로 저장하세요.</translation>
    </message>
    <message>
        <source>This is a PDF, not a table. Copy its table and paste it.</source>
        <translation>표가 아니라 PDF입니다. PDF 안의 표를 복사하여 붙여넣으세요.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>파일이 비어 있습니다.</translation>
    </message>
    <message>
        <source>A project can have at most %1 result rows (channels times positions).</source>
        <translation>프로젝트의 결과 행(채널 수 × 위치 수)은 최대 %1개입니다.</translation>
    </message>
    <message>
        <source>Row %1 has more cells than the header. A decimal comma or a name may have been split in two.</source>
        <translation>%1행의 셀이 머리글보다 많습니다. 소수점 쉼표나 이름이 둘로 나뉘었을 수 있습니다.</translation>
    </message>
    <message>
        <source>Row %1, column %2 (%3)</source>
        <translation>%1행, %2열(%3)</translation>
    </message>
    <message>
        <source>No table was found. It needs a header with a frequency, a power and a distance.</source>
        <translation>표를 찾을 수 없습니다. 주파수, 출력, 거리가 있는 머리글이 필요합니다.</translation>
    </message>
    <message>
        <source>The table has a header but no rows.</source>
        <translation>표에 머리글만 있고 행이 없습니다.</translation>
    </message>
    <message>
        <source>“%1” cannot be read. Write it as in %2.</source>
        <translation>“%1”을(를) 읽을 수 없습니다. 다음과 같이 입력하세요: %2.</translation>
    </message>
    <message>
        <source>%1: “%2” is not a figure and is not used.</source>
        <translation>%1: “%2”은(는) 수치가 아니므로 사용하지 않습니다.</translation>
    </message>
    <message>
        <source>“%1” disagrees with column “%2”. Keep one of the two.</source>
        <translation>“%1” 값이 “%2” 열과 일치하지 않습니다. 둘 중 하나만 남기세요.</translation>
    </message>
    <message>
        <source>The text is longer than the limit of %1 characters.</source>
        <translation>텍스트 길이가 한도인 %1자를 초과합니다.</translation>
    </message>
    <message>
        <source>An on-time needs its period.</source>
        <translation>송신 시간에는 주기가 필요합니다.</translation>
    </message>
    <message>
        <source>%1: the limit of 7.5 makes this row an extremity.</source>
        <translation>%1: 기준값이 7.5이므로 이 행을 사지 노출로 간주합니다.</translation>
    </message>
    <message>
        <source>%1: “%2” disagrees with column “%3”, which is used.</source>
        <translation>%1: “%2” 값이 “%3” 열과 일치하지 않아 해당 열의 값을 사용합니다.</translation>
    </message>
    <message>
        <source>Column “%1” is already averaged over time, so the duty cycle is not applied again.</source>
        <translation>“%1” 열은 이미 시간 평균값이므로 듀티 사이클을 다시 적용하지 않습니다.</translation>
    </message>
    <message>
        <source>There is more of this kind; the list ends here.</source>
        <translation>같은 종류의 항목이 더 있지만 여기까지만 표시합니다.</translation>
    </message>
    <message>
        <source>Row %1: the table has too many labels down its side. Write it with a row for each channel.</source>
        <translation>%1행: 표 옆쪽의 레이블이 너무 많습니다. 채널마다 한 행씩 작성하세요.</translation>
    </message>
    <message>
        <source>Radio</source>
        <translation>송신기</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>모드</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>채널</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>주파수</translation>
    </message>
    <message>
        <source>Target power</source>
        <translation>목표 출력</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>허용 오차</translation>
    </message>
    <message>
        <source>Tune-up maximum</source>
        <translation>튠업 최댓값</translation>
    </message>
    <message>
        <source>Measured power</source>
        <translation>측정 출력</translation>
    </message>
    <message>
        <source>Time-averaged power</source>
        <translation>시간 평균 출력</translation>
    </message>
    <message>
        <source>Field strength</source>
        <translation>전계 강도</translation>
    </message>
    <message>
        <source>Measurement distance</source>
        <translation>측정 거리</translation>
    </message>
    <message>
        <source>Antenna gain</source>
        <translation>안테나 이득</translation>
    </message>
    <message>
        <source>Duty cycle</source>
        <translation>듀티 사이클</translation>
    </message>
    <message>
        <source>On-time</source>
        <translation>송신 시간</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>주기</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>위치</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>노출 조건</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>거리</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>그룹</translation>
    </message>
    <message>
        <source>Antenna spacings</source>
        <translation>안테나 간격</translation>
    </message>
    <message>
        <source>Simultaneous transmission</source>
        <translation>동시 송신</translation>
    </message>
    <message>
        <source>Reported value</source>
        <translation>보고값</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>기준값</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>사용 안 함</translation>
    </message>
    <message>
        <source>The file is damaged at line %1: %2.</source>
        <translation>파일의 %1번째 줄이 손상되었습니다: %2.</translation>
    </message>
    <message>
        <source>it is nested deeper than the limit of %1 levels</source>
        <translation>중첩 깊이가 한도인 %1단계를 초과합니다</translation>
    </message>
    <message>
        <source>the key “%1” is repeated or unknown</source>
        <translation>“%1” 키가 중복되었거나 알 수 없는 키입니다</translation>
    </message>
    <message>
        <source>it holds more than the limit of %1 values</source>
        <translation>값이 한도인 %1개를 초과합니다</translation>
    </message>
    <message>
        <source>it has the wrong type</source>
        <translation>자료형이 잘못되었습니다</translation>
    </message>
    <message>
        <source>it has more than the limit of %1 entries</source>
        <translation>항목이 한도인 %1개를 초과합니다</translation>
    </message>
    <message>
        <source>it is longer than the limit of %1 characters</source>
        <translation>길이가 한도인 %1자를 초과합니다</translation>
    </message>
    <message>
        <source>%1 is out of range</source>
        <translation>%1 값이 범위를 벗어났습니다</translation>
    </message>
    <message>
        <source>Sarex does not know this key here</source>
        <translation>이 위치에서 Sarex가 인식하지 못하는 키입니다</translation>
    </message>
    <message>
        <source>The file is damaged at %1: %2.</source>
        <translation>파일의 %1 부분이 손상되었습니다: %2.</translation>
    </message>
    <message>
        <source>it must be one of %1</source>
        <translation>%1 중 하나여야 합니다</translation>
    </message>
    <message>
        <source>it is missing</source>
        <translation>누락되었습니다</translation>
    </message>
    <message>
        <source>a duty cycle must be above 0 and at most 100 %</source>
        <translation>듀티 사이클은 0 초과 100 % 이하여야 합니다</translation>
    </message>
    <message>
        <source>it is not a date such as 2026-03-31</source>
        <translation>2026-03-31 형식의 날짜가 아닙니다</translation>
    </message>
    <message>
        <source>the id %1 is used twice</source>
        <translation>ID %1이(가) 두 번 사용되었습니다</translation>
    </message>
    <message>
        <source>nothing of that kind has the id %1</source>
        <translation>해당 종류 중 ID가 %1인 항목이 없습니다</translation>
    </message>
    <message>
        <source>there are more than the limit of %1 channels</source>
        <translation>채널이 한도인 %1개를 초과합니다</translation>
    </message>
    <message>
        <source>This is not a Sarex project.</source>
        <translation>Sarex 프로젝트가 아닙니다.</translation>
    </message>
    <message>
        <source>The project was saved by a newer Sarex (format version %1; this one reads up to %2). Update Sarex to open it.</source>
        <translation>더 새로운 버전의 Sarex에서 저장한 프로젝트입니다(형식 버전 %1, 현재 프로그램은 %2까지 지원). 열려면 Sarex를 업데이트하세요.</translation>
    </message>
    <message>
        <source>A project can hold at most %1 groups.</source>
        <translation>프로젝트에는 그룹을 최대 %1개까지 넣을 수 있습니다.</translation>
    </message>
    <message>
        <source>A project can hold at most %1 antenna spacings.</source>
        <translation>프로젝트에는 안테나 간격을 최대 %1개까지 넣을 수 있습니다.</translation>
    </message>
    <message>
        <source>A project can hold at most %1 revisions.</source>
        <translation>프로젝트에는 개정 이력을 최대 %1개까지 넣을 수 있습니다.</translation>
    </message>
    <message>
        <source>“%1” has no unit. Write it as in %2.</source>
        <translation>“%1”에 단위가 없습니다. 다음과 같이 입력하세요: %2.</translation>
    </message>
    <message>
        <source>“%1” can be read with a decimal mark or a thousands separator. Write it without the separator, or with one more decimal.</source>
        <translation>“%1”의 구분 기호는 소수점으로도, 천 단위 구분 기호로도 읽힙니다. 구분 기호를 빼거나 소수 자릿수를 하나 늘려 입력하세요.</translation>
    </message>
    <message>
        <source>“%1” is outside the accepted range, %2.</source>
        <translation>“%1” 값이 허용 범위(%2)를 벗어났습니다.</translation>
    </message>
    <message>
        <source>“%1” runs from high to low. Write the lower figure first.</source>
        <translation>“%1”은(는) 큰 값이 앞에 있습니다. 작은 값을 먼저 입력하세요.</translation>
    </message>
    <message>
        <source>“%1” gives no smallest distance. Write how close the antenna can be.</source>
        <translation>“%1”에서는 최소 거리를 알 수 없습니다. 안테나가 가장 가까워질 수 있는 거리를 입력하세요.</translation>
    </message>
    <message>
        <source>“%1” is too small a spacing between two antennas.</source>
        <translation>“%1”은(는) 두 안테나의 간격으로 너무 작습니다.</translation>
    </message>
    <message>
        <source>The on-time must be above zero and no longer than the period.</source>
        <translation>송신 시간은 0보다 크고 주기 이하여야 합니다.</translation>
    </message>
    <message>
        <source>“%1” may be a percentage or a fraction. Write it with a % sign.</source>
        <translation>“%1”은(는) 백분율일 수도, 비율일 수도 있습니다. % 기호를 붙여 입력하세요.</translation>
    </message>
    <message>
        <source>The tolerance in “%1” has no unit. Write it in dB.</source>
        <translation>“%1”의 허용 오차에 단위가 없습니다. dB 단위로 입력하세요.</translation>
    </message>
    <message>
        <source>The field strength “%1” needs its measurement distance, such as @ 3 m.</source>
        <translation>전계 강도 “%1”에는 @ 3 m와 같은 측정 거리가 필요합니다.</translation>
    </message>
    <message>
        <source>The two figures in “%1” disagree. Keep the one that is meant.</source>
        <translation>“%1”의 두 수치가 일치하지 않습니다. 의도한 값만 남기세요.</translation>
    </message>
    <message>
        <source>Row %1, column %2: a quotation mark is never closed.</source>
        <translation>%1행, %2열: 따옴표가 닫히지 않았습니다.</translation>
    </message>
    <message>
        <source>The text is damaged: it is not valid %1.</source>
        <translation>텍스트가 손상되었습니다. 올바른 %1 형식이 아닙니다.</translation>
    </message>
    <message>
        <source>This is not a text table: it holds binary data.</source>
        <translation>텍스트 표가 아닙니다. 바이너리 데이터가 들어 있습니다.</translation>
    </message>
    <message>
        <source>The table has more than the limit of %1 rows.</source>
        <translation>표의 행이 한도인 %1개를 초과합니다.</translation>
    </message>
    <message>
        <source>Row %1 has more than the limit of %2 columns.</source>
        <translation>%1행의 열이 한도인 %2개를 초과합니다.</translation>
    </message>
    <message>
        <source>Row %1, column %2: the text is longer than the limit of %3 characters.</source>
        <translation>%1행, %2열: 텍스트 길이가 한도인 %3자를 초과합니다.</translation>
    </message>
    <message>
        <source>The table has more than the limit of %1 cells.</source>
        <translation>표의 셀이 한도인 %1개를 초과합니다.</translation>
    </message>
    <message>
        <source>Sarex cannot read this kind of workbook. Save it as .xlsx or .csv with File ▸ Save As in your spreadsheet.</source>
        <translation>Sarex에서 읽을 수 없는 종류의 통합 문서입니다. 스프레드시트 프로그램의 파일 ▸ 다른 이름으로 저장에서 .xlsx 또는 .csv로 저장하세요.</translation>
    </message>
    <message>
        <source>The file unpacks to more than the limit of %1 MiB.</source>
        <translation>압축을 푼 파일 크기가 한도인 %1 MiB를 초과합니다.</translation>
    </message>
    <message>
        <source>The letter&apos;s fonts have no glyph for these characters, which print as boxes: %1</source>
        <translation>다음 문자는 확인서 글꼴에 없어 네모로 인쇄됩니다: %1</translation>
    </message>
    <message>
        <source>This PDF carries no Sarex inputs. To use a table in it, copy the table and paste it.</source>
        <translation>이 PDF에는 Sarex 입력 데이터가 없습니다. PDF 안의 표를 사용하려면 복사하여 붙여넣으세요.</translation>
    </message>
    <message>
        <source>Separation distance (mm)</source>
        <translation>이격 거리 (mm)</translation>
    </message>
    <message>
        <source>Allowed power at %1, %2</source>
        <translation>%1 허용 출력, %2</translation>
    </message>
    <message>
        <source>Averaged power (mW)</source>
        <translation>평균 출력 (mW)</translation>
    </message>
    <message>
        <source>Other frequency or exposure</source>
        <translation>다른 주파수 또는 노출 조건</translation>
    </message>
    <message>
        <source>The image has more than the limit of %1 megapixels.</source>
        <translation>이미지가 한도인 %1메가픽셀을 초과합니다.</translation>
    </message>
    <message>
        <source>The image cannot be read. Use a PNG or JPEG file.</source>
        <translation>이미지를 읽을 수 없습니다. PNG 또는 JPEG 파일을 사용하세요.</translation>
    </message>
    <message>
        <source>Letters are set in Liberation Sans or Arial, and neither font is installed.</source>
        <translation>확인서에는 Liberation Sans 또는 Arial 글꼴을 사용하지만 둘 다 설치되어 있지 않습니다.</translation>
    </message>
    <message>
        <source>This is not a PDF.</source>
        <translation>PDF가 아닙니다.</translation>
    </message>
    <message>
        <source>The PDF cannot be read: %1</source>
        <translation>PDF를 읽을 수 없습니다: %1</translation>
    </message>
    <message>
        <source>The inputs attached to the PDF are damaged.</source>
        <translation>PDF에 첨부된 입력 데이터가 손상되었습니다.</translation>
    </message>
    <message>
        <source>The digital ID holds no private key. Export it again, with its key.</source>
        <translation>디지털 ID에 개인 키가 없습니다. 키를 포함하여 다시 내보내세요.</translation>
    </message>
    <message>
        <source>The digital ID holds no certificate for its key.</source>
        <translation>디지털 ID에 해당 키의 인증서가 없습니다.</translation>
    </message>
    <message>
        <source>The certificate expired on %1.</source>
        <translation>인증서가 %1에 만료되었습니다.</translation>
    </message>
    <message>
        <source>The certificate is not valid before %1.</source>
        <translation>인증서는 %1부터 유효합니다.</translation>
    </message>
    <message>
        <source>The key is neither RSA nor ECDSA, so PDF viewers could not check its signature.</source>
        <translation>키가 RSA도 ECDSA도 아니어서 PDF 뷰어에서 서명을 검증할 수 없습니다.</translation>
    </message>
    <message>
        <source>The certificate was not issued for signing.</source>
        <translation>서명용으로 발급된 인증서가 아닙니다.</translation>
    </message>
    <message>
        <source>This is not a digital ID. Choose a .p12 or .pfx file.</source>
        <translation>디지털 ID가 아닙니다. .p12 또는 .pfx 파일을 선택하세요.</translation>
    </message>
    <message>
        <source>The password is wrong.</source>
        <translation>암호가 올바르지 않습니다.</translation>
    </message>
    <message>
        <source>A certificate needs a name. Name and organization may each have up to %1 characters.</source>
        <translation>인증서에는 이름이 필요합니다. 이름과 조직은 각각 최대 %1자까지 입력할 수 있습니다.</translation>
    </message>
    <message>
        <source>The cryptographic library reports an error: %1</source>
        <translation>암호화 라이브러리에서 오류가 발생했습니다: %1</translation>
    </message>
    <message>
        <source>The letter was changed after it was signed, so Sarex will not add a signature.</source>
        <translation>서명 후 확인서가 변경되었으므로 Sarex에서 서명을 추가하지 않습니다.</translation>
    </message>
    <message>
        <source>Sarex signs only letters that it wrote and that no other program has saved since.</source>
        <translation>Sarex는 직접 작성한 뒤 다른 프로그램에서 저장한 적이 없는 확인서에만 서명합니다.</translation>
    </message>
    <message>
        <source>The PDF has more than the limit of %1 signatures.</source>
        <translation>PDF의 서명이 한도인 %1개를 초과합니다.</translation>
    </message>
    <message>
        <source>Attached inputs</source>
        <translation>첨부된 입력 데이터</translation>
    </message>
    <message>
        <source>They give the letter&apos;s verdict: %1.</source>
        <translation>확인서와 같은 판정이 나옵니다: %1.</translation>
    </message>
    <message>
        <source>They give another verdict than the letter&apos;s: %1.</source>
        <translation>확인서와 다른 판정이 나옵니다: %1.</translation>
    </message>
    <message>
        <source>They cannot be read.</source>
        <translation>읽을 수 없습니다.</translation>
    </message>
    <message>
        <source>There are none, so the verdict cannot be worked out again.</source>
        <translation>입력 데이터가 없어 판정을 다시 계산할 수 없습니다.</translation>
    </message>
    <message>
        <source>The letter has no digital signature.</source>
        <translation>확인서에 디지털 서명이 없습니다.</translation>
    </message>
    <message>
        <source>Signed, and unchanged since.</source>
        <translation>서명되었으며 이후 변경되지 않았습니다.</translation>
    </message>
    <message>
        <source>The letter was changed after it was signed.</source>
        <translation>서명 후 확인서가 변경되었습니다.</translation>
    </message>
    <message>
        <source>Integrity</source>
        <translation>무결성</translation>
    </message>
    <message>
        <source>%1. The signature does not match the content.</source>
        <translation>%1. 서명이 내용과 일치하지 않습니다.</translation>
    </message>
    <message>
        <source>%1. Content was added after this signature.</source>
        <translation>%1. 이 서명 이후에 내용이 추가되었습니다.</translation>
    </message>
    <message>
        <source>Signed by</source>
        <translation>서명자</translation>
    </message>
    <message>
        <source>Trust</source>
        <translation>신뢰</translation>
    </message>
    <message>
        <source>This computer trusts the certificate, issued by %1.</source>
        <translation>이 컴퓨터에서 신뢰하는 인증서입니다(발급자: %1).</translation>
    </message>
    <message>
        <source>The certificate is not trusted here (%1), so the name is not proven.</source>
        <translation>이 컴퓨터에서 신뢰하지 않는 인증서이므로(%1) 이름이 입증되지 않습니다.</translation>
    </message>
    <message>
        <source>%1 (unrounded %2)</source>
        <translation>%1 (반올림 전 %2)</translation>
    </message>
    <message>
        <source>The model is missing. Enter it in the letter details.</source>
        <translation>모델명이 없습니다. 확인서 정보에 입력하세요.</translation>
    </message>
    <message>
        <source>The document number is missing. Enter it in the letter details.</source>
        <translation>문서 번호가 없습니다. 확인서 정보에 입력하세요.</translation>
    </message>
    <message>
        <source>The signatory is missing. Enter who approves the letter.</source>
        <translation>서명자가 없습니다. 확인서 승인자를 입력하세요.</translation>
    </message>
    <message>
        <source>The FCC ID is missing. Enter it in the letter details.</source>
        <translation>FCC ID가 없습니다. 확인서 정보에 입력하세요.</translation>
    </message>
    <message>
        <source>The FCC ID is malformed. It is a grantee code of 3 characters (or 5 starting with 2 to 9), then up to 14 capitals, digits or hyphens.</source>
        <translation>FCC ID 형식이 잘못되었습니다. 3자(2~9로 시작하면 5자)의 Grantee 코드 뒤에 대문자, 숫자, 하이픈이 최대 14자까지 옵니다.</translation>
    </message>
    <message>
        <source>The table reports %1, but its inputs give %2 against a limit of %3. Check the inputs or correct the report.</source>
        <translation>표의 보고값은 %1이지만 입력값으로 계산하면 %2입니다(기준값 %3). 입력값을 확인하거나 보고서를 수정하세요.</translation>
    </message>
    <message>
        <source>The measured %1 exceeds the declared maximum of %2 dBm and is used in its place. Raise the tune-up power or check the measurement.</source>
        <translation>측정값(%1)이 선언된 최댓값 %2 dBm을 초과하여 측정값을 대신 사용합니다. 튠업 출력을 높이거나 측정값을 확인하세요.</translation>
    </message>
    <message>
        <source>%1 looks like a frequency in GHz. The clause for below 100 MHz would pass it wrongly; %2 is probably meant.</source>
        <translation>%1은(는) GHz 단위의 주파수로 보입니다. 100 MHz 미만 조항이 적용되어 잘못 통과될 수 있습니다. 의도한 값은 %2일 가능성이 높습니다.</translation>
    </message>
    <message>
        <source>The power is a measurement with no tune-up tolerance. Add the manufacturer&apos;s tolerance, such as ±1.</source>
        <translation>출력이 튠업 허용 오차가 없는 측정값입니다. ±1과 같이 제조사의 허용 오차를 추가하세요.</translation>
    </message>
    <message>
        <source>The band&apos;s worst edge channel, %1, is not listed. It would pass; add it if the device uses it.</source>
        <translation>대역의 최악 조건 경계 채널(%1)이 목록에 없습니다. 이 채널은 기준을 충족합니다. 기기에서 사용한다면 추가하세요.</translation>
    </message>
    <message>
        <source>The band&apos;s worst edge channel, %1, is not listed and would not pass. Add it if the device uses it.</source>
        <translation>대역의 최악 조건 경계 채널(%1)이 목록에 없으며, 이 채널은 기준을 충족하지 못합니다. 기기에서 사용한다면 추가하세요.</translation>
    </message>
    <message>
        <source>Channel %1 is not at %2. Correct the number or the frequency.</source>
        <translation>채널 %1의 주파수는 %2이(가) 아닙니다. 채널 번호나 주파수를 수정하세요.</translation>
    </message>
    <message>
        <source>The clause needs the antenna gain, and 0 dBi is assumed. Enter the gain.</source>
        <translation>이 조항에는 안테나 이득이 필요하여 0 dBi로 가정합니다. 이득을 입력하세요.</translation>
    </message>
    <message>
        <source>This passes only for extremities (10-g SAR). The letter states that condition of use.</source>
        <translation>사지(10-g SAR) 조건에서만 통과합니다. 확인서에 이 사용 조건이 명시됩니다.</translation>
    </message>
    <message>
        <source>There are several radios. Group those that transmit together, or state that they never do.</source>
        <translation>송신기가 여러 개입니다. 동시에 송신하는 송신기를 그룹으로 묶거나 동시 송신이 없음을 명시하세요.</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>%1 추가</translation>
    </message>
    <message>
        <source>Set to %1</source>
        <translation>%1(으)로 설정</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>시험 제외</translation>
    </message>
    <message>
        <source>Evaluation required</source>
        <translation>평가 필요</translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation>입력 미완료</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>오류</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>경고</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>참고</translation>
    </message>
    <message>
        <source>Head and body (1-g)</source>
        <translation>머리 및 몸통(1-g)</translation>
    </message>
    <message>
        <source>Extremity (10-g)</source>
        <translation>사지(10-g)</translation>
    </message>
    <message>
        <source>Unrounded</source>
        <translation>반올림 안 함</translation>
    </message>
    <message>
        <source>Summary table</source>
        <translation>요약표</translation>
    </message>
    <message>
        <source>Justification</source>
        <translation>근거 설명서</translation>
    </message>
    <message>
        <source>Tune-up report</source>
        <translation>튠업 보고서</translation>
    </message>
    <message>
        <source>Exclusion document</source>
        <translation>시험 제외 문서</translation>
    </message>
    <message>
        <source>Complies with MPE</source>
        <translation>MPE 적합</translation>
    </message>
    <message>
        <source>Exceeds MPE</source>
        <translation>MPE 초과</translation>
    </message>
    <message>
        <source>Exempt</source>
        <translation>면제</translation>
    </message>
    <message>
        <source>The device has no radio. Add one.</source>
        <translation>기기에 송신기가 없습니다. 송신기를 추가하세요.</translation>
    </message>
    <message>
        <source>The radio has no mode. Add one, or delete the radio.</source>
        <translation>송신기에 모드가 없습니다. 모드를 추가하거나 송신기를 삭제하세요.</translation>
    </message>
    <message>
        <source>The mode has no channel. Add one, or delete the mode.</source>
        <translation>모드에 채널이 없습니다. 채널을 추가하거나 모드를 삭제하세요.</translation>
    </message>
    <message>
        <source>No frequency is entered.</source>
        <translation>주파수가 입력되지 않았습니다.</translation>
    </message>
    <message>
        <source>No power is entered.</source>
        <translation>출력이 입력되지 않았습니다.</translation>
    </message>
    <message>
        <source>The target power has no tolerance. Enter both, such as 8±1.</source>
        <translation>목표 출력에 허용 오차가 없습니다. 8±1과 같이 둘 다 입력하세요.</translation>
    </message>
    <message>
        <source>No separation distance is entered.</source>
        <translation>이격 거리가 입력되지 않았습니다.</translation>
    </message>
    <message>
        <source>An input is outside the range that Sarex accepts.</source>
        <translation>입력값이 Sarex의 허용 범위를 벗어났습니다.</translation>
    </message>
    <message>
        <source>This kind of radio does not work below 100 MHz. Check the unit of the frequency.</source>
        <translation>이 종류의 송신기는 100 MHz 미만에서 동작하지 않습니다. 주파수 단위를 확인하세요.</translation>
    </message>
    <message>
        <source>No radio has a distance in this position. Enter one, or delete the position.</source>
        <translation>이 위치에 거리가 입력된 송신기가 없습니다. 거리를 입력하거나 위치를 삭제하세요.</translation>
    </message>
    <message>
        <source>A group needs at least two radios.</source>
        <translation>그룹에는 송신기가 두 개 이상 필요합니다.</translation>
    </message>
    <message>
        <source>A radio of the group has no distance in this position, though another has.</source>
        <translation>이 위치에서 그룹의 일부 송신기에만 거리가 입력되어 있습니다.</translation>
    </message>
    <message>
        <source>A radio of the group is incomplete in this position.</source>
        <translation>이 위치에서 그룹에 입력이 완료되지 않은 송신기가 있습니다.</translation>
    </message>
    <message>
        <source>The SAR test exclusion ends at 6 GHz. Within 200 mm, power density must be evaluated.</source>
        <translation>SAR 시험 제외는 6 GHz까지만 적용됩니다. 200 mm 이내에서는 전력 밀도를 평가해야 합니다.</translation>
    </message>
    <message>
        <source>From 200 mm the MPE limits apply, and they begin at 0.3 MHz.</source>
        <translation>200 mm 이상에서는 MPE 기준이 적용되며, 이 기준은 0.3 MHz부터 규정되어 있습니다.</translation>
    </message>
    <message>
        <source>From 200 mm the MPE limits apply, and they end at 100 GHz.</source>
        <translation>200 mm 이상에서는 MPE 기준이 적용되며, 이 기준은 100 GHz까지 규정되어 있습니다.</translation>
    </message>
    <message>
        <source>Radio %1</source>
        <translation>송신기 %1</translation>
    </message>
    <message>
        <source>Mode %1</source>
        <translation>모드 %1</translation>
    </message>
    <message>
        <source>Position %1</source>
        <translation>위치 %1</translation>
    </message>
    <message>
        <source>Group %1</source>
        <translation>그룹 %1</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>%1행</translation>
    </message>
    <message>
        <source>Maximum conducted power</source>
        <translation>최대 전도 출력</translation>
    </message>
    <message>
        <source>Allowed at 50 mm, 100 MHz</source>
        <translation>50 mm, 100 MHz 허용값</translation>
    </message>
    <message>
        <source>Allowed at 50 mm</source>
        <translation>50 mm 허용값</translation>
    </message>
    <message>
        <source>At the channel&apos;s frequency</source>
        <translation>채널 주파수에서의 값</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>임계값</translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation>지수</translation>
    </message>
    <message>
        <source>no antenna spacing is entered</source>
        <translation>안테나 간격이 입력되지 않음</translation>
    </message>
    <message>
        <source>Measured, and higher</source>
        <translation>측정값(더 높음)</translation>
    </message>
    <message>
        <source>Power density</source>
        <translation>전력 밀도</translation>
    </message>
    <message>
        <source>Greater of P and ERP</source>
        <translation>P와 ERP 중 큰 값</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>비교</translation>
    </message>
    <message>
        <source>Sum of SAR</source>
        <translation>SAR 합계</translation>
    </message>
    <message>
        <source>Total power</source>
        <translation>총 출력</translation>
    </message>
    <message>
        <source>No distance</source>
        <translation>거리 없음</translation>
    </message>
    <message>
        <source>Estimated: %1 / %2</source>
        <translation>추정값: %1 / %2</translation>
    </message>
    <message>
        <source>Fixed estimate beyond 50 mm</source>
        <translation>50 mm 초과 시 고정 추정값</translation>
    </message>
    <message>
        <source>Fixed estimate, assumed below 100 MHz</source>
        <translation>100 MHz 미만에서 가정한 고정 추정값</translation>
    </message>
    <message>
        <source>MPE: %1 / %2 mW/cm²</source>
        <translation>MPE: %1 / %2 mW/cm²</translation>
    </message>
    <message>
        <source>each ≤ 1 mW, ≥ 20 mm apart</source>
        <translation>각각 ≤ 1 mW, 간격 ≥ 20 mm</translation>
    </message>
    <message>
        <source>Some characters cannot be printed.</source>
        <translation>일부 문자를 인쇄할 수 없습니다.</translation>
    </message>
    <message>
        <source>Go On</source>
        <translation>계속</translation>
    </message>
    <message>
        <source>Signature &amp;image</source>
        <translation>서명 이미지(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Digital signature</source>
        <translation>디지털 서명(&amp;D)</translation>
    </message>
    <message>
        <source>Keep it in my profile</source>
        <translation>내 프로필에 보관</translation>
    </message>
    <message>
        <source>Sign and Export</source>
        <translation>서명 및 내보내기</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>저장할 파일</translation>
    </message>
    <message>
        <source>Errors are open. The letter will be marked DRAFT, draw no conclusion, and cannot be signed.</source>
        <translation>해결되지 않은 오류가 있습니다. 확인서에 DRAFT가 표시되고 결론이 기재되지 않으며 서명할 수 없습니다.</translation>
    </message>
    <message>
        <source>A reviewer may send the letter back for these:</source>
        <translation>심사자가 다음 사유로 확인서를 반려할 수 있습니다:</translation>
    </message>
    <message>
        <source>No error or warning is open.</source>
        <translation>해결되지 않은 오류나 경고가 없습니다.</translation>
    </message>
    <message>
        <source>It looks signed but proves nothing: anybody can copy a picture.</source>
        <translation>서명된 것처럼 보이지만 아무것도 증명하지 않습니다. 이미지는 누구나 복사할 수 있습니다.</translation>
    </message>
    <message>
        <source>It proves that the file has not changed, and whose key signed it.</source>
        <translation>파일이 변경되지 않았다는 사실과 누구의 키로 서명했는지를 증명합니다.</translation>
    </message>
    <message>
        <source>PDF letters (*.pdf)</source>
        <translation>PDF 확인서 (*.pdf)</translation>
    </message>
    <message>
        <source>Export Draft</source>
        <translation>초안 내보내기</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>내보내기</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>선택…</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>서명</translation>
    </message>
    <message>
        <source>Images (*.png *.jpg *.jpeg)</source>
        <translation>이미지 (*.png *.jpg *.jpeg)</translation>
    </message>
    <message>
        <source>“%1” cannot be opened.</source>
        <translation>“%1”을(를) 열 수 없습니다.</translation>
    </message>
    <message>
        <source>Name the file to write.</source>
        <translation>저장할 파일 이름을 입력하세요.</translation>
    </message>
    <message>
        <source>Choose the signature image.</source>
        <translation>서명 이미지를 선택하세요.</translation>
    </message>
    <message>
        <source>The certificate is in the name of “%1”, but the signatory is “%2”.</source>
        <translation>인증서 명의는 “%1”이지만 서명자는 “%2”입니다.</translation>
    </message>
    <message>
        <source>Sign Anyway</source>
        <translation>그래도 서명</translation>
    </message>
    <message>
        <source>Writing the letter…</source>
        <translation>확인서 작성 중…</translation>
    </message>
    <message>
        <source>“%1” exists already. Replace it?</source>
        <translation>“%1” 파일이 이미 있습니다. 바꾸시겠습니까?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>바꾸기</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>설명서</translation>
    </message>
    <message>
        <source>Sarex Manual</source>
        <translation>Sarex 설명서</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>목차</translation>
    </message>
    <message>
        <source>Shows whether a radio product is excluded from SAR testing under FCC KDB 447498, and writes the letter.</source>
        <translation>무선 제품이 FCC KDB 447498에 따른 SAR 시험 제외 대상인지 보여 주고 확인서를 작성합니다.</translation>
    </message>
    <message>
        <source>The signatory remains responsible for the result. Sarex makes no network connection.</source>
        <translation>결과에 대한 책임은 서명자에게 있습니다. Sarex는 네트워크에 연결하지 않습니다.</translation>
    </message>
    <message>
        <source>The translations are model-translated. Letters and the manual are in English.</source>
        <translation>번역은 AI 모델이 했습니다. 확인서와 설명서는 영어로 제공됩니다.</translation>
    </message>
    <message>
        <source>About Sarex</source>
        <translation>Sarex 정보</translation>
    </message>
    <message>
        <source>Digital IDs (*.p12 *.pfx)</source>
        <translation>디지털 ID (*.p12 *.pfx)</translation>
    </message>
    <message>
        <source>Digital ID</source>
        <translation>디지털 ID</translation>
    </message>
    <message>
        <source>a .p12 or .pfx file</source>
        <translation>.p12 또는 .pfx 파일</translation>
    </message>
    <message>
        <source>Create…</source>
        <translation>만들기…</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>암호</translation>
    </message>
    <message>
        <source>Choose a digital ID, or create one.</source>
        <translation>디지털 ID를 선택하거나 새로 만드세요.</translation>
    </message>
    <message>
        <source>Create a Digital ID</source>
        <translation>디지털 ID 만들기</translation>
    </message>
    <message>
        <source>This ID is self-signed. It shows that a letter has not changed, but PDF viewers will call it untrusted until the recipient chooses to trust it. Nobody can recover its password.</source>
        <translation>이 ID는 자체 서명됩니다. 확인서가 변경되지 않았음을 보여 주지만, 수신자가 신뢰하도록 설정하기 전까지 PDF 뷰어에는 신뢰할 수 없는 ID로 표시됩니다. 암호는 누구도 복구할 수 없습니다.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>Organization</source>
        <translation>조직</translation>
    </message>
    <message>
        <source>Password again</source>
        <translation>암호 확인</translation>
    </message>
    <message>
        <source>The password needs at least %1 characters.</source>
        <translation>암호는 %1자 이상이어야 합니다.</translation>
    </message>
    <message>
        <source>The two passwords differ.</source>
        <translation>두 암호가 일치하지 않습니다.</translation>
    </message>
    <message>
        <source>Making the key…</source>
        <translation>키 생성 중…</translation>
    </message>
    <message>
        <source>Modes of “%1”</source>
        <translation>“%1”의 모드</translation>
    </message>
    <message>
        <source>New radios</source>
        <translation>새 송신기</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>가져오기</translation>
    </message>
    <message>
        <source>Import Table</source>
        <translation>표 가져오기</translation>
    </message>
    <message>
        <source>from the antenna to the user, such as 5</source>
        <translation>안테나에서 사용자까지(예: 5)</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>열</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>시트</translation>
    </message>
    <message>
        <source>Import as</source>
        <translation>가져오기 방식</translation>
    </message>
    <message>
        <source>Distance (mm)</source>
        <translation>거리 (mm)</translation>
    </message>
    <message>
        <source>Column “%1” is read as you set it last time.</source>
        <translation>“%1” 열을 지난번 설정대로 읽습니다.</translation>
    </message>
    <message>
        <source>The table was not read.</source>
        <translation>표를 읽지 못했습니다.</translation>
    </message>
    <message>
        <source>Reading the table…</source>
        <translation>표 읽는 중…</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>인식 항목</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>단위</translation>
    </message>
    <message>
        <source>In the cells</source>
        <translation>셀에 표기됨</translation>
    </message>
    <message>
        <source>Radios: %1, channels: %2.</source>
        <translation>송신기: %1개, 채널: %2개.</translation>
    </message>
    <message>
        <source>The first %1 of %2 rows can be read.</source>
        <translation>전체 %2행 중 처음 %1행을 읽을 수 있습니다.</translation>
    </message>
    <message>
        <source>Add Radio</source>
        <translation>송신기 추가</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>기타</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>종류</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>모드</translation>
    </message>
    <message>
        <source>Bands</source>
        <translation>대역</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>추가</translation>
    </message>
    <message>
        <source>Modes: %1, channels: %2. Powers are for you to enter.</source>
        <translation>모드: %1개, 채널: %2개. 출력은 직접 입력하세요.</translation>
    </message>
    <message>
        <source>Checking the letter…</source>
        <translation>확인서 검증 중…</translation>
    </message>
    <message>
        <source>Verify a Letter</source>
        <translation>확인서 검증</translation>
    </message>
    <message>
        <source>Countersign a Letter</source>
        <translation>확인서 추가 서명</translation>
    </message>
    <message>
        <source>Sign…</source>
        <translation>서명…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>취소</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>메모리가 부족합니다.</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>제목 없음</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>모든 파일 (*)</translation>
    </message>
    <message>
        <source>up to %1 dBm</source>
        <translation>%1 dBm 이하</translation>
    </message>
    <message>
        <source>from %1 (but not at %2)</source>
        <translation>%1 이상(단, %2에서는 불가)</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>%1 이상</translation>
    </message>
    <message>
        <source>up to %1 % duty cycle</source>
        <translation>듀티 사이클 %1 % 이하</translation>
    </message>
    <message>
        <source>Calculation</source>
        <translation>계산</translation>
    </message>
    <message>
        <source>Select a row to see its calculation.</source>
        <translation>계산 과정을 보려면 행을 선택하세요.</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>차트</translation>
    </message>
    <message>
        <source>The chart appears once a channel has a frequency, a power and a distance.</source>
        <translation>채널에 주파수, 출력, 거리가 입력되면 차트가 표시됩니다.</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>검토 의견</translation>
    </message>
    <message>
        <source>Errors: %1, warnings: %2, notes: %3</source>
        <translation>오류: %1, 경고: %2, 참고: %3</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>변경된 내용은 없습니다.</translation>
    </message>
    <message>
        <source>Notes, one to a line</source>
        <translation>비고(한 줄에 하나씩)</translation>
    </message>
    <message>
        <source>The end of the text was cut off.</source>
        <translation>텍스트의 끝부분이 잘렸습니다.</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>편집</translation>
    </message>
    <message>
        <source>Day of export</source>
        <translation>내보내는 날짜</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>날짜</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>제거</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>로고</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>손상됨</translation>
    </message>
    <message>
        <source>Applicant</source>
        <translation>신청인</translation>
    </message>
    <message>
        <source>Product and document</source>
        <translation>제품 및 문서</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>제품명</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>모델명</translation>
    </message>
    <message>
        <source>Document number</source>
        <translation>문서 번호</translation>
    </message>
    <message>
        <source>Issue</source>
        <translation>발행 번호</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>직책</translation>
    </message>
    <message>
        <source>Signatories</source>
        <translation>서명자</translation>
    </message>
    <message>
        <source>Approved by</source>
        <translation>승인자</translation>
    </message>
    <message>
        <source>Prepared by</source>
        <translation>작성자</translation>
    </message>
    <message>
        <source>Reviewed by</source>
        <translation>검토자</translation>
    </message>
    <message>
        <source>Save as Lab Profile</source>
        <translation>시험소 프로필로 저장</translation>
    </message>
    <message>
        <source>Use Lab Profile</source>
        <translation>시험소 프로필 사용</translation>
    </message>
    <message>
        <source>Fills each new project with this lab, these signatories, and this layout, paper and marking.</source>
        <translation>새 프로젝트마다 현재 시험소, 서명자, 레이아웃, 용지, 표시 문구를 채웁니다.</translation>
    </message>
    <message>
        <source>The lab profile is saved. New projects start with it.</source>
        <translation>시험소 프로필을 저장했습니다. 새 프로젝트에 적용됩니다.</translation>
    </message>
    <message>
        <source>Lab</source>
        <translation>시험소</translation>
    </message>
    <message>
        <source>Lab name</source>
        <translation>시험소명</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>주소</translation>
    </message>
    <message>
        <source>Marking</source>
        <translation>표시 문구</translation>
    </message>
    <message>
        <source>such as CONFIDENTIAL</source>
        <translation>예: CONFIDENTIAL</translation>
    </message>
    <message>
        <source>Letter</source>
        <translation>확인서</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>레이아웃</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>용지</translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation>소수 자릿수</translation>
    </message>
    <message>
        <source>List worst cases only</source>
        <translation>최악 조건만 표시</translation>
    </message>
    <message>
        <source>Include the chart</source>
        <translation>차트 포함</translation>
    </message>
    <message>
        <source>Attach the printed inputs to the PDF</source>
        <translation>인쇄되는 입력 데이터를 PDF에 첨부</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>미리 보기</translation>
    </message>
    <message>
        <source>Add Row</source>
        <translation>행 추가</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>복제</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>위로 이동</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>아래로 이동</translation>
    </message>
    <message>
        <source>Delete Rows</source>
        <translation>행 삭제</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>필터</translation>
    </message>
    <message>
        <source>Add a radio to begin.</source>
        <translation>시작하려면 송신기를 추가하세요.</translation>
    </message>
    <message>
        <source>Closest to its limit: %1</source>
        <translation>기준값에 가장 근접: %1</translation>
    </message>
    <message>
        <source>Each radio passes alone, but not all that transmit together.</source>
        <translation>각 송신기는 단독으로는 통과하지만, 동시 송신 시 통과하지 못하는 조합이 있습니다.</translation>
    </message>
    <message>
        <source>Extremities are the hands, wrists, feet and ankles. Their limit is 2.5 times that for the head and body.</source>
        <translation>사지는 손, 손목, 발, 발목입니다. 사지의 기준값은 머리 및 몸통의 2.5배입니다.</translation>
    </message>
    <message>
        <source>The KDB rounds power and distance first, and the result to one decimal. Unrounded, a channel passes only if both figures do.</source>
        <translation>KDB는 출력과 거리를 먼저 반올림하고 결과를 소수 첫째 자리까지 반올림합니다. 반올림 안 함을 선택하면 두 수치가 모두 기준을 충족해야 채널이 통과합니다.</translation>
    </message>
    <message>
        <source>Under %1 it would be: %2</source>
        <translation>%1 적용 시 판정: %2</translation>
    </message>
    <message>
        <source>Is your device excluded from SAR testing?</source>
        <translation>기기가 SAR 시험 제외 대상입니까?</translation>
    </message>
    <message>
        <source>Enter its radios, see the verdict as you type, and export the letter.</source>
        <translation>송신기를 입력하면서 바로 판정을 확인하고 확인서를 내보내세요.</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>기기</translation>
    </message>
    <message>
        <source>All channels</source>
        <translation>전체 채널</translation>
    </message>
    <message>
        <source>Positions</source>
        <translation>위치</translation>
    </message>
    <message>
        <source>Simultaneous</source>
        <translation>동시 송신</translation>
    </message>
    <message>
        <source>Letter details</source>
        <translation>확인서 정보</translation>
    </message>
    <message>
        <source>The radios never transmit at the same time</source>
        <translation>송신기가 동시에 송신하는 경우 없음</translation>
    </message>
    <message>
        <source>Leave it empty where the radio is not assessed in this position.</source>
        <translation>이 위치에서 송신기를 평가하지 않으면 비워 두세요.</translation>
    </message>
    <message>
        <source>Radios</source>
        <translation>송신기</translation>
    </message>
    <message>
        <source>New radio</source>
        <translation>새 송신기</translation>
    </message>
    <message>
        <source>New mode</source>
        <translation>새 모드</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>채널</translation>
    </message>
    <message>
        <source>New</source>
        <translation>추가</translation>
    </message>
    <message>
        <source>A way in which the device is held or worn, such as the wrist or one edge of a tablet.</source>
        <translation>손목이나 태블릿의 한쪽 측면처럼 기기를 잡거나 착용하는 방식입니다.</translation>
    </message>
    <message>
        <source>New position</source>
        <translation>새 위치</translation>
    </message>
    <message>
        <source>Not assessed</source>
        <translation>평가 안 함</translation>
    </message>
    <message>
        <source>Distance and verdict of each radio in each position</source>
        <translation>위치별 각 송신기의 거리 및 판정</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>변경 내용</translation>
    </message>
    <message>
        <source>Revision history</source>
        <translation>개정 이력</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>판정</translation>
    </message>
    <message>
        <source>The verdict of the row&apos;s worst case.</source>
        <translation>이 행의 최악 조건에 대한 판정입니다.</translation>
    </message>
    <message>
        <source>A set of radios that can transmit at the same time.</source>
        <translation>동시에 송신할 수 있는 송신기의 조합입니다.</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>그룹</translation>
    </message>
    <message>
        <source>New group</source>
        <translation>새 그룹</translation>
    </message>
    <message>
        <source>In the group</source>
        <translation>그룹에 포함</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>구성 송신기</translation>
    </message>
    <message>
        <source>Antennas</source>
        <translation>안테나</translation>
    </message>
    <message>
        <source>The distance between the two antennas. It is needed only where the sum is too high.</source>
        <translation>두 안테나 사이의 거리입니다. 합계가 너무 높을 때만 필요합니다.</translation>
    </message>
    <message>
        <source>Sum of SAR
(W/kg)</source>
        <translation>SAR 합계
(W/kg)</translation>
    </message>
    <message>
        <source>Deciding test</source>
        <translation>판정 근거</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>결과</translation>
    </message>
    <message>
        <source>A modulation or bandwidth with a power of its own, such as 802.11n HT20.</source>
        <translation>802.11n HT20처럼 고유한 출력을 갖는 변조 방식 또는 대역폭입니다.</translation>
    </message>
    <message>
        <source>Gain
(dBi)</source>
        <translation>이득
(dBi)</translation>
    </message>
    <message>
        <source>Distance
(mm)</source>
        <translation>거리
(mm)</translation>
    </message>
    <message>
        <source>What keeps the antenna that far from the user. The letter prints it as a note.</source>
        <translation>안테나와 사용자 사이에 이 거리가 유지되는 이유입니다. 확인서에 비고로 인쇄됩니다.</translation>
    </message>
    <message>
        <source>The reported SAR of this radio in this position. In a group it replaces the estimate.</source>
        <translation>이 위치에서 이 송신기의 보고 SAR입니다. 그룹에서는 추정값 대신 사용됩니다.</translation>
    </message>
    <message>
        <source>Tune-up power</source>
        <translation>튠업 출력</translation>
    </message>
    <message>
        <source>Duty
cycle</source>
        <translation>듀티
사이클</translation>
    </message>
    <message>
        <source>What limits the duty cycle, such as the protocol or the firmware. The letter prints it as a note.</source>
        <translation>프로토콜이나 펌웨어 등 듀티 사이클을 제한하는 요인입니다. 확인서에 비고로 인쇄됩니다.</translation>
    </message>
    <message>
        <source>Frequency
(MHz)</source>
        <translation>주파수
(MHz)</translation>
    </message>
    <message>
        <source>In italics it is the mode&apos;s. Type over it where this channel differs; Delete brings the mode&apos;s back.</source>
        <translation>기울임꼴은 모드의 값입니다. 이 채널의 값이 다르면 덮어쓰세요. Delete 키를 누르면 모드의 값으로 돌아갑니다.</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>측정값</translation>
    </message>
    <message>
        <source>The measured conducted power, in dBm or mW. It is optional, and must not exceed the tune-up power.</source>
        <translation>측정한 전도 출력(dBm 또는 mW)입니다. 선택 사항이며 튠업 출력을 초과하면 안 됩니다.</translation>
    </message>
    <message>
        <source>A project needs at least one position.</source>
        <translation>프로젝트에는 위치가 하나 이상 필요합니다.</translation>
    </message>
    <message>
        <source>Reported</source>
        <translation>보고값</translation>
    </message>
    <message>
        <source>The result that the imported table&apos;s author got.</source>
        <translation>가져온 표의 작성자가 산출한 결과입니다.</translation>
    </message>
    <message>
        <source>The position that the results on this row are for.</source>
        <translation>이 행의 결과에 해당하는 위치입니다.</translation>
    </message>
    <message>
        <source>Worst
(MHz)</source>
        <translation>최악 채널
(MHz)</translation>
    </message>
    <message>
        <source>The channel that comes closest to its limit. Sarex finds it among all channels.</source>
        <translation>기준값에 가장 근접한 채널입니다. Sarex가 전체 채널에서 찾습니다.</translation>
    </message>
    <message>
        <source>Margin
(dB)</source>
        <translation>마진
(dB)</translation>
    </message>
    <message>
        <source>How much the tune-up power could rise. Below zero, how much it must fall.</source>
        <translation>튠업 출력을 더 높일 수 있는 양입니다. 음수이면 낮춰야 하는 양입니다.</translation>
    </message>
    <message>
        <source>Averaged
(mW)</source>
        <translation>평균 출력
(mW)</translation>
    </message>
    <message>
        <source>P: the maximum conducted power, averaged over the duty cycle.</source>
        <translation>P: 듀티 사이클로 평균한 최대 전도 출력입니다.</translation>
    </message>
    <message>
        <source>Clause</source>
        <translation>조항</translation>
    </message>
    <message>
        <source>The clause that covers this frequency and distance.</source>
        <translation>이 주파수와 거리에 적용되는 조항입니다.</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>결과</translation>
    </message>
    <message>
        <source>The figure that is compared with the limit.</source>
        <translation>기준값과 비교하는 수치입니다.</translation>
    </message>
    <message>
        <source>Rounded</source>
        <translation>반올림 값</translation>
    </message>
    <message>
        <source>The same figure under the other rounding setting.</source>
        <translation>다른 반올림 설정으로 계산한 같은 수치입니다.</translation>
    </message>
    <message>
        <source>The numeric threshold, or the power or power density that is allowed.</source>
        <translation>수치 임계값, 또는 허용되는 출력이나 전력 밀도입니다.</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>잘라내기</translation>
    </message>
    <message>
        <source>The block has more columns than fit here.</source>
        <translation>블록의 열이 너무 많아 여기에 들어가지 않습니다.</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>붙여넣기</translation>
    </message>
    <message>
        <source>Nothing was pasted into columns that cannot be edited here: %1.</source>
        <translation>여기서 편집할 수 없는 다음 열에는 붙여넣지 않았습니다: %1.</translation>
    </message>
    <message>
        <source>Fill Down</source>
        <translation>아래로 채우기</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>이동</translation>
    </message>
    <message>
        <source>The block has more rows than the table.</source>
        <translation>블록의 행이 표의 행보다 많습니다.</translation>
    </message>
    <message>
        <source>Esc discards the entry.</source>
        <translation>Esc 키를 누르면 입력이 취소됩니다.</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>지우기</translation>
    </message>
    <message>
        <source>Unsaved work cannot be kept for recovery.</source>
        <translation>저장하지 않은 작업을 복구용으로 보관할 수 없습니다.</translation>
    </message>
    <message>
        <source>Nothing was pasted.</source>
        <translation>붙여넣은 내용이 없습니다.</translation>
    </message>
    <message>
        <source>Copy a table with its header first.</source>
        <translation>먼저 머리글을 포함하여 표를 복사하세요.</translation>
    </message>
    <message>
        <source>Written: %1</source>
        <translation>저장됨: %1</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>복구(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>버리기(&amp;D)</translation>
    </message>
    <message>
        <source>Handheld Reader (Bluetooth, NFC)</source>
        <translation>휴대용 리더(Bluetooth, NFC)</translation>
    </message>
    <message>
        <source>Intercom (Duty Cycle)</source>
        <translation>인터콤(듀티 사이클)</translation>
    </message>
    <message>
        <source>Headset (Three Modes)</source>
        <translation>헤드셋(모드 3개)</translation>
    </message>
    <message>
        <source>Wireless Sensor</source>
        <translation>무선 센서</translation>
    </message>
    <message>
        <source>Dual-Band Module (14 Modes)</source>
        <translation>듀얼 밴드 모듈(모드 14개)</translation>
    </message>
    <message>
        <source>Smartwatch (Two Positions)</source>
        <translation>스마트워치(위치 2개)</translation>
    </message>
    <message>
        <source>Tablet (Needs SAR Testing)</source>
        <translation>태블릿(SAR 시험 필요)</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>파일(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>편집(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>보기(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>도움말(&amp;H)</translation>
    </message>
    <message>
        <source>About Qt</source>
        <translation>Qt 정보</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>도구 모음</translation>
    </message>
    <message>
        <source>The letter was not printed.</source>
        <translation>확인서가 인쇄되지 않았습니다.</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>새로 만들기(&amp;N)</translation>
    </message>
    <message>
        <source>New &amp;Window</source>
        <translation>새 창(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>열기(&amp;O)…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>열기</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>최근 파일 열기(&amp;R)</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>예제(&amp;X)</translation>
    </message>
    <message>
        <source>&amp;Import Table…</source>
        <translation>표 가져오기(&amp;I)…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>저장(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>다른 이름으로 저장(&amp;A)…</translation>
    </message>
    <message>
        <source>Sign and &amp;Export…</source>
        <translation>서명 및 내보내기(&amp;E)…</translation>
    </message>
    <message>
        <source>Export Wor&amp;kbook…</source>
        <translation>통합 문서 내보내기(&amp;K)…</translation>
    </message>
    <message>
        <source>Export &amp;CSV…</source>
        <translation>CSV 내보내기(&amp;C)…</translation>
    </message>
    <message>
        <source>Prin&amp;t Preview…</source>
        <translation>인쇄 미리 보기(&amp;T)…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>인쇄(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Verify a Letter…</source>
        <translation>확인서 검증(&amp;V)…</translation>
    </message>
    <message>
        <source>Co&amp;untersign a Letter…</source>
        <translation>확인서 추가 서명(&amp;U)…</translation>
    </message>
    <message>
        <source>C&amp;lose</source>
        <translation>닫기(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>끝내기(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>실행 취소(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>다시 실행(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>실행 취소(&amp;U): %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>다시 실행(&amp;R): %1</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>잘라내기(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>복사(&amp;C)</translation>
    </message>
    <message>
        <source>Copy with &amp;Headers</source>
        <translation>머리글 포함 복사(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>붙여넣기(&amp;P)</translation>
    </message>
    <message>
        <source>Paste Ta&amp;ble…</source>
        <translation>표 붙여넣기(&amp;B)…</translation>
    </message>
    <message>
        <source>&amp;Fill Down</source>
        <translation>아래로 채우기(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Add Radio…</source>
        <translation>송신기 추가(&amp;A)…</translation>
    </message>
    <message>
        <source>Fi&amp;lter Channels</source>
        <translation>채널 필터(&amp;L)</translation>
    </message>
    <message>
        <source>Next Table</source>
        <translation>다음 표</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>테마(&amp;T)</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>시스템 설정</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>밝게</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>어둡게</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>언어(&amp;L)</translation>
    </message>
    <message>
        <source>The language changes when Sarex is next started. Letters stay in English.</source>
        <translation>언어는 다음에 Sarex를 시작할 때 변경됩니다. 확인서는 계속 영어로 작성됩니다.</translation>
    </message>
    <message>
        <source>The printer does not accept the letter.</source>
        <translation>프린터에서 확인서를 받아들이지 않습니다.</translation>
    </message>
    <message>
        <source>Sarex projects (*.sarex)</source>
        <translation>Sarex 프로젝트 (*.sarex)</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.md *.html *.xlsx *.xlsm *.docx *.xls *.ods)</source>
        <translation>표 (*.csv *.tsv *.txt *.md *.html *.xlsx *.xlsm *.docx *.xls *.ods)</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>“%1”의 변경 내용을 저장하시겠습니까?</translation>
    </message>
    <message>
        <source>&amp;Don&apos;t Save</source>
        <translation>저장 안 함(&amp;D)</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>여는 중…</translation>
    </message>
    <message>
        <source>“%1” has been changed by somebody else since you opened it.</source>
        <translation>“%1” 파일을 연 후에 다른 사용자가 변경했습니다.</translation>
    </message>
    <message>
        <source>Overwriting it loses their changes.</source>
        <translation>덮어쓰면 다른 사용자의 변경 내용이 손실됩니다.</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>덮어쓰기(&amp;O)</translation>
    </message>
    <message>
        <source>The project was not saved.</source>
        <translation>프로젝트가 저장되지 않았습니다.</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>저장 중…</translation>
    </message>
    <message>
        <source>“%1” was not saved.</source>
        <translation>“%1” 파일이 저장되지 않았습니다.</translation>
    </message>
    <message>
        <source>CSV tables (*.csv)</source>
        <translation>CSV 표 (*.csv)</translation>
    </message>
    <message>
        <source>Excel workbooks (*.xlsx)</source>
        <translation>Excel 통합 문서 (*.xlsx)</translation>
    </message>
    <message>
        <source>Headroom</source>
        <translation>허용 여유</translation>
    </message>
    <message>
        <source>With one input changed, it passes: %1</source>
        <translation>입력값 하나만 바꿀 때 통과하는 조건: %1</translation>
    </message>
    <message>
        <source>The maximum conducted power with tune-up tolerance. Type 8.5 (dBm), 8±1 or 8+-1, 16.6 mW, 3 dBm EIRP or 82.4 dBµV/m @ 3 m. ±1 alone adds a tolerance to the measured power.</source>
        <translation>튠업 허용 오차를 포함한 최대 전도 출력입니다. 8.5 (dBm), 8±1 또는 8+-1, 16.6 mW, 3 dBm EIRP, 82.4 dBµV/m @ 3 m와 같이 입력하세요. ±1만 입력하면 측정 출력에 허용 오차를 더합니다.</translation>
    </message>
    <message>
        <source>Column “%1” is read as the distance of the measurement, and not that to the user.</source>
        <translation>“%1” 열을 사용자와의 거리가 아닌 측정 거리로 읽습니다.</translation>
    </message>
    <message>
        <source>The text is not Unicode and is read as %1. If a name looks wrong, save the file as UTF-8.</source>
        <translation>텍스트가 유니코드가 아니므로 %1(으)로 읽습니다. 이름이 잘못 보이면 파일을 UTF-8로 저장하세요.</translation>
    </message>
    <message>
        <source>Empty cells of column “%1” are taken as merged with the one above.</source>
        <translation>“%1” 열의 빈 셀은 위 셀과 병합된 것으로 봅니다.</translation>
    </message>
    <message>
        <source>A gain of %1 dBi is taken from the difference between radiated and conducted power.</source>
        <translation>방사 출력과 전도 출력의 차이에서 이득 %1 dBi를 구했습니다.</translation>
    </message>
    <message>
        <source>The SAR test exclusion, and MPE from 20 cm.</source>
        <translation>SAR 시험 면제, 20 cm부터는 MPE.</translation>
    </message>
    <message>
        <source>The exemptions of 47 CFR 1.1307(b)(3).</source>
        <translation>47 CFR 1.1307(b)(3)의 면제 조항.</translation>
    </message>
    <message>
        <source>Version of %1</source>
        <translation>%1 버전</translation>
    </message>
    <message>
        <source>A filing cites one rule set.</source>
        <translation>신청서에는 하나의 규정만 인용합니다.</translation>
    </message>
    <message>
        <source>Peak antenna gain. It counts where a clause tests EIRP or ERP, and where the power is a radiated figure.</source>
        <translation>최대 안테나 이득. 조항이 EIRP 또는 ERP를 판정할 때와 출력이 방사 값일 때 적용됩니다.</translation>
    </message>
    <message>
        <source>“%1” may be a time that is too long to average over. Write it with its unit, such as s or ms.</source>
        <translation>“%1”은(는) 평균을 내기에 너무 긴 시간일 수 있습니다. s 또는 ms 등의 단위를 붙여 입력하세요.</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>노출 대상</translation>
    </message>
    <message>
        <source>The rows are of different technologies, so they become separate radios.</source>
        <translation>행마다 무선 방식이 달라 별도의 송신기로 나눕니다.</translation>
    </message>
    <message>
        <source>Column “%1” may be averaged over more time than the rules allow. Give the power of the burst instead.</source>
        <translation>“%1” 열은 규정이 허용하는 것보다 긴 시간의 평균값일 수 있습니다. 대신 버스트 출력을 입력하세요.</translation>
    </message>
    <message>
        <source>Reported SAR</source>
        <translation>보고 SAR</translation>
    </message>
    <message>
        <source>SAR peak distances</source>
        <translation>SAR 피크 간 거리</translation>
    </message>
    <message>
        <source>Chains</source>
        <translation>체인 수</translation>
    </message>
    <message>
        <source>Power per</source>
        <translation>출력 기준</translation>
    </message>
    <message>
        <source>Correlated</source>
        <translation>상관 신호</translation>
    </message>
    <message>
        <source>Directional gain</source>
        <translation>방향성 이득</translation>
    </message>
    <message>
        <source>Cable loss</source>
        <translation>케이블 손실</translation>
    </message>
    <message>
        <source>EIRP cap</source>
        <translation>EIRP 상한</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>통과</translation>
    </message>
    <message>
        <source>Does not pass</source>
        <translation>미통과</translation>
    </message>
    <message>
        <source>This looks like wireless power transfer. KDB 680106 governs that, and Sarex does not assess it.</source>
        <translation>무선 전력 전송으로 보입니다. KDB 680106이 적용되며 Sarex에서는 평가하지 않습니다.</translation>
    </message>
    <message>
        <source>Radios that take turns add up within the averaging time: %1 come to %2. Lower a power or a duty cycle, or state that they are never active within the same %3.</source>
        <translation>교대로 송신하는 송신기도 평균 시간 내에서는 합산됩니다. %1의 합계는 %2입니다. 출력이나 듀티 사이클을 낮추거나, 동일한 %3 구간 내에 함께 동작하지 않음을 명시하세요.</translation>
    </message>
    <message>
        <source>The channel is so wide that it reaches past the range of its clause, %1. The part outside needs its own evaluation.</source>
        <translation>채널 대역폭이 넓어 해당 조항의 범위(%1)를 벗어납니다. 벗어난 부분은 별도로 평가해야 합니다.</translation>
    </message>
    <message>
        <source>The frequency is outside the band that the names give, %1. Correct the name or the frequency.</source>
        <translation>주파수가 이름이 나타내는 대역(%1)을 벗어났습니다. 이름이나 주파수를 수정하세요.</translation>
    </message>
    <message>
        <source>The EIRP of %1 dBm is above the cap of %2. Lower the power or the gain.</source>
        <translation>EIRP %1 dBm이 상한(%2)을 초과합니다. 출력이나 이득을 낮추세요.</translation>
    </message>
    <message>
        <source>The duty cycle is under 100 % and has no justification. Say what limits it.</source>
        <translation>듀티 사이클이 100 % 미만이지만 근거가 없습니다. 제한 요인을 입력하세요.</translation>
    </message>
    <message>
        <source>The distance is over 5 mm and has no justification. Say what keeps the antenna that far away.</source>
        <translation>거리가 5 mm를 초과하지만 근거가 없습니다. 안테나가 이 거리를 유지하는 이유를 입력하세요.</translation>
    </message>
    <message>
        <source>The radio would not pass at 5 mm, and its distance has no justification. Say what keeps the antenna that far away, such as a holder.</source>
        <translation>이 송신기는 5 mm에서는 통과하지 못하며 거리 근거가 없습니다. 거치대 등 안테나가 이 거리를 유지하는 이유를 입력하세요.</translation>
    </message>
    <message>
        <source>Its modes are of different technologies, and count as taking turns. Split the radio if they can transmit together, or state on the Simultaneous tab that they cannot.</source>
        <translation>모드마다 무선 방식이 다르며 교대로 송신하는 것으로 간주합니다. 동시에 송신할 수 있으면 송신기를 분리하고, 그렇지 않으면 동시 송신 탭에 명시하세요.</translation>
    </message>
    <message>
        <source>This radio is in no group. Add it to one, or state that it transmits alone.</source>
        <translation>이 송신기는 어느 그룹에도 속하지 않습니다. 그룹에 추가하거나 단독으로 송신함을 명시하세요.</translation>
    </message>
    <message>
        <source>SAR limits do not apply under %1. Field strength must be evaluated there.</source>
        <translation>%1 미만에서는 SAR 기준이 적용되지 않습니다. 이 범위에서는 전자기장 강도를 평가해야 합니다.</translation>
    </message>
    <message>
        <source>Another radio has this name. Rename one, so that a reader can tell them apart.</source>
        <translation>같은 이름의 송신기가 있습니다. 읽는 사람이 구별할 수 있도록 하나의 이름을 바꾸세요.</translation>
    </message>
    <message>
        <source>Another mode of the radio has this name. Rename one, so that a reader can tell them apart.</source>
        <translation>이 송신기에 같은 이름의 모드가 있습니다. 읽는 사람이 구별할 수 있도록 하나의 이름을 바꾸세요.</translation>
    </message>
    <message>
        <source>The separation ratio uses the distance between the antennas. Enter the distance between the SAR peaks, which may be smaller.</source>
        <translation>이격비(SPLSR) 계산에 안테나 사이의 거리를 사용하고 있습니다. SAR 피크 간 거리는 더 짧을 수 있으므로 그 거리를 입력하세요.</translation>
    </message>
    <message>
        <source>The name says implant, but the exposure does not. An implant is exempt only up to 1 mW: set the exposure to Implant.</source>
        <translation>이름은 이식형 기기를 나타내지만 노출 조건은 그렇지 않습니다. 이식형 기기는 1 mW 이하에서만 면제됩니다. 노출 조건을 이식형으로 설정하세요.</translation>
    </message>
    <message>
        <source>The reported SAR of %1 W/kg is over the limit, though the inputs pass. Check both.</source>
        <translation>입력값으로는 통과하지만 보고 SAR(%1 W/kg)이 기준값을 초과합니다. 둘 다 확인하세요.</translation>
    </message>
    <message>
        <source>The justification speaks of hours or days, but power may be averaged over at most %1. Enter the duty cycle as on-time over period, such as 10 min / 24 h.</source>
        <translation>근거에 시간 또는 일 단위가 언급되어 있지만 출력은 최대 %1 동안만 평균할 수 있습니다. 듀티 사이클을 10 min / 24 h와 같이 송신 시간 / 주기 형식으로 입력하세요.</translation>
    </message>
    <message>
        <source>The period is longer than the averaging time, so the worst %1 count: %2 %.</source>
        <translation>주기가 평균 시간보다 길어 최악 조건의 %1 구간을 적용합니다: %2 %.</translation>
    </message>
    <message>
        <source>The occupational limits are closed to a device with a U-NII radio, so those for the general population are applied.</source>
        <translation>U-NII 송신기가 있는 기기에는 직업인 기준을 적용할 수 없으므로 일반인 기준을 적용합니다.</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>분리</translation>
    </message>
    <message>
        <source>Implant</source>
        <translation>이식형</translation>
    </message>
    <message>
        <source>An implant is exempt only up to 1 mW.</source>
        <translation>이식형 기기는 1 mW 이하에서만 면제됩니다.</translation>
    </message>
    <message>
        <source>Chain</source>
        <translation>체인별</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>합계</translation>
    </message>
    <message>
        <source>General population</source>
        <translation>일반인</translation>
    </message>
    <message>
        <source>Occupational</source>
        <translation>직업인</translation>
    </message>
    <message>
        <source>The number of gains is not the number of chains. Enter one gain, or one for each chain.</source>
        <translation>이득의 개수가 체인 수와 다릅니다. 이득을 하나만 입력하거나 체인마다 하나씩 입력하세요.</translation>
    </message>
    <message>
        <source>No antenna gain is entered, and at 6 dBi this would not pass. Enter the gain.</source>
        <translation>안테나 이득이 입력되지 않았으며, 6 dBi에서는 통과하지 못합니다. 이득을 입력하세요.</translation>
    </message>
    <message>
        <source>%1, uncorrelated</source>
        <translation>%1, 비상관</translation>
    </message>
    <message>
        <source>Gain less cable loss</source>
        <translation>케이블 손실을 뺀 이득</translation>
    </message>
    <message>
        <source>Conducted power per chain</source>
        <translation>체인별 전도 출력</translation>
    </message>
    <message>
        <source>Conducted power</source>
        <translation>전도 출력</translation>
    </message>
    <message>
        <source>Sum of the chains</source>
        <translation>체인 합계</translation>
    </message>
    <message>
        <source>no distance between the SAR peaks is entered</source>
        <translation>SAR 피크 간 거리가 입력되지 않음</translation>
    </message>
    <message>
        <source>Sum of ratios</source>
        <translation>비율 합계</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>비율</translation>
    </message>
    <message>
        <source>Not excluded alone, and no reported SAR</source>
        <translation>단독으로 시험 제외되지 않으며 보고 SAR 없음</translation>
    </message>
    <message>
        <source>Does not pass alone</source>
        <translation>단독으로 통과하지 못함</translation>
    </message>
    <message>
        <source>The device does not pass. The letter will name what needs evaluation.</source>
        <translation>기기가 통과하지 못합니다. 평가가 필요한 항목이 확인서에 명시됩니다.</translation>
    </message>
    <message>
        <source>&amp;Mobile, 20 cm</source>
        <translation>이동형, 20 cm(&amp;M)</translation>
    </message>
    <message>
        <source>such as 2.5, or one for each chain: 2.66; 2.76</source>
        <translation>예: 2.5 또는 체인마다 하나씩: 2.66; 2.76</translation>
    </message>
    <message>
        <source>1; for MIMO, how many transmit at once</source>
        <translation>1. MIMO는 동시에 송신하는 체인 수</translation>
    </message>
    <message>
        <source>Gain (dBi)</source>
        <translation>이득 (dBi)</translation>
    </message>
    <message>
        <source>up to %1 dBi</source>
        <translation>%1 dBi 이하</translation>
    </message>
    <message>
        <source>Taking turns</source>
        <translation>교대 송신</translation>
    </message>
    <message>
        <source>Delete a radio that transmits together with others?</source>
        <translation>다른 송신기와 동시에 송신하는 송신기를 삭제하시겠습니까?</translation>
    </message>
    <message>
        <source>It leaves the sums of: %1</source>
        <translation>다음 그룹의 합계에서 빠집니다: %1</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>삭제</translation>
    </message>
    <message>
        <source>Not passing: %1 of %2. Worst: %3</source>
        <translation>미통과: %2개 중 %1개. 최악 조건: %3</translation>
    </message>
    <message>
        <source>It is still open which radios transmit together.</source>
        <translation>어떤 송신기가 동시에 송신하는지 아직 정해지지 않았습니다.</translation>
    </message>
    <message>
        <source>Mobile (20 cm)</source>
        <translation>이동형(20 cm)</translation>
    </message>
    <message>
        <source>Mobile puts every radio at 20 cm, for an MPE report.</source>
        <translation>이동형은 MPE 보고서용으로 모든 송신기의 거리를 20 cm로 설정합니다.</translation>
    </message>
    <message>
        <source>Radios that share no group are never active within the same %1</source>
        <translation>같은 그룹에 속하지 않는 송신기가 동일한 %1 구간 내에 함께 동작하는 경우 없음</translation>
    </message>
    <message>
        <source>Power
per</source>
        <translation>출력
기준</translation>
    </message>
    <message>
        <source>Whether the powers entered are those of one chain, or the total of all.</source>
        <translation>입력한 출력이 체인 하나의 값인지 전체 합계인지 지정합니다.</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>예</translation>
    </message>
    <message>
        <source>No</source>
        <translation>아니요</translation>
    </message>
    <message>
        <source>Correlated signals, as in beamforming, add to the gain. Choose No only if they never are.</source>
        <translation>빔포밍처럼 신호에 상관성이 있으면 이득이 증가합니다. 상관 신호를 송신하는 경우가 전혀 없을 때만 아니요를 선택하세요.</translation>
    </message>
    <message>
        <source>Directional
gain (dBi)</source>
        <translation>방향성
이득 (dBi)</translation>
    </message>
    <message>
        <source>In italics it is worked out from the gains of the chains. A figure typed here replaces that.</source>
        <translation>기울임꼴은 각 체인의 이득으로 계산한 값입니다. 여기에 수치를 입력하면 그 값을 대신 사용합니다.</translation>
    </message>
    <message>
        <source>Cable loss
(dB)</source>
        <translation>케이블 손실
(dB)</translation>
    </message>
    <message>
        <source>Between the transmitter and the antenna. It comes off the gain, and never off the conducted power.</source>
        <translation>송신기와 안테나 사이의 손실입니다. 이득에서 차감하며 전도 출력에서는 차감하지 않습니다.</translation>
    </message>
    <message>
        <source>EIRP or
ERP cap</source>
        <translation>EIRP 또는
ERP 상한</translation>
    </message>
    <message>
        <source>The highest radiated power that the band&apos;s own rules allow, such as 33 dBm or 7 W ERP. It limits the highest gain.</source>
        <translation>해당 대역의 규정이 허용하는 최대 방사 출력입니다(예: 33 dBm 또는 7 W ERP). 최대 허용 이득을 제한합니다.</translation>
    </message>
    <message>
        <source>For several chains, type one gain for all, or one for each: 2.66; 2.76.</source>
        <translation>체인이 여러 개이면 공통 이득 하나를 입력하거나 체인마다 하나씩 입력하세요: 2.66; 2.76.</translation>
    </message>
    <message>
        <source>How many chains transmit at once. Their powers are added.</source>
        <translation>동시에 송신하는 체인의 수입니다. 각 체인의 출력이 합산됩니다.</translation>
    </message>
    <message>
        <source>Antennas of each radio</source>
        <translation>송신기별 안테나</translation>
    </message>
    <message>
        <source>Where a mode differs</source>
        <translation>모드별로 다른 경우</translation>
    </message>
    <message>
        <source>This radio is in a group. Take it out of its groups first.</source>
        <translation>이 송신기는 그룹에 속해 있습니다. 먼저 그룹에서 제거하세요.</translation>
    </message>
    <message>
        <source>Transmits
alone</source>
        <translation>단독
송신</translation>
    </message>
    <message>
        <source>Modes
take turns</source>
        <translation>모드 간
교대 송신</translation>
    </message>
    <message>
        <source>Statements</source>
        <translation>선언 사항</translation>
    </message>
    <message>
        <source>Antennas
(mm)</source>
        <translation>안테나
(mm)</translation>
    </message>
    <message>
        <source>SAR peaks
(mm)</source>
        <translation>SAR 피크
(mm)</translation>
    </message>
    <message>
        <source>The distance between the two SAR peaks in this position, for the separation ratio.</source>
        <translation>이 위치에서 두 SAR 피크 사이의 거리이며, 이격비(SPLSR) 계산에 사용됩니다.</translation>
    </message>
    <message>
        <source>Distances</source>
        <translation>거리</translation>
    </message>
    <message>
        <source>The estimated or reported SAR of each member&apos;s worst channel, added up.</source>
        <translation>각 구성 송신기의 최악 채널에 대한 추정 SAR 또는 보고 SAR의 합계입니다.</translation>
    </message>
    <message>
        <source>The sum of ratios or, where that is too high, the highest SAR to peak location separation ratio.</source>
        <translation>비율 합계이며, 합계가 너무 높으면 SAR 대 피크 위치 이격비(SPLSR)의 최댓값입니다.</translation>
    </message>
    <message>
        <source>Safe distance
(mm)</source>
        <translation>안전 거리
(mm)</translation>
    </message>
    <message>
        <source>With all its radios at this distance or more, the group passes.</source>
        <translation>모든 송신기가 이 거리 이상 떨어져 있으면 그룹이 통과합니다.</translation>
    </message>
    <message>
        <source>One transmitter, with its chains. Its modes take turns: bands that transmit at once are a radio each.</source>
        <translation>체인을 포함한 송신기 하나입니다. 각 모드는 교대로 송신하며, 동시에 송신하는 대역은 각각 별도의 송신기입니다.</translation>
    </message>
    <message>
        <source>The minimum test separation distance between the antenna and the user. Under 5 mm counts as 5 mm. From 200 mm the device is mobile.</source>
        <translation>안테나와 사용자 사이의 최소 시험 이격 거리입니다. 5 mm 미만은 5 mm로 간주합니다. 200 mm 이상이면 이동형 기기입니다.</translation>
    </message>
    <message>
        <source>Distance
justification</source>
        <translation>거리
근거</translation>
    </message>
    <message>
        <source>Reported SAR
(W/kg)</source>
        <translation>보고 SAR
(W/kg)</translation>
    </message>
    <message>
        <source>The share of time for which the source itself transmits. Type 4.3%, -17.64 dB, 0.7/40.7 ms or a product such as 2/8 x 10%.</source>
        <translation>신호원 자체가 송신하는 시간의 비율입니다. 4.3%, -17.64 dB, 0.7/40.7 ms 또는 2/8 x 10%와 같은 곱으로 입력하세요.</translation>
    </message>
    <message>
        <source>Duty cycle
justification</source>
        <translation>듀티 사이클
근거</translation>
    </message>
    <message>
        <source>For Bluetooth, Wi-Fi, 802.15.4, UWB and cellular bands, a channel number fills in its frequency.</source>
        <translation>Bluetooth, Wi-Fi, 802.15.4, UWB 및 이동통신 대역에서는 채널 번호를 입력하면 주파수가 채워집니다.</translation>
    </message>
    <message>
        <source>Gain used
(dBi)</source>
        <translation>적용 이득
(dBi)</translation>
    </message>
    <message>
        <source>The directional gain less cable loss.</source>
        <translation>방향성 이득에서 케이블 손실을 뺀 값입니다.</translation>
    </message>
    <message>
        <source>Highest
gain (dBi)</source>
        <translation>최대 허용
이득 (dBi)</translation>
    </message>
    <message>
        <source>The highest gain, as used, at which this passes alone and stays within any cap.</source>
        <translation>단독으로 통과하고 상한이 있으면 그 상한도 넘지 않는 적용 이득의 최댓값입니다.</translation>
    </message>
    <message>
        <source>P with the gain used.</source>
        <translation>P에 적용 이득을 반영한 값입니다.</translation>
    </message>
    <message>
        <source>Density
(mW/cm²)</source>
        <translation>전력 밀도
(mW/cm²)</translation>
    </message>
    <message>
        <source>The result over its limit.</source>
        <translation>결과를 기준값으로 나눈 값입니다.</translation>
    </message>
    <message>
        <source>Allowed
power (dBm)</source>
        <translation>허용
출력 (dBm)</translation>
    </message>
    <message>
        <source>The highest tune-up power at which this channel passes.</source>
        <translation>이 채널이 통과하는 최대 튠업 출력입니다.</translation>
    </message>
    <message>
        <source>Required
distance (mm)</source>
        <translation>필요
거리 (mm)</translation>
    </message>
    <message>
        <source>The smallest distance at which this channel passes.</source>
        <translation>이 채널이 통과하는 최소 거리입니다.</translation>
    </message>
    <message>
        <source>Allowed
duty (%)</source>
        <translation>허용
듀티 (%)</translation>
    </message>
    <message>
        <source>The highest duty cycle at which this channel passes.</source>
        <translation>이 채널이 통과하는 최대 듀티 사이클입니다.</translation>
    </message>
    <message>
        <source>Gateway (MIMO, MPE)</source>
        <translation>게이트웨이(MIMO, MPE)</translation>
    </message>
    <message>
        <source>Tracker (Cellular, MPE)</source>
        <translation>트래커(이동통신, MPE)</translation>
    </message>
    <message>
        <source>The implant&apos;s power is a radiated figure, and 0 dBi is assumed. An implanted antenna often has far less, so that the conducted power is far higher. Enter the gain.</source>
        <translation>임플란트의 전력이 방사 값이며 0 dBi로 가정합니다. 이식된 안테나는 이득이 훨씬 낮은 경우가 많아 전도 전력이 훨씬 높습니다. 이득을 입력하십시오.</translation>
    </message>
    <message>
        <source>Column “%1” is hidden, and is not used.</source>
        <translation>“%1” 열은 숨겨져 있어 사용하지 않습니다.</translation>
    </message>
    <message>
        <source>Column “%1” is hidden. Should it be used?</source>
        <translation>“%1” 열이 숨겨져 있습니다. 사용할까요?</translation>
    </message>
    <message>
        <source>Column “%1” is hidden, and counts where it is the worse figure.</source>
        <translation>“%1” 열은 숨겨져 있으며, 더 불리한 값일 때 적용됩니다.</translation>
    </message>
    <message>
        <source>Column “%1” is the power of one chain. How many transmit together?</source>
        <translation>“%1” 열은 체인 하나의 출력입니다. 몇 개가 동시에 송신합니까?</translation>
    </message>
    <message>
        <source>Column “%1” may be one of several chains that transmit together.</source>
        <translation>“%1” 열은 동시에 송신하는 여러 체인 중 하나일 수 있습니다.</translation>
    </message>
    <message>
        <source>Column “%1” has no unit.</source>
        <translation>“%1” 열에 단위가 없습니다.</translation>
    </message>
    <message>
        <source>Column “%1” is read as that of a test mode, and does not lower the power.</source>
        <translation>“%1” 열은 시험 모드의 값으로 보며 출력을 낮추지 않습니다.</translation>
    </message>
    <message>
        <source>Is column “%1” still to be added to the power?</source>
        <translation>“%1” 열을 출력에 더해야 합니까?</translation>
    </message>
    <message>
        <source>Column “%1” is added to the measured power.</source>
        <translation>“%1” 열을 측정 출력에 더합니다.</translation>
    </message>
    <message>
        <source>The note “%1” gives a smaller distance than the table.</source>
        <translation>주석 “%1”의 거리가 표보다 짧습니다.</translation>
    </message>
    <message>
        <source>The note “%1” gives a step in dB. Is it to be added?</source>
        <translation>주석 “%1”에 dB 값이 있습니다. 더해야 합니까?</translation>
    </message>
    <message>
        <source>The line “%1” holds figures that fall in no column.</source>
        <translation>“%1” 줄의 수치가 어느 열에도 속하지 않습니다.</translation>
    </message>
    <message>
        <source>%1: %2 is taken from “%3”.</source>
        <translation>%1: %2 값을 “%3”에서 가져왔습니다.</translation>
    </message>
    <message>
        <source>Column “%1” holds 7.5, which may be a result or the limit for extremities.</source>
        <translation>“%1” 열의 7.5는 결과일 수도, 사지 기준값일 수도 있습니다.</translation>
    </message>
    <message>
        <source>Column “%1” may be the regulator&apos;s limit or the tune-up limit.</source>
        <translation>“%1” 열은 규제 기준값일 수도, 튠업 상한일 수도 있습니다.</translation>
    </message>
    <message>
        <source>Column “%1”: %2 is read as %3.</source>
        <translation>“%1” 열: %2 값을 %3 단위로 읽습니다.</translation>
    </message>
    <message>
        <source>Column “%1” may or may not have the duty cycle in it.</source>
        <translation>“%1” 열에 듀티 사이클이 반영되었는지 알 수 없습니다.</translation>
    </message>
    <message>
        <source>What kind of power is column “%1”?</source>
        <translation>“%1” 열은 어떤 출력입니까?</translation>
    </message>
    <message>
        <source>Column “%1” may hold a tolerance or a power.</source>
        <translation>“%1” 열은 허용 오차일 수도, 출력일 수도 있습니다.</translation>
    </message>
    <message>
        <source>“%1” matches no radio of the project. Give it the radio&apos;s name, or add it as a new radio.</source>
        <translation>“%1”에 해당하는 송신기가 프로젝트에 없습니다. 송신기 이름을 지정하거나 새 송신기로 추가하십시오.</translation>
    </message>
    <message>
        <source>“%1” matches several radios of the project. Give it the name of one.</source>
        <translation>“%1”에 해당하는 송신기가 여러 개입니다. 하나의 이름을 지정하십시오.</translation>
    </message>
    <message>
        <source>The table changes nothing in the project.</source>
        <translation>이 표로 바뀌는 내용이 없습니다.</translation>
    </message>
    <message>
        <source>“%1” matches no mode of its radio.</source>
        <translation>“%1”에 해당하는 모드가 송신기에 없습니다.</translation>
    </message>
    <message>
        <source>“%1” is added as a new mode.</source>
        <translation>“%1” 항목을 새 모드로 추가합니다.</translation>
    </message>
    <message>
        <source>The project has several positions, and the table does not say which its distances are for.</source>
        <translation>프로젝트에 위치가 여러 개인데, 표의 거리가 어느 위치의 것인지 알 수 없습니다.</translation>
    </message>
    <message>
        <source>Channels that the project does not have are added.</source>
        <translation>프로젝트에 없는 채널을 추가합니다.</translation>
    </message>
    <message>
        <source>Column “%1” is not understood, and its figures could raise the exposure.</source>
        <translation>“%1” 열을 해석할 수 없으며, 그 수치가 노출을 높일 수 있습니다.</translation>
    </message>
    <message>
        <source>The note “%1” gives a higher power than the table.</source>
        <translation>주석 “%1”의 출력이 표보다 높습니다.</translation>
    </message>
    <message>
        <source>%1: the row is read with more exposure, which gives this printed result.</source>
        <translation>%1: 표의 결과와 일치하도록 이 행을 더 높은 노출로 읽습니다.</translation>
    </message>
    <message>
        <source>%1: the table&apos;s own result is over the limit, but its inputs would pass. An input may be missing.</source>
        <translation>%1: 표의 결과는 기준값을 넘지만 입력값으로는 통과합니다. 입력이 빠졌을 수 있습니다.</translation>
    </message>
    <message>
        <source>Antenna</source>
        <translation>안테나</translation>
    </message>
    <message>
        <source>Added to the power</source>
        <translation>출력에 가산</translation>
    </message>
    <message>
        <source>Added to the gain</source>
        <translation>이득에 가산</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>무시</translation>
    </message>
    <message>
        <source>The rows of antennas that transmit together are added up.</source>
        <translation>동시에 송신하는 안테나의 행을 합산합니다.</translation>
    </message>
    <message>
        <source>A duty cycle of %1 % is taken from the time-averaged power.</source>
        <translation>시간 평균 출력에서 듀티 사이클 %1 %를 구했습니다.</translation>
    </message>
    <message>
        <source>A table without a distance or a gain takes the worst of the other tables.</source>
        <translation>거리나 이득이 없는 표에는 다른 표의 가장 불리한 값을 적용합니다.</translation>
    </message>
    <message>
        <source>Column “%1”: the names do not say whose channel numbers these are, so their frequencies are open.</source>
        <translation>“%1” 열: 이름만으로는 어느 기술의 채널 번호인지 알 수 없어 주파수를 정할 수 없습니다.</translation>
    </message>
    <message>
        <source>Rows that name a band and no frequency are assessed at the band&apos;s edges.</source>
        <translation>주파수 없이 대역만 있는 행은 대역 양 끝에서 평가합니다.</translation>
    </message>
    <message>
        <source>With what is added to it, the power is out of range.</source>
        <translation>가산한 뒤의 출력이 범위를 벗어납니다.</translation>
    </message>
    <message>
        <source>%1: this is more than the conducted power and the gain give, and is used in their place.</source>
        <translation>%1: 전도 출력과 이득으로 구한 값보다 커서 이 값을 대신 사용합니다.</translation>
    </message>
    <message>
        <source>The formula was never calculated. Open the workbook in a spreadsheet, and save it.</source>
        <translation>수식이 계산된 적이 없습니다. 통합 문서를 스프레드시트에서 열어 저장하십시오.</translation>
    </message>
    <message>
        <source>Row %1 is taken for a title or note: “%2”.</source>
        <translation>%1행은 제목이나 주석으로 봅니다: “%2”.</translation>
    </message>
    <message>
        <source>Row %1: there are too many separate tables. Import them in several steps.</source>
        <translation>%1행: 표가 너무 많습니다. 여러 번에 나누어 가져오십시오.</translation>
    </message>
    <message>
        <source>Hidden rows are read like the others.</source>
        <translation>숨겨진 행도 다른 행처럼 읽습니다.</translation>
    </message>
    <message>
        <source>The page is nested too deeply.</source>
        <translation>페이지의 중첩이 너무 깊습니다.</translation>
    </message>
    <message>
        <source>Whole document</source>
        <translation>문서 전체</translation>
    </message>
    <message>
        <source>Table %1</source>
        <translation>표 %1</translation>
    </message>
    <message>
        <source>The file is damaged: its part “%1” cannot be read.</source>
        <translation>파일이 손상되었습니다. “%1” 부분을 읽을 수 없습니다.</translation>
    </message>
    <message>
        <source>The file is damaged: it cannot be unpacked.</source>
        <translation>파일이 손상되어 압축을 풀 수 없습니다.</translation>
    </message>
    <message>
        <source>The imported column “%1” holds figures that were not used. Check that they do not matter.</source>
        <translation>가져온 “%1” 열의 수치를 사용하지 않았습니다. 영향이 없는지 확인하십시오.</translation>
    </message>
    <message>
        <source>The imported note “%1” holds a figure that was not used. Check that it does not matter.</source>
        <translation>가져온 주석 “%1”의 수치를 사용하지 않았습니다. 영향이 없는지 확인하십시오.</translation>
    </message>
    <message>
        <source>The sheet “%1” was not imported. Check that it holds no other radio.</source>
        <translation>“%1” 시트는 가져오지 않았습니다. 다른 송신기가 없는지 확인하십시오.</translation>
    </message>
    <message>
        <source>“%1” is struck out, deleted or hidden in the imported table, and was not used.</source>
        <translation>가져온 표에서 “%1” 값은 취소선, 삭제 또는 숨김 상태여서 사용하지 않았습니다.</translation>
    </message>
    <message>
        <source>The imported column “%1” does not follow from the table&apos;s other figures. The higher exposure was taken; check both.</source>
        <translation>가져온 “%1” 열이 표의 다른 수치와 맞지 않습니다. 더 높은 노출을 적용했으니 둘 다 확인하십시오.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>해제</translation>
    </message>
    <message>
        <source>Resulting rows</source>
        <translation>결과 행</translation>
    </message>
    <message>
        <source>Updates to the radios that match</source>
        <translation>일치하는 송신기 업데이트</translation>
    </message>
    <message>
        <source>Question 1 of %1: %2</source>
        <translation>질문 1/%1: %2</translation>
    </message>
    <message>
        <source>Used</source>
        <translation>사용</translation>
    </message>
    <message>
        <source>Checked</source>
        <translation>확인됨</translation>
    </message>
    <message>
        <source>Harmless</source>
        <translation>무관</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>질문</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>열</translation>
    </message>
    <message>
        <source>First cell</source>
        <translation>첫 셀</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>상태</translation>
    </message>
    <message>
        <source>Radio and mode</source>
        <translation>송신기 및 모드</translation>
    </message>
    <message>
        <source>The rows appear when nothing is missing or in question.</source>
        <translation>빠진 입력과 질문이 없으면 행이 표시됩니다.</translation>
    </message>
    <message>
        <source>its key of %1 bits is too weak</source>
        <translation>%1비트 키는 너무 약함</translation>
    </message>
    <message>
        <source>it is not meant for signing documents</source>
        <translation>문서 서명용이 아님</translation>
    </message>
    <message>
        <source>the digest %1 is too weak</source>
        <translation>다이제스트 %1이(가) 너무 약함</translation>
    </message>
    <message>
        <source>The letter has no open signature field “%1”.</source>
        <translation>문서에 비어 있는 서명 필드 “%1”이(가) 없습니다.</translation>
    </message>
    <message>
        <source>The pages are not what the attached inputs give, so Sarex will not sign them.</source>
        <translation>페이지가 첨부된 입력값과 일치하지 않아 서명하지 않습니다.</translation>
    </message>
    <message>
        <source>An earlier signature certifies or locks the letter, and allows no further one.</source>
        <translation>이전 서명이 문서를 인증하거나 잠가서 더 서명할 수 없습니다.</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>페이지</translation>
    </message>
    <message>
        <source>They are what the attached inputs give.</source>
        <translation>첨부된 입력값과 일치합니다.</translation>
    </message>
    <message>
        <source>They differ from what the attached inputs give.</source>
        <translation>첨부된 입력값으로 만든 것과 다릅니다.</translation>
    </message>
    <message>
        <source>Not compared: another release, system or font set them. Read them against the inputs yourself.</source>
        <translation>비교하지 않음: 다른 버전, 시스템 또는 글꼴로 만든 페이지입니다. 입력값과 직접 대조하십시오.</translation>
    </message>
    <message>
        <source>Not compared, for lack of inputs.</source>
        <translation>입력값이 없어 비교하지 않았습니다.</translation>
    </message>
    <message>
        <source>Time stamp</source>
        <translation>타임스탬프</translation>
    </message>
    <message>
        <source>Signature field</source>
        <translation>서명 필드</translation>
    </message>
    <message>
        <source>This signature stands on the line of %1.</source>
        <translation>이 서명은 %1의 서명란에 있습니다.</translation>
    </message>
    <message>
        <source>Not signed</source>
        <translation>미서명</translation>
    </message>
    <message>
        <source>Each approver&apos;s line is a signature field. Others can sign theirs later. With a key on a token or in the Windows store, sign yours in Acrobat or another program; Sarex verifies that too.</source>
        <translation>각 승인자의 서명란은 서명 필드이며, 다른 사람은 나중에 서명할 수 있습니다. 키가 토큰이나 Windows 저장소에 있으면 Acrobat 등 다른 프로그램에서 서명하십시오. Sarex는 그 서명도 검증합니다.</translation>
    </message>
    <message>
        <source>Choose the line to sign.</source>
        <translation>서명할 서명란을 선택하십시오.</translation>
    </message>
    <message>
        <source>“%1” is a digitally signed letter.</source>
        <translation>“%1”은(는) 디지털 서명된 문서입니다.</translation>
    </message>
    <message>
        <source>Replacing it destroys its signatures. For a new issue, choose another name.</source>
        <translation>바꾸면 서명이 사라집니다. 새 판이면 다른 이름을 선택하십시오.</translation>
    </message>
    <message>
        <source>Readers will not trust the certificate: %1.</source>
        <translation>수신자는 이 인증서를 신뢰하지 않을 것입니다: %1.</translation>
    </message>
    <message>
        <source>None: an invisible signature</source>
        <translation>없음: 보이지 않는 서명</translation>
    </message>
    <message>
        <source>Your name and the date fill your line. Nothing else changes, and earlier signatures stay valid.</source>
        <translation>서명란에 이름과 날짜가 들어갑니다. 그 밖에는 바뀌지 않으며 이전 서명은 유효합니다.</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>서명란</translation>
    </message>
    <message>
        <source>The table leaves out what is used in none of the project&apos;s markets: %1</source>
        <translation>프로젝트의 어느 시장에서도 사용되지 않는 항목은 표에서 제외됩니다: %1</translation>
    </message>
    <message>
        <source>All</source>
        <translation>전체</translation>
    </message>
    <message>
        <source>A project has one rule set for each market.</source>
        <translation>프로젝트에는 시장마다 규정이 하나씩 있습니다.</translation>
    </message>
    <message>
        <source>The justification “%1” is not used: an earlier row gives another.</source>
        <translation>근거 “%1”은(는) 사용되지 않습니다. 앞의 행에 다른 근거가 있습니다.</translation>
    </message>
    <message>
        <source>“%1” matches modes of different markets. Give the table a column “Markets”.</source>
        <translation>“%1”이(가) 서로 다른 시장의 모드와 일치합니다. 표에 “Markets” 열을 추가하십시오.</translation>
    </message>
    <message>
        <source>Duty cycle justification</source>
        <translation>듀티 사이클 근거</translation>
    </message>
    <message>
        <source>Distance justification</source>
        <translation>거리 근거</translation>
    </message>
    <message>
        <source>Markets</source>
        <translation>시장</translation>
    </message>
    <message>
        <source>Interpolate in distance</source>
        <translation>거리 보간</translation>
    </message>
    <message>
        <source>A project can hold at most %1 pictures.</source>
        <translation>프로젝트에는 그림을 최대 %1개까지 넣을 수 있습니다.</translation>
    </message>
    <message>
        <source>A lab can have at most %1 accreditation marks.</source>
        <translation>시험소의 인정 마크는 최대 %1개입니다.</translation>
    </message>
    <message>
        <source>EU</source>
        <translation>EU</translation>
    </message>
    <message>
        <source>The low-power exclusion, and the reference levels from 20 cm.</source>
        <translation>저출력 제외 기준과 20 cm 이상의 기준 레벨입니다.</translation>
    </message>
    <message>
        <source>Greater of P and EIRP</source>
        <translation>P와 EIRP 중 큰 값</translation>
    </message>
    <message>
        <source>EN 62479 begins at 10 MHz. Below that, the fields must be assessed.</source>
        <translation>EN 62479는 10 MHz부터 적용됩니다. 그 미만에서는 전자기장을 평가해야 합니다.</translation>
    </message>
    <message>
        <source>An implant needs an assessment of its own in the EU.</source>
        <translation>EU에서 임플란트는 별도의 평가가 필요합니다.</translation>
    </message>
    <message>
        <source>US</source>
        <translation>미국</translation>
    </message>
    <message>
        <source>KDB rounding</source>
        <translation>KDB 반올림</translation>
    </message>
    <message>
        <source>The table reports %1, but its inputs give %2 (%3 with KDB rounding). Check the inputs or correct the report.</source>
        <translation>표에는 %1(으)로 되어 있으나 입력값으로는 %2입니다(KDB 반올림 시 %3). 입력값을 확인하거나 보고서를 수정하십시오.</translation>
    </message>
    <message>
        <source>Rounding decides: the figure is %1 unrounded and %2 with KDB rounding, against %3. Less power or more distance would settle it.</source>
        <translation>반올림에 따라 판정이 달라집니다. 반올림 전 %1, KDB 반올림 시 %2이며 한도는 %3입니다. 출력을 낮추거나 거리를 늘리면 해결됩니다.</translation>
    </message>
    <message>
        <source>With KDB rounding</source>
        <translation>KDB 반올림 적용</translation>
    </message>
    <message>
        <source>Canada</source>
        <translation>캐나다</translation>
    </message>
    <message>
        <source>ISED&apos;s exemption limits, and its reference levels from 20 cm.</source>
        <translation>ISED의 면제 한도와 20 cm 이상의 기준 레벨입니다.</translation>
    </message>
    <message>
        <source>Below 10 MHz, nerve stimulation must be assessed. Sarex does not do that.</source>
        <translation>10 MHz 미만에서는 신경 자극을 평가해야 합니다. Sarex는 이를 평가하지 않습니다.</translation>
    </message>
    <message>
        <source>Above 6 GHz and within 200 mm, only 1 mW up to 30 GHz is exempt. Power density must be evaluated.</source>
        <translation>6 GHz 초과, 200 mm 이내에서는 30 GHz까지 1 mW만 면제됩니다. 전력 밀도를 평가해야 합니다.</translation>
    </message>
    <message>
        <source>For controlled use</source>
        <translation>통제 사용 시</translation>
    </message>
    <message>
        <source>For limbs</source>
        <translation>사지</translation>
    </message>
    <message>
        <source>Reference level</source>
        <translation>기준 레벨</translation>
    </message>
    <message>
        <source>Exemption limit</source>
        <translation>면제 한도</translation>
    </message>
    <message>
        <source>Complies</source>
        <translation>적합</translation>
    </message>
    <message>
        <source>Exceeds the limit</source>
        <translation>한도 초과</translation>
    </message>
    <message>
        <source>This looks like wireless power transfer, which has rules of its own. Sarex does not assess it.</source>
        <translation>별도 규정이 적용되는 무선 전력 전송으로 보입니다. Sarex는 이를 평가하지 않습니다.</translation>
    </message>
    <message>
        <source>A draft cannot be signed. Fix its errors first.</source>
        <translation>초안에는 서명할 수 없습니다. 먼저 오류를 수정하십시오.</translation>
    </message>
    <message>
        <source>The file cannot be packed.</source>
        <translation>파일을 압축할 수 없습니다.</translation>
    </message>
    <message>
        <source>The template needs {{body}} once, alone in a paragraph of its text.</source>
        <translation>템플릿 본문의 한 단락에 {{body}}만 한 번 있어야 합니다.</translation>
    </message>
    <message>
        <source>The template has fields that Sarex does not know, and leaves as they are: %1</source>
        <translation>템플릿에 Sarex가 알지 못하는 필드가 있어 그대로 둡니다: %1</translation>
    </message>
    <message>
        <source>This is not a Word document without macros. In Word, save it as “Word Document (*.docx)”.</source>
        <translation>매크로 없는 Word 문서가 아닙니다. Word에서 “Word 문서 (*.docx)”로 저장하십시오.</translation>
    </message>
    <message>
        <source>The ISED certification number is missing. Enter it in the letter details.</source>
        <translation>ISED 인증 번호가 없습니다. 확인서 정보에 입력하십시오.</translation>
    </message>
    <message>
        <source>The ISED certification number is malformed. It is a company number, a hyphen, and up to 11 capitals or digits.</source>
        <translation>ISED 인증 번호 형식이 잘못되었습니다. 회사 번호, 하이픈, 최대 11자의 대문자나 숫자로 구성됩니다.</translation>
    </message>
    <message>
        <source>The result rests on figures that Sarex has from memory. Compare them with your own copy, and confirm them: %1.</source>
        <translation>이 결과는 원문과 대조되지 않은 기억에 의한 수치에 근거합니다. 보유한 원문과 비교하여 확인하십시오: %1.</translation>
    </message>
    <message>
        <source>The issue that is replaced must come before this one. Correct either.</source>
        <translation>대체되는 판은 이 판보다 앞서야 합니다. 둘 중 하나를 수정하십시오.</translation>
    </message>
    <message>
        <source>The revision history has the issue “%1”, and the letter is issue “%2”. List each issue once, up to this one.</source>
        <translation>개정 이력에는 “%1”판이 있고 확인서는 “%2”판입니다. 이 판까지 각 판을 한 번씩 기재하십시오.</translation>
    </message>
    <message>
        <source>%1 dBm is a very high power. If it is a field strength, type %1 dBuV/m @ 3 m.</source>
        <translation>%1 dBm은 매우 높은 출력입니다. 전계 강도라면 %1 dBuV/m @ 3 m로 입력하십시오.</translation>
    </message>
    <message>
        <source>The limit is lower at %1, between two of the channels, and would not be met there. Add that channel, or give each band a mode of its own.</source>
        <translation>두 채널 사이인 %1에서는 한도가 더 낮아 충족되지 않습니다. 그 채널을 추가하거나 대역마다 모드를 따로 두십시오.</translation>
    </message>
    <message>
        <source>The mode is used in none of the project&apos;s markets, so it is not assessed.</source>
        <translation>이 모드는 프로젝트의 어느 시장에서도 사용되지 않아 평가하지 않습니다.</translation>
    </message>
    <message>
        <source>Confirm…</source>
        <translation>확인…</translation>
    </message>
    <message>
        <source>Not covered by this rule</source>
        <translation>이 규정의 적용 대상 아님</translation>
    </message>
    <message>
        <source>Formal report</source>
        <translation>정식 보고서</translation>
    </message>
    <message>
        <source>No mode is used in this market. Add it to a mode&apos;s markets, or remove the market.</source>
        <translation>이 시장에서 사용되는 모드가 없습니다. 모드의 시장에 추가하거나 시장을 제거하십시오.</translation>
    </message>
    <message>
        <source>Confirm Figures of %1</source>
        <translation>%1 수치 확인</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>수치</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>항목</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>값</translation>
    </message>
    <message>
        <source>List &amp;all recalled figures, so that no later project asks again</source>
        <translation>이후 프로젝트에서 다시 묻지 않도록 미대조 수치 모두 표시(&amp;A)</translation>
    </message>
    <message>
        <source>They Match My Copy</source>
        <translation>원문과 일치합니다</translation>
    </message>
    <message>
        <source>Sarex has these figures from memory, and nobody has checked them against the text. Compare each with your own copy. If one differs, cancel, and do not use this result.</source>
        <translation>이 수치는 기억에 의한 것이며 아무도 원문과 대조하지 않았습니다. 보유한 원문과 하나씩 비교하십시오. 다른 값이 있으면 취소하고 이 결과를 사용하지 마십시오.</translation>
    </message>
    <message>
        <source>&amp;Checked by</source>
        <translation>확인자(&amp;C)</translation>
    </message>
    <message>
        <source>Confirm Figures</source>
        <translation>수치 확인</translation>
    </message>
    <message>
        <source>One letter for each &amp;market</source>
        <translation>시장마다 확인서 하나씩(&amp;M)</translation>
    </message>
    <message>
        <source>The letter always has a block to sign in ink.</source>
        <translation>확인서에는 항상 자필 서명란이 있습니다.</translation>
    </message>
    <message>
        <source>This copy of Sarex does not compute rightly. Do not use it.</source>
        <translation>이 Sarex는 올바르게 계산하지 않습니다. 사용하지 마십시오.</translation>
    </message>
    <message>
        <source>Validation Report</source>
        <translation>검증 보고서</translation>
    </message>
    <message>
        <source>Built with Qt %1 (LGPL 3), qpdf, OpenSSL and Gumbo (Apache 2.0), uchardet (LGPL 2.1), libzip and libxlsxwriter (BSD), and Bootstrap Icons (MIT).</source>
        <translation>Qt %1(LGPL 3), qpdf, OpenSSL, Gumbo(Apache 2.0), uchardet(LGPL 2.1), libzip, libxlsxwriter(BSD), Bootstrap Icons(MIT)로 제작되었습니다.</translation>
    </message>
    <message>
        <source>Word documents (*.docx *.dotx)</source>
        <translation>Word 문서 (*.docx *.dotx)</translation>
    </message>
    <message>
        <source>Export to Word</source>
        <translation>Word로 내보내기</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>템플릿</translation>
    </message>
    <message>
        <source>None: Sarex&apos;s own look</source>
        <translation>없음: Sarex 기본 서식</translation>
    </message>
    <message>
        <source>In your lab&apos;s own Word file, the letter goes where {{body}} stands, and fields such as {{model}} are filled in.</source>
        <translation>시험소의 Word 파일에서 {{body}} 자리에 확인서가 들어가고 {{model}} 같은 필드가 채워집니다.</translation>
    </message>
    <message>
        <source>Save a Starter Template…</source>
        <translation>기본 템플릿 저장…</translation>
    </message>
    <message>
        <source>This is the template. Choose another name.</source>
        <translation>템플릿 파일입니다. 다른 이름을 선택하십시오.</translation>
    </message>
    <message>
        <source>Fix All</source>
        <translation>모두 수정</translation>
    </message>
    <message>
        <source>%1 of this kind:</source>
        <translation>같은 종류 %1건:</translation>
    </message>
    <message>
        <source>And %1 more of this kind.</source>
        <translation>같은 종류가 %1건 더 있습니다.</translation>
    </message>
    <message>
        <source>Copy Findings</source>
        <translation>검토 의견 복사</translation>
    </message>
    <message>
        <source>Write the date as YYYY-MM-DD, or leave it empty.</source>
        <translation>날짜를 YYYY-MM-DD로 쓰거나 비워 두십시오.</translation>
    </message>
    <message>
        <source>ISED number</source>
        <translation>ISED 번호</translation>
    </message>
    <message>
        <source>Replaces issue</source>
        <translation>대체하는 판</translation>
    </message>
    <message>
        <source>&amp;Markets</source>
        <translation>시장(&amp;M)</translation>
    </message>
    <message>
        <source>Errors: %1. Until they are fixed, the letter is a draft.</source>
        <translation>오류: %1건. 수정할 때까지 확인서는 초안입니다.</translation>
    </message>
    <message>
        <source>Figures to confirm</source>
        <translation>수치 확인 필요</translation>
    </message>
    <message>
        <source>Errors to fix</source>
        <translation>오류 수정 필요</translation>
    </message>
    <message>
        <source>Wrong reported results: %1</source>
        <translation>잘못 보고된 결과: %1건</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>축소</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>확대</translation>
    </message>
    <message>
        <source>Fit Width</source>
        <translation>너비 맞춤</translation>
    </message>
    <message>
        <source>Marks</source>
        <translation>마크</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>추가…</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>프로필</translation>
    </message>
    <message>
        <source>Lab profiles (*.sarexlab)</source>
        <translation>시험소 프로필 (*.sarexlab)</translation>
    </message>
    <message>
        <source>Export for a Colleague…</source>
        <translation>동료용으로 내보내기…</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>가져오기…</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>제목</translation>
    </message>
    <message>
        <source>The lab&apos;s report texts</source>
        <translation>시험소의 보고서 문구</translation>
    </message>
    <message>
        <source>Accreditation</source>
        <translation>인정</translation>
    </message>
    <message>
        <source>Introduction</source>
        <translation>서론</translation>
    </message>
    <message>
        <source>Source of the powers</source>
        <translation>출력값 출처</translation>
    </message>
    <message>
        <source>the test report&apos;s number</source>
        <translation>시험 보고서 번호</translation>
    </message>
    <message>
        <source>Client and item</source>
        <translation>의뢰인 및 시험 품목</translation>
    </message>
    <message>
        <source>Applicant&apos;s address</source>
        <translation>신청자 주소</translation>
    </message>
    <message>
        <source>Manufacturer</source>
        <translation>제조사</translation>
    </message>
    <message>
        <source>Its address</source>
        <translation>제조사 주소</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>설명</translation>
    </message>
    <message>
        <source>Power supply</source>
        <translation>전원</translation>
    </message>
    <message>
        <source>Sample received</source>
        <translation>시료 접수일</translation>
    </message>
    <message>
        <source>The customer supplied:</source>
        <translation>고객 제공 자료:</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>그림</translation>
    </message>
    <message>
        <source>The occupational limits are for people who know of their exposure and can control it. They are closed to consumer devices.</source>
        <translation>직업인 한도는 노출 사실을 알고 통제할 수 있는 사람에게 적용됩니다. 소비자용 기기에는 적용할 수 없습니다.</translation>
    </message>
    <message>
        <source>Drop a table here: Excel, Word or CSV.
A project or a letter from Sarex opens too.</source>
        <translation>여기에 표를 놓으십시오: Excel, Word 또는 CSV.
Sarex의 프로젝트나 확인서도 열립니다.</translation>
    </message>
    <message>
        <source>Projects that you save appear here.</source>
        <translation>저장한 프로젝트가 여기에 표시됩니다.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>시작</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>최근 항목</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>예제</translation>
    </message>
    <message>
        <source>Such as PIFA or chip. The formal report prints it.</source>
        <translation>예: PIFA, 칩. 정식 보고서에 인쇄됩니다.</translation>
    </message>
    <message>
        <source>Caption</source>
        <translation>캡션</translation>
    </message>
    <message>
        <source>Check the radios that transmit together.</source>
        <translation>함께 송신하는 송신기를 선택하십시오.</translation>
    </message>
    <message>
        <source>Check a radio that never transmits at the same time as another.</source>
        <translation>다른 송신기와 동시에 송신하지 않는 송신기를 선택하십시오.</translation>
    </message>
    <message>
        <source>Where the mode is used, if not everywhere. Type any of: %1</source>
        <translation>모든 시장이 아닌 경우 모드가 사용되는 시장입니다. 입력 가능: %1</translation>
    </message>
    <message>
        <source>The channel&apos;s center frequency. Type 2480 or 2.48 GHz; 2402-2480 adds both band edges.</source>
        <translation>채널의 중심 주파수입니다. 2480 또는 2.48 GHz로 입력하십시오. 2402-2480은 대역 양끝을 추가합니다.</translation>
    </message>
    <message>
        <source>It is not used in this market or position.</source>
        <translation>이 시장 또는 위치에서는 사용되지 않습니다.</translation>
    </message>
    <message>
        <source>New Issue</source>
        <translation>새 판</translation>
    </message>
    <message>
        <source>Sarex closed unexpectedly. Recover this unsaved work?</source>
        <translation>Sarex가 예기치 않게 종료되었습니다. 저장하지 않은 작업을 복구하시겠습니까?</translation>
    </message>
    <message>
        <source>Remote Control (Three Markets)</source>
        <translation>리모컨(세 시장)</translation>
    </message>
    <message>
        <source>&amp;Validation Report…</source>
        <translation>검증 보고서(&amp;V)…</translation>
    </message>
    <message>
        <source>Projects, letters and tables (*.sarex *.pdf *.csv *.tsv *.txt *.md *.html *.xlsx *.docx)</source>
        <translation>프로젝트, 확인서, 표 (*.sarex *.pdf *.csv *.tsv *.txt *.md *.html *.xlsx *.docx)</translation>
    </message>
    <message>
        <source>Export to Wor&amp;d…</source>
        <translation>Word로 내보내기(&amp;D)…</translation>
    </message>
    <message>
        <source>Review Report</source>
        <translation>검토 보고서</translation>
    </message>
    <message>
        <source>Show in Folder</source>
        <translation>폴더에서 보기</translation>
    </message>
    <message>
        <source>In a table, a text box or a frame, {{body}} would be cut off. Put it in the template&apos;s own text.</source>
        <translation>표, 텍스트 상자, 프레임 안에서는 {{body}}가 잘립니다. 템플릿 본문에 넣으십시오.</translation>
    </message>
    <message>
        <source>The sample cannot have been received after the first issue. Correct either date.</source>
        <translation>시료 접수일이 첫 판보다 늦을 수 없습니다. 날짜 중 하나를 수정하십시오.</translation>
    </message>
    <message>
        <source>This issue is dated “%1” in the revision history. Give the letter the same date, or leave that one empty.</source>
        <translation>개정 이력에서 이 판의 날짜는 “%1”입니다. 확인서에 같은 날짜를 쓰거나 이력의 날짜를 비워 두십시오.</translation>
    </message>
    <message>
        <source>The revision date “%1” is impossible, out of order, or after the letter&apos;s date. Use YYYY-MM-DD.</source>
        <translation>개정 날짜 “%1”이(가) 존재하지 않거나 순서가 맞지 않거나 확인서 날짜보다 늦습니다. YYYY-MM-DD를 사용하십시오.</translation>
    </message>
    <message>
        <source>The reported SAR of %1 W/kg is over the limit, so the device does not comply.</source>
        <translation>보고된 SAR %1 W/kg이 한도를 초과하므로 기기는 부적합합니다.</translation>
    </message>
    <message>
        <source>another program, such as a PDF viewer, has it open. Close it there, or choose another name</source>
        <translation>PDF 뷰어 등 다른 프로그램이 파일을 열고 있습니다. 그 프로그램에서 닫거나 다른 이름을 선택하십시오</translation>
    </message>
    <message>
        <source>The letter&apos;s date is more than a month from now. Check it.</source>
        <translation>확인서의 날짜가 지금부터 한 달 이상 뒤입니다. 확인하십시오.</translation>
    </message>
    <message>
        <source>not needed at this distance</source>
        <translation>이 거리에서는 필요 없음</translation>
    </message>
    <message>
        <source>Transmitting together, the radios would not pass: %1</source>
        <translation>동시에 송신하면 송신기들이 통과하지 못합니다: %1</translation>
    </message>
    <message>
        <source>The letter is a draft, since errors are open for: %1</source>
        <translation>다음 시장에 오류가 남아 있어 확인서는 초안입니다: %1</translation>
    </message>
    <message>
        <source>Limit reached
at (mm)</source>
        <translation>한계 도달
거리 (mm)</translation>
    </message>
    <message>
        <source>Where this channel&apos;s power density equals the limit.</source>
        <translation>이 채널의 전력 밀도가 한계와 같아지는 거리입니다.</translation>
    </message>
    <message>
        <source>From this distance outward, this channel passes everywhere. For a mobile radio it is at least 200 mm.</source>
        <translation>이 거리부터 이 채널은 어디서나 통과합니다. 모바일 송신기는 최소 200 mm입니다.</translation>
    </message>
    <message>
        <source>The project has changed since this issue&apos;s row in the revision history was written. Update the row to this?</source>
        <translation>개정 이력에 이 판의 행을 작성한 뒤 프로젝트가 변경되었습니다. 행을 다음과 같이 갱신하시겠습니까?</translation>
    </message>
    <message>
        <source>&amp;Update</source>
        <translation>갱신(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Keep It</source>
        <translation>유지(&amp;K)</translation>
    </message>
    <message>
        <source>Antenna type</source>
        <translation>안테나 종류</translation>
    </message>
    <message>
        <source>The project comes from a letter that lists worst cases only, so it may lack the device&apos;s other channels. To change an input, open the original project.</source>
        <translation>이 프로젝트는 최악 조건만 표시한 문서에서 가져온 것이므로 기기의 다른 채널이 없을 수 있습니다. 입력을 바꾸려면 원래 프로젝트를 여십시오.</translation>
    </message>
    <message>
        <source>All Are Entered</source>
        <translation>모두 입력함</translation>
    </message>
    <message>
        <source>The project comes from a letter that lists worst cases only, and has been changed since. A channel that the letter left out may now be the worst. Open the original project, or enter the other channels.</source>
        <translation>이 프로젝트는 최악 조건만 표시한 문서에서 가져온 뒤 변경되었습니다. 문서에서 빠진 채널이 이제 최악 조건일 수 있습니다. 원래 프로젝트를 열거나 다른 채널을 입력하십시오.</translation>
    </message>
    <message>
        <source>Apply to All</source>
        <translation>모두에 적용</translation>
    </message>
    <message>
        <source>The radio&apos;s gain of %1 dBi is not used: every mode has a lower one of its own. Apply it to all modes, or delete it.</source>
        <translation>송신기의 이득 %1 dBi는 사용되지 않습니다. 모든 모드에 더 낮은 자체 이득이 있습니다. 모든 모드에 적용하거나 삭제하십시오.</translation>
    </message>
    <message>
        <source>Use the Gains</source>
        <translation>이득 사용</translation>
    </message>
    <message>
        <source>The gain of %1 dBi is not used: a directional gain of %2 dBi replaces it, which is less than such antennas give. Check both.</source>
        <translation>이득 %1 dBi는 사용되지 않습니다. 방향성 이득 %2 dBi가 이를 대신하며, 이는 해당 안테나로 나올 수 있는 값보다 낮습니다. 둘 다 확인하십시오.</translation>
    </message>
    <message>
        <source>The mode&apos;s power of %1 is not used: every channel has a lower one of its own. Apply it to all channels, or delete it.</source>
        <translation>모드의 전력 %1은(는) 사용되지 않습니다. 모든 채널에 더 낮은 자체 전력이 있습니다. 모든 채널에 적용하거나 삭제하십시오.</translation>
    </message>
    <message>
        <source>%1 now has one chain, since it has one gain.</source>
        <translation>%1: 이득이 하나이므로 이제 체인도 하나입니다.</translation>
    </message>
    <message>
        <source>Keep %1 Chains</source>
        <translation>체인 %1개 유지</translation>
    </message>
    <message>
        <source>This is not used for modes of %1 that have a value of their own: %2</source>
        <translation>자체 값이 있는 %1의 모드에는 사용되지 않습니다: %2</translation>
    </message>
    <message>
        <source>This is not used: the directional gain of %1 replaces it.</source>
        <translation>사용되지 않습니다. %1의 방향성 이득이 이를 대신합니다.</translation>
    </message>
    <message>
        <source>This power is not used for channels that have one of their own. Such channels: %1.</source>
        <translation>이 전력은 자체 전력이 있는 채널에는 사용되지 않습니다. 해당 채널 수: %1.</translation>
    </message>
    <message>
        <source>channels: up to %1</source>
        <translation>채널: 최대 %1</translation>
    </message>
    <message>
        <source>The project has changed since this issue of the letter was exported. Two different letters should not have the same number and issue.</source>
        <translation>이 판의 문서를 내보낸 뒤 프로젝트가 변경되었습니다. 서로 다른 두 문서의 번호와 판이 같아서는 안 됩니다.</translation>
    </message>
    <message>
        <source>Start a &amp;New Issue</source>
        <translation>새 판 시작(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Keep This Issue</source>
        <translation>이 판 유지(&amp;K)</translation>
    </message>
    <message>
        <source>A product can have at most %1 units.</source>
        <translation>제품에는 최대 %1개의 유닛이 있을 수 있습니다.</translation>
    </message>
    <message>
        <source>A radio can have at most %1 evaluations.</source>
        <translation>송신기에는 최대 %1개의 평가가 있을 수 있습니다.</translation>
    </message>
    <message>
        <source>The rows of “%1” are not all evaluated in one report, so they become separate radios.</source>
        <translation>“%1”의 행이 모두 같은 보고서에서 평가된 것은 아니므로 별도의 송신기가 됩니다.</translation>
    </message>
    <message>
        <source>“%1” names a report or a ratio that the project does not have. Enter it on the Positions tab first.</source>
        <translation>“%1”에 프로젝트에 없는 보고서 또는 비율이 있습니다. 먼저 위치 탭에 입력하십시오.</translation>
    </message>
    <message>
        <source>Evaluated in</source>
        <translation>평가 보고서</translation>
    </message>
    <message>
        <source>Ratio to the limit</source>
        <translation>한계값 대비 비율</translation>
    </message>
    <message>
        <source>Product unit</source>
        <translation>제품 유닛</translation>
    </message>
    <message>
        <source>Alternative antennas</source>
        <translation>대체 안테나</translation>
    </message>
    <message>
        <source>Scope statements</source>
        <translation>적용 범위 진술</translation>
    </message>
    <message>
        <source>Where the radio is a module with a certification of its own.</source>
        <translation>송신기가 자체 인증을 받은 모듈인 경우.</translation>
    </message>
    <message>
        <source>Contains FCC ID</source>
        <translation>포함된 FCC ID</translation>
    </message>
    <message>
        <source>Contains IC</source>
        <translation>포함된 IC</translation>
    </message>
    <message>
        <source>Use 1 mW</source>
        <translation>1 mW 적용</translation>
    </message>
    <message>
        <source>D01 has no test here, but the 1 mW exemption of 47 CFR 1.1307(b)(3)(i)(A) would pass. Labs cite it beside D01, though the FCC advises against mixing D01 and D04.</source>
        <translation>D01에는 해당 시험이 없지만 47 CFR 1.1307(b)(3)(i)(A)의 1 mW 면제는 충족됩니다. 시험소들은 이를 D01과 함께 인용하지만, FCC는 D01과 D04를 혼용하지 말 것을 권고합니다.</translation>
    </message>
    <message>
        <source>Use 1 mW where D01 has no test</source>
        <translation>D01에 시험이 없는 경우 1 mW 적용</translation>
    </message>
    <message>
        <source>For reviewing older filings. %1 has replaced it.</source>
        <translation>이전 신청 자료 검토용입니다. %1(으)로 대체되었습니다.</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%2에서의 %1</translation>
    </message>
    <message>
        <source>Bluetooth always uses %1, which is not listed and would not pass. Add that channel, with its power.</source>
        <translation>Bluetooth는 항상 %1을(를) 사용하지만 목록에 없으며 통과하지 못합니다. 해당 채널을 전력과 함께 추가하십시오.</translation>
    </message>
    <message>
        <source>Its modes are in different bands, and count as taking turns. Split the radio if they can transmit together, or state on the Simultaneous tab that they cannot.</source>
        <translation>모드들이 서로 다른 대역에 있으며 번갈아 송신하는 것으로 간주됩니다. 동시에 송신할 수 있으면 송신기를 분리하고, 그렇지 않으면 동시 송신 탭에 명시하십시오.</translation>
    </message>
    <message>
        <source>A radio of the group passes only by the 1 mW test, which gives no share of a sum. The other FCC rule set would help, or an evaluation of that radio.</source>
        <translation>그룹의 한 송신기가 1 mW 시험으로만 통과하여 합계에 대한 몫이 없습니다. 다른 FCC 규칙이나 해당 송신기의 평가가 도움이 됩니다.</translation>
    </message>
    <message>
        <source>The radio&apos;s alternative antennas are not used: every mode has lower ones of its own. Apply them to all modes, or delete them.</source>
        <translation>송신기의 대체 안테나가 사용되지 않습니다. 모든 모드에 더 낮은 자체 값이 있습니다. 모든 모드에 적용하거나 삭제하십시오.</translation>
    </message>
    <message>
        <source>Not Implanted</source>
        <translation>이식되지 않음</translation>
    </message>
    <message>
        <source>The names suggest an implant, which is exempt only up to 1 mW. Set the exposure to Implant, or state that it is not implanted.</source>
        <translation>이름으로 보아 이식형 기기이며, 이는 1 mW까지만 면제됩니다. 노출을 이식형으로 설정하거나 이식되지 않는다고 명시하십시오.</translation>
    </message>
    <message>
        <source>It Transfers No Power</source>
        <translation>전력을 전송하지 않음</translation>
    </message>
    <message>
        <source>Name the report that evaluates it, or state that it transfers no power.</source>
        <translation>이를 평가한 보고서를 입력하거나 전력을 전송하지 않는다고 명시하십시오.</translation>
    </message>
    <message>
        <source>Not Used There</source>
        <translation>해당 위치에서 사용 안 함</translation>
    </message>
    <message>
        <source>The radio has no distance in this position, so the letter does not cover it there. Enter one, or state that it is not used there.</source>
        <translation>이 위치에 송신기의 거리가 없어 문서가 이를 다루지 않습니다. 거리를 입력하거나 해당 위치에서 사용되지 않는다고 명시하십시오.</translation>
    </message>
    <message>
        <source>Evaluated in another report</source>
        <translation>다른 보고서에서 평가됨</translation>
    </message>
    <message>
        <source>Passes with another report</source>
        <translation>다른 보고서와 함께 통과</translation>
    </message>
    <message>
        <source>A radio that is evaluated in another report needs its reported SAR, or its ratio to the limit, to count in this sum.</source>
        <translation>다른 보고서에서 평가된 송신기를 이 합계에 넣으려면 보고 SAR 또는 한계값 대비 비율이 필요합니다.</translation>
    </message>
    <message>
        <source>The radio belongs to none of the product&apos;s units. Choose one.</source>
        <translation>송신기가 제품의 어느 유닛에도 속하지 않습니다. 하나를 선택하십시오.</translation>
    </message>
    <message>
        <source>The group has radios of different units, and those are not summed. Make a group for each unit.</source>
        <translation>그룹에 서로 다른 유닛의 송신기가 있으며 이들은 합산되지 않습니다. 유닛마다 그룹을 만드십시오.</translation>
    </message>
    <message>
        <source>The figure of the other report is over its limit.</source>
        <translation>다른 보고서의 값이 한계값을 초과합니다.</translation>
    </message>
    <message>
        <source>Unit %1</source>
        <translation>유닛 %1</translation>
    </message>
    <message>
        <source>Antenna with the highest gain</source>
        <translation>이득이 가장 높은 안테나</translation>
    </message>
    <message>
        <source>At 100 % duty cycle: %1</source>
        <translation>듀티 사이클 100 %일 때: %1</translation>
    </message>
    <message>
        <source>At most 1 mW, which gives no share: %1</source>
        <translation>1 mW 이하로 몫이 없음: %1</translation>
    </message>
    <message>
        <source>The other report&apos;s figure is not entered</source>
        <translation>다른 보고서의 값이 입력되지 않음</translation>
    </message>
    <message>
        <source>One letter for each &amp;unit</source>
        <translation>유닛마다 문서 하나(&amp;U)</translation>
    </message>
    <message>
        <source>“%1” would be a draft, which cannot be signed.</source>
        <translation>“%1”은(는) 초안이 되므로 서명할 수 없습니다.</translation>
    </message>
    <message>
        <source>Evaluated in other reports: %1 of %2.</source>
        <translation>다른 보고서에서 평가됨: %2개 중 %1개.</translation>
    </message>
    <message>
        <source>What would help</source>
        <translation>해결 방법</translation>
    </message>
    <message>
        <source>Use %1</source>
        <translation>%1 사용</translation>
    </message>
    <message>
        <source>Turns this setting on. The letter says that it is used.</source>
        <translation>이 설정을 켭니다. 문서에 사용 사실이 기재됩니다.</translation>
    </message>
    <message>
        <source>Name the Report That Evaluates %1…</source>
        <translation>%1 평가 보고서 입력…</translation>
    </message>
    <message>
        <source>Where its SAR, power density or fields were evaluated elsewhere.</source>
        <translation>SAR, 전력 밀도 또는 전자기장이 다른 곳에서 평가된 경우.</translation>
    </message>
    <message>
        <source>Evaluation</source>
        <translation>평가</translation>
    </message>
    <message>
        <source>Lower the Power to %1 dBm…</source>
        <translation>전력을 %1 dBm으로 낮추기…</translation>
    </message>
    <message>
        <source>Lower the Power of %1…</source>
        <translation>%1의 전력 낮추기…</translation>
    </message>
    <message>
        <source>The product is not implanted</source>
        <translation>제품은 이식되지 않습니다</translation>
    </message>
    <message>
        <source>Add Unit</source>
        <translation>유닛 추가</translation>
    </message>
    <message>
        <source>Alternative
antennas (dBi)</source>
        <translation>대체 안테나
(dBi)</translation>
    </message>
    <message>
        <source>The antennas that it may be sold with, as in Whip (dipole): 3; Fiberglass: 5.8. The worst decides, and the letter lists them all.</source>
        <translation>함께 판매될 수 있는 안테나입니다. 예: Whip (dipole): 3; Fiberglass: 5.8. 가장 불리한 것이 결정하며 문서에는 모두 기재됩니다.</translation>
    </message>
    <message>
        <source>Check a radio whose modes, though of different technologies or bands, never transmit at the same time.</source>
        <translation>기술이나 대역이 달라도 모드들이 동시에 송신하지 않는 송신기를 선택하십시오.</translation>
    </message>
    <message>
        <source>Transfers
no power</source>
        <translation>전력 전송
안 함</translation>
    </message>
    <message>
        <source>Check a radio that is no charger, though its name or band suggests one.</source>
        <translation>이름이나 대역은 충전기처럼 보이지만 충전기가 아닌 송신기를 선택하십시오.</translation>
    </message>
    <message>
        <source>The position that the report covers.</source>
        <translation>보고서가 다루는 위치입니다.</translation>
    </message>
    <message>
        <source>The number of the report that evaluates this radio&apos;s SAR, power density, nerve stimulation or fields.</source>
        <translation>이 송신기의 SAR, 전력 밀도, 신경 자극 또는 전자기장을 평가한 보고서의 번호입니다.</translation>
    </message>
    <message>
        <source>The markets whose limits the report applies. Type any of: %1</source>
        <translation>보고서가 한계값을 적용한 시장입니다. 입력 가능: %1</translation>
    </message>
    <message>
        <source>The report&apos;s result over its limit, for sums. Enter a SAR as the radio&apos;s reported SAR instead.</source>
        <translation>합계에 쓰이는, 보고서 결과를 한계값으로 나눈 값입니다. SAR은 송신기의 보고 SAR로 입력하십시오.</translation>
    </message>
    <message>
        <source>Radios of different units are not summed.</source>
        <translation>서로 다른 유닛의 송신기는 합산되지 않습니다.</translation>
    </message>
    <message>
        <source>A part that is certified by itself, such as an earbud or its case.</source>
        <translation>이어버드나 케이스처럼 따로 인증되는 부분입니다.</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>유닛</translation>
    </message>
    <message>
        <source>New unit</source>
        <translation>새 유닛</translation>
    </message>
    <message>
        <source>Evaluated in other reports</source>
        <translation>다른 보고서에서 평가됨</translation>
    </message>
    <message>
        <source>Earbuds with a Qi Case (Three Units)</source>
        <translation>Qi 케이스가 있는 이어버드(유닛 3개)</translation>
    </message>
    <message>
        <source>UWB Tag (1 mW)</source>
        <translation>UWB 태그(1 mW)</translation>
    </message>
    <message>
        <source>Radio Is Evaluated in Another Report</source>
        <translation>송신기가 다른 보고서에서 평가됨</translation>
    </message>
    <message>
        <source>The evaluation names no report. Enter its number, with its digits, or delete the evaluation.</source>
        <translation>평가에 보고서가 없습니다. 숫자가 포함된 보고서 번호를 입력하거나 평가를 삭제하십시오.</translation>
    </message>
    <message>
        <source>Another evaluation of this radio covers the same position and market. Name both reports in one row, with the higher ratio.</source>
        <translation>이 송신기의 다른 평가가 같은 위치와 시장을 다룹니다. 두 보고서를 한 행에 적고 더 높은 비율을 입력하십시오.</translation>
    </message>
    <message>
        <source>The markets have different reports here, so it is open which one the reported SAR is from. Delete the SAR, and enter each report&apos;s ratio to its limit.</source>
        <translation>시장마다 보고서가 달라 보고 SAR이 어느 보고서의 값인지 알 수 없습니다. SAR을 삭제하고 각 보고서의 한계값 대비 비율을 입력하십시오.</translation>
    </message>
    <message>
        <source>The radios of any one unit never transmit at the same time</source>
        <translation>같은 유닛의 송신기는 동시에 송신하지 않습니다</translation>
    </message>
</context>
</TS>
