# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/adafruit,lcd-backpack.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Adafruit's LCD backpack and LCD Pi plate, and the plate's clone

maintainers:
  - The hd44780-lcd maintainers <maintainers@hd44780-lcd.example>

description:
  An HD44780 panel behind an I2C expander with fixed wiring. The backpack has an
  MCP23008. The plate has an MCP23017, a light of three colours and five keys.
  Its clone, marked "LCD RGB KEYPAD", has the backlight on GPA5, active low, and
  its three colours are an LED beside the panel.

properties:
  compatible:
    enum:
      - adafruit,lcd-backpack
      - adafruit,lcd-pi-plate
      - hit,hd44780-rgb-keypad

  reg:
    maxItems: 1

  hit,oscillator-hz:
    maximum: 350000

allOf:
  - $ref: hd44780-common.yaml#

  # There is one controller, so four rows have at most 20 columns.
  - if:
      properties:
        display-height-chars:
          minimum: 3
    then:
      properties:
        display-width-chars:
          maximum: 20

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
            compatible = "adafruit,lcd-pi-plate";
            reg = <0x20>;
            display-width-chars = <16>;
            display-height-chars = <2>;
        };
    };
