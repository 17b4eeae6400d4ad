// SPDX-License-Identifier: GPL-2.0
/* Waits for the chip, by the clock or by its busy flag. No wait can be interrupted. */

#include <linux/completion.h>
#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/moduleparam.h>
#include <linux/sched.h>

#include "compat.h"
#include "link.h"
#include "trace.h"

#define NOMINAL_HZ		270000
#define SETTLE_TENTHS		15
#define HOME_INSTRUCTIONS	41
#define WAKE_NS			(4100 * NSEC_PER_USEC)
#define WAKE_AGAIN_NS		(100 * NSEC_PER_USEC)
/* An instruction at 350 kHz, the fastest clock of any chip that is read. */
#define FASTEST_NS		28570

/* A shorter sleep costs more than it saves. */
#define SPIN_MAX_NS		(10 * NSEC_PER_USEC)
#define POLL_MAX_NS		(10 * NSEC_PER_MSEC)
/*
 * The steps of the adaptive estimate of an instruction's time. It falls slowly and rises
 * fast, so the first poll mostly finds the chip ready.
 */
#define ESTIMATE_DOWN_NS	32
#define ESTIMATE_UP_NS		500
/* For fewer ops, sleeping between them costs no more than a timer does. */
#define TIMER_MIN_OPS		3

static bool use_timer = true;
module_param_named(timer, use_timer, bool, 0644);
MODULE_PARM_DESC(timer, "Set GPIO lines from a timer's interrupt (default: on)");

static u32 tenths_to_ns(unsigned int tenths, u32 hz)
{
	return DIV_ROUND_UP(tenths * DIV_ROUND_UP((u32)NSEC_PER_SEC, hz), 10);
}

void hd44780_link_set_oscillator(struct hd44780_link *link, u32 oscillator_hz)
{
	const struct hd44780_variant *variant = link->config->variant;
	const struct hd44780_timing *timing = variant->timing;
	u32 hz = oscillator_hz ?: HD44780_LEGACY_HZ;
	u32 instruction_ns = tenths_to_ns(timing->instruction, hz);
	u32 home_ns = div_u64((u64)variant->home_us * NSEC_PER_USEC * max_t(u32, hz, NOMINAL_HZ),
			      hz);
	u32 *wait_ns = link->wait_ns;

	home_ns = max(home_ns, tenths_to_ns(timing->home, hz));
	link->oscillator_hz = oscillator_hz;
	link->settle_ns = tenths_to_ns(SETTLE_TENTHS, hz);

	wait_ns[HD44780_WAIT_INSTRUCTION] = instruction_ns;
	/* The legacy figure is a margin already, and was the same for data. */
	wait_ns[HD44780_WAIT_DATA] = oscillator_hz ? tenths_to_ns(timing->data, hz) :
						     instruction_ns;
	wait_ns[HD44780_WAIT_HOME] = home_ns;
	wait_ns[HD44780_WAIT_CLEAR] = home_ns;
	wait_ns[HD44780_WAIT_BLIND] = instruction_ns;
	/* A warm chip may take the first nibble as the second half of a Home. */
	wait_ns[HD44780_WAIT_WAKE] = max_t(u32, WAKE_NS, home_ns);
	wait_ns[HD44780_WAIT_WAKE_AGAIN] = max_t(u32, WAKE_AGAIN_NS, instruction_ns);
	wait_ns[HD44780_WAIT_CONVERTER] = max_t(u32, variant->converter_us * NSEC_PER_USEC,
						instruction_ns);
}

void hd44780_link_init(struct hd44780_link *link, struct device *dev, struct hd44780_bus *bus,
		       const struct hd44780_config *config)
{
	*link = (struct hd44780_link){
		.dev = dev,
		.bus = bus,
		.config = config,
		.typical_ns = FASTEST_NS,
	};
	hd44780_link_set_oscillator(link, config->oscillator_hz);
}

static bool timers_are_coarse(void)
{
	return hrtimer_resolution > NSEC_PER_USEC;
}

