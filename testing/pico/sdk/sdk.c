/* The stand-in's functions, and the start of a program. See the headers for their traps. */
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "hardware/clocks.h"
#include "hardware/dma.h"
#include "hardware/i2c.h"
#include "hardware/spi.h"
#include "pico/stdlib.h"

extern char data_in_flash[], data_start[], data_end[];
int main(void);

static void start(void)
{
    memcpy(data_start, data_in_flash, (size_t)(data_end - data_start));
    main();
    stand_in_require(false);
}

__attribute__((section(".vectors"), used)) static const struct {
    uint32_t stack;
    void (*start)(void);
} vectors = {0x20042000, start};

bool stdio_init_all(void)
{
    return true;
}

int printf(const char *format, ...)
{
    char text[256];
    va_list values;
    va_start(values, format);
    const int length = vsnprintf(text, sizeof text, format, values);
    va_end(values);
    for (const char *next = text; *next; next++) {
        REGISTER(0x40034000) = (uint8_t)*next;
    }
    return length;
}

static uint32_t system_hz = 125000000;

uint32_t clock_get_hz(clock_handle_t clock)
{
    (void)clock;
    return system_hz;
}

bool set_sys_clock_khz(uint32_t khz, bool required)
{
    (void)required;
    STAND_IN_CLOCK_HZ = system_hz = 1000 * khz;
    return true;
}

static io_rw_32 *pad_of(uint gpio)
{
    stand_in_require(gpio < NUM_BANK0_GPIOS);
    return &REGISTER(0x4001C004) + gpio;
}

void gpio_set_function(uint gpio, gpio_function_t function)
{
    *pad_of(gpio) |= 0x40; /* the input works */
    (&REGISTER(0x40014004))[2 * gpio] = function;
}

void gpio_set_pulls(uint gpio, bool up, bool down)
{
    *pad_of(gpio) = (*pad_of(gpio) & ~0x0Cu) | (up ? 8u : 0) | (down ? 4u : 0);
}

void gpio_init(uint gpio)
{
    sio_hw->gpio_oe_clr = sio_hw->gpio_clr = 1u << gpio;
    gpio_set_function(gpio, GPIO_FUNC_SIO);
}

static uint32_t claimed_channels;

int dma_claim_unused_channel(bool required)
{
    for (int channel = 0; channel < 12; channel++) {
        if (!(claimed_channels >> channel & 1)) {
            claimed_channels |= 1u << channel;
            return channel;
        }
    }
    stand_in_require(!required);
    return -1;
}

void dma_channel_unclaim(uint channel)
{
    stand_in_require(claimed_channels >> channel & 1);
    claimed_channels ^= 1u << channel;
}

static void reset_unit(uint bit)
{
    REGISTER(0x4000C000) = 1u << bit;
    REGISTER(0x4000C000) = 0;
}

void spi_deinit(spi_inst_t *spi)
{
    reset_unit(spi == spi0 ? 16 : 17);
}

uint spi_init(spi_inst_t *spi, uint hz)
{
    stand_in_require((spi == spi0 || spi == spi1) && hz > 0 && hz <= system_hz);
    const uint divider = (system_hz + hz - 1) / hz;
    const uint prescale = 2 * (divider / 512 + 1), rest = (divider + prescale - 1) / prescale;
    stand_in_require(prescale <= 254);
    spi_deinit(spi);
    spi_hw_t *unit = spi_get_hw(spi);
    unit->cpsr = prescale;
    unit->cr0 = (rest - 1) << 8 | 7;
    unit->dmacr = 3;
    unit->cr1 = SPI_SSPCR1_SSE_BITS;
    return system_hz / (prescale * rest);
}

void spi_set_format(spi_inst_t *spi, uint bits, spi_cpol_t cpol, spi_cpha_t cpha, spi_order_t order)
{
    stand_in_require(bits >= 4 && bits <= 16 && order == SPI_MSB_FIRST);
    spi_hw_t *unit = spi_get_hw(spi);
    const uint32_t control = unit->cr1;
    unit->cr1 = 0;
    unit->cr0 = (unit->cr0 & 0xFF00) | (uint)cpha << 7 | (uint)cpol << 6 | (bits - 1);
    unit->cr1 = control;
}

