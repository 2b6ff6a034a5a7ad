# How many lines, chip selects and addresses a device has where its node does not say. The facts are those of the
# drivers in Linux 6.12 that each comment names. The first entry that fits one of a node's compatibles applies.
version: 1

gpioControllers:
  # An i.MX bank has 32 lines, of which those in `gpio-ranges` have a pad.
  - { compatibles: ['fsl,imx6*-gpio', 'fsl,imx8m*-gpio', 'fsl,imx93-gpio'], ranges: true, count: 32 }
  # drivers/gpio/gpio-mxc.c, gpio-vf610.c, gpio-mpc8xxx.c, gpio-omap.c and gpio-ftgpio010.c
  - compatibles: ['fsl,imx*-gpio', 'fsl,vf610-gpio', 'fsl,qoriq-gpio', 'ti,omap*-gpio', 'faraday,ftgpio010']
    count: 32
  # drivers/gpio/gpio-dwapb.c
  - { compatibles: ['snps,dw-apb-gpio-port'], property: 'snps,nr-gpios', count: 32 }
  # drivers/gpio/gpio-davinci.c
  - { compatibles: ['ti,keystone-gpio', 'ti,am654-gpio', 'ti,dm6441-gpio'], property: 'ti,ngpio' }
  # drivers/gpio/gpio-pl061.c and gpio-raspberrypi-exp.c
  - { compatibles: ['arm,pl061', 'raspberrypi,firmware-gpio'], count: 8 }
  # drivers/gpio/gpio-fxl6408.c
  - { compatibles: ['fcs,fxl6408'], count: 8 }
  # drivers/gpio/gpio-sifive.c has a line for each interrupt, and the FU540 and FU740 files give it 16.
  - { compatibles: ['sifive,fu540-c000-gpio', 'sifive,fu740-c000-gpio'], count: 16 }
  # drivers/pinctrl/pinctrl-at91.c
  - { compatibles: ['atmel,at91rm9200-gpio', 'atmel,at91sam9x5-gpio'], property: '#gpio-lines', count: 32 }
  # drivers/pinctrl/pinctrl-at91-pio4.c
  - { compatibles: ['atmel,sama5d2-pinctrl'], count: 128 }
  - { compatibles: ['microchip,sama7g5-pinctrl'], count: 136 }
  # drivers/gpio/gpio-ixp4xx.c
  - { compatibles: ['intel,ixp4xx-gpio'], count: 16 }
  # drivers/gpio/gpio-zynq.c
  - { compatibles: ['xlnx,zynq-gpio-1.0'], count: 118 }
  - { compatibles: ['xlnx,zynqmp-gpio-1.0'], count: 174 }
  # drivers/pinctrl/bcm/pinctrl-bcm2835.c
  - { compatibles: ['brcm,bcm2711-gpio', 'brcm,bcm7211-gpio'], count: 58 }
  - { compatibles: ['brcm,bcm2835-gpio'], count: 54 }
  # drivers/pinctrl/starfive/pinctrl-starfive-jh7110-sys.c and -aon.c
  - { compatibles: ['starfive,jh7110-sys-pinctrl'], count: 64 }
  - { compatibles: ['starfive,jh7110-aon-pinctrl'], count: 4 }
  # drivers/pinctrl/pinctrl-apple-gpio.c
  - { compatibles: ['apple,pinctrl'], property: 'apple,npins' }
  # drivers/gpio/gpio-aspeed-sgpio.c has an input and an output for each of `ngpios`.
  - { compatibles: ['aspeed,ast*-sgpio*'], property: ngpios, times: 2 }
  # drivers/gpio/gpio-74x164.c
  - { compatibles: ['fairchild,74hc595', 'nxp,74lvc594'], property: registers-number, times: 8 }
  # drivers/pinctrl/qcom/pinctrl-spmi-gpio.c and its three siblings count from 1.
  - { compatibles: ['qcom,spmi-gpio', 'qcom,spmi-mpp', 'qcom,ssbi-gpio', 'qcom,ssbi-mpp'], ranges: true, first: 1 }
  # Each of these has a pad behind every line. A bank with no compatible goes by that of its parent.
  - compatibles:
      - qcom,*-tlmm
      - qcom,*-pinctrl
      - mediatek,*-pinctrl
      - amlogic,*-pinctrl
      - st,stm32*-pinctrl
      - renesas,rcar-gen*-gpio
      - renesas,r9a0*-pinctrl
      - nvidia,tegra20-gpio
      - nvidia,tegra30-gpio
      - aspeed,ast2*00-gpio
    ranges: true
  # drivers/gpio/gpio-pca953x.c and gpio-pcf857x.c
  - { compatibles: ['nxp,pca9536', 'nxp,pca9537', 'ti,pca9536'], count: 4 }
  - compatibles:
      [
        'nxp,pca6408',
        'nxp,pca9534',
        'nxp,pca9538',
        'nxp,pca9554',
        'nxp,pca9556',
        'nxp,pca9557',
        'nxp,pca9574',
        'nxp,pcal6408',
        'nxp,pcal9554b',
        'nxp,pcf8574',
        'nxp,pcf8574a',
        'nxp,pca8574',
        'nxp,pca9670',
        'nxp,pca9672',
        'nxp,pca9674',
        'maxim,max7310',
        'maxim,max7315',
        'maxim,max7328',
        'maxim,max7329',
        'onnn,cat9554',
        'onnn,pca9654',
        'ti,pca6107',
        'ti,tca6408',
        'ti,tca9538',
        'ti,tca9554',
        'exar,xra1202',
      ]
    count: 8
  - compatibles:
      [
        'nxp,pca6416',
        'nxp,pca9535',
        'nxp,pca9539',
        'nxp,pca9555',
        'nxp,pca9575',
        'nxp,pcal6416',
        'nxp,pcal9535',
        'nxp,pcal9555a',
        'nxp,pcf8575',
        'nxp,pca8575',
        'nxp,pca9671',
        'nxp,pca9673',
        'nxp,pca9675',
        'maxim,max7312',
        'maxim,max7313',
        'maxim,max7318',
        'onnn,pca9655',
        'ti,tca6416',
        'ti,tca9535',
        'ti,tca9539',
      ]
    count: 16
  - { compatibles: ['nxp,pcal6524', 'ti,tca6424'], count: 24 }
  - { compatibles: ['nxp,pca9505', 'nxp,pca9506', 'nxp,pca9698'], count: 40 }

