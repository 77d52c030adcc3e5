/* CubeMX's main.h includes the HAL of the right series. Without CubeMX, name that header here. */
#ifndef LCD_SDK_HAL_HEADER
#define LCD_SDK_HAL_HEADER "main.h"
#endif
#include LCD_SDK_HAL_HEADER
#if WITH_ADDRESS

#ifndef HAL_I2C_MODULE_ENABLED
#error "The display needs I2C. Enable an I2C unit in CubeMX, and generate the code again."
#endif
#elif WITH_SPI

#ifndef HAL_SPI_MODULE_ENABLED
#error "The display needs SPI. Enable an SPI unit in CubeMX, and generate the code again."
#endif
#endif
#if WITH_PINS

/* A pin, such as {GPIOA, GPIO_PIN_4}. Leave out an optional pin that the host does not drive. */
typedef struct {
    GPIO_TypeDef *gpio;
    uint16_t mask;
} lcd_sdk_pin_t;
#endif
