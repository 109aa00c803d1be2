<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Tr</name>
    <message>
        <source>The workbook cannot be written: %1</source>
        <translation>Die Arbeitsmappe kann nicht geschrieben werden: %1</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>Dies ist ein Ordner, keine Datei.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>Die Datei kann nicht gelesen werden: %1.</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MiB.</source>
        <translation>Die Datei überschreitet die Höchstgröße von %1 MiB.</translation>
    </message>
    <message>
        <source>The file cannot be written: %1. Nothing was changed.</source>
        <translation>Die Datei kann nicht geschrieben werden: %1. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>its folder does not exist</source>
        <translation>ihr Ordner existiert nicht</translation>
    </message>
    <message>
        <source>it is not an ordinary file</source>
        <translation>sie ist keine reguläre Datei</translation>
    </message>
    <message>
        <source>%1; another program may be holding it open</source>
        <translation>%1; möglicherweise ist sie in einem anderen Programm geöffnet</translation>
    </message>
    <message>
        <source>Column “%1” is read as a maximum that already includes the tolerance.</source>
        <translation>Spalte „%1“ wird als Maximum gelesen, das die Toleranz bereits enthält.</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regelwerk</translation>
    </message>
    <message>
        <source>Rounding</source>
        <translation>Rundung</translation>
    </message>
    <message>
        <source>The rows disagree on “%1”. A project has one setting for all.</source>
        <translation>Die Zeilen widersprechen sich bei „%1“. Ein Projekt hat eine Einstellung für alle.</translation>
    </message>
    <message>
        <source>A project can hold at most %1 positions.</source>
        <translation>Ein Projekt kann höchstens %1 Positionen enthalten.</translation>
    </message>
    <message>
        <source>A project can hold at most %1 channels.</source>
        <translation>Ein Projekt kann höchstens %1 Kanäle enthalten.</translation>
    </message>
    <message>
        <source>The rows of “%1” differ in gain or distance, so they become separate radios.</source>
        <translation>Die Zeilen von „%1“ unterscheiden sich in Gewinn oder Abstand und werden daher zu getrennten Sendern.</translation>
    </message>
    <message>
        <source>A group can hold at most %1 radios.</source>
        <translation>Eine Gruppe kann höchstens %1 Sender enthalten.</translation>
    </message>
    <message>
        <source>The antenna spacing to “%1” does not name one other radio, or is given twice with different figures.</source>
        <translation>Der Antennenabstand zu „%1“ nennt nicht genau einen anderen Sender oder ist zweimal mit verschiedenen Werten angegeben.</translation>
    </message>
    <message>
        <source>Columns not used: %1.</source>
        <translation>Nicht verwendete Spalten: %1.</translation>
    </message>
    <message>
        <source>No column holds a frequency. Name one “Frequency (MHz)”.</source>
        <translation>Keine Spalte enthält eine Frequenz. Nennen Sie eine Spalte “Frequency (MHz)”.</translation>
    </message>
    <message>
        <source>No column holds a power. Name one “Tune-up (dBm)”, for example.</source>
        <translation>Keine Spalte enthält eine Leistung. Nennen Sie eine Spalte zum Beispiel “Tune-up (dBm)”.</translation>
    </message>
    <message>
        <source>No column holds the separation distance. Name one “Distance (mm)”, or give one distance for all rows.</source>
        <translation>Keine Spalte enthält den Trennabstand. Nennen Sie eine Spalte “Distance (mm)” oder geben Sie einen Abstand für alle Zeilen an.</translation>
    </message>
    <message>
        <source>Frequencies are filled in from the channel numbers.</source>
        <translation>Die Frequenzen werden aus den Kanalnummern ergänzt.</translation>
    </message>
    <message>
        <source>This is an .xls workbook, or one with a password. Save it as .xlsx or .csv, without a password, with File ▸ Save As in your spreadsheet.</source>
        <translation>Dies ist eine .xls-Arbeitsmappe oder eine mit Passwort. Speichern Sie sie in Ihrer Tabellenkalkulation über Datei ▸ Speichern unter ohne Passwort als .xlsx oder .csv.</translation>
    </message>
    <message>
        <source>This is a PDF, not a table. Copy its table and paste it.</source>
        <translation>Dies ist ein PDF, keine Tabelle. Kopieren Sie die Tabelle daraus und fügen Sie sie ein.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>A project can have at most %1 result rows (channels times positions).</source>
        <translation>Ein Projekt kann höchstens %1 Ergebniszeilen haben (Kanäle mal Positionen).</translation>
    </message>
    <message>
        <source>Row %1 has more cells than the header. A decimal comma or a name may have been split in two.</source>
        <translation>Zeile %1 hat mehr Zellen als die Kopfzeile. Möglicherweise wurde eine Zahl am Dezimalkomma oder ein Name geteilt.</translation>
    </message>
    <message>
        <source>Row %1, column %2 (%3)</source>
        <translation>Zeile %1, Spalte %2 (%3)</translation>
    </message>
    <message>
        <source>No table was found. It needs a header with a frequency, a power and a distance.</source>
        <translation>Es wurde keine Tabelle gefunden. Sie braucht eine Kopfzeile mit Frequenz, Leistung und Abstand.</translation>
    </message>
    <message>
        <source>The table has a header but no rows.</source>
        <translation>Die Tabelle hat eine Kopfzeile, aber keine Datenzeilen.</translation>
    </message>
    <message>
        <source>“%1” cannot be read. Write it as in %2.</source>
        <translation>„%1“ ist nicht lesbar. Schreiben Sie es wie in %2.</translation>
    </message>
    <message>
        <source>%1: “%2” is not a figure and is not used.</source>
        <translation>%1: „%2“ ist keine Zahl und wird nicht verwendet.</translation>
    </message>
    <message>
        <source>“%1” disagrees with column “%2”. Keep one of the two.</source>
        <translation>„%1“ widerspricht Spalte „%2“. Behalten Sie eine der beiden Angaben.</translation>
    </message>
    <message>
        <source>The text is longer than the limit of %1 characters.</source>
        <translation>Der Text überschreitet die Höchstlänge von %1 Zeichen.</translation>
    </message>
    <message>
        <source>An on-time needs its period.</source>
        <translation>Zu einer Sendedauer muss die Periode angegeben sein.</translation>
    </message>
    <message>
        <source>%1: the limit of 7.5 makes this row an extremity.</source>
        <translation>%1: Wegen des Grenzwerts 7.5 gilt diese Zeile für Extremitäten.</translation>
    </message>
    <message>
        <source>%1: “%2” disagrees with column “%3”, which is used.</source>
        <translation>%1: „%2“ widerspricht Spalte „%3“, die verwendet wird.</translation>
    </message>
    <message>
        <source>Column “%1” is already averaged over time, so the duty cycle is not applied again.</source>
        <translation>Spalte „%1“ ist bereits zeitlich gemittelt; der Tastgrad wird daher nicht erneut angewendet.</translation>
    </message>
    <message>
        <source>There is more of this kind; the list ends here.</source>
        <translation>Es gibt weitere Meldungen dieser Art; die Liste endet hier.</translation>
    </message>
    <message>
        <source>Row %1: the table has too many labels down its side. Write it with a row for each channel.</source>
        <translation>Zeile %1: Die Tabelle hat zu viele Zeilenbeschriftungen. Legen Sie sie mit einer Zeile je Kanal an.</translation>
    </message>
    <message>
        <source>Radio</source>
        <translation>Sender</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Target power</source>
        <translation>Sollleistung</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>Tune-up maximum</source>
        <translation>Tune-up-Maximum</translation>
    </message>
    <message>
        <source>Measured power</source>
        <translation>Gemessene Leistung</translation>
    </message>
    <message>
        <source>Time-averaged power</source>
        <translation>Zeitlich gemittelte Leistung</translation>
    </message>
    <message>
        <source>Field strength</source>
        <translation>Feldstärke</translation>
    </message>
    <message>
        <source>Measurement distance</source>
        <translation>Messentfernung</translation>
    </message>
    <message>
        <source>Antenna gain</source>
        <translation>Antennengewinn</translation>
    </message>
    <message>
        <source>Duty cycle</source>
        <translation>Tastgrad</translation>
    </message>
    <message>
        <source>On-time</source>
        <translation>Sendedauer</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Periode</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>Exposition</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Antenna spacings</source>
        <translation>Antennenabstände</translation>
    </message>
    <message>
        <source>Simultaneous transmission</source>
        <translation>Gleichzeitiges Senden</translation>
    </message>
    <message>
        <source>Reported value</source>
        <translation>Angegebener Wert</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenzwert</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>Nicht verwendet</translation>
    </message>
    <message>
        <source>The file is damaged at line %1: %2.</source>
        <translation>Die Datei ist in Zeile %1 beschädigt: %2.</translation>
    </message>
    <message>
        <source>it is nested deeper than the limit of %1 levels</source>
        <translation>sie ist tiefer als die zulässigen %1 Ebenen verschachtelt</translation>
    </message>
    <message>
        <source>the key “%1” is repeated or unknown</source>
        <translation>der Schlüssel „%1“ ist doppelt oder unbekannt</translation>
    </message>
    <message>
        <source>it holds more than the limit of %1 values</source>
        <translation>sie enthält mehr als die zulässigen %1 Werte</translation>
    </message>
    <message>
        <source>it has the wrong type</source>
        <translation>der Wert hat den falschen Typ</translation>
    </message>
    <message>
        <source>it has more than the limit of %1 entries</source>
        <translation>es gibt mehr als die zulässigen %1 Einträge</translation>
    </message>
    <message>
        <source>it is longer than the limit of %1 characters</source>
        <translation>der Text ist länger als die zulässigen %1 Zeichen</translation>
    </message>
    <message>
        <source>%1 is out of range</source>
        <translation>%1 liegt außerhalb des zulässigen Bereichs</translation>
    </message>
    <message>
        <source>Sarex does not know this key here</source>
        <translation>Sarex kennt diesen Schlüssel hier nicht</translation>
    </message>
    <message>
        <source>The file is damaged at %1: %2.</source>
        <translation>Die Datei ist bei %1 beschädigt: %2.</translation>
    </message>
    <message>
        <source>it must be one of %1</source>
        <translation>zulässig ist nur einer der Werte %1</translation>
    </message>
    <message>
        <source>it is missing</source>
        <translation>der Wert fehlt</translation>
    </message>
    <message>
        <source>a duty cycle must be above 0 and at most 100 %</source>
        <translation>ein Tastgrad muss über 0 liegen und darf höchstens 100 % betragen</translation>
    </message>
    <message>
        <source>it is not a date such as 2026-03-31</source>
        <translation>der Wert ist kein Datum wie 2026-03-31</translation>
    </message>
    <message>
        <source>the id %1 is used twice</source>
        <translation>die ID %1 wird zweimal verwendet</translation>
    </message>
    <message>
        <source>nothing of that kind has the id %1</source>
        <translation>kein Element dieser Art hat die ID %1</translation>
    </message>
    <message>
        <source>there are more than the limit of %1 channels</source>
        <translation>es gibt mehr als die zulässigen %1 Kanäle</translation>
    </message>
    <message>
        <source>This is not a Sarex project.</source>
        <translation>Dies ist kein Sarex-Projekt.</translation>
    </message>
    <message>
        <source>The project was saved by a newer Sarex (format version %1; this one reads up to %2). Update Sarex to open it.</source>
        <translation>Das Projekt wurde mit einem neueren Sarex gespeichert (Formatversion %1; dieses liest bis %2). Aktualisieren Sie Sarex, um es zu öffnen.</translation>
    </message>
    <message>
        <source>A project can hold at most %1 groups.</source>
        <translation>Ein Projekt kann höchstens %1 Gruppen enthalten.</translation>
    </message>
    <message>
        <source>A project can hold at most %1 antenna spacings.</source>
        <translation>Ein Projekt kann höchstens %1 Antennenabstände enthalten.</translation>
    </message>
    <message>
        <source>A project can hold at most %1 revisions.</source>
        <translation>Ein Projekt kann höchstens %1 Revisionen enthalten.</translation>
    </message>
    <message>
        <source>“%1” has no unit. Write it as in %2.</source>
        <translation>„%1“ hat keine Einheit. Schreiben Sie es wie in %2.</translation>
    </message>
    <message>
        <source>“%1” can be read with a decimal mark or a thousands separator. Write it without the separator, or with one more decimal.</source>
        <translation>„%1“ lässt sich mit Dezimal- oder Tausendertrennzeichen lesen. Schreiben Sie den Wert ohne Trennzeichen oder mit einer weiteren Nachkommastelle.</translation>
    </message>
    <message>
        <source>“%1” is outside the accepted range, %2.</source>
        <translation>„%1“ liegt außerhalb des zulässigen Bereichs (%2).</translation>
    </message>
    <message>
        <source>“%1” runs from high to low. Write the lower figure first.</source>
        <translation>„%1“ ist absteigend angegeben. Schreiben Sie den kleineren Wert zuerst.</translation>
    </message>
    <message>
        <source>“%1” gives no smallest distance. Write how close the antenna can be.</source>
        <translation>„%1“ nennt keinen Mindestabstand. Geben Sie an, wie nah die Antenne kommen kann.</translation>
    </message>
    <message>
        <source>“%1” is too small a spacing between two antennas.</source>
        <translation>„%1“ ist als Abstand zwischen zwei Antennen zu klein.</translation>
    </message>
    <message>
        <source>The on-time must be above zero and no longer than the period.</source>
        <translation>Die Sendedauer muss größer als null und darf nicht länger als die Periode sein.</translation>
    </message>
    <message>
        <source>“%1” may be a percentage or a fraction. Write it with a % sign.</source>
        <translation>„%1“ kann ein Prozentwert oder ein Bruchteil sein. Schreiben Sie den Wert mit dem Zeichen %.</translation>
    </message>
    <message>
        <source>The tolerance in “%1” has no unit. Write it in dB.</source>
        <translation>Die Toleranz in „%1“ hat keine Einheit. Geben Sie sie in dB an.</translation>
    </message>
    <message>
        <source>The field strength “%1” needs its measurement distance, such as @ 3 m.</source>
        <translation>Zur Feldstärke „%1“ fehlt die Messentfernung, z. B. @ 3 m.</translation>
    </message>
    <message>
        <source>The two figures in “%1” disagree. Keep the one that is meant.</source>
        <translation>Die beiden Werte in „%1“ widersprechen sich. Behalten Sie den gemeinten.</translation>
    </message>
    <message>
        <source>Row %1, column %2: a quotation mark is never closed.</source>
        <translation>Zeile %1, Spalte %2: Ein Anführungszeichen wird nicht geschlossen.</translation>
    </message>
    <message>
        <source>The text is damaged: it is not valid %1.</source>
        <translation>Der Text ist beschädigt: Er ist kein gültiges %1.</translation>
    </message>
    <message>
        <source>This is not a text table: it holds binary data.</source>
        <translation>Dies ist keine Texttabelle: Die Datei enthält Binärdaten.</translation>
    </message>
    <message>
        <source>The table has more than the limit of %1 rows.</source>
        <translation>Die Tabelle hat mehr als die zulässigen %1 Zeilen.</translation>
    </message>
    <message>
        <source>Row %1 has more than the limit of %2 columns.</source>
        <translation>Zeile %1 hat mehr als die zulässigen %2 Spalten.</translation>
    </message>
    <message>
        <source>Row %1, column %2: the text is longer than the limit of %3 characters.</source>
        <translation>Zeile %1, Spalte %2: Der Text überschreitet die Höchstlänge von %3 Zeichen.</translation>
    </message>
    <message>
        <source>The table has more than the limit of %1 cells.</source>
        <translation>Die Tabelle hat mehr als die zulässigen %1 Zellen.</translation>
    </message>
    <message>
        <source>Sarex cannot read this kind of workbook. Save it as .xlsx or .csv with File ▸ Save As in your spreadsheet.</source>
        <translation>Sarex kann diese Art von Arbeitsmappe nicht lesen. Speichern Sie sie in Ihrer Tabellenkalkulation über Datei ▸ Speichern unter als .xlsx oder .csv.</translation>
    </message>
    <message>
        <source>The file unpacks to more than the limit of %1 MiB.</source>
        <translation>Die Datei ist entpackt größer als die zulässigen %1 MiB.</translation>
    </message>
    <message>
        <source>The letter&apos;s fonts have no glyph for these characters, which print as boxes: %1</source>
        <translation>In den Schriftarten des Schreibens fehlen diese Zeichen; sie werden als Kästchen gedruckt: %1</translation>
    </message>
    <message>
        <source>This PDF carries no Sarex inputs. To use a table in it, copy the table and paste it.</source>
        <translation>Dieses PDF enthält keine Sarex-Eingaben. Um eine Tabelle daraus zu verwenden, kopieren Sie sie und fügen Sie sie ein.</translation>
    </message>
    <message>
        <source>Separation distance (mm)</source>
        <translation>Trennabstand (mm)</translation>
    </message>
    <message>
        <source>Allowed power at %1, %2</source>
        <translation>Zulässige Leistung bei %1, %2</translation>
    </message>
    <message>
        <source>Averaged power (mW)</source>
        <translation>Gemittelte Leistung (mW)</translation>
    </message>
    <message>
        <source>Other frequency or exposure</source>
        <translation>Andere Frequenz oder Exposition</translation>
    </message>
    <message>
        <source>The image has more than the limit of %1 megapixels.</source>
        <translation>Das Bild hat mehr als die zulässigen %1 Megapixel.</translation>
    </message>
    <message>
        <source>The image cannot be read. Use a PNG or JPEG file.</source>
        <translation>Das Bild kann nicht gelesen werden. Verwenden Sie eine PNG- oder JPEG-Datei.</translation>
    </message>
    <message>
        <source>Letters are set in Liberation Sans or Arial, and neither font is installed.</source>
        <translation>Schreiben werden in Liberation Sans oder Arial gesetzt, doch keine der beiden Schriftarten ist installiert.</translation>
    </message>
    <message>
        <source>This is not a PDF.</source>
        <translation>Dies ist kein PDF.</translation>
    </message>
    <message>
        <source>The PDF cannot be read: %1</source>
        <translation>Das PDF kann nicht gelesen werden: %1</translation>
    </message>
    <message>
        <source>The inputs attached to the PDF are damaged.</source>
        <translation>Die an das PDF angehängten Eingaben sind beschädigt.</translation>
    </message>
    <message>
        <source>The digital ID holds no private key. Export it again, with its key.</source>
        <translation>Die digitale ID enthält keinen privaten Schlüssel. Exportieren Sie sie erneut mit Schlüssel.</translation>
    </message>
    <message>
        <source>The digital ID holds no certificate for its key.</source>
        <translation>Die digitale ID enthält kein Zertifikat zu ihrem Schlüssel.</translation>
    </message>
    <message>
        <source>The certificate expired on %1.</source>
        <translation>Das Zertifikat ist am %1 abgelaufen.</translation>
    </message>
    <message>
        <source>The certificate is not valid before %1.</source>
        <translation>Das Zertifikat ist erst ab dem %1 gültig.</translation>
    </message>
    <message>
        <source>The key is neither RSA nor ECDSA, so PDF viewers could not check its signature.</source>
        <translation>Der Schlüssel ist weder RSA noch ECDSA; PDF-Betrachter könnten seine Signatur daher nicht prüfen.</translation>
    </message>
    <message>
        <source>The certificate was not issued for signing.</source>
        <translation>Das Zertifikat wurde nicht zum Signieren ausgestellt.</translation>
    </message>
    <message>
        <source>This is not a digital ID. Choose a .p12 or .pfx file.</source>
        <translation>Dies ist keine digitale ID. Wählen Sie eine .p12- oder .pfx-Datei.</translation>
    </message>
    <message>
        <source>The password is wrong.</source>
        <translation>Das Passwort ist falsch.</translation>
    </message>
    <message>
        <source>A certificate needs a name. Name and organization may each have up to %1 characters.</source>
        <translation>Ein Zertifikat braucht einen Namen. Name und Organisation dürfen je bis zu %1 Zeichen lang sein.</translation>
    </message>
    <message>
        <source>The cryptographic library reports an error: %1</source>
        <translation>Die Kryptografiebibliothek meldet einen Fehler: %1</translation>
    </message>
    <message>
        <source>The letter was changed after it was signed, so Sarex will not add a signature.</source>
        <translation>Das Schreiben wurde nach dem Signieren geändert; Sarex fügt daher keine Signatur hinzu.</translation>
    </message>
    <message>
        <source>Sarex signs only letters that it wrote and that no other program has saved since.</source>
        <translation>Sarex signiert nur Schreiben, die es selbst erstellt hat und die seither kein anderes Programm gespeichert hat.</translation>
    </message>
    <message>
        <source>The PDF has more than the limit of %1 signatures.</source>
        <translation>Das PDF hat mehr als die zulässigen %1 Signaturen.</translation>
    </message>
    <message>
        <source>Attached inputs</source>
        <translation>Angehängte Eingaben</translation>
    </message>
    <message>
        <source>They give the letter&apos;s verdict: %1.</source>
        <translation>Sie ergeben die Bewertung des Schreibens: %1.</translation>
    </message>
    <message>
        <source>They give another verdict than the letter&apos;s: %1.</source>
        <translation>Sie ergeben eine andere Bewertung als die des Schreibens: %1.</translation>
    </message>
    <message>
        <source>They cannot be read.</source>
        <translation>Sie sind nicht lesbar.</translation>
    </message>
    <message>
        <source>There are none, so the verdict cannot be worked out again.</source>
        <translation>Es gibt keine; die Bewertung lässt sich daher nicht nachrechnen.</translation>
    </message>
    <message>
        <source>The letter has no digital signature.</source>
        <translation>Das Schreiben hat keine digitale Signatur.</translation>
    </message>
    <message>
        <source>Signed, and unchanged since.</source>
        <translation>Signiert und seither unverändert.</translation>
    </message>
    <message>
        <source>The letter was changed after it was signed.</source>
        <translation>Das Schreiben wurde nach dem Signieren geändert.</translation>
    </message>
    <message>
        <source>Integrity</source>
        <translation>Integrität</translation>
    </message>
    <message>
        <source>%1. The signature does not match the content.</source>
        <translation>%1. Die Signatur passt nicht zum Inhalt.</translation>
    </message>
    <message>
        <source>%1. Content was added after this signature.</source>
        <translation>%1. Nach dieser Signatur wurde Inhalt hinzugefügt.</translation>
    </message>
    <message>
        <source>Signed by</source>
        <translation>Signiert von</translation>
    </message>
    <message>
        <source>Trust</source>
        <translation>Vertrauen</translation>
    </message>
    <message>
        <source>This computer trusts the certificate, issued by %1.</source>
        <translation>Dieser Computer vertraut dem Zertifikat, ausgestellt von %1.</translation>
    </message>
    <message>
        <source>The certificate is not trusted here (%1), so the name is not proven.</source>
        <translation>Das Zertifikat gilt hier nicht als vertrauenswürdig (%1); der Name ist daher nicht nachgewiesen.</translation>
    </message>
    <message>
        <source>%1 (unrounded %2)</source>
        <translation>%1 (ungerundet %2)</translation>
    </message>
    <message>
        <source>The model is missing. Enter it in the letter details.</source>
        <translation>Das Modell fehlt. Tragen Sie es unter „Dokumentdaten“ ein.</translation>
    </message>
    <message>
        <source>The document number is missing. Enter it in the letter details.</source>
        <translation>Die Dokumentnummer fehlt. Tragen Sie sie unter „Dokumentdaten“ ein.</translation>
    </message>
    <message>
        <source>The signatory is missing. Enter who approves the letter.</source>
        <translation>Der Unterzeichner fehlt. Tragen Sie ein, wer das Schreiben freigibt.</translation>
    </message>
    <message>
        <source>The FCC ID is missing. Enter it in the letter details.</source>
        <translation>Die FCC ID fehlt. Tragen Sie sie unter „Dokumentdaten“ ein.</translation>
    </message>
    <message>
        <source>The FCC ID is malformed. It is a grantee code of 3 characters (or 5 starting with 2 to 9), then up to 14 capitals, digits or hyphens.</source>
        <translation>Die FCC ID hat ein ungültiges Format. Sie besteht aus einem Grantee Code mit 3 Zeichen (oder 5, beginnend mit 2 bis 9) und danach bis zu 14 Großbuchstaben, Ziffern oder Bindestrichen.</translation>
    </message>
    <message>
        <source>The table reports %1, but its inputs give %2 against a limit of %3. Check the inputs or correct the report.</source>
        <translation>Die Tabelle gibt %1 an, ihre Eingaben ergeben aber %2 bei einem Grenzwert von %3. Prüfen Sie die Eingaben oder korrigieren Sie den Bericht.</translation>
    </message>
    <message>
        <source>The measured %1 exceeds the declared maximum of %2 dBm and is used in its place. Raise the tune-up power or check the measurement.</source>
        <translation>Der Messwert %1 überschreitet das deklarierte Maximum von %2 dBm und wird stattdessen verwendet. Erhöhen Sie die Tune-up-Leistung oder prüfen Sie die Messung.</translation>
    </message>
    <message>
        <source>%1 looks like a frequency in GHz. The clause for below 100 MHz would pass it wrongly; %2 is probably meant.</source>
        <translation>%1 sieht nach einer Frequenz in GHz aus. Nach dem Abschnitt für unter 100 MHz würde der Kanal zu Unrecht bestehen; vermutlich ist %2 gemeint.</translation>
    </message>
    <message>
        <source>The power is a measurement with no tune-up tolerance. Add the manufacturer&apos;s tolerance, such as ±1.</source>
        <translation>Die Leistung ist ein Messwert ohne Tune-up-Toleranz. Ergänzen Sie die Toleranz des Herstellers, z. B. ±1.</translation>
    </message>
    <message>
        <source>The band&apos;s worst edge channel, %1, is not listed. It would pass; add it if the device uses it.</source>
        <translation>Der ungünstigste Randkanal des Bands, %1, ist nicht aufgeführt. Er würde bestehen; fügen Sie ihn hinzu, wenn das Gerät ihn nutzt.</translation>
    </message>
    <message>
        <source>The band&apos;s worst edge channel, %1, is not listed and would not pass. Add it if the device uses it.</source>
        <translation>Der ungünstigste Randkanal des Bands, %1, ist nicht aufgeführt und würde nicht bestehen. Fügen Sie ihn hinzu, wenn das Gerät ihn nutzt.</translation>
    </message>
    <message>
        <source>Channel %1 is not at %2. Correct the number or the frequency.</source>
        <translation>Kanal %1 liegt nicht bei %2. Korrigieren Sie die Nummer oder die Frequenz.</translation>
    </message>
    <message>
        <source>The clause needs the antenna gain, and 0 dBi is assumed. Enter the gain.</source>
        <translation>Der Abschnitt erfordert den Antennengewinn; angenommen werden 0 dBi. Geben Sie den Gewinn ein.</translation>
    </message>
    <message>
        <source>This passes only for extremities (10-g SAR). The letter states that condition of use.</source>
        <translation>Dies besteht nur für Extremitäten (10-g-SAR). Das Schreiben nennt diese Nutzungsbedingung.</translation>
    </message>
    <message>
        <source>There are several radios. Group those that transmit together, or state that they never do.</source>
        <translation>Es gibt mehrere Sender. Gruppieren Sie die gleichzeitig sendenden oder geben Sie an, dass sie nie gleichzeitig senden.</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>%1 hinzufügen</translation>
    </message>
    <message>
        <source>Set to %1</source>
        <translation>Auf %1 setzen</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>Ausgenommen</translation>
    </message>
    <message>
        <source>Evaluation required</source>
        <translation>Prüfung erforderlich</translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation>Unvollständig</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Head and body (1-g)</source>
        <translation>Kopf und Rumpf (1-g)</translation>
    </message>
    <message>
        <source>Extremity (10-g)</source>
        <translation>Extremität (10-g)</translation>
    </message>
    <message>
        <source>Unrounded</source>
        <translation>Ungerundet</translation>
    </message>
    <message>
        <source>Summary table</source>
        <translation>Übersichtstabelle</translation>
    </message>
    <message>
        <source>Justification</source>
        <translation>Begründung</translation>
    </message>
    <message>
        <source>Tune-up report</source>
        <translation>Tune-up-Bericht</translation>
    </message>
    <message>
        <source>Exclusion document</source>
        <translation>Ausnahmenachweis</translation>
    </message>
    <message>
        <source>Complies with MPE</source>
        <translation>MPE eingehalten</translation>
    </message>
    <message>
        <source>Exceeds MPE</source>
        <translation>MPE überschritten</translation>
    </message>
    <message>
        <source>Exempt</source>
        <translation>Befreit</translation>
    </message>
    <message>
        <source>The device has no radio. Add one.</source>
        <translation>Das Gerät hat keinen Sender. Fügen Sie einen hinzu.</translation>
    </message>
    <message>
        <source>The radio has no mode. Add one, or delete the radio.</source>
        <translation>Der Sender hat keinen Modus. Fügen Sie einen hinzu oder löschen Sie den Sender.</translation>
    </message>
    <message>
        <source>The mode has no channel. Add one, or delete the mode.</source>
        <translation>Der Modus hat keinen Kanal. Fügen Sie einen hinzu oder löschen Sie den Modus.</translation>
    </message>
    <message>
        <source>No frequency is entered.</source>
        <translation>Es ist keine Frequenz eingetragen.</translation>
    </message>
    <message>
        <source>No power is entered.</source>
        <translation>Es ist keine Leistung eingetragen.</translation>
    </message>
    <message>
        <source>The target power has no tolerance. Enter both, such as 8±1.</source>
        <translation>Die Sollleistung hat keine Toleranz. Geben Sie beides ein, z. B. 8±1.</translation>
    </message>
    <message>
        <source>No separation distance is entered.</source>
        <translation>Es ist kein Trennabstand eingetragen.</translation>
    </message>
    <message>
        <source>An input is outside the range that Sarex accepts.</source>
        <translation>Eine Eingabe liegt außerhalb des Bereichs, den Sarex zulässt.</translation>
    </message>
    <message>
        <source>This kind of radio does not work below 100 MHz. Check the unit of the frequency.</source>
        <translation>Diese Art von Sender arbeitet nicht unter 100 MHz. Prüfen Sie die Einheit der Frequenz.</translation>
    </message>
    <message>
        <source>No radio has a distance in this position. Enter one, or delete the position.</source>
        <translation>Kein Sender hat in dieser Position einen Abstand. Geben Sie einen ein oder löschen Sie die Position.</translation>
    </message>
    <message>
        <source>A group needs at least two radios.</source>
        <translation>Eine Gruppe braucht mindestens zwei Sender.</translation>
    </message>
    <message>
        <source>A radio of the group has no distance in this position, though another has.</source>
        <translation>Ein Sender der Gruppe hat in dieser Position keinen Abstand, ein anderer dagegen schon.</translation>
    </message>
    <message>
        <source>A radio of the group is incomplete in this position.</source>
        <translation>Ein Sender der Gruppe ist in dieser Position unvollständig.</translation>
    </message>
    <message>
        <source>The SAR test exclusion ends at 6 GHz. Within 200 mm, power density must be evaluated.</source>
        <translation>Die Ausnahme von der SAR-Prüfung endet bei 6 GHz. Innerhalb von 200 mm muss die Leistungsdichte bewertet werden.</translation>
    </message>
    <message>
        <source>From 200 mm the MPE limits apply, and they begin at 0.3 MHz.</source>
        <translation>Ab 200 mm gelten die MPE-Grenzwerte, und diese beginnen bei 0.3 MHz.</translation>
    </message>
    <message>
        <source>From 200 mm the MPE limits apply, and they end at 100 GHz.</source>
        <translation>Ab 200 mm gelten die MPE-Grenzwerte, und diese enden bei 100 GHz.</translation>
    </message>
    <message>
        <source>Radio %1</source>
        <translation>Sender %1</translation>
    </message>
    <message>
        <source>Mode %1</source>
        <translation>Modus %1</translation>
    </message>
    <message>
        <source>Position %1</source>
        <translation>Position %1</translation>
    </message>
    <message>
        <source>Group %1</source>
        <translation>Gruppe %1</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>Maximum conducted power</source>
        <translation>Max. leitungsgeführte Leistung</translation>
    </message>
    <message>
        <source>Allowed at 50 mm, 100 MHz</source>
        <translation>Zulässig bei 50 mm, 100 MHz</translation>
    </message>
    <message>
        <source>Allowed at 50 mm</source>
        <translation>Zulässig bei 50 mm</translation>
    </message>
    <message>
        <source>At the channel&apos;s frequency</source>
        <translation>Bei der Kanalfrequenz</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwellenwert</translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation>Exponent</translation>
    </message>
    <message>
        <source>no antenna spacing is entered</source>
        <translation>es ist kein Antennenabstand eingetragen</translation>
    </message>
    <message>
        <source>Measured, and higher</source>
        <translation>Gemessen und höher</translation>
    </message>
    <message>
        <source>Power density</source>
        <translation>Leistungsdichte</translation>
    </message>
    <message>
        <source>Greater of P and ERP</source>
        <translation>Maximum aus P und ERP</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Sum of SAR</source>
        <translation>SAR-Summe</translation>
    </message>
    <message>
        <source>Total power</source>
        <translation>Gesamtleistung</translation>
    </message>
    <message>
        <source>No distance</source>
        <translation>Kein Abstand</translation>
    </message>
    <message>
        <source>Estimated: %1 / %2</source>
        <translation>Geschätzt: %1 / %2</translation>
    </message>
    <message>
        <source>Fixed estimate beyond 50 mm</source>
        <translation>Fester Schätzwert über 50 mm</translation>
    </message>
    <message>
        <source>Fixed estimate, assumed below 100 MHz</source>
        <translation>Fester Schätzwert, unter 100 MHz angenommen</translation>
    </message>
    <message>
        <source>MPE: %1 / %2 mW/cm²</source>
        <translation>MPE: %1 / %2 mW/cm²</translation>
    </message>
    <message>
        <source>each ≤ 1 mW, ≥ 20 mm apart</source>
        <translation>je ≤ 1 mW, ≥ 20 mm Abstand</translation>
    </message>
    <message>
        <source>Some characters cannot be printed.</source>
        <translation>Einige Zeichen können nicht gedruckt werden.</translation>
    </message>
    <message>
        <source>Go On</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Signature &amp;image</source>
        <translation>Unterschrifts&amp;bild</translation>
    </message>
    <message>
        <source>&amp;Digital signature</source>
        <translation>&amp;Digitale Signatur</translation>
    </message>
    <message>
        <source>Keep it in my profile</source>
        <translation>In meinem Profil speichern</translation>
    </message>
    <message>
        <source>Sign and Export</source>
        <translation>Signieren und exportieren</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>Errors are open. The letter will be marked DRAFT, draw no conclusion, and cannot be signed.</source>
        <translation>Es sind Fehler offen. Das Schreiben wird als DRAFT (Entwurf) gekennzeichnet, enthält kein Fazit und kann nicht signiert werden.</translation>
    </message>
    <message>
        <source>A reviewer may send the letter back for these:</source>
        <translation>Aus diesen Gründen könnte ein Prüfer das Schreiben zurückweisen:</translation>
    </message>
    <message>
        <source>No error or warning is open.</source>
        <translation>Es sind keine Fehler oder Warnungen offen.</translation>
    </message>
    <message>
        <source>It looks signed but proves nothing: anybody can copy a picture.</source>
        <translation>Es sieht unterschrieben aus, beweist aber nichts: Ein Bild kann jeder kopieren.</translation>
    </message>
    <message>
        <source>It proves that the file has not changed, and whose key signed it.</source>
        <translation>Sie beweist, dass die Datei unverändert ist und mit wessen Schlüssel sie signiert wurde.</translation>
    </message>
    <message>
        <source>PDF letters (*.pdf)</source>
        <translation>PDF-Schreiben (*.pdf)</translation>
    </message>
    <message>
        <source>Export Draft</source>
        <translation>Entwurf exportieren</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Unterschrift</translation>
    </message>
    <message>
        <source>Images (*.png *.jpg *.jpeg)</source>
        <translation>Bilder (*.png *.jpg *.jpeg)</translation>
    </message>
    <message>
        <source>“%1” cannot be opened.</source>
        <translation>„%1“ kann nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>Name the file to write.</source>
        <translation>Geben Sie die Zieldatei an.</translation>
    </message>
    <message>
        <source>Choose the signature image.</source>
        <translation>Wählen Sie das Unterschriftsbild.</translation>
    </message>
    <message>
        <source>The certificate is in the name of “%1”, but the signatory is “%2”.</source>
        <translation>Das Zertifikat lautet auf „%1“, Unterzeichner ist aber „%2“.</translation>
    </message>
    <message>
        <source>Sign Anyway</source>
        <translation>Trotzdem signieren</translation>
    </message>
    <message>
        <source>Writing the letter…</source>
        <translation>Schreiben wird erstellt…</translation>
    </message>
    <message>
        <source>“%1” exists already. Replace it?</source>
        <translation>„%1“ existiert bereits. Möchten Sie die Datei ersetzen?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Sarex Manual</source>
        <translation>Sarex-Handbuch</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Shows whether a radio product is excluded from SAR testing under FCC KDB 447498, and writes the letter.</source>
        <translation>Zeigt, ob ein Funkprodukt nach FCC KDB 447498 von der SAR-Prüfung ausgenommen ist, und erstellt das Schreiben dazu.</translation>
    </message>
    <message>
        <source>The signatory remains responsible for the result. Sarex makes no network connection.</source>
        <translation>Der Unterzeichner bleibt für das Ergebnis verantwortlich. Sarex baut keine Netzwerkverbindung auf.</translation>
    </message>
    <message>
        <source>The translations are model-translated. Letters and the manual are in English.</source>
        <translation>Die Übersetzungen stammen von einem Sprachmodell. Die Schreiben und das Handbuch sind auf Englisch.</translation>
    </message>
    <message>
        <source>About Sarex</source>
        <translation>Über Sarex</translation>
    </message>
    <message>
        <source>Digital IDs (*.p12 *.pfx)</source>
        <translation>Digitale IDs (*.p12 *.pfx)</translation>
    </message>
    <message>
        <source>Digital ID</source>
        <translation>Digitale ID</translation>
    </message>
    <message>
        <source>a .p12 or .pfx file</source>
        <translation>eine .p12- oder .pfx-Datei</translation>
    </message>
    <message>
        <source>Create…</source>
        <translation>Erstellen…</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>Choose a digital ID, or create one.</source>
        <translation>Wählen oder erstellen Sie eine digitale ID.</translation>
    </message>
    <message>
        <source>Create a Digital ID</source>
        <translation>Digitale ID erstellen</translation>
    </message>
    <message>
        <source>This ID is self-signed. It shows that a letter has not changed, but PDF viewers will call it untrusted until the recipient chooses to trust it. Nobody can recover its password.</source>
        <translation>Diese ID ist selbstsigniert. Sie belegt, dass ein Schreiben unverändert ist, doch PDF-Betrachter zeigen sie als nicht vertrauenswürdig an, bis der Empfänger ihr vertraut. Niemand kann ihr Passwort wiederherstellen.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Organization</source>
        <translation>Organisation</translation>
    </message>
    <message>
        <source>Password again</source>
        <translation>Passwort wiederholen</translation>
    </message>
    <message>
        <source>The password needs at least %1 characters.</source>
        <translation>Das Passwort braucht mindestens %1 Zeichen.</translation>
    </message>
    <message>
        <source>The two passwords differ.</source>
        <translation>Die beiden Passwörter stimmen nicht überein.</translation>
    </message>
    <message>
        <source>Making the key…</source>
        <translation>Schlüssel wird erzeugt…</translation>
    </message>
    <message>
        <source>Modes of “%1”</source>
        <translation>Modi von „%1“</translation>
    </message>
    <message>
        <source>New radios</source>
        <translation>Neue Sender</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Import Table</source>
        <translation>Tabelle importieren</translation>
    </message>
    <message>
        <source>from the antenna to the user, such as 5</source>
        <translation>von der Antenne zum Benutzer, z. B. 5</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Blatt</translation>
    </message>
    <message>
        <source>Import as</source>
        <translation>Importieren als</translation>
    </message>
    <message>
        <source>Distance (mm)</source>
        <translation>Abstand (mm)</translation>
    </message>
    <message>
        <source>Column “%1” is read as you set it last time.</source>
        <translation>Spalte „%1“ wird so gelesen, wie Sie es zuletzt festgelegt haben.</translation>
    </message>
    <message>
        <source>The table was not read.</source>
        <translation>Die Tabelle wurde nicht gelesen.</translation>
    </message>
    <message>
        <source>Reading the table…</source>
        <translation>Tabelle wird gelesen…</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Lesen als</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>In the cells</source>
        <translation>In den Zellen</translation>
    </message>
    <message>
        <source>Radios: %1, channels: %2.</source>
        <translation>Sender: %1, Kanäle: %2.</translation>
    </message>
    <message>
        <source>The first %1 of %2 rows can be read.</source>
        <translation>Die ersten %1 von %2 Zeilen sind lesbar.</translation>
    </message>
    <message>
        <source>Add Radio</source>
        <translation>Sender hinzufügen</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Sonstige</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>Modi</translation>
    </message>
    <message>
        <source>Bands</source>
        <translation>Bänder</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Modes: %1, channels: %2. Powers are for you to enter.</source>
        <translation>Modi: %1, Kanäle: %2. Die Leistungen tragen Sie selbst ein.</translation>
    </message>
    <message>
        <source>Checking the letter…</source>
        <translation>Schreiben wird geprüft…</translation>
    </message>
    <message>
        <source>Verify a Letter</source>
        <translation>Schreiben prüfen</translation>
    </message>
    <message>
        <source>Countersign a Letter</source>
        <translation>Schreiben gegenzeichnen</translation>
    </message>
    <message>
        <source>Sign…</source>
        <translation>Signieren…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus.</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>up to %1 dBm</source>
        <translation>bis %1 dBm</translation>
    </message>
    <message>
        <source>from %1 (but not at %2)</source>
        <translation>ab %1 (aber nicht bei %2)</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>ab %1</translation>
    </message>
    <message>
        <source>up to %1 % duty cycle</source>
        <translation>bis %1 % Tastgrad</translation>
    </message>
    <message>
        <source>Calculation</source>
        <translation>Berechnung</translation>
    </message>
    <message>
        <source>Select a row to see its calculation.</source>
        <translation>Wählen Sie eine Zeile, um ihre Berechnung zu sehen.</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>The chart appears once a channel has a frequency, a power and a distance.</source>
        <translation>Das Diagramm erscheint, sobald ein Kanal Frequenz, Leistung und Abstand hat.</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Errors: %1, warnings: %2, notes: %3</source>
        <translation>Fehler: %1, Warnungen: %2, Hinweise: %3</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>Notes, one to a line</source>
        <translation>Hinweise, einer je Zeile</translation>
    </message>
    <message>
        <source>The end of the text was cut off.</source>
        <translation>Das Ende des Textes wurde abgeschnitten.</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Bearbeiten</translation>
    </message>
    <message>
        <source>Day of export</source>
        <translation>Tag des Exports</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>Beschädigt</translation>
    </message>
    <message>
        <source>Applicant</source>
        <translation>Antragsteller</translation>
    </message>
    <message>
        <source>Product and document</source>
        <translation>Produkt und Dokument</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Produkt</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Document number</source>
        <translation>Dokumentnummer</translation>
    </message>
    <message>
        <source>Issue</source>
        <translation>Ausgabe</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Funktion</translation>
    </message>
    <message>
        <source>Signatories</source>
        <translation>Unterzeichner</translation>
    </message>
    <message>
        <source>Approved by</source>
        <translation>Freigegeben von</translation>
    </message>
    <message>
        <source>Prepared by</source>
        <translation>Erstellt von</translation>
    </message>
    <message>
        <source>Reviewed by</source>
        <translation>Geprüft von</translation>
    </message>
    <message>
        <source>Save as Lab Profile</source>
        <translation>Laborprofil speichern</translation>
    </message>
    <message>
        <source>Use Lab Profile</source>
        <translation>Laborprofil nutzen</translation>
    </message>
    <message>
        <source>Fills each new project with this lab, these signatories, and this layout, paper and marking.</source>
        <translation>Übernimmt dieses Labor, diese Unterzeichner sowie Layout, Papier und Kennzeichnung in jedes neue Projekt.</translation>
    </message>
    <message>
        <source>The lab profile is saved. New projects start with it.</source>
        <translation>Das Laborprofil ist gespeichert. Neue Projekte beginnen damit.</translation>
    </message>
    <message>
        <source>Lab</source>
        <translation>Labor</translation>
    </message>
    <message>
        <source>Lab name</source>
        <translation>Laborname</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Anschrift</translation>
    </message>
    <message>
        <source>Marking</source>
        <translation>Kennzeichnung</translation>
    </message>
    <message>
        <source>such as CONFIDENTIAL</source>
        <translation>z. B. CONFIDENTIAL</translation>
    </message>
    <message>
        <source>Letter</source>
        <translation>Schreiben</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Layout</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papier</translation>
    </message>
    <message>
        <source>Decimals</source>
        <translation>Dezimalstellen</translation>
    </message>
    <message>
        <source>List worst cases only</source>
        <translation>Nur ungünstigste Fälle aufführen</translation>
    </message>
    <message>
        <source>Include the chart</source>
        <translation>Diagramm aufnehmen</translation>
    </message>
    <message>
        <source>Attach the printed inputs to the PDF</source>
        <translation>Gedruckte Eingaben an das PDF anhängen</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Add Row</source>
        <translation>Neue Zeile</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplizieren</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>Nach unten</translation>
    </message>
    <message>
        <source>Delete Rows</source>
        <translation>Zeilen löschen</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Add a radio to begin.</source>
        <translation>Fügen Sie zunächst einen Sender hinzu.</translation>
    </message>
    <message>
        <source>Closest to its limit: %1</source>
        <translation>Am nächsten am Grenzwert: %1</translation>
    </message>
    <message>
        <source>Each radio passes alone, but not all that transmit together.</source>
        <translation>Jeder Sender besteht einzeln, aber nicht jede gleichzeitig sendende Gruppe.</translation>
    </message>
    <message>
        <source>Extremities are the hands, wrists, feet and ankles. Their limit is 2.5 times that for the head and body.</source>
        <translation>Extremitäten sind Hände, Handgelenke, Füße und Fußgelenke. Ihr Grenzwert ist 2.5-mal so hoch wie der für Kopf und Rumpf.</translation>
    </message>
    <message>
        <source>The KDB rounds power and distance first, and the result to one decimal. Unrounded, a channel passes only if both figures do.</source>
        <translation>Die KDB rundet zuerst Leistung und Abstand, dann das Ergebnis auf eine Dezimalstelle. Bei „Ungerundet“ besteht ein Kanal nur, wenn beide Werte bestehen.</translation>
    </message>
    <message>
        <source>Under %1 it would be: %2</source>
        <translation>Nach %1 ergäbe sich: %2</translation>
    </message>
    <message>
        <source>Is your device excluded from SAR testing?</source>
        <translation>Ist Ihr Gerät von der SAR-Prüfung ausgenommen?</translation>
    </message>
    <message>
        <source>Enter its radios, see the verdict as you type, and export the letter.</source>
        <translation>Geben Sie die Sender ein, sehen Sie die Bewertung schon beim Tippen und exportieren Sie das Schreiben.</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>All channels</source>
        <translation>Alle Kanäle</translation>
    </message>
    <message>
        <source>Positions</source>
        <translation>Positionen</translation>
    </message>
    <message>
        <source>Simultaneous</source>
        <translation>Gleichzeitig</translation>
    </message>
    <message>
        <source>Letter details</source>
        <translation>Dokumentdaten</translation>
    </message>
    <message>
        <source>The radios never transmit at the same time</source>
        <translation>Die Sender senden nie gleichzeitig</translation>
    </message>
    <message>
        <source>Leave it empty where the radio is not assessed in this position.</source>
        <translation>Lassen Sie das Feld leer, wenn der Sender in dieser Position nicht bewertet wird.</translation>
    </message>
    <message>
        <source>Radios</source>
        <translation>Sender</translation>
    </message>
    <message>
        <source>New radio</source>
        <translation>Neuer Sender</translation>
    </message>
    <message>
        <source>New mode</source>
        <translation>Neuer Modus</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>A way in which the device is held or worn, such as the wrist or one edge of a tablet.</source>
        <translation>Eine Art, das Gerät zu halten oder zu tragen, etwa am Handgelenk oder an einer Kante eines Tablets.</translation>
    </message>
    <message>
        <source>New position</source>
        <translation>Neue Position</translation>
    </message>
    <message>
        <source>Not assessed</source>
        <translation>Nicht bewertet</translation>
    </message>
    <message>
        <source>Distance and verdict of each radio in each position</source>
        <translation>Abstand und Bewertung jedes Senders in jeder Position</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>Revision history</source>
        <translation>Änderungshistorie</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Bewertung</translation>
    </message>
    <message>
        <source>The verdict of the row&apos;s worst case.</source>
        <translation>Die Bewertung des ungünstigsten Falls dieser Zeile.</translation>
    </message>
    <message>
        <source>A set of radios that can transmit at the same time.</source>
        <translation>Mehrere Sender, die gleichzeitig senden können.</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Gruppen</translation>
    </message>
    <message>
        <source>New group</source>
        <translation>Neue Gruppe</translation>
    </message>
    <message>
        <source>In the group</source>
        <translation>In der Gruppe</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>Mitglieder</translation>
    </message>
    <message>
        <source>Antennas</source>
        <translation>Antennen</translation>
    </message>
    <message>
        <source>The distance between the two antennas. It is needed only where the sum is too high.</source>
        <translation>Der Abstand zwischen den beiden Antennen. Er wird nur benötigt, wenn die Summe zu hoch ist.</translation>
    </message>
    <message>
        <source>Sum of SAR
