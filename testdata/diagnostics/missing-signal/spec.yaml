format: 1
id: panel
extends: cfah1602b-tmc-jp
pinout: { 6: NC, 14: null }
