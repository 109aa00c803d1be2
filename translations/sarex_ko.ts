<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ko" sourcelanguage="en">
<context>
    <name>Tr</name>
    <message>
        <source>The workbook cannot be written: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MiB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be written: %1. Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its folder does not exist</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is not an ordinary file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1; another program may be holding it open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column “%1” holds 7.5, which may be a result or the limit for extremities. Name it “Result” or “Limit”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column “%1”: %2 is read as MHz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column “%1” may hold a tolerance or a power. Name it “Tolerance (dB)” or “Tune-up (dBm)”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column “%1” has no unit. Add (%) or (dB) to its header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column “%1” is read as a maximum that already includes the tolerance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column “%1” holds a higher power than the one that would be used. Name it for what it is, or remove it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rounding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rows disagree on “%1”. A project has one setting for all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A project can hold at most %1 positions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A project can hold at most %1 channels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rows of “%1” differ in gain or distance, so they become separate radios.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The basis “%1” is not used: an earlier row gives another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A group can hold at most %1 radios.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The antenna spacing to “%1” does not name one other radio, or is given twice with different figures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Columns not used: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No column holds a frequency. Name one “Frequency (MHz)”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No column holds a power. Name one “Tune-up (dBm)”, for example.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No column holds the separation distance. Name one “Distance (mm)”, or give one distance for all rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequencies are filled in from the channel numbers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is an .xls workbook, or one with a password. Save it as .xlsx or .csv, without a password, with File ▸ Save As in your spreadsheet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a PDF, not a table. Copy its table and paste it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A project can have at most %1 result rows (channels times positions).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No column holds a frequency, and the names do not say whose channel numbers these are. Add a column “Frequency (MHz)”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 starts a second table with other columns. Import the two one after the other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More rows without figures, from row %1 on, are not used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 has more cells than the header. A decimal comma or a name may have been split in two.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1, column %2 (%3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 is taken for a title or note and is not used: “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No table was found. It needs a header with a frequency, a power and a distance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has a header but no rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” cannot be read. Write it as in %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: “%2” is not a figure and is not used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” disagrees with column “%2”. Keep one of the two.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text is longer than the limit of %1 characters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An on-time needs its period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the limit of 7.5 makes this row an extremity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: “%2” disagrees with column “%3”, which is used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column “%1” is not used where a row gives a conducted power.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column “%1” is already averaged over time, so the duty cycle is not applied again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is more of this kind; the list ends here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1: the table has too many labels down its side. Write it with a row for each channel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column %1 holds no figures and is not used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 starts a table without figures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Target power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tune-up maximum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time-averaged power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Field strength</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measurement distance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Antenna gain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duty cycle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On-time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duty cycle basis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distance basis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured SAR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Antenna spacings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simultaneous transmission</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reported value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is damaged at line %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is nested deeper than the limit of %1 levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the key “%1” is repeated or unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it holds more than the limit of %1 values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has the wrong type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has more than the limit of %1 entries</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is longer than the limit of %1 characters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is out of range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sarex does not know this key here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is damaged at %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it must be one of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a duty cycle must be above 0 and at most 100 %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is not a date such as 2026-03-31</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the id %1 is used twice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nothing of that kind has the id %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there are more than the limit of %1 channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a Sarex project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project was saved by a newer Sarex (format version %1; this one reads up to %2). Update Sarex to open it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A project can hold at most %1 groups.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A project can hold at most %1 antenna spacings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A project can hold at most %1 revisions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has no unit. Write it as in %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” can be read with a decimal mark or a thousands separator. Write it without the separator, or with one more decimal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is outside the accepted range, %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” runs from high to low. Write the lower figure first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” gives no smallest distance. Write how close the antenna can be.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is too small a spacing between two antennas.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The on-time must be above zero and no longer than the period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” may be a percentage or a fraction. Write it with a % sign.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tolerance in “%1” has no unit. Write it in dB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The field strength “%1” needs its measurement distance, such as @ 3 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two figures in “%1” disagree. Keep the one that is meant.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1, column %2: a quotation mark is never closed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text is damaged: it is not valid %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a text table: it holds binary data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has more than the limit of %1 rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 has more than the limit of %2 columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1, column %2: the text is longer than the limit of %3 characters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has more than the limit of %1 cells.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook is damaged: its part “%1” cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sarex cannot read this kind of workbook. Save it as .xlsx or .csv with File ▸ Save As in your spreadsheet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook is damaged: it cannot be unpacked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file unpacks to more than the limit of %1 MiB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The letter&apos;s fonts have no glyph for these characters, which print as boxes: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This PDF carries no Sarex inputs. To use a table in it, copy the table and paste it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Separation distance (mm)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Allowed power at %1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Averaged power (mW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not excluded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other frequency or exposure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The image has more than the limit of %1 megapixels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The image cannot be read. Use a PNG or JPEG file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Letters are set in Liberation Sans or Arial, and neither font is installed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a PDF.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The PDF cannot be read: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The inputs attached to the PDF are damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The digital ID holds no private key. Export it again, with its key.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The digital ID holds no certificate for its key.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The certificate expired on %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The certificate is not valid before %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The key is neither RSA nor ECDSA, so PDF viewers could not check its signature.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The certificate was not issued for signing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a digital ID. Choose a .p12 or .pfx file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The password is wrong.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A certificate needs a name. Name and organisation may each have up to %1 characters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cryptographic library reports an error: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A draft cannot be signed. Mend its errors first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The letter was changed after it was signed, so Sarex will not add a signature.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sarex signs only letters that it wrote and that no other program has saved since.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The PDF has more than the limit of %1 signatures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Attached inputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They give the letter&apos;s verdict: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They give another verdict than the letter&apos;s: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are none, so the verdict cannot be worked out again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The letter has no digital signature.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signed, and unchanged since.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The letter was changed after it was signed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Integrity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. The signature does not match the content.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. Content was added after this signature.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signed by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trust</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This computer trusts the certificate, issued by %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The certificate is not trusted here (%1), so the name is not proven.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (unrounded %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model is missing. Enter it in the letter details.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The document number is missing. Enter it in the letter details.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signatory is missing. Enter who approves the letter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The FCC ID is missing. Enter it in the letter details.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The FCC ID is malformed. It is a grantee code of 3 characters (or 5 starting with 2 to 9), then up to 14 capitals, digits or hyphens.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table reports %1, but its inputs give %2 (%3 as the KDB rounds). Check the inputs or correct the report.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table reports %1, but its inputs give %2 against a limit of %3. Check the inputs or correct the report.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The measured %1 exceeds the declared maximum of %2 dBm and is used in its place. Raise the tune-up power or check the measurement.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 looks like a frequency in GHz. The clause for below 100 MHz would pass it wrongly; %2 is probably meant.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rounding decides: the figure is %1 unrounded and %2 as the KDB rounds, against %3. Less power or more distance would settle it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The power is a measurement with no tune-up tolerance. Add the manufacturer&apos;s tolerance, such as ±1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The band&apos;s worst edge channel, %1, is not listed. It would pass; add it if the device uses it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The band&apos;s worst edge channel, %1, is not listed and would not pass. Add it if the device uses it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel %1 is not at %2. Correct the number or the frequency.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The clause needs the antenna gain, and 0 dBi is assumed. Enter the gain.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This passes only for extremities (10-g SAR). The letter states that condition of use.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The duty cycle is under 100 % and has no stated basis. Say what limits it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The distance is over 5 mm and has no stated basis. Say what keeps the antenna that far away.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are several radios. Group those that transmit together, or state that they never do.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not applicable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Evaluation required</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Head and body (1-g)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extremity (10-g)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the KDB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unrounded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Summary table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Justification</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tune-up report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exclusion document</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Complies with MPE</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exceeds MPE</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exempt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device has no radio. Add one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The radio has no mode. Add one, or delete the radio.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mode has no channel. Add one, or delete the mode.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No frequency is entered.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No power is entered.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The target power has no tolerance. Enter both, such as 8±1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No separation distance is entered.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An input is outside the range that Sarex accepts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This kind of radio does not work below 100 MHz. Check the unit of the frequency.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No radio has a distance in this position. Enter one, or delete the position.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A group needs at least two radios.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A radio of the group has no distance in this position, though another has.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A radio of the group is incomplete in this position.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The SAR test exclusion ends at 6 GHz. Within 200 mm, power density must be evaluated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From 200 mm the MPE limits apply, and they begin at 0.3 MHz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From 200 mm the MPE limits apply, and they end at 100 GHz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radio %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mode %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Position %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>row %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maximum conducted power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rounded as the KDB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Allowed at 50 mm, 100 MHz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Allowed at 50 mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At the channel&apos;s frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no antenna spacing is entered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured, and higher</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power density</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Greater of P and ERP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sum of SAR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of the limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No distance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Estimated: %1 / %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixed estimate beyond 50 mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixed estimate, assumed below 100 MHz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MPE: %1 / %2 mW/cm²</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At most 1 mW: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not excluded alone, and no measured SAR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>each ≤ 1 mW, ≥ 20 mm apart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some characters cannot be printed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go On</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signature &amp;image</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Digital signature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep it in my profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sign and Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Errors are open. The letter will be marked DRAFT, draw no conclusion, and cannot be signed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device is not excluded. The letter will name what needs evaluation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A reviewer may send the letter back for these:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No error or warning is open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Printed block, for ink</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Always included. A signature in ink vouches for that sheet of paper.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It looks signed but proves nothing: anybody can copy a picture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It proves that the file has not changed, and whose key signed it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF letters (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Draft</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Images (*.png *.jpg *.jpeg)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” cannot be opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the file to write.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the signature image.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The certificate is in the name of “%1”, but the signatory is “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sign Anyway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing the letter…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” exists already. Replace it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Manual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sarex Manual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contents</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shows whether a radio product is excluded from SAR testing under FCC KDB 447498, and writes the letter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signatory remains responsible for the result. Sarex makes no network connection.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The translations are model-translated. Letters and the manual are in English.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Built with Qt %1 (LGPL 3), qpdf and OpenSSL (Apache 2.0), libzip and libxlsxwriter (BSD).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About Sarex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Digital IDs (*.p12 *.pfx)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Digital ID</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a .p12 or .pfx file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Create…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a digital ID, or create one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Create a Digital ID</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This ID is self-signed. It shows that a letter has not changed, but PDF viewers will call it untrusted until the recipient chooses to trust it. Nobody can recover its password.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Organisation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Password again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The password needs at least %1 characters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two passwords differ.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Making the key…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Modes of “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New radios</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from the antenna to the user, such as 5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distance (mm)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is how the columns were understood. Correct any that is wrong.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column “%1” is read as you set it last time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table was not read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the table…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the cells</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radios: %1, channels: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first %1 of %2 rows can be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Radio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Modes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bands</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Modes: %1, channels: %2. Powers are for you to enter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking the letter…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verify a Letter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Countersign a Letter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sign…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your digital signature is added to the file. The pages do not change, and earlier signatures stay valid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>up to %1 dBm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from %1 (but not at %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>up to %1 % duty cycle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calculation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a row to see its calculation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chart appears once a channel has a frequency, a power and a distance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Findings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Errors: %1, warnings: %2, notes: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Notes, one to a line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The end of the text was cut off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day of export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Logo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Applicant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Product and document</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Product</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Document number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Issue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Role</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signatories</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Approved by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prepared by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reviewed by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as Lab Profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use Lab Profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fills each new project with this lab, these signatories, and this layout, paper and marking.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lab profile is saved. New projects start with it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lab</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lab name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Marking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>such as CONFIDENTIAL</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Letter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Version of D01</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List worst cases only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Include the chart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Attach the printed inputs to the PDF</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add Row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete Rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a radio to begin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Errors: %1. Until they are mended, the letter is a draft.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not excluded: %1 of %2. Worst: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Closest to its limit: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each radio passes alone, but not all that transmit together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extremities are the hands, wrists, feet and ankles. Their limit is 2.5 times that for the head and body.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A filing cites one rule set: the SAR test exclusion of D01, or the exemptions of 47 CFR 1.1307(b)(3) with D04.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The KDB rounds power and distance first, and the result to one decimal. Unrounded, a channel passes only if both figures do.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Errors to mend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Under %1 it would be: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Is your device excluded from SAR testing?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter its radios, see the verdict as you type, and export the letter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Positions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simultaneous</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Letter details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The radios never transmit at the same time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave it empty where the radio is not assessed in this position.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radios</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New radio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A way in which the device is held or worn, such as the wrist or one edge of a tablet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not assessed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distance and verdict of each radio in each position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Revision history</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The verdict of the row&apos;s worst case.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A set of radios that can transmit at the same time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Groups</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick the radios that transmit together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Members</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Antennas</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spacing
(mm)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The distance between the two antennas. It is needed only where the sum is too high.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sum of SAR
(W/kg)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The estimated or measured SAR of each member&apos;s worst channel, added up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deciding test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sum&apos;s share of the limit or, where that is too high, the highest SAR to peak location separation ratio.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One transmitter with one antenna. Each chain of a MIMO radio is a radio of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A modulation or bandwidth with a power of its own, such as 802.11n HT20.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gain
(dBi)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak antenna gain. It counts under D04, for MPE, and where the power is a radiated figure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distance
(mm)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The minimum test separation distance between the antenna and the user. Under 5 mm counts as 5 mm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What keeps the antenna that far from the user. The letter prints it as a note.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured SAR
(W/kg)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reported SAR of this radio in this position. In a group it replaces the estimate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tune-up power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duty
cycle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of time for which the source itself transmits. Type 4.3%, -17.64 dB or 0.7/40.7 ms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What limits the duty cycle, such as the protocol or the firmware. The letter prints it as a note.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For Bluetooth, Wi-Fi and 802.15.4, a channel number fills in its frequency.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency
(MHz)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The channel&apos;s centre frequency. Type 2480 or 2.48 GHz; 2402-2480 adds both band edges.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In italics it is the mode&apos;s. Type over it where this channel differs; Delete brings the mode&apos;s back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The measured conducted power, in dBm or mW. It is optional, and must not exceed the tune-up power.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A project needs at least one position.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result that the imported table&apos;s author got.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The position that the results on this row are for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Worst
(MHz)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The channel that comes closest to its limit. Sarex finds it among all channels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Margin
(dB)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much the tune-up power could rise. Below zero, how much it must fall.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Averaged
(mW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>P: the maximum conducted power, averaged over the duty cycle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The clause that covers this frequency and distance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The figure that is compared with the limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rounded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same figure under the other rounding setting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The numeric threshold, or the power or power density that is allowed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Max. power
(dBm)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The highest tune-up power at which this channel is excluded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Min. distance
(mm)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The smallest distance at which this channel is excluded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Max. duty
(%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The highest duty cycle at which this channel is excluded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The block has more columns than fit here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was pasted into columns that cannot be edited here: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill Down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The block has more rows than the table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Esc discards the entry.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bluetooth, Wi-Fi, NFC and more, with their modes and channels filled in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A power table that you have copied from Excel, Word or a web page.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A project, a CSV or Excel table, or a letter from Sarex. You can also drop it here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seven finished devices to look at.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsaved work cannot be kept for recovery.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was pasted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy a table with its header first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Written: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sarex did not close in order. Recover this unsaved work?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Handheld Reader (Bluetooth, NFC)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Intercom (Duty Cycle)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Headset (Three Modes)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wireless Sensor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dual-Band Module (14 Modes)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smartwatch (Two Positions)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tablet (Needs SAR Testing)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About Qt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The letter was not printed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New &amp;Window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projects, letters and tables (*.sarex *.pdf *.csv *.tsv *.txt *.md *.html *.xlsx)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import Table…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sign and &amp;Export…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export Wor&amp;kbook…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export &amp;CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prin&amp;t Preview…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Verify a Letter…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Co&amp;untersign a Letter…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;lose</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy with &amp;Headers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste Ta&amp;ble…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Fill Down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add Radio…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fi&amp;lter Channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the System</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language changes when Sarex is next started. Letters stay in English.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The printer does not accept the letter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sarex projects (*.sarex)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.md *.html *.xlsx *.xls *.ods)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Don&apos;t Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has been changed by somebody else since you opened it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overwriting it loses their changes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project was not saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” was not saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV tables (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excel workbooks (*.xlsx)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Headroom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With one input changed, it passes: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The maximum conducted power with tune-up tolerance. Type 8.5 (dBm), 8±1 or 8+-1, 16.6 mW, 3 dBm EIRP or 82.4 dBµV/m @ 3 m. ±1 alone adds a tolerance to the measured power.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distance
basis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duty
basis</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
