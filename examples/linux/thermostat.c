/*
 * A thermostat's screen: the temperature, and a bar graph of it.
 *
 * For a Raspberry Pi and a 16x2 display with an I2C backpack. It shows each temperature that it
 * reads, one to a line in thousandths of a degree, as Linux's sensors give them.
 *
 * The backpack runs on 5 V and needs 3.5 V for a high, but the Pi's logic is 3.3 V. Put a two-way
 * level shifter on SDA and SCL. Without one, pull-ups to 5 V may damage the Pi.
 *
 *   deno task gen hd44780-16x2-pcf8574 --target c --port linux --name lcd
 *   cc -I generated/hd44780-16x2-pcf8574/c examples/linux/thermostat.c \
 *       generated/hd44780-16x2-pcf8574/c/lcd{,_linux}.c -o thermostat
 *   ./thermostat /sys/class/thermal/thermal_zone0/temp
 */
#include <stdio.h>
#include <string.h>

#include "lcd_linux.h"

enum { TARGET = 21000, BAR_LOW = 10000, BAR_HIGH = 30000, CELL_DOTS = 5 };

/* Code n becomes a cell whose left n columns of dots are lit. */
static lcd_status_t define_bar_glyphs(lcd_t *lcd)
{
    lcd_status_t status = LCD_OK;
    for (int dots = 0; dots <= CELL_DOTS && status == LCD_OK; dots++) {
        uint8_t rows[LCD_GLYPH_ROWS];
        memset(rows, 0x1F << (CELL_DOTS - dots) & 0x1F, sizeof rows);
        status = lcd_define_glyph(lcd, dots, rows);
    }
    return status;
}

/* A call that follows a failed one restores the display, so only the last status matters. */
static lcd_status_t draw(lcd_t *lcd, long temperature)
{
    char text[40];
    snprintf(text, sizeof text, "%5.1f°C  %7s\n", temperature / 1000.0,
             temperature < TARGET ? "heating" : "idle");
    uint8_t bar[LCD_COLUMNS];
    long dots = (temperature - BAR_LOW) * LCD_COLUMNS * CELL_DOTS / (BAR_HIGH - BAR_LOW);
    for (size_t cell = 0; cell < sizeof bar; cell++, dots -= CELL_DOTS) {
        bar[cell] = (uint8_t)(dots < 0 ? 0 : dots > CELL_DOTS ? CELL_DOTS : dots);
    }
    lcd_set_cursor(lcd, 0, 0);
    lcd_print(lcd, text);
    return lcd_write(lcd, bar, sizeof bar);
}

int main(int count, char **arguments)
{
    FILE *sensor = count > 1 ? fopen(arguments[1], "r") : stdin;
    if (!sensor) {
        perror(arguments[1]);
        return 1;
    }
    lcd_linux_t port;
    lcd_t lcd;
    bool is_well = lcd_linux_open(&port, &(lcd_linux_wiring_t){.i2c_bus = 1}) == 0 &&
                   lcd_init(&lcd, &port) == LCD_OK && define_bar_glyphs(&lcd) == LCD_OK;
    for (long temperature; is_well && fscanf(sensor, "%ld", &temperature) == 1;) {
        is_well = draw(&lcd, temperature) == LCD_OK;
    }
    if (!is_well) {
        fprintf(stderr, "%s\n", lcd_linux_error(&port));
    }
    lcd_linux_close(&port);
    return !is_well;
}
