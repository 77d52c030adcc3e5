if (lcd->rotation & 1) {
    exchange(&x, &y);
}
if (lcd->rotation == 1 || lcd->rotation == 2) {
    x = (int16_t)(LCD_WIDTH - 1 - x);
}
if (lcd->rotation >= 2) {
    y = (int16_t)(LCD_HEIGHT - 1 - y);
}
