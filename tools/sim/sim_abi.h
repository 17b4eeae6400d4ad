/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The simulator, hd44780_sim.ko, as user space sees it.
 *
 * Open SIM_DEVICE once for each panel. SIM_IOC_CREATE makes a named panel and
 * ties the file to it. The panel can be driven, warmed and faulted at once, and
 * lives while any file or device-tree node refers to it. These nodes, children
 * of the root, put ordinary providers in front of it, and change none of its
 * pins by coming or going:
 *
 *	gpio: a-gpio {
 *		compatible = "hd44780-sim,gpio";
 *		panel = "a";			else SIM_DEFAULT_PANEL
 *		gpio-controller;
 *		#gpio-cells = <2>;
 *	};
 *	pwm: a-pwm {
 *		compatible = "hd44780-sim,pwm";
 *		panel = "a";
 *		#pwm-cells = <3>;
 *	};
 *	b-i2c {
 *		compatible = "hd44780-sim,i2c";
 *		panels = "b", "c";		modules, each at its own address
 *		clock-frequency = <400000>;	default 100000
 *		actual-frequency = <1000000>;	for a clock that the tree hides
 *		smbus-only;			bytes, with a command byte or without
 *		smbus-block;			with smbus-only: I2C blocks of 32 too
 *		smbus-quick-only;		with smbus-only: not even single bytes
 *		max-write-length = <8>;
 *		max-read-length = <1>;
 *		undeclared-write-length = <61>;	a longer write gives EINVAL, as on a CP2112
 *		bystander = <0x48>;		another device, which takes anything
 *		#address-cells = <1>;
 *		#size-cells = <0>;
 *		lcd@27 { ... };			or an "nxp,pcf8574"
 *	};
 *
 * So one overlay holds the providers and their consumers, and needs no symbols.
 *
 * Module parameters:
 *	clock=0x...	the address of User-Mode Linux's time_travel_time
 *	size=20x4	with no device tree: make the panel SIM_DEFAULT_PANEL and a
 *			device for the driver to bind to
 *	bus=gpio-4bit	its bus: also gpio-8bit, pcf8574, mcp23008 or mcp23017; or a
 *			controller on I2C: aip31068 (with a PCA9633), st7032 or us2066
 *	bare=1		with size=: leave out the device for the driver
 */
#ifndef SIM_ABI_H
#define SIM_ABI_H

#include <linux/ioctl.h>
#include <linux/types.h>

#define SIM_DEVICE		"/dev/hd44780-sim"
#define SIM_DEFAULT_PANEL	"default"

#define SIM_NAME_SIZE		32
#define SIM_MAX_ROWS		4
#define SIM_MAX_COLUMNS		80
#define SIM_MAX_CHIPS		2
#define SIM_DDRAM_SIZE		80
#define SIM_CGRAM_SIZE		64
#define SIM_DOT_ROWS		11
#define SIM_GPIO_LINES		32
#define SIM_COLORS		3	/* red, green, blue */

#define SIM_BIT(n)		(1U << (n))

/* The panel's pins. By default each is on the GPIO line of the same number. */
enum sim_pin {
	SIM_PIN_DB0 = 0,
	SIM_PIN_DB4 = 4,
	SIM_PIN_DB7 = 7,
	SIM_PIN_RS = 8,
	SIM_PIN_RW = 9,
	SIM_PIN_E = 10,
	SIM_PIN_E2 = 11,	/* rows 2 and 3 of a 40x4 */
	SIM_PIN_BACKLIGHT = 12,
	SIM_PIN_POWER = 13,	/* a GPIO line on every bus; also feeds a backpack */
	SIM_PINS
};

/* In sim_config.wiring. Open, the data pins, backlight and power are high. */
#define SIM_OPEN		0xff
#define SIM_GROUND		0xfe

