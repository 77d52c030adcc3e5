/* I2C and SPI. A handle's Init counts only once HAL_*_Init has written it to the unit. */
#include "main.h"

I2C_HandleTypeDef hi2c1;
SPI_HandleTypeDef hspi1;
bool hal_spi_is_stalled;

static uint32_t i2c_cycles;
static bool i2c_seems_busy; /* it stays so after the bus is free again, until the unit is reset */
static SPI_InitTypeDef spi_unit;

/* The edges take no time, so this is the fastest clock that a setting can give. */
HAL_StatusTypeDef HAL_I2C_Init(I2C_HandleTypeDef *i2c)
{
#ifdef STM32F1
    const uint32_t parts = i2c->Init.ClockSpeed > 100000 ? 3 : 2;
    i2c_cycles = parts * (((hal_i2c_hz - 1) / (i2c->Init.ClockSpeed * parts) + 1) & I2C_CCR_CCR);
#else
    const uint32_t timing = i2c->Init.Timing;
    i2c_cycles = ((timing >> 28) + 1) * ((timing & 0xFF) + (timing >> 8 & 0xFF) + 2);
#endif
    i2c_seems_busy = false;
    i2c->ErrorCode = 0;
    i2c->State = HAL_I2C_STATE_READY;
    return HAL_OK;
}

static HAL_StatusTypeDef transact(I2C_HandleTypeDef *i2c, uint16_t address, uint8_t *bytes,
                                  uint16_t count, uint32_t ms, bool is_read)
{
    if (i2c->State != HAL_I2C_STATE_READY) {
        return HAL_BUSY;
    }
    const uint32_t i2c_hz = (hal_i2c_hz - 1) / i2c_cycles + 1;
    i2c_seems_busy |= board_i2c_is_stuck;
    if (i2c_seems_busy || ms <= 1 + (count + 1u) * 9000 / i2c_hz) {
        hal_time_out(i2c_seems_busy ? 25 : ms);
        i2c->ErrorCode |= HAL_I2C_ERROR_TIMEOUT; /* what an earlier call left is not cleared */
#ifdef STM32F1
        return HAL_BUSY;
#else
        return HAL_ERROR;
#endif
    }
    const bool answered = is_read ? board_i2c_read(i2c_hz, address >> 1, bytes)
                                  : board_i2c_write(i2c_hz, address >> 1, bytes, count);
    i2c->ErrorCode = answered ? 0 : HAL_I2C_ERROR_AF;
    return answered ? HAL_OK : HAL_ERROR;
}

HAL_StatusTypeDef HAL_I2C_Master_Transmit(I2C_HandleTypeDef *i2c, uint16_t address, uint8_t *bytes,
                                          uint16_t count, uint32_t ms)
{
    return transact(i2c, address, bytes, count, ms, false);
}

HAL_StatusTypeDef HAL_I2C_Master_Receive(I2C_HandleTypeDef *i2c, uint16_t address, uint8_t *bytes,
                                         uint16_t count, uint32_t ms)
{
    return transact(i2c, address, bytes, count, ms, true);
}

/* It leaves the unit off, and a clock that nothing drives counts as low. */
HAL_StatusTypeDef HAL_SPI_Init(SPI_HandleTypeDef *spi)
{
    if (spi->State == HAL_SPI_STATE_BUSY_TX) {
        board_fault("HAL_SPI_Init has cut off another device's transfer");
    }
    spi_unit = spi->Init;
    spi->State = HAL_SPI_STATE_READY;
    board_spi_idle(false);
    return HAL_OK;
}

static bool lets_clock_go(void)
{
#ifdef SPI_CFG1_MBR
    return !spi_unit.MasterKeepIOState;
#else
    return spi_unit.Direction == SPI_DIRECTION_1LINE;
#endif
}

HAL_StatusTypeDef HAL_SPI_Transmit(SPI_HandleTypeDef *spi, uint8_t *bytes, uint16_t count, uint32_t ms)
{
    if (spi->State != HAL_SPI_STATE_READY) {
        return HAL_BUSY;
    }
    if (!bytes || count == 0) {
        return HAL_ERROR;
    }
    if (spi_unit.DataSize != SPI_DATASIZE_8BIT || spi_unit.FirstBit != SPI_FIRSTBIT_MSB) {
        board_fault("the SPI unit does not send plain bytes");
    }
#ifdef STM32U5
    if (count >= 0x3FF) {
        board_fault("a limited SPI unit cannot count that many bytes");
    }
#endif
    const uint32_t code = spi_unit.BaudRatePrescaler / SPI_BAUDRATEPRESCALER_4;
    const uint32_t hz = hal_spi_hz(spi->Instance) >> (code == 8 ? 0 : code + 1);
    if (hal_spi_is_stalled || ms <= 1 + count * 8000u / hz) {
        hal_time_out(ms);
        return HAL_TIMEOUT;
    }
    board_spi_idle(spi_unit.CLKPolarity);
    board_spi_send(hz, (int)(2 * spi_unit.CLKPolarity + spi_unit.CLKPhase), bytes, count);
    if (lets_clock_go()) {
        board_spi_idle(false);
    }
    return HAL_OK;
}

void MX_I2C1_Init(void)
{
    hi2c1.Instance = I2C1;
    hi2c1.Init.AddressingMode = I2C_ADDRESSINGMODE_7BIT;
#ifdef STM32F1
    hi2c1.Init.ClockSpeed = 400000;
#else
    hi2c1.Init.Timing = (hal_i2c_hz / 16000000 - 1) << 28 | 0x320A1A; /* short by the edges' time */
#endif
    HAL_I2C_Init(&hi2c1);
}

void MX_SPI1_Init(void)
{
    hspi1.Instance = SPI1;
    hspi1.Init.Mode = SPI_MODE_MASTER;
#ifdef STM32F1
    hspi1.Init.DataSize = SPI_DATASIZE_8BIT;
#else
    hspi1.Init.DataSize = SPI_DATASIZE_4BIT;
#endif
    HAL_SPI_Init(&hspi1);
}
