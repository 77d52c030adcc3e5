/* Some SPI units of the H5, U3, U5 and WBA count fewer than 1023 bytes. */
#define PIECE_BYTES 512

/* The clock that a unit divides, or 0 if the HAL does not tell. */
static uint32_t kernel_clock_of(const SPI_TypeDef *unit)
{
    (void)unit;
#if defined(SPI_CFG1_MBR)
    // #insert spi_clocks
    return 0;
#elif defined(RCC_CFGR_PPRE2)
    const bool is_on_apb2 = ((uintptr_t)unit & 0x10000) != 0; /* its addresses follow APB1's 64 KB */
    return is_on_apb2 ? HAL_RCC_GetPCLK2Freq() : HAL_RCC_GetPCLK1Freq();
#elif defined(RCC_CFGR_PPRE)
    return HAL_RCC_GetPCLK1Freq();
#else
    return 0;
#endif
}

/* In every series, the code for a division by 2 << n is n times that for a division by 4. */
static lcd_status_t choose_prescaler(port_t *port)
{
    uint32_t hz = port->wiring.kernel_clock_hz;
    if (hz == 0 && (hz = kernel_clock_of(port->wiring.spi->Instance)) == 0) {
        return fail(port, LCD_ERROR_RANGE, "spi", "the HAL does not tell its clock: give kernel_clock_hz");
    }
    for (uint32_t shift = 0; shift < 8; shift++) {
        if ((hz - 1) >> (shift + 1) < LCD_SPI_CLOCK_HZ) {
            port->prescaler = shift * SPI_BAUDRATEPRESCALER_4;
            port->timeout_ms = LCD_SDK_TIMEOUT_MS + 8000u * 256 * PIECE_BYTES / hz;
            port->core_hz = SystemCoreClock;
            return LCD_OK;
        }
    }
    return fail(port, LCD_ERROR_RANGE, "spi", "it cannot run as slowly as the spec asks: lower its clock");
}

static lcd_status_t open_bus(port_t *port)
{
    const SPI_HandleTypeDef *spi = port->wiring.spi;
    if (!spi || spi->State == HAL_SPI_STATE_RESET) {
        return fail(port, LCD_ERROR_RANGE, "spi", "it is not set up: call MX_SPIx_Init first");
    }
    if (spi->Init.Mode != SPI_MODE_MASTER || spi->Init.Direction == SPI_DIRECTION_2LINES_RXONLY) {
        return fail(port, LCD_ERROR_RANGE, "spi", "it must be a master that transmits");
    }
    if (spi->Init.NSS == SPI_NSS_HARD_INPUT) {
        return fail(port, LCD_ERROR_RANGE, "spi", "its NSS input could stop it: disable hardware NSS");
    }
    const lcd_status_t status = choose_prescaler(port);
    if (status == LCD_OK) {
        drive_pin(port->wiring.cs, true);
#if WITH_RS_PIN
        drive_pin(port->wiring.rs, false);
#endif
    }
    return status;
}

static lcd_status_t close_bus(port_t *port)
{
    (void)port;
    return LCD_OK;
}

/* The program's settings, but for those that the display needs otherwise. A slower clock stays. */
static SPI_InitTypeDef settings_for(const port_t *port, SPI_InitTypeDef init)
{
    if (init.BaudRatePrescaler < port->prescaler ||
        init.BaudRatePrescaler > SPI_BAUDRATEPRESCALER_256) { /* above it is the bypass */
        init.BaudRatePrescaler = port->prescaler;
    }
    if (init.Direction == SPI_DIRECTION_1LINE) {
        init.Direction = SPI_DIRECTION_2LINES; /* the HAL would let the clock go for each transfer */
    }
    init.DataSize = SPI_DATASIZE_8BIT;
    init.FirstBit = SPI_FIRSTBIT_MSB;
    init.CLKPolarity = LCD_SPI_MODE & 2 ? SPI_POLARITY_HIGH : SPI_POLARITY_LOW;
    init.CLKPhase = LCD_SPI_MODE & 1 ? SPI_PHASE_2EDGE : SPI_PHASE_1EDGE;
    init.CRCCalculation = SPI_CRCCALCULATION_DISABLE;
#ifdef SPI_TIMODE_DISABLE
    init.TIMode = SPI_TIMODE_DISABLE;
#endif
#ifdef SPI_MASTER_KEEP_IO_STATE_ENABLE
    init.MasterKeepIOState = SPI_MASTER_KEEP_IO_STATE_ENABLE; /* or the clock floats between transfers */
#endif
    return init;
}

static HAL_StatusTypeDef apply(SPI_HandleTypeDef *spi, const SPI_InitTypeDef *init)
{
    if (memcmp(init, &spi->Init, sizeof *init) == 0) {
        return HAL_OK;
    }
    spi->Init = *init;
    return HAL_SPI_Init(spi);
}

/* It returns once the last bit is out. Some series take the bytes without const, but only read. */
static HAL_StatusTypeDef transmit(const port_t *port, const uint8_t *bytes, size_t count)
{
    HAL_StatusTypeDef result = HAL_OK;
    while (result == HAL_OK && count > 0) {
        const uint16_t size = count < PIECE_BYTES ? (uint16_t)count : PIECE_BYTES;
        result = HAL_SPI_Transmit(port->wiring.spi, (uint8_t *)(uintptr_t)bytes, size, port->timeout_ms);
        bytes += size;
        count -= size;
    }
    return result;
}

int lcd_port_spi_write(void *context, bool is_data, const uint8_t *bytes, size_t count)
{
    port_t *port = open_port(context);
    if (!port) {
        return LCD_ERROR_BUS;
    }
    SPI_HandleTypeDef *spi = port->wiring.spi;
    if (spi->State != HAL_SPI_STATE_READY) {
        return fail(port, LCD_ERROR_BUS, "spi", "another transfer is under way");
    }
    if (port->core_hz != SystemCoreClock && choose_prescaler(port) != LCD_OK) {
        return LCD_ERROR_BUS;
    }
    const SPI_InitTypeDef theirs = spi->Init;
    const SPI_InitTypeDef ours = settings_for(port, theirs);
    const bool has_cs = is_wired(port->wiring.cs);
    HAL_StatusTypeDef result = apply(spi, &ours);
#if WITH_IDLE_EDGE
    if (result == HAL_OK && has_cs) {
        /* The clock takes its idle level with a first byte. The display must not see that move. */
        const uint8_t zero = 0;
        result = transmit(port, &zero, 1);
    }
#endif
    if (result == HAL_OK) {
#if WITH_RS_PIN
        write_pin(port->wiring.rs, is_data);
#else
        (void)is_data;
#endif
        write_pin(port->wiring.cs, false);
        result = transmit(port, bytes, count);
        write_pin(port->wiring.cs, true);
    }
    /* Other devices find the unit as they left it. With no CS there are none. */
    if (has_cs && apply(spi, &theirs) != HAL_OK) {
        result = HAL_ERROR;
    }
    return result == HAL_OK ? LCD_OK : fail(port, LCD_ERROR_BUS, "spi", "a transfer failed or timed out");
}
