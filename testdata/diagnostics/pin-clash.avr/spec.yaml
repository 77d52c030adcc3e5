format: 1
id: panel
extends: cfah1602b-tmc-jp
ports:
  avr:
    pins: { RS: PB4, EN: pb4 }
