# A project that takes a generated folder as a library. See thermometer.c for the commands.
cmake_minimum_required(VERSION 3.13)
include(${PICO_SDK_PATH}/pico_sdk_init.cmake)
project(thermometer C CXX ASM)
pico_sdk_init()

add_subdirectory(../../generated/st7735-128x160/c lcd)

add_executable(thermometer thermometer.c)
target_link_libraries(thermometer pico_stdlib hardware_adc lcd)
pico_add_extra_outputs(thermometer)
