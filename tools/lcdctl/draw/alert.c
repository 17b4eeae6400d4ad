// SPDX-License-Identifier: GPL-2.0
/* alert: a message over the whole glass, which the driver takes away again. */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "cli/command.h"
#include "cli/text.h"
#include "frame.h"
#include "window.h"
#include "wrap.h"

/* Far more than any glass shows, and little enough for one write. */
#define MAX_BYTES	2048
#define ELLIPSIS	"\u2026"

/* Returns whether all of the text fits. */
static bool draw(struct frame *frame, const char *text)
{
	const struct hd44780_info *info = &frame->lcd->info;
	struct row rows[WRAP_MAX_ROWS];
	unsigned int count = wrap_text(&text, info->columns, info->rows, rows);
	unsigned int top = (info->rows - count) / 2;

	if (*text) {
		rows[count - 1] = wrap_row(rows[count - 1].text, info->columns - 1, false);
		rows[count - 1].cells++;
	}
	/* The window may be an earlier alert's. */
	for (unsigned int row = 0; row < info->rows; row++) {
		frame_put(frame, row, 0, "");
		frame_add(frame, "%*s", (int)info->columns, "");
	}
	for (unsigned int i = 0; i < count; i++) {
		frame_put(frame, top + i, (info->columns - rows[i].cells) / 2, "");
		frame_add(frame, "%.*s", (int)rows[i].length, rows[i].text);
	}
	/* An escape ends any UTF-8 sequence that the text left open. */
	frame_add(frame, "%s\033[H", *text ? ELLIPSIS : "");
	return !*text;
}

static void show_alert(const struct lcd *lcd, const struct hd44780_window *window, char **words)
{
	struct frame frame = { .lcd = lcd };
	char *text = join_words(words);
	bool fits;

	wrap_tidy(text);
	if (!*text)
		errx(EXIT_USAGE, "the alert's text is empty");
	text[strnlen(text, MAX_BYTES)] = '\0';
	fits = draw(&frame, text);
	free(text);

	window_open(lcd, window);
	lcd_write(lcd, frame.bytes, frame.length);
	if (!fits)
		warnx("%s: the alert was cut short to fit %ux%u", lcd->path, lcd->info.columns,
		      lcd->info.rows);
}

enum { OPTION_SECONDS, OPTION_LAYER, OPTION_REMOVE };

static const struct command_option alert_options[] = {
	[OPTION_SECONDS] = { "seconds", "N", "How long it stays; with 0, until --remove.", "5" },
	[OPTION_LAYER] = { "layer", "N", "It replaces the alert on this layer.", "200" },
	[OPTION_REMOVE] = { "remove", NULL, "Remove the alert now." },
	{ }
};

static void run_alert(struct lcd *lcd, char **args, const char * const *options)
{
	struct hd44780_window window = { .flags = HD44780_WINDOW_KEEP | HD44780_WINDOW_LIGHT };

	window.layer = parse_number("layer", options[OPTION_LAYER], 0, HD44780_MAX_LAYER);
	window.timeout_ms = parse_seconds("seconds", options[OPTION_SECONDS]);
	if (options[OPTION_REMOVE] && *args)
		errx(EXIT_USAGE, "--remove takes no text");
	if (options[OPTION_REMOVE])
		window_remove(lcd, &window);
	else if (*args)
		show_alert(lcd, &window, args);
	else
		usage_error();
}

const struct command alert_command = {
	.name = "alert",
	.run = run_alert,
	.use = WRITES,
	.min_args = 1,
	.max_args = ANY,
	.options = alert_options,
	.takes_text = true,
	.arguments = "[TEXT]",
	.summary = "Cover the screen with a message for 5 seconds, with the light on.",
	.details =
		"The command returns at once. All else goes on underneath, and comes back. The\n"
		"text is wrapped at spaces and centred. Text that does not fit ends in an\n"
		"ellipsis, with a warning.\n\n"
		"  lcdctl alert --seconds 10 'Disk 2 has failed'",
};
