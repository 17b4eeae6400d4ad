// SPDX-License-Identifier: GPL-2.0
/* lcdctl doctor --panel, on healthy panels and on wrongly described ones. */

#include <signal.h>
#include <sys/stat.h>

#include "cures.h"
#include "modules/common.h"
#include "viewer.h"

#define LIGHT_LOW	.inverted = SIM_BIT(SIM_PIN_BACKLIGHT)
#define RGB		AIP31068, .light = SIM_LIGHT_PCA9633
#define BACKPACK	.bus = RIG_PCF8574
#define A00		.rom = "a00"

#define ROWS		"rows and corners"
#define PLACE		ROWS ", character set, drawn characters, "
#define PLAIN		"text, " PLACE "fast writing, steady picture, restart"
#define NATIVE		"fast writing, several changes in one transfer, steady picture, "
#define PLUG		", power cut"
#define OLED		"text, shape of the letters, direction, " PLACE NATIVE "restart" PLUG

static struct viewer *new_viewer(struct rig *rig)
{
	struct viewer *viewer = calloc(1, sizeof(*viewer));

	viewer->rig = rig;
	return viewer;
}

static void check_verdicts(struct viewer *viewer, const char *failures)
{
	int status = view_panel(viewer);

	if (strcmp(checks_with(viewer, "FAIL"), failures) || status != !!*failures)
		FAIL("status %d, and not just \"%s\" failed:\n%s", status, failures, viewer->seen);
	CHECK_HAS(viewer->seen, "\nlcdctl: ");
}

/* The settings, the light, the windows and the text. */
static char *everything(const struct rig *rig)
{
	struct sim_glass glass;

	sleep_ms(100);
	glass = rig_glass(rig);
	return strdup(text("%s%s\n%u %u %s",
			   shell("lcdctl get; lcdctl mode; lcdctl shift; lcdctl windows"),
			   rig_text(rig), glass.backlight, glass.pwm_permille, color_of(rig)));
}

static const struct {
	const char *name;
	struct rig_config rig;
	const char *checks;
	unsigned int upright;
} healthy[] = {
	{ "gpio4", { A00 }, "backlight, " PLAIN },
	{ "gpio8-40x4", { .bus = RIG_GPIO8, 40, 4, A00, .reads = true }, "backlight, " PLAIN },
	{ "8x1-no-light",
	  { .columns = 8, 1, A00, .properties = "/delete-property/ backlight-gpios;" },
	  PLAIN },
	{ "16x1-split", { .columns = 16, 1, .flags = SIM_SPLIT_ROW, A00 }, "backlight, " PLAIN },
	{ "dimmer", { DIMMER, A00 }, "backlight, " PLAIN },
	{ "ks0073", { .columns = 20, 4, SIM_KS0073 }, "backlight, " PLAIN },
	{ "ws0010", { .model = SIM_WS0010, A00 }, PLAIN },
	{ "pcf8574", { BACKPACK, 20, 4, A00 }, "backlight, " PLAIN PLUG },
	{ "mcp23008", { MCP23008, A00 }, "backlight, " PLAIN PLUG },
	{ "plate", { PLATE, A00 },
	  "backlight, text, " PLACE "colours, fast writing, steady picture, restart" },
	{ "plate-clone", { PLATE_CLONE, A00 }, "backlight, " PLAIN },
	{ "aip31068", { AIP31068 }, "backlight, text, " PLACE NATIVE "restart" PLUG },
	{ "pca9633", { RGB }, "backlight, text, " PLACE "colours, " NATIVE "restart" PLUG },
	{ "sn3193",
	  { AIP31068, .light = SIM_LIGHT_SN3193, .properties = "hit,backlight-monochrome;" },
	  "backlight, text, " PLACE NATIVE "restart" PLUG },
	{ "sgm31323", { AIP31068, .light = SIM_LIGHT_SGM31323 },
	  "backlight, text, " PLACE "colours, " NATIVE "steady light, restart" PLUG },
	{ "st7032", { ST7032, .columns = 8 }, "text, " PLACE NATIVE "restart" PLUG },
	{ "us2066", { US2066, .columns = 20, 4 }, OLED },
	{ "so1602a", { US2066, .properties = "wisechip,four-line-mode;" }, OLED, .upright = 3 },
};

TEST_EACH(a_healthy_panel_gets_just_its_own_checks, healthy)
{
	struct viewer *viewer = new_viewer(rig_start(&param->rig));
	const char *before;

	rig_put(viewer->rig, "\fMine ж");
	before = everything(viewer->rig);
	/* The first message after the replug may come while the chip is still starting. */
	viewer->rig->allow_violations = strstr(param->checks, PLUG);
	viewer->pulls_the_plug = true;
	viewer->upright = param->upright;
	check_verdicts(viewer, "");
	CHECK_STR(checks_with(viewer, "ok"), param->checks);
	CHECK_HAS(viewer->seen, NO_PROBLEM);
	CHECK_STR(everything(viewer->rig), before);
}

