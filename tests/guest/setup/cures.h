/* SPDX-License-Identifier: GPL-2.0 */
/* What the tests of the doctor share. */
#ifndef SETUP_CURES_H
#define SETUP_CURES_H

#include "attach/bench.h"

#define NO_PROBLEM	"ok    result: no problem found\n"
/* For a rig_config: a PWM backlight in place of the light's pin. */
#define DIMMER \
	.pwm = true, .properties = "/delete-property/ backlight-gpios; backlight = <&bl>;", \
	.nodes = "bl: bl { compatible = \"pwm-backlight\"; pwms = <&pwm 0 1000000 0>;\n" \
		 "brightness-levels = <0 100>; num-interpolated-steps = <100>;\n" \
		 "default-brightness-level = <60>; };"

/* Runs the doctor, and returns all that it printed. */
const char *check_doctor(int status, const char *finding, const char *cure);
/* Runs each command that the advice has on a line of its own. There must be one. */
void follow_advice(const char *advice);

#endif