(W/kg)</source>
        <translation>SAR-Summe
(W/kg)</translation>
    </message>
    <message>
        <source>Deciding test</source>
        <translation>Kriterium</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>A modulation or bandwidth with a power of its own, such as 802.11n HT20.</source>
        <translation>Eine Modulation oder Bandbreite mit eigener Leistung, z. B. 802.11n HT20.</translation>
    </message>
    <message>
        <source>Gain
(dBi)</source>
        <translation>Gewinn
(dBi)</translation>
    </message>
    <message>
        <source>Distance
(mm)</source>
        <translation>Abstand
(mm)</translation>
    </message>
    <message>
        <source>What keeps the antenna that far from the user. The letter prints it as a note.</source>
        <translation>Was die Antenne auf diesem Abstand zum Benutzer hält. Das Schreiben nennt es als Hinweis.</translation>
    </message>
    <message>
        <source>The reported SAR of this radio in this position. In a group it replaces the estimate.</source>
        <translation>Die ausgewiesene SAR (Reported SAR) dieses Senders in dieser Position. In einer Gruppe ersetzt sie den Schätzwert.</translation>
    </message>
    <message>
        <source>Tune-up power</source>
        <translation>Tune-up-Leistung</translation>
    </message>
    <message>
        <source>Duty
cycle</source>
        <translation>Tast-
