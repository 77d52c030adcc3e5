format: 1
id: panel
extends: 0.yaml