enum sim_bus {
	SIM_BUS_GPIO4,
	SIM_BUS_GPIO8,
	SIM_BUS_PCF8574,	/* this and the rest are on I2C */
	SIM_BUS_MCP23008,	/* wired as Adafruit's backpack */
	SIM_BUS_MCP23017,	/* Adafruit's Pi plate, with its keys and three-colour light */
	SIM_BUS_I2C,		/* the controller's own; it has no pins but power */
	SIM_BUSES
};

enum sim_model {
	SIM_HD44780,
	SIM_KS0073,		/* 20x4 only */
	SIM_WS0010,
	SIM_AIP31068,		/* this and the rest need SIM_BUS_I2C */
	SIM_ST7032,
	SIM_US2066,
	SIM_MODELS
};

/* A backlight chip: a second I2C device, on the module's supply. */
enum sim_light {
	SIM_LIGHT_NONE,
	SIM_LIGHT_PCA9633,	/* red, green and blue at 04, 03, 02; levels to 255 */
	SIM_LIGHT_SGM31323,	/* at 06, 07, 08; a channel that is on has the level 1 to 192 */
	SIM_LIGHT_SN3193,	/* at 06, 05, 04; levels to 255 */
	SIM_LIGHT_DFROBOT_V2,	/* at 01, 02, 03; levels to 255 */
	SIM_LIGHTS
};

/* For SIM_IOC_SET_KEYS. */
#define SIM_KEY_SELECT		0x01
#define SIM_KEY_RIGHT		0x02
#define SIM_KEY_DOWN		0x04
#define SIM_KEY_UP		0x08
#define SIM_KEY_LEFT		0x10
#define SIM_KEYS		0x1f

/* sim_config.flags */
#define SIM_SPLIT_ROW		0x01	/* one row, its halves at 0x00 and 0x40 */
#define SIM_RESET_FAILS		0x02	/* at creation, and when the power pin rises */
#define SIM_GPIO_SLEEPS		0x04
#define SIM_GPIO_NO_MULTIPLE	0x08	/* no set_multiple or get_multiple */
/* Without this, an active-high backlight is on an NPN base, and its PCF8574 bit reads 0. */
#define SIM_LIGHT_FET		0x10
#define SIM_LOG_PINS		0x20	/* the log has SIM_EVENT_PINS too */

/* A panel of more than 80 cells has two controllers. It is powered on creation. */
struct sim_config {
	char name[SIM_NAME_SIZE];
	__u32 rows;
	__u32 columns;
	__u32 row_offset;	/* of rows 2 and 3 in their lines; 0 means columns */
	__u32 model;
	__u32 bus;
	__u32 flags;
	__u32 oscillator_hz;
	__u32 gpio_call_ns;	/* what each call to the GPIO chip costs */
	__u32 i2c_address;
	__u32 inverted;		/* SIM_BIT(pin): an inverter sits before this pin */
	__u8 wiring[16];	/* for each pin, its GPIO line or expander port bit (B0 is 8) */
	__u32 light;
	__u32 light_address;
	__u32 supply_mv;	/* ST7032, US2066 */
	__u32 glyph_slots;	/* ST7032: 8, 6 or 0, as its glass was made */
	__u32 start_up_ms;	/* on I2C: nothing answers for this long after the power comes */
};

static inline void sim_wire_port(struct sim_config *config, __u8 rs, __u8 rw, __u8 enable,
				 __u8 backlight, int db4, int step)
{
	int i;

	config->wiring[SIM_PIN_RS] = rs;
	config->wiring[SIM_PIN_RW] = rw;
	config->wiring[SIM_PIN_E] = enable;
	config->wiring[SIM_PIN_E2] = SIM_GROUND;
	config->wiring[SIM_PIN_BACKLIGHT] = backlight;
	for (i = 0; i < 4; i++)
		config->wiring[SIM_PIN_DB4 + i] = db4 + i * step;
}