grad</translation>
    </message>
    <message>
        <source>What limits the duty cycle, such as the protocol or the firmware. The letter prints it as a note.</source>
        <translation>Was den Tastgrad begrenzt, etwa das Protokoll oder die Firmware. Das Schreiben nennt es als Hinweis.</translation>
    </message>
    <message>
        <source>Frequency
(MHz)</source>
        <translation>Frequenz
(MHz)</translation>
    </message>
    <message>
        <source>In italics it is the mode&apos;s. Type over it where this channel differs; Delete brings the mode&apos;s back.</source>
        <translation>Ein kursiver Wert stammt vom Modus. Überschreiben Sie ihn, wenn dieser Kanal abweicht; Entf stellt den Wert des Modus wieder her.</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>The measured conducted power, in dBm or mW. It is optional, and must not exceed the tune-up power.</source>
        <translation>Die gemessene leitungsgeführte Leistung in dBm oder mW. Sie ist optional und darf die Tune-up-Leistung nicht überschreiten.</translation>
    </message>
    <message>
        <source>A project needs at least one position.</source>
        <translation>Ein Projekt braucht mindestens eine Position.</translation>
    </message>
    <message>
        <source>Reported</source>
        <translation>Angegeben</translation>
    </message>
    <message>
        <source>The result that the imported table&apos;s author got.</source>
        <translation>Das Ergebnis, das der Autor der importierten Tabelle erhalten hat.</translation>
    </message>
    <message>
        <source>The position that the results on this row are for.</source>
        <translation>Die Position, für die die Ergebnisse dieser Zeile gelten.</translation>
    </message>
    <message>
        <source>Worst
