// SPDX-License-Identifier: GPL-2.0
/*
 * The waveform for a panel behind an 8-bit latch. Each byte of a transfer appears
 * on the pins in turn, so the transport's clock is the timer, and a wait is the
 * same byte sent again.
 */

#include <linux/bits.h>
#include <linux/container_of.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "port.h"

/* E up and down, for each nibble. */
#define STATES_PER_OP	4

static struct hd44780_port *to_port(struct hd44780_bus *bus)
{
	return container_of(bus, struct hd44780_port, bus);
}

static u8 pin(const struct hd44780_port *port, enum hd44780_port_pin signal)
{
	return port->wiring.pins[signal];
}

static u8 enable_pin(const struct hd44780_port *port, unsigned int chip)
{
	return chip ? port->wiring.second_enable : pin(port, HD44780_PIN_E);
}

static u8 nibble_pins(const struct hd44780_port *port, u8 nibble)
{
	unsigned int bit;
	u8 pins = 0;

	for (bit = 0; bit < 4; bit++)
		if (nibble & BIT(bit))
			pins |= pin(port, HD44780_PIN_DB4 + bit);
	return pins;
}

u8 hd44780_port_data_pins(const struct hd44780_port *port)
{
	return nibble_pins(port, 0xf);
}

static u8 with_backlight(const struct hd44780_port *port, u8 state)
{
	if (port->backlight_on != port->wiring.backlight_active_low)
		return state | pin(port, HD44780_PIN_BACKLIGHT);
	return state & ~pin(port, HD44780_PIN_BACKLIGHT);
}

/*
 * After an error nothing more is sent, as nobody knows which nibble comes next.
 * The I2C core itself resends after lost arbitration, which repair must then undo.
 */
static int send_stream(struct hd44780_port *port)
{
	if (port->count && !port->error)
		port->error = port->send(port, port->stream, port->count);
	port->count = 0;
	return port->error;
}

static void put_state(struct hd44780_port *port, u8 state)
{
	if (port->count == port->stream_max)
		send_stream(port);
	port->state = with_backlight(port, state);
	port->stream[port->count++] = port->state;
}

/* RS and R/W must be steady before E rises. Returns the states that this took. */
static unsigned int put_control(struct hd44780_port *port, u8 state)
{
	if (!((port->state ^ state) & (pin(port, HD44780_PIN_RS) | pin(port, HD44780_PIN_RW))))
		return 0;
	put_state(port, state);
	return 1;
}

static void put_pulse(struct hd44780_port *port, unsigned int chip, u8 state)
{
	put_state(port, state | enable_pin(port, chip));
	put_state(port, state);
}

int hd44780_port_strobe(struct hd44780_bus *bus, unsigned int chip, u8 byte)
{
	struct hd44780_port *port = to_port(bus);
	u8 state = nibble_pins(port, byte >> 4);

	put_control(port, state);
	put_pulse(port, chip, state);
	return send_stream(port);
}

static void put_op(struct hd44780_port *port, unsigned int chip, u16 op, unsigned int padding)
{
	u8 rs = op & HD44780_OP_DATA ? pin(port, HD44780_PIN_RS) : 0;
	u8 first = rs | nibble_pins(port, op >> 4);
	unsigned int waited;

	for (waited = put_control(port, first); waited < padding; waited++)
		put_state(port, port->state);
	put_pulse(port, chip, first);
	put_pulse(port, chip, rs | nibble_pins(port, op));
}

int hd44780_port_write(struct hd44780_bus *bus, unsigned int chip, const u16 *ops,
		       unsigned int count, u32 gap_ns)
{
	struct hd44780_port *port = to_port(bus);
	/* The state that raises E again is itself part of the gap. */
	unsigned int padding = DIV_ROUND_UP(max(gap_ns, 1U), port->state_ns) - 1;
	unsigned int done;
	int err;

	put_op(port, chip, ops[0], 0);
	for (done = 1; done < count; done++)
		put_op(port, chip, ops[done], padding);

	err = send_stream(port);
	if (err)
		return err;
	return count;
}

static int read_nibble(struct hd44780_port *port, unsigned int chip, u8 state)
{
	int err, bit, levels, nibble = 0;

	put_state(port, state | enable_pin(port, chip));
	err = send_stream(port);
	if (err)
		return err;
	levels = port->sample(port);
	if (levels < 0)
		return levels;
	put_state(port, state);

	for (bit = 0; bit < 4; bit++)
		if (levels & pin(port, HD44780_PIN_DB4 + bit))
			nibble |= BIT(bit);
	return nibble;
}

/* Only for a port whose high pins are merely pulled up, so that the chip can drive them. */
int hd44780_port_read(struct hd44780_bus *bus, unsigned int chip, bool data)
{
	struct hd44780_port *port = to_port(bus);
	u8 state = hd44780_port_data_pins(port) | pin(port, HD44780_PIN_RW);
	int err, high, low;

	if (data)
		state |= pin(port, HD44780_PIN_RS);
	put_control(port, state);
	high = read_nibble(port, chip, state);
	if (high < 0)
		return high;
	low = read_nibble(port, chip, state);
	if (low < 0)
		return low;
	err = send_stream(port);
	if (err)
		return err;
	return high << 4 | low;
}

void hd44780_port_set_backlight(struct hd44780_bus *bus, bool on, const u8 levels[HD44780_COLOURS])
{
	to_port(bus)->backlight_on = on;
}

int hd44780_port_finish(struct hd44780_bus *bus)
{
	struct hd44780_port *port = to_port(bus);
	u8 state = with_backlight(port, port->state & ~pin(port, HD44780_PIN_RW));

	if (state != port->state)
		put_state(port, state);
	return send_stream(port);
}

/* Brings the pins from @state to rest. Nothing else may move as an enable falls. */
int hd44780_port_reset(struct hd44780_port *port, u8 state)
{
	u8 enables = enable_pin(port, 0) | enable_pin(port, 1);

	port->error = 0;
	port->count = 0;
	if (state & enables)
		put_state(port, state & ~enables);
	put_state(port, 0);
	return send_stream(port);
}

/* Replaces @map with hit,pin-map, if there is one. Returns false if its length is wrong. */
bool hd44780_port_read_map(struct device *dev, u32 map[HD44780_PIN_COUNT])
{
	if (!device_property_present(dev, "hit,pin-map"))
		return true;
	return device_property_count_u32(dev, "hit,pin-map") == HD44780_PIN_COUNT &&
	       !device_property_read_u32_array(dev, "hit,pin-map", map, HD44780_PIN_COUNT);
}

void hd44780_port_init(struct hd44780_port *port, u32 state_ns, unsigned int stream_max)
{
	port->state_ns = state_ns;
	port->stream_max = min_t(unsigned int, stream_max, HD44780_PORT_STREAM_MAX);
	port->bus.op_ns = STATES_PER_OP * state_ns;
}
