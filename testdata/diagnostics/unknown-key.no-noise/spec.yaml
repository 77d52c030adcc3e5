format: 1
id: panel
extends: cfah1602b-tmc-jp
geometry: { columns: 40, rows: 4 }
pinuot: { 17: E2 }
sequnces: { start: [clear] }
init: [run: start]
