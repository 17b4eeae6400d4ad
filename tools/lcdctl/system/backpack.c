// SPDX-License-Identifier: GPL-2.0
/*
 * Finds a PCF8574's pin map by talking to the panel under each known one. Every transfer
 * is one byte, which any adapter can do, and which only moves the register pointer of
 * an MCP230xx at the same address.
 */
#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "backpack.h"
#include "cli/lcd.h"
#include "process.h"

/* Enough for a clock of 50 kHz, the slowest that the driver takes. */
#define INSTRUCTION_US	250
#define CLEAR_US	8500

#define CLEAR		0x01
#define INCREMENT	0x06
#define DISPLAY_OFF	0x08
#define FOUR_BITS	0x28
#define SET_ADDRESS	0x80
#define PATTERN_ADDRESS	0x41

struct port {
	int fd;
	const struct board *board;
	bool failed;
};

/* The datasheet's way into four-bit mode, and the WS0010's. */
static const struct {
	unsigned int count;
	unsigned char nibbles[8];
} wake_ups[] = {
	{ 4, { 3, 3, 3, 2 } },
	{ 8, { 0, 0, 0, 0, 0, 2, 2, 8 } },
};

int backpack_open(unsigned int bus, unsigned int address, bool shared)
{
	char path[LCD_VALUE_SIZE];
	int fd, error;

	snprintf(path, sizeof(path), "/dev/i2c-%u", bus);
	if (access(path, F_OK))
		load_module("i2c-dev");
	fd = open(path, O_RDWR | O_CLOEXEC);
	if (fd < 0 || !ioctl(fd, shared ? I2C_SLAVE_FORCE : I2C_SLAVE, address))
		return fd;
	error = errno;
	close(fd);
	errno = error;
	return -1;
}

static int read_byte(int fd)
{
	union i2c_smbus_data data = { };
	struct i2c_smbus_ioctl_data call = { I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &data };

	return ioctl(fd, I2C_SMBUS, &call) < 0 ? -1 : data.byte;
}

bool backpack_answers(int fd)
{
	return read_byte(fd) >= 0;
}

static void put(struct port *port, unsigned char levels)
{
	struct i2c_smbus_ioctl_data call = { I2C_SMBUS_WRITE, levels, I2C_SMBUS_BYTE, NULL };

	port->failed = port->failed || ioctl(port->fd, I2C_SMBUS, &call) < 0;
}

static unsigned char bit(const struct port *port, enum port_pin pin)
{
	return 1 << port->board->pins[pin];
}

static unsigned char levels_for(const struct port *port, bool data, unsigned int nibble)
{
	unsigned char levels = data ? bit(port, PORT_RS) : 0;

	for (unsigned int i = 0; i < 4; i++)
		if (nibble >> i & 1)
			levels |= bit(port, PORT_DB4 + i);
	return port->board->light_active_low ? levels : levels | bit(port, PORT_LIGHT);
}

static void write_nibble(struct port *port, bool data, unsigned int nibble)
{
	unsigned char levels = levels_for(port, data, nibble);

	put(port, levels);
	put(port, levels | bit(port, PORT_E));
	put(port, levels);
}

static void write_op(struct port *port, bool data, unsigned char byte)
{
	write_nibble(port, data, byte >> 4);
	write_nibble(port, data, byte);
	usleep(!data && byte == CLEAR ? CLEAR_US : INSTRUCTION_US);
}

/* A high bit of the port is only a pull-up, so the panel can drive it. */
static int read_op(struct port *port, bool data)
{
	unsigned char levels = levels_for(port, data, 0xf) | bit(port, PORT_RW);
	int byte = 0;

	put(port, levels);
	for (int half = 0; half < 2; half++) {
		int seen;

		put(port, levels | bit(port, PORT_E));
		seen = read_byte(port->fd);
		put(port, levels);
		port->failed |= seen < 0;
		for (int i = 3; i >= 0; i--)
			byte = byte << 1 | !!(seen & bit(port, PORT_DB4 + i));
	}
	usleep(INSTRUCTION_US);
	return port->failed ? -1 : byte;
}

static void initialise(struct port *port, size_t way)
{
	for (unsigned int i = 0; i < wake_ups[way].count; i++) {
		write_nibble(port, false, wake_ups[way].nibbles[i]);
		usleep(CLEAR_US);
	}
	write_op(port, false, FOUR_BITS);
	write_op(port, false, DISPLAY_OFF);
	write_op(port, false, CLEAR);
	write_op(port, false, INCREMENT);
}

/* Data would read back over crossed lines too, but the chip's own counting would not. */
static bool pattern_reads_back(struct port *port)
{
	static const unsigned char pattern[] = { 0x12, 0x48, 0xed, 0xb7 };

	write_op(port, false, SET_ADDRESS | PATTERN_ADDRESS);
	for (int i = 0; i < (int)sizeof(pattern); i++) {
		if (read_op(port, false) != PATTERN_ADDRESS + i)
			return false;
		write_op(port, true, pattern[i]);
	}
	write_op(port, false, SET_ADDRESS | PATTERN_ADDRESS);
	for (size_t i = 0; i < sizeof(pattern); i++)
		if (read_op(port, true) != pattern[i])
			return false;
	write_op(port, false, CLEAR);
	return true;
}

/*
 * With every bit high, as after power-on, the panel is being read on any board. It can
 * pull only its data lines low, so a map that has RS or E on a low bit is not tried.
 */
static bool try_board(struct port *port, size_t way, int *idle)
{
	unsigned char control = bit(port, PORT_RS) | bit(port, PORT_E);

	put(port, 0xff);
	*idle = read_byte(port->fd);
	if (*idle < 0 || (*idle & control) != control)
		return false;
	put(port, ~bit(port, PORT_E));
	usleep(CLEAR_US);
	initialise(port, way);
	return pattern_reads_back(port);
}

/* The base of an NPN transistor, which is on when the bit is high, pulls the bit low. */
static const struct board *settle_light(const struct port *port, int idle)
{
	const struct board *usual = board_find("ywrobot");

	if (port->board == usual && idle & bit(port, PORT_LIGHT))
		return board_find("lcm1602");
	return port->board;
}

/* Returns true for a PCF8574 board whose pin map no earlier board has. */
static bool has_new_map(const struct board *board)
{
	for (const struct board *other = boards; other < board; other++)
		if (!memcmp(other->pins, board->pins, sizeof(board->pins)))
			return false;
	return board->chip == CHIP_PCF8574;
}

static const struct board *search(int fd)
{
	int idle;

	for (size_t way = 0; way < ARRAY_SIZE(wake_ups); way++) {
		for (const struct board *board = boards; board < boards + board_count; board++) {
			struct port port = { .fd = fd, .board = board };

			if (has_new_map(board) && try_board(&port, way, &idle))
				return settle_light(&port, idle);
		}
	}
	return NULL;
}

/* It takes under a second, and a signal would leave the panel in the middle of a byte. */
const struct board *backpack_detect(int fd)
{
	const struct board *board;
	sigset_t all, before;

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	board = search(fd);
	sigprocmask(SIG_SETMASK, &before, NULL);
	return board;
}
