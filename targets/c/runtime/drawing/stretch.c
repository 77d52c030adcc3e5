const int16_t first = u;
for (; error >= minor && u != last; u++) {
    error = (uint16_t)(error - minor);
}
#if WITH_COLOR
fill_span(lcd, along, first, u, color, 1);
#else
paint_stretch(lcd, along, v, first, (int16_t)(u - first + 1), color);
#endif
