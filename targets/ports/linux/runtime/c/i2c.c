#include <linux/i2c-dev.h>

static unsigned address_of(const lcd_linux_t *port)
{
    return port->wiring.address ? port->wiring.address : LCD_I2C_ADDRESS;
}

static const char *bus_path(const lcd_linux_t *port, char path[PATH_SIZE])
{
    snprintf(path, PATH_SIZE, "/dev/i2c-%u", port->wiring.i2c_bus);
    return path;
}

/* The kernel sets the bus's clock, which must not be above LCD_I2C_CLOCK_HZ. */
static bool open_bus(lcd_linux_t *port)
{
    char path[PATH_SIZE];
    port->bus = open_device(port, bus_path(port, path),
                            "no such device. Enable I2C, and run \"sudo modprobe i2c-dev\"",
                            JOIN_GROUP("i2c"));
    if (port->bus >= 0 && ioctl(port->bus, I2C_SLAVE, (unsigned long)address_of(port)) < 0) {
        const char *bound = "a kernel driver has this address. Remove its overlay or module";
        fail(port, path, errno == EBUSY ? bound : NULL);
        return false;
    }
    return port->bus >= 0;
}

/* The kernel's convention for an unanswered address is ENXIO, but some adapters give another. */
static int check_transfer(lcd_linux_t *port, ssize_t done, size_t count)
{
    if (done == (ssize_t)count) {
        return 0;
    }
    const int reason = done < 0 ? errno : EIO;
    char path[PATH_SIZE], remedy[120];
    snprintf(remedy, sizeof remedy,
             "nothing answers at 0x%02X. Check the wiring, and the address with \"i2cdetect -y %u\"",
             address_of(port), port->wiring.i2c_bus);
    bus_path(port, path);
    errno = reason;
    return fail(port, path, reason == ENXIO || reason == EREMOTEIO || reason == EIO ? remedy : NULL);
}

/* The address is the wiring's, so that one driver can serve two displays. */
int lcd_port_i2c_write(void *context, uint8_t address, const uint8_t *bytes, size_t count)
{
    lcd_linux_t *port = (lcd_linux_t *)context;
    (void)address;
    return check_transfer(port, write(port->bus, bytes, count), count);
}
#if WITH_READS

int lcd_port_i2c_read(void *context, uint8_t address, uint8_t *byte)
{
    lcd_linux_t *port = (lcd_linux_t *)context;
    (void)address;
    return check_transfer(port, read(port->bus, byte, 1), 1);
}
#endif
