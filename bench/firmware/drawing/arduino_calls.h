/* The drawing workloads' calls, on the Arduino class. `display` is put in front of this file. */
#define START() display.begin()
#define SHOW() display.show()
#define FILL(color) display.fill(color)
#define PIXEL(...) display.drawPixel(__VA_ARGS__)
#define LINE(...) display.drawLine(__VA_ARGS__)
#define OUTLINE(...) display.drawRect(__VA_ARGS__)
#define BLOCK(...) display.fillRect(__VA_ARGS__)
#define PRINT(x, y, text) (display.setCursor(x, y), display.print(text))
#define TEXT(x, y, text, color) (display.setTextColor(color), PRINT(x, y, text))
#define IMAGE(x, y, name) display.blit_P(x, y, 32, 32, name)
#define MASK(x, y, name, color) display.drawBitmap_P(x, y, 32, 32, name, color)
#define STYLE(ink, paper) display.setTextColor(ink, paper)
#define SCALE(times) display.setTextSize(times)
#define LABEL PRINT
#define NUMBER(x, y, digits) (display.setTextColor(1, 0), PRINT(x, y, digits))

static void work(void);

void setup() { work(); }
void loop() {}
