format: 1
id: panel
extends: cfah1602b-tmc-jp
timing: { margin: 50% }
waivers:
  - { rule: power-on-ordr, reason: The board has its own reset circuit. }
