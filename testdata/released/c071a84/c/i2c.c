#include "trace.h"

int lcd_port_i2c_write(void *context, uint8_t address, const uint8_t *bytes, size_t count)
{
    (void)context;
    PRINT_LIST("i2cWrite", address, bytes, count);
    return 0;
}
