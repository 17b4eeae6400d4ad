// SPDX-License-Identifier: GPL-2.0

#include "system.h"

#define PATIENCE_NS	180000000000ULL
#define POLL_MS		500

struct rig *find_panel(void)
{
	static struct rig rig = {
		.panel = { .name = SIM_DEFAULT_PANEL, .bus = SIM_BUS_PCF8574, .i2c_address = 0x27 },
		.config = { .bus = RIG_PCF8574, .columns = 20, .rows = 4 },
	};

	if (!rig.sim) {
		rig.sim = CHECK_OK(open(SIM_DEVICE, O_RDWR | O_CLOEXEC));
		CHECK_OK(ioctl(rig.sim, SIM_IOC_ATTACH, rig.panel.name));
	}
	return &rig;
}

static const char *journal(void)
{
	return shell("journalctl -b -n 25 -u lcdproc -u '*lcd-*' -u systemd-udevd");
}

void await_text(const char *part)
{
	__u64 deadline = now_ns() + PATIENCE_NS;

	while (!strstr(rig_text(find_panel()), part)) {
		if (now_ns() > deadline)
			FAIL("\"%s\" never showed, but:\n%s\n%s", part, rig_text(find_panel()),
			     journal());
		sleep_ms(POLL_MS);
	}
}

void await(const char *command)
{
	__u64 deadline = now_ns() + PATIENCE_NS;
	int status;

	while (shell_status(&status, command), status) {
		if (now_ns() > deadline)
			FAIL("never true: %s\n%s", command, journal());
		sleep_ms(POLL_MS);
	}
}

void wait_for_system(void)
{
	shell("udevadm settle");
	await("! systemctl list-jobs --no-legend 'hd44780*' 'lcdproc*' | grep .");
}

void unplug(void)
{
	CHECK_OK(file_write("/sys/bus/platform/drivers/" ADAPTER "/unbind", ADAPTER));
	wait_for_system();
	/* Nothing that showed before may pass for what comes after. */
	INJECT(find_panel(), .kind = SIM_FAULT_POWER_CYCLE);
	CHECK_GLASS(find_panel(), "");
}

void plug(void)
{
	CHECK_OK(file_write("/sys/bus/platform/drivers/" ADAPTER "/bind", ADAPTER));
}

char *lcdd(const char *property)
{
	return shell("printf %s \"$(systemctl show --value -p \"$1\" lcdproc)\"", property);
}
