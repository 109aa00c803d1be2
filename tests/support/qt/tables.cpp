#include "tests/support/qt/tables.h"

#include <zip.h>

namespace sarex::test {

QByteArray zipped(const Parts& parts, const QByteArray& onto) {
    const QString path = scratchFile("parts.zip", onto);
    zip_t* archive = zip_open(path.toUtf8().constData(), onto.isEmpty() ? ZIP_TRUNCATE : 0, nullptr);
    for (const auto& [name, bytes] : parts)
        zip_set_file_compression(archive,
                                 zip_file_add(archive, name.toUtf8().constData(),
                                              zip_source_buffer(archive, bytes.constData(), bytes.size(), 0),
                                              ZIP_FL_OVERWRITE),
                                 bytes.size() < 4000 ? ZIP_CM_STORE : ZIP_CM_DEFLATE, 0);
    zip_close(archive);
    return readFile(path);
}

QByteArray workbookOf(const std::vector<std::pair<QString, QByteArray>>& sheets, const QStringList& formats) {
    Parts parts{{"_rels/.rels", R"(<R><Relationship Id="a" Type="x/officeDocument" Target="xl/workbook.xml"/></R>)"}};
    QString listed;
    QString related = R"(<Relationship Id="u" Type="x/styles" Target="styles.xml"/>)";
    for (const auto& [name, content] : sheets) {
        const QString id = "s" + QString::number(parts.size());
        listed += QString(R"(<sheet name="%1" r:id="%2" state="%3"/>)")
                      .arg(name, id, name.startsWith(u'.') ? "hidden" : "visible");
        related += QString(R"(<Relationship Id="%1" Type="x/worksheet" Target="%1.xml"/>)").arg(id);
        parts["xl/" + id + ".xml"] =
            "<worksheet>" + (content.contains("<sheetData") ? content : "<sheetData>" + content + "</sheetData>") +
            "</worksheet>";
    }
    QString codes;
    QString styles = R"(<xf numFmtId="0"/>)";
    for (int n = 0; n < formats.size(); ++n) {
        codes += QString(R"(<numFmt numFmtId="%1" formatCode="%2"/>)")
                     .arg(QString::number(170 + n), formats[n].toHtmlEscaped());
        styles += QString(R"(<xf numFmtId="%1"/>)").arg(170 + n);
    }
    parts["xl/styles.xml"] =
        QString("<styleSheet><numFmts>" + codes + "</numFmts><fonts><font/><font><strike/></font></fonts><cellXfs>" +
                styles + R"(<xf numFmtId="0" fontId="1"/></cellXfs></styleSheet>)")
            .toUtf8();
    parts["xl/workbook.xml"] = QString(R"(<workbook xmlns:r="r"><sheets>)" + listed + "</sheets></workbook>").toUtf8();
    parts["xl/_rels/workbook.xml.rels"] = QString("<R>" + related + "</R>").toUtf8();
    return zipped(parts);
}

QByteArray sheetRow(const QStringList& cells, const QByteArray& attributes) {
    QString row;
    for (const QString& cell : cells) {
        bool isNumber = false;
        cell.toDouble(&isNumber);
        row += cell.startsWith("<c") ? cell
               : isNumber            ? "<c><v>" + cell + "</v></c>"
                                     : R"(<c t="inlineStr"><is><t>)" + cell.toHtmlEscaped() + "</t></is></c>";
    }
    return "<row " + attributes + ">" + row.toUtf8() + "</row>";
}

QByteArray documentOf(const QByteArray& body) {
    return zipped(
        {{"_rels/.rels", R"(<R><Relationship Id="a" Type="x/officeDocument" Target="word/document.xml"/></R>)"},
         {"word/document.xml",
          R"(<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"><w:body>)" + body +
              "</w:body></w:document>"}});
}

QByteArray wordTable(const std::vector<QStringList>& rows) {
    QString table;
    for (const QStringList& row : rows) {
        table += "<w:tr>";
        for (const QString& cell : row)
            table += "<w:tc><w:p>" +
                     (cell.startsWith("<w:") ? cell : "<w:r><w:t>" + cell.toHtmlEscaped() + "</w:t></w:r>") +
                     "</w:p></w:tc>";
        table += "</w:tr>";
    }
    return "<w:tbl>" + table.toUtf8() + "</w:tbl>";
}

void expectTables(std::initializer_list<std::pair<QByteArray, const char*>> tables, const Supplement& supplement) {
    for (const auto& [table, expected] : tables) {
        const std::string shown = table.startsWith("PK") ? "a packed file" : table.toStdString();
        if (const QString kind = QString(expected).section(": ", 0, 0); kind == "refused" || kind == "asks") {
            EXPECT_THAT(readsAs(table, supplement),
                        testing::AllOf(Says(kind), Says(QString(expected).section(": ", 1))))
                << shown;
        } else {
            EXPECT_EQ(readsAs(table, supplement), expected) << shown;
        }
    }
}

} // namespace sarex::test