(MHz)</source>
        <translation>Kritisch
(MHz)</translation>
    </message>
    <message>
        <source>The channel that comes closest to its limit. Sarex finds it among all channels.</source>
        <translation>Der Kanal, der seinem Grenzwert am nächsten kommt. Sarex ermittelt ihn unter allen Kanälen.</translation>
    </message>
    <message>
        <source>Margin
(dB)</source>
        <translation>Reserve
(dB)</translation>
    </message>
    <message>
        <source>How much the tune-up power could rise. Below zero, how much it must fall.</source>
        <translation>Um wie viel die Tune-up-Leistung steigen dürfte. Unter null: um wie viel sie sinken muss.</translation>
    </message>
    <message>
        <source>Averaged
(mW)</source>
        <translation>Gemittelt
(mW)</translation>
    </message>
    <message>
        <source>P: the maximum conducted power, averaged over the duty cycle.</source>
        <translation>P: die maximale leitungsgeführte Leistung, über den Tastgrad gemittelt.</translation>
    </message>
    <message>
        <source>Clause</source>
        <translation>Abschnitt</translation>
    </message>
    <message>
        <source>The clause that covers this frequency and distance.</source>
        <translation>Der Abschnitt, der für diese Frequenz und diesen Abstand gilt.</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>The figure that is compared with the limit.</source>
        <translation>Der Wert, der mit dem Grenzwert verglichen wird.</translation>
    </message>
    <message>
        <source>Rounded</source>
        <translation>Gerundet</translation>
    </message>
    <message>
        <source>The same figure under the other rounding setting.</source>
        <translation>Derselbe Wert mit der anderen Rundungseinstellung.</translation>
    </message>
    <message>
        <source>The numeric threshold, or the power or power density that is allowed.</source>
        <translation>Der numerische Schwellenwert oder die zulässige Leistung bzw. Leistungsdichte.</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Ausschneiden</translation>
    </message>
    <message>
        <source>The block has more columns than fit here.</source>
        <translation>Der Block hat mehr Spalten, als hier Platz haben.</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Nothing was pasted into columns that cannot be edited here: %1.</source>
        <translation>In Spalten, die hier nicht bearbeitet werden können, wurde nichts eingefügt: %1.</translation>
    </message>
    <message>
        <source>Fill Down</source>
        <translation>Nach unten ausfüllen</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>The block has more rows than the table.</source>
        <translation>Der Block hat mehr Zeilen als die Tabelle.</translation>
    </message>
    <message>
        <source>Esc discards the entry.</source>
        <translation>Esc verwirft die Eingabe.</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Unsaved work cannot be kept for recovery.</source>
        <translation>Ungespeicherte Arbeit kann nicht zur Wiederherstellung gesichert werden.</translation>
    </message>
    <message>
        <source>Nothing was pasted.</source>
        <translation>Es wurde nichts eingefügt.</translation>
    </message>
    <message>
        <source>Copy a table with its header first.</source>
        <translation>Kopieren Sie zuerst eine Tabelle samt Kopfzeile.</translation>
    </message>
    <message>
        <source>Written: %1</source>
        <translation>Gespeichert: %1</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Verwerfen</translation>
    </message>
    <message>
        <source>Handheld Reader (Bluetooth, NFC)</source>
        <translation>Handlesegerät (Bluetooth, NFC)</translation>
    </message>
    <message>
        <source>Intercom (Duty Cycle)</source>
        <translation>Sprechanlage (Tastgrad)</translation>
    </message>
    <message>
        <source>Headset (Three Modes)</source>
        <translation>Headset (drei Modi)</translation>
    </message>
    <message>
        <source>Wireless Sensor</source>
        <translation>Funksensor</translation>
    </message>
    <message>
        <source>Dual-Band Module (14 Modes)</source>
        <translation>Dualband-Modul (14 Modi)</translation>
    </message>
    <message>
        <source>Smartwatch (Two Positions)</source>
        <translation>Smartwatch (zwei Positionen)</translation>
    </message>
    <message>
        <source>Tablet (Needs SAR Testing)</source>
        <translation>Tablet (SAR-Prüfung nötig)</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>About Qt</source>
        <translation>Über Qt</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Symbolleiste</translation>
    </message>
    <message>
        <source>The letter was not printed.</source>
        <translation>Das Schreiben wurde nicht gedruckt.</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Neu</translation>
    </message>
    <message>
        <source>New &amp;Window</source>
        <translation>Neues Fens&amp;ter</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>Beis&amp;piele</translation>
    </message>
    <message>
        <source>&amp;Import Table…</source>
        <translation>Tabelle &amp;importieren…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Sign and &amp;Export…</source>
        <translation>Signieren und &amp;exportieren…</translation>
    </message>
    <message>
        <source>Export Wor&amp;kbook…</source>
        <translation>&amp;Arbeitsmappe exportieren…</translation>
    </message>
    <message>
        <source>Export &amp;CSV…</source>
        <translation>&amp;CSV exportieren…</translation>
    </message>
    <message>
        <source>Prin&amp;t Preview…</source>
        <translation>Druck&amp;vorschau…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Drucken…</translation>
    </message>
    <message>
        <source>&amp;Verify a Letter…</source>
        <translation>Schreiben p&amp;rüfen…</translation>
    </message>
    <message>
        <source>Co&amp;untersign a Letter…</source>
        <translation>Schreiben &amp;gegenzeichnen…</translation>
    </message>
    <message>
        <source>C&amp;lose</source>
        <translation>Sch&amp;ließen</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Wiederholen: %1</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Ausschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Copy with &amp;Headers</source>
        <translation>&amp;Mit Kopfzeile kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>Paste Ta&amp;ble…</source>
        <translation>&amp;Tabelle einfügen…</translation>
    </message>
    <message>
        <source>&amp;Fill Down</source>
        <translation>Nach &amp;unten ausfüllen</translation>
    </message>
    <message>
        <source>&amp;Add Radio…</source>
        <translation>&amp;Sender hinzufügen…</translation>
    </message>
    <message>
        <source>Fi&amp;lter Channels</source>
        <translation>Kanäle &amp;filtern</translation>
    </message>
    <message>
        <source>Next Table</source>
        <translation>Nächste Tabelle</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Design</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>Wie System</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>The language changes when Sarex is next started. Letters stay in English.</source>
        <translation>Die Sprache wechselt beim nächsten Start von Sarex. Die Schreiben bleiben auf Englisch.</translation>
    </message>
    <message>
        <source>The printer does not accept the letter.</source>
        <translation>Der Drucker nimmt das Schreiben nicht an.</translation>
    </message>
    <message>
        <source>Sarex projects (*.sarex)</source>
        <translation>Sarex-Projekte (*.sarex)</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.md *.html *.xlsx *.xlsm *.docx *.xls *.ods)</source>
        <translation>Tabellen (*.csv *.tsv *.txt *.md *.html *.xlsx *.xlsm *.docx *.xls *.ods)</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Möchten Sie die Änderungen an „%1“ speichern?</translation>
    </message>
    <message>
        <source>&amp;Don&apos;t Save</source>
        <translation>&amp;Nicht speichern</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Wird geöffnet…</translation>
    </message>
    <message>
        <source>“%1” has been changed by somebody else since you opened it.</source>
        <translation>„%1“ wurde seit dem Öffnen von jemand anderem geändert.</translation>
    </message>
    <message>
        <source>Overwriting it loses their changes.</source>
        <translation>Beim Überschreiben gehen diese Änderungen verloren.</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>Ü&amp;berschreiben</translation>
    </message>
    <message>
        <source>The project was not saved.</source>
        <translation>Das Projekt wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Wird gespeichert…</translation>
    </message>
    <message>
        <source>“%1” was not saved.</source>
        <translation>„%1“ wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>CSV tables (*.csv)</source>
        <translation>CSV-Tabellen (*.csv)</translation>
    </message>
    <message>
        <source>Excel workbooks (*.xlsx)</source>
        <translation>Excel-Arbeitsmappen (*.xlsx)</translation>
    </message>
    <message>
        <source>Headroom</source>
        <translation>Spielraum</translation>
    </message>
    <message>
        <source>With one input changed, it passes: %1</source>
        <translation>Besteht bei Änderung einer einzelnen Eingabe: %1</translation>
    </message>
    <message>
        <source>The maximum conducted power with tune-up tolerance. Type 8.5 (dBm), 8±1 or 8+-1, 16.6 mW, 3 dBm EIRP or 82.4 dBµV/m @ 3 m. ±1 alone adds a tolerance to the measured power.</source>
        <translation>Die maximale leitungsgeführte Leistung mit Tune-up-Toleranz. Geben Sie 8.5 (dBm), 8±1 oder 8+-1, 16.6 mW, 3 dBm EIRP oder 82.4 dBµV/m @ 3 m ein. ±1 allein ergänzt die gemessene Leistung um eine Toleranz.</translation>
    </message>
    <message>
        <source>Column “%1” is read as the distance of the measurement, and not that to the user.</source>
        <translation>Spalte „%1“ wird als Messabstand gelesen, nicht als Abstand zum Benutzer.</translation>
    </message>
    <message>
        <source>The text is not Unicode and is read as %1. If a name looks wrong, save the file as UTF-8.</source>
        <translation>Der Text ist kein Unicode und wird als %1 gelesen. Falls ein Name falsch aussieht, speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>Empty cells of column “%1” are taken as merged with the one above.</source>
        <translation>Leere Zellen der Spalte „%1“ gelten als mit der Zelle darüber verbunden.</translation>
    </message>
    <message>
        <source>A gain of %1 dBi is taken from the difference between radiated and conducted power.</source>
        <translation>Aus der Differenz von abgestrahlter und leitungsgebundener Leistung wird ein Gewinn von %1 dBi übernommen.</translation>
    </message>
    <message>
        <source>The SAR test exclusion, and MPE from 20 cm.</source>
        <translation>Der Ausschluss von der SAR-Prüfung, ab 20 cm MPE.</translation>
    </message>
    <message>
        <source>The exemptions of 47 CFR 1.1307(b)(3).</source>
        <translation>Die Ausnahmen nach 47 CFR 1.1307(b)(3).</translation>
    </message>
    <message>
        <source>Version of %1</source>
        <translation>Version von %1</translation>
    </message>
    <message>
        <source>A filing cites one rule set.</source>
        <translation>Ein Antrag nennt nur ein Regelwerk.</translation>
    </message>
    <message>
        <source>Peak antenna gain. It counts where a clause tests EIRP or ERP, and where the power is a radiated figure.</source>
        <translation>Maximaler Antennengewinn. Er zählt, wo eine Klausel EIRP oder ERP prüft und wo die Leistung ein Strahlungswert ist.</translation>
    </message>
    <message>
        <source>“%1” may be a time that is too long to average over. Write it with its unit, such as s or ms.</source>
        <translation>„%1“ ist möglicherweise eine Zeit, die für die Mittelung zu lang ist. Schreiben Sie den Wert mit Einheit, z. B. s oder ms.</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>Personenkreis</translation>
    </message>
    <message>
        <source>The rows are of different technologies, so they become separate radios.</source>
        <translation>Die Zeilen gehören zu verschiedenen Funktechniken und werden daher zu getrennten Sendern.</translation>
    </message>
    <message>
        <source>Column “%1” may be averaged over more time than the rules allow. Give the power of the burst instead.</source>
        <translation>Spalte „%1“ ist möglicherweise über eine längere Zeit gemittelt, als das Regelwerk erlaubt. Geben Sie stattdessen die Burst-Leistung an.</translation>
    </message>
    <message>
        <source>Reported SAR</source>
        <translation>Ausgewiesene SAR</translation>
    </message>
    <message>
        <source>SAR peak distances</source>
        <translation>Abstände der SAR-Maxima</translation>
    </message>
    <message>
        <source>Chains</source>
        <translation>Sendepfade</translation>
    </message>
    <message>
        <source>Power per</source>
        <translation>Leistungsbezug</translation>
    </message>
    <message>
        <source>Correlated</source>
        <translation>Korreliert</translation>
    </message>
    <message>
        <source>Directional gain</source>
        <translation>Richtgewinn</translation>
    </message>
    <message>
        <source>Cable loss</source>
        <translation>Kabeldämpfung</translation>
    </message>
    <message>
        <source>EIRP cap</source>
        <translation>EIRP-Obergrenze</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Besteht</translation>
    </message>
    <message>
        <source>Does not pass</source>
        <translation>Besteht nicht</translation>
    </message>
    <message>
        <source>This looks like wireless power transfer. KDB 680106 governs that, and Sarex does not assess it.</source>
        <translation>Dies sieht nach drahtloser Energieübertragung aus. Dafür gilt KDB 680106; Sarex bewertet sie nicht.</translation>
    </message>
    <message>
        <source>Radios that take turns add up within the averaging time: %1 come to %2. Lower a power or a duty cycle, or state that they are never active within the same %3.</source>
        <translation>Abwechselnd sendende Sender addieren sich innerhalb der Mittelungszeit: %1 ergeben %2. Senken Sie eine Leistung oder einen Tastgrad, oder geben Sie an, dass sie nie innerhalb derselben %3 aktiv sind.</translation>
    </message>
    <message>
        <source>The channel is so wide that it reaches past the range of its clause, %1. The part outside needs its own evaluation.</source>
        <translation>Der Kanal ist so breit, dass er über den Bereich seines Abschnitts (%1) hinausreicht. Der Teil außerhalb muss gesondert bewertet werden.</translation>
    </message>
    <message>
        <source>The frequency is outside the band that the names give, %1. Correct the name or the frequency.</source>
        <translation>Die Frequenz liegt außerhalb des Bands, das sich aus den Namen ergibt (%1). Korrigieren Sie den Namen oder die Frequenz.</translation>
    </message>
    <message>
        <source>The EIRP of %1 dBm is above the cap of %2. Lower the power or the gain.</source>
        <translation>Die EIRP von %1 dBm liegt über der Obergrenze von %2. Senken Sie die Leistung oder den Gewinn.</translation>
    </message>
    <message>
        <source>The duty cycle is under 100 % and has no justification. Say what limits it.</source>
        <translation>Der Tastgrad liegt unter 100 % und ist nicht begründet. Geben Sie an, was ihn begrenzt.</translation>
    </message>
    <message>
        <source>The distance is over 5 mm and has no justification. Say what keeps the antenna that far away.</source>
        <translation>Der Abstand beträgt mehr als 5 mm und ist nicht begründet. Geben Sie an, was die Antenne auf diesem Abstand hält.</translation>
    </message>
    <message>
        <source>The radio would not pass at 5 mm, and its distance has no justification. Say what keeps the antenna that far away, such as a holder.</source>
        <translation>Der Sender würde bei 5 mm nicht bestehen, und sein Abstand ist nicht begründet. Geben Sie an, was die Antenne auf diesem Abstand hält, etwa eine Halterung.</translation>
    </message>
    <message>
        <source>Its modes are of different technologies, and count as taking turns. Split the radio if they can transmit together, or state on the Simultaneous tab that they cannot.</source>
        <translation>Seine Modi gehören zu verschiedenen Funktechniken und gelten als abwechselnd sendend. Teilen Sie den Sender auf, wenn sie gleichzeitig senden können, oder geben Sie auf der Registerkarte „Gleichzeitig“ an, dass sie es nicht können.</translation>
    </message>
    <message>
        <source>This radio is in no group. Add it to one, or state that it transmits alone.</source>
        <translation>Dieser Sender gehört zu keiner Gruppe. Fügen Sie ihn einer hinzu oder geben Sie an, dass er allein sendet.</translation>
    </message>
    <message>
        <source>SAR limits do not apply under %1. Field strength must be evaluated there.</source>
        <translation>Unter %1 gelten die SAR-Grenzwerte nicht. Dort muss die Feldstärke bewertet werden.</translation>
    </message>
    <message>
        <source>Another radio has this name. Rename one, so that a reader can tell them apart.</source>
        <translation>Ein anderer Sender hat denselben Namen. Benennen Sie einen um, damit Leser sie unterscheiden können.</translation>
    </message>
    <message>
        <source>Another mode of the radio has this name. Rename one, so that a reader can tell them apart.</source>
        <translation>Ein anderer Modus des Senders hat denselben Namen. Benennen Sie einen um, damit Leser sie unterscheiden können.</translation>
    </message>
    <message>
        <source>The separation ratio uses the distance between the antennas. Enter the distance between the SAR peaks, which may be smaller.</source>
        <translation>Das Abstandsverhältnis (SPLSR) verwendet den Abstand zwischen den Antennen. Geben Sie den Abstand zwischen den SAR-Maxima ein, der kleiner sein kann.</translation>
    </message>
    <message>
        <source>The name says implant, but the exposure does not. An implant is exempt only up to 1 mW: set the exposure to Implant.</source>
        <translation>Der Name weist auf ein Implantat hin, die Exposition aber nicht. Ein Implantat ist nur bis 1 mW befreit: Setzen Sie die Exposition auf „Implantat“.</translation>
    </message>
    <message>
        <source>The reported SAR of %1 W/kg is over the limit, though the inputs pass. Check both.</source>
        <translation>Die ausgewiesene SAR von %1 W/kg liegt über dem Grenzwert, obwohl die Eingaben bestehen. Prüfen Sie beides.</translation>
    </message>
    <message>
        <source>The justification speaks of hours or days, but power may be averaged over at most %1. Enter the duty cycle as on-time over period, such as 10 min / 24 h.</source>
        <translation>Die Begründung spricht von Stunden oder Tagen, die Leistung darf aber über höchstens %1 gemittelt werden. Geben Sie den Tastgrad als Sendedauer je Periode ein, z. B. 10 min / 24 h.</translation>
    </message>
    <message>
        <source>The period is longer than the averaging time, so the worst %1 count: %2 %.</source>
        <translation>Die Periode ist länger als die Mittelungszeit; daher zählen die ungünstigsten %1: %2 %.</translation>
    </message>
    <message>
        <source>The occupational limits are closed to a device with a U-NII radio, so those for the general population are applied.</source>
        <translation>Die Grenzwerte für berufliche Exposition sind für ein Gerät mit U-NII-Sender nicht zulässig; daher gelten die für die Allgemeinbevölkerung.</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Aufteilen</translation>
    </message>
    <message>
        <source>Implant</source>
        <translation>Implantat</translation>
    </message>
    <message>
        <source>An implant is exempt only up to 1 mW.</source>
        <translation>Ein Implantat ist nur bis 1 mW befreit.</translation>
    </message>
    <message>
        <source>Chain</source>
        <translation>Je Pfad</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>General population</source>
        <translation>Allgemeinbevölkerung</translation>
    </message>
    <message>
        <source>Occupational</source>
        <translation>Beruflich</translation>
    </message>
    <message>
        <source>The number of gains is not the number of chains. Enter one gain, or one for each chain.</source>
        <translation>Die Anzahl der Gewinne entspricht nicht der Anzahl der Sendepfade. Geben Sie einen Gewinn ein oder einen je Sendepfad.</translation>
    </message>
    <message>
        <source>No antenna gain is entered, and at 6 dBi this would not pass. Enter the gain.</source>
        <translation>Es ist kein Antennengewinn eingetragen, und bei 6 dBi würde dies nicht bestehen. Geben Sie den Gewinn ein.</translation>
    </message>
    <message>
        <source>%1, uncorrelated</source>
        <translation>%1, unkorreliert</translation>
    </message>
    <message>
        <source>Gain less cable loss</source>
        <translation>Gewinn abzüglich Kabeldämpfung</translation>
    </message>
    <message>
        <source>Conducted power per chain</source>
        <translation>Leitungsgeführte Leistung je Sendepfad</translation>
    </message>
    <message>
        <source>Conducted power</source>
        <translation>Leitungsgeführte Leistung</translation>
    </message>
    <message>
        <source>Sum of the chains</source>
        <translation>Summe der Sendepfade</translation>
    </message>
    <message>
        <source>no distance between the SAR peaks is entered</source>
        <translation>es ist kein Abstand zwischen den SAR-Maxima eingetragen</translation>
    </message>
    <message>
        <source>Sum of ratios</source>
        <translation>Summe der Quotienten</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Quotient</translation>
    </message>
    <message>
        <source>Not excluded alone, and no reported SAR</source>
        <translation>Einzeln nicht ausgenommen und keine ausgewiesene SAR</translation>
    </message>
    <message>
        <source>Does not pass alone</source>
        <translation>Besteht einzeln nicht</translation>
    </message>
    <message>
        <source>The device does not pass. The letter will name what needs evaluation.</source>
        <translation>Das Gerät besteht nicht. Das Schreiben wird nennen, was geprüft werden muss.</translation>
    </message>
    <message>
        <source>&amp;Mobile, 20 cm</source>
        <translation>&amp;Mobil, 20 cm</translation>
    </message>
    <message>
        <source>such as 2.5, or one for each chain: 2.66; 2.76</source>
        <translation>z. B. 2.5 oder einer je Sendepfad: 2.66; 2.76</translation>
    </message>
    <message>
        <source>1; for MIMO, how many transmit at once</source>
        <translation>1; bei MIMO die Zahl der gleichzeitig sendenden Pfade</translation>
    </message>
    <message>
        <source>Gain (dBi)</source>
        <translation>Gewinn (dBi)</translation>
    </message>
    <message>
        <source>up to %1 dBi</source>
        <translation>bis %1 dBi</translation>
    </message>
    <message>
        <source>Taking turns</source>
        <translation>Abwechselndes Senden</translation>
    </message>
    <message>
        <source>Delete a radio that transmits together with others?</source>
        <translation>Möchten Sie einen Sender löschen, der gleichzeitig mit anderen sendet?</translation>
    </message>
    <message>
        <source>It leaves the sums of: %1</source>
        <translation>Er entfällt in den Summen von: %1</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Not passing: %1 of %2. Worst: %3</source>
        <translation>Nicht bestanden: %1 von %2. Ungünstigster Fall: %3</translation>
    </message>
    <message>
        <source>It is still open which radios transmit together.</source>
        <translation>Es ist noch offen, welche Sender gleichzeitig senden.</translation>
    </message>
    <message>
        <source>Mobile (20 cm)</source>
        <translation>Mobil (20 cm)</translation>
    </message>
    <message>
        <source>Mobile puts every radio at 20 cm, for an MPE report.</source>
        <translation>„Mobil“ setzt für einen MPE-Bericht jeden Sender auf 20 cm.</translation>
    </message>
    <message>
        <source>Radios that share no group are never active within the same %1</source>
        <translation>Sender ohne gemeinsame Gruppe sind nie innerhalb derselben %1 aktiv</translation>
    </message>
    <message>
        <source>Power
