#if WITH_SETTINGS
if (lcd->resend_settings) {
    lcd->resend_settings(lcd);
}
#endif
