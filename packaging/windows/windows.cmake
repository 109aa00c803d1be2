# The target "installer" writes the installer and the portable zip.
set(here ${CMAKE_CURRENT_LIST_DIR})
set(prefix $ENV{SAREX_WINDOWS_PREFIX})
set(bin ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})

foreach(program sarex sarex-cli)
    configure_file(${here}/program.rc.in ${program}.rc @ONLY)
    target_sources(${program} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${program}.rc)
endforeach()

# What the programs need lies beside them in the build folder too, so that the tests run on the same files.
function(ship folder)
    file(COPY ${ARGN} DESTINATION ${bin}/${folder} FOLLOW_SYMLINK_CHAIN)
    install(PROGRAMS ${ARGN} DESTINATION ${folder})
endfunction()

function(ship_from_compiler library)
    execute_process(COMMAND ${CMAKE_CXX_COMPILER} -print-file-name=${library} OUTPUT_VARIABLE path
                    OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
    ship(. ${path})
endfunction()

# The notice of a Debian package that is shipped as Debian built it.
function(ship_notice package)
    execute_process(COMMAND dpkg-query -W -f "\${source:Package}, version \${source:Version}" ${package}
                    OUTPUT_VARIABLE source COMMAND_ERROR_IS_FATAL ANY)
    file(READ /usr/share/doc/${package}/copyright notice)
    file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/${package}.txt "From Debian's source package ${source}.\n\n${notice}")
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${package}.txt DESTINATION licenses)
endfunction()

file(GLOB libraries ${prefix}/bin/*.dll)
list(FILTER libraries EXCLUDE REGEX "/(Qt6Test|libssl)[^/]*$")
ship(. ${libraries} ${here}/qt.conf)
file(COPY ${prefix}/bin/Qt6Test.dll DESTINATION ${bin})
foreach(library libgcc_s_seh-1.dll libstdc++-6.dll libwinpthread-1.dll zlib1.dll)
    ship_from_compiler(${library})
endforeach()
ship(plugins/platforms ${prefix}/plugins/platforms/qwindows.dll)
ship(plugins/imageformats ${prefix}/plugins/imageformats/qjpeg.dll)
foreach(language de ko zh_CN)
    ship(translations /usr/share/qt6/translations/qtbase_${language}.qm)
endforeach()
foreach(weight Regular Bold Italic)
    ship(fonts /usr/share/fonts/truetype/liberation2/LiberationSans-${weight}.ttf)
endforeach()

install(TARGETS sarex sarex-cli RUNTIME DESTINATION .)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/resources/examples DESTINATION .)
install(FILES ${PROJECT_SOURCE_DIR}/resources/starter-template.docx DESTINATION examples)
install(FILES ${here}/NOTICE.txt DESTINATION .)
install(DIRECTORY ${prefix}/licenses DESTINATION .)
# Debian's notices refer to these.
foreach(license Apache-2.0 GPL-2 GPL-3 LGPL-2.1 LGPL-3 MPL-1.1)
    install(FILES /usr/share/common-licenses/${license} DESTINATION licenses/common-licenses RENAME ${license}.txt)
endforeach()
foreach(package gcc-mingw-w64-base mingw-w64-common libz-mingw-w64 fonts-liberation2 qt6-translations-l10n bootstrap-icons
                nsis-common)
    ship_notice(${package})
endforeach()

add_custom_target(installer COMMAND ${here}/package.sh ${PROJECT_BINARY_DIR} ${PROJECT_VERSION} DEPENDS sarex sarex-cli VERBATIM)
