// SPDX-License-Identifier: GPL-2.0
/* The HD44780U's instruction set, memory and execution times. */
#include <linux/math64.h>
#include <linux/prandom.h>
#include <linux/string.h>

#include "sim.h"

/* In tenths of the oscillator's period. */
#define ADDRESS_LAG		15

#define FAILED_RESET_NS		(40 * NSEC_PER_MSEC)
#define WAKE_UPS		3
#define FIRST_WAKE_UP_NS	4100000
#define SECOND_WAKE_UP_NS	100000

#define BUSY_FLAG		0x80
#define ADDRESS_SPACE		0x80
#define CGRAM_CODES		16

static u64 duration(const struct sim_chip *chip, unsigned int tenths)
{
	if (chip->regs.wide_font)
		tenths = tenths * 6 / 5;
	return div_u64((u64)tenths * (NSEC_PER_SEC / 10), chip->panel->config.oscillator_hz);
}

void sim_chip_stay_busy(struct sim_chip *chip, u64 ns)
{
	chip->busy_until = max(chip->busy_until, chip->panel->now + ns);
}

bool sim_chip_busy(const struct sim_chip *chip)
{
	return chip->panel->now < chip->busy_until;
}

static unsigned int lines(const struct sim_chip *chip)
{
	if (chip->regs.four_lines)
		return 4;
	return chip->regs.two_lines ? 2 : 1;
}

unsigned int sim_chip_line_length(const struct sim_chip *chip)
{
	return SIM_DDRAM_SIZE / lines(chip);
}

/* Where the address counter points in ddram[], or -1 in a gap between lines. */
int sim_chip_ddram_index(const struct sim_chip *chip)
{
	unsigned int pitch = ADDRESS_SPACE / lines(chip), length = sim_chip_line_length(chip);
	unsigned int line = chip->regs.address / pitch, offset = chip->regs.address % pitch;

	return offset < length ? line * length + offset : -1;
}

static void step_address(struct sim_chip *chip, bool up)
{
	unsigned int pitch = ADDRESS_SPACE / lines(chip), length = sim_chip_line_length(chip);
	struct sim_registers *regs = &chip->regs;
	int index = sim_chip_ddram_index(chip), step = up ? 1 : -1;

	if (regs->in_cgram) {
		regs->address = (regs->address + step) & (SIM_CGRAM_SIZE - 1);
	} else if (index < 0) {
		regs->address = (regs->address + step) & (ADDRESS_SPACE - 1);
	} else {
		index = (index + SIM_DDRAM_SIZE + step) % SIM_DDRAM_SIZE;
		regs->address = index / length * pitch + index % length;
	}
}

static void shift_display(struct sim_chip *chip, bool left)
{
	unsigned int step = left ? 1 : SIM_DDRAM_SIZE - 1;
	u8 *missed = chip->regs.missed_shifts;

	chip->regs.shift = (chip->regs.shift + step) % SIM_DDRAM_SIZE;
	for (int line = 0; line < SIM_MAX_ROWS; line++)
		if (chip->regs.unshifted_lines & BIT(line))
			missed[line] = (missed[line] + step) % SIM_DDRAM_SIZE;
}

static void set_address(struct sim_chip *chip, bool in_cgram, u8 address)
{
	chip->regs.in_cgram = in_cgram;
	chip->regs.in_icons = false;
	chip->regs.address = address;
	chip->read_prepared = true;
}

static void return_home(struct sim_chip *chip)
{
	set_address(chip, false, 0);
	chip->regs.shift = 0;
	memset(chip->regs.missed_shifts, 0, sizeof(chip->regs.missed_shifts));
	chip->read_prepared = false;
	sim_chip_stay_busy(chip, duration(chip, chip->panel->model->clear_time));
}

static void clear_display(struct sim_chip *chip)
{
	u8 address = chip->regs.address, shift = chip->regs.shift;

	memset(chip->regs.ddram, ' ', SIM_DDRAM_SIZE);
	chip->regs.increment = 1;
	return_home(chip);
	if (chip->panel->model->clear_keeps_address)
		chip->regs.address = address;
	if (chip->panel->model->clear_keeps_shift)
		chip->regs.shift = shift;
	sim_chip_stay_busy(chip, chip->panel->model->least_clear_ns);
	chip->flag_hangs_until = chip->panel->now + chip->panel->model->flag_hangs_ns;
}

