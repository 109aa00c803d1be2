sarex_sources(cli_sources cli)
add_executable(sarex-cli ${cli_sources})
target_link_libraries(sarex-cli PRIVATE sarex_core)

if(SAREX_WINDOW)
    add_executable(sarex WIN32 window/main.cpp)
    target_link_libraries(sarex PRIVATE sarex_ui sarex_resources)
endif()