per</source>
        <translation>Leistungs-
bezug</translation>
    </message>
    <message>
        <source>Whether the powers entered are those of one chain, or the total of all.</source>
        <translation>Ob die eingegebenen Leistungen für einen Sendepfad gelten oder die Summe aller sind.</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>Correlated signals, as in beamforming, add to the gain. Choose No only if they never are.</source>
        <translation>Korrelierte Signale, etwa beim Beamforming, erhöhen den Gewinn. Wählen Sie „Nein“ nur, wenn sie nie korreliert sind.</translation>
    </message>
    <message>
        <source>Directional
gain (dBi)</source>
        <translation>Richtgewinn
(dBi)</translation>
    </message>
    <message>
        <source>In italics it is worked out from the gains of the chains. A figure typed here replaces that.</source>
        <translation>Ein kursiver Wert ist aus den Gewinnen der Sendepfade berechnet. Ein hier eingegebener Wert ersetzt ihn.</translation>
    </message>
    <message>
        <source>Cable loss
(dB)</source>
        <translation>Kabeldämpfung
(dB)</translation>
    </message>
    <message>
        <source>Between the transmitter and the antenna. It comes off the gain, and never off the conducted power.</source>
        <translation>Zwischen Sender und Antenne. Sie wird vom Gewinn abgezogen, nie von der leitungsgeführten Leistung.</translation>
    </message>
    <message>
        <source>EIRP or
ERP cap</source>
        <translation>EIRP-/ERP-
Obergrenze</translation>
    </message>
    <message>
        <source>The highest radiated power that the band&apos;s own rules allow, such as 33 dBm or 7 W ERP. It limits the highest gain.</source>
        <translation>Die höchste Strahlungsleistung, die die Vorschriften für das Band zulassen, z. B. 33 dBm oder 7 W ERP. Sie begrenzt den höchsten Gewinn.</translation>
    </message>
    <message>
        <source>For several chains, type one gain for all, or one for each: 2.66; 2.76.</source>
        <translation>Geben Sie bei mehreren Sendepfaden einen Gewinn für alle ein oder einen je Pfad: 2.66; 2.76.</translation>
    </message>
    <message>
        <source>How many chains transmit at once. Their powers are added.</source>
        <translation>Wie viele Sendepfade gleichzeitig senden. Ihre Leistungen werden addiert.</translation>
    </message>
    <message>
        <source>Antennas of each radio</source>
        <translation>Antennen jedes Senders</translation>
    </message>
    <message>
        <source>Where a mode differs</source>
        <translation>Abweichungen einzelner Modi</translation>
    </message>
    <message>
        <source>This radio is in a group. Take it out of its groups first.</source>
        <translation>Dieser Sender gehört zu einer Gruppe. Nehmen Sie ihn zuerst aus seinen Gruppen heraus.</translation>
    </message>
    <message>
        <source>Transmits
alone</source>
        <translation>Sendet
allein</translation>
    </message>
    <message>
        <source>Modes
take turns</source>
        <translation>Modi senden
abwechselnd</translation>
    </message>
    <message>
        <source>Statements</source>
        <translation>Erklärungen</translation>
    </message>
    <message>
        <source>Antennas
(mm)</source>
        <translation>Antennen
(mm)</translation>
    </message>
    <message>
        <source>SAR peaks
(mm)</source>
        <translation>SAR-Maxima
(mm)</translation>
    </message>
    <message>
        <source>The distance between the two SAR peaks in this position, for the separation ratio.</source>
        <translation>Der Abstand zwischen den beiden SAR-Maxima in dieser Position, für das Abstandsverhältnis (SPLSR).</translation>
    </message>
    <message>
        <source>Distances</source>
        <translation>Abstände</translation>
    </message>
    <message>
        <source>The estimated or reported SAR of each member&apos;s worst channel, added up.</source>
        <translation>Die Summe der geschätzten oder ausgewiesenen SAR des ungünstigsten Kanals jedes Mitglieds.</translation>
    </message>
    <message>
        <source>The sum of ratios or, where that is too high, the highest SAR to peak location separation ratio.</source>
        <translation>Die Summe der Quotienten oder, wenn diese zu hoch ist, das höchste Verhältnis von SAR zum Abstand der Maxima (SPLSR).</translation>
    </message>
    <message>
        <source>Safe distance
(mm)</source>
        <translation>Sicherheitsabstand
(mm)</translation>
    </message>
    <message>
        <source>With all its radios at this distance or more, the group passes.</source>
        <translation>Haben alle ihre Sender mindestens diesen Abstand, besteht die Gruppe.</translation>
    </message>
    <message>
        <source>One transmitter, with its chains. Its modes take turns: bands that transmit at once are a radio each.</source>
        <translation>Ein Sender mit seinen Sendepfaden. Seine Modi senden abwechselnd: Gleichzeitig sendende Bänder sind jeweils ein eigener Sender.</translation>
    </message>
    <message>
        <source>The minimum test separation distance between the antenna and the user. Under 5 mm counts as 5 mm. From 200 mm the device is mobile.</source>
        <translation>Der minimale Prüfabstand zwischen Antenne und Benutzer. Unter 5 mm zählt als 5 mm. Ab 200 mm gilt das Gerät als mobil.</translation>
    </message>
    <message>
        <source>Distance
justification</source>
        <translation>Abstands-
begründung</translation>
    </message>
    <message>
        <source>Reported SAR
(W/kg)</source>
        <translation>Ausgewiesene SAR
(W/kg)</translation>
    </message>
    <message>
        <source>The share of time for which the source itself transmits. Type 4.3%, -17.64 dB, 0.7/40.7 ms or a product such as 2/8 x 10%.</source>
        <translation>Der Zeitanteil, in dem die Quelle selbst sendet. Geben Sie 4.3%, -17.64 dB, 0.7/40.7 ms oder ein Produkt wie 2/8 x 10% ein.</translation>
    </message>
    <message>
        <source>Duty cycle
justification</source>
        <translation>Tastgrad-
begründung</translation>
    </message>
    <message>
        <source>For Bluetooth, Wi-Fi, 802.15.4, UWB and cellular bands, a channel number fills in its frequency.</source>
        <translation>Bei Bluetooth, Wi-Fi, 802.15.4, UWB und Mobilfunkbändern wird die Frequenz aus der Kanalnummer ergänzt.</translation>
    </message>
    <message>
        <source>Gain used
(dBi)</source>
        <translation>Angesetzter
Gewinn (dBi)</translation>
    </message>
    <message>
        <source>The directional gain less cable loss.</source>
        <translation>Der Richtgewinn abzüglich der Kabeldämpfung.</translation>
    </message>
    <message>
        <source>Highest
gain (dBi)</source>
        <translation>Höchster
Gewinn (dBi)</translation>
    </message>
    <message>
        <source>The highest gain, as used, at which this passes alone and stays within any cap.</source>
        <translation>Der höchste angesetzte Gewinn, bei dem dies einzeln besteht und eine etwaige Obergrenze einhält.</translation>
    </message>
    <message>
        <source>P with the gain used.</source>
        <translation>P mit dem angesetzten Gewinn.</translation>
    </message>
    <message>
        <source>Density
(mW/cm²)</source>
        <translation>Leistungsdichte
(mW/cm²)</translation>
    </message>
    <message>
        <source>The result over its limit.</source>
        <translation>Das Ergebnis geteilt durch seinen Grenzwert.</translation>
    </message>
    <message>
        <source>Allowed
power (dBm)</source>
        <translation>Zulässige
Leistung (dBm)</translation>
    </message>
    <message>
        <source>The highest tune-up power at which this channel passes.</source>
        <translation>Die höchste Tune-up-Leistung, bei der dieser Kanal besteht.</translation>
    </message>
    <message>
        <source>Required
distance (mm)</source>
        <translation>Erforderlicher
Abstand (mm)</translation>
    </message>
    <message>
        <source>The smallest distance at which this channel passes.</source>
        <translation>Der kleinste Abstand, bei dem dieser Kanal besteht.</translation>
    </message>
    <message>
        <source>Allowed
duty (%)</source>
        <translation>Zulässiger
