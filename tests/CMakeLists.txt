if(CLASSLAB_FUZZ)
  add_executable(classlab-fuzz fuzz/parsers.cpp)
  target_link_libraries(classlab-fuzz PRIVATE classlab::core classlab_internals)
  target_link_options(classlab-fuzz PRIVATE -fsanitize=fuzzer)
  return()
endif()

find_package(GTest REQUIRED)
include(GoogleTest)
add_compile_definitions(CLASSLAB_SOURCE="${PROJECT_SOURCE_DIR}")

set(cli $<TARGET_FILE:classlab-cli>)
set(patience 900)
if(CMAKE_CROSSCOMPILING_EMULATOR)
  # The tests start the program from a shell, which knows nothing of the emulator.
  list(JOIN CMAKE_CROSSCOMPILING_EMULATOR "' '" emulator)
  set(launcher ${CMAKE_CURRENT_BINARY_DIR}/emulated-cli)
  file(GENERATE OUTPUT ${launcher} CONTENT "#!/bin/sh\nexec '${emulator}' '${cli}' \"$@\"\n"
       FILE_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE)
  set(cli ${launcher})
  set(patience 14400)
endif()

add_executable(core-tests)
classlab_sources(core-tests core cli support)
target_link_libraries(core-tests PRIVATE classlab::core classlab_internals GTest::gmock_main)
target_compile_definitions(core-tests PRIVATE CLASSLAB_CLI="${cli}")
target_compile_options(core-tests PRIVATE -O0)
add_dependencies(core-tests classlab-cli)
gtest_discover_tests(core-tests DISCOVERY_MODE PRE_TEST PROPERTIES TIMEOUT ${patience})

# The suites named ...Kernel run again on each narrower vector path.
foreach(path avx2 scalar)
  add_test(NAME Kernels.${path} COMMAND core-tests --gtest_filter=*Kernel.*)
  set_tests_properties(Kernels.${path} PROPERTIES ENVIRONMENT CLASSLAB_SIMD=${path})
endforeach()

add_executable(classlab-benchmark EXCLUDE_FROM_ALL benchmarks/against_peers.cpp)
target_link_libraries(classlab-benchmark PRIVATE classlab::core classlab_internals primesieve::primesieve TBB::tbb)

if(CLASSLAB_GUI)
  find_package(Qt6 REQUIRED COMPONENTS Test)
  add_executable(ui-tests support/scratch.cpp)
  classlab_sources(ui-tests ui)
  target_link_libraries(ui-tests PRIVATE classlab_ui Qt6::Test GTest::gmock)
  target_compile_options(ui-tests PRIVATE -O0)
  gtest_discover_tests(ui-tests DISCOVERY_MODE PRE_TEST PROPERTIES TIMEOUT 900)

  add_executable(classlab-window-benchmark EXCLUDE_FROM_ALL benchmarks/window.cpp ui/driver.cpp support/scratch.cpp)
  target_link_libraries(classlab-window-benchmark PRIVATE classlab_ui Qt6::Test)
endif()