/* A 270 kHz HD44780U on free GPIO calls, or on the usual board for that bus. */
static inline struct sim_config sim_default_config(__u32 columns, __u32 rows, enum sim_bus bus)
{
	struct sim_config config = {
		.rows = rows,
		.columns = columns,
		.bus = bus,
		.oscillator_hz = 270000,
		.i2c_address = bus > SIM_BUS_PCF8574 ? 0x20 : 0x27,
		.supply_mv = 3300,
		.glyph_slots = 8,
	};
	int dual = rows * columns > SIM_DDRAM_SIZE;
	int pin;

	for (pin = 0; pin < SIM_PINS; pin++)
		config.wiring[pin] = pin < SIM_PIN_DB4 && bus != SIM_BUS_GPIO8 ? SIM_OPEN : pin;
	config.wiring[SIM_PIN_POWER] = SIM_OPEN;
	if (bus == SIM_BUS_PCF8574) {
		sim_wire_port(&config, 0, dual ? SIM_GROUND : 1, 2, 3, 4, 1);
		config.wiring[SIM_PIN_E2] = dual ? 1 : SIM_GROUND;
	} else if (bus == SIM_BUS_MCP23008) {
		sim_wire_port(&config, 1, SIM_GROUND, 2, 7, 3, 1);
	} else if (bus == SIM_BUS_MCP23017) {
		sim_wire_port(&config, 15, 14, 13, SIM_OPEN, 12, -1);
	} else if (bus == SIM_BUS_I2C) {
		sim_wire_port(&config, SIM_GROUND, SIM_GROUND, SIM_GROUND, SIM_OPEN, SIM_OPEN, 0);
	}
	return config;
}

/* A controller with I2C of its own gets its address, and the slowest clock of its datasheet. */
static inline void sim_set_model(struct sim_config *config, enum sim_model model)
{
	config->model = model;
	if (model < SIM_AIP31068)
		return;
	config->i2c_address = model == SIM_US2066 ? 0x3c : 0x3e;
	config->oscillator_hz = model == SIM_ST7032 ? 350000 : 190000;
}

/* sim_cell.flags */
#define SIM_CELL_DRIVEN		0x01	/* else off, or a line not in use: code is ' ' */
#define SIM_CELL_CGRAM		0x02	/* dots is valid */
#define SIM_CELL_CURSOR		0x04
#define SIM_CELL_BLINK		0x08
#define SIM_CELL_TALL		0x10	/* the 5x10 font: 11 rows of dots, not 8 */
#define SIM_CELL_DISTORTED	0x20	/* US2066: scrolled, stretched, inverted or fading */

struct sim_cell {
	__u8 code;
	__u8 flags;
	__u8 dots[SIM_DOT_ROWS];	/* top row first, bit 0 rightmost */
};

/* What a person would see. */
struct sim_glass {
	__u32 rows;
	__u32 columns;
	__u32 model;
	__u32 backlight;	/* 0 or 1: the pin, or whether any colour is lit */
	__u32 pwm_permille;	/* the PWM chip's duty cycle; 0 while disabled */
	__u32 color[SIM_COLORS];	/* a backlight chip's levels; on the plate 0 or 1 */
	__u32 contrast;		/* ST7032: 0 to 63; US2066: the brightness, 0 to 255 */
	__u32 drive_mv;		/* ST7032: the voltage across the glass */
	struct sim_cell cells[SIM_MAX_ROWS][SIM_MAX_COLUMNS];
};

/* Interface states: 0 to 15 are 4-bit mode holding that high nibble. */
#define SIM_INTERFACE_4BIT	16
#define SIM_INTERFACE_8BIT	17
#define SIM_INTERFACES		18

