#if defined(SPDR) && defined(PCICR)
/* On these chips lcd.c draws on the SPI unit itself. It toggles a pin by a write to its PIN register,
 * which no interrupt can disturb. A pin that the board lacks gets no bit. */
static LcdPort::Toggle toggleOf(uint8_t pin)
{
    if (pin >= NUM_DIGITAL_PINS || digitalPinToPort(pin) == NOT_A_PIN) {
        return {&PINB, 0};
    }
    return {portInputRegister(digitalPinToPort(pin)), digitalPinToBitMask(pin)};
}

static void findToggles(LcdPort &port)
{
    port.csToggle = toggleOf(port.csPin);
    port.rsToggle = toggleOf(port.rsPin);
}

/* A port's PORT register comes two after its PIN. */
static inline __attribute__((always_inline)) void setLevel(LcdPort::Toggle pin, bool level)
{
    *pin.input = (level ? ~pin.input[2] : pin.input[2]) & pin.mask;
}

extern "C" {
volatile uint8_t *lcd_port_rs_toggle;
uint8_t lcd_port_rs_mask;

void lcd_port_claim_spi(void *context)
{
    LcdPort &port = portOf(context);
    takeBus(port);
    lcd_port_rs_toggle = port.rsToggle.input;
    lcd_port_rs_mask = port.rsToggle.mask;
    setLevel(port.rsToggle, true);
    setLevel(port.csToggle, false);
}

void lcd_port_free_spi(void *context)
{
    LcdPort &port = portOf(context);
    setLevel(port.csToggle, true);
    port.spi->endTransaction();
}
}
#else
static void findToggles(LcdPort &) {}
#endif
