#if WITH_WORDS
static void putLines(LcdPort &port, uint16_t value)
#else
static void putLines(LcdPort &port, uint8_t value)
#endif
{
    auto changed = port.lines;
    changed ^= value;
    port.lines = value;
    for (const uint8_t pin : port.dataPins) {
        if (!port.drivesLines) {
            pinMode(pin, OUTPUT);
        }
        if (!port.drivesLines || (changed & 1)) {
            digitalWrite(pin, value & 1 ? HIGH : LOW);
        }
        changed >>= 1;
        value >>= 1;
    }
    port.drivesLines = true;
}