/* One controller's memory and registers. */
struct sim_registers {
	__u8 ddram[SIM_DDRAM_SIZE];	/* the second line at 40; KS0073 rows at 20 each */
	__u8 cgram[SIM_CGRAM_SIZE];
	__u8 address;
	__u8 in_cgram;
	__u8 in_icons;		/* ST7032: data goes to the icon RAM */
	__u8 shift;		/* how far the text has moved left, modulo the line */
	__u8 interface;
	__u8 two_lines;		/* N */
	__u8 tall_font;		/* F */
	__u8 display_on;	/* D */
	__u8 cursor_on;		/* C */
	__u8 blink_on;		/* B */
	__u8 increment;		/* I/D */
	__u8 autoshift;		/* S */
	__u8 extended;		/* KS0073, US2066: RE */
	__u8 four_lines;	/* KS0073, US2066: NW */
	__u8 font_table;	/* WS0010: FT; US2066: ROM A, B, C as 0, 1, 2 */
	__u8 graphic;		/* WS0010: G/C */
	__u8 oled_power;	/* WS0010: PWR */
	__u8 cgram_codes;	/* the codes below this show CGRAM */
	__u8 second_set;	/* ST7032, US2066: IS */
	__u8 double_height;	/* ST7032, US2066: DH */
	__u8 contrast;		/* ST7032, US2066 */
	__u8 bias;		/* ST7032: BS F2 F1 F0 */
	__u8 icons_on;		/* ST7032: Ion */
	__u8 booster;		/* ST7032: Bon */
	__u8 follower;		/* ST7032: Fon */
	__u8 gain;		/* ST7032: R2 R1 R0 */
	/* The rest are the US2066's. */
	__u8 oled_set;		/* SD */
	__u8 owed;		/* the command that waits for its argument, or 0 */
	__u8 power_down;	/* PD */
	__u8 reversed;		/* REV */
	__u8 orientation;	/* BDC BDS; Newhaven's glass is upright at 2 */
	__u8 regulator;		/* the argument of 71 */
	__u8 oled_clock;	/* of D5 */
	__u8 phases;		/* of D9 */
	__u8 segment_pins;	/* of DA */
	__u8 vcomh;		/* of DB */
	__u8 vsl;		/* of DC */
	__u8 fade;		/* of 23 */
	__u8 wide_font;		/* FW */
	__u8 inverting_cursor;	/* B/W */
	__u8 glyphs_blink;	/* BE */
	__u8 height_format;	/* UD2 UD1 */
	__u8 shift_per_line;	/* DH', which turns dot scrolling off */
	__u8 scroll;		/* SQ */
	__u8 unscrolled_lines;	/* HS4 to HS1, inverted */
	__u8 unshifted_lines;	/* DS4 to DS1, inverted */
	__u8 missed_shifts[SIM_MAX_ROWS];	/* the part of shift that each line sat out */
};

/* An MCP230xx's registers, numbered as the MCP23008 has them. */
enum sim_mcp_register {
	SIM_MCP_IODIR,
	SIM_MCP_IPOL,
	SIM_MCP_GPINTEN,
	SIM_MCP_DEFVAL,
	SIM_MCP_INTCON,
	SIM_MCP_IOCON,
	SIM_MCP_GPPU,
	SIM_MCP_INTF,
	SIM_MCP_INTCAP,
	SIM_MCP_GPIO,
	SIM_MCP_OLAT,
	SIM_MCP_REGISTERS
};

#define SIM_LIGHT_REGISTERS	0x30

struct sim_state {
	__u32 chips;
	__u32 powered;
	__u32 pins;		/* SIM_BIT(pin): the levels from the host's side */
	__u32 busy;		/* SIM_BIT(chip) */
	__u32 panicked;		/* SIM_FAULT_MOCK_PANIC has struck */
	struct sim_registers chip[SIM_MAX_CHIPS];
	__u8 mcp[2][SIM_MCP_REGISTERS];		/* ports A and B */
	__u8 light[SIM_LIGHT_REGISTERS];	/* the backlight chip's registers */
};

