typedef int pin_t;

static bool is_wired(pin_t pin)
{
    return pin != LCD_SDK_NO_PIN;
}

static bool is_same_pin(pin_t first, pin_t second)
{
    return first == second;
}

/* Why a pin cannot serve, or NULL. To take a pin of the flash would stop the program. */
static const char *fault_of(pin_t pin)
{
    if (pin >= GPIO_NUM_MAX || !GPIO_IS_VALID_OUTPUT_GPIO(pin)) {
        return "this chip has no such pin, or it is only an input";
    }
    return esp_gpio_is_reserved(1ULL << pin) ? "the flash, the PSRAM or a driver has this pin" : NULL;
}
#if WITH_PARALLEL || WITH_I8080 || WITH_RESET || WITH_BACKLIGHT_PIN

static void write_pin(pin_t pin, bool level)
{
    if (is_wired(pin)) {
        gpio_set_level((gpio_num_t)pin, level);
    }
}
#endif

/* Makes a pin an output. The level comes first, so that there is no glitch. */
static void drive_pin(pin_t pin, bool level)
{
    if (is_wired(pin)) {
        gpio_set_level((gpio_num_t)pin, level);
        gpio_set_direction((gpio_num_t)pin, GPIO_MODE_OUTPUT);
        esp_rom_gpio_pad_select_gpio((uint32_t)pin);
    }
}
#if WITH_PARALLEL && WITH_READS || WITH_WORD_READS

static void release_pin(pin_t pin)
{
    gpio_set_direction((gpio_num_t)pin, GPIO_MODE_INPUT);
    gpio_set_pull_mode((gpio_num_t)pin, GPIO_PULLUP_ONLY);
}
#endif
#if WITH_EPAPER

static const char *input_fault_of(pin_t pin)
{
    if (pin >= GPIO_NUM_MAX || !GPIO_IS_VALID_GPIO(pin)) {
        return "this chip has no such pin";
    }
    return GPIO_IS_VALID_OUTPUT_GPIO(pin) ? fault_of(pin) : NULL;
}

static void listen_to_pin(pin_t pin)
{
    gpio_set_direction((gpio_num_t)pin, GPIO_MODE_INPUT);
    esp_rom_gpio_pad_select_gpio((uint32_t)pin);
}
#endif
#if WITH_PARALLEL && WITH_READS || WITH_WORD_READS || WITH_EPAPER

static bool read_pin(pin_t pin)
{
    return gpio_get_level((gpio_num_t)pin) != 0;
}
#endif
