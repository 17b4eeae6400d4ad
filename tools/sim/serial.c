// SPDX-License-Identifier: GPL-2.0
/* A controller's own I2C: control bytes, each with one byte or all the rest after it. */
#include "sim.h"

#define CONTROL_CO	0x80	/* another control byte follows the next byte */
#define CONTROL_RS	0x40

static void serial_reset(struct sim_panel *panel)
{
	panel->serial = (struct sim_serial){};
}

static bool serial_start(struct sim_panel *panel, bool read)
{
	sim_light_overhear(panel);
	panel->serial.has_control = false;
	if (!panel->powered)
		return false;
	if (!read)
		return true;
	sim_violation(panel->chip, SIM_BAD_I2C_READ, "I2C read of a chip that has none");
	panel->serial.holds_bus = panel->model->read_hangs_bus;
	return panel->serial.holds_bus;
}

static bool serial_write(struct sim_panel *panel, u8 byte)
{
	struct sim_serial *serial = &panel->serial;

	if (serial->has_control) {
		sim_interface_take_byte(panel->chip, serial->control & CONTROL_RS, byte);
		serial->has_control = !(serial->control & CONTROL_CO);
		return true;
	}
	if (byte & ~(CONTROL_CO | CONTROL_RS))
		sim_violation(panel->chip, SIM_BAD_SETTING, "control byte %#04x", byte);
	serial->control = byte;
	serial->has_control = true;
	return true;
}

static u8 serial_read(struct sim_panel *panel)
{
	return 0;
}

const struct sim_target sim_serial = {
	.reset = serial_reset,
	.start = serial_start,
	.write = serial_write,
	.read = serial_read,
};
