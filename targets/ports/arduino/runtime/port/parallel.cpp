static void openControls(LcdPort &port)
{
    openPin(port.enablePin, false);
#if WITH_TWO_CHIPS
    openPin(port.enable2Pin, false);
#endif
    openPin(port.rsPin, false);
#if WITH_READS
    openPin(port.rwPin, false);
#endif
}

#ifdef LCD_PORT_WRITES_LINES
// #insert parallel_registers
#else
// #insert lines

static void openBus(LcdPort &port)
{
    openControls(port);
    port.levels = 0;
}

void lcd_port_set_control(void *context, uint8_t levels)
{
    LcdPort &port = portOf(context);
    uint8_t changed = port.levels ^ levels;
    if (!port.knowsLevels) {
#if WITH_READS
        changed |= LCD_PIN_RS | LCD_PIN_RW;
#else
        changed |= LCD_PIN_RS;
#endif
        port.knowsLevels = true;
    }
    port.levels = levels;
    if (changed & LCD_PIN_RS) {
        writePin(port.rsPin, levels & LCD_PIN_RS);
    }
#if WITH_READS
    if (changed & LCD_PIN_RW) {
        writePin(port.rwPin, levels & LCD_PIN_RW);
    }
#endif
    if (changed & LCD_PIN_E) {
        writePin(port.enablePin, levels & LCD_PIN_E);
    }
#if WITH_TWO_CHIPS
    if (changed & LCD_PIN_E2) {
        writePin(port.enable2Pin, levels & LCD_PIN_E2);
    }
#endif
}

void lcd_port_set_data(void *context, uint8_t value)
{
    putLines(portOf(context), value);
}
#if WITH_READS

/* The pull-ups make a missing display read as busy. */
void lcd_port_release_data(void *context)
{
    LcdPort &port = portOf(context);
    for (const uint8_t pin : port.dataPins) {
        pinMode(pin, INPUT_PULLUP);
    }
    port.drivesLines = false;
}

uint8_t lcd_port_get_data(void *context)
{
    const LcdPort &port = portOf(context);
    uint8_t value = 0;
    for (uint8_t line = 0; line < sizeof port.dataPins; line++) {
        if (digitalRead(port.dataPins[line]) == HIGH) {
            value |= 1 << line;
        }
    }
    return value;
}
#endif
#endif
