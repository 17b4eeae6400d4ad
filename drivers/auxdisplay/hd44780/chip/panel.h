/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The chip layer as the core sees it. Unless its comment says otherwise, each function
 * needs the panel's io_lock, and may sleep.
 */
#ifndef HD44780_PANEL_H
#define HD44780_PANEL_H

#include <linux/mutex.h>

#include "health.h"

/**
 * enum hd44780_panel_state - how far the driver can trust the chips
 * @HD44780_PANEL_NEEDS_INIT: The next image starts with an initialisation. This is the
 *	state after probe, after any error, and when a user asks for it.
 * @HD44780_PANEL_READY: The chips are in sync, and hold what the shadows say.
 * @HD44780_PANEL_OFF: The supply may be off, and the bus too, so even a panic leaves the
 *	panel alone. The next image starts with an initialisation.
 */
enum hd44780_panel_state {
	HD44780_PANEL_NEEDS_INIT,
	HD44780_PANEL_READY,
	HD44780_PANEL_OFF,
};

/**
 * enum hd44780_slice - the parts of a repair pass, in their order
 * @HD44780_SLICE_MODES: Resets the bus, checks the chips, resyncs them, and sets every
 *	register but the shift.
 * @HD44780_SLICE_SHIFT: Sends Home, and shifts again.
 * @HD44780_SLICE_RAM: Rewrites the glyphs in use and the cells on the glass. It takes as
 *	many slices as it needs.
 */
enum hd44780_slice {
	HD44780_SLICE_MODES,
	HD44780_SLICE_SHIFT,
	HD44780_SLICE_RAM,
};

/**
 * struct hd44780_panel - one panel
 * @io_lock: The caller's lock, which covers the rest and the bus.
 * @chips: Its controllers.
 * @health: What is known about reading them.
 * @state: How far they can be trusted.
 * @next_slice: Where the repair pass goes on.
 * @next_address: For HD44780_SLICE_RAM, as hd44780_plan_repair_ram() counts.
 */
struct hd44780_panel {
	struct mutex *io_lock; /* only asserted here, never taken */
	struct hd44780_controllers chips;
	struct hd44780_health health;
	enum hd44780_panel_state state;
	enum hd44780_slice next_slice;
	unsigned int next_address;
};

void hd44780_panel_init(struct hd44780_panel *panel, struct device *dev, struct hd44780_bus *bus,
			const struct hd44780_config *config, struct mutex *io_lock);
int hd44780_panel_detect(struct hd44780_panel *panel, const struct hd44780_image *image);
int hd44780_panel_show(struct hd44780_panel *panel, const struct hd44780_image *image);
int hd44780_panel_repair(struct hd44780_panel *panel, const struct hd44780_image *image);
void hd44780_panel_reinit(struct hd44780_panel *panel);
void hd44780_panel_sleep(struct hd44780_panel *panel, bool bus_failed);
void hd44780_panel_power_lost(struct hd44780_panel *panel);

static inline bool hd44780_panel_is_mid_repair(const struct hd44780_panel *panel)
{
	return panel->next_slice != HD44780_SLICE_MODES;
}

/* The rest need no lock. */
static inline bool hd44780_panel_reads_work(const struct hd44780_panel *panel)
{
	return READ_ONCE(panel->health.reads) == HD44780_READS_VERIFIED;
}

static inline bool hd44780_panel_may_read(const struct hd44780_panel *panel)
{
	return READ_ONCE(panel->health.reads) >= HD44780_READS_UNVERIFIED;
}

static inline bool hd44780_panel_polls(const struct hd44780_panel *panel)
{
	return READ_ONCE(panel->chips.link.pacing) == HD44780_PACING_POLLED;
}

/* With PREEMPT_RT a spinlock is a mutex, and a stopped task may hold the GPIO driver's. */
static inline bool hd44780_panic_is_possible(const struct hd44780_panel *panel)
{
	return panel->chips.link.bus->atomic && !IS_ENABLED(CONFIG_PREEMPT_RT);
}

int hd44780_panic_show(struct hd44780_panel *panel, const struct hd44780_image *image);

#endif
