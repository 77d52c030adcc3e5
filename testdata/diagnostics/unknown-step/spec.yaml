format: 1
id: panel
extends: cog-t180mlh-02
amend:
  - drop: power_2
  - { change: power_5, in: power_on, to: { power_5: { vcom_level: 18 } } }
  - { after: osillator, add: [wait: 5 ms] }
