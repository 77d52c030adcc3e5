#if WITH_ADDRESS || WITH_SPI
/* How long a transfer may take, beyond its own time on the wire. */
#ifndef LCD_SDK_TIMEOUT_MS
#define LCD_SDK_TIMEOUT_MS 100
#endif

#endif
/* Every Cortex-M of an STM32 has SysTick. It is off if the HAL has another time base, and no RTOS
 * has started yet. It then runs with no interrupt, until something else sets it up. */
static void start_clock(void)
{
    if (!(SysTick->CTRL & SysTick_CTRL_ENABLE_Msk)) {
        SysTick->LOAD = SysTick_LOAD_RELOAD_Msk;
        SysTick->VAL = 0;
        SysTick->CTRL = SysTick_CTRL_CLKSOURCE_Msk | SysTick_CTRL_ENABLE_Msk;
    }
}

static uint32_t cycles_per_us(void)
{
    return (SystemCoreClock + 999999) / 1000000;
}

/* Counts only cycles that are sure to have passed: those that SysTick shows up to its reload, or
 * else one for the turn of the loop. So it is never short, and ends even if SysTick stands still. */
static void wait_cycles(uint32_t cycles)
{
    __DSB(); /* the last write to a pin has been made */
    uint32_t last = SysTick->VAL;
    for (uint32_t passed = 0; passed < cycles;) {
        const uint32_t now = SysTick->VAL;
        passed += now < last ? last - now : now > last ? last + 1 : 1;
        last = now;
    }
}

/* HAL_Delay counts whole milliseconds, and needs an interrupt. */
void lcd_port_delay_us(void *context, uint16_t us)
{
    (void)context;
    wait_cycles(us * cycles_per_us());
}
