// SPDX-License-Identifier: GPL-2.0
/*
 * WiseChip's US2066. RE opens an extended instruction set, and SD within that the
 * OLED's own, whose commands take the next instruction byte as their argument.
 */
#include <linux/time64.h>

#include "sim.h"

#define FUNCTION_DH		0x04	/* with RE it is BE */
#define FUNCTION_RE		0x02
#define FUNCTION_IS		0x01	/* with RE it is REV */

#define SELECT_REGULATOR	0x71	/* these two take a data byte */
#define SELECT_ROM		0x72
#define OLED_SET_OFF		0x78
#define OLED_SET_ON		0x79

#define ROWS_FORWARD		0x02	/* BDC */
#define COLUMNS_FORWARD		0x01	/* BDS */
#define FADE_ON			0x20
#define REGULATOR_ON		0x5c
#define MAX_CORE_MV		3600

static u8 *oled_register(struct sim_registers *regs, u8 command)
{
	switch (command) {
	case 0x23:
		return &regs->fade;
	case 0x81:
		return &regs->contrast;
	case 0xd5:
		return &regs->oled_clock;
	case 0xd9:
		return &regs->phases;
	case 0xda:
		return &regs->segment_pins;
	case 0xdb:
		return &regs->vcomh;
	case 0xdc:
		return &regs->vsl;
	}
	return NULL;
}

static void us2066_set_function(struct sim_registers *regs, u8 *instruction)
{
	regs->extended = !!(*instruction & FUNCTION_RE);
	if (regs->extended) {
		regs->reversed = *instruction & FUNCTION_IS;
		regs->glyphs_blink = !!(*instruction & FUNCTION_DH);
	} else {
		regs->second_set = *instruction & FUNCTION_IS;
		regs->double_height = !!(*instruction & FUNCTION_DH);
	}
	*instruction &= ~FUNCTION_DH;
}

/* With RE, the codes of Shift reach one of three registers. */
static void set_shift_or_scroll(struct sim_registers *regs, u8 bits)
{
	if (!regs->second_set) {
		regs->height_format = bits >> 2;
		regs->shift_per_line = bits & 0x01;
	} else if (regs->shift_per_line) {
		regs->unshifted_lines = bits ^ 0x0f;
	} else {
		regs->unscrolled_lines = bits ^ 0x0f;
	}
}

static void execute_extended(struct sim_chip *chip, u8 instruction)
{
	struct sim_registers *regs = &chip->regs;
	enum sim_instruction kind = sim_kind(instruction);

	if (instruction == SELECT_REGULATOR || instruction == SELECT_ROM) {
		regs->owed = instruction;
	} else if (instruction == OLED_SET_ON) {
		regs->oled_set = true;
	} else if (kind == SIM_HOME) {
		regs->power_down = instruction & 0x01;
	} else if (kind == SIM_ENTRY_MODE) {
		regs->orientation = instruction & 0x03;
	} else if (kind == SIM_DISPLAY_CONTROL) {
		if (regs->display_on && regs->four_lines != (instruction & 0x01))
			chip->panel->stats.line_flickers++;
		regs->four_lines = instruction & 0x01;
		regs->inverting_cursor = !!(instruction & 0x02);
		regs->wide_font = !!(instruction & 0x04);
	} else if (kind == SIM_SHIFT) {
		set_shift_or_scroll(regs, instruction & 0x0f);
	} else if (kind == SIM_SET_DDRAM) {
		regs->scroll = instruction & 0x3f;
	}
}

