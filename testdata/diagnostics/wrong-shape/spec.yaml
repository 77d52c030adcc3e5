format: 1
id: panel
extends: cfah1602b-tmc-jp
geometry: 20x4
init: { command: 0x38 }
supply: [5 V]