enum sim_violation {
	SIM_BAD_E_CYCLE,	/* 1000 ns */
	SIM_BAD_E_WIDTH,	/* 450 ns */
	SIM_BAD_ADDRESS_SETUP,	/* 60 ns, RS and R/W */
	SIM_BAD_ADDRESS_HOLD,	/* 20 ns, or a change while E is high */
	SIM_BAD_DATA_SETUP,	/* 195 ns */
	SIM_BAD_DATA_HOLD,	/* 10 ns */
	SIM_BAD_READ_DELAY,	/* 360 ns; the sample is wrong */
	SIM_BAD_BUSY,		/* a write or a data read while busy; it is lost */
	SIM_BAD_POWER_ON,	/* a write too soon after power; it is lost */
	SIM_BAD_EARLY_POLL,	/* the busy flag read before it is valid; a WS0010's then hangs */
	SIM_BAD_CONTENTION,
	SIM_BAD_FLOATING,	/* a write with a wired data line left as an input */
	SIM_BAD_STALE_READ,	/* a data read with no address set; the byte is wrong */
	SIM_BAD_ADDRESS,	/* data to or from outside DDRAM */
	SIM_BAD_I2C_READ,	/* of a chip that cannot be read; an AiP31068 then hangs the bus */
	SIM_BAD_SETTING,	/* a byte that the chip's datasheet does not allow there */
	SIM_BAD_VOLTAGE,	/* over 7 V on an ST7032's glass, or 5 V in a US2066's core */
	SIM_VIOLATIONS
};

/* Numbered by the instruction's highest bit. */
enum sim_instruction {
	SIM_CLEAR,
	SIM_HOME,
	SIM_ENTRY_MODE,
	SIM_DISPLAY_CONTROL,
	SIM_SHIFT,
	SIM_FUNCTION_SET,
	SIM_SET_CGRAM,
	SIM_SET_DDRAM,
	SIM_INSTRUCTIONS
};

/* Since creation or SIM_IOC_RESET_STATS, summed over both controllers. */
struct sim_stats {
	__u64 violations[SIM_VIOLATIONS];
	__u64 total_violations;
	__u64 instructions[SIM_INSTRUCTIONS];
	__u64 total_instructions;
	__u64 display_offs;	/* Display Control with D = 0 */
	__u64 display_shifts;	/* Shift with S/C = 1 */
	__u64 line_flickers;	/* N changed with the display on */
	__u64 lit_rom_selections;	/* US2066: Function Selection B with the display on */
	__u64 data_writes;	/* to DDRAM and CGRAM */
	__u64 cgram_writes;
	__u64 data_reads;
	__u64 status_reads;
	__u64 e_pulses;		/* from the host, lost ones included */
	__u64 lost_pulses;	/* those that SIM_FAULT_LOST_PULSE dropped */
	__u64 rw_rises;
	__u64 backlight_changes;	/* of the pin, the PWM duty cycle or the colour */
	__u64 contrast_changes;		/* of sim_glass.contrast or drive_mv */
	__u64 power_ons;
	__u64 board_resets;	/* of the expander or the backlight chip */
	__u64 cell_changes;	/* in code or dots */
	__u64 cursor_changes;	/* a visible cursor came, went or moved */
	__u64 gpio_calls;
	__u64 interrupt_calls;		/* GPIO calls from a hard interrupt */
	__u64 direction_changes;	/* GPIO calls that set a line's direction */
	__u64 calls_before_dump;	/* gpio_calls when a panic's log was saved */
	__u64 i2c_transfers;	/* messages to this address, failed ones included */
	__u64 i2c_bytes;	/* written or read after the address */
	__u64 i2c_reads;	/* those messages that read */
	__u64 i2c_errors;	/* those that failed */
	__u64 failed_bytes;	/* that SIM_FAULT_I2C cut, to either chip of the module */
	__u64 longest_write;	/* in bytes, refused ones included */
	__u64 longest_transfer_ns;	/* for which one transfer held the bus */
	__u64 light_transfers;	/* messages to the backlight chip */
	__u64 last_change_ns;	/* when the last byte that changed a cell finished */
	__u64 last_byte_ns;	/* when the last byte written finished */
	__u64 events_dropped;	/* the log was full */
	char first_violation[128];
};

