#define DATA_LINES (sizeof port->wiring.data / sizeof *port->wiring.data)

static lcd_status_t open_bus(port_t *port)
{
    drive_pin(port->wiring.e, false);
#if WITH_TWO_CHIPS
    drive_pin(port->wiring.e2, false);
#endif
#if WITH_READS
    drive_pin(port->wiring.rw, false);
#endif
    drive_pin(port->wiring.rs, false);
    for (size_t line = 0; line < DATA_LINES; line++) {
        drive_pin(port->wiring.data[line], false);
    }
    return LCD_OK;
}

static lcd_status_t close_bus(port_t *port)
{
    (void)port;
    return LCD_OK;
}

/* No level is remembered, as another display may share every pin but E. */
void lcd_port_set_control(void *context, uint8_t levels)
{
    const port_t *port = open_port(context);
    if (port) {
        write_pin(port->wiring.rs, levels & LCD_PIN_RS);
#if WITH_READS
        write_pin(port->wiring.rw, levels & LCD_PIN_RW);
#endif
        write_pin(port->wiring.e, levels & LCD_PIN_E);
#if WITH_TWO_CHIPS
        write_pin(port->wiring.e2, levels & LCD_PIN_E2);
#endif
    }
}

/* A read leaves the lines as inputs, and it may have been another display's. */
void lcd_port_set_data(void *context, uint8_t value)
{
    const port_t *port = open_port(context);
    for (size_t line = 0; port && line < DATA_LINES; line++) {
        drive_pin(port->wiring.data[line], value >> line & 1);
    }
}
#if WITH_READS

/* The display now drives these lines at its own supply voltage, which the host must tolerate.
 * The pull-ups make a missing display read as busy. */
void lcd_port_release_data(void *context)
{
    const port_t *port = open_port(context);
    for (size_t line = 0; port && line < DATA_LINES; line++) {
        release_pin(port->wiring.data[line]);
    }
}

uint8_t lcd_port_get_data(void *context)
{
    const port_t *port = open_port(context);
    uint8_t value = 0;
    for (size_t line = 0; line < DATA_LINES; line++) {
        if (!port || read_pin(port->wiring.data[line])) {
            value |= (uint8_t)(1u << line);
        }
    }
    return value;
}
#endif
