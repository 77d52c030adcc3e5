format: 1
id: panel
extends: cfah1602b-tmc-jp
description: "Panel \e[2J"
