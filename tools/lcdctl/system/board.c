// SPDX-License-Identifier: GPL-2.0
/* The table of boards. A test compares it with the overlays. */
#include <strings.h>

#include "board.h"

#define LIGHT(chip, address)	"hit,backlight-chip=" chip " hit,backlight-address=" #address
#define MONOCHROME		" hit,backlight-monochrome=1"

const char * const controller_names[] = { "hd44780", "ks0073", "ws0010" };
const char * const controller_compatibles[] = { "hit,hd44780", "samsung,ks0073", "winstar,ws0010" };

const struct board_chip board_chips[] = {
	[CHIP_PCF8574] = { "pcf8574", "board", NULL, 0x27, false },
	[CHIP_MCP23008] = { "mcp23008", NULL, "adafruit,lcd-backpack", 0x20, false },
	[CHIP_MCP23017] = { "mcp23017", "board", "adafruit,lcd-pi-plate", 0x20, false },
	[CHIP_AIP31068] = { "aip31068", "module", "icore,aip31068", 0x3e, true },
	[CHIP_ST7032] = { "st7032", "module", "sitronix,st7032", 0x3e, true },
	[CHIP_US2066] = { "us2066", "module", "wisechip,us2066", 0x3c, true },
};

const struct board boards[] = {
	{ "ywrobot", CHIP_PCF8574, "most PCF8574 backpacks: YwRobot, DFRobot, SainSmart, no name",
	  .pins = { 0, 1, 2, 3, 4, 5, 6, 7 } },
	{ "lcm1602", CHIP_PCF8574, "a PCF8574 backpack marked LCM1602",
	  .pins = { 0, 1, 2, 3, 4, 5, 6, 7 }, .light_active_low = true },
	{ "mjkdz", CHIP_PCF8574, "a PCF8574 backpack marked mjkdz or GY-I2CLCD",
	  .pins = { 6, 5, 4, 7, 0, 1, 2, 3 }, .light_active_low = true },
	{ "lcdxio", CHIP_PCF8574, "a PCF8574 backpack marked LCDXIO",
	  .pins = { 4, 5, 6, 7, 0, 1, 2, 3 }, .light_active_low = true },
	{ "mcp23008", CHIP_MCP23008, "Adafruit's I2C/SPI backpack",
	  .pins = { 1, BIT_IF_FREE, 2, BIT_IF_FREE, 3, 4, 5, 6 } },
	{ "mcp23017", CHIP_MCP23017, "Adafruit's Pi plate, with five keys",
	  .pins = { 15, BIT_IF_FREE, 13, BIT_IF_FREE, 12, 11, 10, 9 } },
	{ "plate-clone", CHIP_MCP23017, "a plate marked LCD RGB KEYPAD, with an LED by the panel",
	  .properties = "compatible=hit,hd44780-rgb-keypad" },

	{ "aip31068", CHIP_AIP31068, .description = "an AiP31068 with no backlight chip" },
	{ "grove", CHIP_AIP31068, .description = "Grove 16x2 in one colour" },
	{ "grove-rgb-v4", CHIP_AIP31068, "Grove RGB, up to v4",
	  .properties = LIGHT("pca9633", 0x62) },
	{ "grove-rgb-v5", CHIP_AIP31068, "Grove RGB v5",
	  .properties = LIGHT("sgm31323", 0x30) },
	{ "waveshare", CHIP_AIP31068, "Waveshare LCD1602 I2C",
	  .properties = LIGHT("sn3193", 0x6b) MONOCHROME " led-max-microamp=42000" },
	{ "waveshare-rgb", CHIP_AIP31068, "Waveshare LCD1602 RGB",
	  .properties = LIGHT("pca9633", 0x60) },
	{ "dfrobot-v1.0", CHIP_AIP31068, "DFRobot Gravity in one colour, v1.0",
	  .properties = LIGHT("pca9633", 0x60) MONOCHROME },
	{ "dfrobot-v1.1", CHIP_AIP31068, "DFRobot Gravity in one colour, v1.1",
	  .properties = LIGHT("sn3193", 0x6b) MONOCHROME },
	{ "dfrobot-rgb-v1.0", CHIP_AIP31068, "DFRobot Gravity RGB, v1.0",
	  .properties = LIGHT("pca9633", 0x60) },
	{ "dfrobot-rgb-v2.0", CHIP_AIP31068, "DFRobot Gravity RGB, v2.0",
	  .properties = LIGHT("dfrobot-rgb-v2", 0x2d) },

	{ "st7032", CHIP_ST7032, .description = "some other ST7032, on 3.3 V" },
	{ "aqm0802", CHIP_ST7032, .description = "AQM0802, on 3.3 V" },
	{ "aqm1602", CHIP_ST7032, .description = "AQM1602, on 3.3 V" },
	{ "c0216ciz", CHIP_ST7032, "Newhaven C0216CiZ, on 3.3 V",
	  .properties = "sitronix,follower-gain=5" },
	{ "wo1602i", CHIP_ST7032, "Winstar WO1602I, on 3.3 V",
	  .properties = "hit,contrast=4 sitronix,follower-gain=7" },
	{ "wo1602i-5v", CHIP_ST7032, "Winstar WO1602I, on 5 V",
	  .properties = "hit,contrast=9 sitronix,no-booster=1 hit,supply-microvolt=5000000" },

	{ "us2066", CHIP_US2066, .description = "some other OLED with a US2066, on 3.3 V" },
	{ "nhd-0216aw", CHIP_US2066, "Newhaven NHD-0216AW, on 3.3 V",
	  .properties = "wisechip,sequential-segments=1" },
	{ "nhd-0216cw", CHIP_US2066, .description = "Newhaven NHD-0216CW, on 3.3 V" },
	{ "nhd-0220cw", CHIP_US2066, .description = "Newhaven NHD-0220CW, on 3.3 V" },
	{ "nhd-0420cw", CHIP_US2066, .description = "Newhaven NHD-0420CW, on 3.3 V" },
	{ "so1602a", CHIP_US2066, "SO1602A", .properties = "wisechip,four-line-mode=1" },
	{ "so2002a", CHIP_US2066, "SO2002A", .properties = "wisechip,four-line-mode=1" },
};

const size_t board_count = ARRAY_SIZE(boards);

const struct board *board_find(const char *name)
{
	const char *names[ARRAY_SIZE(boards)];
	int index;

	/* The overlay's own name stands for its default. */
	if (!strcasecmp(name, board_chips[CHIP_PCF8574].name))
		return &boards[0];
	for (size_t i = 0; i < board_count; i++)
		names[i] = boards[i].name;
	index = parse_choice("board", name, names, board_count);
	return index < 0 ? NULL : &boards[index];
}

bool board_is_bare_mcp(const struct board *board)
{
	return board->pins[PORT_RW] == BIT_IF_FREE;
}

bool board_can_be_at(const struct board *board, unsigned int address)
{
	switch (board->chip) {
	case CHIP_PCF8574:
		return address >> 3 == 0x20 >> 3 || address >> 3 == 0x38 >> 3;
	case CHIP_MCP23008:
	case CHIP_MCP23017:
		return address >> 3 == 0x20 >> 3;
	case CHIP_US2066:
		return address == 0x3c || address == 0x3d;
	default:
		return address == board_chips[board->chip].usual_address;
	}
}
