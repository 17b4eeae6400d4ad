// SPDX-License-Identifier: GPL-2.0
/* lcdctl boards, and what attach takes from a board's row: its size and its supply. */

#include "bench.h"
#include "modules/common.h"

TEST(the_list_gives_addresses_and_sizes)
{
	const char *list = shell("lcdctl boards | tr -s ' '");

	CHECK_HAS(list, "\nywrobot 0x20-0x27,0x38-0x3f any most PCF8574 backpacks");
	CHECK_HAS(list, "\nwaveshare 0x3e+0x6b 16x2 Waveshare");
	CHECK_HAS(list, "\nwo1602i-5v 0x3e 16x2 Winstar WO1602I, on 5 V\n");
	CHECK_HAS(list, "\nnhd-0420cw 0x3c-0x3d 20x4 Newhaven");
}

TEST(a_board_with_one_size_needs_none)
{
	struct rig *rig = BENCH(US2066, .columns = 20, .rows = 4);

	cover_folder("/etc");
	lcdctl("attach --i2c 0 --board nhd-0420cw --save");
	lcdctl("detach");
	lcdctl("attach --saved");
	check_every_row(rig, "/dev/lcd");
}

TEST(another_size_is_taken_with_a_remark)
{
	struct rig *rig = BENCH(ST7032);
	struct outcome outcome = run_command("lcdctl attach --i2c 0 --board aqm0802 --size 16x2");

	CHECK_HAS(outcome.err, "the size of the board aqm0802 is 8x2, and not 16x2");
	CHECK_EQ(outcome.status, 0);
	check_every_row(rig, "/dev/lcd");
	lcdctl("detach");
	lcdctl("attach --i2c 0 --board aqm0802 --size '8 × 2'");
}

static const struct {
	const char *name;
	struct rig_config rig;
	const char *supply;
} supplies[] = {
	{ "us2066", { US2066, .supply_mv = 5000 }, "5" },
	{ "nhd-0216cw", { US2066 }, "3V3" },
	{ "aqm1602", { ST7032, .supply_mv = 5000 }, "'5 V'" },
	{ "wo1602i", { ST7032, .supply_mv = 5000 }, "5.0" },
	{ "st7032", { ST7032 }, "3,3" },
};

/* The simulator fails the case if a US2066's core or an ST7032's glass gets too many volts. */
TEST_EACH(the_supply_is_saved_and_obeyed, supplies)
{
	struct rig *rig = bench_start(&param->rig);
	bool five_volts = rig->panel.supply_mv == 5000;

	cover_folder("/etc");
	lcdctl(text("attach --i2c 0 --board %s --size 16x2 --supply %s --save", param->name,
		    param->supply));
	lcdctl("detach");
	INJECT(rig, SIM_FAULT_POWER_CYCLE);
	lcdctl("attach --saved");
	check_every_row(rig, "/dev/lcd");
	if (rig->panel.model == SIM_US2066) {
		CHECK_EQ(!!rig_state(rig).chip[0].regulator, five_volts);
	} else {
		CHECK_RANGE(rig_glass(rig).drive_mv, 4450, 4550);
		CHECK_EQ(rig_state(rig).chip[0].booster, !five_volts);
	}
}

TEST(a_supply_that_does_not_fit_is_refused)
{
	struct rig *rig = BENCH(ST7032);

	lcdctl_refuses("attach --i2c 0 --board aqm1602 --supply 12", STATUS_USAGE,
		       "the supply must be 3.3 or 5 volts, not '12'");
	lcdctl_refuses("attach --i2c 0 --board wo1602i-5v --supply 3.3", STATUS_USAGE,
		       "the board wo1602i-5v is for a supply of 5 V");
	lcdctl_refuses("attach --i2c 0 --board grove --supply 5", STATUS_USAGE,
		       "leave out --supply: only an ST7032 or a US2066 depends on it");
	CHECK_EQ(rig_stats(rig).i2c_transfers, 0);
}
