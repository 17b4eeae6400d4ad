// SPDX-License-Identifier: GPL-2.0
/*
 * Shows a kernel panic and its reason. The other CPUs have been stopped wherever
 * they were, so this uses nothing of the screen, and none of the driver's locks.
 */

#include <linux/ctype.h>
#include <linux/device.h>
#include <linux/kmsg_dump.h>
#include <linux/moduleparam.h>
#include <linux/notifier.h>
#include <linux/panic_notifier.h>
#include <linux/string.h>

#include "charset/rom.h"
#include "compat.h"
#include "frontend.h"

static bool show_panic = true;
module_param_named(panic, show_panic, bool, 0644);
MODULE_PARM_DESC(panic, "Show a kernel panic on panels on GPIO lines (default: on)");

struct hd44780_panic {
	struct notifier_block notifier;
	struct kmsg_dumper dumper;
	const char *reason;
	struct hd44780_panel *panel;
	const struct hd44780_image *last_image;
};

/* Fills cells from @cell on, counting along the rows, and returns the next. */
static unsigned int put_text(struct hd44780_image *image, const struct hd44780_geometry *geometry,
			     unsigned int cell, const char *text)
{
	for (; *text && cell < geometry->rows * geometry->columns; text++, cell++) {
		unsigned int row = cell / geometry->columns, column = cell % geometry->columns;
		int code = '?';

		if (isascii(*text))
			code = hd44780_rom_code(image->rom, iscntrl(*text) ? ' ' : *text);
		image->ddram[hd44780_geometry_place(geometry, row, column)] = code < 0 ? '?' : code;
	}
	return cell;
}

static void draw(struct hd44780_image *image, const struct hd44780_panic *panic)
{
	const struct hd44780_geometry *geometry = &panic->panel->chips.link.config->geometry;
	unsigned int cell;

	memset(image, 0, sizeof(*image));
	memset(image->ddram, ' ', sizeof(image->ddram));
	image->places = geometry->chips * HD44780_ADDRESSES;
	image->lines = geometry->lines;
	image->display_on = true;
	image->cursor_place = HD44780_NO_PLACE;
	image->rom = panic->last_image->rom;
	image->contrast = panic->last_image->contrast;

	cell = put_text(image, geometry, 0, "Kernel panic");
	if (geometry->rows > 1)
		cell = roundup(cell, geometry->columns);
	else
		cell = put_text(image, geometry, cell, ": ");
	put_text(image, geometry, cell, panic->reason);
}

/* Context: a kernel panic, with interrupts off. So is that of the notifier below. */
static void hd44780_panic_dump(struct kmsg_dumper *dumper, hd44780_dump_detail detail)
{
	struct hd44780_panic *panic = container_of(dumper, struct hd44780_panic, dumper);
	/* Only one CPU gets here, and its stack may be nearly used up. */
	static struct hd44780_image image;

	draw(&image, panic);
	hd44780_panic_show(panic->panel, &image);
}

/*
 * Dumpers run after the notifiers, in the order of their registration, so one that
 * is added now follows pstore's. The list's spinlock is only ever held with interrupts
 * off, so a CPU lets go of it before it takes the interrupt that stops it.
 */
static int hd44780_panic_notify(struct notifier_block *notifier, unsigned long event, void *reason)
{
	struct hd44780_panic *panic = container_of(notifier, struct hd44780_panic, notifier);

	panic->reason = reason;
	if (show_panic)
		kmsg_dump_register(&panic->dumper);
	return NOTIFY_DONE;
}

static void hd44780_panic_unregister(void *notifier)
{
	atomic_notifier_chain_unregister(&panic_notifier_list, notifier);
}

/**
 * hd44780_panic_register() - have a panel show a panic, if its bus can do that
 * @dev: The device, until whose unbinding this lasts.
 * @panel: The panel.
 * @last_image: Where its latest image is kept, for the ROM and the contrast.
 *
 * Return: 0 or -ENOMEM.
 */
int hd44780_panic_register(struct device *dev, struct hd44780_panel *panel,
			   const struct hd44780_image *last_image)
{
	struct hd44780_panic *panic;

	if (!hd44780_panic_is_possible(panel))
		return 0;
	panic = devm_kzalloc(dev, sizeof(*panic), GFP_KERNEL);
	if (!panic)
		return -ENOMEM;

	panic->panel = panel;
	panic->last_image = last_image;
	panic->dumper.dump = hd44780_panic_dump;
	panic->dumper.max_reason = KMSG_DUMP_PANIC;
	panic->notifier.notifier_call = hd44780_panic_notify;
	/* Some notifiers never return, such as User-Mode Linux's at INT_MAX - 1. */
	panic->notifier.priority = INT_MAX;
	atomic_notifier_chain_register(&panic_notifier_list, &panic->notifier);
	return devm_add_action_or_reset(dev, hd44780_panic_unregister, &panic->notifier);
}
