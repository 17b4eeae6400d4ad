// SPDX-License-Identifier: GPL-2.0
/* Whether the panel works: the state that users see, the log, and when to try next. */

#include <linux/dev_printk.h>
#include <linux/ratelimit.h>
#include <linux/sysfs.h>

#include "device.h"
#include "trace.h"

/* A panel that comes back shows its screen within a second. */
#define RETRY_FIRST_MS		25
#define RETRY_LONGEST_MS	800

#define LOG_FAULTS		10
#define LOG_INTERVAL		(10 * 60 * HZ)

static const char *fault_reason(const struct hd44780_lcd *lcd)
{
	switch (lcd->panel.fault) {
	case HD44780_FAULT_ASTRAY:
		return "the panel is out of step or missing";
	case HD44780_FAULT_SILENT:
		return "the panel does not answer";
	default:
		return lcd->bus->failure;
	}
}

/* A fault that the limit kept out of the log gets in later, if it lasts. */
static void log_fault(struct hd44780_lcd *lcd, int err)
{
	struct hd44780_fault_state *fault = &lcd->fault;

	if (fault->logged || !__ratelimit(&fault->log_limit))
		return;
	fault->logged = true;
	dev_warn(lcd->dev, "fault: %s (%pe), %u since probe\n", fault_reason(lcd), ERR_PTR(err),
		 fault->count);
}

static void log_recovery(struct hd44780_lcd *lcd)
{
	if (lcd->fault.logged)
		dev_info(lcd->dev, "ok: the panel is restored\n");
	lcd->fault.logged = false;
}

/**
 * hd44780_fault_schedule_repair() - set the time of the repair work
 * @lcd: The display, locked.
 * @spent_ms: How much of the interval the last pass has used up.
 *
 * One work item serves for periodic repair, and for retries during a fault.
 */
void hd44780_fault_schedule_repair(struct hd44780_lcd *lcd, unsigned int spent_ms)
{
	unsigned int ms = lcd->options.repair_interval_ms;

	lockdep_assert_held(&lcd->lock);
	/* However short the interval, the bus gets half of it for others. */
	ms -= min(spent_ms, ms / 2);
	if (lcd->fault.active)
		ms = lcd->fault.retry_ms;

	if (ms && !lcd->gone)
		mod_delayed_work(HD44780_WORKQUEUE, &lcd->repair_work, msecs_to_jiffies(ms));
	else
		cancel_delayed_work(&lcd->repair_work);
}

void hd44780_fault_back_off(struct hd44780_lcd *lcd)
{
	lcd->fault.retry_ms = min_t(unsigned int, 2 * lcd->fault.retry_ms, RETRY_LONGEST_MS);
}

static void set_fault_state(struct hd44780_lcd *lcd, bool active)
{
	struct hd44780_fault_state *fault = &lcd->fault;

	mutex_lock(&lcd->lock);
	fault->active = active;
	fault->count += active;
	fault->retry_ms = RETRY_FIRST_MS;
	hd44780_fault_schedule_repair(lcd, 0);
	if (fault->state_file)
		sysfs_notify_dirent(fault->state_file);
	wake_up_interruptible_all(&lcd->pollers);
	mutex_unlock(&lcd->lock);
}

/* Takes the result of each call to the panel. */
void hd44780_fault_report(struct hd44780_lcd *lcd, int err)
{
	lockdep_assert_held(&lcd->io_lock);
	if (lcd->fault.active != !!err)
		set_fault_state(lcd, err);

	if (err) {
		trace_hd44780_fault(lcd->dev, fault_reason(lcd), err);
		log_fault(lcd, err);
	} else {
		log_recovery(lcd);
	}
}

/* Takes over a reference, which stays valid after the file has been removed. */
void hd44780_fault_watch(struct hd44780_lcd *lcd, struct kernfs_node *state_file)
{
	mutex_lock(&lcd->lock);
	lcd->fault.state_file = state_file;
	mutex_unlock(&lcd->lock);
}

void hd44780_fault_init(struct hd44780_lcd *lcd)
{
	ratelimit_state_init(&lcd->fault.log_limit, LOG_INTERVAL, LOG_FAULTS);
	/* The count in each line already tells how many were left out. */
	ratelimit_set_flags(&lcd->fault.log_limit, RATELIMIT_MSG_ON_RELEASE);
}

/* The work that rewrites a sound panel from time to time, and retries a faulty one. */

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
		if (begun && !lcd->panel.repair_next)
			break;
		begun = true;
		err = hd44780_panel_repair(&lcd->panel, &lcd->frame.image);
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
