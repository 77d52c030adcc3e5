/* An event goes out as a line: its time, its name and its numbers. An answer comes in as a line. */
#include "board.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#define LIMIT_NS 30000000000ULL

uint64_t board_now_ns;
bool board_i2c_is_stuck;

void board_fault(const char *what)
{
    printf("0 fault %s\n", what);
    exit(1);
}

void board_spend(uint64_t ns)
{
    if ((board_now_ns += ns) > LIMIT_NS) {
        board_fault("the program hangs");
    }
}

static void tell(const char *event, long first, long second, const uint8_t *bytes, size_t count)
{
    printf("%llu %s %ld %ld", (unsigned long long)board_now_ns, event, first, second);
    for (size_t at = 0; at < count; at++) {
        printf(" %d", bytes[at]);
    }
    putchar('\n');
}

static int answer(void)
{
    int value;
    fflush(stdout);
    if (scanf("%d", &value) != 1) {
        exit(1);
    }
    return value;
}

static uint64_t clocks_ns(uint64_t clocks, uint32_t hz)
{
    return (clocks * 1000000000 + hz - 1) / hz;
}

void board_set_pin(int pin, int level)
{
    tell("pin", pin, level, NULL, 0);
}

bool board_read_pin(int pin, bool pull)
{
    tell("read", pin, pull, NULL, 0);
    return answer();
}

void board_spi_idle(bool level)
{
    tell("idle", level, 0, NULL, 0);
}

void board_spi_send(uint32_t hz, int mode, const uint8_t *bytes, size_t count)
{
    tell("spi", hz, mode, bytes, count);
    board_spend(count * clocks_ns(8, hz));
}

/* The answer is the byte that was read, or else negative if the address did not answer. */
static int transact(const char *event, uint32_t hz, int address, const uint8_t *bytes, size_t count)
{
    tell(event, hz, address, bytes, count);
    const int value = answer();
    board_spend(clocks_ns(10, hz) + (value < 0 ? 0 : count) * clocks_ns(9, hz) + clocks_ns(1, hz));
    return value;
}

bool board_i2c_write(uint32_t hz, int address, const uint8_t *bytes, size_t count)
{
    return transact("i2c_write", hz, address, bytes, count) >= 0;
}

bool board_i2c_read(uint32_t hz, int address, uint8_t *byte)
{
    const uint8_t slot = 0;
    const int value = transact("i2c_read", hz, address, &slot, 1);
    *byte = (uint8_t)value;
    return value >= 0;
}

void board_log(const char *format, ...)
{
    va_list values;
    va_start(values, format);
    printf("0 log ");
    vprintf(format, values);
    putchar('\n');
    va_end(values);
}
