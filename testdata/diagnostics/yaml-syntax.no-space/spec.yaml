format: 1
id: panel
extends: cfah1602b-tmc-jp
geometry: { columns:20, rows: 4 }
