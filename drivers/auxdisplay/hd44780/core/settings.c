// SPDX-License-Identifier: GPL-2.0
/* Every change to a display that is not a write: lock, check, change, commit. */

#include <linux/string.h>

#include "core.h"

/* A caller's hold on the locked screen. */
struct change {
	const struct hd44780_caller *caller;
	struct hd44780_screen *screen;
	struct hd44780_view *view;
	struct hd44780_view shared_view;
};

static int begin_change(struct change *change, const struct hd44780_caller *caller)
{
	struct hd44780_file *file = caller->file;

	*change = (struct change){
		.caller = caller,
		.screen = &caller->lcd->screen,
		.view = file ? &file->terminal.view : &change->shared_view,
		.shared_view.screen = &caller->lcd->screen,
	};
	return hd44780_lock(caller->lcd);
}

static int refuse_change(struct change *change, int err)
{
	hd44780_unlock(change->caller->lcd);
	return err;
}

/* A file's change is part of its output. One by sysfs or the LED leaves the greeting up. */
static void accept_change(struct change *change)
{
	if (!change->caller->file)
		return;
	/* A ROM code that ended this file's last write comes before the change. */
	hd44780_terminal_flush(&change->caller->file->terminal);
	hd44780_screen_dismiss_notice(change->screen);
}

/* Sets the @parts of the cursor that are named: its row, its column and its style's flags. */
int hd44780_set_cursor(const struct hd44780_caller *caller, u32 parts,
		       const struct hd44780_cursor *cursor)
{
	struct hd44780_surface *surface;
	struct change change;
	int err = begin_change(&change, caller);

	if (err)
		return err;
	surface = hd44780_view_surface(change.view);
	if ((parts & HD44780_CURSOR_ROW && cursor->row >= surface->layout.rows) ||
	    (parts & HD44780_CURSOR_COLUMN && cursor->column > surface->layout.columns))
		return refuse_change(&change, -EINVAL);

	accept_change(&change);
	if (parts & HD44780_CURSOR_ROW)
		hd44780_cursor_set_row(surface, cursor->row);
	if (parts & HD44780_CURSOR_COLUMN)
		hd44780_cursor_set_column(surface, cursor->column);
	hd44780_cursor_set_style(surface, parts & HD44780_CURSOR_STYLE, false);
	hd44780_cursor_set_style(surface, parts & HD44780_CURSOR_STYLE & cursor->flags, true);
	return hd44780_commit_unlock(caller);
}

/* A mode that the caller cannot change may be in @mask, with the value that it has. */
int hd44780_set_modes(const struct hd44780_caller *caller, u32 mask, u32 flags)
{
	struct change change;
	int err;

	if ((mask | flags) & ~HD44780_ALL_MODES)
		return -EINVAL;
	err = begin_change(&change, caller);
	if (err)
		return err;
	if ((hd44780_view_modes(change.view) ^ flags) & mask &
	    ~hd44780_view_changeable_modes(change.view))
		return refuse_change(&change, -EOPNOTSUPP);

	accept_change(&change);
	hd44780_view_set_modes(change.view, mask, flags);
	return hd44780_commit_unlock(caller);
}

int hd44780_set_glyph(const struct hd44780_caller *caller, const struct hd44780_glyph *glyph)
{
	struct change change;
	int err = begin_change(&change, caller);

	if (err)
		return err;
	if (glyph->slot >= hd44780_screen_glyph_slots(change.screen) ||
	    glyph->flags & ~HD44780_GLYPH_RELEASE)
		return refuse_change(&change, -EINVAL);

	accept_change(&change);
	hd44780_screen_release_glyph(change.screen, glyph->slot);
	if (!(glyph->flags & HD44780_GLYPH_RELEASE))
		hd44780_screen_define_glyph(change.screen, glyph->slot, glyph->rows,
					    hd44780_screen_glyph_rows(change.screen));
	return hd44780_commit_unlock(caller);
}

/* Only for a file. */
int hd44780_set_window(const struct hd44780_caller *caller, const struct hd44780_window *window)
{
	struct hd44780_caller committer = *caller;
	struct change change;
	bool flushed;
	int err = begin_change(&change, caller);

	if (err)
		return err;
	err = hd44780_window_check(change.screen, window);
	if (err)
		return refuse_change(&change, err);

	/*
	 * A new window shows nothing yet, so a faulty panel is no reason to fail a program
	 * that is just starting. A pending ROM code belongs where it was written.
	 */
	committer.wait &= change.view->window || window->flags & HD44780_WINDOW_REMOVE;
	flushed = hd44780_terminal_flush(&caller->file->terminal);
	err = hd44780_view_set_window(change.view, window);
	if (err && !flushed)
		return refuse_change(&change, err);
	if (err) {
		hd44780_commit_unlock(&committer);
		return err;
	}
	return hd44780_commit_unlock(&committer);
}

