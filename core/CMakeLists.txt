# A rule set's folder holds both its arithmetic, which is free of Qt, and its words.
set(worded "(wording|formulas)\\.(cpp|h)$")
sarex_sources(arithmetic regulations)
set(words ${arithmetic})
list(FILTER arithmetic EXCLUDE REGEX ${worded})
list(FILTER words INCLUDE REGEX ${worded})

sarex_layer(sarex_engine units device rules assessment)
target_sources(sarex_engine PRIVATE ${arithmetic})
target_precompile_headers(sarex_engine PRIVATE <algorithm> <cmath> <memory> <optional> <string> <variant> <vector>)

sarex_layer(sarex_wording wording files inputs review)
target_sources(sarex_wording PRIVATE ${words})
target_link_libraries(sarex_wording PUBLIC sarex_engine Qt6::Core)

sarex_layer(sarex_project_file project_file)
target_link_libraries(sarex_project_file PUBLIC sarex_letter)

sarex_layer(sarex_grammar grammar)
target_link_libraries(sarex_grammar PUBLIC sarex_wording)

sarex_layer(sarex_tables tables)
target_link_libraries(sarex_tables PUBLIC sarex_grammar PRIVATE PkgConfig::ZIP PkgConfig::GUMBO PkgConfig::UCHARDET
                      $<$<NOT:$<BOOL:${WIN32}>>:Iconv::Iconv>)

sarex_layer(sarex_own_table own_table)
target_link_libraries(sarex_own_table PUBLIC sarex_tables)

sarex_layer(sarex_import import)
target_link_libraries(sarex_import PUBLIC sarex_own_table)

sarex_layer(sarex_export export)
target_link_libraries(sarex_export PUBLIC sarex_own_table PRIVATE ${XLSXWRITER})

sarex_layer(sarex_letter letter)
target_link_libraries(sarex_letter PUBLIC sarex_wording)
target_compile_definitions(sarex_letter PUBLIC SAREX_VERSION="${PROJECT_VERSION}")

foreach(target sarex_wording sarex_import sarex_letter)
    target_precompile_headers(${target} PRIVATE <QHash> <QRegularExpression> <QStringList> <functional> <map> <variant>)
endforeach()

sarex_layer(sarex_pdf pdf)
target_link_libraries(sarex_pdf PUBLIC sarex_letter sarex_project_file Qt6::Gui PRIVATE PkgConfig::QPDF)
target_compile_definitions(sarex_pdf PUBLIC POINTERHOLDER_TRANSITION=4)
target_precompile_headers(sarex_pdf PRIVATE <QDateTime> <QPainter> <QRawFont> <functional> <map> <variant>)

# A letter records which code set it, so that only that code may call its pages different from what its inputs give.
sarex_sources(typesetting units device rules regulations assessment wording inputs review letter pdf)
set(digest ${CMAKE_CURRENT_BINARY_DIR}/generated/source_digest.cpp)
add_custom_command(OUTPUT ${digest} DEPENDS ${typesetting} source_digest.cmake VERBATIM
                   COMMAND ${CMAKE_COMMAND} -DOUTPUT=${digest} "-DSOURCES=${typesetting}"
                           -P ${CMAKE_CURRENT_SOURCE_DIR}/source_digest.cmake)
target_sources(sarex_pdf PRIVATE ${digest})
set_source_files_properties(${digest} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)

sarex_layer(sarex_signing signing)
target_link_libraries(sarex_signing PUBLIC sarex_pdf PRIVATE PkgConfig::QPDF OpenSSL::Crypto $<$<BOOL:${WIN32}>:crypt32>)

sarex_layer(sarex_word word)
target_link_libraries(sarex_word PUBLIC sarex_pdf sarex_tables)
target_precompile_headers(sarex_word PRIVATE <QDateTime> <QPainter> <QRawFont> <functional> <map> <variant>)

add_library(sarex_core INTERFACE)
target_link_libraries(sarex_core INTERFACE sarex_import sarex_export sarex_signing sarex_word)
