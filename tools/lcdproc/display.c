// SPDX-License-Identifier: GPL-2.0
/* The kernel's side: the window, the backlight and the contrast. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "display.h"
#include "lcdd.h"

/* After EIO the kernel has kept the value, and sends it when the panel is back. */
static void store_contrast(const struct display *display, int value)
{
	char text[16];
	int length = snprintf(text, sizeof(text), "%d\n", value);

	if (pwrite(display->contrast_fd, text, length, 0) < 0 && errno != EIO && errno != ENODEV)
		report(LCDD_WARNING, DRIVER_NAME ": cannot set the contrast: %s", strerror(errno));
}

/* The file stays open, since LCDd gives up root once its drivers are loaded. */
static void open_contrast(struct display *display)
{
	char value[LCD_VALUE_SIZE];

	display->max_contrast = atoi(lcd_attribute(&display->lcd, "max_contrast", value));
	if (display->max_contrast <= 0)
		return;
	display->first_contrast = atoi(lcd_attribute(&display->lcd, "contrast", value));
	snprintf(value, sizeof(value), "%s/contrast", display->lcd.sysfs);
	display->contrast_fd = open(value, O_WRONLY | O_CLOEXEC);
}

static void switch_light(const struct display *display, bool on)
{
	struct hd44780_mode mode = { HD44780_MODE_BACKLIGHT, on ? HD44780_MODE_BACKLIGHT : 0 };

	if (display->lcd.info.features & HD44780_FEATURE_BACKLIGHT)
		ioctl(display->lcd.fd, HD44780_IOC_SET_MODE, &mode);
}

static int set_window(const struct display *display, unsigned int flags)
{
	struct hd44780_window window = { .layer = display->layer, .flags = flags };

	return ioctl(display->lcd.fd, HD44780_IOC_SET_WINDOW, &window);
}

static void close_files(struct display *display)
{
	if (display->contrast_fd >= 0)
		close(display->contrast_fd);
	close(display->lcd.fd);
	display->contrast_fd = -1;
	display->lcd.fd = -1;
}

const char *display_open(struct display *display)
{
	static char message[2 * LCD_VALUE_SIZE + 2];
	struct lcd_problem problem;
	struct hd44780_mode mode;

	display->contrast_fd = -1;
	display->light = UNSET;
	display->lcd = (struct lcd){ .path = display->path, .chooser = "Device=" };
	if (!lcd_open(&display->lcd, O_WRONLY | O_NONBLOCK, &problem)) {
		snprintf(message, sizeof(message), "%s. %s", problem.cause,
			 problem.error == EACCES ? "Start LCDd as root, or with the group lcd." :
						   problem.cure);
		return message;
	}
	if (ioctl(display->lcd.fd, HD44780_IOC_GET_MODE, &mode) || set_window(display, 0)) {
		const char *cause = lcd_explain(errno);

		close_files(display);
		return cause;
	}
	display->first_light = !!(mode.flags & HD44780_MODE_BACKLIGHT);
	open_contrast(display);
	if (display->contrast != UNSET)
		display_set_contrast(display, display->contrast);
	return NULL;
}

void display_close(struct display *display, bool keep_text)
{
	if (display->lcd.fd < 0)
		return;
	if (keep_text) {
		set_window(display, HD44780_WINDOW_KEEP);
	} else {
		if (display->light != UNSET)
			switch_light(display, display->first_light);
		if (display->contrast != UNSET && display->contrast_fd >= 0)
			store_contrast(display, display->first_contrast);
	}
	close_files(display);
}

/* The kernel rides out a loose wire by itself. Only an unbind ends the file. */
void display_write(struct display *display, const char *bytes, size_t length)
{
	if (display->lcd.fd < 0) {
		if (display_open(display))
			return;
		report(LCDD_WARNING, DRIVER_NAME ": %s is back", display->path);
	}
	if (write(display->lcd.fd, bytes, length) >= 0 || errno != ENODEV)
		return;
	report(LCDD_ERROR, DRIVER_NAME ": %s was removed. Reopening it needs the group lcd.",
	       display->path);
	close_files(display);
}

/* LCDd repeats this for each frame. Acting on a change alone lets others switch it too. */
void display_set_light(struct display *display, bool on)
{
	if (display->lcd.fd < 0 || display->light == on)
		return;
	display->light = on;
	switch_light(display, on);
}

void display_set_contrast(struct display *display, int promille)
{
	int nearest = (promille * display->max_contrast + PROMILLE / 2) / PROMILLE;

	display->contrast = promille;
	if (display->contrast_fd >= 0)
		store_contrast(display, nearest);
}

int display_contrast(const struct display *display)
{
	if (display->contrast != UNSET)
		return display->contrast;
	if (display->contrast_fd < 0)
		return 0;
	return display->first_contrast * PROMILLE / display->max_contrast;
}