/* Returns once @ns have passed since the time @since. */
static void wait_after(ktime_t since, u64 ns)
{
	ktime_t deadline = ktime_add_ns(since, ns);
	s64 left;

	might_sleep();
	/* With coarse timers a sleep lasts a tick, and the clock may be no finer. */
	if (timers_are_coarse()) {
		if (ns < NSEC_PER_MSEC)
			udelay(DIV_ROUND_UP((u32)ns, (u32)NSEC_PER_USEC));
		else
			msleep(DIV_ROUND_UP_ULL(ns, NSEC_PER_MSEC) + jiffies_to_msecs(1));
		return;
	}
	/* usleep_range() would round both ends of the wait up to microseconds. */
	while ((left = ktime_sub(deadline, ktime_get())) > SPIN_MAX_NS) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		if (!schedule_hrtimeout(&deadline, HRTIMER_MODE_ABS))
			return;
	}
	if (left > 0)
		ndelay((unsigned long)left);
}

void hd44780_link_set_pacing(struct hd44780_link *link, enum hd44780_pacing pacing)
{
	WRITE_ONCE(link->pacing, pacing);
}

static int read_byte(struct hd44780_link *link, unsigned int chip, bool data)
{
	link->has_read = true;
	return link->bus->ops->read(link->bus, chip, data);
}

static int is_busy(struct hd44780_link *link, unsigned int chip)
{
	int status = read_byte(link, chip, false);

	if (status < 0)
		return status;
	return !!(status & HD44780_STATUS_BUSY);
}

static int poll_busy_flag(struct hd44780_link *link, unsigned int chip)
{
	const struct hd44780_pending *pending = &link->pending[chip];
	s64 elapsed = 0;
	int busy;

	wait_after(pending->since, pending->poll_ns);
	busy = is_busy(link, chip);
	link->typical_ns += busy ? ESTIMATE_UP_NS : -ESTIMATE_DOWN_NS;
	link->typical_ns = clamp_t(u32, link->typical_ns, FASTEST_NS,
				   link->wait_ns[HD44780_WAIT_INSTRUCTION]);

	/* The time is taken before the sample, so being preempted is no timeout. */
	while (busy > 0 && elapsed < pending->timed_ns + POLL_MAX_NS) {
		ktime_t now = ktime_get();

		elapsed = ktime_sub(now, pending->since);
		if (elapsed > link->wait_ns[HD44780_WAIT_INSTRUCTION])
			wait_after(now, min_t(s64, elapsed, POLL_MAX_NS) >> 4);
		busy = is_busy(link, chip);
	}
	if (busy < 0)
		return busy;
	if (busy)
		hd44780_link_set_pacing(link, HD44780_PACING_SUSPECT);
	return 0;
}

static int wait_until_ready(struct hd44780_link *link, unsigned int chip)
{
	struct hd44780_pending *pending = &link->pending[chip];
	int err = 0;

	if (!pending->timed_ns)
		return 0;
	if (pending->poll_ns && link->pacing == HD44780_PACING_POLLED)
		err = poll_busy_flag(link, chip);
	else
		wait_after(pending->since, pending->timed_ns);
	pending->timed_ns = 0;
	return err;
}

static void note_busy(struct hd44780_link *link, unsigned int chip, enum hd44780_wait wait)
{
	link->pending[chip] = (struct hd44780_pending){
		.since = ktime_get(),
		.timed_ns = link->wait_ns[wait],
	};
}

/*
 * Allows polling for the op that was just sent, if the flag shows "busy" now. So a flag
 * that is stuck low loses no byte. The read costs no time, as the chip has only just begun.
 */
static int see_busy_flag_rise(struct hd44780_link *link, unsigned int chip, ktime_t sent, u16 op)
{
	unsigned int quiet_us = link->config->variant->clear_quiet_us;
	enum hd44780_wait wait = hd44780_op_wait(op);
	unsigned int instructions = wait >= HD44780_WAIT_HOME ? HOME_INSTRUCTIONS : 1;
	int busy;

	if (wait >= HD44780_WAIT_BLIND)
		return 0;
	if (wait == HD44780_WAIT_CLEAR && quiet_us)
		wait_after(link->pending[chip].since, quiet_us * NSEC_PER_USEC);

	busy = is_busy(link, chip);
	if (busy < 0)
		return busy;
	if (busy)
		link->pending[chip].poll_ns = instructions * link->typical_ns;
	else if (ktime_sub(ktime_get(), sent) < instructions * FASTEST_NS)
		hd44780_link_set_pacing(link, HD44780_PACING_SUSPECT);
	return 0;
}

