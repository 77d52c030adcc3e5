# The stand-in's part of a CMake build. Its libraries are those that the port may name.
set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_C_COMPILER arm-none-eabi-gcc)
set(CMAKE_CXX_COMPILER arm-none-eabi-g++)
set(CMAKE_C_COMPILER_WORKS ON)
set(CMAKE_CXX_COMPILER_WORKS ON)
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
set(CMAKE_C_FLAGS_INIT "-mcpu=cortex-m0plus -mthumb -O2")
set(CMAKE_CXX_FLAGS_INIT "${CMAKE_C_FLAGS_INIT}")
set(STAND_IN "${CMAKE_CURRENT_LIST_DIR}")

function(pico_sdk_init)
    foreach(library pico_stdlib hardware_adc hardware_clocks hardware_dma hardware_gpio
            hardware_i2c hardware_spi hardware_timer)
        add_library(${library} INTERFACE)
        target_include_directories(${library} INTERFACE "${STAND_IN}")
    endforeach()
    target_sources(pico_stdlib INTERFACE "${STAND_IN}/sdk.c")
    target_link_options(pico_stdlib INTERFACE
        -nostartfiles --specs=nano.specs --specs=nosys.specs "-T${STAND_IN}/flash.ld")
endfunction()

function(pico_enable_stdio_usb program is_on)
    set_target_properties(${program} PROPERTIES PICO_TARGET_STDIO_USB ${is_on})
endfunction()

function(pico_add_extra_outputs program)
    add_custom_command(TARGET ${program} POST_BUILD
        COMMAND arm-none-eabi-objcopy -O binary $<TARGET_FILE:${program}> ${program}.bin)
endfunction()
