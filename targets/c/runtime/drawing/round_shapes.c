/* The centres of the four corners of a rounded shape. Those of a circle are one point. */
typedef struct {
    int32_t left, top, right, bottom;
    uint16_t color;
} corners;

/* Paints a box and its mirror images. Its edges are distances from the centres, and an inner edge
 * of 0 joins the box to its mirror image. */
static void paint_mirrored(lcd_t *lcd, const corners *of, int16_t inner_x, int16_t outer_x,
                           int16_t inner_y, int16_t outer_y)
{
    for (uint8_t corner = 0; corner < 4; corner++) {
        const bool is_right = corner & 1, is_low = corner & 2;
        if ((is_right && inner_x == 0) || (is_low && inner_y == 0)) {
            continue;
        }
        paint_between(lcd, is_right ? of->right + inner_x : of->left - outer_x,
                      is_low ? of->bottom + inner_y : of->top - outer_y,
                      is_right || inner_x == 0 ? of->right + outer_x : of->left - inner_x,
                      is_low || inner_y == 0 ? of->bottom + outer_y : of->top - inner_y, of->color);
    }
}

/* The midpoint circle: (x, y) is inside while x * x + y * y - radius * radius is less than the
 * greater of x and y. Rows of one width go out together, and no pixel goes out twice. */
static lcd_status_t draw_round(lcd_t *lcd, const corners *of, int16_t radius, bool is_filled)
{
    START_DRAWING(lcd);
    int16_t x = radius, first_y = 0;
    int32_t excess = 0;
    for (int16_t y = 0; x >= 0; y++) {
        const int16_t outer_x = x;
        excess += 2 * (int32_t)y + 1;
        for (; x >= 0 && (y == radius || excess >= (x > y ? x : y + 1)); x--) {
            excess -= 2 * (int32_t)x - 1;
        }
        if (x == outer_x) {
            continue;
        }
        const int16_t inner_x = is_filled ? 0 : (int16_t)(x + 1);
        if (!is_filled && inner_x < outer_x && first_y < y) {
            paint_mirrored(lcd, of, outer_x, outer_x, first_y, (int16_t)(y - 1));
            first_y = y;
        }
        paint_mirrored(lcd, of, inner_x, outer_x, first_y, y);
        if (y == radius) {
            break;
        }
        first_y = (int16_t)(y + 1);
    }
    return end_drawing(lcd);
}

lcd_status_t lcd_draw_circle(lcd_t *lcd, int16_t x, int16_t y, int16_t radius, uint16_t color)
{
    const corners centre = {x, y, x, y, color};
    return draw_round(lcd, &centre, radius, false);
}

lcd_status_t lcd_fill_circle(lcd_t *lcd, int16_t x, int16_t y, int16_t radius, uint16_t color)
{
    const corners centre = {x, y, x, y, color};
    return draw_round(lcd, &centre, radius, true);
}

static lcd_status_t round_rect(lcd_t *lcd, int16_t x, int16_t y, int16_t width, int16_t height,
                               int16_t radius, uint16_t color, bool is_filled)
{
    const int16_t side = lesser(width, height);
    if (radius <= 0 || side <= 2) {
        return (is_filled ? lcd_fill_rect : lcd_draw_rect)(lcd, x, y, width, height, color);
    }
    radius = lesser(radius, (int16_t)((side - 1) / 2));
    const corners centres = {(int32_t)x + radius, (int32_t)y + radius,
                             (int32_t)x + (width - 1 - radius), (int32_t)y + (height - 1 - radius),
                             color};
    return draw_round(lcd, &centres, radius, is_filled);
}

lcd_status_t lcd_draw_round_rect(lcd_t *lcd, int16_t x, int16_t y, int16_t width, int16_t height,
                                 int16_t radius, uint16_t color)
{
    return round_rect(lcd, x, y, width, height, radius, color, false);
}

lcd_status_t lcd_fill_round_rect(lcd_t *lcd, int16_t x, int16_t y, int16_t width, int16_t height,
                                 int16_t radius, uint16_t color)
{
    return round_rect(lcd, x, y, width, height, radius, color, true);
}
