#if WITH_ADDRESS
#include "driver/i2c_master.h"
#elif WITH_SPI
#include "driver/spi_master.h"
#endif
#if WITH_PINS

/* Pins are GPIO numbers. This one is for an optional pin that the host does not drive. */
#define LCD_SDK_NO_PIN (-1)
#endif