Tastgrad (%)</translation>
    </message>
    <message>
        <source>The highest duty cycle at which this channel passes.</source>
        <translation>Der höchste Tastgrad, bei dem dieser Kanal besteht.</translation>
    </message>
    <message>
        <source>Gateway (MIMO, MPE)</source>
        <translation>Gateway (MIMO, MPE)</translation>
    </message>
    <message>
        <source>Tracker (Cellular, MPE)</source>
        <translation>Tracker (Mobilfunk, MPE)</translation>
    </message>
    <message>
        <source>The implant&apos;s power is a radiated figure, and 0 dBi is assumed. An implanted antenna often has far less, so that the conducted power is far higher. Enter the gain.</source>
        <translation>Die Leistung des Implantats ist ein Strahlungswert, und 0 dBi wird angenommen. Eine implantierte Antenne hat oft weit weniger, sodass die leitungsgebundene Leistung weit höher ist. Geben Sie den Gewinn ein.</translation>
    </message>
    <message>
        <source>Column “%1” is hidden, and is not used.</source>
        <translation>Spalte „%1“ ist ausgeblendet und wird nicht verwendet.</translation>
    </message>
    <message>
        <source>Column “%1” is hidden. Should it be used?</source>
        <translation>Spalte „%1“ ist ausgeblendet. Soll sie verwendet werden?</translation>
    </message>
    <message>
        <source>Column “%1” is hidden, and counts where it is the worse figure.</source>
        <translation>Spalte „%1“ ist ausgeblendet und zählt, wo sie den ungünstigeren Wert hat.</translation>
    </message>
    <message>
        <source>Column “%1” is the power of one chain. How many transmit together?</source>
        <translation>Spalte „%1“ ist die Leistung eines Sendepfads. Wie viele senden gleichzeitig?</translation>
    </message>
    <message>
        <source>Column “%1” may be one of several chains that transmit together.</source>
        <translation>Spalte „%1“ kann einer von mehreren gleichzeitig sendenden Pfaden sein.</translation>
    </message>
    <message>
        <source>Column “%1” has no unit.</source>
        <translation>Spalte „%1“ hat keine Einheit.</translation>
    </message>
    <message>
        <source>Column “%1” is read as that of a test mode, and does not lower the power.</source>
        <translation>Spalte „%1“ gilt als Wert eines Testmodus und senkt die Leistung nicht.</translation>
    </message>
    <message>
        <source>Is column “%1” still to be added to the power?</source>
        <translation>Muss Spalte „%1“ noch zur Leistung addiert werden?</translation>
    </message>
    <message>
        <source>Column “%1” is added to the measured power.</source>
        <translation>Spalte „%1“ wird zur gemessenen Leistung addiert.</translation>
    </message>
    <message>
        <source>The note “%1” gives a smaller distance than the table.</source>
        <translation>Die Anmerkung „%1“ nennt einen kleineren Abstand als die Tabelle.</translation>
    </message>
    <message>
        <source>The note “%1” gives a step in dB. Is it to be added?</source>
        <translation>Die Anmerkung „%1“ nennt einen Wert in dB. Soll er addiert werden?</translation>
    </message>
    <message>
        <source>The line “%1” holds figures that fall in no column.</source>
        <translation>Die Zeile „%1“ enthält Zahlen, die in keine Spalte fallen.</translation>
    </message>
    <message>
        <source>%1: %2 is taken from “%3”.</source>
        <translation>%1: %2 stammt aus „%3“.</translation>
    </message>
    <message>
        <source>Column “%1” holds 7.5, which may be a result or the limit for extremities.</source>
        <translation>Spalte „%1“ enthält 7.5: ein Ergebnis oder der Grenzwert für Extremitäten.</translation>
    </message>
    <message>
        <source>Column “%1” may be the regulator&apos;s limit or the tune-up limit.</source>
        <translation>Spalte „%1“ kann der regulatorische Grenzwert oder die Tune-up-Grenze sein.</translation>
    </message>
    <message>
        <source>Column “%1”: %2 is read as %3.</source>
        <translation>Spalte „%1“: %2 wird als %3 gelesen.</translation>
    </message>
    <message>
        <source>Column “%1” may or may not have the duty cycle in it.</source>
        <translation>Ob Spalte „%1“ den Tastgrad schon enthält, ist unklar.</translation>
    </message>
    <message>
        <source>What kind of power is column “%1”?</source>
        <translation>Welche Art von Leistung ist Spalte „%1“?</translation>
    </message>
    <message>
        <source>Column “%1” may hold a tolerance or a power.</source>
        <translation>Spalte „%1“ kann eine Toleranz oder eine Leistung enthalten.</translation>
    </message>
    <message>
        <source>“%1” matches no radio of the project. Give it the radio&apos;s name, or add it as a new radio.</source>
        <translation>„%1“ passt zu keinem Sender des Projekts. Geben Sie den Namen des Senders an, oder fügen Sie einen neuen Sender hinzu.</translation>
    </message>
    <message>
        <source>“%1” matches several radios of the project. Give it the name of one.</source>
        <translation>„%1“ passt zu mehreren Sendern des Projekts. Geben Sie den Namen eines Senders an.</translation>
    </message>
    <message>
        <source>The table changes nothing in the project.</source>
        <translation>Die Tabelle ändert nichts am Projekt.</translation>
    </message>
    <message>
        <source>“%1” matches no mode of its radio.</source>
        <translation>„%1“ passt zu keinem Modus des Senders.</translation>
    </message>
    <message>
        <source>“%1” is added as a new mode.</source>
        <translation>„%1“ wird als neuer Modus hinzugefügt.</translation>
    </message>
    <message>
        <source>The project has several positions, and the table does not say which its distances are for.</source>
        <translation>Das Projekt hat mehrere Positionen, und die Tabelle sagt nicht, für welche ihre Abstände gelten.</translation>
    </message>
    <message>
        <source>Channels that the project does not have are added.</source>
        <translation>Kanäle, die im Projekt fehlen, werden hinzugefügt.</translation>
    </message>
    <message>
        <source>Column “%1” is not understood, and its figures could raise the exposure.</source>
        <translation>Spalte „%1“ ist unbekannt, und ihre Werte könnten die Exposition erhöhen.</translation>
    </message>
    <message>
        <source>The note “%1” gives a higher power than the table.</source>
        <translation>Die Anmerkung „%1“ nennt eine höhere Leistung als die Tabelle.</translation>
    </message>
    <message>
        <source>%1: the row is read with more exposure, which gives this printed result.</source>
        <translation>%1: Die Zeile wird mit der höheren Exposition gelesen, die dieses Ergebnis ergibt.</translation>
    </message>
    <message>
        <source>%1: the table&apos;s own result is over the limit, but its inputs would pass. An input may be missing.</source>
        <translation>%1: Das Ergebnis der Tabelle liegt über dem Grenzwert, ihre Eingaben würden aber bestehen. Vielleicht fehlt eine Eingabe.</translation>
    </message>
    <message>
        <source>Antenna</source>
        <translation>Antenne</translation>
    </message>
    <message>
        <source>Added to the power</source>
        <translation>Zuschlag zur Leistung</translation>
    </message>
    <message>
        <source>Added to the gain</source>
        <translation>Zuschlag zum Gewinn</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>Ignorieren</translation>
    </message>
    <message>
        <source>The rows of antennas that transmit together are added up.</source>
        <translation>Die Zeilen gleichzeitig sendender Antennen werden addiert.</translation>
    </message>
    <message>
        <source>A duty cycle of %1 % is taken from the time-averaged power.</source>
        <translation>Aus der zeitgemittelten Leistung folgt ein Tastgrad von %1 %.</translation>
    </message>
    <message>
        <source>A table without a distance or a gain takes the worst of the other tables.</source>
        <translation>Eine Tabelle ohne Abstand oder Gewinn übernimmt den ungünstigsten Wert der anderen.</translation>
    </message>
    <message>
        <source>Column “%1”: the names do not say whose channel numbers these are, so their frequencies are open.</source>
        <translation>Spalte „%1“: Die Namen sagen nicht, wessen Kanalnummern das sind. Die Frequenzen sind daher offen.</translation>
    </message>
    <message>
        <source>Rows that name a band and no frequency are assessed at the band&apos;s edges.</source>
        <translation>Zeilen mit einem Band, aber ohne Frequenz werden an den Bandgrenzen bewertet.</translation>
    </message>
    <message>
        <source>With what is added to it, the power is out of range.</source>
        <translation>Mit den Zuschlägen liegt die Leistung außerhalb des zulässigen Bereichs.</translation>
    </message>
    <message>
        <source>%1: this is more than the conducted power and the gain give, and is used in their place.</source>
        <translation>%1: Das ist mehr, als leitungsgebundene Leistung und Gewinn ergeben, und wird stattdessen verwendet.</translation>
    </message>
    <message>
        <source>The formula was never calculated. Open the workbook in a spreadsheet, and save it.</source>
        <translation>Die Formel wurde nie berechnet. Öffnen Sie die Arbeitsmappe in einer Tabellenkalkulation, und speichern Sie sie.</translation>
    </message>
    <message>
        <source>Row %1 is taken for a title or note: “%2”.</source>
        <translation>Zeile %1 gilt als Titel oder Anmerkung: „%2“.</translation>
    </message>
    <message>
        <source>Row %1: there are too many separate tables. Import them in several steps.</source>
        <translation>Zeile %1: Es sind zu viele einzelne Tabellen. Importieren Sie sie in mehreren Schritten.</translation>
    </message>
    <message>
        <source>Hidden rows are read like the others.</source>
        <translation>Ausgeblendete Zeilen werden wie die anderen gelesen.</translation>
    </message>
    <message>
        <source>The page is nested too deeply.</source>
        <translation>Die Seite ist zu tief verschachtelt.</translation>
    </message>
    <message>
        <source>Whole document</source>
        <translation>Ganzes Dokument</translation>
    </message>
    <message>
        <source>Table %1</source>
        <translation>Tabelle %1</translation>
    </message>
    <message>
        <source>The file is damaged: its part “%1” cannot be read.</source>
        <translation>Die Datei ist beschädigt: Ihr Teil „%1“ ist nicht lesbar.</translation>
    </message>
    <message>
        <source>The file is damaged: it cannot be unpacked.</source>
        <translation>Die Datei ist beschädigt: Sie lässt sich nicht entpacken.</translation>
    </message>
    <message>
        <source>The imported column “%1” holds figures that were not used. Check that they do not matter.</source>
        <translation>Die importierte Spalte „%1“ enthält Werte, die nicht verwendet wurden. Prüfen Sie, dass sie keine Rolle spielen.</translation>
    </message>
    <message>
        <source>The imported note “%1” holds a figure that was not used. Check that it does not matter.</source>
        <translation>Die importierte Anmerkung „%1“ enthält einen Wert, der nicht verwendet wurde. Prüfen Sie, dass er keine Rolle spielt.</translation>
    </message>
    <message>
        <source>The sheet “%1” was not imported. Check that it holds no other radio.</source>
        <translation>Das Blatt „%1“ wurde nicht importiert. Prüfen Sie, dass es keinen weiteren Sender enthält.</translation>
    </message>
    <message>
        <source>“%1” is struck out, deleted or hidden in the imported table, and was not used.</source>
        <translation>„%1“ ist in der importierten Tabelle durchgestrichen, gelöscht oder ausgeblendet und wurde nicht verwendet.</translation>
    </message>
    <message>
        <source>The imported column “%1” does not follow from the table&apos;s other figures. The higher exposure was taken; check both.</source>
        <translation>Die importierte Spalte „%1“ folgt nicht aus den übrigen Werten der Tabelle. Die höhere Exposition wurde genommen; prüfen Sie beide.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Resulting rows</source>
        <translation>Resultierende Zeilen</translation>
    </message>
    <message>
        <source>Updates to the radios that match</source>
        <translation>Aktualisierung passender Sender</translation>
    </message>
    <message>
        <source>Question 1 of %1: %2</source>
        <translation>Frage 1 von %1: %2</translation>
    </message>
    <message>
        <source>Used</source>
        <translation>Verwendet</translation>
    </message>
    <message>
        <source>Checked</source>
        <translation>Geprüft</translation>
    </message>
    <message>
        <source>Harmless</source>
        <translation>Unerheblich</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Frage</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Spalte</translation>
    </message>
    <message>
        <source>First cell</source>
        <translation>Erste Zelle</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Radio and mode</source>
        <translation>Sender und Modus</translation>
    </message>
    <message>
        <source>The rows appear when nothing is missing or in question.</source>
        <translation>Die Zeilen erscheinen, sobald nichts mehr fehlt oder offen ist.</translation>
    </message>
    <message>
        <source>its key of %1 bits is too weak</source>
        <translation>sein Schlüssel mit %1 Bit ist zu schwach</translation>
    </message>
    <message>
        <source>it is not meant for signing documents</source>
        <translation>es ist nicht zum Signieren von Dokumenten bestimmt</translation>
    </message>
    <message>
        <source>the digest %1 is too weak</source>
        <translation>der Hash %1 ist zu schwach</translation>
    </message>
    <message>
        <source>The letter has no open signature field “%1”.</source>
        <translation>Das Schreiben hat kein offenes Signaturfeld „%1“.</translation>
    </message>
    <message>
        <source>The pages are not what the attached inputs give, so Sarex will not sign them.</source>
        <translation>Die Seiten ergeben sich nicht aus den angehängten Eingaben; Sarex signiert sie daher nicht.</translation>
    </message>
    <message>
        <source>An earlier signature certifies or locks the letter, and allows no further one.</source>
        <translation>Eine frühere Signatur zertifiziert oder sperrt das Schreiben und erlaubt keine weitere.</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>They are what the attached inputs give.</source>
        <translation>Sie ergeben sich aus den angehängten Eingaben.</translation>
    </message>
    <message>
        <source>They differ from what the attached inputs give.</source>
        <translation>Sie weichen von dem ab, was die angehängten Eingaben ergeben.</translation>
    </message>
    <message>
        <source>Not compared: another release, system or font set them. Read them against the inputs yourself.</source>
        <translation>Nicht verglichen: Sie stammen aus einer anderen Version, einem anderen System oder einer anderen Schrift. Vergleichen Sie sie selbst mit den Eingaben.</translation>
    </message>
    <message>
        <source>Not compared, for lack of inputs.</source>
        <translation>Nicht verglichen, da die Eingaben fehlen.</translation>
    </message>
    <message>
        <source>Time stamp</source>
        <translation>Zeitstempel</translation>
    </message>
    <message>
        <source>Signature field</source>
        <translation>Signaturfeld</translation>
    </message>
    <message>
        <source>This signature stands on the line of %1.</source>
        <translation>Diese Signatur steht auf der Zeile von %1.</translation>
    </message>
    <message>
        <source>Not signed</source>
        <translation>Nicht signiert</translation>
    </message>
    <message>
        <source>Each approver&apos;s line is a signature field. Others can sign theirs later. With a key on a token or in the Windows store, sign yours in Acrobat or another program; Sarex verifies that too.</source>
        <translation>Jede Unterschriftszeile ist ein Signaturfeld. Andere können ihres später signieren. Mit einem Schlüssel auf einem Token oder im Windows-Speicher signieren Sie Ihres in Acrobat oder einem anderen Programm; Sarex prüft auch das.</translation>
    </message>
    <message>
        <source>Choose the line to sign.</source>
        <translation>Wählen Sie die Zeile, die Sie signieren.</translation>
    </message>
    <message>
        <source>“%1” is a digitally signed letter.</source>
        <translation>„%1“ ist ein digital signiertes Schreiben.</translation>
    </message>
    <message>
        <source>Replacing it destroys its signatures. For a new issue, choose another name.</source>
        <translation>Beim Ersetzen gehen seine Signaturen verloren. Wählen Sie für eine neue Ausgabe einen anderen Namen.</translation>
    </message>
    <message>
        <source>Readers will not trust the certificate: %1.</source>
        <translation>Empfänger werden dem Zertifikat nicht vertrauen: %1.</translation>
    </message>
    <message>
        <source>None: an invisible signature</source>
        <translation>Keine: eine unsichtbare Signatur</translation>
    </message>
    <message>
        <source>Your name and the date fill your line. Nothing else changes, and earlier signatures stay valid.</source>
        <translation>Ihr Name und das Datum füllen Ihre Zeile. Sonst ändert sich nichts, und frühere Signaturen bleiben gültig.</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>The table leaves out what is used in none of the project&apos;s markets: %1</source>
        <translation>Die Tabelle lässt weg, was in keinem Markt des Projekts verwendet wird: %1</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>A project has one rule set for each market.</source>
        <translation>Ein Projekt hat ein Regelwerk je Markt.</translation>
    </message>
    <message>
        <source>The justification “%1” is not used: an earlier row gives another.</source>
        <translation>Die Begründung „%1“ wird nicht verwendet: Eine frühere Zeile nennt eine andere.</translation>
    </message>
    <message>
        <source>“%1” matches modes of different markets. Give the table a column “Markets”.</source>
        <translation>„%1“ passt zu Modi verschiedener Märkte. Geben Sie der Tabelle eine Spalte „Markets“.</translation>
    </message>
    <message>
        <source>Duty cycle justification</source>
        <translation>Begründung des Tastgrads</translation>
    </message>
    <message>
        <source>Distance justification</source>
        <translation>Begründung des Abstands</translation>
    </message>
    <message>
        <source>Markets</source>
        <translation>Märkte</translation>
    </message>
    <message>
        <source>Interpolate in distance</source>
        <translation>Über den Abstand interpolieren</translation>
    </message>
    <message>
        <source>A project can hold at most %1 pictures.</source>
        <translation>Ein Projekt kann höchstens %1 Bilder enthalten.</translation>
    </message>
    <message>
        <source>A lab can have at most %1 accreditation marks.</source>
        <translation>Ein Labor kann höchstens %1 Akkreditierungszeichen haben.</translation>
    </message>
    <message>
        <source>EU</source>
        <translation>EU</translation>
    </message>
    <message>
        <source>The low-power exclusion, and the reference levels from 20 cm.</source>
        <translation>Die Ausnahme für kleine Leistung und die Referenzwerte ab 20 cm.</translation>
    </message>
    <message>
        <source>Greater of P and EIRP</source>
        <translation>Größerer Wert aus P und EIRP</translation>
    </message>
    <message>
        <source>EN 62479 begins at 10 MHz. Below that, the fields must be assessed.</source>
        <translation>EN 62479 beginnt bei 10 MHz. Darunter sind die Felder zu bewerten.</translation>
    </message>
    <message>
        <source>An implant needs an assessment of its own in the EU.</source>
        <translation>Ein Implantat braucht in der EU eine eigene Bewertung.</translation>
    </message>
    <message>
        <source>US</source>
        <translation>USA</translation>
    </message>
    <message>
        <source>KDB rounding</source>
        <translation>KDB-Rundung</translation>
    </message>
    <message>
        <source>The table reports %1, but its inputs give %2 (%3 with KDB rounding). Check the inputs or correct the report.</source>
        <translation>Die Tabelle nennt %1, ihre Eingaben ergeben aber %2 (%3 mit KDB-Rundung). Prüfen Sie die Eingaben oder korrigieren Sie den Bericht.</translation>
    </message>
    <message>
        <source>Rounding decides: the figure is %1 unrounded and %2 with KDB rounding, against %3. Less power or more distance would settle it.</source>
        <translation>Die Rundung entscheidet: Der Wert ist %1 ungerundet und %2 mit KDB-Rundung, bei einem Grenzwert von %3. Weniger Leistung oder mehr Abstand schafft Klarheit.</translation>
    </message>
    <message>
        <source>With KDB rounding</source>
        <translation>Mit KDB-Rundung</translation>
    </message>
    <message>
        <source>Canada</source>
        <translation>Kanada</translation>
    </message>
    <message>
        <source>ISED&apos;s exemption limits, and its reference levels from 20 cm.</source>
        <translation>Die Freistellungsgrenzen von ISED und seine Referenzwerte ab 20 cm.</translation>
    </message>
    <message>
        <source>Below 10 MHz, nerve stimulation must be assessed. Sarex does not do that.</source>
        <translation>Unter 10 MHz ist die Nervenreizung zu bewerten. Das leistet Sarex nicht.</translation>
    </message>
    <message>
        <source>Above 6 GHz and within 200 mm, only 1 mW up to 30 GHz is exempt. Power density must be evaluated.</source>
        <translation>Über 6 GHz und innerhalb von 200 mm ist nur 1 mW bis 30 GHz freigestellt. Die Leistungsdichte ist zu bewerten.</translation>
    </message>
    <message>
        <source>For controlled use</source>
        <translation>Für kontrollierte Nutzung</translation>
    </message>
    <message>
        <source>For limbs</source>
        <translation>Für Gliedmaßen</translation>
    </message>
    <message>
        <source>Reference level</source>
        <translation>Referenzwert</translation>
    </message>
    <message>
        <source>Exemption limit</source>
        <translation>Freistellungsgrenze</translation>
    </message>
    <message>
        <source>Complies</source>
        <translation>Konform</translation>
    </message>
    <message>
        <source>Exceeds the limit</source>
        <translation>Grenzwert überschritten</translation>
    </message>
    <message>
        <source>This looks like wireless power transfer, which has rules of its own. Sarex does not assess it.</source>
        <translation>Das sieht nach drahtloser Energieübertragung aus, für die eigene Regeln gelten. Sarex bewertet sie nicht.</translation>
    </message>
    <message>
        <source>A draft cannot be signed. Fix its errors first.</source>
        <translation>Ein Entwurf kann nicht signiert werden. Beheben Sie zuerst seine Fehler.</translation>
    </message>
    <message>
        <source>The file cannot be packed.</source>
        <translation>Die Datei kann nicht gepackt werden.</translation>
    </message>
    <message>
        <source>The template needs {{body}} once, alone in a paragraph of its text.</source>
        <translation>Die Vorlage braucht {{body}} genau einmal, allein in einem Absatz ihres Textes.</translation>
    </message>
    <message>
        <source>The template has fields that Sarex does not know, and leaves as they are: %1</source>
        <translation>Die Vorlage hat Felder, die Sarex nicht kennt und unverändert lässt: %1</translation>
    </message>
    <message>
        <source>This is not a Word document without macros. In Word, save it as “Word Document (*.docx)”.</source>
        <translation>Dies ist kein Word-Dokument ohne Makros. Speichern Sie es in Word als „Word-Dokument (*.docx)“.</translation>
    </message>
    <message>
        <source>The ISED certification number is missing. Enter it in the letter details.</source>
        <translation>Die ISED-Zertifizierungsnummer fehlt. Tragen Sie sie in den Angaben zum Schreiben ein.</translation>
    </message>
    <message>
        <source>The ISED certification number is malformed. It is a company number, a hyphen, and up to 11 capitals or digits.</source>
        <translation>Die ISED-Zertifizierungsnummer ist fehlerhaft. Sie besteht aus Firmennummer, Bindestrich und bis zu 11 Großbuchstaben oder Ziffern.</translation>
    </message>
    <message>
        <source>The result rests on figures that Sarex has from memory. Compare them with your own copy, and confirm them: %1.</source>
        <translation>Das Ergebnis beruht auf Werten, die Sarex nur aus dem Gedächtnis hat. Vergleichen Sie sie mit Ihrem Exemplar und bestätigen Sie sie: %1.</translation>
    </message>
    <message>
        <source>The issue that is replaced must come before this one. Correct either.</source>
        <translation>Die ersetzte Ausgabe muss vor dieser liegen. Korrigieren Sie eine der beiden.</translation>
    </message>
    <message>
        <source>The revision history has the issue “%1”, and the letter is issue “%2”. List each issue once, up to this one.</source>
        <translation>Die Änderungshistorie enthält die Ausgabe „%1“, das Schreiben ist Ausgabe „%2“. Führen Sie jede Ausgabe bis zu dieser einmal auf.</translation>
    </message>
    <message>
        <source>%1 dBm is a very high power. If it is a field strength, type %1 dBuV/m @ 3 m.</source>
        <translation>%1 dBm ist eine sehr hohe Leistung. Falls es eine Feldstärke ist, geben Sie %1 dBuV/m @ 3 m ein.</translation>
    </message>
    <message>
        <source>The limit is lower at %1, between two of the channels, and would not be met there. Add that channel, or give each band a mode of its own.</source>
        <translation>Bei %1, zwischen zwei Kanälen, ist der Grenzwert niedriger und würde nicht eingehalten. Fügen Sie diesen Kanal hinzu oder geben Sie jedem Band einen eigenen Modus.</translation>
    </message>
    <message>
        <source>The mode is used in none of the project&apos;s markets, so it is not assessed.</source>
        <translation>Der Modus wird in keinem Markt des Projekts verwendet und daher nicht bewertet.</translation>
    </message>
    <message>
        <source>Confirm…</source>
        <translation>Bestätigen…</translation>
    </message>
    <message>
        <source>Not covered by this rule</source>
        <translation>Von dieser Regel nicht erfasst</translation>
    </message>
    <message>
        <source>Formal report</source>
        <translation>Formeller Bericht</translation>
    </message>
    <message>
        <source>No mode is used in this market. Add it to a mode&apos;s markets, or remove the market.</source>
        <translation>In diesem Markt wird kein Modus verwendet. Nehmen Sie ihn bei einem Modus auf oder entfernen Sie den Markt.</translation>
    </message>
    <message>
        <source>Confirm Figures of %1</source>
        <translation>Werte von %1 bestätigen</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>List &amp;all recalled figures, so that no later project asks again</source>
        <translation>&amp;Alle ungeprüften Werte auflisten, damit kein späteres Projekt erneut fragt</translation>
    </message>
    <message>
        <source>They Match My Copy</source>
        <translation>Sie stimmen mit meinem Exemplar überein</translation>
    </message>
    <message>
        <source>Sarex has these figures from memory, and nobody has checked them against the text. Compare each with your own copy. If one differs, cancel, and do not use this result.</source>
        <translation>Sarex hat diese Werte aus dem Gedächtnis; niemand hat sie am Text geprüft. Vergleichen Sie jeden mit Ihrem Exemplar. Weicht einer ab, brechen Sie ab und verwenden Sie dieses Ergebnis nicht.</translation>
    </message>
    <message>
        <source>&amp;Checked by</source>
        <translation>&amp;Geprüft von</translation>
    </message>
    <message>
        <source>Confirm Figures</source>
        <translation>Werte bestätigen</translation>
    </message>
    <message>
        <source>One letter for each &amp;market</source>
        <translation>Ein Schreiben je &amp;Markt</translation>
    </message>
    <message>
        <source>The letter always has a block to sign in ink.</source>
        <translation>Das Schreiben hat immer ein Feld für die Unterschrift von Hand.</translation>
    </message>
    <message>
        <source>This copy of Sarex does not compute rightly. Do not use it.</source>
        <translation>Diese Kopie von Sarex rechnet nicht richtig. Verwenden Sie sie nicht.</translation>
    </message>
    <message>
        <source>Validation Report</source>
        <translation>Validierungsbericht</translation>
    </message>
    <message>
        <source>Built with Qt %1 (LGPL 3), qpdf, OpenSSL and Gumbo (Apache 2.0), uchardet (LGPL 2.1), libzip and libxlsxwriter (BSD), and Bootstrap Icons (MIT).</source>
        <translation>Erstellt mit Qt %1 (LGPL 3), qpdf, OpenSSL und Gumbo (Apache 2.0), uchardet (LGPL 2.1), libzip und libxlsxwriter (BSD) sowie Bootstrap Icons (MIT).</translation>
    </message>
    <message>
        <source>Word documents (*.docx *.dotx)</source>
        <translation>Word-Dokumente (*.docx *.dotx)</translation>
    </message>
    <message>
        <source>Export to Word</source>
        <translation>Nach Word exportieren</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Vorlage</translation>
    </message>
    <message>
        <source>None: Sarex&apos;s own look</source>
        <translation>Keine: Gestaltung von Sarex</translation>
    </message>
    <message>
        <source>In your lab&apos;s own Word file, the letter goes where {{body}} stands, and fields such as {{model}} are filled in.</source>
        <translation>In der Word-Datei Ihres Labors kommt das Schreiben an die Stelle von {{body}}, und Felder wie {{model}} werden ausgefüllt.</translation>
    </message>
    <message>
        <source>Save a Starter Template…</source>
        <translation>Mustervorlage speichern…</translation>
    </message>
    <message>
        <source>This is the template. Choose another name.</source>
        <translation>Das ist die Vorlage. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Fix All</source>
        <translation>Alle beheben</translation>
    </message>
    <message>
        <source>%1 of this kind:</source>
        <translation>%1 dieser Art:</translation>
    </message>
    <message>
        <source>And %1 more of this kind.</source>
        <translation>Und %1 weitere dieser Art.</translation>
    </message>
    <message>
        <source>Copy Findings</source>
        <translation>Befunde kopieren</translation>
    </message>
    <message>
        <source>Write the date as YYYY-MM-DD, or leave it empty.</source>
        <translation>Schreiben Sie das Datum als JJJJ-MM-TT oder lassen Sie es leer.</translation>
    </message>
    <message>
        <source>ISED number</source>
        <translation>ISED-Nummer</translation>
    </message>
    <message>
        <source>Replaces issue</source>
        <translation>Ersetzt Ausgabe</translation>
    </message>
    <message>
        <source>&amp;Markets</source>
        <translation>&amp;Märkte</translation>
    </message>
    <message>
        <source>Errors: %1. Until they are fixed, the letter is a draft.</source>
        <translation>Fehler: %1. Bis sie behoben sind, ist das Schreiben ein Entwurf.</translation>
    </message>
    <message>
        <source>Figures to confirm</source>
        <translation>Werte zu bestätigen</translation>
    </message>
    <message>
        <source>Errors to fix</source>
        <translation>Fehler zu beheben</translation>
    </message>
    <message>
        <source>Wrong reported results: %1</source>
        <translation>Falsche angegebene Ergebnisse: %1</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Fit Width</source>
        <translation>An Breite anpassen</translation>
    </message>
    <message>
        <source>Marks</source>
        <translation>Zeichen</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Hinzufügen…</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Lab profiles (*.sarexlab)</source>
        <translation>Laborprofile (*.sarexlab)</translation>
    </message>
    <message>
        <source>Export for a Colleague…</source>
        <translation>Für Kollegen exportieren…</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importieren…</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>The lab&apos;s report texts</source>
        <translation>Berichtstexte des Labors</translation>
    </message>
    <message>
        <source>Accreditation</source>
        <translation>Akkreditierung</translation>
    </message>
    <message>
        <source>Introduction</source>
        <translation>Einleitung</translation>
    </message>
    <message>
        <source>Source of the powers</source>
        <translation>Quelle der Leistungen</translation>
    </message>
    <message>
        <source>the test report&apos;s number</source>
        <translation>Nummer des Prüfberichts</translation>
    </message>
    <message>
        <source>Client and item</source>
        <translation>Auftraggeber und Prüfling</translation>
    </message>
    <message>
        <source>Applicant&apos;s address</source>
        <translation>Adresse des Antragstellers</translation>
    </message>
    <message>
        <source>Manufacturer</source>
        <translation>Hersteller</translation>
    </message>
    <message>
        <source>Its address</source>
        <translation>Seine Adresse</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>Power supply</source>
        <translation>Stromversorgung</translation>
    </message>
    <message>
        <source>Sample received</source>
        <translation>Mustereingang</translation>
    </message>
    <message>
        <source>The customer supplied:</source>
        <translation>Vom Kunden angegeben:</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>The occupational limits are for people who know of their exposure and can control it. They are closed to consumer devices.</source>
        <translation>Die Grenzwerte für berufliche Exposition gelten für Personen, die ihre Exposition kennen und beeinflussen können. Für Verbrauchergeräte gelten sie nicht.</translation>
    </message>
    <message>
        <source>Drop a table here: Excel, Word or CSV.
