// SPDX-License-Identifier: GPL-2.0
/* The files in /sys/class/misc/lcd. Documentation/ABI describes each. */

#include <linux/device.h>
#include <linux/string.h>

#include "frontend.h"

/* Room for any word or number, with the spaces and line end that a user's file may have. */
#define WORD_MAX	32

static const char * const encodings[] = { "utf8", "raw" };

static const char * const endings[] = {
	[HD44780_SHUTDOWN_MESSAGE] = "message",
	[HD44780_SHUTDOWN_KEEP] = "keep",
	[HD44780_SHUTDOWN_OFF] = "off",
};

/* A file whose store() serves a family: @value is its mode, cursor part, option or row. */
struct member {
	struct device_attribute attribute;
	u32 value;
};

#define MEMBER(_name, _permissions, _reader, _writer, _value)				\
	struct member member_##_name = {						\
		__ATTR(_name, _permissions, _reader##_show, _writer##_store), _value	\
	}

static u32 member_value(const struct device_attribute *attribute)
{
	return container_of(attribute, struct member, attribute)->value;
}

static struct hd44780_lcd *to_lcd(struct device *dev)
{
	return hd44780_misc_to_lcd(dev_get_drvdata(dev));
}

/* A store waits for the panel as a blocking write does. */
#define CALLER(dev)	(&(struct hd44780_caller){ .lcd = to_lcd(dev), .wait = true })

/* Defines a show function that prints one expression, which may use "status". */
#define SHOW(_name, _format, _value)							\
static ssize_t _name##_show(struct device *dev, struct device_attribute *attr, char *buf) \
{											\
	struct hd44780_status status;							\
											\
	hd44780_get_status(CALLER(dev), &status);					\
	return sysfs_emit(buf, _format "\n", _value);					\
}

SHOW(rows, "%u", status.info.rows)
SHOW(columns, "%u", status.info.columns)
SHOW(label, "%s", hd44780_get_config(to_lcd(dev))->label)
SHOW(bus, "%s", hd44780_get_bus_name(to_lcd(dev)))
SHOW(wait_mode, "%s", status.info.features & HD44780_FEATURE_BUSY_FLAG ? "busy-flag" : "timed")
SHOW(state, "%s", status.faulty ? "fault" : "ok")
SHOW(faults, "%u", status.faults)
SHOW(mode, "%d", !!(status.mode.flags & member_value(attr)))
SHOW(style, "%d", !!(status.cursor.flags & member_value(attr)))
SHOW(cursor_row, "%u", status.cursor.row)
SHOW(cursor_column, "%u", status.cursor.column)
SHOW(encoding, "%s", encodings[!!(status.mode.flags & HD44780_MODE_RAW)])
SHOW(rom, "%s", status.rom)
SHOW(contrast, "%u", status.contrast)
SHOW(max_contrast, "%u", hd44780_get_config(to_lcd(dev))->max_contrast)
SHOW(backlight_flash_ms, "%u", status.flash_ms)
SHOW(marquee_step_ms, "%u", status.marquee_step_ms)
SHOW(repair_interval_ms, "%u", status.options.repair_interval_ms)
SHOW(write_errors, "%d", status.options.write_errors)
SHOW(on_shutdown, "%s", endings[status.options.on_shutdown])

/* What is too long to be valid comes out empty, which is not valid either. */
static const char *trim_word(const char *buf, char word[WORD_MAX])
{
	return strscpy(word, buf, WORD_MAX) < 0 ? "" : strim(word);
}

/* These three return a value that is not negative, or -EINVAL. */

static int parse_boolean(const char *buf)
{
	bool value;

	return kstrtobool(skip_spaces(buf), &value) ? -EINVAL : value;
}

static int parse_number(const char *buf)
{
	char word[WORD_MAX];
	int value;

	return kstrtoint(trim_word(buf, word), 10, &value) || value < 0 ? -EINVAL : value;
}

static int parse_choice(const char *buf, const char * const *choices, int count)
{
	char word[WORD_MAX];
	const char *choice = trim_word(buf, word);

	while (count--)
		if (!strcasecmp(choice, choices[count]))
			return count;
	return -EINVAL;
}

static ssize_t count_unless(int err, size_t count)
{
	return err ? err : count;
}

static ssize_t store_mode(struct device *dev, u32 mode, int on, size_t count)
{
	if (on < 0)
		return on;
	return count_unless(hd44780_set_modes(CALLER(dev), mode, on ? mode : 0), count);
}

static ssize_t store_cursor(struct device *dev, u32 part, int value, size_t count)
{
	struct hd44780_cursor cursor = { .row = value, .column = value, .flags = value ? part : 0 };

	if (value < 0)
		return value;
	return count_unless(hd44780_set_cursor(CALLER(dev), part, &cursor), count);
}

static ssize_t store_option(struct device *dev, enum hd44780_option option, int value, size_t count)
{
	if (value < 0)
		return value;
	return count_unless(hd44780_set_option(to_lcd(dev), option, value), count);
}

static ssize_t mode_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	return store_mode(dev, member_value(attr), parse_boolean(buf), count);
}

static ssize_t encoding_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	return store_mode(dev, HD44780_MODE_RAW,
			  parse_choice(buf, encodings, ARRAY_SIZE(encodings)), count);
}

static ssize_t style_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	return store_cursor(dev, member_value(attr), parse_boolean(buf), count);
}

static ssize_t position_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	return store_cursor(dev, member_value(attr), parse_number(buf), count);
}

static ssize_t time_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	return store_option(dev, member_value(attr), parse_number(buf), count);
}

static ssize_t write_errors_store(struct device *dev, struct device_attribute *attr,
				  const char *buf, size_t count)
{
	return store_option(dev, HD44780_OPTION_WRITE_ERRORS, parse_boolean(buf), count);
}

