// #insert notice
#include "lcd_arduino.h" /* first, so that the driver's macros stay */
#include "lcd_liquid_crystal.h"

// #insert constants

#if WITH_COMMON_ROWS
/* The memory has two lines. A third and a fourth row continue the first and the second. */
static bool canAddress(uint8_t columns, uint8_t rows)
{
    return rows <= 4 && columns <= (rows > 2 ? SHIFT_PERIOD / 2 : SHIFT_PERIOD);
}
#else
/* Each of the spec's rows is a line of the memory, and there are no more. */
static bool canAddress(uint8_t columns, uint8_t rows)
{
    return rows <= LCD_ROWS && columns <= SHIFT_PERIOD;
}
#endif

bool LcdLiquidCrystal::begin(uint8_t columns, uint8_t rows, uint8_t)
{
    if (!port_.claim()) {
        return refuse();
    }
#if WITH_PARALLEL
    for (const uint8_t pin : sparePins_) {
        if (pin != LCD_NO_PIN) {
            pinMode(pin, OUTPUT);
            digitalWrite(pin, LOW);
        }
    }
#endif
    columns_ = columns;
    rows_ = rows;
    // #insert row_offsets
    entryMode_ = ENTRY_MODE | ENTRY_INCREMENT;
    displayControl_ = DISPLAY_CONTROL | DISPLAY_ON;
    isRefused_ = false;
    const lcd_status_t status = port_.begin();
#if WITH_ODD_START
    if (port_.hasBegun) { /* the spec's init leaves other settings than sketches expect */
        lcd_set_entry_mode(&port_.driver, false, false);
        lcd_show_cursor(&port_.driver, false);
        lcd_set_blink(&port_.driver, false);
    }
#endif
    const bool hasStarted = report(status);
    if (columns == 0 || rows == 0 || !canAddress(columns, rows)) {
        // #insert refusal
        isRefused_ = true;
        return refuse();
    }
#if WITH_PCF8574
    if (hasStarted && !isLit_) {
        noBacklight();
    }
#endif
    return hasStarted;
}

bool LcdLiquidCrystal::refuse()
{
    setWriteError();
    return false;
}

/* Some sketches never call begin. */
bool LcdLiquidCrystal::ensureBegun()
{
    if (!port_.hasBegun && !isRefused_) {
        begin(columns_, rows_);
    }
    return port_.hasBegun && !isRefused_;
}

/* Starts each call of the driver. If it succeeds, report must follow. */
bool LcdLiquidCrystal::ready()
{
    if (!ensureBegun() || !port_.claim()) {
        return refuse();
    }
    /* After a failure the driver starts the controller again, but does not know these settings. */
    lcd_t *const driver = &port_.driver;
    return !hasFailed_ ||
           (lcd_send_command(driver, entryMode_) == LCD_OK &&
            lcd_send_command(driver, displayControl_) == LCD_OK &&
            lcd_send_command(driver, FIRST_ADDRESS) == LCD_OK) ||
           report(LCD_ERROR_BUS);
}

bool LcdLiquidCrystal::report(lcd_status_t status)
{
    hasFailed_ = status != LCD_OK;
    port_.release();
    return status == LCD_OK || refuse();
}

bool LcdLiquidCrystal::send(bool isData, uint8_t value)
{
    return ready() && report(isData ? lcd_send_data(&port_.driver, value)
                                    : lcd_send_command(&port_.driver, value));
}

void LcdLiquidCrystal::change(uint8_t &instruction, uint8_t mask, bool on)
{
    ensureBegun(); /* first, as begin sets the instruction */
    instruction = on ? instruction | mask : instruction & ~mask;
    command(instruction);
}

