// #insert drawing

/* Sends what has changed in the frame buffer. */
lcd_status_t lcd_show(lcd_t *lcd);

/* Starts the controller again, and sends the whole frame buffer. */
lcd_status_t lcd_refresh(lcd_t *lcd);
