// SPDX-License-Identifier: GPL-2.0
/*
 * Several processes attach, detach, unplug, replug, read configfs and use three displays,
 * each in its own seeded order. machine.dtso has the hardware, and to unplug a part is to
 * unbind its driver. The kernel must not complain, and afterwards everything must work.
 */

#include <glob.h>
#include <stdatomic.h>
#include <sys/file.h>
#include <sys/mman.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include "lib/rig.h"

#define CONFIGFS	"/sys/kernel/config"
#define FOLDER		CONFIGFS "/hd44780-lcd/%c"
#define CONTROLLER	"/sys/devices/platform/controller"
#define DISPLAYS	3
#define USERS		4

/* Each comes after those that it needs. */
static const struct part {
	const char *driver;
	/* A pattern for its folder. */
	const char *device;
} parts[] = {
	{ "platform/drivers/hd44780-sim-i2c", CONTROLLER },
	{ "i2c/drivers/pca954x", CONTROLLER "/i2c-*/*-0070" },
	{ "platform/drivers/hd44780-sim-gpio", "/sys/devices/platform/gpio-a" },
	{ "platform/drivers/hd44780-sim-gpio", "/sys/devices/platform/gpio-b" },
	{ "platform/drivers/hd44780-sim-gpio", "/sys/devices/platform/gpio-c" },
	{ "platform/drivers/hd44780-sim-pwm", "/sys/devices/platform/pwm-c" },
	{ "platform/drivers/reg-fixed-voltage", "/sys/devices/platform/rail" },
	{ "platform/drivers/pwm-backlight", "/sys/devices/platform/dimmer" },
};

/* The files of displays a, b and c, apart from the size, the bus and vcc-supply. */
static const char *const descriptions[DISPLAYS][6][2] = {
	{
		{ "compatible", "hit,hd44780-pcf8574" }, { "reg", "0x27" },
		{ "vcc-gpios", "gpio-a:13" },
	}, {
		{ "compatible", "icore,aip31068" }, { "reg", "0x3e" },
		{ "hit,backlight-chip", "pca9633" }, { "hit,backlight-address", "0x62" },
	}, {
		{ "compatible", "hit,hd44780" }, { "backlight", "dimmer" },
		{ "data-gpios", "gpio-c:4,gpio-c:5,gpio-c:6,gpio-c:7" },
		{ "enable-gpios", "gpio-c:10" }, { "rs-gpios", "gpio-c:8" },
		{ "rw-gpios", "gpio-c:9" },
	},
};

/* Returns one of the paths that match, or "" if there is none. */
static const char *any_match(const char *pattern)
{
	const char *path = "";
	glob_t found;

	if (!glob(pattern, GLOB_BRACE, NULL, &found))
		path = text("%s", found.gl_pathv[random_below(found.gl_pathc)]);
	globfree(&found);
	return path;
}

/* Another process may have been faster, so a refusal is no failure unless it is a strange one. */
static bool worked(long result)
{
	if (result < 0 && errno != ENOENT && errno != ENODEV && errno != ENXIO && errno != EBUSY &&
	    errno != EEXIST && errno != EINVAL && errno != EAGAIN && errno != EIO)
		FAIL("unexpected error: %s", strerror(errno));
	return result >= 0;
}

static bool set(char display, const char *file, const char *value)
{
	return worked(file_write(text(FOLDER "/%s", display, file), value));
}

/*
 * Parts come and go one at a time, as on a USB hub. If two tasks unbind one supplier at once,
 * the driver core itself lets the second go ahead of the consumers, whoever they are.
 */
static bool tell_driver(const struct part *part, const char *file)
{
	int lock = CHECK_OK(open(CONTROLLER, O_RDONLY));
	const char *device;
	bool done;

	CHECK_OK(flock(lock, LOCK_EX));
	device = any_match(part->device);
	done = *device && !file_write(text("/sys/bus/%s/%s", part->driver, file), basename(device));
	close(lock);
	return done;
}

/* With @shares, display b or c takes its power from the switch of display a, if that has one. */
static bool attach(char display, bool shares)
{
	const char *adapter = any_match(CONTROLLER "/{i2c-[0-9]*,i2c-*/i2c-[0-9]*}");
	const char *power_switch = any_match("/sys/devices/platform/reg-fixed-voltage.*");

	worked(mkdir(text(FOLDER, display), 0755));
	set(display, "live", "0");
	for (int i = 0; i < 6 && descriptions[display - 'a'][i][0]; i++)
		set(display, descriptions[display - 'a'][i][0], descriptions[display - 'a'][i][1]);
	set(display, "display-width-chars", "16");
	set(display, "display-height-chars", "2");
	if (display != 'c' && *adapter)
		set(display, "i2c-bus", basename(adapter) + strlen("i2c-"));
	if (display != 'a')
		set(display, "vcc-supply",
		    shares && *power_switch ? basename(power_switch) : "rail");
	return set(display, "live", "1");
}

static char any_display(void)
{
	return 'a' + random_below(DISPLAYS);
}

static bool attach_any(void)
{
	return attach(any_display(), random_below(2));
}

static bool detach_any(void)
{
	if (random_below(2))
		return set(any_display(), "live", "0");
	return worked(rmdir(text(FOLDER, any_display())));
}

static bool plug_all(void)
{
	bool any = false;

	for (size_t i = 0; i < ARRAY_SIZE(parts); i++)
		if (!*any_match(text("%s/driver", parts[i].device)))
			any |= tell_driver(&parts[i], "bind");
	return any;
}

