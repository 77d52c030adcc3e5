format: 1
id: base
extends: spec.yaml