A project or a letter from Sarex opens too.</source>
        <translation>Tabelle hier ablegen: Excel, Word oder CSV.
Auch ein Projekt oder ein Schreiben von Sarex wird geöffnet.</translation>
    </message>
    <message>
        <source>Projects that you save appear here.</source>
        <translation>Gespeicherte Projekte erscheinen hier.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Beginnen</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Zuletzt verwendet</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>Such as PIFA or chip. The formal report prints it.</source>
        <translation>Etwa PIFA oder Chip. Der formelle Bericht druckt ihn.</translation>
    </message>
    <message>
        <source>Caption</source>
        <translation>Bildunterschrift</translation>
    </message>
    <message>
        <source>Check the radios that transmit together.</source>
        <translation>Kreuzen Sie die Sender an, die gemeinsam senden.</translation>
    </message>
    <message>
        <source>Check a radio that never transmits at the same time as another.</source>
        <translation>Kreuzen Sie einen Sender an, der nie gleichzeitig mit einem anderen sendet.</translation>
    </message>
    <message>
        <source>Where the mode is used, if not everywhere. Type any of: %1</source>
        <translation>Wo der Modus verwendet wird, wenn nicht überall. Möglich sind: %1</translation>
    </message>
    <message>
        <source>The channel&apos;s center frequency. Type 2480 or 2.48 GHz; 2402-2480 adds both band edges.</source>
        <translation>Die Mittenfrequenz des Kanals. Geben Sie 2480 oder 2.48 GHz ein; 2402-2480 fügt beide Bandgrenzen hinzu.</translation>
    </message>
    <message>
        <source>It is not used in this market or position.</source>
        <translation>In diesem Markt oder dieser Position nicht verwendet.</translation>
    </message>
    <message>
        <source>New Issue</source>
        <translation>Neue Ausgabe</translation>
    </message>
    <message>
        <source>Sarex closed unexpectedly. Recover this unsaved work?</source>
        <translation>Sarex wurde unerwartet beendet. Diese ungespeicherte Arbeit wiederherstellen?</translation>
    </message>
    <message>
        <source>Remote Control (Three Markets)</source>
        <translation>Fernbedienung (drei Märkte)</translation>
    </message>
    <message>
        <source>&amp;Validation Report…</source>
        <translation>&amp;Validierungsbericht…</translation>
    </message>
    <message>
        <source>Projects, letters and tables (*.sarex *.pdf *.csv *.tsv *.txt *.md *.html *.xlsx *.docx)</source>
        <translation>Projekte, Schreiben und Tabellen (*.sarex *.pdf *.csv *.tsv *.txt *.md *.html *.xlsx *.docx)</translation>
    </message>
    <message>
        <source>Export to Wor&amp;d…</source>
        <translation>Nach Wor&amp;d exportieren…</translation>
    </message>
    <message>
        <source>Review Report</source>
        <translation>Prüfvermerk</translation>
    </message>
    <message>
        <source>Show in Folder</source>
        <translation>Im Ordner anzeigen</translation>
    </message>
    <message>
        <source>In a table, a text box or a frame, {{body}} would be cut off. Put it in the template&apos;s own text.</source>
        <translation>In einer Tabelle, einem Textfeld oder einem Rahmen würde {{body}} abgeschnitten. Setzen Sie es in den Haupttext der Vorlage.</translation>
    </message>
    <message>
        <source>The sample cannot have been received after the first issue. Correct either date.</source>
        <translation>Das Muster kann nicht nach der ersten Ausgabe eingegangen sein. Korrigieren Sie eines der Daten.</translation>
    </message>
    <message>
        <source>This issue is dated “%1” in the revision history. Give the letter the same date, or leave that one empty.</source>
        <translation>Diese Ausgabe trägt in der Änderungshistorie das Datum „%1“. Geben Sie dem Schreiben dasselbe Datum oder lassen Sie jenes leer.</translation>
    </message>
    <message>
        <source>The revision date “%1” is impossible, out of order, or after the letter&apos;s date. Use YYYY-MM-DD.</source>
        <translation>Das Änderungsdatum „%1“ ist unmöglich, außer der Reihe oder liegt nach dem Datum des Schreibens. Verwenden Sie JJJJ-MM-TT.</translation>
    </message>
    <message>
        <source>The reported SAR of %1 W/kg is over the limit, so the device does not comply.</source>
        <translation>Der angegebene SAR-Wert von %1 W/kg liegt über dem Grenzwert, das Gerät ist also nicht konform.</translation>
    </message>
    <message>
        <source>another program, such as a PDF viewer, has it open. Close it there, or choose another name</source>
        <translation>ein anderes Programm, etwa ein PDF-Betrachter, hat sie geöffnet. Schließen Sie sie dort, oder wählen Sie einen anderen Namen</translation>
    </message>
    <message>
        <source>The letter&apos;s date is more than a month from now. Check it.</source>
        <translation>Das Datum des Schreibens liegt mehr als einen Monat in der Zukunft. Prüfen Sie es.</translation>
    </message>
    <message>
        <source>not needed at this distance</source>
        <translation>bei diesem Abstand nicht nötig</translation>
    </message>
    <message>
        <source>Transmitting together, the radios would not pass: %1</source>
        <translation>Bei gleichzeitigem Senden würden die Sender nicht bestehen: %1</translation>
    </message>
    <message>
        <source>The letter is a draft, since errors are open for: %1</source>
        <translation>Das Schreiben ist ein Entwurf, da Fehler offen sind für: %1</translation>
    </message>
    <message>
        <source>Limit reached
at (mm)</source>
        <translation>Grenzwert
