/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The one or two chips of a panel. The caller serialises all calls. After any
 * error the next call starts with a full initialisation.
 */
#ifndef HD44780_CONTROLLER_H
#define HD44780_CONTROLLER_H

#include <linux/err.h>

#include "link.h"
#include "plan.h"

/* These lie beyond the errnos, any of which a bus may give. */
/* The chip is there, but not where the driver left it. */
#define HD44780_ERR_ASTRAY	(-MAX_ERRNO - 1)
/* It used to answer reads, and does not even after an initialisation. */
#define HD44780_ERR_SILENT	(-MAX_ERRNO - 2)

static inline bool hd44780_is_panel_error(int err)
{
	return err < -MAX_ERRNO;
}

struct hd44780_controller {
	struct device *dev;
	const struct hd44780_config *config;
	struct hd44780_link link;
	struct hd44780_plan plans[HD44780_MAX_CHIPS];
	bool initialised;
	/* Reads are allowed, and not known to do harm. */
	bool may_read;
	/* Reads have worked, so from then on a wrong answer is a fault. */
	bool answers;
	bool warned;
};

void hd44780_controller_init(struct hd44780_controller *controller, struct device *dev,
			     struct hd44780_bus *bus, const struct hd44780_config *config);
int hd44780_controller_show(struct hd44780_controller *controller,
			    const struct hd44780_image *image);
int hd44780_controller_repair(struct hd44780_controller *controller,
			      const struct hd44780_image *image);
void hd44780_controller_sleep(struct hd44780_controller *controller);

static inline void hd44780_controller_forget(struct hd44780_controller *controller)
{
	controller->initialised = false;
}

/* These two need no lock. */
static inline bool hd44780_controller_may_read(const struct hd44780_controller *controller)
{
	return READ_ONCE(controller->may_read);
}

static inline bool hd44780_controller_polls(const struct hd44780_controller *controller)
{
	return READ_ONCE(controller->link.use_flag);
}

/* inspect.c, and the steps that it needs. Show the image again after each. */
int hd44780_inspect_ram(struct hd44780_controller *controller, const struct hd44780_image *image,
			struct hd44780_ram *ram);
int hd44780_inspect_lines(struct hd44780_controller *controller, const struct hd44780_image *image,
			  struct hd44780_bus_test *test);
int hd44780_controller_wake(struct hd44780_controller *controller,
			    const struct hd44780_image *image);
int hd44780_controller_check(struct hd44780_controller *controller, unsigned int chip);
int hd44780_controller_hide_cursor(struct hd44780_controller *controller);

#endif
