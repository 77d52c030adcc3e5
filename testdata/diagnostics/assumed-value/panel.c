void start(int tab) {
  command(0x11);
  delay(120);
  command(0x36);
  if (tab == 2) data(0x08);
  else data(0x00);
}