static void six_slots(struct sim_config *panel)
{
	panel->glyph_slots = 6;
}

/* Each has one mistake in the words for "attach", after which a 16x2 is the default. */
static const struct {
	const char *name;
	struct rig_config rig;
	const char *words;
	const char *failure;
	struct {
		unsigned int upright;
		bool sequential;
	} glass;
} mistakes[] = {
	{ "too-small", { BACKPACK, 20, 4 }, "--label 'a b'", ROWS },
	{ "too-large", { .bus = RIG_GPIO8 }, "--size 20x4", ROWS },
	{ "too-small-plate", { PLATE_CLONE, .columns = 20 }, "--board plate-clone", ROWS },
	{ "too-small-rgb", { RGB, .columns = 20 }, "--board grove-rgb-v4", ROWS },
	{ "too-wide-st7032", { ST7032, .columns = 8 }, "--board st7032 sitronix,follower-gain=5",
	  ROWS },
	{ "split", { .columns = 16, 1, .flags = SIM_SPLIT_ROW }, "--size 16x1", ROWS },
	{ "not-split", { .columns = 16, 1 }, "--size 16x1 --split-row", ROWS },
	{ "16x4", { .columns = 16, 4, .adjust = widen_rows }, "--size 16x4", ROWS },
	{ "ks0073", { BACKPACK, 20, 4, SIM_KS0073 }, "--size 20x4 --rom ks0073", ROWS },
	{ "no-ks0073", { .columns = 20, 4 }, "--size 20x4 --controller ks0073 --rom a02", ROWS },
	{ "ws0010", { .model = SIM_WS0010 }, "", "text" },
	{ "slow", { .oscillator_hz = 110000 }, "", "text" },
	{ "st7032", { ST7032 }, "--board grove", "text" },
	{ "light-low", { BACKPACK, LIGHT_LOW }, "", "backlight" },
	{ "light-high", { BACKPACK }, "--board lcm1602", "backlight" },
	{ "line-low", { LIGHT_LOW }, "", "backlight" },
	{ "line-high", { }, "--bl-active-low", "backlight" },
	{ "plate-clone", { PLATE_CLONE }, "--board mcp23017", "backlight" },
	{ "glyph-slots", { ST7032, .adjust = six_slots }, "--board st7032 hit,glyph-slots=8",
	  "drawn characters" },
	{ "upside-down", { US2066 }, "--board us2066", "direction", { .upright = 1 } },
	{ "segments", { US2066 }, "--board us2066", "shape of the letters",
	  { .sequential = true } },
};

TEST_EACH(a_mistake_is_found_and_its_cure_works, mistakes)
{
	struct viewer *viewer = new_viewer(bench_start(&param->rig));

	viewer->rig->allow_violations = true;
	viewer->upright = param->glass.upright;
	viewer->sequential_glass = param->glass.sequential;
	if (strstr(param->words, "a02"))
		viewer->rom_sample = "\\±à";
	lcdctl(text("attach %s --size 16x2 %s", bench_place(viewer->rig), param->words));
	check_verdicts(viewer, param->failure);
	follow_advice(strstr(viewer->seen, "\nCure for "));
	check_verdicts(viewer, "");
}

TEST(a_light_chip_of_another_version_is_not_guessed)
{
	struct viewer *viewer = new_viewer(BENCH(AIP31068, .light = SIM_LIGHT_SGM31323));

	lcdctl(text("attach %s --size 16x2 --board grove-rgb-v4", bench_place(viewer->rig)));
	check_verdicts(viewer, "backlight");
	CHECK_HAS(viewer->seen, "lcdctl boards");
	follow_advice(shell("sed -n 's/board NAME/board grove-rgb-v5/; /^Likeliest/,$p' <<<\"$1\"",
			    viewer->seen));
	check_verdicts(viewer, "");
}

/* The guest has no firmware to apply these, so the overlay's source must have them. */
static const struct {
	const char *name;
	struct rig_config rig;
	const char *denies;
	const char *parameters;
} overlays[] = {
	{ "gpio", { .properties = "display-width-chars = <8>;" }, NULL,
	  "display_width=16,display_height=2" },
	{ "gpio", { .columns = 16, 1, .flags = SIM_SPLIT_ROW }, "fill", "split_row=off" },
	{ "gpio", { .columns = 16, 4 }, "fill", "buffer_width=20" },
	{ "gpio", { LIGHT_LOW, A00, .properties = "backlight-gpios = <&gpio 12 0>;" }, NULL,
	  "bl_active_low=on" },
	{ "pcf8574", { BACKPACK, 20, 4 }, "fill", "controller=ks0073" },
	{ "mcp23017", { PLATE, A00 }, "light off", "board=plate-clone" },
	{ "st7032", { ST7032 }, "stairs", "glyph_slots=0" },
	{ "us2066", { US2066 }, "fill", "four_line_mode=on" },
	{ "us2066", { US2066 }, "whole, and", "sequential_segments=on" },
	{ "us2066", { US2066 }, "right way", "rotate=0" },
};

