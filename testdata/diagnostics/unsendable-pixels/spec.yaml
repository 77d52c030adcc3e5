format: 1
id: panel
extends: st7789-240x320
controller: ./chip.yaml
init: [sleep_out, { command: 0x3A, data: 0x66 }, display: on]
