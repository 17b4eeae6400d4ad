// SPDX-License-Identifier: GPL-2.0
/* What sets the clones apart. */
#include <linux/time64.h>

#include "sim.h"

/* What LCDproc allows the WS0010's converter. */
#define WS0010_POWER_NS		(500 * NSEC_PER_USEC)

/*
 * Function Set's bit 2 is RE, not the font. While RE is set the other codes
 * reach extension registers, of which only the four-line bit is modelled.
 */
static bool ks0073_execute(struct sim_chip *chip, u8 *instruction)
{
	struct sim_registers *regs = &chip->regs;
	enum sim_instruction kind = sim_kind(*instruction);

	if (kind == SIM_FUNCTION_SET) {
		regs->extended = !!(*instruction & 0x04);
		*instruction &= ~0x04;
		return false;
	}
	if (!regs->extended || kind == SIM_CLEAR)
		return false;
	if (kind == SIM_DISPLAY_CONTROL) {
		if (regs->display_on && regs->four_lines != (*instruction & 0x01))
			chip->panel->stats.line_flickers++;
		regs->four_lines = *instruction & 0x01;
	}
	return true;
}

static int ks0073_line_on_row(const struct sim_chip *chip, unsigned int row)
{
	return row;
}

/* A Shift code that ends in 11 selects graphics and the converter's power. */
static bool ws0010_execute(struct sim_chip *chip, u8 *instruction)
{
	struct sim_registers *regs = &chip->regs;

	if (sim_kind(*instruction) == SIM_FUNCTION_SET)
		regs->font_table = *instruction & 0x03;
	if ((*instruction & 0xf3) != 0x13)
		return false;
	regs->graphic = !!(*instruction & 0x08);
	regs->oled_power = !!(*instruction & 0x04);
	sim_chip_stay_busy(chip, WS0010_POWER_NS);
	return true;
}

static bool ws0010_is_blank(const struct sim_chip *chip)
{
	return !chip->regs.oled_power || chip->regs.graphic;
}

/* Its datasheet and a module's disagree on the number of lines after a reset. */
static void aip31068_reset(struct sim_chip *chip, bool reset_works, u32 seed)
{
	chip->regs.two_lines = seed & 1;
}

static const struct sim_model_info hd44780 = {
	SIM_HD44780_TIMES,
	.reset_ns = 10 * NSEC_PER_MSEC,
	.needs_waking = true,
};

static const struct sim_model_info ks0073 = {
	SIM_HD44780_TIMES,
	.reset_ns = 20 * NSEC_PER_MSEC,
	.needs_waking = true,
	.execute = ks0073_execute,
	.line_on_row = ks0073_line_on_row,
};

static const struct sim_model_info ws0010 = {
	SIM_HD44780_TIMES,
	.reset_ns = 500 * NSEC_PER_MSEC,
	.least_clear_ns = 6200 * NSEC_PER_USEC,
	.flag_hangs_ns = 2 * NSEC_PER_MSEC,
	.clear_keeps_address = true,
	.syncs_on_zeros = true,
	.execute = ws0010_execute,
	.is_blank = ws0010_is_blank,
};

/* 39 us, 43 us and 1.53 ms at 270 kHz. Modules ask for 50 ms after power. */
static const struct sim_model_info aip31068 = {
	.instruction_time = 105,
	.data_time = 116,
	.clear_time = 4130,
	.reset_ns = 50 * NSEC_PER_MSEC,
	.read_hangs_bus = true,
	.reset = aip31068_reset,
};

const struct sim_model_info *const sim_models[] = {
	[SIM_HD44780] = &hd44780,
	[SIM_KS0073] = &ks0073,
	[SIM_WS0010] = &ws0010,
	[SIM_AIP31068] = &aip31068,
	[SIM_ST7032] = &sim_st7032,
	[SIM_US2066] = &sim_us2066,
};
