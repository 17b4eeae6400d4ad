// SPDX-License-Identifier: GPL-2.0
/* The ioctls of /dev/lcd: their arguments, and which call of the core each makes. */

#include <linux/build_bug.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "frontend.h"

static_assert(sizeof(struct hd44780_info) == 32);
static_assert(sizeof(struct hd44780_cursor) == 16);
static_assert(sizeof(struct hd44780_glyph) == 24);
static_assert(sizeof(struct hd44780_mode) == 8);
static_assert(sizeof(struct hd44780_ram) == 152);
static_assert(sizeof(struct hd44780_bus_test) == 16);
static_assert(sizeof(struct hd44780_wiring_test) == 32);
static_assert(sizeof(struct hd44780_window) == 48);
static_assert(sizeof(struct hd44780_window_list) == 2064);

#define CURSOR_FLAGS	\
	(HD44780_CURSOR_STYLE | HD44780_CURSOR_KEEP_POSITION | HD44780_CURSOR_KEEP_STYLE)

union argument {
	struct hd44780_info info;
	struct hd44780_cursor cursor;
	struct hd44780_glyph glyph;
	struct hd44780_mode mode;
	s32 shift;
	struct hd44780_ram ram;
	struct hd44780_bus_test bus_test;
	struct hd44780_wiring_test wiring_test;
	u32 wrong_cells;
	struct hd44780_window window;
};

static struct hd44780_status status_of(const struct hd44780_caller *caller)
{
	struct hd44780_status status;

	hd44780_get_status(caller, &status);
	return status;
}

static int ioctl_get_info(const struct hd44780_caller *caller, union argument *argument)
{
	argument->info = status_of(caller).info;
	return 0;
}

static int ioctl_get_cursor(const struct hd44780_caller *caller, union argument *argument)
{
	argument->cursor = status_of(caller).cursor;
	return 0;
}

static int ioctl_set_cursor(const struct hd44780_caller *caller, union argument *argument)
{
	const struct hd44780_cursor *cursor = &argument->cursor;
	u32 parts = 0;

	if (cursor->flags & ~CURSOR_FLAGS || cursor->reserved)
		return -EINVAL;
	if (!(cursor->flags & HD44780_CURSOR_KEEP_POSITION))
		parts |= HD44780_CURSOR_ROW | HD44780_CURSOR_COLUMN;
	if (!(cursor->flags & HD44780_CURSOR_KEEP_STYLE))
		parts |= HD44780_CURSOR_STYLE;
	return hd44780_set_cursor(caller, parts, cursor);
}

static int ioctl_get_glyph(const struct hd44780_caller *caller, union argument *argument)
{
	return hd44780_get_glyph(caller->lcd, &argument->glyph);
}

static int ioctl_set_glyph(const struct hd44780_caller *caller, union argument *argument)
{
	return hd44780_set_glyph(caller, &argument->glyph);
}

static int ioctl_get_mode(const struct hd44780_caller *caller, union argument *argument)
{
	argument->mode = status_of(caller).mode;
	return 0;
}

static int ioctl_set_mode(const struct hd44780_caller *caller, union argument *argument)
{
	return hd44780_set_modes(caller, argument->mode.mask, argument->mode.flags);
}

static int ioctl_set_window(const struct hd44780_caller *caller, union argument *argument)
{
	return hd44780_set_window(caller, &argument->window);
}

static int ioctl_get_shift(const struct hd44780_caller *caller, union argument *argument)
{
	argument->shift = status_of(caller).shift;
	return 0;
}

static int ioctl_shift(const struct hd44780_caller *caller, union argument *argument)
{
	return hd44780_shift(caller, &argument->shift);
}

static int ioctl_clear(const struct hd44780_caller *caller, union argument *argument)
{
	return hd44780_clear(caller);
}

static int ioctl_home(const struct hd44780_caller *caller, union argument *argument)
{
	return hd44780_home(caller);
}

static int ioctl_reinit(const struct hd44780_caller *caller, union argument *argument)
{
	return hd44780_reinit(caller);
}

static int ioctl_read_ram(const struct hd44780_caller *caller, union argument *argument)
{
	return hd44780_read_ram(caller->lcd, caller->writable, &argument->ram);
}

