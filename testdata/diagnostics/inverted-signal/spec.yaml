format: 1
id: panel
extends: cfah1602b-tmc-jp
pinout: { 4: "D/C#", 6: /E }
