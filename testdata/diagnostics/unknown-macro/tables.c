const uint8_t init[] = { 1, 0x11, WAIT, 120 };
