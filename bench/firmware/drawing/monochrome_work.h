/* Work for a 128x64 monochrome display. A write to GPIOR0 ends a phase, and 255 stops the run. */
enum { UNTIMED, TIMED, STOP = 255 };

static const char page[8][22] PROGMEM = {
    "Greenhouse      40721", "Air          24.6 deg", "Soil probe   17.3 deg",
    "Humidity       71 pct", "Vents opened by half.", "Five boxing wizards, ",
    "jump quickly at dawn.", "ALARMS: NONE RAISED!!",
};

static void show_page(void)
{
    char text[sizeof page[0]];
    for (uint8_t row = 0; row < 8; row++) {
        TEXT(0, 8 * row, strcpy_P(text, page[row]), 1);
    }
    SHOW();
    GPIOR0 = TIMED;
}

static void work(void)
{
    START();
    GPIOR0 = UNTIMED;

    FILL(1);
    SHOW();
    GPIOR0 = TIMED;

    FILL(0);
    SHOW();
    GPIOR0 = UNTIMED;
    show_page();

    NUMBER(96, 0, "40722");
    SHOW();
    GPIOR0 = TIMED;

    FILL(0);
    show_page();
    GPIOR0 = STOP;
}
