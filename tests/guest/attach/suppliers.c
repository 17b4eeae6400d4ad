// SPDX-License-Identifier: GPL-2.0
/* What a display uses can go first: its regulator, backlight device, GPIO chip or adapter. */

#include <sys/stat.h>

#include "bench.h"

#define SWITCH		"reg-fixed-voltage.44780"
#define VCC_PIN		"--pins vcc=relay:13"
#define RELAY_CHIP	"relay: relay { compatible = \"hd44780-sim,gpio\"; panel = \"p0\";\n" \
			"gpio-controller; #gpio-cells = <2>; };\n"
#define RAIL		"rail { compatible = \"regulator-fixed\"; regulator-name = \"5v\";\n" \
			"enable-active-high; gpio = <&relay 13 0>; };\n"
#define DIMMER		"pwm: pwm { compatible = \"hd44780-sim,pwm\"; panel = \"p0\";\n" \
			"#pwm-cells = <3>; };\n" \
			"dimmer { compatible = \"pwm-backlight\"; pwms = <&pwm 0 1000000 0>;\n" \
			"brightness-levels = <0 100>; default-brightness-level = <1>; };\n"

static void wire_the_supply(struct sim_config *panel)
{
	panel->wiring[SIM_PIN_POWER] = SIM_PIN_POWER;
}

/* A backpack whose supply is switched by a pin of RELAY_CHIP. */
static struct rig *start_backpack(void)
{
	return BENCH(.bus = RIG_PCF8574, .adjust = wire_the_supply);
}

/* Adds nodes in an overlay of their own, which rig_unplug() removes. */
static struct rig *plug_overlay(const char *nodes)
{
	struct rig *socket = rig_prepare(&(struct rig_config){});

	rig_plug_nodes(socket, nodes);
	return socket;
}

static void attach_16x2(const struct rig *rig, const char *options)
{
	lcdctl(text("attach %s --size 16x2 %s", bench_place(rig), options));
}

static void check_unhurt(void)
{
	CHECK_EQ(klog_count("WARNING:") + klog_count("BUG:"), 0);
	check_nothing_is_left();
}

TEST_RANGE(one_display_supplies_another, 2)
{
	struct rig *a = start_backpack(), *b = BENCH(.bus = index ? RIG_PCF8574 : RIG_GPIO4);

	plug_overlay(RELAY_CHIP);
	attach_16x2(a, VCC_PIN);
	attach_16x2(b, "vcc-supply=" SWITCH);
	check_every_row(b, "/dev/lcd1");
	lcdctl("detach /dev/lcd");
	CHECK(!file_exists("/dev/lcd1"));
	CHECK_GLASS(b, "LCD driver unloa");
	CHECK(!rig_state(a).powered);
	lcdctl("detach");
	check_unhurt();
}

TEST_RANGE(the_adapter_moves_to_another_port, 2)
{
	struct rig *rig = start_backpack();

	plug_overlay(RELAY_CHIP);
	attach_16x2(rig, VCC_PIN);
	rig_unplug(rig);
	rig_plug_nodes(rig, "port2 { compatible = \"hd44780-sim,i2c\"; panels = \"p0\"; };");
	/* Without the pin, the panel has no power. */
	if (index)
		CHECK_HAS(run_command("lcdctl attach --i2c port2 --address 0x27 --size 16x2").err,
			  "nothing answers");
	lcdctl("attach --i2c port2 --address 0x27 --size 16x2 " VCC_PIN);
	check_every_row(rig, "/dev/lcd");
	lcdctl("detach");
	lcdctl("detach");
	check_unhurt();
}

/* The new client has the name that the old one had, but must not get its switch. */
TEST(a_display_with_no_vcc_pin_follows_one_that_had_one)
{
	struct rig *rig = BENCH(.bus = RIG_PCF8574);

	plug_overlay(RELAY_CHIP);
	attach_16x2(rig, VCC_PIN);
	rig_unplug(rig);
	rig_plug_nodes(rig, "port2 { compatible = \"hd44780-sim,i2c\"; panels = \"p0\"; };");
	lcdctl("attach --i2c port2 --address 0x27 --size 16x2");
	lcdctl("detach platform-i2c-p0-i2c-0x27");
	check_every_row(rig, "/dev/lcd");
	lcdctl("detach");
	check_unhurt();
}

