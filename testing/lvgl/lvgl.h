/* A stand-in for one display of LVGL 9.5 in partial mode. It draws stand_in_scene, which the program
 * defines. What LVGL asserts, or would hang on, ends the program. */
#ifndef STAND_IN_LVGL_H
#define STAND_IN_LVGL_H

#include <assert.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifndef LVGL_VERSION_MAJOR
#define LVGL_VERSION_MAJOR 9
#endif
#ifndef LVGL_VERSION_MINOR
#define LVGL_VERSION_MINOR 5
#endif
#ifndef LV_DRAW_BUF_STRIDE_ALIGN
#define LV_DRAW_BUF_STRIDE_ALIGN 1
#endif
#ifndef LV_DRAW_BUF_ALIGN
#define LV_DRAW_BUF_ALIGN 4
#endif

typedef enum {
    LV_COLOR_FORMAT_XRGB8888,
    LV_COLOR_FORMAT_I1,
    LV_COLOR_FORMAT_L8,
    LV_COLOR_FORMAT_RGB565
} lv_color_format_t;
typedef enum { LV_DISPLAY_RENDER_MODE_PARTIAL } lv_display_render_mode_t;
typedef enum { LV_EVENT_RENDER_START, LV_EVENT_REFR_READY, STAND_IN_EVENTS } lv_event_code_t;
typedef enum {
    LV_DISPLAY_ROTATION_0,
    LV_DISPLAY_ROTATION_90,
    LV_DISPLAY_ROTATION_180,
    LV_DISPLAY_ROTATION_270
} lv_display_rotation_t;

typedef struct lv_display lv_display_t;
typedef struct {
    int32_t x1, y1, x2, y2; /* inclusive */
} lv_area_t;
typedef struct {
    lv_display_t *display;
} lv_obj_t;
typedef struct lv_event {
    void (*callback)(struct lv_event *);
    void *target, *user_data;
} lv_event_t;
typedef void (*lv_display_flush_cb_t)(lv_display_t *, const lv_area_t *, uint8_t *);

struct lv_display {
    int32_t width, height;
    lv_display_rotation_t rotation;
    lv_color_format_t format;
    uint8_t *buffer;
    uint32_t size;
    void *driver_data;
    lv_display_flush_cb_t flush;
    lv_event_t events[STAND_IN_EVENTS];
    lv_obj_t layer;
    lv_area_t invalid;
    bool has_invalid, is_rendering, is_flushing, is_last;
};

/* RGB565, for L8 a brightness in the low byte, or for I1 whether the pixel is light. */
uint16_t stand_in_scene(int32_t x, int32_t y);

static inline void *lv_event_get_target(lv_event_t *event) { return event->target; }
static inline void *lv_event_get_user_data(lv_event_t *event) { return event->user_data; }
static inline void *lv_display_get_driver_data(lv_display_t *it) { return it->driver_data; }
static inline void lv_display_set_driver_data(lv_display_t *it, void *data) { it->driver_data = data; }
static inline lv_obj_t *lv_display_get_layer_sys(lv_display_t *it) { return &it->layer; }
static inline lv_display_rotation_t lv_display_get_rotation(lv_display_t *it) { return it->rotation; }
static inline bool lv_display_flush_is_last(lv_display_t *it) { return it->is_last; }
static inline void lv_display_flush_ready(lv_display_t *it) { it->is_flushing = false; }
static inline void lv_display_set_flush_cb(lv_display_t *it, lv_display_flush_cb_t flush) { it->flush = flush; }
static inline void lv_display_set_color_format(lv_display_t *it, lv_color_format_t format) { it->format = format; }

static inline void lv_display_add_event_cb(lv_display_t *it, void (*callback)(lv_event_t *),
                                           lv_event_code_t code, void *user_data)
{
    const lv_event_t event = {callback, it, user_data};
    it->events[code] = event;
}

static inline uint32_t lv_draw_buf_width_to_stride(uint32_t width, lv_color_format_t format)
{
    const uint32_t bits = format == LV_COLOR_FORMAT_I1       ? 1
                          : format == LV_COLOR_FORMAT_L8     ? 8
                          : format == LV_COLOR_FORMAT_RGB565 ? 16 : 32;
    const uint32_t bytes = (width * bits + 7) / 8 + LV_DRAW_BUF_STRIDE_ALIGN - 1;
    return bytes - bytes % LV_DRAW_BUF_STRIDE_ALIGN;
}

static inline void *lv_draw_buf_align(void *buffer, lv_color_format_t format)
{
    (void)format;
    return (uint8_t *)buffer + (0 - (uintptr_t)buffer) % LV_DRAW_BUF_ALIGN;
}

