/* Runs scripts on a generated driver. Calls arrive as text on standard input, and every port call
 * leaves as a record on standard output (see records.ts), so the process waits only for reads.
 * The runner defines HAS_<function> for each optional function and swaps in the driver's prefix. */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#endif

#include "lcd.h"

enum {
  DONE, END, DELAY, I2CWRITE, I2CREAD, SPIWRITE, CONTROL, DATA, RELEASE, SAMPLE,
  WORDS, REPEAT, BYTES, FAST, RESET, BACKLIGHT, READWORD = 20, BUSY
};

static lcd_t display;
static long transfers, failing, failing_again;
/* How long the BUSY pin keeps the level that it last had, while the driver only waits. */
static long busy_level, busy_lasts_us;
static long own_address, without_reset, shares_reset;

static long number(void) {
  long value;
  if (scanf("%ld", &value) != 1) exit(0);
  return value;
}

static void record(void *context, int kind, uint32_t value, const void *payload, size_t size) {
  uint8_t head[9];
  if (context != &transfers) {
    fputs("a port function got another context than init\n", stderr);
    exit(1);
  }
  busy_lasts_us = kind == DELAY && busy_lasts_us > 0 ? busy_lasts_us - (long)value : 0;
  head[0] = (uint8_t)kind;
  for (int i = 0; i < 4; i++) {
    head[1 + i] = (uint8_t)(value >> (8 * i));
    head[5 + i] = (uint8_t)(size >> (8 * i));
  }
  fwrite(head, 1, sizeof head, stdout);
  if (size > 0) fwrite(payload, 1, size, stdout);
}

static uint8_t answer(void) {
  fflush(stdout);
  return (uint8_t)number();
}

static int fails(void) {
  const long index = transfers++;
  return index == failing || index == failing_again;
}

void lcd_port_delay_us(void *context, uint16_t us) { record(context, DELAY, us, NULL, 0); }
void lcd_port_set_control(void *context, uint8_t levels) { record(context, CONTROL, levels, NULL, 0); }
void lcd_port_set_data(void *context, uint8_t value) { record(context, DATA, value, NULL, 0); }
void lcd_port_release_data(void *context) { record(context, RELEASE, 0, NULL, 0); }
void lcd_port_set_fast_write(void *context, bool on) { record(context, FAST, on, NULL, 0); }
void lcd_port_set_reset(void *context, bool level) { record(context, RESET, level, NULL, 0); }
void lcd_port_set_backlight(void *context, bool on) { record(context, BACKLIGHT, on, NULL, 0); }

uint16_t lcd_port_read_word(void *context, bool data) {
  record(context, READWORD, data, NULL, 0);
  fflush(stdout);
  return (uint16_t)number();
}

bool lcd_port_get_busy(void *context) {
  if (busy_lasts_us <= 0) {
    record(context, BUSY, 1, NULL, 0);
    fflush(stdout);
    const long both = number();
    busy_level = both & 1;
    busy_lasts_us = both >> 1;
  }
  return busy_level;
}

uint8_t lcd_port_get_data(void *context) {
  record(context, SAMPLE, 0, NULL, 0);
  return answer();
}

int lcd_port_i2c_write(void *context, uint8_t address, const uint8_t *bytes, size_t count) {
  record(context, I2CWRITE, address, bytes, count);
  return fails();
}

int lcd_port_i2c_read(void *context, uint8_t address, uint8_t *byte) {
  record(context, I2CREAD, address, NULL, 0);
  *byte = answer();
  return fails();
}

int lcd_port_spi_write(void *context, bool data, const uint8_t *bytes, size_t count) {
  record(context, SPIWRITE, data, bytes, count);
  return fails();
}

void lcd_port_write_words(void *context, bool data, const uint16_t *words, size_t count) {
  record(context, WORDS, data, words, 2 * count);
}

void lcd_port_repeat_word(void *context, uint16_t word, uint32_t count) {
  record(context, REPEAT, count, &word, sizeof word);
}

void lcd_port_write_bytes(void *context, bool data, const uint8_t *bytes, size_t count) {
  record(context, BYTES, data, bytes, count);
}

/* One call: its scalar arguments in order, and its one list, as bytes, words and longs. The lists
 * have their exact size, so that the address sanitizer sees a read past their end. */
typedef struct {
  char name[24];
  long n[9];
  size_t count;
  uint8_t *bytes;
  uint16_t *words;
  long *values;
  uint16_t results[256];
  size_t returned;
} Call;

#define IS(function) (strcmp(call->name, #function) == 0)

