// SPDX-License-Identifier: GPL-2.0
/* lcdctl setup, on a pseudo-terminal. The user here knows only what a person can see. */

#include <poll.h>
#include <pty.h>
#include <signal.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include "attach/bench.h"
#include "modules/common.h"

#define MAX_QUESTIONS	30

struct user {
	struct rig *rig;
	/* What is printed on the board, and what the codes of the test screen look like. */
	const char *board;
	/* Of an expander that was wired by hand. */
	const char *pins;
	const char *rom_sample;
	bool declines_to_save;
	/* Ctrl-C, or this key, instead of the answer with this number, from 1. */
	int stops_at;
	const char *stop_key;
	/* Typed before the considered answers. */
	const char * const *first_answers;

	int terminal;
	int questions;
	bool consented;
	size_t length;
	char seen[32768];
};

/* Returns the last line once it asks something, or NULL when the program has ended. */
static const char *await_question(struct user *user)
{
	for (;;) {
		struct pollfd file = { user->terminal, POLLIN };
		ssize_t count;

		if (poll(&file, 1, 60000) != 1)
			FAIL("no question after:\n%s", user->seen);
		count = read(user->terminal, user->seen + user->length,
			     sizeof(user->seen) - user->length - 1);
		if (count <= 0)
			return NULL;
		user->length += count;
		if (user->length > 2 && !strcmp(user->seen + user->length - 2, "> "))
			return strrchr(user->seen, '\n') + 1;
	}
}

/* The number that starts the last line of a menu that has this in it. */
static const char *pick(const struct user *user, const char *words)
{
	const char *number = NULL;

	for (const char *line = user->seen; line; line = strchr(line + 1, '\n'))
		if (atoi(line) && memmem(line, strcspn(line + 1, "\n"), words, strlen(words)))
			number = text("%d", atoi(line));
	if (!number)
		FAIL("'%s' is not offered:\n%s", words, user->seen);
	return number;
}

static const char *yes_if(bool condition)
{
	return condition ? "y" : "n";
}

static const char *look(const struct user *user, const char *question)
{
	const struct rig *rig = user->rig;
	const char *top = glass_row(rig, 0);

	if (strstr(question, "start with ABCDEFGH"))
		return yes_if(!strncmp(top, "ABCDEFGH", 8));
	if (strstr(question, "How many rows"))
		return text("%u", rig_glass(rig).rows);
	if (strstr(question, "last sign"))
		return text("%c", top[strcspn(top, "-") - 1]);
	if (strstr(question, "dashes follow"))
		return yes_if(strchr(top, '-'));
	if (strstr(question, "third row"))
		return text("%c", rig_cell(rig, 2, 0).code);
	if (strstr(question, "backlight on"))
		return yes_if(rig_glass(rig).backlight);
	if (strstr(question, "an OLED"))
		return yes_if(rig->panel.model == SIM_WS0010);
	if (!strstr(question, "Which does the panel show"))
		FAIL("an unknown question: %s", question);
	CHECK_STR(top, "ROM \x5c\xb1\xe0");
	return pick(user, user->rom_sample ?: "¥ｱα");
}

static const char *answer(struct user *user, const char *question)
{
	const struct rig *rig = user->rig;

	if (user->first_answers && *user->first_answers)
		return *user->first_answers++;
	if (strstr(question, "wired to"))
		return pick(user, text("%s ", bench_adapter(rig)));
	if (strstr(question, "Which pins"))
		return user->pins ?: strstr(bench_place(rig), "rs=");
	if (strstr(question, "Which address"))
		return strstr(question, "[0x") ? "" : text("%x", rig->panel.i2c_address);
	if (strstr(question, "Write to")) {
		/* It may have been read once, and no more. */
		CHECK(user->consented || rig_stats(rig).i2c_transfers == rig_stats(rig).i2c_reads);
		user->consented = true;
		return "Yes";
	}
	if (strstr(question, "Which board"))
		return pick(user, text("  %s ", user->board));
	if (strstr(question, "Save it"))
		return yes_if(!user->declines_to_save);
	return look(user, question);
}

/* Returns the status that wait() gives. */
static int run_setup(struct user *user)
{
	const char *question;
	int status;
	pid_t child;

	if (!mkdir("/dev/pts", 0755) || !file_exists("/dev/pts/ptmx"))
		CHECK_OK(mount("none", "/dev/pts", "devpts", 0, NULL));
	child = CHECK_OK(forkpty(&user->terminal, NULL, NULL, NULL));
	if (!child) {
		signal(SIGINT, SIG_DFL);
		execlp("lcdctl", "lcdctl", "setup", NULL);
		_exit(127);
	}
	while ((question = await_question(user))) {
		test_context("%s", question);
		if (++user->questions > MAX_QUESTIONS)
			FAIL("it goes round in circles:\n%s", user->seen);
		if (user->questions == user->stops_at)
			fd_put(user->terminal, user->stop_key ?: "\003");
		else
			fd_put(user->terminal, text("%s\n", answer(user, question)));
	}
	CHECK_OK(waitpid(child, &status, 0));
	close(user->terminal);
	return status;
}

