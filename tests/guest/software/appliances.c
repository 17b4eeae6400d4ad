// SPDX-License-Identifier: GPL-2.0
/* The files of appliances.rst, taken from the page. The cases stand in for systemd. */

#include <glob.h>
#include <signal.h>
#include <sys/wait.h>

#include "lcdctl/lcdctl.h"

#define UNITS	"/etc/systemd/system/"
#define SONG	"Nina Simone - My Baby Just Cares for Me"

static const char *saved(const char *path)
{
	return text("%s/manual%s", getenv("TMPDIR"), path);
}

static void save_files(void)
{
	cover_folder("/usr/local/bin");
	shell("tests/lib/manual-files.sh Documentation/appliances.rst \"$1\"\n"
	      "cp \"$1\"/usr/local/bin/* /usr/local/bin", saved(""));
}

static struct rig *start_panel(const char *nodes)
{
	struct rig *rig = RIG(.bus = RIG_PCF8574, .columns = 20, .rows = 4, .rom = "a00",
			      .nodes = nodes);

	save_files();
	return rig;
}

static char *unit_value(const char *unit, const char *key)
{
	char *value = strstr(file_read(saved(text(UNITS "%s", unit))), text("\n%s=", key));

	CHECK(value);
	value = strchr(value, '=') + 1;
	return strsep(&value, "\n");
}

static char *expand(const char *template, const char *specifier, const char *value)
{
	const char *at = strstr(template, specifier);

	CHECK(at);
	return text("%.*s%s%s", (int)(at - template), template, value, at + strlen(specifier));
}

/* The ExecStart of NAME.service or NAME@INSTANCE.service. */
static const char *unit_command(const char *unit)
{
	char *rest = text("%s", unit), *name = strsep(&rest, "@");

	if (!rest)
		return unit_value(unit, "ExecStart");
	return expand(unit_value(text("%s@.service", name), "ExecStart"), "%i", strsep(&rest, "."));
}

static void run_unit(const char *unit)
{
	CHECK_STR(shell(text("unset LANG; %s", unit_command(unit))), "");
}

static pid_t start_unit(const char *unit)
{
	const char *command = unit_command(unit);
	pid_t service = test_fork();

	if (!service) {
		setpgid(0, 0);
		unsetenv("LANG");
		CHECK_OK(execl(command, command, NULL));
	}
	return service;
}

static void kill_unit(pid_t service)
{
	CHECK_OK(kill(-service, SIGKILL));
	CHECK_OK(waitpid(service, NULL, 0));
}

static void set_temperature(const char *millidegrees)
{
	create_text_file("/sys/class/thermal/thermal_zone0/temp", millidegrees);
}

TEST(status_panel)
{
	struct rig *rig = start_panel(NULL);
	int period = atoi(unit_value("lcd-health.timer", "OnUnitActiveSec"));
	const char *host = text("%.20s", file_read("/proc/sys/kernel/hostname"));

	cover_folder("/sys/class");
	shell("mkdir -p /sys/class/thermal/thermal_zone0");
	create_program("date", "exec /bin/date -u -d '2026-03-01 07:30' \"$@\"");
	create_program("df", "printf 'Use%%\\n 42%%\\n'");
	CHECK_STR(unit_value("lcd-clock.timer", "OnCalendar"), "minutely");

	/* Each field is still there when its timer next fires. */
	for (int second = 0, degrees = 40; second < 180; second += period, degrees++) {
		set_temperature(text("%d678\n", degrees));
		if (second % 60 == 0)
			run_unit(unit_value("lcd-clock.timer", "Unit"));
		run_unit(unit_value("lcd-health.timer", "Unit"));
		sleep_ms((period + 1) * 1000);
		CHECK_STR(glass_row(rig, 0), "");
		CHECK_STR(glass_row(rig, 1), host);
		CHECK_HAS(glass_row(rig, 2), "Disk 42%  Load ");
		CHECK_STR(glass_row(rig, 3), text("Sun 01 07:30    %d%cC", degrees, 0xdf));
	}

	/* One job dies, and its values go. */
	run_unit(unit_value("lcd-clock.timer", "Unit"));
	sleep_ms(61000);
	CHECK_GLASS(rig, "\n\n\nSun 01 07:30");
}

static void set_player(const char *state, const char *song)
{
	create_text_file(saved("/current"), *song ? text("%s\n", song) : "");
	create_text_file(saved("/status"),
			 text("%s\n%s\nvolume: n/a   repeat: off\n", song, state));
}

TEST(now_playing)
{
	struct rig *rig = start_panel(NULL);
	pid_t service;

	create_program("mpc", "exec cat \"$TMPDIR/manual/$1\"");
	set_player("[playing] #1/2   0:03/3:36 (1%)", SONG);
	service = start_unit("lcd-playing.service");
	sleep_ms(1000);
	CHECK_GLASS(rig, DRAWN " Nina Simone - My B");
	CHECK_SCREEN(rig, "▶ Nina Simone - My B");
	sleep_ms(8700);
	CHECK_HAS(rig_text(rig), "Just Cares for M");

	set_player("[paused]  #2/2   0:00/2:57 (0%)", "Feeling Good");
	sleep_ms(3000);
	CHECK_GLASS(rig, "= Feeling Good");
	set_player("", "");
	sleep_ms(3000);
	CHECK_SCREEN(rig, "■");

	kill_unit(service);
	sleep_ms(10500);
	CHECK_GLASS(rig, "");
}

