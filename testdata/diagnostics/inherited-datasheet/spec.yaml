format: 1
id: panel
extends: hd44780-16x2
controller: ./chip.yaml
