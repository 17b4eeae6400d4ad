// SPDX-License-Identifier: GPL-2.0
/* Panels: their names, lifetime, lock and power. */
#include <linux/mm.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "sim.h"

#define LINE_CELLS		40
#define MAX_GPIO_CALL_NS	NSEC_PER_MSEC
#define MAX_SUPPLY_MV		5500
#define MAX_GLYPH_SLOTS		8
#define KNOWN_FLAGS		(SIM_SPLIT_ROW | SIM_RESET_FAILS | SIM_GPIO_SLEEPS | \
				 SIM_GPIO_NO_MULTIPLE | SIM_LIGHT_FET | SIM_LOG_PINS)

static LIST_HEAD(panels);
static DEFINE_MUTEX(panels_lock);

/*
 * A front may run ahead of the clock and then sleep until it has caught up, so
 * that a transfer's timing is exact. The panel's time never runs backwards.
 */
void sim_lock_at(struct sim_panel *panel, u64 time) __acquires(&panel->lock)
{
	unsigned long flags;

	spin_lock_irqsave(&panel->lock, flags);
	panel->irq_flags = flags;
	panel->now = max(panel->now, time);
}

void sim_lock(struct sim_panel *panel) __acquires(&panel->lock)
{
	sim_lock_at(panel, 0);
	panel->now = max(panel->now, sim_clock());
}

void sim_unlock(struct sim_panel *panel) __releases(&panel->lock)
{
	spin_unlock_irqrestore(&panel->lock, panel->irq_flags);
}

static bool has_supply(const struct sim_panel *panel)
{
	return sim_pin(panel, SIM_PIN_POWER) && !panel->faults.unplugged;
}

const struct sim_target *sim_bus_target(const struct sim_panel *panel)
{
	static const struct sim_target *const targets[SIM_BUSES] = {
		[SIM_BUS_PCF8574] = &sim_pcf8574,
		[SIM_BUS_MCP23008] = &sim_mcp23008,
		[SIM_BUS_MCP23017] = &sim_mcp23017,
		[SIM_BUS_I2C] = &sim_serial,
	};

	return targets[panel->config.bus];
}

const struct sim_target *sim_light_target(const struct sim_panel *panel)
{
	static const struct sim_target *const targets[SIM_LIGHTS] = {
		[SIM_LIGHT_PCA9633] = &sim_pca9633,
		[SIM_LIGHT_SGM31323] = &sim_sgm31323,
		[SIM_LIGHT_SN3193] = &sim_sn3193,
		[SIM_LIGHT_DFROBOT_V2] = &sim_dfrobot_v2,
	};

	return targets[panel->config.light];
}

void sim_board_reset(struct sim_panel *panel)
{
	if (sim_bus_target(panel))
		sim_bus_target(panel)->reset(panel);
	if (sim_light_target(panel))
		sim_light_target(panel)->reset(panel);
	panel->stats.board_resets++;
	sim_glass_update_light(panel);
}

static void stop_controllers(struct sim_panel *panel)
{
	if (!panel->powered)
		return;
	panel->powered = false;
	for (struct sim_chip *chip = panel->chip; chip < sim_chips_end(panel); chip++) {
		chip->in_pulse = false;
		chip->driving = false;
	}
	sim_log(panel, (struct sim_event){ .type = SIM_EVENT_POWER });
	sim_glass_update(panel);
}

void sim_power_off(struct sim_panel *panel)
{
	panel->board_powered = false;
	panel->serial.holds_bus = false;
	stop_controllers(panel);
}

void sim_power_on(struct sim_panel *panel, bool reset_works, u32 seed)
{
	if (!has_supply(panel))
		return;
	if (!panel->board_powered) {
		sim_board_reset(panel);
		panel->answers_from = panel->now + (u64)panel->config.start_up_ms * NSEC_PER_MSEC;
	}
	panel->board_powered = true;
	if (panel->faults.no_panel)
		stop_controllers(panel);
	if (panel->powered || panel->faults.no_panel)
		return;
	panel->powered = true;
	panel->stats.power_ons++;
	for (struct sim_chip *chip = panel->chip; chip < sim_chips_end(panel); chip++) {
		sim_chip_power_on(chip, reset_works, seed + chip->index);
		chip->driving = sim_pin(panel, SIM_PIN_E + chip->index) &&
				sim_pin(panel, SIM_PIN_RW);
	}
	sim_log(panel, (struct sim_event){ .type = SIM_EVENT_POWER, .byte = 1 });
	sim_glass_update(panel);
}

void sim_power_follow_supply(struct sim_panel *panel)
{
	if (has_supply(panel))
		sim_power_on(panel, !(panel->config.flags & SIM_RESET_FAILS), 0);
	else
		sim_power_off(panel);
}

static bool geometry_is_valid(const struct sim_config *config)
{
	u32 rows = config->rows, columns = config->columns;

	if (!rows || rows > SIM_MAX_ROWS || !columns || columns > SIM_MAX_COLUMNS)
		return false;
	if (config->model == SIM_KS0073 && (rows != 4 || columns != 20))
		return false;
	if (config->bus > SIM_BUS_PCF8574 && rows * columns > SIM_DDRAM_SIZE &&
	    (config->bus == SIM_BUS_I2C || config->wiring[SIM_PIN_E2] >= SIM_GROUND))
		return false;
	if (config->flags & SIM_SPLIT_ROW && (rows != 1 || columns % 2))
		return false;
	return (rows == 1 || columns <= LINE_CELLS) && config->row_offset <= LINE_CELLS;
}

