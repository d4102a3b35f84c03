cmake_minimum_required(VERSION 3.25)
project(classlab_example LANGUAGES CXX)

find_package(classlab 1 REQUIRED)
add_executable(class_number class_number.cpp)
target_link_libraries(class_number PRIVATE classlab::core)
