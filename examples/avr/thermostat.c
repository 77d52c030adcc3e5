/*
 * A thermostat's screen: the temperature, and a bar graph of it.
 *
 * For an ATmega328P at 5 V, a 10 mV/°C sensor such as the LM35 on ADC0, and a 16x2 display wired
 * as the generated README says. Both have 5 V logic, so they connect directly.
 *
 *   deno task gen cfah1602b-tmc-jp --port avr --name lcd
 *   avr-gcc -mmcu=atmega328p -DF_CPU=16000000UL -Os -flto -I generated/cfah1602b-tmc-jp/c \
 *       examples/avr/thermostat.c generated/cfah1602b-tmc-jp/c/lcd{,_avr}.c -o thermostat.elf
 */
#include <avr/io.h>
#include <stdio.h>
#include <string.h>
#include <util/delay.h>

#include "lcd.h"

/* Temperatures are in tenths of a degree. */
enum { TARGET = 210, HYSTERESIS = 5, BAR_LOW = 100, BAR_HIGH = 300, CELL_DOTS = 5 };

static lcd_t lcd;

static int read_temperature(void)
{
    ADMUX = _BV(REFS1) | _BV(REFS0); /* ADC0, against the internal 1.1 V */
    ADCSRA = _BV(ADEN) | _BV(ADSC) | _BV(ADPS2) | _BV(ADPS1) | _BV(ADPS0);
    loop_until_bit_is_clear(ADCSRA, ADSC);
    return (int)((ADC * 1100L + 512) / 1024);
}

/* Code n becomes a cell whose left n columns of dots are lit. */
static void define_bar_glyphs(void)
{
    for (int dots = 0; dots <= CELL_DOTS; dots++) {
        uint8_t rows[LCD_GLYPH_ROWS];
        memset(rows, 0x1F << (CELL_DOTS - dots) & 0x1F, sizeof rows);
        lcd_define_glyph(&lcd, dots, rows);
    }
}

/* Writes both rows whole. The driver sends only the cells that change. */
static void draw(int temperature, bool is_heating)
{
    char text[32];
    snprintf(text, sizeof text, "%3d.%d°C  %7s", temperature / 10, temperature % 10,
             is_heating ? "heating" : "idle");
    lcd_set_cursor(&lcd, 0, 0);
    lcd_print(&lcd, text);

    uint8_t bar[LCD_COLUMNS];
    long dots = (long)(temperature - BAR_LOW) * LCD_COLUMNS * CELL_DOTS / (BAR_HIGH - BAR_LOW);
    for (size_t cell = 0; cell < sizeof bar; cell++, dots -= CELL_DOTS) {
        bar[cell] = (uint8_t)(dots < 0 ? 0 : dots > CELL_DOTS ? CELL_DOTS : dots);
    }
    lcd_set_cursor(&lcd, 0, 1);
    lcd_write(&lcd, bar, sizeof bar);
}

int main(void)
{
    lcd_init(&lcd, NULL);
    define_bar_glyphs();
    bool is_heating = false;
    for (;;) {
        const int temperature = read_temperature();
        is_heating = temperature < TARGET + (is_heating ? HYSTERESIS : -HYSTERESIS);
        draw(temperature, is_heating);
        _delay_ms(1000);
    }
}
