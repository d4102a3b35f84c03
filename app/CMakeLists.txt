add_executable(classlab-cli)
classlab_sources(classlab-cli cli)
set_source_files_properties(cli/main.cpp PROPERTIES UNITY_GROUP "" SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -O1)
target_link_libraries(classlab-cli PRIVATE classlab::core classlab_internals CLI11::CLI11)

if(CLASSLAB_GUI)
  add_executable(classlab gui/main.cpp)
  target_link_libraries(classlab PRIVATE classlab_ui)
endif()