static ssize_t on_shutdown_store(struct device *dev, struct device_attribute *attr,
				 const char *buf, size_t count)
{
	return store_option(dev, HD44780_OPTION_ON_SHUTDOWN,
			    parse_choice(buf, endings, ARRAY_SIZE(endings)), count);
}

static ssize_t rom_store(struct device *dev, struct device_attribute *attr, const char *buf,
			 size_t count)
{
	char word[WORD_MAX];

	return count_unless(hd44780_set_rom(CALLER(dev), trim_word(buf, word)), count);
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	int contrast = parse_number(buf);

	if (contrast < 0)
		return contrast;
	return count_unless(hd44780_set_contrast(CALLER(dev), contrast), count);
}

static ssize_t line_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	/* sysfs wants one byte less than a page, and one is for the newline. */
	size_t size = hd44780_get_row(to_lcd(dev), member_value(attr), buf, PAGE_SIZE - 2);

	return size + sysfs_emit_at(buf, size, "\n");
}

static ssize_t line_store(struct device *dev, struct device_attribute *attr, const char *buf,
			  size_t count)
{
	return count_unless(hd44780_set_row(CALLER(dev), member_value(attr), buf, count), count);
}

static DEVICE_ATTR_RO(rows);
static DEVICE_ATTR_RO(columns);
static DEVICE_ATTR_RO(label);
static DEVICE_ATTR_RO(bus);
static DEVICE_ATTR_RO(wait_mode);
static DEVICE_ATTR_RO(state);
static DEVICE_ATTR_RO(faults);
static DEVICE_ATTR_RO(max_contrast);
static DEVICE_ATTR_RW(contrast);
static DEVICE_ATTR_RW(encoding);
static DEVICE_ATTR_RW(rom);
static DEVICE_ATTR_RW(write_errors);
static DEVICE_ATTR_RW(on_shutdown);
static MEMBER(display, 0644, mode, mode, HD44780_MODE_DISPLAY_ON);
static MEMBER(backlight, 0644, mode, mode, HD44780_MODE_BACKLIGHT);
static MEMBER(scroll, 0644, mode, mode, HD44780_MODE_SCROLL);
static MEMBER(wrap, 0644, mode, mode, HD44780_MODE_WRAP);
static MEMBER(cursor, 0644, style, style, HD44780_CURSOR_VISIBLE);
static MEMBER(blink, 0644, style, style, HD44780_CURSOR_BLINK);
static MEMBER(cursor_row, 0644, cursor_row, position, HD44780_CURSOR_ROW);
static MEMBER(cursor_column, 0644, cursor_column, position, HD44780_CURSOR_COLUMN);
static MEMBER(backlight_flash_ms, 0644, backlight_flash_ms, time, HD44780_OPTION_FLASH_MS);
static MEMBER(marquee_step_ms, 0644, marquee_step_ms, time, HD44780_OPTION_MARQUEE_STEP_MS);
static MEMBER(repair_interval_ms, 0644, repair_interval_ms, time,
	      HD44780_OPTION_REPAIR_INTERVAL_MS);
/* What the screen says is no more public than /dev/lcd. */
static MEMBER(line0, 0660, line, line, 0);
static MEMBER(line1, 0660, line, line, 1);
static MEMBER(line2, 0660, line, line, 2);
static MEMBER(line3, 0660, line, line, 3);

static struct attribute *attributes[] = {
	&dev_attr_rows.attr,
	&dev_attr_columns.attr,
	&dev_attr_label.attr,
	&dev_attr_bus.attr,
	&dev_attr_wait_mode.attr,
	&dev_attr_state.attr,
	&dev_attr_faults.attr,
	&dev_attr_encoding.attr,
	&dev_attr_rom.attr,
	&dev_attr_write_errors.attr,
	&dev_attr_on_shutdown.attr,
	&member_display.attribute.attr,
	&member_backlight.attribute.attr,
	&member_scroll.attribute.attr,
	&member_wrap.attribute.attr,
	&member_cursor.attribute.attr,
	&member_blink.attribute.attr,
	&member_cursor_row.attribute.attr,
	&member_cursor_column.attribute.attr,
	&member_backlight_flash_ms.attribute.attr,
	&member_marquee_step_ms.attribute.attr,
	&member_repair_interval_ms.attribute.attr,
	NULL
};

static struct attribute *line_attributes[] = {
	&member_line0.attribute.attr,
	&member_line1.attribute.attr,
	&member_line2.attribute.attr,
	&member_line3.attribute.attr,
	NULL
};

static struct attribute *contrast_attributes[] = {
	&dev_attr_contrast.attr,
	&dev_attr_max_contrast.attr,
	NULL
};

static umode_t line_is_visible(struct kobject *kobj, struct attribute *attribute, int row)
{
	const struct hd44780_config *config = hd44780_get_config(to_lcd(kobj_to_dev(kobj)));

	return row < config->geometry.rows ? attribute->mode : 0;
}

static umode_t contrast_is_visible(struct kobject *kobj, struct attribute *attribute, int index)
{
	return hd44780_get_config(to_lcd(kobj_to_dev(kobj)))->max_contrast ? attribute->mode : 0;
}

static const struct attribute_group group = {
	.attrs = attributes,
};

static const struct attribute_group line_group = {
	.attrs = line_attributes,
	.is_visible = line_is_visible,
};

static const struct attribute_group contrast_group = {
	.attrs = contrast_attributes,
	.is_visible = contrast_is_visible,
};

const struct attribute_group *hd44780_sysfs_groups[] = {
	&group, &line_group, &contrast_group, NULL
};
