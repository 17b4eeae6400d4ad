/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_PORT_H
#define HD44780_PORT_H

#include "bus.h"

struct device;

#define HD44780_PORT_STREAM_MAX	60

/* In the order of hit,pin-map. */
enum hd44780_port_pin {
	HD44780_PIN_RS,
	HD44780_PIN_RW,
	HD44780_PIN_E,
	HD44780_PIN_BACKLIGHT,
	HD44780_PIN_DB4,
	HD44780_PIN_COUNT = HD44780_PIN_DB4 + 4
};

/**
 * struct hd44780_port_wiring - how a board joins the panel to its port
 * @pins: the mask of each signal, or 0 where the port does not drive it
 * @second_enable: the mask of a second chip's E, or 0
 * @backlight_active_low: the light is on while its pin is low
 */
struct hd44780_port_wiring {
	u8 pins[HD44780_PIN_COUNT];
	u8 second_enable;
	bool backlight_active_low;
};

/**
 * struct hd44780_port - a panel on four data lines behind an 8-bit latch
 * @bus: its operations are hd44780_port_*(), and a reset of the transport's own
 * @wiring: the board
 * @send: puts 1 to @stream_max states on the pins, in turn
 * @sample: returns the levels of the pins. Only hd44780_port_read() needs it.
 * @state_ns: the least time from one state to the next
 * @stream_max: the most states that @send takes
 * @backlight_on: the state that the backlight is to have
 * @state: the pins, as they will be once the stream is sent
 * @error: the first error since hd44780_port_reset()
 * @count: the states in @stream
 * @stream: what is still to be sent
 *
 * The transport fills in @bus, except for its op_ns, and @wiring to @sample.
 */
struct hd44780_port {
	struct hd44780_bus bus;
	struct hd44780_port_wiring wiring;
	int (*send)(struct hd44780_port *port, const u8 *states, unsigned int count);
	int (*sample)(struct hd44780_port *port);

	u32 state_ns;
	unsigned int stream_max;
	bool backlight_on;
	u8 state;
	int error;
	unsigned int count;
	u8 stream[HD44780_PORT_STREAM_MAX];
};

bool hd44780_port_read_map(struct device *dev, u32 map[HD44780_PIN_COUNT]);
void hd44780_port_init(struct hd44780_port *port, u32 state_ns, unsigned int stream_max);
int hd44780_port_reset(struct hd44780_port *port, u8 state);
u8 hd44780_port_data_pins(const struct hd44780_port *port);

/* For struct hd44780_bus_ops. */
int hd44780_port_strobe(struct hd44780_bus *bus, unsigned int chip, u8 byte);
int hd44780_port_write(struct hd44780_bus *bus, unsigned int chip, const u16 *ops,
		       unsigned int count, u32 gap_ns);
int hd44780_port_read(struct hd44780_bus *bus, unsigned int chip, bool data);
void hd44780_port_set_backlight(struct hd44780_bus *bus, bool on, const u8 levels[HD44780_COLOURS]);
int hd44780_port_finish(struct hd44780_bus *bus);

#endif