static struct user *new_user(const struct rig_config *config)
{
	struct user *user = calloc(1, sizeof(*user));

	CHECK(user);
	user->rig = bench_start(config);
	/* Finding the board, or a slow chip, takes tries that break the panel's rules. */
	user->rig->allow_violations = config->bus == RIG_PCF8574 || config->oscillator_hz ||
				      config->model == SIM_WS0010;
	cover_folder("/etc");
	return user;
}

static void check_success(struct user *user)
{
	if (run_setup(user))
		FAIL("setup failed:\n%s", user->seen);
	CHECK_GLASS(user->rig, user->rig->config.rows > 1 ? "Hello!\n/dev/lcd" : "Hello!");
}

#define LIGHT_LOW	SIM_BIT(SIM_PIN_BACKLIGHT)

static const __u8 mjkdz[] = { 6, 5, 4, 7, 0, 1, 2, 3 };

static const struct {
	const char *name;
	struct rig_config rig;
	const char *board;
} panels[] = {
	{ "gpio-16x2" },
	{ "gpio-8x1", { .columns = 8, .rows = 1 } },
	{ "gpio-24x2-8bit", { .bus = RIG_GPIO8, .columns = 24 } },
	{ "gpio-40x4", { .columns = 40, .rows = 4 } },
	{ "gpio-16x4-wide", { .columns = 16, .rows = 4, .adjust = widen_rows } },
	{ "gpio-light-low", { .inverted = LIGHT_LOW } },
	{ "gpio-ks0073", { .model = SIM_KS0073, .columns = 20, .rows = 4 } },
	{ "gpio-ws0010", { .model = SIM_WS0010 } },
	{ "gpio-slow", { .oscillator_hz = 110000 } },
	{ "ywrobot-20x4", { .bus = RIG_PCF8574, .columns = 20, .rows = 4 } },
	{ "ywrobot-fet", { .bus = RIG_PCF8574, .flags = SIM_LIGHT_FET } },
	{ "ywrobot-16x1", { .bus = RIG_PCF8574, .rows = 1, .flags = SIM_SPLIT_ROW } },
	{ "ywrobot-40x4", { .bus = RIG_PCF8574, .columns = 40, .rows = 4 }, "ywrobot" },
	{ "mjkdz", { .bus = RIG_PCF8574, .pin_map = mjkdz, .inverted = LIGHT_LOW } },
	{ "rw-grounded", { .bus = RIG_PCF8574, .adjust = rig_ground_rw }, "ywrobot" },
	{ "mcp23008", { .bus = RIG_MCP23008, .columns = 20, .rows = 4 }, "mcp23008" },
	{ "mcp23017", { .bus = RIG_MCP23017 }, "mcp23017" },
	{ "grove", { .model = SIM_AIP31068, .light = SIM_LIGHT_SGM31323 }, "grove-rgb-v5" },
	{ "st7032", { .model = SIM_ST7032, .columns = 8 }, "st7032" },
	{ "us2066", { .model = SIM_US2066, .columns = 20, .rows = 4 }, "us2066" },
};

TEST_EACH(from_an_unknown_panel_to_a_saved_one, panels)
{
	struct user *user = new_user(&param->rig);
	const struct rig *rig = user->rig;

	user->board = param->board;
	check_success(user);
	CHECK(!strstr(user->seen, "dtoverlay"));
	if (rig->config.bus == RIG_I2C)
		CHECK_EQ(rig_stats(rig).i2c_reads, 0);

	lcdctl("detach");
	lcdctl("attach --saved");
	check_every_row(rig, "/dev/lcd");
	CHECK_EQ(atoi(file_read("/sys/class/misc/lcd/columns")), rig->config.columns);
	if (rig->panel.bus <= SIM_BUS_PCF8574)
		CHECK(rig_glass(rig).backlight);
}

TEST(the_command_that_it_prints_does_the_same)
{
	struct user *user = new_user(&known_boards[3]);
	const char *command;

	user->rom_sample = "¢ЯД";
	user->declines_to_save = true;
	check_success(user);
	CHECK(!file_exists(SAVED));
	lcdctl("detach");

	command = strstr(user->seen, "sudo lcdctl attach") + strlen("sudo lcdctl ");
	lcdctl(text("%.*s", (int)strcspn(command, "\r"), command));
	put_text("/dev/lcd", "Again Я");
	CHECK_GLASS(user->rig, "Again \xb1");
}

static void become_a_raspberry_pi(void)
{
	static const char compatible[] = "raspberrypi,4-model-b\0brcm,bcm2711";

	cover_folder("/sys/firmware/devicetree/base");
	create_file("/sys/firmware/devicetree/base/compatible", compatible, sizeof(compatible));
}

TEST(on_a_pi_it_prints_the_overlay_of_a_backpack)
{
	struct user *user = new_user(&known_boards[2]);

	become_a_raspberry_pi();
	check_success(user);
	CHECK_HAS(user->seen,
		  " dtoverlay=hd44780-pcf8574,addr=0x27,bus=0,board=mjkdz,display_width=16,display_height=2,rom=a00\r\n");
}

