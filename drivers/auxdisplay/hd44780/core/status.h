/* SPDX-License-Identifier: GPL-2.0 */
/* What a front end may ask about a display. None of it waits for the panel. */
#ifndef HD44780_STATUS_H
#define HD44780_STATUS_H

#include "core.h"

/**
 * struct hd44780_status - a display at one instant, as a caller sees it
 * @info: As for HD44780_IOC_GET_INFO.
 * @cursor: As for HD44780_IOC_GET_CURSOR.
 * @mode: As for HD44780_IOC_GET_MODE.
 * @shift: As for HD44780_IOC_SHIFT.
 * @rom: The character ROM's name.
 * @contrast: 0 if the chip has no such register.
 * @faulty: The last attempt to reach the panel failed.
 * @faults: How often that has begun.
 * @flash_ms: How long a flash of the backlight lasts.
 * @marquee_step_ms: The marquees' pace.
 * @options: The rest of what an administrator sets.
 */
struct hd44780_status {
	struct hd44780_info info;
	struct hd44780_cursor cursor;
	struct hd44780_mode mode;
	unsigned int shift;
	const char *rom;
	unsigned int contrast;
	bool faulty;
	unsigned int faults;
	unsigned int flash_ms;
	unsigned int marquee_step_ms;
	struct hd44780_options options;
};

/* What the hardware is. Only to be used while the display is bound. */
static inline const struct hd44780_config *hd44780_get_config(const struct hd44780_lcd *lcd)
{
	return &lcd->config;
}

static inline const char *hd44780_get_bus_name(const struct hd44780_lcd *lcd)
{
	return lcd->bus->name;
}

unsigned int hd44780_get_light_channels(const struct hd44780_lcd *lcd);
unsigned int hd44780_get_max_level(const struct hd44780_lcd *lcd);
bool hd44780_light_is_on(const struct hd44780_lcd *lcd);

void hd44780_get_status(const struct hd44780_caller *caller, struct hd44780_status *status);
int hd44780_get_glyph(struct hd44780_lcd *lcd, struct hd44780_glyph *glyph);
size_t hd44780_get_line(struct hd44780_lcd *lcd, int row, char *text, size_t room);
void hd44780_get_windows(struct hd44780_lcd *lcd, struct hd44780_window_list *list);

#endif