# drivers/spi/spi.c raises each count to the number of `cs-gpios`.
spiControllers:
  # spi-imx.c
  - { compatibles: ['fsl,imx*-ecspi', 'fsl,imx*-cspi'], property: num-cs, count: 3 }
  # spi-rockchip.c, spi-s3c64xx.c and spi-sh-msiof.c
  - { compatibles: ['rockchip,*-spi', 'samsung,*-spi', 'renesas,*-msiof'], property: num-cs, count: 1 }
  # spi-qup.c and spi-cadence.c
  - { compatibles: ['qcom,spi-qup-v*', 'cdns,spi-r1p6', 'xlnx,zynq-spi-r1p6'], property: num-cs, count: 4 }
  # spi-omap2-mcspi.c
  - { compatibles: ['ti,omap*-mcspi'], property: 'ti,spi-num-cs', count: 1 }
  # spi-fsl-dspi.c
  - { compatibles: ['fsl,*-dspi'], property: spi-num-chipselects }
  # spi-stm32.c, spi-mt65xx.c, spi-pl022.c, spi-gpio.c, spi-bcm2835aux.c, spi-meson-spifc.c and spi-mtk-nor.c
  - compatibles:
      [
        'st,stm32*-spi',
        'mediatek,mt*-spi',
        'mediatek,spi-ipm',
        'arm,pl022',
        'spi-gpio',
        'brcm,bcm2835-aux-spi',
        'amlogic,meson*-spifc',
        'mediatek,*-nor',
      ]
    count: 1
  # spi-stm32-qspi.c and spi-qcom-qspi.c
  - { compatibles: ['st,stm32f469-qspi', 'qcom,qspi-v1'], count: 2 }
  # spi-bcm2835.c
  - { compatibles: ['brcm,bcm2835-spi'], count: 3 }
  # spi-sun4i.c, spi-sun6i.c, spi-meson-spicc.c, spi-geni-qcom.c, spi-atmel.c, spi-tegra114.c, spi-rockchip-sfc.c,
  # spi-nxp-fspi.c, spi-fsl-qspi.c and spi-cadence-quadspi.c
  - compatibles:
      [
        'allwinner,*-spi',
        'amlogic,meson-*-spicc',
        'qcom,geni-spi',
        'atmel,at91rm9200-spi',
        'nvidia,tegra114-spi',
        'rockchip,sfc',
        'nxp,*-fspi',
        'fsl,*-qspi',
        'cdns,qspi-nor',
      ]
    count: 4
  # spi-fsl-lpspi.c reads the number from the i.MX 93's hardware.
  - { compatibles: ['fsl,imx93-spi'], property: num-cs }
  - { compatibles: ['fsl,imx7ulp-spi', 'fsl,imx8qxp-spi'], property: num-cs, count: 1 }
  # spi-zynq-qspi.c, spi-uniphier.c and atmel-quadspi.c
  - { compatibles: ['xlnx,zynq-qspi-1.0', 'socionext,uniphier-scssi', 'atmel,sama5d2-qspi'], count: 1 }
  # spi-aspeed-smc.c and spi-mxs.c
  - { compatibles: ['aspeed,ast2500-spi', 'aspeed,ast2600-spi'], count: 2 }
  - { compatibles: ['aspeed,ast2500-fmc', 'aspeed,ast2600-fmc', 'fsl,imx23-spi', 'fsl,imx28-spi'], count: 3 }
  # spi-tegra20-slink.c
  - { compatibles: ['nvidia,tegra*-slink'], count: 4 }
  # spi-microchip-core.c, spi-zynqmp-gqspi.c, spi-rpc-if.c, spi-rspi.c, spi-tegra210-quad.c and spi-amlogic-spifc-a1.c
  - compatibles:
      [
        'microchip,mpfs-spi',
        'xlnx,zynqmp-qspi-1.0',
        'renesas,*-rpc-if',
        'renesas,qspi',
        'renesas,rspi-rz',
        'nvidia,tegra210-qspi',
        'nvidia,tegra194-qspi',
        'amlogic,a1-spifc',
      ]
    count: 1
  # spi-orion.c
  - { compatibles: ['marvell,orion-spi', 'marvell,armada-3*0-spi', 'marvell,armada-xp-spi'], count: 8 }

i2cChips:
  # drivers/misc/eeprom/at24.c: the upper bits of a memory address go into the chip's address.
  - { compatibles: ['atmel,24c04', 'atmel,24c1024'], property: num-addresses, count: 2 }
  - { compatibles: ['atmel,24c08', 'atmel,24c2048'], property: num-addresses, count: 4 }
  - { compatibles: ['atmel,24c00', 'atmel,24c16'], property: num-addresses, count: 8 }
