// SPDX-License-Identifier: GPL-2.0
/*
 * Displays that are described at run time. Each folder in configfs stands for a
 * device-tree node, with a file for each property, and "live" makes its device.
 * The values are only parsed here: probe judges them, as it does a real node's.
 */

#include <linux/configfs.h>
#include <linux/ctype.h>
#include <linux/device.h>
#include <linux/gpio/machine.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "configfs.h"
#include "probe/probe.h"

#define MAX_TEXT	255
/* The longest lists are data-gpios and hit,pin-map. */
#define MAX_CELLS	8

enum type { TYPE_FLAG, TYPE_NUMBER, TYPE_NUMBERS, TYPE_STRING, TYPE_GPIOS };

enum property_id {
#define PROPERTY(id, ...) ID_##id,
#include "properties.h"
#undef PROPERTY
	PROPERTY_COUNT
};

static const struct {
	const char *name;
	enum type type;
} properties[] = {
#define PROPERTY(id, name, type) \
	[ID_##id] = { name, TYPE_##type },
#include "properties.h"
#undef PROPERTY
};

struct value {
	/* As it was written. */
	char text[MAX_TEXT + 1];
	/* The text again, cut up. The keys of @lines point into it. */
	char words[MAX_TEXT + 1];
	unsigned int count;
	u32 cells[MAX_CELLS];
	struct gpiod_lookup lines[MAX_CELLS];
};

struct hd44780_folder {
	struct config_item item;
	/* Covers the rest. While there is an instance, it borrows the values. */
	struct mutex lock;
	struct value *values[PROPERTY_COUNT];
	struct hd44780_instance *instance;
};

static struct hd44780_folder *to_folder(struct config_item *item)
{
	return container_of(item, struct hd44780_folder, item);
}

static void deactivate(struct hd44780_folder *folder)
{
	if (folder->instance)
		hd44780_instance_destroy(folder->instance);
	folder->instance = NULL;
}

/* A display whose I2C adapter has gone is no longer live. */
static bool is_live(struct hd44780_folder *folder)
{
	lockdep_assert_held(&folder->lock);
	return folder->instance && hd44780_instance_exists(folder->instance);
}

/* Takes the lock for a store, and frees the instance of a display that is no longer live. */
static struct hd44780_folder *lock_for_store(struct config_item *item)
{
	struct hd44780_folder *folder = to_folder(item);

	mutex_lock(&folder->lock);
	if (!is_live(folder))
		deactivate(folder);
	return folder;
}

static int parse_flag(struct value *value)
{
	bool set;
	int err;

	err = kstrtobool(strim(value->words), &set);
	if (err)
		return err;
	value->count = set;
	return 0;
}

static int parse_numbers(struct value *value, unsigned int max)
{
	char *rest = value->words, *word;

	while ((word = strsep(&rest, " \t,"))) {
		if (!*word)
			continue;
		if (value->count == max || kstrtou32(word, 0, &value->cells[value->count++]))
			return -EINVAL;
	}
	return 0;
}

/* Parses "[!]LABEL:OFFSET", where a chip's label may hold colons itself. */
static int parse_gpio(struct gpiod_lookup *line, char *word)
{
	char *colon = strrchr(word, ':');

	line->flags = *word == '!' ? GPIO_ACTIVE_LOW : GPIO_ACTIVE_HIGH;
	line->key = word + (*word == '!');
	if (!colon || colon == line->key)
		return -EINVAL;
	*colon = '\0';
	/* The highest offset would make the label the name of a line. */
	if (kstrtou16(colon + 1, 10, &line->chip_hwnum) || line->chip_hwnum == U16_MAX)
		return -EINVAL;
	return 0;
}

static int parse_gpios(struct value *value)
{
	char *rest = value->words, *word;

	while ((word = strsep(&rest, ",")))
		if (value->count == MAX_CELLS ||
		    parse_gpio(&value->lines[value->count++], strim(word)))
			return -EINVAL;
	return 0;
}

static int parse(struct value *value, enum type type)
{
	strscpy(value->words, value->text, sizeof(value->words));
	if (!*value->text)
		return 0;

	switch (type) {
	case TYPE_FLAG:
		return parse_flag(value);
	case TYPE_NUMBER:
		return parse_numbers(value, 1);
	case TYPE_NUMBERS:
		return parse_numbers(value, MAX_CELLS);
	case TYPE_GPIOS:
		return parse_gpios(value);
	default:
		value->count = 1;
		return 0;
	}
}

static ssize_t property_show(struct hd44780_folder *folder, enum property_id id, char *page)
{
	ssize_t length;

	mutex_lock(&folder->lock);
	length = sprintf(page, "%s\n", folder->values[id] ? folder->values[id]->text : "");
	mutex_unlock(&folder->lock);
	return length;
}

/* A value with no cells, such as an empty line or a flag that is 0, is absent. */
static ssize_t property_store(struct config_item *item, enum property_id id, const char *page,
			      size_t count)
{
	struct hd44780_folder *folder;
	size_t length = count;
	struct value *value;
	int err;

	while (length && isspace(page[length - 1]))
		length--;
	if (length > MAX_TEXT)
		return -E2BIG;
	value = kzalloc(sizeof(*value), GFP_KERNEL);
	if (!value)
		return -ENOMEM;
	memcpy(value->text, page, length);
	err = parse(value, properties[id].type);

	folder = lock_for_store(item);
	if (folder->instance)
		err = -EBUSY;
	if (!err) {
		kfree(folder->values[id]);
		folder->values[id] = NULL;
		if (value->count)
			swap(folder->values[id], value);
	}
	mutex_unlock(&folder->lock);

	kfree(value);
	return err ? err : count;
}

static struct property_entry to_entry(enum property_id id, const struct value *value)
{
	const char *name = properties[id].name;

	if (properties[id].type == TYPE_FLAG)
		return PROPERTY_ENTRY_BOOL(name);
	if (properties[id].type == TYPE_STRING)
		return PROPERTY_ENTRY_STRING(name, value->text);
	return PROPERTY_ENTRY_U32_ARRAY_LEN(name, value->cells, value->count);
}

/* Returns the array that describes the software node, or NULL. */
static struct property_entry *make_entries(struct value * const *values)
{
	struct property_entry *entries = kcalloc(PROPERTY_COUNT + 1, sizeof(*entries), GFP_KERNEL);
	unsigned int id, count = 0;

	for (id = 0; entries && id < PROPERTY_COUNT; id++)
		if (values[id] && id != ID_i2c_bus && properties[id].type != TYPE_GPIOS)
			entries[count++] = to_entry(id, values[id]);
	return entries;
}

static struct hd44780_gpios to_gpios(const char *function, const struct value *value)
{
	if (!value)
		return (struct hd44780_gpios){ };
	return (struct hd44780_gpios){ function, value->lines, value->count };
}

static int activate(struct hd44780_folder *folder)
{
	struct value * const *values = folder->values;
	struct hd44780_description description = {
		.on_i2c = values[ID_i2c_bus],
		.lines = {
			to_gpios("data", values[ID_data]),
			to_gpios("enable", values[ID_enable]),
			to_gpios("rs", values[ID_rs]),
			to_gpios("rw", values[ID_rw]),
			to_gpios("backlight", values[ID_backlight_line]),
		},
		.vcc = to_gpios(NULL, values[ID_vcc_line]),
	};
	struct hd44780_instance *instance;

	if (!values[ID_compatible] || !values[ID_i2c_bus] != !values[ID_reg])
		return -EINVAL;
	if (values[ID_vcc_line] && (values[ID_vcc_supply] || description.vcc.count > 1))
		return -EINVAL;
	description.compatible = values[ID_compatible]->text;
	if (description.on_i2c) {
		description.bus = values[ID_i2c_bus]->cells[0];
		description.address = values[ID_reg]->cells[0];
	}
	description.properties = make_entries(values);
	if (!description.properties)
		return -ENOMEM;

	instance = hd44780_instance_create(&description);
	kfree(description.properties);
	if (IS_ERR(instance))
		return PTR_ERR(instance);
	folder->instance = instance;
	return 0;
}

static ssize_t folder_live_show(struct config_item *item, char *page)
{
	struct hd44780_folder *folder = to_folder(item);
	bool live;

	mutex_lock(&folder->lock);
	live = is_live(folder);
	mutex_unlock(&folder->lock);
	return sprintf(page, "%d\n", live);
}

static ssize_t folder_live_store(struct config_item *item, const char *page, size_t count)
{
	struct hd44780_folder *folder;
	bool live;
	int err;

	err = kstrtobool(page, &live);
	if (err)
		return err;

	folder = lock_for_store(item);
	if (!live)
		deactivate(folder);
	else if (!folder->instance)
		err = activate(folder);
	mutex_unlock(&folder->lock);
	return err ? err : count;
}
CONFIGFS_ATTR(folder_, live);

static ssize_t folder_dev_name_show(struct config_item *item, char *page)
{
	struct hd44780_folder *folder = to_folder(item);
	ssize_t length;

	mutex_lock(&folder->lock);
	length = sprintf(page, "%s\n",
			 is_live(folder) ? hd44780_instance_name(folder->instance) : "");
	mutex_unlock(&folder->lock);
	return length;
}
CONFIGFS_ATTR_RO(folder_, dev_name);

/* Unlike sysfs, configfs does not tell a function which file it was called for. */
#define PROPERTY(id, ...)								\
static ssize_t id##_show(struct config_item *item, char *page)				\
{											\
	return property_show(to_folder(item), ID_##id, page);				\
}											\
static ssize_t id##_store(struct config_item *item, const char *page, size_t count)	\
{											\
	return property_store(item, ID_##id, page, count);				\
}

#include "properties.h"
#undef PROPERTY

static struct configfs_attribute property_attributes[] = {
#define PROPERTY(id, name, ...) \
	{ .ca_name = name, .ca_owner = THIS_MODULE, .ca_mode = 0644, .show = id##_show, \
	  .store = id##_store },
#include "properties.h"
#undef PROPERTY
};

/* The properties come first, and are filled in at registration. */
static struct configfs_attribute *folder_attributes[] = {
	[PROPERTY_COUNT] = &folder_attr_live,
	&folder_attr_dev_name,
	NULL
};

static void hd44780_folder_release(struct config_item *item)
{
	struct hd44780_folder *folder = to_folder(item);
	unsigned int id;

	for (id = 0; id < PROPERTY_COUNT; id++)
		kfree(folder->values[id]);
	mutex_destroy(&folder->lock);
	kfree(folder);
}

/* The operations are not const, which Linux 6.12 would refuse. */
static struct configfs_item_operations folder_operations = {
	.release = hd44780_folder_release,
};

static const struct config_item_type folder_type = {
	.ct_item_ops = &folder_operations,
	.ct_attrs = folder_attributes,
	.ct_owner = THIS_MODULE,
};

static struct config_item *hd44780_folder_make(struct config_group *group, const char *name)
{
	struct hd44780_folder *folder = kzalloc(sizeof(*folder), GFP_KERNEL);

	if (!folder)
		return ERR_PTR(-ENOMEM);
	mutex_init(&folder->lock);
	config_item_init_type_name(&folder->item, name, &folder_type);
	return &folder->item;
}

/* No file of the folder can be written by now, so nothing makes it live again. */
static void hd44780_folder_drop(struct config_group *group, struct config_item *item)
{
	struct hd44780_folder *folder = to_folder(item);

	mutex_lock(&folder->lock);
	deactivate(folder);
	mutex_unlock(&folder->lock);
	config_item_put(item);
}

static struct configfs_group_operations root_operations = {
	.make_item = hd44780_folder_make,
	.drop_item = hd44780_folder_drop,
};

static const struct config_item_type root_type = {
	.ct_group_ops = &root_operations,
	.ct_owner = THIS_MODULE,
};

static struct configfs_subsystem subsystem = {
	.su_group.cg_item = {
		.ci_namebuf = HD44780_DRIVER_NAME,
		.ci_type = &root_type,
	},
	.su_mutex = __MUTEX_INITIALIZER(subsystem.su_mutex),
};

int __init hd44780_configfs_register(void)
{
	unsigned int id;

	for (id = 0; id < PROPERTY_COUNT; id++)
		folder_attributes[id] = &property_attributes[id];
	config_group_init(&subsystem.su_group);
	return configfs_register_subsystem(&subsystem);
}

/* Each folder holds a reference to the module, so there is none left. */
void hd44780_configfs_unregister(void)
{
	configfs_unregister_subsystem(&subsystem);
}
