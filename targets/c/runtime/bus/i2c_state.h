#if !WITH_STREAMING
uint8_t packet[2]; /* a transaction; on the stack it would cost time and flash */
#endif
