# The libraries, as one target for the code that sees the core's internal headers.

find_package(Threads REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(CLI11 REQUIRED)
find_package(TBB REQUIRED)
find_package(hwy REQUIRED)
find_package(primesieve REQUIRED)

add_library(classlab_internals INTERFACE)
target_include_directories(classlab_internals INTERFACE ${PROJECT_SOURCE_DIR})
target_compile_definitions(classlab_internals INTERFACE CLASSLAB_VERSION="${PROJECT_VERSION}")
target_link_libraries(classlab_internals INTERFACE fmt::fmt nlohmann_json::nlohmann_json Threads::Threads)

find_path(FLINT3_HEADERS flint/arb.h)
if(NOT FLINT3_HEADERS)
  find_library(ARB_LIBRARY NAMES flint-arb arb REQUIRED)
  target_link_libraries(classlab_internals INTERFACE ${ARB_LIBRARY})
endif()
foreach(name flint mpfr gmpxx gmp)
  find_library(${name}_LIBRARY ${name} REQUIRED)
  target_link_libraries(classlab_internals INTERFACE ${${name}_LIBRARY})
endforeach()

if(CLASSLAB_GUI)
  find_package(Qt6 REQUIRED COMPONENTS Widgets PrintSupport DBus)
  find_package(QCustomPlotQt6 REQUIRED)
endif()
