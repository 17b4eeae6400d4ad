# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/wisechip,us2066.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: US2066 character OLED displays on I2C

maintainers:
  - The hd44780-lcd maintainers <maintainers@hd44780-lcd.example>

description:
  The controller has three ROMs. ROM C is used, which is st7032 but for two codes.

properties:
  compatible:
    const: wisechip,us2066

  rotation:
    description:
      How the glass is mounted, in degrees. Without it, one or two rows in
      four-line mode keep the scan direction that the controller has after a
      reset, and other glass is taken to be at 0.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 180]

  hit,contrast:
    description: The brightness at start.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255
    default: 127

  hit,oscillator-hz:
    maximum: 350000

  hit,supply-microvolt:
    description: The controller's supply. From 4.4 V its regulator is used.
    oneOf:
      - minimum: 2400000
        maximum: 3600000
      - minimum: 4400000
        maximum: 5500000
    default: 3300000

  wisechip,four-line-mode:
    description: The glass has two rows, but the second starts at address 0x20.
    type: boolean

  wisechip,sequential-segments:
    description: The glass's columns are wired in order, not odd and even in turn.
    type: boolean

allOf:
  - $ref: hd44780-i2c-common.yaml#

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        auxdisplay@3c {
            compatible = "wisechip,us2066";
            reg = <0x3c>;
            display-width-chars = <20>;
            display-height-chars = <4>;
            hit,contrast = <200>;
        };
    };
