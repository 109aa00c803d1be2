sarex_sources(cli_sources cli)
add_executable(sarex-cli ${cli_sources})
target_link_libraries(sarex-cli PRIVATE sarex_pdf)
