typedef uint pin_t;

static bool is_wired(pin_t pin)
{
    return pin != LCD_SDK_NO_PIN;
}

static bool is_same_pin(pin_t first, pin_t second)
{
    return first == second;
}

static const char *fault_of(pin_t pin)
{
    return pin < NUM_BANK0_GPIOS ? NULL : "this chip has no such GPIO: give GP numbers, as 4 for GP4";
}
#if !WITH_ADDRESS || WITH_RESET || WITH_BACKLIGHT_PIN

static inline void write_pin(pin_t pin, bool level)
{
    if (is_wired(pin)) {
        gpio_put(pin, level);
    }
}

/* gpio_init would let go of a pin that already drives, and so could give it a pulse. */
static void drive_pin(pin_t pin, bool level)
{
    if (is_wired(pin)) {
        gpio_put(pin, level);
        gpio_set_dir(pin, GPIO_OUT);
        gpio_set_function(pin, GPIO_FUNC_SIO);
    }
}
#endif
#if WITH_PARALLEL && WITH_READS

static void release_pin(pin_t pin)
{
    gpio_set_dir(pin, GPIO_IN);
    gpio_pull_up(pin);
}
#endif
#if WITH_EPAPER

static const char *input_fault_of(pin_t pin)
{
    return fault_of(pin);
}

/* The pull-up takes the place of the pull-down that a pad has after reset. */
static void listen_to_pin(pin_t pin)
{
    gpio_set_dir(pin, GPIO_IN);
    gpio_set_function(pin, GPIO_FUNC_SIO);
    gpio_pull_up(pin);
}
#endif
#if WITH_PARALLEL && WITH_READS || WITH_EPAPER

static bool read_pin(pin_t pin)
{
    return gpio_get(pin);
}
#endif
