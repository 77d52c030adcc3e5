/* The host has one address space. The tests on the simulated AVR catch a plain read of flash. */
#pragma once
#include <stdint.h>
#include <string.h>

#define PROGMEM
#define memcpy_P memcpy
#define pgm_read_byte(place) (*(const uint8_t *)(place))
#define pgm_read_word(place) (*(const uint16_t *)(place))
#define pgm_read_dword(place) (*(const uint32_t *)(place))
