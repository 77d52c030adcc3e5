#include "trace.h"

void lcd_port_set_control(void *context, uint8_t levels) { print_call(context, "setControl", levels); }
void lcd_port_set_data(void *context, uint8_t value) { print_call(context, "setData", value); }
