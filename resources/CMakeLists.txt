# An object library, so that whatever links it has the examples, the manual and the catalogues registered.
add_library(sarex_resources OBJECT)
target_link_libraries(sarex_resources PRIVATE Qt6::Core)
set_target_properties(sarex_resources PROPERTIES UNITY_BUILD OFF)

file(GLOB examples CONFIGURE_DEPENDS examples/*.sarex)
file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/images/*.png)
qt_add_resources(sarex_resources own PREFIX / BASE ${CMAKE_CURRENT_SOURCE_DIR} FILES sarex.png starter-template.docx ${examples})
qt_add_resources(sarex_resources manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})

# Drawn to pictures here, so that the program needs no SVG library.
find_path(BOOTSTRAP_ICONS table.svg PATHS /usr/share/bootstrap-icons/svg NO_CMAKE_FIND_ROOT_PATH REQUIRED)
find_program(RSVG_CONVERT rsvg-convert REQUIRED)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS icons.txt)
file(STRINGS icons.txt names)
set(icons)
foreach(name IN LISTS names)
    list(LENGTH icons number)
    set(icon ${CMAKE_CURRENT_BINARY_DIR}/${number}.png)
    add_custom_command(OUTPUT ${icon} DEPENDS icons.txt VERBATIM
                       COMMAND ${RSVG_CONVERT} --width 96 --height 96 --output ${icon} ${BOOTSTRAP_ICONS}/${name}.svg)
    list(APPEND icons ${icon})
endforeach()
qt_add_resources(sarex_resources icons PREFIX /icons BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${icons})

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
