// SPDX-License-Identifier: GPL-2.0
/* lcdview: draws a simulated panel. */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <getopt.h>
#include <limits.h>
#include <locale.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "sim_abi.h"
#include "view/view.h"

#define FRAME_US	40000
#define BLINK_FRAMES	(VIEW_BLINK_MS * 1000 / FRAME_US)
/* Other programs may clear the terminal, or resize it. */
#define REDRAW_FRAMES	25

static const char usage[] =
	"Usage: lcdview [--follow | --svg] [--rom NAME] [PANEL]\n"
	"Draws the simulator's panel as text, where ▒ is a user's glyph, and dot by dot.\n"
	"  -f, --follow  keep it up to date at the bottom of the terminal\n"
	"  -s, --svg     print a picture\n"
	"  -r, --rom     the panel's ROM, if it is not its chip's usual one\n";

static const char *const usual_roms[SIM_MODELS] = {
	[SIM_KS0073] = "ks0073",
	[SIM_ST7032] = "st7032",
	[SIM_US2066] = "st7032",
};

static const char *rom_name;
static int rom;

static int attach(const char *panel)
{
	char name[SIM_NAME_SIZE] = "";
	int sim = open(SIM_DEVICE, O_RDONLY);

	if (sim < 0)
		err(1, "%s%s", errno == ENOENT ? "hd44780_sim is not loaded: " : "", SIM_DEVICE);
	strncat(name, panel, sizeof(name) - 1);
	if (ioctl(sim, SIM_IOC_ATTACH, name))
		errx(1, "no panel is named \"%s\"; load hd44780_sim with size=20x4 to get \"%s\"",
		     panel, SIM_DEFAULT_PANEL);
	return sim;
}

static void look(int sim, struct sim_glass *glass)
{
	if (ioctl(sim, SIM_IOC_GET_GLASS, glass))
		err(1, "cannot read the panel");
}

static void convert_cell(const struct sim_cell *from, struct view_cell *cell)
{
	view_set_code(cell, rom, from->code);
	if (from->flags & SIM_CELL_CGRAM) {
		memcpy(cell->dots, from->dots, sizeof(cell->dots));
		cell->character = view_recognise(rom, cell->dots) ?: VIEW_USER_GLYPH;
	}
	cell->underline = from->flags & SIM_CELL_CURSOR;
	cell->blink = from->flags & SIM_CELL_BLINK;
}

/* A plain panel has no colour or contrast register. The plate's colours are only on or off. */
static void convert_light(const struct sim_glass *glass, struct view *view)
{
	const __u32 *color = glass->color;
	unsigned int any = color[0] | color[1] | color[2];
	int length = 0;

	view->has_colour = any;
	for (int i = 0; i < SIM_COLORS; i++)
		view->light[i] = (any ? color[i] : glass->backlight) * (any > 1 ? 1 : UINT8_MAX);
	if (!glass->backlight)
		length = sprintf(view->note, " backlight off");
	else if (any)
		length = sprintf(view->note, " color %u %u %u", color[0], color[1], color[2]);
	if (glass->contrast)
		sprintf(view->note + length, " contrast %u", glass->contrast);
}

static void convert(const struct sim_glass *glass, struct view *view)
{
	memset(view, 0, sizeof(*view));
	view->rows = glass->rows;
	view->columns = glass->columns;
	view->cell_height = glass->cells[0][0].flags & SIM_CELL_TALL ? SIM_DOT_ROWS : 8;
	convert_light(glass, view);
	for (unsigned int row = 0; row < glass->rows; row++)
		for (unsigned int column = 0; column < glass->columns; column++)
			convert_cell(&glass->cells[row][column], &view->cells[row][column]);
}

static unsigned int terminal_width(void)
{
	struct winsize size;

	return ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) || !size.ws_col ? UINT_MAX : size.ws_col;
}

static void follow(int sim)
{
	const struct timespec frame_time = { .tv_nsec = FRAME_US * 1000 };
	struct view_pin pin = { .fd = STDOUT_FILENO };
	struct sim_glass glass, shown = {};
	unsigned int frame = 0;
	struct view view;
	sigset_t stop;

	sigemptyset(&stop);
	sigaddset(&stop, SIGINT);
	sigaddset(&stop, SIGTERM);
	sigprocmask(SIG_BLOCK, &stop, NULL);
	do {
		look(sim, &glass);
		if (memcmp(&glass, &shown, sizeof(glass)))
			convert(&glass, &view);
		shown = glass;
		view.blink_is_dark = view_blinks(&view) && !(frame / BLINK_FRAMES % 2);
		pin.damaged = frame++ % REDRAW_FRAMES == 0;
		view_pin_draw(&pin, &view);
		if (frame % REDRAW_FRAMES == 0)
			view_pin_set_margins(&pin);
	} while (sigtimedwait(&stop, NULL, &frame_time) < 0);
	view_pin_end(&pin);
}

static int parse_options(int argc, char **argv)
{
	static const struct option options[] = {
		{ "follow", no_argument, NULL, 'f' },
		{ "svg", no_argument, NULL, 's' },
		{ "rom", required_argument, NULL, 'r' },
		{ "help", no_argument, NULL, 'h' },
		{}
	};
	int option, mode = 0;

	while ((option = getopt_long(argc, argv, "fsr:h", options, NULL)) != -1) {
		if (option == 'r')
			rom_name = optarg;
		else
			mode = mode ? '?' : option;
	}
	if (mode == 'h') {
		fputs(usage, stdout);
		exit(0);
	}
	if (mode == '?' || argc > optind + 1) {
		fputs(usage, stderr);
		exit(2);
	}
	return mode;
}

int main(int argc, char **argv)
{
	int mode = parse_options(argc, argv);
	int sim = attach(argv[optind] ?: SIM_DEFAULT_PANEL);
	struct sim_glass glass;
	struct view view;

	if (!setlocale(LC_CTYPE, "C.UTF-8"))
		errx(1, "the locale C.UTF-8 is missing");
	look(sim, &glass);
	if (!rom_name)
		rom_name = usual_roms[glass.model] ?: "a00";
	rom = view_find_rom(rom_name);
	if (rom < 0)
		errx(2, "no ROM is named \"%s\"", rom_name);
	convert(&glass, &view);
	view.blink_is_dark = true;
	if (mode == 's')
		view_draw_svg(stdout, &view);
	else if (mode != 'f')
		view_draw_plain(stdout, &view, terminal_width());
	else if (isatty(STDOUT_FILENO))
		follow(sim);
	else
		errx(1, "--follow needs a terminal");
	if (fflush(stdout) || ferror(stdout))
		err(1, "cannot write");
	return 0;
}
