// SPDX-License-Identifier: GPL-2.0
/* An open file's dealings with its display. Each gives -ENODEV once that is gone. */

#include <linux/slab.h>
#include <linux/string.h>

#include "core.h"

static s64 take_ticket(struct hd44780_lcd *lcd, struct hd44780_client *client)
{
	s64 ticket = hd44780_flush_take_ticket(lcd);

	if (client)
		client->ticket = ticket;
	hd44780_timer_update(lcd);
	return ticket;
}

/* Writers then go on as if the panel had their output. */
static bool is_hiding_fault(const struct hd44780_lcd *lcd)
{
	return lcd->fault.active && !lcd->options.write_errors;
}

/* Ends a change to the screen that hd44780_lock() began, and has it sent. */
int hd44780_commit_unlock(const struct hd44780_caller *caller)
{
	struct hd44780_lcd *lcd = caller->lcd;
	bool wait = caller->wait && !is_hiding_fault(lcd);
	bool hide_errors = !lcd->options.write_errors;
	s64 ticket = take_ticket(lcd, caller->client);
	int err;

	if (!wait)
		hd44780_flush_in_background(lcd);
	hd44780_unlock(lcd);
	if (!wait)
		return 0;

	err = hd44780_flush_wait(lcd, ticket);
	return err == -EIO && hide_errors ? 0 : err;
}

/* @client is all zeros. This takes no lock and does no I/O. */
void hd44780_client_open(struct hd44780_client *client, struct hd44780_lcd *lcd)
{
	hd44780_lcd_get(lcd);
	client->lcd = lcd;
	client->terminal.view.screen = &lcd->screen;
}

void hd44780_client_close(struct hd44780_client *client, bool wait)
{
	struct hd44780_caller caller = { .lcd = client->lcd, .wait = wait };

	/* Once the display is gone, its windows stay until it is freed. */
	if (!hd44780_lock(caller.lcd)) {
		if (hd44780_terminal_close(&client->terminal))
			hd44780_commit_unlock(&caller);
		else
			hd44780_unlock(caller.lcd);
	}
	kfree(client->snapshot);
	hd44780_lcd_put(caller.lcd);
}

/* Applies the bytes to the screen as one. Call hd44780_client_commit() after the last. */
int hd44780_client_write(struct hd44780_client *client, const u8 *bytes, size_t count)
{
	int err = hd44780_lock(client->lcd);

	if (err)
		return err;
	err = hd44780_terminal_write(&client->terminal, bytes, count);
	hd44780_unlock(client->lcd);
	return err;
}

int hd44780_client_commit(const struct hd44780_caller *caller)
{
	struct hd44780_lcd *lcd = caller->lcd;
	int err = hd44780_lock(lcd);

	if (err)
		return err;
	err = hd44780_commit_unlock(caller);

	/* On a slow bus a write outlasts the hold, so that time does not count. */
	if (!hd44780_lock(lcd)) {
		hd44780_view_start_hold_timer(&caller->client->terminal.view);
		hd44780_timer_update(lcd);
		hd44780_unlock(lcd);
	}
	return err;
}

/* Waits for the panel, and reports its error, whatever write_errors says. */
int hd44780_client_sync(struct hd44780_client *client)
{
	int err = hd44780_lock(client->lcd);
	s64 ticket;

	if (err)
		return err;
	hd44780_view_end_hold(&client->terminal.view);
	ticket = take_ticket(client->lcd, client);
	hd44780_unlock(client->lcd);
	return hd44780_flush_wait(client->lcd, ticket);
}

/* @text is scratch space. The snapshot is only as large as its text, which is mostly ASCII. */
static int take_snapshot(struct hd44780_client *client, char text[HD44780_SCREEN_TEXT_MAX])
{
	size_t size = hd44780_compose_text(&client->lcd->screen, text);
	char *snapshot = krealloc(client->snapshot, size, GFP_KERNEL_ACCOUNT);

	if (!snapshot)
		return -ENOMEM;
	client->snapshot = memcpy(snapshot, text, size);
	client->snapshot_size = size;
	return 0;
}

/* Copies the file's snapshot of the glass, taken anew with @refresh. Returns its size. */
ssize_t hd44780_client_read(struct hd44780_client *client, bool refresh,
			    char text[HD44780_SCREEN_TEXT_MAX])
{
	ssize_t result = hd44780_lock(client->lcd);

	if (result)
		return result;
	if (refresh || !client->snapshot)
		result = take_snapshot(client, text);
	if (!result) {
		memcpy(text, client->snapshot, client->snapshot_size);
		result = client->snapshot_size;
	}
	hd44780_unlock(client->lcd);
	return result;
}

static bool snapshot_is_stale(const struct hd44780_client *client)
{
	char text[HD44780_SCREEN_TEXT_MAX];

	if (!client->snapshot)
		return false;
	return hd44780_compose_text(&client->lcd->screen, text) != client->snapshot_size ||
	       memcmp(text, client->snapshot, client->snapshot_size);
}

/* The display's pollers are woken when this may have changed. */
__poll_t hd44780_client_poll(struct hd44780_client *client)
{
	__poll_t events = EPOLLIN | EPOLLRDNORM;

	if (hd44780_lock(client->lcd))
		return EPOLLHUP | EPOLLERR;
	if (hd44780_flush_has_sent(client->lcd, client->ticket) || is_hiding_fault(client->lcd))
		events |= EPOLLOUT | EPOLLWRNORM;
	if (snapshot_is_stale(client))
		events |= EPOLLPRI;
	hd44780_unlock(client->lcd);
	return events;
}
