#pragma once
#include "pico.h"

#define STAND_IN_ADC_CS REGISTER(0x4004C000)

static inline void adc_init(void) { STAND_IN_ADC_CS = 1; }
static inline void adc_set_temp_sensor_enabled(bool is_on) { STAND_IN_ADC_CS |= (uint)is_on << 1; }
static inline void adc_select_input(uint input) { STAND_IN_ADC_CS |= input << 12; }

static inline uint16_t adc_read(void)
{
    STAND_IN_ADC_CS |= 1u << 2;
    while (!(STAND_IN_ADC_CS & 1u << 8)) {
    }
    return (uint16_t)REGISTER(0x4004C004);
}
