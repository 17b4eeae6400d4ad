/* SPDX-License-Identifier: GPL-2.0 */
/*
 * One checked setter for each property, shared by the ioctls, sysfs and the LED.
 * Each returns 0, or a refusal such as -EINVAL or -ENODEV with nothing changed, or
 * -EIO with the change kept.
 */
#ifndef HD44780_SETTINGS_H
#define HD44780_SETTINGS_H

#include "core.h"

/* Beside the two HD44780_CURSOR_STYLE flags, the parts of a cursor that can be set. */
#define HD44780_CURSOR_ROW	BIT(8)
#define HD44780_CURSOR_COLUMN	BIT(9)

/* None of these is for the panel, so they can be set during a fault with no error. */
enum hd44780_option {
	HD44780_OPTION_FLASH_MS,
	HD44780_OPTION_MARQUEE_STEP_MS,
	HD44780_OPTION_ON_SHUTDOWN,
	HD44780_OPTION_REPAIR_INTERVAL_MS,
	HD44780_OPTION_WRITE_ERRORS,
};

int hd44780_set_cursor(const struct hd44780_caller *caller, u32 parts,
		       const struct hd44780_cursor *cursor);
int hd44780_set_modes(const struct hd44780_caller *caller, u32 mask, u32 flags);
int hd44780_set_glyph(const struct hd44780_caller *caller, const struct hd44780_glyph *glyph);
int hd44780_set_window(const struct hd44780_caller *caller, const struct hd44780_window *window);
int hd44780_set_line(const struct hd44780_caller *caller, int row, const u8 *bytes, size_t size);
int hd44780_set_rom(const struct hd44780_caller *caller, const char *name);
int hd44780_set_contrast(const struct hd44780_caller *caller, unsigned int contrast);
int hd44780_set_levels(const struct hd44780_caller *caller,
		       const u8 levels[HD44780_LIGHT_CHANNELS]);
int hd44780_set_option(struct hd44780_lcd *lcd, enum hd44780_option option, unsigned int value);

int hd44780_clear(const struct hd44780_caller *caller);
int hd44780_home(const struct hd44780_caller *caller);
int hd44780_shift(const struct hd44780_caller *caller, s32 *columns);
int hd44780_reinit(const struct hd44780_caller *caller);

#endif
