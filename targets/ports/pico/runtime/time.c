#if !WITH_PARALLEL
#include "hardware/clocks.h"
#endif
#if WITH_SPI && WITH_COLOR
#include "hardware/dma.h"
#endif
#if WITH_ADDRESS || WITH_SPI
#include "hardware/gpio.h"
#endif
#include "hardware/timer.h"

/* The SDK has started its timer before main. */
static void start_clock(void) {}

/* The SDK counts ticks of the timer, of which the first is cut short. */
void lcd_port_delay_us(void *context, uint16_t us)
{
    (void)context;
    busy_wait_us_32(us + 1u);
}
