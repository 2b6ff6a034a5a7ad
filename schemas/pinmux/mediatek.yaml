version: 1
encodings:
  # include/dt-bindings/pinctrl/mt65xx.h, and each SoC's *-pinfunc.h, where function 0 of pin N is GPIO N.
  - id: mediatek
    property: pinmux
    compatibles: ['mediatek,*-pinctrl']
    cells: 1
    leadingMacro: 1
    fields:
      pin: { cell: 0, lsb: 8 }
      mux: { cell: 0, msb: 3 }
    pad: pin
    name: 'GPIO{pin}'
    constant: '_FUNC_(?<signal>\w+)'
    devices: { URXD: uart, UTXD: uart, SDA: i2c, SCL: i2c }
    local: true
    gpioMux: 0

# drivers/pinctrl/mediatek/pinctrl-paris.c: a line has the number of its pin. Interrupts have numbers of their own.
gpios:
  - compatibles: ['mediatek,*-pinctrl']
    name: 'GPIO{line}'
    interrupts: false
    local: true
