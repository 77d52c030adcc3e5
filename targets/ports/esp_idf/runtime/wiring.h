#if WITH_ADDRESS
i2c_master_bus_handle_t bus; /* from i2c_new_master_bus */
#elif WITH_SPI
spi_host_device_t host; /* after spi_bus_initialize */
bool owns_bus; /* no other device is on it, so short writes may go the faster way */
uint32_t clock_hz; /* 0 for LCD_SPI_CLOCK_HZ, which is also the most */
#endif
