// SPDX-License-Identifier: GPL-2.0
/*
 * The files through which a test looks at the panel and acts on it. They are in the same mount
 * as the display, so each request comes after the close() calls that were made before it.
 *
 *   glass    The rows, as a person would see them.
 *   light    The backlight's red, green and blue.
 *   svg      A picture.
 *   view     A struct view, for the comparison with the real module.
 *   control  Takes "press BUTTON", "advance NANOSECONDS", "unplug" or "plug".
 */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "lcdemu.h"
#include "machine.h"
#include "tree.h"

/* A marquee takes millions of steps in this time, and each is really made. */
#define ADVANCE_MAX_NS	(31 * 24 * 3600 * 1000000000LL)

static bool stepped;

void print_glass(FILE *out, const struct view *view)
{
	for (unsigned int row = 0; row < view->rows; row++) {
		for (unsigned int column = 0; column < view->columns; column++)
			view_put_character(out, view->cells[row][column].character);
		fputc('\n', out);
	}
}

void print_svg(FILE *out, const struct view *view)
{
	struct view still = *view;

	still.blink_is_dark = true;
	view_draw_svg(out, &still);
}

static void print_light(FILE *out, const struct view *view)
{
	fprintf(out, "%u %u %u\n", view->light[0], view->light[1], view->light[2]);
}

static void print_view(FILE *out, const struct view *view)
{
	fwrite(view, sizeof(*view), 1, out);
}

static const struct picture {
	const char *name;
	void (*print)(FILE *out, const struct view *view);
} pictures[] = {
	{ "glass", print_glass },
	{ "light", print_light },
	{ "svg", print_svg },
	{ "view", print_view },
};

static int show_picture(const void *data, FILE *out)
{
	const struct picture *picture = data;
	struct view view;

	chip_look(&view);
	picture->print(out, &view);
	return 0;
}

static bool press(const char *name)
{
	static const char * const names[] = {
		[BUTTON_ENTER] = "enter",
		[BUTTON_RIGHT] = "right",
		[BUTTON_DOWN] = "down",
		[BUTTON_UP] = "up",
		[BUTTON_LEFT] = "left",
	};

	for (size_t button = 0; button < ARRAY_SIZE(names); button++) {
		if (!strcmp(name, names[button])) {
			board_press(button);
			return true;
		}
	}
	return false;
}

static bool advance(const char *number)
{
	char *end;
	long long ns = strtoll(number, &end, 10);

	if (!stepped || *end || end == number || ns < 0 || ns > ADVANCE_MAX_NS ||
	    clock_now() > NEVER / 2)
		return false;
	clock_run_until(clock_now() + ns);
	return true;
}

static ssize_t store_control(const void *data, const char *line, size_t size)
{
	char verb[16] = "", word[32] = "", more;
	int words = sscanf(line, "%15s %31s %c", verb, word, &more);

	if (words == 1 && (!strcmp(verb, "plug") || !strcmp(verb, "unplug"))) {
		chip_plug(*verb == 'p');
		return size;
	}
	if (words == 2 && !strcmp(verb, "press") && press(word))
		return size;
	if (words == 2 && !strcmp(verb, "advance") && advance(word))
		return size;
	return -EINVAL;
}

void control_add_files(bool clock_is_stepped)
{
	struct node file = { .mode = S_IFREG | 0200, .ops = &tree_text_ops };

	stepped = clock_is_stepped;
	file.store = store_control;
	tree_add(&file, "control");
	file = (struct node){ .mode = S_IFREG | 0400, .ops = &tree_text_ops, .show = show_picture };
	for (size_t i = 0; i < ARRAY_SIZE(pictures); i++) {
		file.data = &pictures[i];
		tree_add(&file, "%s", pictures[i].name);
	}
}
