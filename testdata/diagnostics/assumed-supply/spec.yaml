format: 1
id: panel
extends: st7565-128x64
supply: null
