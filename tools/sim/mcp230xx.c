// SPDX-License-Identifier: GPL-2.0
/* Microchip's MCP23008 and MCP23017, and the keys and light of Adafruit's Pi plate. */
#include <linux/string.h>

#include "sim.h"

#define IOCON_BANK	0x80
#define IOCON_SEQOP	0x20
#define MCP23008_IOCON	0x3e	/* the bits that exist */
#define MCP23017_IOCON	0xfe
#define BANK_1_PORT_B	0x10

/* The plate's red, green and blue, each lit by a low output. */
static const u8 plate_lights[SIM_COLORS] = { 6, 7, 8 };

static bool has_two_ports(const struct sim_panel *panel)
{
	return panel->config.bus == SIM_BUS_MCP23017;
}

static u8 iocon(const struct sim_panel *panel)
{
	return panel->mcp.regs[0][SIM_MCP_IOCON];
}

static bool ports_alternate(const struct sim_panel *panel)
{
	return has_two_ports(panel) && !(iocon(panel) & IOCON_BANK);
}

static u16 both_ports(const struct sim_panel *panel, enum sim_mcp_register reg)
{
	return panel->mcp.regs[1][reg] << 8 | panel->mcp.regs[0][reg];
}

/* The register under the pointer, or -1 where there is none. */
static int pointed_at(const struct sim_panel *panel, unsigned int *port)
{
	unsigned int reg = panel->mcp.pointer.address;

	*port = 0;
	if (ports_alternate(panel)) {
		*port = reg % 2;
		reg /= 2;
	} else if (has_two_ports(panel) && reg >= BANK_1_PORT_B) {
		*port = 1;
		reg -= BANK_1_PORT_B;
	}
	return reg < SIM_MCP_REGISTERS ? reg : -1;
}

static void advance(struct sim_panel *panel)
{
	u8 *address = &panel->mcp.pointer.address;
	unsigned int port;
	int reg = pointed_at(panel, &port);

	if (iocon(panel) & IOCON_SEQOP)
		*address ^= ports_alternate(panel);
	else if (reg == SIM_MCP_OLAT && port == has_two_ports(panel))
		*address = 0;
	else if (reg == SIM_MCP_OLAT && !ports_alternate(panel))
		*address = BANK_1_PORT_B;
	else
		++*address;
}

static void drive_pins(struct sim_panel *panel)
{
	u16 outputs = ~both_ports(panel, SIM_MCP_IODIR), levels = both_ports(panel, SIM_MCP_OLAT);

	sim_pins_drive(panel, ~SIM_BIT(SIM_PIN_POWER), levels, outputs);
	if (outputs & levels & panel->mcp.keys)
		sim_violation(panel->chip, SIM_BAD_CONTENTION, "a key shorts a high output");
	sim_glass_update_light(panel);
}

/* An input with nothing on it but an open key floats, and here reads low. */
static u16 sample_ports(struct sim_panel *panel)
{
	u16 inputs = both_ports(panel, SIM_MCP_IODIR);
	u16 high = both_ports(panel, SIM_MCP_GPPU) & ~panel->mcp.keys;

	for (int pin = 0; pin <= SIM_PIN_DB7; pin++)
		if (panel->wired & SIM_BIT(pin))
			high |= SIM_BIT(panel->config.wiring[pin]);
	high = sim_pins_sample_lines(panel, inputs, high) ^ both_ports(panel, SIM_MCP_IPOL);
	return (high & inputs) | (both_ports(panel, SIM_MCP_OLAT) & ~inputs);
}

static void store(struct sim_panel *panel, unsigned int port, enum sim_mcp_register reg, u8 value)
{
	struct sim_mcp *mcp = &panel->mcp;

	if (reg == SIM_MCP_IOCON) {
		value &= has_two_ports(panel) ? MCP23017_IOCON : MCP23008_IOCON;
		if (value != iocon(panel))
			sim_log(panel,
				(struct sim_event){ .type = SIM_EVENT_IOCON, .byte = value });
		mcp->regs[0][reg] = value;
		mcp->regs[1][reg] = value;
	} else if (reg == SIM_MCP_GPIO) {
		mcp->regs[port][SIM_MCP_OLAT] = value;
	} else if (reg != SIM_MCP_INTF && reg != SIM_MCP_INTCAP) {
		mcp->regs[port][reg] = value;
	}
	drive_pins(panel);
}

int sim_mcp_upset(struct sim_panel *panel, u32 address, u8 value)
{
	u32 port = address / BANK_1_PORT_B, reg = address % BANK_1_PORT_B;

	if (panel->config.bus != SIM_BUS_MCP23008 && !has_two_ports(panel))
		return -EINVAL;
	if (port > has_two_ports(panel) || reg >= SIM_MCP_REGISTERS)
		return -EINVAL;
	store(panel, port, reg, value);
	return 0;
}

int sim_mcp_set_keys(struct sim_panel *panel, unsigned long keys)
{
	if (!has_two_ports(panel) || keys & ~SIM_KEYS)
		return -EINVAL;
	panel->mcp.keys = keys;
	drive_pins(panel);
	return 0;
}

static bool mcp_start(struct sim_panel *panel, bool read)
{
	panel->mcp.pointer.bytes = 0;
	return true;
}

static bool mcp_write(struct sim_panel *panel, u8 byte)
{
	struct sim_mcp *mcp = &panel->mcp;
	unsigned int port;
	int reg = pointed_at(panel, &port);

	if (!mcp->pointer.bytes++) {
		mcp->pointer.address = byte;
		return true;
	}
	if (reg >= 0)
		store(panel, port, reg, byte);
	advance(panel);
	return true;
}

static u8 mcp_read(struct sim_panel *panel)
{
	unsigned int port;
	int reg = pointed_at(panel, &port);

	advance(panel);
	if (reg == SIM_MCP_GPIO)
		return sample_ports(panel) >> 8 * port;
	return reg < 0 ? 0 : panel->mcp.regs[port][reg];
}

/* All inputs, in sequential mode and bank 0. */
static void mcp_reset(struct sim_panel *panel)
{
	struct sim_mcp *mcp = &panel->mcp;

	memset(mcp->regs, 0, sizeof(mcp->regs));
	mcp->regs[0][SIM_MCP_IODIR] = 0xff;
	mcp->regs[1][SIM_MCP_IODIR] = 0xff;
	mcp->pointer = (struct sim_pointer){};
	drive_pins(panel);
}

static void plate_shine(const struct sim_panel *panel, u32 color[SIM_COLORS])
{
	u16 dark = both_ports(panel, SIM_MCP_IODIR) | both_ports(panel, SIM_MCP_OLAT);

	for (int i = 0; i < SIM_COLORS; i++)
		color[i] = !(dark & BIT(plate_lights[i]));
}

const struct sim_target sim_mcp23008 = {
	.reset = mcp_reset,
	.start = mcp_start,
	.write = mcp_write,
	.read = mcp_read,
};

const struct sim_target sim_mcp23017 = {
	.reset = mcp_reset,
	.start = mcp_start,
	.write = mcp_write,
	.read = mcp_read,
	.shine = plate_shine,
};
