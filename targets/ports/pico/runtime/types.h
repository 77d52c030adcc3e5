#if WITH_ADDRESS
#include "hardware/i2c.h"
#elif WITH_SPI
#include "hardware/spi.h"
#else
#include "hardware/gpio.h"
#endif

/* Pins are GPIO numbers: 4 for GP4. This stands for an optional pin that the Pico does not drive. */
#define LCD_SDK_NO_PIN (~0u)
#if WITH_I8080

/* A bit for each GPIO. */
#if NUM_BANK0_GPIOS > 32
typedef uint64_t lcd_sdk_pins_t;
#else
typedef uint32_t lcd_sdk_pins_t;
#endif
#endif
