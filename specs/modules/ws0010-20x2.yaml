format: 1
id: ws0010-20x2
description: Generic WS0010 OLED module, 20x2 characters
extends: ws0010-16x2
geometry: { columns: 20 }
