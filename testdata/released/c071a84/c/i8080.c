#include "trace.h"

void lcd_port_write_words(void *context, bool is_data, const uint16_t *words, size_t count)
{
    (void)context;
    PRINT_LIST("writeWords", is_data, words, count);
}

void lcd_port_repeat_word(void *context, uint16_t word, uint32_t count)
{
    (void)context;
    printf("[\"repeatWord\", %u, %lu]\n", word, (unsigned long)count);
}

void lcd_port_set_reset(void *context, bool level) { print_call(context, "setReset", level); }
