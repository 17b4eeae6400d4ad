/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The wires to the panel. A bus keeps the timing of each strobe, and its caller waits for
 * the chip to execute. The caller serialises all operations but indicate().
 */
#ifndef HD44780_BUS_H
#define HD44780_BUS_H

#include "instruction.h"

/* Red, green and blue. A light of one colour uses only the first. */
#define HD44780_COLOURS	3

struct hd44780_bus;

/**
 * struct hd44780_bus_ops - what a bus can do
 *
 * Each may sleep, except as &hd44780_bus.atomic says, and may fail with a
 * negative errno. After a failure the next call is @reset.
 *
 * @reset: Brings the lines to rest from any state, the enables first, and sets
 *	up again whatever a power cut would undo: an expander's registers, a
 *	backlight chip. It starts each initialisation and each repair pass, so a
 *	healthy panel must show nothing of it. Probe calls it to learn whether
 *	anything is there, so it must fail if the device does not answer.
 * @strobe: Gives @chip one pulse of E with RS low, and the high nibble of @byte
 *	on DB7-DB4. Optional with &hd44780_bus.eight_bit, where it is not called.
 * @write: Sends @ops[0] to @chip, and as many more of the @count as the bus can
 *	keep @gap_ns apart by itself, from the end of one to the start of the next.
 *	Returns how many that was. Only the byte and HD44780_OP_DATA of an op
 *	count. An op that needs a longer wait is always the last of the @count.
 * @read: Returns a byte of RAM with @data, or else the status. R/W may stay high
 *	for the next read. Optional: without it the panel is never read.
 * @set_backlight: Says how the backlight is to be, before each run of calls. It does no
 *	I/O, since on most boards the light's pin travels with the next byte. While the
 *	light is @on, each colour has its one of @levels: 0 to &hd44780_bus.max_level,
 *	or 0 and 1 if that is 0.
 * @finish: Ends a run of calls: lowers R/W, and switches the backlight if that is
 *	still to do.
 * @release: Follows a @reset or an error, and leaves the board as other software expects it.
 *	The text and the backlight stay, and the indicator goes dark. Nothing is
 *	then sent until the next @reset. Optional.
 * @indicate: Switches the indicator's red, green or blue. Unlike the rest, it may
 *	be called at any time. Needed with &hd44780_bus.has_indicator, else unused.
 * @panic_reset: Like @reset, but for a kernel panic, which may have stopped any other
 *	call half-way. It fails rather than sleep or take a mutex, and lights the
 *	backlight if it can. Only @strobe and @write follow.
 *	Needed with &hd44780_bus.atomic, else unused.
 */
struct hd44780_bus_ops {
	int (*reset)(struct hd44780_bus *bus);
	int (*strobe)(struct hd44780_bus *bus, unsigned int chip, u8 byte);
	int (*write)(struct hd44780_bus *bus, unsigned int chip, const u16 *ops,
		     unsigned int count, u32 gap_ns);
	int (*read)(struct hd44780_bus *bus, unsigned int chip, bool data);
	void (*set_backlight)(struct hd44780_bus *bus, bool on, const u8 levels[HD44780_COLOURS]);
	int (*finish)(struct hd44780_bus *bus);
	void (*release)(struct hd44780_bus *bus);
	void (*indicate)(struct hd44780_bus *bus, unsigned int channel, bool lit);
	int (*panic_reset)(struct hd44780_bus *bus);
};

/**
 * struct hd44780_bus - the way to one panel
 * @ops: Its operations.
 * @name: What the sysfs file "bus" reads.
 * @failure: What an error from this bus means, for the log.
 * @eight_bit: The chip gets whole bytes: on eight wires, or by its own I2C.
 * @has_backlight: The bus can switch a backlight.
 * @has_colours: That backlight has three channels, not one.
 * @has_indicator: The board has an LED of three colours, apart from the backlight.
 * @max_level: The highest level of a channel, or 0 if it has only on and off.
 * @can_poll: A read takes much less time than an instruction.
 * @atomic: strobe() and write() do not sleep, except for the first after a
 *	read(). They are then called from a timer's interrupt, and at a panic.
 * @rw_may_be_grounded: Some boards ground R/W, so that a read gives all ones
 *	and writes them.
 * @op_ns: The time that one op takes on the wire, or 0 if that is negligible.
 *	It sets the size of a slice of repair.
 */
struct hd44780_bus {
	const struct hd44780_bus_ops *ops;
	const char *name;
	const char *failure;
	bool eight_bit;
	bool has_backlight;
	bool has_colours;
	bool has_indicator;
	u8 max_level;
	bool can_poll;
	bool atomic;
	bool rw_may_be_grounded;
	u32 op_ns;
};

#endif
