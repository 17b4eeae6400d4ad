# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780 character displays and their clones

maintainers:
  - The hd44780-lcd maintainers <maintainers@hd44780-lcd.example>

description:
  A character panel with one or two HD44780 controllers. Its parallel bus is
  wired either to GPIO lines, or to the port of a PCF8574 on an I2C "backpack".

properties:
  compatible:
    oneOf:
      - description: On GPIO lines
        enum:
          - hit,hd44780
          - samsung,ks0073
          - winstar,ws0010
      - description: On a backpack
        enum:
          - hit,hd44780-pcf8574
          - samsung,ks0073-pcf8574
          - winstar,ws0010-pcf8574

  reg:
    maxItems: 1

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7.
    minItems: 4
    maxItems: 8

  enable-gpios:
    minItems: 1
    items:
      - description: E; with two controllers, that of rows 0 and 1
      - description: E of the controller of rows 2 and 3

  rs-gpios:
    maxItems: 1

  rw-gpios:
    description: Absent if R/W is grounded.
    maxItems: 1

  backlight-gpios:
    description: Switches the backlight.
    maxItems: 1

  backlight:
    description: A backlight device, such as a pwm-backlight, that can dim.
    $ref: /schemas/types.yaml#/definitions/phandle

  display-height-chars:
    description: Rows on the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  display-width-chars:
    description: Columns on the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  internal-buffer-width:
    description:
      How far row 2 starts after row 0 in the controller's RAM; by default,
      display-width-chars. The two must add up to at most 40. It matters only
      where one HD44780 drives more than two rows.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

  label:
    description: Tells this display from the others of the system.

  vcc-supply:
    description: Powers the controller.

  hit,backlight-active-low:
    description: The backlight is on while its bit of the port is low.
    type: boolean

  hit,character-rom:
    description: The character set in the controller's mask ROM.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, cyrillic]

  hit,oscillator-hz:
    description:
      The slowest that the controller's clock may run. The default is 190000,
      the datasheet's slowest, on a backpack, and 95000 on GPIO lines.
    minimum: 50000
    maximum: 350000

  hit,pin-map:
    description:
      The bits of the port that drive RS, R/W, E, the backlight, DB4, DB5, DB6
      and DB7, each used once. With two controllers the bit for R/W drives the
      second E. The default is <0 1 2 3 4 5 6 7>.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 8
    maxItems: 8
    items:
      maximum: 7

  hit,power-on-delay-ms:
    description:
      How long the controller is deaf after it gets power. The default is 50, or
      500 for the WS0010.
    maximum: 10000

  hit,read-enable:
    description:
      The host tolerates the voltage that the panel drives on the data lines, so
      the busy flag and the RAM may be read. Without this R/W never rises.
    type: boolean

  hit,split-row:
    description:
      The glass has one row, whose right half is the controller's second line.
      The width must be even.
    type: boolean

required:
  - compatible
  - display-height-chars
  - display-width-chars

allOf:
  - if:
      properties:
        compatible:
          contains:
            pattern: -pcf8574$
    then:
      properties:
        backlight-gpios: false
        data-gpios: false
        enable-gpios: false
        rs-gpios: false
        rw-gpios: false
      required:
        - reg
    else:
      properties:
        data-gpios:
          oneOf:
            - maxItems: 4
            - minItems: 8
        reg: false
        hit,backlight-active-low: false
        hit,pin-map: false
      required:
        - data-gpios
        - enable-gpios
        - rs-gpios
      dependencies:
        hit,read-enable: [rw-gpios]

  - if:
      required:
        - hit,split-row
    then:
      properties:
        display-height-chars:
          const: 1

  - if:
      properties:
        display-height-chars:
          maximum: 2
    then:
      properties:
        enable-gpios:
          maxItems: 1

  # A controller has 80 cells: one line of 80, or two of 40.
  - if:
      properties:
        display-height-chars:
          minimum: 2
    then:
      properties:
        display-width-chars:
          maximum: 40

  - if:
      properties:
        display-height-chars:
          minimum: 3
        display-width-chars:
          minimum: 21
    then:
      properties:
        enable-gpios:
          minItems: 2
      # A backpack's bit for R/W is then the second E.
      dependencies:
        hit,read-enable: [rw-gpios]

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    auxdisplay {
        compatible = "hit,hd44780";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>, <&gpio 16 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        backlight = <&dimmer>;
        vcc-supply = <&reg_5v>;
        display-width-chars = <40>;
        display-height-chars = <4>;
        hit,character-rom = "a00";
        hit,oscillator-hz = <190000>;
    };

  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        auxdisplay@20 {
            compatible = "hit,hd44780-pcf8574";
            reg = <0x20>;
            label = "front";
            display-width-chars = <20>;
            display-height-chars = <4>;
            hit,backlight-active-low;
            hit,pin-map = <6 5 4 7 0 1 2 3>;
            hit,read-enable;
        };
    };
