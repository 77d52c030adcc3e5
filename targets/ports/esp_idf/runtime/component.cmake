# #insert hash_notice
idf_component_register(
    SRCS "lcd.c" "lcd_sdk.c"
    INCLUDE_DIRS "."
#if WITH_ADDRESS
    REQUIRES esp_driver_i2c
#elif WITH_SPI
    REQUIRES esp_driver_spi
#endif
    PRIV_REQUIRES esp_driver_gpio esp_timer)
#if WITH_COLOR && WITH_SPI

# Each piece of a fill costs a transaction, so the pieces are large. They take 1 KB of stack.
#if WITH_THREE_BYTES
target_compile_definitions(${COMPONENT_LIB} PRIVATE LCD_BUFFER_PIXELS=340)
#else
target_compile_definitions(${COMPONENT_LIB} PRIVATE LCD_BUFFER_PIXELS=512)
#endif
#endif
