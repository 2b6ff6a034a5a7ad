# yaml-language-server: $schema=../../../.socdoc/schemas/config.json
version: 1
symbols:
  - { name: SERIAL_DEMO, type: tristate, prompt: Demo serial port support }
