#define DATA_LINES (sizeof port->wiring.data / sizeof *port->wiring.data)

/* The control lines are in the order of the LCD_PIN_* bits. */
#if WITH_READS || WITH_TWO_CHIPS
#define CONTROL_LINES 3
#else
#define CONTROL_LINES 2
#endif

static bool open_bus(lcd_linux_t *port)
{
    const lcd_linux_wiring_t *wiring = &port->wiring;
#if WITH_READS
    const unsigned control[] = {wiring->rs, wiring->e, wiring->rw};
#elif WITH_TWO_CHIPS
    const unsigned control[] = {wiring->rs, wiring->e, wiring->e2};
#else
    const unsigned control[] = {wiring->rs, wiring->e};
#endif
    return (port->control = claim_lines(port, control, CONTROL_LINES, 0)) >= 0 &&
           (port->data = claim_lines(port, wiring->data, DATA_LINES, 0)) >= 0;
}

void lcd_port_set_control(void *context, uint8_t levels)
{
    lcd_linux_t *port = (lcd_linux_t *)context;
#if WITH_TWO_CHIPS
    levels |= (levels & LCD_PIN_E2) >> 1; /* there is no R/W between E and E2 */
#endif
    set_lines(port, port->control, levels, CONTROL_LINES);
}

void lcd_port_set_data(void *context, uint8_t value)
{
    lcd_linux_t *port = (lcd_linux_t *)context;
#if WITH_READS
    if (port->is_reading) {
        struct gpio_v2_line_config config = as_outputs(value, DATA_LINES);
        port->is_reading = control_lines(port, port->data, GPIO_V2_LINE_SET_CONFIG_IOCTL, &config) < 0;
        return;
    }
#endif
    set_lines(port, port->data, value, DATA_LINES);
}
#if WITH_READS

/* The display now drives these lines at its own supply voltage, which the host must tolerate. */
void lcd_port_release_data(void *context)
{
    lcd_linux_t *port = (lcd_linux_t *)context;
    struct gpio_v2_line_config config = {.flags = GPIO_V2_LINE_FLAG_INPUT};
    if (!port->is_reading) {
        port->is_reading = control_lines(port, port->data, GPIO_V2_LINE_SET_CONFIG_IOCTL, &config) == 0;
    }
}

/* A read that fails shows a busy display, and so ends in LCD_ERROR_TIMEOUT. */
uint8_t lcd_port_get_data(void *context)
{
    lcd_linux_t *port = (lcd_linux_t *)context;
    struct gpio_v2_line_values values = {.bits = MASK_OF(DATA_LINES), .mask = MASK_OF(DATA_LINES)};
    control_lines(port, port->data, GPIO_V2_LINE_GET_VALUES_IOCTL, &values);
    return (uint8_t)values.bits;
}
#endif
