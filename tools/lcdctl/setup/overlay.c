// SPDX-License-Identifier: GPL-2.0
/* The lines of config.txt that stand for a display which setup has found. */
#include <stdio.h>
#include <string.h>

#include "setup.h"
#include "system/config_txt.h"
#include "system/survey.h"

#define LAST_BUS	6

static int line_length;

/* A dtparam line goes on with the overlay before it. */
static void print_parameter(const char *name, const char *value)
{
	const char *text = format_text("%s%s%s", name, value ? "=" : "", value ?: "");

	if (line_length + 1 + strlen(text) > CONFIG_TXT_LINE)
		line_length = printf("\n    dtparam=%s", text) - strlen("\n    ");
	else
		line_length += printf(",%s", text);
}

static void print_overlay(const char *name)
{
	line_length = printf("    dtoverlay=hd44780-%s", name) - strlen("    ");
}

static void print_i2c(const struct spec *spec, const struct wiring *wiring)
{
	const struct board *board = spec_board(spec);
	const struct board_chip *chip = &board_chips[board->chip];
	bool five_volts = parse_supply(spec->options[SPEC_SUPPLY] ?: "3.3");

	/* This module's analog values suit any ST7032 on 5 V. The size follows, and wins. */
	if (five_volts && board->chip == CHIP_ST7032)
		board = board_find("wo1602i-5v");
	print_overlay(chip->name);
	if (!chip->native || wiring->address != chip->usual_address)
		print_parameter("addr", spec->options[SPEC_ADDRESS]);
	if (wiring->adapter->number != 1)
		print_parameter("bus", format_text("%u", wiring->adapter->number));
	if (board != &boards[0] && strcmp(board->name, chip->name))
		print_parameter(chip->parameter, board->name);
	if (five_volts && !board->for_5_volts)
		print_parameter("supply_uv", "5000000");
}

static void print_pins(const struct wiring *wiring)
{
	for (enum pin pin = 0; pin < PIN_COUNT; pin++)
		if (wiring->lines[pin].given)
			print_parameter(format_text("pin_%s", pin_names[pin]),
					format_text("%u", wiring->lines[pin].offset));
}

/* The overlays reach the header, not what hangs off USB, a mux or an expander. */
static bool is_on_header(const struct wiring *wiring)
{
	const char *place = wiring->adapter->stable_name;

	for (enum pin pin = 0; pin < PIN_COUNT; pin++)
		if (wiring->lines[pin].chip && wiring->lines[pin].chip != wiring->adapter)
			return false;
	if (strstr(place, "usb") || strstr(place, "/i2c/") || strstr(place, "/spi/"))
		return false;
	return !wiring->address || wiring->adapter->number <= LAST_BUS;
}

void print_overlay_lines(const struct spec *spec, const struct wiring *wiring)
{
	const char * const *options = spec->options;
	unsigned int columns, rows;

	if (!is_raspberry_pi() || !is_on_header(wiring))
		return;
	puts("\nIf you prefer an overlay, do not save it here, and add this to config.txt:\n");
	if (wiring->address)
		print_i2c(spec, wiring);
	else
		print_overlay(wiring->lines[PIN_D0].given ? "gpio-8bit" : "gpio");
	print_pins(wiring);

	require(parse_size(spec_size(spec), &columns, &rows));
	print_parameter("display_width", format_text("%u", columns));
	print_parameter("display_height", format_text("%u", rows));
	if (options[SPEC_CONTROLLER])
		print_parameter("controller", options[SPEC_CONTROLLER]);
	if (options[SPEC_ROM])
		print_parameter("rom", options[SPEC_ROM]);
	if (options[SPEC_BUFFER_WIDTH])
		print_parameter("buffer_width", options[SPEC_BUFFER_WIDTH]);
	if (options[SPEC_OSCILLATOR])
		print_parameter("oscillator_hz", options[SPEC_OSCILLATOR]);
	if (options[SPEC_SPLIT_ROW])
		print_parameter("split_row", NULL);
	if (options[SPEC_LIGHT_ACTIVE_LOW])
		print_parameter("bl_active_low", NULL);
	putchar('\n');
}
