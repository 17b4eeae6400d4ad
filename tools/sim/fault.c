// SPDX-License-Identifier: GPL-2.0
/* What goes wrong in the field, on demand. */
#include "sim.h"

bool sim_countdown_fires(struct sim_countdown *countdown)
{
	if (!countdown->times)
		return false;
	if (countdown->skip) {
		countdown->skip--;
		return false;
	}
	countdown->times--;
	return true;
}

bool sim_i2c_byte_fails(struct sim_panel *panel)
{
	struct sim_faults *faults = &panel->faults;

	if (faults->loose_one_in && !(prandom_u32_state(&faults->loose) % faults->loose_one_in))
		return true;
	if (!sim_countdown_fires(&faults->i2c))
		return false;
	panel->stats.failed_bytes++;
	return true;
}

static bool is_valid(const struct sim_panel *panel, const struct sim_fault *fault)
{
	static const u32 value_limits[SIM_FAULT_KINDS] = {
		[SIM_FAULT_INTERFACE]	= SIM_INTERFACES - 1,
		[SIM_FAULT_INSTRUCTION]	= U8_MAX,
		[SIM_FAULT_UNPLUG]	= 1,
		[SIM_FAULT_BUSY_STUCK]	= 1,
		[SIM_FAULT_LINE_LOW]	= SIM_PIN_DB7,
		[SIM_FAULT_LINE_HIGH]	= SIM_PIN_DB7,
		[SIM_FAULT_LINE_OPEN]	= SIM_PIN_DB7,
		[SIM_FAULT_I2C_HANG]	= 60 * MSEC_PER_SEC,
		[SIM_FAULT_MCP_REGISTER] = U8_MAX,
	};

	return fault->kind < SIM_FAULT_KINDS && fault->chip < panel->chips &&
	       fault->value <= (value_limits[fault->kind] ?: U32_MAX);
}

static void heal(struct sim_panel *panel)
{
	bool was_cut_off = panel->faults.panicked;

	panel->faults = (struct sim_faults){};
	for (struct sim_chip *chip = panel->chip; chip < sim_chips_end(panel); chip++) {
		chip->stray_pulse.times = 0;
		chip->lost_pulse.times = 0;
	}
	if (was_cut_off)
		sim_pins_drive(panel, ~0, panel->gpio_levels, panel->gpio_outputs);
}

static void upset_chip(struct sim_chip *chip, const struct sim_fault *fault)
{
	switch (fault->kind) {
	case SIM_FAULT_STRAY_PULSE:
		if (fault->count)
			chip->stray_pulse = (struct sim_countdown){ fault->count - 1, 1 };
		else if (chip->panel->powered)
			sim_interface_strobe(chip, true);
		break;
	case SIM_FAULT_LOST_PULSE:
		chip->lost_pulse = (struct sim_countdown){ fault->count, 1 };
		break;
	case SIM_FAULT_INTERFACE:
		chip->regs.interface = fault->value;
		chip->byte_lost = false;
		chip->zero_nibbles = 0;
		break;
	case SIM_FAULT_INSTRUCTION:
		sim_chip_write(chip, false, fault->value);
		break;
	case SIM_FAULT_SCRAMBLE:
		sim_chip_scramble(chip, fault->value);
		sim_glass_update(chip->panel);
		break;
	}
}

int sim_fault_inject(struct sim_panel *panel, const struct sim_fault *fault)
{
	struct sim_countdown failures = { fault->count, fault->value ?: 1 };
	struct sim_faults *faults = &panel->faults;

	if (!is_valid(panel, fault))
		return -EINVAL;
	sim_log(panel, (struct sim_event){
		.type = SIM_EVENT_FAULT,
		.chip = fault->chip,
		.byte = fault->kind,
	});

	switch (fault->kind) {
	case SIM_FAULT_HEAL:
		heal(panel);
		break;
	case SIM_FAULT_POWER_CYCLE:
	case SIM_FAULT_BROWN_OUT:
		sim_power_off(panel);
		sim_power_on(panel, fault->kind == SIM_FAULT_POWER_CYCLE, fault->value);
		break;
	case SIM_FAULT_UNPLUG:
	case SIM_FAULT_REPLUG:
		faults->unplugged = fault->kind == SIM_FAULT_UNPLUG;
		faults->no_panel = false;
		faults->unplugged_data = fault->value ? 0xff : 0;
		break;
	case SIM_FAULT_BUSY_STUCK:
		faults->busy_stuck = true;
		faults->busy_level = fault->value;
		break;
	case SIM_FAULT_LINE_LOW:
		faults->lines_low |= BIT(fault->value);
		break;
	case SIM_FAULT_LINE_HIGH:
	case SIM_FAULT_LINE_OPEN:
		faults->lines_high |= BIT(fault->value);
		break;
	case SIM_FAULT_I2C:
		faults->i2c = failures;
		break;
	case SIM_FAULT_GPIO:
		faults->gpio = failures;
		break;
	case SIM_FAULT_NO_PANEL:
		faults->no_panel = true;
		break;
	case SIM_FAULT_I2C_HANG:
		faults->hang_ms = fault->value ?: SIM_I2C_TIMEOUT_MS;
		break;
	case SIM_FAULT_I2C_LOOSE:
		faults->loose_one_in = fault->value;
		prandom_seed_state(&faults->loose, fault->count);
		break;
	case SIM_FAULT_BOARD_RESET:
		sim_board_reset(panel);
		break;
	case SIM_FAULT_MCP_REGISTER:
		return sim_mcp_upset(panel, fault->count, fault->value);
	case SIM_FAULT_NO_LIGHT:
		faults->no_light = true;
		break;
	case SIM_FAULT_PANIC:
	case SIM_FAULT_MOCK_PANIC:
		faults->panic = failures;
		faults->panic.skip -= !!fault->count;
		faults->panic_is_mock = fault->kind == SIM_FAULT_MOCK_PANIC;
		break;
	default:
		upset_chip(&panel->chip[fault->chip], fault);
	}
	sim_power_follow_supply(panel);
	sim_glass_update_light(panel);
	return 0;
}
