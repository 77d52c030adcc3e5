#include "lcd_sdk.h"

#if WITH_ADDRESS
extern I2C_HandleTypeDef hi2c1;

#elif WITH_SPI
extern SPI_HandleTypeDef hspi1;

#endif
static lcd_sdk_t port;
static lcd_t display;

/* Call it from main, after the MX_*_Init functions. If it fails, lcd_sdk_error tells why. */
lcd_status_t show_hello(void)
{
    const lcd_sdk_wiring_t wiring = {
#if WITH_ADDRESS
        .i2c = &hi2c1,
#elif WITH_SPI
        .spi = &hspi1,
#endif
        // #insert example_pins
    };
    lcd_status_t status = lcd_sdk_open(&port, &wiring);
    if (status == LCD_OK) {
        status = lcd_init(&display, &port);
    }
    if (status != LCD_OK) {
        return status;
    }
    // #insert hello
    return LCD_OK;
}
