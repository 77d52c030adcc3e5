void start(void) {
  command(0x11);
  wait(120);
  command(0x36);
  data(0x00);
}
