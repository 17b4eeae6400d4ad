// SPDX-License-Identifier: GPL-2.0
/* From the chips' registers to what a person would see. */
#include <linux/string.h>

#include "sim.h"

#define CURSOR_FLAGS	(SIM_CELL_CURSOR | SIM_CELL_BLINK)

/* The ddram[] entry that a cell shows, or -1 if the chip does not scan it. */
static int shown_index(const struct sim_chip *chip, unsigned int row, unsigned int column)
{
	const struct sim_config *config = &chip->panel->config;
	unsigned int length = sim_chip_line_length(chip);
	int line = row % 2;

	if (chip->panel->model->line_on_row) {
		line = chip->panel->model->line_on_row(chip, row);
	} else if (config->flags & SIM_SPLIT_ROW) {
		line = column / (config->columns / 2);
		column %= config->columns / 2;
	} else if (row >= 2 && chip->panel->chips == 1) {
		column += config->row_offset;
	}
	if (line < 0 || column >= length || line * length >= SIM_DDRAM_SIZE)
		return -1;
	column += SIM_DDRAM_SIZE + chip->regs.shift - chip->regs.missed_shifts[line];
	return line * length + column % length;
}

static bool shows_text(const struct sim_chip *chip)
{
	if (chip->panel->model->is_blank && chip->panel->model->is_blank(chip))
		return false;
	return chip->panel->powered && chip->regs.display_on;
}

/* Code bit 3 never selects a pattern, nor does bit 0 in the 5x10 font. */
static void draw_cgram(const struct sim_registers *regs, struct sim_cell *cell)
{
	bool tall = cell->flags & SIM_CELL_TALL;
	const u8 *pattern = &regs->cgram[(cell->code & (tall ? 6 : 7)) * 8];

	cell->flags |= SIM_CELL_CGRAM;
	for (int row = 0; row < (tall ? SIM_DOT_ROWS : 8); row++)
		cell->dots[row] = pattern[row] & 0x1f;
}

static void draw_cell(const struct sim_panel *panel, unsigned int row, unsigned int column,
		      struct sim_cell *cell)
{
	const struct sim_chip *chip = &panel->chip[panel->chips > 1 ? row / 2 : 0];
	const struct sim_registers *regs = &chip->regs;
	int index = shown_index(chip, row, column);

	*cell = (struct sim_cell){ .code = ' ' };
	if (index < 0 || !shows_text(chip))
		return;
	cell->code = regs->ddram[index];
	cell->flags = SIM_CELL_DRIVEN;
	if (regs->tall_font && !regs->two_lines)
		cell->flags |= SIM_CELL_TALL;
	if (panel->model->distorts &&
	    panel->model->distorts(chip, index / sim_chip_line_length(chip)))
		cell->flags |= SIM_CELL_DISTORTED;
	if (cell->code < regs->cgram_codes)
		draw_cgram(regs, cell);
	/* As on the chip, a CGRAM address puts the cursor somewhere meaningless. */
	if ((regs->cursor_on || regs->blink_on) && index == sim_chip_ddram_index(chip))
		cell->flags |= regs->cursor_on * SIM_CELL_CURSOR | regs->blink_on * SIM_CELL_BLINK;
}

static bool looks_different(const struct sim_cell *a, const struct sim_cell *b)
{
	if (a->code != b->code || (a->flags ^ b->flags) & SIM_CELL_DISTORTED)
		return true;
	return a->flags & SIM_CELL_CGRAM && memcmp(a->dots, b->dots, sizeof(a->dots));
}

void sim_glass_update_light(struct sim_panel *panel)
{
	const struct sim_target *source = sim_light_target(panel) ?: sim_bus_target(panel);
	struct sim_glass *glass = &panel->glass;
	u32 color[SIM_COLORS] = {};

	if (!source || !source->shine || panel->wired & SIM_BIT(SIM_PIN_BACKLIGHT)) {
		glass->backlight = panel->powered && sim_pin(panel, SIM_PIN_BACKLIGHT);
		return;
	}
	if (panel->powered && !panel->faults.no_light)
		source->shine(panel, color);
	if (!memcmp(glass->color, color, sizeof(color)))
		return;
	memcpy(glass->color, color, sizeof(color));
	glass->backlight = color[0] || color[1] || color[2];
	panel->stats.backlight_changes++;
	sim_log(panel, (struct sim_event){ .type = SIM_EVENT_BACKLIGHT, .byte = glass->backlight });
}

static void update_contrast(struct sim_panel *panel)
{
	const struct sim_chip *chip = panel->chip;
	struct sim_glass *glass = &panel->glass;
	u32 drive_mv = panel->powered && panel->model->drive_mv ? panel->model->drive_mv(chip) : 0;

	panel->stats.contrast_changes += glass->contrast != chip->regs.contrast ||
					 glass->drive_mv != drive_mv;
	glass->contrast = chip->regs.contrast;
	glass->drive_mv = drive_mv;
}

/* Returns whether any cell's code or dots changed. */
bool sim_glass_update(struct sim_panel *panel)
{
	struct sim_glass *glass = &panel->glass;
	unsigned int changes = 0;
	bool cursor_changed = false;

	sim_glass_update_light(panel);
	update_contrast(panel);
	for (unsigned int row = 0; row < glass->rows; row++) {
		for (unsigned int column = 0; column < glass->columns; column++) {
			struct sim_cell *cell = &glass->cells[row][column], old = *cell;

			draw_cell(panel, row, column, cell);
			cursor_changed |= (old.flags ^ cell->flags) & CURSOR_FLAGS;
			if (!looks_different(&old, cell))
				continue;
			changes++;
			sim_log(panel, (struct sim_event){
				.type = SIM_EVENT_CELL,
				.row = row,
				.column = column,
				.cell = *cell,
			});
		}
	}
	panel->stats.cell_changes += changes;
	panel->stats.cursor_changes += cursor_changed;
	return changes;
}
