format: 1
id: panel
extends: cfah1602b-tmc-jp
geometry: { columns: 20 }
supply: 5 V
geometry: { rows: 4 }
