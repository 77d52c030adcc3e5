#pragma once
#include <Arduino.h>

#if defined(ESP32) || defined(ESP8266)
#define I2C_BUFFER_LENGTH 128
#endif

class TwoWire {
public:
    void begin(int sda = -1, int scl = -1) { tell("wireBegin", sda, scl); }
    void setClock(uint32_t hz) { tell("setClock", hz); }
    void beginTransmission(uint8_t address) { tell("beginTransmission", address); }
    size_t write(uint8_t value) { return ask("wireWrite", value); }
    uint8_t endTransmission() { return ask("endTransmission"); }
    uint8_t requestFrom(uint8_t address, uint8_t) { return ask("requestFrom", address); }
    int read() { return ask("wireRead"); }
};
extern TwoWire Wire;
