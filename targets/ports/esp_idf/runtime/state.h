#if WITH_ADDRESS
i2c_master_dev_handle_t device;
uint8_t address; /* that of device */
#elif WITH_SPI
spi_device_handle_t device;
struct lcd_sdk_piece *pieces;
size_t piece_bytes;
uint8_t next_piece, queued;
uint32_t patience; /* in ticks */
#endif