bei (mm)</translation>
    </message>
    <message>
        <source>Where this channel&apos;s power density equals the limit.</source>
        <translation>Wo die Leistungsdichte dieses Kanals dem Grenzwert gleicht.</translation>
    </message>
    <message>
        <source>From this distance outward, this channel passes everywhere. For a mobile radio it is at least 200 mm.</source>
        <translation>Ab diesem Abstand besteht dieser Kanal überall. Bei einem mobilen Sender sind es mindestens 200 mm.</translation>
    </message>
    <message>
        <source>The project has changed since this issue&apos;s row in the revision history was written. Update the row to this?</source>
        <translation>Das Projekt hat sich geändert, seit die Zeile dieser Ausgabe in der Änderungshistorie geschrieben wurde. Die Zeile so aktualisieren?</translation>
    </message>
    <message>
        <source>&amp;Update</source>
        <translation>&amp;Aktualisieren</translation>
    </message>
    <message>
        <source>&amp;Keep It</source>
        <translation>&amp;Beibehalten</translation>
    </message>
    <message>
        <source>Antenna type</source>
        <translation>Antennentyp</translation>
    </message>
    <message>
        <source>The project comes from a letter that lists worst cases only, so it may lack the device&apos;s other channels. To change an input, open the original project.</source>
        <translation>Das Projekt stammt aus einem Schreiben, das nur die ungünstigsten Fälle aufführt. Die übrigen Kanäle des Geräts können daher fehlen. Öffnen Sie zum Ändern einer Eingabe das ursprüngliche Projekt.</translation>
    </message>
    <message>
        <source>All Are Entered</source>
        <translation>Alle sind eingegeben</translation>
    </message>
    <message>
        <source>The project comes from a letter that lists worst cases only, and has been changed since. A channel that the letter left out may now be the worst. Open the original project, or enter the other channels.</source>
        <translation>Das Projekt stammt aus einem Schreiben, das nur die ungünstigsten Fälle aufführt, und wurde seitdem geändert. Ein dort ausgelassener Kanal kann jetzt der ungünstigste sein. Öffnen Sie das ursprüngliche Projekt oder geben Sie die übrigen Kanäle ein.</translation>
    </message>
    <message>
        <source>Apply to All</source>
        <translation>Auf alle anwenden</translation>
    </message>
    <message>
        <source>The radio&apos;s gain of %1 dBi is not used: every mode has a lower one of its own. Apply it to all modes, or delete it.</source>
        <translation>Der Gewinn des Senders von %1 dBi wird nicht verwendet: Jeder Modus hat einen eigenen, niedrigeren. Wenden Sie ihn auf alle Modi an oder löschen Sie ihn.</translation>
    </message>
    <message>
        <source>Use the Gains</source>
        <translation>Gewinne verwenden</translation>
    </message>
    <message>
        <source>The gain of %1 dBi is not used: a directional gain of %2 dBi replaces it, which is less than such antennas give. Check both.</source>
        <translation>Der Gewinn von %1 dBi wird nicht verwendet: Ein Richtgewinn von %2 dBi ersetzt ihn, der niedriger ist, als solche Antennen ergeben. Prüfen Sie beide.</translation>
    </message>
    <message>
        <source>The mode&apos;s power of %1 is not used: every channel has a lower one of its own. Apply it to all channels, or delete it.</source>
        <translation>Die Leistung des Modus von %1 wird nicht verwendet: Jeder Kanal hat eine eigene, niedrigere. Wenden Sie sie auf alle Kanäle an oder löschen Sie sie.</translation>
    </message>
    <message>
        <source>%1 now has one chain, since it has one gain.</source>
        <translation>%1 hat jetzt einen Sendepfad, da nur ein Gewinn angegeben ist.</translation>
    </message>
    <message>
        <source>Keep %1 Chains</source>
        <translation>%1 Sendepfade behalten</translation>
    </message>
    <message>
        <source>This is not used for modes of %1 that have a value of their own: %2</source>
        <translation>Dies gilt nicht für Modi von %1, die einen eigenen Wert haben: %2</translation>
    </message>
    <message>
        <source>This is not used: the directional gain of %1 replaces it.</source>
        <translation>Dies wird nicht verwendet: Der Richtgewinn von %1 ersetzt es.</translation>
    </message>
    <message>
        <source>This power is not used for channels that have one of their own. Such channels: %1.</source>
        <translation>Diese Leistung gilt nicht für Kanäle mit eigener Leistung. Solche Kanäle: %1.</translation>
    </message>
    <message>
        <source>channels: up to %1</source>
        <translation>Kanäle: bis %1</translation>
    </message>
    <message>
        <source>The project has changed since this issue of the letter was exported. Two different letters should not have the same number and issue.</source>
        <translation>Das Projekt wurde geändert, seit diese Ausgabe des Schreibens exportiert wurde. Zwei verschiedene Schreiben sollten nicht dieselbe Nummer und Ausgabe haben.</translation>
    </message>
    <message>
        <source>Start a &amp;New Issue</source>
        <translation>&amp;Neue Ausgabe beginnen</translation>
    </message>
    <message>
        <source>&amp;Keep This Issue</source>
        <translation>Diese Ausgabe &amp;behalten</translation>
    </message>
    <message>
        <source>A product can have at most %1 units.</source>
        <translation>Ein Produkt kann höchstens %1 Einheiten haben.</translation>
    </message>
    <message>
        <source>A radio can have at most %1 evaluations.</source>
        <translation>Ein Sender kann höchstens %1 Bewertungen haben.</translation>
    </message>
    <message>
        <source>The rows of “%1” are not all evaluated in one report, so they become separate radios.</source>
        <translation>Die Zeilen von „%1“ sind nicht alle im selben Bericht bewertet und werden daher getrennte Sender.</translation>
    </message>
    <message>
        <source>“%1” names a report or a ratio that the project does not have. Enter it on the Positions tab first.</source>
        <translation>„%1“ nennt einen Bericht oder ein Verhältnis, das im Projekt fehlt. Tragen Sie es zuerst unter „Positionen“ ein.</translation>
    </message>
    <message>
        <source>Evaluated in</source>
        <translation>Bewertet in</translation>
    </message>
    <message>
        <source>Ratio to the limit</source>
        <translation>Verhältnis zum Grenzwert</translation>
    </message>
    <message>
        <source>Product unit</source>
        <translation>Produkteinheit</translation>
    </message>
    <message>
        <source>Alternative antennas</source>
        <translation>Alternative Antennen</translation>
    </message>
    <message>
        <source>Scope statements</source>
        <translation>Angaben zum Geltungsbereich</translation>
    </message>
    <message>
        <source>Where the radio is a module with a certification of its own.</source>
        <translation>Wenn der Sender ein Modul mit eigener Zulassung ist.</translation>
    </message>
    <message>
        <source>Contains FCC ID</source>
        <translation>Enthält FCC ID</translation>
    </message>
    <message>
        <source>Contains IC</source>
        <translation>Enthält IC</translation>
    </message>
    <message>
        <source>Use 1 mW</source>
        <translation>1 mW anwenden</translation>
    </message>
    <message>
        <source>D01 has no test here, but the 1 mW exemption of 47 CFR 1.1307(b)(3)(i)(A) would pass. Labs cite it beside D01, though the FCC advises against mixing D01 and D04.</source>
        <translation>D01 hat hier keine Prüfung, aber die 1-mW-Befreiung nach 47 CFR 1.1307(b)(3)(i)(A) wäre erfüllt. Labore zitieren sie neben D01, obwohl die FCC davon abrät, D01 und D04 zu mischen.</translation>
    </message>
    <message>
        <source>Use 1 mW where D01 has no test</source>
        <translation>1 mW anwenden, wo D01 keine Prüfung hat</translation>
    </message>
    <message>
        <source>For reviewing older filings. %1 has replaced it.</source>
        <translation>Zur Prüfung älterer Anträge. Ersetzt durch %1.</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>Bluetooth always uses %1, which is not listed and would not pass. Add that channel, with its power.</source>
        <translation>Bluetooth nutzt immer %1. Dieser Kanal fehlt und würde nicht bestehen. Fügen Sie ihn mit seiner Leistung hinzu.</translation>
    </message>
    <message>
        <source>Its modes are in different bands, and count as taking turns. Split the radio if they can transmit together, or state on the Simultaneous tab that they cannot.</source>
        <translation>Seine Modi liegen in verschiedenen Bändern und gelten als abwechselnd. Teilen Sie den Sender auf, wenn sie gleichzeitig senden können, oder geben Sie unter „Gleichzeitig“ an, dass sie es nicht können.</translation>
    </message>
    <message>
        <source>A radio of the group passes only by the 1 mW test, which gives no share of a sum. The other FCC rule set would help, or an evaluation of that radio.</source>
        <translation>Ein Sender der Gruppe besteht nur die 1-mW-Prüfung, die keinen Anteil an einer Summe ergibt. Das andere FCC-Regelwerk oder eine Bewertung dieses Senders würde helfen.</translation>
    </message>
    <message>
        <source>The radio&apos;s alternative antennas are not used: every mode has lower ones of its own. Apply them to all modes, or delete them.</source>
        <translation>Die alternativen Antennen des Senders werden nicht verwendet: Jeder Modus hat eigene mit weniger Gewinn. Übernehmen Sie sie für alle Modi oder löschen Sie sie.</translation>
    </message>
    <message>
        <source>Not Implanted</source>
        <translation>Nicht implantiert</translation>
    </message>
    <message>
        <source>The names suggest an implant, which is exempt only up to 1 mW. Set the exposure to Implant, or state that it is not implanted.</source>
        <translation>Die Namen deuten auf ein Implantat hin, das nur bis 1 mW befreit ist. Setzen Sie die Exposition auf Implantat oder geben Sie an, dass es nicht implantiert wird.</translation>
    </message>
    <message>
        <source>It Transfers No Power</source>
        <translation>Überträgt keine Energie</translation>
    </message>
    <message>
        <source>Name the report that evaluates it, or state that it transfers no power.</source>
        <translation>Nennen Sie den Bericht, der ihn bewertet, oder geben Sie an, dass er keine Energie überträgt.</translation>
    </message>
    <message>
        <source>Not Used There</source>
        <translation>Dort nicht verwendet</translation>
    </message>
    <message>
        <source>The radio has no distance in this position, so the letter does not cover it there. Enter one, or state that it is not used there.</source>
        <translation>Der Sender hat in dieser Position keinen Abstand, daher deckt das Schreiben ihn dort nicht ab. Geben Sie einen ein oder geben Sie an, dass er dort nicht verwendet wird.</translation>
    </message>
    <message>
        <source>Evaluated in another report</source>
        <translation>In anderem Bericht bewertet</translation>
    </message>
    <message>
        <source>Passes with another report</source>
        <translation>Besteht mit anderem Bericht</translation>
    </message>
    <message>
        <source>A radio that is evaluated in another report needs its reported SAR, or its ratio to the limit, to count in this sum.</source>
        <translation>Ein in einem anderen Bericht bewerteter Sender braucht für diese Summe seine ausgewiesene SAR oder sein Verhältnis zum Grenzwert.</translation>
    </message>
    <message>
        <source>The radio belongs to none of the product&apos;s units. Choose one.</source>
        <translation>Der Sender gehört zu keiner Einheit des Produkts. Wählen Sie eine.</translation>
    </message>
    <message>
        <source>The group has radios of different units, and those are not summed. Make a group for each unit.</source>
        <translation>Die Gruppe enthält Sender verschiedener Einheiten, die nicht summiert werden. Legen Sie je Einheit eine Gruppe an.</translation>
    </message>
    <message>
        <source>The figure of the other report is over its limit.</source>
        <translation>Der Wert des anderen Berichts liegt über dem Grenzwert.</translation>
    </message>
    <message>
        <source>Unit %1</source>
        <translation>Einheit %1</translation>
    </message>
    <message>
        <source>Antenna with the highest gain</source>
        <translation>Antenne mit dem höchsten Gewinn</translation>
    </message>
    <message>
        <source>At 100 % duty cycle: %1</source>
        <translation>Bei 100 % Tastgrad: %1</translation>
    </message>
    <message>
        <source>At most 1 mW, which gives no share: %1</source>
        <translation>Höchstens 1 mW, was keinen Anteil ergibt: %1</translation>
    </message>
    <message>
        <source>The other report&apos;s figure is not entered</source>
        <translation>Der Wert des anderen Berichts ist nicht eingetragen</translation>
    </message>
    <message>
        <source>One letter for each &amp;unit</source>
        <translation>Ein Schreiben je &amp;Einheit</translation>
    </message>
    <message>
        <source>“%1” would be a draft, which cannot be signed.</source>
        <translation>„%1“ wäre ein Entwurf und kann nicht signiert werden.</translation>
    </message>
    <message>
        <source>Evaluated in other reports: %1 of %2.</source>
        <translation>In anderen Berichten bewertet: %1 von %2.</translation>
    </message>
    <message>
        <source>What would help</source>
        <translation>Was helfen würde</translation>
    </message>
    <message>
        <source>Use %1</source>
        <translation>%1 verwenden</translation>
    </message>
    <message>
        <source>Turns this setting on. The letter says that it is used.</source>
        <translation>Schaltet diese Einstellung ein. Das Schreiben nennt sie.</translation>
    </message>
    <message>
        <source>Name the Report That Evaluates %1…</source>
        <translation>Bericht für %1 nennen…</translation>
    </message>
    <message>
        <source>Where its SAR, power density or fields were evaluated elsewhere.</source>
        <translation>Wenn seine SAR, Leistungsdichte oder Felder anderswo bewertet wurden.</translation>
    </message>
    <message>
        <source>Evaluation</source>
        <translation>Bewertung</translation>
    </message>
    <message>
        <source>Lower the Power to %1 dBm…</source>
        <translation>Leistung auf %1 dBm senken…</translation>
    </message>
    <message>
        <source>Lower the Power of %1…</source>
        <translation>Leistung von %1 senken…</translation>
    </message>
    <message>
        <source>The product is not implanted</source>
        <translation>Das Produkt wird nicht implantiert</translation>
    </message>
    <message>
        <source>Add Unit</source>
        <translation>Einheit hinzufügen</translation>
    </message>
    <message>
        <source>Alternative
antennas (dBi)</source>
        <translation>Alternative
Antennen (dBi)</translation>
    </message>
    <message>
        <source>The antennas that it may be sold with, as in Whip (dipole): 3; Fiberglass: 5.8. The worst decides, and the letter lists them all.</source>
        <translation>Die Antennen, mit denen er verkauft werden darf, etwa Whip (dipole): 3; Fiberglass: 5.8. Die ungünstigste entscheidet, und das Schreiben nennt alle.</translation>
    </message>
    <message>
        <source>Check a radio whose modes, though of different technologies or bands, never transmit at the same time.</source>
        <translation>Markieren Sie einen Sender, dessen Modi trotz verschiedener Technologien oder Bänder nie gleichzeitig senden.</translation>
    </message>
    <message>
        <source>Transfers
no power</source>
        <translation>Überträgt
keine Energie</translation>
    </message>
    <message>
        <source>Check a radio that is no charger, though its name or band suggests one.</source>
        <translation>Markieren Sie einen Sender, der kein Ladegerät ist, obwohl Name oder Band darauf hindeuten.</translation>
    </message>
    <message>
        <source>The position that the report covers.</source>
        <translation>Die Position, die der Bericht abdeckt.</translation>
    </message>
    <message>
        <source>The number of the report that evaluates this radio&apos;s SAR, power density, nerve stimulation or fields.</source>
        <translation>Die Nummer des Berichts, der SAR, Leistungsdichte, Nervenstimulation oder Felder dieses Senders bewertet.</translation>
    </message>
    <message>
        <source>The markets whose limits the report applies. Type any of: %1</source>
        <translation>Die Märkte, deren Grenzwerte der Bericht anwendet. Möglich sind: %1</translation>
    </message>
    <message>
        <source>The report&apos;s result over its limit, for sums. Enter a SAR as the radio&apos;s reported SAR instead.</source>
        <translation>Das Ergebnis des Berichts geteilt durch den Grenzwert, für Summen. Eine SAR tragen Sie stattdessen als ausgewiesene SAR des Senders ein.</translation>
    </message>
    <message>
        <source>Radios of different units are not summed.</source>
        <translation>Sender verschiedener Einheiten werden nicht summiert.</translation>
    </message>
    <message>
        <source>A part that is certified by itself, such as an earbud or its case.</source>
        <translation>Ein Teil mit eigener Zulassung, etwa ein Ohrhörer oder sein Etui.</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Einheiten</translation>
    </message>
    <message>
        <source>New unit</source>
        <translation>Neue Einheit</translation>
    </message>
    <message>
        <source>Evaluated in other reports</source>
        <translation>In anderen Berichten bewertet</translation>
    </message>
    <message>
        <source>Earbuds with a Qi Case (Three Units)</source>
        <translation>Ohrhörer mit Qi-Etui (drei Einheiten)</translation>
    </message>
    <message>
        <source>UWB Tag (1 mW)</source>
        <translation>UWB-Tag (1 mW)</translation>
    </message>
    <message>
        <source>Radio Is Evaluated in Another Report</source>
        <translation>Sender ist in anderem Bericht bewertet</translation>
    </message>
    <message>
        <source>The evaluation names no report. Enter its number, with its digits, or delete the evaluation.</source>
        <translation>Die Bewertung nennt keinen Bericht. Geben Sie seine Nummer mit ihren Ziffern ein oder löschen Sie die Bewertung.</translation>
    </message>
    <message>
        <source>Another evaluation of this radio covers the same position and market. Name both reports in one row, with the higher ratio.</source>
        <translation>Eine andere Bewertung dieses Senders deckt dieselbe Position und denselben Markt ab. Nennen Sie beide Berichte in einer Zeile, mit dem höheren Verhältnis.</translation>
    </message>
    <message>
        <source>The markets have different reports here, so it is open which one the reported SAR is from. Delete the SAR, and enter each report&apos;s ratio to its limit.</source>
        <translation>Die Märkte haben hier verschiedene Berichte, daher ist offen, aus welchem die ausgewiesene SAR stammt. Löschen Sie die SAR und tragen Sie für jeden Bericht das Verhältnis zum Grenzwert ein.</translation>
    </message>
    <message>
        <source>The radios of any one unit never transmit at the same time</source>
        <translation>Die Sender einer Einheit senden nie gleichzeitig</translation>
    </message>
</context>
</TS>
