cmake_minimum_required(VERSION 3.25)
project(classlab VERSION 1.0.0 LANGUAGES CXX DESCRIPTION "A workbench for class numbers of number fields")

option(CLASSLAB_GUI "Build the window" ON)
option(CLASSLAB_TESTS "Build the tests and the benchmark" OFF)
option(CLASSLAB_FUZZ "Build the fuzzers; needs Clang" OFF)

include(GNUInstallDirs)
include(cmake/Settings.cmake)
include(cmake/Dependencies.cmake)

add_subdirectory(core)
if(CLASSLAB_GUI)
  add_subdirectory(ui)
endif()
add_subdirectory(app)
