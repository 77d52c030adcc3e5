if (!clip(&x, &width, lcd_width(lcd)) || !clip(&y, &height, lcd_height(lcd))) {
    return;
}
if (lcd->rotation & 1) {
    exchange(&x, &y);
    exchange(&width, &height);
}
if (lcd->rotation == 1 || lcd->rotation == 2) {
    x = (int16_t)(LCD_WIDTH - x - width);
}
if (lcd->rotation >= 2) {
    y = (int16_t)(LCD_HEIGHT - y - height);
}
