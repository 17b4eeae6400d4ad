// SPDX-License-Identifier: GPL-2.0
/* The life of a rig: its panel, its nodes and its driver. */

#include <glob.h>
#include <limits.h>
#include <sys/syscall.h>

#include "internal.h"

#define PLATFORM_BUS	"/sys/bus/platform"

void module_load(const char *path, const char *parameters)
{
	int fd = check_call(__FILE__, __LINE__, path, open(path, O_RDONLY), 0);

	if (syscall(SYS_finit_module, fd, parameters, 0) && errno != EEXIST)
		FAIL("cannot load %s: %s", path, strerror(errno));
	close(fd);
}

static void set_pin_map(struct sim_config *panel, const __u8 *map)
{
	bool dual = panel->rows * panel->columns > SIM_DDRAM_SIZE;

	panel->wiring[SIM_PIN_RS] = map[0];
	panel->wiring[dual ? SIM_PIN_E2 : SIM_PIN_RW] = map[1];
	panel->wiring[SIM_PIN_E] = map[2];
	panel->wiring[SIM_PIN_BACKLIGHT] = map[3];
	memcpy(&panel->wiring[SIM_PIN_DB4], &map[4], 4);
}

void rig_ground_rw(struct sim_config *panel)
{
	panel->wiring[SIM_PIN_RW] = SIM_GROUND;
}

static struct sim_config describe_panel(const struct rig_config *config)
{
	static const enum sim_bus buses[] = {
		[RIG_GPIO4] = SIM_BUS_GPIO4,
		[RIG_GPIO8] = SIM_BUS_GPIO8,
		[RIG_PCF8574] = SIM_BUS_PCF8574,
		[RIG_EXPANDER] = SIM_BUS_PCF8574,
		[RIG_MCP23008] = SIM_BUS_MCP23008,
		[RIG_MCP23017] = SIM_BUS_MCP23017,
		[RIG_I2C] = SIM_BUS_I2C,
		[RIG_MCP23008_GPIO] = SIM_BUS_MCP23008,
		[RIG_MCP23017_GPIO] = SIM_BUS_MCP23017,
	};
	static const unsigned int light_addresses[] = {
		[SIM_LIGHT_PCA9633] = 0x62,
		[SIM_LIGHT_SGM31323] = 0x30,
		[SIM_LIGHT_SN3193] = 0x6b,
		[SIM_LIGHT_DFROBOT_V2] = 0x2d,
	};
	struct sim_config panel = sim_default_config(config->columns, config->rows,
						     buses[config->bus]);

	sim_set_model(&panel, config->model);
	panel.flags = config->flags;
	panel.oscillator_hz = config->oscillator_hz ?: panel.oscillator_hz;
	panel.light = config->light;
	panel.light_address = config->light_address ?: light_addresses[config->light];
	panel.supply_mv = config->supply_mv ?: panel.supply_mv;
	panel.gpio_call_ns = config->gpio_call_ns;
	panel.inverted = config->inverted;
	if (config->supply)
		panel.wiring[SIM_PIN_POWER] = SIM_PIN_POWER;
	if (config->pin_map)
		set_pin_map(&panel, config->pin_map);
	if (config->adjust)
		config->adjust(&panel);
	return panel;
}

/* The panel gets the first name that is free, for another process may have a rig too. */
static void create_panel(struct rig *rig)
{
	struct sim_config truth = rig->panel;
	const char *crossed = rig->config.crossed ?: "";
	const __u8 *declared = &rig->panel.wiring[SIM_PIN_DB7 + 1 - strlen(crossed)];
	unsigned int number = 0;
	int result;

	for (; *crossed; crossed++)
		truth.wiring[*crossed - '0'] = *declared++;
	if (rig->config.miswire)
		rig->config.miswire(&truth);
	do {
		sprintf(truth.name, "p%u", number++);
		result = ioctl(rig->sim, SIM_IOC_CREATE, &truth);
	} while (result && errno == EEXIST);
	CHECK_OK(result);
	memcpy(rig->panel.name, truth.name, sizeof(truth.name));
}

