format: 1
id: panel
extends: base.yaml