TEST(on_a_pi_it_prints_the_overlay_of_a_plate_clone)
{
	struct user *user = new_user(&(struct rig_config){ PLATE_CLONE });

	become_a_raspberry_pi();
	user->board = "plate-clone";
	check_success(user);
	CHECK(rig_glass(user->rig).backlight);
	CHECK_HAS(user->seen, " dtoverlay=hd44780-mcp23017,addr=0x20,bus=0,board=plate-clone,");
}

TEST(an_mcp23017_that_was_wired_by_hand)
{
	struct user *user = new_user(&(struct rig_config){
		.bus = RIG_MCP23017, .inverted = LIGHT_LOW,
		.pin_map = (const __u8[]){ 0, SIM_GROUND, 1, 15, 2, 3, 4, 5 },
	});

	become_a_raspberry_pi();
	user->first_answers = (const char *[]){ "1", "20", "y", "9", "rs=0", NULL };
	user->pins = "rs=0,rw=none,en=1,d4=2,d5=3,d6=4,d7=5,bl=15";
	check_success(user);
	CHECK_HAS(user->seen, "are on different ports");
	CHECK_HAS(user->seen,
		  " dtoverlay=hd44780-mcp23017,addr=0x20,bus=0,pin_d4=2,pin_d5=3,pin_d6=4,pin_d7=5,pin_rs=0,pin_rw=255\r\n"
		  "    dtparam=pin_en=1,pin_bl=15,display_width=16,display_height=2,rom=a00,bl_active_low\r\n");
	lcdctl("detach");
	lcdctl("attach --saved");
	check_every_row(user->rig, "/dev/lcd");
	CHECK(rig_glass(user->rig).backlight);
}

/* The firmware reads 98 characters of a line. */
TEST(on_a_pi_a_long_line_is_continued)
{
	struct user *user = new_user(&(struct rig_config){ });

	become_a_raspberry_pi();
	check_success(user);
	CHECK_HAS(user->seen,
		  " dtoverlay=hd44780-gpio,pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7,pin_rs=8,pin_rw=9,pin_en=10,pin_bl=12\r\n"
		  "    dtparam=display_width=16,display_height=2,rom=a00\r\n");
}

static const struct rig_config buses[] = { { "gpio", RIG_GPIO4 }, { "i2c", RIG_PCF8574 } };

TEST_EACH(ctrl_c_or_d_at_any_question_leaves_nothing, buses)
{
	struct user *first = new_user(param), user;
	int stop;

	for (stop = 1; ; stop++) {
		int status;

		user = *first;
		user.stops_at = stop;
		user.consented = stop > 3;
		status = run_setup(&user);
		if (user.questions < stop)
			break;
		CHECK(WIFSIGNALED(status) && WTERMSIG(status) == SIGINT);
		check_nothing_is_left();

		user = *first;
		user.stops_at = stop;
		user.consented = stop > 3;
		user.stop_key = "\004";
		CHECK_EQ(run_setup(&user), W_EXITCODE(STATUS_FAILED, 0));
		check_nothing_is_left();
	}
	CHECK(stop > 7);
}

TEST(with_no_consent_nothing_is_written)
{
	struct user *user = new_user(&buses[1]);

	user->first_answers = (const char *[]){ "1", "", "", "1", "0x27", "no", NULL };
	user->stops_at = 7;
	run_setup(user);
	CHECK_HAS(user->seen, "0x27  answers");
	CHECK_EQ(rig_stats(user->rig).i2c_transfers, rig_stats(user->rig).i2c_reads);
}

TEST(an_address_that_a_driver_holds_is_left_alone)
{
	struct rig *held = RIG(.bus = RIG_PCF8574);
	struct user *user = new_user(&buses[0]);

	rig_set(held, "repair_interval_ms", "0");
	rig_reset_stats(held);
	user->first_answers = (const char *[]){ "1", "27", "back", NULL };
	user->stops_at = 4;
	run_setup(user);
	CHECK_HAS(user->seen, "0x27  is in use by hd44780-lcd, and left alone");
	CHECK_HAS(user->seen, "0x27 is in use by hd44780-lcd.");
	CHECK_EQ(rig_stats(held).i2c_transfers, 0);
}

TEST(a_careless_answer_is_asked_for_again)
{
	struct user *user = new_user(&buses[0]);

	/* The usual pins are not this panel's, so it stays blank and setup starts over. */
	user->rig->allow_violations = true;
	user->first_answers = (const char *[]){
		"", "x", "9", " 1 ", "rs=8", "rs=99", "", "perhaps", "N", "n", "n", NULL,
	};
	check_success(user);
	CHECK_HAS(user->seen, "pin d4 is missing");
	CHECK_HAS(user->seen, "Check the panel's power and each wire");
	CHECK_EQ(count_matches(INSTANCES "/*"), 1);
	CHECK(!strstr(file_read(SAVED "/platform-gpio-p0-gpio-8.conf"), "oscillator"));
}
