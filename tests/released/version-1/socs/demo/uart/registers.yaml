# yaml-language-server: $schema=../../../.socdoc/schemas/registers.json
version: 1
registers:
  - name: CTRL
    offset: 0x0
    title: { en: Control, zh: 控制 }
    access: rw
    reset: 0x0
    fields:
      - { name: DIV, bits: '31:16', description: { en: Clock divider, zh: 时钟分频系数 } }
      - { name: EN, bits: 0, description: { en: Turns the port on, zh: 使能串口 } }
