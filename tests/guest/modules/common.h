/* SPDX-License-Identifier: GPL-2.0 */
/* What the tests of the I2C modules share. */
#ifndef MODULES_COMMON_H
#define MODULES_COMMON_H

#include "lib/exercise.h"

#define AIP31068	.model = SIM_AIP31068
#define ST7032		.model = SIM_ST7032
#define US2066		.model = SIM_US2066
#define MCP23008	.bus = RIG_MCP23008, .oscillator_hz = 190000
#define PLATE		.bus = RIG_MCP23017, .oscillator_hz = 190000
#define PLATE_CLONE	PLATE, .adjust = light_on_gpa5, .inverted = SIM_BIT(SIM_PIN_BACKLIGHT), \
			.properties = "compatible = \"hit,hd44780-rgb-keypad\";"

#define SMBUS_ONLY	.i2c_properties = "smbus-only;"
#define UNKNOWN_CLOCK(hz) \
	.i2c_properties = "/delete-property/ clock-frequency; actual-frequency = <" #hz ">;"

#define LED		"/sys/class/leds/lcd::backlight/"

#define CHECK_COLOR(rig, want)	check_string(__FILE__, __LINE__, "the light", color_of(rig), want)

/* For .adjust: the backlight of the "LCD RGB KEYPAD" plate. */
void light_on_gpa5(struct sim_config *panel);
/* One register of both of an MCP23017's ports, with port B in the high byte. */
unsigned int mcp_register(const struct rig *rig, enum sim_mcp_register reg);
/* The plate's input device. Its keys are polled while it is open. */
int open_keys(const struct rig *rig);
/* The light as "RED GREEN BLUE". */
const char *color_of(const struct rig *rig);
/* Writes to one of the LED's files, and waits for the light to follow. */
void led_set(const char *file, const char *value);
/* How long it takes to change every cell, in microseconds. */
unsigned int frame_us(const struct rig *rig);
/* The node is refused with one line that has this in it, and nothing is sent. */
void check_refused(const struct rig_config *config, const char *culprit);
/* With a switched supply, all that the panel showed is back after suspend. */
void check_suspend_unpowered(struct rig_config config);

#endif
