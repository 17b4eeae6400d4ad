// SPDX-License-Identifier: GPL-2.0

#include "wave.h"

#define ENABLES		(PIN_E | PIN_E2)
#define ADDRESS_SETUP	60
#define E_HIGH		450
#define E_LOW		550
#define LONG_WAIT	10000000

void wave_play(const struct rig *rig, struct sim_step *steps, size_t count)
{
	struct sim_buffer buffer = { (uintptr_t)steps, count };

	CHECK_OK(ioctl(rig->sim, SIM_IOC_PLAY, &buffer));
}

static void add_pulse(struct sim_step *steps, __u32 pins, __u32 wait_ns)
{
	__u32 flags = pins & PIN_RW ? SIM_STEP_READ : 0;

	steps[0] = (struct sim_step){ pins & ~ENABLES, flags, ADDRESS_SETUP };
	steps[1] = (struct sim_step){ pins, flags ? flags | SIM_STEP_SAMPLE : 0, E_HIGH };
	steps[2] = (struct sim_step){ pins & ~ENABLES, flags, wait_ns };
}

__u8 wave_pulse(const struct rig *rig, __u32 pins, __u32 wait_ns)
{
	struct sim_step steps[3];

	add_pulse(steps, pins, wait_ns);
	wave_play(rig, steps, ARRAY_SIZE(steps));
	return steps[1].sample;
}

__u8 wave_byte(const struct rig *rig, __u32 pins, __u32 wait_ns)
{
	__u8 high;

	if (rig->panel.bus == SIM_BUS_GPIO8)
		return wave_pulse(rig, pins, wait_ns);
	high = wave_pulse(rig, pins, E_LOW) & 0xf0;
	return high | wave_pulse(rig, (pins & ~0xff) | (pins & 0x0f) << 4, wait_ns) >> 4;
}

void wave_nibble(const struct rig *rig, __u8 nibble)
{
	wave_pulse(rig, PIN_E | nibble << 4, LONG_WAIT);
}

void wave_instruction(const struct rig *rig, __u8 instruction)
{
	wave_byte(rig, PIN_E | instruction, LONG_WAIT);
}

void wave_text(const struct rig *rig, const char *bytes)
{
	for (; *bytes; bytes++)
		wave_byte(rig, PIN_E | PIN_RS | (__u8)*bytes, LONG_WAIT);
}

__u8 wave_status(const struct rig *rig)
{
	return wave_byte(rig, PIN_E | PIN_RW, E_LOW);
}

__u8 wave_read(const struct rig *rig)
{
	return wave_byte(rig, PIN_E | PIN_RW | PIN_RS, LONG_WAIT);
}

struct rig *wave_power_up(const struct rig_config *config)
{
	struct rig *rig = rig_prepare(config);

	sleep_ms(config->model == SIM_WS0010 ? 500 : 20);
	return rig;
}

struct rig *wave_start(const struct rig_config *config)
{
	struct rig *rig = wave_power_up(config);
	bool two_lines = rig->panel.rows > 1 || rig->panel.flags & SIM_SPLIT_ROW;
	bool eight_bit = rig->panel.bus == SIM_BUS_GPIO8;

	if (!eight_bit)
		wave_pulse(rig, ENABLES | 0x20, LONG_WAIT);
	wave_byte(rig, ENABLES | 0x20 | eight_bit << 4 | two_lines << 3, LONG_WAIT);
	wave_byte(rig, ENABLES | 0x0c, LONG_WAIT);
	rig_reset_stats(rig);
	return rig;
}

void check_tripped(const char *file, int line, const struct rig *rig, enum sim_violation kind)
{
	struct sim_stats stats = rig_stats(rig);

	if (!stats.violations[kind] || stats.violations[kind] != stats.total_violations)
		test_fail(file, line, "%llu of %llu violations are of kind %d; the first: %s",
			  stats.violations[kind], stats.total_violations, kind,
			  stats.first_violation);
	CHECK(*stats.first_violation);
	CHECK_OK(ioctl(rig->sim, SIM_IOC_RESET_STATS));
}
