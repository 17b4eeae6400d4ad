// SPDX-License-Identifier: GPL-2.0
/* The chips that a board can have, and questions about the table of boards. */
#include <strings.h>

#include "board.h"

const char * const controller_names[] = { "hd44780", "ks0073", "ws0010" };
const char * const controller_compatibles[] = { "hit,hd44780", "samsung,ks0073", "winstar,ws0010" };

const struct board_chip board_chips[] = {
	[CHIP_PCF8574] = { "pcf8574", "board", NULL, 0x27, false },
	[CHIP_MCP23008] = { "mcp23008", NULL, "adafruit,lcd-backpack", 0x20, false },
	[CHIP_MCP23017] = { "mcp23017", "board", "adafruit,lcd-pi-plate", 0x20, false },
	[CHIP_AIP31068] = { "aip31068", "module", "icore,aip31068", 0x3e, true },
	/* The screen then gets 4.5 V, as it does from the usual set-up on 3.3 V. */
	[CHIP_ST7032] = { "st7032", "module", "sitronix,st7032", 0x3e, true,
		"hit,supply-microvolt=5000000 sitronix,no-booster=1 sitronix,follower-gain=4 hit,contrast=9",
	},
	[CHIP_US2066] = { "us2066", "module", "wisechip,us2066", 0x3c, true,
		"hit,supply-microvolt=5000000",
	},
};

const struct board *board_find(const char *name)
{
	const char *names[board_count];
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

bool address_may_be_native(unsigned int address)
{
	for (const struct board *board = boards; board < boards + board_count; board++)
		if (board_chips[board->chip].native && board_can_be_at(board, address))
			return true;
	return false;
}