static inline void lv_display_set_buffers(lv_display_t *it, void *buffer, void *second, uint32_t size,
                                          lv_display_render_mode_t mode)
{
    assert(buffer == lv_draw_buf_align(buffer, it->format) && !second);
    assert(size >= lv_draw_buf_width_to_stride((uint32_t)it->width, it->format));
    (void)mode;
    it->buffer = (uint8_t *)buffer;
    it->size = size;
}

/* For I1 an area is widened to whole bytes, even beyond the right edge. Areas are joined. */
static inline void lv_obj_invalidate_area(lv_obj_t *object, const lv_area_t *area)
{
    lv_display_t *it = object->display;
    assert(!it->is_rendering);
    lv_area_t joined = *area;
    if (it->format == LV_COLOR_FORMAT_I1) {
        joined.x1 &= ~7;
        joined.x2 |= 7;
    }
    if (it->has_invalid) {
        joined.x1 = it->invalid.x1 < joined.x1 ? it->invalid.x1 : joined.x1;
        joined.y1 = it->invalid.y1 < joined.y1 ? it->invalid.y1 : joined.y1;
        joined.x2 = it->invalid.x2 > joined.x2 ? it->invalid.x2 : joined.x2;
        joined.y2 = it->invalid.y2 > joined.y2 ? it->invalid.y2 : joined.y2;
    }
    it->invalid = joined;
    it->has_invalid = true;
}

static inline void lv_obj_invalidate(lv_obj_t *object)
{
    const lv_display_t *it = object->display;
    const bool is_turned = it->rotation % 2 == 1;
    const lv_area_t all = {0, 0, (is_turned ? it->height : it->width) - 1,
                           (is_turned ? it->width : it->height) - 1};
    lv_obj_invalidate_area(object, &all);
}

/* It swaps the sides, and turns no pixel. */
static inline void lv_display_set_rotation(lv_display_t *it, lv_display_rotation_t rotation)
{
    it->rotation = rotation;
    it->has_invalid = false;
    lv_obj_invalidate(&it->layer);
}

/* There is memory for one. */
static inline lv_display_t *lv_display_create(int32_t width, int32_t height)
{
    static lv_display_t it;
    if (it.width != 0) {
        return NULL;
    }
    it.width = width;
    it.height = height;
    it.layer.display = &it;
    lv_obj_invalidate(&it.layer);
    return &it;
}

static inline void stand_in_send(lv_display_t *it, lv_event_code_t code)
{
    if (it->events[code].callback) {
        it->events[code].callback(&it->events[code]);
    }
}

/* The palette and the gaps between rows hold junk. Pixels are in the host's byte order. */
static inline void stand_in_draw(lv_display_t *it, const lv_area_t *area, uint8_t *row, uint32_t stride)
{
    for (uint32_t at = 0; at < it->size; at++) {
        it->buffer[at] = 0xA5;
    }
    for (int32_t y = area->y1; y <= area->y2; y++, row += stride) {
        for (int32_t at = 0; at <= area->x2 - area->x1; at++) {
            const uint16_t color = stand_in_scene(area->x1 + at, y);
            const int bit = 0x80 >> at % 8;
            if (it->format == LV_COLOR_FORMAT_I1) {
                row[at / 8] = (uint8_t)(color ? row[at / 8] | bit : row[at / 8] & ~bit);
            } else if (it->format == LV_COLOR_FORMAT_L8) {
                row[at] = (uint8_t)color;
            } else {
                ((uint16_t *)(void *)row)[at] = color;
            }
        }
    }
}

static inline void lv_refr_now(lv_display_t *it)
{
    if (it->has_invalid) {
        stand_in_send(it, LV_EVENT_RENDER_START);
        it->is_rendering = true;
        lv_area_t strip = it->invalid;
        const uint32_t palette = it->format == LV_COLOR_FORMAT_I1 ? 8 : 0;
        const uint32_t stride = lv_draw_buf_width_to_stride((uint32_t)(strip.x2 - strip.x1 + 1), it->format);
        const int32_t rows = (int32_t)((it->size - palette) / stride);
        assert(rows > 0 && it->format != LV_COLOR_FORMAT_XRGB8888);
        for (; strip.y1 <= it->invalid.y2; strip.y1 += rows) {
            it->is_last = strip.y1 + rows > it->invalid.y2;
            strip.y2 = it->is_last ? it->invalid.y2 : strip.y1 + rows - 1;
            stand_in_draw(it, &strip, it->buffer + palette, stride);
            it->is_flushing = true;
            it->flush(it, &strip, it->buffer);
            assert(!it->is_flushing);
        }
        it->is_rendering = it->has_invalid = false;
    }
    stand_in_send(it, LV_EVENT_REFR_READY);
}

#endif
