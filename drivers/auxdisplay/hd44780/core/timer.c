// SPDX-License-Identifier: GPL-2.0
/*
 * The one timer behind screen/timeline.c. It is an hrtimer because the timer wheel
 * may be an eighth late, which a user would notice in an alert of ten seconds. Its
 * clock runs during suspend, so that a value expires there too.
 */

#include "compat.h"
#include "device.h"

/* Sets the timer for the screen's next deadline. Call this after any change to the screen. */
void hd44780_timer_update(struct hd44780_lcd *lcd)
{
	s64 deadline = hd44780_timeline_schedule(&lcd->screen);
	struct hd44780_timer *timer = &lcd->timer;

	lockdep_assert_held(&lcd->lock);
	if (timer->deadline == deadline)
		return;
	timer->deadline = deadline;
	if (deadline == HD44780_NEVER)
		hrtimer_try_to_cancel(&timer->hrtimer);
	else
		hrtimer_start(&timer->hrtimer, ns_to_ktime(deadline), HRTIMER_MODE_ABS);
}

static void hd44780_timer_work_fn(struct work_struct *work)
{
	struct hd44780_lcd *lcd = container_of(work, struct hd44780_lcd, timer.work);

	if (hd44780_lock(lcd))
		return;
	if (hd44780_timeline_advance(&lcd->screen)) {
		hd44780_flush_next_seq(lcd);
		hd44780_flush_in_background(lcd);
	}
	hd44780_timer_update(lcd);
	hd44780_unlock(lcd);
}

/* Context: hard interrupt. */
static enum hrtimer_restart hd44780_timer_expired(struct hrtimer *hrtimer)
{
	queue_work(HD44780_WORKQUEUE, &container_of(hrtimer, struct hd44780_timer, hrtimer)->work);
	return HRTIMER_NORESTART;
}

void hd44780_timer_init(struct hd44780_lcd *lcd)
{
	lcd->timer.deadline = HD44780_NEVER;
	hd44780_hrtimer_setup(&lcd->timer.hrtimer, hd44780_timer_expired, CLOCK_BOOTTIME,
			      HRTIMER_MODE_ABS);
	INIT_WORK(&lcd->timer.work, hd44780_timer_work_fn);
}

/* Stops the timer of a removed display. Nothing sets it again. */
void hd44780_timer_stop(struct hd44780_lcd *lcd)
{
	hrtimer_cancel(&lcd->timer.hrtimer);
	cancel_work_sync(&lcd->timer.work);
}
