/* SPDX-License-Identifier: GPL-2.0 */
/* What a front end needs to write to a display, to read it and to wait for it. */
#ifndef HD44780_CORE_H
#define HD44780_CORE_H

#include <linux/poll.h>

#include "device.h"
#include "screen/compose.h"
#include "term/terminal.h"

/**
 * struct hd44780_client - one open file. All but @lcd are under the display's lock.
 * @lcd: The display, on which this holds a reference.
 * @terminal: Its window, and what it has half written.
 * @ticket: That of its last change.
 * @snapshot: The text that it is reading; NULL before its first read.
 * @snapshot_size: Its size.
 */
struct hd44780_client {
	struct hd44780_lcd *lcd;
	struct hd44780_terminal terminal;
	s64 ticket;
	char *snapshot;
	size_t snapshot_size;
};

/**
 * struct hd44780_caller - who makes one call
 * @lcd: The display.
 * @client: The file, or NULL for sysfs and the LED, which act on the shared screen.
 * @wait: Return only once the panel has the change. If it cannot be sent the result
 *	is -EIO, and the change stands.
 * @writable: For an ioctl: the file is open for writing, so it may disturb the panel.
 */
struct hd44780_caller {
	struct hd44780_lcd *lcd;
	struct hd44780_client *client;
	bool wait;
	bool writable;
};

void hd44780_client_open(struct hd44780_client *client, struct hd44780_lcd *lcd);
void hd44780_client_close(struct hd44780_client *client, bool wait);
int hd44780_client_write(struct hd44780_client *client, const u8 *bytes, size_t count);
int hd44780_client_commit(const struct hd44780_caller *caller);
int hd44780_client_sync(struct hd44780_client *client);
ssize_t hd44780_client_read(struct hd44780_client *client, bool refresh,
			    char text[HD44780_SCREEN_TEXT_MAX]);
__poll_t hd44780_client_poll(struct hd44780_client *client);

/* For the setters. */
int hd44780_commit_unlock(const struct hd44780_caller *caller);

#endif
