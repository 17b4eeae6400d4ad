// SPDX-License-Identifier: GPL-2.0
/*
 * The backlight chips of I2C modules, as far as a steady colour goes. Only the
 * PCA9633 is known to be readable, or to take several registers in one message.
 */
#include <linux/minmax.h>
#include <linux/time64.h>

#include "sim.h"

#define FULL			255

#define PCA_MODE1		0x00
#define PCA_MODE2		0x01
#define PCA_PWM0		0x02
#define PCA_PWM3		0x05
#define PCA_GRPPWM		0x06
#define PCA_GRPFREQ		0x07
#define PCA_LEDOUT		0x08
#define PCA_LAST		0x0c
#define PCA_REGISTER		0x0f	/* in the control byte, below the auto-increment bits */
#define PCA_INCREMENT		0x80
#define PCA_MODE1_SLEEP		0x10
#define PCA_MODE2_INVERT	0x10

#define SGM_CONTROL		0x00
#define SGM_CHANNELS		0x04
#define SGM_CURRENT		0x06
#define SGM_LAST		0x09
#define SGM_RESET		0x07
#define SGM_ENABLE		0x18	/* in SGM_CONTROL: when the chip runs */
#define SGM_WHILE_SDA_TOGGLES	0x08
#define SGM_ALWAYS		0x18
#define SGM_RESET_NS		(200 * NSEC_PER_USEC)
#define SGM_STEPS		192

#define SN_SHUTDOWN		0x00
#define SN_MODE			0x02
#define SN_PWM			0x04
#define SN_UPDATE		0x07
#define SN_CHANNELS		0x1d
#define SN_RESET		0x2f
#define SN_SHUTDOWN_ENABLE	0x20
#define SN_SHUTDOWN_OFF		0x01
#define SN_MODE_BREATHE		0x20

#define DFROBOT_RED		0x01
#define DFROBOT_BLUE		0x03

static void clear_registers(struct sim_panel *panel)
{
	panel->light = (struct sim_light_chip){ .pointer = panel->light.pointer };
}

static bool start_any(struct sim_panel *panel, bool read)
{
	panel->light.pointer.bytes = 0;
	return true;
}

static bool start_write(struct sim_panel *panel, bool read)
{
	if (read)
		sim_violation(panel->chip, SIM_BAD_I2C_READ, "I2C read of the backlight chip");
	return start_any(panel, read) && !read;
}

/* Returns true if the byte is the one value that a message may bring for a register. */
static bool is_value(struct sim_panel *panel, u8 byte, u8 last_register)
{
	struct sim_pointer *pointer = &panel->light.pointer;

	if (!pointer->bytes++) {
		pointer->address = byte;
		return false;
	}
	if (pointer->bytes == 2 && pointer->address <= last_register)
		return true;
	sim_violation(panel->chip, SIM_BAD_SETTING, "value %u for backlight register %#04x",
		      pointer->bytes - 1, pointer->address);
	return false;
}

static void pca9633_reset(struct sim_panel *panel)
{
	struct sim_light_chip *light = &panel->light;

	clear_registers(panel);
	light->regs[PCA_MODE1] = PCA_MODE1_SLEEP | 0x01;
	light->regs[PCA_MODE2] = 0x05;
	light->regs[PCA_GRPPWM] = FULL;
}

/* The register under the pointer, which then moves on within the range chosen. */
static u8 *pca9633_next(struct sim_light_chip *light)
{
	static const u8 ranges[4][2] = {
		{ PCA_MODE1, PCA_LAST }, { PCA_PWM0, PCA_PWM3 },
		{ PCA_GRPPWM, PCA_GRPFREQ }, { PCA_PWM0, PCA_GRPFREQ },
	};
	u8 control = light->pointer.address, reg = control & PCA_REGISTER;
	const u8 *range = ranges[control >> 5 & 3];

	if (control & PCA_INCREMENT)
		light->pointer.address = (control & ~PCA_REGISTER) |
					 (reg >= range[1] ? range[0] : reg + 1);
	return &light->regs[reg];
}

static bool pca9633_write(struct sim_panel *panel, u8 byte)
{
	struct sim_light_chip *light = &panel->light;

	if (!light->pointer.bytes++) {
		light->pointer.address = byte;
		return (byte & PCA_REGISTER) <= PCA_LAST;
	}
	*pca9633_next(light) = byte;
	sim_glass_update_light(panel);
	return true;
}

static u8 pca9633_read(struct sim_panel *panel)
{
	return *pca9633_next(&panel->light);
}

static void pca9633_shine(const struct sim_panel *panel, u32 color[SIM_COLORS])
{
	const u8 *regs = panel->light.regs;

	if (regs[PCA_MODE1] & PCA_MODE1_SLEEP)
		return;
	for (int i = 0; i < SIM_COLORS; i++) {
		unsigned int output = SIM_COLORS - 1 - i, pwm = regs[PCA_PWM0 + output];
		const u8 by_mode[] = { 0, FULL, pwm, pwm * regs[PCA_GRPPWM] / FULL };

		color[i] = by_mode[regs[PCA_LEDOUT] >> 2 * output & 3];
		if (regs[PCA_MODE2] & PCA_MODE2_INVERT)
			color[i] = FULL - color[i];
	}
}

