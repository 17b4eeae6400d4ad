/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The one or two chips of a panel. The caller serialises all calls. After any
 * error the next image starts with a full initialisation.
 */
#ifndef HD44780_PANEL_H
#define HD44780_PANEL_H

#include "link.h"
#include "plan.h"

/* Why the last call failed. */
enum hd44780_fault {
	HD44780_FAULT_BUS,
	/* The chip is there, but its address counter is not where the driver left it. */
	HD44780_FAULT_ASTRAY,
	/* It used to answer reads, and does not even after an initialisation. */
	HD44780_FAULT_SILENT,
};

/* What the last initialisation found out about reads. */
enum hd44780_reads {
	/* The firmware does not allow them. */
	HD44780_READS_OFF,
	/* They seem to be writes, so they are tried only at an initialisation. */
	HD44780_READS_GROUNDED,
	/* They have never worked. Each repair pass tries them again. */
	HD44780_READS_UNANSWERED,
	/* They have worked, so from then on a wrong answer is a fault. */
	HD44780_READS_VERIFIED,
};

/**
 * struct hd44780_panel - the chips of one panel
 * @link: The way to them.
 * @plans: What each holds.
 * @fault: Why the last call failed, if it did.
 * @reads: Whether they can be read. This may be read with no lock.
 * @repair_next: Where the repair pass goes on, or 0 between passes.
 * @logged: The findings about reads that the log has had, a bit for each.
 * @answered_retry: They seemed to answer when a pass last tried reads.
 * @initialised: The shadows are believed, and the chips are in step.
 * @unpowered: The panel, and perhaps its bus, must be left alone even at a panic.
 */
struct hd44780_panel {
	struct hd44780_link link;
	struct hd44780_plan plans[HD44780_MAX_CHIPS];
	enum hd44780_fault fault;
	enum hd44780_reads reads;
	u16 repair_next;
	u8 logged;
	bool answered_retry;
	bool initialised;
	bool unpowered;
};

/* Just past the plan of the last chip. */
static inline struct hd44780_plan *hd44780_plans_end(struct hd44780_panel *panel)
{
	return panel->plans + panel->link.config->geometry.chips;
}

void hd44780_panel_init(struct hd44780_panel *panel, struct device *dev,
			struct hd44780_bus *bus, const struct hd44780_config *config);
int hd44780_panel_detect(struct hd44780_panel *panel, const struct hd44780_image *image);
int hd44780_panel_show(struct hd44780_panel *panel, const struct hd44780_image *image);
int hd44780_panel_repair(struct hd44780_panel *panel, const struct hd44780_image *image);
void hd44780_panel_sleep(struct hd44780_panel *panel, bool bus_failed);

/* The next image gets a full initialisation, which also tests reads again. */
static inline void hd44780_panel_reinit(struct hd44780_panel *panel)
{
	panel->initialised = false;
}

/* The supply is off, or may be, until the next image. */
static inline void hd44780_panel_power_lost(struct hd44780_panel *panel)
{
	panel->unpowered = true;
	hd44780_panel_reinit(panel);
}

/* These three need no lock. */
static inline bool hd44780_panel_reads_work(const struct hd44780_panel *panel)
{
	return READ_ONCE(panel->reads) == HD44780_READS_VERIFIED;
}

static inline bool hd44780_panel_may_read(const struct hd44780_panel *panel)
{
	return READ_ONCE(panel->reads) >= HD44780_READS_UNANSWERED;
}

static inline bool hd44780_panel_polls(const struct hd44780_panel *panel)
{
	return READ_ONCE(panel->link.use_busy_flag);
}

/* With PREEMPT_RT a spinlock is a mutex, and a stopped task may hold the GPIO driver's. */
static inline bool hd44780_panic_is_possible(const struct hd44780_panel *panel)
{
	return panel->link.bus->atomic && !IS_ENABLED(CONFIG_PREEMPT_RT);
}

int hd44780_panic_show(struct hd44780_panel *panel, const struct hd44780_image *image);

#endif
