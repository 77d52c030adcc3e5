/* The ports print each call as a line of JSON, which the test replays on the simulator. */
#include <stdio.h>

#include "lcd.h"

#define PRINT_LIST(name, first, items, count)                              \
    do {                                                                   \
        printf("[\"%s\", %u, [", name, (unsigned)(first));                 \
        for (size_t i = 0; i < (count); i++) {                             \
            printf("%s%u", i > 0 ? "," : "", (unsigned)(items)[i]);        \
        }                                                                  \
        puts("]]");                                                        \
    } while (0)

static inline void print_call(void *context, const char *name, unsigned value)
{
    (void)context;
    printf("[\"%s\", %u]\n", name, value);
}

void lcd_port_delay_us(void *context, uint16_t us) { print_call(context, "delayUs", us); }
