// SPDX-License-Identifier: GPL-2.0
/* A panel and a device for the driver, on a machine with no device tree. */
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/gpio/machine.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "sim.h"

#define DISPLAY_NAME		"hd44780-lcd"
#define GROVE_LIGHT_ADDRESS	0x62

static char *size;
module_param(size, charp, 0444);
MODULE_PARM_DESC(size, "Make a display of COLUMNSxROWS, such as 20x4");

static char *bus = "gpio-4bit";
module_param(bus, charp, 0444);
MODULE_PARM_DESC(bus, "Its bus (default gpio-4bit), or a controller with I2C of its own");

static bool bare;
module_param(bare, bool, 0444);
MODULE_PARM_DESC(bare, "Make only the panel and its bus, for lcdctl setup or attach to find");

static const struct board {
	const char *name;
	enum sim_bus bus;
	const char *client;
	enum sim_model model;
	enum sim_light light;
} boards[] = {
	{ "gpio-4bit", SIM_BUS_GPIO4 },
	{ "gpio-8bit", SIM_BUS_GPIO8 },
	{ "pcf8574", SIM_BUS_PCF8574, "hd44780-pcf8574" },
	{ "mcp23008", SIM_BUS_MCP23008, "lcd-backpack" },
	{ "mcp23017", SIM_BUS_MCP23017, "lcd-pi-plate" },
	{ "aip31068", SIM_BUS_I2C, "aip31068", SIM_AIP31068, SIM_LIGHT_PCA9633 },
	{ "st7032", SIM_BUS_I2C, "st7032", SIM_ST7032 },
	{ "us2066", SIM_BUS_I2C, "us2066", SIM_US2066 },
};

static struct sim_panel *panel;
static struct platform_device *front, *display;
static struct gpiod_lookup_table *lookup;

static int add_device(struct platform_device **device, const char *name,
		      const struct property_entry *properties)
{
	const struct platform_device_info info = {
		.name = name,
		.id = PLATFORM_DEVID_NONE,
		.properties = properties,
	};
	struct platform_device *added = platform_device_register_full(&info);

	if (IS_ERR(added))
		return PTR_ERR(added);
	*device = added;
	return 0;
}

static struct gpiod_lookup *add_lines(struct gpiod_lookup *entry, const char *function,
				      unsigned int first, unsigned int count)
{
	for (unsigned int i = 0; i < count; i++)
		*entry++ = GPIO_LOOKUP_IDX(sim_gpio_driver.driver.name, first + i, function, i,
					   GPIO_ACTIVE_HIGH);
	return entry;
}

static int add_lookup(void)
{
	unsigned int first = panel->config.bus == SIM_BUS_GPIO8 ? SIM_PIN_DB0 : SIM_PIN_DB4;
	struct gpiod_lookup *entry;

	lookup = kzalloc(struct_size(lookup, table, SIM_PINS + 1), GFP_KERNEL);
	if (!lookup)
		return -ENOMEM;
	lookup->dev_id = DISPLAY_NAME;
	entry = add_lines(lookup->table, "data", first, SIM_PIN_DB7 + 1 - first);
	entry = add_lines(entry, "enable", SIM_PIN_E, panel->chips);
	entry = add_lines(entry, "rs", SIM_PIN_RS, 1);
	entry = add_lines(entry, "rw", SIM_PIN_RW, 1);
	add_lines(entry, "backlight", SIM_PIN_BACKLIGHT, 1);
	gpiod_add_lookup_table(lookup);
	return 0;
}

static int add_on_gpio(void)
{
	const struct property_entry lcd[] = {
		PROPERTY_ENTRY_U32("display-width-chars", panel->config.columns),
		PROPERTY_ENTRY_U32("display-height-chars", panel->config.rows),
		PROPERTY_ENTRY_U32("hit,oscillator-hz", 190000),
		PROPERTY_ENTRY_STRING("hit,character-rom", "a00"),
		PROPERTY_ENTRY_BOOL("hit,read-enable"),
		{ }
	};
	int err;

	/* The GPIO chip would share a software node of its parent's, and free it too. */
	err = add_device(&front, sim_gpio_driver.driver.name, NULL);
	if (err || bare)
		return err;
	err = add_lookup();
	if (err)
		return err;
	return add_device(&display, DISPLAY_NAME, lcd);
}

static const struct software_node *describe_client(void)
{
	static struct property_entry lcd[5];
	static const struct software_node node = { .properties = lcd };

	lcd[0] = PROPERTY_ENTRY_U32("display-width-chars", panel->config.columns);
	lcd[1] = PROPERTY_ENTRY_U32("display-height-chars", panel->config.rows);
	if (panel->config.light) {
		lcd[2] = PROPERTY_ENTRY_STRING("hit,backlight-chip", "pca9633");
		lcd[3] = PROPERTY_ENTRY_U32("hit,backlight-address", GROVE_LIGHT_ADDRESS);
	}
	return &node;
}

/* The client goes when its adapter does. */
static int add_on_i2c(const struct board *board)
{
	const struct property_entry adapter[] = {
		PROPERTY_ENTRY_STRING("panels", SIM_DEFAULT_PANEL),
		PROPERTY_ENTRY_U32("clock-frequency", I2C_MAX_STANDARD_MODE_FREQ),
		{ }
	};
	struct i2c_board_info info = {
		.addr = panel->config.i2c_address,
		.swnode = describe_client(),
	};
	int err;

	if (!IS_ENABLED(CONFIG_I2C)) {
		pr_err("bus=%s needs a kernel with I2C\n", bus);
		return -EINVAL;
	}
	strscpy(info.type, board->client, sizeof(info.type));
	err = add_device(&front, sim_i2c_driver.driver.name, adapter);
	if (err || bare)
		return err;
	return sim_i2c_add_client(front, &info);
}

static struct sim_panel *create_panel(const struct board *board)
{
	struct sim_config config;
	unsigned int columns, rows;
	char extra;

	if (sscanf(size, "%2ux%1u%c", &columns, &rows, &extra) != 2)
		return ERR_PTR(-EINVAL);
	config = sim_default_config(columns, rows, board->bus);
	sim_set_model(&config, board->model);
	config.light = board->light;
	config.light_address = GROVE_LIGHT_ADDRESS;
	strscpy(config.name, SIM_DEFAULT_PANEL, sizeof(config.name));
	return sim_panel_create(&config);
}

static const struct board *find_board(void)
{
	for (int i = 0; i < ARRAY_SIZE(boards); i++)
		if (!strcmp(boards[i].name, bus))
			return &boards[i];
	return NULL;
}

int sim_standalone_add(void)
{
	const struct board *board = find_board();
	int err;

	if (!board) {
		pr_err("bus must be gpio-4bit, gpio-8bit, pcf8574, mcp23008, mcp23017, aip31068, st7032 or us2066\n");
		return -EINVAL;
	}
	if (!size)
		return 0;
	panel = create_panel(board);
	if (PTR_ERR(panel) == -EINVAL)
		pr_err("size must be COLUMNSxROWS, up to %s or 80x1\n",
		       board->bus > SIM_BUS_PCF8574 ? "20x4, 40x2" : "40x4");
	if (IS_ERR(panel))
		return PTR_ERR(panel);

	err = board->client ? add_on_i2c(board) : add_on_gpio();
	if (err)
		sim_standalone_remove();
	return err;
}

void sim_standalone_remove(void)
{
	if (!panel)
		return;
	platform_device_unregister(display);
	if (lookup)
		gpiod_remove_lookup_table(lookup);
	kfree(lookup);
	platform_device_unregister(front);
	sim_panel_put(panel);
}
