/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_DEVICE_H
#define HD44780_DEVICE_H

#include <linux/atomic.h>
#include <linux/hrtimer.h>
#include <linux/kref.h>
#include <linux/mutex.h>
#include <linux/ratelimit_types.h>
#include <linux/sched.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "chip/panel.h"
#include "screen/screen.h"

/* Freezable, so that no work touches the bus during suspend. */
#define HD44780_WORKQUEUE	system_freezable_wq

enum hd44780_on_shutdown {
	HD44780_SHUTDOWN_MESSAGE,
	HD44780_SHUTDOWN_KEEP,
	HD44780_SHUTDOWN_OFF,
};

/**
 * struct hd44780_options - what an administrator sets, besides the screen. Under the lock.
 * @repair_interval_ms: From one pass to the next, or 0 for none.
 * @write_errors: Callers wait for a faulty panel, and get its error.
 * @on_shutdown: What the panel is left with.
 */
struct hd44780_options {
	unsigned int repair_interval_ms;
	bool write_errors;
	enum hd44780_on_shutdown on_shutdown;
};

/**
 * struct hd44780_supplies - power.c's state. Under io_lock, once probe has ended.
 * @vcc: The panel's regulator, or NULL.
 * @backlight: A backlight device, or NULL.
 * @powered: @vcc is enabled.
 * @switched: @vcc was off until it was last enabled, so the panel has had a cold start.
 * @lit: What @backlight was last set to; -1 before that.
 */
struct hd44780_supplies {
	struct regulator *vcc;
	struct backlight_device *backlight;
	bool powered;
	bool switched;
	int lit;
};

/**
 * struct hd44780_fault_state - fault.c's state. Under io_lock, unless noted.
 * @active: The last attempt failed. It changes under both locks.
 * @count: How often @active has been set. Likewise.
 * @state_file: To notify of each change to @active. Under the lock.
 * @logged: The log tells of the present fault.
 * @log_limit: For a loose contact.
 * @retry_ms: Until the next attempt, while @active.
 */
struct hd44780_fault_state {
	bool active;
	unsigned int count;
	struct kernfs_node *state_file;
	bool logged;
	struct ratelimit_state log_limit;
	unsigned int retry_ms;
};

/**
 * struct hd44780_flush_state - flush.c's state. The tickets are read with no lock.
 * @last_seq: Each change to the screen takes the next, under the lock.
 * @sent_seq: The panel has been sent all changes up to this one.
 * @failed_seq: An attempt has failed to send all changes up to this one.
 * @frame_seq: The frame has all changes up to this one. Under io_lock.
 * @answers: Blocking callers wait here for their seq's answer, or for io_lock.
 * @work: Sends the changes for which nobody waits.
 * @suspended: The bus must not be used. Under io_lock.
 */
struct hd44780_flush_state {
	atomic64_t last_seq;
	atomic64_t sent_seq;
	atomic64_t failed_seq;
	s64 frame_seq;
	wait_queue_head_t answers;
	struct work_struct work;
	bool suspended;
};

/**
 * struct hd44780_timer - timer.c's state. Under the lock.
 * @hrtimer: Queues @work.
 * @work: Advances the screen's timeline.
 * @deadline: What @hrtimer is set for, or HD44780_NEVER.
 */
struct hd44780_timer {
	struct hrtimer hrtimer;
	struct work_struct work;
	s64 deadline;
};

/**
 * struct hd44780_lcd - one display
 * @ref: It lives for as long as its binding or any open file.
 * @release: Frees the structure that holds this one.
 * @dev: The bound device. Not to be used once @gone.
 * @bus: Likewise.
 * @config: What the firmware says. Constant.
 * @io_lock: Held for all I/O. It covers @panel and @frame. Release it with
 *	hd44780_io_unlock().
 * @panel: What the chips hold.
 * @frame: What they should hold.
 * @lock: Nests inside @io_lock, and is never held across I/O or a user copy. It
 *	covers @screen and all that points into it.
 * @screen: What should be shown.
 * @gone: Unbind or shutdown has begun, so no work or timer may be started. Set
 *	under @lock, which those who start one hold.
 * @pollers: Woken when the screen changes, and when it has been sent.
 * @options: What an administrator has set.
 * @supplies: The regulator and the backlight device.
 * @fault: Whether the panel works.
 * @flush: How far the panel has got with the screen's changes.
 * @timer: For the screen's next deadline.
 * @repair_work: The next pass of repair, or the next attempt during a fault.
 */
struct hd44780_lcd {
	struct kref ref;
	void (*release)(struct hd44780_lcd *lcd);
	struct device *dev;
	struct hd44780_bus *bus;
	struct hd44780_config config;

	struct mutex io_lock;	/* the bus, panel and frame */
	struct hd44780_panel panel;
	struct hd44780_frame frame;

	struct mutex lock;	/* the screen and options */
	struct hd44780_screen screen;
	bool gone;
	wait_queue_head_t pollers;
	struct hd44780_options options;

	struct hd44780_supplies supplies;
	struct hd44780_fault_state fault;
	struct hd44780_flush_state flush;
	struct hd44780_timer timer;
	struct delayed_work repair_work;
};

static inline bool hd44780_is_gone(const struct hd44780_lcd *lcd)
{
	return READ_ONCE(lcd->gone);
}

int hd44780_lock(struct hd44780_lcd *lcd);
void hd44780_unlock(struct hd44780_lcd *lcd);
void hd44780_io_unlock(struct hd44780_lcd *lcd);
void hd44780_lcd_get(struct hd44780_lcd *lcd);
void hd44780_lcd_put(struct hd44780_lcd *lcd);

void hd44780_flush_init(struct hd44780_lcd *lcd);

/* Under the lock. */
s64 hd44780_flush_next_seq(struct hd44780_lcd *lcd);
void hd44780_flush_in_background(struct hd44780_lcd *lcd);

/* With no lock. */
int hd44780_flush_wait(struct hd44780_lcd *lcd, s64 seq);

static inline bool hd44780_flush_has_sent(const struct hd44780_lcd *lcd, s64 seq)
{
	return atomic64_read(&lcd->flush.sent_seq) >= seq;
}

static inline bool hd44780_flush_is_pending(const struct hd44780_lcd *lcd)
{
	return !hd44780_flush_has_sent(lcd, atomic64_read(&lcd->flush.last_seq));
}

/* Under io_lock. */
void hd44780_flush_take_frame(struct hd44780_lcd *lcd);
int hd44780_flush_send_frame(struct hd44780_lcd *lcd);
void hd44780_flush_retry(struct hd44780_lcd *lcd);
int hd44780_flush_recover(struct hd44780_lcd *lcd, int err);
int hd44780_flush_attempt(struct hd44780_lcd *lcd);

void hd44780_fault_init(struct hd44780_lcd *lcd);
void hd44780_fault_watch(struct hd44780_lcd *lcd, struct kernfs_node *state_file);
void hd44780_fault_report(struct hd44780_lcd *lcd, int err);
void hd44780_fault_schedule_repair(struct hd44780_lcd *lcd, unsigned int spent_ms);
void hd44780_fault_back_off(struct hd44780_lcd *lcd);

void hd44780_repair_init(struct hd44780_lcd *lcd);

void hd44780_timer_init(struct hd44780_lcd *lcd);
void hd44780_timer_update(struct hd44780_lcd *lcd);
void hd44780_timer_stop(struct hd44780_lcd *lcd);

#endif