static bool wiring_is_valid(const struct sim_config *config)
{
	unsigned int port_bits = config->bus == SIM_BUS_MCP23017 ? 16 : 8;

	for (int pin = 0; pin < SIM_PINS; pin++) {
		bool on_port = sim_on_i2c(config) && pin != SIM_PIN_POWER;
		u8 line = config->wiring[pin];

		if (line < SIM_GROUND && line >= (on_port ? port_bits : SIM_GPIO_LINES))
			return false;
	}
	return !(config->inverted & SIM_DATA_PINS && config->bus == SIM_BUS_PCF8574);
}

static bool parts_are_valid(const struct sim_config *config)
{
	if (config->model >= SIM_MODELS || config->bus >= SIM_BUSES || config->light >= SIM_LIGHTS)
		return false;
	if (config->light && !sim_on_i2c(config))
		return false;
	return (config->model >= SIM_AIP31068) == (config->bus == SIM_BUS_I2C) &&
	       config->supply_mv <= MAX_SUPPLY_MV && config->glyph_slots <= MAX_GLYPH_SLOTS;
}

static bool config_is_valid(const struct sim_config *config)
{
	return config->name[0] && memchr(config->name, 0, sizeof(config->name)) &&
	       parts_are_valid(config) && !(config->flags & ~KNOWN_FLAGS) &&
	       config->oscillator_hz && config->gpio_call_ns <= MAX_GPIO_CALL_NS &&
	       geometry_is_valid(config) && wiring_is_valid(config);
}

static void connect_pins(struct sim_panel *panel)
{
	const u32 high_if_open = SIM_DATA_PINS | SIM_BIT(SIM_PIN_BACKLIGHT) |
				 SIM_BIT(SIM_PIN_POWER);

	for (int pin = 0; pin < SIM_PINS; pin++) {
		if (panel->config.wiring[pin] == SIM_OPEN)
			panel->pins |= SIM_BIT(pin) & high_if_open;
		else if (panel->config.wiring[pin] != SIM_GROUND)
			panel->wired |= SIM_BIT(pin);
	}
	panel->pins |= panel->wired & SIM_DATA_PINS;
}

static void assemble(struct sim_panel *panel, const struct sim_config *config)
{
	kref_init(&panel->ref);
	spin_lock_init(&panel->lock);
	panel->config = *config;
	panel->config.row_offset = config->row_offset ?: config->columns;
	panel->model = sim_models[config->model];
	panel->chips = DIV_ROUND_UP(config->rows * config->columns, SIM_DDRAM_SIZE);
	panel->glass.model = config->model;
	panel->glass.rows = config->rows;
	panel->glass.columns = config->columns;
	for (struct sim_chip *chip = panel->chip; chip < sim_chips_end(panel); chip++) {
		chip->panel = panel;
		chip->index = chip - panel->chip;
	}
	connect_pins(panel);

	sim_lock(panel);
	sim_glass_update(panel);
	sim_power_follow_supply(panel);
	memset(&panel->stats, 0, sizeof(panel->stats));
	sim_unlock(panel);
}

static struct sim_panel *lookup(const char *name)
{
	struct sim_panel *panel;

	lockdep_assert_held(&panels_lock);
	list_for_each_entry(panel, &panels, node)
		if (!strcmp(panel->config.name, name))
			return panel;
	return NULL;
}

struct sim_panel *sim_panel_create(const struct sim_config *config)
{
	struct sim_panel *panel;

	if (!config_is_valid(config))
		return ERR_PTR(-EINVAL);
	panel = kzalloc(sizeof(*panel), GFP_KERNEL);
	if (!panel)
		return ERR_PTR(-ENOMEM);
	assemble(panel, config);

	mutex_lock(&panels_lock);
	if (lookup(config->name)) {
		kfree(panel);
		panel = ERR_PTR(-EEXIST);
	} else {
		list_add(&panel->node, &panels);
	}
	mutex_unlock(&panels_lock);
	return panel;
}

struct sim_panel *sim_panel_find(const char *name)
{
	struct sim_panel *panel;

	mutex_lock(&panels_lock);
	panel = lookup(name);
	if (panel)
		kref_get(&panel->ref);
	mutex_unlock(&panels_lock);
	return panel ?: ERR_PTR(-ENOENT);
}

static void release(struct kref *ref)
{
	struct sim_panel *panel = container_of(ref, struct sim_panel, ref);

	sim_panic_disarm(panel);
	list_del(&panel->node);
	kvfree(panel->log.events);
	kfree(panel);
}

void sim_panel_put(struct sim_panel *panel)
{
	mutex_lock(&panels_lock);
	kref_put(&panel->ref, release);
	mutex_unlock(&panels_lock);
}

static void put_action(void *panel)
{
	sim_panel_put(panel);
}

struct sim_panel *devm_sim_panel_find(struct device *dev, const char *name)
{
	struct sim_panel *panel = sim_panel_find(name);
	int err;

	if (IS_ERR(panel)) {
		dev_err(dev, "no panel is named \"%s\"\n", name);
		return panel;
	}
	err = devm_add_action_or_reset(dev, put_action, panel);
	return err ? ERR_PTR(err) : panel;
}

struct sim_panel *devm_sim_panel_of(struct device *dev)
{
	const char *name = SIM_DEFAULT_PANEL;

	device_property_read_string(dev, "panel", &name);
	return devm_sim_panel_find(dev, name);
}
