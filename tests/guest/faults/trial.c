// SPDX-License-Identifier: GPL-2.0
/* Known screens, the faults to spoil them with, and a judge of what is left. */

#include "repair.h"

#define LOOK_MS		10

#define ONE_LINE	HD44780_MODE_ONE_LINE
#define TALL		(HD44780_MODE_ONE_LINE | HD44780_MODE_FONT_5X10)

const struct setup wirings[] = {
	{ "4bit", { .bus = RIG_GPIO4 } },
	{ "8bit", { .bus = RIG_GPIO8 } },
	{ "i2c", { .bus = RIG_PCF8574 } },
	{ "4bit-reads", { .bus = RIG_GPIO4, .reads = true } },
	{ "8bit-reads", { .bus = RIG_GPIO8, .reads = true } },
	{ "i2c-reads", { .bus = RIG_PCF8574, .reads = true } },
};

const struct setup oddities[] = {
	{ "20x4-slow", { .columns = 20, .rows = 4, .oscillator_hz = 190000 } },
	{ "20x4-400kHz", { .columns = 20, .rows = 4, .bus = RIG_PCF8574, .i2c_hz = 400000 } },
	{ "40x4", { .columns = 40, .rows = 4 } },
	{ "40x4-reads", { .columns = 40, .rows = 4, .bus = RIG_GPIO8, .reads = true } },
	{ "40x4-i2c", { .columns = 40, .rows = 4, .bus = RIG_PCF8574 } },
	{ "split-row", { .rows = 1, .flags = SIM_SPLIT_ROW } },
	{ "one-line", { .bus = RIG_GPIO8 }, ONE_LINE },
	{ "5x10", { .rows = 1 }, TALL },
	{ "5x10-reads", { .rows = 1, .bus = RIG_PCF8574, .reads = true }, TALL },
	{ "expander", { .bus = RIG_EXPANDER, .stock = true, .i2c_hz = 400000 } },
	{ "ks0073", { .columns = 20, .rows = 4, .model = SIM_KS0073 } },
	{ "ks0073-reads",
	  { .columns = 20, .rows = 4, .model = SIM_KS0073, .bus = RIG_GPIO8, .reads = true } },
	{ "ws0010", { .model = SIM_WS0010 } },
	{ "ws0010-reads", { .model = SIM_WS0010, .reads = true } },
	{ "ws0010-8bit", { .model = SIM_WS0010, .bus = RIG_GPIO8 } },
	{ "ws0010-i2c", { .model = SIM_WS0010, .bus = RIG_PCF8574, .rom = "cyrillic" } },
};

const struct setup i2c_modules[] = {
	{ "aip31068-pca9633", { .model = SIM_AIP31068, .light = SIM_LIGHT_PCA9633 } },
	{ "aip31068-sgm31323-400kHz",
	  { .model = SIM_AIP31068, .light = SIM_LIGHT_SGM31323, .i2c_hz = 400000 } },
	{ "aip31068-sn3193-smbus",
	  { .model = SIM_AIP31068, .light = SIM_LIGHT_SN3193, .i2c_properties = "smbus-only;" } },
	{ "st7032", { .model = SIM_ST7032 } },
	{ "st7032-400kHz", { .model = SIM_ST7032, .i2c_hz = 400000 } },
	{ "us2066", { .model = SIM_US2066 } },
	{ "us2066-20x4", { .model = SIM_US2066, .columns = 20, .rows = 4, .i2c_hz = 400000 } },
	{ "mcp23008", { .bus = RIG_MCP23008 } },
	{ "mcp23017", { .bus = RIG_MCP23017 } },
	{ "mcp23017-400kHz", { .bus = RIG_MCP23017, .i2c_hz = 400000 } },
};

struct view view_of(const struct rig *rig)
{
	return (struct view){ rig_glass(rig), rig_state(rig) };
}

static const char *chip_fault(const struct sim_registers *got, const struct sim_registers *want)
{
	size_t modes = offsetof(struct sim_registers, interface), size = sizeof(*got) - modes;
	unsigned int line = SIM_DDRAM_SIZE / (want->four_lines ? 4 : 1 + want->two_lines);

	if (memcmp((char *)got + modes, (char *)want + modes, size))
		return text("the modes are %s, not %s", quoted((char *)got + modes, size),
			    quoted((char *)want + modes, size));
	if (got->shift % line != want->shift % line)
		return text("the shift is %u, not %u", got->shift, want->shift);
	return NULL;
}

