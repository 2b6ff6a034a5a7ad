# yaml-language-server: $schema=../../../.socdoc/schemas/examples.json
version: 1
examples:
  - id: board
    title: { en: Turning a port on, zh: 启用串口 }
    code: |
      &uart1 {
          clock-frequency = <24000000>;
          status = "okay";
      };
