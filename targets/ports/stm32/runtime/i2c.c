#define STUCK "the bus is stuck, or in use: check the pull-ups on SDA and SCL"

#ifdef I2C_TIMINGR_PRESC
/* The HAL of the F7 and H7 does not tell an I2C unit's clock, but source 0 is its APB's. */
#if defined(STM32H7)
#define APB_HZ(number) ((number) == 4 ? HAL_RCCEx_GetD3PCLK1Freq() : HAL_RCC_GetPCLK1Freq())
#define UNIT_HZ(number) (__HAL_RCC_GET_I2C##number##_SOURCE() == 0 ? APB_HZ(number) : 0)
#elif defined(STM32F7)
#define UNIT_HZ(number) (__HAL_RCC_GET_I2C##number##_SOURCE() == 0 ? HAL_RCC_GetPCLK1Freq() : 0)
#else
#define UNIT_HZ(number) HAL_RCCEx_GetPeriphCLKFreq(RCC_PERIPHCLK_I2C##number)
#endif

/* The clock that a unit divides, or 0 if the HAL does not tell. */
static uint32_t kernel_clock_of(const I2C_TypeDef *unit)
{
    // #insert i2c_clocks
    (void)unit;
#if defined(RCC_CFGR_PPRE) || defined(RCC_CFGR_PPRE1)
    return HAL_RCC_GetPCLK1Freq(); /* the unit has no other source */
#else
    return 0;
#endif
}

#define FIELD_OF(timing, field) (((timing) & I2C_TIMINGR_##field) >> I2C_TIMINGR_##field##_Pos)

/* Lengthens the clock's period if it could be too short. The time that the edges take is not
 * counted on. The low half gets 9/16, which suits both standard and fast mode. */
static const char *limit_clock(const port_t *port, I2C_InitTypeDef *init)
{
    uint32_t hz = port->wiring.kernel_clock_hz;
    if (hz == 0 && (hz = kernel_clock_of(port->wiring.i2c->Instance)) == 0) {
        return "the HAL does not tell its clock: give kernel_clock_hz";
    }
    const uint32_t period = (hz - 1) / LCD_I2C_CLOCK_HZ + 1;
    const uint32_t old = init->Timing;
    uint32_t prescaler = FIELD_OF(old, PRESC) + 1;
    if (prescaler * (FIELD_OF(old, SCLL) + FIELD_OF(old, SCLH) + 2) >= period) {
        return NULL;
    }
    while (prescaler * 448 < period) {
        prescaler++;
    }
    if (prescaler > 16) {
        return "it cannot run as slowly as the spec asks: give it a slower clock source";
    }
    const uint32_t ticks = (period - 1) / prescaler + 1;
    const uint32_t high = ticks * 7 / 16;
    init->Timing = (old & (I2C_TIMINGR_SCLDEL | I2C_TIMINGR_SDADEL)) |
                   (prescaler - 1) << I2C_TIMINGR_PRESC_Pos | (high - 1) << I2C_TIMINGR_SCLH_Pos |
                   (ticks - high - 1) << I2C_TIMINGR_SCLL_Pos;
    return NULL;
}
#else
/* The HAL rounds this clock down. Its divider has 12 bits. */
static const char *limit_clock(const port_t *port, I2C_InitTypeDef *init)
{
    (void)port;
    if (init->ClockSpeed <= LCD_I2C_CLOCK_HZ) {
        return NULL;
    }
    if (HAL_RCC_GetPCLK1Freq() / (2 * LCD_I2C_CLOCK_HZ) >= I2C_CCR_CCR) {
        return "it cannot run as slowly as the spec asks: lower PCLK1";
    }
    init->ClockSpeed = LCD_I2C_CLOCK_HZ;
    return NULL;
}
#endif

/* A bus must be as slow as its slowest device, so the unit stays at a clock that was lowered. */
static lcd_status_t open_bus(port_t *port)
{
    I2C_HandleTypeDef *i2c = port->wiring.i2c;
    if (!i2c || i2c->State == HAL_I2C_STATE_RESET) {
        return fail(port, LCD_ERROR_RANGE, "i2c", "it is not set up: call MX_I2Cx_Init first");
    }
    if (i2c->Init.AddressingMode != I2C_ADDRESSINGMODE_7BIT) {
        return fail(port, LCD_ERROR_RANGE, "i2c", "its addresses must have 7 bits");
    }
    I2C_InitTypeDef init = i2c->Init;
    const char *fault = limit_clock(port, &init);
    if (fault) {
        return fail(port, LCD_ERROR_RANGE, "i2c", fault);
    }
    if (!port->is_open) {
        port->core_hz = SystemCoreClock;
    }
    if (memcmp(&init, &i2c->Init, sizeof init) == 0 && port->core_hz == SystemCoreClock) {
        return LCD_OK;
    }
    if (i2c->State != HAL_I2C_STATE_READY) {
        return fail(port, LCD_ERROR_BUS, "i2c", STUCK);
    }
    i2c->Init = init;
    if (HAL_I2C_Init(i2c) != HAL_OK) {
        return fail(port, LCD_ERROR_BUS, "i2c", "the HAL refused a lower clock");
    }
    port->core_hz = SystemCoreClock;
    return LCD_OK;
}