enum sim_event_type {
	SIM_EVENT_INSTRUCTION,	/* RS low: chip, byte */
	SIM_EVENT_DATA,		/* RS high: chip, byte, and the address it went to */
	SIM_EVENT_CELL,		/* row, column, cell: changed by the event before */
	SIM_EVENT_BACKLIGHT,	/* byte: the pin */
	SIM_EVENT_POWER,	/* byte: 0 or 1 */
	SIM_EVENT_FAULT,	/* byte: enum sim_fault_kind */
	SIM_EVENT_VIOLATION,	/* byte: enum sim_violation */
	SIM_EVENT_PINS,		/* byte: DB7 to DB0; address: the pins from RS up */
	SIM_EVENT_IOCON,	/* byte: the new value of that register of an MCP230xx */
};

struct sim_event {
	__u64 time_ns;
	__u8 type;
	__u8 chip;
	__u8 byte;
	__u8 address;
	__u8 in_cgram;
	__u8 row;
	__u8 column;
	struct sim_cell cell;
	__u8 padding[4];
};

/*
 * A count of 0 means now, or the very next one. Injected pulses and noise break
 * no rule themselves, but keep the chip busy, so the host's next byte may.
 */
enum sim_fault_kind {
	SIM_FAULT_HEAL,		/* replug, unstick, and forget faults yet to come */
	SIM_FAULT_STRAY_PULSE,	/* an extra E pulse after count more pulses */
	SIM_FAULT_LOST_PULSE,	/* count pulses arrive, and the next does not */
	SIM_FAULT_INTERFACE,	/* value: an interface state */
	SIM_FAULT_INSTRUCTION,	/* value: executed as an instruction */
	SIM_FAULT_SCRAMBLE,	/* value: the seed for junk in DDRAM and CGRAM */
	SIM_FAULT_POWER_CYCLE,	/* with the chip's own reset */
	SIM_FAULT_BROWN_OUT,	/* without it; value: the seed for the junk */
	SIM_FAULT_UNPLUG,	/* unpowered; GPIO reads give value (0 or 1), I2C a NAK */
	SIM_FAULT_REPLUG,
	SIM_FAULT_BUSY_STUCK,	/* value: the flag, 0 or 1 */
	SIM_FAULT_LINE_LOW,	/* value: the data pin */
	SIM_FAULT_LINE_HIGH,
	SIM_FAULT_LINE_OPEN,	/* both ends read it as high */
	SIM_FAULT_I2C,		/* count bytes pass, then value transfers fail */
	SIM_FAULT_GPIO,		/* count calls pass, then value calls fail */
	SIM_FAULT_NO_PANEL,	/* the expander answers, but has no panel on it until REPLUG */
	SIM_FAULT_I2C_HANG,	/* each transfer on the bus times out, after value ms or 1000 */
	SIM_FAULT_I2C_LOOSE,	/* one byte in value fails, at random from the seed count */
	SIM_FAULT_BOARD_RESET,	/* of the expander or the backlight chip, and not the panel */
	SIM_FAULT_MCP_REGISTER,	/* value: stored in register count; add 0x10 for port B */
	SIM_FAULT_NO_LIGHT,	/* the backlight chip is dark and silent until HEAL */
	/*
	 * The kernel panics inside the count-th GPIO call from now, once its lines have
	 * moved, with the reason SIM_PANIC_REASON. The counters are zeroed then. A value
	 * over 1 is that many panics, nested in successive calls. The last log dumper prints
	 * "hd44780-sim: |ROW|" for each row, with "?" for what is not ASCII, and then
	 * "hd44780-sim: backlight B, V violations, T us" and two more counters.
	 */
	SIM_FAULT_PANIC,
	/*
	 * The same moment, but the guest lives: only the driver's panic notifiers and log
	 * dumpers are called, with interrupts off. Then the panel is cut off from its GPIO
	 * lines until HEAL, and keeps its glass and its counters for the test to judge.
	 */
	SIM_FAULT_MOCK_PANIC,
	SIM_FAULT_KINDS
};

