#include <linux/i2c-dev.h>
#include <linux/i2c.h>

#define FIRST_ADDRESS 0x08

static const char *bus_path(const lcd_linux_t *port, char path[PATH_SIZE])
{
    snprintf(path, PATH_SIZE, "/dev/i2c-%u", port->wiring.i2c_bus);
    return path;
}

/* The device tree fixes the bus's clock, in one big-endian cell. Not every adapter has one. */
static void check_clock(const lcd_linux_t *port)
{
    char path[PATH_SIZE];
    snprintf(path, sizeof path, "/sys/bus/i2c/devices/i2c-%u/of_node/clock-frequency",
             port->wiring.i2c_bus);
    const int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0) {
        return;
    }
    unsigned long hz = 0;
    for (uint8_t byte; read(file, &byte, 1) == 1;) {
        hz = hz << 8 | byte;
    }
    close(file);
    const unsigned long limit = LCD_I2C_CLOCK_HZ;
    if (hz > limit) {
        fprintf(stderr,
                "Warning: %s runs at %lu Hz, and this driver allows %lu Hz, so the display may "
                "lose data. On a Raspberry Pi, set dtparam=i2c_arm_baudrate=%lu in config.txt\n",
                bus_path(port, path), hz, limit, limit);
    }
}

/* Aims the bus at the wiring's address, or else at the driver's. */
static bool select_address(lcd_linux_t *port, uint8_t of_driver)
{
    const uint8_t address = port->wiring.address ? port->wiring.address : of_driver;
    if (address != port->address && ioctl(port->bus, I2C_SLAVE, (unsigned long)address) < 0) {
        const char *bound = "a kernel driver has this address. Remove its overlay or module";
        const char *remedy = errno == EBUSY ? bound : NULL;
        char path[PATH_SIZE];
        fail(port, bus_path(port, path), remedy);
        return false;
    }
    port->address = address;
    return true;
}

static bool open_bus(lcd_linux_t *port)
{
    char path[PATH_SIZE];
    port->bus = open_device(port, bus_path(port, path),
                            "no such device. Enable I2C, and run \"sudo modprobe i2c-dev\"",
                            JOIN_GROUP("i2c"));
    if (port->bus < 0 || !select_address(port, LCD_I2C_ADDRESS)) {
        return false;
    }
    check_clock(port);
    return true;
}

/* The kernel's convention for an unanswered address is ENXIO, but some adapters give another. */
static bool is_unanswered(int reason)
{
    return reason == ENXIO || reason == EREMOTEIO || reason == EIO;
}

static int check_transfer(lcd_linux_t *port, ssize_t done, size_t count)
{
    if (done == (ssize_t)count) {
        return 0;
    }
    const int reason = done < 0 ? errno : EIO;
    char path[PATH_SIZE], remedy[120];
    snprintf(remedy, sizeof remedy,
             "nothing answers at 0x%02X. Check the wiring, and the address with \"i2cdetect -y %u\"",
             port->address, port->wiring.i2c_bus);
    bus_path(port, path);
    errno = reason;
    const char *stuck = "the bus is stuck. Check that SDA and SCL are pulled up";
    return fail(port, path, is_unanswered(reason) ? remedy : reason == ETIMEDOUT ? stuck : NULL);
}

/* Many displays answer no read, so the probe is an empty write. It is a read where the adapter
 * cannot do that, and at the addresses of EEPROMs, which a write can harm. */
static bool answers(int bus, uint8_t address)
{
    if (ioctl(bus, I2C_SLAVE, (unsigned long)address) < 0) {
        return errno == EBUSY;
    }
    const bool is_eeprom =
        (address >= 0x30 && address <= 0x37) || (address >= 0x50 && address <= 0x5F);
    if (!is_eeprom) {
        struct i2c_smbus_ioctl_data empty_write = {I2C_SMBUS_WRITE, 0, I2C_SMBUS_QUICK, NULL};
        const bool is_answered = ioctl(bus, I2C_SMBUS, &empty_write) == 0;
        if (is_answered || is_unanswered(errno)) {
            return is_answered;
        }
    }
    uint8_t byte;
    return read(bus, &byte, 1) == 1;
}

size_t lcd_linux_scan(lcd_linux_t *port, uint8_t addresses[LCD_LINUX_SCAN_SIZE])
{
    size_t count = 0;
    for (uint8_t address = FIRST_ADDRESS; address < FIRST_ADDRESS + LCD_LINUX_SCAN_SIZE; address++) {
        if (answers(port->bus, address)) {
            addresses[count++] = address;
        } else if (errno == ETIMEDOUT) {
            break; /* a line is stuck low, and each further probe would wait as long */
        }
    }
    ioctl(port->bus, I2C_SLAVE, (unsigned long)port->address);
    return count;
}

int lcd_port_i2c_write(void *context, uint8_t address, const uint8_t *bytes, size_t count)
{
    lcd_linux_t *port = (lcd_linux_t *)context;
    if (!select_address(port, address)) {
        return -1;
    }
    return check_transfer(port, write(port->bus, bytes, count), count);
}
#if WITH_READS

int lcd_port_i2c_read(void *context, uint8_t address, uint8_t *byte)
{
    lcd_linux_t *port = (lcd_linux_t *)context;
    if (!select_address(port, address)) {
        return -1;
    }
    return check_transfer(port, read(port->bus, byte, 1), 1);
}
#endif
