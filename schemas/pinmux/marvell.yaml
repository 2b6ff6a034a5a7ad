version: 1
# Documentation/devicetree/bindings/pinctrl/marvell,mvebu-pinctrl.txt
named:
  - property: marvell,pins

# drivers/pinctrl/mvebu/pinctrl-mvebu.c names pin N mppN, and lets a function `gpi` or `gpo` serve as a GPIO.
controllers:
  - compatibles:
      - marvell,88f*-pinctrl
      - marvell,mv*-pinctrl
      - marvell,98dx*-pinctrl
      - marvell,ac5-pinctrl
      - marvell,ap806-pinctrl
      - marvell,armada-*-pinctrl
      - marvell,cp115-standalone-pinctrl
    name: 'mpp{pin}'
    gpioFunctions: [gpi, gpo]
    driverPads: { macro: MPP_MODE, name: mpp$1, withFunctions: true }
