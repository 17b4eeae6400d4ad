// SPDX-License-Identifier: GPL-2.0
/* Removing a trigger sets the LED once more. KASAN judges the work that this queues. */

#include "common.h"

static const struct rig_config displays[] = {
	{ "grove", AIP31068, .light = SIM_LIGHT_PCA9633 },
	{ "mcp23017", PLATE },
};

TEST_EACH(a_color_light_with_a_trigger, displays)
{
	struct rig *rig = rig_start(param);

	for (int round = 0; round < 30; round++) {
		CHECK_OK(file_write(LED "trigger", "timer"));
		CHECK_OK(file_write(LED "delay_on", "10"));
		CHECK_OK(file_write(LED "delay_off", "10"));
		sleep_us(random_below(30000));
		rig_unbind(rig);
		CHECK_COLOR(rig, "0 0 0");
		rig_bind(rig);
	}
}
