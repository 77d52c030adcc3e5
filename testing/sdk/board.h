/* The clock and the wires beneath the stand-in of an SDK. board.ts has the other end. */
#ifndef BOARD_H
#define BOARD_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define BOARD_FLOATING (-1)

extern uint64_t board_now_ns;

/* A test may set this: something holds SDA low. */
extern bool board_i2c_is_stuck;

/* Ends the run, and fails the test: the real thing would crash or hang. */
void board_fault(const char *what);

void board_spend(uint64_t ns);
void board_set_pin(int pin, int level);

/* An input that nothing drives reads as its pull. */
bool board_read_pin(int pin, bool pull);

void board_spi_idle(bool level);
void board_spi_send(uint32_t hz, int mode, const uint8_t *bytes, size_t count);

/* One transaction. Returns whether the address answered. */
bool board_i2c_write(uint32_t hz, int address, const uint8_t *bytes, size_t count);
bool board_i2c_read(uint32_t hz, int address, uint8_t *byte);

/* Adds a line to the run's log. */
void board_log(const char *format, ...) __attribute__((format(printf, 1, 2)));

#endif
