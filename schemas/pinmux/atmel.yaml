version: 1
encodings:
  # Documentation/devicetree/bindings/pinctrl/atmel,at91rm9200-pinctrl.yaml, include/dt-bindings/pinctrl/at91.h
  - id: at91
    property: atmel,pins
    cells: 4
    fields:
      bank: { cell: 0 }
      line: { cell: 1, max: 31 }
      mux: { cell: 2, max: 4, names: [AT91_PERIPH_GPIO, AT91_PERIPH_A, AT91_PERIPH_B, AT91_PERIPH_C, AT91_PERIPH_D] }
      word: { cell: 3 }
    pad: [bank, line]
    name: 'P{bank:A}{line}'
    bias: false
    gpioMux: 0

  # arch/arm/boot/dts/microchip/sama5d2-pinfunc.h and sama7g5-pinfunc.h
  - id: at91-pio4
    property: pinmux
    compatibles: &pio4 ['atmel,sama5d2-pinctrl', 'microchip,sama7g5-pinctrl']
    cells: 1
    leadingMacro: 1
    fields:
      pin: { cell: 0, msb: 15 }
      mux: { cell: 0, msb: 19, lsb: 16 }
    pad: pin
    name: 'P{pin / 32:A}{pin % 32}'
    constant: '__(?<signal>\w+)'
    devices: { URXD: uart, UTXD: uart, TWD: i2c, TWCK: i2c, CANRX: can, CANTX: can }
    gpioMux: 0

# drivers/pinctrl/pinctrl-at91.c and pinctrl-at91-pio4.c
gpios:
  - compatibles: ['atmel,at91rm9200-gpio', 'atmel,at91sam9x5-gpio']
    label: pio@
    lines: 32
    name: 'P{bank:A}{line}'
  - compatibles: *pio4
    name: 'P{line / 32:A}{line % 32}'