TEST_RANGE(any_user_may_read_while_the_adapter_goes, 2)
{
	const char *file = index ? "dev_name" : "live", *gone = index ? "" : "0";
	struct rig *rig = start_backpack();
	pid_t reader;

	plug_overlay(RELAY_CHIP);
	attach_16x2(rig, VCC_PIN);
	put_text("/dev/lcd", "Hello");
	reader = test_fork();
	if (!reader) {
		CHECK_OK(setuid(1000));
		file = text(INSTANCES "/platform-i2c-p0-i2c-0x27/%s", file);
		while (strcmp(file_read(file), gone))
			sleep_us(200);
		CHECK(!file_exists("/dev/lcd"));
		CHECK(!file_exists("/sys/bus/platform/devices/" SWITCH));
		_exit(0);
	}
	sleep_ms(5);
	rig_unplug(rig);
	test_wait(reader);
	lcdctl("detach");
	check_unhurt();
}

static const struct {
	const char *name;
	const char *nodes;
	const char *options;
} suppliers[] = {
	{ "regulator", RELAY_CHIP RAIL, "vcc-supply=5v" },
	{ "vcc-pin", RELAY_CHIP, VCC_PIN },
	{ "backlight", DIMMER, "backlight=dimmer" },
};

TEST_EACH(the_display_is_unbound_before, suppliers)
{
	struct rig *rig = BENCH(.bus = RIG_PCF8574), *socket = plug_overlay(param->nodes);

	for (int round = 0; round < 2; round++) {
		/* A regulator is probed in the background. */
		while (strstr(param->nodes, RAIL) &&
		       !count_matches("/sys/devices/platform/rail/driver"))
			sleep_ms(1);
		attach_16x2(rig, param->options);
		check_every_row(rig, "/dev/lcd");
		rig_unplug(socket);
		CHECK(!file_exists("/dev/lcd"));
		CHECK_GLASS(rig, "LCD driver unloa");
		rig_plug_nodes(socket, param->nodes);
	}
	lcdctl("detach");
	check_unhurt();
}

/* Makes a backpack's folder by hand, since lcdctl refuses any pin that is in use. */
static int try_live_with_vcc(const struct rig *rig, const char *gpio)
{
	const char *folder = text(INSTANCES "/%s", rig->panel.name);
	const char *const files[][2] = {
		{ "compatible", "hit,hd44780-pcf8574" }, { "reg", "0x27" }, { "vcc-gpios", gpio },
		{ "i2c-bus", bench_adapter(rig) + strlen("i2c-") },
		{ "display-width-chars", "16" }, { "display-height-chars", "2" },
	};

	CHECK_OK(mkdir(folder, 0755));
	for (size_t i = 0; i < ARRAY_SIZE(files); i++)
		CHECK_OK(file_write(text("%s/%s", folder, files[i][0]), files[i][1]));
	return file_write(text("%s/live", folder), "1");
}

TEST(a_vcc_pin_is_not_taken_from_its_owner)
{
	struct rig *owner = BENCH(), *backpack = BENCH(.bus = RIG_PCF8574);

	attach_16x2(owner, "");
	CHECK_ERRNO(try_live_with_vcc(backpack, "gpio-p0:8"), ENXIO);
	check_every_row(owner, "/dev/lcd");
}

TEST(two_displays_may_name_one_vcc_pin)
{
	struct rig *a = start_backpack(), *b = BENCH(.bus = RIG_PCF8574);
	struct rig *socket = plug_overlay(RELAY_CHIP);

	CHECK_OK(try_live_with_vcc(a, "relay:13"));
	CHECK_OK(try_live_with_vcc(b, "relay:13"));
	CHECK_OK(rmdir(INSTANCES "/p0"));
	CHECK(rig_state(a).powered);
	check_every_row(b, "/dev/lcd1");
	rig_unplug(socket);
	CHECK_OK(rmdir(INSTANCES "/p1"));
	check_unhurt();
}
