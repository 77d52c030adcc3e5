format: 1
id: panel
extends: cfah1602b-tmc-jp
geometry: { columns: 41, rows: 2 }
