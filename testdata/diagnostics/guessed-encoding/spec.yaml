format: 1
id: panel
extends: cfah1602b-tmc-jp
timing: { command: 48 µs }
