add_library(classlab_core SHARED)
add_library(classlab::core ALIAS classlab_core)
classlab_sources(classlab_core base arith text input field quadratic minkowski rabinowitsch euler charsum majorant padic cyclotomic
                 equations study survey classroom)
set_target_properties(classlab_core PROPERTIES OUTPUT_NAME classlab EXPORT_NAME core VERSION ${PROJECT_VERSION}
                                               SOVERSION ${PROJECT_VERSION_MAJOR})
target_include_directories(classlab_core PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
                                                $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(classlab_core PUBLIC cxx_std_20)
target_link_libraries(classlab_core PRIVATE classlab_internals TBB::tbb hwy::hwy primesieve::primesieve)
target_compile_options(classlab_core PUBLIC ${CLASSLAB_LIBRARY_FLAGS} PRIVATE -fno-semantic-interposition -fno-math-errno)
# The kernels need a true fused multiply-add and vectors of a size known when compiling. The scalar path is
# built even where every processor has vectors, as on arm64, so that CLASSLAB_SIMD can choose it.
target_compile_definitions(classlab_core PRIVATE
  HWY_COMPILE_ALL_ATTAINABLE "HWY_DISABLED_TARGETS=(HWY_SSSE3|HWY_SSE4|HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128|HWY_RVV)")
target_precompile_headers(classlab_core PRIVATE <algorithm> <chrono> <cmath> <functional> <map> <memory> <optional>
                          <span> <stop_token> <string> <vector> <fmt/format.h> <gmpxx.h>)
