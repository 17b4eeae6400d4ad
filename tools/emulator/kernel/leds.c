// SPDX-License-Identifier: GPL-2.0
/* The files that the LED core gives an LED. It has no triggers. */

#define COLOURS	3

static struct led_classdev *to_led(struct device *dev)
{
	return container_of(dev, struct led_classdev, dev);
}

static struct mc_subled *to_colours(struct device *dev)
{
	return container_of(to_led(dev), struct led_classdev_mc, led_cdev)->subled_info;
}

static void set_brightness(struct led_classdev *led, unsigned int brightness)
{
	led->brightness = min(brightness, led->max_brightness);
	if (led->brightness_set)
		led->brightness_set(led, led->brightness);
	else
		led->brightness_set_blocking(led, led->brightness);
}

static void update_brightness(struct led_classdev *led)
{
	if (led->brightness_get)
		led->brightness = led->brightness_get(led);
}

static ssize_t brightness_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	update_brightness(to_led(dev));
	return sysfs_emit(buf, "%u\n", to_led(dev)->brightness);
}

static ssize_t brightness_store(struct device *dev, struct device_attribute *attr, const char *buf,
				size_t count)
{
	unsigned long brightness;
	int err = kstrtoul(buf, 10, &brightness);

	if (err)
		return err;
	set_brightness(to_led(dev), brightness);
	return count;
}

static ssize_t max_brightness_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_led(dev)->max_brightness);
}

static ssize_t multi_index_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "red green blue\n");
}

static ssize_t multi_intensity_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct mc_subled *colours = to_colours(dev);

	return sysfs_emit(buf, "%d %d %d\n", colours[0].intensity, colours[1].intensity,
			  colours[2].intensity);
}

/* The three numbers may have one more byte after them, such as a newline. */
static ssize_t multi_intensity_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	int values[COLOURS], end;

	if (sscanf(buf, "%i%i%i%n", &values[0], &values[1], &values[2], &end) != COLOURS ||
	    (size_t)end + 1 < count)
		return -EINVAL;
	for (int i = 0; i < COLOURS; i++)
		to_colours(dev)[i].intensity = values[i];
	set_brightness(to_led(dev), to_led(dev)->brightness);
	return count;
}

static DEVICE_ATTR_RW(brightness);
static DEVICE_ATTR_RO(max_brightness);
static DEVICE_ATTR_RO(multi_index);
static DEVICE_ATTR_RW(multi_intensity);

int devm_led_classdev_register(struct device *parent, struct led_classdev *cdev)
{
	struct attribute *files[] = {
		&dev_attr_brightness.attr, &dev_attr_max_brightness.attr, NULL
	};

	update_brightness(cdev);
	sysfs_add_group(&cdev->dev, "leds", cdev->name, &(struct attribute_group){ files });
	return 0;
}

int devm_led_classdev_multicolor_register(struct device *parent, struct led_classdev_mc *mc)
{
	struct attribute *files[] = {
		&dev_attr_multi_index.attr, &dev_attr_multi_intensity.attr, NULL
	};
	struct led_classdev *cdev = &mc->led_cdev;

	sysfs_add_group(&cdev->dev, "leds", cdev->name, &(struct attribute_group){ files });
	return devm_led_classdev_register(parent, cdev);
}
