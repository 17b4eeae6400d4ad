// SPDX-License-Identifier: GPL-2.0
/* boards: lists what "attach --board" takes. */
#include <stdio.h>

#include "cli/command.h"
#include "system/board.h"

#define ROW	"%-17s %-20s %-5s %s%s\n"

/* Returns a text such as "0x20-0x27,0x38-0x3f", or "0x3e+0x62" with a backlight chip. */
static const char *list_addresses(const struct board *board)
{
	const char *list = "";

	for (unsigned int address = 1; address < I2C_ADDRESSES; address++) {
		if (!board_can_be_at(board, address))
			continue;
		if (!board_can_be_at(board, address - 1))
			list = format_text("%s%s0x%02x", list, *list ? "," : "", address);
		else if (!board_can_be_at(board, address + 1))
			list = format_text("%s-0x%02x", list, address);
	}
	return board->light_address ? format_text("%s+0x%02x", list, board->light_address) : list;
}

static void run_boards(struct lcd *lcd, char **args, const char * const *options)
{
	printf(ROW, "NAME", "ADDRESSES", "SIZE", "DESCRIPTION", "");
	for (const struct board *board = boards; board < boards + board_count; board++)
		printf(ROW, board->name, list_addresses(board), board->size ?: "any",
		       board->description, board->for_5_volts ? ", on 5 V" : "");
}

const struct command boards_command = {
	.name = "boards",
	.run = run_boards,
	.summary = "List the I2C boards and modules that attach takes.",
	.details =
		"A board that has one size needs no --size. An address after a + is that of a\n"
		"second chip, for the backlight. The driver writes there too, so name such a\n"
		"board only if it is yours: a battery charger or a UPS can have that address.",
};
