# pinctrl-single, with the function in the low bits of each register.
version: 1
encodings:
  # include/dt-bindings/pinctrl/am33xx.h and omap.h
  - id: am33xx
    property: pinctrl-single,pins
    writtenWith: [AM33XX_PADCONF, AM33XX_IOPAD]
    cells: [2, 3]
    fields:
      offset: { cell: 0 }
      mux: { cell: [1, 2], msb: 2 }
      word: { cell: [1, 2] }
    pad: offset
    name: '{offset:x}'
    number: offset / 4
    constant: '^AM335X_PIN_(?<pad>\w+)'
    asWritten: true
    namesakeMux: 0
    gpioMux: 7
    local: true
    bias: false
    address: base + offset
    value: word

  # include/dt-bindings/pinctrl/omap.h
  - id: omap
    property: pinctrl-single,pins
    writtenWith: [OMAP*_IOPAD]
    cells: [2, 3]
    fields:
      offset: { cell: 0 }
      mux: { cell: [1, 2], msb: 2 }
      word: { cell: [1, 2] }
    pad: offset
    name: '{offset:x}'
    local: true
    bias: false
    address: base + offset
    value: word

  # include/dt-bindings/pinctrl/dra.h and am43xx.h
  - id: dra7
    property: pinctrl-single,pins
    writtenWith: [DRA7XX_CORE_IOPAD, AM4372_IOPAD]
    cells: [2, 3]
    fields:
      offset: { cell: 0 }
      mux: { cell: [1, 2], msb: 3 }
      word: { cell: [1, 2] }
    pad: offset
    name: '{offset:x}'
    local: true
    bias: false
    address: base + offset
    value: word

  # arch/arm64/boot/dts/ti/k3-pinctrl.h
  - id: k3
    property: pinctrl-single,pins
    writtenWith: [AM6*_IOPAD, J7*_IOPAD]
    cells: [2, 3]
    fields:
      offset: { cell: 0 }
      mux: { cell: [1, 2], msb: 3 }
      word: { cell: [1, 2] }
    pad: offset
    name: '{offset:x}'
    local: true
    bias: false
    address: base + offset
    value: word
