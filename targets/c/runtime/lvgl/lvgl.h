// #insert notice
/* Makes the driver a display of LVGL 9. There is nothing to compile but this header. */
#ifndef LCDGEN_LCD_LVGL_H
#define LCDGEN_LCD_LVGL_H

#include <string.h>

#include "lvgl.h"

#include "lcd.h"

#if WITH_COLOR
#if LVGL_VERSION_MAJOR != 9
#error "This display needs LVGL 9."
#endif
#if defined(LV_COLOR_16_SWAP) && LV_COLOR_16_SWAP
#error "The driver puts a pixel's bytes in order itself. Remove LV_COLOR_16_SWAP from lv_conf.h."
#endif
#if defined(LV_DRAW_SW_SUPPORT_RGB565) && LV_USE_DRAW_SW && !LV_DRAW_SW_SUPPORT_RGB565
#error "This display needs LV_DRAW_SW_SUPPORT_RGB565 in lv_conf.h."
#endif
#elif WITH_GREY
#if LVGL_VERSION_MAJOR != 9 || LVGL_VERSION_MINOR < 2
#error "A grey display needs LVGL 9.2 or a later LVGL 9."
#endif
#if defined(LV_DRAW_SW_SUPPORT_L8) && LV_USE_DRAW_SW && !LV_DRAW_SW_SUPPORT_L8
#error "A grey display needs LV_DRAW_SW_SUPPORT_L8 in lv_conf.h."
#endif
#else
#if LVGL_VERSION_MAJOR != 9 || LVGL_VERSION_MINOR < 2
#error "A monochrome display needs LVGL 9.2 or a later LVGL 9."
#endif
#if defined(LV_DRAW_SW_SUPPORT_I1) && LV_USE_DRAW_SW && !LV_DRAW_SW_SUPPORT_I1
#error "A monochrome display needs LV_DRAW_SW_SUPPORT_I1 in lv_conf.h."
#endif
#endif

/* LVGL draws so many rows at a time. More take more RAM, and less time. */
#ifndef LCD_LVGL_ROWS
#if WITH_COLOR || WITH_GREY
#define LCD_LVGL_ROWS (((LCD_WIDTH < LCD_HEIGHT ? LCD_WIDTH : LCD_HEIGHT) + 9) / 10)
#else
#define LCD_LVGL_ROWS 32
#endif
#elif LCD_LVGL_ROWS < 1
#error "LCD_LVGL_ROWS must be 1 or more."
#endif

#if !WITH_COLOR && !WITH_GREY
/* The colour that LVGL's white gets. 1 suits an OLED, and 0 an LCD whose dots are dark. */
#ifndef LCD_LVGL_WHITE
#define LCD_LVGL_WHITE 1
#endif

#endif
/* The buffer holds that many rows in any rotation, however LVGL pads them. */
#define LCD_LVGL_LONGEST_ROW (LCD_WIDTH > LCD_HEIGHT ? LCD_WIDTH : LCD_HEIGHT)
#if WITH_COLOR
#define LCD_LVGL_FORMAT LV_COLOR_FORMAT_RGB565
#define LCD_LVGL_STRIDE (2 * LCD_LVGL_LONGEST_ROW + LV_DRAW_BUF_STRIDE_ALIGN - 1)
#define LCD_LVGL_BYTES (LCD_LVGL_ROWS * LCD_LVGL_STRIDE)
#elif WITH_GREY
#define LCD_LVGL_FORMAT LV_COLOR_FORMAT_L8
#define LCD_LVGL_STRIDE (LCD_LVGL_LONGEST_ROW + LV_DRAW_BUF_STRIDE_ALIGN - 1)
#define LCD_LVGL_BYTES (LCD_LVGL_ROWS * LCD_LVGL_STRIDE)
#else
#define LCD_LVGL_FORMAT LV_COLOR_FORMAT_I1
#define LCD_LVGL_PALETTE_BYTES 8
#define LCD_LVGL_STRIDE ((LCD_LVGL_LONGEST_ROW + 7) / 8 + LV_DRAW_BUF_STRIDE_ALIGN - 1)
#define LCD_LVGL_BYTES (LCD_LVGL_PALETTE_BYTES + LCD_LVGL_ROWS * LCD_LVGL_STRIDE)
#endif

/* One display's link to LVGL, with its buffer. Make it static. The fields are private. */
typedef struct {
    lcd_t *lcd;
    lcd_status_t status; /* the first failure of the last refresh */
#if WITH_COLOR
    bool is_stale;       /* the glass has missed a refresh */
#endif
    uint16_t buffer[(LCD_LVGL_BYTES + LV_DRAW_BUF_ALIGN + 1) / 2];
} lcd_lvgl_t;

