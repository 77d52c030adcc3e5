const uint8_t init[] = {
  3,
  0x11, 0x80, 120,
  0x29, 0,
};
