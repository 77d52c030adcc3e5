#include "trace.h"

int lcd_port_spi_write(void *context, bool is_data, const uint8_t *bytes, size_t count)
{
    (void)context;
    PRINT_LIST("spiWrite", is_data, bytes, count);
    return 0;
}

void lcd_port_set_reset(void *context, bool level) { print_call(context, "setReset", level); }
