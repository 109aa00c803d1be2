include(GNUInstallDirs)
set(here ${CMAKE_CURRENT_LIST_DIR})
set(data ${CMAKE_INSTALL_DATADIR})
set(documents ${data}/doc/sarex)

# Debian wants manual pages and changelogs compressed, with no time stamp.
function(install_compressed source destination name)
    set(packed ${CMAKE_CURRENT_BINARY_DIR}/${name}.gz)
    execute_process(COMMAND gzip -9 -n -c ${source} OUTPUT_FILE ${packed} COMMAND_ERROR_IS_FATAL ANY)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source})
    install(FILES ${packed} DESTINATION ${destination})
endfunction()

install(TARGETS sarex sarex-cli)
install(FILES ${here}/org.sarex.Sarex.desktop DESTINATION ${data}/applications)
install(FILES ${here}/org.sarex.Sarex.metainfo.xml DESTINATION ${data}/metainfo)
install(FILES ${here}/org.sarex.Sarex.xml DESTINATION ${data}/mime/packages)
install(FILES ${PROJECT_SOURCE_DIR}/resources/sarex.png DESTINATION ${data}/icons/hicolor/256x256/apps RENAME org.sarex.Sarex.png)
install(FILES ${PROJECT_SOURCE_DIR}/resources/sarex.svg DESTINATION ${data}/icons/hicolor/scalable/apps RENAME org.sarex.Sarex.svg)
install(FILES ${here}/copyright DESTINATION ${documents})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs/ DESTINATION ${documents}/manual)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/resources/examples DESTINATION ${documents})
install(FILES ${PROJECT_SOURCE_DIR}/resources/starter-template.docx DESTINATION ${documents})
install_compressed(${here}/sarex.1 ${CMAKE_INSTALL_MANDIR}/man1 sarex.1)
install_compressed(${here}/sarex-cli.1 ${CMAKE_INSTALL_MANDIR}/man1 sarex-cli.1)
install_compressed(${here}/changelog ${documents} changelog)

set(CPACK_PACKAGE_NAME sarex)
set(CPACK_PACKAGE_VENDOR Sarex)
set(CPACK_STRIP_FILES ON)
set(CPACK_GENERATOR DEB)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
# There is no address to give.
set(CPACK_DEBIAN_PACKAGE_MAINTAINER "The Sarex project")
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "fonts-liberation2, fonts-wqy-microhei, qt6-qpa-plugins, qt6-translations-l10n")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS ca-certificates)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Sarex shows whether a radio product is excluded from SAR testing under
FCC KDB 447498, and writes and signs the letter that says so. It has a
desktop application and a command line, and makes no network connection.")
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
include(CPack)