static int ioctl_compare_ram(const struct hd44780_caller *caller, union argument *argument)
{
	return hd44780_compare_ram(caller->lcd, caller->writable, &argument->wrong_cells);
}

static int ioctl_test_bus(const struct hd44780_caller *caller, union argument *argument)
{
	return hd44780_test_bus(caller->lcd, &argument->bus_test);
}

static int ioctl_test_wiring(const struct hd44780_caller *caller, union argument *argument)
{
	return hd44780_test_wiring(caller->lcd, &argument->wiring_test);
}

static const struct command {
	unsigned int number;
	int (*run)(const struct hd44780_caller *caller, union argument *argument);
	/* It changes the screen or disturbs the panel, so it needs a file open for writing. */
	bool changes;
} commands[] = {
	{ HD44780_IOC_GET_INFO, ioctl_get_info },
	{ HD44780_IOC_GET_CURSOR, ioctl_get_cursor },
	{ HD44780_IOC_GET_GLYPH, ioctl_get_glyph },
	{ HD44780_IOC_GET_MODE, ioctl_get_mode },
	{ HD44780_IOC_READ_RAM, ioctl_read_ram },
	{ HD44780_IOC_COMPARE_RAM, ioctl_compare_ram },
	{ HD44780_IOC_SET_CURSOR, ioctl_set_cursor, .changes = true },
	{ HD44780_IOC_SET_GLYPH, ioctl_set_glyph, .changes = true },
	{ HD44780_IOC_SET_MODE, ioctl_set_mode, .changes = true },
	{ HD44780_IOC_SET_WINDOW, ioctl_set_window, .changes = true },
	{ HD44780_IOC_CLEAR, ioctl_clear, .changes = true },
	{ HD44780_IOC_HOME, ioctl_home, .changes = true },
	{ HD44780_IOC_SHIFT, ioctl_shift, .changes = true },
	{ HD44780_IOC_REINIT, ioctl_reinit, .changes = true },
	{ HD44780_IOC_TEST_BUS, ioctl_test_bus, .changes = true },
	{ HD44780_IOC_TEST_WIRING, ioctl_test_wiring, .changes = true },
};

/* A shift by 0 only asks, so any file may do it. */
static const struct command get_shift = { HD44780_IOC_SHIFT, ioctl_get_shift };

static const struct command *find_command(unsigned int number)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(commands); i++)
		if (commands[i].number == number)
			return &commands[i];
	return NULL;
}

/* Its argument is too large for the stack. */
static int list_windows(struct hd44780_lcd *lcd, void __user *user)
{
	struct hd44780_window_list *list = kzalloc(sizeof(*list), GFP_KERNEL);
	int err = 0;

	if (!list)
		return -ENOMEM;
	hd44780_get_windows(lcd, list);
	if (copy_to_user(user, list, sizeof(*list)))
		err = -EFAULT;
	kfree(list);
	return err;
}

long hd44780_ioctl(const struct hd44780_caller *caller, unsigned int number, void __user *user)
{
	const struct command *command = find_command(number);
	bool gives_output = _IOC_DIR(number) & _IOC_READ;
	size_t size = _IOC_SIZE(number);
	union argument argument;
	int err;

	if (hd44780_is_gone(caller->lcd))
		return -ENODEV;
	if (number == HD44780_IOC_GET_WINDOWS)
		return list_windows(caller->lcd, user);
	if (!command || size > sizeof(argument))
		return -ENOTTY;

	memset(&argument, 0, sizeof(argument));
	if (_IOC_DIR(number) & _IOC_WRITE && copy_from_user(&argument, user, size))
		return -EFAULT;
	/* Test the output buffer first, so that EFAULT has no side effect. */
	if (command->changes && gives_output && copy_to_user(user, &argument, size))
		return -EFAULT;
	if (number == HD44780_IOC_SHIFT && !argument.shift)
		command = &get_shift;
	if (command->changes && !caller->writable)
		return -EBADF;

	err = command->run(caller, &argument);
	if (err)
		return err;
	if (gives_output && copy_to_user(user, &argument, size))
		return -EFAULT;
	return 0;
}
