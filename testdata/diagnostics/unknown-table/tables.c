const uint8_t wake[] = { 1, 0x11, 0x80, 120 };
const uint8_t light[] = { 1, 0x29, 0 };