/* Cells out of sight are not judged here, but by the next scene, whose shift shows some. */
const char *view_fault(const struct rig *rig, const struct view *want)
{
	struct view got = view_of(rig);
	const char *fault = NULL;

	for (unsigned int chip = 0; chip < got.state.chips && !fault; chip++)
		fault = chip_fault(&got.state.chip[chip], &want->state.chip[chip]);
	if (fault)
		return fault;
	if (got.glass.backlight != want->glass.backlight ||
	    memcmp(got.glass.color, want->glass.color, sizeof(got.glass.color)))
		return "the backlight is wrong";
	if (memcmp(got.glass.cells, want->glass.cells, sizeof(got.glass.cells)))
		return "the text, a glyph or the cursor is wrong";
	return NULL;
}

void check_view(const char *file, int line, const struct rig *rig, const struct view *want)
{
	const char *fault = view_fault(rig, want);

	if (fault)
		test_fail(file, line, "%s", fault);
}

/* At the last moment another pass may be under way, with the cursor hidden. */
void await_view(const struct rig *rig, const struct view *want)
{
	__u64 last_look = now_ns() + (RECOVERY_MS - LOOK_MS) * 1000000ULL;

	sleep_ms(RECOVERY_MS - LONGEST_PASS_MS);
	while (view_fault(rig, want) && now_ns() < last_look)
		sleep_ms(LOOK_MS);
}

/* A whole screen, in escapes that Linux's own driver knows too. */
static const char *scene_text(const struct rig *rig, unsigned int scene)
{
	static const struct {
		const char *glyph, *row, *shift_and_cursor;
	} scenes[] = {
		{ "040e1f040404", "  Pump \001 on é", "\033[LL\033[LC\033[Lb\033[Lx5" },
		{ "0404041f0e04", "  Pump \001 STOP", "\033[LL\033[LL\033[Lc\033[LB\033[Lx9" },
	};
	const char *all = text("\f\033[LG1%s0000;", scenes[scene].glyph);

	for (unsigned int row = 0; row < rig->config.rows; row++)
		all = text("%s\033[Lx0y%u;%s%u", all, row, scenes[scene].row, row);
	return text("%s%sy%u;", all, scenes[scene].shift_and_cursor,
		    scene * (rig->config.rows - 1));
}

static int try_draw(const struct trial *trial)
{
	const char *scene = scene_text(trial->rig, trial->scene);

	return write(trial->rig->fd, scene, strlen(scene)) < 0 ? -1 : 0;
}

void trial_redraw(struct trial *trial)
{
	CHECK_OK(try_draw(trial));
}

int trial_try_flip(struct trial *trial)
{
	trial->scene = !trial->scene;
	return try_draw(trial);
}

bool trial_is_right(const struct trial *trial)
{
	return !view_fault(trial->rig, &trial->scenes[trial->scene]);
}

void check_trial(const char *file, int line, const struct trial *trial)
{
	check_view(file, line, trial->rig, &trial->scenes[trial->scene]);
}

void trial_flip(struct trial *trial)
{
	rig_reset_stats(trial->rig);
	CHECK_OK(trial_try_flip(trial));
	CHECK_SCENE(trial);
	CHECK_STR(rig_stats(trial->rig).first_violation, "");
}

/* The scenes are recorded from the driver, so they must be seen to be what was asked for. */
static void record_scenes(struct trial *trial)
{
	static const __u8 up[] = { 0x04, 0x0e, 0x1f }, down[] = { 0x04, 0x04, 0x04, 0x1f };
	struct rig *rig = trial->rig;

	trial_redraw(trial);
	trial->scenes[0] = view_of(rig);
	CHECK_EQ(rig_cell(rig, 0, 1).code, 'P');
	CHECK_DOTS(rig, 0, 6, up, sizeof(up));
	CHECK(rig_cell(rig, 0, 4).flags & SIM_CELL_CURSOR);

	rig_reset_stats(rig);
	CHECK_OK(trial_try_flip(trial));
	trial->frame = rig_stats(rig);
	trial->scenes[1] = view_of(rig);
	CHECK_EQ(rig_cell(rig, 0, 0).code, 'P');
	CHECK_DOTS(rig, 0, 5, down, sizeof(down));
	trial_flip(trial);
}

struct trial *trial_start(const struct setup *setup)
{
	struct trial *trial = calloc(1, sizeof(*trial));

	CHECK(trial);
	trial->rig = rig_start(&setup->rig);
	/* Mainline's probe fights a backpack for the data lines. */
	trial->rig->allow_violations = setup->rig.mainline;
	if (setup->modes)
		rig_set_modes(trial->rig, setup->modes, true);
	rig_put(trial->rig, "\033[L+");
	record_scenes(trial);
	trial->rig->allow_violations = true;
	return trial;
}