#define SIM_PANIC_REASON	"Simulated fault in the middle of a frame"

struct sim_fault {
	__u32 kind;
	__u32 chip;		/* for pulses, interface, instruction and scramble */
	__u32 count;
	__u32 value;
};

/* sim_step.flags */
#define SIM_STEP_READ		0x01	/* the host lets go of the data lines */
#define SIM_STEP_SAMPLE		0x02	/* after the wait, fill in sample */

/* Sets the data pins, RS, R/W and the enables at one instant, then waits. */
struct sim_step {
	__u32 pins;		/* SIM_BIT(pin); unwired pins keep their level */
	__u32 flags;
	__u32 wait_ns;
	__u32 sample;		/* DB7 to DB0 */
};

struct sim_buffer {
	__u64 address;
	__u64 count;		/* of bytes, steps or events */
};

struct sim_clock {
	__u64 now_ns;		/* raw virtual time with clock=, else monotonic */
	__u64 idle_ns;		/* summed over the CPUs; to 1 us on 6.12, a tick on 7.3 */
	__u64 busy_ns;		/* the rest */
};

#define SIM_IOC_TYPE		0xbd

/* These need no panel. Those without a structure take their argument by value. */
#define SIM_IOC_CREATE		_IOW(SIM_IOC_TYPE, 0, struct sim_config)
#define SIM_IOC_ATTACH		_IOW(SIM_IOC_TYPE, 1, char[SIM_NAME_SIZE])
/* Applies a compiled overlay, until removed or the file is closed. One a file. */
#define SIM_IOC_APPLY_OVERLAY	_IOW(SIM_IOC_TYPE, 2, struct sim_buffer)
#define SIM_IOC_REMOVE_OVERLAY	_IO(SIM_IOC_TYPE, 3)
#define SIM_IOC_GET_CLOCK	_IOR(SIM_IOC_TYPE, 4, struct sim_clock)
/*
 * A timer with this period in ns, 1000 or more, until 0 is given or the file is
 * closed. With it usleep_range() wakes near its lower bound. It is slow to run.
 */
#define SIM_IOC_SET_TICKER	_IO(SIM_IOC_TYPE, 5)

/* These give ENXIO until the file has a panel. */
#define SIM_IOC_GET_GLASS	_IOR(SIM_IOC_TYPE, 16, struct sim_glass)
#define SIM_IOC_GET_STATE	_IOR(SIM_IOC_TYPE, 17, struct sim_state)
#define SIM_IOC_GET_STATS	_IOR(SIM_IOC_TYPE, 18, struct sim_stats)
#define SIM_IOC_RESET_STATS	_IO(SIM_IOC_TYPE, 19)
#define SIM_IOC_SET_OSCILLATOR	_IO(SIM_IOC_TYPE, 20)
#define SIM_IOC_INJECT		_IOW(SIM_IOC_TYPE, 21, struct sim_fault)
/* Plays up to 4096 steps on the panel's pins, past any inverter or backpack. */
#define SIM_IOC_PLAY		_IOW(SIM_IOC_TYPE, 22, struct sim_buffer)
/* Starts an empty log with room for this many events, up to 2^20; 0 stops it. */
#define SIM_IOC_START_LOG	_IO(SIM_IOC_TYPE, 23)
/* Takes the oldest events out of the log, and returns how many. */
#define SIM_IOC_READ_LOG	_IOW(SIM_IOC_TYPE, 24, struct sim_buffer)
/* Holds down these SIM_KEY_ bits on the plate, and lets go of the others. */
#define SIM_IOC_SET_KEYS	_IO(SIM_IOC_TYPE, 25)

#endif
