#include <linux/spi/spidev.h>

#define LONGEST_MESSAGE 4096 /* the default of spidev's bufsiz */
#if WITH_IDLE_EDGE
#define SHORT_WORD_BITS 4
#endif

static const char *bus_path(const lcd_linux_t *port, char path[PATH_SIZE])
{
    snprintf(path, PATH_SIZE, "/dev/spidev%u.%u", port->wiring.spi_bus, port->wiring.chip_select);
    return path;
}

static struct spi_ioc_transfer transfer_of(const uint8_t *words, size_t count, uint8_t bits)
{
    const struct spi_ioc_transfer transfer = {
        .tx_buf = (uintptr_t)words,
        .len = (uint32_t)count,
        .speed_hz = LCD_SPI_CLOCK_HZ,
        .bits_per_word = bits,
    };
    return transfer;
}

static int send_message(lcd_linux_t *port, unsigned long request, struct spi_ioc_transfer *transfers)
{
    if (ioctl(port->bus, request, transfers) >= 0) {
        return 0;
    }
    const char *too_long = "the message is too long. Set spidev.bufsiz to 4096 or more";
    char path[PATH_SIZE];
    return fail(port, bus_path(port, path), errno == EMSGSIZE ? too_long : NULL);
}
#if WITH_IDLE_EDGE

/* In this mode the clock's move to its idle level counts as a bit. A Raspberry Pi 1 to 4 moves it
 * before CS falls, and a Pi 5 only as a transfer starts. There, a word too short to be a byte
 * takes the stray bit, and the display drops both when CS rises or at a reset. */
static const uint8_t short_word = 0;

static bool takes_short_words(const lcd_linux_t *port)
{
    uint8_t bits = SHORT_WORD_BITS, usual = 8;
    return ioctl(port->bus, SPI_IOC_WR_BITS_PER_WORD, &bits) == 0 &&
           ioctl(port->bus, SPI_IOC_WR_BITS_PER_WORD, &usual) == 0;
}
#if WITH_RESET

/* Moves the clock before the reset, for a display with no CS. A controller with no short words
 * gets an empty message. */
static bool settle_clock(lcd_linux_t *port)
{
    const bool is_short = takes_short_words(port);
    struct spi_ioc_transfer transfer =
        is_short ? transfer_of(&short_word, 1, SHORT_WORD_BITS) : transfer_of(NULL, 0, 8);
    port->leads_with_short_word = is_short && port->wiring.shares_bus;
    return send_message(port, SPI_IOC_MESSAGE(1), &transfer) == 0;
}
#endif
#endif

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
#if WITH_IDLE_EDGE && WITH_RESET
    if (!settle_clock(port)) {
        return false;
    }
#elif WITH_IDLE_EDGE
    port->leads_with_short_word = takes_short_words(port);
#endif
#if WITH_RS_PIN
    return (port->control = claim_lines(port, &port->wiring.rs, 1, 0)) >= 0;
#else
    return true;
#endif
}

static int send_bytes(lcd_linux_t *port, const uint8_t *bytes, size_t count)
{
    struct spi_ioc_transfer transfer = transfer_of(bytes, count, 8);
#if WITH_IDLE_EDGE
    if (port->leads_with_short_word) {
        /* One message, so that no other device has the bus between the two. */
        struct spi_ioc_transfer both[] = {transfer_of(&short_word, 1, SHORT_WORD_BITS), transfer};
        both[0].cs_change = 1;
        return send_message(port, SPI_IOC_MESSAGE(2), both);
    }
#endif
    return send_message(port, SPI_IOC_MESSAGE(1), &transfer);
}

int lcd_port_spi_write(void *context, bool is_data, const uint8_t *bytes, size_t count)
{
    lcd_linux_t *port = (lcd_linux_t *)context;
#if WITH_IDLE_EDGE
    /* A short word takes a whole aligned block of the kernel's buffer. */
    const size_t longest = port->leads_with_short_word ? LONGEST_MESSAGE / 2 : LONGEST_MESSAGE;
#else
    const size_t longest = LONGEST_MESSAGE;
#endif
#if WITH_RS_PIN
    int status = set_lines(port, port->control, is_data, 1);
#else
    (void)is_data;
    int status = 0;
#endif
    for (size_t sent = 0; sent < count && status == 0; sent += longest) {
        status = send_bytes(port, bytes + sent, count - sent < longest ? count - sent : longest);
    }
    return status;
}
