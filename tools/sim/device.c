// SPDX-License-Identifier: GPL-2.0
/* The control device; sim_abi.h describes it. */
#include <linux/fs.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "compat.h"
#include "sim.h"

#define MAX_OVERLAY_SIZE	SZ_64K
#define MAX_STEPS		4096
#define SHORTEST_TICK_NS	1000

struct sim_file {
	struct mutex lock;	/* one ioctl at a time */
	struct sim_panel *panel;
	int overlay;
	struct hrtimer ticker;
	u64 tick_ns;
};

/* An ioctl's argument, copied in and out by its size and direction. */
union sim_argument {
	struct sim_config config;
	char name[SIM_NAME_SIZE];
	struct sim_buffer buffer;
	struct sim_clock clock;
	struct sim_glass glass;
	struct sim_state state;
	struct sim_stats stats;
	struct sim_fault fault;
};

static int adopt_panel(struct sim_file *sim, struct sim_panel *panel)
{
	if (IS_ERR(panel))
		return PTR_ERR(panel);
	if (sim->panel)
		sim_panel_put(sim->panel);
	sim->panel = panel;
	return 0;
}

static int remove_overlay(struct sim_file *sim)
{
	return sim->overlay ? of_overlay_remove(&sim->overlay) : 0;
}

static int apply_overlay(struct sim_file *sim, const struct sim_buffer *buffer)
{
	void *blob;
	int err;

	if (sim->overlay)
		return -EBUSY;
	if (buffer->count > MAX_OVERLAY_SIZE)
		return -E2BIG;
	blob = memdup_user(u64_to_user_ptr(buffer->address), buffer->count);
	if (IS_ERR(blob))
		return PTR_ERR(blob);
	err = sim_overlay_apply(blob, buffer->count, &sim->overlay);
	kfree(blob);
	/* A failure can leave part of it applied. */
	if (err)
		remove_overlay(sim);
	return err;
}

static enum hrtimer_restart tick(struct hrtimer *timer)
{
	hrtimer_forward_now(timer, container_of(timer, struct sim_file, ticker)->tick_ns);
	return HRTIMER_RESTART;
}

static int set_ticker(struct sim_file *sim, unsigned long period_ns)
{
	if (period_ns && (period_ns < SHORTEST_TICK_NS || period_ns > NSEC_PER_SEC))
		return -EINVAL;
	hrtimer_cancel(&sim->ticker);
	sim->tick_ns = period_ns;
	if (period_ns)
		hrtimer_start(&sim->ticker, period_ns, HRTIMER_MODE_REL);
	return 0;
}

static u64 play_step(struct sim_panel *panel, struct sim_step *step, u64 time)
{
	u32 released = step->flags & SIM_STEP_READ ? SIM_DATA_PINS : 0;

	sim_lock_at(panel, time);
	sim_pins_set(panel, SIM_DATA_PINS | SIM_ADDRESS_PINS | SIM_ENABLE_PINS,
		     step->pins | released, ~released);
	panel->now += step->wait_ns;
	if (step->flags & SIM_STEP_SAMPLE)
		step->sample = sim_pins_sample(panel);
	time = panel->now;
	sim_unlock(panel);
	return time;
}

static int play(struct sim_panel *panel, const struct sim_buffer *buffer)
{
	void __user *user = u64_to_user_ptr(buffer->address);
	size_t size = buffer->count * sizeof(struct sim_step);
	struct sim_step *steps;
	u64 time;
	int err;

	if (buffer->count > MAX_STEPS)
		return -E2BIG;
	steps = memdup_user(user, size);
	if (IS_ERR(steps))
		return PTR_ERR(steps);
	time = sim_clock();
	for (int i = 0; i < buffer->count; i++)
		time = play_step(panel, &steps[i], time);
	sim_sleep_until(time);
	err = copy_to_user(user, steps, size) ? -EFAULT : 0;
	kfree(steps);
	return err;
}

static int read_log(struct sim_panel *panel, const struct sim_buffer *buffer)
{
	struct sim_event __user *user = u64_to_user_ptr(buffer->address);
	struct sim_event event;
	int count;

	for (count = 0; count < min_t(u64, buffer->count, INT_MAX); count++) {
		bool taken;

		sim_lock(panel);
		taken = sim_log_take(panel, &event);
		sim_unlock(panel);
		if (!taken)
			break;
		if (copy_to_user(&user[count], &event, sizeof(event)))
			return -EFAULT;
	}
	return count;
}

static void get_state(struct sim_panel *panel, struct sim_state *state)
{
	state->chips = panel->chips;
	state->powered = panel->powered;
	state->pins = panel->pins;
	state->panicked = panel->faults.panicked;
	memcpy(state->mcp, panel->mcp.regs, sizeof(state->mcp));
	memcpy(state->light, panel->light.regs, sizeof(state->light));
	for (struct sim_chip *chip = panel->chip; chip < sim_chips_end(panel); chip++) {
		state->busy |= sim_chip_busy(chip) << chip->index;
		state->chip[chip->index] = chip->regs;
		state->chip[chip->index].shift %= sim_chip_line_length(chip);
	}
}

