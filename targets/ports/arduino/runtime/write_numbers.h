using Print::write;

/* Without these, write(0) could also mean a null pointer. */
size_t write(int value) { return write((uint8_t)value); }
size_t write(unsigned int value) { return write((uint8_t)value); }
size_t write(long value) { return write((uint8_t)value); }
size_t write(unsigned long value) { return write((uint8_t)value); }
