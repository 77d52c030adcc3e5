// #insert notice
#include "lcd_sdk.h"

#include <string.h>

// #insert time

typedef lcd_sdk_t port_t;

/* Notes a failure, and returns status. */
static lcd_status_t fail(port_t *port, lcd_status_t status, const char *field, const char *problem)
{
    port->culprit = field;
    port->problem = problem;
    return status;
}

/* The port behind a context, or NULL if it is not open. */
static port_t *open_port(void *context)
{
    port_t *port = (port_t *)context;
    return port && port->is_open ? port : NULL;
}
#if WITH_PINS

// #insert pins

/* Refuses a wrong pin before any pin has moved. */
static lcd_status_t check_pins(port_t *port)
{
    const lcd_sdk_wiring_t *wiring = &port->wiring;
    const struct {
        const char *field;
        pin_t pin;
        bool is_optional;
    } signals[] = {
        // #insert signal_rows
    };
    for (size_t at = 0; at < sizeof signals / sizeof *signals; at++) {
        const pin_t pin = signals[at].pin;
        if (!is_wired(pin) && signals[at].is_optional) {
            continue;
        }
#if WITH_EPAPER
        const bool is_input = strcmp(signals[at].field, "busy") == 0;
        const char *fault = !is_wired(pin) ? "it needs a pin"
                            : is_input     ? input_fault_of(pin)
                                           : fault_of(pin);
#else
        const char *fault = is_wired(pin) ? fault_of(pin) : "it needs a pin";
#endif
        for (size_t earlier = 0; earlier < at && !fault; earlier++) {
            if (is_same_pin(pin, signals[earlier].pin)) {
                fault = "another signal has this pin, or both were left out";
            }
        }
        if (fault) {
            return fail(port, LCD_ERROR_RANGE, signals[at].field, fault);
        }
    }
    return LCD_OK;
}
#endif

// #insert bus
#if WITH_ADDRESS

// #insert i2c_scan
#endif
#if WITH_RESET

void lcd_port_set_reset(void *context, bool level)
{
    port_t *port = open_port(context);
    if (!port) {
        return;
    }
    if (!is_wired(port->wiring.reset) && !level) {
        fail(port, LCD_ERROR_RANGE, "reset", "it has no pin: say so in the driver's options");
    }
    write_pin(port->wiring.reset, level);
#if WITH_IDLE_EDGE
    if (!level && !is_wired(port->wiring.cs)) {
        /* The clock takes its idle level with a first byte. With no CS, only a display in reset
         * does not count that move as a bit. */
        const uint8_t zero = 0;
        lcd_port_spi_write(port, false, &zero, 1);
    }
#endif
}
#endif
#if WITH_EPAPER

bool lcd_port_get_busy(void *context)
{
    const port_t *port = open_port(context);
    return port ? read_pin(port->wiring.busy) : LCD_BUSY_LEVEL;
}
#endif
#if WITH_BACKLIGHT_PIN

#if WITH_LOW_LIGHT
#define LIGHT_LEVEL(on) (!(on))
#else
#define LIGHT_LEVEL(on) (on)
#endif

void lcd_port_set_backlight(void *context, bool on)
{
    const port_t *port = open_port(context);
    if (port) {
        write_pin(port->wiring.backlight, LIGHT_LEVEL(on));
    }
}
#endif

lcd_status_t lcd_sdk_open(lcd_sdk_t *port, const lcd_sdk_wiring_t *wiring)
{
    memset(port, 0, sizeof *port);
    port->wiring = *wiring;
    start_clock();
#if WITH_PINS
    lcd_status_t status = check_pins(port);
    if (status == LCD_OK) {
        status = open_bus(port);
    }
#else
    const lcd_status_t status = open_bus(port);
#endif
    if (status != LCD_OK) {
        return status;
    }
#if WITH_RESET
    drive_pin(wiring->reset, true);
#endif
#if WITH_BACKLIGHT_PIN
    drive_pin(wiring->backlight, LIGHT_LEVEL(wiring->starts_lit));
#endif
#if WITH_EPAPER
    listen_to_pin(wiring->busy);
#endif
    port->is_open = true;
    return LCD_OK;
}

lcd_status_t lcd_sdk_close(lcd_sdk_t *port)
{
    const lcd_status_t status = port->is_open ? close_bus(port) : (lcd_status_t)LCD_OK;
    if (status == LCD_OK) {
        port->is_open = false;
    }
    return status;
}

const char *lcd_sdk_error(const lcd_sdk_t *port)
{
    return port->problem ? port->problem : "";
}

const char *lcd_sdk_error_field(const lcd_sdk_t *port)
{
    return port->culprit ? port->culprit : "";
}
