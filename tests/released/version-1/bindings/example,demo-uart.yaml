$id: http://devicetree.org/schemas/serial/example,demo-uart.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#
title: UART of a made-up SoC
allOf:
  - $ref: serial.yaml#
properties:
  compatible:
    const: example,demo-uart
  reg:
    maxItems: 1
  interrupts:
    maxItems: 1
  clock-frequency:
    description: The rate of the port's input clock, in Hz.
required: [compatible, reg, interrupts]
unevaluatedProperties: false
