version: 1
# Documentation/devicetree/bindings/pinctrl/samsung,pinctrl-pins-cfg.yaml. A pull-up is 2 in s3c64xx-pinctrl.h and
# s5pv210-pinctrl.h, and 3 in exynos-pinctrl.h, all in arch/arm/boot/dts/samsung.
named:
  - property: samsung,pins
    function: samsung,pin-function
    pull: { property: 'samsung,pin-pud', values: [none, down, up, up] }

# Input, output and external interrupt, which is 7 on the S3C64xx.
controllers:
  - compatibles: ['samsung,s3c64xx-pinctrl']
    gpioFunctions: ['0', '1', '7']
  - compatibles: ['samsung,*-pinctrl', 'google,gs101-pinctrl', 'tesla,fsd-pinctrl']
    gpioFunctions: ['0', '1', '15']
    driverBanks: true

# drivers/pinctrl/samsung/pinctrl-samsung.c names a pad after its bank.
gpios:
  - compatibles: ['samsung,*-pinctrl', 'google,gs101-pinctrl', 'tesla,fsd-pinctrl']
    name: '$LABEL-{line}'
    local: true
