// The workload of character.c, through the Arduino class. Each write to GPIOR0 ends a phase.
enum { INIT = 1, FULL_SCREEN, ONE_CELL, STOP = 255 };

// The include line, `display` and the macros are put in front of this file.
static char rows[2][COLUMNS + 1] = {TOP_ROW, BOTTOM_ROW};

static void printRows() {
  for (uint8_t row = 0; row < 2; row++) {
    display.setCursor(0, row);
    display.print(rows[row]);
  }
}

void setup() {
  display.begin(SIZE);
  GPIOR0 = INIT;
  printRows();
  GPIOR0 = FULL_SCREEN;
  rows[1][COLUMNS / 2] = '#';
  printRows();
  GPIOR0 = ONE_CELL;
  GPIOR0 = STOP;
}

void loop() {}
