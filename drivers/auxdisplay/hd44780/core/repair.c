// SPDX-License-Identifier: GPL-2.0
/* The work that rewrites a sound panel from time to time, and retries a faulty one. */

#include "fault.h"
#include "flush.h"
#include "repair.h"
#include "trace.h"

#define REPAIR_DEFAULT_MS	5000

/*
 * Sends a whole pass. Between two slices it sends what writers have changed, so that none
 * waits for all of it. If that takes an initialisation, everything has been rewritten and
 * the pass is over. To start again could go on for ever.
 */
static int repair_in_slices(struct hd44780_lcd *lcd)
{
	bool begun = false;
	int err;

	while (!hd44780_is_gone(lcd)) {
		if (hd44780_flush_is_pending(lcd)) {
			err = hd44780_flush_attempt(lcd);
			if (err)
				return err;
		}
		if (begun && !lcd->chipset.repair_next)
			break;
		begun = true;
		err = hd44780_chipset_repair(&lcd->chipset, &lcd->frame.image);
		if (err < 0)
			hd44780_flush_recover(lcd, err);
		if (err <= 0)
			return err;
	}
	return 0;
}

/* Returns how long it took. */
static unsigned int run_repair_pass(struct hd44780_lcd *lcd)
{
	ktime_t start = ktime_get();
	int err = repair_in_slices(lcd);
	ktime_t end = ktime_get();

	trace_hd44780_repair(lcd->dev, ktime_us_delta(end, start), err);
	return ktime_ms_delta(end, start);
}

/* Returns how much of the next interval that has used up. */
static unsigned int repair_or_retry(struct hd44780_lcd *lcd)
{
	bool due;

	/* While this waited for the bus, a writer's attempt may have set a new time for it. */
	mutex_lock(&lcd->lock);
	due = (lcd->fault.active || lcd->options.repair_interval_ms) &&
	      !delayed_work_pending(&lcd->repair_work);
	mutex_unlock(&lcd->lock);

	if (!due || hd44780_is_gone(lcd) || lcd->flush.suspended)
		return 0;
	if (!lcd->fault.active)
		return run_repair_pass(lcd);
	hd44780_fault_back_off(lcd);
	hd44780_flush_retry(lcd);
	return 0;
}

static void run_repair_work(struct work_struct *work)
{
	struct hd44780_lcd *lcd = container_of(work, struct hd44780_lcd, repair_work.work);
	unsigned int spent_ms;

	mutex_lock(&lcd->io_lock);
	spent_ms = repair_or_retry(lcd);
	mutex_lock(&lcd->lock);
	hd44780_fault_schedule_repair(lcd, spent_ms);
	mutex_unlock(&lcd->lock);
	hd44780_io_unlock(lcd);
}

void hd44780_repair_init(struct hd44780_lcd *lcd)
{
	lcd->options.repair_interval_ms = REPAIR_DEFAULT_MS;
	INIT_DELAYED_WORK(&lcd->repair_work, run_repair_work);
}
