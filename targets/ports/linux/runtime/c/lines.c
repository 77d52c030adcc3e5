/* GPIO, through version 2 of the character device: Linux 5.10 or later. */
#define MASK_OF(count) ((1u << (count)) - 1)
#define MOST_CHIPS 256 /* their numbers may have gaps */

/* Whether a chip is the header of a Raspberry Pi, whose number depends on the model and kernel. */
static bool is_header(unsigned number)
{
    char path[PATH_SIZE];
    snprintf(path, sizeof path, "/dev/gpiochip%u", number);
    const int chip = open(path, O_RDWR | O_CLOEXEC);
    if (chip < 0) {
        return false;
    }
    struct gpiochip_info info;
    const bool is_known = ioctl(chip, GPIO_GET_CHIPINFO_IOCTL, &info) == 0;
    close(chip);
    return is_known && (strcmp(info.label, "pinctrl-rp1") == 0 ||
                        strcmp(info.label, "pinctrl-bcm2711") == 0 ||
                        strcmp(info.label, "pinctrl-bcm2835") == 0);
}

static unsigned chip_number(unsigned wanted)
{
    for (unsigned number = 0; wanted == 0 && number < MOST_CHIPS; number++) {
        if (is_header(number)) {
            return number;
        }
    }
    return wanted == LCD_LINUX_GPIO_CHIP_0 ? 0 : wanted;
}

static const char *chip_path(const lcd_linux_t *port, char path[PATH_SIZE])
{
    snprintf(path, PATH_SIZE, "/dev/gpiochip%u", port->wiring.gpio_chip);
    return path;
}

static struct gpio_v2_line_config as_outputs(uint32_t levels, unsigned count)
{
    struct gpio_v2_line_config config = {.flags = GPIO_V2_LINE_FLAG_OUTPUT, .num_attrs = 1};
    config.attrs[0].attr.id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES;
    config.attrs[0].attr.values = levels;
    config.attrs[0].mask = MASK_OF(count);
    return config;
}

/* Returns the file of some lines, or -1. */
static int request_lines(lcd_linux_t *port, const unsigned *lines, unsigned count,
                         struct gpio_v2_line_config config)
{
    char path[PATH_SIZE];
    const int chip = open_device(port, chip_path(port, path),
                                 "no such device. List the chips with \"gpiodetect\"",
                                 JOIN_GROUP("gpio"));
    if (chip < 0) {
        return -1;
    }
    struct gpio_v2_line_request request = {.consumer = "lcdgen", .num_lines = count};
    request.config = config;
    for (unsigned at = 0; at < count; at++) {
        request.offsets[at] = lines[at];
    }
    if (ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request) < 0) {
        const char *in_use = "a line is in use, or is given twice. \"gpioinfo\" shows who has it";
        const char *unknown = "the chip has no such line. \"gpioinfo\" lists its lines";
        request.fd = fail(port, path, errno == EBUSY ? in_use : errno == EINVAL ? unknown : NULL);
    }
    close(chip);
    return request.fd;
}

/* Makes lines outputs, the first at bit 0 of levels. */
static int claim_lines(lcd_linux_t *port, const unsigned *lines, unsigned count, uint32_t levels)
{
    return request_lines(port, lines, count, as_outputs(levels, count));
}

static int control_lines(lcd_linux_t *port, int file, unsigned long request, void *argument)
{
    char path[PATH_SIZE];
    return ioctl(file, request, argument) < 0 ? fail(port, chip_path(port, path), NULL) : 0;
}

static int set_lines(lcd_linux_t *port, int file, uint32_t levels, unsigned count)
{
    struct gpio_v2_line_values values = {.bits = levels, .mask = MASK_OF(count)};
    return control_lines(port, file, GPIO_V2_LINE_SET_VALUES_IOCTL, &values);
}
