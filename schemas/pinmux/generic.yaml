version: 1
encodings:
  # A register's offset, then one value, or two that are ORed.
  - id: pinctrl-single
    property: pinctrl-single,pins
    cells: [2, 3]
    fields:
      offset: { cell: 0 }
      word: { cell: [1, 2] }
    pad: offset
    name: '{offset:x}'
    local: true
    bias: false
    address: base + offset
    value: word

  # A register's offset, a value, and the mask of the bits that it sets. One register holds several pads.
  - id: pinctrl-single-bits
    property: pinctrl-single,bits
    cells: 3
    fields:
      offset: { cell: 0 }
      word: { cell: 1 }
      mask: { cell: 2 }
    pad: [offset, mask]
    name: '{offset:x} & {mask:x}'
    local: true
    bias: false
    address: base + offset
    value: word & mask

  # A pin's index, then `#pinctrl-cells` values that only the controller understands.
  - id: pin-array
    property: pinctrl-pin-array
    cells: [2, 3, 4, 5, 6]
    fields:
      index: { cell: 0 }
    pad: index
    name: '{index}'
    local: true
    bias: false

  # One cell for the pin and its function, split in a way that only the controller knows.
  - id: pinmux
    property: pinmux
    cells: 1
    fields:
      cell: { cell: 0 }
    pad: cell
    name: '{cell:x}'
    local: true
    claims: false
