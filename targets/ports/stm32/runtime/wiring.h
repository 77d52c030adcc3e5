#if WITH_ADDRESS
I2C_HandleTypeDef *i2c; /* after MX_I2Cx_Init */
#elif WITH_SPI
SPI_HandleTypeDef *spi; /* after MX_SPIx_Init */
#endif
#if WITH_ADDRESS || WITH_SPI
uint32_t kernel_clock_hz; /* what that unit divides. With 0, the port asks the HAL */
#endif
#if WITH_ADDRESS
bool may_hang; /* sends even while the HAL's tick is masked, and so with no timeout */
#endif
