// SPDX-License-Identifier: GPL-2.0
/* A display's locks and its reference count. */

#include <linux/delay.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "core.h"

/* Takes the lock, unless the display is gone, and tells the screen the time. */
int hd44780_lock(struct hd44780_lcd *lcd)
{
	mutex_lock(&lcd->lock);
	if (lcd->gone) {
		mutex_unlock(&lcd->lock);
		return -ENODEV;
	}
	lcd->screen.now = ktime_get_boottime_ns();
	return 0;
}

void hd44780_unlock(struct hd44780_lcd *lcd)
{
	mutex_unlock(&lcd->lock);
}

/* Blocking callers do not queue on the mutex, so they must be told that it is free. */
void hd44780_io_unlock(struct hd44780_lcd *lcd)
{
	mutex_unlock(&lcd->io_lock);
	wake_up_all(&lcd->flush.answers);
}

static void free_lcd(struct kref *ref)
{
	struct hd44780_lcd *lcd = container_of(ref, struct hd44780_lcd, ref);

	hd44780_screen_destroy(&lcd->screen);
	sysfs_put(lcd->fault.state_file);
	mutex_destroy(&lcd->lock);
	mutex_destroy(&lcd->io_lock);
	lcd->release(lcd);
}

void hd44780_lcd_get(struct hd44780_lcd *lcd)
{
	kref_get(&lcd->ref);
}

void hd44780_lcd_put(struct hd44780_lcd *lcd)
{
	kref_put(&lcd->ref, free_lcd);
}

/* A display's life, from its greeting through suspend to its farewell. */

static u32 possible_modes(const struct hd44780_lcd *lcd)
{
	u32 modes = HD44780_ALL_MODES;

	if (!lcd->supplies.backlight && !lcd->bus->has_backlight)
		modes &= ~HD44780_MODE_BACKLIGHT;
	if (lcd->config.variant->no_tall_font)
		modes &= ~HD44780_MODE_FONT_5X10;
	return modes;
}

/* @lcd is all zeros, but for its release(). The caller gets the first reference. */
void hd44780_lcd_init(struct hd44780_lcd *lcd, struct device *dev, struct hd44780_bus *bus,
		      const struct hd44780_config *config, const struct hd44780_supplies *supplies)
{
	struct hd44780_screen *screen = &lcd->screen;

	kref_init(&lcd->ref);
	mutex_init(&lcd->io_lock);
	mutex_init(&lcd->lock);
	init_waitqueue_head(&lcd->pollers);
	lcd->dev = dev;
	lcd->bus = bus;
	lcd->config = *config;
	lcd->supplies = *supplies;
	lcd->options.write_errors = true;

	hd44780_screen_init(screen, &config->geometry, config->rom, possible_modes(lcd),
			    config->glyph_slots);
	screen->contrast = config->contrast;
	memset(screen->levels, hd44780_get_max_level(lcd), sizeof(screen->levels));

	hd44780_panel_init(&lcd->panel, dev, bus, &lcd->config);
	hd44780_fault_init(lcd);
	hd44780_flush_init(lcd);
	hd44780_repair_init(lcd);
	hd44780_timer_init(lcd);
}

/* Returns the bus's error if nothing answers. A module that has just got power may need time. */
static int detect(struct hd44780_lcd *lcd)
{
	int err = hd44780_panel_detect(&lcd->panel, &lcd->frame.image);

	if (!err || !lcd->supplies.switched)
		return err;
	msleep(lcd->config.power_on_ms);
	return hd44780_panel_detect(&lcd->panel, &lcd->frame.image);
}

/* Returns the bus's error if nothing answers. It does not initialise the chip. */
int hd44780_lcd_detect(struct hd44780_lcd *lcd, const char *greeting)
{
	int err;

	hd44780_screen_announce(&lcd->screen, greeting);
	mutex_lock(&lcd->io_lock);
	hd44780_flush_take_frame(lcd);
	err = detect(lcd);
	hd44780_io_unlock(lcd);
	return err;
}

/* The chip takes tens of milliseconds to wake, so the first frame is left to the worker. */
void hd44780_lcd_start(struct hd44780_lcd *lcd)
{
	if (hd44780_lock(lcd))
		return;
	hd44780_flush_next_seq(lcd);
	hd44780_flush_in_background(lcd);
	hd44780_fault_schedule_repair(lcd, 0);
	hd44780_unlock(lcd);
}

/* On a hung bus each transfer takes its whole timeout, so the first error ends this. */
static void send_last_frame(struct hd44780_lcd *lcd)
{
	int err = hd44780_flush_send_frame(lcd);

	if (err && lcd->panel.fault == HD44780_FAULT_ASTRAY)
		err = hd44780_flush_send_frame(lcd);
	hd44780_panel_sleep(&lcd->panel, err && lcd->panel.fault == HD44780_FAULT_BUS);
}

/* A broken panel is no reason to stay awake, so this cannot fail. */
void hd44780_lcd_suspend(struct hd44780_lcd *lcd)
{
	mutex_lock(&lcd->io_lock);
	lcd->flush.suspended = true;
	lcd->frame.image.display_on = false;
	lcd->frame.image.backlight = false;
	send_last_frame(lcd);
	hd44780_power_set(lcd, false);
	hd44780_panel_power_lost(&lcd->panel);
	hd44780_io_unlock(lcd);
}

int hd44780_lcd_resume(struct hd44780_lcd *lcd)
{
	int err;

	mutex_lock(&lcd->io_lock);
	err = hd44780_power_set(lcd, true);
	/* If the module does not answer in time, the attempt reports the fault. */
	if (!err && lcd->supplies.switched)
		detect(lcd);
	lcd->flush.suspended = false;
	hd44780_flush_attempt(lcd);
	hd44780_io_unlock(lcd);
	return err;
}

static void set_shutdown_screen(struct hd44780_lcd *lcd, const char *farewell, bool backlight)
{
	struct hd44780_screen *screen = &lcd->screen;

	switch (lcd->options.on_shutdown) {
	case HD44780_SHUTDOWN_MESSAGE:
		hd44780_screen_announce(screen, farewell);
		hd44780_screen_set_modes(screen, HD44780_MODE_BACKLIGHT, backlight ? ~0U : 0);
		break;
	case HD44780_SHUTDOWN_KEEP:
		hd44780_timeline_end_holds(screen);
		break;
	case HD44780_SHUTDOWN_OFF:
		hd44780_screen_announce(screen, "");
		hd44780_screen_set_modes(screen, HD44780_MODE_BACKLIGHT, 0);
		break;
	}
}

/**
 * hd44780_lcd_stop() - send the last output, and refuse all that follows
 * @lcd: The display. A second call does nothing.
 * @farewell: What to show, unless the user has chosen otherwise.
 * @backlight: Whether to light it.
 *
 * Callers that are waiting get -ENODEV at once. A flush that is under way ends
 * first, so no byte is cut in half.
 */
void hd44780_lcd_stop(struct hd44780_lcd *lcd, const char *farewell, bool backlight)
{
	if (hd44780_lock(lcd))
		return;
	WRITE_ONCE(lcd->gone, true);
	set_shutdown_screen(lcd, farewell, backlight);
	hd44780_unlock(lcd);
	wake_up_all(&lcd->flush.answers);
	wake_up_interruptible_all(&lcd->pollers);

	mutex_lock(&lcd->io_lock);
	hd44780_flush_take_frame(lcd);
	send_last_frame(lcd);
	hd44780_io_unlock(lcd);

	hd44780_timer_stop(lcd);
	cancel_work_sync(&lcd->flush.work);
	cancel_delayed_work_sync(&lcd->repair_work);
}