static void control_display(struct sim_chip *chip, u8 instruction)
{
	chip->regs.display_on = !!(instruction & 0x04);
	chip->regs.cursor_on = !!(instruction & 0x02);
	chip->regs.blink_on = instruction & 0x01;
	chip->panel->stats.display_offs += !chip->regs.display_on;
}

static void shift(struct sim_chip *chip, u8 instruction)
{
	bool right = instruction & 0x04;

	if (instruction & 0x08) {
		shift_display(chip, !right);
		chip->panel->stats.display_shifts++;
	} else {
		step_address(chip, right);
		chip->read_prepared = !chip->regs.in_cgram;
	}
}

/* The datasheet gives the slow waits for Function Sets with DL = 1 only. */
static void count_wake_up(struct sim_chip *chip, bool eight_bit)
{
	if (!chip->wake_ups_owed)
		return;
	if (chip->wake_ups_owed == WAKE_UPS)
		sim_chip_stay_busy(chip, FIRST_WAKE_UP_NS);
	else if (chip->wake_ups_owed == WAKE_UPS - 1 && eight_bit)
		sim_chip_stay_busy(chip, SECOND_WAKE_UP_NS);
	chip->wake_ups_owed--;
}

static void set_function(struct sim_chip *chip, u8 instruction)
{
	bool eight_bit = instruction & 0x10, two_lines = instruction & 0x08;
	struct sim_registers *regs = &chip->regs;

	if (chip->panel->config.bus == SIM_BUS_I2C)
		regs->interface = SIM_INTERFACE_8BIT;
	else if (!eight_bit)
		regs->interface = SIM_INTERFACE_4BIT;
	else if (!chip->panel->model->syncs_on_zeros || chip->panel->config.bus == SIM_BUS_GPIO8)
		regs->interface = SIM_INTERFACE_8BIT;
	if (regs->display_on && regs->two_lines != two_lines)
		chip->panel->stats.line_flickers++;
	regs->two_lines = two_lines;
	regs->tall_font = !!(instruction & 0x04);
	count_wake_up(chip, eight_bit);
}

static void execute(struct sim_chip *chip, u8 instruction)
{
	const struct sim_model_info *model = chip->panel->model;
	enum sim_instruction kind = sim_kind(instruction);

	if (instruction)
		chip->panel->stats.instructions[kind]++;
	if ((model->execute && model->execute(chip, &instruction)) || !instruction)
		return;

	switch (kind) {
	case SIM_CLEAR:
		clear_display(chip);
		break;
	case SIM_HOME:
		return_home(chip);
		break;
	case SIM_ENTRY_MODE:
		chip->regs.increment = !!(instruction & 0x02);
		chip->regs.autoshift = instruction & 0x01;
		break;
	case SIM_DISPLAY_CONTROL:
		control_display(chip, instruction);
		break;
	case SIM_SHIFT:
		shift(chip, instruction);
		break;
	case SIM_FUNCTION_SET:
		set_function(chip, instruction);
		break;
	default:
		set_address(chip, kind == SIM_SET_CGRAM, instruction & (BIT(kind) - 1));
	}
}

static u8 *addressed_byte(struct sim_chip *chip)
{
	int index = sim_chip_ddram_index(chip);

	if (chip->regs.in_cgram)
		return &chip->regs.cgram[chip->regs.address];
	return index < 0 ? NULL : &chip->regs.ddram[index];
}

static void begin_operation(struct sim_chip *chip, bool moves_data)
{
	const struct sim_model_info *model = chip->panel->model;

	sim_chip_stay_busy(chip, duration(chip, moves_data ? model->data_time :
							     model->instruction_time));
	chip->lagging_address = chip->regs.address;
	chip->address_settles = chip->busy_until + (moves_data ? duration(chip, ADDRESS_LAG) : 0);
	if (moves_data && !addressed_byte(chip))
		sim_violation(chip, SIM_BAD_ADDRESS, "data at %#04x, outside DDRAM",
			      chip->regs.address);
}

/* Returns false if the glass cannot have changed, which spares a long soak. */
static bool write_data(struct sim_chip *chip, u8 data)
{
	struct sim_registers *regs = &chip->regs;
	u8 *byte = addressed_byte(chip);
	bool changed = byte && *byte != data;

	if (byte)
		*byte = data;
	step_address(chip, regs->increment);
	if (regs->autoshift && !regs->in_cgram)
		shift_display(chip, regs->increment);
	chip->read_prepared = false;
	chip->panel->stats.data_writes++;
	chip->panel->stats.cgram_writes += regs->in_cgram;
	return changed || regs->autoshift || regs->cursor_on || regs->blink_on;
}

