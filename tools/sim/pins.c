// SPDX-License-Identifier: GPL-2.0
/* The wires, and the datasheet's bus timing for a supply of 2.7 to 4.5 V. */
#include "sim.h"

static const struct {
	const char *name;
	unsigned int least_ns;
} timings[] = {
	[SIM_BAD_E_CYCLE]	= { "E cycle", 1000 },
	[SIM_BAD_E_WIDTH]	= { "E pulse", 450 },
	[SIM_BAD_ADDRESS_SETUP]	= { "RS and R/W set-up", 60 },
	[SIM_BAD_ADDRESS_HOLD]	= { "RS and R/W hold", 20 },
	[SIM_BAD_DATA_SETUP]	= { "data set-up", 195 },
	[SIM_BAD_DATA_HOLD]	= { "data hold", 10 },
	[SIM_BAD_READ_DELAY]	= { "read delay", 360 },
};

static bool check_time(struct sim_chip *chip, enum sim_violation kind, u64 since)
{
	u64 elapsed = chip->panel->now - since;

	if (elapsed >= timings[kind].least_ns)
		return true;
	sim_violation(chip, kind, "%s of %llu ns, needs %u", timings[kind].name, elapsed,
		      timings[kind].least_ns);
	return false;
}

static u8 data_pins_in_use(const struct sim_chip *chip)
{
	return chip->regs.interface == SIM_INTERFACE_8BIT ? 0xff : 0xf0;
}

static u8 through_broken_lines(const struct sim_panel *panel, u8 data)
{
	return (data & ~panel->faults.lines_low) | panel->faults.lines_high;
}

u8 sim_pins_data_in(const struct sim_panel *panel)
{
	return through_broken_lines(panel, panel->pins & SIM_DATA_PINS);
}

static void check_contention(struct sim_chip *chip)
{
	struct sim_panel *panel = chip->panel;
	u8 both = panel->driven & data_pins_in_use(chip);

	if (!chip->driving)
		return;
	if (both)
		sim_violation(chip, SIM_BAD_CONTENTION, "host and chip both drive lines %#04x",
			      both);
	else if (chip->index && panel->chip[0].driving)
		sim_violation(chip, SIM_BAD_CONTENTION, "both chips drive the data lines");
}

static void enable_rises(struct sim_chip *chip)
{
	struct sim_panel *panel = chip->panel;

	if (sim_countdown_fires(&chip->lost_pulse)) {
		panel->stats.lost_pulses++;
		return;
	}
	check_time(chip, SIM_BAD_E_CYCLE, chip->rise_ns);
	check_time(chip, SIM_BAD_ADDRESS_SETUP, panel->address_change_ns);
	chip->rise_ns = panel->now;
	chip->in_pulse = true;
	chip->driving = sim_pin(panel, SIM_PIN_RW);
	if (chip->driving)
		chip->output = sim_interface_begin_read(chip);
}

static void check_written_data(struct sim_chip *chip)
{
	struct sim_panel *panel = chip->panel;
	u8 floating = panel->wired & ~panel->driven & data_pins_in_use(chip);

	check_time(chip, SIM_BAD_DATA_SETUP, panel->data_change_ns);
	/* A PCF8574 has no other way to send a one. */
	if (floating && panel->config.bus != SIM_BUS_PCF8574)
		sim_violation(chip, SIM_BAD_FLOATING, "write with lines %#04x not driven",
			      floating);
}

static void enable_falls(struct sim_chip *chip)
{
	chip->driving = false;
	if (!chip->in_pulse)
		return;
	chip->in_pulse = false;
	chip->fall_ns = chip->panel->now;
	chip->wrote = !sim_pin(chip->panel, SIM_PIN_RW);
	check_time(chip, SIM_BAD_E_WIDTH, chip->rise_ns);
	if (chip->wrote)
		check_written_data(chip);
	sim_interface_strobe(chip, false);
	if (sim_countdown_fires(&chip->stray_pulse))
		sim_interface_strobe(chip, true);
}

static void check_holds(struct sim_chip *chip, u32 changed)
{
	if (changed & SIM_ADDRESS_PINS) {
		if (chip->in_pulse)
			sim_violation(chip, SIM_BAD_ADDRESS_HOLD, "RS or R/W moved with E high");
		else
			check_time(chip, SIM_BAD_ADDRESS_HOLD, chip->fall_ns);
		chip->driving &= sim_pin(chip->panel, SIM_PIN_RW);
	}
	if (changed & data_pins_in_use(chip) && chip->wrote)
		check_time(chip, SIM_BAD_DATA_HOLD, chip->fall_ns);
}