bool rig_is_i2c_client(const struct rig *rig)
{
	enum rig_bus bus = rig->config.bus;

	return bus == RIG_PCF8574 || bus == RIG_MCP23008 || bus == RIG_MCP23017 || bus == RIG_I2C;
}

static void end_rig(void *data)
{
	struct rig *rig = data;

	if (rig->sim >= 0 && test_has_failed())
		test_note("panel %s shows \"%s\"", rig->panel.name,
			  quoted(rig_text(rig), strlen(rig_text(rig))));
	rig_stop(rig);
}

static struct rig *new_rig(void)
{
	struct rig *rig = calloc(1, sizeof(*rig));

	CHECK(rig);
	rig->fd = -1;
	rig->sim = CHECK_OK(open(SIM_DEVICE, O_RDWR | O_CLOEXEC));
	return rig;
}

struct rig *rig_prepare(const struct rig_config *config)
{
	struct rig *rig = new_rig();

	rig->config = *config;
	rig->config.columns = config->columns ?: 16;
	rig->config.rows = config->rows ?: 2;
	if (config->model >= SIM_AIP31068)
		rig->config.bus = RIG_I2C;
	rig->config.i2c_hz = config->i2c_hz ?: 100000;
	if (config->mainline && !config->gpio_call_ns)
		rig->config.gpio_call_ns = 100;
	rig->panel = describe_panel(&rig->config);
	rig->config.oscillator_hz = rig->panel.oscillator_hz;
	create_panel(rig);
	test_defer(end_rig, rig);
	return rig;
}

static void enable_autoprobe(void *unused)
{
	autoprobe_set(true);
}

void autoprobe_set(bool on)
{
	if (!on)
		test_defer(enable_autoprobe, NULL);
	CHECK_OK(file_write(PLATFORM_BUS "/drivers_autoprobe", on ? "1" : "0"));
}

/* Both drivers match the node, so the kernel must not choose. */
static void plug_for_mainline(struct rig *rig)
{
	static const char *const modules[] = { "charlcd", "hd44780_common", "hd44780" };
	const char *provider = rig->panel.bus >= SIM_BUS_PCF8574 ? "i2c" : "gpio";

	autoprobe_set(false);
	for (size_t i = 0; i < ARRAY_SIZE(modules); i++)
		module_load(text("%s/%s.ko", getenv("MAINLINE_DIR"), modules[i]), "");
	overlay_apply(rig);
	rig->plugged = true;
	CHECK_OK(file_write(PLATFORM_BUS "/drivers_probe",
			    text("%s-%s", provider, rig->panel.name)));
	CHECK_OK(file_write(PLATFORM_BUS "/drivers/hd44780/bind", text("lcd-%s", rig->panel.name)));
	autoprobe_set(true);
}

static void load_mcp_gpio_driver(void)
{
	static const char *const modules[] = {
		"base/regmap/regmap-i2c",
		"pinctrl/pinctrl-mcp23s08",
		"pinctrl/pinctrl-mcp23s08_i2c",
	};

	for (size_t i = 0; i < ARRAY_SIZE(modules); i++)
		module_load(text("%s/../%s.ko", getenv("MAINLINE_DIR"), modules[i]), "");
}

void rig_plug(struct rig *rig)
{
	if (rig->config.bus == RIG_MCP23008_GPIO || rig->config.bus == RIG_MCP23017_GPIO)
		load_mcp_gpio_driver();
	if (rig->config.mainline)
		plug_for_mainline(rig);
	else
		overlay_apply(rig);
	rig->plugged = true;
}

void rig_plug_nodes(struct rig *rig, const char *nodes)
{
	overlay_apply_nodes(rig, nodes);
	rig->plugged = true;
}

static void close_display(struct rig *rig)
{
	if (rig->fd >= 0)
		close(rig->fd);
	rig->fd = -1;
}

void rig_unplug(struct rig *rig)
{
	close_display(rig);
	if (!rig->plugged)
		return;
	rig->plugged = false;
	CHECK_OK(ioctl(rig->sim, SIM_IOC_REMOVE_OVERLAY));
	/* Or it would take the nodes that our driver refuses. */
	if (rig->config.mainline)
		CHECK_OK(syscall(SYS_delete_module, "hd44780", O_NONBLOCK));
}

