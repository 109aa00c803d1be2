sarex_layer(sarex_engine units device rules assessment)
target_precompile_headers(sarex_engine PRIVATE <algorithm> <cmath> <memory> <optional> <string> <variant> <vector>)

sarex_layer(sarex_io wording io)
target_link_libraries(sarex_io PUBLIC sarex_engine Qt6::Core PRIVATE PkgConfig::ZIP ${XLSXWRITER})
target_precompile_headers(sarex_io PRIVATE <QHash> <QRegularExpression> <QStringList> <functional> <memory> <variant>)

sarex_layer(sarex_letter letter)
target_link_libraries(sarex_letter PUBLIC sarex_io)
target_precompile_headers(sarex_letter PRIVATE <QDate> <QHash> <QStringList> <functional> <map> <memory> <variant>)

sarex_layer(sarex_pdf pdf)
target_link_libraries(sarex_pdf PUBLIC sarex_letter Qt6::Gui PRIVATE PkgConfig::QPDF OpenSSL::Crypto)
target_compile_definitions(sarex_pdf PUBLIC SAREX_VERSION="${PROJECT_VERSION}" POINTERHOLDER_TRANSITION=4)
target_precompile_headers(sarex_pdf PRIVATE <QDateTime> <QPainter> <QRawFont> <functional> <map> <variant>)
