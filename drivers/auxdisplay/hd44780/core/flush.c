// SPDX-License-Identifier: GPL-2.0
/*
 * Decides who sends a change to the panel. Each change takes a sequence number. Whoever holds
 * io_lock sends the screen as it is then, and so completes every number taken before that,
 * with success or with -EIO. A blocking caller waits until its number completes or io_lock is
 * free, whichever comes first. So a hundred writers cost two attempts at most, and none of
 * them is ever queued on the mutex in front of suspend or unbind.
 */

#include <linux/poll.h>

#include "device.h"

/* Returns the sequence number for a change that has just been made, under the lock. */
s64 hd44780_flush_next_seq(struct hd44780_lcd *lcd)
{
	lockdep_assert_held(&lcd->lock);
	if (wq_has_sleeper(&lcd->pollers))
		wake_up_interruptible_poll(&lcd->pollers, EPOLLPRI);
	return atomic64_inc_return(&lcd->flush.last_seq);
}

static void hd44780_flush_work_fn(struct work_struct *work)
{
	struct hd44780_lcd *lcd = container_of(work, struct hd44780_lcd, flush.work);

	mutex_lock(&lcd->io_lock);
	/* During a fault, the next retry sends the changes. */
	if (!lcd->recovery.faulty && hd44780_flush_is_pending(lcd))
		hd44780_attempt(lcd);
	hd44780_io_unlock(lcd);
}

/* Has the flush work send the changes so far. The caller holds the lock. */
void hd44780_flush_in_background(struct hd44780_lcd *lcd)
{
	lockdep_assert_held(&lcd->lock);
	queue_work(HD44780_WORKQUEUE, &lcd->flush.work);
}

/* Returns -EAGAIN until this change has been sent or has failed, and then its result. */
static int seq_status(const struct hd44780_lcd *lcd, s64 seq)
{
	if (hd44780_flush_has_sent(lcd, seq))
		return 0;
	if (hd44780_is_removed(lcd))
		return -ENODEV;
	return atomic64_read(&lcd->flush.failed_seq) >= seq ? -EIO : -EAGAIN;
}

static bool completed_or_locked(struct hd44780_lcd *lcd, s64 seq, bool *locked)
{
	if (seq_status(lcd, seq) != -EAGAIN)
		return true;
	*locked = mutex_trylock(&lcd->io_lock);
	return *locked;
}

/**
 * hd44780_flush_wait() - send a change to the panel, or wait while another task does
 * @lcd: The display, with neither lock held.
 * @seq: The change's sequence number.
 *
 * The change stands whatever happens, so this never asks for the system call to be
 * restarted, which would print twice. A task that is killed leaves it to the flush work.
 *
 * Return: 0, -EIO or -ENODEV.
 */
int hd44780_flush_wait(struct hd44780_lcd *lcd, s64 seq)
{
	bool locked = false;
	int err;

	if (wait_event_killable(lcd->flush.waiters, completed_or_locked(lcd, seq, &locked))) {
		err = hd44780_lock(lcd);
		if (err)
			return err;
		hd44780_flush_in_background(lcd);
		hd44780_unlock(lcd);
		return 0;
	}

	err = seq_status(lcd, seq);
	if (!locked)
		return err;
	if (err == -EAGAIN)
		err = hd44780_attempt(lcd);
	hd44780_io_unlock(lcd);
	return err;
}

void hd44780_flush_init(struct hd44780_lcd *lcd)
{
	init_waitqueue_head(&lcd->flush.waiters);
	INIT_WORK(&lcd->flush.work, hd44780_flush_work_fn);
}
