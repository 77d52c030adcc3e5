/* Sets the control pins to levels, an OR of LCD_PIN_*. It may take no time. */
void lcd_port_set_control(void *context, uint8_t levels);

#if WITH_FOUR_BITS
/* Drives DB4..DB7 with bits 0..3 of value. It may take no time. */
#else
/* Drives DB0..DB7 with value. It may take no time. */
#endif
void lcd_port_set_data(void *context, uint8_t value);
#if WITH_ARDUINO_PORT

/* On a classic AVR, the port does a whole write through its registers, and counts the waits in CPU
 * cycles. Each pulse of the enable pins in levels takes the next bits of byte, from the top. */
#if defined(__AVR__) && !defined(__AVR_XMEGA__) && !defined(ARDUINO_ARCH_MEGAAVR) && \
    !defined(__LGT8F__)
#define LCD_PORT_WRITES_LINES
void lcd_port_write_lines(void *context, uint8_t levels, uint8_t byte, uint8_t pulses);
#endif
#endif
#if WITH_READS

/* Makes the data pins inputs, until the next lcd_port_set_data. */
void lcd_port_release_data(void *context);

/* Returns the levels of the data pins, placed as in lcd_port_set_data. */
uint8_t lcd_port_get_data(void *context);
#endif
