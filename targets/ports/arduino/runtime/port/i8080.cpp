// #insert lines

/* Whole microseconds that cover two times. The Arduino API has no shorter delay. */
static constexpr uint16_t coveringUs(uint32_t firstNs, uint32_t secondNs)
{
    return ((firstNs > secondNs ? firstNs : secondNs) + 999) / 1000;
}

static const uint16_t SETUP_US = coveringUs(LCD_ADDRESS_SETUP_NS, 1);
static const uint16_t LOW_US = coveringUs(LCD_WRITE_LOW_NS, LCD_DATA_SETUP_NS);
static const uint16_t HIGH_US = coveringUs(LCD_WRITE_CYCLE_NS, LCD_DATA_HOLD_NS);

/* An ESP32 ignores a write to a pin that has no mode yet, and would give the strobe a pulse. */
static void openStrobe(uint8_t pin)
{
#ifdef ESP32
    if (pin != LCD_NO_PIN) {
        pinMode(pin, INPUT_PULLUP);
    }
#endif
    openPin(pin, true);
}

static void openBus(LcdPort &port)
{
    openPin(port.csPin, true);
    openStrobe(port.wrPin);
#if WITH_WORD_READS
    openStrobe(port.rdPin);
#endif
    openPin(port.rsPin, false);
}

static void selectRegister(LcdPort &port, bool isData)
{
    letSystemRun(port);
    writePin(port.rsPin, isData);
    writePin(port.csPin, false);
    lcd_port_delay_us(&port, SETUP_US);
}

static void strobe(LcdPort &port)
{
    digitalWrite(port.wrPin, LOW);
    lcd_port_delay_us(&port, LOW_US);
    digitalWrite(port.wrPin, HIGH);
    lcd_port_delay_us(&port, HIGH_US);
}

#if WITH_WORDS
void lcd_port_write_words(void *context, bool isData, const uint16_t *units, size_t count)
#else
void lcd_port_write_bytes(void *context, bool isData, const uint8_t *units, size_t count)
#endif
{
    LcdPort &port = portOf(context);
    selectRegister(port, isData);
    for (; count > 0; count--, units++) {
        if (!port.drivesLines || *units != port.lines) {
            putLines(port, *units);
        }
        strobe(port);
    }
    writePin(port.csPin, true);
}
#if WITH_WORDS

void lcd_port_repeat_word(void *context, uint16_t unit, uint32_t count)
{
    LcdPort &port = portOf(context);
    selectRegister(port, true);
    putLines(port, unit);
    for (; count > 0; count--) {
        strobe(port);
    }
    writePin(port.csPin, true);
}
#endif
#if WITH_FAST_WRITE

/* This port is slower than the normal write cycle already. */
void lcd_port_set_fast_write(void *, bool) {}
#endif
#if WITH_WORD_READS

uint16_t lcd_port_read_word(void *context, bool isData)
{
    LcdPort &port = portOf(context);
    for (const uint8_t pin : port.dataPins) {
        pinMode(pin, INPUT);
    }
    port.drivesLines = false;
    selectRegister(port, isData);
    writePin(port.rdPin, false);
    lcd_port_delay_us(&port, coveringUs(LCD_READ_LOW_NS, 1));
    uint16_t lines = 0;
    for (uint8_t line = 0; line < sizeof port.dataPins; line++) {
        lines |= (uint16_t)(digitalRead(port.dataPins[line]) == HIGH) << line;
    }
    writePin(port.rdPin, true);
    lcd_port_delay_us(&port, coveringUs(LCD_READ_CYCLE_NS, LCD_READ_HIGH_NS));
    writePin(port.csPin, true);
    return lines;
}
#endif
