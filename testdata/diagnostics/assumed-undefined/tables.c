const uint8_t init[] = {
#ifdef IPS
  0x21, 0,
#endif
  0x11, 0x80,
  0,
};