void sim_chip_write(struct sim_chip *chip, bool rs, u8 byte)
{
	struct sim_panel *panel = chip->panel;
	bool visible = true;

	sim_log(panel, (struct sim_event){
		.type = rs ? SIM_EVENT_DATA : SIM_EVENT_INSTRUCTION,
		.chip = chip->index,
		.byte = byte,
		.address = chip->regs.address,
		.in_cgram = chip->regs.in_cgram,
	});
	panel->stats.total_instructions += !rs;
	/* No instruction has the code 0, but an argument may. */
	if (!rs && !byte && !chip->regs.owed)
		return;

	if (rs && panel->model->take_data && panel->model->take_data(chip, byte)) {
		begin_operation(chip, false);
	} else if (rs) {
		begin_operation(chip, true);
		visible = write_data(chip, byte);
	} else {
		begin_operation(chip, false);
		execute(chip, byte);
	}
	panel->stats.last_byte_ns = max(panel->stats.last_byte_ns, chip->busy_until);
	if (visible && sim_glass_update(panel))
		panel->stats.last_change_ns = max(panel->stats.last_change_ns, chip->busy_until);
}

u8 sim_chip_status(const struct sim_chip *chip)
{
	const struct sim_panel *panel = chip->panel;
	bool busy = (sim_chip_busy(chip) && !chip->wake_ups_owed) || chip->flag_hung;
	u8 address = chip->regs.address;

	if (panel->faults.busy_stuck)
		busy = panel->faults.busy_level;
	if (panel->now < chip->address_settles)
		address = chip->lagging_address;
	return (busy ? BUSY_FLAG : 0) | address;
}

u8 sim_chip_peek(struct sim_chip *chip)
{
	const u8 *byte = addressed_byte(chip);

	if (!byte)
		return 0xff;
	return chip->read_prepared && !sim_chip_busy(chip) ? *byte : ~*byte;
}

void sim_chip_finish_read(struct sim_chip *chip)
{
	if (!chip->read_prepared)
		sim_violation(chip, SIM_BAD_STALE_READ, "data read with no address set before it");
	begin_operation(chip, true);
	step_address(chip, chip->regs.increment);
	chip->read_prepared = true;
	chip->panel->stats.data_reads++;
	if (chip->regs.cursor_on || chip->regs.blink_on)
		sim_glass_update(chip->panel);
}

void sim_chip_scramble(struct sim_chip *chip, u32 seed)
{
	struct rnd_state random;

	prandom_seed_state(&random, seed);
	prandom_bytes_state(&random, chip->regs.ddram, SIM_DDRAM_SIZE);
	prandom_bytes_state(&random, chip->regs.cgram, SIM_CGRAM_SIZE);
}

/* The interface stays 8-bit, or the datasheet's own procedure could not work. */
static void scramble_modes(struct sim_registers *regs)
{
	const u8 *junk = regs->cgram;

	regs->address = junk[0] % ADDRESS_SPACE;
	regs->shift = junk[1] % SIM_DDRAM_SIZE;
	regs->two_lines = junk[2] & 1;
	regs->tall_font = junk[3] & 1;
	regs->display_on = junk[4] & 1;
	regs->cursor_on = junk[5] & 1;
	regs->blink_on = junk[6] & 1;
	regs->increment = junk[7] & 1;
	regs->autoshift = junk[8] & 1;
}

void sim_chip_power_on(struct sim_chip *chip, bool reset_works, u32 seed)
{
	const struct sim_model_info *model = chip->panel->model;

	*chip = (struct sim_chip){
		.panel = chip->panel,
		.index = chip->index,
		.regs = {
			.interface = SIM_INTERFACE_8BIT,
			.increment = 1,
			.cgram_codes = CGRAM_CODES,
		},
		.stray_pulse = chip->stray_pulse,
		.lost_pulse = chip->lost_pulse,
	};
	/* Not even a good reset clears CGRAM. */
	sim_chip_scramble(chip, seed);
	sim_chip_stay_busy(chip, model->reset_ns);
	if (reset_works) {
		memset(chip->regs.ddram, ' ', SIM_DDRAM_SIZE);
	} else {
		scramble_modes(&chip->regs);
		sim_chip_stay_busy(chip, FAILED_RESET_NS);
		chip->wake_ups_owed = model->needs_waking ? WAKE_UPS : 0;
	}
	if (model->reset)
		model->reset(chip, reset_works, seed);
	chip->deaf_until = chip->busy_until;
}