static int locked_command(struct sim_panel *panel, unsigned int command, unsigned long value,
			  union sim_argument *argument)
{
	switch (command) {
	case SIM_IOC_GET_GLASS:
		argument->glass = panel->glass;
		return 0;
	case SIM_IOC_GET_STATE:
		get_state(panel, &argument->state);
		return 0;
	case SIM_IOC_GET_STATS:
		argument->stats = panel->stats;
		return 0;
	case SIM_IOC_RESET_STATS:
		memset(&panel->stats, 0, sizeof(panel->stats));
		return 0;
	case SIM_IOC_SET_OSCILLATOR:
		if (!value || value > U32_MAX)
			return -EINVAL;
		panel->config.oscillator_hz = value;
		return 0;
	case SIM_IOC_SET_KEYS:
		return sim_mcp_set_keys(panel, value);
	}
	return -ENOTTY;
}

static int inject(struct sim_panel *panel, const struct sim_fault *fault)
{
	bool panics = fault->kind == SIM_FAULT_PANIC || fault->kind == SIM_FAULT_MOCK_PANIC;
	int err;

	if (panics)
		sim_panic_arm(panel);
	sim_lock(panel);
	err = sim_fault_inject(panel, fault);
	sim_unlock(panel);
	if (panics && !fault->count)
		sim_panic_if_due(panel);
	return err;
}

static int panel_command(struct sim_panel *panel, unsigned int command, unsigned long value,
			 union sim_argument *argument)
{
	int err;

	switch (command) {
	case SIM_IOC_INJECT:
		return inject(panel, &argument->fault);
	case SIM_IOC_PLAY:
		return play(panel, &argument->buffer);
	case SIM_IOC_START_LOG:
		return sim_log_start(panel, value);
	case SIM_IOC_READ_LOG:
		return read_log(panel, &argument->buffer);
	}
	sim_lock(panel);
	err = locked_command(panel, command, value, argument);
	sim_unlock(panel);
	return err;
}

static int file_command(struct sim_file *sim, unsigned int command, unsigned long value,
			union sim_argument *argument)
{
	switch (command) {
	case SIM_IOC_CREATE:
		return adopt_panel(sim, sim_panel_create(&argument->config));
	case SIM_IOC_ATTACH:
		argument->name[SIM_NAME_SIZE - 1] = 0;
		return adopt_panel(sim, sim_panel_find(argument->name));
	case SIM_IOC_APPLY_OVERLAY:
		return apply_overlay(sim, &argument->buffer);
	case SIM_IOC_REMOVE_OVERLAY:
		return remove_overlay(sim);
	case SIM_IOC_GET_CLOCK:
		sim_clock_query(&argument->clock);
		return 0;
	case SIM_IOC_SET_TICKER:
		return set_ticker(sim, value);
	}
	return sim->panel ? panel_command(sim->panel, command, value, argument) : -ENXIO;
}

static long sim_ioctl(struct file *file, unsigned int command, unsigned long value)
{
	struct sim_file *sim = file->private_data;
	void __user *user = (void __user *)value;
	size_t size = _IOC_SIZE(command);
	union sim_argument *argument;
	int result = -EFAULT;

	if (_IOC_TYPE(command) != SIM_IOC_TYPE || size > sizeof(*argument))
		return -ENOTTY;
	/* Tests make the driver's allocations fail; these are not meant. */
	argument = kzalloc(sizeof(*argument), GFP_KERNEL | __GFP_NOFAIL);

	if (!(_IOC_DIR(command) & _IOC_WRITE) || !copy_from_user(argument, user, size)) {
		mutex_lock(&sim->lock);
		result = file_command(sim, command, value, argument);
		mutex_unlock(&sim->lock);
	}
	if (!result && _IOC_DIR(command) & _IOC_READ && copy_to_user(user, argument, size))
		result = -EFAULT;
	kfree(argument);
	return result;
}

static int sim_open(struct inode *inode, struct file *file)
{
	struct sim_file *sim = kzalloc(sizeof(*sim), GFP_KERNEL);

	if (!sim)
		return -ENOMEM;
	mutex_init(&sim->lock);
	/*
	 * Each clock's timers expire in order of their latest time. On the
	 * sleepers' own clock the next tick would stand in front of them.
	 */
	sim_hrtimer_setup(&sim->ticker, tick, CLOCK_BOOTTIME);
	file->private_data = sim;
	return 0;
}

static int sim_release(struct inode *inode, struct file *file)
{
	struct sim_file *sim = file->private_data;

	hrtimer_cancel(&sim->ticker);
	WARN_ON(remove_overlay(sim));
	if (sim->panel)
		sim_panel_put(sim->panel);
	mutex_destroy(&sim->lock);
	kfree(sim);
	return 0;
}

static const struct file_operations sim_fops = {
	.owner = THIS_MODULE,
	.open = sim_open,
	.release = sim_release,
	.unlocked_ioctl = sim_ioctl,
	/* Structures are laid out alike, and no 32-bit pointer needs converting. */
	.compat_ioctl = sim_ioctl,
};

struct miscdevice sim_device = {
	.minor = MISC_DYNAMIC_MINOR,
	.name = "hd44780-sim",
	.fops = &sim_fops,
};
