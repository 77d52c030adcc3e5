#if !WITH_BANDS
#if defined(RAMSTART) && defined(RAMEND) && LCD_HEIGHT * LCD_ROW_BYTES > RAMEND - RAMSTART
#error "The frame buffer is larger than this chip's RAM. Write features: { band_rows: 16 } in the spec"
#endif

#endif
enum { CHIP_UNKNOWN, CHIP_AWAKE, CHIP_ASLEEP };
#if WITH_BANDS
enum { NO_PASS, CHECKING_PASS, FIRST_PASS, SECOND_PASS };
#endif

#define CRC_START 0xFFFFFFFFu
#define CRC_POLYNOMIAL 0xEDB88320u

/* CRC-32, which tells an unchanged picture without a copy of it. */
static uint32_t add_to_checksum(uint32_t crc, const uint8_t *bytes, size_t count)
{
    while (count-- > 0) {
        crc ^= *bytes++;
        for (uint8_t bit = 0; bit < 8; bit++) {
            crc = crc & 1 ? crc >> 1 ^ CRC_POLYNOMIAL : crc >> 1;
        }
    }
    return crc;
}

/* Only a reset ends deep sleep. */
static void wake(lcd_t *lcd)
{
    if (lcd->chip != CHIP_AWAKE) {
        lcd->chip = CHIP_AWAKE;
        run_steps(lcd, init_steps);
    }
}

/* Ends a call. A failure may have left the high voltages on, and a reset switches them off. */
static lcd_status_t finish(lcd_t *lcd)
{
    const lcd_status_t status = lcd->status;
    if (status != LCD_OK) {
        if (status == LCD_ERROR_BUS) {
            wait_while_busy(lcd, false); /* the failed transfer may have started a refresh */
        }
        lcd->status = LCD_OK;
        run_steps(lcd, abort_steps);
        lcd->status = status;
        lcd->chip = CHIP_UNKNOWN;
        lcd->knows_glass = false;
    }
    return status;
}

#if WITH_PARTIAL
/* An update sends the picture twice, between these three. A partial refresh drives the difference
 * of the new and the old picture, so there the old one follows the refresh. */
#else
/* An update sends the picture twice, between these three: as the old one, and as the new one. */
#endif
static void open_update(lcd_t *lcd)
{
    wake(lcd);
#if WITH_PARTIAL
    const bool is_partial = lcd->knows_glass && lcd->partials < LCD_PARTIALS_MAX;
    lcd->partials = is_partial ? (uint8_t)(lcd->partials + 1) : 0;
    run_steps(lcd, is_partial ? write_new_steps : write_old_steps);
#else
    run_steps(lcd, write_old_steps);
#endif
    lcd->knows_glass = false;
}

static void continue_update(lcd_t *lcd)
{
#if WITH_PARTIAL
    if (lcd->partials > 0) {
        run_steps(lcd, partial_refresh_steps);
        run_steps(lcd, write_old_steps);
        return;
    }
#endif
    run_steps(lcd, write_new_steps);
}

static void close_update(lcd_t *lcd)
{
#if WITH_PARTIAL
    if (lcd->partials == 0) {
        run_steps(lcd, full_refresh_steps);
    }
#else
    run_steps(lcd, full_refresh_steps);
#endif
#if WITH_BANDS
    lcd->knows_glass = lcd->is_steady;
#else
    lcd->knows_glass = true;
#endif
}

/* Remembers the state that init leaves. */
static void adopt_defaults(lcd_t *lcd, void *context)
{
    // #insert attach
    memset(lcd->frame, 0xFF, sizeof lcd->frame);
}

static lcd_status_t start(lcd_t *lcd)
{
    wake(lcd);
    return finish(lcd);
}

/* The controller may be asleep, and stays so until there is something to show. */
static lcd_status_t take_over(lcd_t *lcd)
{
    // #insert hold_pins
    return LCD_OK;
}

#if WITH_BANDS
// #insert epaper_bands
#else
lcd_status_t lcd_show(lcd_t *lcd)
{
    const uint8_t *const picture = (const uint8_t *)lcd->frame;
    const uint32_t checksum = add_to_checksum(CRC_START, picture, sizeof lcd->frame);
    lcd->status = LCD_OK;
    if (!lcd->knows_glass || checksum != lcd->checksum) {
        lcd->checksum = checksum;
        open_update(lcd);
        send_units(lcd, true, picture, sizeof lcd->frame);
        continue_update(lcd);
        send_units(lcd, true, picture, sizeof lcd->frame);
        close_update(lcd);
    }
    return finish(lcd);
}

lcd_status_t lcd_refresh(lcd_t *lcd)
{
    lcd->chip = CHIP_UNKNOWN;
    lcd->knows_glass = false;
    return lcd_show(lcd);
}
#endif

lcd_status_t lcd_sleep(lcd_t *lcd)
{
    lcd->status = LCD_OK;
#if WITH_BANDS
    lcd->pass = NO_PASS;
#endif
    if (lcd->chip != CHIP_ASLEEP) {
        wake(lcd);
        run_steps(lcd, sleep_steps);
        lcd->chip = CHIP_ASLEEP;
    }
    return finish(lcd);
}

// #insert geometry

// #insert paint

// #insert drawing