TEST(alert_when_a_service_fails)
{
	struct rig *rig = start_panel(NULL);

	rig_put(rig, "All is well\033[L-");
	run_unit(expand(unit_value("backup.service.d/lcd.conf", "OnFailure"), "%p", "backup"));
	sleep_ms(59000);
	CHECK_GLASS(rig, "\n backup has failed");
	CHECK_EQ(rig_glass(rig).backlight, 1);
	sleep_ms(2000);
	CHECK_GLASS(rig, "All is well");
	CHECK_EQ(rig_glass(rig).backlight, 0);
}

/* As the Pi's overlay does, this makes a gpio-keys device for each line of config.txt. */
static const char *button_nodes(void)
{
	const char *nodes =
		"header { compatible = \"gpio-simulator\";"
		"pins: bank { gpio-controller; #gpio-cells = <2>; ngpios = <28>; }; };";
	char *lines = file_read(saved("/boot/firmware/config.txt")), *line;
	int pin, key;

	while ((line = strsep(&lines, "\n"))) {
		if (sscanf(line, "dtoverlay=gpio-key,gpio=%d,keycode=%d", &pin, &key) != 2)
			FAIL("not a button: %s", line);
		nodes = text("%s button%d { compatible = \"gpio-keys\";", nodes, pin);
		nodes = text("%s key { linux,code = <%d>; gpios = <&pins %d 1>; }; };", nodes, key,
			     pin);
	}
	return nodes;
}

static void set_pin(int pin, const char *direction)
{
	glob_t found;

	CHECK_EQ(glob(text("/sys/devices/platform/header/gpiochip*/sim_gpio%d/pull", pin), 0, NULL,
		      &found), 0);
	CHECK_OK(file_write(found.gl_pathv[0], direction));
	globfree(&found);
	sleep_ms(100);
}

enum { UP = 17, DOWN = 27, ENTER = 4 };

static void press(int pin)
{
	set_pin(pin, "pull-down");
	set_pin(pin, "pull-up");
}

TEST(menu_with_buttons)
{
	struct rig *rig;
	pid_t service;

	save_files();
	rig = start_panel(button_nodes());
	sleep_ms(1000);
	set_pin(UP, "pull-up");
	set_pin(DOWN, "pull-up");
	set_pin(ENTER, "pull-up");
	create_program("mpc", "echo \"$@\" >\"$TMPDIR/manual/ran\"");
	create_program("systemctl", "exit 1");
	lcdctl("print --row 1 Status");
	service = start_unit("lcd-menu.service");
	sleep_ms(5000);
	CHECK_GLASS(rig, "\nStatus");

	press(ENTER);
	CHECK_GLASS(rig, "> Play or pause\n  Next song\n  Back up now\n  Power off");
	press(UP);
	CHECK_GLASS(rig, "  Play or pause\n  Next song\n  Back up now\n> Power off");
	lcdctl("alert --seconds 1 Above");
	CHECK_GLASS(rig, "\n       Above");
	sleep_ms(1500);
	press(DOWN);
	press(DOWN);
	CHECK_GLASS(rig, "  Play or pause\n> Next song\n  Back up now\n  Power off");
	press(ENTER);
	CHECK_GLASS(rig, "\nStatus");
	sleep_ms(500);
	CHECK_STR(file_read(saved("/ran")), "--quiet next");

	press(DOWN);
	sleep_ms(9000);
	CHECK_HAS(rig_text(rig), "> Play");
	sleep_ms(1500);
	CHECK_GLASS(rig, "\nStatus");

	press(DOWN);
	CHECK_HAS(rig_text(rig), "> Play");
	kill_unit(service);
	sleep_ms(100);
	CHECK_GLASS(rig, "\nStatus");
}

static void restore_system(void *unused)
{
	shell("udevadm control --exit; rmmod hd44780_lcd; insmod \"$DRIVER_KO\"");
}

TEST(settings_last)
{
	struct rig *rig;

	save_files();
	cover_folder("/etc");
	cover_folder("/run");
	/* The host's own rules have no business here. */
	cover_folder("/lib/udev/rules.d");
	setenv("SYSTEMD_IGNORE_CHROOT", "1", 1);
	shell("set -e; cp -r \"$1\"/etc/modprobe.d /etc; mkdir -p /etc/udev/rules.d\n"
	      "sed \"s|@PREFIX@|$BUILD|\" packaging/udev.rules >/etc/udev/rules.d/60-lcd.rules\n"
	      "/lib/systemd/systemd-udevd --daemon &>/dev/kmsg\n"
	      "modules=/run/lib/modules/$(uname -r); mkdir -p $modules\n"
	      "ln -s \"$DRIVER_KO\" $modules; depmod -b /run\n"
	      "rmmod hd44780_lcd; modprobe -d /run hd44780_lcd", saved(""));
	test_defer(restore_system, NULL);

	rig = RIG(.columns = 20, .rows = 4);
	shell("$(grep -o 'lcdctl set --save .*' Documentation/appliances.rst)");
	rig_unbind(rig);
	rig_bind(rig);
	shell("udevadm settle");
	CHECK_GLASS(rig, "Radio is starting");
	rig_put(rig, "Safe to unplug\033[L-\033[L*");
	sleep_ms(14000);
	CHECK_EQ(rig_glass(rig).backlight, 1);
	sleep_ms(3000);
	CHECK_EQ(rig_glass(rig).backlight, 0);
	rig_unbind(rig);
	CHECK_GLASS(rig, "Safe to unplug");
	CHECK_EQ(rig_glass(rig).backlight, 0);
}
