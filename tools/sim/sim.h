/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A front (GPIO, I2C, played steps) sets pins. The pins check their timing and
 * strobe a chip's interface, which pairs nibbles into bytes for the chip to
 * execute. The glass follows from the chips' registers.
 *
 * Whatever takes a panel or a chip runs between sim_lock() and sim_unlock(),
 * at the time panel->now, unless it is listed under "Unlocked".
 */
#ifndef SIM_H
#define SIM_H

#include <linux/bits.h>
#include <linux/kref.h>
#include <linux/list.h>
#include <linux/platform_device.h>
#include <linux/prandom.h>
#include <linux/spinlock.h>

#include "sim_abi.h"

#define SIM_VENDOR		"hd44780-sim"
#define SIM_I2C_TIMEOUT_MS	1000
#define SIM_DATA_PINS		0xffU
#define SIM_ADDRESS_PINS	(SIM_BIT(SIM_PIN_RS) | SIM_BIT(SIM_PIN_RW))
#define SIM_ENABLE_PINS		(SIM_BIT(SIM_PIN_E) | SIM_BIT(SIM_PIN_E2))

/* The HD44780U's, for struct sim_model_info. */
#define SIM_HD44780_TIMES	.instruction_time = 100, .data_time = 100, .clear_time = 4100

struct sim_chip;
struct sim_panel;

/* How one make of controller departs from the HD44780U. */
struct sim_model_info {
	u32 reset_ns;
	/* Execution times, in tenths of the oscillator's period. */
	u16 instruction_time, data_time, clear_time;
	u32 least_clear_ns;
	u32 flag_hangs_ns;	/* if it is read this soon after Clear */
	bool needs_waking;
	bool clear_keeps_address;
	bool clear_keeps_shift;
	bool syncs_on_zeros;
	bool read_hangs_bus;
	/* Sets the registers that an HD44780U lacks, after power-on. */
	void (*reset)(struct sim_chip *chip, bool reset_works, u32 seed);
	/* Returns true if it is done, else leaves what an HD44780U would be given. */
	bool (*execute)(struct sim_chip *chip, u8 *instruction);
	/* Returns true if the data byte was not for DDRAM or CGRAM. */
	bool (*take_data)(struct sim_chip *chip, u8 data);
	bool (*is_blank)(const struct sim_chip *chip);
	bool (*distorts)(const struct sim_chip *chip, unsigned int line);
	/* Where rows 2 and 3 do not continue rows 0 and 1: the line that a row shows, or -1. */
	int (*line_on_row)(const struct sim_chip *chip, unsigned int row);
	u32 (*drive_mv)(const struct sim_chip *chip);
};

/* A chip on the I2C bus. start() and write() return whether it acknowledges. */
struct sim_target {
	void (*reset)(struct sim_panel *panel);
	bool (*start)(struct sim_panel *panel, bool read);
	bool (*write)(struct sim_panel *panel, u8 byte);
	u8 (*read)(struct sim_panel *panel);
	/* Optional: the backlight's levels. */
	void (*shine)(const struct sim_panel *panel, u32 color[SIM_COLORS]);
};

/* Where a message to a chip with registers has got to. */
struct sim_pointer {
	u8 address;
	u32 bytes;		/* written so far, the register's address included */
};

struct sim_mcp {
	u8 regs[2][SIM_MCP_REGISTERS];
	struct sim_pointer pointer;
	u8 keys;
};

struct sim_light_chip {
	u8 regs[SIM_LIGHT_REGISTERS];
	struct sim_pointer pointer;
	u8 latched[SIM_COLORS];
	bool bus_in_use;
	u64 deaf_until;
};

/* The framing of a controller's own I2C. */
struct sim_serial {
	bool has_control;
	u8 control;
	bool holds_bus;		/* until its power is cut */
};

/* Fires once @skip events have passed, @times times in a row. */
struct sim_countdown {
	u32 skip;
	u32 times;
};

struct sim_chip {
	struct sim_panel *panel;
	unsigned int index;
	struct sim_registers regs;

	u64 deaf_until;
	u64 busy_until;
	u64 address_settles;
	u8 lagging_address;
	u64 flag_hangs_until;
	bool flag_hung;
	u8 wake_ups_owed;	/* Function Sets, after a failed reset */
	bool read_prepared;

	bool byte_lost;		/* its first half came while busy */
	u8 zero_nibbles;

	bool in_pulse;		/* saw E rise */
	bool driving;
	bool wrote;		/* in the last pulse */
	u8 output;
	u64 rise_ns;
	u64 fall_ns;

	struct sim_countdown stray_pulse;
	struct sim_countdown lost_pulse;
};

struct sim_faults {
	struct sim_countdown i2c;
	struct sim_countdown gpio;
	struct sim_countdown panic;
	bool panic_is_mock;
	bool panicked;
	u32 hang_ms;
	u32 loose_one_in;
	struct rnd_state loose;
	bool no_panel;
	bool no_light;
	bool unplugged;
	u8 unplugged_data;
	bool busy_stuck;
	bool busy_level;
	u8 lines_low;
	u8 lines_high;
};

struct sim_log {
	struct sim_event *events;
	u32 size;
	u32 first;
	u32 count;
};

struct sim_panel {
	struct list_head node;
	struct kref ref;
	struct sim_config config;
	const struct sim_model_info *model;
	unsigned int chips;
	u32 wired;		/* the pins that a host can move */

	spinlock_t lock;	/* everything below */
	unsigned long irq_flags;
	u64 now;
	bool powered;		/* the controllers */
	bool board_powered;	/* the expander and the backlight chip */
	u64 answers_from;	/* the time at which they have started up */