void LcdLiquidCrystal::clear() { command(CLEAR_DISPLAY); }
void LcdLiquidCrystal::home() { command(RETURN_HOME); }
void LcdLiquidCrystal::display() { change(displayControl_, DISPLAY_ON, true); }
void LcdLiquidCrystal::noDisplay() { change(displayControl_, DISPLAY_ON, false); }
void LcdLiquidCrystal::cursor() { change(displayControl_, CURSOR_ON, true); }
void LcdLiquidCrystal::noCursor() { change(displayControl_, CURSOR_ON, false); }
void LcdLiquidCrystal::blink() { change(displayControl_, BLINK_ON, true); }
void LcdLiquidCrystal::noBlink() { change(displayControl_, BLINK_ON, false); }
void LcdLiquidCrystal::scrollDisplayLeft() { command(SHIFT_LEFT); }
void LcdLiquidCrystal::scrollDisplayRight() { command(SHIFT_RIGHT); }
void LcdLiquidCrystal::leftToRight() { change(entryMode_, ENTRY_INCREMENT, true); }
void LcdLiquidCrystal::rightToLeft() { change(entryMode_, ENTRY_INCREMENT, false); }
void LcdLiquidCrystal::autoscroll() { change(entryMode_, ENTRY_SHIFT, true); }
void LcdLiquidCrystal::noAutoscroll() { change(entryMode_, ENTRY_SHIFT, false); }

void LcdLiquidCrystal::setRowOffsets(int first, int second, int third, int fourth)
{
    rowOffsets_[0] = first;
    rowOffsets_[1] = second;
    rowOffsets_[2] = third;
    rowOffsets_[3] = fourth;
}

void LcdLiquidCrystal::setCursor(uint8_t column, uint8_t row)
{
    ensureBegun(); /* first, as begin sets the rows */
#if WITH_PCF8574 && WITH_COMMON_ROWS
    /* LiquidCrystal_I2C takes every row to have 20 cells, so sketches for narrower glass give its
     * lower rows negative columns. Such a sketch gets the offsets that it was written for. */
    if (row >= 2 && (int8_t)column < 0) {
        setRowOffsets(0, SECOND_LINE, 20, SECOND_LINE + 20);
    }
#endif
    const uint8_t line = row < rows_ ? row : rows_ - 1; /* any number, after a refused begin */
    command(FIRST_ADDRESS | (uint8_t)(rowOffsets_[line % sizeof rowOffsets_] + column));
}

/* Sketches write eight slots of eight rows. In the 5x10 font, two of them make one glyph. */
static const uint8_t CHAR_SLOTS = 8, CHAR_ROWS = 8;

void LcdLiquidCrystal::createChar(uint8_t slot, const uint8_t dots[])
{
    bool isGood = send(false, GLYPH_ADDRESS + slot % CHAR_SLOTS * CHAR_ROWS);
    for (uint8_t row = 0; row < CHAR_ROWS && isGood; row++) {
        isGood = send(true, dots[row]);
    }
}
#if WITH_PCF8574

void LcdLiquidCrystal::createChar(uint8_t slot, const char *dots)
{
    uint8_t copy[CHAR_ROWS];
    memcpy_P(copy, dots, sizeof copy);
    createChar(slot, copy);
}

bool LcdLiquidCrystal::init(TwoWire &wire)
{
    port_.wire = &wire;
    return begin();
}

void LcdLiquidCrystal::moveCursorLeft() { command(CURSOR_LEFT); }
void LcdLiquidCrystal::moveCursorRight() { command(CURSOR_RIGHT); }

/* In NewLiquidCrystal, on and off switch the backlight too. */
void LcdLiquidCrystal::setPower(bool on)
{
    change(displayControl_, DISPLAY_ON, on);
    if (namesPins_) {
        setBacklight(on);
    }
}

void LcdLiquidCrystal::setBacklight(uint8_t level)
{
    isLit_ = level != 0;
#if WITH_BACKLIGHT_SWITCH
    if (ready()) {
        report(lcd_set_backlight(&port_.driver, isLit_));
    }
#endif
}
#endif
