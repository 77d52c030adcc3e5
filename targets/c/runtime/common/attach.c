memset(lcd, 0, sizeof *lcd);
lcd->context = context;
#if WITH_ADDRESS
lcd->address = LCD_I2C_ADDRESS;
#endif
#if WITH_SOFT_INIT
lcd->start_steps = init_steps;
#endif