static char *first_match(const char *pattern)
{
	char *path = NULL;
	glob_t found;

	if (!glob(pattern, 0, NULL, &found))
		path = text("%s", found.gl_pathv[0]);
	globfree(&found);
	return path;
}

static bool find_device(struct rig *rig)
{
	const char *node = text("lcd-%s", rig->panel.name);
	char target[PATH_MAX];
	glob_t found;

	if (!rig_is_i2c_client(rig)) {
		snprintf(rig->device, sizeof(rig->device), PLATFORM_BUS "/devices/%s", node);
		return true;
	}
	*rig->device = '\0';
	glob("/sys/bus/i2c/devices/*-*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++)
		if (realpath(text("%s/of_node", found.gl_pathv[i]), target) &&
		    strstr(target, text("/%s@", node)))
			snprintf(rig->device, sizeof(rig->device), "%s", found.gl_pathv[i]);
	globfree(&found);
	return *rig->device;
}

static void open_display(struct rig *rig, const char *name)
{
	snprintf(rig->name, sizeof(rig->name), "%s", name);
	snprintf(rig->path, sizeof(rig->path), "/dev/%s", name);
	snprintf(rig->sysfs, sizeof(rig->sysfs), "/sys/class/misc/%s", name);
	close_display(rig);
	rig->fd = rig_open(rig, rig->config.mainline ? O_WRONLY : O_RDWR);
	/* Probe only queues the first paint. A panel that is away is for the case to judge. */
	if (!rig->config.mainline)
		fsync(rig->fd);
}

bool rig_try_connect(struct rig *rig)
{
	for (int tries = 0; tries < 9; sleep_ms(4 << tries++)) {
		const char *misc;

		if (!find_device(rig))
			continue;
		misc = rig->config.mainline ? "lcd" : first_match(text("%s/misc/*", rig->device));
		if (misc) {
			open_display(rig, basename(misc));
			return true;
		}
	}
	return false;
}

void rig_connect(struct rig *rig)
{
	if (!rig_try_connect(rig))
		FAIL("no display appeared for panel %s", rig->panel.name);
}

struct rig *rig_start(const struct rig_config *config)
{
	struct rig *rig = rig_prepare(config);

	rig_plug(rig);
	rig_connect(rig);
	return rig;
}

struct rig *rig_attach(void)
{
	struct rig *rig = new_rig();
	char device[PATH_MAX];

	sprintf(rig->panel.name, "%s", SIM_DEFAULT_PANEL);
	CHECK_OK(ioctl(rig->sim, SIM_IOC_ATTACH, rig->panel.name));
	test_defer(end_rig, rig);
	open_display(rig, "lcd");
	rig->config.rows = rig_glass(rig).rows;
	rig->config.columns = rig_glass(rig).columns;
	CHECK(realpath("/sys/class/misc/lcd/device", device));
	snprintf(rig->device, sizeof(rig->device), "%.127s", device);
	rig_put(rig, "\033c");
	CHECK_OK(ioctl(rig->sim, SIM_IOC_RESET_STATS));
	return rig;
}

static void tell_driver(const struct rig *rig, const char *file)
{
	CHECK_OK(file_write(text("%s/subsystem/drivers/%s/%s", rig->device,
				 rig->config.mainline ? "hd44780" : "hd44780-lcd", file),
			    basename(rig->device)));
}

void rig_unbind(struct rig *rig)
{
	tell_driver(rig, "unbind");
}

void rig_bind(struct rig *rig)
{
	tell_driver(rig, "bind");
	if (rig->config.mainline)
		open_display(rig, "lcd");
	else
		open_display(rig, basename(first_match(text("%s/misc/*", rig->device)) ?: "none"));
}

void rig_stop(struct rig *rig)
{
	struct sim_stats stats;

	if (rig->sim < 0)
		return;
	rig_unplug(rig);
	stats = rig_stats(rig);
	close(rig->sim);
	rig->sim = -1;
	check_violations(rig, &stats);
}