static void note_changes(struct sim_panel *panel, u32 changed)
{
	/* A backpack's port rises by itself when it gets power. */
	bool by_host = panel->board_powered || panel->config.bus != SIM_BUS_PCF8574;
	u32 rose = by_host ? changed & panel->pins : 0;

	panel->stats.e_pulses += hweight32(rose & SIM_ENABLE_PINS);
	panel->stats.rw_rises += hweight32(rose & SIM_BIT(SIM_PIN_RW));
	if (changed && panel->config.flags & SIM_LOG_PINS)
		sim_log(panel, (struct sim_event){
			.type = SIM_EVENT_PINS,
			.byte = panel->pins & SIM_DATA_PINS,
			.address = panel->pins >> SIM_PIN_RS,
		});
	if (changed & SIM_ADDRESS_PINS)
		panel->address_change_ns = panel->now;
	if (changed & SIM_DATA_PINS)
		panel->data_change_ns = panel->now;
	if (changed & SIM_BIT(SIM_PIN_BACKLIGHT)) {
		panel->stats.backlight_changes++;
		sim_log(panel, (struct sim_event){
			.type = SIM_EVENT_BACKLIGHT,
			.byte = sim_pin(panel, SIM_PIN_BACKLIGHT),
		});
		sim_glass_update(panel);
	}
}

/*
 * Pins that move together are taken in the order that breaks a rule: E falls
 * before the others, and rises after them.
 */
void sim_pins_set(struct sim_panel *panel, u32 mask, u32 levels, u32 driven)
{
	u32 changed, driven_changed;

	mask &= panel->wired;
	changed = (panel->pins ^ levels) & mask;
	driven_changed = (panel->driven ^ driven) & mask;

	for (struct sim_chip *chip = panel->chip; chip < sim_chips_end(panel); chip++)
		if (changed & ~levels & SIM_BIT(SIM_PIN_E + chip->index))
			enable_falls(chip);

	panel->pins ^= changed;
	panel->driven ^= driven_changed;
	note_changes(panel, changed);
	if (!panel->powered)
		return;

	for (struct sim_chip *chip = panel->chip; chip < sim_chips_end(panel); chip++) {
		check_holds(chip, changed);
		if (changed & levels & SIM_BIT(SIM_PIN_E + chip->index))
			enable_rises(chip);
		if ((changed & levels & SIM_ENABLE_PINS) || (driven_changed & driven))
			check_contention(chip);
	}
}

/* The pins that are wired to these GPIO lines or port bits. */
u32 sim_pins_on_lines(const struct sim_panel *panel, u32 lines)
{
	u32 pins = 0;

	for (int pin = 0; pin < SIM_PINS; pin++)
		if (panel->wired & SIM_BIT(pin) && lines & SIM_BIT(panel->config.wiring[pin]))
			pins |= SIM_BIT(pin);
	return pins;
}

/*
 * Sets the pins in @mask from push-pull lines. A line that is an input leaves a
 * data pin to its pull-up, and any other pin low.
 */
void sim_pins_drive(struct sim_panel *panel, u32 mask, u32 levels, u32 outputs)
{
	u32 driven = sim_pins_on_lines(panel, outputs);
	u32 high = sim_pins_on_lines(panel, levels) ^ panel->config.inverted;

	sim_pins_set(panel, mask, (high & driven) | (SIM_DATA_PINS & ~driven), driven);
}

/* DB7 to DB0, as the host reads them. */
u8 sim_pins_sample(struct sim_panel *panel)
{
	u8 data = 0xff;

	if (panel->faults.no_panel)
		return data;
	if (!panel->powered)
		return panel->faults.unplugged ? panel->faults.unplugged_data : 0;
	for (struct sim_chip *chip = panel->chip; chip < sim_chips_end(panel); chip++) {
		u8 output = chip->output;

		if (!chip->driving)
			continue;
		if (!check_time(chip, SIM_BAD_READ_DELAY, chip->rise_ns))
			output = ~output;
		data &= output | ~data_pins_in_use(chip);
	}
	return through_broken_lines(panel, data);
}

/* Lowers those of the given input lines that the data pins pull low. */
u32 sim_pins_sample_lines(struct sim_panel *panel, u32 lines, u32 levels)
{
	u8 pins = sim_pins_on_lines(panel, lines) & SIM_DATA_PINS;
	unsigned long low;
	int pin;

	if (!pins)
		return levels;
	low = pins & ~(sim_pins_sample(panel) ^ panel->config.inverted);
	for_each_set_bit(pin, &low, SIM_PIN_DB7 + 1)
		levels &= ~SIM_BIT(panel->config.wiring[pin]);
	return levels;
}