#ifdef HAS_draw_label
static int label(Call *call, const struct lcd_font *font) {
  const long *n = call->n;
  const char *text = (const char *)call->bytes;
  const lcd_style_t style = {
    .font = font, .color = n[3], .background = n[4], .opaque = n[5], .scale = n[6], .align = n[7],
    .width = n[8]
  };
  if (IS(draw_label)) return lcd_draw_label(&display, n[1], n[2], text, &style);
  call->results[call->returned++] = lcd_label_width(text, &style);
  return LCD_OK;
}
#endif

#ifdef LCD_BAND_ROWS
static int invoke(Call *call);

/* A driver that draws in bands keeps no picture, so all drawing since init is done again. */
static int show_in_bands(Call *show, void (*first_band)(lcd_t *)) {
  Call *first = show;
  while (strcmp(first->name, "init") != 0 && strcmp(first->name, "resume") != 0) first--;
  const int rotation = display.rotation;
  first_band(&display);
  do {
    lcd_set_rotation(&display, 0);
    for (Call *call = first; call < show; call++) {
      const bool draws = strncmp(call->name, "draw", 4) == 0 || strncmp(call->name, "fill", 4) == 0;
      if (draws || IS(set_rotation)) invoke(call);
    }
  } while (lcd_next_band(&display));
  lcd_set_rotation(&display, rotation);
  return lcd_band_status(&display);
}
#define lcd_show(d) show_in_bands(call, lcd_first_band)
#define lcd_refresh(d) show_in_bands(call, lcd_first_band_full)
#endif

static int invoke(Call *call) {
  const long *n = call->n;
  lcd_t *d = &display;
  /* A host that wakes from deep sleep has lost its memory. */
  if (IS(resume)) memset(d, 0xA5, sizeof *d);
#if defined(LCD_I2C_ADDRESS) || defined(HAS_pulse_reset)
  if ((IS(init) || IS(resume)) && (own_address || without_reset || shares_reset)) {
    lcd_options_t options = {0};
#ifdef LCD_I2C_ADDRESS
    options.address = (uint8_t)own_address;
#endif
#ifdef HAS_pulse_reset
    options.without_reset = without_reset;
    options.shares_reset = shares_reset;
#endif
    return (IS(init) ? lcd_init_with : lcd_resume_with)(d, &transfers, &options);
  }
#endif
#ifdef HAS_pulse_reset
  if (IS(pulse_reset)) {
    lcd_pulse_reset(d, &transfers);
    return LCD_OK;
  }
#endif
  if (IS(init)) return lcd_init(d, &transfers);
  if (IS(resume)) return lcd_resume(d, &transfers);
#ifdef HAS_set_display
  if (IS(set_display)) return lcd_set_display(d, n[0]);
#endif
#include "functions.inc"
#ifdef HAS_set_backlight_color
  if (IS(set_backlight_color)) return lcd_set_backlight_color(d, n[0], n[1], n[2]);
#endif
#ifdef HAS_set_backlight
  if (IS(set_backlight)) return lcd_set_backlight(d, n[0]);
#endif
#ifdef HAS_set_contrast
  if (IS(set_contrast)) return lcd_set_contrast(d, n[0]);
#endif
#ifdef HAS_refresh
  if (IS(refresh)) return lcd_refresh(d);
#endif
#ifdef HAS_print
  if (IS(clear)) return lcd_clear(d);
  if (IS(home)) return lcd_home(d);
  if (IS(set_cursor)) return lcd_set_cursor(d, n[0], n[1]);
  if (IS(move_cursor)) return lcd_move_cursor(d, n[0]);
  if (IS(print)) return lcd_print(d, (const char *)call->bytes);
  if (IS(write)) return lcd_write(d, call->bytes, call->count);
  if (IS(define_glyph)) return lcd_define_glyph(d, n[0], call->bytes);
  if (IS(show_cursor)) return lcd_show_cursor(d, n[0]);
  if (IS(set_blink)) return lcd_set_blink(d, n[0]);
  if (IS(set_entry_mode)) return lcd_set_entry_mode(d, n[0], n[1]);
  if (IS(shift_display)) return lcd_shift_display(d, n[0]);
  if (IS(send_command)) return lcd_send_command(d, n[0]);
  if (IS(send_data)) return lcd_send_data(d, n[0]);
#endif
#ifdef HAS_read
  if (IS(read_status) || IS(read)) {
    uint8_t codes[256] = {0};
    int status = IS(read) ? lcd_read(d, n[0], n[1], codes, n[2]) : lcd_read_status(d, codes);
    if (status == LCD_OK) call->returned = IS(read) ? (size_t)n[2] : 1;
    for (size_t i = 0; i < call->returned; i++) call->results[i] = codes[i];
    return status;
  }
#endif
#ifdef HAS_read_pixel
  if (IS(read_status) || IS(read_pixel)) {
    uint16_t *word = call->results;
    int status = IS(read_status) ? lcd_read_status(d, word) : lcd_read_pixel(d, n[0], n[1], word);
    call->returned = status == LCD_OK;
    return status;
  }
#endif
#ifdef HAS_fill
  if (IS(width) || IS(height)) {
    call->results[call->returned++] = IS(width) ? lcd_width(d) : lcd_height(d);
    return LCD_OK;
  }
  if (IS(fill)) return lcd_fill(d, n[0]);
  if (IS(fill_rect)) return lcd_fill_rect(d, n[0], n[1], n[2], n[3], n[4]);
  if (IS(draw_text)) return lcd_draw_text(d, n[0], n[1], (const char *)call->bytes, n[2]);
#endif
#ifdef HAS_draw_pixel
  if (IS(set_rotation)) return lcd_set_rotation(d, n[0]);
  if (IS(draw_pixel)) return lcd_draw_pixel(d, n[0], n[1], n[2]);
  if (IS(draw_line)) return lcd_draw_line(d, n[0], n[1], n[2], n[3], n[4]);
  if (IS(draw_rect)) return lcd_draw_rect(d, n[0], n[1], n[2], n[3], n[4]);
  if (IS(draw_bitmap)) return lcd_draw_bitmap(d, n[0], n[1], n[2], n[3], call->bytes, n[4]);
  if (IS(draw_circle)) return lcd_draw_circle(d, n[0], n[1], n[2], n[3]);
  if (IS(fill_circle)) return lcd_fill_circle(d, n[0], n[1], n[2], n[3]);
  if (IS(draw_round_rect)) return lcd_draw_round_rect(d, n[0], n[1], n[2], n[3], n[4], n[5]);
  if (IS(fill_round_rect)) return lcd_fill_round_rect(d, n[0], n[1], n[2], n[3], n[4], n[5]);
  if (IS(draw_triangle)) return lcd_draw_triangle(d, n[0], n[1], n[2], n[3], n[4], n[5], n[6]);
  if (IS(fill_triangle)) return lcd_fill_triangle(d, n[0], n[1], n[2], n[3], n[4], n[5], n[6]);
#endif
#ifdef HAS_set_invert
  if (IS(set_invert)) return lcd_set_invert(d, n[0]);
#endif
#ifdef HAS_show
  if (IS(show)) return lcd_show(d);
#endif
#ifdef HAS_blit
  if (IS(blit)) return lcd_blit(d, n[0], n[1], n[2], n[3], call->words);
#endif
#ifdef HAS_scroll
  if (IS(scroll)) return lcd_scroll(d, n[0]);
#endif
#ifdef HAS_sleep
  if (IS(sleep)) return lcd_sleep(d);
#endif
#ifdef HAS_standby
  if (IS(standby)) return lcd_standby(d);
#endif
#ifdef HAS_wake
  if (IS(wake)) return lcd_wake(d);
#endif
#ifdef HAS_power_off
  if (IS(power_off)) return lcd_power_off(d);
#endif
  fprintf(stderr, "the driver has no function %s\n", call->name);
  exit(1);
}