/* Returns how many ops are left, and moves on to the other chip if this one has none. */
static unsigned int ops_left(struct hd44780_batch *batch)
{
	if (!batch->count[batch->chip])
		batch->chip = !batch->chip;
	return batch->count[0] + batch->count[1];
}

/*
 * Gives at least one op to the chip that is next, which must be ready.
 * Context: any, if the bus is atomic. The timer calls this in a hard interrupt.
 */
static int send_next(struct hd44780_link *link, struct hd44780_batch *batch)
{
	unsigned int chip = batch->chip, run = 1;
	struct hd44780_bus *bus = link->bus;
	const u16 *ops = batch->ops[chip];
	int i, sent;

	link->has_read = false;
	if (ops[0] & HD44780_OP_NIBBLE) {
		sent = bus->ops->strobe(bus, chip, ops[0]) ?: 1;
	} else {
		/* The bus keeps one gap between ops, so an op with a longer wait ends the run. */
		while (!bus->atomic && run < batch->count[chip] &&
		       !(ops[run - 1] >> HD44780_OP_WAIT_SHIFT) && !(ops[run] & HD44780_OP_NIBBLE))
			run++;
		sent = bus->ops->write(bus, chip, ops, run, link->wait_ns[HD44780_WAIT_DATA]);
	}
	if (sent < 0)
		return sent;
	note_busy(link, chip, hd44780_op_wait(ops[sent - 1]));

	for (i = 0; i < sent; i++)
		trace_hd44780_op(link->dev, chip, ops[i] & (HD44780_OP_DATA | 0xff),
				 ops[i] & HD44780_OP_NIBBLE);
	batch->ops[chip] += sent;
	batch->count[chip] -= sent;
	batch->chip = !chip;
	return 0;
}

static int wait_and_send_next(struct hd44780_link *link, struct hd44780_batch *batch)
{
	unsigned int chip = batch->chip;
	ktime_t sent;
	int err;

	err = wait_until_ready(link, chip);
	if (err)
		return err;
	if (link->pacing != HD44780_PACING_POLLED)
		return send_next(link, batch);

	sent = ktime_get();
	err = send_next(link, batch);
	if (err)
		return err;
	return see_busy_flag_rise(link, chip, sent, batch->ops[chip][-1]);
}

/* A batch that a timer sends, while its caller sleeps once and not once an op. */
struct timed_batch {
	struct hrtimer timer;
	struct completion done;
	struct hd44780_link *link;
	struct hd44780_batch *batch;
	int err;
};

static ktime_t next_send_time(const struct timed_batch *timed)
{
	const struct hd44780_pending *pending = &timed->link->pending[timed->batch->chip];

	return ktime_add_ns(pending->since, pending->timed_ns);
}

/* Context: hard interrupt. The task that sleeps in send_by_timer() holds io_lock for it. */
static enum hrtimer_restart hd44780_link_tick(struct hrtimer *timer)
{
	struct timed_batch *timed = container_of(timer, struct timed_batch, timer);

	/* A panic that does not reboot ends by enabling interrupts. */
	timed->err = timed->link->panicked ? -ESHUTDOWN : send_next(timed->link, timed->batch);
	if (timed->err || !ops_left(timed->batch)) {
		complete(&timed->done);
		return HRTIMER_NORESTART;
	}
	hrtimer_set_expires(timer, next_send_time(timed));
	return HRTIMER_RESTART;
}

static int send_by_timer(struct hd44780_link *link, struct hd44780_batch *batch)
{
	struct timed_batch timed = {
		.done = COMPLETION_INITIALIZER_ONSTACK(timed.done),
		.link = link,
		.batch = batch,
	};

	hd44780_hrtimer_setup_on_stack(&timed.timer, hd44780_link_tick, HRTIMER_MODE_ABS);
	hrtimer_start(&timed.timer, next_send_time(&timed), HRTIMER_MODE_ABS);
	wait_for_completion(&timed.done);
	/* The callback may still be returning on another CPU. */
	hrtimer_cancel(&timed.timer);
	destroy_hrtimer_on_stack(&timed.timer);
	return timed.err;
}

