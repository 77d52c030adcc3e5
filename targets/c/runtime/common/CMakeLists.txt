# #insert hash_notice
cmake_minimum_required(VERSION 3.13)
project(lcd LANGUAGES C)

# #insert library
target_include_directories(lcd PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_features(lcd PUBLIC c_std_99)