void repair_postpone(const struct rig *rig)
{
	rig_set(rig, "repair_interval_ms", "0");
	rig_set(rig, "repair_interval_ms", text("%u", REPAIR_MS));
}

unsigned int faults_seen(const struct rig *rig)
{
	return atoi(rig_get(rig, "faults"));
}

const struct mishap mishaps[] = {
	[STRAY_PULSE] = { "A stray E pulse", SIM_FAULT_STRAY_PULSE },
	[LOST_PULSE] = { "A lost E pulse", SIM_FAULT_LOST_PULSE },
	[PENDING_NIBBLE] = { "A pending nibble", SIM_FAULT_INTERFACE, SIM_INTERFACES },
	[NOISE] = { "Noise as an instruction", SIM_FAULT_INSTRUCTION, 256 },
	[SCRAMBLE] = { "Scrambled RAM", SIM_FAULT_SCRAMBLE, 4 },
	[POWER_CYCLE] = { "Power cycle", SIM_FAULT_POWER_CYCLE, 2 },
	[BROWN_OUT] = { "Power cycle, no reset", SIM_FAULT_BROWN_OUT, 16 },
	[I2C_FAILURE] = { "An I2C error", SIM_FAULT_I2C },
	[UNPLUGGING] = { "Unplugging", SIM_FAULT_UNPLUG, 4 },
	[BOARD_RESET] = { "A reset of the backpack", SIM_FAULT_BOARD_RESET, 2 },
	[HUNG_BUS] = { "A hung I2C bus", SIM_FAULT_I2C_HANG, 2 },
};

unsigned int mishap_variants(const struct trial *trial, const struct mishap *mishap)
{
	enum sim_bus bus = trial->rig->panel.bus;

	if (mishap->kind == SIM_FAULT_I2C)
		return trial->frame.i2c_bytes;
	if (mishap->kind == SIM_FAULT_INTERFACE && bus == SIM_BUS_I2C)
		return 0;
	if ((mishap->kind == SIM_FAULT_BOARD_RESET || mishap->kind == SIM_FAULT_I2C_HANG) &&
	    bus < SIM_BUS_PCF8574)
		return 0;
	if (!mishap->variants)
		return trial->frame.e_pulses;
	return mishap->variants * trial->scenes[0].state.chips;
}

static void flip_despite_errors(struct trial *trial)
{
	if (trial_try_flip(trial))
		CHECK_EQ(errno, EIO);
}

void mishap_strike(struct trial *trial, const struct mishap *mishap, unsigned int variant)
{
	unsigned int chips = trial->scenes[0].state.chips, chip = variant % chips;
	struct rig *rig = trial->rig;

	variant /= chips;
	rig_reset_stats(rig);
	if (mishap->kind == SIM_FAULT_UNPLUG) {
		INJECT(rig, SIM_FAULT_UNPLUG, .value = variant & 1);
		if (variant & 2)
			flip_despite_errors(trial);
		sleep_ms(3 * REPAIR_MS + 100);
	} else if (mishap->kind == SIM_FAULT_I2C_HANG) {
		INJECT(rig, SIM_FAULT_I2C_HANG);
		if (variant)
			flip_despite_errors(trial);
		sleep_ms(2 * REPAIR_MS + 100);
	} else if (mishap->kind == SIM_FAULT_BOARD_RESET) {
		INJECT(rig, SIM_FAULT_BOARD_RESET);
		if (variant)
			flip_despite_errors(trial);
	} else if (mishap->variants) {
		INJECT(rig, mishap->kind, chip, .value = variant);
	} else {
		if (trial->scene)
			trial_flip(trial);
		INJECT(rig, mishap->kind, chip, .count = variant);
		flip_despite_errors(trial);
		/* With polling, frames differ in length, so a late pulse may be in the next one. */
		for (int frame = 0; frame < 3 && mishap->kind == SIM_FAULT_LOST_PULSE &&
		     !rig_stats(rig).lost_pulses; frame++)
			flip_despite_errors(trial);
	}
	INJECT(rig, SIM_FAULT_HEAL);
}

struct sim_fault random_fault(const struct rig *rig)
{
	const struct mishap *mishap = &mishaps[random_below(UNPLUGGING)];
	struct sim_fault fault = { mishap->kind, random_below(rig_state(rig).chips) };

	if (!mishap->variants)
		fault.count = random_below(40);
	else if (mishap->kind == SIM_FAULT_INTERFACE || mishap->kind == SIM_FAULT_INSTRUCTION)
		fault.value = random_below(mishap->variants);
	else
		fault.value = random_below(~0U);
	return fault;
}
