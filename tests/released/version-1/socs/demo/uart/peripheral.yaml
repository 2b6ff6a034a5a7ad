# yaml-language-server: $schema=../../../.socdoc/schemas/peripheral.json
version: 1
name: UART
summary: { en: Two serial ports., zh: 两个串口。 }
drivers:
  - tree: linux
    compatibles: ['example,demo-uart']
    config: [SERIAL_DEMO]
    node: |
      ${label}: serial@${unit-address} {
          compatible = ${compatible};
          reg = ${reg};
          interrupts = ${interrupts};
          status = "disabled";
      };
instances:
  - { label: uart0, base: 0x10000000, size: 0x100, interrupts: 5 }
  - { label: uart1, base: 0x10001000, size: 0x100, interrupts: 6 }
