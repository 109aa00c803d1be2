# An object library, so that whatever links it has the examples, the manual and the catalogues registered.
add_library(sarex_resources OBJECT)
target_link_libraries(sarex_resources PRIVATE Qt6::Core)
set_target_properties(sarex_resources PROPERTIES UNITY_BUILD OFF)

file(GLOB examples CONFIGURE_DEPENDS examples/*.sarex)
file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/images/*.png)
qt_add_resources(sarex_resources own PREFIX / BASE ${CMAKE_CURRENT_SOURCE_DIR} FILES sarex.png ${examples})
qt_add_resources(sarex_resources manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})

set(catalogues)
set(compiled)
foreach(language de ko zh_CN)
    set(catalogue ${PROJECT_SOURCE_DIR}/translations/sarex_${language}.ts)
    set(output ${CMAKE_CURRENT_BINARY_DIR}/sarex_${language}.qm)
    add_custom_command(OUTPUT ${output} DEPENDS ${catalogue} COMMAND Qt6::lrelease -silent ${catalogue} -qm ${output})
    list(APPEND catalogues ${catalogue})
    list(APPEND compiled ${output})
endforeach()
qt_add_resources(sarex_resources translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

set(lupdate Qt6::lupdate -silent -no-obsolete -locations none -source-language en -I ${PROJECT_SOURCE_DIR}
            ${PROJECT_SOURCE_DIR}/core ${PROJECT_SOURCE_DIR}/ui -ts)
add_custom_target(update_catalogues COMMAND ${lupdate} ${catalogues} VERBATIM)

# The texts that the code has now, for the test that holds the catalogues against them.
sarex_sources(worded ${PROJECT_SOURCE_DIR}/core ${PROJECT_SOURCE_DIR}/ui)
add_custom_command(OUTPUT ${PROJECT_BINARY_DIR}/source_texts.ts DEPENDS ${worded}
                   COMMAND ${lupdate} ${PROJECT_BINARY_DIR}/source_texts.ts VERBATIM)
add_custom_target(source_texts DEPENDS ${PROJECT_BINARY_DIR}/source_texts.ts)
