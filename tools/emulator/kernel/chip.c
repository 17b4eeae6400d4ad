// SPDX-License-Identifier: GPL-2.0
/* Stands in for the driver's chip layer. It keeps the image that would be sent, and shows that. */
#include "chip/diagnostics.h"
#include "charset/utf8.h"
#include "core/device.h"
#include "emulator/machine.h"

static const struct hd44780_geometry *geometry;
static const struct hd44780_bus *board;
/* The ROM is part of the chip, so it stays when the driver is told another. */
static enum hd44780_rom rom;
static struct hd44780_image shown;
static bool unplugged;
/* A repair pass changes nothing while the chip has its image, so it is not worth a wake-up. */
static struct event *repair;

void hd44780_panel_init(struct hd44780_panel *panel, struct device *dev, struct hd44780_bus *bus,
			const struct hd44780_config *config, struct mutex *io_lock)
{
	geometry = &config->geometry;
	rom = config->rom;
	board = bus;
	repair = &container_of(panel, struct hd44780_lcd, panel)->recovery.work.work.event;
}

int hd44780_panel_detect(struct hd44780_panel *panel, const struct hd44780_image *image)
{
	return 0;
}

int hd44780_panel_show(struct hd44780_panel *panel, const struct hd44780_image *image)
{
	if (unplugged)
		return -ENXIO;
	shown = *image;
	repair->deferrable = true;
	return 0;
}

int hd44780_panel_repair(struct hd44780_panel *panel, const struct hd44780_image *image)
{
	return hd44780_panel_show(panel, image);
}

void hd44780_panel_reinit(struct hd44780_panel *panel)
{
}

void hd44780_panel_sleep(struct hd44780_panel *panel, bool bus_failed)
{
}

void hd44780_panel_power_lost(struct hd44780_panel *panel)
{
}

/* The core refuses these four before it calls them, since the board does not allow reads. */
int hd44780_diag_read_ram(struct hd44780_panel *panel, const struct hd44780_image *image,
			  unsigned int chip, struct hd44780_ram_dump *ram)
{
	return -EOPNOTSUPP;
}

int hd44780_diag_compare_ram(struct hd44780_panel *panel, const struct hd44780_image *image)
{
	return -EOPNOTSUPP;
}

int hd44780_diag_test_bus(struct hd44780_panel *panel, const struct hd44780_image *image,
			  struct hd44780_stuck_wires *test)
{
	return -EOPNOTSUPP;
}

int hd44780_diag_test_wiring(struct hd44780_panel *panel, const struct hd44780_image *image,
			     struct hd44780_wiring_result *test)
{
	return -EOPNOTSUPP;
}

/* With no power the chip forgets everything, and stays dark until the driver restores it. */
void chip_plug(bool plugged)
{
	unplugged = !plugged;
	if (plugged)
		return;
	memset(&shown, 0, sizeof(shown));
	repair->deferrable = false;
}

bool chip_is_plugged(void)
{
	return !unplugged;
}

/* Returns the place in DDRAM that a cell shows after the shift, or -1 if its line is not driven. */
static int shown_place(unsigned int row, unsigned int column)
{
	unsigned int place = hd44780_geometry_place(geometry, row, column);
	unsigned int stride = hd44780_line_stride(geometry->lines), along = place % stride;

	if (!shown.display_on || place % HD44780_ADDRESSES / stride >= shown.lines ||
	    along >= hd44780_line_length(shown.lines))
		return -1;
	return place - along + (along + shown.offset) % hd44780_line_length(shown.lines);
}

static void look_at_cell(struct view_cell *cell, int place, unsigned int height)
{
	u8 code = place < 0 ? ' ' : shown.ddram[place];
	u8 slots = hd44780_image_code_slots(&shown, code);

	view_set_code(cell, rom, code);
	if (slots) {
		unsigned int slot = __ffs(slots);
		u32 owner = shown.slot_owners[slot];

		if (!owner || owner & HD44780_CELL_CODE)
			owner = VIEW_USER_GLYPH + slot;
		cell->character = owner;
		memcpy_and_pad(cell->dots, sizeof(cell->dots),
			       &shown.cgram[slot * hd44780_image_slot_size(&shown)], height, 0);
	}
	if (place >= 0 && place == shown.cursor_place) {
		cell->underline = shown.underline;
		cell->blink = shown.blink;
	}
}

void chip_look(struct view *view)
{
	memset(view, 0, sizeof(*view));
	view->rows = geometry->rows;
	view->columns = geometry->columns;
	view->cell_height = shown.tall_font ? HD44780_TALL_ROWS : HD44780_GLYPH_ROWS;
	view->has_colour = board->has_colours;
	for (int i = 0; shown.backlight && i < HD44780_COLOURS; i++)
		view->light[i] = shown.levels[i] * U8_MAX / (board->max_level ?: 1);
	for (unsigned int row = 0; row < view->rows; row++)
		for (unsigned int column = 0; column < view->columns; column++)
			look_at_cell(&view->cells[row][column], shown_place(row, column),
				     view->cell_height);
}
