// SPDX-License-Identifier: GPL-2.0
/* An ordinary GPIO chip with a panel on its lines. */
#include <linux/delay.h>
#include <linux/gpio/driver.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "compat.h"
#include "sim.h"

static int begin_call(struct gpio_chip *gc)
{
	struct sim_panel *panel = gpiochip_get_data(gc);
	bool fails;

	if (gc->can_sleep)
		sim_sleep_until(sim_clock() + panel->config.gpio_call_ns);
	else if (panel->config.gpio_call_ns)
		ndelay(panel->config.gpio_call_ns);

	sim_lock(panel);
	panel->stats.gpio_calls += !panel->faults.panicked;
	panel->stats.interrupt_calls += !!in_hardirq();
	fails = sim_countdown_fires(&panel->faults.gpio);
	sim_unlock(panel);
	return fails ? -EIO : 0;
}

static void drive_pins(struct sim_panel *panel, u32 lines)
{
	u32 mask = sim_pins_on_lines(panel, lines);

	if (panel->faults.panicked)
		return;
	if (sim_on_i2c(&panel->config))
		mask &= SIM_BIT(SIM_PIN_POWER);
	sim_pins_drive(panel, mask, panel->gpio_levels, panel->gpio_outputs);
	sim_power_follow_supply(panel);
}

static int change_lines(struct gpio_chip *gc, u32 lines, u32 levels, u32 to_output, u32 to_input)
{
	struct sim_panel *panel = gpiochip_get_data(gc);
	int err = begin_call(gc);

	if (err)
		return err;
	sim_lock(panel);
	panel->gpio_levels = (panel->gpio_levels & ~lines) | (levels & lines);
	panel->stats.direction_changes += (to_output || to_input) && !panel->faults.panicked;
	panel->gpio_outputs = (panel->gpio_outputs | to_output) & ~to_input;
	drive_pins(panel, lines | to_input);
	sim_unlock(panel);
	sim_panic_if_due(panel);
	return 0;
}

static int sim_gpio_input(struct gpio_chip *gc, unsigned int line)
{
	return change_lines(gc, 0, 0, 0, BIT(line));
}

static int sim_gpio_output(struct gpio_chip *gc, unsigned int line, int value)
{
	return change_lines(gc, BIT(line), value ? ~0 : 0, BIT(line), 0);
}

static int sim_gpio_set(struct gpio_chip *gc, unsigned int line, int value)
{
	return change_lines(gc, BIT(line), value ? ~0 : 0, 0, 0);
}

static int sim_gpio_set_multiple(struct gpio_chip *gc, unsigned long *mask, unsigned long *bits)
{
	return change_lines(gc, *mask, *bits, 0, 0);
}

#ifdef SIM_GPIO_SET_CANNOT_FAIL
static void sim_gpio_set_quietly(struct gpio_chip *gc, unsigned int line, int value)
{
	sim_gpio_set(gc, line, value);
}

static void sim_gpio_set_multiple_quietly(struct gpio_chip *gc, unsigned long *mask,
					  unsigned long *bits)
{
	sim_gpio_set_multiple(gc, mask, bits);
}
#endif

static int sim_gpio_get_multiple(struct gpio_chip *gc, unsigned long *mask, unsigned long *bits)
{
	struct sim_panel *panel = gpiochip_get_data(gc);
	int err = begin_call(gc);
	u32 inputs, levels;

	if (err)
		return err;
	sim_lock(panel);
	inputs = *mask & ~panel->gpio_outputs;
	levels = panel->gpio_levels | inputs;
	if (!panel->faults.panicked)
		levels = sim_pins_sample_lines(panel, inputs, levels);
	sim_unlock(panel);
	sim_panic_if_due(panel);
	*bits = (*bits & ~*mask) | (levels & *mask);
	return 0;
}

static int sim_gpio_get(struct gpio_chip *gc, unsigned int line)
{
	unsigned long mask = BIT(line), bits = 0;

	return sim_gpio_get_multiple(gc, &mask, &bits) ?: !!bits;
}

static int sim_gpio_get_direction(struct gpio_chip *gc, unsigned int line)
{
	struct sim_panel *panel = gpiochip_get_data(gc);
	bool output;

	sim_lock(panel);
	output = panel->gpio_outputs & BIT(line);
	sim_unlock(panel);
	return output ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static int sim_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim_panel *panel = devm_sim_panel_of(dev);
	struct gpio_chip *gc;

	if (IS_ERR(panel))
		return PTR_ERR(panel);
	gc = devm_kzalloc(dev, sizeof(*gc), GFP_KERNEL);
	if (!gc)
		return -ENOMEM;

	gc->label = dev_name(dev);
	gc->parent = dev;
	gc->owner = THIS_MODULE;
	gc->base = -1;
	gc->ngpio = SIM_GPIO_LINES;
	gc->can_sleep = panel->config.flags & SIM_GPIO_SLEEPS;
	gc->get_direction = sim_gpio_get_direction;
	gc->direction_input = sim_gpio_input;
	gc->direction_output = sim_gpio_output;
	gc->get = sim_gpio_get;
	gc->SIM_GPIO_SET = SIM_GPIO_SETTER(sim_gpio_set);
	if (!(panel->config.flags & SIM_GPIO_NO_MULTIPLE)) {
		gc->get_multiple = sim_gpio_get_multiple;
		gc->SIM_GPIO_SET_MULTIPLE = SIM_GPIO_SETTER(sim_gpio_set_multiple);
	}
	return devm_gpiochip_add_data(dev, gc, panel);
}

static const struct of_device_id sim_gpio_ids[] = {
	{ .compatible = SIM_VENDOR ",gpio" },
	{ }
};

struct platform_driver sim_gpio_driver = {
	.driver = {
		.name = "hd44780-sim-gpio",
		.of_match_table = sim_gpio_ids,
	},
	.probe = sim_gpio_probe,
};