/* The row must exist. */
int hd44780_set_row(const struct hd44780_caller *caller, int row, const u8 *bytes, size_t size)
{
	struct change change;
	int err = begin_change(&change, caller);

	if (err)
		return err;
	err = hd44780_screen_set_row(change.screen, row, bytes, size);
	if (err)
		return refuse_change(&change, err);
	return hd44780_commit_unlock(caller);
}

int hd44780_set_rom(const struct hd44780_caller *caller, const char *name)
{
	int err, rom = hd44780_rom_by_name(name);
	struct change change;

	if (rom < 0)
		return rom;
	err = begin_change(&change, caller);
	if (err)
		return err;
	change.screen->rom = hd44780_variant_rom(caller->lcd->config.variant, rom);
	return hd44780_commit_unlock(caller);
}

int hd44780_set_contrast(const struct hd44780_caller *caller, unsigned int contrast)
{
	struct change change;
	int err;

	if (contrast > caller->lcd->config.max_contrast)
		return -EINVAL;
	err = begin_change(&change, caller);
	if (err)
		return err;
	change.screen->contrast = contrast;
	return hd44780_commit_unlock(caller);
}

/* What the backlight's channels have while it is on. One that is too high is the highest. */
int hd44780_set_levels(const struct hd44780_caller *caller,
		       const u8 levels[HD44780_COLOURS])
{
	struct change change;
	int i, err = begin_change(&change, caller);

	if (err)
		return err;
	for (i = 0; i < HD44780_COLOURS; i++)
		change.screen->levels[i] = min_t(u8, levels[i], hd44780_get_max_level(caller->lcd));
	return hd44780_commit_unlock(caller);
}

static void set_repair_interval(struct hd44780_lcd *lcd, unsigned int ms)
{
	/* A loop that applies its settings again and again must not put repair off for ever. */
	if (lcd->options.repair_interval_ms == ms)
		return;
	lcd->options.repair_interval_ms = ms;
	/* During a fault the work is a retry, whose time this must not change. */
	if (!lcd->fault.active)
		hd44780_fault_schedule_repair(lcd, 0);
}

int hd44780_set_option(struct hd44780_lcd *lcd, enum hd44780_option option, unsigned int value)
{
	int err = hd44780_lock(lcd);

	if (err)
		return err;
	switch (option) {
	case HD44780_OPTION_FLASH_MS:
		lcd->screen.flash_ms = value;
		break;
	case HD44780_OPTION_MARQUEE_STEP_MS:
		hd44780_timeline_set_marquee_step(&lcd->screen, value);
		hd44780_timer_update(lcd);
		break;
	case HD44780_OPTION_ON_SHUTDOWN:
		lcd->options.on_shutdown = value;
		break;
	case HD44780_OPTION_REPAIR_INTERVAL_MS:
		set_repair_interval(lcd, value);
		break;
	case HD44780_OPTION_WRITE_ERRORS:
		lcd->options.write_errors = value;
		wake_up_interruptible_all(&lcd->pollers);
		break;
	}
	hd44780_unlock(lcd);
	return 0;
}

/* As the chip's Clear Display, this also makes text advance to the right. */
int hd44780_clear(const struct hd44780_caller *caller)
{
	struct change change;
	int err = begin_change(&change, caller);

	if (err)
		return err;
	accept_change(&change);
	hd44780_view_set_mode(change.view, HD44780_MODE_RIGHT_TO_LEFT, false);
	hd44780_view_clear(change.view);
	return hd44780_commit_unlock(caller);
}

int hd44780_home(const struct hd44780_caller *caller)
{
	struct change change;
	int err = begin_change(&change, caller);

	if (err)
		return err;
	accept_change(&change);
	hd44780_view_home(change.view);
	return hd44780_commit_unlock(caller);
}

/* Moves the text right by @columns, and leaves the total there. */
int hd44780_shift(const struct hd44780_caller *caller, s32 *columns)
{
	struct change change;
	int err = begin_change(&change, caller);

	if (err)
		return err;
	if (change.view->window)
		return refuse_change(&change, -EOPNOTSUPP);

	accept_change(&change);
	hd44780_view_shift(change.view, *columns);
	*columns = hd44780_screen_total_shift(change.screen);
	return hd44780_commit_unlock(caller);
}

/* The screen stays as it is, greeting included. */
int hd44780_reinit(const struct hd44780_caller *caller)
{
	struct change change;
	int err = begin_change(&change, caller);

	if (err)
		return err;
	change.screen->wants_init = true;
	return hd44780_commit_unlock(caller);
}
