# Windows and macOS. These rules have not been built or run.
install(FILES linux/copyright DESTINATION . RENAME NOTICES.txt)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs/ DESTINATION docs)

if(WIN32)
    enable_language(RC)
    target_sources(sarex PRIVATE ${CMAKE_CURRENT_SOURCE_DIR}/windows/sarex.rc)
    # With UTF-8 as the code page, the C libraries take any path too.
    target_sources(sarex PRIVATE ${CMAKE_CURRENT_SOURCE_DIR}/windows/utf8.manifest)
    target_sources(sarex-cli PRIVATE ${CMAKE_CURRENT_SOURCE_DIR}/windows/utf8.manifest)
    # vcpkg copies the other libraries beside the programs. OpenSSL's provider for older IDs is loaded at run time.
    install(DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/ DESTINATION ${CMAKE_INSTALL_BINDIR} FILES_MATCHING PATTERN *.dll)
    install(FILES ${VCPKG_INSTALLED_DIR}/${VCPKG_TARGET_TRIPLET}/bin/legacy.dll DESTINATION ${CMAKE_INSTALL_BINDIR} OPTIONAL)
    set(CPACK_GENERATOR NSIS ZIP)
    set(CPACK_PACKAGE_INSTALL_DIRECTORY Sarex)
    set(CPACK_PACKAGE_EXECUTABLES sarex Sarex)
    set(CPACK_NSIS_MUI_ICON ${CMAKE_CURRENT_SOURCE_DIR}/windows/sarex.ico)
    set(CPACK_NSIS_IGNORE_LICENSE_PAGE ON)
    set(CPACK_NSIS_EXTRA_INSTALL_COMMANDS
        "WriteRegStr HKCR '.sarex' '' 'Sarex.Project'"
        "WriteRegStr HKCR 'Sarex.Project\\shell\\open\\command' '' '\"$INSTDIR\\bin\\sarex.exe\" \"%1\"'")
    set(CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS "DeleteRegKey HKCR '.sarex'" "DeleteRegKey HKCR 'Sarex.Project'")
    list(JOIN CPACK_NSIS_EXTRA_INSTALL_COMMANDS "\n" CPACK_NSIS_EXTRA_INSTALL_COMMANDS)
    list(JOIN CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS "\n" CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS)
    set(CPACK_VERBATIM_VARIABLES ON)
else()
    set_target_properties(sarex PROPERTIES MACOSX_BUNDLE_INFO_PLIST ${CMAKE_CURRENT_SOURCE_DIR}/macos/Info.plist.in
                                           MACOSX_BUNDLE_SHORT_VERSION_STRING ${PROJECT_VERSION})
    install(FILES ${PROJECT_SOURCE_DIR}/resources/sarex.png DESTINATION sarex.app/Contents/Resources)
    # Inside the bundle, the command line finds the same frameworks.
    set_target_properties(sarex-cli PROPERTIES INSTALL_RPATH @executable_path/../Frameworks)
    install(TARGETS sarex-cli RUNTIME DESTINATION sarex.app/Contents/MacOS)
    set(CPACK_GENERATOR DragNDrop)
endif()

if(Qt6_VERSION VERSION_LESS 6.5)
    qt_generate_deploy_app_script(TARGET sarex FILENAME_VARIABLE deploy_script)
else()
    qt_generate_deploy_app_script(TARGET sarex OUTPUT_SCRIPT deploy_script)
endif()
install(SCRIPT ${deploy_script})
