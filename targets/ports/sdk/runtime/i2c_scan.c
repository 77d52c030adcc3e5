size_t lcd_sdk_scan(lcd_sdk_t *port, uint8_t addresses[LCD_SDK_SCAN_SIZE])
{
    size_t count = 0;
    for (uint8_t address = 0x08; address <= 0x77 && port->is_open; address++) {
        const lcd_status_t status = probe(port, address);
        if (status == LCD_ERROR_TIMEOUT) {
            break; /* on a stuck bus, every address would take as long */
        }
        if (status == LCD_OK) {
            addresses[count++] = address;
        }
    }
    return count;
}