static bool us2066_execute(struct sim_chip *chip, u8 *instruction)
{
	struct sim_registers *regs = &chip->regs;
	u8 *argument = oled_register(regs, regs->owed);
	enum sim_instruction kind = sim_kind(*instruction);

	regs->owed = 0;
	if (argument) {
		*argument = *instruction;
		return true;
	}
	if (regs->oled_set) {
		regs->oled_set = *instruction != OLED_SET_OFF;
		if (oled_register(regs, *instruction))
			regs->owed = *instruction;
		return true;
	}
	if (kind == SIM_FUNCTION_SET) {
		us2066_set_function(regs, instruction);
		return false;
	}
	if (regs->extended && kind != SIM_CLEAR) {
		execute_extended(chip, *instruction);
		return true;
	}
	/* Shift and Set CGRAM Address exist only while IS is 0. */
	return regs->second_set && (kind == SIM_SHIFT || kind == SIM_SET_CGRAM);
}

static bool us2066_take_data(struct sim_chip *chip, u8 data)
{
	static const u8 cgram_codes[] = { 16, 8, 6, 0 };
	struct sim_registers *regs = &chip->regs;

	if (regs->owed == SELECT_ROM) {
		chip->panel->stats.lit_rom_selections += regs->display_on;
		regs->font_table = data >> 2 & 0x03;
		regs->cgram_codes = cgram_codes[data & 0x03];
	} else if (regs->owed == SELECT_REGULATOR) {
		regs->regulator = data;
		if (data != REGULATOR_ON && chip->panel->config.supply_mv > MAX_CORE_MV)
			sim_violation(chip, SIM_BAD_VOLTAGE, "regulator off on a supply of %u mV",
				      chip->panel->config.supply_mv);
	} else {
		return false;
	}
	regs->owed = 0;
	return true;
}

static bool us2066_is_blank(const struct sim_chip *chip)
{
	return chip->regs.power_down;
}

static bool us2066_distorts(const struct sim_chip *chip, unsigned int line)
{
	const struct sim_registers *regs = &chip->regs;

	if (regs->scroll && !regs->shift_per_line && !(regs->unscrolled_lines & BIT(line)))
		return true;
	return regs->reversed || regs->wide_font || regs->double_height ||
	       regs->inverting_cursor || regs->fade & FADE_ON;
}

/*
 * Glass with fewer rows than lines is on the first commons, where a backward scan puts
 * the last lines. Its rows count from the top for a reader who has turned it round.
 */
static int us2066_line_on_row(const struct sim_chip *chip, unsigned int row)
{
	unsigned int lines = 1 + chip->regs.two_lines + 2 * chip->regs.four_lines;
	unsigned int rows = chip->panel->config.rows;

	if (!(chip->regs.orientation & ROWS_FORWARD) && rows < lines)
		row += lines - rows;
	return row < lines ? row : -1;
}

/* A reset that fails may leave either of the further sets open, and junk in their registers. */
static void us2066_reset(struct sim_chip *chip, bool reset_works, u32 seed)
{
	struct sim_registers *regs = &chip->regs;
	const u8 *junk = &regs->cgram[SIM_CGRAM_SIZE / 2];

	regs->two_lines = true;
	regs->four_lines = true;
	regs->tall_font = false;
	regs->contrast = 0x7f;
	regs->regulator = REGULATOR_ON;
	regs->height_format = 3;
	regs->orientation = ROWS_FORWARD | COLUMNS_FORWARD;
	if (reset_works)
		return;
	regs->extended = seed & 1;
	regs->oled_set = regs->extended && seed & 2;
	regs->power_down = junk[0] & 1;
	regs->wide_font = junk[1] & 1;
	regs->scroll = junk[2] & 0x3f;
	regs->unshifted_lines = junk[3] & 0x0f;
}

/* The datasheet gives no execution times, so these are the HD44780U's. */
const struct sim_model_info sim_us2066 = {
	SIM_HD44780_TIMES,
	.reset_ns = NSEC_PER_MSEC,
	.clear_keeps_shift = true,
	.reset = us2066_reset,
	.execute = us2066_execute,
	.take_data = us2066_take_data,
	.is_blank = us2066_is_blank,
	.distorts = us2066_distorts,
	.line_on_row = us2066_line_on_row,
};