TEST_RANGE(an_overlay_gets_a_parameter_that_it_has, ARRAY_SIZE(overlays))
{
	struct viewer *viewer = new_viewer(rig_start(&overlays[index].rig));
	const char *name = overlays[index].name, *parameters = overlays[index].parameters;

	cover_folder("/boot");
	shell("cd /boot; mkdir overlays; : >overlays/hd44780-$1.dtbo\n"
	      "echo dtoverlay=hd44780-$1 >config.txt", name);
	viewer->denies = overlays[index].denies;
	CHECK_EQ(view_panel(viewer), STATUS_FAILED);
	CHECK_HAS(viewer->seen, text("\n    dtparam=%s\n", parameters));
	shell("cd \"$ROOT/dts\"\n"
	      "grep -qs \"^\\s*${2%%=*} =\" hd44780-$1.dtso $1.dtsi panel.dtsi", name, parameters);
}

TEST(another_rom_is_named)
{
	struct viewer *viewer = new_viewer(RIG(A00));

	viewer->rom_sample = "¢ЯД";
	check_verdicts(viewer, "character set");
	cover_folder("/etc");
	follow_advice(viewer->seen);
	check_verdicts(viewer, "");
	CHECK_STR(lcdctl("get --saved"), "rom=cyrillic\n");
}

TEST(a_flicker_is_traced_to_repair)
{
	struct viewer *viewer = new_viewer(RIG(US2066));

	viewer->delicate = true;
	check_verdicts(viewer, "steady picture");
	cover_folder("/etc");
	follow_advice(viewer->seen);
	CHECK_STR(lcdctl("get --saved"), "repair_interval_ms=0\n");
}

/* The simulator has none of these faults, so the viewer makes them up. */
static const struct {
	const char *name;
	struct rig_config rig;
	const char *denies;
	const char *failures;
	const char *cure;
} denials[] = {
	{ "stays-on", { BACKPACK, A00 }, "light off", "backlight", "jumper" },
	{ "colour", { RGB }, "green", "colours", "lcdctl boards" },
	{ "glyphs", { A00 }, "stairs", "drawn characters", "hit,oscillator-hz = <95000>;" },
	{ "flicker", { A00 }, "stay still", "steady picture", "check the power supply" },
	{ "blink", { AIP31068, .light = SIM_LIGHT_SGM31323 }, "blinking", "steady light", "power" },
	{ "second-row", { US2066 }, "fill the whole", ROWS, "wisechip,four-line-mode;" },
	{ "mirror", { US2066 }, "right way up", "direction", "no setting undoes a mirror" },
	{ "transfers", { AIP31068 }, "exactly",
	  "fast writing, several changes in one transfer, restart",
	  "hit,oscillator-hz = <50000>;" },
};

TEST_EACH(each_no_gets_a_cure, denials)
{
	struct viewer *viewer = new_viewer(rig_start(&param->rig));

	viewer->denies = param->denies;
	check_verdicts(viewer, param->failures);
	CHECK_HAS(strstr(viewer->seen, "\nCure for ") ?: "", param->cure);
}

/* The check for several control bytes must send them, and its cure must not. */
TEST_RANGE(a_slow_clock_gives_each_byte_a_transfer, 2)
{
	struct rig *rig = RIG(AIP31068, .properties = index ? "hit,oscillator-hz = <50000>;" : "");
	struct sim_stats stats;

	rig_put(rig, "\f................");
	rig_reset_stats(rig);
	rig_put(rig, "\033[Lx0y0;1\033[Lx7y0;2\033[Lx14y0;3");
	stats = rig_stats(rig);
	CHECK_EQ(stats.longest_write, index ? 2 : 12);
}

static struct viewer *start_with_odd_settings(void)
{
	struct rig *rig = RIG(RGB);

	rig_put(rig, "\fMine\033[LR");
	lcdctl("set color=102030 brightness=40 repair_interval_ms=7000");
	lcdctl("mode backlight=off display=off right-to-left=on autoshift=on raw=on");
	lcdctl("print --row 1 --width 4 kept");
	return new_viewer(rig);
}

static void check_all_is_back(const struct viewer *viewer, const char *before)
{
	CHECK_STR(everything(viewer->rig), before);
	lcdctl("mode backlight=on");
	CHECK_STR(lcdctl("get brightness"), "40\n");
	lcdctl("mode backlight=off");
}

