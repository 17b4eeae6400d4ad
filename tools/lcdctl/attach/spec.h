/* SPDX-License-Identifier: GPL-2.0 */
/* A display as its user describes it, and the device-tree node that follows from that. */
#ifndef LCDCTL_SPEC_H
#define LCDCTL_SPEC_H

#include "cli/command.h"
#include "system/adapter.h"
#include "system/board.h"

/* The options of "attach", which are also the keys of a saved display. */
enum spec_option {
	SPEC_I2C,
	SPEC_ADDRESS,
	SPEC_BOARD,
	SPEC_GPIO,
	SPEC_PINS,
	SPEC_SIZE,
	SPEC_SUPPLY,
	SPEC_CONTROLLER,
	SPEC_ROM,
	SPEC_LABEL,
	SPEC_BUFFER_WIDTH,
	SPEC_OSCILLATOR,
	SPEC_POWER_ON_DELAY,
	SPEC_SPLIT_ROW,
	SPEC_READ_ENABLE,
	SPEC_LIGHT_ACTIVE_LOW,
	SPEC_COUNT,
	/* From here on they take no value, and are "1" if given. */
	FIRST_FLAG = SPEC_SPLIT_ROW,
};

enum pin {
	PIN_D0,
	PIN_D4 = PIN_D0 + 4,
	PIN_RS = PIN_D4 + 4,
	PIN_RW,
	PIN_EN,
	PIN_EN2,
	PIN_BL,
	PIN_VCC,
	PIN_COUNT
};

/* For a chip that loses characters: half of the datasheet's slowest clock. */
#define SLOW_CLOCK	"95000"

#define MAX_EXTRAS	32
#define MAX_PROPERTIES	(MAX_EXTRAS + 32)

/* After these come the options of "attach" that are no part of a display. */
enum { OPTION_SAVE = SPEC_COUNT, OPTION_SAVED };

extern const struct command_option spec_options[];
extern const char * const pin_names[PIN_COUNT];

struct spec {
	const char *options[SPEC_COUNT];
	/* Further properties, as NAME=VALUE. */
	const char *extras[MAX_EXTRAS];
	size_t extra_count;
};

struct wire {
	bool given;
	/* NULL for a bit of an expander's port, which may be BIT_NONE. */
	const struct adapter *chip;
	unsigned int offset;
};

static inline bool wire_is_none(const struct wire *line)
{
	return !line->chip && line->offset == BIT_NONE;
}

/* A spec's place in this system. */
struct wiring {
	/* The I2C bus, or the GPIO chip of the pins that name none. */
	const struct adapter *adapter;
	unsigned int address;
	struct wire lines[PIN_COUNT];
};

struct node {
	struct {
		const char *name;
		const char *value;
	} properties[MAX_PROPERTIES];
	size_t count;
};

/* Takes two numbers, as in "16x2" or "20 by 4". */
bool read_size(const char *text, unsigned int *columns, unsigned int *rows);
bool size_exists(unsigned int columns, unsigned int rows);

/* Each of these that returns an int gives 0, or an error with a line that names the bad value. */
int parse_size(const char *text, unsigned int *columns, unsigned int *rows);
/* Returns 1 for 5 V, 0 for 3.3 V, or an error. */
int parse_supply(const char *text);
int spec_add_extra(struct spec *spec, const char *property);
/* Finds a spec's bus, chips and pins. If they are not @required, it may return ADAPTER_ABSENT. */
int spec_locate(const struct spec *spec, bool required, struct wiring *wiring);
int wiring_check_free(const struct wiring *wiring);
/* Returns a line for each pin that the kernel has given to another device, or "". */
const char *wiring_muxed_pins(const struct wiring *wiring);
/* Returns the board that a spec names, or the usual one. spec_locate() has checked the name. */
const struct board *spec_board(const struct spec *spec);
/* Returns the size that it gives, or else its board's, or NULL. */
const char *spec_size(const struct spec *spec);
/* Replaces a name that is no board, such as a controller's. Returns whether it was "auto". */
bool spec_settle_board(struct spec *spec);
int spec_make_node(const struct spec *spec, const struct wiring *wiring, struct node *node);

#endif