/* The chip may reset before it has acknowledged the order to, so here it does. */
static bool sgm31323_write(struct sim_panel *panel, u8 byte)
{
	struct sim_light_chip *light = &panel->light;
	bool resets;

	if (!is_value(panel, byte, SGM_LAST))
		return true;
	if (panel->now < light->deaf_until) {
		sim_violation(panel->chip, SIM_BAD_BUSY, "backlight chip written during its reset");
		return true;
	}
	light->regs[light->pointer.address] = byte;
	resets = light->pointer.address == SGM_CONTROL && (byte & SGM_RESET) == SGM_RESET;
	if (resets) {
		clear_registers(panel);
		light->deaf_until = panel->now + SGM_RESET_NS;
	}
	sim_glass_update_light(panel);
	return !resets;
}

/* Unless an SGM31323 is always on, a message to its neighbour shuts it down for that long. */
void sim_light_overhear(struct sim_panel *panel)
{
	if (panel->config.light != SIM_LIGHT_SGM31323)
		return;
	panel->light.bus_in_use = true;
	sim_glass_update_light(panel);
	panel->light.bus_in_use = false;
	sim_glass_update_light(panel);
}

/* A level is a current, and the lowest still glows. The timed modes count as dark. */
static void sgm31323_shine(const struct sim_panel *panel, u32 color[SIM_COLORS])
{
	const u8 *regs = panel->light.regs;
	u8 enable = regs[SGM_CONTROL] & SGM_ENABLE;

	if (enable == SGM_WHILE_SDA_TOGGLES || (enable != SGM_ALWAYS && panel->light.bus_in_use))
		return;
	for (int i = 0; i < SIM_COLORS; i++)
		if ((regs[SGM_CHANNELS] >> 2 * i & 3) == 1)
			color[i] = min(regs[SGM_CURRENT + i] + 1, SGM_STEPS);
}

static void sn3193_reset(struct sim_panel *panel)
{
	clear_registers(panel);
	panel->light.regs[SN_SHUTDOWN] = SN_SHUTDOWN_OFF;
}

static bool sn3193_write(struct sim_panel *panel, u8 byte)
{
	struct sim_light_chip *light = &panel->light;
	const u8 *regs = light->regs;

	if (!is_value(panel, byte, SN_RESET))
		return true;
	light->regs[light->pointer.address] = byte;
	if (light->pointer.address == SN_RESET)
		sn3193_reset(panel);
	if (light->pointer.address == SN_UPDATE)
		for (int i = 0; i < SIM_COLORS; i++)
			light->latched[i] = regs[SN_CHANNELS] & BIT(i) ? regs[SN_PWM + i] : 0;
	sim_glass_update_light(panel);
	return true;
}

static void sn3193_shine(const struct sim_panel *panel, u32 color[SIM_COLORS])
{
	const u8 *regs = panel->light.regs;

	if (regs[SN_SHUTDOWN] & SN_SHUTDOWN_OFF || !(regs[SN_SHUTDOWN] & SN_SHUTDOWN_ENABLE) ||
	    regs[SN_MODE] & SN_MODE_BREATHE)
		return;
	for (int i = 0; i < SIM_COLORS; i++)
		color[i] = panel->light.latched[SIM_COLORS - 1 - i];
}

/* Nothing is known of this chip but what DFRobot's library sends it. */
static bool dfrobot_write(struct sim_panel *panel, u8 byte)
{
	if (is_value(panel, byte, DFROBOT_BLUE))
		panel->light.regs[panel->light.pointer.address] = byte;
	sim_glass_update_light(panel);
	return true;
}

static void dfrobot_shine(const struct sim_panel *panel, u32 color[SIM_COLORS])
{
	for (int i = 0; i < SIM_COLORS; i++)
		color[i] = panel->light.regs[DFROBOT_RED + i];
}

const struct sim_target sim_pca9633 = {
	.reset = pca9633_reset,
	.start = start_any,
	.write = pca9633_write,
	.read = pca9633_read,
	.shine = pca9633_shine,
};

const struct sim_target sim_sgm31323 = {
	.reset = clear_registers,
	.start = start_write,
	.write = sgm31323_write,
	.shine = sgm31323_shine,
};

const struct sim_target sim_sn3193 = {
	.reset = sn3193_reset,
	.start = start_write,
	.write = sn3193_write,
	.shine = sn3193_shine,
};

const struct sim_target sim_dfrobot_v2 = {
	.reset = clear_registers,
	.start = start_write,
	.write = dfrobot_write,
	.shine = dfrobot_shine,
};
