/** One start-up of an ST7735, and one of an SSD1306, in each way that people write them. */

/** The commands of each colour source, and the waits of those that state their own. */
export const COLOR = "11 130ms | 3a 5 | b1 2 35 36 | 36 c8 | 29 25ms";
/** The same for the monochrome ones. */
export const OLED = "ae | d5 80 | 8d 14 | a1 | c8 | 81 40 | af";

const RECORDS = "0x3A, 1, 5, 0xB1, 3, 2, 0x35, 0x36, 0x36, 1, 0xC8";

/** Each source by its file name, with the form that it has. */
export const COLOR_SOURCES: Record<string, [form: string, text: string]> = {
  "st77xx.cpp": [
    "adafruit-st77xx",
    `const byte t[] = { 5, 0x11, 0x80, 130, ${RECORDS}, 0x29, 0x80, 25 };`,
  ],
  "hx8357.cpp": [
    "adafruit-hx8357",
    `byte t[] = { 0x11, 0, 0xFF, 0x80 + 26, ${RECORDS}, 0x29, 0x85, 0 };`,
  ],
  "esphome.h": [
    "esphome",
    `byte t[] = { 0x11, 0, ILI9XXX_DELAY(100), ILI9XXX_DELAY(30), ${RECORDS}, 0x29, 0, ILI9XXX_DELAY(25), 0 };`,
  ],
  "wiki.cpp": [
    "lcdwiki",
    `enum { TFT_DELAY = 0xFE };\nu8 t[] = { 0x11, 0, TFT_DELAY, 130, ${RECORDS}, 0x29, 0, TFT_DELAY, 25 };`,
  ],
  "first.c": [
    "length-first",
    "u8 t[] = { 1, 0x11, 255, 130, 2, 0x3A, 5, 4, 0xB1, 2, 0x35, 0x36, 2, 0x36, 0xC8, 1, 0x29, 255, 25, 0 };",
  ],
  "fb.c": [
    "fbtft",
    "s16 t[] = { -1, 0x11, -2, 130, -1, 0x3A, 5, -1, 0xB1, 2, 0x35, 0x36, -1, 0x36, 0xC8, -1, 0x29, -2, 25, -3 };",
  ],
  "lovyan.hpp": [
    "lovyangfx",
    `namespace gfx { struct Other { static constexpr uint8_t WAKE = 1; };
     struct Base { protected: static constexpr uint8_t WAKE = 0x11, SLOW = 1 << 7; };
     struct Panel : public Base {
       const uint8_t* list(uint8_t n) const override {
         static constexpr uint8_t list0[] = { WAKE, 0 + SLOW, 130, ${RECORDS}, 0x29, SLOW, 25, 0xFF, 0xFF };
         return n ? nullptr : list0;
       }
     }; }`,
  ],
  "gfx.h": [
    "arduino-gfx",
    `const uint8_t ops[] = { BEGIN_WRITE, WRITE_COMMAND_8, 0x11, END_WRITE, DELAY, 130, WRITE_C8_D8, 0x3A, 5,
       WRITE_C8_BYTES, 0xB1, 3, 2, 0x35, 0x36, WRITE_COMMAND_8, 0x36, WRITE_BYTES, 1, 0xC8, WRITE_COMMAND_8, 0x29, DELAY, 25 };`,
  ],
  "rows.c": [
    "rows",
    `const row_t rows[] = { {0x11, NULL, 0, 130}, {0x3A, (uint8_t[]){5}, 1, 0},
       {0xB1, (uint8_t []){2, 0x35, 0x36, 0}, 3, 0}, {0x36, (uint8_t[]){0xC8}, 1, 0}, {0x29, (uint8_t[]){0}, 0, 25} };`,
  ],
  "named.c": [
    "rows",
    `const row_t rows[] = { {.cmd = 0x11, .delay_ms = 130}, {.cmd = 0x3A, .len = 1, .data = {5}},
       {.cmd = 0xB1, .len = 3, .data = {2, 0x35, 0x36}}, {.cmd = 0x36, .len = 1, .data = {0xC8}}, {.cmd = 0x29, .delay_ms = 25} };`,
  ],
  "tuples.py": [
    "rows",
    String
      .raw`STEPS = ((0x11, None, 130), (0x3A, b"\x05", 0), (0xB1, b"\x02\x35\x36", 0), (0x36, b"\xc8", 0), (0x29, None, 25))`,
  ],
  "plain_rows.c": [
    "rows",
    "int t[][5] = { {0x11, 130}, {0x3A, 5, 0}, {0xB1, 2, 0x35, 0x36, 0}, {0x36, 0xC8, 0}, {0x29, 25} };",
  ],
  "config.yaml": [
    "esphome",
    `display:
  - platform: ili9xxx
    key: !secret key
    init_sequence:
      - [0x11]
      - delay 130ms
      - [0x3A, 5]
      - [0xB1, 2, 0x35, 0x36]
      - [0x36, 0xC8]
      - [0x29]
      - delay 25ms
`,
  ],
  "pointer.cpp": [
    "calls",
    `constexpr std::array<uint8_t, 20> seq{ 1, 26, 0x11, 2, 0, 0x3A, 5, 4, 0, 0xB1, 2, 0x35, 0x36, 2, 0, 0x36, 0xC8, 1, 5, 0x29, 0 };
     void play(uint sm, const uint8_t *at) { while (*at) { write_cmd(sm, at + 2, *at); sleep_ms(at[1] * 5); at += *at + 2; } }
     int main() { play(0, seq); }`,
  ],
  "calls.c": [
    "calls",
    `#define LCD_REG(r) do { DC = 0; spi(r); } while (0)
     #define BIT_OF(n) (1 << (n))
     static void lcd_reset(void) { gpio_put(RST, 0); sleep_ms(50); gpio_put(RST, 1); sleep_ms(50); }
     static void turn(int way) { LCD_REG(0x36); switch (way) { case 1: LCD_DATA8(0); break; default: LCD_DATA8(0xC0 | BIT_OF(3)); } }
     void lcd_init(void) {
       const uint8_t rate[] = { 2, 0x35, 0x36 };
       lcd_reset();
       LCD_REG(0x11); vTaskDelay(pdMS_TO_TICKS(130));
       LCD_REG(0x3A); LCD_DATA8(5);
       LCD_REG(0xB1); for (int i = 0; i < sizeof(rate) / sizeof(rate[0]); i++) LCD_DATA8(rate[i]);
       turn(2);
       LCD_REG(0x29); usleep(25000);
     }
     void lcd_off(void) { LCD_REG(0x28); LCD_REG(0x10); }`,
  ],
  "idf.c": [
    "calls",
    `esp_err_t start(io_t io) {
       ESP_ERROR_CHECK(esp_lcd_panel_io_tx_param(io, 0x11, NULL, 0));
       vTaskDelay(130 / portTICK_PERIOD_MS);
       if (esp_lcd_panel_io_tx_param(io, 0x3A, (uint8_t[]){5}, 1) != ESP_OK) return ESP_FAIL;
       esp_lcd_panel_io_tx_param(io, 0xB1, (uint8_t[]){2, 0x35, 0x36}, 3);
       uint8_t way = 0xC8;
       esp_lcd_panel_io_tx_param(io, 0x36, &way, 1);
       esp_lcd_panel_io_tx_param(io, 0x29, NULL, 0);
       HAL_Delay(25);
     }`,
  ],
  "any_names.c": [
    "calls",
    "a(0x11); z(130); a(0x3A); b(0x05); a(0xB1); b(0x02); b(0x35); b(0x36); a(0x36); b(0xC8); a(0x29); z(25);",
  ],
  "any_flag.c": [
    "calls",
    `void go() { put(0, 0x11); delay(130); put(0, 0x3A); put(1, 5); put(0, 0xB1); put(1, 2); put(1, 0x35);
       put(1, 0x36); put(0, 0x36); put(1, 0xC8); put(0, 0x29); delay(25); }`,
  ],
  "own_loop.c": [
    "calls",
    `typedef struct { uint8_t code, data[4], size; } step_t;
     step_t steps[] = { {0x11, {0}, 0x80}, {0x3A, {5}, 1}, {0xB1, {2, 0x35, 0x36}, 3}, {0x36, {0xC8}, 1}, {0, {0}, 0xFF} };
     void setup() {
       for (const step_t *at = steps; at->size != 0xFF; at++) {
         tft.writeCommand(at->code);
         tft.writeData(at->data, at->size & 0x7F);
         if (at->size & 0x80) delay(130);
       }
       tft.writeCommand(0x29); delay(25);
     }`,
  ],
  "driver.py": [
    "calls",
    String.raw`
_WAKE = const(0x11)
class Panel:
    def __init__(self, spi, bgr=True, flip=False):
        self.spi = spi
        self._go(_WAKE)
        time.sleep(0.13)
        for code, data in ((0x3A, b"\x05"), (0xB1, bytes([2, 0x35, 0x36]))):
            self._go(code, data)
        self._go(0x36, bytes([0xC8 if not flip and bgr or flip else 0]))
        self._go(0x29)
        sleep_ms(25)
    def _go(self, code, data=None):
        self.dc(0)
        self.spi.write(bytes([code]))
`,
  ],
  "pins.py": [
    "calls",
    String.raw`
for step in (b"\x11", b"\x3a\x05", b"\xb1\x02\x35\x36", b"\x36\xc8", b"\x29"):
    dc.value(0)
    spi.write(step[:1])
    if len(step) > 1:
        dc.value(1)
        spi.write(step[1:])
    elif step[0] == 0x11:
        time.sleep_ms(130)
time.sleep_us(25_000)
`,
  ],
};

