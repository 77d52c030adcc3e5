# #insert hash_notice
cmake_minimum_required(VERSION 3.13)

# Built on its own, this folder makes the first program. As a subdirectory, it is only a library.
if(CMAKE_SOURCE_DIR STREQUAL CMAKE_CURRENT_SOURCE_DIR)
    if(NOT PICO_SDK_PATH)
        set(PICO_SDK_PATH "$ENV{PICO_SDK_PATH}")
    endif()
    if(NOT EXISTS "${PICO_SDK_PATH}/pico_sdk_init.cmake")
        message(FATAL_ERROR "Set PICO_SDK_PATH to the folder of the Pico SDK, 2.0 or later.")
    endif()
    include("${PICO_SDK_PATH}/pico_sdk_init.cmake")
    project(lcd_hello C CXX ASM)
    pico_sdk_init()

    add_executable(lcd_hello main.c)
    # #insert link_library
    pico_enable_stdio_usb(lcd_hello 1)
    pico_add_extra_outputs(lcd_hello)
endif()

# Like the SDK's own libraries, this one is compiled with each program that links it.
add_library(lcd INTERFACE)
target_sources(lcd INTERFACE
    "${CMAKE_CURRENT_LIST_DIR}/lcd.c"
    "${CMAKE_CURRENT_LIST_DIR}/lcd_pico.c")
target_include_directories(lcd INTERFACE "${CMAKE_CURRENT_LIST_DIR}")
#if WITH_ADDRESS
target_link_libraries(lcd INTERFACE hardware_clocks hardware_gpio hardware_i2c hardware_timer)
#elif WITH_SPI && WITH_COLOR
target_link_libraries(lcd INTERFACE
    hardware_clocks hardware_dma hardware_gpio hardware_spi hardware_timer)

#if WITH_THREE_BYTES
set(LCD_BUFFER_PIXELS 170 CACHE STRING "Pixels in one transfer. Each takes 3 bytes of stack.")
#else
set(LCD_BUFFER_PIXELS 256 CACHE STRING "Pixels in one transfer. Each takes 2 bytes of stack.")
#endif
target_compile_definitions(lcd INTERFACE LCD_BUFFER_PIXELS=${LCD_BUFFER_PIXELS})
#elif WITH_SPI
target_link_libraries(lcd INTERFACE hardware_clocks hardware_gpio hardware_spi hardware_timer)
#else
target_link_libraries(lcd INTERFACE hardware_clocks hardware_gpio hardware_timer)
#endif
