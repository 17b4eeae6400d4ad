// SPDX-License-Identifier: GPL-2.0
/* What an open file does with its display. Each call gives -ENODEV after removal. */

#include <linux/slab.h>
#include <linux/string.h>

#include "core.h"

static s64 next_seq(struct hd44780_lcd *lcd, struct hd44780_file *file)
{
	s64 seq = hd44780_flush_next_seq(lcd);

	if (file)
		file->seq = seq;
	hd44780_timer_update(lcd);
	return seq;
}

/* Returns true if the panel is faulty and write_errors is 0. Writes then succeed at once. */
static bool is_hiding_fault(const struct hd44780_lcd *lcd)
{
	return lcd->recovery.faulty && !lcd->options.write_errors;
}

/* Ends a change to the screen: releases the lock that the caller took, and has it sent. */
int hd44780_commit_unlock(const struct hd44780_caller *caller)
{
	struct hd44780_lcd *lcd = caller->lcd;
	bool wait = caller->wait && !is_hiding_fault(lcd);
	bool hide_errors = !lcd->options.write_errors;
	s64 seq = next_seq(lcd, caller->file);
	int err;

	if (!wait)
		hd44780_flush_in_background(lcd);
	hd44780_unlock(lcd);
	if (!wait)
		return 0;

	err = hd44780_flush_wait(lcd, seq);
	return err == -EIO && hide_errors ? 0 : err;
}

/* Sets up @file, which is all zeros. This takes no lock and does no I/O. */
void hd44780_file_open(struct hd44780_file *file, struct hd44780_lcd *lcd)
{
	hd44780_lcd_get(lcd);
	file->lcd = lcd;
	file->terminal.view.screen = &lcd->screen;
}

void hd44780_file_close(struct hd44780_file *file, bool wait)
{
	struct hd44780_caller caller = { .lcd = file->lcd, .wait = wait };

	/* Once the display is removed, its windows stay until it is freed. */
	if (!hd44780_lock(caller.lcd)) {
		if (hd44780_terminal_close(&file->terminal))
			hd44780_commit_unlock(&caller);
		else
			hd44780_unlock(caller.lcd);
	}
	kfree(file->snapshot);
	hd44780_lcd_put(caller.lcd);
}

/* Applies the bytes to the screen as one. Call hd44780_file_commit() after the last. */
int hd44780_file_write(struct hd44780_file *file, const u8 *bytes, size_t count)
{
	int err = hd44780_lock(file->lcd);

	if (err)
		return err;
	err = hd44780_terminal_write(&file->terminal, bytes, count);
	hd44780_unlock(file->lcd);
	return err;
}

int hd44780_file_commit(const struct hd44780_caller *caller)
{
	struct hd44780_lcd *lcd = caller->lcd;
	int err = hd44780_lock(lcd);

	if (err)
		return err;
	err = hd44780_commit_unlock(caller);

	/* On a slow bus a write outlasts the hold, so that time does not count. */
	if (!hd44780_lock(lcd)) {
		hd44780_view_start_hold_timer(&caller->file->terminal.view);
		hd44780_timer_update(lcd);
		hd44780_unlock(lcd);
	}
	return err;
}

/* Waits for the panel, and reports its error, whatever write_errors says. */
int hd44780_file_sync(struct hd44780_file *file)
{
	int err = hd44780_lock(file->lcd);
	s64 seq;

	if (err)
		return err;
	hd44780_view_end_hold(&file->terminal.view);
	seq = next_seq(file->lcd, file);
	hd44780_unlock(file->lcd);
	return hd44780_flush_wait(file->lcd, seq);
}

/* @text is scratch space. The snapshot is only as large as its text, which is mostly ASCII. */
static int take_snapshot(struct hd44780_file *file, char text[HD44780_SCREEN_TEXT_MAX])
{
	size_t size = hd44780_compose_text(&file->lcd->screen, text);
	char *snapshot = krealloc(file->snapshot, size, GFP_KERNEL_ACCOUNT);

	if (!snapshot)
		return -ENOMEM;
	file->snapshot = memcpy(snapshot, text, size);
	file->snapshot_size = size;
	return 0;
}

/* Copies the file's snapshot of the glass, taken anew with @refresh. Returns its size. */
ssize_t hd44780_file_read(struct hd44780_file *file, bool refresh,
			  char text[HD44780_SCREEN_TEXT_MAX])
{
	ssize_t result = hd44780_lock(file->lcd);

	if (result)
		return result;
	if (refresh || !file->snapshot)
		result = take_snapshot(file, text);
	if (!result) {
		memcpy(text, file->snapshot, file->snapshot_size);
		result = file->snapshot_size;
	}
	hd44780_unlock(file->lcd);
	return result;
}

static bool snapshot_is_stale(const struct hd44780_file *file)
{
	char text[HD44780_SCREEN_TEXT_MAX];

	if (!file->snapshot)
		return false;
	return hd44780_compose_text(&file->lcd->screen, text) != file->snapshot_size ||
	       memcmp(text, file->snapshot, file->snapshot_size);
}

/* Returns the file's events. The display's pollers are woken whenever they may change. */
__poll_t hd44780_file_poll(struct hd44780_file *file)
{
	__poll_t events = EPOLLIN | EPOLLRDNORM;

	if (hd44780_lock(file->lcd))
		return EPOLLHUP | EPOLLERR;
	if (hd44780_flush_has_sent(file->lcd, file->seq) || is_hiding_fault(file->lcd))
		events |= EPOLLOUT | EPOLLWRNORM;
	if (snapshot_is_stale(file))
		events |= EPOLLPRI;
	hd44780_unlock(file->lcd);
	return events;
}
