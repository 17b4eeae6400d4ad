# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780-mcp23008.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780 character displays on any pins of an MCP23008 or MCP23017

maintainers:
  - The hd44780-lcd maintainers <maintainers@hd44780-lcd.example>

description:
  A character panel with one or two HD44780 controllers, on four data lines. The
  expander's other pins keep their direction and level.

properties:
  compatible:
    enum:
      - hit,hd44780-mcp23008
      - hit,hd44780-mcp23017

  reg:
    maxItems: 1

  hit,backlight-active-low:
    description: The backlight is on while its pin is low.
    type: boolean

  hit,oscillator-hz:
    maximum: 350000

  hit,pin-map:
    description: |
      The bits that drive RS, R/W, E, the backlight, DB4, DB5, DB6 and DB7, none
      used twice. An MCP23017 has port A at 0 to 7 and port B at 8 to 15, and all
      but the backlight must be on one port. With two controllers the bit for R/W
      drives the second E.

      For R/W and the backlight, 255 means that it is not wired. 254 means its
      default bit if that is free and on the port of RS, and else the same as 255.

      The default is <1 255 2 7 3 4 5 6> for an MCP23008, and
      <15 14 13 8 12 11 10 9> for an MCP23017.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    items:
      - maximum: 15
      - enum: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 254, 255]
      - maximum: 15
      - enum: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 254, 255]
      - maximum: 15
      - maximum: 15
      - maximum: 15
      - maximum: 15

allOf:
  - $ref: hd44780-common.yaml#

  - if:
      properties:
        compatible:
          const: hit,hd44780-mcp23008
    then:
      properties:
        hit,pin-map:
          items:
            enum: [0, 1, 2, 3, 4, 5, 6, 7, 254, 255]

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        auxdisplay@20 {
            compatible = "hit,hd44780-mcp23017";
            reg = <0x20>;
            display-width-chars = <20>;
            display-height-chars = <4>;
            hit,pin-map = <0 255 1 8 2 3 4 5>;
        };
    };
