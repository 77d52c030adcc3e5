format: 1
id: panel
extends: large.yaml
