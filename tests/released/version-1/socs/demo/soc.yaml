# yaml-language-server: $schema=../../.socdoc/schemas/soc.json
version: 1
name: Demo
description:
  en: A made-up SoC. Replace its data with your own.
  zh: 一颗虚构的 SoC，请把这些数据换成你自己的。
trees:
  - { id: linux, name: Linux, base: demo.dtsi, bus: '&soc' }
