lcd_status_t lcd_draw_triangle(lcd_t *lcd, int16_t x0, int16_t y0, int16_t x1, int16_t y1,
                               int16_t x2, int16_t y2, uint16_t color)
{
    START_DRAWING(lcd);
    paint_line(lcd, x0, y0, x1, y1, color);
    paint_line(lcd, x1, y1, x2, y2, color);
    paint_line(lcd, x2, y2, x0, y0, color);
    return end_drawing(lcd);
}

/* A walk down the pixels that paint_line gives an edge. */
typedef struct {
    int16_t x, y, step;
    uint16_t major, minor, error, steps_left;
    bool is_steep, is_done;
} edge;

static void start_edge(edge *walk, int16_t x0, int16_t y0, int16_t x1, int16_t y1)
{
    const uint16_t dx = distance(x0, x1), dy = distance(y0, y1);
    walk->is_steep = dy > dx;
    walk->major = walk->steps_left = walk->is_steep ? dy : dx;
    walk->minor = walk->is_steep ? dx : dy;
    walk->error = (uint16_t)(walk->major - 1) / 2;
    if (y0 > y1) {
        walk->error = walk->major / 2;
        exchange(&x0, &x1);
        exchange(&y0, &y1);
    }
    walk->x = x0;
    walk->y = y0;
    walk->step = x0 < x1 ? 1 : -1;
    walk->is_done = false;
}

static void step_edge(edge *walk)
{
    const bool is_diagonal = walk->error < walk->minor;
    walk->error = (uint16_t)(walk->error - walk->minor + (is_diagonal ? walk->major : 0));
    if (is_diagonal || !walk->is_steep) {
        walk->x = wrapped_sum(walk->x, walk->step);
    }
    if (is_diagonal || walk->is_steep) {
        walk->y = wrapped_sum(walk->y, 1);
    }
    walk->is_done = walk->steps_left-- == 0;
}

/* Each row runs between the outermost pixels of the edges, so it covers lcd_draw_triangle's. */
lcd_status_t lcd_fill_triangle(lcd_t *lcd, int16_t x0, int16_t y0, int16_t x1, int16_t y1,
                               int16_t x2, int16_t y2, uint16_t color)
{
    START_DRAWING(lcd);
    edge edges[3];
    start_edge(&edges[0], x0, y0, x1, y1);
    start_edge(&edges[1], x1, y1, x2, y2);
    start_edge(&edges[2], x2, y2, x0, y0);
    const int16_t bottom = lesser(greater(y0, greater(y1, y2)), (int16_t)(lcd_height(lcd) - 1));
    for (int16_t y = lesser(y0, lesser(y1, y2)); y <= bottom; y++) {
        int16_t left = INT16_MAX, right = INT16_MIN;
        for (edge *walk = edges; walk != edges + 3; walk++) {
            for (; walk->y == y && !walk->is_done; step_edge(walk)) {
                left = lesser(left, walk->x);
                right = greater(right, walk->x);
            }
        }
        paint_between(lcd, left, y, right, y, color);
    }
    return end_drawing(lcd);
}
