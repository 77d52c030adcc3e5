# #insert hash_notice
# The sources are compiled as part of the program that links them, with its HAL and its flags.
add_library(lcd INTERFACE)
target_sources(lcd INTERFACE ${CMAKE_CURRENT_LIST_DIR}/lcd.c ${CMAKE_CURRENT_LIST_DIR}/lcd_sdk.c)
target_include_directories(lcd INTERFACE ${CMAKE_CURRENT_LIST_DIR})