int spi_write_blocking(spi_inst_t *spi, const uint8_t *bytes, size_t count)
{
    spi_hw_t *unit = spi_get_hw(spi);
    for (size_t sent = 0; sent < count;) {
        if (unit->sr & 0x02) {
            unit->dr = bytes[sent++];
        }
    }
    while (spi_is_busy(spi) || spi_is_readable(spi)) {
        (void)unit->dr;
    }
    unit->icr = SPI_SSPICR_RORIC_BITS;
    return (int)count;
}

uint i2c_set_baudrate(i2c_inst_t *i2c, uint hz)
{
    const uint period = (system_hz + hz / 2) / hz, low = 3 * period / 5;
    stand_in_require(period - low >= 8 && low <= 0xFFFF);
    i2c_hw_t *unit = i2c_get_hw(i2c);
    unit->fs_scl_lcnt = low;
    unit->fs_scl_hcnt = period - low;
    unit->enable = 1;
    return system_hz / period;
}

uint i2c_init(i2c_inst_t *i2c, uint hz)
{
    stand_in_require(i2c == i2c0 || i2c == i2c1);
    reset_unit(i2c == i2c0 ? 3 : 4);
    return i2c_set_baudrate(i2c, hz);
}

enum { READ = 1 << 8, STOP = 1 << 9 };
enum { RECEIVED = 1 << 2, SENT = 1 << 4, ABORTED = 1 << 6, STOPPED = 1 << 9 };

static i2c_hw_t *address_unit(i2c_inst_t *i2c, uint8_t address, size_t count)
{
    stand_in_require(address >= 0x08 && address <= 0x77 && count > 0);
    i2c_hw_t *unit = i2c_get_hw(i2c);
    unit->enable = 0;
    unit->tar = address;
    unit->enable = 1;
    return unit;
}

static bool await(const i2c_hw_t *unit, uint32_t events, uint32_t end_us)
{
    while (!(unit->raw_intr_stat & events)) {
        if ((int32_t)(time_us_32() - end_us) >= 0) {
            return false;
        }
    }
    return true;
}

int i2c_write_timeout_us(i2c_inst_t *i2c, uint8_t address, const uint8_t *bytes, size_t count,
                         bool keeps_bus, uint limit_us)
{
    const uint32_t end_us = time_us_32() + limit_us;
    i2c_hw_t *unit = address_unit(i2c, address, count);
    uint32_t refusal = 0;
    size_t sent = 0;
    while (sent < count && !refusal) {
        unit->data_cmd = bytes[sent] | (sent + 1 == count && !keeps_bus ? STOP : 0u);
        if (!await(unit, SENT, end_us)) {
            return PICO_ERROR_TIMEOUT;
        }
        refusal = unit->tx_abrt_source;
        sent += !refusal;
    }
    (void)unit->clr_tx_abrt;
    if ((refusal || !keeps_bus) && !await(unit, STOPPED, end_us)) {
        return PICO_ERROR_TIMEOUT;
    }
    (void)unit->clr_stop_det;
    return refusal & 1 ? PICO_ERROR_GENERIC : (int)sent;
}

/* It returns before its STOP, and leaves that event for the next write to find. */
int i2c_read_timeout_us(i2c_inst_t *i2c, uint8_t address, uint8_t *bytes, size_t count,
                        bool keeps_bus, uint limit_us)
{
    const uint32_t end_us = time_us_32() + limit_us;
    i2c_hw_t *unit = address_unit(i2c, address, count);
    for (size_t at = 0; at < count; at++) {
        unit->data_cmd = READ | (at + 1 == count && !keeps_bus ? STOP : 0u);
        if (!await(unit, RECEIVED | ABORTED, end_us)) {
            return PICO_ERROR_TIMEOUT;
        }
        if (unit->rxflr == 0) {
            (void)unit->clr_tx_abrt;
            return PICO_ERROR_GENERIC;
        }
        bytes[at] = (uint8_t)unit->data_cmd;
    }
    return (int)count;
}
