/* SPDX-License-Identifier: GPL-2.0 */
/* The boards and modules that sit on I2C, by the names that the overlays give them. */
#ifndef LCDCTL_BOARD_H
#define LCDCTL_BOARD_H

#include "cli/util.h"

/* The order of hit,pin-map. */
enum port_pin { PORT_RS, PORT_RW, PORT_E, PORT_LIGHT, PORT_DB4, PORT_PINS = PORT_DB4 + 4 };

/* In an MCP230xx's map, for R/W and the light: Adafruit's bit if it is free, or no bit. */
#define BIT_IF_FREE	254
#define BIT_NONE	255

#define I2C_ADDRESSES	0x80

/* The controllers that GPIO lines or a PCF8574 can drive. Behind one, a compatible has a suffix. */
enum controller { CONTROLLER_HD44780, CONTROLLER_KS0073, CONTROLLER_WS0010, CONTROLLER_COUNT };

extern const char * const controller_names[CONTROLLER_COUNT];
extern const char * const controller_compatibles[CONTROLLER_COUNT];

enum chip {
	CHIP_PCF8574,
	CHIP_MCP23008,
	CHIP_MCP23017,
	CHIP_AIP31068,
	CHIP_ST7032,
	CHIP_US2066,
	CHIP_COUNT
};

struct board_chip {
	/* Its overlay is hd44780-<name>, and @parameter chooses the board there. */
	const char *name;
	const char *parameter;
	/* NULL for the PCF8574, where it depends on the controller. */
	const char *compatible;
	unsigned int usual_address;
	/* It is the controller itself: nothing can be read, and its ROM is known. */
	bool native;
	/* For a chip whose set-up depends on its supply: the properties that it needs on 5 V. */
	const char *on_5_volts;
};

struct board {
	const char *name;
	enum chip chip;
	/* How a user can tell it from the others. */
	const char *description;
	/* Such as 16x2, or NULL if it takes any panel. */
	const char *size;
	/* Of a second chip, which drives the backlight. The driver writes there and never reads. */
	unsigned int light_address;
	bool for_5_volts;
	/* NAME=VALUE, with spaces between them. */
	const char *properties;
	/* Of an expander whose wiring the user can change. */
	unsigned char pins[PORT_PINS];
	bool light_active_low;
};

extern const struct board_chip board_chips[];
extern const struct board boards[];
extern const size_t board_count;

/* For an unknown name, this prints the known ones and returns NULL. */
const struct board *board_find(const char *name);
/* Given pins or a light's polarity, it stands for an MCP230xx that was wired by hand. */
bool board_is_bare_mcp(const struct board *board);
bool board_can_be_at(const struct board *board, unsigned int address);
/* Whether a controller that speaks I2C itself can be there. No read of one is known to be safe. */
bool address_may_be_native(unsigned int address);

#endif
