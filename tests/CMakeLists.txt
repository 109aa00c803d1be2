find_package(GTest REQUIRED)

find_library(RAPIDCHECK rapidcheck REQUIRED)
include(GoogleTest)

if(WIN32)
    # Where Wine shows the host's files.
    set(drive Z:)
endif()

# Tests are not worth optimising: the time goes to compiling them.
function(sarex_test_code target)
    target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR})
    target_compile_definitions(${target} PRIVATE SAREX_SOURCE="${drive}${PROJECT_SOURCE_DIR}"
                                                 SAREX_BUILD="${drive}${PROJECT_BINARY_DIR}")
    target_compile_options(${target} PRIVATE -O0 $<$<BOOL:${WIN32}>:-Wa,-mbig-obj>)
endfunction()

function(sarex_tests target)
    sarex_sources(sources ${ARGN})
    add_executable(${target} ${sources})
    sarex_test_code(${target})
    target_precompile_headers(${target} PRIVATE <gmock/gmock.h>)
    gtest_discover_tests(${target} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 300)
endfunction()

sarex_layer(engine_support support/engine)
sarex_test_code(engine_support)
target_link_libraries(engine_support PUBLIC sarex_project_file GTest::gmock ${RAPIDCHECK})

sarex_layer(qt_support support/qt)
sarex_test_code(qt_support)
target_link_libraries(qt_support PUBLIC engine_support sarex_core PRIVATE PkgConfig::ZIP PkgConfig::QPDF)

sarex_tests(engine_tests core/units core/device core/rules core/regulations core/assessment)
target_link_libraries(engine_tests PRIVATE engine_support GTest::gtest_main)

sarex_tests(core_tests core/wording core/grammar core/project_file core/import core/export core/letter
            core/pdf core/signing core/word)
target_sources(core_tests PRIVATE core/main.cpp fuzz/targets.cpp fuzz/targets_test.cpp)
target_link_libraries(core_tests PRIVATE qt_support PkgConfig::QPDF)

add_executable(save_forever journeys/programs/save_forever.cpp)
target_link_libraries(save_forever PRIVATE qt_support)

if(SAREX_FUZZ)
    add_executable(sarex_fuzz fuzz/entry.cpp fuzz/targets.cpp)
    sarex_test_code(sarex_fuzz)
    target_link_libraries(sarex_fuzz PRIVATE qt_support)
    target_link_options(sarex_fuzz PRIVATE -fsanitize=fuzzer)
else()
    # Not a program without libFuzzer, but compiled and linted like the rest.
    add_library(fuzz_entry OBJECT fuzz/entry.cpp)
    target_link_libraries(fuzz_entry PRIVATE qt_support)
endif()

if(NOT SAREX_WINDOW)
    return()
endif()
find_package(Qt6 REQUIRED COMPONENTS Test)

sarex_layer(window_support support/window)
sarex_test_code(window_support)
target_link_libraries(window_support PUBLIC qt_support sarex_ui Qt6::Test)

file(GLOB journeys CONFIGURE_DEPENDS journeys/*.cpp)
sarex_tests(window_tests ui)
target_sources(window_tests PRIVATE ${journeys})
target_link_libraries(window_tests PRIVATE window_support sarex_resources)
target_precompile_headers(window_tests PRIVATE <QtWidgets> <QTest>)
add_dependencies(window_tests sarex sarex-cli save_forever source_texts)

if(WIN32)
    return()
endif()
find_package(benchmark REQUIRED)
add_executable(sarex_bench bench/bench.cpp)
target_link_libraries(sarex_bench PRIVATE window_support sarex_resources benchmark::benchmark)

add_executable(sarex_screenshots screenshots/screenshots.cpp)
sarex_test_code(sarex_screenshots)
target_link_libraries(sarex_screenshots PRIVATE window_support sarex_resources)
