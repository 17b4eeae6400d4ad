// SPDX-License-Identifier: GPL-2.0
/* Opens a display, or finds out why that cannot be done. */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <grp.h>
#include <pwd.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "lcd.h"

#define MAINLINE_DEVICE	makedev(10, 156)
#define CHOOSE_ANOTHER	"Name a display, such as /dev/lcd, with -d."

static bool refuse(struct lcd_problem *problem, const char *cause, const char *cure)
{
	snprintf(problem->cause, sizeof(problem->cause), "%s", cause);
	snprintf(problem->cure, sizeof(problem->cure), "%s", cure);
	return false;
}

static bool user_is_listed_in(const struct group *group)
{
	const struct passwd *user = getpwuid(geteuid());

	for (char **member = group->gr_mem; user && *member; member++)
		if (!strcmp(*member, user->pw_name))
			return true;
	return false;
}

static const char *permission_cure(const struct stat *node)
{
	const struct group *group = getgrnam("lcd");

	if (!group || node->st_gid != group->gr_gid || (node->st_mode & 0060) != 0060)
		return "Use sudo, or install the udev rules, which give it to the group lcd.";
	if (user_is_listed_in(group))
		return "You joined the group lcd after logging in: log in again.";
	return "Run 'sudo usermod -aG lcd $USER', then log in again.";
}

/* Judged through sysfs, since merely opening some other device can disturb it. */
static bool check_node(struct lcd *lcd, const struct stat *node, struct lcd_problem *problem)
{
	char driver[LCD_VALUE_SIZE];

	if (S_ISREG(node->st_mode) && starts_with(lcd->path, "/dev/lcd"))
		return refuse(problem, "an ordinary file",
			      "If 'echo' made it while no driver was loaded, remove it and reboot.");
	if (!S_ISCHR(node->st_mode))
		return refuse(problem, "not a display", CHOOSE_ANOTHER);

	snprintf(lcd->sysfs, sizeof(lcd->sysfs), "/sys/dev/char/%u:%u",
		 major(node->st_rdev), minor(node->st_rdev));
	/* A container may have the device and no sysfs. */
	if (access(lcd->sysfs, F_OK))
		return true;
	read_link_name(driver, sizeof(driver), "%s/device/driver", lcd->sysfs);
	if (!strcmp(driver, LCD_DRIVER))
		return true;
	if (node->st_rdev == MAINLINE_DEVICE)
		return refuse(problem, "driven by Linux's own driver, not by " LCD_DRIVER,
			      "Run 'lcdctl doctor'.");
	return refuse(problem, "not a display", CHOOSE_ANOTHER);
}

bool lcd_open(struct lcd *lcd, int access, struct lcd_problem *problem)
{
	struct stat node;

	if (stat(lcd->path, &node))
		return refuse(problem, errno == ENOENT ? "no such display" : strerror(errno),
			      "Run 'lcdctl doctor' to see why, or name another with -d.");
	if (!check_node(lcd, &node, problem))
		return false;

	lcd->fd = open(lcd->path, access | O_CLOEXEC | O_NOCTTY);
	if (lcd->fd < 0 && errno == EACCES)
		return refuse(problem, "permission denied", permission_cure(&node));
	if (lcd->fd < 0)
		return refuse(problem, strerror(errno), "Run 'lcdctl doctor'.");

	if (ioctl(lcd->fd, HD44780_IOC_GET_INFO, &lcd->info) < 0) {
		close(lcd->fd);
		return refuse(problem, "not a display", CHOOSE_ANOTHER);
	}
	return true;
}

void lcd_require(struct lcd *lcd, int access)
{
	struct lcd_problem problem;

	if (!lcd_open(lcd, access, &problem))
		errx(EXIT_FAILURE, "%s: %s. %s", lcd->path, problem.cause, problem.cure);
}
