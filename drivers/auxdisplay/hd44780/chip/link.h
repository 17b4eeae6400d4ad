/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A bus, paced to the chips behind it. Each call first waits until the chip is
 * ready, and returns without waiting for the last thing that it sent.
 */
#ifndef HD44780_LINK_H
#define HD44780_LINK_H

#include <linux/ktime.h>

#include "bus/bus.h"
#include "config.h"

/* The slowest clock at which the hd44780 driver's 105 us between bytes works. */
#define HD44780_LEGACY_HZ	95000

/**
 * enum hd44780_pacing - how the link learns that a chip is ready
 * @HD44780_PACING_TIMED: It waits for the longest time that the op can take.
 * @HD44780_PACING_POLLED: It reads the busy flag.
 * @HD44780_PACING_SUSPECT: The flag gave a value that cannot be true. The waits are timed
 *	until hd44780_health_confirm() has tested the flag again.
 */
enum hd44780_pacing {
	HD44780_PACING_TIMED,
	HD44780_PACING_POLLED,
	HD44780_PACING_SUSPECT,
};

/**
 * struct hd44780_pending - what a chip is still executing
 * @since: When it began.
 * @timed_ns: How long it takes at worst, or 0 once the chip is ready.
 * @poll_ns: When to start polling the busy flag, or 0 not to poll.
 */
struct hd44780_pending {
	ktime_t since;
	u32 timed_ns;
	u32 poll_ns;
};

/**
 * struct hd44780_link - a bus and its pace
 * @dev: For the tracepoint.
 * @bus: The bus.
 * @config: The panel.
 * @oscillator_hz: The clock that the waits are for, as in &struct hd44780_config.
 * @wait_ns: The time of each &enum hd44780_wait.
 * @settle_ns: The address counter lags the busy flag by this much.
 * @typical_ns: How long this chip seems to take for an instruction.
 * @pacing: How it waits. This member may be read with no lock.
 * @has_read: The last call to the bus was a read, so the next may sleep.
 * @panicked: A kernel panic has taken over the bus.
 * @pending: For each chip.
 */
struct hd44780_link {
	struct device *dev;
	struct hd44780_bus *bus;
	const struct hd44780_config *config;
	u32 oscillator_hz;
	u32 wait_ns[HD44780_WAIT_COUNT];
	u32 settle_ns;
	u32 typical_ns;
	enum hd44780_pacing pacing;
	bool has_read;
	bool panicked;
	struct hd44780_pending pending[HD44780_MAX_CHIPS];
};

/**
 * struct hd44780_batch - ops for one or both chips, used up as they are sent
 * @ops: The next op for each.
 * @count: How many are left for each.
 * @chip: The chip that gets the next op. They alternate, so each executes while the other
 *	is written.
 */
struct hd44780_batch {
	const u16 *ops[HD44780_MAX_CHIPS];
	unsigned int count[HD44780_MAX_CHIPS];
	unsigned int chip;
};

void hd44780_link_init(struct hd44780_link *link, struct device *dev, struct hd44780_bus *bus,
		       const struct hd44780_config *config);
void hd44780_link_set_oscillator(struct hd44780_link *link, u32 oscillator_hz);
void hd44780_link_set_pacing(struct hd44780_link *link, enum hd44780_pacing pacing);

int hd44780_link_reset(struct hd44780_link *link, u64 rest_ns);
int hd44780_link_wake(struct hd44780_link *link, unsigned int power_on_ms);
int hd44780_link_send(struct hd44780_link *link, struct hd44780_batch *batch);
int hd44780_link_write(struct hd44780_link *link, unsigned int chip, const u16 *ops,
		       unsigned int count);
int hd44780_link_read_status(struct hd44780_link *link, unsigned int chip);
int hd44780_link_read_ram(struct hd44780_link *link, unsigned int chip, u16 address_op,
			  u8 *bytes, size_t count);

#endif
