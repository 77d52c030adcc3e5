/* ESP-IDF rounds each half of a clock period down, to whole cycles of a source of 26 MHz or more.
 * Asked for this, it stays below LCD_I2C_CLOCK_HZ. */
#define ASKED_HZ ((uint32_t)(LCD_I2C_CLOCK_HZ * 13000000ULL / (13051000 + LCD_I2C_CLOCK_HZ)))

#define STUCK "the bus is stuck, or in use for too long: check the pull-ups on SDA and SCL"

static lcd_status_t open_bus(port_t *port)
{
    if (!port->wiring.bus) {
        return fail(port, LCD_ERROR_RANGE, "bus", "it is NULL: call i2c_new_master_bus first");
    }
    return LCD_OK;
}

static lcd_status_t close_bus(port_t *port)
{
    if (port->device && i2c_master_bus_rm_device(port->device) != ESP_OK) {
        return fail(port, LCD_ERROR_BUS, "bus", "a transfer is under way: try again");
    }
    port->device = NULL;
    return LCD_OK;
}

/* ESP-IDF ties an address to a device, and only the driver knows the address. */
static bool select_device(port_t *port, uint8_t address)
{
    if (port->device && port->address == address) {
        return true;
    }
    const i2c_device_config_t config = {
        .dev_addr_length = I2C_ADDR_BIT_LEN_7,
        .device_address = address,
        .scl_speed_hz = ASKED_HZ,
    };
    if (close_bus(port) != LCD_OK) {
        return false;
    }
    if (i2c_master_bus_add_device(port->wiring.bus, &config, &port->device) != ESP_OK) {
        fail(port, LCD_ERROR_BUS, "bus", "there is no memory for a device");
        return false;
    }
    port->address = address;
    return true;
}

static int timeout_ms(size_t count)
{
    return LCD_SDK_TIMEOUT_MS + (int)((count + 2) * 9000 / ASKED_HZ);
}

/* On a bus with a queue, a transfer is still under way when its call returns. */
static int finish(port_t *port, esp_err_t result, size_t count)
{
    if (result == ESP_OK) {
        result = i2c_master_bus_wait_all_done(port->wiring.bus, timeout_ms(count));
    }
    if (result == ESP_OK) {
        return 0;
    }
    /* Some versions give one code for a stuck bus and for no answer. */
    return fail(port, LCD_ERROR_BUS, "bus",
                result == ESP_ERR_TIMEOUT
                    ? STUCK
                    : "the display does not answer: check its address, its supply and the pull-ups");
}

int lcd_port_i2c_write(void *context, uint8_t address, const uint8_t *bytes, size_t count)
{
    port_t *port = open_port(context);
    if (!port || !select_device(port, address)) {
        return LCD_ERROR_BUS;
    }
    return finish(port, i2c_master_transmit(port->device, bytes, count, timeout_ms(count)), count);
}
#if WITH_READS

int lcd_port_i2c_read(void *context, uint8_t address, uint8_t *byte)
{
    port_t *port = open_port(context);
    if (!port || !select_device(port, address)) {
        return LCD_ERROR_BUS;
    }
    return finish(port, i2c_master_receive(port->device, byte, 1, timeout_ms(1)), 1);
}
#endif

/* ESP-IDF probes at 100 kHz, whatever the devices' clocks are. */
static lcd_status_t probe(port_t *port, uint8_t address)
{
    const esp_err_t result = i2c_master_probe(port->wiring.bus, address, timeout_ms(0));
    if (result == ESP_ERR_TIMEOUT) {
        return fail(port, LCD_ERROR_TIMEOUT, "bus", STUCK);
    }
    return result == ESP_OK ? LCD_OK : LCD_ERROR_BUS;
}