/** The same for a monochrome chip. */
export const OLED_SOURCES: Record<string, [form: string, text: string]> = {
  "flat.hex": ["flat", "AE D5 80 8D 14 A1 C8 81 40 AF"],
  "flat.c": [
    "flat",
    `const u8 smile[] = { 0x3C, 0x42, 0xA5, 0x81, 0xA5, 0x99, 0x42, 0x3C };
     enum { OFF = 0xAE, ON };
     const u8 start[] = { OFF, 0xD5, 0x80, 0x8D, 0x14, 0xA1, 0xC8, 0x81, 0x40, ON };`,
  ],
  "u8g2.c": [
    "u8g2",
    `const uint8_t seq[] = { U8X8_START_TRANSFER(), U8X8_C(0x0ae), U8X8_CA(0x0d5, 0x080), U8X8_C(0x8d), U8X8_A(0x14),
       U8X8_C(0xa1), U8X8_C(0xc8), U8X8_CA(0x81, 0x40), U8X8_C(0xaf), U8X8_END_TRANSFER(), U8X8_END() };`,
  ],
  "flag.c": [
    "calls",
    `#define OLED_CMD 0
     #define OLED_DATA 1
     void OLED_Clear(void) {
       for (u8 i = 0; i < 8; i++) { OLED_WR_Byte(0xB0 + i, OLED_CMD); for (u8 n = 0; n < 128; n++) OLED_WR_Byte(0, OLED_DATA); }
     }
     void OLED_Init(void) {
       OLED_WR_Byte(0xAE, OLED_CMD); OLED_WR_Byte(0xD5, OLED_CMD); OLED_WR_Byte(0x80, OLED_CMD);
       OLED_WR_Byte(0x8D, OLED_CMD); OLED_WR_Byte(0x14, OLED_CMD); OLED_WR_Byte(0xA1, OLED_CMD);
       OLED_WR_Byte(0xC8, OLED_CMD); OLED_WR_Byte(0x81, OLED_CMD); OLED_WR_Byte(0x40, OLED_CMD);
       OLED_Clear();
       OLED_WR_Byte(0xAF, OLED_CMD);
     }`,
  ],
  "wire.ino": [
    "calls",
    `void setup() {
       Wire.beginTransmission(0x3C); Wire.write(0x80); Wire.write(0xAE); Wire.write(0x00);
       for (auto one : {0xD5, 0x80, 0x8D, 0x14, 0xA1, 0xC8, 0x81, 0x40, 0xAF}) Wire.write(one);
       Wire.endTransmission();
     }`,
  ],
  "lists.cpp": [
    "calls",
    `void begin() {
       static const uint8_t one[] = { 0xAE, 0xD5, 0x80, 0x8D }, two[] = { 0xA1, 0xC8, 0x81, 0x40, 0xAF };
       commandList(one, sizeof(one)); command1(0x14); commandList(two, sizeof two);
     }`,
  ],
  "smbus.py": [
    "calls",
    "bus.write_byte_data(0x3C, 0, 0xAE)\nbus.write_i2c_block_data(0x3C, 0, [0xD5, 0x80, 0x8D, 0x14])\n" +
    "i2c.writeto(0x3C, bytes([0x80, 0xA1, 0x00, 0xC8, 0x81, 0x40, 0xAF]))",
  ],
  "loop.py": [
    "calls",
    `def init(self):
    for cmd in (0xAE, 0xD5, 0x80, 0x8D, 0x14, 0xA0 | 1, 0xC8, 0x81, self.height, 0xAF):
        self.write_cmd(cmd)
`,
  ],
};
