/* A call goes out as a line: its name and its numbers. A result comes in as a line. */
#include <SPI.h>
#include <Wire.h>
#include <stdlib.h>

HardwareSerial Serial;
TwoWire Wire;
SPIClass SPI;

void tell(const char *call, long first, long second, long third)
{
    printf("%s %ld %ld %ld\n", call, first, second, third);
}

long ask(const char *call, long first, long second)
{
    tell(call, first, second);
    fflush(stdout);
    long result;
    if (scanf("%ld", &result) != 1) {
        exit(0); /* the run is over */
    }
    return result;
}

static void (*ticker)();
static bool isInTicker;

void yield()
{
    ask("yield", isInTicker);
    if (ticker) {
        isInTicker = true;
        ticker();
        isInTicker = false;
    }
}

void delay(unsigned long ms)
{
    tell("delay", ms);
    yield();
}

#ifdef ESP8266
void attachTicker(void (*callback)()) { ticker = callback; }

void optimistic_yield(uint32_t intervalUs)
{
    if (!isInTicker && ask("usSinceYield") > (long)intervalUs) {
        yield();
    }
}
#endif

size_t Print::write(const uint8_t *bytes, size_t count)
{
    size_t done = 0;
    while (done < count && write(bytes[done]) == 1) {
        done++;
    }
    return done;
}

size_t Print::print(unsigned long number, int base)
{
    char digits[24];
    snprintf(digits, sizeof digits, base == HEX ? "%lX" : "%lu", number);
    return print(digits);
}

size_t HardwareSerial::write(uint8_t value)
{
    tell("serialWrite", value);
    return 1;
}

uint8_t SPIClass::transfer(uint8_t value)
{
    transfer(&value, 1);
    return value;
}

/* What comes back, from a MISO that nothing drives, takes the place of what was sent. */
void SPIClass::transfer(void *bytes, size_t count)
{
    printf("transfer");
    for (size_t at = 0; at < count; at++) {
        printf(" %d", static_cast<uint8_t *>(bytes)[at]);
    }
    printf("\n");
    memset(bytes, 0xFF, count);
}

void setup();
void loop();

int main()
{
    setup();
    loop();
    tell("finish");
}
