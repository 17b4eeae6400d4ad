// SPDX-License-Identifier: GPL-2.0
/* Do not edit the rows here: edit tools/boards/boards.txt, and run "make generated". */
#include "board.h"

/* From boards.txt: rows */
const struct board boards[] = {
	{ "ywrobot", CHIP_PCF8574,
	  .description = "most PCF8574 backpacks: YwRobot, DFRobot, SainSmart, no name",
	  .pins = { 0, 1, 2, 3, 4, 5, 6, 7 } },
	{ "lcm1602", CHIP_PCF8574,
	  .description = "a PCF8574 backpack marked LCM1602",
	  .pins = { 0, 1, 2, 3, 4, 5, 6, 7 },
	  .light_active_low = true },
	{ "mjkdz", CHIP_PCF8574,
	  .description = "a PCF8574 backpack marked mjkdz or GY-I2CLCD",
	  .pins = { 6, 5, 4, 7, 0, 1, 2, 3 },
	  .light_active_low = true },
	{ "lcdxio", CHIP_PCF8574,
	  .description = "a PCF8574 backpack marked LCDXIO",
	  .pins = { 4, 5, 6, 7, 0, 1, 2, 3 },
	  .light_active_low = true },
	{ "mcp23008", CHIP_MCP23008,
	  .description = "Adafruit's I2C/SPI backpack",
	  .pins = { 1, 254, 2, 254, 3, 4, 5, 6 } },
	{ "mcp23017", CHIP_MCP23017,
	  .description = "Adafruit's Pi plate, with five keys",
	  .pins = { 15, 254, 13, 254, 12, 11, 10, 9 } },
	{ "plate-clone", CHIP_MCP23017,
	  .description = "a plate marked LCD RGB KEYPAD, with an LED by the panel",
	  .properties = "compatible=hit,hd44780-rgb-keypad" },
	{ "aip31068", CHIP_AIP31068,
	  .description = "an AiP31068 with no backlight chip" },
	{ "grove", CHIP_AIP31068,
	  .description = "Grove 16x2 in one colour" },
	{ "grove-rgb-v4", CHIP_AIP31068,
	  .description = "Grove RGB, up to v4",
	  .properties = "hit,backlight-chip=pca9633 "
			"hit,backlight-address=0x62" },
	{ "grove-rgb-v5", CHIP_AIP31068,
	  .description = "Grove RGB v5",
	  .properties = "hit,backlight-chip=sgm31323 "
			"hit,backlight-address=0x30" },
	{ "waveshare", CHIP_AIP31068,
	  .description = "Waveshare LCD1602 I2C",
	  .properties = "hit,backlight-chip=sn3193 "
			"hit,backlight-address=0x6b "
			"hit,backlight-monochrome=1 "
			"led-max-microamp=42000" },
	{ "waveshare-rgb", CHIP_AIP31068,
	  .description = "Waveshare LCD1602 RGB",
	  .properties = "hit,backlight-chip=pca9633 "
			"hit,backlight-address=0x60" },
	{ "dfrobot-v1.0", CHIP_AIP31068,
	  .description = "DFRobot Gravity in one colour, v1.0",
	  .properties = "hit,backlight-chip=pca9633 "
			"hit,backlight-address=0x60 "
			"hit,backlight-monochrome=1" },
	{ "dfrobot-v1.1", CHIP_AIP31068,
	  .description = "DFRobot Gravity in one colour, v1.1",
	  .properties = "hit,backlight-chip=sn3193 "
			"hit,backlight-address=0x6b "
			"hit,backlight-monochrome=1" },
	{ "dfrobot-rgb-v1.0", CHIP_AIP31068,
	  .description = "DFRobot Gravity RGB (DFR0464), v1.0",
	  .properties = "hit,backlight-chip=pca9633 "
			"hit,backlight-address=0x60" },
	{ "dfrobot-rgb-v2.0", CHIP_AIP31068,
	  .description = "DFRobot Gravity RGB (DFR0464), v2.0",
	  .properties = "hit,backlight-chip=dfrobot-rgb-v2 "
			"hit,backlight-address=0x2d" },
	{ "st7032", CHIP_ST7032,
	  .description = "some other ST7032, on 3.3 V" },
	{ "aqm0802", CHIP_ST7032,
	  .description = "Akizuki AQM0802, on 3.3 V" },
	{ "aqm1602", CHIP_ST7032,
	  .description = "Akizuki AQM1602, on 3.3 V" },
	{ "c0216ciz", CHIP_ST7032,
	  .description = "Newhaven C0216CiZ, on 3.3 V",
	  .properties = "sitronix,follower-gain=5" },
	{ "wo1602i", CHIP_ST7032,
	  .description = "Winstar WO1602I, on 3.3 V",
	  .properties = "hit,contrast=4 "
			"sitronix,follower-gain=7" },
	{ "wo1602i-5v", CHIP_ST7032,
	  .description = "Winstar WO1602I, on 5 V",
	  .properties = "hit,contrast=9 "
			"sitronix,no-booster=1 "
			"hit,supply-microvolt=5000000" },
	{ "us2066", CHIP_US2066,
	  .description = "some other OLED with a US2066, on 3.3 V" },
	{ "nhd-0216aw", CHIP_US2066,
	  .description = "Newhaven NHD-0216AW or 0216MW, on 3.3 V",
	  .properties = "wisechip,sequential-segments=1" },
	{ "nhd-0216cw", CHIP_US2066,
	  .description = "Newhaven NHD-0216CW, on 3.3 V" },
	{ "nhd-0220cw", CHIP_US2066,
	  .description = "Newhaven NHD-0220CW, on 3.3 V" },
	{ "nhd-0420cw", CHIP_US2066,
	  .description = "Newhaven NHD-0420CW, on 3.3 V" },
	{ "so1602a", CHIP_US2066,
	  .description = "Akizuki SO1602A, on 3.3 V",
	  .properties = "wisechip,four-line-mode=1" },
	{ "so2002a", CHIP_US2066,
	  .description = "Akizuki SO2002A, on 3.3 V",
	  .properties = "wisechip,four-line-mode=1" },
};

const size_t board_count = ARRAY_SIZE(boards);