/* Private. Closes the gaps that LVGL may leave between rows of size bytes. */
static inline void lcd_lvgl_pack(uint8_t *rows, size_t size, int16_t width, int16_t height)
{
    const size_t stride = lv_draw_buf_width_to_stride((uint32_t)width, LCD_LVGL_FORMAT);
    for (size_t row = 1; stride != size && row < (size_t)height; row++) {
        memmove(rows + row * size, rows + row * stride, size);
    }
}

/* Private. LVGL calls this with each area that it has drawn. */
static inline void lcd_lvgl_flush(lv_display_t *display, const lv_area_t *area, uint8_t *pixels)
{
    lcd_lvgl_t *link = (lcd_lvgl_t *)lv_display_get_driver_data(display);
    const int16_t x = (int16_t)area->x1, width = (int16_t)(area->x2 - area->x1 + 1);
    const int16_t y = (int16_t)area->y1, height = (int16_t)(area->y2 - area->y1 + 1);

    /* LVGL turns the picture anticlockwise, and the driver clockwise. */
    lcd_set_rotation(link->lcd, (4 - (int)lv_display_get_rotation(display)) % 4);
#if WITH_COLOR
    if (link->status == LCD_OK) {
        lcd_lvgl_pack(pixels, 2 * (size_t)width, width, height);
        link->status = lcd_blit(link->lcd, x, y, width, height, (const uint16_t *)(void *)pixels);
    }
#elif WITH_GREY
    lcd_lvgl_pack(pixels, (size_t)width, width, height);
    for (int16_t row = y; row < y + height; row++) {
        for (int16_t column = x; column < x + width; column++) {
            lcd_draw_pixel(link->lcd, column, row, *pixels++ >> 4);
        }
    }
    if (lv_display_flush_is_last(display)) {
        link->status = lcd_show(link->lcd);
    }
#else
    uint8_t *bits = pixels + LCD_LVGL_PALETTE_BYTES;
    const size_t row_size = ((size_t)width + 7) / 8;
    lcd_lvgl_pack(bits, row_size, width, height);

    /* The 1 bits, and then the 0 bits. To clear the area first would have all of it sent again. */
    lcd_draw_bitmap(link->lcd, x, y, width, height, bits, LCD_LVGL_WHITE);
    for (size_t at = 0; at < row_size * (size_t)height; at++) {
        bits[at] = (uint8_t)~bits[at];
    }
    lcd_draw_bitmap(link->lcd, x, y, width, height, bits, !LCD_LVGL_WHITE);
    if (lv_display_flush_is_last(display)) {
        link->status = lcd_show(link->lcd);
    }
#endif
    lv_display_flush_ready(display);
}

#if WITH_COLOR
/* Private. A refresh starts. */
static inline void lcd_lvgl_start(lv_event_t *event)
{
    ((lcd_lvgl_t *)lv_event_get_user_data(event))->status = LCD_OK;
}

/* Private. After a failure, each refresh tries one pixel. Once that works, the next draws all. */
#else
/* Private. After a failure, each refresh tries again. The driver then sends all that it missed. */
#endif
static inline void lcd_lvgl_finish(lv_event_t *event)
{
    lcd_lvgl_t *link = (lcd_lvgl_t *)lv_event_get_user_data(event);
    lv_obj_t *layer = lv_display_get_layer_sys((lv_display_t *)lv_event_get_target(event));
    if (link->status != LCD_OK) {
        const lv_area_t corner = {0, 0, 0, 0};
        lv_obj_invalidate_area(layer, &corner);
#if WITH_COLOR
    } else if (link->is_stale) {
        lv_obj_invalidate(layer);
#endif
    }
#if WITH_COLOR
    link->is_stale = link->status != LCD_OK;
#endif
}

/* Makes a display that LVGL draws on. Call it after lv_init and lcd_init. Turn the picture with
 * lv_display_set_rotation. Returns NULL if LVGL is out of memory. */
static inline lv_display_t *lcd_lvgl_create(lcd_lvgl_t *link, lcd_t *lcd)
{
    lv_display_t *display = lv_display_create(LCD_WIDTH, LCD_HEIGHT);
    if (display == NULL) {
        return NULL;
    }
    memset(link, 0, sizeof *link);
    link->lcd = lcd;
    lv_display_set_driver_data(display, link);
    lv_display_set_color_format(display, LCD_LVGL_FORMAT);
    lv_display_set_buffers(display, lv_draw_buf_align(link->buffer, LCD_LVGL_FORMAT), NULL,
                           LCD_LVGL_BYTES, LV_DISPLAY_RENDER_MODE_PARTIAL);
    lv_display_set_flush_cb(display, lcd_lvgl_flush);
#if WITH_COLOR
    lv_display_add_event_cb(display, lcd_lvgl_start, LV_EVENT_RENDER_START, link);
#endif
    lv_display_add_event_cb(display, lcd_lvgl_finish, LV_EVENT_REFR_READY, link);
    return display;
}

/* LCD_OK, or why the last refresh did not reach the display. */
static inline lcd_status_t lcd_lvgl_status(const lcd_lvgl_t *link)
{
    return link->status;
}

#endif
