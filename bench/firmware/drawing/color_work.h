/* Work for a 128x160 colour display. A write to GPIOR0 ends a phase, and 255 stops the run. */
enum { UNTIMED, TIMED, STOP = 255 };

static const struct {
    uint8_t x0, y0, x1, y1;
} strokes[] PROGMEM = {
    {0, 0, 127, 0},     {0, 159, 127, 159}, {0, 0, 0, 159},      {127, 0, 127, 159},
    {0, 0, 127, 127},   {127, 20, 0, 147},  {0, 10, 127, 21},    {127, 30, 0, 61},
    {0, 40, 127, 103},  {0, 150, 127, 55},  {10, 0, 21, 159},    {60, 159, 29, 0},
    {40, 0, 103, 159},  {120, 0, 9, 159},   {5, 80, 36, 83},     {100, 100, 97, 141},
    {64, 80, 95, 60},   {64, 80, 44, 111},  {20, 130, 111, 141}, {110, 10, 71, 45},
};

static const char page[10][21] PROGMEM = {
    "Greenhouse     40721", "Air inside  24.6 deg", "Soil probe  17.3 deg", "Humidity      71 pct",
    "Vents opened by half", "Watering from 19:45.", "Five boxing wizards,", "jump quickly, vexed.",
    "Sunrise was 06:12:38", "ALARMS: NONE RAISED!",
};

/* Ends a timed phase, and gives the next one black glass. */
static void next_phase(void)
{
    GPIOR0 = TIMED;
    FILL(0);
    GPIOR0 = UNTIMED;
}

static void work(void)
{
    char text[sizeof page[0]];
    START();
    GPIOR0 = UNTIMED;

    FILL(0x07FF);
    next_phase();

    for (uint8_t dot = 0; dot < 100; dot++) {
        PIXEL(37 * dot % 128u, 59 * dot % 128u + 16, 0xFFFF);
    }
    next_phase();

    for (uint8_t at = 0; at < sizeof strokes / sizeof *strokes; at++) {
        LINE(pgm_read_byte(&strokes[at].x0), pgm_read_byte(&strokes[at].y0),
             pgm_read_byte(&strokes[at].x1), pgm_read_byte(&strokes[at].y1), 0xF81F);
    }
    next_phase();

    for (uint8_t x = 0, y = 0, height = 50; x < 60; x += 3, y += 5, height -= 2) {
        OUTLINE(x, y, x + 10, height, 0xFD20);
    }
    next_phase();

    for (uint8_t x = 0, y = 0, height = 50; x < 60; x += 3, y += 5, height -= 2) {
        BLOCK(x, y, x + 10, height, 0x1280 + x);
    }
    next_phase();

    IMAGE(48, 64, photo);
    next_phase();

    MASK(48, 64, sign, 0xFFFF);
    next_phase();

    for (uint8_t row = 0; row < 10; row++) {
        TEXT(4, 16 * row, strcpy_P(text, page[row]), 0xFFFF);
    }
    next_phase();

    STYLE(0xFFE0, 0x3186);
    for (uint8_t row = 0; row < 10; row++) {
        LABEL(4, 16 * row, strcpy_P(text, page[row]));
    }
    GPIOR0 = TIMED;

    LABEL(94, 0, "40722");
    next_phase();

    SCALE(2);
    for (uint8_t y = 0; y < 160; y += 32) {
        LABEL(4, y, "9876543210");
    }
    GPIOR0 = TIMED;
    GPIOR0 = STOP;
}
