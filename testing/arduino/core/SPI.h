#pragma once
#include <Arduino.h>

enum BitOrder { LSBFIRST, MSBFIRST };
enum SPIMode { SPI_MODE0, SPI_MODE1, SPI_MODE2, SPI_MODE3 };

struct SPISettings {
    SPISettings(uint32_t hz, BitOrder order, SPIMode mode) : hz(hz), order(order), mode(mode) {}
    uint32_t hz;
    BitOrder order;
    SPIMode mode;
};

class SPIClass {
public:
    void begin(int sck = -1, int miso = -1, int mosi = -1) { tell("spiBegin", sck, miso, mosi); }
    void beginTransaction(SPISettings with) { tell("beginTransaction", with.hz, with.order, with.mode); }
    void endTransaction() { tell("endTransaction"); }
    uint8_t transfer(uint8_t value);
    void transfer(void *bytes, size_t count);
};
extern SPIClass SPI;
