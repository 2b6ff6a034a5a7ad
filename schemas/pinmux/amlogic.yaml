version: 1
# The headers include/dt-bindings/gpio/meson*-gpio.h call each line by its pad's name. Which pads a group such as
# uart_tx_a has is read from the driver.
gpios:
  - compatibles: ['amlogic,*-pinctrl']
    name: $MACRO
    local: true