	u32 gpio_levels;
	u32 gpio_outputs;
	u8 port;
	struct sim_mcp mcp;
	struct sim_light_chip light;
	struct sim_serial serial;

	u32 pins;
	u32 driven;		/* the pins that the host holds, rather than a pull-up */
	u64 address_change_ns;
	u64 data_change_ns;

	struct sim_chip chip[SIM_MAX_CHIPS];
	struct sim_faults faults;
	struct sim_glass glass;
	struct sim_stats stats;
	struct sim_log log;
};

static inline bool sim_pin(const struct sim_panel *panel, enum sim_pin pin)
{
	return panel->pins & SIM_BIT(pin);
}

static inline struct sim_chip *sim_chips_end(struct sim_panel *panel)
{
	return panel->chip + panel->chips;
}

static inline bool sim_on_i2c(const struct sim_config *config)
{
	return config->bus >= SIM_BUS_PCF8574;
}

static inline enum sim_instruction sim_kind(u8 instruction)
{
	return fls(instruction) - 1;
}

/* Unlocked */
u64 sim_clock(void);
void sim_clock_query(struct sim_clock *clock);
void sim_sleep_until(u64 deadline);
struct sim_panel *sim_panel_create(const struct sim_config *config);
struct sim_panel *sim_panel_find(const char *name);
struct sim_panel *devm_sim_panel_find(struct device *dev, const char *name);
struct sim_panel *devm_sim_panel_of(struct device *dev);
void sim_panel_put(struct sim_panel *panel);
int sim_log_start(struct sim_panel *panel, unsigned long size);
void sim_panic_arm(struct sim_panel *panel);
void sim_panic_disarm(struct sim_panel *panel);
void sim_panic_if_due(struct sim_panel *panel);
int sim_standalone_add(void);
void sim_standalone_remove(void);

void sim_lock_at(struct sim_panel *panel, u64 time) __acquires(&panel->lock);
void sim_lock(struct sim_panel *panel) __acquires(&panel->lock);
void sim_unlock(struct sim_panel *panel) __releases(&panel->lock);

/* panel.c */
void sim_power_off(struct sim_panel *panel);
void sim_power_on(struct sim_panel *panel, bool reset_works, u32 seed);
void sim_power_follow_supply(struct sim_panel *panel);
void sim_board_reset(struct sim_panel *panel);
const struct sim_target *sim_bus_target(const struct sim_panel *panel);
const struct sim_target *sim_light_target(const struct sim_panel *panel);

/* pins.c */
u32 sim_pins_on_lines(const struct sim_panel *panel, u32 lines);
void sim_pins_set(struct sim_panel *panel, u32 mask, u32 levels, u32 driven);
void sim_pins_drive(struct sim_panel *panel, u32 mask, u32 levels, u32 outputs);
u8 sim_pins_data_in(const struct sim_panel *panel);
u32 sim_pins_sample_lines(struct sim_panel *panel, u32 lines, u32 levels);
u8 sim_pins_sample(struct sim_panel *panel);

/* interface.c */
u8 sim_interface_begin_read(struct sim_chip *chip);
void sim_interface_strobe(struct sim_chip *chip, bool injected);
void sim_interface_take_byte(struct sim_chip *chip, bool rs, u8 byte);

/* chip.c */
void sim_chip_power_on(struct sim_chip *chip, bool reset_works, u32 seed);
void sim_chip_scramble(struct sim_chip *chip, u32 seed);
void sim_chip_stay_busy(struct sim_chip *chip, u64 ns);
bool sim_chip_busy(const struct sim_chip *chip);
unsigned int sim_chip_line_length(const struct sim_chip *chip);
int sim_chip_ddram_index(const struct sim_chip *chip);
void sim_chip_write(struct sim_chip *chip, bool rs, u8 byte);
u8 sim_chip_status(const struct sim_chip *chip);
u8 sim_chip_peek(struct sim_chip *chip);
void sim_chip_finish_read(struct sim_chip *chip);

/* glass.c */
bool sim_glass_update(struct sim_panel *panel);
void sim_glass_update_light(struct sim_panel *panel);

/* lights.c */
void sim_light_overhear(struct sim_panel *panel);

/* mcp230xx.c */
int sim_mcp_upset(struct sim_panel *panel, u32 address, u8 value);
int sim_mcp_set_keys(struct sim_panel *panel, unsigned long keys);

/* log.c */
void sim_log(struct sim_panel *panel, struct sim_event event);
bool sim_log_take(struct sim_panel *panel, struct sim_event *event);
__printf(3, 4) void sim_violation(struct sim_chip *chip, enum sim_violation kind,
				  const char *format, ...);

/* fault.c */
bool sim_countdown_fires(struct sim_countdown *countdown);
bool sim_i2c_byte_fails(struct sim_panel *panel);
int sim_fault_inject(struct sim_panel *panel, const struct sim_fault *fault);

/* i2c.c */
struct i2c_board_info;
int sim_i2c_add_client(struct platform_device *pdev, const struct i2c_board_info *info);

extern const struct sim_model_info *const sim_models[SIM_MODELS];
extern const struct sim_model_info sim_st7032, sim_us2066;
extern const struct sim_target sim_pcf8574, sim_mcp23008, sim_mcp23017, sim_serial;
extern const struct sim_target sim_pca9633, sim_sgm31323, sim_sn3193, sim_dfrobot_v2;
extern struct miscdevice sim_device;
extern struct platform_driver sim_gpio_driver;
extern struct platform_driver sim_i2c_driver;
extern struct platform_driver sim_pwm_driver;

#endif
