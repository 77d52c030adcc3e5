format: 1
id: panel
extends: cog-t180mlh-02
font: { add: [←-↕] }
