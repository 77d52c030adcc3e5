/* A double of the Arduino API. It only passes each call on to board.ts, which acts as the core. */
#pragma once
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

/* Reports a call. `ask` also waits for its result. */
void tell(const char *call, long first = 0, long second = 0, long third = 0);
long ask(const char *call, long first = 0, long second = 0);

typedef uint8_t byte;
#define LOW 0
#define HIGH 1
#define INPUT 0
#define OUTPUT 1
#define INPUT_PULLUP 2
#define DEC 10
#define HEX 16

#include <pgmspace.h>
class __FlashStringHelper;
#define F(text) reinterpret_cast<const __FlashStringHelper *>(text)

inline void pinMode(uint8_t pin, uint8_t mode) { tell("pinMode", pin, mode); }
inline void digitalWrite(uint8_t pin, uint8_t level) { tell("digitalWrite", pin, level); }
inline int digitalRead(uint8_t pin) { return ask("digitalRead", pin); }
inline void delayMicroseconds(unsigned us) { tell("delayMicroseconds", us); }
inline unsigned long millis() { return ask("millis"); }
void delay(unsigned long ms);
void yield();
#ifdef ESP8266
void optimistic_yield(uint32_t intervalUs);

/* As a Ticker does: the callback runs whenever the sketch yields, and must not yield itself. */
void attachTicker(void (*callback)());
#endif

class Print {
public:
    virtual size_t write(uint8_t value) = 0;
    virtual size_t write(const uint8_t *bytes, size_t count);
    size_t write(const char *text) { return write((const uint8_t *)text, strlen(text)); }
    size_t write(const char *text, size_t count) { return write((const uint8_t *)text, count); }
    size_t print(const char *text) { return write(text); }
    size_t print(const __FlashStringHelper *text) { return write((const char *)text); }
    size_t print(char value) { return write((uint8_t)value); }
    size_t print(int number, int base = DEC) { return print((unsigned long)number, base); }
    size_t print(unsigned long number, int base = DEC);
    size_t println() { return print("\r\n"); }
    template <typename... Values>
    size_t println(Values... values)
    {
        const size_t count = print(values...);
        return count + println();
    }
    int getWriteError() { return writeError_; }

protected:
    void setWriteError() { writeError_ = 1; }

private:
    int writeError_ = 0;
};

class HardwareSerial : public Print {
public:
    void begin(unsigned long baud) { tell("serialBegin", baud); }
    size_t write(uint8_t value) override;
};
extern HardwareSerial Serial;