/* A read changes the direction of the data lines, which may sleep even on an atomic bus. */
static bool timer_can_send(const struct hd44780_link *link)
{
	return READ_ONCE(use_timer) && link->bus->atomic && !link->has_read &&
	       link->pacing != HD44780_PACING_POLLED && !timers_are_coarse();
}

/**
 * hd44780_link_send() - send a whole batch, each op when its chip is ready
 * @link: The link.
 * @batch: The ops.
 *
 * Return: 0, or the bus's error, after which only a reset or a wake-up may follow.
 */
int hd44780_link_send(struct hd44780_link *link, struct hd44780_batch *batch)
{
	unsigned int left;
	int err;

	while ((left = ops_left(batch))) {
		if (left >= TIMER_MIN_OPS && timer_can_send(link))
			return send_by_timer(link, batch);
		err = wait_and_send_next(link, batch);
		if (err)
			return err;
	}
	return 0;
}

/* Sends ops to just one chip. */
int hd44780_link_write(struct hd44780_link *link, unsigned int chip, const u16 *ops,
		       unsigned int count)
{
	struct hd44780_batch batch = {};

	batch.ops[chip] = ops;
	batch.count[chip] = count;
	return hd44780_link_send(link, &batch);
}

/* Brings the lines to rest, and then leaves the chips alone for a time. */
int hd44780_link_reset(struct hd44780_link *link, u64 rest_ns)
{
	unsigned int chip;
	int err;

	/* A chip that is out of sync must not be polled. */
	for (chip = 0; chip < HD44780_MAX_CHIPS; chip++)
		link->pending[chip].poll_ns = 0;
	err = link->bus->ops->reset(link->bus);
	if (err)
		return err;
	link->has_read = false;
	/* The last byte may still be running, and lowering an enable is a strobe too. */
	wait_after(ktime_get(), max_t(u64, rest_ns, link->wait_ns[HD44780_WAIT_DATA]));
	return 0;
}

/**
 * hd44780_link_wake() - get the chips in sync from any state
 * @link: The link, which then uses timed waits.
 * @power_on_ms: The wait before that, for a chip that has just been given power.
 *
 * Return: 0, or the bus's error.
 */
int hd44780_link_wake(struct hd44780_link *link, unsigned int power_on_ms)
{
	const struct hd44780_config *config = link->config;
	const struct hd44780_step *step;
	int err;

	hd44780_link_set_pacing(link, HD44780_PACING_TIMED);
	/* The last thing that a warm chip heard may have been a Clear. */
	err = hd44780_link_reset(link, max_t(u64, (u64)power_on_ms * NSEC_PER_MSEC,
					     link->wait_ns[HD44780_WAIT_CLEAR]));
	if (err)
		return err;

	for (step = config->variant->wake[link->bus->eight_bit]; hd44780_is_step(step); step++) {
		struct hd44780_batch batch = {
			.ops = { &step->op, &step->op },
			.count = { 1, config->geometry.chips > 1 },
		};

		err = hd44780_link_send(link, &batch);
		if (err)
			return err;
	}
	return 0;
}

static int read_settled(struct hd44780_link *link, unsigned int chip, bool data)
{
	int err = wait_until_ready(link, chip);

	if (err)
		return err;
	wait_after(ktime_get(), link->settle_ns);
	return read_byte(link, chip, data);
}

/* Returns the busy flag and the address counter, once the chip should be ready. */
int hd44780_link_read_status(struct hd44780_link *link, unsigned int chip)
{
	return read_settled(link, chip, false);
}

int hd44780_link_read_ram(struct hd44780_link *link, unsigned int chip, u16 address_op,
			  u8 *bytes, size_t count)
{
	int byte, err;

	err = hd44780_link_write(link, chip, &address_op, 1);
	if (err)
		return err;

	while (count--) {
		byte = read_settled(link, chip, true);
		if (byte < 0)
			return byte;
		note_busy(link, chip, HD44780_WAIT_INSTRUCTION);
		*bytes++ = byte;
	}
	return 0;
}
