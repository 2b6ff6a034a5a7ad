# yaml-language-server: $schema=./.socdoc/schemas/socdoc.json
version: 1
title: { en: Driver docs, zh: 驱动文档 }
languages: [en, zh]
soc: demo
