// #insert notice
#define _POSIX_C_SOURCE 200809L

#include "lcd_linux.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>
#if WITH_GPIO

#include <linux/gpio.h>
#endif

#define PATH_SIZE 64
#define JOIN_GROUP(group) \
    "permission denied. Run \"sudo usermod -aG " group " $USER\", and log in again"

/* Notes the failure that errno tells of. remedy is NULL where there is none. Returns -1. */
static int fail(lcd_linux_t *port, const char *path, const char *remedy)
{
    if (remedy) {
        snprintf(port->error, sizeof port->error, "%s: %s (%s)", path, remedy, strerror(errno));
    } else {
        snprintf(port->error, sizeof port->error, "%s: %s", path, strerror(errno));
    }
    return -1;
}

static int open_device(lcd_linux_t *port, const char *path, const char *if_missing,
                       const char *if_forbidden)
{
    const int file = open(path, O_RDWR | O_CLOEXEC);
    if (file >= 0) {
        return file;
    }
    const bool is_forbidden = errno == EACCES || errno == EPERM;
    return fail(port, path, errno == ENOENT ? if_missing : is_forbidden ? if_forbidden : NULL);
}

static int64_t now_ns(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000000000 + now.tv_nsec;
}

/* A sleep can last far longer than asked, so a short wait spins. A signal ends neither early. */
static void wait_ns(int64_t ns)
{
    const int64_t end = now_ns() + ns;
    for (int64_t left = ns; left > 0; left = end - now_ns()) {
        if (left >= 500000) {
            const struct timespec pause = {.tv_sec = 0, .tv_nsec = (long)left};
            nanosleep(&pause, NULL);
        }
    }
}

void lcd_port_delay_us(void *context, uint16_t us)
{
    (void)context;
    wait_ns(1000 * (int64_t)us);
}
#if WITH_GPIO

// #insert lines
#endif

// #insert bus
#if WITH_RESET

void lcd_port_set_reset(void *context, bool level)
{
    lcd_linux_t *port = (lcd_linux_t *)context;
    if (port->wiring.reset != LCD_LINUX_NO_PIN) {
        set_lines(port, port->reset, level, 1);
    } else if (!level) {
        snprintf(port->error, sizeof port->error, "no reset pin: say so in the driver's options");
    }
}
#endif
#if WITH_EPAPER

/* A read that fails shows a busy display, and so ends in LCD_ERROR_TIMEOUT. */
bool lcd_port_get_busy(void *context)
{
    lcd_linux_t *port = (lcd_linux_t *)context;
    struct gpio_v2_line_values values = {.bits = LCD_BUSY_LEVEL, .mask = 1};
    control_lines(port, port->busy, GPIO_V2_LINE_GET_VALUES_IOCTL, &values);
    return values.bits & 1;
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
    lcd_linux_t *port = (lcd_linux_t *)context;
    if (port->wiring.backlight != LCD_LINUX_NO_PIN) {
        set_lines(port, port->backlight, LIGHT_LEVEL(on), 1);
    }
}
#endif

int lcd_linux_open(lcd_linux_t *port, const lcd_linux_wiring_t *wiring)
{
#if WITH_EPAPER
    *port = (lcd_linux_t){*wiring, -1, -1, -1, -1, -1, false, false, 0, "", -1};
    if (wiring->reset == LCD_LINUX_NO_PIN || wiring->busy == LCD_LINUX_NO_PIN) {
        snprintf(port->error, sizeof port->error, "e-paper needs a reset pin and a BUSY pin");
        return -1;
    }
#else
    *port = (lcd_linux_t){*wiring, -1, -1, -1, -1, -1, false, false, 0, ""};
#endif
#if WITH_GPIO
    port->wiring.gpio_chip = chip_number(wiring->gpio_chip);
#endif
    bool is_open = open_bus(port);
#if WITH_RESET
    if (is_open && wiring->reset != LCD_LINUX_NO_PIN) {
        port->reset = claim_lines(port, &wiring->reset, 1, 1);
        is_open = port->reset >= 0;
    }
#endif
#if WITH_BACKLIGHT_PIN
    if (is_open && wiring->backlight != LCD_LINUX_NO_PIN) {
        port->backlight = claim_lines(port, &wiring->backlight, 1, LIGHT_LEVEL(wiring->starts_lit));
        is_open = port->backlight >= 0;
    }
#endif
#if WITH_EPAPER
    if (is_open) {
        const struct gpio_v2_line_config input = {.flags = GPIO_V2_LINE_FLAG_INPUT};
        port->busy = request_lines(port, &wiring->busy, 1, input);
        is_open = port->busy >= 0;
    }
#endif
    if (!is_open) {
        lcd_linux_close(port);
    }
    return is_open ? 0 : -1;
}

void lcd_linux_close(lcd_linux_t *port)
{
#if WITH_EPAPER
    int *const files[] = {&port->bus, &port->control, &port->reset, &port->busy};
#else
    int *const files[] = {&port->bus, &port->control, &port->data, &port->reset, &port->backlight};
#endif
    for (size_t at = 0; at < sizeof files / sizeof *files; at++) {
        if (*files[at] >= 0) {
            close(*files[at]);
        }
        *files[at] = -1;
    }
}

const char *lcd_linux_error(const lcd_linux_t *port)
{
    return port->error;
}
