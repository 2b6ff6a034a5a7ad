version: 1

gpio:
  compatibles:
    - st,stm32f429-pinctrl
    - st,stm32f469-pinctrl
    - st,stm32f746-pinctrl
    - st,stm32f769-pinctrl
    - st,stm32h743-pinctrl
    - st,stm32mp135-pinctrl
    - st,stm32mp157-pinctrl
    - st,stm32mp157-z-pinctrl
    - st,stm32mp257-pinctrl
    - st,stm32mp257-z-pinctrl
  label: gpio@
  lines: 16
  name: 'P{bank:A}{line}'

encodings:
  - id: stm32
    property: pinmux
    compatibles:
      - st,stm32f429-pinctrl
      - st,stm32f469-pinctrl
      - st,stm32f746-pinctrl
      - st,stm32f769-pinctrl
      - st,stm32h743-pinctrl
      - st,stm32mp135-pinctrl
      - st,stm32mp157-pinctrl
      - st,stm32mp157-z-pinctrl
      - st,stm32mp257-pinctrl
      - st,stm32mp257-z-pinctrl
    cells: 1
    macro: { name: STM32_PINMUX, arguments: [port, line, mux] }
    fields:
      # Ports A to K, and Z. A given chip has only some of them.
      port: { cell: 0, lsb: 12, max: 10, also: [25], letter: true }
      line: { cell: 0, msb: 11, lsb: 8, max: 15 }
      mux:
        cell: 0
        msb: 7
        max: 17
        names: [GPIO, AF0, AF1, AF2, AF3, AF4, AF5, AF6, AF7, AF8, AF9, AF10, AF11, AF12, AF13, AF14, AF15, ANALOG]
    pad: [port, line]
    name: 'P{port:A}{line}'
    inBanks: port * 16 + line
    gpioMux: 0
    source: [pin-binding, pin-header]