static lcd_status_t close_bus(port_t *port)
{
    (void)port;
    return LCD_OK;
}

/* What can hold an interrupt back. It is 0 in ordinary code. */
static uint32_t interrupt_masks(void)
{
    uint32_t masks = __get_IPSR() << 16 | __get_PRIMASK();
#if __CORTEX_M >= 3
    masks |= __get_BASEPRI() << 8 | __get_FAULTMASK() << 1;
#endif
    return masks;
}

/* Whether the HAL's tick runs. Under masks that it has not seen, this waits for one tick. */
static bool has_tick(port_t *port)
{
    const uint32_t masks = interrupt_masks();
    if (masks == 0 || masks == port->ticking_masks) {
        return true;
    }
    const uint32_t start = HAL_GetTick();
    for (uint32_t us = 0; us < 2000 * (uint32_t)HAL_GetTickFreq(); us += 100) {
        lcd_port_delay_us(port, 100);
        if (HAL_GetTick() != start) {
            port->ticking_masks = masks;
            return true;
        }
    }
    return false;
}

/* Comes before each transfer, as the program may have changed a clock or masked the tick. */
static bool prepare(port_t *port)
{
    if (!port->wiring.may_hang && !has_tick(port)) {
        fail(port, LCD_ERROR_BUS, "may_hang",
             "the HAL's tick is masked, so a stuck bus would hang: call from elsewhere, or set this");
        return false;
    }
    return open_bus(port) == LCD_OK;
}

/* The HAL's timeout is for the whole transfer, on a bus that may be far slower than the spec. */
static uint32_t timeout_ms(size_t count)
{
    return LCD_SDK_TIMEOUT_MS + (uint32_t)(count + 1) * (2 + 9000 / LCD_I2C_CLOCK_HZ);
}

/* Gives LCD_ERROR_BUS for no answer, and LCD_ERROR_TIMEOUT for any other failure. */
static lcd_status_t status_of(port_t *port, HAL_StatusTypeDef result)
{
    I2C_HandleTypeDef *i2c = port->wiring.i2c;
    if (result == HAL_OK) {
        return LCD_OK;
    }
    if (result == HAL_ERROR && i2c->ErrorCode == HAL_I2C_ERROR_AF) {
        return LCD_ERROR_BUS;
    }
    if (i2c->State == HAL_I2C_STATE_READY) {
        HAL_I2C_Init(i2c); /* this resets a unit that goes on taking the bus for busy */
    }
    return fail(port, LCD_ERROR_TIMEOUT, "i2c", STUCK);
}

static int finish(port_t *port, HAL_StatusTypeDef result)
{
    const lcd_status_t status = status_of(port, result);
    if (status == LCD_ERROR_BUS) {
        fail(port, status, "i2c", "the display does not answer: check its address and its supply");
    }
    return status;
}

/* The HAL wants the address shifted. It does not change the bytes, though they are not const. */
static HAL_StatusTypeDef transmit(port_t *port, uint8_t address, const uint8_t *bytes, size_t count)
{
    return HAL_I2C_Master_Transmit(port->wiring.i2c, (uint16_t)(address << 1),
                                   (uint8_t *)(uintptr_t)bytes, (uint16_t)count, timeout_ms(count));
}

int lcd_port_i2c_write(void *context, uint8_t address, const uint8_t *bytes, size_t count)
{
    port_t *port = open_port(context);
    if (!port || count > UINT16_MAX || !prepare(port)) {
        return LCD_ERROR_BUS;
    }
    return finish(port, transmit(port, address, bytes, count));
}
#if WITH_READS

int lcd_port_i2c_read(void *context, uint8_t address, uint8_t *byte)
{
    port_t *port = open_port(context);
    if (!port || !prepare(port)) {
        return LCD_ERROR_BUS;
    }
    return finish(port, HAL_I2C_Master_Receive(port->wiring.i2c, (uint16_t)(address << 1), byte, 1,
                                               timeout_ms(1)));
}
#endif

/* A write of no bytes. HAL_I2C_IsDeviceReady does not tell a stuck bus from no answer. */
static lcd_status_t probe(port_t *port, uint8_t address)
{
    const uint8_t none = 0;
    if (!prepare(port)) {
        return LCD_ERROR_TIMEOUT; /* it ends the scan */
    }
    return status_of(port, transmit(port, address, &none, 0));
}
