// SPDX-License-Identifier: GPL-2.0
/*
 * Gets the screen to the panel. Each change takes a seq. Whoever holds io_lock
 * sends the screen as it is then, and so answers every seq taken before that.
 * If the panel fails and does not recover, the tickets that the last try carried are
 * answered with the error. A blocking caller waits for its answer or for io_lock,
 * whichever comes first. So a hundred writers cost two attempts at most, and none of
 * them is ever queued on the mutex in front of suspend or unbind.
 */

#include <linux/freezer.h>
#include <linux/poll.h>

#include "core.h"
#include "trace.h"

/* No try at recovery starts later than this after the attempt began. */
#define RECOVERY_MS	1000

/* Before each try. A glitch can outlast three that follow at once. */
static const unsigned int recovery_pauses_ms[] = { 0, 20, 80 };

/* Only under io_lock, or an old frame could follow a newer one. */
void hd44780_flush_take_frame(struct hd44780_lcd *lcd)
{
	lockdep_assert_held(&lcd->io_lock);
	mutex_lock(&lcd->lock);
	if (lcd->screen.wants_init)
		hd44780_panel_reinit(&lcd->panel);
	lcd->screen.wants_init = false;
	hd44780_compose(&lcd->screen, &lcd->frame);
	lcd->flush.frame_seq = atomic64_read(&lcd->flush.last_seq);
	mutex_unlock(&lcd->lock);

	hd44780_render(&lcd->frame);
}

/* After an error, the panel starts by initialising the panel. */
int hd44780_flush_send_frame(struct hd44780_lcd *lcd)
{
	ktime_t start = trace_hd44780_flush_enabled() ? ktime_get() : 0;
	int err;

	hd44780_power_set_backlight(lcd, lcd->frame.image.backlight);
	err = hd44780_panel_show(&lcd->panel, &lcd->frame.image);
	if (start)
		trace_hd44780_flush(lcd->dev, ktime_us_delta(ktime_get(), start), err);
	return err;
}

/* One try. If it fails, nobody gets an answer yet. */
static int flush_once(struct hd44780_lcd *lcd)
{
	int err;

	hd44780_flush_take_frame(lcd);
	err = hd44780_flush_send_frame(lcd);
	hd44780_fault_report(lcd, err);
	if (err)
		return err;
	atomic64_set(&lcd->flush.sent_seq, lcd->flush.frame_seq);
	wake_up_all(&lcd->flush.answers);
	wake_up_interruptible_poll(&lcd->pollers, EPOLLOUT | EPOLLWRNORM);
	return 0;
}

/*
 * Answers the changes in the last frame with an error, and starts the pause before the next
 * retry. A later change gets an attempt of its own, since the panel may be back by then.
 */
static void give_up(struct hd44780_lcd *lcd)
{
	atomic64_set(&lcd->flush.failed_seq, lcd->flush.frame_seq);
	mutex_lock(&lcd->lock);
	hd44780_fault_schedule_repair(lcd, 0);
	mutex_unlock(&lcd->lock);
}

/* One try during a fault that has lasted. */
void hd44780_flush_retry(struct hd44780_lcd *lcd)
{
	if (flush_once(lcd))
		give_up(lcd);
}

static bool must_give_up(struct hd44780_lcd *lcd, unsigned long deadline)
{
	return hd44780_is_gone(lcd) || time_after_eq(jiffies, deadline) || freezing(current);
}

/* @paced is for a new fault. One that has lasted is not worth a caller's wait. */
static int try_to_recover(struct hd44780_lcd *lcd, unsigned long start, bool paced)
{
	unsigned long deadline = start + msecs_to_jiffies(RECOVERY_MS);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(recovery_pauses_ms); i++) {
		unsigned long pause = paced ? msecs_to_jiffies(recovery_pauses_ms[i]) : 0;

		wait_event_timeout(lcd->flush.answers, must_give_up(lcd, deadline), pause);
		if (must_give_up(lcd, deadline))
			break;
		if (!flush_once(lcd))
			return 0;
	}
	give_up(lcd);
	return -EIO;
}

/* After an error from a call other than a flush. Returns 0 if the panel is restored. */
int hd44780_flush_recover(struct hd44780_lcd *lcd, int err)
{
	hd44780_fault_report(lcd, err);
	return try_to_recover(lcd, jiffies, true);
}

/* Sends the screen, through a fault that passes. Returns 0, -EIO or -ENODEV. */
int hd44780_flush_attempt(struct hd44780_lcd *lcd)
{
	bool was_sound = !lcd->fault.active;
	unsigned long start = jiffies;

	if (hd44780_is_gone(lcd))
		return -ENODEV;
	/* Resume sends it all. */
	if (lcd->flush.suspended)
		return 0;
	if (!flush_once(lcd))
		return 0;
	return try_to_recover(lcd, start, was_sound);
}

static void flush_pending(struct work_struct *work)
{
	struct hd44780_lcd *lcd = container_of(work, struct hd44780_lcd, flush.work);

	mutex_lock(&lcd->io_lock);
	/* During a fault, the retries set the pace. */
	if (!lcd->fault.active && hd44780_flush_is_pending(lcd))
		hd44780_flush_attempt(lcd);
	hd44780_io_unlock(lcd);
}

void hd44780_flush_in_background(struct hd44780_lcd *lcd)
{
	lockdep_assert_held(&lcd->lock);
	queue_work(HD44780_WORKQUEUE, &lcd->flush.work);
}

s64 hd44780_flush_next_seq(struct hd44780_lcd *lcd)
{
	lockdep_assert_held(&lcd->lock);
	if (wq_has_sleeper(&lcd->pollers))
		wake_up_interruptible_poll(&lcd->pollers, EPOLLPRI);
	return atomic64_inc_return(&lcd->flush.last_seq);
}

/* -EAGAIN while there is none. */
static int seq_status(const struct hd44780_lcd *lcd, s64 seq)
{
	if (hd44780_flush_has_sent(lcd, seq))
		return 0;
	if (hd44780_is_gone(lcd))
		return -ENODEV;
	return atomic64_read(&lcd->flush.failed_seq) >= seq ? -EIO : -EAGAIN;
}

static bool answered_or_locked(struct hd44780_lcd *lcd, s64 seq, bool *locked)
{
	if (seq_status(lcd, seq) != -EAGAIN)
		return true;
	*locked = mutex_trylock(&lcd->io_lock);
	return *locked;
}

static int leave_to_worker(struct hd44780_lcd *lcd)
{
	int err = hd44780_lock(lcd);

	if (err)
		return err;
	hd44780_flush_in_background(lcd);
	hd44780_unlock(lcd);
	return 0;
}

/**
 * hd44780_flush_wait() - see a change through to the panel
 * @lcd: The display.
 * @seq: The change's.
 *
 * The change stands whatever happens, so this never asks for the system call to be
 * restarted, which would print twice.
 *
 * Return: 0, -EIO or -ENODEV.
 */
int hd44780_flush_wait(struct hd44780_lcd *lcd, s64 seq)
{
	bool locked = false;
	int err;

	if (wait_event_killable(lcd->flush.answers, answered_or_locked(lcd, seq, &locked)))
		return leave_to_worker(lcd);

	err = seq_status(lcd, seq);
	if (!locked)
		return err;
	if (err == -EAGAIN)
		err = hd44780_flush_attempt(lcd);
	hd44780_io_unlock(lcd);
	return err;
}

void hd44780_flush_init(struct hd44780_lcd *lcd)
{
	init_waitqueue_head(&lcd->flush.answers);
	INIT_WORK(&lcd->flush.work, flush_pending);
}
