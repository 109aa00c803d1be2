cmake_minimum_required(VERSION 3.25)
project(Sarex VERSION 1.0.0 DESCRIPTION "SAR test exclusion letters for FCC filings" LANGUAGES CXX)

option(BUILD_TESTING "Build the tests and benchmarks" ON)
option(SAREX_WINDOW "Build the desktop application as well as the command line" ON)
option(SAREX_FUZZ "Link the fuzz targets with libFuzzer" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 12 CACHE STRING "Source files joined into one unit")

find_program(CCACHE ccache)
if(CCACHE)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE})
endif()

if(MSVC)
    add_compile_options(/W4 /utf-8 /permissive-)
    add_compile_definitions(NOMINMAX)
else()
    # No fused multiply-add: a figure must come out the same on every processor.
    add_compile_options(-Wall -Wextra -Wpedantic -Werror -Wno-missing-field-initializers -ffp-contract=off)
endif()
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui)
find_package(OpenSSL 3 REQUIRED)
# Debian's CMake packages for libzip and libqpdf are broken.
find_package(PkgConfig REQUIRED)
pkg_check_modules(ZIP REQUIRED IMPORTED_TARGET libzip)
pkg_check_modules(QPDF REQUIRED IMPORTED_TARGET libqpdf)
find_library(XLSXWRITER xlsxwriter REQUIRED)

# sarex_sources(<variable> <folder>...): the C++ files in and below the folders.
function(sarex_sources variable)
    set(found)
    foreach(folder IN LISTS ARGN)
        file(GLOB_RECURSE files CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
        list(APPEND found ${files})
    endforeach()
    set(${variable} ${found} PARENT_SCOPE)
endfunction()

# sarex_layer(<target> <folder>...): one layer of the architecture.
function(sarex_layer target)
    sarex_sources(sources ${ARGN})
    add_library(${target} STATIC ${sources})
    target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
endfunction()

add_subdirectory(core)
if(SAREX_WINDOW)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets PrintSupport Pdf LinguistTools)
    add_subdirectory(ui)
    add_subdirectory(resources)
endif()
add_subdirectory(app)
if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
