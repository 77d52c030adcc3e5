/* A port for SPI and I2C that prints each call as a line of JSON, for run_program.ts. */
#include <stdio.h>

#include "lcd.h"

/* While it is set, every transfer fails. */
static bool is_unplugged;

/* Notes a value, the glass, and the bytes since the last mark. */
#define MARK(value) printf("[\"mark\", %d]\n", (int)(value))

static int print_transfer(const char *name, const char *first, const uint8_t *bytes, size_t count)
{
    if (is_unplugged) {
        return 1;
    }
    printf("[\"%s\", %s, [", name, first);
    for (size_t at = 0; at < count; at++) {
        printf(at > 0 ? ",%d" : "%d", bytes[at]);
    }
    puts("]]");
    return 0;
}

void lcd_port_delay_us(void *context, uint16_t us)
{
    (void)context;
    printf("[\"delayUs\", %d]\n", us);
}

#ifdef LCD_SPI_MODE
void lcd_port_set_reset(void *context, bool level)
{
    (void)context;
    printf("[\"setReset\", %s]\n", level ? "true" : "false");
}

int lcd_port_spi_write(void *context, bool is_data, const uint8_t *bytes, size_t count)
{
    (void)context;
    return print_transfer("spiWrite", is_data ? "true" : "false", bytes, count);
}
#else
int lcd_port_i2c_write(void *context, uint8_t address, const uint8_t *bytes, size_t count)
{
    (void)context;
    char number[4];
    snprintf(number, sizeof number, "%d", address);
    return print_transfer("i2cWrite", number, bytes, count);
}
#endif
