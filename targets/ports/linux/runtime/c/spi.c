#include <linux/spi/spidev.h>

#define LONGEST_MESSAGE 4096 /* the default of spidev's bufsiz */

static const char *bus_path(const lcd_linux_t *port, char path[PATH_SIZE])
{
    snprintf(path, PATH_SIZE, "/dev/spidev%u.%u", port->wiring.spi_bus, port->wiring.chip_select);
    return path;
}

/* The kernel keeps a mode for each chip select, so other devices on the bus cannot change it. */
static bool open_bus(lcd_linux_t *port)
{
    char path[PATH_SIZE];
    port->bus = open_device(port, bus_path(port, path),
                            "no such device. Enable SPI, and check the bus and chip select",
                            JOIN_GROUP("spi"));
    if (port->bus < 0) {
        return false;
    }
    uint8_t mode = LCD_SPI_MODE;
    if (ioctl(port->bus, SPI_IOC_WR_MODE, &mode) < 0) {
        fail(port, path, "the controller cannot use this SPI mode");
        return false;
    }
    return (port->control = claim_lines(port, &port->wiring.rs, 1, 0)) >= 0;
}

int lcd_port_spi_write(void *context, bool is_data, const uint8_t *bytes, size_t count)
{
    lcd_linux_t *port = (lcd_linux_t *)context;
    if (set_lines(port, port->control, is_data, 1) < 0) {
        return -1;
    }
    for (size_t sent = 0; sent < count; sent += LONGEST_MESSAGE) {
        struct spi_ioc_transfer transfer = {
            .tx_buf = (uintptr_t)(bytes + sent),
            .len = (uint32_t)(count - sent < LONGEST_MESSAGE ? count - sent : LONGEST_MESSAGE),
            .speed_hz = LCD_SPI_CLOCK_HZ,
            .bits_per_word = 8,
        };
        if (ioctl(port->bus, SPI_IOC_MESSAGE(1), &transfer) < 0) {
            char path[PATH_SIZE];
            const char *too_long = "the message is too long. Set spidev.bufsiz to 4096 or more";
            return fail(port, bus_path(port, path), errno == EMSGSIZE ? too_long : NULL);
        }
    }
    return 0;
}
