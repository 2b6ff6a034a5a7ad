version: 1
# drivers/pinctrl/sunxi/pinctrl-sunxi.h: 32 lines to a bank, and the banks of an R controller start at PL.
gpios:
  - compatibles: ['allwinner,*-r-pinctrl']
    lines: 32
    name: 'P{bank + 11:A}{line}'
    local: true
  - compatibles: ['allwinner,*-pinctrl', 'nextthing,gr8-pinctrl']
    lines: 32
    name: 'P{bank:A}{line}'
    local: true

controllers:
  - compatibles: ['allwinner,*-pinctrl', 'nextthing,gr8-pinctrl']
    gpioFunctions: [irq]
    driverPads: { macro: SUNXI_PINCTRL_PIN, name: P$1$2, withFunctions: true }
