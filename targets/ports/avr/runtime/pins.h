#include <avr/io.h>

#ifndef F_CPU
#error "Define F_CPU, the CPU's clock in Hz: for example -DF_CPU=16000000UL"
#endif

/* The pins, from ports.avr.pins in the spec: a port's letter and a bit. */
// #insert pins

#define SET_BIT(registers, port, bit) (registers##port |= 1 << (bit))
#define CLEAR_BIT(registers, port, bit) (registers##port &= (uint8_t)~(1 << (bit)))
#define READ_BIT(registers, port, bit) (registers##port & 1 << (bit))
#define RAISE(pin) SET_BIT(PORT, pin)
#define LOWER(pin) CLEAR_BIT(PORT, pin)
#define AS_OUTPUT(pin) SET_BIT(DDR, pin)
#define AS_INPUT(pin) CLEAR_BIT(DDR, pin)
#define IS_HIGH(pin) READ_BIT(PIN, pin)
#define SET_LEVEL(pin, level) ((level) ? SET_BIT(PORT, pin) : CLEAR_BIT(PORT, pin))

/* Waits ns, less the cycles that the code around it is sure to take. */
#define CYCLES(ns) ((1ULL * F_CPU * (ns) + 999999999) / 1000000000)
#define PAUSE(ns, spent) __builtin_avr_delay_cycles(CYCLES(ns) > (spent) ? CYCLES(ns) - (spent) : 0)
