// SPDX-License-Identifier: GPL-2.0
/*
 * Runs the diagnostics that a user asks for. Each holds the bus for long, so each also sends
 * the screen: however many are queued, a writer waits for one at most.
 */

#include <linux/freezer.h>
#include <linux/sched/signal.h>
#include <linux/string.h>

#include "chip/diagnostics.h"
#include "core.h"

static int lock_for_reading(struct hd44780_lcd *lcd)
{
	int err = mutex_lock_killable(&lcd->io_lock);

	if (err)
		return err;
	if (hd44780_is_removed(lcd))
		err = -ENODEV;
	else if (!lcd->config.read_enable)
		err = -EOPNOTSUPP;
	else if (READ_ONCE(lcd->state) == HD44780_SUSPENDED)
		err = -EBUSY;
	/* A queue of diagnostics must not hold up suspend. The call starts again after resume. */
	else if (freezing(current) && signal_pending(current))
		err = -ERESTARTSYS;
	if (err)
		hd44780_io_unlock(lcd);
	return err;
}

/* An initialisation blanks the panel for a moment, so only a @writable file may cause one. */
static int prepare_to_read(struct hd44780_lcd *lcd, bool writable)
{
	int err;

	if (!hd44780_panel_may_read(&lcd->panel))
		return -EOPNOTSUPP;
	if (!writable && lcd->recovery.faulty)
		return -EIO;
	/* The panel may have been plugged in since its reads were tested. */
	if (writable && !hd44780_panel_reads_work(&lcd->panel))
		hd44780_panel_reinit(&lcd->panel);
	err = hd44780_attempt(lcd);
	if (err)
		return err;
	return hd44780_panel_reads_work(&lcd->panel) ? 0 : -EIO;
}

/* Returns -EAGAIN after a fault that has been cured, since what was read is worthless. */
static int dump_ram(struct hd44780_lcd *lcd, bool writable, struct hd44780_ram *ram)
{
	struct hd44780_ram_dump dump;
	int err = prepare_to_read(lcd, writable);

	if (err)
		return err;
	err = hd44780_diag_read_ram(&lcd->panel, &lcd->frame.image, ram->controller, &dump);
	if (err)
		return hd44780_recover(lcd, err) ? -EIO : -EAGAIN;
	ram->address_counter = dump.address_counter;
	memcpy(ram->ddram, dump.ddram, sizeof(dump.ddram));
	memcpy(ram->cgram, dump.cgram, sizeof(dump.cgram));
	return hd44780_attempt(lcd);
}

int hd44780_read_ram(struct hd44780_lcd *lcd, bool writable, struct hd44780_ram *ram)
{
	int err;

	if (ram->controller >= lcd->config.geometry.chips)
		return -EINVAL;
	err = lock_for_reading(lcd);
	if (err)
		return err;
	err = dump_ram(lcd, writable, ram);
	if (err == -EAGAIN)
		err = dump_ram(lcd, writable, ram);
	hd44780_io_unlock(lcd);
	return err == -EAGAIN ? -EIO : err;
}

int hd44780_test_bus(struct hd44780_lcd *lcd, struct hd44780_bus_test *test)
{
	struct hd44780_stuck_wires wires = {};
	int err = lock_for_reading(lcd);

	if (err)
		return err;
	err = hd44780_diag_test_bus(&lcd->panel, &lcd->frame.image, &wires);
	*test = (struct hd44780_bus_test){ wires.lines, wires.stuck_low, wires.stuck_high };
	/* The result is of most use when the screen cannot be restored. */
	hd44780_attempt(lcd);
	hd44780_io_unlock(lcd);
	return err && err != -EOPNOTSUPP ? -EIO : err;
}

int hd44780_test_wiring(struct hd44780_lcd *lcd, struct hd44780_wiring_test *test)
{
	struct hd44780_wiring_result result = {};
	int err;

	if (memchr_inv(test->reserved, 0, sizeof(test->reserved)))
		return -EINVAL;
	memcpy(result.order, test->order, sizeof(result.order));
	err = lock_for_reading(lcd);
	if (err)
		return err;
	err = hd44780_diag_test_wiring(&lcd->panel, &lcd->frame.image, &result);
	hd44780_attempt(lcd);
	hd44780_io_unlock(lcd);

	test->works = result.works;
	test->fastest_hz = result.fastest_hz;
	test->declared_hz = result.declared_hz;
	return err;
}

static int count_wrong_cells(struct hd44780_lcd *lcd, bool writable, u32 *wrong_cells)
{
	int result = prepare_to_read(lcd, writable);

	if (result)
		return result;
	result = hd44780_diag_compare_ram(&lcd->panel, &lcd->frame.image);
	if (result < 0) {
		/* The cure rewrites the RAM, so a second look would hide what was asked for. */
		hd44780_recover(lcd, result);
		return -EIO;
	}
	*wrong_cells = result;
	return hd44780_attempt(lcd);
}

int hd44780_compare_ram(struct hd44780_lcd *lcd, bool writable, u32 *wrong_cells)
{
	int err = lock_for_reading(lcd);

	if (err)
		return err;
	err = count_wrong_cells(lcd, writable, wrong_cells);
	hd44780_io_unlock(lcd);
	return err;
}
