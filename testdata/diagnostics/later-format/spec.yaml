format: 2
id: panel
touch: { kind: resistive }