static bool unplug_any(void)
{
	return tell_driver(&parts[random_below(ARRAY_SIZE(parts))], "unbind");
}

static bool read_configfs(void)
{
	int fd = open(text(FOLDER "/%s", any_display(), random_below(2) ? "live" : "dev_name"),
		      O_RDONLY);
	char value[32];
	bool done = worked(fd) && worked(read(fd, value, sizeof(value)));

	close(fd);
	return done;
}

static bool set_trigger(void)
{
	return worked(file_write(any_match("/sys/class/leds/lcd*/trigger"), "timer"));
}

static bool write_text(void)
{
	return worked(file_write(any_match("/dev/lcd*"), "\fsome text"));
}

static const struct {
	const char *name;
	bool (*run)(void);
	unsigned int weight;
} actions[] = {
	{ "attach", attach_any, 6 }, { "detach", detach_any, 2 },
	{ "plug", plug_all, 4 }, { "unplug", unplug_any, 3 },
	{ "read", read_configfs, 4 }, { "trigger", set_trigger, 2 }, { "write", write_text, 3 },
};

/* Counts in @done how often each action worked. */
static void act_at_random(unsigned int turns, atomic_uint *done)
{
	while (turns && !test_has_failed()) {
		unsigned int action = random_below(ARRAY_SIZE(actions));

		if (random_below(6) >= actions[action].weight)
			continue;
		test_context("%s, with %u turns left", actions[action].name, turns--);
		done[action] += actions[action].run();
		sleep_us(random_below(30000));
	}
}

static struct rig *make_panel(const char *name, enum sim_bus bus)
{
	struct rig *rig = calloc(1, sizeof(*rig));

	CHECK(rig);
	rig->panel = sim_default_config(16, 2, bus);
	snprintf(rig->panel.name, sizeof(rig->panel.name), "%s", name);
	if (bus != SIM_BUS_GPIO4)
		rig->panel.wiring[SIM_PIN_POWER] = SIM_PIN_POWER;
	if (bus == SIM_BUS_I2C) {
		sim_set_model(&rig->panel, SIM_AIP31068);
		rig->panel.light = SIM_LIGHT_PCA9633;
		rig->panel.light_address = 0x62;
	}
	rig->sim = CHECK_OK(open(SIM_DEVICE, O_RDWR));
	CHECK_OK(ioctl(rig->sim, SIM_IOC_CREATE, &rig->panel));
	return rig;
}

static void detach_all(void)
{
	for (char display = 'a'; display < 'a' + DISPLAYS; display++)
		CHECK(!rmdir(text(FOLDER, display)) || errno == ENOENT);
	CHECK_STR(any_match("/dev/lcd*"), "");
	CHECK_STR(any_match("/sys/class/leds/lcd*"), "");
	CHECK_STR(any_match("/sys/bus/i2c/devices/*-00{27,3e,62}"), "");
	CHECK_STR(any_match("/sys/devices/platform/{hd44780-lcd,reg-fixed-voltage}.*"), "");
}

/* Some parts are probed in the background, and so are the displays that wait for them. */
static void check_all_work(struct rig *const *panels)
{
	plug_all();
	for (int i = 0; i < DISPLAYS; i++) {
		const char *node = i ? text("/dev/lcd%d", i) : "/dev/lcd";

		test_context("display %c", 'a' + i);
		CHECK(attach('a' + i, false));
		for (int tries = 0; tries < 100 && !file_exists(node); tries++)
			sleep_ms(50);
		CHECK_OK(file_write(node, "\fit works"));
		CHECK_GLASS(panels[i], "it works");
	}
	detach_all();
	CHECK(!rig_state(panels[0]).powered && !rig_state(panels[1]).powered);
}

static void unplug_all(void *unused)
{
	for (size_t i = ARRAY_SIZE(parts); i--;)
		tell_driver(&parts[i], "unbind");
}

TEST(in_random_order)
{
	unsigned int turns = atoi(getenv("TURNS") ?: "0"), seed = atoi(getenv("SEED") ?: "0");
	struct rig *panels[DISPLAYS] = {
		make_panel("a", SIM_BUS_PCF8574),
		make_panel("b", SIM_BUS_I2C),
		make_panel("c", SIM_BUS_GPIO4),
	};
	atomic_uint *done = mmap(NULL, ARRAY_SIZE(actions) * sizeof(*done), PROT_READ | PROT_WRITE,
				 MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	pid_t users[USERS];

	CHECK(done != MAP_FAILED);
	CHECK_OK(mount("none", CONFIGFS, "configfs", 0, NULL));
	test_timeout(300 + turns);
	test_defer(unplug_all, NULL);
	check_all_work(panels);

	for (int user = 0; user < USERS; user++) {
		users[user] = test_fork();
		if (users[user])
			continue;
		random_seed(seed * USERS + user + 1);
		act_at_random(turns, done);
		_exit(0);
	}
	for (int user = 0; user < USERS; user++)
		test_wait(users[user]);
	for (size_t i = 0; i < ARRAY_SIZE(actions); i++) {
		test_note("%s worked %u times", actions[i].name, done[i]);
		CHECK(done[i] > turns / 50);
	}

	detach_all();
	check_all_work(panels);
	CHECK_OK(umount(CONFIGFS));
}