static void receive(Call *call) {
  if (scanf("%23s", call->name) != 1) exit(0);
  for (int i = 0; i < 9; i++) call->n[i] = number();
  call->count = (size_t)number();
  call->bytes = malloc(call->count);
  call->words = malloc(2 * call->count);
  call->values = malloc(sizeof(long) * call->count);
  for (size_t i = 0; i < call->count; i++) {
    call->values[i] = number();
    call->words[i] = (uint16_t)call->values[i];
    call->bytes[i] = (uint8_t)call->words[i];
  }
}

static void perform(Call *call) {
  static const int statuses[] = {
    LCD_OK, LCD_ERROR_RANGE, LCD_ERROR_BUS, LCD_ERROR_TIMEOUT, LCD_ERROR_STATE
  };
  int status = invoke(call);
  uint32_t index = 0;
  while (index < 5 && statuses[index] != status) index++;
  record(&transfers, DONE, index, call->results, 2 * call->returned);
}

static void release(Call *call) {
  free(call->bytes);
  free(call->words);
  free(call->values);
}

int main(void) {
#ifdef _WIN32
  _setmode(_fileno(stdout), _O_BINARY);
#endif
  for (;;) {
    failing = number();
    failing_again = number();
    own_address = number();
    without_reset = number();
    shares_reset = number();
    transfers = 0;
    /* A driver on the stack starts as garbage, and init must cope with that. */
    memset(&display, 0xA5, sizeof display);
    /* The whole script is read first, as answers to reads follow it on the same stream. */
    long count = number();
    Call *calls = calloc((size_t)count + 1, sizeof *calls);
    for (long i = 0; i < count; i++) receive(&calls[i]);
    for (long i = 0; i < count; i++) perform(&calls[i]);
    for (long i = 0; i < count; i++) release(&calls[i]);
    free(calls);
    record(&transfers, END, 0, NULL, 0);
    fflush(stdout);
  }
}
