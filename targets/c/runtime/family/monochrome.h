// #insert drawing

#if WITH_UNBUFFERED
/* Does nothing but recover from a failure, as nothing waits to be sent. */
lcd_status_t lcd_show(lcd_t *lcd);

/* Starts the controller again, and leaves it blank. */
#else
/* Sends what has changed in the frame buffer. */
lcd_status_t lcd_show(lcd_t *lcd);

/* Starts the controller again, and sends the whole frame buffer. */
#endif
lcd_status_t lcd_refresh(lcd_t *lcd);