TEST(odd_settings_do_not_spoil_it)
{
	struct viewer *viewer = start_with_odd_settings();
	const char *before = everything(viewer->rig);

	check_verdicts(viewer, "");
	check_all_is_back(viewer, before);
}

static void hang_up(struct viewer *viewer)
{
	CHECK_OK(kill(viewer->doctor, SIGHUP));
}

TEST_RANGE(stopping_at_any_question_puts_everything_back, 3)
{
	static const char * const keys[] = { "\003", "\004", "" };
	static const int statuses[] = { 128 + SIGINT, STATUS_FAILED, 128 + SIGHUP };
	struct viewer *viewer = start_with_odd_settings();
	const char *before = everything(viewer->rig);

	viewer->key = keys[index];
	viewer->interrupt = index == 2 ? hang_up : NULL;
	for (viewer->stops_at = 1; viewer->stops_at <= 14; viewer->stops_at++) {
		CHECK_EQ(view_panel(viewer), statuses[index]);
		check_all_is_back(viewer, before);
	}
	CHECK_HAS(viewer->seen, "want to unplug");
}

static void unplug(struct viewer *viewer)
{
	INJECT(viewer->rig, SIM_FAULT_UNPLUG);
}

TEST_RANGE(unplugging_at_any_question_is_named, 2)
{
	struct viewer *viewer = start_with_odd_settings();
	const char *before = everything(viewer->rig);

	viewer->rig->allow_violations = true;
	viewer->interrupt = unplug;
	for (viewer->stops_at = 1; viewer->stops_at <= 12; viewer->stops_at++) {
		/* The fifth question is the menu of ROMs. */
		viewer->key = viewer->stops_at == 5 ? "1\n" : index ? "y\n" : "n\n";
		CHECK_EQ(view_panel(viewer), STATUS_FAILED);
		CHECK_HAS(viewer->seen, "FAIL  state: the panel stopped answering");
		CHECK_HAS(viewer->seen, "cure:\nNothing answers");
		CHECK_STR(checks_with(viewer, "FAIL"), "");
		INJECT(viewer->rig, SIM_FAULT_REPLUG);
		sleep_ms(2000);
		check_all_is_back(viewer, before);
	}
}

static void replace_display(struct viewer *viewer)
{
	rig_unbind(viewer->rig);
	rig_bind(viewer->rig);
	rig_set(viewer->rig, "repair_interval_ms", "0");
}

TEST(a_display_that_took_its_place_is_left_alone)
{
	struct viewer *viewer = new_viewer(RIG(A00));

	viewer->stops_at = 7;
	viewer->interrupt = replace_display;
	viewer->key = "y\n";
	CHECK_EQ(view_panel(viewer), STATUS_FAILED);
	CHECK_HAS(viewer->seen, "FAIL  device: /dev/lcd was removed during the check");
	CHECK_STR(rig_get(viewer->rig, "repair_interval_ms"), "0");
}

static void change_repair(struct viewer *viewer)
{
	struct outcome second = run_command("lcdctl doctor --panel");

	CHECK_STR(second.err, "lcdctl: /dev/lcd is being checked in another terminal");
	lcdctl("set repair_interval_ms=9000");
}

TEST(a_second_check_is_refused_and_a_change_by_others_stays)
{
	struct viewer *viewer = new_viewer(RIG(A00));

	viewer->stops_at = 9;
	viewer->interrupt = change_repair;
	check_verdicts(viewer, "");
	CHECK_STR(rig_get(viewer->rig, "repair_interval_ms"), "9000");
}

TEST(a_light_that_another_program_switches_is_not_blamed)
{
	struct viewer *viewer = new_viewer(RIG(A00));

	led_set("trigger", "timer");
	led_set("delay_off", "0");
	check_verdicts(viewer, "");
	CHECK_STR(checks_with(viewer, "note"), "backlight");
	CHECK_HAS(file_read(LED "trigger"), "[timer]");
}

TEST(a_proven_fault_needs_no_questions)
{
	struct rig *rig = rig_prepare(&(struct rig_config){ .reads = true, .crossed = "7654" });
	struct viewer *viewer = new_viewer(rig);

	rig->allow_violations = true;
	rig_plug(rig);
	rig_connect(rig);
	CHECK_EQ(view_panel(viewer), STATUS_FAILED);
	CHECK_EQ(viewer->questions, 0);
	CHECK_HAS(viewer->seen, "Move these data wires");
}

TEST(it_says_what_it_needs_before_it_asks)
{
	rig_put(RIG(), "\033[Ln");
	CHECK_HAS(run_command("lcdctl doctor --panel").err, "'sudo lcdctl mode one-line=off'");
	CHECK_OK(chmod("/dev/lcd", 0666));
	enter_private_root();
	CHECK_HAS(lcdctl_as_user(1000, "doctor --panel").err, "run 'sudo lcdctl doctor --panel'");
}
