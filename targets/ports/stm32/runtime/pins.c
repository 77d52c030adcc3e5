typedef lcd_sdk_pin_t pin_t;

static bool is_wired(pin_t pin)
{
    return pin.gpio != NULL;
}

static bool is_same_pin(pin_t first, pin_t second)
{
    return first.gpio == second.gpio && first.mask == second.mask;
}

static bool is_pin(pin_t pin)
{
    return IS_GPIO_ALL_INSTANCE(pin.gpio) && pin.mask != 0 && (pin.mask & (pin.mask - 1)) == 0;
}

/* Why a pin cannot serve, or NULL. The registers of a GPIO port with no clock read as zero. */
static const char *fault_of(pin_t pin)
{
    if (!is_pin(pin)) {
        return "it is no pin: write it as {GPIOA, GPIO_PIN_4}";
    }
    unsigned bit = 0;
    while (pin.mask >> bit != 1) {
        bit++;
    }
#ifdef GPIO_CRL_MODE
    const uint32_t config = (bit < 8 ? pin.gpio->CRL : pin.gpio->CRH) >> bit % 8 * 4;
    bool is_output = (config & GPIO_CRL_MODE0) != 0 && !(config & GPIO_CRL_CNF0_1);
#if WITH_PARALLEL
    is_output |= (config & 0xF) == GPIO_CRL_CNF0_1; /* pulled, as a read leaves a data line */
#endif
#else
    const uint32_t mode = pin.gpio->MODER >> bit * 2 & 3;
    bool is_output = mode == 1;
#if WITH_PARALLEL
    /* A read leaves a data line an input with its pull-up. */
    is_output |= mode == 0 && (pin.gpio->PUPDR >> bit * 2 & 3) == GPIO_PULLUP;
#endif
#endif
    return is_output ? NULL : "it is no output: make it a GPIO_Output, and call MX_GPIO_Init first";
}

static void write_pin(pin_t pin, bool level)
{
    if (is_wired(pin)) {
        HAL_GPIO_WritePin(pin.gpio, pin.mask, level ? GPIO_PIN_SET : GPIO_PIN_RESET);
    }
}

static void set_mode(pin_t pin, uint32_t mode, uint32_t pull)
{
    GPIO_InitTypeDef init = {
        .Pin = pin.mask,
        .Mode = mode,
        .Pull = pull,
        .Speed = GPIO_SPEED_FREQ_HIGH,
    };
    HAL_GPIO_Init(pin.gpio, &init);
}

/* Makes a pin an output with fast edges. The level comes first, so that there is no glitch. */
static void drive_pin(pin_t pin, bool level)
{
    if (is_wired(pin)) {
        write_pin(pin, level);
        set_mode(pin, GPIO_MODE_OUTPUT_PP, GPIO_NOPULL);
    }
}
#if WITH_PARALLEL && WITH_READS || WITH_WORD_READS

static void release_pin(pin_t pin)
{
    set_mode(pin, GPIO_MODE_INPUT, GPIO_PULLUP);
}
#endif
#if WITH_EPAPER

static const char *input_fault_of(pin_t pin)
{
    return is_pin(pin) ? NULL : fault_of(pin);
}

static void listen_to_pin(pin_t pin)
{
    set_mode(pin, GPIO_MODE_INPUT, GPIO_NOPULL);
}
#endif
#if WITH_PARALLEL && WITH_READS || WITH_WORD_READS || WITH_EPAPER

static bool read_pin(pin_t pin)
{
    return HAL_GPIO_ReadPin(pin.gpio, pin.mask) == GPIO_PIN_SET;
}
#endif
